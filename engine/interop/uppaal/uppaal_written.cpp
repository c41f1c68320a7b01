// Reads an UPPAAL file with its own meaning, as a general network of one size. Our language of data is UPPAAL's, so
// its code is kept as text, with the few respellings that the parser has noted, and is checked when the result is
// read.
#include "engine/interop/common/foreign_code.h"
#include "engine/interop/uppaal/uppaal_hooks.h"
#include "engine/interop/uppaal/uppaal_import.h"
#include "engine/interop/uppaal/uppaal_query.h"
#include "engine/syntax/dtn/rewrite.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <cmath>
#include <numeric>
#include <ranges>

namespace slotwise {
namespace {

using Code = UppaalFile::Code;

/// The window cuts a label off there.
constexpr double widestCaption = 340;

Point halfwayAlong(const std::vector<Point>& way)
{
    const auto lengthOf = [&](std::size_t i) {
        return std::hypot(way[i].x - way[i - 1].x, way[i].y - way[i - 1].y);
    };
    double rest = 0;
    for (std::size_t i = 1; i < way.size(); ++i)
        rest += lengthOf(i) / 2;
    for (std::size_t i = 1; i < way.size(); rest -= lengthOf(i++))
        if (const double length = lengthOf(i); rest < length)
            return {std::lerp(way[i - 1].x, way[i].x, rest / length),
                    std::lerp(way[i - 1].y, way[i].y, rest / length)};
    return way[0];
}

/// Makes a general network of the file, whose code stays as it is but for the parser's respelling.
class WrittenImporter {
public:
    WrittenImporter(UppaalFile& file, ModelSketch sketch) : file_(file), sketch_(std::move(sketch))
    {
        for (const Code& section : file.sections)
            for (const Syntax& part : section.parts)
                survey(part);
    }

    bool hasSpares() const
    {
        return std::ranges::any_of(
            file_.templates, [this](const UppaalFile::Template& each) { return !running_.contains(each.name); });
    }

    Import run(bool keepsSpares)
    {
        sketch_.declared().kind = NetworkKind::General;
        for (const UppaalFile::Chart& chart : file_.charts) {
            sketch_.unsupported(chart.place, Message::tr("the sequence chart '%1'").arg(excerpt(chart.name)),
                                Message::tr("It is dropped."));
            leftOut_.insert(chart.name);
        }
        std::vector<const UppaalFile::Template*> kept;
        for (const UppaalFile::Template& each : file_.templates) {
            if (running_.contains(each.name) || (!each.fault && keepsSpares)) {
                kept.push_back(&each);
                continue;
            }
            leftOut_.insert(each.name);
            sketch_.change(each.place,
                           Message::tr("The template '%1' is left out. The system has no process of it.")
                               .arg(excerpt(each.name)));
        }
        judgeRemarks();
        if (running_.empty())
            throw InputError(file_.sections.empty() ? Span() : file_.sections.back().span,
                             Message::tr("The system has no process."));
        addSections();
        for (const UppaalFile::Template* each : kept)
            addTemplate(*each);
        // In a query it is UPPAAL's word, even if the model has a location or a variable of that name.
        const auto translate = [deadlock = freeSpelling("deadlock", file_.words())](const std::string& query) {
            return UppaalQuery(query).respelt(deadlock);
        };
        sketch_.noteQueriesWith(UppaalQuery::notesOn);
        sketch_.addQueries(file_.queries, translate);
        Import result = sketch_.finish();
        result.translate = translate;
        return result;
    }

private:
    std::string_view templateOf(std::string_view name) const
    {
        const auto instance = instances_.find(name);
        return instance == instances_.end() ? name : instance->second;
    }

    void survey(const Syntax& part)
    {
        if (part.kind == Syntax::Kind::Instance && part.call().kind == Syntax::Kind::Call)
            instances_.emplace(part.name().word, templateOf(part.call().callee().word));
        if (part.kind == Syntax::Kind::System)
            for (const Syntax& name : part.parts)
                running_.insert(templateOf(name.word));
        if (part.kind == Syntax::Kind::Directive && !part.parts.empty())
            (part.word == "before_update" ? before_ : after_) = &part;
    }

    void judgeRemarks()
    {
        std::map<std::size_t, std::size_t> ignored;
        for (const UppaalFile::Template& each : file_.templates)
            if (leftOut_.contains(each.name))
                ignored[each.extent.end] = each.extent.begin;
        const auto counts = [&](const ForeignText::Remark& remark) {
            const auto extent = ignored.upper_bound(remark.span.begin);
            return extent == ignored.end() || remark.span.begin < extent->second;
        };
        for (const auto& [span, construct] : file_.foreign.unsupported | std::views::filter(counts)) {
            const std::string_view word = span.in(file_.text());
            if (word != "<" && word != "chan") // only priorities can go without leaving a hole
                throw UnsupportedConstruct(span, construct);
            sketch_.unsupported(span, construct, Message::tr("They are dropped."));
        }
        for (const auto& [span, note] : file_.foreign.notes | std::views::filter(counts))
            sketch_.change(span, note);
    }

