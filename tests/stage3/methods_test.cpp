// Methods in the tables: finding them, describing them and calling them.

#include "support/messages.h"
#include "support/printers.h"

#include <QtCore/QMetaMethod>
#include <QtCore/QObject>
#include <QtCore/QStringList>

#include <gtest/gtest.h>

#include <memory>
#include <stdexcept>

// The generator has to take this word for a tag, so it must not know that it is a macro.
#ifndef Q_MOC_RUN
#define THREAD_SAFE
#endif

namespace methods {

struct Point {
    int x = 0;
};
struct Declared {};
struct Secret {};
using Position = Point;
template <typename A, typename B>
struct Pair {};

class Base : public QObject {
    Q_OBJECT

public:
    QString last;

    Q_INVOKABLE int twice(int value) const { return 2 * value; }

public slots:
    void take(int value) { last = "int " + QString::number(value); }
    void take(const QString &text) { last = "text " + text; }
    void hidden() { last = "Base"; }
    virtual void overridden() { last = "Base"; }

protected slots:
    void guarded() { last = "guarded"; }

private slots:
    void secret() { last = "secret"; }

signals:
    void changed(int value, const QString &reason = QString());
    void sealed(int value, QPrivateSignal);
};

class Derived : public Base {
    Q_OBJECT

public:
    void overridden() override { last = "Derived"; }
    void unmarked() {}
    Q_SLOT void markedSlot() {}
    Q_SIGNAL void markedSignal();
    Q_SCRIPTABLE void scriptable() {}
    Q_REVISION(3) Q_INVOKABLE void revised() {}
    Q_INVOKABLE THREAD_SAFE void tagged() {}
    Q_INVOKABLE static int answer() { return 42; }

public Q_SLOTS:
    void hidden() { last = "Derived"; }
    int sum(int a, int b = 10, int c = 100) { return a + b + c; }
    QString greet(const QString &name) { return "hello " + name; }
    void increment(int &value) { ++value; }
    double half(qreal value) { return value / 2; }
    methods::Point shift(methods::Point point) { return {point.x + 1}; }
    void spellings(unsigned int, char const *, QObject *const, QList<QList<int>>) {}
    void pair(Pair<int, bool>, int) {}
    void types(methods::Declared, methods::Secret *, methods::Base *) {}
    void fail() { throw std::runtime_error("from the slot"); }
    int ten(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j) {
        return a + 2 * b + 3 * c + 4 * d + 5 * e + 6 * f + 7 * g + 8 * h + 9 * i + 10 * j;
    }

Q_SIGNALS:
    void finished();
};

class Built : public QObject {
    Q_OBJECT

public:
    Q_INVOKABLE explicit Built(int number = 7) : made(QString::number(number)) {}
    Q_INVOKABLE Built(const QString &a, const QString &b) : made(a + b) {}
    explicit Built(bool) {}

    QString made;
};

class BuiltChild : public Built {
    Q_OBJECT
};

class Counter {
    Q_GADGET

public:
    Q_INVOKABLE int add(int step) { return total += step; }

    int total = 0;
};

struct Helper {
    void _q_store(int value) { stored = value; }

    int stored = 0;
};

class WithPrivateSlot : public QObject {
    Q_OBJECT
    Q_PRIVATE_SLOT(helper(), void _q_store(int))

public:
    Helper *helper() { return &m_helper; }

private:
    Helper m_helper;
};

} // namespace methods

Q_DECLARE_METATYPE(methods::Point)
Q_DECLARE_METATYPE(methods::Declared)

