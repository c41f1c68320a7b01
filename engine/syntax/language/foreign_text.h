#pragma once

#include "engine/syntax/language/problem.h"

#include <vector>

namespace slotwise {

/// Changes to a text that are kept beside it, so that any part can be had with or without them.
class Patches {
public:
    /// One that lies within another's span is lost with the text that it would have changed.
    void replace(Span span, std::string text);
    /// Insertions at one place stand in the order in which they were made, but an opening one goes outermost.
    void open(std::size_t at, std::string text);
    void close(std::size_t at, std::string text);
    void enclose(Span span);

    std::string applyTo(std::string_view text, Span span) const;

private:
    struct Patch {
        Span span;
        int rank = 0; ///< among those that begin at one place
        std::string text;
    };

    mutable std::vector<Patch> patches_;
    mutable std::size_t sorted_ = 0;
};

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
