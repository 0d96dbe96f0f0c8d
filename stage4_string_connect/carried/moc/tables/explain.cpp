// Copied from stage3_moc_tables/moc/tables/explain.cpp by ./course sync. Edit it there.
// `miniqt-moc --explain` prints the very cells that the emitter prints, one to a line, with the
// position, the label and the meaning of each.

#include "tables/table.h"

#include "source/text.h"

namespace moc {
namespace {

std::string explainCell(size_t position, const Cell &cell) {
    const std::string start =
        concat("    ", padded(concat('[', position, ']'), 6), ' ', padded(cell.label, 16), ' ');
    if (cell.meaning.empty())
        return concat(start, cell.code, '\n');
    return concat(start, padded(cell.code, 20), ' ', cell.meaning, '\n');
}

} // namespace

std::string explainTable(const Class &model) {
    const Table table = buildTable(model);
    std::string text = concat("qt_meta_stringdata_", table.suffix, '\n');
    for (size_t i = 0; i < table.strings.size(); ++i)
        text += concat("    ", padded(concat('[', i, ']'), 6), ' ',
                       readableLiteral(table.strings[i]), '\n');

    text += concat("\nqt_meta_data_", table.suffix, '\n');
    size_t position = 0;
    for (const Section &section : table.sections) {
        const bool isHeader = position == 0; // Its labels say it all.
        text += concat(isHeader ? "" : "\n", "  ", section.title.substr(0, section.title.find(':')),
                       '\n');
        for (const Row &row : section.rows) {
            if (!isHeader && !row.title.empty())
                text += concat("   ", row.title, '\n');
            for (const Cell &cell : row.cells)
                text += explainCell(position++, cell);
        }
    }
    return text;
}

} // namespace moc
