// Copied from stage3_moc_tables/src/types/qmetatype.h by ./course sync. Edit it there.
/// @file
/// Run-time type ids: how code that was compiled without a type can still copy and destroy it.
///
/// A meta-object's tables name types by id or by text, and pass values as `void *`. That is enough
/// to make a call. To keep a value, in a QVariant say, the id must lead to the type's functions.
/// Include as: <QMetaType>
/// Also found as: "support/qmetatype.h"
#pragma once

#include "support/qhashfunctions.h"
#include "support/qscopedpointer.h"
#include "support/qstringlist.h"
#include "support/qtypefunctions.h"
#include "types/qbuiltintypes.h"
#include "types/qtypeoperations.h"

template <typename T>
constexpr int qMetaTypeId();

/// Makes, copies and destroys values of a type that is known only by its id.
class QMetaType {
public:
    /// The ids of the built-in types, which types/qbuiltintypes.h lists.
    enum Type : int {
        UnknownType = 0, ///< No type.
                         /// @cond
#define MINIQT_ENUMERATOR(Enumerator, id, name) Enumerator = id,
        MINIQT_FOR_EACH_BUILTIN_TYPE(MINIQT_ENUMERATOR)
            MINIQT_FOR_EACH_RUNTIME_ONLY_TYPE(MINIQT_ENUMERATOR)
#undef MINIQT_ENUMERATOR
        /// @endcond
        QReal = Double, ///< The id of qreal.
        /// @cond
        FirstCoreType = Bool,
        LastCoreType = QCborMap,
        FirstGuiType = QFont,
        LastGuiType = QColorSpace,
        FirstWidgetsType = QSizePolicy,
        LastWidgetsType = QSizePolicy,
        HighestInternalId = QSizePolicy,
        /// @endcond
        User = 1024 ///< The first id that registration hands out.
    };

    /// What kind of type an id stands for.
    enum TypeFlag {
        NeedsConstruction = 0x1, ///< Not a trivial type.
        NeedsDestruction = 0x2,  ///< The same.
        MovableType = 0x4,       ///< Copying its bytes copies it.
        PointerToQObject = 0x8,  ///< A pointer to QObject or a subclass.
        IsEnumeration = 0x10,    ///< An enum.
        IsGadget = 0x200,        ///< A class with Q_GADGET.
        PointerToGadget = 0x400  ///< A pointer to such a class.
    };
    /// A combination of TypeFlag values.
    using TypeFlags = QFlags<TypeFlag>;

    /// Returns the id of the type called @p name, however it is spelled, or UnknownType.
    static int type(const char *name);
    /// Returns the name of @p type, which lives as long as the program, or null.
    static const char *typeName(int type);
    /// Whether @p type is built in or was registered.
    static bool isRegistered(int type) {
        return typeName(type) != nullptr;
    }
    /// Returns the size of a value of @p type, or 0.
    static int sizeOf(int type);
    /// Returns what kind of type @p type is.
    static TypeFlags typeFlags(int type);
    /// Returns the meta-object of a gadget, of what a pointer points to or of an enum's class.
    static const QMetaObject *metaObjectForType(int type);

    /// Returns a new copy of @p copy, or a default value if that is null; null for an unknown type.
    static void *create(int type, const void *copy = nullptr);
    /// Deletes a @p value that create() made.
    static void destroy(int type, void *value);
    /// Like create(), in memory that the caller supplies at @p where.
    static void *construct(int type, void *where, const void *copy);
    /// Destroys a @p value that construct() made, and leaves its memory to the caller.
    static void destruct(int type, void *value);

    /// Stands for @p type, if that is registered.
    explicit QMetaType(int type = UnknownType) : m_id(isRegistered(type) ? type : UnknownType) {}
    /// Stands for @p T.
    template <typename T>
    static QMetaType fromType();

    int id() const {
        return m_id;
    } ///< The id, or UnknownType.
    bool isValid() const {
        return m_id != UnknownType;
    } ///< Whether it stands for a type.
    ::QByteArray name() const {
        return typeName(m_id);
    } ///< The type's name.
    int sizeOf() const {
        return sizeOf(m_id);
    } ///< The size of a value.
    TypeFlags flags() const {
        return typeFlags(m_id);
    } ///< What kind of type it is.
    const QMetaObject *metaObject() const {
        return metaObjectForType(m_id);
    } ///< Or null.

private:
    int m_id;

// Converters, comparators and other functions that a program adds to its types:
#include "support/qmetatype_functions.inc"
};

