#include "engine/syntax/dtn/paper_reader.h"

#include "engine/model/paper_terms.h"
#include "engine/syntax/dtn/declaration_reader.h"
#include "engine/syntax/dtn/net_reader.h"
#include "engine/syntax/dtn/template_reader.h"

namespace slotwise {
namespace {

/// Of receivers without a sender, rules of one edge, and transitions without arcs.
void warnOfIdleGroups(ModelFile& file, const Model& model)
{
    std::vector<std::size_t> active(model.groups.size());
    for (const Edge& edge : model.edges)
        if (edge.role == Edge::Role::Send || edge.role == Edge::Role::Member)
            ++active[edge.group];
    const auto warn = [&](const Figure& figure, std::string_view key, GroupId group, Message message) {
        const StatementReader reader(file, figure.statement);
        const Attribute* attribute = file.source.attribute(figure.statement, key);
        reader.report(attribute ? attribute->span() : reader.statement().head.span,
                      std::move(message).arg(model.groups[group]), Severity::Warning);
    };
    for (std::size_t id = 0; id < model.edges.size(); ++id) {
        const Edge& edge = model.edges[id];
        if (edge.role == Edge::Role::Receive && active[edge.group] == 0)
            warn(file.edges[id], "receive", edge.group,
                 Message::tr("No edge sends '%1', so this one never fires."));
        else if (edge.role == Edge::Role::Member && !model.isNet() && active[edge.group] == 1)
            warn(file.edges[id], "rule", edge.group,
                 Message::tr("No other edge has the rule '%1', so this one fires alone."));
    }
    for (LocationId id = 0; id < model.locations.size(); ++id)
        if (model.locations[id].isTransition && active[id] == 0)
            warn(file.locations[id], {}, id,
                 Message::tr("'%1' has no arc that moves a token, so it plays no part."));
}

/// The constants are read first, when the clocks seem not to be declared.
void rewordClocksInConstants(ModelFile& file, const std::vector<std::string>& clocks)
{
    for (Problem& problem : file.problems)
        if (problem.isUndeclared && std::ranges::count(clocks, problem.span.in(file.source.text)) > 0)
            problem = {Severity::Error, problem.span, Message::tr("Expected a constant here, not a clock.")};
}

} // namespace

void readPaperNetwork(ModelFile& file, Model& model, const Section& top, std::vector<Mention>* mentions)
{
    using enum Keyword;
    for (const Keyword keyword : {Clocks, Const})
        std::ranges::copy(only(top, {keyword}, file.source).statements, std::back_inserter(file.declarations));
    Program& program = model.program;
    Outline outline(model, mentions);
    TypeChecker checker(program, {.mention = outline.symbolMentions()}, Script::Paper);
    readDeclarations(file, only(top, {Const}, file.source).statements, Script::Paper, checker);
    model.constants = constantsOf(program);

    const Section own = only(top, {Clocks, Location, Edge, Place, Transition, Arc}, file.source);
    if (model.isNet()) {
        program.instantiations.push_back(readNet(file, model, own, outline, checker));
    } else {
        TemplateReader reader(file, model, outline, own);
        reader.readEdges();
        program.instantiations.push_back(reader.instantiate({.name = "P", .isCounted = true}, checker));
    }
    program.global = channelsOf(model);
    model.deriveAutomaton();
    rewordClocksInConstants(file, model.automaton().clocks);
    if (file.usable()) // or the sender may be in a statement that could not be read
        warnOfIdleGroups(file, model);
}

} // namespace slotwise
