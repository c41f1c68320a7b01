#pragma once

#include "engine/model/program.h"

#include <set>

namespace slotwise {

/// What a term may look at and change, by whole variables, each known by its first cell. Scratch cells and
/// constants are left out.
struct Effects {
    struct Access {
        std::set<Address> reads;
        std::set<Address> writes;
        std::set<Address> clocks; ///< that it sets

        bool changes() const { return !writes.empty() || !clocks.empty(); }
    };

    Access shared;
    Access own;
    bool writesThroughReference = false;
    bool touchesProcess = false; ///< names a cell of the process's own, of whatever kind
    bool usesSelf = false;
    bool usesPeer = false;
    bool counts = false; ///< or asks where a named process is

    bool changesState() const { return shared.changes() || own.changes() || writesThroughReference; }
    /// Whether it reads more than the process's own variables.
    bool looksOutside() const { return !shared.reads.empty() || usesSelf || usesPeer || counts; }
    void add(const Effects& other);
};

/// Finds the effects of the terms of one instantiation, or with no storage of the shared ones.
class EffectFinder {
public:
    /// Both must outlive it, and may grow.
    EffectFinder(const Program& program, const Storage* own) : program_(program), own_(own) {}

    Effects of(const Term& term);
    Effects of(const Condition& condition);

private:
    enum class Use : std::uint8_t { Read, Write };

    void collect(const Term& term, Effects& effects);
    void touch(const Term& place, Use use, Effects& effects) const;

    const Program& program_;
    const Storage* own_;
    std::map<Datum, Effects> ofFunctions_;
};

/// The term that a place is reached from: a Number, an Own, or something that is known only when it runs.
const Term& rootOf(const Term& place);

} // namespace slotwise
