// Properties and enums: what the tables say about them, and reading and writing by name.

#include "support/messages.h"
#include "support/printers.h"

#include <QtCore/QMetaProperty>
#include <QtCore/QObject>
#include <QtCore/QStringList>

#include <gtest/gtest.h>

namespace palette {
Q_NAMESPACE
Q_CLASSINFO("Purpose", "colours")

enum class Colour { Red, Green = 5 };
Q_ENUM_NS(Colour)

enum Channel { Alpha = 1, Depth = 2 };
Q_DECLARE_FLAGS(Channels, Channel)
Q_FLAG_NS(Channels)

} // namespace palette

namespace properties {

struct Unregistered {
    int value = 0;
};

struct Size {
    Q_GADGET
    Q_PROPERTY(int width MEMBER width RESET clearWidth)

public:
    enum Unit { Pixel, Inch };
    Q_ENUM(Unit)

    void clearWidth() { width = -1; }
    bool operator!=(const Size &other) const { return width != other.width; }

    int width = 0;
};

struct Box : Size {
    Q_GADGET
    Q_PROPERTY(int depth MEMBER depth)

public:
    int depth = 0;
};

struct NoTables {};

struct OnPlainBase : NoTables {
    Q_GADGET
};

class Item : public QObject {
    Q_OBJECT
    Q_PROPERTY(int count READ count WRITE setCount RESET resetCount NOTIFY countChanged)
    Q_PROPERTY(QString title MEMBER title)
    Q_PROPERTY(int fixed READ count CONSTANT FINAL)
    Q_PROPERTY(int doubled MEMBER m_count WRITE storeDoubled REVISION 2 USER true REQUIRED)
    Q_PROPERTY(int internal READ count DESIGNABLE false SCRIPTABLE false STORED false)
    Q_PROPERTY(
        bool shown MEMBER shown DESIGNABLE isShown SCRIPTABLE isShown STORED isShown USER isShown)
    Q_PROPERTY(QVariant anything MEMBER anything)
    Q_PROPERTY(QStringList tags MEMBER tags)
    Q_PROPERTY(QList<int> numbers MEMBER numbers)
    Q_PROPERTY(properties::Size size MEMBER size)
    Q_PROPERTY(properties::Item *buddy MEMBER buddy)
    Q_PROPERTY(Unregistered opaque READ opaque WRITE setOpaque)

public:
    int count() const { return m_count; }
    void setCount(int count) { m_count = count; }
    void resetCount() { m_count = -1; }
    void storeDoubled(int half) { m_count = 2 * half; }
    bool isShown() const { return shown; }
    Unregistered opaque() const { return {}; }
    void setOpaque(Unregistered) {}

    QString title;
    bool shown = false;
    QVariant anything;
    QStringList tags;
    QList<int> numbers;
    Size size;
    Item *buddy = nullptr;

signals:
    void touched();
    void countChanged(int count);

private:
    int m_count = 1;
};

class SubItem : public Item {
    Q_OBJECT
    Q_PROPERTY(QString title MEMBER subtitle NOTIFY touched)

public:
    QString subtitle;
};

using Cargo = QVariant;
using Weight = double;

class Crate : public QObject {
    Q_OBJECT
    Q_PROPERTY(Cargo cargo MEMBER cargo)
    Q_PROPERTY(Weight weight MEMBER weight)

public:
    Cargo cargo;
    Weight weight = 0;
};

class Task : public QObject {
    Q_OBJECT
    Q_PROPERTY(Priority priority MEMBER priority)
    Q_PROPERTY(Options options READ getOptions WRITE setOptions)
    Q_PROPERTY(Legacy legacy MEMBER legacy)
    Q_PROPERTY(properties::Size::Unit unit MEMBER unit)
    Q_PROPERTY(palette::Colour colour MEMBER colour)
    Q_ENUMS(Legacy)
    Q_FLAGS(OldBits)

public:
    enum Priority { Unset = -1, Low, High = 10, Urgent = High };
    Q_ENUM(Priority)
    enum Option { None = 0, Read = 1, Write = 2, Run = 4, ReadWrite = Read | Write };
    Q_DECLARE_FLAGS(Options, Option)
    Q_FLAG(Options)
    enum Legacy { Old, Older };
    enum OldBit { First = 1, Second = 2 };
    Q_DECLARE_FLAGS(OldBits, OldBit)
    enum Unmarked { Unseen };

