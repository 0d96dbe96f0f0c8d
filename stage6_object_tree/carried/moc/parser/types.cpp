// Copied from stage3_moc_tables/moc/parser/types.cpp by ./course sync. Edit it there.
// Types are only spelled, never understood: the generator does not know what `Mode` is, and leaves
// that to the compiler of its output.

#include "parser/parser_p.h"

#include "meta/normalize.h"
#include "source/text.h"

namespace moc {
namespace {

bool isFundamental(const Token &token) {
    return isOneOf(token.text, {"signed", "unsigned", "char", "short", "int", "long", "double"});
}

bool isCvQualifier(const Token &token) {
    return token.is("const") || token.is("volatile");
}

// Qt's tables spell `long unsigned int` as `long unsigned`, but keep the int of `unsigned long
// int`.
std::string withoutClosingInt(const std::string &name) {
    const bool dropsInt = endsWith(name, " unsigned int") || endsWith(name, " signed int");
    return dropsInt ? name.substr(0, name.rfind(' ')) : name;
}

// The pieces of a type, each a qualifier, a name or a sign: `const`, `QList<int>`, `&`.
using TypePieces = std::vector<std::string>;

// type-name = fundamental+ | "decltype" "(" ... ")" | ("class" | "enum" | ...)? qualified-name
std::string parseTypeName(Cursor &in) {
    const size_t begin = in.position();
    if (in.accept("decltype"))
        in.skip();
    while (!in.at(begin).is("decltype") && isFundamental(in.peek()))
        in.take();
    if (in.position() > begin)
        return withoutClosingInt(in.textFrom(begin));
    if (isOneOf(in.peek().text, {"class", "struct", "union", "enum", "typename"}))
        in.take();
    return parseQualifiedName(in);
}

// In `IN int count`, the first word can only be a macro that the generator has not seen. As in
// Qt's tables, it stays a part of the type.
Type parseParameterType(Cursor &in) {
    std::string macro;
    if (in.peek().kind == Token::Word && !isFundamental(in.peek()) && !isCvQualifier(in.peek())
        && isFundamental(in.peek(1)))
        macro = concat(in.take().text, ' ');
    const Type type = parseType(in);
    return {macro + type.declared, macro + type.referred, macro + type.value,
            macro + type.normalized};
}

std::string spell(const TypePieces &pieces) {
    std::string text;
    for (const std::string &piece : pieces)
        appendCode(text, piece);
    return text;
}

Type typeFrom(TypePieces pieces) {
    Type type;
    type.declared = spell(pieces);
    type.normalized = miniqt::normalizeWholeType(type.declared);
    if (pieces.back() == "&" || pieces.back() == "&&")
        pieces.pop_back();
    type.referred = spell(pieces);
    // Only a const behind the last `*` is the value's own.
    const auto afterPointer = std::find(pieces.rbegin(), pieces.rend(), "*").base();
    pieces.erase(std::remove(afterPointer, pieces.end(), "const"), pieces.end());
    type.value = spell(pieces);
    return type;
}

// Gives a parameter a type that surrounds its name, as in `void (*name)(int)`.
void surround(Parameter &parameter, const std::string &before, const std::string &after) {
    const std::string whole = before + after;
    const std::string signature = miniqt::normalizeSignature('(' + whole + ')');
    const std::string plain = concat("std::remove_reference_t<", whole, '>');
    parameter.type = {before, plain, plain, signature.substr(1, signature.size() - 2)};
    parameter.afterName = after;
}

// nested-declarator = "(" (scope? "*" | "&") word? ")" ("(" ... ")" | "[" ... "]")
void parseNestedDeclarator(Cursor &in, Parameter &parameter) {
    const size_t begin = in.position();
    const size_t closer = in.closer();
    const Token &last = in.at(closer - 1);
    const bool isNamed = last.kind == Token::Word && !isCvQualifier(last);
    if (isNamed)
        parameter.name = last.text;
    in.moveTo(isNamed ? closer - 1 : closer);
    const std::string before = concat(parameter.type.declared, ' ', in.textFrom(begin));
    in.moveTo(closer + 1);
    in.skipTo({",", "="});
    surround(parameter, before, in.textFrom(closer));
}

// array-bounds = ("[" ... "]")+
//
// The table keeps the brackets, as Qt's does, but to the compiler the parameter is a pointer.
void parseArrayBounds(Cursor &in, Parameter &parameter) {
    const std::string outerBound = in.takeText();
    std::string innerBounds;
    while (in.isAt("["))
        innerBounds += in.takeText();
    const std::string element = parameter.type.declared;
    surround(parameter, element + " (*", ')' + innerBounds);
    if (innerBounds.empty())
        parameter.type.referred = parameter.type.value = element + " *";
    parameter.type.normalized = miniqt::normalizeWholeType(element + outerBound + innerBounds);
}

} // namespace

// qualified-name = "::"? word template-arguments? ("::" word template-arguments?)*
std::string parseQualifiedName(Cursor &in) {
    const size_t begin = in.position();
    in.accept("::");
    while (in.peek().kind == Token::Word && !in.isAt("operator")) {
        in.take();
        if (in.isAt("<") && in.isClosed())
            in.skip();
        if (!in.accept("::"))
            break;
    }
    return in.textFrom(begin);
}

//! [parse-type]
// type = ("const" | "volatile")* type-name ("const" | "volatile" | "*" | "&" | "&&")*
//
// Returns an empty type if there is none.
Type parseType(Cursor &in) {
    TypePieces pieces;
    for (in.skipAttributes(); isCvQualifier(in.peek()); in.skipAttributes())
        pieces.emplace_back(in.take().text);
    pieces.push_back(parseTypeName(in));
    if (pieces.back().empty())
        return {};
    while (isCvQualifier(in.peek())
           || isOneOf(in.peek().text, {"*", "&", "&&", "signed", "unsigned"}))
        pieces.emplace_back(in.take().text);
    return typeFrom(std::move(pieces));
}
//! [parse-type]

// parameter = type (nested-declarator | word? array-bounds?) ("=" expression)?
Parameter parseParameter(Cursor &in) {
    Parameter parameter;
    parameter.type = parseParameterType(in);
    if (parameter.type.declared.empty())
        in.failExpecting("the type of a parameter",
                         "each parameter as a type and, if you like, a name");
    if (in.isAt("("))
        parseNestedDeclarator(in, parameter);
    else if (in.peek().kind == Token::Word)
        parameter.name = in.take().text;
    in.skipAttributes();
    if (in.isAt("["))
        parseArrayBounds(in, parameter);
    in.skipTo({",", "=", ";"});
    parameter.hasDefault = in.accept("=");
    in.skipTo({",", ";"});
    return parameter;
}

} // namespace moc
