// Finding things in a tree by name: children, slots to connect, dynamic properties, and the dumps.
#include "support/journal.h"
#include "support/messages.h"

#include <QMetaMethod>
#include <QObject>
#include <QVariant>

#include <gtest/gtest.h>

namespace tree_lookup_test {

template <typename T = QObject>
T *make(const char *name, QObject *parent) {
    auto *object = new T;
    object->setObjectName(name);
    object->setParent(parent);
    return object;
}

template <typename T>
std::string names(const QList<T *> &objects) {
    std::string text;
    for (const QObject *object : objects)
        text += (text.empty() ? "" : " ") + object->objectName().toStdString();
    return text;
}

std::string joined(const std::vector<std::string> &lines) {
    std::string text;
    for (const std::string &line : lines)
        text += line + '\n';
    return text;
}

class Button : public QObject {
    Q_OBJECT
    Q_PROPERTY(int width MEMBER width)

public:
    int width = 0;

signals:
    void clicked(bool checked = false);
    void moved(int x, int y);

public slots:
    void click() { emit clicked(); }
};

class FancyButton : public Button {
    Q_OBJECT
};

class Form : public QObject {
    Q_OBJECT

private slots:
    void on_ok_clicked() { record("ok"); }
    void on_ok_moved(int x) { record("x=" + std::to_string(x)); }
    void on_my_box_clicked(bool checked) { record(checked ? "checked" : "unchecked"); }
    void unrelated() { record("unrelated"); }
};

class Dialog : public Button {
    Q_OBJECT

private slots:
    void on_ok_clicked(bool checked = false) { record(checked ? "checked" : "unchecked"); }
};

class Misspelt : public QObject {
    Q_OBJECT

private slots:
    void on_ok_clikced() {}
    void on_off() {}
};

/// root { left { deep(Button) twin(Button) } twin right(FancyButton) }
class Find : public testing::Test {
protected:
    QObject root;
    QObject *left = make("left", &root);
    Button *deep = make<Button>("deep", left);
    Button *deepTwin = make<Button>("twin", left);
    QObject *twin = make("twin", &root);
    Button *right = make<FancyButton>("right", &root);
};

TEST_F(Find, AChildIsFoundByNameAtAnyDepth) {
    EXPECT_EQ(root.findChild<QObject *>("left"), left);
    EXPECT_EQ(root.findChild<Button *>("deep"), deep);
    EXPECT_EQ(root.findChild<const Button *>("right"), right);
}

TEST_F(Find, NameAndTypeMustBothMatch) {
    EXPECT_EQ(root.findChild<Button *>("left"), nullptr);
    EXPECT_EQ(root.findChild<QObject *>("Left"), nullptr);
    EXPECT_EQ(root.findChild<Button *>("twin"), deepTwin);
}

TEST_F(Find, AnObjectDoesNotFindItself) {
    EXPECT_EQ(left->findChild<QObject *>("left"), nullptr);
}

TEST_F(Find, ADirectChildWinsOverAnEarlierGrandchild) {
    EXPECT_EQ(root.findChild<QObject *>("twin"), twin);
    EXPECT_EQ(root.findChild<Button *>(), right);
}

TEST_F(Find, BelowTheChildrenTheFirstBranchWinsEvenIfDeeper) {
    QObject *deeper = make("target", deep);
    make("target", right);
    EXPECT_EQ(root.findChild<QObject *>("target"), deeper);
}

TEST_F(Find, TheSearchCanStopAtDirectChildren) {
    EXPECT_EQ(root.findChild<QObject *>("deep", Qt::FindDirectChildrenOnly), nullptr);
    EXPECT_EQ(names(root.findChildren<QObject *>(QString(), Qt::FindDirectChildrenOnly)),
              "left twin right");
}

TEST_F(Find, AllMatchesComeParentFirstInChildOrder) {
    EXPECT_EQ(names(root.findChildren<QObject *>()), "left deep twin twin right");
    EXPECT_EQ(names(root.findChildren<Button *>()), "deep twin right");
    EXPECT_TRUE(root.findChildren<QObject *>("twin") == (QObjectList{deepTwin, twin}));
    EXPECT_TRUE(root.findChildren<Form *>().isEmpty());
}

TEST_F(Find, ANullNameMatchesAllAndAnEmptyOneOnlyTheUnnamed) {
    auto *unnamed = new QObject(deep);
    EXPECT_EQ(root.findChild<QObject *>(QString()), left);
    EXPECT_EQ(root.findChild<QObject *>(""), unnamed);
    EXPECT_EQ(root.findChildren<QObject *>("").size(), 1);
}

TEST_F(Find, FollowsRenamingAndRemoval) {
    delete twin;
    deep->setObjectName("renamed");
    EXPECT_EQ(root.findChild<QObject *>("twin"), deepTwin);
    EXPECT_EQ(names(root.findChildren<QObject *>()), "left renamed twin right");
}

TEST_F(Find, DumpObjectTreeIndentsEachLevel) {
    const MessageCapture messages;
    root.dumpObjectTree();
    EXPECT_EQ(joined(messages.debugLines()), "QObject:: \n"
                                             "    QObject::left \n"
                                             "        tree_lookup_test::Button::deep \n"
                                             "        tree_lookup_test::Button::twin \n"
                                             "    QObject::twin \n"
                                             "    tree_lookup_test::FancyButton::right \n");
}

TEST(DumpObjectInfo, SaysSoWhenThereAreNoConnections) {
    const MessageCapture messages;
    QObject().dumpObjectInfo();
    EXPECT_EQ(joined(messages.debugLines()), "OBJECT QObject::unnamed\n"
                                             "  SIGNALS OUT\n"
                                             "        <None>\n"
                                             "  SIGNALS IN\n"
                                             "        <None>\n");
}

TEST(DumpObjectInfo, ListsConnectionsInBothDirections) {
    QObject root;
    auto *ok = make<Button>("ok", &root);
    auto *other = make<Button>("other", &root);
    QObject::connect(ok, SIGNAL(clicked()), other, SLOT(click()));
    QObject::connect(ok, &Button::clicked, other, [] {});
    QObject::connect(&root, SIGNAL(destroyed()), ok, SLOT(click()));
    QObject::connect(other, &Button::moved, ok, &Button::click);
    const MessageCapture messages;
    ok->dumpObjectInfo();
    const std::string dump = joined(messages.debugLines());
    root.disconnect();

    EXPECT_EQ(dump.rfind("OBJECT tree_lookup_test::Button::ok\n  SIGNALS OUT\n", 0), 0U) << dump;
    EXPECT_NE(dump.find("        signal: clicked(bool)\n"
                        "          --> tree_lookup_test::Button::other click()\n"
                        "          <functor or function pointer>\n"),
              std::string::npos)
        << dump;
    EXPECT_EQ(dump.substr(dump.find("  SIGNALS IN")),
              "  SIGNALS IN\n"
              "          <-- tree_lookup_test::Button::other <unknown>\n"
              "          <-- QObject::unnamed click()\n");
}

class SlotsByName : public testing::Test {
protected:
    SlotsByName() { takeJournal(); }

