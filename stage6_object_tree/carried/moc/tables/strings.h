// Copied from stage3_moc_tables/moc/tables/strings.h by ./course sync. Edit it there.
/// @file
/// The strings of one class, and the cells that refer to them.
#pragma once

#include "tables/table.h"

#include <unordered_map>

namespace moc {

/// Whether a table can give the normalised type @p name as a number.
bool isBuiltinType(const std::string &name);

/// Holds each string of a class once, in the order in which Qt's moc meets them.
class StringTable {
public:
    /// Gathers every string that the tables of @p model need.
    explicit StringTable(const Class &model);

    /// The strings, by index.
    const std::vector<std::string> &strings() const { return m_strings; }
    /// The index of @p text, which must be among the strings.
    unsigned indexOf(const std::string &text) const { return m_indexes.at(text); }
    /// Returns the cell that selects @p text.
    Cell textCell(std::string label, const std::string &text) const;
    /// Returns the cell for a type: its id if it is built in, else the index of its name.
    Cell typeCell(std::string label, const Type &type) const;

private:
    void add(const std::string &text);
    void addType(const Type &type);
    void addMethods(const std::vector<Method> &methods);

    std::vector<std::string> m_strings;
    std::unordered_map<std::string, unsigned> m_indexes;
};

} // namespace moc
