// Copied from stage3_moc_tables/moc/tables/table.cpp by ./course sync. Edit it there.
// The integer table holds no pointers, only positions within itself and indexes into the strings.
// That makes it plain constant data, which costs nothing when a program starts.
//
// A row may hold the position of something that comes later. So the Layout is worked out first,
// from the counts alone, and then the sections are written from top to bottom.

#include "tables/table.h"

#include "source/text.h"
#include "tables/flags.h"
#include "tables/strings.h"

namespace moc {
namespace {

using namespace miniqt::table;

template <typename Member>
bool anyHasRevision(const std::vector<Member> &members) {
    return std::any_of(members.begin(), members.end(),
                       [](const Member &m) { return m.revision > 0; });
}

bool anyHasNotify(const std::vector<Property> &properties) {
    return std::any_of(properties.begin(), properties.end(),
                       [](const Property &p) { return !p.notify.empty(); });
}

// The return type, and a type and a name for each parameter.
size_t parameterCells(const Method &method) {
    return 1 + 2 * method.parameters.size();
}

size_t parameterCells(const std::vector<Method> &methods) {
    size_t count = 0;
    for (const Method &method : methods)
        count += parameterCells(method);
    return count;
}

//! [table-layout]
// Where each section starts.
struct Layout {
    size_t classInfos, methods, methodParameters, constructorParameters;
    size_t properties, enums, enumKeys, constructors;

    explicit Layout(const Class &model) {
        const size_t perMethod = MethodSize + anyHasRevision(model.methods);
        const size_t perProperty =
            PropertySize + anyHasNotify(model.properties) + anyHasRevision(model.properties);
        classInfos = HeaderSize;
        methods = classInfos + model.classInfos.size() * ClassInfoSize;
        methodParameters = methods + model.methods.size() * perMethod;
        constructorParameters = methodParameters + parameterCells(model.methods);
        properties = constructorParameters + parameterCells(model.constructors);
        enums = properties + model.properties.size() * perProperty;
        enumKeys = enums + model.enums.size() * EnumSize;
        constructors = enumKeys;
        for (const Enum &enumeration : model.enums)
            constructors += enumeration.keys.size() * EnumKeySize;
    }
};
//! [table-layout]

Cell numberCell(std::string label, size_t value) {
    return {concat(value), std::move(label), ""};
}

Cell positionCell(std::string label, size_t position) {
    return {concat(position), std::move(label),
            position == 0 ? "none" : concat("at [", position, ']')};
}

Row headerRow(const char *title, const char *field, size_t count, size_t position) {
    return {concat(title, ": count, position"),
            {numberCell(concat(field, "Count"), count),
             positionCell(concat(field, "Data"), count == 0 ? 0 : position)}};
}

class TableBuilder {
public:
    explicit TableBuilder(const Class &model) : m_model(model), m_strings(model), m_layout(model) {}

    //! [build-table]
    Table build() {
        addHeader();
        addClassInfos();
        addMethods("methods", m_model.methods, m_layout.methodParameters);
        addRevisions("method revisions", m_model.methods);
        addParameters("method parameters", m_model.methods);
        addParameters("constructor parameters", m_model.constructors);
        addProperties();
        addNotifySignals();
        addRevisions("property revisions", m_model.properties);
        addEnums();
        addEnumKeys();
        addMethods("constructors", m_model.constructors, m_layout.constructorParameters);
        addSection("end", {{"", {numberCell("end", 0)}}});

        std::string suffix = m_model.name;
        std::replace(suffix.begin(), suffix.end(), ':', '_');
        return {suffix, m_strings.strings(), std::move(m_sections)};
    }
    //! [build-table]

private:
    void addSection(std::string title, std::vector<Row> rows) {
        if (!rows.empty())
            m_sections.push_back({std::move(title), std::move(rows)});
    }

    void addHeader() {
        addSection(
            "header",
            {{"revision", {numberCell("revision", Revision)}},
             {"class name", {m_strings.textCell("className", m_model.name)}},
             headerRow("class info", "classInfo", m_model.classInfos.size(), m_layout.classInfos),
             headerRow("methods", "method", m_model.methods.size(), m_layout.methods),
             headerRow("properties", "property", m_model.properties.size(), m_layout.properties),
             headerRow("enums", "enumerator", m_model.enums.size(), m_layout.enums),
             headerRow("constructors", "constructor", m_model.constructors.size(),
                       m_layout.constructors),
             {"flags", {flagsCell(m_model)}},
             {"signal count", {numberCell("signalCount", m_model.signalCount)}}});
    }

