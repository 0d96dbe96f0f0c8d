// Writes a class's strings, its integers, and the meta-object that points to both.
#include "moc.h"
#include "qmetatable.h"

#include <algorithm>

/// The string's index in the table, to which it is added if it is new.
static std::size_t stridx(Words &strings, const std::string &text) {
    if (!std::count(strings.begin(), strings.end(), text))
        strings.push_back(text);
    return std::find(strings.begin(), strings.end(), text) - strings.begin();
}

template <typename Row>
constexpr std::size_t width = sizeof(Row) / sizeof(uint);

static uint flagsOf(const FunctionDef &f) {
    uint flags = 0;
    flags |= f.kind == FunctionDef::Signal ? QMethodRow::MethodSignal : 0;
    flags |= f.kind == FunctionDef::Slot ? QMethodRow::MethodSlot : 0;
    flags |= f.wasCloned ? QMethodRow::Cloned : 0;
    return flags;
}

static void generateData(const ClassDef &def, Words &strings, std::ostream &out) {
    const std::size_t methods = width<QMetaObjectPrivate>;
    const std::size_t properties = methods + def.methods.size() * width<QMethodRow>;
    std::size_t parameters = properties + def.properties.size() * width<QPropertyRow>;

    out << "    " << stridx(strings, def.qualified) << ", // className\n";
    out << "    " << def.methods.size() << ", " << methods << ", // methods\n";
    out << "    " << def.properties.size() << ", " << properties << ", // properties\n";
    out << "    " << def.signalCount << ", // signalCount\n";
    for (const FunctionDef &f : def.methods) {
        out << "    " << stridx(strings, f.name) << ", " << f.arguments.size() << ", " << parameters
            << ", " << flagsOf(f) << ", // " << f.name << ": name, argc, parameters, flags\n";
        parameters += 1 + f.arguments.size();
    }
    for (const PropertyDef &p : def.properties) {
        const int flags = p.write.empty() ? 0 : QPropertyRow::Writable;
        out << "    " << stridx(strings, p.name) << ", " << stridx(strings, p.type) << ", " << flags
            << ", // " << p.name << ": name, type, flags\n";
    }
    for (const FunctionDef &f : def.methods) {
        out << "    " << stridx(strings, f.type) << ",";
        for (const std::string &type : f.arguments)
            out << " " << stridx(strings, type) << ",";
        out << " // " << f.name << ": the types of its result and parameters\n";
    }
}

void generateTables(const ClassDef &def, std::ostream &out) {
    std::string id = def.qualified;
    std::replace(id.begin(), id.end(), ':', '_');
    Words strings;
    out << "\nstatic const uint qt_meta_data_" << id << "[] = {\n";
    generateData(def, strings, out);
    out << "};\n\nstatic const char *const qt_meta_stringdata_" << id << "[] = {\n";
    for (const std::string &text : strings)
        out << "    \"" << text << "\",\n";
    out << "};\n\nconst QMetaObject " << def.qualified << "::staticMetaObject = {{\n    "
        << (def.superclass.empty() ? "nullptr" : "&" + def.superclass + "::staticMetaObject")
        << ", qt_meta_stringdata_" << id << ", qt_meta_data_" << id << ", qt_static_metacall}};\n";
    out << "\nconst QMetaObject *" << def.qualified << "::metaObject() const {\n"
        << "    return &staticMetaObject;\n}\n";
}
