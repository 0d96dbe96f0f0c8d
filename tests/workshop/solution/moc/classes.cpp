// Reads namespaces and classes. The grammar rule stands above each function.
#include "moc.h"

// name: word? ("::" word)*
static std::string parseName(Tokens &in) {
    std::string name = in.peek().kind == Token::Word ? in.next() : "";
    while (in.test("::"))
        name += "::" + in.next();
    return name;
}

static bool testAccess(Tokens &in) {
    return in.test("public") || in.test("protected") || in.test("private");
}

// body: ("Q_OBJECT" | property | label | "Q_INVOKABLE"? function | anything else)* "}"
static void parseBody(Tokens &in, ClassDef &def) {
    std::vector<FunctionDef> others;                 // They follow the signals.
    FunctionDef::Kind section = FunctionDef::Method; // What the last label makes of a function.
    while (!in.test("}")) {
        if (in.test("Q_OBJECT"))
            def.hasQObject = true;
        else if (in.test("Q_PROPERTY"))
            def.properties.push_back(parseProperty(in));
        else if (in.test("signals"))
            section = FunctionDef::Signal;
        else if (testAccess(in))
            section = in.test("slots") ? FunctionDef::Slot : FunctionDef::Method;
        else if (in.test("Q_INVOKABLE")
                 || (section != FunctionDef::Method && !in.at(":") && !in.at(";")))
            parseFunction(in, section, section == FunctionDef::Signal ? def.methods : others);
        else
            in.skip();
    }
    def.signalCount = def.methods.size();
    def.methods.insert(def.methods.end(), others.begin(), others.end());
}

// class: ("class" | "struct") name "final"? (":" access? name anything*)? "{" body
static ClassDef parseClass(Tokens &in, const std::string &prefix) {
    ClassDef def;
    def.qualified = prefix + parseName(in);
    in.test("final");
    if (in.test(":")) {
        testAccess(in);
        def.superclass = parseName(in); // The first base is the one that is a QObject.
        while (!in.at("{") && !in.at(";"))
            in.skip();
    }
    if (in.test("{")) // If not, it was a forward declaration, or a template's parameter.
        parseBody(in, def);
    if (def.hasQObject && def.superclass.empty() && def.qualified != "QObject")
        in.error(def.qualified + " has Q_OBJECT, but does not inherit from QObject");
    if (!def.hasQObject && !def.methods.empty())
        in.error(def.qualified + " has signals or slots, but lacks Q_OBJECT");
    return def;
}

// scope: ("namespace" name "{" scope "}" | class | anything else)*
void parseScope(Tokens &in, const std::string &prefix, std::vector<ClassDef> &classes) {
    while (in.peek().kind != Token::End && !in.test("}")) {
        if (in.test("namespace")) {
            const std::string name = parseName(in);
            if (in.test("{"))
                parseScope(in, name.empty() ? prefix : prefix + name + "::", classes);
        } else if (in.test("class") || in.test("struct")) {
            if (const ClassDef def = parseClass(in, prefix); def.hasQObject)
                classes.push_back(def);
        } else {
            in.skip();
        }
    }
}
