// Checks that the complement of the cubes is an inductive invariant that excludes the target, in networks of every
// size. Take a computation that ends in the target, and so in a cube. The cubes are closed under undoing a step and
// a delay, so each earlier configuration lies in one too. But the start lies in none.
//
// Only configurations that can be reached matter to this argument. So a piece is first cut down to what always
// holds (repertoire.cpp), and is split into cases that no reachable configuration escapes.
#include "engine/checkers/certificate/cube_checker.h"

#include "engine/checkers/certificate/cube_index.h"
#include "engine/checkers/certificate/undoing.h"
#include "engine/checkers/certificate/wording.h"

#include <utility>

namespace slotwise::proof {
namespace {

class CubeCheck {
public:
    explicit CubeCheck(Evaluator& evaluator)
        : proof_(evaluator.proof), ghostModel_(evaluator.ghostModel), population_(ghostModel_.population()),
          evaluator_(evaluator), undoing_(evaluator), index_(evaluator)
    {}

    void run()
    {
        for (const Piece& piece : piecesOfTheTarget())
            if (const std::optional<Piece> part = uncovered(piece))
                throw Refusal(Message::tr("The grounds do not rule the target out where %1.").arg(textOf(*part)));
        for (const Cube& cube : proof_.cubes) {
            if (holdsTheStart(cube))
                throw Refusal(
                    Message::tr("The grounds rule out the start itself: %1.").arg(wordsFor(ghostModel_, cube)));
            const std::optional<Piece> after = pieceOf(cube);
            if (!after)
                continue;
            undoing_.forEachStep(*after, [&](EdgeId lead, const Piece& before) {
                if (const std::optional<Piece> part = uncovered(before))
                    throw Refusal(
                        Message::tr(
                            "The edge %1 leads to what the grounds rule out (%2), from what they do not (%3).")
                            .arg(ghostModel_.model().describeEdge(lead))
                            .arg(wordsFor(ghostModel_, cube))
                            .arg(textOf(*part)));
            });
            for (const Piece& piece : allowed(*after))
                for (const Piece& before : undoing_.beforeWaiting(piece))
                    if (const std::optional<Piece> part = uncovered(before))
                        throw Refusal(
                            Message::tr(
                                "Waiting leads to what the grounds rule out (%1), from what they do not (%2).")
                                .arg(wordsFor(ghostModel_, cube))
                                .arg(textOf(*part)));
        }
    }

private:
    Message textOf(const Piece& piece) const
    {
        return wordsFor(ghostModel_, {piece.members, piece.values, piece.zone.differences()});
    }

    bool holdsTheStart(const Cube& cube) const
    {
        const auto isAtFirst = [&](const auto& each) {
            return each.second.contains(ghostModel_.cellAt(each.first).initial) ||
                   std::ranges::any_of(ghostModel_.watched(),
                                       [&](const auto& watched) { return watched.second == each.first; });
        };
        return std::ranges::all_of(
                   cube.members,
                   [&](const auto& member) { return member.second == population_.codeOf(member.first).start; }) &&
               std::ranges::all_of(cube.values, isAtFirst) &&
               std::ranges::all_of(cube.clocks,
                                   [](const Difference& each) { return each.bound >= (each.isStrict ? 1 : 0); });
    }

    std::optional<Piece> pieceOf(const Cube& cube) const
    {
        Renaming same;
        same.reserve(cube.members.size());
        for (const auto& [member, location] : cube.members)
            same.emplace_back(member, member);
        Piece piece{cube.members};
        if (!evaluator_.restrict(piece, evaluator_.demandOf(cube, same)))
            return std::nullopt;
        for (const auto& watched : ghostModel_.watched())
            if (std::ranges::none_of(same, [&](const auto& member) {
                    return evaluator_.valuesOf(piece, watched.second) == Ranges::only(member.first + 1);
                }))
                throw Refusal(Message::tr("The grounds do not follow all that the observers watch."));
        return piece;
    }

    Pieces piecesOfTheTarget()
    {
        Pieces pieces(1);
        for (const InstanceId instance : ghostModel_.parties().processes) {
            const ProcessId process = population_.processOf(instance).value();
            for (const Piece& piece : std::exchange(pieces, {})) {
                for (const auto& [place, values] : proof_.places) {
                    evaluator_.budget.spend(8);
                    if (place.first != instantiationIn(instance))
                        continue;
                    pieces.emplace_back(piece).members[process] = place.second;
                    if (ghostModel_.watched().contains(instance))
                        pieces.back().values[ghostModel_.watched().at(instance)] = Ranges::only(process + 1);
                }
            }
        }
        return satisfying(std::move(pieces), ghostModel_.target(), true);
    }

