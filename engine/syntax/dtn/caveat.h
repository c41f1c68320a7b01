#pragma once

#include "engine/base/message.h"

#include <optional>
#include <vector>

namespace slotwise {

/// Why a model that was made from another file is not quite that file. The model says so in comments, which every
/// version of the format can hold.
enum class Departure : std::uint8_t { None, Import, Resizing };

/// The comments that end such a model. Empty if there is nothing to say.
std::string closingComments(Departure departure, const std::vector<Message>& changes);
/// Those in a model's text that tell of a departure, for a model that is made from it in turn.
std::string departuresIn(std::string_view text);
/// What closingComments() has listed in a model's text.
std::vector<std::string_view> changesIn(std::string_view text, Departure departure);
/// What must be said with each verdict about the model.
std::optional<Message> caveatIn(std::string_view text, bool namesOption = true);

} // namespace slotwise
