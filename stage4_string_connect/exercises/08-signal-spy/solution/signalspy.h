#pragma once

#include <QObject>
#include <QVariant>

/// Records every emit of one signal. It has no Q_OBJECT: its one slot is in no table.
class SignalSpy : public QObject {
public:
    /// Starts to listen to @p signal, a SIGNAL() of @p sender.
    SignalSpy(const QObject *sender, const char *signal);

    /// Returns whether the spy could connect.
    bool isValid() const { return m_isValid; }
    /// Returns a copy of the arguments of each emit so far, oldest first.
    const QList<QVariantList> &emits() const { return m_emits; }

    int qt_metacall(QMetaObject::Call call, int id, void **argv) override;

private:
    QList<int> m_types;
    QList<QVariantList> m_emits;
    bool m_isValid = false;
};