    /// A state in which the target cannot be evaluated counts as one of it.
    Pieces satisfying(Pieces pieces, const Formula& formula, bool wanted)
    {
        Pieces all;
        const auto* connective = std::get_if<Formula::Connective>(&formula.node);
        if (!connective)
            return satisfyingAtom(std::move(pieces), formula, wanted);
        if (*connective == Formula::Connective::Not)
            return satisfying(std::move(pieces), formula.operands[0], !wanted);
        if (const bool needsAll = (*connective == Formula::Connective::And) == wanted; needsAll) {
            for (const Formula& operand : formula.operands)
                pieces = satisfying(std::move(pieces), operand, wanted);
            return pieces;
        }
        for (const Formula& operand : formula.operands)
            std::ranges::move(satisfying(pieces, operand, wanted), std::back_inserter(all));
        return all;
    }

    Pieces satisfyingAtom(Pieces pieces, const Formula& atom, bool wanted)
    {
        Pieces all;
        const auto keep = [&](Piece piece, const Demand& demand) {
            if (!wanted)
                std::ranges::move(evaluator_.outside(std::move(piece), demand), std::back_inserter(all));
            else if (evaluator_.restrict(piece, demand))
                evaluator_.append(all, std::move(piece));
        };
        if (const std::optional<Demand> demand = demandOf(atom)) {
            for (Piece& piece : pieces)
                keep(std::move(piece), *demand);
            return all;
        }
        const Condition condition = conditionOf(atom);
        const auto sort = [&](Piece part, const Evaluator::Judgement& judgement) {
            using enum Evaluator::Judgement::Data;
            if (judgement.data == Hold)
                keep(std::move(part), {{}, judgement.clocks});
            else if (judgement.data == AtFault || !wanted)
                evaluator_.append(all, std::move(part));
        };
        for (const Piece& piece : pieces)
            evaluator_.judge(piece, {}, condition, Execution::Faults::Wanted, sort);
        return all;
    }

    /// Of an atom about ghosts.
    std::optional<Demand> demandOf(const Formula& atom) const
    {
        if (const auto* fired = std::get_if<FiredAtom>(&atom.node))
            return Demand{
                {{ghostModel_.flag(fired->label, fired->by ? population_.processOf(*fired->by) : std::nullopt)
                      .value(),
                  Ranges::only(1)}}};
        const auto* named = std::get_if<NamedAtom>(&atom.node);
        if (!named || named->owner != NamedAtom::Owner::Observer)
            return std::nullopt;
        const Address cell = ghostModel_.observers().at(named->index);
        if (const auto* test = std::get_if<ClockAtom>(&named->condition))
            return Demand{{}, differencesOf({test, 1}, cell + 1)};
        return Demand{{{cell, Ranges::only(std::get<LocationId>(named->condition))}}};
    }

    /// Of any other.
    static Condition conditionOf(const Formula& atom)
    {
        using enum Term::Op;
        if (const auto* term = std::get_if<Term>(&atom.node))
            return {*term};
        if (const auto* test = std::get_if<ClockTest>(&atom.node))
            return {.clocks = {*test}};
        if (const auto* time = std::get_if<TimeAtom>(&atom.node))
            return {.clocks = {{.clock = {Time}, .relation = time->relation, .bound = Term::number(time->bound)}}};
        if (const auto* count = std::get_if<CountAtom>(&atom.node))
            return {{operatorFor(count->relation),
                     0,
                     {{Count, static_cast<Datum>(count->location)}, Term::number(count->bound)}}};
        const auto& named = std::get<NamedAtom>(atom.node);
        return {{At,
                 static_cast<Datum>(std::get<LocationId>(named.condition)),
                 {Term{Instance, static_cast<Datum>(named.index)}}}};
    }

    /// Where the members' invariants hold, and the tallies.
    Pieces allowed(const Piece& given)
    {
        Pieces pieces{given};
        for (const auto& [member, location] : given.members) {
            if (!proof_.places.contains({population_.instantiationOf(member), location}) ||
                (given.noneCommitted &&
                 ghostModel_.model().locations[location].urgency == Location::Urgency::Committed))
                return {};
            pieces = evaluator_.passing(pieces, {member}, population_.codeOf(member).invariant(location));
        }
        Pieces left;
        for (Piece& piece : pieces)
            if (evaluator_.restrict(piece, Demand{piece.values}) &&
                std::ranges::all_of(proof_.tallies, [&](const Tally& tally) { return restrictBy(tally, piece); }))
                left.push_back(std::move(piece));
        return left;
    }

    /// The least and the greatest that a process of any sort can have there.
    std::pair<Ranges::Value, Ranges::Value> weightsIn(LocationId location, const Tally& tally) const
    {
        std::set<Ranges::Value> weights;
        for (InstantiationId sort = 0; sort < ghostModel_.sorts(); ++sort)
            if (const Place place{sort, location}; proof_.places.contains(place))
                weights.insert(tally.weights.contains(place) ? tally.weights.at(place) : 0);
        if (weights.empty())
            return {0, 0};
        return {*weights.begin(), *weights.rbegin()};
    }

