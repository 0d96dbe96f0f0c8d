// Every way to declare a method that Qt's moc accepts too.
#pragma once

#include <QtCore/QObject>

#include <functional>
#include <map>

#ifndef Q_MOC_RUN
#define AUDITED
#define QT_MOC_COMPAT
#endif

class Printable {
public:
    virtual ~Printable() = default;
};
Q_DECLARE_INTERFACE(Printable, "example.Printable")

struct Mixin {};
struct Hidden {};

class Methods : public QObject, public Printable, protected Mixin, private Hidden {
    Q_OBJECT
    Q_INTERFACES(Printable)

public:
    enum Mode { Slow, Fast };
    struct Helper {
        void _q_tick(int = 0) {}
    };

    Q_INVOKABLE explicit Methods(int size = 0, const QString &name = QString("a, b)"))
        : m_size{size}, m_name(name) {}
    Methods(double, double) {}
    ~Methods() override = default;

    Q_INVOKABLE static unsigned long widen(unsigned value, short int, long double) { return value; }
    Q_INVOKABLE const QString &name() const { return m_name; }
    Q_INVOKABLE const char *text(char const *, const char *const) const noexcept { return "}"; }
    Q_SCRIPTABLE virtual int size(void) const { return m_size; }
    AUDITED Q_INVOKABLE void tagged() {}
    Q_REVISION(2) Q_INVOKABLE void revised(qreal, signed char, unsigned long long) {}
    Q_SLOT void markedSlot(enum Mode = Slow) {}
    Q_SIGNAL void markedSignal();

    template <typename T = int>
    auto unmarked(T value) -> decltype(value < 1) {
        return value < 1;
    }
    bool operator<(const Methods &) const { return false; }
    void (*callback)(int) = nullptr;

public slots:
    void overloaded(int) {}
    void overloaded(const QString &, bool = true, int = (1 > 2)) {}
    void nested(const std::map<int, QList<unsigned int>> & = std::map<int, QList<unsigned>>()) {}
    void callable(std::function<void(int, const QString &)>) {}
    void pointers(QObject *, const QObject *, void **, int &) {}
    [[deprecated("use overloaded()")]] void old() {}

protected Q_SLOTS:
    virtual void guarded() final {}

private slots:
    inline int secret() { return m_size; }

signals:
    void changed(int value = 0);
    void changed(const QString &text);
    void reserved(int, QPrivateSignal);
    Methods::Mode asked(Mode mode) const;

Q_SIGNALS:
    QT_MOC_COMPAT void legacy();

private:
    Helper *helper() { return &m_helper; }
    Q_PRIVATE_SLOT(helper(), void _q_tick(int step = 1))

    int m_size = 0;
    QString m_name;
    Helper m_helper;
};
