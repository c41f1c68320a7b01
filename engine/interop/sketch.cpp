#include "engine/interop/sketch.h"

#include "engine/base/files.h"
#include "engine/format/query_reader.h"
#include "engine/format/rewrite.h"
#include "engine/language/names.h"
#include "engine/query/target.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace slotwise {
namespace {

constexpr std::size_t mostChangesListed = 300;
constexpr double gapBetweenParts = 200;
/// Finding the scale compares all pairs.
constexpr std::size_t mostNodesCompared = 2'000;

std::string oneLine(std::string text)
{
    std::ranges::replace_if(text, [](char c) { return c >= 0 && c < ' '; }, ' ');
    absl::RemoveExtraAsciiWhitespace(&text);
    return text;
}

} // namespace

void ModelSketch::change(const std::function<Span()>& place, Message what)
{
    if (changes_.size() < mostChangesListed)
        changes_.push_back({place(), std::move(what)});
    else
        ++unlisted_;
}

void ModelSketch::unsupported(const std::function<Span()>& place, const Message& construct, const Message& instead)
{
    if (unsupported_ == Unsupported::Refuse)
        throw UnsupportedConstruct(place(), Message::tr("Not supported: %1.").arg(construct));
    change(place, Message::tr("Not supported: %1. %2").arg(construct).arg(instead));
}

std::string ModelSketch::addClock(const std::string& wanted, Span place)
{
    if (declared_.clocks.size() == maxClocks)
        throw InputError(place, Message::tr("This passes the limit of %1 clocks.").arg(maxClocks));
    return declared_.clocks.emplace_back(values_.claim(toName(wanted)));
}

std::string ModelSketch::addConstant(const std::string& wanted, Constant value, const std::string& definition)
{
    std::string name = values_.claim(toName(wanted));
    declared_.constants[name] = value;
    constants_ += Line(Keyword::Const, name + " = " + definition).text();
    return name;
}

void ModelSketch::addNode(Line line, const std::string& name, std::optional<Point> at, Span place)
{
    if (++nodes_ > maxLocations)
        throw InputError(place, Message::tr("This passes the limit of %1 locations.").arg(maxLocations));
    parts_.back().nodes.push_back({std::move(line), {0, at}, 30 + 8.5 * static_cast<double>(name.size())});
}

void ModelSketch::addLink(Line line, std::vector<Point> bends, Span place)
{
    if (++links_ > maxEdges)
        throw InputError(place, Message::tr("This passes the limit of %1 edges.").arg(maxEdges));
    parts_.back().links.push_back({std::move(line), {0, {}, std::move(bends)}});
}

void ModelSketch::addNote(const std::string& text, Point at)
{
    parts_.back().notes.push_back({Line(Keyword::Note, quotedValue(text)), {0, at}});
}

void ModelSketch::addQuery(const std::string& original, std::optional<std::string> text, const std::string& note,
                           Span place, bool onlyPositive)
{
    queries_.push_back({oneLine(original), std::move(text), oneLine(note), place, onlyPositive});
}

/// The other tools write names beside small circles, and here they stand inside. So a part is enlarged as little as
/// keeps its nodes apart.
void ModelSketch::arrange()
{
    std::optional<double> bottom;
    for (Part& part : parts_) {
        double scale = 1;
        for (std::size_t i = 0; i < part.nodes.size() && part.nodes.size() <= mostNodesCompared; ++i) {
            for (std::size_t j = 0; j < i && part.nodes[i].figure.at; ++j) {
                const Point a = *part.nodes[i].figure.at;
                const Point b = part.nodes[j].figure.at.value_or(a);
                const double room =
                    std::max(std::abs(a.x - b.x) / ((part.nodes[i].width + part.nodes[j].width) / 2 + 30),
                             std::abs(a.y - b.y) / 80);
                scale = room > 0 ? std::clamp(std::ceil(2 / room) / 2, scale, 3.0) : scale;
            }
        }
        std::vector<Point*> points;
        for (std::vector<Drawn>* sort : {&part.nodes, &part.links, &part.notes}) {
            for (Drawn& drawn : *sort) {
                if (drawn.figure.at)
                    points.push_back(&*drawn.figure.at);
                std::ranges::transform(drawn.figure.bends, std::back_inserter(points),
                                       [](Point& bend) { return &bend; });
            }
        }
        if (points.empty())
            continue;
        const auto [top, lowest] = std::ranges::minmax(points, {}, &Point::y);
        const double shift = bottom ? *bottom + gapBetweenParts - scale * top->y : 0;
        for (Point* point : points)
            *point = {scale * point->x, std::min(scale * point->y + shift, 9e7)};
        bottom = lowest->y;
    }
}

std::string ModelSketch::body() const
{
    std::string text =
        Line(Keyword::Slotwise, "1").text() +
        Line(Keyword::Network, std::string(spelling(declared_.kind))).withText("title", title_).text();
    if (!declared_.clocks.empty())
        text += Line(Keyword::Clocks, absl::StrJoin(declared_.clocks, ", ")).text();
    text += constants_;
    for (const auto sort : {&Part::nodes, &Part::links, &Part::notes})
        for (const Part& part : parts_)
            for (const Drawn& drawn : part.*sort)
                text += (&drawn == (part.*sort).data() ? "\n" : "") + Line(drawn.line).drawn(drawn.figure).text();
    return text;
}

std::string ModelSketch::queriesFor(const Model& model)
{
    std::string all;
    for (const Question& question : queries_)
        all += question.text.value_or("");
    const QueryReader reader(all, model);
    std::string text;
    Span span;
    for (const Question& question : queries_) {
        span = {span.end, span.end + question.text.value_or("").size()};
        bool kept = question.text.has_value();
        try {
            const Target target(model, kept ? reader.read(span).target() : Formula());
            kept = kept && (!question.onlyPositive ||
                            (target.isPositive() && target.atoms(Target::Node::Kind::Clock).empty()));
        } catch (const InputError&) {
            kept = false;
        }
        if (kept)
            text += (text.empty() ? "\n" : "") +
                    Line(Keyword::Query, expressionValue(*question.text)).withText("note", question.note).text();
        else
            change(question.place, Message::tr("The query '%1' is left out, since it cannot be asked here.")
                                       .arg(excerpt(question.original)));
    }
    return text;
}

Import ModelSketch::finish()
{
    arrange();
    const ModelFile file = readModelFile(body());
    for (const Problem& problem : file.problems)
        if (problem.severity == Severity::Error)
            throw InputError({}, Message::tr("This gives no model. %1").arg(problem.message));
    Import result{file.source.text + queriesFor(*file.model), std::move(changes_)};
    std::ranges::stable_sort(result.changes, {}, [](const Import::Change& each) { return each.place.begin; });
    if (unlisted_ > 0)
        result.changes.push_back({{}, Message::tr("Further changes, which are not listed: %1.").arg(unlisted_)});
    std::set<std::string> said;
    for (const Import::Change& each : result.changes)
        if (const auto [line, isNew] = said.insert(oneLine(each.what.text())); isNew)
            result.text += (said.size() == 1 ? "\n# What the import changed:\n# " : "# ") + *line + "\n";
    if (result.text.size() > maxFileBytes)
        throw InputError({},
                         Message::tr("The model would be larger than the limit of %1 MB.").arg(maxFileBytes >> 20));
    return result;
}

} // namespace slotwise
