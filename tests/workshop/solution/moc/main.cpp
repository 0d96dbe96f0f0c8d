// moc INPUT -o OUTPUT
#include "moc.h"

#include <fstream>
#include <iostream>

int main(int argc, char **argv) try {
    if (argc != 4 || argv[2] != std::string("-o"))
        throw std::runtime_error(" usage: moc INPUT -o OUTPUT");
    const std::string input = argv[1];
    std::ifstream file(input);
    if (!file)
        throw std::runtime_error(" cannot read the file");
    Tokens tokens(std::string(std::istreambuf_iterator<char>(file), {}));
    std::vector<ClassDef> classes;
    parseScope(tokens, "", classes);

    std::ofstream out(argv[3]);
    // What is generated for a source file is included by that file, at its end.
    if (input.substr(input.rfind('.') + 1, 1) != "c")
        out << "#include \"" << input << "\"\n";
    for (const ClassDef &def : classes) {
        generateTables(def, out);
        generateFunctions(def, out);
    }
    if (!out.flush())
        throw std::runtime_error(" cannot write the output");
} catch (const std::runtime_error &error) {
    std::cerr << argv[argc > 1] << ":" << error.what() << "\n";
    return 1;
}
