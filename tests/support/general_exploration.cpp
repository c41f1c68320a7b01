#include "tests/support/general_exploration.h"

#include "engine/model/interpreter.h"
#include "engine/model/witness.h"

namespace slotwise::testing {
namespace {

using Moves = std::vector<Move>;

class GeneralStepper {
public:
    GeneralStepper(const Population& population, GridState state, int unit)
        : population_(population), model_(population.model()), state_(std::move(state)), unit_(unit)
    {
        for (ProcessId process = 0; process < population.size(); ++process) {
            const Instantiation& code = population.codeOf(process);
            for (EdgeId edge = code.firstEdge; code.hasEdge(edge); ++edge)
                for (Move move{process, edge}; move.selection < code.edge(edge).selections(); ++move.selection)
                    if (model_.edges[edge].source == state_.locations[process])
                        moves_.push_back(move);
        }
    }

    PlainSteps steps()
    {
        bool waits = std::ranges::all_of(state_.locations, [&](LocationId at) {
            return model_.locations[at].urgency == Location::Urgency::None;
        });
        std::vector<GridState> all;
        for (const Move lead : moves_) {
            for (const Moves& step : stepsOf(lead)) {
                waits = waits && !codeOf(lead).urgent;
                if (auto next = after(step))
                    all.push_back(std::move(*next));
            }
        }
        return {std::move(all), !waits};
    }

    bool isAllowed() { return isAllowed(state_); }

private:
    const EdgeCode& codeOf(Move move) const { return population_.codeOf(move.process).edge(move.edge); }
    const Edge& edgeOf(Move move) const { return model_.edges[move.edge]; }

    Interpreter interpreterOf(GridState& state, Move move, std::optional<ProcessId> peer)
    {
        Interpreter interpreter(population_, state.memory, state.locations, budget_);
        interpreter.actAs(move.process, peer);
        interpreter.select(codeOf(move), move.selection);
        return interpreter;
    }

    bool meets(const Condition& condition, Interpreter interpreter, const GridState& state) const
    {
        try {
            return interpreter.evaluate(condition.data) &&
                   std::ranges::all_of(condition.clocks, [&](const ClockTest& test) {
                       return !interpreter.evaluate(test.when) ||
                              holds(state.memory[interpreter.evaluate(test.clock)] -
                                        (test.minus ? state.memory[interpreter.evaluate(*test.minus)] : 0),
                                    test.relation, unit_ * interpreter.evaluate(test.bound));
                   });
        } catch (const DataFault&) {
            return false;
        }
    }

    bool passes(Move move, std::optional<ProcessId> peer)
    {
        return meets(codeOf(move).guard, interpreterOf(state_, move, peer), state_);
    }

    std::optional<Address> channelOf(Move move)
    {
        try {
            return interpreterOf(state_, move, {}).evaluate(codeOf(move).channel);
        } catch (const DataFault&) {
            return std::nullopt;
        }
    }

    bool isAllowed(GridState& state)
    {
        for (ProcessId process = 0; process < population_.size(); ++process) {
            Interpreter interpreter(population_, state.memory, state.locations, budget_);
            interpreter.actAs(process);
            if (!meets(population_.codeOf(process).invariant(state.locations[process]), interpreter, state))
                return false;
        }
        return true;
    }

    Moves listenersTo(Move sender)
    {
        Moves found;
        for (const Move move : moves_)
            if (move.process != sender.process && edgeOf(move).role == Edge::Role::Receive &&
                channelOf(move) == channelOf(sender) && passes(move, sender.process))
                found.push_back(move);
        return found;
    }

    std::vector<Moves> broadcastsOf(Move sender)
    {
        const Moves listeners = listenersTo(sender);
        std::vector<Moves> steps{{sender}};
        for (ProcessId process = 0; process < population_.size(); ++process) {
            std::vector<Moves> larger;
            for (const Move move : listeners)
                for (std::size_t i = 0; i < steps.size() && move.process == process; ++i)
                    larger.emplace_back(steps[i]).push_back(move);
            if (!larger.empty() && edgeOf(sender).channel == ChannelKind::Broadcast)
                steps.clear();
            steps.insert(steps.end(), larger.begin(), larger.end());
        }
        const auto sortOf = [&](Move move) { return population_.instantiationOf(move.process); };
        std::vector<Moves> inAnyOrder;
        for (Moves step : steps) {
            do
                if (std::ranges::is_sorted(step.begin() + 1, step.end(), {}, sortOf))
                    inAnyOrder.push_back(step);
            while (std::next_permutation(step.begin() + 1, step.end()));
        }
        return inAnyOrder;
    }

