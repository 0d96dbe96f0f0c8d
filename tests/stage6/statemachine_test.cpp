// The capstone: QStateMachine with its states and transitions.
#include "application.h"

#include <QFinalState>
#include <QSignalTransition>
#include <QState>
#include <QStateMachine>
#include <QTimer>

#include <memory>
#include <thread>

namespace statemachine_test {
using namespace application;

class Panel : public QObject {
    Q_OBJECT
    Q_PROPERTY(QString text MEMBER text)

public:
    QString text;

signals:
    void next();
    void back();
    void typed(int code, const QString &user = QString());
};

/// Is taken only when the right code is typed.
class CodeTransition : public QSignalTransition {
public:
    CodeTransition(Panel *panel, int code, QState *source, QAbstractState *target)
        : QSignalTransition(panel, &Panel::typed, source), m_code(code) {
        setTargetState(target);
    }

    QList<QVariant> arguments;
    QObject *emitter = nullptr;
    int signalIndex = -1;

protected:
    bool eventTest(QEvent *event) override {
        return QSignalTransition::eventTest(event)
               && static_cast<QStateMachine::SignalEvent *>(event)->arguments().at(0) == m_code;
    }
    void onTransition(QEvent *event) override {
        const auto *emitted = static_cast<QStateMachine::SignalEvent *>(event);
        arguments = emitted->arguments();
        emitter = emitted->sender();
        signalIndex = emitted->signalIndex();
    }

private:
    int m_code;
};

/// Is taken by an event of userType(1).
class UserEventTransition : public QAbstractTransition {
protected:
    bool eventTest(QEvent *event) override { return event->type() == userType(1); }
    void onTransition(QEvent *) override {}
};

/// Logs entering a state as "+name" and leaving it as "-name".
class StateMachine : public ApplicationTest {
protected:
    StateMachine() { machine.setInitialState(a); }

    template <typename State = QState>
    State *add(const std::string &name, QState *parent) {
        auto *state = new State(parent);
        state->setObjectName(name.c_str());
        QObject::connect(state, &QAbstractState::entered, logs('+' + name));
        QObject::connect(state, &QAbstractState::exited, logs('-' + name));
        return state;
    }

    QState *addInitial(const std::string &name, QState *parent) {
        QState *state = add(name, parent);
        parent->setInitialState(state);
        return state;
    }

    Action logs(const std::string &entry) {
        return [this, entry] { log.push_back(entry); };
    }

    void logTheMachine() {
        QObject::connect(&machine, &QStateMachine::started, logs("started"));
        QObject::connect(&machine, &QStateMachine::stopped, logs("stopped"));
        QObject::connect(&machine, &QStateMachine::finished, logs("finished"));
        QObject::connect(&machine, &QStateMachine::runningChanged,
                         [this](bool running) { log.push_back(running ? "on" : "off"); });
    }

    /// Starts the machine, and returns what that logged.
    Log start() {
        machine.start();
        return settle();
    }

    Log settle() {
        spinLoop();
        return taken();
    }

    Log taken() { return std::exchange(log, {}); }

