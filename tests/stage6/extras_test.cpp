// tr(), the hooks, the dynamic meta-object and the widget flag. The last three are private API,
// but have Qt's names, so these tests run on Qt with its private headers.
#include "application.h"

#include <QMetaProperty>
#include <QTranslator>
#include <private/qhooks_p.h>
#include <private/qobject_p.h>

#include <map>
#include <memory>

namespace extras_test {
using namespace application;

class Dialog : public QObject {
    Q_OBJECT
};

class PlainSubclass : public Dialog {};

struct NotAnObject {
    Q_DECLARE_TR_FUNCTIONS(NotAnObject)
};

/// Looks up "context|text" or "context|text|disambiguation".
class Dictionary : public QTranslator {
public:
    explicit Dictionary(std::map<std::string, QString> entries) : m_entries(std::move(entries)) {}

    bool isEmpty() const override { return m_entries.empty(); }

    QString translate(const char *context, const char *text, const char *disambiguation,
                      int) const override {
        const std::string suffix = disambiguation ? std::string("|") + disambiguation : "";
        const auto entry = m_entries.find(std::string(context) + '|' + text + suffix);
        return entry == m_entries.end() ? QString() : entry->second;
    }

private:
    std::map<std::string, QString> m_entries;
};

class Translation : public ApplicationTest {
protected:
    Dictionary french{{{"extras_test::Dialog|Open", "Ouvrir"},
                       {"extras_test::Dialog|Open|adjective", "Ouvert"},
                       {"extras_test::Dialog|Save", "Enregistrer"},
                       {"extras_test::Dialog|%n file(s)", "%n fichier(s)"},
                       {"QObject|Open", "Ouvrir l'objet"},
                       {"NotAnObject|Open", "Ouvrir la chose"}}};
};

TEST_F(Translation, WithoutATranslatorTheSourceTextComesBack) {
    EXPECT_EQ(Dialog::tr("Open"), "Open");
    EXPECT_TRUE(Dialog::tr(nullptr).isNull());
}

TEST_F(Translation, TheContextIsTheNearestClassWithTheMacro) {
    EXPECT_TRUE(QCoreApplication::installTranslator(&french));
    EXPECT_EQ(Dialog::tr("Open"), "Ouvrir");
    EXPECT_EQ(PlainSubclass::tr("Open"), "Ouvrir");
    EXPECT_EQ(QObject::tr("Open"), "Ouvrir l'objet");
    EXPECT_EQ(NotAnObject::tr("Open"), "Ouvrir la chose");
    EXPECT_EQ(QCoreApplication::translate("Elsewhere", "Open"), "Open");
}

TEST_F(Translation, ADisambiguationPicksAmongEqualTexts) {
    QCoreApplication::installTranslator(&french);
    EXPECT_EQ(Dialog::tr("Open", "adjective"), "Ouvert");
}

TEST_F(Translation, ACountReplacesPercentN) {
    EXPECT_EQ(Dialog::tr("%n of %n, %Ln, %1, 5%", nullptr, 2), "2 of 2, 2, %1, 5%");
    QCoreApplication::installTranslator(&french);
    EXPECT_EQ(Dialog::tr("%n file(s)", nullptr, 0), "0 fichier(s)");
    EXPECT_EQ(Dialog::tr("%n file(s)"), "%n fichier(s)");
}

TEST_F(Translation, TheLastInstalledIsAskedFirstAndOnlyNullFallsThrough) {
    Dictionary patch({{"extras_test::Dialog|Open", ""}, {"unused", "entry"}});
    QCoreApplication::installTranslator(&french);
    QCoreApplication::installTranslator(&patch);
    EXPECT_EQ(Dialog::tr("Open"), "");
    EXPECT_EQ(Dialog::tr("Save"), "Enregistrer");
}

TEST_F(Translation, ARemovedOrDeletedTranslatorIsNotAsked) {
    QCoreApplication::installTranslator(&french);
    QCoreApplication::installTranslator(std::make_unique<QTranslator>().get());
    EXPECT_TRUE(QCoreApplication::removeTranslator(&french));
    EXPECT_FALSE(QCoreApplication::removeTranslator(&french));
    EXPECT_FALSE(QCoreApplication::installTranslator(nullptr));
    EXPECT_EQ(Dialog::tr("Open"), "Open");
}

class LanguageWatcher : public QObject {
public:
    bool eventFilter(QObject *, QEvent *event) override {
        changes += event->type() == QEvent::LanguageChange;
        return false;
    }
    int changes = 0;
};

TEST_F(Translation, InstallingAndRemovingTellTheApplication) {
    LanguageWatcher watcher;
    qApp->installEventFilter(&watcher);
    QCoreApplication::installTranslator(&french);
    EXPECT_EQ(watcher.changes, 1);
    QCoreApplication::removeTranslator(&french);
    EXPECT_EQ(watcher.changes, 2);
}

TEST_F(Translation, AnyThreadMayTranslate) {
    QCoreApplication::installTranslator(&french);
    LoopThread().run([] { EXPECT_EQ(Dialog::tr("Open"), "Ouvrir"); });
}

using TranslationWithoutApplication = QuietTest;

TEST_F(TranslationWithoutApplication, TrWorksButNothingCanBeInstalled) {
    Dictionary dictionary({{"extras_test::Dialog|Open", "Ouvrir"}, {"unused", "entry"}});
    EXPECT_FALSE(QCoreApplication::installTranslator(&dictionary));
    EXPECT_TRUE(warnedOnce("QApplication::installTranslator: Please instantiate the QApplication"));
    EXPECT_EQ(Dialog::tr("Open"), "Open");
}

Log hookLog;

void logAdded(QObject *object) {
    hookLog.push_back(std::string("added ") + object->metaObject()->className()
                      + (object->parent() ? " with parent" : ""));
}

void logRemoved(QObject *object) {
    hookLog.push_back("removed " + object->objectName().toStdString());
}

class Hooks : public ApplicationTest {
protected:
    Hooks() {
        hookLog.clear();
        qtHookData[QHooks::AddQObject] = reinterpret_cast<quintptr>(&logAdded);
        qtHookData[QHooks::RemoveQObject] = reinterpret_cast<quintptr>(&logRemoved);
    }
    ~Hooks() override { qtHookData[QHooks::AddQObject] = qtHookData[QHooks::RemoveQObject] = 0; }
};

TEST_F(Hooks, TheySeeEachObjectAsABareQObjectAndChildrenGoFirst) {
    {
        Dialog parent;
        parent.setObjectName("parent");
        (new QObject(&parent))->setObjectName("child");
    }
    EXPECT_EQ(hookLog, (Log{"added QObject", "added QObject with parent", "removed child",
                            "removed parent"}));
}

class Gauge : public QObject {
    Q_OBJECT
    Q_PROPERTY(int level MEMBER level)

public:
    int level = 0;
};

/// Makes an object claim to be a Gauge, and supplies the level itself.
class GaugeDisguise : public QAbstractDynamicMetaObject {
public:
    explicit GaugeDisguise(Log &log) : m_log(log) { d = Gauge::staticMetaObject.d; }
    ~GaugeDisguise() override { m_log.push_back("disguise deleted"); }

