// The layout of a class's table of integers: what moc writes, and the library reads.
#pragma once

#include <QtGlobal>

/// The first numbers in a class's table. Qt has fourteen: these are among them, in this order.
/// A name is an index into the strings, and a `...Data` is a position in the table itself.
struct QMetaObjectPrivate {
    uint className;
    uint methodCount, methodData;
    uint propertyCount, propertyData;
    uint signalCount; ///< The signals are the first of the class's methods.
};

/// `parameters` leads to the return type, and the parameters' types follow that. Qt 5 has no struct
/// for a row, and adds an offset to the row's position.
struct QMethodRow {
    /// A clone is the row before it, less the last argument, which has a default value.
    enum Flags { MethodSignal = 0x04, MethodSlot = 0x08, MethodTypeMask = 0x0c, Cloned = 0x20 };

    uint name, argc, parameters, flags;
};

struct QPropertyRow {
    enum Flags { Writable = 0x02 };

    uint name, type, flags;
};
