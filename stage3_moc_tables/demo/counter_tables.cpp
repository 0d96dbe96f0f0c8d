// The part of Counter that the generator would write, written by hand. Keep
// src/meta/tableformat.h open beside it.

#include "counter.h"

#include "meta/tableformat.h"

#include <QMetaType>

#include <cstring>

using namespace miniqt::table;

//! [hand-written-strings]
// Every name appears once. The table below refers to them by position.
static const char *const qt_meta_stringdata_Counter[] = {
    "Counter",      // 0
    "valueChanged", // 1
    "",             // 2: the tag of a method that has none
    "newValue",     // 3
    "setValue",     // 4
    "value",        // 5: both a parameter and the property
    "add",          // 6
    "step",         // 7
};
//! [hand-written-strings]

// clang-format off
//! [hand-written-table]
static const uint qt_meta_data_Counter[] = {
    // 0: the header
    Revision,
    0,     // the class's name is string 0
    0, 0,  // no class info
    3, 14, // three methods, from position 14
    1, 38, // one property, at position 38
    0, 0,  // no enums
    0, 0,  // no constructors
    0,     // no flags
    1,     // the first method is a signal

    // 14: the methods. Name, number of parameters, position of the parameters, tag, flags.
    1, 1, 29, 2, AccessPublic | MethodSignal, // valueChanged
    4, 1, 32, 2, AccessPublic | MethodSlot,   // setValue
    6, 1, 35, 2, AccessPublic | MethodMethod, // add

    // 29: their parameters. Return type, then the types, then the names.
    QMetaType::Void, QMetaType::Int, 3, // void (int newValue)
    QMetaType::Void, QMetaType::Int, 5, // void (int value)
    QMetaType::Int,  QMetaType::Int, 7, // int (int step)

    // 38: the property. Name, type, flags; those on the second line are the defaults.
    5, QMetaType::Int, Readable | Writable | StdCppSet | Notify
                       | Designable | Scriptable | Stored | ResolveEditable,

    0, // 41: its notify signal is method 0
    0, // 42: the end
};
//! [hand-written-table]
// clang-format on

//! [hand-written-static-metacall]
// Here numbers become code. Nothing checks the casts: the caller has read the table, and promises
// that argv points at values of the types listed there.
void Counter::qt_static_metacall(QObject *object, QMetaObject::Call call, int index, void **argv) {
    auto *self = static_cast<Counter *>(object);
    const auto intAt = [argv](int position) -> int & {
        return *static_cast<int *>(argv[position]);
    };

    if (call == QMetaObject::InvokeMetaMethod && index == 0) {
        self->valueChanged(intAt(1));
    } else if (call == QMetaObject::InvokeMetaMethod && index == 1) {
        self->setValue(intAt(1));
    } else if (call == QMetaObject::InvokeMetaMethod && index == 2) {
        const int result = self->add(intAt(1));
        if (argv[0]) // The caller may not want it.
            intAt(0) = result;
    } else if (call == QMetaObject::ReadProperty && index == 0) {
        intAt(0) = self->value();
    } else if (call == QMetaObject::WriteProperty && index == 0) {
        self->setValue(intAt(0));
    }
}
//! [hand-written-static-metacall]

//! [hand-written-meta-object]
const QMetaObject Counter::staticMetaObject = {{
    &QObject::staticMetaObject, qt_meta_stringdata_Counter, qt_meta_data_Counter,
    qt_static_metacall,
    nullptr, // No property uses an enum of another class.
}};

const QMetaObject *Counter::metaObject() const {
    return &staticMetaObject;
}

void *Counter::qt_metacast(const char *className) {
    if (className && std::strcmp(className, qt_meta_stringdata_Counter[0]) == 0)
        return this;
    return QObject::qt_metacast(className);
}
//! [hand-written-meta-object]

//! [hand-written-metacall]
// The index arrives absolute. The bases go first, and each subtracts the number of members that it
// has: what is left is relative to this class, or negative if a base has dealt with the call.
int Counter::qt_metacall(QMetaObject::Call call, int index, void **argv) {
    index = QObject::qt_metacall(call, index, argv);
    if (index < 0)
        return index;
    const bool isAboutMethod = call == QMetaObject::InvokeMetaMethod
                               || call == QMetaObject::RegisterMethodArgumentMetaType;
    const int ownCount = isAboutMethod ? 3 : 1;
    if (index < ownCount)
        qt_static_metacall(this, call, index, argv);
    return index - ownCount;
}
//! [hand-written-metacall]

// A signal is an ordinary function. It is empty because nothing can listen to it yet.
void Counter::valueChanged(int) {}
