// Part of class QObject, in object/qobject.h: connecting by pointer to member, and to functors.

public:
    //! [connect-overloads]
    /// Makes every emit of @p signal call the member function @p slot, which need not be declared a
    /// slot. The compiler checks the arguments, and converts them as in any call.
    template <typename Signal, typename Slot>
    static QMetaObject::Connection connect(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                                           const QtPrivate::ObjectOf<Slot> *receiver, Slot slot,
                                           Qt::ConnectionType type = Qt::AutoConnection) {
        return connectSlot(sender, signal, QtPrivate::asQObject(receiver), slot, type);
    }

    /// The same for a function or functor, which is disconnected when @p context is destroyed.
    template <typename Signal, typename Slot,
              typename = std::enable_if_t<!std::is_member_function_pointer_v<Slot>>>
    static QMetaObject::Connection connect(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                                           const QObject *context, Slot slot,
                                           Qt::ConnectionType type = Qt::AutoConnection) {
        return connectSlot(sender, signal, context, std::move(slot), type);
    }

    /// The same, with @p sender as the context. What @p slot captures must outlive the sender.
    template <typename Signal, typename Slot>
    static QMetaObject::Connection connect(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                                           Slot slot) {
        return connect(sender, signal, sender, std::move(slot), Qt::DirectConnection);
    }
    //! [connect-overloads]

    /// Removes the connections that were made with these same pointers.
    template <typename Signal, typename Slot>
    static bool disconnect(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                           const QtPrivate::ObjectOf<Slot> *receiver, Slot slot) {
        return disconnectImpl(sender, QtPrivate::signalPointer(signal), receiver,
                              QtPrivate::comparableSlot(slot));
    }
    /// Removes the connections of @p signal to any slot of @p receiver, or of any receiver if null.
    template <typename Signal>
    static bool disconnect(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                           const QObject *receiver, std::nullptr_t) {
        return disconnectImpl(sender, QtPrivate::signalPointer(signal), receiver, nullptr);
    }