Q_DECLARE_OPERATORS_FOR_FLAGS(QMetaType::TypeFlags)

/// Says whether Q_DECLARE_METATYPE() was used on @p T. That macro specialises it.
template <typename T>
struct QMetaTypeId {
    static constexpr bool Defined = false; ///< It was not.
};

namespace QtPrivate {

// clang-format off
/// Calls `X(Enumerator, Type)` for each built-in type that MiniQt has.
#define MINIQT_FOR_EACH_IMPLEMENTED_TYPE(X) \
    X(Bool, bool)                           \
    X(Int, int)                             \
    X(UInt, uint)                           \
    X(LongLong, qlonglong)                  \
    X(ULongLong, qulonglong)                \
    X(Double, double)                       \
    X(Long, long)                           \
    X(Short, short)                         \
    X(Char, char)                           \
    X(ULong, ulong)                         \
    X(UShort, ushort)                       \
    X(UChar, uchar)                         \
    X(Float, float)                         \
    X(SChar, signed char)                   \
    X(VoidStar, void *)                     \
    X(Nullptr, std::nullptr_t)              \
    X(QObjectStar, QObject *)               \
    X(QChar, QChar)                         \
    X(QString, QString)                     \
    X(QStringList, QStringList)             \
    X(QByteArray, QByteArray)               \
    X(QByteArrayList, QByteArrayList)       \
    X(QVariant, QVariant)                   \
    X(QVariantList, QVariantList)           \
    X(QVariantMap, QVariantMap)             \
    X(QVariantHash, QVariantHash)
// clang-format on

/// The fixed id of @p T, or UnknownType.
template <typename T>
inline constexpr int builtinTypeId = QMetaType::UnknownType;

/// @cond
#define MINIQT_BUILTIN_ID(Enumerator, Type) \
    template <>                             \
    inline constexpr int builtinTypeId<Type> = QMetaType::Enumerator;
MINIQT_FOR_EACH_IMPLEMENTED_TYPE(MINIQT_BUILTIN_ID)
MINIQT_BUILTIN_ID(Void, void)
#undef MINIQT_BUILTIN_ID
/// @endcond

/// Returns the functions of @p type, or null. Takes constant time.
const TypeOperations *operationsOfType(int type);
/// Like QMetaType::type(), for a @p name that is normalised already.
int idOfExactName(std::string_view name);
/// Whether @p name is a spelling of a built-in type.
bool isBuiltinTypeName(const char *name);
/// Returns the id for @p name, which is a new one unless the name is known already.
int registerType(const char *name, const TypeOperations &operations);
/// Makes @p name another name of @p type. Returns the id that the name then has.
int registerTypedef(const char *name, int type);
/// Registers a type called after its meta-object's class, then @p separator, then @p suffix.
int registerClassType(const TypeOperations &operations, const char *separator = "",
                      const char *suffix = "");
/// Registers the QList, also known as the QVector, of @p elementType.
int registerListType(int elementType, const TypeOperations &operations);
/// Registers the instance of the template called @p name for the types @p arguments.
int registerTemplateType(const char *name, std::initializer_list<int> arguments,
                         const TypeOperations &operations);

/// Whether qMetaTypeId() can be used on @p T.
template <typename T>
constexpr bool hasMetaType() {
    if constexpr (builtinTypeId<T> != QMetaType::UnknownType || QMetaTypeId<T>::Defined)
        return true;
    else if constexpr (isList<T>)
        return hasMetaType<typename T::value_type>();
    else if constexpr (isGadget<T>)
        return std::is_default_constructible_v<T> && std::is_copy_constructible_v<T>;
    else
        return isObjectPointer<T> || isGadgetPointer<T> || isMetaEnum<T>;
}

template <typename T>
int metaTypeIdOf();

/// Lets a QVariant look inside the @p Container whose id is @p type, and returns that id.
template <typename Container, typename... Arguments>
int withItemsKnown(int type);

/// Registers a type that needs no Q_DECLARE_METATYPE(), since its name can be worked out.
template <typename T>
int registerAutomatically() {
    if constexpr (isList<T>)
        return withItemsKnown<T, typename T::value_type>(
            registerListType(metaTypeIdOf<typename T::value_type>(), operationsOf<T>));
    else if constexpr (isMetaEnum<T>)
        return registerClassType(operationsOf<T>, "::", qt_getEnumName(T()));
    else
        return registerClassType(operationsOf<T>, std::is_pointer_v<T> ? "*" : "");
}

/// Returns the id of @p T, and registers it the first time.
template <typename T>
int metaTypeIdOf() {
    if constexpr (builtinTypeId<T> != QMetaType::UnknownType) {
        return builtinTypeId<T>;
    } else if constexpr (QMetaTypeId<T>::Defined) {
        return QMetaTypeId<T>::qt_metatype_id();
    } else {
        static const int id = registerAutomatically<T>();
        return id;
    }
}

/// Returns the id of @p T, or -1 if it cannot have one. Generated code calls it for any type.
/// It is static because the answer depends on what the calling file has seen of @p T: were it
/// shared, the linker could pick the copy from a file that saw only a forward declaration.
template <typename T>
static int registerIfDeclared() {
    using Plain = std::remove_cv_t<std::remove_reference_t<T>>;
    if constexpr (hasMetaType<Plain>())
        return metaTypeIdOf<Plain>();
    else
        return -1;
}

} // namespace QtPrivate

