// Copied from stage3_moc_tables/moc/source/source.cpp by ./course sync. Edit it there.
#include "source/source.h"

#include "source/encoding.h"
#include "source/limits.h"
#include "source/text.h"

namespace moc {
namespace {

// Windows ends a line with CR LF, and old Macs with CR. CR CR LF is a file converted twice.
size_t lineEndingLength(std::string_view text) {
    if (text.empty() || (text[0] != '\r' && text[0] != '\n'))
        return 0;
    return startsWith(text, "\r\r\n") ? 3 : startsWith(text, "\r\n") ? 2 : 1;
}

// Like compilers, this forgives spaces between the backslash and the end of the line.
size_t continuationLength(std::string_view text) {
    const size_t end = std::min(text.find_first_not_of(" \t", 1), text.size());
    const size_t ending = lineEndingLength(text.substr(end));
    return ending == 0 ? 0 : end + ending;
}

// How much of `text` can be copied as it is, which is at least one character.
size_t plainLength(std::string_view text, bool isDoubleByte) {
    const char *const end = text.data() + text.size();
    const char *next = text.data();
    do
        next += isDoubleByte && isHighByte(*next) && next + 1 < end ? 2 : 1;
    while (next < end && *next != '\\' && *next != '\r');
    return next - text.data();
}

void copyLines(std::string_view rest, Source &source) {
    source.text.reserve(rest.size());
    while (!rest.empty()) {
        size_t length = rest.front() == '\\' ? continuationLength(rest) : 0;
        if (length > 0) {
            source.joinedLines.push_back(static_cast<unsigned>(source.text.size()));
        } else if (rest.front() == '\r') {
            length = lineEndingLength(rest);
            source.text += '\n';
        } else {
            length = plainLength(rest, source.isDoubleByte);
            source.text += rest.substr(0, length);
        }
        rest.remove_prefix(length);
    }
}

// The line round a location as it stands in the file, before any joining.
struct SourceLine {
    size_t number;
    std::string_view before;
    std::string_view after;
};

SourceLine lineAt(Location where) {
    const std::string_view text = where.source->text;
    const std::string_view head = text.substr(0, where.offset);
    const std::vector<unsigned> &joins = where.source->joinedLines;
    const auto nextJoin = std::upper_bound(joins.begin(), joins.end(), where.offset);

    size_t begin = head.rfind('\n') + 1;
    if (nextJoin != joins.begin())
        begin = std::max<size_t>(begin, nextJoin[-1]);
    size_t end = std::min(text.find('\n', where.offset), text.size());
    if (nextJoin != joins.end())
        end = std::min<size_t>(end, *nextJoin);

    const size_t number =
        1 + std::count(head.begin(), head.end(), '\n') + (nextJoin - joins.begin());
    return {number, head.substr(begin), text.substr(where.offset, end - where.offset)};
}

// One blank for each character, so that the caret lands under the right one.
std::string blanksUnder(std::string_view text) {
    std::string blanks;
    for (const char c : text) {
        if ((c & 0xC0) != 0x80)
            blanks += c == '\t' ? '\t' : ' ';
    }
    return blanks;
}

// Keeps a huge line from flooding the terminal, and control characters from steering it.
std::string printable(std::string_view text, size_t width) {
    std::string result(text.substr(0, width));
    const auto isControl = [](unsigned char c) { return c < ' ' && c != '\t'; };
    std::replace_if(result.begin(), result.end(), isControl, '?');
    return text.size() > width ? result + "..." : result;
}

} // namespace

Source::Source(std::string filePath, std::string bytes) : path(std::move(filePath)) {
    const std::string decoded = decode(std::move(bytes));
    isDoubleByte = isDoubleByteText(decoded);
    copyLines(decoded, *this);
    if (const size_t zero = text.find('\0'); zero != std::string::npos)
        fail({this, static_cast<unsigned>(zero)}, "the file holds a zero byte, so it is not text",
             "name a C++ header or source file, saved as UTF-8 or UTF-16");
}

std::string diagnostic(Location where, const char *severity, const std::string &problem,
                       const std::string &advice) {
    constexpr size_t Context = 120;
    constexpr size_t Sentence = 400;
    const auto [number, before, after] = lineAt(where);
    const size_t column = blanksUnder(before).size() + 1;
    const std::string_view shown = before.substr(before.size() - std::min(before.size(), Context));
    const std::string margin = concat("  ", number, " | ");
    return concat(where.source->path, ':', number, ':', column, ": ", severity, ": ",
                  printable(problem, Sentence), '\n', margin, printable(shown, Context),
                  printable(after, Context), '\n', padded("", margin.size() - 2), "| ",
                  blanksUnder(shown), "^\nnote: ", printable(advice, Sentence), '\n');
}

void fail(Location where, const std::string &problem, const std::string &advice) {
    throw Error(diagnostic(where, "error", problem, advice));
}

void fail(const std::string &problem) {
    throw Error("miniqt-moc: error: " + problem + '\n');
}

void checkNesting(size_t depth, Location where, const char *what) {
    if (depth > limits::Nesting)
        fail(where, concat(what, " nest deeper than the limit of ", limits::Nesting),
             "flatten the code, or hide it from the generator with #ifndef Q_MOC_RUN");
}

void checkLength(std::string_view name, Location where) {
    if (name.size() > limits::NameLength)
        fail(where, concat("this is longer than the limit of ", limits::NameLength, " characters"),
             "give it a shorter name");
}

} // namespace moc
