#include "engine/interop/common/sketch.h"

#include "engine/base/files.h"
#include "engine/interop/common/arrangement.h"
#include "engine/interop/common/foreign_code.h"
#include "engine/model/target.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/rewrite.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

#include <ranges>

namespace slotwise {
namespace {

constexpr std::size_t mostChangesListed = 300;

bool isUnasked(const InputError& refusal)
{
    return dynamic_cast<const UnaskedQuery*>(&refusal) || dynamic_cast<const UnsupportedConstruct*>(&refusal);
}

} // namespace

void ModelSketch::change(Span place, Message what)
{
    if (changes_.size() < mostChangesListed)
        changes_.push_back({place, std::move(what)});
    else
        ++unlisted_;
}

void ModelSketch::unsupported(Span place, const Message& construct, const Message& instead)
{
    if (options_->unsupported == Unsupported::Refuse)
        throw UnsupportedConstruct(place, construct);
    dropped_ = true;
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

void ModelSketch::addCode(Keyword keyword, std::string_view code, Span origin)
{
    const std::string trimmed(absl::StripAsciiWhitespace({code.data(), code.size()}));
    if (trimmed.empty())
        return;
    Drawn statement{.text = Line(keyword, codeValue(trimmed)).text(), .origin = {origin, {{"", origin}}}};
    if (keyword == Keyword::System)
        system_.push_back(std::move(statement));
    else
        (parts_.empty() ? declarations_ : parts_.back().heading).push_back(std::move(statement));
}

void ModelSketch::beginTemplate(const Line& line, Origin origin)
{
    parts_.emplace_back().heading.push_back({.text = line.text(), .origin = std::move(origin)});
}

void ModelSketch::addNode(Line line, const std::string& name, Figure figure, Origin origin)
{
    if (++nodes_ > maxLocations)
        throw InputError(origin.place, Message::tr("This passes the limit of %1 locations.").arg(maxLocations));
    const double width = declared_.kind == NetworkKind::Petri
                             ? 26
                             : 30 + 8.5 * static_cast<double>(name.size()); // a net's names stand outside
    parts_.back().nodes.push_back({{}, std::move(line), std::move(figure), std::move(origin), width});
}

void ModelSketch::addLink(Line line, Figure figure, Origin origin)
{
    if (++links_ > maxEdges)
        throw InputError(origin.place, Message::tr("This passes the limit of %1 edges.").arg(maxEdges));
    parts_.back().links.push_back({{}, std::move(line), std::move(figure), std::move(origin)});
}

void ModelSketch::addNote(const std::string& text, Point at)
{
    parts_.back().notes.push_back({{},
                                   Line(Keyword::Note, quotedValue(text)),
                                   {0, at},
                                   {},
                                   static_cast<double>(text.size() + 30 * std::ranges::count(text, '\n'))});
}

void ModelSketch::addQueries(const std::vector<ForeignQuery>& own,
                             const std::function<std::string(const std::string&)>& translate, bool onlyPositive)
{
    onlyPositive_ = onlyPositive;
    for (const ForeignQuery& query : options_->queries ? *options_->queries : own) {
        Question& question = queries_.emplace_back(Question{query});
        try { // a query never keeps a model from opening
            if (query.whyUnasked)
                throw UnaskedQuery(*query.whyUnasked);
            question.text = translate(query.text);
        } catch (const InputError& error) {
            question.text = oneLine(query.text);
            question.fault = error.message();
            question.isUnasked = isUnasked(error);
        }
    }
}

void ModelSketch::place()
{
    std::vector<Sheet> sheets;
    for (Part& part : parts_) {
        Sheet& sheet = sheets.emplace_back();
        sheet.captions = part.captions;
        for (Drawn& node : part.nodes) {
            sheet.nodes.push_back(&node.figure);
            sheet.widths.push_back(node.width);
        }
        for (Drawn& link : part.links)
            sheet.others.push_back(&link.figure);
        for (Drawn& note : part.notes)
            sheet.notes.emplace_back(&note.figure, static_cast<std::size_t>(note.width));
    }
    arrange(sheets);
}

std::string ModelSketch::body()
{
    const bool isGeneral = declared_.kind == NetworkKind::General;
    std::string text =
        Line(Keyword::Slotwise, std::to_string(isGeneral ? 2 : version_)).text() +
        Line(Keyword::Network, std::string(spelling(declared_.kind))).withText("title", title_).text();
    if (!declared_.clocks.empty())
        text += Line(Keyword::Clocks, absl::StrJoin(declared_.clocks, ", ")).text();
    text += constants_;
    const auto write = [&](std::vector<Drawn>& paragraph, const char* before, const char* indent) {
        for (Drawn& drawn : paragraph) {
            text += &drawn == paragraph.data() ? before : "";
            origins_.statements[text.size()] = std::move(drawn.origin);
            text += drawn.text.starts_with("template") ? "" : indent;
            text += drawn.line ? drawn.line->drawn(drawn.figure).text() : drawn.text;
        }
    };
    write(declarations_, "", "");
    for (const auto sort : {&Part::nodes, &Part::links, &Part::notes})
        for (Part& part : parts_ | std::views::take(isGeneral ? 0 : parts_.size()))
            write(part.*sort, "\n", "");
    for (Part& part : parts_ | std::views::take(isGeneral ? parts_.size() : 0)) {
        write(part.heading, "\n", "  ");
        write(part.nodes, "", "  ");
        write(part.links, "", "  ");
        text += "end\n";
    }
    write(system_, "\n", "");
    return text;
}

void ModelSketch::changeOfQuery(const ForeignQuery& query, Message what)
{
    const std::size_t listed = changes_.size();
    change(query.place, std::move(what));
    if (changes_.size() > listed)
        changes_.back().isOfQuery = true;
}

void ModelSketch::writeQueries(const Model& model, Import& into)
{
    std::string all;
    for (const Question& question : queries_)
        all += question.text;
    const QueryReader reader(all, model);
    std::string text;
    Span span;
    for (Question& question : queries_) {
        span = {span.end, span.end + question.text.size()};
        const bool isFaulty = question.fault && !question.isUnasked;
        try {
            const Query query = reader.read(span);
            question.isUnasked = question.fault.has_value(); // then it would mean something else here
            if (!question.fault)
                requireAskable(query, model);
        } catch (const InputError& error) {
            if (!question.fault) {
                question.fault = error.message();
                question.isUnasked = isUnasked(error);
            }
        }
        const ForeignQuery& original = question.original;
        if (question.fault && (question.isUnasked || original.isInactive || reading_ == Reading::Copies)) {
            changeOfQuery(
                original,
                Message::tr("The query '%1' is left out. %2").arg(oneLine(original.text)).arg(*question.fault));
            ++into.queriesLeftOut;
            into.faultyQueriesLeftOut += isFaulty && !original.isInactive && reading_ == Reading::AsWritten ? 1 : 0;
            continue;
        }
        text += text.empty() ? "\n" : "";
        text += Line(Keyword::Query, queryValue(question.text)).withText("note", oneLine(original.note)).text();
        if (question.fault)
            into.queryFaults.push_back({original.place, *question.fault, true});
        for (Message& note : notesOn_ ? notesOn_(original.text) : std::vector<Message>())
            changeOfQuery(original, std::move(note));
    }
    into.text += text;
}

void ModelSketch::requireAskable(const Query& query, const Model& model) const
{
    if (reading_ == Reading::Copies && !query.isReachability())
        throw UnaskedQuery(Message::tr("'%1' cannot be asked in the paper's class.").arg(excerpt(query.text)));
    if (!onlyPositive_)
        return;
    if (const Target target(model, query.target());
        !target.isPositive() || !target.atoms(Target::Node::Kind::Clock).empty())
        throw UnaskedQuery(Message::tr("A process may have picked another template."));
}

Import ModelSketch::finish()
{
    place();
    const ModelFile file = readModelFile(body());
    origins_.model = file.source;
    origins_.original = source_;
    for (const Problem& problem : file.problems)
        if (problem.severity == Severity::Error)
            throw InputError(origins_.of(problem.span), problem.message);
    for (const Problem& warning : file.problems)
        change(origins_.of(warning.span), warning.message);

    Import result{.text = file.source.text, .changes = {}, .reading = reading_};
    writeQueries(*file.model, result);
    result.changes = std::move(changes_);
    std::ranges::stable_sort(
        result.changes, {}, [](const Import::Change& each) { return std::pair(each.isOfQuery, each.place.begin); });
    if (unlisted_ > 0)
        result.changes.push_back({{}, Message::tr("Further changes, which are not listed: %1.").arg(unlisted_)});
    result.originOf = [origins = std::make_shared<Origins>(std::move(origins_))](Span span) {
        return origins->of(span);
    };
    if (notesOn_ && reading_ == Reading::AsWritten)
        result.notesOn = notesOn_;
    std::vector<Message> listed;
    std::ranges::transform(result.changes, std::back_inserter(listed), &Import::Change::what);
    result.text +=
        Departures(reading_ == Reading::Copies || dropped_ ? Departure::Import : Departure::None, listed).toText();
    if (result.text.size() > maxFileBytes)
        throw InputError({},
                         Message::tr("The model would be larger than the limit of %1 MB.").arg(maxFileBytes >> 20));
    return result;
}

} // namespace slotwise
