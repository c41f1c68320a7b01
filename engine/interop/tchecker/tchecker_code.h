#pragma once

#include "engine/interop/tchecker/tchecker_names.h"

namespace slotwise {

/// A condition on the data, or a comparison of a clock or a difference of two.
struct TcheckerConjunct {
    std::string subject;
    std::optional<Relation> relation = {}; ///< these two are of clocks
    std::string bound = {};

    /// Of which one holds exactly if this does not.
    std::vector<TcheckerConjunct> waysToFail() const;
};

/// A conjunction.
using TcheckerGuard = std::vector<TcheckerConjunct>;

/// Empty for the one that always holds.
std::string textOf(const TcheckerGuard& guard);

/// Writes the code of one move in TChecker's language, in which each cell is a variable of its own. All throw
/// Inexpressible.
class TcheckerCode {
public:
    /// A process that is `at` a location does not count itself there.
    TcheckerCode(const Population& population, const TcheckerNames& names, ProcessId self, LocationId at);

    void choose(const EdgeCode& edge, std::uint32_t selection);
    void setPeer(ProcessId peer) { peer_ = static_cast<Datum>(peer + 1); }

    /// The cells that a place may be, each with the conjunction under which it is.
    std::vector<std::pair<TcheckerGuard, Address>> placesOf(const Term& place);
    /// Nothing if it never holds.
    std::optional<TcheckerGuard> guardOf(const Condition& condition);
    /// Parted by semicolons; may be empty.
    std::string statement(const Term& term);
    /// Whether a statement so far sets TcheckerNames::fault.
    bool mayFault() const { return mayFault_; }

private:
    Term specialised(const Term& term);
    Term quantified(const Term& term);
    std::string value(const Term& term);
    std::string arithmetic(const Term& term);
    std::string formula(const Term& term);
    std::string change(const Term& term);
    std::string assignment(const Term& place, const Term& result);
    void demandWithin(Range range, const Term& term, const std::string& written);
    std::string clockOf(const Term& place);
    std::vector<std::pair<std::vector<std::string>, Address>> cellsOf(const Term& place);

    const Population& population_;
    const TcheckerNames& names_;
    ProcessId self_;
    LocationId at_;
    Datum peer_ = 0;
    std::map<Address, Datum> bound_;
    std::vector<std::string> demands_; ///< what the code at hand needs, to be free of faults
    bool inUpdate_ = false;
    bool mayFault_ = false;
    std::size_t size_ = 0;
};

} // namespace slotwise