    std::vector<Moves> rulesOf(Move lead)
    {
        std::vector<Moves> steps{{lead}};
        for (EdgeId id = 0; id < model_.edges.size(); ++id) {
            if (id == lead.edge || model_.edges[id].role != Edge::Role::Member ||
                model_.edges[id].group != edgeOf(lead).group)
                continue;
            std::vector<Moves> larger;
            for (const Moves& step : steps)
                for (const Move move : moves_)
                    if (move.edge == id && id > lead.edge &&
                        std::ranges::count(step, move.process, &Move::process) == 0 && passes(move, lead.process))
                        larger.emplace_back(step).push_back(move);
            steps = std::move(larger);
        }
        return steps;
    }

    /// Those whose guards pass.
    std::vector<Moves> stepsOf(Move lead)
    {
        const Edge& edge = edgeOf(lead);
        std::vector<Moves> steps;
        if (edge.role == Edge::Role::Receive || (edge.role == Edge::Role::Send && !channelOf(lead)))
            return steps;
        if (edge.role == Edge::Role::Send && edge.channel == ChannelKind::Handshake) {
            for (const Move listener : listenersTo(lead))
                if (passes(lead, listener.process))
                    steps.push_back({lead, listener});
            return steps;
        }
        return !passes(lead, {})                 ? steps
               : edge.role == Edge::Role::Send   ? broadcastsOf(lead)
               : edge.role == Edge::Role::Member ? rulesOf(lead)
                                                 : std::vector<Moves>{{lead}};
    }

    std::optional<GridState> after(const Moves& step)
    {
        const auto isCommitted = [&](LocationId at) {
            return model_.locations[at].urgency == Location::Urgency::Committed;
        };
        if (std::ranges::any_of(state_.locations, isCommitted) &&
            std::ranges::none_of(step, [&](Move move) { return isCommitted(edgeOf(move).source); }))
            return std::nullopt;
        const bool isHandshake =
            edgeOf(step[0]).role == Edge::Role::Send && edgeOf(step[0]).channel == ChannelKind::Handshake;
        GridState next = state_;
        try {
            for (const Move move : step) {
                Interpreter interpreter = interpreterOf(next, move,
                                                        move != step[0] ? std::optional(step[0].process)
                                                        : isHandshake   ? std::optional(step[1].process)
                                                                        : std::nullopt);
                interpreter.evaluate(codeOf(move).update);
                for (const auto& [clock, value] : interpreter.clockSettings())
                    next.memory[clock] = unit_ * value;
            }
        } catch (const DataFault&) {
            return std::nullopt;
        }
        for (const Move move : step)
            next.locations[move.process] = edgeOf(move).target;
        if (!isAllowed(next))
            return std::nullopt;
        for (Address address = 0; address < population_.cellCount(); ++address)
            if (population_.cellAt(address).life == Variable::Life::Scratch)
                next.memory[address] = 0;
        return next;
    }

    const Population& population_;
    const Model& model_;
    GridState state_;
    int unit_;
    Moves moves_;
    Budget budget_;
};

} // namespace

PlainSteps plainStepsFrom(const Population& population, const GridState& state, int unit)
{
    return GeneralStepper(population, state, unit).steps();
}

bool meetsInvariants(const Population& population, GridState state, int unit)
{
    return GeneralStepper(population, std::move(state), unit).isAllowed();
}

std::vector<GridState> exploreGeneralOnGrid(const Population& population, int horizon, std::size_t most)
{
    std::vector<GridState> found{{population.start(), population.initialMemory()}};
    std::set<GridState> seen;
    for (std::size_t next = 0; next < found.size() && found.size() < most; ++next) {
        auto [targets, stays] = plainStepsFrom(population, found[next], 2);
        GridState later = found[next];
        for (Address address = 0; address < population.cellCount(); ++address)
            if (population.cellAt(address).kind == Type::Kind::Clock)
                stays = ++later.memory[address] > 2 * horizon || stays;
        if (!stays && meetsInvariants(population, later, 2))
            targets.push_back(std::move(later));
        for (GridState& state : targets)
            if (seen.insert(state).second)
                found.push_back(std::move(state));
    }
    return found;
}

std::string someFactsOf(const Population& population, const GridState& state, std::mt19937& random)
{
    std::string text = "true";
    for (ProcessId process = 0; process < population.size(); ++process)
        if (random() % 4 > 0)
            text += " && " + population.nameOf(process) + "." +
                    population.model().locations[state.locations[process]].name;
    for (Address address = 0; address < population.cellCount(); ++address) {
        const Datum value = state.memory[address];
        if (population.cellAt(address).isData() && random() % 2 == 0)
            text += " && " + population.nameOfCell(address) + " == " + population.textOf(address, value);
        else if (population.cellAt(address).kind == Type::Kind::Clock && random() % 3 == 0)
            text += " && " + population.nameOfCell(address) + (value % 2 == 0 ? " == " : " > ") +
                    std::to_string(value / 2);
    }
    return text;
}

Population populationOf(const Model& model, std::uint32_t size)
{
    Sizes sizes(model.templates.size(), 1);
    sizes[0] = size;
    return {model, sizes};
}

} // namespace slotwise::testing
