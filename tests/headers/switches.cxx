// A program that is valid under every switch in Headers.cmake. It uses each macro and the main
// templates, because the compiler checks those only where they are used.

// Another library has taken the names that the switches set free. It may come first or last.
#if defined(QT_NO_KEYWORDS) || defined(QT_NO_SIGNALS_SLOTS_KEYWORDS)
#define signals "taken by another library"
#define slots "taken by another library"
#define emit "taken by another library"
#define foreach "taken by another library"
#endif

#include <QtCore>
#include <QtPlugin>

#if defined(QT_NO_KEYWORDS) || defined(QT_NO_SIGNALS_SLOTS_KEYWORDS)
[[maybe_unused]] constexpr const char *stillTaken[] = {signals, slots, emit, foreach};
#endif

namespace Units {
Q_NAMESPACE_EXPORT(Q_DECL_EXPORT)
enum class Scale { Celsius, Kelvin };
Q_ENUM_NS(Scale)
} // namespace Units

struct Reading {
    Q_GADGET
    Q_PROPERTY(double value MEMBER value)

public:
    double value = 0;
};
Q_DECLARE_METATYPE(Reading)

class Source {
public:
    virtual ~Source() = default;
    virtual void measured(Reading reading) = 0;
};
Q_DECLARE_INTERFACE(Source, "example.Source")

struct Q_DECL_HIDDEN Inside {
    void settle() {}
    int limit = 0;
};

class Q_DECL_EXPORT Probe : public QObject, public Source {
    Q_OBJECT
    Q_INTERFACES(Source)
    Q_CLASSINFO("Kind", "probe")
    Q_PROPERTY(QString label MEMBER m_label NOTIFY labelChanged)
    Q_PROPERTY(Units::Scale scale MEMBER m_scale)
    Q_PRIVATE_PROPERTY(m_inside, int limit MEMBER limit)
    Q_PRIVATE_SLOT(m_inside, void settle())

public:
    enum Alarm { Low = 1, High = 2 };
    Q_DECLARE_FLAGS(Alarms, Alarm)
    Q_FLAG(Alarms)

    Q_INVOKABLE explicit Probe(QObject *parent = nullptr) : QObject(parent) {}

public Q_SLOTS:
    void poll() { Q_EMIT measured({}); }

Q_SIGNALS:
    void measured(Reading reading) override;
    void labelChanged(const QString &label);

private:
    QString m_label;
    Units::Scale m_scale{};
    Inside *m_inside = nullptr;
};

bool use(Probe *probe, const QByteArray &bytes, int onlyLogged) {
    Q_ASSERT(probe);
    QObject::connect(probe, SIGNAL(labelChanged(QString)), probe, SLOT(poll()));
    QObject::connect(probe, &Probe::labelChanged, probe, &Probe::poll, Qt::QueuedConnection);
    QObject::connect(probe, &Probe::measured, [](Reading) {});
    QMetaObject::invokeMethod(probe, "labelChanged", Q_ARG(QString, Probe::tr("label")));
    QTimer::singleShot(0, probe, [] {});
    qDebug("%d", onlyLogged);
    qInfo().noquote() << probe << Probe::Alarms(Probe::Low);
    qWarning() << QVariant::fromValue(Reading());

    QStringList texts{QStringLiteral("a") + QLatin1String("b")};
    texts.prepend(QString::fromUtf8(bytes.constData(), bytes.size()));
    texts.removeAt(1);
    const QPointer<Probe> guard = probe->findChild<Probe *>();
    return qobject_cast<Source *>(probe) && guard != probe && bytes == "a" && "b" != bytes
           && bytes != QByteArray() && texts == QStringList() && texts.first() == QLatin1String("a")
           && QVariant(1) == QVariant(2) && Probe::Alarms() == Probe::Low;
}

#include "switches.moc"
