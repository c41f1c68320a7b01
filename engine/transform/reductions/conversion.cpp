#include "engine/transform/reductions/conversion.h"

#include "engine/model/features.h"
#include "engine/model/target.h"
#include "engine/syntax/dtn/generalize.h"
#include "engine/syntax/dtn/model_writer.h"
#include "engine/transform/reductions/reductions.h"

namespace slotwise {
namespace {

using enum NetworkKind;

struct Reduction {
    Model (*apply)(const Model&);
    Message preserves;
    bool keepsTraces = true;
    bool keepsSizes = false; ///< no gadget: the same configurations are reached
};

Reduction firstStep(NetworkKind from, NetworkKind to)
{
    if (from == Petri)
        return {petriToSynchronizing,
                Message::tr("From a Petri net to a synchronizing network: each place is occupied, and each "
                            "transition fires, at the same times. Tokens become processes, which start in a pool."),
                false};
    if (from == Synchronizing)
        return {
            synchronizingToDisjunctive,
            Message::tr(
                "From a synchronizing to a disjunctive network: each location is occupied, and each label fires, "
                "at the same times, unless the model can timelock. Traces are not preserved, since a process may "
                "drop out into a sink, and neither is the number of processes that something takes."),
            false};
    if (from == Broadcast)
        return {broadcastToDisjunctive,
                Message::tr("From a broadcast to a disjunctive network: each location is occupied at the same "
                            "times, and any k processes have the same timed traces, unless the model can timelock. "
                            "The number of processes that something takes may differ.")};
    return {.apply = to == Broadcast ? disjunctiveToBroadcast : disjunctiveToSynchronizing,
            .preserves =
                (to == Broadcast ? Message::tr("From a disjunctive to a broadcast network: %1")
                                 : Message::tr("From a disjunctive to a synchronizing network: %1"))
                    .arg(Message::tr("each location is occupied at the same times, and the processes have the same "
                                     "timed traces, in networks of every size.")),
            .keepsTraces = true,
            .keepsSizes = true};
}

} // namespace

Conversion convert(const ModelFile& file, NetworkKind to)
{
    const Model& original = *file.model;
    if (to == Petri && !original.isNet())
        throw Error(Message::tr("There is no reduction to Petri nets."));
    if (original.kind == to)
        return {file.source.text, {}};
    if (original.isGeneral())
        throw Error(Message::tr("There is no reduction from a general network to the paper's kinds. Its summary is "
                                "a disjunctive model."));
    if (original.isMarked)
        throw Error(Message::tr("There is no reduction from a net with %1.").arg(describe(Feature::Marking)));
    if (to == General)
        return {generalized(file), {}};

    Conversion result;
    Model model = original;
    Decoration decoration{file.title};
    bool keepsTraces = true;
    bool keepsSizes = true;
    while (model.kind != to) {
        const Reduction reduction = firstStep(model.kind, to);
        model = reduction.apply(model);
        keepsTraces = keepsTraces && reduction.keepsTraces;
        keepsSizes = keepsSizes && reduction.keepsSizes;
        result.notes.push_back(reduction.preserves);
        decoration.note += (decoration.note.empty() ? "" : " ") + reduction.preserves.text();
    }
    if (keepsSizes) // the same locations, so the drawing can stay
        decoration.locations = file.locations;
    if (model.observers.size() < original.observers.size())
        result.notes.push_back(Message::tr("The observers are left out."));

    for (const FileQuery& entry : file.queries) {
        const std::string text = file.source.textOf(file.source.statements[entry.statement].head);

        const bool isKept =
            entry.query &&
            (entry.query->isReachability()
                 ? keepsSizes || (Target(original, entry.query->target()).isPositive() &&
                                  (keepsTraces || !entry.query->formula.namesProcesses()))
                 : entry.query->quantifier == Query::Quantifier::Mitl && (keepsSizes || keepsTraces));
        if (isKept)
            decoration.queries.push_back(text);
        else
            result.notes.push_back(Message::tr("The query %1 is left out, since its answer may differ.").arg(text));
    }
    result.text = toText(model, decoration) + file.departures.inherited().toText();
    return result;
}

} // namespace slotwise
