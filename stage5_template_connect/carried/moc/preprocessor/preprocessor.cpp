// Copied from stage3_moc_tables/moc/preprocessor/preprocessor.cpp by ./course sync. Edit it there.
// Tokens flow from the lexer of the innermost open file through nextActiveToken(), which obeys the
// directives and drops the branches not taken, and then through the MacroExpander.
//
// Two rules come from Qt's moc, and spare it from knowing the compiler's set-up: a file is read
// only once, and an include that cannot be found is skipped.

#include "preprocessor/preprocessor.h"

#include "preprocessor/condition.h"
#include "source/files.h"
#include "source/limits.h"
#include "source/text.h"

namespace moc {
namespace {

constexpr const char *Predefined = "#define Q_MOC_RUN\n"
                                   "#define __cplusplus\n"
                                   "#define __attribute__(...)\n"
                                   "#define __declspec(...)\n"
                                   "#define _Pragma(...)\n";

constexpr size_t LargeInput = 8192; // In tokens.

constexpr const char *ShrinkInput = "split the file, or hide includes with #ifndef Q_MOC_RUN";

std::string defineDirective(const std::string &definition) {
    const size_t equals = definition.find('=');
    const std::string value = equals == std::string::npos ? "1" : definition.substr(equals + 1);
    return concat("#define ", definition.substr(0, equals), ' ', value, '\n');
}

// A source file includes the generator's own output, which must not become one of its inputs.
bool isGeneratedFile(const std::string &name) {
    const std::string fileName = name.substr(name.rfind('/') + 1);
    return endsWith(fileName, ".moc")
           || (startsWith(fileName, "moc_") && endsWith(fileName, ".cpp"));
}

void checkTokenCount(size_t count, Location where) {
    if (count > limits::Tokens)
        fail(where, concat("the input is longer than the limit of ", limits::Tokens, " tokens"),
             ShrinkInput);
}

} // namespace

Preprocessor::Preprocessor(std::vector<std::string> includeFolders,
                           const std::vector<std::string> &definitions)
    : m_includeFolders(std::move(includeFolders)) {
    std::string directives;
    for (const std::string &definition : definitions)
        directives += defineDirective(definition);
    m_sources.emplace_back("<command line>", Predefined + directives);
}

Tokens Preprocessor::run(const std::string &path) {
    open(path, canonicalFile(path), {});
    const Source &commandLine = m_sources.front();
    m_openFiles.push_back({Lexer(commandLine), {}});

    MacroExpander expander(m_macros, [this] { return nextActiveToken(); });
    Tokens tokens;
    do {
        // A large input gets its room at once. Growing bit by bit would take a third of the run.
        if (tokens.size() == LargeInput)
            tokens.reserve(limits::Tokens / 4);

        tokens.push_back(expander.next());
        checkTokenCount(tokens.size(), tokens.back().where);
    } while (tokens.back().kind != Token::End);
    return tokens;
}

Token Preprocessor::nextActiveToken() {
    while (true) {
        OpenFile &file = m_openFiles.back();
        const Token token = counted(file.lexer.next());
        if (token.kind == Token::End) {
            if (!file.conditionals.empty())
                fail(file.conditionals.back().where, "this #if is never closed",
                     "add the missing #endif");
            if (m_openFiles.size() == 1)
                return token;
            m_openFiles.pop_back();
        } else if (token.startsLine && token.is("#")) {
            directive(token.where);
        } else if (isActive()) {
            return token;
        }
    }
}

// `file` is the canonical form of `path`, and empty for a pipe.
void Preprocessor::open(const std::string &path, const std::string &file, Location includedAt) {
    std::string bytes = readFile(path, limits::SourceBytes - m_bytesRead);
    m_bytesRead += bytes.size();
    const bool isTooLarge = m_bytesRead > limits::SourceBytes;
    if (isTooLarge)
        bytes.resize(std::min<size_t>(bytes.size(), 256)); // Enough to show the first line.
    const Source &source = m_sources.emplace_back(path, std::move(bytes));
    if (isTooLarge)
        fail(includedAt.source ? includedAt : Location{&source, 0},
             concat("the input is larger than the limit of ", limits::SourceBytes / limits::MiB,
                    " MiB"),
             ShrinkInput);

    m_openFiles.push_back({Lexer(source), {}});
    if (!file.empty()) {
        m_filesSeen.insert(file);
        m_filesRead.push_back(file);
    }
}

//! [directive]
// directive = "#" word token* newline
void Preprocessor::directive(Location where) {
    const Token keyword = nextOnLine();
    if (isOneOf(keyword.text, {"if", "ifdef", "ifndef"}))
        beginConditional(keyword, where);
    else if (isOneOf(keyword.text, {"elif", "elifdef", "elifndef", "else", "endif"}))
        continueConditional(keyword, where);
    else if (isActive() && keyword.is("define"))
        define();
    else if (isActive() && keyword.is("undef"))
        m_macros.undefine(restOfLine().front().text);
    else if (isActive() && keyword.is("include"))
        include(where);
    else
        restOfLine(); // #pragma, #error and the like are for the compiler.
}
//! [directive]

void Preprocessor::beginConditional(const Token &keyword, Location where) {
    const bool isReachable = isActive();
    const Tokens condition = restOfLine();
    const bool isTaken = isReachable && holds(keyword, condition);
    std::vector<Conditional> &conditionals = m_openFiles.back().conditionals;
    conditionals.push_back({where, isTaken, isTaken || !isReachable});
    checkNesting(conditionals.size(), where, "#if blocks");
}

void Preprocessor::continueConditional(const Token &keyword, Location where) {
    const Tokens condition = restOfLine();
    std::vector<Conditional> &conditionals = m_openFiles.back().conditionals;
    if (conditionals.empty())
        fail(where, concat('#', keyword.text, " without #if"),
             "remove it, or add the #if that it belongs to");
    if (keyword.is("endif")) {
        conditionals.pop_back();
        return;
    }
    Conditional &current = conditionals.back();
    current.isActive = !current.isSettled && holds(keyword, condition);
    current.isSettled = current.isSettled || current.isActive;
}

bool Preprocessor::holds(const Token &keyword, const Tokens &condition) {
    if (endsWith(keyword.text, "def"))
        return (m_macros.find(condition.front().text) == nullptr) == endsWith(keyword.text, "ndef");
    return keyword.is("else") || isConditionTrue(condition, m_macros);
}

// define = "define" word ("(" macro-parameters)? token*, with no blank before the "("
void Preprocessor::define() {
    const Token name = nextOnLine();
    if (name.kind != Token::Word)
        fail(name.where, "#define needs the name of a macro", "write #define NAME value");
    Macro macro;
    macro.isFunctionLike = m_openFiles.back().lexer.isAt('(');
    if (macro.isFunctionLike)
        readMacroParameters(macro);
    macro.body = restOfLine();
    macro.body.pop_back();
    m_macros.define(name.text, std::move(macro));
}

// macro-parameters = (word ("," word)*)? (","? "...")? ")"
void Preprocessor::readMacroParameters(Macro &macro) {
    Token previous = nextOnLine();
    for (Token token = nextOnLine(); !token.is(")"); previous = token, token = nextOnLine()) {
        if (token.kind == Token::Word)
            macro.parameters.push_back(token.text);
        else if (token.is("...") && previous.kind != Token::Word)
            macro.parameters.emplace_back("__VA_ARGS__");
        else if (!token.is("...") && !token.is(","))
            fail(token.where, "expected the name of a macro parameter, or ')'",
                 "write #define NAME(first, second) value");
        macro.isVariadic = token.is("...");
        if (macro.parameters.size() > limits::Parameters)
            fail(token.where,
                 concat("the macro has more parameters than the limit of ", limits::Parameters),
                 "hide it with #ifndef Q_MOC_RUN");
    }
}

// include = "include" ("<" name ">" | '"' name '"')
void Preprocessor::include(Location where) {
    const std::string_view spelling = m_openFiles.back().lexer.headerName();
    restOfLine();
    if (++m_includesRead > limits::Includes)
        fail(where, concat("there are more includes than the limit of ", limits::Includes),
             ShrinkInput);
    if (spelling.empty())
        return;
    checkLength(spelling, where);
    const std::string name(spelling.substr(1, spelling.size() - 2));
    if (isGeneratedFile(name))
        return;
    if (spelling.front() == '"' && tryInclude(pathIn(folderOf(where.source->path), name), where))
        return;
    if (!m_namesSearched.insert(name).second)
        return; // A second search could only find the same file again.
    for (const std::string &folder : m_includeFolders) {
        if (tryInclude(pathIn(folder, name), where))
            return;
    }
}

// Returns whether the file exists.
bool Preprocessor::tryInclude(const std::string &path, Location where) {
    const std::string file = canonicalFile(path);
    if (file.empty())
        return false;
    if (m_filesSeen.count(file) == 0) {
        if (m_openFiles.size() > limits::IncludeDepth)
            fail(where, concat("includes nest deeper than the limit of ", limits::IncludeDepth),
                 ShrinkInput);
        open(path, file, where);
    }
    return true;
}

// The last token is Token::End, so the result is never empty.
Tokens Preprocessor::restOfLine() {
    Tokens tokens;
    do
        tokens.push_back(nextOnLine());
    while (tokens.back().kind != Token::End);
    return tokens;
}

Token Preprocessor::counted(const Token &token) {
    checkTokenCount(++m_tokensRead, token.where);
    return token;
}

bool Preprocessor::isActive() const {
    const std::vector<Conditional> &conditionals = m_openFiles.back().conditionals;
    return conditionals.empty() || conditionals.back().isActive;
}

} // namespace moc