    /// It becomes a function, which the first or the last edge of each step calls.
    void makeFunctionOf(const Syntax& hook, Patches& patches)
    {
        for (const Lexeme& lexeme : lexemesOf(file_.text(), {0, file_.text().size()}, Script::Foreign))
            if (lexeme.text == "broadcast" && &hook == after_) // no edge is certain to be its last
                throw UnsupportedConstruct(hook.span, Message::tr("after_update beside broadcast channels"));
        patches.open(hook.span.begin, "void ");
        patches.close(hook.span.begin + hook.word.size(), "()");
        patches.replace({hook.span.end - 1, hook.span.end}, "; }");
        sketch_.change(hook.span, Message::tr("'%1' becomes a function that each step calls.").arg(hook.word));
    }

    /// From the first instance on, all stands in the system.
    void addSections()
    {
        Patches patches = file_.foreign.respelling;
        for (const Syntax* hook : {before_, after_})
            if (hook)
                makeFunctionOf(*hook, patches);
        Keyword keyword = Keyword::Declare;
        for (const Code& section : file_.sections) {
            reportHooks(section, sketch_);
            Span rest = section.span;
            for (const Syntax& part : section.parts) {
                if (part.kind == Syntax::Kind::Instance && leftOut_.contains(templateOf(part.name().word)))
                    patches.replace(part.span, "");
                const bool isOfProcesses = part.kind == Syntax::Kind::Instance || part.kind == Syntax::Kind::System;
                if (!isOfProcesses || keyword == Keyword::System)
                    continue;
                keyword = Keyword::System;
                if (&part == &section.parts.front())
                    continue;
                const Span declarations{rest.begin, part.span.begin};
                rest.begin = part.span.begin;
                sketch_.addCode(Keyword::Declare, patches.applyTo(file_.text(), declarations), declarations);
            }
            sketch_.addCode(keyword, patches.applyTo(file_.text(), rest), rest);
        }
    }

    std::string valueOf(Span span) const { return flattened(file_.foreign.respelt(span)); }

    /// A label with nothing but comments goes to the `note`.
    std::string valueOf(const Code& code, std::string& note) const
    {
        std::string value = valueOf(code.span);
        if (!code.parts.empty())
            return value;
        note += (note.empty() || value.empty() ? "" : "\n") + value;
        return {};
    }

    /// From `anchor` to the middle of the labels, which here are one caption.
    std::optional<Point> offsetOf(std::initializer_list<const Code*> labels, Point anchor)
    {
        std::optional<std::pair<Point, Point>> box;
        for (const Code* label : labels) {
            if (!label->at || label->parts.empty())
                continue;
            const std::vector<std::string> lines = absl::StrSplit(std::string(label->span.in(file_.text())), '\n');
            const Point from = *label->at;
            const Point to{from.x +
                               6.5 * static_cast<double>(std::ranges::max(lines, {}, &std::string::size).size()),
                           from.y + 16 * static_cast<double>(lines.size())};
            box = box.value_or(std::pair(from, to));
            box = {{std::min(box->first.x, from.x), std::min(box->first.y, from.y)},
                   {std::max(box->second.x, to.x), std::max(box->second.y, to.y)}};
        }
        if (!box)
            return std::nullopt;
        const Point middle{std::midpoint(box->first.x, box->second.x), std::midpoint(box->first.y, box->second.y)};
        sketch_.addCaption(middle, std::min(1.2 * (box->second.x - box->first.x), widestCaption));
        return Point{middle.x - anchor.x, middle.y - anchor.y};
    }

    void addTemplate(const UppaalFile::Template& each)
    {
        if (each.fault)
            std::rethrow_exception(each.fault);
        if (!isName(respeltName(each.name)))
            throw InputError(each.place, notAName(each.name));
        if (running_.contains(each.name))
            reportHooks(each.declarations, sketch_);
        std::string note;
        const std::string parameters = expressionValue(valueOf(each.parameters, note));
        sketch_.beginTemplate(Line(Keyword::Template, respeltName(each.name))
                                  .with("parameters", parameters)
                                  .flag("unused", !running_.contains(each.name))
                                  .withText("note", note),
                              {each.place, {{"parameters", each.parameters.span}}});
        sketch_.addCode(Keyword::Declare, file_.foreign.respelt(each.declarations.span), each.declarations.span);

        std::set<std::string> taken;
        for (const Span code : {each.parameters.span, each.declarations.span})
            for (const Lexeme& lexeme : lexemesOf(file_.text(), code, Script::Foreign))
                taken.emplace(lexeme.text);
        for (const UppaalFile::Location& location : each.locations)
            taken.insert(location.name);
        Names names(std::move(taken));
        locations_.clear();
        for (const UppaalFile::Location& location : each.locations)
            addLocation(location,
                        location.name.empty() ? names.claim(toName(location.id))
                                              : toName(respeltName(location.name)),
                        location.id == each.initial);
        for (const UppaalFile::Transition& transition : each.transitions)
            addTransition(transition);
    }

