// Copied from stage3_moc_tables/moc/parser/methods.cpp by ./course sync. Edit it there.
// Signals, slots, invokable methods and constructors.

#include "parser/parser_p.h"

#include "source/limits.h"
#include "source/text.h"

#include <charconv>

namespace moc {
namespace {

using namespace miniqt::table;

constexpr const char *MethodForm = "a function such as 'void valueChanged(int value);'";

void setKind(Method &method, unsigned kind) {
    method.flags = (method.flags & ~unsigned{MethodTypeMask}) | kind;
}

// A reference cannot be stored through argv[0], so the table says that such a method returns void.
void setResult(Method &method, Type type) {
    method.result = std::move(type);
    if (method.result.value == "void"
        || (endsWith(method.result.declared, "&") && !endsWith(method.result.declared, "&&")))
        method.result.normalized = "void";
}

// Whether a declaration starts here, as `void g()` and `Item *g()` do.
bool isAtDeclaration(const Cursor &in) {
    const Token &next = in.peek(1);
    if (isMemberKeyword(in.peek()) || isOneOf(in.peek().text, {"void", "virtual", "static"}))
        return true;
    if (isOneOf(in.peek().text, {"override", "final"}) || looksLikeMacro(in.peek().text))
        return false;
    const bool namesFunction = next.kind == Token::Word && in.peek(2).is("(")
                               && !isOneOf(next.text, {"noexcept", "throw"})
                               && !looksLikeMacro(next.text);
    return namesFunction || isOneOf(next.text, {"*", "<", "::"});
}

// A word behind the parameters is `override`, `final` or a macro that the generator has not seen,
// unless it begins the next member, after a forgotten `;`.
bool isAtOverrideOrMacro(const Cursor &in) {
    return in.peek().kind == Token::Word && !in.isAt("try") && !isAtDeclaration(in);
}

size_t textSize(const Method &method) {
    size_t size = method.name.size() + method.result.declared.size() + method.tag.size()
                  + method.qualifiers.size() + method.privateObject.size();
    for (const Parameter &parameter : method.parameters)
        size += sizeof(Parameter) + method.name.size() + parameter.name.size()
                + parameter.type.referred.size();
    return size;
}

} // namespace

std::string Method::signature() const {
    std::vector<std::string> types;
    types.reserve(parameters.size());
    for (const Parameter &parameter : parameters)
        types.push_back(parameter.type.normalized);
    return concat(name, '(', join(types, ","), ')');
}

bool isMethodMarker(const Token &token) {
    return isOneOf(token.text, {"Q_INVOKABLE", "Q_SCRIPTABLE", "Q_SIGNAL", "Q_SLOT", "Q_REVISION",
                                "QT_MOC_COMPAT"});
}

//! [parse-method]
// method = method-head parameters qualifiers method-end
void Parser::parseMethod(Scope &scope) {
    Method method;
    method.flags = scope.access | scope.sectionKind;
    method.revision = scope.sectionRevision;
    const Location start = m_in.peek().where;
    if (scope.sectionKind != MethodMethod && endsWith(m_in.at(m_in.position() - 1).text, ">"))
        fail(start, "Template function as signal or slot", "declare one overload for each type");
    if (!parseMethodHead(scope, method)) {
        skipNonMethod(scope, start);
        return;
    }
    parseParameters(method);
    parseQualifiers(method);
    parseMethodEnd(method);
    if (method.isInvokable || method.kind() == MethodSignal || method.kind() == MethodSlot)
        addMethod(scope, std::move(method));
}
//! [parse-method]

void Parser::skipNonMethod(const Scope &scope, Location start) {
    if (scope.sectionKind != MethodMethod)
        fail(start, "Not a signal or slot declaration",
             "only named functions with a return type belong in this section: put 'public:' or "
             "'private:' before anything else");
    warn(start,
         "the marker is ignored, because it does not open the declaration of a named function",
         "write it as in 'Q_INVOKABLE int size() const;'");
    m_in.skipTo({";", "{"});
}

// private-slot = "Q_PRIVATE_SLOT" "(" private-object method-head parameters qualifiers ")"
void Parser::parsePrivateSlot(Scope &scope) {
    constexpr const char *Form = "Q_PRIVATE_SLOT(d_func(), void _q_update())";
    m_in.take();
    m_in.expect("(", Form);
    Method method;
    method.flags = scope.access | MethodSlot;
    method.privateObject = parsePrivateObject(Form);
    if (!parseMethodHead(scope, method))
        m_in.failExpecting("the declaration of a slot", Form);
    parseParameters(method);
    parseQualifiers(method);
    m_in.expect(")", Form);
    addMethod(scope, std::move(method));
}

// private-object = expression ","
std::string Parser::parsePrivateObject(const char *form) {
    const size_t begin = m_in.position();
    m_in.skipTo({","});
    std::string expression = m_in.textFrom(begin);
    m_in.expect(",", form);
    return expression;
}

// method-head = specifiers (tag specifiers)* type specifiers word | specifiers class-name
//
// A tag looks like a type, so each type that another one follows turns out to have been a tag.
bool Parser::parseMethodHead(const Scope &scope, Method &method) {
    const auto isAtName = [this] {
        return m_in.peek().kind == Token::Word && m_in.peek(1).is("(") && !m_in.isAt("decltype")
               && !m_in.isAt("operator");
    };
    for (parseSpecifiers(method); !isAtName(); parseSpecifiers(method)) {
        Type type = m_in.isAt("template") ? Type() : parseType(m_in);
        if (type.declared.empty())
            return false;
        appendCode(method.tag, method.result.declared);
        setResult(method, std::move(type));
    }
    const bool followsMarker = isMethodMarker(m_in.at(m_in.position() - 1));
    method.where = m_in.peek().where;
    method.name = m_in.take().text;
    if (method.kind() == MethodMethod && endsWith("::" + scope.model.name, "::" + method.name)) {
        setKind(method, MethodConstructor);
        method.result = {};
        return true;
    }
    // Qt's moc overlooks a marker that stands between the type and the name.
    return !method.result.declared.empty() && !(followsMarker && scope.sectionKind == MethodMethod);
}

// specifiers = (attribute | "virtual" | "static" | ... | "Q_INVOKABLE" | "Q_SLOT" | ...)*
void Parser::parseSpecifiers(Method &method) {
    while (true) {
        m_in.skipAttributes();
        if (!isMethodMarker(m_in.peek())
            && !isOneOf(m_in.peek().text, {"virtual", "static", "inline", "explicit", "constexpr"}))
            return;
        const Token &word = m_in.take();
        if (word.is("explicit") && m_in.isAt("("))
            m_in.skip();
        else if (word.is("virtual") && method.kind() == MethodSignal)
            warn(word.where, "Signals cannot be declared virtual",
                 "remove 'virtual': a signal overrides the function of an interface without it");
        else if (isOneOf(word.text, {"Q_SIGNAL", "Q_SLOT"}) && method.kind() == MethodMethod)
            setKind(method, word.is("Q_SIGNAL") ? MethodSignal : MethodSlot);
        else if (word.is("Q_REVISION"))
            method.revision = parseRevision();
        else if (word.is("Q_SCRIPTABLE"))
            method.flags |= MethodScriptable;
        else if (word.is("QT_MOC_COMPAT"))
            method.flags |= MethodCompatibility;
        method.isInvokable =
            method.isInvokable || word.is("Q_INVOKABLE") || word.is("Q_SCRIPTABLE");
    }
}

// parameters = "(" ("void" | parameter ("," parameter)*)? ")"
void Parser::parseParameters(Method &method) {
    const size_t closer = m_in.closer();
    m_in.take();
    if (m_in.position() + 1 == closer)
        m_in.accept("void");
    while (m_in.position() < closer) {
        if (!method.parameters.empty())
            m_in.expect(",", MethodForm);
        if (method.parameters.size() == limits::Parameters)
            fail(m_in.peek().where,
                 concat("the method has more parameters than the limit of ", limits::Parameters),
                 "gather them in a struct");
        method.parameters.push_back(parseParameter(m_in));
    }
    m_in.expect(")", MethodForm);
    method.isPrivateSignal =
        !method.parameters.empty() && method.parameters.back().type.normalized == "QPrivateSignal";
    if (method.isPrivateSignal)
        method.parameters.pop_back();
}

// qualifiers = ("const" | "&" | "noexcept" | "override" | attribute | macro | "->" type)*
void Parser::parseQualifiers(Method &method) {
    while (true) {
        m_in.skipAttributes();
        if (m_in.accept("->")) {
            setResult(method, parseType(m_in));
            if (method.result.declared.empty())
                m_in.failExpecting("a return type", MethodForm);
        } else if (isOneOf(m_in.peek().text,
                           {"const", "volatile", "&", "&&", "noexcept", "throw"})) {
            method.qualifiers += concat(' ', m_in.take().text);
            if (m_in.isAt("("))
                method.qualifiers += m_in.takeText();
        } else if (isAtOverrideOrMacro(m_in)) {
            m_in.take();
            if (m_in.isAt("("))
                m_in.skip();
        } else {
            return;
        }
    }
}

// method-end = ";" | "=" ("0" | "default" | "delete") ";" | (":" initializers)? "{" ... "}"
void Parser::parseMethodEnd(Method &method) {
    if (m_in.isAt(":") || m_in.isAt("try"))
        m_in.skipTo({"{", ";"});
    if (m_in.isAt("{")) {
        if (method.kind() == MethodSignal)
            fail(m_in.peek().where, concat("signal '", method.name, "' has a body"),
                 "end the declaration with ';', because the generator writes the body");
        m_in.skip();
        return;
    }
    if (m_in.accept("="))
        method.isPureVirtual = m_in.take().is("0");
    if (m_in.isAt(",") && method.kind() == MethodMethod) {
        warn(m_in.peek().where, concat("the marker applies to '", method.name, "' alone"),
             "give each function a declaration of its own");
        m_in.skipTo({";"});
    }
    m_in.expect(";", MethodForm);
}

// revision = number | "(" number ")"
unsigned Parser::parseRevision() {
    constexpr const char *Form = "Q_REVISION(1), or REVISION 1 in a property";
    const bool inParentheses = m_in.accept("(");
    const std::string_view digits = m_in.peek().text;
    unsigned revision = 0;
    const auto [end, error] =
        std::from_chars(digits.data(), digits.data() + digits.size(), revision);
    if (error != std::errc() || end != digits.data() + digits.size())
        m_in.failExpecting("a whole number", Form);
    m_in.take();
    if (inParentheses)
        m_in.expect(")", Form);
    return revision;
}

//! [clone-methods]
// A caller that goes by name cannot supply default arguments. So each one gives the method another
// entry, a clone, with one parameter fewer.
void Parser::addMethod(Scope &scope, Method method) {
    auto &list =
        method.kind() == MethodConstructor ? scope.model.constructors : scope.model.methods;
    while (true) {
        charge(scope, textSize(method), method.where);
        list.push_back(method);
        if (method.parameters.empty() || !method.parameters.back().hasDefault)
            return;
        method.parameters.pop_back();
        method.flags |= MethodCloned;
    }
}
//! [clone-methods]

} // namespace moc
