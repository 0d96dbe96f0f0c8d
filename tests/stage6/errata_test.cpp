// Evidence for those errata of docs/reading-guide.md that no other test settles.

#include "application.h"

#include <QMetaMethod>
#include <QString>
#include <QVariant>
#include <private/qobject_p.h>

// Two errata are about internals, which the two libraries spell differently.
#if __has_include("connect/connectiondata_p.h")
#include "connect/connectiondata_p.h"
#define ERRATA_ON_MINIQT
#endif

#include <cstring>
#include <type_traits>

#define ERRATA_QUOTE(...) #__VA_ARGS__
#define ERRATA_EXPANSION_OF(...) ERRATA_QUOTE(__VA_ARGS__)

namespace errata {

class Bell : public QObject {
    Q_OBJECT
    Q_PROPERTY(int pitch MEMBER m_unused READ pitch WRITE setPitch)

public:
    int pitch() const { return m_pitch; }
    void setPitch(int pitch) { m_pitch = pitch; }
    int unused() const { return m_unused; }
    QObjectData *data() const { return d_ptr.operator->(); }

    int heard = 0;

signals:
    void rung(int times = 1);
    void cracked();

public slots:
    void hear() { ++heard; }

private:
    int m_pitch = 0;
    int m_unused = 0;
};

class WithoutMacro : public QObject {
public:
    void hear() { ++heard; }

    int heard = 0;
};

class BelowWithoutMacro : public WithoutMacro {
    Q_OBJECT
};

class MacroInPublic : public QObject {
public:
    Q_OBJECT

signals:
    void rung();
};

class MetacallCounter : public Bell {
public:
    int qt_metacall(QMetaObject::Call call, int id, void **argv) override {
        ++metacalls;
        return Bell::qt_metacall(call, id, argv);
    }

    int metacalls = 0;
};

class Keyboard : public QObject {
    Q_OBJECT

signals:
    void a();
    void b();
    void c();
    void d();
    void e();
    void f();
    void g();
    void h();
    void i();
    void j();
    void k();
    void l();
};

class Counted : public QObject {
public:
    using QObject::QObject;

    static void *operator new(std::size_t size) {
        ++blocks;
        return ::operator new(size);
    }
    static void operator delete(void *block) {
        --blocks;
        ::operator delete(block);
    }

    static inline int blocks = 0;
};

// A d-pointer with a destructor and no copy operations.
struct RawPerson {
    virtual ~RawPerson() { delete d; }

