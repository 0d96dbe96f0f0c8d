// What the meta-objects of the library's own classes list, and the members that make it so. These
// tests pass on Qt, so the listings are Qt's.
#include "application.h"

#include <QAbstractEventDispatcher>
#include <QFinalState>
#include <QMetaEnum>
#include <QObjectCleanupHandler>
#include <QSignalMapper>
#include <QSignalTransition>
#include <QStateMachine>
#include <QThreadPool>
#include <QTimer>
#include <QTranslator>

#include <algorithm>
#include <map>
#include <set>

QT_WARNING_PUSH
QT_WARNING_DISABLE_DEPRECATED

namespace metaobjects_test {
using namespace application;

/// What Qt lists and MiniQt does not: each belongs to a feature that absent.txt gives a reason for.
bool isAbsent(const std::string &name) {
    static const std::set<std::string> names = {"childMode",
                                                "childModeChanged",
                                                "ChildMode",
                                                "errorState",
                                                "errorStateChanged",
                                                "globalRestorePolicy",
                                                "RestorePolicy",
                                                "animated",
                                                "targetStates",
                                                "targetStatesChanged",
                                                "transitionType",
                                                "TransitionType",
                                                "_q_start",
                                                "_q_process",
                                                "_q_animationFinished",
                                                "_q_startDelayedEventTimer",
                                                "_q_killDelayedEventTimer"};
    return names.count(name) > 0;
}

std::string described(const QMetaMethod &method) {
    const char *const kinds[] = {"method ", "signal ", "slot ", "constructor "};
    std::string text = method.access() == QMetaMethod::Private ? "private " : "";
    text += kinds[method.methodType()] + method.methodSignature().toStdString();
    for (const QByteArray &name : method.parameterNames())
        text += name.isEmpty() ? "" : ' ' + name.toStdString();
    return text;
}

std::string described(const QMetaProperty &property) {
    return std::string(property.typeName()) + ' ' + property.name()
           + (property.isWritable() ? "" : " read-only")
           + (property.hasNotifySignal() ? ' ' + property.notifySignal().name().toStdString() : "");
}

/// Returns the class's own rows, in order.
std::string listing(const QMetaObject &meta) {
    std::string text;
    const auto add = [&](const std::string &name, const std::string &row) {
        text += isAbsent(name) ? "" : (text.empty() ? "" : "; ") + row;
    };
    for (int i = meta.methodOffset(); i < meta.methodCount(); ++i)
        add(meta.method(i).name().toStdString(), described(meta.method(i)));
    for (int i = 0; i < meta.constructorCount(); ++i)
        add("", described(meta.constructor(i)));
    for (int i = meta.propertyOffset(); i < meta.propertyCount(); ++i)
        add(meta.property(i).name(), described(meta.property(i)));
    for (int i = meta.enumeratorOffset(); i < meta.enumeratorCount(); ++i)
        add(meta.enumerator(i).name(), std::string("enum ") + meta.enumerator(i).name());
    return text;
}

TEST(OwnMetaObjects, EachListsWhatQtsLists) {
    const std::map<const QMetaObject *, const char *> expected = {
        {&QObject::staticMetaObject,
         "signal destroyed(QObject*); signal destroyed(); signal objectNameChanged(QString) "
         "objectName; slot deleteLater(); private slot _q_reregisterTimers(void*); constructor "
         "QObject(QObject*) parent; constructor QObject(); QString objectName objectNameChanged"},
        {&QTimer::staticMetaObject,
         "signal timeout(); slot start(int) msec; slot start(); slot stop(); bool singleShot; int "
         "interval; int remainingTime read-only; Qt::TimerType timerType; bool active read-only"},
        {&QThread::staticMetaObject, "signal started(); signal finished(); slot start(Priority); "
                                     "slot start(); slot terminate(); slot quit()"},
        {&QCoreApplication::staticMetaObject,
         "signal aboutToQuit(); signal organizationNameChanged(); signal "
         "organizationDomainChanged(); signal applicationNameChanged(); signal "
         "applicationVersionChanged(); slot quit(); QString applicationName "
         "applicationNameChanged; QString applicationVersion applicationVersionChanged; QString "
         "organizationName organizationNameChanged; QString organizationDomain "
         "organizationDomainChanged; bool quitLockEnabled"},
        {&QThreadPool::staticMetaObject,
         "int expiryTimeout; int maxThreadCount; int activeThreadCount read-only; uint stackSize"},
        {&QEventLoop::staticMetaObject, "slot quit()"},
        {&QAbstractEventDispatcher::staticMetaObject, "signal aboutToBlock(); signal awake()"},
        {&QTranslator::staticMetaObject, ""},
        {&QAbstractState::staticMetaObject,
         "signal entered(); signal exited(); signal activeChanged(bool) active; bool active "
         "read-only activeChanged"},
        {&QState::staticMetaObject,
         "signal finished(); signal propertiesAssigned(); signal initialStateChanged(); "
         "QAbstractState* initialState initialStateChanged"},
        {&QFinalState::staticMetaObject, ""},
        {&QStateMachine::staticMetaObject,
         "signal started(); signal stopped(); signal runningChanged(bool) running; slot start(); "
         "slot stop(); slot setRunning(bool) running; QString errorString read-only; bool running "
         "runningChanged"},
        {&QAbstractTransition::staticMetaObject,
         "signal triggered(); signal targetStateChanged(); QState* sourceState read-only; "
         "QAbstractState* targetState targetStateChanged"},
        {&QSignalTransition::staticMetaObject,
         "signal senderObjectChanged(); signal signalChanged(); QObject* senderObject "
         "senderObjectChanged; QByteArray signal signalChanged"},
        {&QSignalMapper::staticMetaObject,
         "signal mapped(int); signal mapped(QString); signal mapped(QWidget*); signal "
         "mapped(QObject*); signal mappedInt(int); signal mappedString(QString); signal "
         "mappedWidget(QWidget*); signal mappedObject(QObject*); slot map(); slot map(QObject*) "
         "sender; private slot _q_senderDestroyed()"},
        {&QObjectCleanupHandler::staticMetaObject, "private slot objectDestroyed(QObject*)"},
        {&QEvent::staticMetaObject, "enum Type"},
    };
    for (const auto &[meta, rows] : expected)
        EXPECT_EQ(listing(*meta), rows) << meta->className();
}

/// Stands for all the keys and values of @p keys, in any order.
unsigned fingerprint(const QMetaEnum &keys) {
    unsigned sum = 0;
    for (int i = 0; i < keys.keyCount(); ++i) {
        auto hash = static_cast<unsigned>(keys.value(i));
        for (const char *letter = keys.key(i); *letter; ++letter)
            hash = hash * 31 + static_cast<unsigned>(*letter);
        sum += hash;
    }
    return sum;
}

TEST(OwnMetaObjects, QEventHasAllOfQtsTypes) {
    const QMetaEnum types = QMetaEnum::fromType<QEvent::Type>();
    EXPECT_EQ(types.keyCount(), 172);
    EXPECT_EQ(fingerprint(types), 3830397924U);
    EXPECT_STREQ(types.valueToKey(QEvent::ApplicationActivated), "ApplicationActivate");
}

struct Insider : QObject {
    using QObject::staticQtMetaObject;
};

TEST(OwnMetaObjects, TheEnumsOfTheQtNamespaceHaveQtsKeys) {
    const QMetaObject &meta = Insider::staticQtMetaObject;
    EXPECT_STREQ(meta.className(), "Qt");
    const std::map<std::string, unsigned> expected = {
        {"GlobalColor", 418039132U},     {"Orientation", 344704157U},
        {"Orientations", 344704157U},    {"SortOrder", 3372664939U},
        {"Alignment", 3862355287U},      {"DateFormat", 4092789889U},
        {"TimeSpec", 3294206076U},       {"DayOfWeek", 2646594887U},
        {"CheckState", 3267141421U},     {"CaseSensitivity", 3746088038U},
        {"ConnectionType", 1279061248U}, {"TimerType", 4262866749U}};
    for (const auto &[name, print] : expected)
        EXPECT_EQ(fingerprint(meta.enumerator(meta.indexOfEnumerator(name.c_str()))), print)
            << name;
}

class Label : public QObject {
    Q_OBJECT
    Q_PROPERTY(Qt::Alignment alignment MEMBER alignment)

public:
    Qt::Alignment alignment;
};

struct Column {
    Q_GADGET
    Q_PROPERTY(Qt::SortOrder order MEMBER order)

public:
    Qt::SortOrder order = Qt::AscendingOrder;
};

TEST(OwnMetaObjects, APropertyTakesTheKeysOfAnEnumOfTheQtNamespace) {
    Label label;
    EXPECT_TRUE(label.setProperty("alignment", "AlignRight|AlignTop"));
    EXPECT_EQ(label.alignment, Qt::AlignRight | Qt::AlignTop);
    Column column;
    EXPECT_TRUE(Column::staticMetaObject.property(0).writeOnGadget(&column, "DescendingOrder"));
    EXPECT_EQ(column.order, Qt::DescendingOrder);
}

TEST(OwnMetaObjects, AStaticMetacallNeedsNoObject) {
    QObject *made = nullptr;
    void *argv[] = {static_cast<void *>(&made)};
    EXPECT_EQ(QObject::staticMetaObject.static_metacall(QMetaObject::CreateInstance, 1, argv), -1);
    EXPECT_NE(made, nullptr);
    delete made;
    int type = 0;
    QMetaMethod::fromSignal(&QObject::objectNameChanged).getParameterTypes(&type);
    EXPECT_EQ(type, QMetaType::QString);
}

TEST(UserData, TheObjectDeletesWhatItHoldsAtTheEnd) {
    struct Counted : QObjectUserData {
        explicit Counted(int &count) : deaths(count) {}
        ~Counted() override { ++deaths; }
        int &deaths;
    };
    int deaths = 0;
    Counted replaced(deaths);
    const uint id = QObject::registerUserData();
    {
        QObject object;
        EXPECT_EQ(object.userData(id), nullptr);
        object.setUserData(id, &replaced);
        EXPECT_EQ(object.userData(id), &replaced);
        object.setUserData(id, new Counted(deaths));
        EXPECT_EQ(object.userData(QObject::registerUserData()), nullptr);
        EXPECT_EQ(deaths, 0);
    }
    EXPECT_EQ(deaths, 1);
}

class Chart : public ApplicationTest {
protected:
    void start() {
        machine.setInitialState(first);
        machine.setProperty("running", true);
        QCoreApplication::processEvents();
    }
    template <typename Sender, typename Signal>
    void note(Sender *sender, Signal signal, const char *line) {
        QObject::connect(sender, signal, [this, line] { log.emplace_back(line); });
    }