    MessageCapture messages;
    Form form;
    Button *ok = make<Button>("ok", &form);
    Button *box = make<Button>("my_box", make("panel", &form));
};

TEST_F(SlotsByName, JoinEachOnSlotToTheDescendantItNames) {
    QMetaObject::connectSlotsByName(&form);
    emit ok->clicked();
    emit box->clicked(true);
    EXPECT_EQ(takeJournal(), "ok checked");
    EXPECT_EQ(joined(messages.warnings()), "");
}

TEST_F(SlotsByName, ASlotMayTakeFewerArguments) {
    QMetaObject::connectSlotsByName(&form);
    emit ok->moved(3, 4);
    EXPECT_EQ(takeJournal(), "x=3");
}

TEST_F(SlotsByName, OnlyTheFirstOfTwoNamesakesIsConnected) {
    auto *second = make<Button>("ok", &form);
    QMetaObject::connectSlotsByName(&form);
    emit second->clicked();
    EXPECT_EQ(takeJournal(), "");
}

TEST_F(SlotsByName, ANamesakeWithoutTheSignalIsPassedOver) {
    make("my_box", ok);
    box->setParent(&form);
    QMetaObject::connectSlotsByName(&form);
    emit box->clicked();
    EXPECT_EQ(takeJournal(), "unchecked");
}

TEST_F(SlotsByName, CallingTwiceConnectsTwice) {
    QMetaObject::connectSlotsByName(&form);
    QMetaObject::connectSlotsByName(&form);
    emit ok->clicked();
    EXPECT_EQ(takeJournal(), "ok ok");
}

TEST_F(SlotsByName, TheObjectItselfIsACandidateAndClonesAreSkipped) {
    Dialog dialog;
    dialog.setObjectName("ok");
    QMetaObject::connectSlotsByName(&dialog);
    emit dialog.clicked(true);
    EXPECT_EQ(takeJournal(), "checked");
}

TEST_F(SlotsByName, OnlyASlotOfTheFullFormWarnsWhenNothingMatches) {
    Misspelt misspelt;
    make<Button>("ok", &misspelt);
    QMetaObject::connectSlotsByName(&misspelt);
    QMetaObject::connectSlotsByName(nullptr);
    EXPECT_EQ(joined(messages.warnings()),
              "QMetaObject::connectSlotsByName: No matching signal for on_ok_clikced()\n");
}

std::string dynamicNames(const QObject &object) {
    std::string text;
    for (const QByteArray &name : object.dynamicPropertyNames())
        text += (text.empty() ? "" : " ") + std::string(name.constData());
    return text;
}

TEST(DynamicProperty, IsStoredAlthoughSetPropertyReturnsFalse) {
    QObject object;
    EXPECT_FALSE(object.property("colour").isValid());
    EXPECT_FALSE(object.setProperty("colour", QString("red")));
    EXPECT_EQ(object.property("colour").toString().toStdString(), "red");
}

TEST(DynamicProperty, BelongsToOneObjectAndNotToItsClassOrChildren) {
    QObject object;
    const QObject child(&object);
    object.setProperty("colour", 1);
    EXPECT_FALSE(child.property("colour").isValid());
    EXPECT_EQ(object.metaObject()->indexOfProperty("colour"), -1);
}

TEST(DynamicProperty, KeepsItsPlaceWhenItsValueOrTypeChanges) {
    QObject object;
    object.setProperty("z", 1);
    object.setProperty("a", 2);
    object.setProperty("z", 1.0);
    EXPECT_EQ(dynamicNames(object), "z a");
    EXPECT_EQ(object.property("z").userType(), int(QMetaType::Double));
}

TEST(DynamicProperty, IsRemovedByAnInvalidVariant) {
    QObject object;
    object.setProperty("first", 1);
    object.setProperty("second", 2);
    object.setProperty("first", QVariant());
    object.setProperty("never", QVariant());
    EXPECT_EQ(dynamicNames(object), "second");
    EXPECT_FALSE(object.property("first").isValid());
    EXPECT_EQ(object.property("second").toInt(), 2);
}

TEST(DynamicProperty, NeverHidesADeclaredOne) {
    Button button;
    EXPECT_TRUE(button.setProperty("width", 5));
    EXPECT_FALSE(button.setProperty("width", QString("wide")));
    EXPECT_EQ(button.width, 5);
    EXPECT_EQ(dynamicNames(button), "");
}

TEST(DynamicProperty, CopiesItsNameAndIgnoresANullOne) {
    QObject object;
    object.setProperty(std::string("a name too long for a short string").c_str(), 1);
    EXPECT_FALSE(object.setProperty(nullptr, 2));
    EXPECT_FALSE(object.property(nullptr).isValid());
    EXPECT_EQ(dynamicNames(object), "a name too long for a short string");
}

} // namespace tree_lookup_test

#include "tree_lookup_test.moc"
