#include "run.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#ifdef _WIN32
static std::string commandLine(std::vector<std::string> &words) {
    std::replace(words[0].begin(), words[0].end(), '/', '\\');
    std::string line;
    for (const std::string &word : words)
        line += '"' + word + "\" ";
    return '"' + line + '"'; // cmd.exe strips the outermost quotes.
}
#else
static std::string commandLine(std::vector<std::string> &words) {
    std::string line;
    for (const std::string &word : words) {
        line += '\'';
        for (const char letter : word)
            line += letter == '\'' ? std::string("'\\''") : std::string(1, letter);
        line += "' ";
    }
    return line;
}
#endif

void run(std::vector<std::string> words) {
    std::fflush(stdout); // Or our text would appear after the program's.
    if (std::system(commandLine(words).c_str()) != 0)
        throw std::runtime_error(words[0] + " failed");
}
