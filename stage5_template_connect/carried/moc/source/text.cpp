// Copied from stage3_moc_tables/moc/source/text.cpp by ./course sync. Edit it there.
#include "source/text.h"

#include <cctype>
#include <cstdio>
#include <numeric>

namespace moc {
namespace {

bool isSameLetter(unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
}

// The number of letters to insert, delete or replace to get from one word to the other.
size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), size_t{0});
    for (const char letter : from) {
        size_t diagonal = row[0]++;
        for (size_t i = 1; i < row.size(); ++i) {
            const size_t replaced = diagonal + (isSameLetter(letter, to[i - 1]) ? 0 : 1);
            diagonal = row[i];
            row[i] = std::min({replaced, row[i] + 1, row[i - 1] + 1});
        }
    }
    return row.back();
}

std::string quote(std::string_view bytes, int highestPlainByte) {
    std::string literal = "\"";
    for (const char c : bytes) {
        const int code = static_cast<unsigned char>(c);
        const bool mayStartTrigraph = c == '?' && literal.back() == '?';
        if (c == '"' || c == '\\' || mayStartTrigraph)
            literal += {'\\', c};
        else if (c == '\n')
            literal += "\\n";
        else if (code < ' ' || code > highestPlainByte)
            literal += concat('\\', code / 64, code / 8 % 8, code % 8);
        else
            literal += c;
    }
    return literal + '"';
}

} // namespace

bool startsWith(std::string_view text, std::string_view prefix) {
    return text.substr(0, prefix.size()) == prefix;
}

bool endsWith(std::string_view text, std::string_view suffix) {
    return text.size() >= suffix.size() && text.substr(text.size() - suffix.size()) == suffix;
}

std::string join(const std::vector<std::string> &parts, std::string_view separator) {
    std::string text;
    for (size_t i = 0; i < parts.size(); ++i)
        text.append(i == 0 ? "" : separator).append(parts[i]);
    return text;
}

std::string padded(std::string text, size_t width) {
    text.resize(std::max(text.size(), width), ' ');
    return text;
}

std::string hexadecimal(unsigned value, int digits) {
    char text[16];
    std::snprintf(text, sizeof text, "0x%0*x", digits, value);
    return text;
}

std::string stringLiteral(std::string_view bytes) {
    return quote(bytes, '~');
}

std::string readableLiteral(std::string_view bytes) {
    return quote(bytes, 0xFF);
}

std::string closestWord(std::string_view word, const std::vector<std::string> &candidates) {
    constexpr size_t LongestWord = 64; // The comparison takes quadratic time.
    std::string closest;
    size_t smallest = 3;
    for (const std::string &candidate : candidates) {
        if (std::max(word.size(), candidate.size()) > LongestWord)
            continue;
        const size_t distance = editDistance(word, candidate);
        if (distance < smallest) {
            smallest = distance;
            closest = candidate;
        }
    }
    return closest;
}

} // namespace moc
