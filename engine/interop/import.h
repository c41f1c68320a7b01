#pragma once

#include "engine/language/problem.h"

#include <vector>

namespace slotwise {

enum class Unsupported : std::uint8_t { Refuse, Drop };

/// The refusal of something that a model cannot express. With Unsupported::Drop the import goes through.
class UnsupportedConstruct : public InputError {
public:
    using InputError::InputError;
};

struct Import {
    struct Change {
        Span place; ///< in the other tool's file
        Message what;
    };

    std::string text; ///< a usable model file, which lists the changes in comments too
    std::vector<Change> changes;
};

/// Whether a file's text is another tool's, by its content.
bool needsImport(std::string_view text);

/// Of UPPAAL's XML or TAPAAL's, decoded as decodeText() does. Throws InputError.
Import importModel(std::string_view text, Unsupported unsupported);

} // namespace slotwise
