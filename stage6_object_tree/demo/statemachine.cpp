#include "parts.h"

#include <QCoreApplication>
#include <QFinalState>
#include <QSignalTransition>
#include <QState>
#include <QStateMachine>

#include <cstdio>

class Safe : public QObject {
    Q_OBJECT
    Q_PROPERTY(QString display MEMBER m_display NOTIFY displayChanged)

signals:
    void codeTyped(int code);
    void handleTurned();
    void powerCut();
    void displayChanged(const QString &text);

private:
    QString m_display;
};

namespace {

//! [guarded-transition]
/// A signal transition with a condition: only the right code takes it.
class RightCode : public QSignalTransition {
public:
    RightCode(Safe *safe, QState *source, QState *target)
        : QSignalTransition(safe, &Safe::codeTyped, source) {
        setTargetState(target);
    }

protected:
    bool eventTest(QEvent *event) override {
        return QSignalTransition::eventTest(event)
               && static_cast<QStateMachine::SignalEvent *>(event)->arguments().at(0) == 1234;
    }
};
//! [guarded-transition]

//! [safe-chart]
void buildChart(QStateMachine *machine, Safe *safe) {
    auto *powered = new QState(machine);
    auto *locked = new QState(powered);
    auto *unlocked = new QState(powered);
    machine->setInitialState(powered);
    powered->setInitialState(locked);

    locked->assignProperty(safe, "display", "LOCKED");
    unlocked->assignProperty(safe, "display", "OPEN");

    new RightCode(safe, locked, unlocked);
    unlocked->addTransition(safe, &Safe::handleTurned, locked);
    powered->addTransition(safe, &Safe::powerCut, new QFinalState(machine));
}
//! [safe-chart]

void operate(Safe *safe) {
    std::puts("Typing 1111, which the condition refuses.");
    emit safe->codeTyped(1111);
    std::puts("Typing 1234.");
    emit safe->codeTyped(1234);
    std::puts("Turning the handle.");
    emit safe->handleTurned();
    std::puts("Cutting the power: the outer state's transition serves both inner states.");
    emit safe->powerCut();
}

} // namespace

void showStateMachine() {
    std::puts("\n4. A state machine");
    std::puts("A safe: its states are an object tree, signals drive it, a property shows it.");
    Safe safe;
    QStateMachine machine;
    buildChart(&machine, &safe);
    QObject::connect(&safe, &Safe::displayChanged,
                     [](const QString &text) { std::printf("  display: %s\n", qPrintable(text)); });
    QObject::connect(&machine, &QStateMachine::finished, [] { std::puts("  finished"); });
    machine.start();
    QCoreApplication::processEvents(); // A machine starts from the event loop.
    operate(&safe);
}

#include "statemachine.moc"
