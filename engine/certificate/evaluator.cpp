#include "engine/certificate/evaluator.h"

#include "engine/model/interpreter.h"

#include <utility>

namespace slotwise::proof {
namespace {

bool hasCount(const Term& term)
{
    return term.op == Term::Op::Count || std::ranges::any_of(term.operands, hasCount);
}

std::int64_t leastOf(const Term& term)
{
    return term.op == Term::Op::Count ? 0
           : term.op == Term::Op::Add ? leastOf(term.operands[0]) + leastOf(term.operands[1])
                                      : term.range.low;
}

} // namespace

/// One way through some code. It follows a trail of choices, and makes that longer by the first way of each new
/// one.
class Evaluator::Run {
public:
    struct Choice {
        std::int64_t taken = 0;
        std::int64_t ways = 0;
    };

    Run(Evaluator& owner, const Piece& piece, const Actor& actor, std::vector<Choice>& trail)
        : owner_(owner), stage_(owner.stage), actor_(actor), trail_(trail), outcome_{piece, {}}
    {}

    /// Several, if processes must join for a count; none, if the piece is empty.
    std::vector<Outcome> through(const Term& term, std::span<const ClockTest> tests)
    {
        const Interpreter::Oracle oracle{
            .reads = [this](Address cell) { read(cell); },
            .writes =
                [this](Address cell) {
                    if (stage_.cellAt(cell).isData())
                        outcome_.writes[cell];
                },
            .count = [this](LocationId location, std::optional<ProcessId> self) { return count(location, self); }};
        Interpreter interpreter(stage_.population(), owner_.memory_, owner_.locations_, owner_.budget);
        interpreter.consult(oracle);
        interpreter.actAs(actor_.self, actor_.peer);
        if (actor_.edge)
            interpreter.select(*actor_.edge, actor_.selection);
        const auto clockOf = [&](const Term& clock) {
            const Address address = interpreter.evaluate(clock);
            return address == Interpreter::timeAddress ? stage_.time() : address;
        };
        try {
            const Datum value = interpreter.evaluate(term);
            for (const ClockTest& test : value != 0 ? tests : std::span<const ClockTest>())
                if (interpreter.evaluate(test.when) != 0)
                    addComparison(outcome_.clocks, clockOf(test.clock), test.minus ? clockOf(*test.minus) : zero,
                                  test.relation, interpreter.evaluate(test.bound));
            outcome_.value = value;
        } catch (const DataFault&) {
            outcome_.value.reset();
        }
        for (auto& [cell, value] : outcome_.writes)
            value = owner_.memory_[cell];
        for (const auto [clock, value] : interpreter.clockSettings())
            outcome_.settings[clock] = value;
        return isEmpty_ ? std::vector<Outcome>() : withBystanders();
    }

private:
    std::int64_t choose(std::int64_t ways)
    {
        if (choices_ == trail_.size())
            trail_.push_back({0, ways});
        return trail_[choices_++].taken;
    }

    /// Strangers are told apart only within one run. Afterwards a cell is known to hold some stranger, and no more.
    void read(Address cell)
    {
        if (!stage_.cellAt(cell).isData() || outcome_.writes.contains(cell) || !read_.insert(cell).second)
            return;
        const Ranges possible = owner_.valuesOf(outcome_.before, cell);
        const Ranges::Value firstStranger = stage_.population().size() + 1; // which a peer outside the piece is
        Ranges inside = possible;
        Ranges options = possible;
        if (stage_.cellAt(cell).kind == Type::Kind::Process) {
            inside = Ranges::only(0);
            for (const auto& [member, location] : outcome_.before.members)
                inside.add(member + 1, member + 1);
            options = inside;
            options.add(firstStranger, firstStranger + strangers_);
            options = options & possible;
        }
        std::int64_t ways = 0;
        for (const auto [low, high] : options.parts())
            ways += high - low + 1;
        isEmpty_ = isEmpty_ || ways == 0;
        std::int64_t value = choose(ways);
        for (const auto [low, high] : options.parts()) {
            if (value += low; value <= high)
                break;
            value -= high + 1;
        }
        owner_.memory_[cell] = static_cast<Datum>(value);
        strangers_ += !inside.contains(value) && value == firstStranger + strangers_ ? 1 : 0;
        outcome_.before.values[cell] = inside.contains(value) ? Ranges::only(value) : possible - inside;
    }

