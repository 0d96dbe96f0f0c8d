// Chapter 4: the generator's work for methods, without its parser and its special cases.
// With the argument "calls" it writes the calls, and otherwise the rows.

#include <cstdio>
#include <string>
#include <vector>

namespace {

//! [model]
struct Method {
    std::string name;
    std::vector<std::string> types; // One for each parameter.
    std::size_t defaults;           // How many of the parameters have a default argument.
};
//! [model]

//! [clones]
void addWithClones(std::vector<Method> &methods, Method method) {
    methods.push_back(method);
    while (method.defaults > 0) {
        --method.defaults;
        method.types.pop_back();
        methods.push_back(method);
    }
}
//! [clones]

//! [rows]
void printRows(const std::vector<Method> &methods) {
    const std::size_t headerSize = 14;
    const std::size_t rowSize = 5;
    std::size_t row = headerSize;
    std::size_t parameters = headerSize + rowSize * methods.size();
    for (const Method &method : methods) {
        std::printf("[%zu] %s: argc %zu, parameters at [%zu]\n", row, method.name.c_str(),
                    method.types.size(), parameters);
        row += rowSize;
        parameters += 1 + 2 * method.types.size(); // The return type, the types and the names.
    }
}
//! [rows]

//! [calls]
void printCall(std::size_t index, const Method &method) {
    std::string arguments;
    for (std::size_t i = 0; i < method.types.size(); ++i) {
        if (i > 0)
            arguments += ", ";
        arguments += "*static_cast<" + method.types[i] + " *>(argv[" + std::to_string(i + 1) + "])";
    }
    std::printf("case %zu: self->%s(%s); break;\n", index, method.name.c_str(), arguments.c_str());
}
//! [calls]

} // namespace

int main(int argc, char **) {
    //! [kettle]
    std::vector<Method> methods;
    addWithClones(methods, {"spoke", {"QString"}, 0});
    addWithClones(methods, {"heat", {"int"}, 1});
    addWithClones(methods, {"isHotterThan", {"int"}, 0});
    //! [kettle]
    if (argc > 1) {
        for (std::size_t index = 0; index < methods.size(); ++index)
            printCall(index, methods[index]);
    } else {
        printRows(methods);
    }
}
