#include "engine/base/files.h"

#include "engine/base/message.h"

#include <unistd.h>

#include <array>
#include <atomic>
#include <cstdio>
#include <memory>

namespace slotwise {
namespace {

namespace fs = std::filesystem;

struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, Closer>;

std::string lastSystemError()
{
    return std::generic_category().message(errno);
}

Error cannotWrite(int code = errno)
{
    return Error(Message::tr("Cannot write the file: %1.").arg(std::generic_category().message(code)));
}

File written(const fs::path& path, const char* mode, std::string_view bytes)
{
    File file(std::fopen(path.c_str(), mode));
    if (!file || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() ||
        std::fflush(file.get()) != 0)
        throw cannotWrite();
    return file;
}

/// Where `path` leads, even if nothing is there yet.
fs::path followed(fs::path path)
{
    constexpr int mostLinks = 40; // as the kernel has it
    std::error_code ignored;
    for (int links = 0; fs::is_symlink(path, ignored); ++links) {
        if (links == mostLinks)
            throw cannotWrite(ELOOP);
        path = path.parent_path() / fs::read_symlink(path, ignored);
    }
    return path;
}

} // namespace

std::string readFile(const fs::path& path)
{
    const File file(std::fopen(path.c_str(), "rb"));
    std::string bytes;
    std::array<char, 1 << 16> chunk{};
    while (file && !std::feof(file.get()) && !std::ferror(file.get())) {
        bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get()));
        if (bytes.size() > maxFileBytes)
            throw Error(Message::tr("The file is larger than the limit of %1 MB.").arg(maxFileBytes >> 20));
    }
    if (!file || std::ferror(file.get()))
        throw Error(Message::tr("Cannot read the file: %1.").arg(lastSystemError()));
    return bytes;
}

void writeFileAtomically(const fs::path& path, std::string_view bytes)
{
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    if (fs::exists(old) && !fs::is_regular_file(old)) {
        written(path, "wb", bytes); // a pipe or a device must not be renamed over
        return;
    }
    // Renaming asks only the folder's leave, and root needs none, but the file's mode says what its owner wants.
    constexpr fs::perms writable = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    if (fs::exists(old) && ((old.permissions() & writable) == fs::perms::none || access(path.c_str(), W_OK) != 0))
        throw Error(Message::tr("Cannot write the file: it is read-only."));
    const fs::path target = followed(path);
    // Its name is short, since the target's may be as long as a name can be.
    static std::atomic<unsigned> drafts = 0;
    const fs::path draft =
        target.parent_path() / (".slotwise-" + std::to_string(getpid()) + "-" + std::to_string(++drafts) + ".part");
    try {
        const File file = written(draft, "wbx", bytes);
        if (fs::exists(old))
            fs::permissions(draft, old.permissions(), ignored);
        if (fsync(fileno(file.get())) != 0 || std::rename(draft.c_str(), target.c_str()) != 0)
            throw cannotWrite();
    } catch (const Error&) {
        fs::remove(draft, ignored);
        throw;
    }
}

fs::path layoutProgram()
{
    std::error_code ignored;
    const fs::path folder = fs::read_symlink("/proc/self/exe", ignored).parent_path();
    const fs::path beside = folder / "slotwise-layout";
    return fs::exists(beside, ignored) ? beside : folder / SLOTWISE_HELPERS_FROM_BINDIR / beside.filename();
}

} // namespace slotwise