    Datum count(LocationId location, std::optional<ProcessId> self)
    {
        const Piece& piece = outcome_.before;
        const std::int64_t cap = owner_.caps_.at(location);
        const std::int64_t members = std::ranges::count_if(piece.members, [&](const auto& member) {
            return actor_.counts && member.second == location && member.first != self;
        });
        const bool isOpen = (!actor_.counts || !piece.full.contains(location)) &&
                            std::ranges::any_of(owner_.grounds.places,
                                                [&](const auto& place) { return place.first.second == location; });
        if (!others_.contains(location)) {
            // In a target, the next to ask may be one of the members, who does not count itself.
            const std::int64_t room =
                isOpen ? std::max<std::int64_t>(cap - members + (!actor_.self && members > 0 ? 1 : 0), 0) : 0;
            const std::int64_t number = choose(room + 1);
            others_[location] = {number, number < room};
        }
        return static_cast<Datum>(members + others_[location].number);
    }

    std::vector<Outcome> withBystanders()
    {
        std::vector<Outcome> all;
        all.push_back(std::move(outcome_));
        for (const auto& [location, others] : actor_.counts ? others_ : std::map<LocationId, Others>()) {
            for (std::int64_t i = 0; i < std::min(others.number, owner_.largestCube_); ++i)
                for (const Outcome& outcome : std::exchange(all, {}))
                    for (InstantiationId sort = 0; sort < stage_.sorts(); ++sort)
                        if (!owner_.join(all.emplace_back(outcome).before, {sort, location}))
                            all.pop_back();
            for (Outcome& outcome : all)
                if (others.isExact && others.number <= owner_.largestCube_)
                    outcome.before.full.insert(location);
        }
        return all;
    }

    /// How many are in a location, beside the members.
    struct Others {
        std::int64_t number = 0;
        bool isExact = false; ///< else there may be more
    };

