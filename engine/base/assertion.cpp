#include "engine/base/assertion.h"

#include "engine/base/message.h"

#include <filesystem>

namespace slotwise {

void failAssertion(const char* condition, const char* file, int line)
{
    throw InternalFault(Message::verbatim(std::filesystem::path(file).filename().string() + ":" +
                                          std::to_string(line) + ": " + condition));
}

} // namespace slotwise
