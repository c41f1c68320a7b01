#pragma once

#include "engine/interop/code.h"
#include "engine/interop/sketch.h"

#include <map>
#include <memory>

namespace slotwise {

/// What a name means in an UPPAAL file.
struct UppaalSymbol {
    enum class Kind : std::uint8_t { Clock, Constant, Channel, Other };

    Kind kind = Kind::Other;
    std::string name = {}; ///< as declared
    Span place = {};
    Message construct = {};    ///< of the other sort: what it is, for the refusal where it is used
    std::string spelling = {}; ///< in the model; a clock gets one when it is first used
    Constant value = 0;
    bool isGlobal = false;
    bool isBroadcast = false;
    bool isUrgent = false;
    bool isReset = false; ///< these two are for a global clock
    std::size_t users = 0;
};

/// The declarations of a file or of a template, and the translation of what is written under them. Whatever cannot
/// be expressed is refused where it is used, or dropped there.
class UppaalScope {
public:
    using Symbol = std::shared_ptr<UppaalSymbol>;

    /// `outer` is null for the global one.
    UppaalScope(ModelSketch& sketch, UppaalScope* outer) : sketch_(sketch), outer_(outer) {}

    /// The statements of a declaration. A function's body ends one too.
    static std::vector<CodeWords> statementsOf(CodeWords lexemes);
    void declare(const Code& code, CodeWords statement);
    void declare(std::string_view name, Symbol symbol) { symbols_[std::string(name)] = std::move(symbol); }
    void declareOther(std::string_view name, Message construct);
    /// As a constant, if `definition` has a value.
    void declareConstant(std::string_view name, CodeWords definition, UppaalScope& where);
    /// Null if it is not declared.
    Symbol find(std::string_view name) const;

    /// These return an attribute's value. A guard that is false by its constants alone gives nothing.
    std::optional<std::string> constraint(const Code& code, bool isInvariant);
    std::vector<std::string> resets(const Code& code);
    /// Null if the synchronisation is dropped.
    Symbol channel(const Code& code);

private:
    std::optional<std::string> translated(CodeWords lexemes);
    std::optional<std::int64_t> valueOf(CodeWords lexemes);
    bool isSupported(const Code& code, CodeWords part);
    void drop(const Code& code, const CodeWord& at, CodeWords part, const Message& construct);
    bool isConstraint(const std::string& text, bool isInvariant) const;
    const std::string& spellingOf(UppaalSymbol& clock);

    ModelSketch& sketch_;
    UppaalScope* outer_;
    std::map<std::string, Symbol, std::less<>> symbols_;
    std::map<std::string, std::string>
        localClocks_; ///< in the global scope: a process runs one template, so they share
};

} // namespace slotwise
