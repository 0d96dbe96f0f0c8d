// Chapters 7 and 8: connect() one step at a time, connect() by QMetaMethod, and a sender that is
// told of its connections. The argument chooses the scene: steps, method or notify.
#include <QMetaMethod>
#include <QObject>

#include <cstdio>
#include <string_view>

class Slider : public QObject {
    Q_OBJECT

signals:
    void moved(int value);
};

class Label : public QObject {
    Q_OBJECT

public slots:
    void showNumber(int value) { std::printf("%d\n", value); }
};

//! [steps]
static bool simpleConnect(QObject *sender, const char *signal, QObject *receiver,
                          const char *slot) {
    // 1. Check the codes, and step over them.
    if (signal[0] != '2' || slot[0] != '1')
        return false;
    const QByteArray signalText = QMetaObject::normalizedSignature(signal + 1);
    const QByteArray slotText = QMetaObject::normalizedSignature(slot + 1);

    // 2. Find the signal in the sender's tables, and the slot in the receiver's.
    const int signalNumber = sender->metaObject()->indexOfSignal(signalText.constData());
    const int slotNumber = receiver->metaObject()->indexOfSlot(slotText.constData());
    if (signalNumber < 0 || slotNumber < 0)
        return false;

    // 3. Check that the parameters fit.
    if (!QMetaObject::checkConnectArgs(signalText.constData(), slotText.constData()))
        return false;

    // 4. Store the two numbers.
    return QMetaObject::connect(sender, signalNumber, receiver, slotNumber);
}
//! [steps]

static void connectInSteps() {
    Slider slider;
    Label label;
    //! [use]
    if (simpleConnect(&slider, SIGNAL(moved(int)), &label, SLOT(showNumber(int))))
        emit slider.moved(7);
    //! [use]
}

static void connectByMethod() {
    Slider slider;
    const Label label;
    //! [method]
    const QMetaObject &from = Slider::staticMetaObject;
    const QMetaObject &to = Label::staticMetaObject;
    const QMetaMethod signal = from.method(from.methodOffset()); // Slider's first row.
    const QMetaMethod slot = to.method(to.methodOffset());       // Label's first row.
    QObject::connect(&slider, signal, &label, slot);
    emit slider.moved(8);
    QObject::connect(&label, signal, &label, slot); // A label has no such signal.
    //! [method]
}

//! [notify]
class WatchfulSlider : public Slider {
    void connectNotify(const QMetaMethod &signal) override {
        std::printf("%s has gained a connection\n", signal.name().constData());
    }
    void disconnectNotify(const QMetaMethod &signal) override {
        std::printf("%s has lost a connection\n", signal.name().constData());
    }
};

static void connectAndDestroy() {
    const WatchfulSlider slider;
    const Label label; // Destroyed first.
    QObject::connect(&slider, SIGNAL(moved(int)), &label, SLOT(showNumber(int)));
}
//! [notify]

int main(int argc, char **argv) {
    std::setvbuf(stdout, nullptr, _IONBF, 0); // keeps the output in step with the warnings
    const std::string_view scene = argc > 1 ? argv[1] : "steps";
    if (scene == "steps")
        connectInSteps();
    else if (scene == "method")
        connectByMethod();
    else if (scene == "notify")
        connectAndDestroy();
    else
        qFatal("usage: stage4_steps [steps|method|notify]");
}

#include "steps.moc"
