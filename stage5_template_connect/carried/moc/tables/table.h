// Copied from stage3_moc_tables/moc/tables/table.h by ./course sync. Edit it there.
/// @file
/// The two arrays that describe a class, before they are printed as C++ or as an explanation.
#pragma once

#include "parser/model.h"

namespace moc {

//! [table-cell]
/// One integer of `qt_meta_data_Class`.
struct Cell {
    std::string code;    ///< Its C++ spelling: `14`, `QMetaType::Int`, `uint(Lamp::Red)`.
    std::string label;   ///< Which column it is: `name`, `argc`, `flags`.
    std::string meaning; ///< What the value says: the string it selects, the flags it sets.
};

/// Integers that belong together, such as the five of one method.
struct Row {
    std::string title;       ///< What they describe.
    std::vector<Cell> cells; ///< In table order.
};

/// Rows of one kind.
struct Section {
    std::string title;     ///< Its name and its columns.
    std::vector<Row> rows; ///< In table order.
};

/// Both arrays of one class.
struct Table {
    std::string suffix;               ///< What follows `qt_meta_data_` in the array's name.
    std::vector<std::string> strings; ///< `qt_meta_stringdata_Class`.
    std::vector<Section> sections;    ///< `qt_meta_data_Class`, without its empty sections.
};
//! [table-cell]

/// Lays out the tables of @p model as meta/tableformat.h describes.
Table buildTable(const Class &model);

/// Returns the tables of @p model as text for people, with every integer labelled.
std::string explainTable(const Class &model);

} // namespace moc
