// Copied from stage3_moc_tables/src/meta/normalize.cpp by ./course sync. Edit it there.
// Normalisation works on text. It knows nothing of typedefs or scopes, so `qreal` and `double`
// stay different, and it never fails: text that is no type comes out as some other text.
//
// A type goes through these steps, and so does each of its template arguments, except the third:
//
//     1. spaces go, unless they part two words      char const *    ->  char const*
//     2. const moves to the front                   char const*     ->  const char*
//     3. what a caller cannot tell apart goes       const QString&  ->  QString
//     4. the first word is shortened                unsigned int    ->  uint

#include "meta/normalize.h"

namespace miniqt {
namespace {

// Template arguments nested deeper than this are copied as they are, which bounds time and stack.
constexpr int MaxTemplateDepth = 64;

bool isTypeNameChar(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

bool opensWith(std::string_view text, std::string_view prefix) {
    return text.substr(0, prefix.size()) == prefix;
}

bool opensWithWord(std::string_view text, std::string_view word) {
    return opensWith(text, word)
           && (text.size() == word.size() || !isTypeNameChar(text[word.size()]));
}

bool dropPrefix(std::string_view &text, std::string_view prefix) {
    const bool found = opensWith(text, prefix);
    if (found)
        text.remove_prefix(prefix.size());
    return found;
}

// `< ::Name` keeps its space too, because `<:` is another way to write `[`.
bool needsSpaceBetween(char left, char right) {
    return (isTypeNameChar(left) && isTypeNameChar(right)) || (left == '<' && right == ':');
}

std::string withoutSpaces(std::string_view text) {
    std::string result;
    bool afterSpace = false;
    for (const char c : text) {
        const bool isSpace = c == ' ' || c == '\t';
        if (!isSpace && afterSpace && !result.empty() && needsSpaceBetween(result.back(), c))
            result += ' ';
        if (!isSpace)
            result += c;
        afterSpace = isSpace;
    }
    return result;
}

//! [normalize-const]
// A const behind `*`, `&` or `<` qualifies something else, and stays where it is.
std::string withConstInFront(std::string_view type) {
    for (size_t i = 1; i < type.size() && type[i] != '*' && type[i] != '&' && type[i] != '<'; ++i) {
        if (!isTypeNameChar(type[i - 1]) && opensWithWord(type.substr(i), "const")) {
            const std::string_view before = type.substr(0, type[i - 1] == ' ' ? i - 1 : i);
            return std::string("const ").append(before).append(type.substr(i + 5));
        }
    }
    return std::string(type);
}

// To a caller `const T &`, `const T` and `T` are the same parameter. `const T *` is not.
std::string_view asPassedByValue(std::string_view type) {
    std::string_view rest = type;
    if (!dropPrefix(rest, "const ") || rest.empty())
        return type;
    if (rest.back() == '&')
        return rest.substr(0, rest.size() - 1);
    return isTypeNameChar(rest.back()) || rest.back() == '>' ? rest : type;
}
//! [normalize-const]

// Takes the words that have a shorter form off the front of `type`, and returns that form.
std::string_view shortenFirstWords(std::string_view &type) {
    if (dropPrefix(type, "struct ") || dropPrefix(type, "class ") || dropPrefix(type, "enum "))
        return "";
    if (!opensWithWord(type, "unsigned"))
        return "";
    for (const char *kept :
         {"unsigned char", "unsigned short", "unsigned long int", "unsigned long long"}) {
        if (opensWith(type, kept))
            return "";
    }
    if (dropPrefix(type, "unsigned long"))
        return "ulong";
    if (!dropPrefix(type, "unsigned int"))
        dropPrefix(type, "unsigned");
    return "uint";
}

// Returns the position of the `,` or `>` that ends the first template argument in `text`.
size_t templateArgumentEnd(std::string_view text) {
    int angles = 0;
    int brackets = 0;
    for (size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        brackets += (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
        if (brackets != 0)
            continue;
        if (angles == 0 && (c == ',' || c == '>'))
            return i;
        angles += (c == '<') - (c == '>');
    }
    return std::string_view::npos;
}

std::string normalizeAtDepth(std::string_view spelling, int depth);

// Takes everything up to and including the closing `>` off `text`.
std::string takeTemplateArguments(std::string_view &text, int depth) {
    std::string result;
    for (char separator = ','; separator == ',';) {
        const size_t end = templateArgumentEnd(text);
        if (end == std::string_view::npos) {
            text = {};
            break;
        }
        separator = text[end];
        result += normalizeAtDepth(text.substr(0, end), depth + 1);
        if (separator == '>' && end > 0 && text[end - 1] == '>')
            result += ' '; // Before C++11, `>>` was always the shift operator.
        result += separator;
        text.remove_prefix(end + 1);
    }
    if (opensWith(text, ">"))
        result += ' ';
    return result;
}

// Copies what follows the first words, minding template arguments and each later const.
std::string normalizeRemainder(std::string_view text, int depth, std::string &leadingConst) {
    std::string result;
    bool isPointer = false;
    while (!text.empty()) {
        const char c = text.front();
        text.remove_prefix(1);
        result += c;
        isPointer = isPointer || c == '*';
        if (c == '<')
            result += takeTemplateArguments(text, depth);
        if (isTypeNameChar(c) || !opensWithWord(text, "const"))
            continue;

        dropPrefix(text, "const");
        dropPrefix(text, " ");
        if (depth == 0 && dropPrefix(text, "&"))
            continue;
        if (isPointer)
            result += "const";
        else if (depth > 0)
            leadingConst += "const ";
    }
    return result;
}

std::string normalizeAtDepth(std::string_view spelling, int depth) {
    if (depth > MaxTemplateDepth)
        return std::string(spelling);
    const std::string reordered = withConstInFront(spelling);
    std::string_view type = depth == 0 ? asPassedByValue(reordered) : reordered;
    std::string leadingConst = dropPrefix(type, "const ") ? "const " : "";
    const std::string_view firstWord = shortenFirstWords(type);
    const std::string remainder = normalizeRemainder(type, depth, leadingConst);
    return leadingConst.append(firstWord).append(remainder);
}

// Takes one parameter type off `text`, and leaves the `,` or `)` behind it.
std::string takeParameterType(std::string_view &text) {
    size_t end = 0;
    for (int angles = 0; end < text.size(); ++end) {
        if (angles == 0 && (text[end] == ',' || text[end] == ')'))
            break;
        angles += (text[end] == '<') - (text[end] == '>');
    }
    std::string type = opensWith(text, "void)") ? "" : normalizeAtDepth(text.substr(0, end), 0);
    text.remove_prefix(end);
    return type;
}

} // namespace

std::string normalizeType(std::string_view type) {
    const std::string compact = withoutSpaces(type);
    std::string_view text = compact;
    return takeParameterType(text);
}

std::string normalizeWholeType(std::string_view type) {
    return normalizeAtDepth(withoutSpaces(type), 0);
}

//! [normalize-signature]
std::string normalizeSignature(std::string_view signature) {
    const std::string compact = withoutSpaces(signature);
    std::string_view text = compact;
    std::string result;
    int parentheses = 0;
    while (!text.empty()) {
        const char c = text.front();
        text.remove_prefix(1);
        result += c;
        parentheses += (c == '(') - (c == ')');
        if (parentheses == 1)
            result += takeParameterType(text);
    }
    return result;
}
//! [normalize-signature]

} // namespace miniqt
