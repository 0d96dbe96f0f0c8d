// One spelling for each type. Moc and the library both include this, so they cannot disagree.
#pragma once

#include "words.h"

/// `char const *&` has the name "char", is const, and has the marks "*&".
inline std::string normalizeType(const Words &words) {
    Words name, marks;
    bool isConst = false;
    int depth = 0;
    for (const std::string &word : words) {
        depth += (word == "<") - (word == ">");
        if (!marks.empty() || (depth == 0 && (word == "*" || word == "&")))
            marks.push_back(word);
        else if (depth == 0 && word == "const")
            isConst = true;
        else
            name.push_back(word);
    }
    if (name == Words{"unsigned"} || name == Words{"unsigned", "int"})
        name = {"uint"};
    // To a caller, `T`, `const T` and `const T &` are the same.
    if (isConst && (marks.empty() || marks == Words{"&"}))
        return spell(name);
    return (isConst ? "const " : "") + spell(name) + spell(marks);
}
