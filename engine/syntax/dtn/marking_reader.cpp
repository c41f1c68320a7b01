#include "engine/syntax/dtn/marking_reader.h"

#include "engine/syntax/dtn/scope.h"

#include <algorithm>

namespace slotwise {

void readMarking(const StatementReader& reader, const Scope& scope, Location& location, Model& net)
{
    if (location.isTransition && reader.flag("urgent")) {
        location.urgency = Location::Urgency::Urgent;
        net.isMarked = true;
    }
    Span last;
    reader.attribute("tokens", [&](const Expression& value) {
        net.isMarked = true;
        scope.mentionValues(value);
        const Constant count = scope.constant(value);
        if (count < 0 || count > Constant{maxProcesses})
            throw InputError(value.span, Message::tr("A place starts with 0 to %1 tokens.").arg(maxProcesses));
        location.tokens.resize(static_cast<std::size_t>(count));
        last = value.span;
    });
    reader.attribute("ages", [&](const Expression& value) {
        scope.mentionValues(value);
        const auto ages = value.partsOf(Expression::Kind::List);
        if (ages.size() > location.tokens.size())
            throw InputError(value.span, Message::tr("There are more ages than tokens."));
        for (std::size_t i = 0; i < ages.size(); ++i) {
            location.tokens[i] = scope.constant(ages[i]);
            if (location.tokens[i] < 0)
                throw InputError(ages[i].span, Message::tr("A time cannot be negative."));
        }
        last = value.span;
    });
    for (const Constant age : location.tokens)
        if (!std::ranges::all_of(location.invariant, [age](const ClockAtom& atom) {
                return holds(atom.minus ? 0 : age, atom.relation, atom.bound);
            })) {
            reader.report(last, Message::tr("A token of age %1 fails the invariant of its place.").arg(age));
            return;
        }
}

void checkMarkedNet(ModelFile& file, const Model& net)
{
    if (const Span version = file.source.statements[0].head.span;
        net.isMarked && version.in(file.source.text) == "1")
        StatementReader(file, 0).report(
            version,
            Message::tr(
                "Exact tokens, inhibitor arcs and urgent transitions need format version 2: write 'slotwise 2'."));
    for (EdgeId id = 0; id < net.edges.size(); ++id) {
        const Edge& arc = net.edges[id];
        const StatementReader reader(file, file.edges[id].statement);
        const bool isTimed =
            !net.isOutput(arc) && (!arc.guard.empty() || !net.invariantBefore(arc).value_or(Constraint(1)).empty());
        if (arc.role == Edge::Role::Inhibitor && (!net.isInput(arc) || !arc.guard.empty()))
            reader.report(reader.statement().span,
                          Message::tr("An inhibitor arc leads from a place to a transition, and has no guard."));
        else if (isTimed && net.locations[arc.group].urgency != Location::Urgency::None)
            reader.report(reader.statement().span, Message::tr("'%1' is urgent, so its arcs cannot ask for an age, "
                                                               "nor carry a token into a place with an invariant.")
                                                       .arg(arc.label));
    }
}

} // namespace slotwise