    bool restrictBy(const Tally& tally, Piece& piece) const
    {
        if (const std::optional<ProcessId> owner = ghostModel_.ownerOf(tally.counter);
            owner && !piece.members.contains(*owner))
            return true;
        Ranges::Value low = ghostModel_.cellAt(tally.counter).initial;
        for (const auto& [member, location] : piece.members)
            if (const auto weight = tally.weights.find({population_.instantiationOf(member), location});
                weight != tally.weights.end())
                low += weight->second;
        Ranges::Value high = low;
        for (const auto& [location, number] : piece.others) { // a count may tell of more strangers than have joined
            const auto [lightest, heaviest] = weightsIn(location, tally);
            const Ranges::Value strangers = std::min<Ranges::Value>(number.least(), Range::widest().high);
            low = std::min(low + std::max<Ranges::Value>(lightest, 0) * strangers, Ranges::most);
            high = std::max(high + std::min<Ranges::Value>(heaviest, 0) * strangers, -Ranges::most);
        }
        for (const auto& [place, weight] : tally.weights) // of the strangers
            if (weight != 0 && evaluator_.hasRoom(piece, place.first))
                (weight < 0 ? low : high) = weight < 0 ? -Ranges::most : Ranges::most;
        return evaluator_.restrict(piece, tally.counter, {low, high});
    }

    /// Splits it by where some process is that every network has, or by who has entered a location last.
    std::optional<Pieces> casesOf(const Piece& piece) const
    {
        Pieces cases;
        const auto addStrangers = [&](InstantiationId sort, std::optional<Address> holder) {
            for (const auto& [place, values] : proof_.places) {
                Piece larger = piece;
                const std::optional<ProcessId> stranger =
                    place.first == sort ? evaluator_.join(larger, place) : std::nullopt;
                if (stranger && (!holder || evaluator_.restrict(larger, *holder, Ranges::only(*stranger + 1))))
                    cases.push_back(std::move(larger));
            }
        };
        for (const LocationId location : proof_.entered) {
            const Address cell = ghostModel_.lastInto(location);
            if (!evaluator_.valuesOf(piece, cell).contains(GhostModel::stranger))
                continue;
            Ranges inside = Ranges::only(0);
            for (const auto& [member, where] : piece.members)
                if (proof_.places.contains({population_.instantiationOf(member), location}))
                    inside.add(member + 1, member + 1);
            if (!evaluator_.restrict(cases.emplace_back(piece), cell, inside))
                cases.pop_back();
            for (InstantiationId sort = 0; sort < ghostModel_.sorts(); ++sort)
                if (proof_.places.contains({sort, location}))
                    addStrangers(sort, cell);
            return cases;
        }
        for (const InstantiationId sort : proof_.present) {
            if (ghostModel_.codeOf(sort).count ? evaluator_.hasRoom(piece, sort)
                                               : std::ranges::none_of(piece.members, [&](const auto& member) {
                                                     return population_.instantiationOf(member.first) == sort;
                                                 })) {
                addStrangers(sort, {});
                return cases;
            }
        }
        return std::nullopt;
    }

    /// Some of it that lies in no cube.
    std::optional<Piece> uncovered(const Piece& given)
    {
        if (index_.holds(given))
            return std::nullopt;
        for (const Piece& piece : allowed(given)) {
            std::optional<Piece> part = index_.partOutside(piece);
            const std::optional<Pieces> cases = part ? casesOf(piece) : Pieces();
            if (!cases)
                return part;
            for (const Piece& each : *cases)
                if (std::optional<Piece> left = uncovered(each))
                    return left;
        }
        return std::nullopt;
    }

    const CubeProof& proof_;
    const GhostModel& ghostModel_;
    const Population& population_;
    Evaluator& evaluator_;
    Undoing undoing_;
    CubeIndex index_;
};

} // namespace

void checkCubes(const CubeProof& proof, const Claim& claim, Budget& budget)
{
    const GhostModel ghostModel(claim);
    budget.spend(static_cast<std::size_t>(ghostModel.size()) + 16 * claim.model.edges.size());
    Evaluator evaluator(ghostModel, proof, budget);
    try {
        CubeCheck(evaluator).run();
    } catch (const Refusal& refusal) {
        if (!evaluator.hasGivenUp())
            throw;
        throw Interrupted(
            Message::tr("Some of the model's code has too many cases to follow, so this may be a false "
                        "alarm. %1")
                .arg(refusal.message()));
    }
}

} // namespace slotwise::proof
