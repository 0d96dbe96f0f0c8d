// Feeds arbitrary bytes to the generator. It may accept or refuse them, but it must not crash, hang
// or run out of memory, and a refusal must say where the fault is.
//
// This file takes the place of source/files.cpp, so an #include never reaches the disk. The input
// is "input.h" up to its first form feed, and "other.h" after it.

#include "generate.h"
#include "source/files.h"
#include "source/source.h"

#include <cstdint>
#include <cstdlib>
#include <string_view>

namespace {

std::string_view inputFile;
std::string_view otherFile;

void run(bool explain) {
    moc::Options options;
    options.input = "input.h";
    options.includeFolders = {"."};
    options.explain = explain;
    moc::generate(options);
}

} // namespace

std::string moc::canonicalFile(const std::string &path) {
    return path == "input.h" || path == "other.h" ? path : "";
}

std::string moc::folderOf(const std::string &) {
    return "";
}

std::string moc::pathIn(const std::string &, const std::string &name) {
    return name;
}

std::string moc::pathFrom(const std::string &, const std::string &path) {
    return path;
}

std::string moc::readFile(const std::string &path, size_t) {
    return std::string(path == "input.h" ? inputFile : otherFile);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, size_t size) {
    const std::string_view bytes(reinterpret_cast<const char *>(data), size);
    inputFile = bytes.substr(0, bytes.find('\f'));
    otherFile = bytes.substr(inputFile.size());
    try {
        run(/*explain=*/size % 4 == 0);
    } catch (const moc::Error &error) {
        const std::string_view file = std::string_view(error.what()).substr(0, 8);
        if (file != "input.h:" && file != "other.h:")
            std::abort();
    }
    return 0;
}
