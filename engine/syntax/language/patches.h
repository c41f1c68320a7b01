#pragma once

#include "engine/syntax/language/problem.h"

#include <vector>

namespace slotwise {

/// Changes to a text that are kept beside it, so that any part can be had with or without them. A patch that lies
/// within a replaced span is lost with the text that it would have changed.
class Patches {
public:
    /// Of two for the same span, the first counts. An empty span makes it an insertion.
    void replace(Span span, std::string text);
    /// An opening belongs to the text after it, and a closing to the text before it. At one place the closings
    /// stand first, then the insertions, both in the order in which they were made, and then the openings, the
    /// latest outermost.
    void open(std::size_t at, std::string text);
    void close(std::size_t at, std::string text);
    void enclose(Span span);

    /// Whether one would be lost.
    bool overlap() const;
    /// The part `span` of `text`, with the patches that belong to it.
    std::string applyTo(std::string_view text, Span span) const;
    std::string applyTo(std::string_view text) const { return applyTo(text, {0, text.size()}); }

private:
    /// In the order in which they stand at one place.
    enum class Kind : std::uint8_t { Closing, Insertion, Opening, Replacement };

    struct Patch {
        Span span;
        Kind kind = Kind::Replacement;
        std::ptrdiff_t rank = 0; ///< among those of its kind and span
        std::string text;
    };

    void add(Span span, Kind kind, std::string text);
    const std::vector<Patch>& inOrder() const;

    mutable std::vector<Patch> patches_;
    mutable bool isSorted_ = true;
};

} // namespace slotwise
