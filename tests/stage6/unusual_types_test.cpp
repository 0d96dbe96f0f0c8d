// What stage 6 adds to types: an id for each QPointer, and readers in other threads.

#include "support/printers.h"

#include <QtCore/QMetaProperty>
#include <QtCore/QObject>
#include <QtCore/QPointer>
#include <QtCore/QVariant>

#include <gtest/gtest.h>

#include <thread>

namespace unusual_types_test {

struct Swatch {
    int shade = 7;
};

} // namespace unusual_types_test

Q_DECLARE_METATYPE(unusual_types_test::Swatch)

namespace unusual_types_test {

class Brush : public QObject {
    Q_OBJECT
    Q_PROPERTY(unusual_types_test::Swatch swatch MEMBER swatch CONSTANT)
    Q_PROPERTY(QStringList names MEMBER names)

public:
    Swatch swatch;
    QStringList names{"round", "flat"};
};

TEST(PointerTypes, AQPointerHasAnIdWithoutBeingDeclared) {
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<QPointer<Brush>>()),
                 "QPointer<unusual_types_test::Brush>");
    QVariant held;
    {
        Brush brush;
        held = QVariant::fromValue(QPointer<Brush>(&brush));
        EXPECT_EQ(held.value<QPointer<Brush>>().data(), &brush);
    }
    EXPECT_TRUE(held.value<QPointer<Brush>>().isNull());
}

// The first read of `swatch` registers its type, which is the one write behind these functions.
TEST(ConstMembers, TwoThreadsMayReadTheSameValuesAndTables) {
    const Brush brush;
    const QVariant shared = brush.names;
    const auto read = [&] {
        EXPECT_EQ(brush.property("swatch").value<Swatch>().shade, 7);
        EXPECT_EQ(brush.property("names"), shared);
        EXPECT_EQ(shared.toList().size(), 2);
        EXPECT_EQ(brush.names.join('+').toUtf8(), "round+flat");
    };
    std::thread other(read);
    read();
    other.join();
}

} // namespace unusual_types_test

#include "unusual_types_test.moc"
