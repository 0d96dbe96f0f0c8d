// Copied from stage4_string_connect/src/connect/qmetaobject_connect.inc by ./course sync. Edit it there.
// Part of struct QMetaObject, in meta/qobjectdefs.h: signals and connections, by index.

public:
    /// Calls the slots connected to a signal of @p sender: row @p localIndex of @p owner. The
    /// generated body of every signal calls this. @p argv may be null if it would hold nothing.
    static void activate(QObject *sender, const QMetaObject *owner, int localIndex, void **argv);

    /// Connects by absolute method indexes, without checking the arguments. @p type is a
    /// Qt::ConnectionType.
    static Connection connect(const QObject *sender, int signalMethodIndex, const QObject *receiver,
                              int methodIndex, int type = 0);
    /// Disconnects by absolute method indexes; -1 and null are wildcards.
    static bool disconnect(const QObject *sender, int signalMethodIndex, const QObject *receiver,
                           int methodIndex);
