// Copied from stage3_moc_tables/src/meta/tableformat.h by ./course sync. Edit it there.
/// @file
/// The layout of `qt_meta_data_Class`, the array of integers that describes one class. The
/// generator writes it and the library reads it, so both include this file.
///
/// The array opens with a Header, which says where each section starts and how many rows it has.
/// Text is stored as an index into a second array, `qt_meta_stringdata_Class`. The sections:
///
///     header
///     class info      key, value
///     methods         signals, then slots, then Q_INVOKABLE methods
///     revisions       one per method, if any method has one
///     parameters      per method, then per constructor: return type, types..., names...
///     properties
///     notify signals  one per property, if any property has one
///     revisions       one per property, if any property has one
///     enums
///     enum keys       key, value
///     constructors    laid out like methods
///     0
#pragma once

/// The table format of revision 8, the one that Qt 5.15 uses.
namespace miniqt::table {

constexpr int Revision = 8; ///< The first integer of every table.

constexpr int HeaderSize = 14;   ///< Integers in the Header.
constexpr int ClassInfoSize = 2; ///< Integers in a class info row: key, value.
constexpr int MethodSize = 5;    ///< Integers in a method or constructor row; see MethodColumn.
constexpr int PropertySize = 3;  ///< Integers in a property row; see PropertyColumn.
constexpr int EnumSize = 5;      ///< Integers in an enum row; see EnumColumn.
constexpr int EnumKeySize = 2;   ///< Integers in an enum key row: key, value.

//! [table-header]
/// The start of the table. Each `...Data` member is the position of a section, or 0 if it is empty.
struct Header {
    int revision;         ///< Always Revision.
    int className;        ///< A string index.
    int classInfoCount;   ///< Rows of class info.
    int classInfoData;    ///< Where they start.
    int methodCount;      ///< Rows of signals, slots and invokable methods.
    int methodData;       ///< Where they start.
    int propertyCount;    ///< Rows of properties.
    int propertyData;     ///< Where they start.
    int enumeratorCount;  ///< Rows of enums.
    int enumeratorData;   ///< Where they start.
    int constructorCount; ///< Rows of constructors.
    int constructorData;  ///< Where they start.
    int flags;            ///< ClassFlag values.
    int signalCount;      ///< How many of the methods are signals. They come first.
};
//! [table-header]
static_assert(sizeof(Header) == HeaderSize * sizeof(unsigned));

/// The values of Header::flags.
enum ClassFlag : unsigned {
    PropertyAccessInStaticMetaCall = 0x04, ///< A gadget or namespace: it has no `qt_metacall()`.
};

/// A type is either a QMetaType id or, with this bit set, the string index of its name.
constexpr unsigned IsUnresolvedType = 0x80000000;

/// A notify signal is either the index of one of the class's own methods or, with these bits set,
/// the string index of a name to look for in the base classes.
constexpr unsigned IsUnresolvedSignal = 0x70000000;

//! [method-row]
/// The columns of a method or constructor row.
enum MethodColumn {
    MethodName,       ///< A string index.
    MethodArgc,       ///< The number of parameters.
    MethodParameters, ///< The position of the return type, parameter types and parameter names.
    MethodTag,        ///< A string index.
    MethodFlags,      ///< MethodFlag values.
};

/// The values of the MethodFlags column.
enum MethodFlag : unsigned {
    AccessPrivate = 0x00,       ///< Declared private.
    AccessProtected = 0x01,     ///< Declared protected.
    AccessPublic = 0x02,        ///< Declared public.
    AccessMask = 0x03,          ///< Selects one of the three above.
    MethodMethod = 0x00,        ///< Marked Q_INVOKABLE.
    MethodSignal = 0x04,        ///< A signal.
    MethodSlot = 0x08,          ///< A slot.
    MethodConstructor = 0x0c,   ///< A constructor.
    MethodTypeMask = 0x0c,      ///< Selects one of the four above.
    MethodCompatibility = 0x10, ///< Kept only for old code.
    MethodCloned = 0x20,        ///< The row above, less one default argument.
    MethodScriptable = 0x40,    ///< Marked Q_SCRIPTABLE.
    MethodRevisioned = 0x80,    ///< Marked Q_REVISION.
};
//! [method-row]

/// The columns of a property row.
enum PropertyColumn {
    PropertyName,  ///< A string index.
    PropertyType,  ///< A type; see IsUnresolvedType.
    PropertyFlags, ///< PropertyFlag values.
};

/// The values of the PropertyFlags column.
enum PropertyFlag : unsigned {
    Readable = 0x00000001,          ///< Has READ or MEMBER.
    Writable = 0x00000002,          ///< Has WRITE, or MEMBER without CONSTANT.
    Resettable = 0x00000004,        ///< Has RESET.
    EnumOrFlag = 0x00000008,        ///< The type is not built in, so it may be an enum.
    StdCppSet = 0x00000100,         ///< The setter of `name` is called `setName`.
    Constant = 0x00000400,          ///< Has CONSTANT.
    Final = 0x00000800,             ///< Has FINAL.
    Designable = 0x00001000,        ///< DESIGNABLE is not `false`.
    ResolveDesignable = 0x00002000, ///< Unused by the library; kept for the format.
    Scriptable = 0x00004000,        ///< SCRIPTABLE is not `false`.
    ResolveScriptable = 0x00008000, ///< Unused by the library; kept for the format.
    Stored = 0x00010000,            ///< STORED is not `false`.
    ResolveStored = 0x00020000,     ///< Unused by the library; kept for the format.
    Editable = 0x00040000,          ///< EDITABLE is given and not `false`.
    ResolveEditable = 0x00080000,   ///< EDITABLE is not given.
    User = 0x00100000,              ///< USER is given and not `false`.
    ResolveUser = 0x00200000,       ///< Unused by the library; kept for the format.
    Notify = 0x00400000,            ///< Has NOTIFY.
    Revisioned = 0x00800000,        ///< Has REVISION.
    Required = 0x01000000,          ///< Has REQUIRED.
};

/// The columns of an enum row.
enum EnumColumn {
    EnumName,     ///< A string index: the name in Q_ENUM() or Q_FLAG().
    EnumAlias,    ///< A string index: the name of the C++ enum, which differs for flags.
    EnumFlags,    ///< EnumFlag values.
    EnumKeyCount, ///< The number of keys.
    EnumKeyData,  ///< Where the keys start.
};

/// The values of the EnumFlags column.
enum EnumFlag : unsigned {
    EnumIsFlag = 0x1,   ///< Declared with Q_FLAG().
    EnumIsScoped = 0x2, ///< An `enum class`.
};

} // namespace miniqt::table
