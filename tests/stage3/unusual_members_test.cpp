// Properties and methods that are declared in the less usual ways.

#include "support/printers.h"

#include <QtCore/QMetaProperty>
#include <QtCore/QObject>
#include <QtCore/QtPlugin>

#include <gtest/gtest.h>

#include <list>
#include <map>
#include <vector>

// The generator meets these words unexpanded, as when it cannot find the header that defines them.
#ifndef Q_MOC_RUN
#define sealed final
#define INPUT
#endif

class Gauge {
public:
    virtual ~Gauge() = default;
    virtual void calibrate(int zero) = 0;
    virtual void moved(int value) = 0;
};
Q_DECLARE_INTERFACE(Gauge, "example.Gauge")

namespace unusual_members_test {

struct Recipe {};

struct DialState {
    int angle() const { return degrees; }
    void setAngle(int value) { degrees = value; }
    void resetAngle() { degrees = 0; }
    int turn(int by = 1) { return degrees += by; }

    int degrees = 3;
};

class Dial : public QObject, public Gauge {
    Q_OBJECT
    Q_INTERFACES(Gauge)
    Q_PROPERTY(int zero WRITE calibrate)
    Q_PROPERTY(Recipe recipe READ recipe)
    Q_PROPERTY(std::vector<int> stops MEMBER stops)
    Q_PROPERTY(int teeth MEMBER teeth CONSTANT)
    Q_PRIVATE_PROPERTY(state(), int angle READ angle WRITE setAngle RESET resetAngle)
    Q_PRIVATE_PROPERTY(state(), int degrees MEMBER degrees)
    Q_PRIVATE_SLOT(state(), int turn(int by = 1))

public:
    Recipe recipe() const { return {}; }
    DialState *state() { return &m_state; }

    int zero = -1;
    int teeth = 12;
    std::vector<int> stops{0, 90};

public slots:
    // NOLINTNEXTLINE(modernize-use-override): both words are the point.
    void calibrate(int value) sealed override { zero = value; }
    void shift(INPUT int by) { zero += by; }

signals:
    void moved(int value) override;

private:
    DialState m_state;
};

QMetaProperty dialProperty(const char *name) {
    return Dial::staticMetaObject.property(Dial::staticMetaObject.indexOfProperty(name));
}

TEST(UnusualProperties, OneWithoutAGetterIsInvalidAndCanStillBeWritten) {
    Dial dial;
    EXPECT_FALSE(dialProperty("zero").isValid());
    EXPECT_TRUE(dial.setProperty("zero", "9"));
    EXPECT_EQ(dial.zero, 9);
}

TEST(UnusualProperties, OneWithoutAGetterReadsAsADefaultValue) {
    Dial dial;
    dial.setProperty("zero", 9);
    EXPECT_EQ(dial.property("zero").userType(), QMetaType::Int);
    EXPECT_EQ(dial.property("zero").toInt(), 0);
}

TEST(UnusualProperties, AConstantMemberRefusesWrites) {
    Dial dial;
    EXPECT_FALSE(dial.setProperty("teeth", 1));
    EXPECT_EQ(dial.property("teeth").toInt(), 12);
}

TEST(UnusualProperties, AnUnregisteredTypeIsAUserTypeWithoutAnId) {
    EXPECT_EQ(dialProperty("recipe").type(), QVariant::UserType);
    EXPECT_EQ(dialProperty("recipe").userType(), QMetaType::UnknownType);
    EXPECT_EQ(QMetaProperty().type(), QVariant::Invalid);
}

TEST(UnusualProperties, AStandardContainerOfKnownTypesNeedsNoDeclaration) {
    qRegisterMetaType<std::vector<int>>();
    EXPECT_EQ(Dial().property("stops").value<std::vector<int>>(), (std::vector<int>{0, 90}));
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<std::list<QString>>()), "std::list<QString>");
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<std::map<uint, std::pair<int, bool>>>()),
                 "std::map<uint,std::pair<int,bool> >");
}

TEST(PrivateMembers, APropertyUsesTheAccessorsOfTheOtherObject) {
    Dial dial;
    EXPECT_EQ(dial.property("angle").toInt(), 3);
    EXPECT_TRUE(dial.setProperty("angle", 90));
    EXPECT_EQ(dial.property("degrees").toInt(), 90);
    EXPECT_TRUE(dialProperty("angle").reset(&dial));
    EXPECT_EQ(dial.state()->degrees, 0);
}

TEST(PrivateMembers, ASlotMayHaveAResultAndADefaultArgument) {
    Dial dial;
    int degrees = 0;
    EXPECT_TRUE(QMetaObject::invokeMethod(&dial, "turn", Q_ARG(int, 10)));
    EXPECT_TRUE(QMetaObject::invokeMethod(&dial, "turn", Q_RETURN_ARG(int, degrees)));
    EXPECT_EQ(degrees, 14);
}

TEST(UnusualMethods, ASignalAndASlotMayComeFromAnInterface) {
    Dial dial;
    EXPECT_GE(dial.metaObject()->indexOfSignal("moved(int)"), 0);
    EXPECT_TRUE(QMetaObject::invokeMethod(&dial, "calibrate", Q_ARG(int, 4)));
    EXPECT_EQ(dial.zero, 4);
    EXPECT_EQ(qobject_cast<Gauge *>(&dial), &dial);
}

TEST(UnusualMethods, AnUnknownMacroBeforeAParameterStaysInItsType) {
    Dial dial;
    const QMetaObject &meta = Dial::staticMetaObject;
    EXPECT_TRUE(meta.method(meta.indexOfSlot("shift(INPUT int)")).invoke(&dial, Q_ARG(int, 3)));
    EXPECT_EQ(dial.zero, 2);
}

} // namespace unusual_members_test

#include "unusual_members_test.moc"
