/// @file
/// A class that gets its tables without the generator. With the generator it would read:
///
///     class Counter : public QObject {
///         Q_OBJECT
///         Q_PROPERTY(int value READ value WRITE setValue NOTIFY valueChanged)
///     public:
///         int value() const;
///         Q_INVOKABLE int add(int step);
///     public slots:
///         void setValue(int value);
///     signals:
///         void valueChanged(int newValue);
///     };
#pragma once

#include <QObject>

//! [hand-written-class]
/// Holds a number. This is what the compiler sees once Qt's macros are expanded.
class Counter : public QObject {
public:
    static const QMetaObject staticMetaObject;                                ///< The tables.
    const QMetaObject *metaObject() const override;                           ///< Returns them.
    void *qt_metacast(const char *className) override;                        ///< Casts by name.
    int qt_metacall(QMetaObject::Call call, int index, void **argv) override; ///< Calls by index.

    int value() const;               ///< Returns the number.
    int add(int step);               ///< Adds @p step to the number and returns the sum.
    void setValue(int value);        ///< The slot: sets the number.
    void valueChanged(int newValue); ///< The signal: the number has changed.

private:
    static void qt_static_metacall(QObject *object, QMetaObject::Call call, int index, void **argv);

    int m_value = 0;
};
//! [hand-written-class]
