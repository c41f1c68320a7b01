#pragma once

#include "engine/certificate/pieces.h"

namespace slotwise::proof {

/// Who runs some code. A target has nobody.
struct Actor {
    std::optional<ProcessId> self = {};
    std::optional<ProcessId> peer = {};
    const EdgeCode* edge = nullptr;
    std::uint32_t selection = 0;
    /// Else the piece's locations are not those that a count would see, and it may be anything.
    bool counts = true;
};

/// Runs code on a piece with the model's own interpreter, once for each value of each cell that it reads.
class Evaluator : public PieceAlgebra {
public:
    struct Outcome {
        Piece before;               ///< narrowed to where it comes out so
        std::optional<Datum> value; ///< none after a fault
        Differences clocks = {};    ///< that must hold too
        std::map<Address, Datum> writes = {};
        std::map<Clock, Datum> settings = {};
    };

    /// Throws Interrupted if a count is used in a way that it cannot follow.
    Evaluator(const Stage& given, const CubeGrounds& claimed, Budget& allowance);

    /// The tests are looked at if the term is true.
    void run(const Piece& piece, const Actor& actor, const Term& term, std::span<const ClockTest> tests,
             const std::function<void(Outcome&)>& visit);
    Pieces passing(const Pieces& pieces, const Actor& actor, const Condition& condition);
    /// Or at fault.
    Pieces failing(const Pieces& pieces, const Actor& actor, const Condition& condition);
    /// Where the term's value is `value`, or with `isWanted` false is not.
    Pieces yielding(const Pieces& pieces, const Actor& actor, const Term& term, Datum value, bool isWanted = true);

private:
    class Run;

    void noteCounts(const Term& term, std::optional<std::int64_t> cap);
    void noteCounts(const Condition& condition);
    void noteCounts(const Formula& formula);

    std::vector<Datum> memory_;
    std::vector<LocationId> locations_;
    std::map<LocationId, std::int64_t> caps_; ///< no code can tell a count above this from this
    std::int64_t largestCube_ = 4;            ///< no more bystanders than this can matter to a cube
};

} // namespace slotwise::proof
