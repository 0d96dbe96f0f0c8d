// Copied from stage3_moc_tables/moc/tables/flags.cpp by ./course sync. Edit it there.
#include "tables/flags.h"

#include "source/text.h"
#include "tables/strings.h"

#include <cctype>

namespace moc {
namespace {

using namespace miniqt::table;

// Gathers a value and the names of its bits side by side, so that the two cannot disagree.
class FlagSet {
public:
    void add(bool isSet, unsigned flag, const char *name) {
        if (isSet) {
            m_value |= flag;
            m_names.emplace_back(name);
        }
    }

    Cell cell(int digits) const {
        return {hexadecimal(m_value, digits), "flags",
                m_names.empty() ? "none" : join(m_names, " | ")};
    }

private:
    unsigned m_value = 0;
    std::vector<std::string> m_names;
};

bool hasStandardSetter(const Property &property) {
    const auto initial =
        static_cast<char>(std::toupper(static_cast<unsigned char>(property.name[0])));
    return property.write == concat("set", initial, property.name.substr(1));
}

} // namespace

Cell flagsCell(const Class &model) {
    FlagSet flags;
    flags.add(model.kind != Class::Object, PropertyAccessInStaticMetaCall,
              "PropertyAccessInStaticMetaCall");
    return flags.cell(1);
}

Cell flagsCell(const Method &method) {
    constexpr const char *Accesses[] = {"AccessPrivate", "AccessProtected", "AccessPublic"};
    constexpr const char *Kinds[] = {"MethodMethod", "MethodSignal", "MethodSlot",
                                     "MethodConstructor"};
    FlagSet flags;
    flags.add(true, method.flags & AccessMask, Accesses[method.flags & AccessMask]);
    flags.add(true, method.kind(), Kinds[method.kind() / MethodSignal]);
    flags.add(method.flags & MethodCompatibility, MethodCompatibility, "MethodCompatibility");
    flags.add(method.isClone(), MethodCloned, "MethodCloned");
    flags.add(method.flags & MethodScriptable, MethodScriptable, "MethodScriptable");
    flags.add(method.revision > 0, MethodRevisioned, "MethodRevisioned");
    return flags.cell(2);
}

//! [property-flags]
Cell flagsCell(const Property &property) {
    FlagSet flags;
    flags.add(property.isReadable(), Readable, "Readable");
    flags.add(property.isWritable(), Writable, "Writable");
    flags.add(property.isResettable(), Resettable, "Resettable");
    flags.add(!isBuiltinType(property.type.normalized), EnumOrFlag, "EnumOrFlag");
    flags.add(hasStandardSetter(property), StdCppSet, "StdCppSet");
    flags.add(property.flags & Constant, Constant, "Constant");
    flags.add(property.flags & Final, Final, "Final");
    flags.add(property.designable != "false", Designable, "Designable");
    flags.add(property.scriptable != "false", Scriptable, "Scriptable");
    flags.add(property.stored != "false", Stored, "Stored");
    flags.add(!property.editable.empty() && property.editable != "false", Editable, "Editable");
    flags.add(property.editable.empty(), ResolveEditable, "ResolveEditable");
    flags.add(property.user != "false", User, "User");
    flags.add(property.notifies(), Notify, "Notify");
    flags.add(property.revision > 0, Revisioned, "Revisioned");
    flags.add(property.flags & Required, Required, "Required");
    return flags.cell(8);
}
//! [property-flags]

Cell flagsCell(const Enum &enumeration) {
    FlagSet flags;
    flags.add(enumeration.flags & EnumIsFlag, EnumIsFlag, "EnumIsFlag");
    flags.add(enumeration.flags & EnumIsScoped, EnumIsScoped, "EnumIsScoped");
    return flags.cell(1);
}

} // namespace moc
