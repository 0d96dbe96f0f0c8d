// Copied from stage3_moc_tables/src/meta/qmetaproperty.h by ./course sync. Edit it there.
/// @file
/// A property, seen at run time.
#pragma once

#include "meta/qmetaenum.h"
#include "meta/qmetamethod.h"
#include "meta/tableformat.h"
#include "types/qvariant.h"

/// A view of one property row in a class's table.
class QMetaProperty {
public:
    /// Makes an invalid property, for which every function returns an empty value.
    constexpr QMetaProperty() = default;

    /// Returns whether this refers to a property that can be read.
    bool isValid() const { return isReadable(); }
    /// Returns the meta-object of the class that declares the property.
    const QMetaObject *enclosingMetaObject() const { return m_metaObject; }

    const char *name() const;     ///< Returns the name.
    const char *typeName() const; ///< Returns the name of the type.
    int userType() const;         ///< Returns the QMetaType id, registering the type if it can.
    QVariant::Type type() const;  ///< Like userType(), but QVariant::UserType for any user type.
    int propertyIndex() const;    ///< Returns the absolute index, or -1.
    int relativePropertyIndex() const; ///< Returns the index within the declaring class, or -1.
    int revision() const;              ///< Returns the number after REVISION, or 0.

    /// Returns whether it has READ or MEMBER.
    bool isReadable() const { return hasFlag(miniqt::table::Readable); }
    /// Returns whether it has WRITE, or MEMBER without CONSTANT.
    bool isWritable() const { return hasFlag(miniqt::table::Writable); }
    /// Returns whether it has RESET.
    bool isResettable() const { return hasFlag(miniqt::table::Resettable); }
    /// Returns whether it has CONSTANT.
    bool isConstant() const { return hasFlag(miniqt::table::Constant); }
    /// Returns whether it has FINAL.
    bool isFinal() const { return hasFlag(miniqt::table::Final); }
    /// Returns whether it has REQUIRED.
    bool isRequired() const { return hasFlag(miniqt::table::Required); }
    /// Returns whether the setter of `name` is called `setName`.
    bool hasStdCppSet() const { return hasFlag(miniqt::table::StdCppSet); }

    /// Returns what DESIGNABLE says; true by default. If that is a function, it is called on
    /// @p object, and counts as true without one.
    bool isDesignable(const QObject *object = nullptr) const;
    /// The same for SCRIPTABLE; true by default.
    bool isScriptable(const QObject *object = nullptr) const;
    /// The same for STORED; true by default.
    bool isStored(const QObject *object = nullptr) const;
    /// The same for EDITABLE; false by default.
    bool isEditable(const QObject *object = nullptr) const;
    /// The same for USER; false by default.
    bool isUser(const QObject *object = nullptr) const;

    /// Returns whether the type is an enum or flags in the tables.
    bool isEnumType() const { return enumerator().isValid(); }
    /// Returns whether it is flags.
    bool isFlagType() const { return enumerator().isFlag(); }
    QMetaEnum enumerator() const; ///< Returns that enum, or an invalid one.

    /// Returns whether it has NOTIFY.
    bool hasNotifySignal() const { return hasFlag(miniqt::table::Notify); }
    QMetaMethod notifySignal() const; ///< Returns that signal, or an invalid method.
    int notifySignalIndex() const;    ///< Returns the signal's absolute method index, or -1.

    /// Returns the value in @p object, or an invalid variant. An enum comes as an `int` until its
    /// type has been registered. Without READ or MEMBER, the value is a default one.
    QVariant read(const QObject *object) const;
    /// Converts @p value to the property's type and stores it in @p object; returns whether it
    /// could. An enum also takes its keys as a string. An invalid @p value resets the property or,
    /// without RESET, stores a default-constructed value.
    bool write(QObject *object, const QVariant &value) const;
    /// Calls the RESET function on @p object; returns whether there is one.
    bool reset(QObject *object) const;

    /// Like read(), for a Q_GADGET. @p gadget must point at the declaring class.
    QVariant readOnGadget(const void *gadget) const;
    /// Like write(), for a Q_GADGET.
    bool writeOnGadget(void *gadget, const QVariant &value) const;
    /// Like reset(), for a Q_GADGET.
    bool resetOnGadget(void *gadget) const;

private:
    friend struct QMetaObjectPrivate;
    QMetaProperty(const QMetaObject *metaObject, const uint *row)
        : m_metaObject(metaObject), m_row(row) {}

    bool hasFlag(uint flag) const { return m_row && (m_row[miniqt::table::PropertyFlags] & flag); }
    bool query(uint flag, QMetaObject::Call call, const QObject *object) const;
    int declaredType() const;
    void metacall(const QObject *object, QMetaObject::Call call, void *value) const;
    QVariant readEnumAsInt(const QObject *object) const;
    bool writeEnum(QObject *object, QVariant value) const;

    const QMetaObject *m_metaObject = nullptr;
    const uint *m_row = nullptr;
};
