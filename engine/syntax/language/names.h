#pragma once

#include "engine/base/message.h"

#include <string>
#include <string_view>

namespace slotwise {

bool startsName(char32_t character);
bool continuesName(char32_t character);

/// A letter of any script or `_`, followed by those and digits.
bool isName(std::string_view text);

/// `text` with `_` for what cannot stand in a name.
std::string toName(std::string_view text);
/// The same in ASCII, beginning with a letter: accents go, and other letters become their numbers.
std::string toAsciiName(std::string_view name);
Message notAName(std::string_view text);

/// Whether `text` is `keyword`, which is in lower case, in any case.
bool isKeyword(std::string_view text, std::string_view keyword);

/// `text`, cut short if it would swamp a message.
std::string excerpt(std::string_view text);

/// Finds the known name that a misspelt one was most likely meant to be.
class NearestName {
public:
    explicit NearestName(std::string_view typed) : typed_(typed) {}

    void consider(std::string_view known);

    /// `message`, followed by the suggestion if some name came close.
    Message appendedTo(Message message) const;

private:
    std::string_view typed_;
    std::string nearest_;
    std::size_t distance_ = std::min<std::size_t>(typed_.size() / 3 + 2, 4);
};

} // namespace slotwise
