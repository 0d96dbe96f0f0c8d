// Qt's API that the book does not teach: <QtGlobal>, the functions that a program adds to its
// types, and the small classes that are built on QObject.
#include "support/messages.h"

#include <QDebug>
#include <QMetaEnum>
#include <QObjectCleanupHandler>
#include <QPointer>
#include <QSignalMapper>
#include <QVariant>

#include <gtest/gtest.h>

#include <map>
#include <stdexcept>
#include <vector>

QT_WARNING_PUSH
QT_WARNING_DISABLE_DEPRECATED

namespace conveniences_test {

struct Length {
    int metres = 0;
    int unused = 0;

    QString text() const { return QString::number(metres) + " m"; }
    int positive(bool *ok) const {
        *ok = metres > 0;
        return metres;
    }
    operator double() const { return metres; }
    bool operator==(const Length &other) const { return metres == other.metres; }
    bool operator<(const Length &other) const { return metres < other.metres; }
};

QDebug operator<<(QDebug debug, const Length &length) {
    return debug << length.metres << "metres";
}

struct Mass {
    int grams;
};

template <typename T>
struct Bag : std::vector<T> {};

template <typename Key, typename T>
struct Index : std::map<Key, T> {};

template <typename T>
struct Handle {
    T *object = nullptr;
    T *operator->() const { return object; }
};

} // namespace conveniences_test

Q_DECLARE_METATYPE(conveniences_test::Length)
Q_DECLARE_METATYPE(conveniences_test::Mass)
Q_DECLARE_SEQUENTIAL_CONTAINER_METATYPE(conveniences_test::Bag)
Q_DECLARE_ASSOCIATIVE_CONTAINER_METATYPE(conveniences_test::Index)
Q_DECLARE_SMART_POINTER_METATYPE(conveniences_test::Handle)

namespace conveniences_test {

using Lines = std::vector<std::string>;

template <typename T>
std::string printed(const T &value) {
    const MessageCapture capture;
    qDebug() << value;
    return capture.debugLines().at(0);
}

// A function cannot be taken back, and a test may be repeated in one process.
void addFunctionsToLength() {
    static const bool added = QMetaType::registerConverter<Length, QString>(&Length::text)
                              && QMetaType::registerConverter<Length, int>(&Length::positive)
                              && QMetaType::registerConverter<Length, double>()
                              && QMetaType::registerConverter<int, Length>([](int n) {
                                     return Length{n, 0};
                                 })
                              && QMetaType::registerComparators<Length>()
                              && QMetaType::registerDebugStreamOperator<Length>();
    ASSERT_TRUE(added);
}

TEST(TypeFunctions, AVariantUsesEachKindOfConverter) {
    addFunctionsToLength();
    const QVariant length = QVariant::fromValue(Length{3, 0});
    EXPECT_EQ(length.toString().toStdString(), "3 m");
    EXPECT_EQ(length.toInt(), 3);
    EXPECT_EQ(length.toDouble(), 3.0);
    EXPECT_EQ(QVariant(7).value<Length>().metres, 7);
    EXPECT_TRUE(length.canConvert<QString>());
    EXPECT_FALSE(length.canConvert<Mass>());
    EXPECT_TRUE((QMetaType::hasRegisteredConverterFunction<int, Length>()));
    EXPECT_FALSE((QMetaType::hasRegisteredConverterFunction<QString, Length>()));
}

TEST(TypeFunctions, AConverterMayFail) {
    addFunctionsToLength();
    QVariant length = QVariant::fromValue(Length{-3, 0});
    bool ok = true;
    EXPECT_EQ(length.toInt(&ok), 0);
    EXPECT_FALSE(ok);
    EXPECT_FALSE(length.convert(QMetaType::Int));
}

TEST(TypeFunctions, TheSecondOfAKindIsRefused) {
    addFunctionsToLength();
    const MessageCapture capture;
    EXPECT_FALSE((QMetaType::registerConverter<int, Length>([](int) { return Length(); })));
    EXPECT_FALSE(QMetaType::registerEqualsComparator<Length>());
    EXPECT_FALSE(QMetaType::registerDebugStreamOperator<Length>());
    const std::string name = "conveniences_test::Length";
    EXPECT_EQ(capture.warnings(),
              (Lines{"Type conversion already registered from type int to type " + name,
                     "Comparators already registered for type " + name,
                     "Debug stream operator already registered for type " + name}));
    EXPECT_EQ(QVariant(7).value<Length>().metres, 7);
}

TEST(TypeFunctions, ComparatorsTakeThePlaceOfComparingBytes) {
    addFunctionsToLength();
    const Length one{1, 0};
    const Length alsoOne{1, 5};
    const Length two{2, 0};
    EXPECT_TRUE(QVariant::fromValue(one) == QVariant::fromValue(alsoOne));
    EXPECT_FALSE(QVariant::fromValue(one) == QVariant::fromValue(two));
    const auto order = [](const Length &a, const Length &b) {
        int result = 9;
        return QMetaType::compare(&a, &b, qMetaTypeId<Length>(), &result) ? result : 9;
    };
    EXPECT_EQ(order(one, two), -1);
    EXPECT_EQ(order(one, alsoOne), 0);
    EXPECT_EQ(order(two, one), 1);
    EXPECT_FALSE(QMetaType::hasRegisteredComparators<Mass>());
}

TEST(TypeFunctions, AVariantIsPrintedWithTheOperatorOfItsType) {
    addFunctionsToLength();
    EXPECT_EQ(printed(QVariant::fromValue(Length{3, 0})),
              "QVariant(conveniences_test::Length, 3metres)");
}

TEST(MetaTypeObject, ItMakesAndDescribesValuesOfItsType) {
    const QMetaType type(QMetaType::QString);
    const QString original = "text";
    void *copy = type.create(&original);
    EXPECT_TRUE(*static_cast<QString *>(copy) == original);
    type.destroy(copy);
    EXPECT_TRUE(type == QMetaType::fromType<QString>());
    EXPECT_TRUE(type != QMetaType::fromType<int>());
    EXPECT_TRUE(type.flags().testFlag(QMetaType::NeedsDestruction));
    EXPECT_EQ(int(QMetaType::typeFlags(QMetaType::Int)), QMetaType::MovableType);
    EXPECT_EQ(QMetaType::registerTypedef("Weight", qMetaTypeId<Mass>()), qMetaTypeId<Mass>());
    EXPECT_EQ(QMetaType::type("Weight"), qMetaTypeId<Mass>());
    EXPECT_EQ(QMetaType::LastCoreType, 55);
    EXPECT_EQ(QMetaType::LastGuiType, 87);
}

TEST(MetaTypeObject, AMacroGivesIdsToTheInstancesOfATemplate) {
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<Bag<int>>()), "conveniences_test::Bag<int>");
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<Index<int, QString>>()),
                 "conveniences_test::Index<int,QString>");
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<Handle<QSignalMapper>>()),
                 "conveniences_test::Handle<QSignalMapper>");
}

