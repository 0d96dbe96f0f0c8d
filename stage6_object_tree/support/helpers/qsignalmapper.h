/// @file
/// Tells apart the senders of a signal that has no arguments. A lambda does the same more simply.
/// Include as: <QSignalMapper>
#pragma once

#include "object/qobject.h"

#include <memory>

class QWidget;

/// Connect senders to map(), and it emits the value that setMapping() gave to each.
class QSignalMapper : public QObject {
    Q_OBJECT

public:
    /// Makes a mapper without mappings, owned by @p parent.
    explicit QSignalMapper(QObject *parent = nullptr);
    ~QSignalMapper() override;

    /// Has @p id emitted for @p sender. A sender can have one value of each type.
    void setMapping(QObject *sender, int id);
    /// The same for a @p text.
    void setMapping(QObject *sender, const QString &text);
    /// The same for a @p widget, of a class that the program defines.
    void setMapping(QObject *sender, QWidget *widget);
    /// The same for an @p object.
    void setMapping(QObject *sender, QObject *object);
    /// Forgets the values of @p sender. So does its destruction.
    void removeMappings(QObject *sender);

    QObject *mapping(int id) const;              ///< Returns a sender that has @p id, or null.
    QObject *mapping(const QString &text) const; ///< The same for a @p text.
    QObject *mapping(QWidget *widget) const;     ///< The same for a @p widget.
    QObject *mapping(QObject *object) const;     ///< The same for an @p object.

Q_SIGNALS:
    void mapped(int);                   ///< The older name of mappedInt(), emitted before it.
    void mapped(const QString &);       ///< The same for mappedString().
    void mapped(QWidget *);             ///< The same for mappedWidget().
    void mapped(QObject *);             ///< The same for mappedObject().
    void mappedInt(int);                ///< Emitted with the sender's id.
    void mappedString(const QString &); ///< Emitted with the sender's text.
    void mappedWidget(QWidget *);       ///< Emitted with the sender's widget.
    void mappedObject(QObject *);       ///< Emitted with the sender's object.

public Q_SLOTS:
    /// Emits the values of the object whose signal called this slot.
    void map() { map(sender()); }
    /// Emits the values of @p sender.
    void map(QObject *sender);

private Q_SLOTS:
    void _q_senderDestroyed() { removeMappings(sender()); }

private:
    struct Mappings;

    void watch(QObject *sender);

    std::unique_ptr<Mappings> m_mappings;
};
