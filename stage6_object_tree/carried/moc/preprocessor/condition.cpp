// Copied from stage3_moc_tables/moc/preprocessor/condition.cpp by ./course sync. Edit it there.
// The generator often works without the headers that a condition relies on, so `#if VERSION(5, 2)`
// may reach it with VERSION undefined. As in Qt's moc that is no error: whatever is not a number
// counts as 0, and the expression ends at the first token that does not fit.

#include "preprocessor/condition.h"

#include "source/text.h"

#include <cstdint>
#include <cstdlib>

namespace moc {
namespace {

using Value = std::int64_t;
using Bits = std::uint64_t; // Arithmetic on these wraps round, where on a Value it is undefined.

// How tightly a binary operator binds, or 0 if the token is none.
int precedenceOf(const Token &token) {
    static const std::unordered_map<std::string_view, int> precedences = {
        {"||", 1}, {"or", 1}, {"&&", 2}, {"and", 2}, {"|", 3},  {"^", 4},  {"&", 5},
        {"==", 6}, {"!=", 6}, {"<", 7},  {">", 7},   {"<=", 7}, {">=", 7}, {"<<", 8},
        {">>", 8}, {"+", 9},  {"-", 9},  {"*", 10},  {"/", 10}, {"%", 10}};
    const auto found = precedences.find(token.text);
    return found == precedences.end() ? 0 : found->second;
}

Value divide(Value a, Value b) {
    return b == 0 ? 0 : b == -1 ? Value(0 - Bits(a)) : a / b;
}

Value applyOperator(std::string_view sign, Value a, Value b) {
    // clang-format off
    if (sign == "||" || sign == "or") return a != 0 || b != 0;
    if (sign == "&&" || sign == "and") return a != 0 && b != 0;
    if (sign == "|") return a | b;
    if (sign == "^") return a ^ b;
    if (sign == "&") return a & b;
    if (sign == "==") return a == b;
    if (sign == "!=") return a != b;
    if (sign == "<") return a < b;
    if (sign == ">") return a > b;
    if (sign == "<=") return a <= b;
    if (sign == ">=") return a >= b;
    if (sign == "<<") return Value(Bits(a) << (b & 63));
    if (sign == ">>") return a >> (b & 63);
    if (sign == "+") return Value(Bits(a) + Bits(b));
    if (sign == "-") return Value(Bits(a) - Bits(b));
    if (sign == "*") return Value(Bits(a) * Bits(b));
    if (sign == "/") return divide(a, b);
    // clang-format on
    return b == 0 || b == -1 ? 0 : a % b;
}

Value numberValue(std::string_view spelling) {
    std::string digits(spelling);
    digits.erase(std::remove(digits.begin(), digits.end(), '\''), digits.end());
    const bool isBinary = startsWith(digits, "0b") || startsWith(digits, "0B");
    return Value(std::strtoull(digits.c_str() + (isBinary ? 2 : 0), nullptr, isBinary ? 2 : 0));
}

class Condition {
public:
    Condition(const Tokens &tokens, MacroTable &macros)
        : m_macros(macros), m_input(macros, tokens, 0), m_token(m_input.next()) {}

    // conditional = binary ("?" conditional ":" conditional)?
    Value conditional(size_t depth) {
        const Value condition = binary(1, depth);
        if (!accept("?"))
            return condition;
        const Value ifTrue = conditional(depth + 1);
        const Value ifFalse = accept(":") ? conditional(depth + 1) : 0;
        return condition != 0 ? ifTrue : ifFalse;
    }

private:
    // binary = unary (operator binary)*, where each operator binds at least as tightly as `lowest`
    Value binary(int lowest, size_t depth) {
        Value value = unary(depth);
        while (precedenceOf(m_token) >= lowest) {
            const Token sign = take();
            value = applyOperator(sign.text, value, binary(precedenceOf(sign) + 1, depth + 1));
        }
        return value;
    }

    // unary = ("!" | "~" | "-" | "+") unary | primary
    Value unary(size_t depth) {
        if (m_token.kind != Token::End)
            checkNesting(depth, m_token.where, "the operators of this condition");
        if (accept("!") || accept("not"))
            return unary(depth + 1) == 0;
        if (accept("~"))
            return ~unary(depth + 1);
        if (accept("-"))
            return applyOperator("-", 0, unary(depth + 1));
        return accept("+") ? unary(depth + 1) : primary(depth);
    }

    // primary = "(" conditional ")" | defined | number | character | word
    Value primary(size_t depth) {
        if (accept("(")) {
            const Value value = conditional(depth + 1);
            accept(")");
            return value;
        }
        if (m_token.is("defined"))
            return defined();
        const Token token = take();
        if (token.kind == Token::Character && token.text.size() == 3)
            return token.text[1];
        return token.kind == Token::Number ? numberValue(token.text) : token.is("true");
    }

    // defined = "defined" (word | "(" word ")")
    bool defined() {
        Token name = m_input.nextUnexpanded();
        if (name.is("(")) {
            name = m_input.nextUnexpanded();
            m_input.nextUnexpanded();
        }
        take();
        return m_macros.find(name.text) != nullptr;
    }

    Token take() {
        const Token taken = m_token;
        m_token = m_input.next();
        return taken;
    }

    bool accept(std::string_view spelling) {
        const bool found = m_token.is(spelling);
        if (found)
            take();
        return found;
    }

    MacroTable &m_macros;
    MacroExpander m_input;
    Token m_token;
};

} // namespace

bool isConditionTrue(const Tokens &tokens, MacroTable &macros) {
    return Condition(tokens, macros).conditional(0) != 0;
}

} // namespace moc