TEST(GuardedPointerComparison, ItIsComparedWithPointersAndGuardsOfRelatedClasses) {
    QSignalMapper mapper;
    const QPointer<QSignalMapper> derived = &mapper;
    const QPointer<QObject> base = &mapper;
    EXPECT_TRUE(derived == base && &mapper == base && derived == &mapper);
    EXPECT_TRUE(derived != QPointer<QObject>() && base != nullptr);
}

TEST(QtNamespace, ItsEnumsArePrintedByName) {
    EXPECT_EQ(printed(Qt::QueuedConnection), "Qt::QueuedConnection");
    EXPECT_EQ(printed(Qt::AlignRight | Qt::AlignTop),
              "QFlags<Qt::AlignmentFlag>(AlignTrailing|AlignTop)");
    EXPECT_EQ(printed(QVariant::fromValue(Qt::Vertical)),
              "QVariant(Qt::Orientation, \"Vertical\")");
    EXPECT_EQ(QMetaEnum::fromType<Qt::TimerType>().keyToValue("Qt::VeryCoarseTimer"), 2);
}

TEST(SignalMapper, ItEmitsEachValueOfTheSenderUnderBothNames) {
    QSignalMapper mapper;
    QObject first;
    QObject second;
    Lines heard;
    QObject::connect(&mapper, qOverload<int>(&QSignalMapper::mapped),
                     [&](int id) { heard.push_back("old " + std::to_string(id)); });
    QObject::connect(&mapper, &QSignalMapper::mappedInt,
                     [&](int id) { heard.push_back(std::to_string(id)); });
    QObject::connect(&mapper, &QSignalMapper::mappedString,
                     [&](const QString &text) { heard.push_back(text.toStdString()); });
    mapper.setMapping(&first, "one");
    mapper.setMapping(&first, 1);
    mapper.setMapping(&second, 2);
    QObject::connect(&first, SIGNAL(objectNameChanged(QString)), &mapper, SLOT(map()));

    first.setObjectName("changed");
    mapper.map(&second);
    mapper.removeMappings(&second);
    mapper.map(&second);
    EXPECT_EQ(heard, (Lines{"old 1", "1", "one", "old 2", "2"}));
}

