// Copied from stage3_moc_tables/moc/tables/strings.cpp by ./course sync. Edit it there.
#include "tables/strings.h"

#include "source/text.h"
#include "types/qbuiltintypes.h"

namespace moc {
namespace {

struct BuiltinType {
    const char *enumerator;
    int id;
    std::string_view name;
};

#define MINIQT_MOC_TYPE(enumerator, id, name) {#enumerator, id, name},
constexpr BuiltinType BuiltinTypes[] = {MINIQT_FOR_EACH_BUILTIN_TYPE(MINIQT_MOC_TYPE)
                                            MINIQT_FOR_EACH_BUILTIN_ALIAS(MINIQT_MOC_TYPE)};
#undef MINIQT_MOC_TYPE

const BuiltinType *findBuiltinType(std::string_view name) {
    for (const BuiltinType &type : BuiltinTypes) {
        if (type.name == name)
            return &type;
    }
    return nullptr;
}

} // namespace

bool isBuiltinType(const std::string &name) {
    return findBuiltinType(name) != nullptr;
}

StringTable::StringTable(const Class &model) {
    add(model.name);
    for (const ClassInfo &info : model.classInfos) {
        add(info.key);
        add(info.value);
    }
    addMethods(model.methods);
    addMethods(model.constructors);
    for (const Property &property : model.properties) {
        if (property.notifies())
            add(property.notify);
    }
    for (const Property &property : model.properties) {
        add(property.name);
        addType(property.type);
    }
    for (const Enum &enumeration : model.enums) {
        add(enumeration.name);
        add(enumeration.cppName);
        for (const std::string &key : enumeration.keys)
            add(key);
    }
}

void StringTable::addMethods(const std::vector<Method> &methods) {
    for (const Method &method : methods) {
        add(method.name);
        addType(method.result);
        add(method.tag);
        for (const Parameter &parameter : method.parameters) {
            addType(parameter.type);
            add(parameter.name);
        }
    }
}

void StringTable::addType(const Type &type) {
    if (!isBuiltinType(type.normalized))
        add(type.normalized);
}

//! [string-table]
void StringTable::add(const std::string &text) {
    if (m_indexes.emplace(text, static_cast<unsigned>(m_strings.size())).second)
        m_strings.push_back(text);
}

Cell StringTable::textCell(std::string label, const std::string &text) const {
    return {concat(indexOf(text)), std::move(label), readableLiteral(text)};
}

Cell StringTable::typeCell(std::string label, const Type &type) const {
    const std::string &name = type.normalized;
    if (const BuiltinType *builtin = findBuiltinType(name))
        return {concat("QMetaType::", builtin->enumerator), std::move(label),
                concat(name, ", built-in type ", builtin->id)};
    return {concat(hexadecimal(miniqt::table::IsUnresolvedType, 8), " | ", indexOf(name)),
            std::move(label), "IsUnresolvedType | " + readableLiteral(name)};
}
//! [string-table]

} // namespace moc
