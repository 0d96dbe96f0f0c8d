// Copied from stage3_moc_tables/moc/preprocessor/macros.cpp by ./course sync. Edit it there.
// A macro's replacement is pushed back in front of the input and read again, so macros inside it
// expand in their turn. While it is being read the macro itself is switched off, which is all that
// keeps `#define x x` from running for ever.

#include "preprocessor/macros.h"

#include "source/limits.h"
#include "source/text.h"

namespace moc {
namespace {

// Headers define these as nothing, or as declarations for the compiler. To the generator they are
// the very words it is looking for.
bool isMarkerName(std::string_view name) {
    return isOneOf(name, {"Q_OBJECT",
                          "Q_GADGET",
                          "Q_NAMESPACE",
                          "Q_NAMESPACE_EXPORT",
                          "signals",
                          "slots",
                          "Q_SIGNALS",
                          "Q_SLOTS",
                          "Q_SIGNAL",
                          "Q_SLOT",
                          "Q_INVOKABLE",
                          "Q_SCRIPTABLE",
                          "Q_REVISION",
                          "QT_MOC_COMPAT",
                          "Q_PRIVATE_SLOT",
                          "Q_PROPERTY",
                          "Q_PRIVATE_PROPERTY",
                          "Q_ENUM",
                          "Q_ENUMS",
                          "Q_ENUM_NS",
                          "Q_FLAG",
                          "Q_FLAGS",
                          "Q_FLAG_NS",
                          "Q_DECLARE_FLAGS",
                          "Q_CLASSINFO",
                          "Q_INTERFACES",
                          "Q_PLUGIN_METADATA",
                          "Q_DECLARE_INTERFACE",
                          "Q_DECLARE_METATYPE",
                          "public",
                          "protected",
                          "private",
                          "const",
                          "signed"});
}

} // namespace

void MacroTable::define(std::string_view name, Macro macro) {
    macro.isMarker = isMarkerName(name);
    m_byName[name] = &m_macros.emplace_back(std::move(macro));
}

Macro *MacroTable::find(std::string_view name) const {
    const auto found = m_byName.find(name);
    return found == m_byName.end() ? nullptr : found->second;
}

std::string_view MacroTable::keep(std::string text, Location where) {
    charge(sizeof(std::string) + text.size(), where);
    return m_texts.emplace_back(std::move(text));
}

void MacroTable::charge(size_t bytes, Location where) {
    m_bytesCharged += bytes;
    if (m_bytesCharged > limits::ExpansionBytes)
        fail(where,
             concat("macro expansion grows past the limit of ",
                    limits::ExpansionBytes / limits::MiB, " MiB"),
             "look for a macro that multiplies itself, or hide it with #ifndef Q_MOC_RUN");
}

MacroExpander::MacroExpander(MacroTable &macros, std::function<Token()> read)
    : m_macros(macros), m_read(std::move(read)) {}

MacroExpander::MacroExpander(MacroTable &macros, const Tokens &tokens, size_t depth)
    : m_macros(macros), m_depth(depth), m_pending(tokens.rbegin(), tokens.rend()) {}

MacroExpander::~MacroExpander() {
    for (const Expansion &expansion : m_expansions)
        expansion.macro->isExpanding = false;
}

//! [expand-macros]
Token MacroExpander::next() {
    while (true) {
        Token token = nextUnexpanded();
        Macro *macro = token.kind == Token::Word ? m_macros.find(token.text) : nullptr;
        if (!macro || macro->isMarker)
            return token;
        token.neverExpands = token.neverExpands || macro->isExpanding;
        if (token.neverExpands || !expand(*macro, token))
            return token;
    }
}
//! [expand-macros]

Token MacroExpander::nextUnexpanded() {
    while (!m_expansions.empty() && m_expansions.back().pendingBefore == m_pending.size()) {
        m_expansions.back().macro->isExpanding = false;
        m_expansions.pop_back();
    }
    if (m_pending.empty())
        return m_read ? m_read() : Token();
    const Token token = m_pending.back();
    m_pending.pop_back();
    return token;
}

// Returns false for the name of a function-like macro that no `(` follows.
bool MacroExpander::expand(Macro &macro, const Token &name) {
    Call call{macro, name.where, {}};
    if (macro.isFunctionLike) {
        if (const Token following = nextUnexpanded(); !following.is("(")) {
            m_pending.push_back(following);
            return false;
        }
        readArguments(call, name);
    }
    const Tokens replacement = substitute(call);
    macro.isExpanding = true;
    m_expansions.push_back({&macro, m_pending.size()});
    m_pending.insert(m_pending.end(), replacement.rbegin(), replacement.rend());
    return true;
}

// arguments = (argument ("," argument)*)? ")"
void MacroExpander::readArguments(Call &call, const Token &name) {
    const size_t count = call.macro.parameters.size();
    m_macros.charge(count * sizeof(Argument), call.where);
    call.arguments.resize(count);
    size_t current = 0;
    int parentheses = 0;
    for (Token token = nextUnexpanded(); parentheses > 0 || !token.is(")");
         token = nextUnexpanded()) {
        if (token.kind == Token::End)
            fail(name.where, concat("the arguments of macro '", name.text, "' are never closed"),
                 "add the missing ')'");
        parentheses += token.is("(") - token.is(")");
        const bool takesRest = call.macro.isVariadic && current + 1 == count;
        if (token.is(",") && parentheses == 0 && !takesRest)
            ++current;
        else if (current < count)
            append(call.arguments[current].written, token, call.where);
    }
}

MacroExpander::Argument *MacroExpander::Call::argumentFor(const Token &parameter) {
    const auto found = std::find(macro.parameters.begin(), macro.parameters.end(), parameter.text);
    return found == macro.parameters.end() ? nullptr : &arguments[found - macro.parameters.begin()];
}

// body = (operand ("##" operand)*)*
Tokens MacroExpander::substitute(Call &call) {
    const Tokens &body = call.macro.body;
    Tokens result;
    size_t chainStart = 0; // Where the result of the current `a ## b ## c` begins.
    for (size_t position = 0; position < body.size(); ++position) {
        m_macros.charge(sizeof(Token) + body[position].text.size(), call.where);
        const bool pastes = body[position].is("##") && position + 1 < body.size();
        if (pastes)
            ++position;
        else
            chainStart = result.size();

        const Tokens tokens = operand(call, position);
        auto token = tokens.begin();
        if (pastes && result.size() > chainStart) {
            // `, ## __VA_ARGS__` is the common idiom for a comma that goes when nothing follows.
            if (result.back().is(",") && tokens.empty() && call.macro.isVariadic)
                result.pop_back();
            else if (!result.back().is(",") && !tokens.empty())
                paste(result.back(), *token++);
        }
        for (; token != tokens.end(); ++token)
            append(result, *token, call.where);
    }
    return result;
}

// operand = "#" parameter | parameter | token
Tokens MacroExpander::operand(Call &call, size_t &position) {
    const Tokens &body = call.macro.body;
    const bool isLast = position + 1 == body.size();
    if (body[position].is("#") && !isLast && call.argumentFor(body[position + 1]))
        return {stringize(call.argumentFor(body[++position])->written, call.where)};
    Argument *argument = call.argumentFor(body[position]);
    if (!argument)
        return {body[position]};
    const bool isPasted =
        (position > 0 && body[position - 1].is("##")) || (!isLast && body[position + 1].is("##"));
    return isPasted ? argument->written : expanded(*argument, call.where);
}

const Tokens &MacroExpander::expanded(Argument &argument, Location where) {
    if (!argument.expanded) {
        checkNesting(m_depth + 1, where, "macro calls");
        MacroExpander inner(m_macros, argument.written, m_depth + 1);
        Tokens &tokens = argument.expanded.emplace();
        for (Token token = inner.next(); token.kind != Token::End; token = inner.next())
            tokens.push_back(token);
    }
    return *argument.expanded;
}

// A compiler keeps the spaces between the tokens. Qt's moc does not, and its tables are the model.
Token MacroExpander::stringize(const Tokens &tokens, Location where) {
    std::string text;
    for (const Token &token : tokens)
        text += token.text;
    m_macros.charge(LongestEscape * text.size(), where);
    return {m_macros.keep(stringLiteral(text), where), where, Token::String};
}

void MacroExpander::paste(Token &left, const Token &right) {
    left.text = m_macros.keep(concat(left.text, right.text), left.where);
    left.neverExpands = false;
    const bool staysWhole = (left.kind == Token::Word || left.kind == Token::Number)
                            && (right.kind == Token::Word || right.kind == Token::Number);
    if (!staysWhole)
        left.kind = Token::Sign;
}

void MacroExpander::append(Tokens &tokens, Token token, Location where) {
    m_macros.charge(sizeof(Token) + token.text.size(), where);
    token.where = where;
    tokens.push_back(token);
}

} // namespace moc