namespace methods {

const QMetaObject &base = Base::staticMetaObject;
const QMetaObject &derived = Derived::staticMetaObject;

QMetaMethod find(const char *signature) {
    return derived.method(derived.indexOfMethod(signature));
}

using Lines = std::vector<std::string>;

TEST(Methods, SignalsComeFirstThenSlotsThenInvokables) {
    Lines signatures;
    for (int index = base.methodOffset(); index < base.methodCount(); ++index)
        signatures.push_back(base.method(index).methodSignature().toStdString());
    EXPECT_EQ(signatures, (Lines{"changed(int,QString)", "changed(int)", "sealed(int)", "take(int)",
                                 "take(QString)", "hidden()", "overridden()", "guarded()",
                                 "secret()", "twice(int)"}));
}

TEST(Methods, ASubclassIsNumberedAfterItsBases) {
    EXPECT_EQ(base.methodOffset(), QObject::staticMetaObject.methodCount());
    EXPECT_EQ(derived.methodOffset(), base.methodCount());
    EXPECT_EQ(derived.indexOfMethod("take(int)"), base.methodOffset() + 3);
    EXPECT_EQ(find("take(int)").enclosingMetaObject(), &base);
    EXPECT_EQ(base.indexOfMethod("finished()"), -1);
}

TEST(Methods, EveryMethodKnowsItsOwnIndex) {
    for (int index = 0; index < derived.methodCount(); ++index)
        EXPECT_EQ(derived.method(index).methodIndex(), index);
}

TEST(Methods, ASubclassHidesAMethodWithTheSameSignature) {
    EXPECT_EQ(find("hidden()").enclosingMetaObject(), &derived);
    EXPECT_TRUE(find("hidden()") != base.method(base.indexOfMethod("hidden()")));
    EXPECT_TRUE(find("take(int)") == base.method(base.indexOfMethod("take(int)")));
}

TEST(Methods, SignalsAndSlotsAreLookedUpApart) {
    EXPECT_EQ(derived.indexOfSignal("changed(int)"), base.methodOffset() + 1);
    EXPECT_EQ(derived.indexOfSlot("changed(int)"), -1);
    EXPECT_EQ(derived.indexOfSlot("take(int)"), base.methodOffset() + 3);
    EXPECT_EQ(derived.indexOfSignal("take(int)"), -1);
}

TEST(Methods, AnInvokableMethodIsFoundAsASlot) {
    EXPECT_EQ(base.indexOfSlot("twice(int)"), base.methodCount() - 1);
}

TEST(Methods, ASignatureMustMatchInFull) {
    for (const char *signature :
         {"unmarked()", "take()", "take(bool)", "take(int,int)", "tak(int)", "takes(int)", "take",
          "take(int", "take(int) ", "(int)", "", "take (int)"})
        EXPECT_EQ(derived.indexOfMethod(signature), -1) << signature;
}

TEST(Methods, TypesAreStoredNormalised) {
    EXPECT_TRUE(find("spellings(uint,const char*,QObject*const,QList<QList<int> >)").isValid());
}

TEST(Methods, ALookupDoesNotNormalise) {
    EXPECT_FALSE(find("take(const QString&)").isValid());
}

TEST(Methods, ACommaInsideATemplateDoesNotEndAParameter) {
    EXPECT_EQ(find("pair(Pair<int,bool>,int)").parameterCount(), 2);
}

TEST(Methods, UnregisteredTypesMatchByNameAlone) {
    EXPECT_FALSE(find("pair(Pair<bool,int>,int)").isValid());
}

TEST(Methods, ABuiltInAliasFindsTheSameMethod) {
    EXPECT_EQ(find("half(qreal)").methodSignature(), "half(double)");
    EXPECT_EQ(find("half(double)").methodSignature(), "half(double)");
}

TEST(Methods, ARegisteredAliasFindsTheSameMethod) {
    qRegisterMetaType<Position>("methods::Position");
    EXPECT_EQ(find("shift(methods::Position)").methodSignature(), "shift(methods::Point)");
    EXPECT_FALSE(find("shift(methods::Place)").isValid());

    Derived object;
    Point result;
    EXPECT_TRUE(QMetaObject::invokeMethod(&object, "shift", Q_RETURN_ARG(methods::Position, result),
                                          Q_ARG(methods::Position, Point{4})));
    EXPECT_EQ(result.x, 5);
}

TEST(MetaMethod, DescribesItsNameAndTypes) {
    const QMetaMethod greet = find("greet(QString)");
    EXPECT_EQ(greet.name(), "greet");
    EXPECT_STREQ(greet.typeName(), "QString");
    EXPECT_EQ(greet.returnType(), QMetaType::QString);

    const QMetaMethod changed = find("changed(int,QString)");
    EXPECT_STREQ(changed.typeName(), "void");
    EXPECT_EQ(changed.returnType(), QMetaType::Void);
    EXPECT_EQ(changed.parameterTypes(), (QList<QByteArray>{"int", "QString"}));
    EXPECT_EQ(changed.parameterNames(), (QList<QByteArray>{"value", "reason"}));
    EXPECT_EQ(changed.parameterType(1), QMetaType::QString);
    EXPECT_EQ(changed.parameterType(2), QMetaType::UnknownType);
    EXPECT_EQ(changed.parameterType(-1), QMetaType::UnknownType);
    EXPECT_EQ(find("pair(Pair<int,bool>,int)").parameterNames(), (QList<QByteArray>{"", ""}));
}

TEST(MetaMethod, RegistersTheParameterTypesThatItCan) {
    const QMetaMethod method = find("types(methods::Declared,methods::Secret*,methods::Base*)");
    EXPECT_STREQ(QMetaType::typeName(method.parameterType(0)), "methods::Declared");
    EXPECT_EQ(method.parameterType(1), QMetaType::UnknownType);
    EXPECT_STREQ(QMetaType::typeName(method.parameterType(2)), "methods::Base*");
}

TEST(MetaMethod, KnowsItsKindAndAccess) {
    EXPECT_EQ(find("finished()").methodType(), QMetaMethod::Signal);
    EXPECT_EQ(find("markedSignal()").methodType(), QMetaMethod::Signal);
    EXPECT_EQ(find("hidden()").methodType(), QMetaMethod::Slot);
    EXPECT_EQ(find("markedSlot()").methodType(), QMetaMethod::Slot);
    EXPECT_EQ(find("twice(int)").methodType(), QMetaMethod::Method);
    EXPECT_EQ(find("finished()").access(), QMetaMethod::Public);
    EXPECT_EQ(find("guarded()").access(), QMetaMethod::Protected);
    EXPECT_EQ(find("secret()").access(), QMetaMethod::Private);
}

TEST(MetaMethod, CarriesItsMarkings) {
    EXPECT_EQ(find("scriptable()").attributes(), QMetaMethod::Scriptable);
    EXPECT_EQ(find("revised()").revision(), 3);
    EXPECT_EQ(find("scriptable()").revision(), 0);
    EXPECT_STREQ(find("tagged()").tag(), "THREAD_SAFE");
    EXPECT_STREQ(find("revised()").tag(), "");
}

TEST(MetaMethod, EachDefaultArgumentAddsAClone) {
    EXPECT_EQ(find("sum(int,int,int)").attributes(), 0);
    EXPECT_EQ(find("sum(int,int)").attributes(), QMetaMethod::Cloned);
    EXPECT_EQ(find("sum(int)").methodIndex(), find("sum(int,int,int)").methodIndex() + 2);
}

TEST(MetaMethod, AnIndexOutOfRangeGivesAnInvalidMethod) {
    EXPECT_FALSE(derived.method(-1).isValid());
    const QMetaMethod none = derived.method(derived.methodCount());
    EXPECT_TRUE(none == QMetaMethod());
    EXPECT_TRUE(none.name().isNull());
    EXPECT_TRUE(none.methodSignature().isNull());
    EXPECT_TRUE(none.parameterTypes().isEmpty());
    EXPECT_TRUE(none.parameterNames().isEmpty());
    EXPECT_EQ(none.typeName(), nullptr);
    EXPECT_EQ(none.tag(), nullptr);
    EXPECT_EQ(none.returnType(), QMetaType::UnknownType);
    EXPECT_EQ(none.methodIndex(), -1);
    EXPECT_EQ(none.revision(), 0);
    Derived object;
    EXPECT_FALSE(none.invoke(&object));
}

TEST(Signatures, AreNormalisedToOneSpelling) {
    EXPECT_EQ(QMetaObject::normalizedSignature(" f( const QString &, unsigned int ) "),
              "f(QString,uint)");
    EXPECT_EQ(QMetaObject::normalizedSignature("f(void)"), "f()");
    EXPECT_EQ(QMetaObject::normalizedType("char const *"), "const char*");
    EXPECT_TRUE(QMetaObject::normalizedSignature(nullptr).isEmpty());
    EXPECT_TRUE(QMetaObject::normalizedType(nullptr).isEmpty());
}

TEST(Signatures, AMethodMayDropOnlyTheLastArgumentsOfASignal) {
    EXPECT_TRUE(QMetaObject::checkConnectArgs("s(int,bool)", "m(int,bool)"));
    EXPECT_TRUE(QMetaObject::checkConnectArgs("s(int,bool)", "m(int)"));
    EXPECT_TRUE(QMetaObject::checkConnectArgs("s(int,bool)", "m()"));
    EXPECT_FALSE(QMetaObject::checkConnectArgs("s(int,bool)", "m(bool)"));
    EXPECT_FALSE(QMetaObject::checkConnectArgs("s(int)", "m(int,bool)"));
    EXPECT_FALSE(QMetaObject::checkConnectArgs("s(integer)", "m(int)"));
    EXPECT_FALSE(QMetaObject::checkConnectArgs("s(qreal)", "m(double)"));
}

TEST(Signatures, TwoMethodsFitIfTheFirstIsASignalWithTheRightArguments) {
    const QMetaMethod changed = find("changed(int,QString)");
    EXPECT_TRUE(QMetaObject::checkConnectArgs(changed, find("take(int)")));
    EXPECT_FALSE(QMetaObject::checkConnectArgs(changed, find("take(QString)")));
    EXPECT_FALSE(QMetaObject::checkConnectArgs(find("finished()"), find("take(int)")));
    EXPECT_FALSE(QMetaObject::checkConnectArgs(find("take(int)"), find("take(int)")));
}

class Invoke : public testing::Test {
protected:
    template <typename... Arguments>
    bool call(const char *name, Arguments... arguments) {
        return QMetaObject::invokeMethod(&object, name, arguments...);
    }

