#include "engine/base/assertion.h"

#include "engine/base/message.h"

namespace slotwise {

void failAssertion(const char* condition, const char* file, int line)
{
    throw InternalFault(Message::verbatim(std::string(file) + ":" + std::to_string(line) + ": " + condition));
}

} // namespace slotwise
