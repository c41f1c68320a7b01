#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace slotwise {

inline constexpr std::size_t maxFileBytes = std::size_t{64} << 20;

/// Throws Error if the file cannot be read or passes the size limit.
std::string readFile(const std::filesystem::path& path);

/// Replaces the file in one step, so a failure (an Error) leaves the old one whole. It follows links, and refuses a
/// read-only file.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

/// `slotwise-layout`: beside the running program, as in a build folder, or else where it is installed.
std::filesystem::path layoutProgram();

} // namespace slotwise
