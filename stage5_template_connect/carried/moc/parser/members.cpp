// Copied from stage3_moc_tables/moc/parser/members.cpp by ./course sync. Edit it there.
// The inside of a class: its marker, the labels that open sections, and the macros among its
// members. A member that nothing marks is skipped without being understood.

#include "parser/parser_p.h"

#include "preprocessor/lexer.h"
#include "source/text.h"

namespace moc {
namespace {

constexpr const char *ClassInfoForm = R"(Q_CLASSINFO("key", "value"))";

bool isSignal(const Method &method) {
    return method.kind() == miniqt::table::MethodSignal;
}

bool isSignalOrSlot(const Method &method) {
    return method.kind() != miniqt::table::MethodMethod;
}

//! [order-methods]
// Signals come first, so that a signal's number is also its place in the list of methods.
void orderMethods(Class &model) {
    std::vector<Method> &methods = model.methods;
    const auto slotsBegin = std::stable_partition(methods.begin(), methods.end(), isSignal);
    std::stable_partition(slotsBegin, methods.end(), isSignalOrSlot);
    model.signalCount = slotsBegin - methods.begin();
}
//! [order-methods]

} // namespace

bool isMemberKeyword(const Token &token) {
    return isMethodMarker(token)
           || isOneOf(token.text, {"public",
                                   "protected",
                                   "private",
                                   "signals",
                                   "slots",
                                   "Q_SIGNALS",
                                   "Q_SLOTS",
                                   "class",
                                   "struct",
                                   "union",
                                   "enum",
                                   "typedef",
                                   "template",
                                   "Q_OBJECT",
                                   "Q_GADGET",
                                   "Q_PROPERTY",
                                   "Q_PRIVATE_PROPERTY",
                                   "Q_PRIVATE_SLOT",
                                   "Q_CLASSINFO",
                                   "Q_INTERFACES",
                                   "Q_ENUM",
                                   "Q_ENUMS",
                                   "Q_FLAG",
                                   "Q_FLAGS",
                                   "Q_DECLARE_FLAGS"});
}

//! [parse-members]
// members = (class-marker | class | section-label | enum | enum-macro | member-macro | other)*
void Parser::parseMembers(Scope &scope) {
    m_in.moveTo(scope.bodyBegin);
    while (m_in.position() < scope.bodyEnd) {
        if (parseClassMarker(scope) || parseClass(scope))
            continue;
        if (!scope.isInInput)
            m_in.skip();
        else if (!parseSectionLabel(scope) && !parseEnum(scope) && !parseEnumMacro(scope)
                 && !parseMemberMacro(scope))
            parseOtherMember(scope);
    }
    orderMethods(scope.model);
}
//! [parse-members]

// class-marker = "Q_OBJECT" | "Q_GADGET"
bool Parser::parseClassMarker(Scope &scope) {
    if (!m_in.isAt("Q_OBJECT") && !m_in.isAt("Q_GADGET"))
        return false;
    const Token &marker = m_in.take();
    if (scope.isInInput && scope.isTemplate)
        fail(marker.where, concat("Template classes not supported by ", marker.text),
             "one table cannot describe every instantiation: move the signals, slots and "
             "properties to a base class that is no template");
    scope.model.kind = marker.is("Q_OBJECT") ? Class::Object : Class::Gadget;
    return true;
}

// section-label = (access ("slots" | "Q_SLOTS")? | "signals" | "Q_SIGNALS") revision? ":"
bool Parser::parseSectionLabel(Scope &scope) {
    using namespace miniqt::table;
    const Token &label = m_in.peek();
    // With QT_NO_KEYWORDS, `signals` may be the name of a member.
    const bool isLabel = m_in.peek(1).is("Q_REVISION")
                         || (m_in.peek(1).is(":") && m_in.peek(2).kind != Token::Number);
    if (label.is("Q_SLOTS") || (label.is("slots") && isLabel))
        fail(label.where, "slots need an access specifier",
             "write 'public slots:' or 'private slots:'");

    if (label.is("Q_SIGNALS") || (label.is("signals") && isLabel)) {
        m_in.take();
        scope.access = AccessPublic;
        scope.sectionKind = MethodSignal;
    } else if (m_in.accept("public") || m_in.accept("protected") || m_in.accept("private")) {
        if (m_in.isAt("signals") || m_in.isAt("Q_SIGNALS"))
            fail(label.where, "Signals cannot have access specifier", "write just 'signals:'");
        scope.access = label.is("public")    ? AccessPublic
                       : label.is("private") ? AccessPrivate
                                             : AccessProtected;
        scope.sectionKind =
            m_in.accept("slots") || m_in.accept("Q_SLOTS") ? MethodSlot : MethodMethod;
    } else {
        return false;
    }
    scope.sectionRevision = m_in.accept("Q_REVISION") ? parseRevision() : 0;
    m_in.expect(":", "a label such as 'public:', 'public slots:' or 'signals:'");
    return true;
}

// member-macro = property | private-slot | class-info | interfaces
bool Parser::parseMemberMacro(Scope &scope) {
    if (m_in.isAt("Q_PROPERTY") || m_in.isAt("Q_PRIVATE_PROPERTY"))
        parseProperty(scope);
    else if (m_in.isAt("Q_PRIVATE_SLOT"))
        parsePrivateSlot(scope);
    else if (m_in.isAt("Q_CLASSINFO"))
        parseClassInfo(scope);
    else if (m_in.isAt("Q_INTERFACES"))
        parseInterfaces(scope);
    else
        return false;
    return true;
}

// Reads a method if its section or a marker asks for it. Else skips to where another member may
// begin, which is not only behind a `;`, because an unknown macro has none.
void Parser::parseOtherMember(Scope &scope) {
    if (m_in.accept(";") || m_in.accept(")") || m_in.accept("]") || m_in.accept("}"))
        return;
    if (isOneOf(m_in.peek().text, {"using", "typedef", "static_assert"})
        || (m_in.isAt("friend") && scope.sectionKind != miniqt::table::MethodMethod)) {
        m_in.skipTo({";", "{"});
        m_in.skip();
        return;
    }
    const size_t begin = m_in.position();
    bool isMarked = scope.sectionKind != miniqt::table::MethodMethod || isMethodMarker(m_in.peek());
    while (!isMarked) {
        const bool endsPart = isOneOf(m_in.peek().text, {";", "(", "{", ")", "]", "}"});
        m_in.skip();
        if (endsPart || m_in.position() >= scope.bodyEnd)
            return;
        isMarked = isMethodMarker(m_in.peek());
        if (!isMarked && isMemberKeyword(m_in.peek()))
            return;
    }
    m_in.moveTo(begin);
    parseMethod(scope);
}

// class-info = "Q_CLASSINFO" "(" text "," text ")"
void Parser::parseClassInfo(Scope &scope) {
    const Location where = m_in.take().where;
    m_in.expect("(", ClassInfoForm);
    std::string key = parseText();
    m_in.expect(",", ClassInfoForm);
    std::string value = parseText();
    m_in.expect(")", ClassInfoForm);
    charge(scope, LongestEscape * (key.size() + value.size()), where);
    scope.model.classInfos.push_back({std::move(key), std::move(value)});
}

// text = string+ | word "(" string+ ")", the second for macros such as QT_TR_NOOP
std::string Parser::parseText() {
    const bool isWrapped = m_in.peek().kind == Token::Word && m_in.peek(1).is("(");
    if (isWrapped)
        m_in.moveTo(m_in.position() + 2);
    if (m_in.peek().kind != Token::String)
        m_in.failExpecting("a string literal", ClassInfoForm);
    std::string text;
    while (m_in.peek().kind == Token::String)
        text += stringValue(m_in.take());
    if (isWrapped)
        m_in.expect(")", ClassInfoForm);
    return text;
}

// interfaces = "Q_INTERFACES" "(" (qualified-name (":" qualified-name)*)* ")"
void Parser::parseInterfaces(Scope &scope) {
    constexpr const char *Form = "Q_INTERFACES(First Second)";
    const Location where = m_in.take().where;
    m_in.expect("(", Form);
    while (!m_in.accept(")")) {
        const std::string name = parseQualifiedName(m_in);
        if (name.empty())
            m_in.failExpecting("the name of an interface", Form);
        charge(scope, name.size(), where);
        scope.model.interfaces.push_back(name);
        m_in.accept(":");
    }
}

} // namespace moc
