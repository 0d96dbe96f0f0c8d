// The code generated for the headers in this folder compiles without a warning, and works.

#include "headers/macros.h"
#include "headers/methods.h"
#include "headers/properties.h"
#include "meta/normalize.h"
#include "support/printers.h"
#include "unusual.h"

#include <QtCore/QMetaObject>
#include <QtCore/QVariant>

#include <gtest/gtest.h>

namespace {

// Calls a method that returns an int the way the library does: by number, with untyped pointers.
int call(QObject &object, const char *signature, void *first = nullptr, void *second = nullptr) {
    int result = -1;
    void *argv[] = {&result, first, second};
    const int index =
        object.metaObject()->indexOfMethod(QMetaObject::normalizedSignature(signature).constData());
    EXPECT_GE(index, 0) << signature;
    object.qt_metacall(QMetaObject::InvokeMetaMethod, index, argv);
    return result;
}

TEST(GeneratedCode, PassesFunctionPointersArraysAndRvalues) {
    Unusual object;
    int (*twice)(int) = [](int x) { return 2 * x; };
    int value = 21;
    EXPECT_EQ(call(object, "apply(int (*)(int), int)", &twice, &value), 42);

    const int values[] = {1, 2};
    const int *decayed = values;
    EXPECT_EQ(call(object, "second(const int[2])", &decayed), 2);

    auto owner = std::make_unique<int>(7);
    EXPECT_EQ(call(object, "consume(std::unique_ptr<int> &&)", &owner), 7);
    EXPECT_EQ(owner, nullptr);
}

TEST(GeneratedCode, WritesAMemberWhoseNotifySignalIsPrivate) {
    Unusual object;
    EXPECT_TRUE(object.setProperty("level", 3));
    EXPECT_EQ(call(object, "deduced()"), 3);
}

TEST(GeneratedCode, KeepsTheTextOfClassInfo) {
    const QMetaClassInfo info = Unusual::staticMetaObject.classInfo(0);
    EXPECT_STREQ(info.value(), "two\n\"lines\" ?\?/ 中\\");
}

TEST(GeneratedCode, GivesANestedClassAMetaObjectOfItsOwn) {
    const Unusual::Inner inner;
    EXPECT_STREQ(inner.metaObject()->className(), "Unusual::Inner");
    EXPECT_GE(inner.metaObject()->indexOfSignal("pinged()"), 0);
}

TEST(GeneratedCode, CastsToEveryBaseButAPrivateOne) {
    Methods object;
    EXPECT_EQ(object.qt_metacast("example.Printable"), static_cast<Printable *>(&object));
    EXPECT_NE(object.qt_metacast("Mixin"), nullptr);
    EXPECT_EQ(object.qt_metacast("Hidden"), nullptr);
}

TEST(GeneratedCode, FindsTheEnumOfAPropertyInAnotherClass) {
    Paint::Canvas canvas;
    EXPECT_TRUE(canvas.setProperty("shape", "Fan"));
    EXPECT_EQ(canvas.property("shape").toInt(), Paint::Tools::Brush::Fan);
}

TEST(GeneratedCode, CoversMembersThatMacrosDeclare) {
    Macros object;
    EXPECT_TRUE(object.setProperty("label", "text"));
    EXPECT_EQ(object.property("label").toString(), QString("text"));
}

TEST(Normalisation, CopiesWhatNestsTooDeeplyInsteadOfRecursing) {
    std::string type;
    for (int i = 0; i < 50'000; ++i)
        type += "L<";
    type += "unsigned int" + std::string(50'000, '>');
    EXPECT_NE(miniqt::normalizeType(type).find("<unsigned int>>"), std::string::npos);
}

} // namespace
