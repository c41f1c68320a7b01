#pragma once

#include "engine/base/fresh_names.h"
#include "engine/syntax/language/patches.h"
#include "engine/syntax/language/syntax.h"

#include <optional>

namespace slotwise {

/// Respells a general network's code for UPPAAL. Declarations keep their layout and their comments.
class UppaalCode {
public:
    /// May give a text of its own for a piece.
    using Special = std::function<std::optional<std::string>(const Syntax&)>;

    /// `source` is all that may be translated; no name that is made up will be a word of it.
    /// The model has `declared` for names of its own.
    UppaalCode(std::string_view source, const std::set<std::string>& declared);

    /// The same in every call.
    std::string name(std::string_view word);
    /// Of something that the model declares, which as a location may even be called like a word of the language.
    std::string declaredName(std::string_view word);
    std::string freshName(const std::string& wanted) { return names_.claim(wanted); }

    /// `pieces` were parsed from `text`, which is translated whole.
    std::string translate(std::string_view text, const std::vector<Syntax>& pieces, const Special& special = {});
    /// Just one piece of it.
    std::string translate(std::string_view text, const Syntax& piece, const Special& special);

private:
    std::string patched(std::string_view text, Span span, const std::vector<Syntax>& pieces,
                        const Special& special);
    void respell(std::string_view text, Span span, Patches& patches);

    std::set<std::string> reserved_;
    Names names_;
    std::map<std::string, std::string, std::less<>> respelt_;
    std::map<std::string, std::string, std::less<>> wordsAsNames_;
};

} // namespace slotwise
