#pragma once

#include "engine/model/population.h"

namespace slotwise {

/// Writes the code of one move in TChecker's language, in which each cell is a variable of its own. All throw
/// Inexpressible.
class TcheckerCode {
public:
    /// `names` has one for each cell that is a variable or a clock. A process that is `at` a location does not
    /// count itself there.
    TcheckerCode(const Population& population, const std::vector<std::string>& names, ProcessId self,
                 LocationId at);

    void choose(const EdgeCode& edge, std::uint32_t selection);
    void setPeer(ProcessId peer) { peer_ = static_cast<Datum>(peer + 1); }

    /// The cells that a place may be, each with the conjunction under which it is.
    std::vector<std::pair<std::vector<std::string>, Address>> placesOf(const Term& place);
    /// A conjunction; nothing if it never holds.
    std::optional<std::vector<std::string>> conjunctsOf(const Condition& condition);
    /// Parted by semicolons; may be empty.
    std::string statement(const Term& term);

    static std::string counter(LocationId location) { return "count_" + std::to_string(location + 1); }
    /// An invariant keeps this variable at 0, so a step that sets it cannot be taken.
    static constexpr const char* fault = "out_of_range";

private:
    Term specialised(const Term& term);
    Term quantified(const Term& term);
    std::string value(const Term& term);
    std::string formula(const Term& term);
    std::string change(const Term& term);
    std::string assignment(const Term& place, const Term& result);
    void demandWithin(Range range, const Term& term, const std::string& written);
    std::string clockOf(const Term& place);
    std::vector<std::pair<std::vector<std::string>, Address>> cellsOf(const Term& place);

    const Population& population_;
    const std::vector<std::string>& names_;
    ProcessId self_;
    LocationId at_;
    Datum peer_ = 0;
    std::map<Address, Datum> bound_;
    std::vector<std::string> demands_; ///< what the code at hand needs, to be free of faults
    bool inUpdate_ = false;
    std::size_t size_ = 0;
};

} // namespace slotwise
