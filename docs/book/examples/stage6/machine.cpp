// Chapter 15: which states a transition leaves and enters. With an argument, it shows a receiver
// that can hear any signal.
#include <QCoreApplication>
#include <QSignalTransition>
#include <QState>
#include <QStateMachine>

#include <cstdio>

class Remote : public QObject {
    Q_OBJECT

signals:
    void next();
    void power();
};

namespace {

// Makes a state that says when it is entered and left.
QState *newState(const char *name, QState *parent) {
    auto *state = new QState(parent);
    QObject::connect(state, &QState::entered, [name] { std::printf("  enter %s\n", name); });
    QObject::connect(state, &QState::exited, [name] { std::printf("  leave %s\n", name); });
    return state;
}

void watchTelevision() {
    //! [states]
    Remote remote;
    QStateMachine machine;
    QState *off = newState("off", &machine);
    QState *on = newState("on", &machine);
    QState *news = newState("news", on);
    QState *film = newState("film", on);
    machine.setInitialState(on);
    on->setInitialState(news);
    news->addTransition(&remote, &Remote::next, film);
    on->addTransition(&remote, &Remote::power, off);

    std::puts("start:");
    machine.start();
    QCoreApplication::processEvents();
    std::puts("next:");
    emit remote.next();
    std::puts("power:");
    emit remote.power();
    //! [states]
}

//! [listener]
struct Listener : QObject {
    int qt_metacall(QMetaObject::Call call, int index, void **argv) override {
        index = QObject::qt_metacall(call, index, argv);
        if (call != QMetaObject::InvokeMetaMethod || index != 0)
            return index;
        std::puts("a slot that no table lists was called");
        return -1;
    }
};

void listen() {
    Remote remote;
    Listener listener;
    const int signal = remote.metaObject()->indexOfSignal("power()");
    const int onePastTheEnd = QObject::staticMetaObject.methodCount();
    QMetaObject::connect(&remote, signal, &listener, onePastTheEnd);
    emit remote.power();
}
//! [listener]

} // namespace

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    argc > 1 ? listen() : watchTelevision();
}

#include "machine.moc"
