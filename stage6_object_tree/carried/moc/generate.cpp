// Copied from stage3_moc_tables/moc/generate.cpp by ./course sync. Edit it there.
// C++ cannot list the members of a class while a program runs. miniqt-moc makes up for that: it
// reads the class's header before the compiler does, and writes the list down as more C++.
//
// The work is a pipeline, with a folder for each step:
//
//     source/        bytes  -> text      encodings, line endings, error messages
//     preprocessor/  text   -> tokens    the lexer, #include, #if and macros
//     parser/        tokens -> classes   signals, slots, properties and enums (parser/model.h)
//     tables/        class  -> tables    the strings and integers of meta/tableformat.h
//     emitter/       class  -> C++       the tables, and the functions that Q_OBJECT declares
//
// The first error ends the run with an exception, before any file has been touched.

#include "generate.h"

#include "emitter/emitter.h"
#include "parser/parser.h"
#include "preprocessor/preprocessor.h"
#include "source/files.h"
#include "tables/table.h"

namespace moc {
namespace {

// The output for a source file is included by that file, and must not include it in turn.
bool isSourceFile(const std::string &path) {
    const std::string extension = path.substr(std::min(path.rfind('.'), path.size()));
    return isOneOf(extension, {".cpp", ".cc", ".cxx", ".c++", ".C", ".CPP", ".mm"});
}

// An #include has no escapes, so there are names that it cannot spell.
std::string includeDirective(const Options &options) {
    const std::string path =
        options.output.empty() ? options.input : pathFrom(folderOf(options.output), options.input);
    if (path.find_first_of("\"\r\n") != std::string::npos)
        fail(concat("no #include can name ", readableLiteral(path),
                    "; take the quote or line break out of the path"));
    return concat("#include \"", path, '"');
}

std::string generatedCode(const std::vector<Class> &classes, const Options &options) {
    const std::string fileName = options.input.substr(options.input.find_last_of("/\\") + 1);
    Code code;
    code.line("// Written by miniqt-moc from ", readableLiteral(fileName),
              ". Edit that file, not this one.");
    if (classes.empty()) {
        code.line("// It has no Q_OBJECT, Q_GADGET or Q_NAMESPACE, so there is nothing to define.");
        return code.text();
    }
    code.line();
    if (!isSourceFile(options.input))
        code.line(includeDirective(options), '\n');
    code.line("#include <QtCore/QMetaType>\n#include <QtCore/QObject>\n");
    code.line("#include <cstring>\n#include <memory>\n#include <utility>\n");
    code.line("#ifdef __GNUC__ // The tables list deprecated members too.\n"
              "#pragma GCC diagnostic push\n"
              "#pragma GCC diagnostic ignored \"-Wdeprecated-declarations\"\n"
              "#endif");
    for (const Class &model : classes)
        emitClass(code, model);
    code.line("\n#ifdef __GNUC__\n#pragma GCC diagnostic pop\n#endif");
    return code.text();
}

std::string explanation(const std::vector<Class> &classes) {
    std::string text;
    for (const Class &model : classes)
        text +=
            concat(text.empty() ? "" : "\n", "==== ", model.name, " ====\n\n", explainTable(model));
    return text;
}

} // namespace

//! [generate]
Output generate(const Options &options) {
    Preprocessor preprocessor(options.includeFolders, options.definitions);
    const auto [classes, warnings] = parse(preprocessor.run(options.input));
    return {options.explain ? explanation(classes) : generatedCode(classes, options), warnings,
            preprocessor.filesRead(), !classes.empty()};
}
//! [generate]

} // namespace moc
