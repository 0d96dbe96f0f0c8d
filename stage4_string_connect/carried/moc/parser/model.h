// Copied from stage3_moc_tables/moc/parser/model.h by ./course sync. Edit it there.
/// @file
/// What the parser finds out about a class. The table builder and the emitter work from this
/// alone, and never see a token.
#pragma once

#include "meta/tableformat.h"
#include "source/source.h"

#include <string>
#include <vector>

namespace moc {

/// A type in the spellings that the output needs. The examples are for `const QString &`.
struct Type {
    std::string declared;   ///< `const QString &`, to repeat a declaration.
    std::string referred;   ///< `const QString`, to point at an argument.
    std::string value;      ///< `QString`, to hold a copy.
    std::string normalized; ///< `QString`, for the tables.
};

/// One parameter of a method.
struct Parameter {
    Type type;        ///< Its type.
    std::string name; ///< May be empty.
    std::string
        afterName; ///< What a declaration has behind the name: `)(int)` in `void (*f)(int)`.
    bool hasDefault = false; ///< Whether a caller may leave it out.
};

//! [method-model]
/// A signal, slot, invokable method or constructor.
struct Method {
    std::string name;                  ///< Without class or parameters.
    Type result;                       ///< Empty for a constructor.
    std::vector<Parameter> parameters; ///< Without a closing QPrivateSignal.
    std::string tag;                   ///< Unknown words before the result type.
    std::string qualifiers;            ///< Such as ` const noexcept`.
    std::string privateObject;         ///< For Q_PRIVATE_SLOT, the expression to call it on.
    unsigned flags = 0;                ///< miniqt::table::MethodFlag values.
    unsigned revision = 0;             ///< From Q_REVISION.
    bool isInvokable = false;          ///< Whether Q_INVOKABLE or Q_SCRIPTABLE marks it.
    bool isPrivateSignal = false;      ///< Whether it ends in a QPrivateSignal parameter.
    bool isPureVirtual = false;        ///< Whether it ends in `= 0`.
    Location where;                    ///< Its name in the header.

    /// MethodSignal, MethodSlot, MethodMethod or MethodConstructor.
    unsigned kind() const { return flags & miniqt::table::MethodTypeMask; }
    /// Whether the entry stands for a call that leaves out default arguments.
    bool isClone() const { return (flags & miniqt::table::MethodCloned) != 0; }
    /// Whether a call yields a value.
    bool hasResult() const { return result.normalized != "void"; }
    /// Returns the normalised signature, such as `setValue(int)`.
    std::string signature() const;
};
//! [method-model]

/// A Q_PROPERTY. Each string holds what follows the keyword of its name, or is empty.
struct Property {
    std::string name;                ///< Its name.
    Type type;                       ///< Its type.
    std::string read;                ///< The getter.
    std::string write;               ///< The setter.
    std::string member;              ///< The data member that stands in for either.
    std::string reset;               ///< The function that restores the default.
    std::string notify;              ///< The signal that announces a change.
    std::string designable = "true"; ///< `true`, `false` or an expression, as are the next four.
    std::string scriptable = "true"; ///< See #designable.
    std::string stored = "true";     ///< See #designable.
    std::string editable;            ///< See #designable.
    std::string user = "false";      ///< See #designable.
    std::string privateObject;       ///< For Q_PRIVATE_PROPERTY, the expression that has it.
    unsigned flags = 0;              ///< The PropertyFlag values of CONSTANT, FINAL and REQUIRED.
    unsigned revision = 0;           ///< From REVISION.
    int notifyIndex = -1;            ///< #notify among the class's own signals, or -1.
    Location where;                  ///< Its name in the header.
    Location notifyWhere;            ///< The name behind NOTIFY.

    /// Whether it has READ or MEMBER.
    bool isReadable() const { return !read.empty() || !member.empty(); }
    /// Whether it has WRITE, or MEMBER without CONSTANT.
    bool isWritable() const {
        return !write.empty() || (!member.empty() && (flags & miniqt::table::Constant) == 0);
    }
    /// Whether it has RESET.
    bool isResettable() const { return !reset.empty(); }
    /// Whether it has NOTIFY, which counts only if there is a value to read.
    bool notifies() const { return !notify.empty() && isReadable(); }
};

/// An enum named in Q_ENUM or Q_FLAG.
struct Enum {
    std::string name;              ///< The name it was registered by.
    std::string cppName;           ///< The enum's own name, which differs for Q_DECLARE_FLAGS.
    std::vector<std::string> keys; ///< Their values are left to the compiler.
    unsigned flags = 0;            ///< miniqt::table::EnumFlag values.
};

/// A Q_CLASSINFO.
struct ClassInfo {
    std::string key;   ///< The bytes of the first literal.
    std::string value; ///< The bytes of the second.
};

/// One entry in a list of base classes.
struct Base {
    std::string name;       ///< As written.
    bool isPrivate = false; ///< Whether it is hidden from casts.
};

//! [class-model]
/// A class or namespace that gets a meta-object.
struct Class {
    /// The macro that marks it.
    enum Kind {
        Unmarked,  ///< None.
        Object,    ///< Q_OBJECT.
        Gadget,    ///< Q_GADGET.
        Namespace, ///< Q_NAMESPACE.
    };

    Kind kind = Unmarked;                    ///< How it is marked.
    std::string name;                        ///< With its scopes: `Ui::Button`.
    std::vector<Base> bases;                 ///< The first is the super class.
    std::vector<std::string> interfaces;     ///< From Q_INTERFACES.
    std::vector<ClassInfo> classInfos;       ///< In order of declaration.
    std::vector<Method> methods;             ///< Signals, then slots, then invokable methods.
    size_t signalCount = 0;                  ///< How many of #methods are signals.
    std::vector<Method> constructors;        ///< Those marked Q_INVOKABLE.
    std::vector<Property> properties;        ///< In order of declaration.
    std::vector<Enum> enums;                 ///< In order of definition.
    std::vector<std::string> relatedClasses; ///< Others whose enums its properties use.
};
//! [class-model]

} // namespace moc
