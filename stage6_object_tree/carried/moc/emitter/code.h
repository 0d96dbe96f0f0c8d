// Copied from stage3_moc_tables/moc/emitter/code.h by ./course sync. Edit it there.
/// @file
/// Collects lines of C++ and indents them.
#pragma once

#include "source/text.h"

namespace moc {

/// The generated file, as it grows. Each function takes what concat() takes.
class Code {
public:
    /// Adds a line.
    template <typename... Parts>
    void line(const Parts &...parts) {
        add(m_depth, concat(parts...));
    }
    /// Adds a line one level further in, as the body of an `if`.
    template <typename... Parts>
    void indented(const Parts &...parts) {
        add(m_depth + 1, concat(parts...));
    }
    /// Adds a line that ends in `{`, and indents what follows.
    template <typename... Parts>
    void open(const Parts &...parts) {
        add(m_depth++, concat(parts..., sizeof...(parts) == 0 ? "{" : " {"));
    }
    /// Ends what open() began.
    void close(const char *closer = "}") { add(--m_depth, closer); }
    /// Everything added so far.
    const std::string &text() const { return m_text; }

private:
    void add(size_t depth, const std::string &line) {
        m_text.append(line.empty() ? 0 : 4 * depth, ' ').append(line).append("\n");
    }

    std::string m_text;
    size_t m_depth = 0;
};

} // namespace moc
