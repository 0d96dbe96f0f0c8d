// Copied from stage4_string_connect/src/connect/qobject_connect.inc by ./course sync. Edit it there.
// Part of class QObject, in object/qobject.h: connecting by string, and asking about connections.

public:
    /// Makes every emit of @p signal, a SIGNAL(), call @p method, a SLOT() or another SIGNAL().
    /// Slots run in the order of connection. The slot may leave out the signal's last parameters.
    /// On failure it warns and returns a handle that is false.
    static QMetaObject::Connection connect(const QObject *sender, const char *signal,
                                           const QObject *receiver, const char *method,
                                           Qt::ConnectionType type = Qt::AutoConnection);
    /// The same, with this object as the receiver.
    QMetaObject::Connection connect(const QObject *sender, const char *signal, const char *method,
                                    Qt::ConnectionType type = Qt::AutoConnection) const;
    /// The same, for methods that have been looked up already.
    static QMetaObject::Connection connect(const QObject *sender, const QMetaMethod &signal,
                                           const QObject *receiver, const QMetaMethod &method,
                                           Qt::ConnectionType type = Qt::AutoConnection);

    /// Removes every connection that matches, and returns whether there was one. A null @p signal,
    /// @p receiver or @p method matches any; a @p method needs a @p receiver.
    static bool disconnect(const QObject *sender, const char *signal, const QObject *receiver,
                           const char *method);
    /// The same, with this object as the sender.
    bool disconnect(const char *signal = nullptr, const QObject *receiver = nullptr,
                    const char *method = nullptr) const;
    /// The same, for any signal of this object.
    bool disconnect(const QObject *receiver, const char *method = nullptr) const;
    /// The same, with an invalid method as the wildcard.
    static bool disconnect(const QObject *sender, const QMetaMethod &signal,
                           const QObject *receiver, const QMetaMethod &method);
    /// Removes @p connection; returns whether it still existed.
    static bool disconnect(const QMetaObject::Connection &connection);

protected:
    /// In a slot, returns the object whose signal called it. Returns null elsewhere, and once that
    /// object has no connection to this one left.
    QObject *sender() const;
    /// Returns the method index of that signal, or -1.
    int senderSignalIndex() const;
    /// Returns the number of connections of @p signal, a SIGNAL().
    int receivers(const char *signal) const;
    /// Returns whether @p signal has a connection.
    bool isSignalConnected(const QMetaMethod &signal) const;

    /// Called when @p signal of this object has been connected. Does nothing unless overridden.
    virtual void connectNotify(const QMetaMethod &signal);
    /// Called when @p signal is disconnected; it is invalid if the disconnect named no signal.
    virtual void disconnectNotify(const QMetaMethod &signal);
