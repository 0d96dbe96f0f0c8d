// Copied from stage4_string_connect/src/object/qobject_p.h by ./course sync. Edit it there.
/// @file
/// QObject's private class. It may change in any release; only subclasses that bring their own
/// private class include it.
#pragma once

#include "connect/signalbitmap_p.h"
#include "object/qobject.h"

namespace miniqt {
struct ConnectionLists;
class CurrentSender;
} // namespace miniqt

/// The base of every private class.
class QObjectPrivate : public QObjectData {
    Q_DECLARE_PUBLIC(QObject)

public:
    /// Returns the private object of @p object, for library code outside the class. Connecting
    /// does not count as changing an object, so a const one will do.
    static QObjectPrivate *get(const QObject *object) {
        return const_cast<QObject *>(object)->d_func();
    }

    /// Calls the protected QObject::connectNotify() of @p sender.
    static void connectNotify(const QObject *sender, const QMetaMethod &signal) {
        const_cast<QObject *>(sender)->connectNotify(signal);
    }
    /// Calls the protected QObject::disconnectNotify() of @p sender.
    static void disconnectNotify(const QObject *sender, const QMetaMethod &signal) {
        const_cast<QObject *>(sender)->disconnectNotify(signal);
    }

    QString objectName; ///< What QObject::objectName() returns.

    //! [connection-members]
    // As a sender.
    std::shared_ptr<miniqt::ConnectionLists> connectionLists; ///< Null until the first connect.
    miniqt::SignalBitmap connectedSignals;                    ///< Which lists are worth a look.

    // As a receiver.
    miniqt::Connection *senders = nullptr;          ///< The newest connection that calls it.
    miniqt::CurrentSender *currentSender = nullptr; ///< The innermost slot call under way.
    //! [connection-members]
};
