// C++ text as a list of tokens.
#pragma once

#include <tokenizer.h>

#include <cctype>

using Words = std::vector<std::string>;

inline bool isNameLetter(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) || c == '_';
}

/// Joins words, with a blank only between two names and, as C++98 needed, between two `>`.
inline std::string spell(const Words &words) {
    std::string text;
    for (const std::string &word : words) {
        const char last = text.empty() ? ' ' : text.back();
        const bool apart = (isNameLetter(last) && isNameLetter(word[0])) || last + word == ">>";
        text += apart ? " " + word : word;
    }
    return text;
}

/// Cuts what stands between a function's parentheses at the commas that are in no bracket.
inline std::vector<Words> splitParameters(const Words &list) {
    std::vector<Words> parameters(1);
    int depth = 0;
    for (const std::string &word : list) {
        depth += (word == "(" || word == "<") - (word == ")" || word == ">");
        if (word == "," && depth == 0)
            parameters.emplace_back();
        else
            parameters.back().push_back(word);
    }
    return list.empty() || list == Words{"void"} ? std::vector<Words>() : parameters;
}
