// Copied from stage3_moc_tables/moc/parser/parser_p.h by ./course sync. Edit it there.
/// @file
/// The parser's state and rules. Each group of rules has a source file of its own.
#pragma once

#include "parser/cursor.h"
#include "parser/parser.h"

#include <deque>
#include <unordered_map>
#include <unordered_set>

namespace moc {

// types.cpp
std::string parseQualifiedName(Cursor &in);
Type parseType(Cursor &in);
Parameter parseParameter(Cursor &in);

// Q_INVOKABLE and its kin.
bool isMethodMarker(const Token &token);
// A word that one of the rules for members begins with.
bool isMemberKeyword(const Token &token);

// A name in Q_ENUM or Q_FLAG.
struct EnumRequest {
    std::string name;
    bool isFlag;
    Location where;
};

// A class or namespace while it is being read, and for looking it up afterwards.
struct Scope {
    Class model;
    const Scope *outer = nullptr;
    size_t depth = 0;
    Location where;
    bool isInInput = false;
    bool isTemplate = false;
    size_t bodyBegin = 0;
    size_t bodyEnd = 0;

    unsigned access = miniqt::table::AccessPrivate;
    unsigned sectionKind = miniqt::table::MethodMethod; // Or MethodSignal, or MethodSlot.
    unsigned sectionRevision = 0;

    std::vector<Enum> definedEnums;
    std::vector<EnumRequest> enumRequests;
    std::unordered_map<std::string, std::string> flagsOfEnum;

    bool isClass() const { return bodyEnd != 0; }
    std::string qualify(const std::string &name) const {
        return outer ? model.name + "::" + name : name;
    }
};

class Parser {
public:
    explicit Parser(const Tokens &tokens) : m_in(tokens), m_end(tokens.size() - 1) {}
    ParseResult run();

private:
    // scopes.cpp
    void parseDeclarations(Scope &scope, size_t end);
    bool parseNamespaceMember(Scope &scope);
    bool parseNamespace(Scope &outer);
    Scope &openNamespace(Scope &outer, const std::string &name, Location where);
    bool parseClass(Scope &outer);
    std::string parseClassName(Location &where);
    std::vector<Base> parseBases(bool isStruct);
    Scope &addScope(Scope &outer, const std::string &name, Location where);
    void charge(const Scope &scope, size_t bytes, Location where);
    void warn(Location where, const std::string &problem, const std::string &advice);

    // members.cpp
    void parseMembers(Scope &scope);
    bool parseClassMarker(Scope &scope);
    bool parseSectionLabel(Scope &scope);
    bool parseMemberMacro(Scope &scope);
    void parseOtherMember(Scope &scope);
    void parseClassInfo(Scope &scope);
    std::string parseText();
    void parseInterfaces(Scope &scope);

    // methods.cpp
    void parseMethod(Scope &scope);
    void skipNonMethod(const Scope &scope, Location start);
    void parsePrivateSlot(Scope &scope);
    std::string parsePrivateObject(const char *form);
    bool parseMethodHead(const Scope &scope, Method &method);
    void parseSpecifiers(Method &method);
    void parseParameters(Method &method);
    void parseQualifiers(Method &method);
    void parseMethodEnd(Method &method);
    unsigned parseRevision();
    void addMethod(Scope &scope, Method method);

    // properties.cpp
    void parseProperty(Scope &scope);
    void parsePropertyAttribute(Property &property);
    std::string parsePropertyValue(bool isExpression);
    void checkProperty(Property &property);

    // enums.cpp
    bool parseEnum(Scope &scope);
    std::vector<std::string> parseEnumKeys();
    bool parseEnumMacro(Scope &scope);
    void selectEnums(Scope &scope);

    // resolve.cpp
    void resolve(Scope &scope);
    void checkMarkers(const Scope &scope) const;
    void checkPropertyNames(const Class &model);
    void resolveNotifySignals(Scope &scope);
    bool mayInheritSignal(const Scope &scope, const std::string &name);
    bool declaresSignal(const Scope &scope, const std::string &name);
    void findRelatedClasses(Scope &scope);
    const Scope *lookUp(const std::string &name, const Scope *from, const Scope &user);

    Cursor m_in;
    size_t m_end;
    std::deque<Scope> m_scopes;
    std::unordered_map<std::string, Scope *> m_scopesByName;
    std::unordered_map<const Scope *, std::unordered_set<std::string_view>> m_possibleSignals;
    size_t m_bytesCharged = 0;
    size_t m_warningCount = 0;
    std::string m_warnings;
};

} // namespace moc
