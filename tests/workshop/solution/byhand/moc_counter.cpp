#include "counter.h"

static const char *const qt_meta_stringdata_Counter[] = {
    "Counter", "void", "int", "valueChanged", "setValue", "reset", "between"};

static const uint qt_meta_data_Counter[] = {
    0,              // className
    4, 4,           // methods
    1,              // signalCount
    3, 1, 20, 0x04, // valueChanged: name, argc, parameters, flags
    4, 1, 20, 0x08, // setValue
    5, 0, 20, 0x08, // reset
    6, 2, 22, 0x00, // between
    1, 2,           // at 20: void, int
    2, 2, 2,        // at 22: int, int, int
};

const QMetaObject Counter::staticMetaObject = {{&QObject::staticMetaObject,
                                                qt_meta_stringdata_Counter, qt_meta_data_Counter,
                                                qt_static_metacall}};

const QMetaObject *Counter::metaObject() const {
    return &staticMetaObject;
}

void Counter::qt_static_metacall(QObject *object, QMetaObject::Call, int id, void **argv) {
    auto *self = static_cast<Counter *>(object);
    const auto intAt = [argv](int index) -> int & { return *static_cast<int *>(argv[index]); };
    if (id == 0)
        self->valueChanged(intAt(1));
    if (id == 1)
        self->setValue(intAt(1));
    if (id == 2)
        self->reset();
    if (id == 3) {
        const int result = self->between(intAt(1), intAt(2));
        if (argv[0])
            intAt(0) = result;
    }
}

void Counter::valueChanged(int) {}

static const char *const qt_meta_stringdata_Countdown[] = {"Countdown", "void",  "QString",
                                                           "finished",  "reset", "say"};

static const uint qt_meta_data_Countdown[] = {
    0,              // className
    3, 4,           // methods
    1,              // signalCount
    3, 0, 16, 0x04, // finished: name, argc, parameters, flags
    4, 0, 16, 0x08, // reset
    5, 1, 17, 0x08, // say
    1,              // at 16: void
    2, 2,           // at 17: QString, QString
};

const QMetaObject Countdown::staticMetaObject = {{&Counter::staticMetaObject,
                                                  qt_meta_stringdata_Countdown,
                                                  qt_meta_data_Countdown, qt_static_metacall}};

const QMetaObject *Countdown::metaObject() const {
    return &staticMetaObject;
}

void Countdown::qt_static_metacall(QObject *object, QMetaObject::Call, int id, void **argv) {
    auto *self = static_cast<Countdown *>(object);
    if (id == 0)
        self->finished();
    if (id == 1)
        self->reset();
    if (id == 2) {
        const QString result = self->say(*static_cast<QString *>(argv[1]));
        if (argv[0])
            *static_cast<QString *>(argv[0]) = result;
    }
}

void Countdown::finished() {}