// The ids of QMap, std::vector and the other containers:
#include "support/qmetatype_containers.inc"

/// Returns the id of @p T, and registers it the first time.
template <typename T>
constexpr int qMetaTypeId() {
    using Plain = std::remove_cv_t<std::remove_reference_t<T>>;
    static_assert(QtPrivate::hasMetaType<Plain>(),
                  "Type is not registered: write Q_DECLARE_METATYPE(Type) after its definition, "
                  "outside any namespace.");
    if constexpr (QtPrivate::builtinTypeId<Plain> != QMetaType::UnknownType)
        return QtPrivate::builtinTypeId<Plain>;
    else
        return QtPrivate::registerIfDeclared<Plain>();
}

/// The same as qMetaTypeId(), for when the point is that @p T can afterwards be found by name.
template <typename T>
int qRegisterMetaType() {
    return qMetaTypeId<T>();
}

/// Lets @p T be found as @p name. If it has an id of its own, @p name becomes another name for it.
template <typename T>
int qRegisterMetaType(const char *name) {
    if constexpr (QtPrivate::hasMetaType<T>())
        return QtPrivate::registerTypedef(name, qMetaTypeId<T>());
    else
        return QtPrivate::registerType(name, QtPrivate::operationsOf<T>);
}

/// The same, for a @p name that is normalised already.
template <typename T>
int qRegisterNormalizedMetaType(const QByteArray &name) {
    return qRegisterMetaType<T>(name.constData());
}

/// Nothing: a pointer to a class that is only declared needs no help.
#define Q_DECLARE_OPAQUE_POINTER(Pointer)

template <typename T>
QMetaType QMetaType::fromType() {
    return QMetaType(qMetaTypeId<T>());
}

//! [declare-metatype]
/// Lets qMetaTypeId() and QVariant be used on a type. Write it outside any namespace.
///
/// The type is registered on first use. One named like a built-in type, such as a QPoint of your
/// own, is registered at start-up: tables hold its id, so no first use would ever come.
#define Q_DECLARE_METATYPE(...)                                                              \
    template <>                                                                              \
    struct QMetaTypeId<__VA_ARGS__> {                                                        \
        static constexpr bool Defined = true;                                                \
        static int qt_metatype_id() {                                                        \
            static const int id =                                                            \
                QtPrivate::registerType(#__VA_ARGS__, QtPrivate::operationsOf<__VA_ARGS__>); \
            return id;                                                                       \
        }                                                                                    \
        static inline const int idAtStartUp =                                                \
            QtPrivate::isBuiltinTypeName(#__VA_ARGS__) ? qt_metatype_id() : 0;               \
    };
//! [declare-metatype]
