#pragma once

#include "engine/base/message.h"

#include <string>
#include <string_view>

namespace slotwise {

/// Turns a file's bytes (UTF-8, UTF-16, Windows-1252 or what an XML declaration names, with any line ends) into
/// UTF-8 with LF. Throws Error if they are not text.
std::string decodeText(std::string_view bytes);

/// `fault`, which was found in the text of `bytes`. If their encoding was only a guess, that may be the cause, so
/// it is named.
Message withAssumedEncoding(Message fault, std::string_view bytes);

} // namespace slotwise
