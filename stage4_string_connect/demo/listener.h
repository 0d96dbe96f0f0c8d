/// @file
/// A receiver that says what it hears.
#pragma once

#include <QMetaMethod>
#include <QObject>

#include <cstdio>

/// Prints its name and the signal that reached it.
class Listener : public QObject {
    Q_OBJECT

public:
    /// Makes a listener called @p name.
    explicit Listener(const QString &name) { setObjectName(name); }

public slots:
    /// Reports the call.
    void hear() {
        const QMetaObject *meta = sender()->metaObject();
        std::printf("  %s hears %s::%s\n", qPrintable(objectName()), meta->className(),
                    meta->method(senderSignalIndex()).methodSignature().constData());
    }

    /// Deletes the object whose signal is being delivered.
    void deleteSender() {
        std::printf("  %s deletes the sender\n", qPrintable(objectName()));
        delete sender();
    }
};
