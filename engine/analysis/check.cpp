#include "engine/analysis/check.h"

#include "engine/regions/reachability.h"

#include <array>

namespace slotwise {
namespace {

Message reachedBy(const Witness& witness)
{
    const std::string time = witness.end.get_str();
    return witness.start.size() == 1 ? Message::tr("1 process, at time %1.").arg(time)
                                     : Message::tr("%1 processes, at time %2.").arg(witness.start.size()).arg(time);
}

} // namespace

std::string_view spelling(Verdict verdict)
{
    return std::array{"satisfied", "violated", "unknown"}[static_cast<std::size_t>(verdict)];
}

Answer check(const Model& model, const Query& query, Budget& budget)
{
    if (query.formula.namesProcesses())
        return {Verdict::Unknown,
                Message::tr("This version does not decide queries that name a process or an observer.")};

    Reachability found;
    if (auto interruption = interruptionOf([&] { found = reachByRegions(model, query.target(), budget); }))
        return {Verdict::Unknown, std::move(*interruption), {}, true};
    const bool possibly = query.quantifier == Query::Quantifier::Possibly;
    if (found.witness)
        return {possibly ? Verdict::Satisfied : Verdict::Violated, reachedBy(*found.witness),
                std::move(found.witness)};
    if (found.doubt)
        return {Verdict::Unknown, std::move(*found.doubt)};
    return possibly ? Answer{Verdict::Violated, Message::tr("No network of any size gets there.")}
                    : Answer{Verdict::Satisfied, Message::tr("Holds for every number of processes.")};
}

} // namespace slotwise