    Evaluator& owner_;
    const Stage& stage_;
    const Actor& actor_;
    std::vector<Choice>& trail_;
    Outcome outcome_;
    std::size_t choices_ = 0;
    std::set<Address> read_;
    std::int64_t strangers_ = 1;
    std::map<LocationId, Others> others_;
    bool isEmpty_ = false;
};

Evaluator::Evaluator(const Stage& given, const CubeGrounds& claimed, Budget& allowance)
    : PieceAlgebra(given, claimed, allowance), memory_(given.population().initialMemory()),
      locations_(given.population().size())
{
    for (const Cube& cube : grounds.cubes)
        largestCube_ = std::max(largestCube_, std::ssize(cube.members));
    const Program& program = stage.model().program.value();
    for (const Function& function : program.functions)
        noteCounts(function.body, {});
    for (const Instantiation& code : program.instantiations) {
        for (const Condition& invariant : code.invariants)
            noteCounts(invariant);
        for (const EdgeCode& edge : code.edges) {
            noteCounts(edge.guard);
            noteCounts(edge.channel, {});
            noteCounts(edge.update, {});
        }
    }
    noteCounts(stage.target());
}

/// From `cap` on, the term's value makes no difference.
void Evaluator::noteCounts(const Term& term, std::optional<std::int64_t> cap)
{
    using enum Term::Op;
    if (term.op == Count && cap.value_or(Ranges::most) > Range::widest().high / 2)
        throw Interrupted(
            Message::tr("The checker follows a count only where a sum of counts is compared with something else."));
    if (term.op == Count)
        caps_[static_cast<LocationId>(term.value)] =
            std::max(caps_[static_cast<LocationId>(term.value)], cap.value());
    for (std::size_t i = 0; i < term.operands.size(); ++i) {
        const Term& other = term.operands[i == 0 ? term.operands.size() - 1 : 0];
        std::optional<std::int64_t> own;
        if (term.op == And || term.op == Or || term.op == Not || term.op == Forall || term.op == Exists ||
            (i == 0 && (term.op == Choose || term.op == While || term.op == DoWhile)))
            own = 1;
        else if (term.op >= Less && term.op <= Unequal && !hasCount(other))
            own = std::int64_t{other.range.high} + (i == 0 && (term.op == Less || term.op == AtLeast) ? 0 : 1);
        else if (term.op == Add && cap)
            own = *cap - leastOf(other);
        noteCounts(term.operands[i], own);
    }
}

void Evaluator::noteCounts(const Condition& condition)
{
    noteCounts(condition.data, 1);
    for (const ClockTest& test : condition.clocks) {
        noteCounts(test.when, 1);
        for (const Term* term : {&test.clock, test.minus ? &*test.minus : &test.clock, &test.bound})
            noteCounts(*term, {});
    }
}

void Evaluator::noteCounts(const Formula& formula)
{
    if (const auto* count = std::get_if<CountAtom>(&formula.node))
        noteCounts({.op = Term::Op::Count, .value = static_cast<Datum>(count->location)},
                   std::int64_t{count->bound} +
                       (count->relation == Relation::Less || count->relation == Relation::AtLeast ? 0 : 1));
    if (const auto* term = std::get_if<Term>(&formula.node))
        noteCounts(*term, 1);
    if (const auto* test = std::get_if<ClockTest>(&formula.node))
        noteCounts(Condition{.clocks = {*test}});
    for (const Formula& operand : formula.operands)
        noteCounts(operand);
}

void Evaluator::run(const Piece& piece, const Actor& actor, const Term& term, std::span<const ClockTest> tests,
                    const std::function<void(Outcome&)>& visit)
{
    for (std::vector<Run::Choice> trail;; ++trail.back().taken) {
        for (const auto& [member, location] : piece.members)
            locations_[member] = location;
        budget.spend(12 + piece.zone.work() + 2 * piece.values.size());
        for (Outcome& outcome : Run(*this, piece, actor, trail).through(term, tests))
            visit(outcome);
        while (!trail.empty() && trail.back().taken + 1 >= trail.back().ways)
            trail.pop_back();
        if (trail.empty())
            return;
    }
}

Pieces Evaluator::passing(const Pieces& pieces, const Actor& actor, const Condition& condition)
{
    if (condition.isTrue())
        return pieces;
    Pieces all;
    for (const Piece& piece : pieces)
        run(piece, actor, condition.data, condition.clocks, [&](Outcome& outcome) {
            if (outcome.value.value_or(0) != 0 && outcome.before.zone.constrain(outcome.clocks))
                append(all, std::move(outcome.before));
        });
    return all;
}

Pieces Evaluator::failing(const Pieces& pieces, const Actor& actor, const Condition& condition)
{
    Pieces all;
    for (const Piece& piece : pieces)
        run(piece, actor, condition.data, condition.clocks, [&](Outcome& outcome) {
            for (Piece& part : outcome.value.value_or(0) == 0 ? Pieces{outcome.before}
                                                              : outside(outcome.before, {{}, outcome.clocks}))
                append(all, std::move(part));
        });
    return all;
}

Pieces Evaluator::yielding(const Pieces& pieces, const Actor& actor, const Term& term, Datum value, bool isWanted)
{
    if (term.isNumber())
        return (term.value == value) == isWanted ? pieces : Pieces();
    Pieces all;
    for (const Piece& piece : pieces)
        run(piece, actor, term, {}, [&](Outcome& outcome) {
            if ((outcome.value == value) == isWanted)
                append(all, std::move(outcome.before));
        });
    return all;
}

} // namespace slotwise::proof