    Options getOptions() const { return options; }
    void setOptions(Options value) { options = value; }

    Priority priority = Low;
    Options options;
    Legacy legacy = Old;
    Size::Unit unit = Size::Pixel;
    palette::Colour colour = palette::Colour::Red;
};

class SubTask : public Task {
    Q_OBJECT
    Q_PROPERTY(Priority fallback MEMBER fallback)

public:
    enum class Stage { Open, Done };
    Q_ENUM(Stage)

    Priority fallback = Low;
};

} // namespace properties

Q_DECLARE_METATYPE(properties::Size)

namespace properties {

template <typename Class = Item>
QMetaProperty find(const char *name) {
    return Class::staticMetaObject.property(Class::staticMetaObject.indexOfProperty(name));
}

TEST(Properties, ASubclassIsNumberedAfterItsBases) {
    const QMetaObject &sub = SubItem::staticMetaObject;
    EXPECT_EQ(sub.indexOfProperty("objectName"), 0);
    EXPECT_EQ(sub.indexOfProperty("count"), 1);
    EXPECT_EQ(sub.propertyOffset(), 13);
    EXPECT_EQ(sub.propertyCount(), 14);
    EXPECT_EQ(sub.property(13).propertyIndex(), 13);
    EXPECT_EQ(sub.property(13).relativePropertyIndex(), 0);
    EXPECT_EQ(sub.property(1).enclosingMetaObject(), &Item::staticMetaObject);
    EXPECT_EQ(sub.indexOfProperty("coun"), -1);
    EXPECT_EQ(sub.indexOfProperty("counts"), -1);
}

TEST(Properties, ASubclassHidesAPropertyOfTheSameName) {
    SubItem item;
    EXPECT_TRUE(item.setProperty("title", "new"));
    EXPECT_EQ(item.subtitle, "new");
    EXPECT_TRUE(item.title.isNull());
}

TEST(Properties, ReadAndWriteCallTheAccessors) {
    SubItem item;
    EXPECT_TRUE(item.setProperty("count", 5));
    EXPECT_EQ(item.count(), 5);
    EXPECT_EQ(item.property("count"), QVariant(5));
}

TEST(Properties, AMemberCanHaveASetterOfItsOwn) {
    Item item;
    EXPECT_TRUE(item.setProperty("doubled", 4));
    EXPECT_EQ(item.property("doubled"), QVariant(8));
}

TEST(Properties, TheObjectNameIsOne) {
    Item item;
    EXPECT_TRUE(item.objectName().isNull());
    EXPECT_TRUE(item.setProperty("objectName", "first"));
    EXPECT_EQ(item.objectName(), "first");
    item.setObjectName("second");
    EXPECT_EQ(item.property("objectName").toString(), "second");
}

TEST(Properties, AValueIsConvertedToThePropertysType) {
    Item item;
    EXPECT_TRUE(item.setProperty("count", "12"));
    EXPECT_EQ(item.count(), 12);
    EXPECT_TRUE(item.setProperty("title", 34));
    EXPECT_EQ(item.title, "34");
}

TEST(Properties, AValueThatDoesNotConvertChangesNothing) {
    Item item;
    EXPECT_FALSE(item.setProperty("count", "twelve"));
    EXPECT_FALSE(item.setProperty("count", QVariant::fromValue(Size())));
    EXPECT_EQ(item.count(), 1);
}

TEST(Properties, OneWithoutASetterRefusesWrites) {
    Item item;
    EXPECT_FALSE(item.setProperty("fixed", 9));
    EXPECT_EQ(item.property("fixed"), QVariant(1));
}

TEST(Properties, AnUndeclaredNameIsNotFound) {
    Item item;
    EXPECT_FALSE(item.property("missing").isValid());
    EXPECT_FALSE(item.property(nullptr).isValid());
    EXPECT_FALSE(item.setProperty("missing", 1));
    EXPECT_FALSE(item.setProperty(nullptr, 1));
}

TEST(Properties, ResetCallsTheResetFunction) {
    Item item;
    EXPECT_TRUE(find("count").reset(&item));
    EXPECT_EQ(item.count(), -1);
    EXPECT_FALSE(find("title").reset(&item));
}

TEST(Properties, AnInvalidValueResetsOrElseStoresADefault) {
    Item item;
    item.title = "old";
    EXPECT_TRUE(item.setProperty("count", QVariant()));
    EXPECT_TRUE(item.setProperty("title", QVariant()));
    EXPECT_EQ(item.count(), -1);
    EXPECT_TRUE(item.title.isEmpty());
}

TEST(Properties, AVariantPropertyHoldsAnyValueUnwrapped) {
    Item item;
    EXPECT_TRUE(item.setProperty("anything", 2.5));
    EXPECT_EQ(item.anything.userType(), QMetaType::Double);
    EXPECT_EQ(item.property("anything"), QVariant(2.5));
    EXPECT_TRUE(item.setProperty("anything", QVariant()));
    EXPECT_FALSE(item.anything.isValid());
}

TEST(Properties, ARegisteredAliasBehavesAsTheTypeItNames) {
    qRegisterMetaType<Cargo>("Cargo");
    qRegisterMetaType<Weight>("Weight");
    Crate crate;
    EXPECT_TRUE(crate.setProperty("cargo", "tea"));
    EXPECT_TRUE(crate.setProperty("weight", 2));
    EXPECT_EQ(crate.cargo.userType(), QMetaType::QString);
    EXPECT_EQ(crate.property("cargo").toString(), "tea");
    EXPECT_EQ(crate.property("weight").userType(), QMetaType::Double);
    EXPECT_EQ(crate.weight, 2.0);
}

TEST(Properties, ListsGadgetsAndObjectPointersNeedNoRegistration) {
    Item item;
    item.tags = QStringList{"a", "b"};
    item.numbers = {1, 2};
    item.size.width = 3;
    item.buddy = &item;

    Item copy;
    for (const char *name : {"tags", "numbers", "size", "buddy"})
        EXPECT_TRUE(copy.setProperty(name, item.property(name))) << name;
    EXPECT_EQ(copy.tags, item.tags);
    EXPECT_EQ(copy.numbers, item.numbers);
    EXPECT_EQ(copy.size.width, 3);
    EXPECT_EQ(copy.buddy, &item);
}

TEST(Properties, AnObjectPointerIsAcceptedOnlyIfTheObjectHasTheRightClass) {
    Item item;
    SubItem right;
    Task wrong;
    EXPECT_TRUE(item.setProperty("buddy", QVariant::fromValue<QObject *>(&right)));
    EXPECT_FALSE(item.setProperty("buddy", QVariant::fromValue<QObject *>(&wrong)));
    EXPECT_EQ(item.buddy, &right);
}

TEST(Properties, AnUnregisteredTypeCannotBeReadOrWritten) {
    const MessageCapture messages;
    Item item;
    EXPECT_FALSE(item.property("opaque").isValid());
    EXPECT_FALSE(item.setProperty("opaque", 1));
    EXPECT_EQ(
        messages.warnings(),
        std::vector<std::string>{"QMetaProperty::read: Unable to handle unregistered datatype "
                                 "'Unregistered' for property 'properties::Item::opaque'"});
}

TEST(MetaProperty, DescribesItsNameAndType) {
    EXPECT_STREQ(find("count").name(), "count");
    EXPECT_STREQ(find("count").typeName(), "int");
    EXPECT_EQ(find("count").type(), QVariant::Int);
    EXPECT_STREQ(find("buddy").typeName(), "properties::Item*");
    EXPECT_EQ(find("size").userType(), qMetaTypeId<Size>());
    EXPECT_EQ(find("size").type(), QVariant::UserType);
    EXPECT_FALSE(find("size").isEnumType());
    EXPECT_EQ(find("opaque").userType(), QMetaType::UnknownType);
}

std::string keywordsOf(const QMetaProperty &property, const QObject *object = nullptr) {
    const std::pair<bool, const char *> keywords[] = {
        {property.isReadable(), "read"},
        {property.isWritable(), " write"},
        {property.hasStdCppSet(), " stdset"},
        {property.isResettable(), " reset"},
        {property.hasNotifySignal(), " notify"},
        {property.isDesignable(object), " designable"},
        {property.isScriptable(object), " scriptable"},
        {property.isStored(object), " stored"},
        {property.isUser(object), " user"},
        {property.isConstant(), " constant"},
        {property.isFinal(), " final"},
        {property.isRequired(), " required"},
    };
    std::string text;
    for (const auto &[holds, word] : keywords)
        text += holds ? word : "";
    return text;
}

TEST(MetaProperty, ReportsEachKeyword) {
    EXPECT_EQ(keywordsOf(find("count")),
              "read write stdset reset notify designable scriptable stored");
    EXPECT_EQ(keywordsOf(find("fixed")), "read designable scriptable stored constant final");
    EXPECT_EQ(keywordsOf(find("doubled")), "read write designable scriptable stored user required");
    EXPECT_EQ(keywordsOf(find("internal")), "read");
    EXPECT_EQ(find("doubled").revision(), 2);
    EXPECT_EQ(find("count").revision(), 0);
}

TEST(MetaProperty, AKeywordWithAFunctionAsksTheObject) {
    SubItem item;
    EXPECT_EQ(keywordsOf(find("shown"), &item), "read write");
    item.shown = true;
    EXPECT_EQ(keywordsOf(find("shown"), &item), "read write designable scriptable stored user");
    EXPECT_EQ(keywordsOf(find("shown")), "read write designable scriptable stored user");
    EXPECT_EQ(keywordsOf(find("internal"), &item), "read");
}

TEST(MetaProperty, TheUserPropertyIsTheLastOneMarked) {
    EXPECT_STREQ(SubItem::staticMetaObject.userProperty().name(), "shown");
    EXPECT_FALSE(Task::staticMetaObject.userProperty().isValid());
}

TEST(MetaProperty, LeadsToItsNotifySignal) {
    EXPECT_EQ(find("count").notifySignal().methodSignature(), "countChanged(int)");
    EXPECT_EQ(find("count").notifySignalIndex(), Item::staticMetaObject.methodOffset() + 1);
    EXPECT_FALSE(find("title").notifySignal().isValid());
    EXPECT_EQ(find("title").notifySignalIndex(), -1);
}

TEST(MetaProperty, TheNotifySignalMayBelongToABase) {
    EXPECT_EQ(find<SubItem>("title").notifySignalIndex(),
              Item::staticMetaObject.indexOfSignal("touched()"));
}

TEST(MetaProperty, AnInvalidOneDoesNothing) {
    const QMetaProperty none = find("missing");
    Item item;
    EXPECT_FALSE(none.isValid());
    EXPECT_EQ(none.name(), nullptr);
    EXPECT_EQ(none.typeName(), nullptr);
    EXPECT_EQ(none.type(), QVariant::Invalid);
    EXPECT_EQ(none.propertyIndex(), -1);
    EXPECT_EQ(keywordsOf(none, &item), "");
    EXPECT_FALSE(none.read(&item).isValid());
    EXPECT_FALSE(none.write(&item, 1));
    EXPECT_FALSE(none.reset(&item));
}

TEST(MetaProperty, ANullObjectIsRefused) {
    EXPECT_FALSE(find("count").read(nullptr).isValid());
    EXPECT_FALSE(find("count").write(nullptr, 1));
    EXPECT_FALSE(find("count").reset(nullptr));
}

TEST(Gadgets, TheirPropertiesCanBeReadWrittenAndReset) {
    Box box;
    EXPECT_TRUE(find<Box>("width").writeOnGadget(&box, "3"));
    EXPECT_TRUE(find<Box>("depth").writeOnGadget(&box, 4));
    EXPECT_EQ(box.width, 3);
    EXPECT_EQ(find<Box>("depth").readOnGadget(&box), QVariant(4));
    EXPECT_TRUE(find<Box>("width").resetOnGadget(&box));
    EXPECT_EQ(box.width, -1);
}

TEST(Gadgets, TheSuperClassIsTheBaseIfThatIsAGadget) {
    EXPECT_EQ(Box::staticMetaObject.superClass(), &Size::staticMetaObject);
    EXPECT_EQ(Size::staticMetaObject.superClass(), nullptr);
    EXPECT_EQ(OnPlainBase::staticMetaObject.superClass(), nullptr);
}

TEST(Gadgets, TheMacroAddsNothingToTheirSize) {
    EXPECT_EQ(sizeof(Size), sizeof(int));
}

TEST(Enums, OnlyMarkedOnesAreListedBasesFirst) {
    const QMetaObject &sub = SubTask::staticMetaObject;
    EXPECT_EQ(sub.enumeratorOffset(), 4);
    EXPECT_EQ(sub.enumeratorCount(), 5);
    EXPECT_EQ(sub.indexOfEnumerator("Stage"), 4);
    EXPECT_EQ(sub.indexOfEnumerator("Unmarked"), -1);
    EXPECT_STREQ(sub.enumerator(sub.indexOfEnumerator("Legacy")).key(1), "Older");
    EXPECT_TRUE(sub.enumerator(sub.indexOfEnumerator("OldBits")).isFlag());
}

TEST(Enums, FromTypeFindsTheDescription) {
    const QMetaEnum priority = QMetaEnum::fromType<Task::Priority>();
    EXPECT_STREQ(priority.name(), "Priority");
    EXPECT_STREQ(priority.scope(), "properties::Task");
    EXPECT_EQ(priority.enclosingMetaObject(), &Task::staticMetaObject);
    EXPECT_FALSE(priority.isFlag());
    EXPECT_FALSE(priority.isScoped());
    EXPECT_TRUE(QMetaEnum::fromType<SubTask::Stage>().isScoped());
}

TEST(Enums, KeysAreListedWithTheirValues) {
    const QMetaEnum priority = QMetaEnum::fromType<Task::Priority>();
    EXPECT_EQ(priority.keyCount(), 4);
    EXPECT_STREQ(priority.key(3), "Urgent");
    EXPECT_EQ(priority.value(3), 10);
    EXPECT_EQ(priority.key(4), nullptr);
    EXPECT_EQ(priority.key(-1), nullptr);
    EXPECT_EQ(priority.value(4), -1);
}

TEST(Enums, AValueLeadsToItsFirstKey) {
    EXPECT_STREQ(QMetaEnum::fromType<Task::Priority>().valueToKey(10), "High");
    EXPECT_EQ(QMetaEnum::fromType<Task::Priority>().valueToKey(3), nullptr);
}

TEST(Enums, OkTellsAValueOfMinusOneFromAFailure) {
    const QMetaEnum priority = QMetaEnum::fromType<Task::Priority>();
    bool ok = false;
    EXPECT_EQ(priority.keyToValue("Unset", &ok), -1);
    EXPECT_TRUE(ok);
    EXPECT_EQ(priority.keyToValue("high", &ok), -1);
    EXPECT_FALSE(ok);
    EXPECT_EQ(priority.keyToValue(nullptr), -1);
}

TEST(Enums, AKeyMayBeQualifiedByItsOwnScopeOnly) {
    const QMetaEnum priority = QMetaEnum::fromType<Task::Priority>();
    EXPECT_EQ(priority.keyToValue("properties::Task::High"), 10);
    EXPECT_EQ(priority.keyToValue("Task::High"), -1);
    EXPECT_EQ(priority.keyToValue("properties::Item::High"), -1);
}

TEST(Enums, FlagsAnswerToBothTheirNames) {
    const QMetaEnum options = QMetaEnum::fromType<Task::Options>();
    EXPECT_TRUE(options.isFlag());
    EXPECT_STREQ(options.name(), "Options");
    EXPECT_STREQ(options.enumName(), "Option");
    EXPECT_EQ(Task::staticMetaObject.indexOfEnumerator("Option"), 1);
    EXPECT_EQ(Task::staticMetaObject.indexOfEnumerator("Options"), 1);
}

TEST(Enums, FlagKeysAreCombinedWithBars) {
    const QMetaEnum options = QMetaEnum::fromType<Task::Options>();
    bool ok = false;
    EXPECT_EQ(options.keysToValue("Read | properties::Task::Run", &ok), 5);
    EXPECT_TRUE(ok);
    for (const char *keys : {"Read|Fly", "Fly|Read", "Read|", ""}) {
        EXPECT_EQ(options.keysToValue(keys, &ok), -1) << keys;
        EXPECT_FALSE(ok) << keys;
    }
}

TEST(Enums, AFlagValueIsSpelledWithCombinedKeysWherePossible) {
    const QMetaEnum options = QMetaEnum::fromType<Task::Options>();
    EXPECT_EQ(options.valueToKeys(5), "Read|Run");
    EXPECT_EQ(options.valueToKeys(7), "Run|ReadWrite");
    EXPECT_EQ(options.valueToKeys(0), "None");
    EXPECT_EQ(options.valueToKeys(8 | 2), "Write");
}

TEST(Enums, AnInvalidOneHasNoKeys) {
    const QMetaEnum none = Task::staticMetaObject.enumerator(99);
    EXPECT_FALSE(none.isValid());
    EXPECT_EQ(none.name(), nullptr);
    EXPECT_EQ(none.scope(), nullptr);
    EXPECT_EQ(none.keyCount(), 0);
    EXPECT_EQ(none.keyToValue("Task::Low"), -1);
    EXPECT_EQ(none.keysToValue("Low"), -1);
    EXPECT_TRUE(none.valueToKeys(1).isEmpty());
}

TEST(Enums, ANamespaceCanHoldThem) {
    EXPECT_STREQ(palette::staticMetaObject.className(), "palette");
    EXPECT_STREQ(palette::staticMetaObject.classInfo(0).value(), "colours");
    EXPECT_STREQ(QMetaEnum::fromType<palette::Colour>().valueToKey(5), "Green");
    EXPECT_EQ(QMetaEnum::fromType<palette::Channels>().valueToKeys(3), "Alpha|Depth");
}

TEST(EnumProperties, TakeAKeyANumberOrTheEnumItself) {
    Task task;
    EXPECT_TRUE(task.setProperty("priority", "High"));
    EXPECT_EQ(task.priority, Task::High);
    EXPECT_TRUE(task.setProperty("priority", -1));
    EXPECT_EQ(task.priority, Task::Unset);
    EXPECT_TRUE(task.setProperty("priority", 0u));
    EXPECT_EQ(task.priority, Task::Low);
    EXPECT_TRUE(task.setProperty("priority", QVariant::fromValue(Task::High)));
    EXPECT_EQ(task.priority, Task::High);
}

TEST(EnumProperties, RefuseAnythingElse) {
    Task task;
    EXPECT_FALSE(task.setProperty("priority", "Highest"));
    EXPECT_FALSE(task.setProperty("priority", "10"));
    EXPECT_FALSE(task.setProperty("priority", "Low|High"));
    EXPECT_FALSE(task.setProperty("priority", QByteArray("High")));
    EXPECT_FALSE(task.setProperty("priority", 10.0));
    EXPECT_FALSE(task.setProperty("priority", QVariant()));
    EXPECT_FALSE(task.setProperty("priority", QVariant::fromValue(SubTask::Stage::Done)));
    EXPECT_EQ(task.priority, Task::Low);
}

TEST(EnumProperties, ReadAsAnIntWhileTheTypeIsUnregistered) {
    Task task;
    task.legacy = Task::Older;
    EXPECT_EQ(task.property("legacy").userType(), QMetaType::Int);
    EXPECT_EQ(task.property("legacy").toInt(), 1);
    EXPECT_EQ(find<Task>("legacy").userType(), QMetaType::Int);
}

TEST(EnumProperties, ReadAsTheEnumOnceTheTypeIsRegistered) {
    const int id = qRegisterMetaType<Task::Priority>();
    Task task;
    task.priority = Task::High;
    EXPECT_EQ(task.property("priority").userType(), id);
    EXPECT_EQ(task.property("priority").toInt(), 10);
    EXPECT_EQ(task.property("priority").value<Task::Priority>(), Task::High);
}

TEST(EnumProperties, FlagsTakeKeysJoinedByBars) {
    Task task;
    EXPECT_TRUE(find<Task>("options").isFlagType());
    EXPECT_FALSE(find<Task>("priority").isFlagType());
    EXPECT_TRUE(task.setProperty("options", "Read|Run"));
    EXPECT_FALSE(task.setProperty("options", "Read|Fly"));
    EXPECT_EQ(int(task.options), 5);
    EXPECT_EQ(task.property("options").toInt(), 5);
}

TEST(EnumProperties, TheEnumMayBelongToABaseAnotherClassOrANamespace) {
    SubTask task;
    EXPECT_TRUE(task.setProperty("fallback", "High"));
    EXPECT_TRUE(task.setProperty("unit", "Inch"));
    EXPECT_TRUE(task.setProperty("colour", "Green"));
    EXPECT_EQ(task.fallback, Task::High);
    EXPECT_EQ(task.unit, Size::Inch);
    EXPECT_EQ(task.colour, palette::Colour::Green);
    EXPECT_STREQ(find<SubTask>("unit").enumerator().scope(), "properties::Size");
}

} // namespace properties

#include "properties_test.moc"
