// Copied from stage3_moc_tables/moc/parser/enums.cpp by ./course sync. Edit it there.
// Q_ENUM may stand before or after its enum, so every enum is noted, and those that were asked for
// are picked at the end. Only the keys are read. The compiler fills in their values.

#include "parser/parser_p.h"

#include "source/text.h"

namespace moc {

// enum = "enum" ("class" | "struct")? word? (":" type)? enum-keys
//      | "typedef" "enum" word? enum-keys word?
bool Parser::parseEnum(Scope &scope) {
    const size_t begin = m_in.position();
    const bool isTypedef = m_in.isAt("typedef") && m_in.peek(1).is("enum");
    if (!isTypedef && !m_in.isAt("enum"))
        return false;
    m_in.moveTo(begin + (isTypedef ? 2 : 1));

    Enum definition;
    if (m_in.accept("class") || m_in.accept("struct"))
        definition.flags = miniqt::table::EnumIsScoped;
    Location where = m_in.peek().where;
    definition.cppName = parseClassName(where);
    if (m_in.accept(":"))
        parseType(m_in);
    if (!definition.cppName.empty() && m_in.accept(";"))
        return true;
    if (!m_in.isAt("{")) {
        m_in.moveTo(begin);
        return false;
    }
    definition.keys = parseEnumKeys();
    if (isTypedef && definition.cppName.empty() && m_in.peek().kind == Token::Word)
        definition.cppName = m_in.take().text;
    charge(scope, definition.cppName.size(), where);
    scope.definedEnums.push_back(std::move(definition));
    return true;
}

// enum-keys = "{" (word attribute* ("=" expression)? ","?)* "}"
std::vector<std::string> Parser::parseEnumKeys() {
    const size_t closer = m_in.closer();
    std::vector<std::string> keys;
    for (m_in.take(); m_in.position() < closer; m_in.take()) {
        if (m_in.peek().kind == Token::Word)
            keys.emplace_back(m_in.peek().text);
        m_in.skipTo({","});
    }
    m_in.moveTo(closer + 1);
    return keys;
}

// enum-macro = ("Q_ENUM" | "Q_FLAG" | ...) "(" qualified-name* ")"
//            | "Q_DECLARE_FLAGS" "(" qualified-name "," qualified-name ")"
bool Parser::parseEnumMacro(Scope &scope) {
    if (m_in.accept("Q_DECLARE_FLAGS")) {
        constexpr const char *Form = "Q_DECLARE_FLAGS(Options, Option)";
        m_in.expect("(", Form);
        const std::string flags = parseQualifiedName(m_in);
        m_in.expect(",", Form);
        scope.flagsOfEnum[parseQualifiedName(m_in)] = flags;
        m_in.expect(")", Form);
        return true;
    }
    const bool isFlag = isOneOf(m_in.peek().text, {"Q_FLAG", "Q_FLAGS", "Q_FLAG_NS"});
    if (!isFlag && !isOneOf(m_in.peek().text, {"Q_ENUM", "Q_ENUMS", "Q_ENUM_NS"}))
        return false;
    const char *form = isFlag ? "Q_FLAG(Options)" : "Q_ENUM(Color)";
    m_in.take();
    m_in.expect("(", form);
    while (!m_in.accept(")")) {
        const Location where = m_in.peek().where;
        const std::string name = parseQualifiedName(m_in);
        if (name.empty())
            m_in.failExpecting("the name of an enum", form);
        charge(scope, name.size(), where);
        scope.enumRequests.push_back({name, isFlag, where});
    }
    return true;
}

// An enum can be asked for by its own name, by the name of its flags type, or by both.
void Parser::selectEnums(Scope &scope) {
    std::unordered_map<std::string, const EnumRequest *> requests;
    for (const EnumRequest &request : scope.enumRequests)
        requests[request.name] = &request;

    for (const Enum &definition : scope.definedEnums) {
        for (const std::string &name :
             {definition.cppName, scope.flagsOfEnum[definition.cppName]}) {
            const auto found = requests.find(name);
            if (found == requests.end())
                continue;
            const EnumRequest &request = *found->second;
            charge(scope, name.size(), request.where);
            for (const std::string &key : definition.keys)
                charge(scope, definition.cppName.size() + key.size(), request.where);
            Enum &selected = scope.model.enums.emplace_back(definition);
            selected.name = name;
            if (request.isFlag)
                selected.flags |= miniqt::table::EnumIsFlag;
        }
    }
}

} // namespace moc
