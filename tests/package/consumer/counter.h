/// @file
/// A class of the outside project that needs generated code.
#pragma once

#include <QtCore/QObject>

/// Holds a number and announces its changes.
class Counter : public QObject {
    Q_OBJECT
    Q_PROPERTY(int value MEMBER m_value NOTIFY valueChanged)

signals:
    /// The number is now @p value.
    void valueChanged(int value);

private:
    int m_value = 0;
};
