#pragma once

#include "qobject.h"

/// Turns timer events into a signal.
class QTimer : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    bool isActive() const { return m_id != 0; }
    int interval() const { return m_interval; }
    /// Starts an active timer anew.
    void setInterval(int milliseconds);
    void setSingleShot(bool isSingle) { m_isSingleShot = isSingle; }

    /// Calls `slot` once, unless `context` has died by then.
    template <typename Context, typename Func>
    static void singleShot(int milliseconds, const Context *context, Func slot) {
        auto *timer = new QTimer;
        if constexpr (std::is_same_v<Func, const char *>)
            connect(timer, SIGNAL(timeout()), context, slot);
        else
            connect(timer, &QTimer::timeout, context, std::move(slot));
        timer->fireOnce(milliseconds, context);
    }

    template <typename Func>
    static void singleShot(int milliseconds, Func slot) {
        auto *timer = new QTimer;
        connect(timer, &QTimer::timeout, std::move(slot));
        timer->fireOnce(milliseconds, nullptr);
    }

public slots:
    void start(int milliseconds);
    void start() { start(m_interval); }
    void stop();

signals:
    void timeout();

protected:
    void timerEvent(QTimerEvent *event) override;

private:
    /// Starts a timer that nobody owns. It is deleted once it has fired, or with `context`.
    void fireOnce(int milliseconds, const QObject *context);

    int m_id = 0;
    int m_interval = 0;
    bool m_isSingleShot = false;
};
