#include "engine/checkers/witness/step_text.h"

#include "engine/checkers/witness/valuation.h"

#include <ranges>

namespace slotwise {
namespace {

constexpr std::size_t mostNamed = 6;

std::string listOf(auto&& moves, const auto& describe)
{
    std::string list;
    std::size_t count = 0;
    for (const auto move : moves)
        if (++count <= mostNamed)
            list += (count > 1 ? ", " : "") + describe(move);
    return count > mostNamed ? list + " +" + std::to_string(count - mostNamed) : list;
}

std::string namesOf(const Model& net, auto&& moves)
{
    return listOf(moves, [&](Move move) { return net.nameOf(move.process); });
}

std::string briefly(const Model& model, EdgeId id)
{
    const Edge& edge = model.edges[id];
    return edge.label.empty() ? "-> " + model.locations[edge.target].name : edge.label;
}

Message describeFiring(const Model& net, std::span<const Move> moves)
{
    const auto tokens = [&](bool input, bool output) {
        return namesOf(net, moves | std::views::filter([&](Move move) {
                                return net.isInput(net.edges[move.edge]) == input &&
                                       net.isOutput(net.edges[move.edge]) == output;
                            }));
    };
    Message text = Message::tr("%1 fires").arg(net.edges[moves[0].edge].label);
    for (auto [pattern, names] : {std::pair(Message::tr("%1; takes %2"), tokens(true, false)),
                                  {Message::tr("%1; moves %2"), tokens(false, false)},
                                  {Message::tr("%1; makes %2"), tokens(false, true)}})
        if (!names.empty())
            text = std::move(pattern).arg(std::move(text)).arg(names);
    return text;
}

} // namespace

std::string describeMove(const Population& population, Move move)
{
    std::string text = population.model().describeEdge(move.edge);
    if (!population.model().isGeneral())
        return text;
    const EdgeCode& code = population.codeOf(move.process).edge(move.edge);
    for (std::size_t i = 0; i < code.select.size(); ++i)
        text += ", " + code.select[i].name + " = " + std::to_string(code.chosen(move.selection, i));
    return text;
}

std::string describeChanges(const Valuation& before, const Valuation& after)
{
    const Population& population = after.population();
    return listOf(std::views::iota(Address{0}, population.cellCount()) | std::views::filter([&](Address cell) {
                      return before.memory()[cell] != after.memory()[cell] && population.cellAt(cell).isData();
                  }),
                  [&](Address cell) {
                      return population.nameOfCell(cell) + " = " + population.textOf(cell, after.memory()[cell]);
                  });
}

Message describeStep(const Population& population, std::span<const Move> moves)
{
    const Model& model = population.model();
    if (model.isNet())
        return describeFiring(model, moves);
    const Edge& lead = model.edges[moves[0].edge];
    const std::string who = population.nameOf(moves[0].process);
    if (lead.role == Edge::Role::Send)
        return (moves.size() == 1 ? Message::tr("%1 sends %2 to nobody, on %3")
                                  : Message::tr("%1 sends %2 to %4, on %3"))
            .arg(who)
            .arg(model.groups[lead.group])
            .arg(describeMove(population, moves[0]))
            .arg(listOf(moves.subspan(1), [&](Move move) {
                return population.nameOf(move.process) + " (" + briefly(model, move.edge) + ")";
            }));
    if (moves.size() == 1)
        return Message::tr("%1 takes %2").arg(who).arg(describeMove(population, moves[0]));
    return Message::tr("%1 fires: %2").arg(model.groups[lead.group]).arg(listOf(moves, [&](Move move) {
        return population.nameOf(move.process) + " " + briefly(model, move.edge);
    }));
}

} // namespace slotwise