    Panel panel;
    QStateMachine machine;
    QState *a = add("a", &machine);
    QState *b = add("b", &machine);
};

TEST_F(StateMachine, TheObjectTreeIsTheChart) {
    QState *inner = add("inner", a);
    QSignalTransition *transition = inner->addTransition(&panel, SIGNAL(next()), b);
    EXPECT_EQ(inner->parentState(), a);
    EXPECT_EQ(inner->machine(), &machine);
    EXPECT_EQ(inner->transitions(), QList<QAbstractTransition *>{transition});
    EXPECT_TRUE(a->transitions().isEmpty());
    EXPECT_EQ(transition->sourceState(), inner);
    EXPECT_EQ(transition->targetState(), b);
    EXPECT_EQ(transition->machine(), &machine);
    EXPECT_EQ(transition->senderObject(), &panel);
    EXPECT_EQ(transition->signal(), "2next()");
}

TEST_F(StateMachine, AddStateTakesOwnership) {
    auto *loose = new QState;
    EXPECT_EQ(loose->machine(), nullptr);
    machine.addState(loose);
    EXPECT_EQ(loose->parent(), &machine);
    machine.addState(loose);
    EXPECT_TRUE(warnedOnce("QStateMachine::addState: state has already been added"));
    machine.addState(nullptr);
    EXPECT_TRUE(warnedOnce("QStateMachine::addState: cannot add null state"));
}

TEST_F(StateMachine, ItStartsFromTheEventLoopAndMissesEarlierSignals) {
    logTheMachine();
    a->addTransition(&panel, &Panel::next, b);
    machine.start();
    machine.start();
    emit panel.next();
    EXPECT_FALSE(machine.isRunning());
    EXPECT_EQ(settle(), (Log{"+a", "started", "on"}));
    EXPECT_TRUE(machine.isRunning());
    machine.start();
    EXPECT_TRUE(warnedOnce("QStateMachine::start(): already running"));
}

TEST_F(StateMachine, ASignalTakesItsTransitionAtOnceInEitherSyntax) {
    QObject::connect(a->addTransition(&panel, &Panel::next, b), &QAbstractTransition::triggered,
                     logs("triggered"));
    b->addTransition(&panel, "2typed( int, const QString & )", a);
    start();
    emit panel.next();
    EXPECT_EQ(taken(), (Log{"-a", "triggered", "+b"}));
    emit panel.typed(1);
    EXPECT_EQ(taken(), (Log{"-b", "+a"}));
}

TEST_F(StateMachine, OtherSignalsAndOtherSendersAreIgnored) {
    Panel other;
    a->addTransition(&panel, &Panel::next, b);
    b->addTransition(&other, &Panel::next, a);
    b->addTransition(&panel, &Panel::back, a);
    start();
    emit panel.next();
    emit panel.back();
    taken();
    emit other.next();
    emit panel.back();
    EXPECT_EQ(settle(), Log{});
}

TEST_F(StateMachine, OneEmitTakesOneTransitionHoweverManyWaitForIt) {
    a->addTransition(&panel, SIGNAL(typed(int)), b);
    a->addTransition(&panel, &Panel::typed, a);
    b->addTransition(&panel, &Panel::typed, a);
    start();
    for (int round = 0; round < 3; ++round)
        emit panel.typed(round);
    EXPECT_EQ(taken(), (Log{"-a", "+b", "-b", "+a", "-a", "+b"}));
}

TEST_F(StateMachine, ActiveChangesAfterEnteredAndBeforeExited) {
    QObject::connect(a, &QState::activeChanged,
                     [&](bool active) { log.push_back(active ? "active" : "inactive"); });
    a->addTransition(&panel, &Panel::next, b);
    EXPECT_EQ(start(), (Log{"+a", "active"}));
    emit panel.next();
    EXPECT_EQ(taken(), (Log{"inactive", "-a", "+b"}));
    EXPECT_FALSE(a->active());
    EXPECT_TRUE(b->property("active").toBool());
}

TEST_F(StateMachine, AGuardSeesTheArguments) {
    new CodeTransition(&panel, 1, a, a);
    const auto *opens = new CodeTransition(&panel, 42, a, b);
    start();
    emit panel.typed(7, "mallory");
    EXPECT_EQ(taken(), Log{});
    emit panel.typed(42, "alice");
    EXPECT_EQ(taken(), (Log{"-a", "+b"}));
    EXPECT_EQ(opens->arguments, (QList<QVariant>{42, QString("alice")}));
    EXPECT_EQ(opens->emitter, &panel);
    EXPECT_EQ(opens->signalIndex, panel.metaObject()->indexOfSignal("typed(int,QString)"));
}

TEST_F(StateMachine, ATransitionToItselfReentersButOneWithoutATargetDoesNot) {
    a->addTransition(&panel, &Panel::next, a);
    QObject::connect(new QSignalTransition(&panel, SIGNAL(back()), a),
                                           &QAbstractTransition::triggered, logs("triggered"));
    start();
    emit panel.next();
    emit panel.back();
    EXPECT_EQ(taken(), (Log{"-a", "+a", "triggered"}));
}

TEST_F(StateMachine, AnUnconditionalTransitionIsTakenOnEntry) {
    a->addTransition(b);
    EXPECT_EQ(start(), (Log{"+a", "-a", "+b"}));
}

TEST_F(StateMachine, NestedStatesAreEnteredInwardsAndLeftOutwards) {
    addInitial("a11", addInitial("a1", a));
    addInitial("b1", b);
    a->addTransition(&panel, &Panel::next, b);
    EXPECT_EQ(start(), (Log{"+a", "+a1", "+a11"}));
    EXPECT_TRUE(a->active());
    emit panel.next();
    EXPECT_EQ(taken(), (Log{"-a11", "-a1", "-a", "+b", "+b1"}));
}

TEST_F(StateMachine, TheInnermostTransitionWinsAndStaysInsideTheCommonParent) {
    a->addTransition(&panel, &Panel::next, b);
    addInitial("a1", a)->addTransition(&panel, &Panel::next, add("a2", a));
    start();
    emit panel.next();
    EXPECT_EQ(taken(), (Log{"-a1", "+a2"}));
    emit panel.next();
    EXPECT_EQ(taken(), (Log{"-a2", "-a", "+b"}));
}

TEST_F(StateMachine, ATargetDeepInsideBypassesInitialStates) {
    addInitial("b1", b);
    a->addTransition(&panel, &Panel::next, add("b21", add("b2", b)));
    start();
    emit panel.next();
    EXPECT_EQ(taken(), (Log{"-a", "+b", "+b2", "+b21"}));
}

TEST_F(StateMachine, ATransitionBetweenParentAndChildReentersTheParent) {
    addInitial("a1", a);
    QState *a2 = add("a2", a);
    a->addTransition(&panel, &Panel::next, a2);
    a2->addTransition(&panel, &Panel::back, a);
    start();
    emit panel.next();
    EXPECT_EQ(taken(), (Log{"-a1", "-a", "+a", "+a2"}));
    emit panel.back();
    EXPECT_EQ(taken(), (Log{"-a2", "-a", "+a", "+a1"}));
}

TEST_F(StateMachine, ATargetlessTransitionOfTheMachineItselfAppliesInEveryState) {
    auto *transition = new UserEventTransition;
    QObject::connect(transition, &QAbstractTransition::triggered, logs("triggered"));
    machine.addTransition(transition);
    start();
    machine.postEvent(new QEvent(userType(1)));
    EXPECT_EQ(settle(), Log{"triggered"});
}

TEST_F(StateMachine, ASignalEmittedDuringATransitionWaitsForItsEnd) {
    addInitial("b1", b);
    a->addTransition(&panel, &Panel::next, b);
    b->addTransition(&panel, &Panel::back, a);
    QObject::connect(b, &QState::entered, &panel, &Panel::back);
    start();
    emit panel.next();
    EXPECT_EQ(taken(), (Log{"-a", "+b", "+b1", "-b1", "-b", "+a"}));
}

TEST_F(StateMachine, AFinalChildFinishesItsParent) {
    addInitial("a1", a)->addTransition(&panel, &Panel::next, add<QFinalState>("done", a));
    QObject::connect(a, &QState::finished, logs("a finished"));
    a->addTransition(a, &QState::finished, b);
    start();
    emit panel.next();
    EXPECT_EQ(taken(), (Log{"-a1", "+done", "a finished", "-done", "-a", "+b"}));
    EXPECT_TRUE(machine.isRunning());
}

TEST_F(StateMachine, ATopLevelFinalStateFinishesTheMachineWhichCanStartAgain) {
    auto *done = add<QFinalState>("done", &machine);
    a->addTransition(&panel, &Panel::next, done);
    logTheMachine();
    for (int run = 0; run < 2; ++run) {
        EXPECT_EQ(start(), (Log{"+a", "started", "on"}));
        EXPECT_FALSE(done->active());
        emit panel.next();
        EXPECT_EQ(taken(), (Log{"-a", "+done", "finished", "off"}));
        EXPECT_FALSE(machine.isRunning());
    }
}

TEST_F(StateMachine, StopActsFromTheEventLoopAndExitsNoState) {
    a->addTransition(&panel, &Panel::next, b);
    start();
    logTheMachine();
    machine.stop();
    EXPECT_TRUE(machine.isRunning());
    EXPECT_EQ(settle(), (Log{"stopped", "off"}));
    emit panel.next();
    machine.stop();
    EXPECT_EQ(settle(), Log{});
    EXPECT_EQ(start(), (Log{"+a", "started", "on"}));
}

TEST_F(StateMachine, StopRightAfterStartStillEntersTheInitialState) {
    logTheMachine();
    machine.start();
    machine.stop();
    EXPECT_EQ(settle(), (Log{"+a", "started", "on", "stopped", "off"}));
}

TEST_F(StateMachine, PropertiesAreAssignedBeforeEnteredAndNotRestored) {
    auto gone = std::make_unique<QObject>();
    a->assignProperty(&panel, "text", "overruled");
    a->assignProperty(&panel, "text", "in a");
    a->assignProperty(gone.get(), "text", "nobody");
    b->assignProperty(&panel, "dynamic", 2);
    gone.reset();
    a->addTransition(&panel, &Panel::next, b);
    QObject::connect(a, &QState::entered, [&] { log.push_back(panel.text.toStdString()); });
    EXPECT_EQ(start(), (Log{"+a", "in a"}));
    emit panel.next();
    EXPECT_EQ(panel.text, "in a");
    EXPECT_EQ(panel.property("dynamic").toInt(), 2);
}

TEST_F(StateMachine, APostedEventIsOfferedFromTheEventLoop) {
    auto *transition = new UserEventTransition;
    transition->setTargetState(b);
    a->addTransition(transition);
    start();
    machine.postEvent(new QEvent(userType(2)));
    machine.postEvent(new QEvent(userType(1)));
    EXPECT_EQ(taken(), Log{});
    EXPECT_EQ(settle(), (Log{"-a", "+b"}));
}

TEST_F(StateMachine, TransitionsMayComeAndGoWhileItRuns) {
    start();
    const std::unique_ptr<QSignalTransition> removed(a->addTransition(&panel, &Panel::next, a));
    a->removeTransition(removed.get());
    EXPECT_EQ(removed->sourceState(), nullptr);
    a->addTransition(&panel, &Panel::next, b);
    new CodeTransition(&panel, 1, b, a);
    emit panel.next();
    emit panel.typed(1);
    EXPECT_EQ(taken(), (Log{"-a", "+b", "-b", "+a"}));
}

TEST_F(StateMachine, ASignalFromAnotherThreadIsHandledInTheMachines) {
    new CodeTransition(&panel, 42, a, b);
    start();
    std::thread([&] { emit panel.typed(42, "remote"); }).join();
    EXPECT_EQ(taken(), Log{});
    EXPECT_EQ(settle(), (Log{"-a", "+b"}));
}

TEST_F(StateMachine, ATimerCanDriveItToTheEndOfTheProgram) {
    QTimer timer;
    a->addTransition(&timer, &QTimer::timeout, b);
    b->addTransition(&timer, &QTimer::timeout, add<QFinalState>("done", &machine));
    QObject::connect(&machine, &QStateMachine::finished, qApp, &QCoreApplication::quit);
    timer.start(1);
    machine.start();
    QCoreApplication::exec();
    EXPECT_EQ(taken(), (Log{"+a", "-a", "+b", "-b", "+done"}));
}

TEST_F(StateMachine, ItRefusesToStartWithoutAnInitialState) {
    machine.setInitialState(nullptr);
    EXPECT_EQ(start(), Log{});
    EXPECT_TRUE(warnedOnce("QStateMachine::start: No initial state set for machine."));
}

TEST_F(StateMachine, AnInitialStateMustBeAChild) {
    a->setInitialState(b);
    EXPECT_TRUE(warnedOnce("QState::setInitialState: state "));
    EXPECT_EQ(a->initialState(), nullptr);
}

TEST_F(StateMachine, ACompoundStateWithoutAnInitialStateStopsIt) {
    add("b1", b);
    a->addTransition(&panel, &Panel::next, b);
    start();
    emit panel.next();
    settle();
    EXPECT_TRUE(warnedOnce("Unrecoverable error detected in running state machine: Missing initial "
                           "state in compound state 'b'"));
    EXPECT_FALSE(machine.isRunning());
}

TEST_F(StateMachine, ATargetOutsideTheMachineStopsIt) {
    QState outsider;
    a->addTransition(&panel, &Panel::next, &outsider);
    start();
    emit panel.next();
    settle();
    EXPECT_TRUE(messages.warned("Unrecoverable error detected in running state machine"));
    messages.clear();
    EXPECT_FALSE(machine.isRunning());
}

TEST_F(StateMachine, BadTransitionsAreRefusedWithTheReason) {
    EXPECT_EQ(a->addTransition(nullptr, SIGNAL(next()), b), nullptr);
    EXPECT_TRUE(warnedOnce("QState::addTransition: sender cannot be null"));
    EXPECT_EQ(a->addTransition(&panel, SIGNAL(nope()), b), nullptr);
    EXPECT_TRUE(warnedOnce("QState::addTransition: no such signal statemachine_test::Panel::nope"));
    EXPECT_EQ(a->addTransition(&panel, SIGNAL(next()), nullptr), nullptr);
    EXPECT_TRUE(warnedOnce("QState::addTransition: cannot add transition to null state"));
    EXPECT_TRUE(a->transitions().isEmpty());

    QStateMachine other;
    a->addTransition(new QState(&other));
    EXPECT_TRUE(warnedOnce("QState::addTransition: cannot add transition to a state in a different "
                           "state machine"));
}

TEST_F(StateMachine, AHandMadeTransitionWithAnUnknownSignalIsReportedOnEntry) {
    new QSignalTransition(&panel, SIGNAL(nope()), a);
    start();
    EXPECT_TRUE(warnedOnce("QSignalTransition: no such signal: statemachine_test::Panel::nope()"));
}

TEST_F(StateMachine, APropertyOfNoObjectIsRefused) {
    a->assignProperty(nullptr, "text", 1);
    EXPECT_TRUE(warnedOnce("QState::assignProperty: cannot assign property 'text' of null object"));
}

} // namespace statemachine_test

#include "statemachine_test.moc"
