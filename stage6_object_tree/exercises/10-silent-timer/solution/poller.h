/// @file
/// An object that does something at regular intervals.
#pragma once

#include <QObject>
#include <QTimer>

/// Emits polled() again and again. Call its functions in the thread that it lives in.
class Poller : public QObject {
    Q_OBJECT

public:
    /// Makes a poller that has not been started.
    explicit Poller(QObject *parent = nullptr);

    /// Polls every so many @p milliseconds.
    void start(int milliseconds);
    /// Stops polling.
    void stop();

signals:
    /// It is time to poll.
    void polled();

private:
    QTimer m_timer;
};
