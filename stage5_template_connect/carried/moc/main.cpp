// Copied from stage3_moc_tables/moc/main.cpp by ./course sync. Edit it there.
// The program round generate(): arguments in, files and messages out. Start reading at
// generate.cpp.

#include "generate.h"
#include "source/files.h"
#include "source/source.h"
#include "source/text.h"

#include <cstdio>

#ifdef _WIN32
#include "source/encoding.h"

#include <cwchar>

// Declared here because <windows.h> would bring thousands of macros along.
extern "C" __declspec(dllimport) wchar_t *__stdcall GetCommandLineW();
extern "C" __declspec(dllimport) wchar_t **__stdcall CommandLineToArgvW(const wchar_t *, int *);
#endif

namespace moc {
namespace {

#ifdef _WIN32
// Windows squeezes argv into the local code page, which cannot spell every file name.
std::vector<std::string> commandLineArguments(int count, char **) {
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) {
        const std::string utf16(reinterpret_cast<const char *>(wide[i]), 2 * std::wcslen(wide[i]));
        arguments.push_back(decode("\xFF\xFE" + utf16));
    }
    return arguments;
}
#else
std::vector<std::string> commandLineArguments(int count, char **values) {
    return {values + std::min(count, 1), values + count};
}
#endif

std::string escapedForMake(const std::string &path) {
    std::string escaped;
    for (const char c : path) {
        if (c == ' ' || c == '\t' || c == '#')
            escaped += '\\';
        else if (c == '$')
            escaped += '$';
        escaped += c;
    }
    return escaped;
}

std::string makeRule(const std::string &target, const std::vector<std::string> &prerequisites) {
    std::string rule = escapedForMake(target) + ':';
    for (const std::string &path : prerequisites)
        rule += " \\\n  " + escapedForMake(path);
    return rule + '\n';
}

void refuseToOverwrite(const std::vector<std::string> &filesRead, const std::string &path) {
    if (std::find(filesRead.begin(), filesRead.end(), canonicalFile(path)) != filesRead.end())
        fail(concat("writing '", path,
                    "' would destroy a file that was just read; choose another name"));
}

void printOutput(const std::string &text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        fail("cannot write to standard output");
}

void runGenerator(const Options &options) {
    const Output output = generate(options);
    if (options.showsWarnings)
        std::fputs(output.warnings.c_str(), stderr);
    if (options.output.empty()) {
        if (!output.hasClasses)
            std::fprintf(stderr, "%s: note: No relevant classes found. Is Q_OBJECT missing?\n",
                         options.input.c_str());
        printOutput(output.text);
        return;
    }
    refuseToOverwrite(output.filesRead, options.output);
    refuseToOverwrite(output.filesRead, options.depfile);
    if (!options.depfile.empty())
        writeFile(options.depfile, makeRule(options.output, output.filesRead));
    writeFile(options.output, output.text);
}

} // namespace
} // namespace moc

int main(int argc, char **argv) {
    try {
        const moc::Options options = moc::parseOptions(moc::commandLineArguments(argc, argv));
        if (options.help)
            moc::printOutput(moc::Usage);
        else
            moc::runGenerator(options);
        return 0;
    } catch (const moc::Error &error) {
        std::fputs(error.what(), stderr);
    } catch (const std::exception &error) {
        std::fprintf(stderr, "miniqt-moc: error: %s\n", error.what());
    }
    return 1;
}