    int *d = new int(0);
};

template <int Tag>
struct Polymorphic {
    virtual ~Polymorphic() = default;
    virtual int tag() const { return Tag; }
};

template <typename T>
const void *virtualTableOf(const T &object) {
    const void *table = nullptr;
    std::memcpy(static_cast<void *>(&table), static_cast<const void *>(&object), sizeof table);
    return table;
}

int connectionListCount(QObject *sender) {
#ifdef ERRATA_ON_MINIQT
    const auto *data = QObjectPrivate::get(sender)->connections.load();
    return data ? data->signalVectorCount() : 0;
#else
    const auto *data = QObjectPrivate::get(sender)->connections.loadRelaxed();
    return data ? data->signalVectorCount() : 0;
#endif
}

class Errata : public application::QuietTest {};

TEST_F(Errata, ThePublicBaseHoldsWhatParentReturns) {
    Bell child;
    QObject other;
    child.data()->parent = &other;
    EXPECT_EQ(child.parent(), &other);
    child.data()->parent = nullptr;
}

TEST_F(Errata, APointerToAMemberFunctionIsNotAFunctionType) {
    using Pointer = decltype(&Bell::hear);
    EXPECT_TRUE(std::is_member_function_pointer_v<Pointer>);
    EXPECT_FALSE(std::is_function_v<Pointer>);
}

TEST_F(Errata, APropertyWithBothAccessorsIgnoresItsMember) {
    Bell bell;
    EXPECT_TRUE(bell.setProperty("pitch", 440));
    EXPECT_EQ(bell.property("pitch").toInt(), 440);
    EXPECT_EQ(bell.unused(), 0);
}

TEST_F(Errata, AClassWithoutTheMacroInheritsItsBasesStaticMetaObject) {
    EXPECT_EQ(&WithoutMacro::staticMetaObject, &QObject::staticMetaObject);
    EXPECT_EQ(BelowWithoutMacro::staticMetaObject.superClass(), &QObject::staticMetaObject);
}

TEST_F(Errata, AClassWithoutTheMacroCanReceiveAndHoldDynamicProperties) {
    Bell bell;
    WithoutMacro listener;
    QObject::connect(&bell, &Bell::cracked, &listener, &WithoutMacro::hear);
    emit bell.cracked();
    EXPECT_EQ(listener.heard, 1);
    listener.setProperty("mood", 7);
    EXPECT_EQ(listener.property("mood").toInt(), 7);
}

TEST_F(Errata, ThePreprocessorMakesTheSignalString) {
    const std::string expansion = ERRATA_EXPANSION_OF(SIGNAL(neverDeclared(int)));
    EXPECT_NE(expansion.find("\"2\""), std::string::npos) << expansion;
    EXPECT_NE(expansion.find("\"neverDeclared(int)\""), std::string::npos) << expansion;
}

TEST_F(Errata, AParentFreesTheChildThatNobodyDeleted) {
    auto *parent = new Counted;
    const auto *first = new Counted(parent);
    new Counted(parent);
    EXPECT_EQ(Counted::blocks, 3);
    delete first;
    delete parent;
    EXPECT_EQ(Counted::blocks, 0);
}

TEST_F(Errata, ChildrenAreKeptInAnArray) {
    QObject parent;
    for (int count = 0; count < 3; ++count)
        new QObject(&parent);
    const QObjectList &children = parent.children();
    EXPECT_EQ(&children.at(2), &children.at(0) + 2);
}

TEST_F(Errata, TheImplicitCopyOfARawDPointerSharesTheData) {
    const RawPerson original;
    RawPerson copy(original);
    EXPECT_EQ(copy.d, original.d);
    copy.d = nullptr; // or both would delete it
}

TEST_F(Errata, ObjectsWithDifferentNamesShareOneMetaObject) {
    Bell first;
    Bell second;
    first.setObjectName("first");
    second.setObjectName("second");
    EXPECT_EQ(first.metaObject(), second.metaObject());
    EXPECT_NE(first.objectName(), second.objectName());
}

TEST_F(Errata, TheTableOpensWithFourteenPlainIntegers) {
    const uint *table = Bell::staticMetaObject.d.data;
    EXPECT_EQ(table[0], 8U);  // the revision
    EXPECT_EQ(table[4], 4U);  // the methods: a clone counts
    EXPECT_EQ(table[5], 14U); // where their rows start
    EXPECT_EQ(table[13], 3U); // the signals among them
}

TEST_F(Errata, ANameInTheTableIsAPlainStringNumber) {
    const uint *table = Keyboard::staticMetaObject.d.data;
    EXPECT_EQ(table[1], 0U);      // the class name
    EXPECT_EQ(table[14], 1U);     // "a", which is followed by its empty tag
    EXPECT_EQ(table[14 + 5], 3U); // "b"
    EXPECT_EQ(table[14 + 10], 4U);
}

TEST_F(Errata, ADefaultArgumentShiftsTheNumbersOfLaterSignals) {
    const int index = QMetaMethod::fromSignal(&Bell::cracked).methodIndex();
    EXPECT_EQ(index - Bell::staticMetaObject.methodOffset(), 2);
}

TEST_F(Errata, AnEmitBypassesTheVirtualMetacall) {
    Bell bell;
    MetacallCounter listener;
    QObject::connect(&bell, SIGNAL(cracked()), &listener, SLOT(hear()));
    emit bell.cracked();
    EXPECT_EQ(listener.heard, 1);
    EXPECT_EQ(listener.metacalls, 0);
}

TEST_F(Errata, TheVectorOfListsGrowsOnDemand) {
    Keyboard keyboard;
    EXPECT_EQ(connectionListCount(&keyboard), 0);
    QObject::connect(&keyboard, &Keyboard::a, [] {});
    EXPECT_GT(connectionListCount(&keyboard), 0);
    EXPECT_LT(connectionListCount(&keyboard), 12);
    QObject::connect(&keyboard, &Keyboard::l, [] {});
    EXPECT_GE(connectionListCount(&keyboard), 12);
}

#ifndef ERRATA_ON_MINIQT // Our string table is an array of pointers, with no offsets.
TEST_F(Errata, AStringsOffsetCountsFromItsOwnHeader) {
    const QByteArrayData *headers = Keyboard::staticMetaObject.d.stringdata;
    EXPECT_GT(headers[0].offset, 0);
    EXPECT_LT(headers[1].offset, headers[0].offset);
    EXPECT_STREQ(reinterpret_cast<const char *>(&headers[1]) + headers[1].offset, "a");
}
#endif

TEST_F(Errata, ValuesAndEventsAreNotObjects) {
    EXPECT_FALSE((std::is_base_of_v<QObject, QString>));
    EXPECT_FALSE((std::is_base_of_v<QObject, QVariant>));
    EXPECT_FALSE((std::is_base_of_v<QObject, QEvent>));
    EXPECT_TRUE((std::is_base_of_v<QObject, QThread>));
}

TEST_F(Errata, TheMacroIsFoundInAPublicSectionToo) {
    const MacroInPublic object;
    EXPECT_STREQ(object.metaObject()->className(), "errata::MacroInPublic");
    EXPECT_GE(object.metaObject()->indexOfSignal("rung()"), 0);
}

TEST_F(Errata, AVirtualTableBelongsToATypeAndNotToAnObject) {
    const Polymorphic<1> first;
    const Polymorphic<1> second;
    const Polymorphic<2> other;
    EXPECT_EQ(virtualTableOf(first), virtualTableOf(second));
    EXPECT_NE(virtualTableOf(first), virtualTableOf(other));
}

TEST_F(Errata, TheRealSlotObjectBaseHasNoVirtualFunction) {
    EXPECT_FALSE(std::is_polymorphic_v<QtPrivate::QSlotObjectBase>);
}

} // namespace errata

#include "errata_test.moc"
