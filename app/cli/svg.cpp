#include "app/cli/svg.h"

#include "engine/base/files.h"
#include "engine/base/message.h"
#include "engine/interop/dot.h"

#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstring>

namespace slotwise::cli {
namespace {

// Graphviz cannot be interrupted: dot takes minutes on a few hundred dense nodes, and sfdp on tens of thousands.
constexpr std::size_t mostRanked = 400;
constexpr std::size_t mostDrawn = 12'000;

/// A file in memory. Unlike a pipe, it never makes either side wait for the other.
class Buffer {
public:
    explicit Buffer(std::string_view bytes = {}) : descriptor_(memfd_create("slotwise", MFD_CLOEXEC))
    {
        if (pwrite(descriptor_, bytes.data(), bytes.size(), 0) != std::ssize(bytes))
            throw std::bad_alloc();
    }
    Buffer(const Buffer&) = delete;
    Buffer& operator=(const Buffer&) = delete;
    ~Buffer() { close(descriptor_); }

    int descriptor() const { return descriptor_; }
    std::string contents() const
    {
        std::string bytes(lseek(descriptor_, 0, SEEK_END), '\0');
        bytes.resize(std::max<ssize_t>(pread(descriptor_, bytes.data(), bytes.size(), 0), 0));
        return bytes;
    }

private:
    int descriptor_;
};

std::string drawn(const std::string& dot, std::string engine)
{
    const Buffer input(dot);
    const Buffer output;
    std::string program = layoutProgram();
    std::string job = "svg";
    const std::array<char*, 4> arguments{program.data(), job.data(), engine.data(), nullptr};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, input.descriptor(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output.descriptor(), STDOUT_FILENO);
    pid_t child = 0;
    const int error = posix_spawn(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0)
        throw Error(Message::tr("Cannot start %1: %2.").arg(program).arg(std::strerror(error)));
    if (int status = 0; waitpid(child, &status, 0) != child || status != 0)
        throw Error(Message::tr("Graphviz could not lay it out."));
    return output.contents();
}

} // namespace

std::string toSvg(const Automaton& automaton)
{
    const std::size_t size = automaton.locations.size() + automaton.edges.size();
    if (size > mostDrawn)
        throw Error(
            Message::tr("It has %1 locations and edges, and a picture takes %2. Write .dot, or the compact form.")
                .arg(size)
                .arg(mostDrawn));

    std::string dot = toDot(automaton);
    if (size > mostRanked)
        dot.insert(dot.rfind('}'), "overlap=scale;");
    return drawn(dot, size > mostRanked ? "sfdp" : "dot");
}

} // namespace slotwise::cli
