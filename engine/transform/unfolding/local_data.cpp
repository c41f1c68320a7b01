#include "engine/transform/unfolding/local_data.h"

#include "engine/base/assertion.h"

namespace slotwise {

LocalData::LocalData(const Population& population, InstantiationId id, const std::set<Address>& forgotten,
                     Budget& budget)
    : population_(population), code_(population.model().program.instantiations[id]), forgotten_(forgotten),
      budget_(budget), process_(population.firstOf(id)), base_(population.baseOf(process_)),
      memory_(population.initialMemory()), locations_(population.start()),
      finder_(population.model().program, &code_.own)
{}

const Effects& LocalData::effectsOf(const Term& term)
{
    const auto known = effects_.find(&term);
    return known != effects_.end() ? known->second : effects_.emplace(&term, finder_.of(term)).first->second;
}

bool LocalData::isKnown(const Term& term)
{
    if (term.isNumber())
        return true;
    const Effects& effects = effectsOf(term);
    const auto isLost = [this](Address variable) { return forgotten_.contains(variable); };
    return !effects.looksOutside() && (forgotten_.empty() || std::ranges::none_of(effects.own.reads, isLost));
}

std::optional<Address> LocalData::ownCellAt(Address address) const
{
    return address >= base_ ? std::optional(address - base_) : std::nullopt;
}

std::vector<Datum> LocalData::cells() const
{
    std::vector<Datum> own(memory_.begin() + base_, memory_.begin() + base_ + code_.own.size());
    for (const Address first : forgotten_) {
        const Address end = first + code_.own.variableAt(first).type.size;
        for (Address cell = first; cell < end; ++cell)
            own[cell] = code_.own.cells[cell].initial;
    }
    return own;
}

void LocalData::setCells(const std::vector<Datum>& cells)
{
    ASSERT(std::ssize(cells) == code_.own.size());
    std::ranges::copy(cells, memory_.begin() + base_);
}

void LocalData::select(const EdgeCode& edge, std::uint32_t selection)
{
    interpreter().select(edge, selection);
}

std::optional<Datum> LocalData::valueOf(const Term& term)
{
    if (term.isNumber())
        return term.value;
    try {
        return interpreter().evaluate(term);
    } catch (const DataFault&) {
        return std::nullopt;
    }
}

bool LocalData::execute(const Term& update, std::vector<Interpreter::ClockSetting>& settings)
{
    Interpreter run = interpreter();
    try {
        run.evaluate(update);
    } catch (const DataFault&) {
        return false;
    }
    settings.insert(settings.end(), run.clockSettings().begin(), run.clockSettings().end());
    return true;
}

Interpreter LocalData::interpreter()
{
    Interpreter fresh(population_, memory_, locations_, budget_);
    fresh.actAs(process_);
    return fresh;
}

} // namespace slotwise