    QStateMachine machine;
    QState *first = new QState(&machine);
    QState *second = new QState(&machine);
};

TEST_F(Chart, ASignalTransitionCanBeRewiredWhileItRuns) {
    QObject old;
    QObject sender;
    auto *transition = new QSignalTransition(first);
    note(transition, &QSignalTransition::senderObjectChanged, "sender");
    note(transition, &QSignalTransition::signalChanged, "signal");
    note(transition, &QAbstractTransition::targetStateChanged, "target");
    note(&machine, &QState::initialStateChanged, "initial");
    note(second, &QState::entered, "entered");
    note(second, &QState::propertiesAssigned, "assigned");
    transition->setSenderObject(&old);
    transition->setSignal(SIGNAL(objectNameChanged(QString)));
    transition->setTargetState(second);
    transition->setTargetState(second);
    start();
    transition->setSenderObject(&sender);
    old.setObjectName("unheard");
    EXPECT_TRUE(machine.configuration() == QSet<QAbstractState *>{first});
    sender.setObjectName("heard");
    EXPECT_TRUE(machine.configuration() == QSet<QAbstractState *>{second});
    EXPECT_EQ(log, (Log{"sender", "signal", "target", "initial", "sender", "entered", "assigned"}));
}

TEST_F(Chart, ADelayedEventComesUnlessItIsCancelled) {
    struct OnUserEvent : QAbstractTransition {
        using QAbstractTransition::QAbstractTransition;
        bool eventTest(QEvent *event) override { return event->type() >= QEvent::User; }
        void onTransition(QEvent *event) override { type = event->type(); }
        int type = 0;
    };
    auto *transition = new OnUserEvent(first);
    transition->setTargetState(new QFinalState(&machine));
    start();
    const int id = machine.postDelayedEvent(new QEvent(QEvent::MaxUser), 0);
    machine.postDelayedEvent(new QEvent(QEvent::User), 1);
    EXPECT_TRUE(machine.cancelDelayedEvent(id));
    EXPECT_FALSE(machine.cancelDelayedEvent(id));
    EXPECT_EQ(machine.postDelayedEvent(nullptr, 1), -1);
    EXPECT_TRUE(warnedOnce("QStateMachine::postDelayedEvent: cannot post null event"));
    QEventLoop loop;
    QObject::connect(&machine, &QState::finished, &loop, &QEventLoop::quit);
    loop.exec();
    EXPECT_EQ(transition->type, QEvent::User);
}

TEST_F(Chart, TheMachineRemembersItsErrorUntilThatIsCleared) {
    machine.removeState(second);
    EXPECT_EQ(second->machine(), nullptr);
    second->setParent(first);
    first->setObjectName("outer");
    start();
    EXPECT_TRUE(warnedOnce("Unrecoverable error"));
    EXPECT_EQ(machine.error(), QStateMachine::NoInitialStateError);
    EXPECT_EQ(machine.errorString(), "Missing initial state in compound state 'outer'");
    machine.clearError();
    EXPECT_EQ(machine.error(), QStateMachine::NoError);
    EXPECT_TRUE(machine.errorString().isEmpty());
}

} // namespace metaobjects_test

QT_WARNING_POP

#include "metaobjects_test.moc"