TEST(SignalMapper, ItForgetsASenderThatDies) {
    QSignalMapper mapper;
    auto *sender = new QObject;
    mapper.setMapping(sender, &mapper);
    EXPECT_EQ(mapper.mapping(&mapper), sender);
    EXPECT_EQ(mapper.mapping(0), nullptr);
    delete sender;
    EXPECT_EQ(mapper.mapping(&mapper), nullptr);
}

TEST(CleanupHandler, ItDeletesWhatIsLeftNewestFirst) {
    Lines deleted;
    const auto named = [&](const char *name) {
        auto *object = new QObject;
        QObject::connect(object, &QObject::destroyed, [&, name] { deleted.emplace_back(name); });
        return object;
    };
    QObject kept;
    {
        QObjectCleanupHandler handler;
        QObject *child = handler.add(named("child"));
        handler.add(named("middle"));
        child->setParent(handler.add(named("parent")));
        delete handler.add(named("early"));
        handler.remove(handler.add(&kept));
        EXPECT_EQ(handler.add(nullptr), nullptr);
        EXPECT_FALSE(handler.isEmpty());
    }
    EXPECT_EQ(deleted, (Lines{"early", "parent", "child", "middle"}));
}

struct Fussy {
    static inline bool refuses = true;
    explicit Fussy(int number) : value(number) {
        if (refuses)
            throw std::runtime_error("not yet");
    }
    int value;
};
Q_GLOBAL_STATIC_WITH_ARGS(Fussy, fussy, (4))

TEST(GlobalStatic, ItIsMadeByTheFirstUseThatSucceeds) {
    if (Fussy::refuses) {
        EXPECT_THROW(fussy(), std::runtime_error);
        EXPECT_FALSE(fussy.exists());
    }
    Fussy::refuses = false;
    EXPECT_EQ(fussy->value, 4);
    EXPECT_EQ(&*fussy, fussy());
    EXPECT_TRUE(fussy.exists());
    EXPECT_FALSE(fussy.isDestroyed());
}

bool startedEarly = false;
void startEarly() {
    startedEarly = true;
}
Q_CONSTRUCTOR_FUNCTION(startEarly)

TEST(QtGlobal, AConstructorFunctionRunsBeforeMain) {
    EXPECT_TRUE(startedEarly);
}

TEST(QtGlobal, AVariableOfTheEnvironmentCanBeSetAndRemoved) {
    const char *name = "CONVENIENCES_TEST_VARIABLE";
    EXPECT_TRUE(qputenv(name, "0x10"));
    EXPECT_EQ(qEnvironmentVariableIntValue(name), 16);
    EXPECT_EQ(qEnvironmentVariable(name, "other").toStdString(), "0x10");
    EXPECT_TRUE(qEnvironmentVariableIsSet(name));
    EXPECT_TRUE(qunsetenv(name));
    EXPECT_TRUE(qgetenv(name).isNull());
    EXPECT_TRUE(qEnvironmentVariableIsEmpty(name));
    EXPECT_EQ(qEnvironmentVariable(name, "other").toStdString(), "other");
}

TEST(QtGlobal, ASeedRepeatsItsSequence) {
    qsrand(5);
    const std::vector<int> first{qrand(), qrand()};
    qsrand(5);
    EXPECT_EQ((std::vector<int>{qrand(), qrand()}), first);
    EXPECT_NE(first[0], first[1]);
}

TEST(QtGlobal, SmallHelpersDoWhatTheirNamesSay) {
    int a = 1;
    int b = 2;
    qSwap(a, b);
    EXPECT_EQ(qExchange(a, 3), 2);
    EXPECT_EQ(a + b, 4);
    EXPECT_TRUE(qIsInf(qInf()) && qIsNaN(qQNaN()) && !qIsFinite(qSNaN()) && qIsNull(-0.0));
    EXPECT_STREQ(QT_TRANSLATE_NOOP("Context", "text"), "text");
    QObject object;
    QObject *pointer = &object;
    Q_SET_OBJECT_NAME(pointer);
    EXPECT_EQ(object.objectName().toStdString(), "pointer");
}

} // namespace conveniences_test

QT_WARNING_POP
