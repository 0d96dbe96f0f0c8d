// Copied from stage3_moc_tables/moc/parser/scopes.cpp by ./course sync. Edit it there.
// The outer rules: namespaces and class heads. They run over the included files too, because the
// input may inherit a signal, or borrow an enum, from a class declared there.

#include "parser/parser_p.h"

#include "source/limits.h"
#include "source/text.h"

namespace moc {

ParseResult parse(const Tokens &tokens) {
    return Parser(tokens).run();
}

ParseResult Parser::run() {
    Scope global;
    parseDeclarations(global, m_end);
    for (Scope &scope : m_scopes) {
        if (scope.isInInput)
            resolve(scope);
    }
    ParseResult result{{}, m_warnings};
    for (Scope &scope : m_scopes) {
        if (scope.isInInput && scope.model.kind != Class::Unmarked)
            result.classes.push_back(std::move(scope.model));
    }
    return result;
}

//! [parse-declarations]
// declarations = (namespace | class | "Q_NAMESPACE" | enum | enum-macro | class-info | token)*
void Parser::parseDeclarations(Scope &scope, size_t end) {
    while (m_in.position() < end) {
        const bool wasRead =
            m_in.peek().kind == Token::Word
            && (parseNamespace(scope) || parseClass(scope) || parseNamespaceMember(scope));
        if (!wasRead)
            m_in.take();
    }
}
//! [parse-declarations]

bool Parser::parseNamespaceMember(Scope &scope) {
    const Token &token = m_in.peek();
    if (scope.outer && (token.is("Q_NAMESPACE") || token.is("Q_NAMESPACE_EXPORT"))) {
        scope.model.kind = Class::Namespace;
        scope.isInInput = m_in.isInInput();
        m_in.take();
        return true;
    }
    if (!m_in.isInInput())
        return false;
    if (token.is("Q_OBJECT") || token.is("Q_GADGET"))
        fail(token.where, concat(token.text, " stands outside a named class"),
             "move it into the class, or check the class's first line and its braces");
    if (scope.outer && token.is("Q_CLASSINFO")) {
        parseClassInfo(scope);
        return true;
    }
    return scope.outer && (parseEnum(scope) || parseEnumMacro(scope));
}

// namespace = "namespace" word ("::" word)* "{" declarations "}"
bool Parser::parseNamespace(Scope &outer) {
    if (!m_in.accept("namespace"))
        return false;
    m_in.skipAttributes();
    const Location where = m_in.peek().where;
    const size_t nameBegin = m_in.position();
    parseQualifiedName(m_in);
    const size_t nameEnd = m_in.position();
    while (m_in.peek().kind == Token::Word || m_in.isAt("("))
        m_in.skip(); // A visibility macro from a header that was not found.
    if (!m_in.isAt("{"))
        return true;

    Scope *scope = &outer; // A namespace without a name adds nothing to the names inside it.
    for (size_t i = nameBegin; i < nameEnd; ++i) {
        if (m_in.at(i).kind == Token::Word)
            scope = &openNamespace(*scope, std::string(m_in.at(i).text), where);
    }
    if (scope != &outer)
        parseDeclarations(*scope, m_in.closer());
    return true;
}

Scope &Parser::openNamespace(Scope &outer, const std::string &name, Location where) {
    charge(outer, name.size(), where);
    const auto found = m_scopesByName.find(outer.qualify(name));
    const bool isReopened = found != m_scopesByName.end() && found->second->outer == &outer
                            && !found->second->isClass();
    return isReopened ? *found->second : addScope(outer, name, where);
}

// class = ("template" "<" ... ">")? ("class" | "struct") class-name bases? "{" members "}"
bool Parser::parseClass(Scope &outer) {
    const size_t start = m_in.position();
    const bool isTemplate = m_in.accept("template");
    if (isTemplate && m_in.isAt("<"))
        m_in.skip();
    const size_t keyword = m_in.position();
    const bool isInInput = m_in.isInInput();
    const bool isStruct = m_in.accept("struct") || m_in.accept("union");
    if (!isStruct && !m_in.accept("class"))
        return isTemplate;

    Location where = m_in.peek().where;
    const std::string name = parseClassName(where);
    std::vector<Base> bases = parseBases(isStruct);
    if (name.empty() || !m_in.isAt("{") || m_in.at(start - 1).is("enum")) {
        if (outer.isClass())
            m_in.moveTo(keyword); // It may be the return type of a slot: `class Item *take();`
        return m_in.position() > start;
    }
    if (!m_in.isClosed())
        fail(where, concat("class '", name, "' is never closed"),
             "add the missing '};', or the '}' of a function inside the class");

    Scope &scope = addScope(outer, name, where);
    for (const Base &base : bases)
        charge(scope, base.name.size(), where);
    scope.model.bases = std::move(bases);
    scope.isInInput = isInInput;
    scope.isTemplate = isTemplate || outer.isTemplate;
    scope.bodyEnd = m_in.closer();
    scope.bodyBegin = m_in.position() + 1;
    parseMembers(scope);
    return true;
}

// class-name = (attribute | export-macro)* qualified-name "final"?
//
// An export macro is still there if its header was not found, so the last name is the one to take.
// Returns nothing for what only starts like a class, as `struct tm now();` does.
std::string Parser::parseClassName(Location &where) {
    std::string name;
    for (m_in.skipAttributes(); m_in.peek().kind == Token::Word; m_in.skipAttributes()) {
        const bool isFunction =
            m_in.isAt("operator")
            || (m_in.peek(1).is("(") && !name.empty() && !looksLikeMacro(m_in.peek().text));
        if (isFunction || isMemberKeyword(m_in.peek()))
            return "";
        if (!name.empty() && isOneOf(m_in.peek().text, {"final", "sealed", "Q_DECL_FINAL"})) {
            m_in.take();
        } else if (m_in.peek(1).is("(")) {
            name.clear();
            m_in.take();
            m_in.skip();
        } else {
            where = m_in.peek().where;
            name = parseQualifiedName(m_in);
        }
    }
    return name;
}

// bases = ":" base ("," base)*
// base  = ("virtual" | "public" | "protected" | "private")* qualified-name "..."?
std::vector<Base> Parser::parseBases(bool isStruct) {
    std::vector<Base> bases;
    while (m_in.accept(bases.empty() ? ":" : ",")) {
        bool isPrivate = !isStruct;
        while (isOneOf(m_in.peek().text, {"virtual", "public", "protected", "private"})) {
            if (const Token &word = m_in.take(); !word.is("virtual"))
                isPrivate = word.is("private");
        }
        bases.push_back({parseQualifiedName(m_in), isPrivate});
        if (m_in.isAt("(") || m_in.isAt("..."))
            bases.back().name += m_in.takeText();
    }
    return bases;
}

Scope &Parser::addScope(Scope &outer, const std::string &name, Location where) {
    checkNesting(outer.depth + 1, where, "classes and namespaces");
    charge(outer, sizeof(Scope) + name.size(), where);
    Scope &scope = m_scopes.emplace_back();
    scope.model.name = outer.qualify(name);
    scope.outer = &outer;
    scope.depth = outer.depth + 1;
    scope.where = where;
    m_scopesByName[scope.model.name] = &scope;
    return scope;
}

// Counts one more entry of the model. The output repeats the name of its scope for each.
void Parser::charge(const Scope &scope, size_t bytes, Location where) {
    constexpr size_t BytesPerEntry = 128;
    m_bytesCharged += BytesPerEntry + scope.model.name.size() + bytes;
    if (m_bytesCharged > limits::ModelBytes)
        fail(where,
             concat("the classes and their members grow past the limit of ",
                    limits::ModelBytes / limits::MiB, " MiB"),
             "split the file");
}

void Parser::warn(Location where, const std::string &problem, const std::string &advice) {
    constexpr size_t MostWarnings = 20;
    if (++m_warningCount <= MostWarnings)
        m_warnings += diagnostic(where, "warning", problem, advice);
}

} // namespace moc
