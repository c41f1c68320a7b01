#pragma once

#include "engine/interop/common/foreign_code.h"
#include "engine/interop/common/sketch.h"
#include "engine/syntax/language/syntax.h"

#include <memory>

namespace slotwise {

/// What a name means when an UPPAAL file is read in the paper's class.
struct CopiedSymbol {
    enum class Kind : std::uint8_t { Clock, Constant, Channel, Type, Other };

    Kind kind = Kind::Other;
    std::string name = {};     ///< as declared
    Message construct = {};    ///< of a type or the other sort: what it is, for the refusal where it is used
    std::string spelling = {}; ///< in the model; a clock gets one when it is first used
    Range values = {};         ///< of a type; a constant has one
    bool isBoolean = false;    ///< of a type
    bool isGlobal = false;
    bool isBroadcast = false;
    bool isUrgent = false;
    bool isReset = false; ///< these two are for a global clock
    std::size_t users = 0;
};

/// The declarations of a file or of a template, and the translation of what is written under them. Whatever cannot
/// be expressed is refused where it is used, or dropped there.
class CopiedScope {
public:
    using Symbol = std::shared_ptr<CopiedSymbol>;

    /// The global one. Both must outlive it.
    CopiedScope(ModelSketch& sketch, std::string_view text) : sketch_(sketch), text_(text) {}
    explicit CopiedScope(CopiedScope* outer) : sketch_(outer->sketch_), text_(outer->text_), outer_(outer) {}

    /// Variables, a Typedef or a Function.
    void declare(const Syntax& declaration);
    void declare(std::string_view name, Symbol symbol) { symbols_[std::string(name)] = std::move(symbol); }
    void declareOther(std::string_view name, Message construct);
    /// As a constant, if `definition` has a value.
    void declareConstant(std::string_view name, const Syntax& type, const Syntax& definition, CopiedScope& where);
    /// Null if it is not declared.
    Symbol find(std::string_view name) const;

    /// As C computes it. Nothing for what is no plain arithmetic, or leaves the range of constants.
    std::optional<Constant> valueOf(const Syntax& syntax) const;
    std::optional<Range> rangeOf(const Syntax& type) const;
    const std::string& spellingOf(CopiedSymbol& clock, Span place);

    /// These return an attribute's value. A guard that is false by its constants alone gives nothing.
    std::optional<std::string> constraint(const Syntax& whole, bool isInvariant);
    std::vector<std::string> resets(const Syntax& whole);
    /// Null if the synchronisation is dropped.
    Symbol channel(const Syntax& synchronisation);

private:
    bool isBoolean(const Syntax& type) const;
    /// Its value, if it is a division that leaves a remainder.
    std::optional<Constant> inexactQuotient(const Syntax& syntax) const;
    void reword(const Syntax& syntax, Patches& words);
    std::string translated(const Syntax& syntax);
    void addConjuncts(const Syntax& syntax, std::vector<const Syntax*>& conjuncts) const;
    bool isSupported(const Syntax& syntax, const Syntax& part);
    void drop(Span at, const Syntax& part, const Message& construct);
    bool isConstraint(const std::string& text, bool isInvariant) const;

    ModelSketch& sketch_;
    std::string_view text_;
    CopiedScope* outer_ = nullptr;
    std::map<std::string, Symbol, std::less<>> symbols_;
    std::map<std::string, std::string>
        localClocks_; ///< in the global scope: a process runs one template, so they share
};

} // namespace slotwise
