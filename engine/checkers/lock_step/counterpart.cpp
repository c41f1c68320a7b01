// Matches the processes, edges and variables of a file as written with those of its resized model, and takes a run
// of the resized model back to the file. That run counts only if the checker of witnesses passes it on the file
// itself. So a wrong match can lose a witness, but cannot make one.
#include "engine/checkers/lock_step/counterpart.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"

#include <algorithm>

namespace slotwise {
namespace {

/// The one of its template's name with any number of processes, or else the one of its own name.
std::optional<InstantiationId> processTypeFor(const Instantiation& code, const Model& written, const Model& resized)
{
    const std::vector<Instantiation>& processTypes = resized.program.instantiations;
    const auto found = std::ranges::find_if(processTypes, [&](const Instantiation& processType) {
        return resized.templates[processType.owner].name == written.templates[code.owner].name &&
               (!processType.count || processType.name == code.name) &&
               processType.edges.size() == code.edges.size();
    });
    if (found == processTypes.end())
        return std::nullopt;
    return static_cast<InstantiationId>(found - processTypes.begin());
}

/// With the same value for each name. `to` selects no name that `from` does not.
std::uint32_t selectionLike(std::uint32_t selection, const EdgeCode& from, const EdgeCode& to)
{
    std::int64_t result = 0;
    for (std::size_t i = to.select.size(); i-- > 0;) {
        const EdgeCode::Choice& choice = to.select[i];
        const auto same = std::ranges::find(from.select, choice.name, &EdgeCode::Choice::name);
        const Datum value = same == from.select.end()
                                ? choice.range.low
                                : from.chosen(selection, static_cast<std::size_t>(same - from.select.begin()));
        result = result * choice.range.size() + value - choice.range.low;
    }
    return static_cast<std::uint32_t>(result);
}

void sortReceivers(std::vector<Move>& moves, const Population& population)
{
    if (population.model().edges[moves[0].edge].role == Edge::Role::Send)
        std::ranges::stable_sort(moves.begin() + 1, moves.end(), {},
                                 [&](Move move) { return population.instantiationOf(move.process); });
}

/// An id that the file selects is the `peer` of the resized model, so a move there may be several here. This takes
/// of each move one that makes a step with the others, if one does.
std::vector<Move> stepAmong(const std::vector<std::vector<Move>>& ways, const Configuration& network)
{
    const Valuation& data = network.valuation().value();
    std::vector<Move> moves;
    for (const Move lead : ways[0]) {
        moves = {lead};
        for (std::size_t i = 1; i < ways.size(); ++i) {
            const auto hearing =
                std::ranges::find(ways[i], data.channelOf(lead), [&](Move move) { return data.channelOf(move); });
            moves.push_back(hearing == ways[i].end() ? ways[i][0] : *hearing);
        }
        sortReceivers(moves, network.population());
        if (!network.obstacleTo(moves))
            break;
    }
    return moves;
}

} // namespace

std::shared_ptr<const Counterpart> Counterpart::of(std::shared_ptr<const Model> written,
                                                   std::shared_ptr<const Model> resized, std::string setting)
{
    Sizes sizes(resized->program.instantiations.size());
    for (const Instantiation& code : written->program.instantiations) {
        const std::optional<InstantiationId> processType = processTypeFor(code, *written, *resized);
        if (!processType || !code.count)
            return nullptr;
        sizes[*processType] += *code.count;
    }
    for (InstantiationId id = 0; id < sizes.size(); ++id)
        if (sizes[id] == 0 || sizes[id] != resized->program.instantiations[id].count.value_or(sizes[id]))
            return nullptr;
    return std::shared_ptr<const Counterpart>(
        new Counterpart(std::move(written), std::move(resized), sizes, std::move(setting)));
}

Counterpart::Counterpart(std::shared_ptr<const Model> written, std::shared_ptr<const Model> resized,
                         const Sizes& sizes, std::string setting)
    : writtenModel_(std::move(written)), resizedModel_(std::move(resized)),
      written_(Population::startingIn(*writtenModel_, {})), resized_(*resizedModel_, sizes),
      setting_(std::move(setting)), writtenProcesses_(resized_.size()), writtenEdges_(resizedModel_->edges.size())
{
    ASSERT(written_.size() == resized_.size());
    matchCells(writtenModel_->program.global, 0, resizedModel_->program.global, 0);
    Sizes matched(sizes.size());
    for (ProcessId process = 0; process < written_.size(); ++process) {
        const Instantiation& code = written_.codeOf(process);
        const InstantiationId processType = processTypeFor(code, *writtenModel_, *resizedModel_).value();
        const ProcessId twin = resized_.firstOf(processType) + matched[processType]++;
        resizedProcesses_.push_back(twin);
        writtenProcesses_[twin] = process;
        matchCells(code.own, written_.baseOf(process), resized_.codeOf(twin).own, resized_.baseOf(twin));
        for (EdgeId i = 0; i < code.edges.size(); ++i) {
            resizedEdges_[code.firstEdge + i] = resized_.codeOf(twin).firstEdge + i;
            writtenEdges_[resized_.codeOf(twin).firstEdge + i] = code.firstEdge + i;
        }
    }
}

void Counterpart::matchCells(const Storage& written, Address writtenBase, const Storage& resized,
                             Address resizedBase)
{
    const auto isNumber = [](const Storage::Cell& cell) {
        return cell.isData() && cell.kind <= Type::Kind::Boolean;
    };
    std::map<std::string_view, const Variable*> named;
    for (const Variable& variable : resized.variables)
        if (variable.life == Variable::Life::State)
            named[variable.name] = &variable;
    for (const Variable& variable : written.variables) {
        const auto twin = named.find(variable.name);
        if (twin == named.end() || twin->second->type.size != variable.type.size)
            continue;
        for (Address i = 0; i < variable.type.size; ++i)
            if (isNumber(written.cells[variable.first + i]) && isNumber(resized.cells[twin->second->first + i]))
                commonCells_.emplace_back(writtenBase + variable.first + i, resizedBase + twin->second->first + i);
    }
}

Move Counterpart::resizedMove(Move written) const
{
    const ProcessId process = resizedProcesses_[written.process];
    const EdgeId edge = resizedEdges_.at(written.edge);
    return {process, edge,
            selectionLike(written.selection, written_.codeOf(written.process).edge(written.edge),
                          resized_.codeOf(process).edge(edge))};
}

std::vector<Move> Counterpart::resizedStep(const std::vector<Move>& written) const
{
    std::vector<Move> moves;
    moves.reserve(written.size());
    for (const Move move : written)
        moves.push_back(resizedMove(move));
    sortReceivers(moves, resized_);
    return moves;
}

/// It is cut short after a step that the file cannot take, for the checker to say why.
Witness Counterpart::writtenRun(const Witness& resizedRun, const std::vector<ProcessId>& matching,
                                Budget& budget) const
{
    Witness run{.start = written_.start(), .end = resizedRun.end, .loop = resizedRun.loop};
    Configuration network(*writtenModel_, run.start, &budget);
    for (const Step& step : resizedRun.steps) {
        std::vector<std::vector<Move>> ways;
        for (const Move move : step.moves) {
            std::vector<Move>& own = ways.emplace_back();
            Move way{matching[move.process], writtenEdges_[move.edge]};
            const std::uint32_t selections = written_.codeOf(way.process).edge(way.edge).selections();
            for (; way.selection < selections; ++way.selection)
                if (resizedMove(way).selection == move.selection)
                    own.push_back(way);
            if (own.empty())
                own.push_back(way); // which is no selection of that edge
            budget.spend(selections);
        }
        network.waitUntil(step.time);
        const std::vector<Move>& moves = run.steps.emplace_back(Step{step.time, stepAmong(ways, network)}).moves;
        if (network.obstacleTo(moves))
            break;
        network.apply(moves);
    }
    return run;
}

Counterpart::Replay Counterpart::replay(const Witness& resizedRun, const Formula& target, Budget& budget) const
{
    std::vector<ProcessId> matching = writtenProcesses_;
    const auto advance = [&] {
        for (InstantiationId id = 0; id < resized_.sizes().size(); ++id)
            if (!resizedModel_->program.instantiations[id].count &&
                std::next_permutation(matching.begin() + resized_.firstOf(id),
                                      matching.begin() + resized_.firstOf(id + 1)))
                return true;
        return false;
    };
    Replay result;
    for (std::size_t tried = 0; tried < threshold::mostMatchingsTried && !result.triedAll; ++tried) {
        const auto fault = checkWitness(*writtenModel_, writtenRun(resizedRun, matching, budget), target, budget);
        if (!fault)
            return {};
        if (!result.obstacle)
            result.obstacle = fault->message;
        result.triedAll = !advance();
    }
    return result;
}

} // namespace slotwise
