#pragma once

#include "engine/model/model.h"
#include "engine/syntax/dtn/expression.h"

#include <memory>

namespace slotwise {

enum class SymbolKind : std::uint8_t { Location, Clock, Constant, Label, Observer, Group, Data };

/// A place where a name is declared or used.
struct Mention {
    SymbolKind kind = SymbolKind::Location;
    const Automaton* owner = nullptr; ///< the model, or the observer that the name belongs to
    Span span;
    /// For Data, which is whatever a general network declares: the same for all mentions of one symbol.
    std::string key = {};
};

/// The names of one automaton, and what expressions mean under them. Faults are thrown as InputError.
class Scope {
public:
    /// `owner` is `model` or one of its observers. Both may still grow, as long as each new name is declared here.
    Scope(std::string_view text, const Model& model, const Automaton& owner, std::vector<Mention>* mentions);
    Scope(Scope&&) noexcept;
    ~Scope();

    std::string_view textOf(const Expression& expression) const { return expression.span.in(text_); }

    /// Requires that `expression` is a plain name.
    std::string_view name(const Expression& expression) const;

    void declare(SymbolKind kind, std::string_view name, std::uint32_t id);
    std::optional<std::uint32_t> find(SymbolKind kind, std::string_view name) const;

    /// The id of a location, clock or label; the use is recorded.
    std::uint32_t resolve(SymbolKind kind, const Expression& expression) const;

    std::vector<Mention>* mentions() const { return mentions_; }
    void mention(SymbolKind kind, Span span) const;
    /// Records the clocks and constants in `expression`, even if it turns out to make no sense.
    void mentionValues(const Expression& expression) const;

    Constant constant(const Expression& expression) const;
    Constraint constraint(const Expression& expression) const;
    Constraint invariant(const Expression& expression) const;
    std::vector<ClockId> resets(const Expression& expression) const;

private:
    struct Tables;
    struct Linear;

    Linear linear(const Expression& expression) const;
    Linear product(const Expression& expression) const;
    std::int64_t number(const Expression& expression) const;
    void addAtoms(const Expression& expression, bool upperBoundsOnly, Constraint& atoms) const;
    ClockAtom atom(const Expression& left, const Expression& right) const;
    InputError unknown(SymbolKind kind, const Expression& expression) const;

    std::string_view text_;
    const Model& model_;
    const Automaton& owner_;
    std::vector<Mention>* mentions_;
    std::unique_ptr<Tables> tables_;
};

/// The relation that joins `right` to the operand before it. Throws for `!=` and `:=`.
Relation relationBefore(const Expression& right);

} // namespace slotwise
