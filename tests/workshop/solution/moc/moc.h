// What the parser finds, and the generator writes out.
#pragma once

#include "tokens.h"

#include <ostream>

struct FunctionDef {
    enum Kind { Method, Signal, Slot };

    bool isOriginalSignal() const { return kind == Signal && !wasCloned; }

    Kind kind = Method;
    std::string name;
    std::string type;        ///< Of the result.
    Words arguments;         ///< Their types, as the table has them.
    Words declaredArguments; ///< Their types, as the header has them.
    bool wasCloned = false;
};

struct PropertyDef {
    std::string name, type, read, write;
};

struct ClassDef {
    std::string qualified; ///< The name, with its namespaces.
    std::string superclass;
    bool hasQObject = false;
    std::vector<FunctionDef> methods; ///< In the table's order: the signals, then the rest.
    std::size_t signalCount = 0;
    std::vector<PropertyDef> properties;
};

/// Adds the classes with Q_OBJECT. It reads what it must, and skips all other C++ unread.
void parseScope(Tokens &in, const std::string &prefix, std::vector<ClassDef> &classes);
void parseFunction(Tokens &in, FunctionDef::Kind kind, std::vector<FunctionDef> &list);
PropertyDef parseProperty(Tokens &in);

void generateTables(const ClassDef &def, std::ostream &out);
void generateFunctions(const ClassDef &def, std::ostream &out);
