// Copied from stage3_moc_tables/moc/options.cpp by ./course sync. Edit it there.
#include "options.h"

#include "source/source.h"
#include "source/text.h"

namespace moc {

const char *const Usage = R"(usage: miniqt-moc [options] input

Writes the meta-object code for the Q_OBJECT, Q_GADGET and Q_NAMESPACE classes of a file.
Compile the output for a header. For name.cpp, end that file with #include "name.moc".

  -o file          write to this file instead of standard output
  -I dir           search this folder for included files
  -D name[=value]  define a macro
  --depfile file   list the files that were read, as a Make rule; needs -o
  --explain        print the tables with every integer labelled, instead of code
  --no-warnings    print errors only
  -h, --help       print this text
)";

namespace {

[[noreturn]] void failUsage(const std::string &problem) {
    fail(problem + "\nnote: 'miniqt-moc --help' shows the usage");
}

// Reads `-o file`, `-ofile`, `--depfile file` or `--depfile=file` at `arguments[index]`.
std::string optionValue(const std::vector<std::string> &arguments, size_t &index,
                        std::string_view option) {
    std::string value = arguments[index].substr(option.size());
    if (value.empty() && index + 1 < arguments.size())
        value = arguments[++index];
    else if (startsWith(option, "--"))
        value.erase(0, 1);
    if (value.empty())
        failUsage(concat(option, " needs a value"));
    return value;
}

} // namespace

Options parseOptions(const std::vector<std::string> &arguments) {
    Options options;
    for (size_t i = 0; i < arguments.size(); ++i) {
        const std::string &argument = arguments[i];
        if (argument == "-h" || argument == "--help")
            options.help = true;
        else if (argument == "--explain")
            options.explain = true;
        else if (argument == "--no-warnings")
            options.showsWarnings = false;
        else if (argument == "--depfile" || startsWith(argument, "--depfile="))
            options.depfile = optionValue(arguments, i, "--depfile");
        else if (startsWith(argument, "-o"))
            options.output = optionValue(arguments, i, "-o");
        else if (startsWith(argument, "-I"))
            options.includeFolders.push_back(optionValue(arguments, i, "-I"));
        else if (startsWith(argument, "-D"))
            options.definitions.push_back(optionValue(arguments, i, "-D"));
        else if (startsWith(argument, "-"))
            failUsage(concat("unknown option '", argument, '\''));
        else if (options.input.empty())
            options.input = argument;
        else
            failUsage(
                concat("one input at a time, but got '", options.input, "' and '", argument, '\''));
    }
    if (options.input.empty() && !options.help)
        failUsage("no input file");
    if (!options.depfile.empty() && options.output.empty())
        failUsage("--depfile needs -o, because the rule must name its target");
    return options;
}

} // namespace moc
