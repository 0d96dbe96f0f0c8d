// Reads the members that go into the tables.
#include "moc.h"
#include "qmetaobject_moc_p.h"

#include <algorithm>
#include <tuple>

/// The last word of a parameter is its name, unless the type needs it, as in `unsigned int`.
static Words withoutName(const Words &words) {
    const Words keywords = {"const", "int", "char", "short", "long", "double"};
    const Words before(words.begin(), words.end() - !words.empty());
    const bool isName = !before.empty() && before != Words{"const"} && before.back() != "::"
                        && isNameLetter(words.back()[0])
                        && !std::count(keywords.begin(), keywords.end(), words.back());
    return isName ? before : words;
}

/// Reads a type and a name, and then `closing`.
static std::pair<std::string, std::string> parseTypeAndName(Tokens &in, const char *closing) {
    const Words words = in.until(closing);
    if (words.size() < 2)
        in.error(std::string("expected a type and a name before ") + closing);
    return {normalizeType(Words(words.begin(), words.end() - 1)), words.back()};
}

// function: ("virtual" | "static")? type name "(" parameters ")" qualifier* (";" | body)
void parseFunction(Tokens &in, FunctionDef::Kind kind, std::vector<FunctionDef> &list) {
    FunctionDef def;
    def.kind = kind;
    in.test("virtual");
    in.test("static");
    std::tie(def.type, def.name) = parseTypeAndName(in, "(");
    int defaultCount = 0;
    for (const Words &parameter : splitParameters(in.until(")"))) {
        const auto equals = std::find(parameter.begin(), parameter.end(), "=");
        const Words type = withoutName(Words(parameter.begin(), equals));
        def.arguments.push_back(normalizeType(type));
        def.declaredArguments.push_back(spell(type));
        defaultCount += equals != parameter.end();
    }
    while (!in.at(";") && !in.at("{"))
        in.skip();
    in.skip();
    list.push_back(def);

    // Each shorter call gets a row of its own.
    for (def.wasCloned = true; defaultCount > 0; --defaultCount) {
        def.arguments.pop_back();
        list.push_back(def);
    }
}

// property: "(" type name "READ" word ("WRITE" word | anything else)* ")"
PropertyDef parseProperty(Tokens &in) {
    PropertyDef def;
    in.next();
    std::tie(def.type, def.name) = parseTypeAndName(in, "READ");
    def.read = in.next();
    while (!in.test(")")) {
        if (in.next() == "WRITE")
            def.write = in.next();
    }
    return def;
}