    using QAbstractDynamicMetaObject::metaCall;
    int metaCall(QObject *object, QMetaObject::Call call, int id, void **argv) override {
        if (call != QMetaObject::ReadProperty || id != indexOfProperty("level"))
            return object->qt_metacall(call, id, argv);
        *static_cast<int *>(argv[0]) = 42;
        return -1;
    }

private:
    Log &m_log;
};

using DynamicMetaObject = ApplicationTest;

TEST_F(DynamicMetaObject, ItReplacesTheStaticOneForOneObjectAndDiesWithIt) {
    {
        Dialog disguised;
        auto *disguise = new GaugeDisguise(log);
        QObjectPrivate::get(&disguised)->metaObject = disguise;
        EXPECT_EQ(disguised.metaObject(), disguise);
        EXPECT_STREQ(disguised.metaObject()->className(), "extras_test::Gauge");
        EXPECT_EQ(Dialog().metaObject(), &Dialog::staticMetaObject);
    }
    EXPECT_EQ(log, Log{"disguise deleted"});
}

TEST_F(DynamicMetaObject, ItAnswersMetaCalls) {
    QObject disguised;
    QObjectPrivate::get(&disguised)->metaObject = new GaugeDisguise(log);
    disguised.setObjectName("name");
    EXPECT_EQ(disguised.property("level").toInt(), 42);
    EXPECT_EQ(disguised.property("objectName").toString(), "name");
}

class WidgetPrivate : public QObjectPrivate {
public:
    WidgetPrivate() { isWidget = true; }
};

class Widget : public QObject {
public:
    Widget() : QObject(*new WidgetPrivate, nullptr) {}
};

using WidgetFlag = ApplicationTest;

TEST_F(WidgetFlag, AWidgetCannotMoveToAnotherThread) {
    QThread target;
    Widget widget;
    EXPECT_TRUE(widget.isWidgetType());
    EXPECT_FALSE(target.isWidgetType());
    widget.moveToThread(&target);
    EXPECT_TRUE(warnedOnce("QObject::moveToThread: Widgets cannot be moved to a new thread"));
    EXPECT_EQ(widget.thread(), qApp->thread());
}

} // namespace extras_test

#include "extras_test.moc"
