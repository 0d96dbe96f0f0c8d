// The order in which events arrive. With "later", when deleteLater() takes effect.
#include <QCoreApplication>
#include <QEvent>

#include <cstdio>

namespace {

//! [predict]
struct Letter : QEvent {
    explicit Letter(char name) : QEvent(User), letter(name) {}
    char letter;
};

class Inbox : public QObject {
    void customEvent(QEvent *event) override {
        const char letter = static_cast<Letter *>(event)->letter;
        std::printf("%c ", letter);
        if (letter == 'A')
            QCoreApplication::postEvent(this, new Letter('E'), Qt::HighEventPriority);
    }
};

void deliverLetters() {
    Inbox inbox;
    QCoreApplication::postEvent(&inbox, new Letter('A'));
    QCoreApplication::postEvent(&inbox, new Letter('B'));
    QCoreApplication::postEvent(&inbox, new Letter('C'), Qt::HighEventPriority);
    Letter d('D');
    QCoreApplication::sendEvent(&inbox, &d);
    for (int turn = 1; turn <= 2; ++turn) {
        std::printf("| turn %d: ", turn);
        QCoreApplication::processEvents();
    }
    std::puts("");
}
//! [predict]

//! [later]
class Dialog : public QObject {
    void customEvent(QEvent *) override {
        deleteLater();
        QCoreApplication::processEvents();
        std::printf("the %s is still here\n", qPrintable(objectName()));
    }
};

void closeDialog() {
    auto *dialog = new Dialog;
    dialog->setObjectName("dialog");
    QObject::connect(dialog, &QObject::destroyed, &QCoreApplication::quit);
    QCoreApplication::postEvent(dialog, new QEvent(QEvent::User));
    QCoreApplication::exec();
}
//! [later]

} // namespace

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    argc > 1 ? closeDialog() : deliverLetters();
}
