#pragma once

#include "engine/checkers/certificate/ranges.h"

#include <functional>
#include <optional>

namespace slotwise::proof {

/// The forks of some code that is run again and again, once for each path through it, depth first.
class Forks {
public:
    /// Which of so many branches this run takes here. Requires at least one.
    std::int64_t choose(std::int64_t branches);
    /// Gets ready for the next run. Returns false if every path has been taken.
    bool advance();

private:
    struct Fork {
        std::int64_t taken = 0;
        std::int64_t branches = 0;
    };

    std::vector<Fork> forks_;
    std::size_t passed_ = 0;
};

using UnknownId = std::size_t;

/// A value in the middle of a run: a number, plus some unknowns.
struct Sum {
    Ranges::Value number = 0;
    std::vector<UnknownId> unknowns = {};
};

/// The integers that one run does not know, each with the set that it lies in. One is *open* while that set has
/// several values. A question that the sets leave open forks the run, and the branches together always cover the
/// sets as they were before.
class Unknowns {
public:
    enum class Kind : std::uint8_t { Integer, Process, Count };

    /// `forks` must outlive it.
    explicit Unknowns(Forks& forks) : forks_(forks) {}
    Unknowns(const Unknowns&) = delete;
    Unknowns& operator=(const Unknowns&) = delete;

    /// A new unknown. Requires some values.
    Sum add(Kind kind, Ranges values);
    /// Stands for `compute` of two narrow sums, which are not pinned until its own value matters. Requires that
    /// `values` has all that it can yield.
    Sum defer(Ranges values, std::function<Ranges::Value(Ranges::Value, Ranges::Value)> compute, Sum left,
              Sum right);
    bool has(Kind kind, const Sum& sum) const;
    Sum without(Kind kind, Sum sum) const;

    /// All that it can be, and perhaps more if several of its unknowns are open.
    Ranges valuesOf(const Sum& sum) const;
    /// Nothing while one of its unknowns is open.
    std::optional<Ranges::Value> numberOf(const Sum& sum) const;
    /// How many of its integers have too many values to try each.
    std::size_t wideIn(const Sum& sum) const;

    /// Forks if that is open, and narrows the sets to the answer where it can.
    bool liesIn(const Sum& sum, const Ranges& wanted) { return decide(sum, wanted, true); }
    /// The same, but it does not follow the paths on which it can tell that the answer is no.
    bool confine(const Sum& sum, const Ranges& wanted) { return decide(sum, wanted, false); }
    /// Whether each of its unknowns has few values.
    bool isNarrow(const Sum& sum) const;
    /// Tries each value of one open unknown that has few. Returns false if there is none.
    bool pinOne(const Sum& sum);
    /// Tries each value of each of its unknowns, however many they are.
    Ranges::Value pin(const Sum& sum);

    /// Whether a sum of counts was left undecided, which a search might have decided.
    bool hasLostACount() const { return hasLostACount_; }

private:
    struct Unknown {
        Kind kind = Kind::Integer;
        Ranges values;
        std::function<Ranges::Value()> force = {}; ///< if it is deferred; only this ever narrows it then
    };

    bool isOpen(UnknownId id) const { return all_[id].values.size() > 1; }
    bool isFew(UnknownId id) const;
    void pin(UnknownId id);
    bool peelCount(const Sum& sum, const Ranges& wanted);
    bool decide(const Sum& sum, const Ranges& wanted, bool followsBoth);

    Forks& forks_;
    std::vector<Unknown> all_;
    bool hasLostACount_ = false;
};

} // namespace slotwise::proof
