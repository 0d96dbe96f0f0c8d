// Copied from stage3_moc_tables/moc/parser/properties.cpp by ./course sync. Edit it there.
// Q_PROPERTY is a small language of its own. The compiler never sees it, as the macro expands to
// nothing, so a mistake in it is caught here or not at all.

#include "parser/parser_p.h"

#include "source/text.h"

namespace moc {
namespace {

constexpr const char *PropertyForm =
    "Q_PROPERTY(int value READ value WRITE setValue NOTIFY valueChanged)";

struct PropertyKeyword {
    const char *spelling;
    std::string Property::*value; // Null for a keyword that only sets a flag.
    bool takesExpression;
    unsigned flag;
};

constexpr PropertyKeyword PropertyKeywords[] = {
    {"READ", &Property::read, false, 0},
    {"WRITE", &Property::write, false, 0},
    {"MEMBER", &Property::member, false, 0},
    {"RESET", &Property::reset, false, 0},
    {"NOTIFY", &Property::notify, false, 0},
    {"DESIGNABLE", &Property::designable, true, 0},
    {"SCRIPTABLE", &Property::scriptable, true, 0},
    {"STORED", &Property::stored, true, 0},
    {"EDITABLE", &Property::editable, true, 0},
    {"USER", &Property::user, true, 0},
    {"CONSTANT", nullptr, false, miniqt::table::Constant},
    {"FINAL", nullptr, false, miniqt::table::Final},
    {"REQUIRED", nullptr, false, miniqt::table::Required},
};

const PropertyKeyword &propertyKeyword(const Token &token) {
    std::vector<std::string> spellings;
    for (const PropertyKeyword &keyword : PropertyKeywords) {
        if (token.is(keyword.spelling))
            return keyword;
        spellings.emplace_back(keyword.spelling);
    }
    spellings.emplace_back("REVISION");
    const std::string closest = closestWord(token.text, spellings);
    fail(token.where, concat("unknown property keyword '", token.text, '\''),
         closest.empty() ? "use one of " + join(spellings, ", ") : "did you mean " + closest + '?');
}

// Names from Qt 3 that Qt's moc still translates.
Type modernized(const Type &type) {
    const std::string &name = type.normalized;
    const std::string modern = name == "LongLong"     ? "qlonglong"
                               : name == "ULongLong"  ? "qulonglong"
                               : name == "QMap"       ? "QMap<QString,QVariant>"
                               : name == "QValueList" ? "QValueList<QVariant>"
                                                      : "";
    return modern.empty() ? type : Type{modern, modern, modern, modern};
}

} // namespace

//! [parse-property]
// property = "Q_PROPERTY" "(" type word property-attribute* ")"
//          | "Q_PRIVATE_PROPERTY" "(" private-object type word property-attribute* ")"
void Parser::parseProperty(Scope &scope) {
    const size_t begin = m_in.position();
    const bool isPrivate = m_in.take().is("Q_PRIVATE_PROPERTY");
    m_in.expect("(", PropertyForm);
    Property property;
    if (isPrivate)
        property.privateObject = parsePrivateObject("Q_PRIVATE_PROPERTY(d_func(), int x READ x)");
    property.type = modernized(parseType(m_in));
    property.where = m_in.peek().where;
    if (m_in.isAt("READ") || m_in.isAt("MEMBER"))
        m_in.failExpecting("both a type and a name", PropertyForm);
    property.name = m_in.expectWord("the property's name", PropertyForm);
    while (!m_in.accept(")"))
        parsePropertyAttribute(property);
    checkProperty(property);
    charge(scope, sizeof(Property) + m_in.textFrom(begin).size(), property.where);
    scope.model.properties.push_back(std::move(property));
}
//! [parse-property]

// property-attribute = "REVISION" revision | "CONSTANT" | "FINAL" | "REQUIRED" | keyword value
void Parser::parsePropertyAttribute(Property &property) {
    if (m_in.peek().kind != Token::Word)
        m_in.failExpecting("a property keyword or ')'", PropertyForm);
    if (m_in.accept("REVISION")) {
        property.revision = parseRevision();
        return;
    }
    const PropertyKeyword &keyword = propertyKeyword(m_in.take());
    if (keyword.value == &Property::notify)
        property.notifyWhere = m_in.peek().where;
    if (keyword.value)
        property.*keyword.value = parsePropertyValue(keyword.takesExpression);
    property.flags |= keyword.flag;
}

// value = "(" expression ")" | word ("(" arguments ")")?
std::string Parser::parsePropertyValue(bool isExpression) {
    if (m_in.isAt("(")) {
        const std::string text = m_in.takeText();
        return text.substr(1, text.size() - 2);
    }
    std::string name = m_in.expectWord("a name after the keyword", PropertyForm);
    const std::string arguments = m_in.isAt("(") ? m_in.takeText() : "()";
    return isExpression && name != "true" && name != "false" ? name + arguments : name;
}

void Parser::checkProperty(Property &property) {
    const std::string subject = "Property declaration " + property.name;
    if (!property.isReadable())
        warn(property.where,
             subject
                 + " has no READ accessor function or associated MEMBER variable. "
                   "The property will be invalid.",
             "add READ or MEMBER, or the property cannot be read");
    const bool changes = !property.write.empty() || !property.notify.empty();
    if (changes && (property.flags & miniqt::table::Constant) != 0) {
        warn(property.where,
             concat(subject, " is both ", property.write.empty() ? "NOTIFYable" : "WRITEable",
                    " and CONSTANT. CONSTANT will be ignored."),
             "remove one of the two");
        property.flags &= ~unsigned{miniqt::table::Constant};
    }
}

} // namespace moc
