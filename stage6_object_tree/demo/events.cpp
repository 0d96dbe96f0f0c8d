#include "parts.h"

#include <QCoreApplication>
#include <QEvent>
#include <QEventLoop>

#include <cstdio>

namespace {

//! [custom-event]
class Letter : public QEvent {
public:
    static inline const Type eventType = static_cast<Type>(registerEventType());

    explicit Letter(const char *words) : QEvent(eventType), text(words) {}

    const QString text;
};

class Reader : public QObject {
protected:
    void customEvent(QEvent *event) override {
        if (event->type() == Letter::eventType)
            std::printf("  reader got: %s\n", qPrintable(static_cast<Letter *>(event)->text));
    }
};

class SpamFilter : public QObject {
public:
    bool eventFilter(QObject *, QEvent *event) override {
        if (event->type() != Letter::eventType || static_cast<Letter *>(event)->text != "spam")
            return false;
        std::puts("  filter stopped: spam");
        return true;
    }
};
//! [custom-event]

void sendAndFilter() {
    std::puts("sendEvent() is a function call, with the receiver's filters in front of it:");
    Reader reader;
    SpamFilter filter;
    reader.installEventFilter(&filter);
    for (const char *text : {"hello", "spam"}) {
        Letter letter(text);
        QCoreApplication::sendEvent(&reader, &letter);
    }
}

void postWithPriorities() {
    std::puts("postEvent() only queues. Delivery comes later, by priority and then by age:");
    Reader reader;
    QCoreApplication::postEvent(&reader, new Letter("posted first"));
    QCoreApplication::postEvent(&reader, new Letter("posted second"));
    QCoreApplication::postEvent(&reader, new Letter("posted last, urgent"), Qt::HighEventPriority);
    std::puts("  all three are posted");
    QCoreApplication::processEvents();
}

//! [delete-later-demo]
void deleteLaterInASlot() {
    std::puts("deleteLater() waits until control is back in the event loop:");
    QEventLoop loop;
    auto *object = new QObject;
    QObject::connect(object, &QObject::destroyed, &loop, [&loop] {
        std::puts("  deleted");
        loop.quit();
    });
    const auto slot = [object] {
        object->deleteLater();
        std::puts("  the slot asks, and can use the object until it returns");
    };
    QMetaObject::invokeMethod(object, slot, Qt::QueuedConnection);
    loop.exec();
}
//! [delete-later-demo]

} // namespace

void showEvents() {
    std::puts("\n2. Events");
    sendAndFilter();
    postWithPriorities();
    deleteLaterInASlot();
}