    void addClassInfos() {
        std::vector<Row> rows;
        for (const auto &[key, value] : m_model.classInfos)
            rows.push_back({stringLiteral(key),
                            {m_strings.textCell("key", key), m_strings.textCell("value", value)}});
        addSection("class info: key, value", std::move(rows));
    }

    //! [method-rows]
    void addMethods(const char *title, const std::vector<Method> &methods, size_t parameters) {
        constexpr const char *Kinds[] = {"method ", "signal ", "slot ", "constructor "};
        std::vector<Row> rows;
        for (const Method &method : methods) {
            rows.push_back({Kinds[method.kind() / MethodSignal] + method.signature(),
                            {m_strings.textCell("name", method.name),
                             numberCell("argc", method.parameters.size()),
                             positionCell("parameters", parameters),
                             m_strings.textCell("tag", method.tag), flagsCell(method)}});
            parameters += parameterCells(method);
        }
        addSection(concat(title, ": name, argc, parameters, tag, flags"), std::move(rows));
    }
    //! [method-rows]

    template <typename Member>
    void addRevisions(const char *title, const std::vector<Member> &members) {
        if (!anyHasRevision(members))
            return;
        std::vector<Row> rows;
        for (const Member &member : members)
            rows.push_back({member.name, {numberCell("revision", member.revision)}});
        addSection(title, std::move(rows));
    }

    void addParameters(const char *title, const std::vector<Method> &methods) {
        std::vector<Row> rows;
        for (const Method &method : methods) {
            std::vector<Cell> cells = {m_strings.typeCell("return type", method.result)};
            for (size_t i = 0; i < method.parameters.size(); ++i)
                cells.push_back(
                    m_strings.typeCell(concat("type ", i + 1), method.parameters[i].type));
            for (size_t i = 0; i < method.parameters.size(); ++i)
                cells.push_back(
                    m_strings.textCell(concat("name ", i + 1), method.parameters[i].name));
            rows.push_back({method.signature(), std::move(cells)});
        }
        addSection(concat(title, ": return type, types, names"), std::move(rows));
    }

    void addProperties() {
        std::vector<Row> rows;
        for (const Property &property : m_model.properties)
            rows.push_back({property.name,
                            {m_strings.textCell("name", property.name),
                             m_strings.typeCell("type", property.type), flagsCell(property)}});
        addSection("properties: name, type, flags", std::move(rows));
    }

    void addNotifySignals() {
        if (!anyHasNotify(m_model.properties))
            return;
        std::vector<Row> rows;
        for (const Property &property : m_model.properties)
            rows.push_back({property.name, {notifyCell(property)}});
        addSection("notify signals", std::move(rows));
    }

    Cell notifyCell(const Property &property) const {
        if (!property.notifies())
            return {"0", "notify", "none"};
        if (property.notifyIndex >= 0)
            return {concat(property.notifyIndex), "notify", "signal " + property.notify};
        return {
            concat(hexadecimal(IsUnresolvedSignal, 8), " | ", m_strings.indexOf(property.notify)),
            "notify", "IsUnresolvedSignal | " + readableLiteral(property.notify)};
    }

    void addEnums() {
        std::vector<Row> rows;
        size_t keys = m_layout.enumKeys;
        for (const Enum &enumeration : m_model.enums) {
            rows.push_back(
                {enumeration.name,
                 {m_strings.textCell("name", enumeration.name),
                  m_strings.textCell("alias", enumeration.cppName), flagsCell(enumeration),
                  numberCell("key count", enumeration.keys.size()), positionCell("keys", keys)}});
            keys += enumeration.keys.size() * EnumKeySize;
        }
        addSection("enums: name, alias, flags, key count, keys", std::move(rows));
    }

    void addEnumKeys() {
        std::vector<Row> rows;
        for (const Enum &enumeration : m_model.enums) {
            const bool isScoped = (enumeration.flags & EnumIsScoped) != 0;
            const std::string scope =
                isScoped ? concat(m_model.name, "::", enumeration.cppName) : m_model.name;
            for (const std::string &key : enumeration.keys)
                rows.push_back({"",
                                {m_strings.textCell("key", key),
                                 {concat("uint(", scope, "::", key, ')'), "value",
                                  "the compiler fills it in"}}});
        }
        addSection("enum keys: key, value", std::move(rows));
    }

    const Class &m_model;
    const StringTable m_strings;
    const Layout m_layout;
    std::vector<Section> m_sections;
};

} // namespace

Table buildTable(const Class &model) {
    return TableBuilder(model).build();
}

} // namespace moc
