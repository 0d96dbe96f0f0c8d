// Copied from stage3_moc_tables/moc/emitter/tables.cpp by ./course sync. Edit it there.
// The data of a meta-object: the strings, the integers, and the struct that ties them together.

#include "emitter/emitter.h"

#include "tables/table.h"

namespace moc {
namespace {

constexpr size_t CommentColumn = 44;

void emitStrings(Code &code, const Table &table) {
    code.open("static const char *const qt_meta_stringdata_", table.suffix, "[] =");
    for (size_t i = 0; i < table.strings.size(); ++i)
        code.line(padded(stringLiteral(table.strings[i]) + ',', CommentColumn), " // ", i);
    code.close("};");
}

void emitRow(Code &code, const Row &row) {
    std::string values;
    for (const Cell &cell : row.cells)
        values += concat(values.empty() ? "" : " ", cell.code, ',');
    code.line(row.title.empty() ? values
                                : concat(padded(values, CommentColumn), " // ", row.title));
}

void emitIntegers(Code &code, const Table &table) {
    code.open("static const uint qt_meta_data_", table.suffix, "[] =");
    size_t position = 0;
    for (const Section &section : table.sections) {
        if (position > 0)
            code.line();
        code.line("// [", position, "] ", section.title);
        for (const Row &row : section.rows) {
            emitRow(code, row);
            position += row.cells.size();
        }
    }
    code.close("};");
}

// Returns what the meta-object holds for them: the name of the array, or nullptr.
std::string emitRelatedClasses(Code &code, const Class &model, const Table &table) {
    if (model.relatedClasses.empty())
        return "nullptr";
    std::string array = "qt_meta_related_" + table.suffix;
    code.line();
    code.open("static const QMetaObject *const ", array, "[] =");
    for (const std::string &name : model.relatedClasses)
        code.line('&', name, "::staticMetaObject,");
    code.line("nullptr,");
    code.close("};");
    return array;
}

// The base of a gadget need not be a gadget itself, and only the compiler can tell.
std::string superMetaObject(const Class &model) {
    if (model.bases.empty())
        return "nullptr";
    const std::string &base = model.bases.front().name;
    return model.kind == Class::Gadget ? concat("QtPrivate::metaObjectOf<", base, ">()")
                                       : concat('&', base, "::staticMetaObject");
}

} // namespace

void emitTables(Code &code, const Class &model) {
    const Table table = buildTable(model);
    code.line();
    code.line("// ---- ", model.name, " ----");
    code.line();
    emitStrings(code, table);
    code.line();
    emitIntegers(code, table);
    const std::string related = emitRelatedClasses(code, model, table);

    const auto field = [&code](const std::string &value, const char *comment) {
        code.indented(padded(value + ',', CommentColumn), " // ", comment);
    };
    code.line();
    code.line("const QMetaObject ", model.name, "::staticMetaObject = {{");
    field(superMetaObject(model), "super class");
    field("qt_meta_stringdata_" + table.suffix, "strings");
    field("qt_meta_data_" + table.suffix, "integers");
    field(model.kind == Class::Namespace ? "nullptr" : "qt_static_metacall",
          "the way to the members");
    field(related, "related meta-objects");
    code.line("}};");
}

} // namespace moc