    void addLocation(const UppaalFile::Location& location, const std::string& name, bool isInitial)
    {
        if (location.isBranch)
            throw UnsupportedConstruct(location.place, Message::tr("probabilistic branches"));
        if (location.hasRate && !std::exchange(notedRates_, true))
            sketch_.change(
                location.place,
                Message::tr("Rates of exit are left out, since only statistical model checking uses them."));
        locations_[location.id] = {name, location.at};
        std::string note = location.comment;
        const std::string invariant = expressionValue(valueOf(location.invariant, note));
        sketch_.addNode(Line(Keyword::Location, name)
                            .flag("initial", isInitial)
                            .flag("urgent", location.urgency == Location::Urgency::Urgent)
                            .flag("committed", location.urgency == Location::Urgency::Committed)
                            .with("invariant", invariant)
                            .withText("note", note),
                        name,
                        {.at = location.at,
                         .labelOffset = location.at ? offsetOf({&location.invariant}, *location.at) : std::nullopt},
                        {location.place, {{"invariant", location.invariant.span}}});
    }

    void addTransition(const UppaalFile::Transition& transition)
    {
        if (transition.probability)
            throw UnsupportedConstruct(*transition.probability, Message::tr("probabilistic branches"));
        if (!transition.isControllable && !std::exchange(notedPlayers_, true))
            sketch_.change(transition.place,
                           Message::tr("Who controls an edge is left out, since only games use it."));
        const auto& [source, from] = locations_.at(transition.source);
        const auto& [target, to] = locations_.at(transition.target);
        const Code& sync = transition.synchronisation;
        const Syntax* channel = transition.channel();
        const bool receives = channel && !transition.sends();
        const char* key = receives ? "receive" : "send";

        std::string note = transition.comment;
        std::vector<std::string> updates{before_ && !receives ? "before_update()" : "",
                                         valueOf(transition.assignment, note),
                                         after_ && (receives || !channel) ? "after_update()" : ""};
        if (updates[1].ends_with(';'))
            updates[1].pop_back();
        std::erase(updates, "");
        Line line(Keyword::Edge, source + " -> " + target);
        line.with("select", expressionValue(valueOf(transition.select, note)));
        line.with("guard", expressionValue(valueOf(transition.guard, note)));
        line.with(key, channel ? expressionValue(valueOf(channel->span)) : valueOf(sync, note));
        line.with("do", expressionValue(absl::StrJoin(updates, ", "))).withText("note", note);

        Figure figure{.bends = transition.nails, .isStraight = true};
        if (from && to) {
            std::vector<Point> way = transition.nails;
            way.insert(way.begin(), *from);
            way.push_back(*to);
            figure.labelOffset =
                offsetOf({&transition.select, &transition.guard, &sync, &transition.assignment}, halfwayAlong(way));
        }
        sketch_.addLink(std::move(line), std::move(figure),
                        {transition.place,
                         {{"select", transition.select.span},
                          {"guard", transition.guard.span},
                          {key, sync.span},
                          {"do", transition.assignment.span}}});
    }

    UppaalFile& file_;
    ModelSketch sketch_;
    std::map<std::string_view, std::string_view> instances_; ///< their templates
    std::set<std::string_view> running_;
    std::set<std::string_view> leftOut_;
    const Syntax* before_ = nullptr;
    const Syntax* after_ = nullptr;
    std::map<std::string, std::pair<std::string, std::optional<Point>>>
        locations_; ///< of the template at hand, by id
    bool notedRates_ = false;
    bool notedPlayers_ = false;
};

} // namespace

// A template without a process stays in the drawing if it can, but is no reason to refuse the file.
Import uppaalAsWritten(UppaalFile& file, ModelSketch sketch)
{
    WrittenImporter whole(file, sketch);
    try {
        return whole.run(true);
    } catch (const InputError&) {
        if (!whole.hasSpares())
            throw;
    }
    return WrittenImporter(file, std::move(sketch)).run(false);
}

} // namespace slotwise
