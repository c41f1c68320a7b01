#pragma once

#include "engine/syntax/language/patches.h"

#include <vector>

namespace slotwise {

/// Another tool's text, with what the parser has found in it beside its syntax.
struct ForeignText {
    enum class Tool : std::uint8_t { Uppaal, TChecker };

    struct Remark {
        Span span;
        Message what;
    };

    std::string_view text;
    Tool tool = Tool::Uppaal;
    /// Of UPPAAL 3, in which a template's parameter is a reference unless it is constant. Once the parser has set
    /// this, the text must be parsed again.
    bool isOld = false;

    Patches respelling = {};              ///< makes a model file read it with the same meaning
    std::vector<Remark> unsupported = {}; ///< constructs, by name
    std::vector<Remark> notes = {};

    std::string respelt(Span span) const { return respelling.applyTo(text, span); }
};

/// A name of UPPAAL's as a model file can hold it.
std::string respeltName(std::string_view name);

} // namespace slotwise
