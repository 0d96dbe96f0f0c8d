// The generator gives every class a static_metacall, so only a table made by hand lacks one.
#include <QMetaMethod>
#include <QObject>

#include <gtest/gtest.h>

namespace {

TEST(Resolve, StepsOverAClassWhoseStaticMetacallIsNull) {
    QMetaObject bare{};
    bare.d = QObject::staticMetaObject.d;
    bare.d.superdata = &QObject::staticMetaObject;
    bare.d.static_metacall = nullptr;

    auto signal = &QObject::destroyed;
    const QtPrivate::SignalPointer pointer{&bare, reinterpret_cast<void **>(&signal)};
    EXPECT_EQ(pointer.resolve().enclosingMetaObject(), &QObject::staticMetaObject);
}

} // namespace
