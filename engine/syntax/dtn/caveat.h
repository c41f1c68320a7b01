#pragma once

#include "engine/base/message.h"

#include <map>
#include <optional>
#include <vector>

namespace slotwise {

/// Why a model that was made from another file is not quite that file. `None` is for the notes of an import that
/// has kept the meaning.
enum class Departure : std::uint8_t { None, Import, Resizing };

/// What a model file records of how it was made. It is read once, with the file.
class Departures {
public:
    Departures() = default;
    /// Records nothing if there is no change.
    Departures(Departure departure, const std::vector<Message>& changes);

    static Departures readFrom(std::string_view text);
    /// The lines that record them, for the end of a model file.
    std::string toText() const;

    bool has(Departure departure) const { return changes_.contains(departure); }
    /// One line each.
    std::vector<std::string> changes(Departure departure) const;
    /// Those that still hold for a model that is made from this one in turn.
    Departures inherited() const;
    /// What must be said with each verdict about the model.
    std::optional<Message> caveat(bool namesOption = true) const;

private:
    std::map<Departure, std::vector<std::string>> changes_;
};

} // namespace slotwise