    Derived object;
    MessageCapture messages;
    int number = 0;
};

TEST_F(Invoke, ArgumentTypesChooseTheOverload) {
    EXPECT_TRUE(call("take", Q_ARG(int, 5)));
    EXPECT_EQ(object.last, "int 5");
    EXPECT_TRUE(call("take", Q_ARG(QString, "five")));
    EXPECT_EQ(object.last, "text five");
}

TEST_F(Invoke, TheResultIsStoredIfAskedFor) {
    QString text;
    EXPECT_TRUE(call("greet", Q_RETURN_ARG(QString, text), Q_ARG(QString, "you")));
    EXPECT_EQ(text, "hello you");
    EXPECT_TRUE(call("greet", Q_ARG(QString, "nobody")));
}

TEST_F(Invoke, DefaultArgumentsAreFilledIn) {
    EXPECT_TRUE(call("sum", Q_RETURN_ARG(int, number), Q_ARG(int, 1)));
    EXPECT_EQ(number, 111);
    EXPECT_TRUE(call("sum", Q_RETURN_ARG(int, number), Q_ARG(int, 1), Q_ARG(int, 2)));
    EXPECT_EQ(number, 103);
}

TEST_F(Invoke, TypesAreNormalisedWhenTheyDoNotMatchAsWritten) {
    QString text;
    EXPECT_TRUE(call("greet", QGenericReturnArgument(" QString ", &text),
                     Q_ARG(const QString &, QString("you"))));
    EXPECT_EQ(text, "hello you");
}

TEST_F(Invoke, AReferenceParameterReachesTheCallersVariable) {
    EXPECT_TRUE(call("increment", Q_ARG(int &, number)));
    EXPECT_EQ(number, 1);
}

TEST_F(Invoke, TenArgumentsArriveInOrder) {
    EXPECT_TRUE(call("ten", Q_RETURN_ARG(int, number), Q_ARG(int, 1), Q_ARG(int, 2), Q_ARG(int, 3),
                     Q_ARG(int, 4), Q_ARG(int, 5), Q_ARG(int, 6), Q_ARG(int, 7), Q_ARG(int, 8),
                     Q_ARG(int, 9), Q_ARG(int, 10)));
    EXPECT_EQ(number, 385);
}

TEST_F(Invoke, AnEmptyArgumentEndsTheList) {
    EXPECT_TRUE(
        call("sum", Q_RETURN_ARG(int, number), Q_ARG(int, 1), QGenericArgument(), Q_ARG(int, 3)));
    EXPECT_EQ(number, 111);
}

TEST_F(Invoke, AccessIsIgnored) {
    EXPECT_TRUE(call("secret"));
    EXPECT_EQ(object.last, "secret");
}

TEST_F(Invoke, AVirtualSlotReachesItsOverride) {
    EXPECT_TRUE(call("overridden"));
    EXPECT_EQ(object.last, "Derived");
}

TEST_F(Invoke, StaticAndConstMethodsCanBeCalled) {
    EXPECT_TRUE(call("answer", Q_RETURN_ARG(int, number)));
    EXPECT_EQ(number, 42);
    EXPECT_TRUE(call("twice", Q_RETURN_ARG(int, number), Q_ARG(int, 4)));
    EXPECT_EQ(number, 8);
}

TEST_F(Invoke, SignalsCanBeCalledPrivateOnesToo) {
    EXPECT_TRUE(call("changed", Q_ARG(int, 1)));
    EXPECT_TRUE(call("sealed", Q_ARG(int, 1)));
}

TEST_F(Invoke, APrivateSlotRunsInTheHelperObject) {
    WithPrivateSlot owner;
    EXPECT_TRUE(QMetaObject::invokeMethod(&owner, "_q_store", Q_ARG(int, 9)));
    EXPECT_EQ(owner.helper()->stored, 9);
}

TEST_F(Invoke, AnExceptionReachesTheCaller) {
    EXPECT_THROW(call("fail"), std::runtime_error);
}

TEST_F(Invoke, AWrongReturnTypePreventsTheCall) {
    double real = 0;
    EXPECT_FALSE(call("twice", Q_RETURN_ARG(double, real), Q_ARG(int, 4)));
    EXPECT_FALSE(call("take", Q_RETURN_ARG(int, number), Q_ARG(int, 4)));
    EXPECT_TRUE(object.last.isNull());
    EXPECT_EQ(messages.warnings(), Lines{});
}

TEST_F(Invoke, AnUnknownNameWarns) {
    EXPECT_FALSE(call("unmarked"));
    EXPECT_EQ(messages.warnings(),
              Lines{"QMetaObject::invokeMethod: No such method methods::Derived::unmarked()"});
}

TEST_F(Invoke, WrongArgumentsWarnAndListTheOverloads) {
    EXPECT_FALSE(call("take", Q_ARG(bool, true), Q_ARG(int, 1)));
    EXPECT_EQ(messages.warnings(),
              Lines{"QMetaObject::invokeMethod: No such method methods::Derived::take(bool,int)\n"
                    "Candidates are:\n    take(int)\n    take(QString)"});
}

TEST_F(Invoke, AMissingObjectOrNameFailsSilently) {
    EXPECT_FALSE(QMetaObject::invokeMethod(nullptr, "hidden"));
    EXPECT_FALSE(call(""));
    EXPECT_FALSE(call(nullptr));
    EXPECT_FALSE(find("hidden()").invoke(nullptr));
    EXPECT_EQ(messages.warnings(), Lines{});
}

TEST_F(Invoke, AMetaMethodCallsTheMethodOfItsOwnClass) {
    EXPECT_TRUE(base.method(base.indexOfMethod("hidden()")).invoke(&object));
    EXPECT_EQ(object.last, "Base");
}

TEST_F(Invoke, AMetaMethodRefusesTooFewArgumentsAndIgnoresExtraOnes) {
    const QMetaMethod twice = find("twice(int)");
    EXPECT_FALSE(twice.invoke(&object, Q_RETURN_ARG(int, number)));
    EXPECT_TRUE(twice.invoke(&object, Q_RETURN_ARG(int, number), Q_ARG(int, 3), Q_ARG(int, 4)));
    EXPECT_EQ(number, 6);
}

TEST_F(Invoke, MetacallTakesAnAbsoluteIndexAndRawPointers) {
    int argument = 21;
    void *argv[] = {&number, &argument};
    const int index = derived.indexOfMethod("twice(int)");
    EXPECT_LT(QMetaObject::metacall(&object, QMetaObject::InvokeMetaMethod, index, argv), 0);
    EXPECT_EQ(number, 42);
    EXPECT_EQ(object.qt_metacall(QMetaObject::InvokeMetaMethod, derived.methodCount() + 2, argv),
              2);
}

TEST_F(Invoke, AGadgetsMethodCanBeCalled) {
    Counter counter;
    const QMetaMethod add = Counter::staticMetaObject.method(0);
    EXPECT_TRUE(add.invokeOnGadget(&counter, Q_ARG(int, 2)));
    EXPECT_TRUE(add.invokeOnGadget(&counter, Q_RETURN_ARG(int, number), Q_ARG(int, 3)));
    EXPECT_EQ(number, 5);
    EXPECT_FALSE(add.invokeOnGadget(&counter));
    EXPECT_FALSE(add.invokeOnGadget(nullptr, Q_ARG(int, 2)));
}

QString madeBy(QObject *instance) {
    const std::unique_ptr<QObject> owner(instance);
    return instance ? qobject_cast<Built *>(instance)->made : "nothing";
}

TEST(Constructors, OnlyInvokableOnesAreListed) {
    const QMetaObject &built = Built::staticMetaObject;
    EXPECT_EQ(built.constructorCount(), 3);
    EXPECT_EQ(built.indexOfConstructor("Built(QString,QString)"), 2);
    EXPECT_EQ(built.indexOfConstructor("Built(bool)"), -1);
    EXPECT_EQ(built.constructor(1).methodSignature(), "Built()");
    EXPECT_EQ(built.constructor(0).methodType(), QMetaMethod::Constructor);
    EXPECT_STREQ(built.constructor(0).typeName(), "");
    EXPECT_FALSE(built.constructor(3).isValid());
    EXPECT_FALSE(built.constructor(-1).isValid());
}

TEST(Constructors, NewInstanceChoosesByArgumentTypes) {
    const QMetaObject &built = Built::staticMetaObject;
    EXPECT_EQ(madeBy(built.newInstance()), "7");
    EXPECT_EQ(madeBy(built.newInstance(Q_ARG(int, 3))), "3");
    EXPECT_EQ(madeBy(built.newInstance(Q_ARG(QString, "a"), Q_ARG(const QString &, QString("b")))),
              "ab");
    EXPECT_EQ(madeBy(built.newInstance(Q_ARG(bool, true))), "nothing");
}

TEST(Constructors, AreNotInherited) {
    EXPECT_EQ(BuiltChild::staticMetaObject.constructorCount(), 0);
    EXPECT_EQ(madeBy(BuiltChild::staticMetaObject.newInstance()), "nothing");
}

TEST(Constructors, APlainObjectCanBeMade) {
    const std::unique_ptr<QObject> object(QObject::staticMetaObject.newInstance());
    EXPECT_NE(object, nullptr);
}

TEST(Constructors, NewInstanceRefusesAGadget) {
    const MessageCapture messages;
    EXPECT_EQ(Counter::staticMetaObject.newInstance(), nullptr);
    EXPECT_EQ(messages.warnings(),
              Lines{"QMetaObject::newInstance: type methods::Counter does not inherit QObject"});
}

} // namespace methods

#include "methods_test.moc"
