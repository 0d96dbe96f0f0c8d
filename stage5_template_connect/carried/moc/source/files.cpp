// Copied from stage3_moc_tables/moc/source/files.cpp by ./course sync. Edit it there.
#include "source/files.h"

#include "source/source.h"
#include "source/text.h"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <random>

namespace moc {
namespace {

namespace fs = std::filesystem;

// Windows refuses a name that is not UTF-8. Such a name becomes the path of no file.
fs::path nativePath(const std::string &path) {
    try {
        return fs::u8path(path);
    } catch (const std::system_error &) {
        return {};
    }
}

std::string portablePath(const fs::path &path) {
    const auto text = path.generic_u8string();
    return {text.begin(), text.end()};
}

std::error_code lastFileError() {
    return {errno != 0 ? errno : EIO, std::generic_category()};
}

std::error_code writeInPlace(const fs::path &path, const std::string &contents) {
    std::ofstream file(path, std::ios::binary);
    file << contents;
    file.close();
    return file ? std::error_code() : lastFileError();
}

std::error_code writeThenRename(const fs::path &path, const std::string &contents) {
    const fs::path draft = path.parent_path() / concat(".moc-", std::random_device()(), ".tmp");
    std::error_code error = writeInPlace(draft, contents);
    if (!error)
        fs::rename(draft, path, error);
    std::error_code ignored;
    fs::remove(draft, ignored);
    return error;
}

} // namespace

std::string canonicalFile(const std::string &path) {
    std::error_code error;
    const fs::path native = nativePath(path);
    return fs::is_regular_file(native, error) ? portablePath(fs::canonical(native, error)) : "";
}

std::string folderOf(const std::string &path) {
    return portablePath(nativePath(path).parent_path());
}

std::string pathIn(const std::string &folder, const std::string &name) {
    return portablePath(nativePath(folder) / nativePath(name));
}

std::string pathFrom(const std::string &folder, const std::string &path) {
    std::error_code error;
    const fs::path absolute = fs::absolute(nativePath(path), error);
    const fs::path base = fs::absolute(nativePath(folder.empty() ? "." : folder), error);
    const fs::path relative = fs::relative(absolute, base, error);
    // No relative path leads from one Windows drive to another.
    const bool isUsable = !relative.empty() && absolute.root_name() == base.root_name();
    return portablePath(isUsable ? relative : absolute);
}

std::string readFile(const std::string &path, size_t limit) {
    std::ifstream file(nativePath(path), std::ios::binary);
    std::string contents;
    char block[16384];
    while (file && contents.size() <= limit) {
        file.read(block, sizeof block);
        contents.append(block, static_cast<size_t>(file.gcount()));
    }
    if (!file && !file.eof())
        fail(concat("cannot read '", path, "': ", lastFileError().message()));
    return contents;
}

void writeFile(const std::string &path, const std::string &contents) {
    // A rename would put a plain file in the place of a link, or of a device such as /dev/null.
    const std::string existing = canonicalFile(path);
    const fs::path target = nativePath(existing.empty() ? path : existing);
    std::error_code error;
    const bool isDevice = fs::is_other(target, error);
    error = isDevice ? writeInPlace(target, contents) : writeThenRename(target, contents);
    if (error)
        fail(concat("cannot write '", path, "': ", error.message()));
}

} // namespace moc
