#pragma once

#include "engine/transform/scalar_sets/id_flow.h"

#include <algorithm>

namespace slotwise {

/// Writes code with processes in place of ids. All throw TellsApart where that cannot be done.
class IdRewriter {
public:
    /// All must outlive it.
    IdRewriter(const ModelCode& code, const std::vector<Family>& families, const IdFlow& flow)
        : code_(code), families_(families), flow_(flow), text_(code.text())
    {}

    /// The new text of a piece that is no `select`, `send` or `receive`. `peers` are the keys of those selected
    /// values that are the other side of the step.
    std::string piece(const ModelCode::Piece& piece, const std::set<std::string>& peers = {});
    std::string id(const Syntax& expression, const Family& family, const ModelCode::Piece& within,
                   const std::set<std::string>& peers);
    std::string number(const Syntax& expression, const ModelCode::Piece& within,
                       const std::set<std::string>& peers);
    /// Throws InputError too.
    std::string query(const std::string& text);

    bool isOfFamily(const ModelCode::Piece& piece) const
    {
        return std::ranges::count(families_, piece.owner, &Family::owner) > 0;
    }
    /// The declarations that have moved into a family's template.
    const std::map<TemplateId, std::string>& moved() const { return moved_; }
    const std::vector<Message>& changes() const { return changes_; }
    /// Whether the value that stands for none of them is anywhere written without that constant.
    bool hasSpareApartFrom(const std::string& constant, const Family& family) const;
    bool hasWidenedARange() const { return hasWidened_; }

private:
    /// The text of a piece of syntax, and its value if that is known.
    struct Worded {
        std::string text;
        bool changed = false;
        std::optional<Datum> value = {};
        std::string count = {};   ///< if it only compares this with a bound
        std::ptrdiff_t least = 0; ///< `count >= least`; if it is negative, `count < -least`

        static Worded of(Datum value) { return {std::to_string(value), true, value}; }
        /// Fit to be an operand.
        std::string enclosed() const;
    };
    /// What the variable of a quantifier over ids stands for in the case at hand.
    struct Someone {
        const Family* family = nullptr;
        std::string name = {}; ///< empty for just any process in one of these locations
        std::vector<LocationId> among = {};
        std::size_t number = 0; ///< tells those without a name apart

        bool operator==(const Someone&) const = default;
    };
    enum class Polarity : std::uint8_t { Sought, Avoided, Neither }; ///< by a witness of the query

    // In id_rewriter.cpp.
    void enter(const ModelCode::Piece& piece, const std::set<std::string>& peers);
    std::string keyOf(const Syntax& name) const;
    std::string slotOf(const Syntax& expression) const;
    const Family* familyOf(const Syntax& expression) const;
    std::optional<Datum> constantOf(const Syntax& expression) const;
    TellsApart refusal(const Family& family, const Syntax& where, Message why) const;
    Worded spliced(const Syntax& syntax, const std::vector<Worded>& parts) const;
    Worded plain(const Syntax& expression, Polarity polarity = Polarity::Neither);
    Worded asId(const Syntax& expression, const Family& family);
    Worded as(const Syntax& expression, const Family* family)
    {
        return family ? asId(expression, *family) : plain(expression);
    }
    Worded any(const Syntax& syntax, Polarity polarity = Polarity::Neither);
    Worded name(const Syntax& syntax);
    Worded logical(const Syntax& syntax, Polarity polarity);
    Worded pair(const Syntax& syntax);
    Worded element(const Syntax& syntax);
    Worded call(const Syntax& syntax);
    Worded member(const Syntax& syntax);
    const Family* familyNamed(const Syntax& process) const;
    Someone processNamed(const Syntax& process);
    Someone processWith(const Syntax& id, const Family& family);
    std::string nameOf(const Family& family, std::size_t index, const Syntax& where) const;

    // In id_declarations.cpp.
    Worded statement(const Syntax& syntax);
    Worded variables(const Syntax& declaration, bool areFields = false);
    Worded declarator(const Syntax& type, const Syntax& syntax, const std::string& slot);
    Worded typeFor(const Syntax& type, const std::string& slot, bool mayWiden);
    Worded initialiser(const Syntax& given, const Family& family);
    bool startsAsNobody(const Syntax& given, const Family& family) const;
    void moveIntoTemplate(const Syntax& type, const Syntax& syntax, const Family& family);
    bool isChannel(const Syntax& type) const;
    Worded instance(const Syntax& syntax);
    Worded system(const Syntax& syntax) const;

    // In id_quantifiers.cpp.
    const Family* familyOfBinder(const Syntax& binder) const;
    bool changesData(const Syntax& expression) const;
    Worded quantified(std::string_view word, const Syntax& binder, const Syntax& body, Polarity polarity);
    Worded counted(std::string_view word, const Syntax& binder, const Syntax& body, const Family& family);
    Worded instantiated(std::string_view word, const Syntax& binder, const Syntax& body, const Family& family,
                        Polarity polarity);
    Worded bodyFor(const Syntax& binder, const Syntax& body, Someone someone,
                   Polarity polarity = Polarity::Neither);
    std::vector<std::vector<LocationId>> classesFor(const Syntax& body, const Family& family) const;
    Worded loop(const Syntax& syntax);
    static Worded connected(bool all, const std::vector<Worded>& parts);
    std::string formula(Span span, Polarity polarity);

    const ModelCode& code_;
    const std::vector<Family>& families_;
    const IdFlow& flow_;
    std::map<TemplateId, std::string> moved_;
    std::vector<Message> changes_;
    std::set<std::string> unsetAtFirst_; ///< variables that start at some id, which nobody reads
    bool hasWidened_ = false;
    std::map<const Family*, std::set<std::set<std::string>>> spares_; ///< the keys in each spelling of `none`
    std::set<std::string> counting_;                                  ///< functions

    std::string_view text_;
    const ModelCode::Piece* piece_ = nullptr; ///< null in a query
    std::string function_;
    bool isParameter_ = false;
    std::vector<std::pair<std::string, Someone>> bound_; ///< by key; one without a family is no id
    std::map<const Family*, std::vector<std::vector<LocationId>>> classes_;
    std::size_t cases_ = 0;

    /// Of the query at hand.
    std::map<const Family*, std::size_t> instantiated_;
    std::size_t mostInstantiated_ = maxProcesses;
    bool namesOne_ = false;
};

} // namespace slotwise
