// Part of class QObject, in object/qobject.h: the members that few programs use.

    // Relates QObject to the Qt namespace, so that a property of any subclass finds those enums.
    Q_ENUMS(Qt::ConnectionType)

public:
    /// Returns whether the object is a window, of which MiniQt has none.
    bool isWindowType() const { return false; }

    /// Returns the descendants of that class in whose names @p pattern, a QRegularExpression or a
    /// QRegExp, matches.
    template <typename Pointer, typename Pattern, typename = typename Pattern::Expression>
    QList<Pointer> findChildren(const Pattern &pattern,
                                Qt::FindChildOptions options = Qt::FindChildrenRecursively) const {
        QList<Pointer> found;
        for (Pointer object : findChildren<Pointer>(QString(), options)) {
            if (object->objectName().contains(pattern))
                found.append(object);
        }
        return found;
    }

    /// Returns a new id for setUserData(). Thread-safe.
    static uint registerUserData();
    /// Keeps @p data under @p id, and deletes it with the object. The caller gets back the
    /// ownership of any data that it replaces.
    void setUserData(uint id, QObjectUserData *data);
    /// Returns the data kept under @p id, or null.
    QObjectUserData *userData(uint id) const;

protected:
    /// The older name of `Qt::staticMetaObject`.
    static const QMetaObject &staticQtMetaObject;

private Q_SLOTS:
    // Takes over a `std::vector<QTimerInfo>` and starts its timers in the object's thread. Qt
    // queues a call of this slot when an object changes threads. Our moveToThread() hands the
    // timers over at once, but every class's method indexes count the slot.
    void _q_reregisterTimers(void *);
