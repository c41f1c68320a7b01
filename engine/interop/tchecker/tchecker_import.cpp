// Reads a file of TChecker's as a general network of one size. Each process becomes a template with one process,
// and all variables are shared, as they are there.
#include "engine/interop/tchecker/tchecker_import.h"

#include "engine/interop/common/foreign_code.h"
#include "engine/interop/tchecker/tchecker_file.h"
#include "engine/interop/tchecker/tchecker_import_names.h"
#include "engine/interop/tchecker/tchecker_labels.h"
#include "engine/interop/tchecker/tchecker_syncs.h"
#include "engine/syntax/dtn/rewrite.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

namespace slotwise {
namespace {

class TCheckerImporter {
public:
    TCheckerImporter(std::string_view text, ModelSketch& sketch)
        : foreign_{.text = text, .tool = ForeignText::Tool::TChecker}, sketch_(sketch),
          lines_(linesOfTChecker(text)), names_(text, lines_), joiner_(names_)
    {}

    Import run()
    {
        sketch_.declared().kind = NetworkKind::General;
        for (const std::string_view variable : names_.variables())
            labels_.addRival(std::string(variable));
        findArrays();
        for (const TCheckerLine& line : lines_)
            read(line);
        if (processes_.empty())
            throw InputError({}, Message::tr("The system has no process."));
        for (std::size_t number = 0; number < processes_.size(); ++number)
            for (Arrow& arrow : processes_[number].arrows)
                joiner_.add({number, arrow.event}, arrow.action);
        for (const Sync& sync : syncs_)
            joiner_.join(sync.parties, sync.place);
        for (const auto& [code, origin] : functions_)
            sketch_.addCode(Keyword::Declare, code, origin);
        if (const std::vector<std::string> channels = joiner_.channels(); !channels.empty())
            sketch_.addCode(Keyword::Declare, "chan " + absl::StrJoin(channels, ", ") + ";", {});
        for (std::size_t number = 0; number < processes_.size(); ++number)
            add(number);
        const auto translate = [labels = labels_](const std::string& query) { return labels.speltOut(query); };
        const auto notesOn = [labels = labels_](const std::string& query) { return labels.notesOn(query); };
        if (sketch_.takesOwnQueries()) {
            addOwnQuery();
        } else {
            sketch_.noteQueriesWith(notesOn);
            sketch_.addQueries({}, translate);
        }
        Import result = sketch_.finish();
        result.translate = translate;
        result.notesOn = notesOn;
        return result;
    }

private:
    using Party = TCheckerSyncs::Party;
    struct Sync {
        std::vector<Party> parties; ///< their updates run in this order
        Span place;
    };
    struct Arrow {
        Line line; ///< without its update
        ModelSketch::Origin origin;
        std::string_view event;
        TCheckerSyncs::Arrow action;
    };
    struct Place {
        Line line;
        std::string name;
        ModelSketch::Origin origin;
    };
    struct Process {
        std::string name;
        Span place;
        std::map<std::string_view, std::string> byId = {};
        std::vector<Place> places = {};
        std::vector<Arrow> arrows = {};
        bool hasStart = false;
    };

    std::string_view textOf(Span span) const { return span.in(foreign_.text); }

    /// A variable of size 1 may be written `a` or `a[0]`.
    void findArrays()
    {
        for (const TCheckerLine& line : lines_) {
            for (const auto& [key, spans] : line.attributes) {
                const std::vector<Lexeme> all = lexemesOf(foreign_.text, spans.second, Script::Foreign);
                for (std::size_t i = 1; i < all.size(); ++i)
                    if (all[i].text == "[")
                        indexed_.insert(all[i - 1].text);
            }
        }
    }

    void require(const TCheckerLine& line, std::size_t fields, std::initializer_list<std::string_view> keys = {})
    {
        if (line.fields.size() != fields)
            throw InputError(line.kind, Message::tr("'%1' has %2 fields, not %3.")
                                            .arg(textOf(line.kind))
                                            .arg(fields)
                                            .arg(line.fields.size()));
        for (const auto& [key, spans] : line.attributes)
            if (std::ranges::count(keys, key) == 0 && key != "layout" && key != "color")
                sketch_.unsupported(spans.first, Message::tr("the attribute '%1'").arg(excerpt(key)),
                                    Message::tr("It is dropped."));
    }

    template <typename Table>
    const auto& lookUp(const Table& table, Span name) const
    {
        const auto found = table.find(textOf(name));
        if (found == table.end())
            throw InputError(name, Message::tr("'%1' is not declared.").arg(excerpt(textOf(name))));
        return found->second;
    }

    void enter(auto& table, Span name, auto value) const
    {
        if (!table.emplace(textOf(name), std::move(value)).second)
            throw InputError(name, Message::tr("'%1' is already declared.").arg(excerpt(textOf(name))));
    }

    void read(const TCheckerLine& line)
    {
        const std::string_view kind = textOf(line.kind);
        if (kind == "system" || kind == "event" || kind == "process")
            require(line, 1);
        if (kind == "system") {
            sketch_.setTitle(std::string(textOf(line.fields[0])));
        } else if (kind == "event") {
            enter(events_, line.fields[0], names_.ofEvent(textOf(line.fields[0])));
        } else if (kind == "process") {
            enter(numbers_, line.fields[0], processes_.size());
            processes_.push_back({names_.ofProcess(textOf(line.fields[0])), line.fields[0]});
            labels_.addRival(processes_.back().name);
        } else if (kind == "int" || kind == "clock") {
            readVariable(line);
        } else if (kind == "location") {
            readLocation(line);
        } else if (kind == "edge") {
            readEdge(line);
        } else if (kind == "sync") {
            readSync(line);
        } else {
            throw InputError(line.kind, Message::tr("Unknown statement '%1'.").arg(excerpt(kind)));
        }
    }

    void readVariable(const TCheckerLine& line)
    {
        const bool isClock = textOf(line.kind) == "clock";
        require(line, isClock ? 2 : 5);
        std::vector<Datum> numbers(line.fields.size() - 1);
        for (std::size_t i = 0; i < numbers.size(); ++i)
            if (!absl::SimpleAtoi(std::string(textOf(line.fields[i])), &numbers[i]) || numbers[0] < 1 ||
                numbers[0] > maxVariableCells)
                throw InputError(line.fields[i], Message::tr("Expected a whole number here."));
        const Datum size = numbers[0];
        const std::string_view id = textOf(line.fields.back());
        const bool isArray = size > 1 || indexed_.contains(id);
        const std::string declarator = toName(respeltName(id)) + (isArray ? absl::StrCat("[", size, "]") : "");
        std::string code = "clock " + declarator;
        if (!isClock) {
            const Range range{numbers[1], numbers[2]};
            const Datum initial = numbers[3];
            if (!range.contains(initial))
                throw InputError(
                    line.fields[3],
                    Message::tr("%1 lies outside the range [%2,%3].").arg(initial).arg(range.low).arg(range.high));
            code = absl::StrCat("int[", range.low, ",", range.high, "] ", declarator);
            const std::string values = absl::StrJoin(std::vector(size, initial), ", ");
            if (initial != 0)
                code += " = " + (isArray ? "{" + values + "}" : values);
        }
        sketch_.addCode(Keyword::Declare, code + ";", {line.kind.begin, line.fields.back().end});
    }

    /// There `--n` is n, and here it would count down.
    void refuseDoubleSigns(Span code) const
    {
        for (const Lexeme& lexeme : lexemesOf(foreign_.text, code, Script::Foreign))
            if (lexeme.text == "--" || lexeme.text == "++")
                throw UnsupportedConstruct(lexeme.span,
                                           Message::tr("'%1' without a blank between").arg(lexeme.text));
    }

    /// Each attribute with that key, through `translate`.
    std::string joined(const TCheckerLine& line, const char* key, const char* joiner, Span& origin,
                       const std::function<std::string(Span)>& translate)
    {
        std::vector<std::string> parts;
        for (auto [at, end] = line.attributes.equal_range(key); at != end; ++at) {
            if (Parser(foreign_, at->second.second).isEmpty())
                continue;
            origin = at->second.second;
            refuseDoubleSigns(origin);
            parts.push_back(translate(origin));
        }
        if (!foreign_.unsupported.empty())
            throw UnsupportedConstruct(foreign_.unsupported[0].span, foreign_.unsupported[0].what);
        return absl::StrJoin(parts, joiner);
    }

    /// Patches are kept only as long as they are needed, which keeps a large file linear.
    std::string respelt(Span span)
    {
        return flattened(std::exchange(foreign_.respelling, {}).applyTo(foreign_.text, span));
    }

    std::string conditionOf(const TCheckerLine& line, const char* key, Span& origin)
    {
        return expressionValue(joined(line, key, " && ", origin, [this](Span span) {
            Parser(foreign_, span).condition();
            return respelt(span);
        }));
    }

    std::string updateOf(Span span)
    {
        if (!parseTCheckerStatements(foreign_, span))
            return respelt(span);
        const std::string name = names_.fresh("update");
        functions_.emplace_back("void " + name + "() { " + respelt(span) + " }", span);
        return name + "()";
    }

    void readLocation(const TCheckerLine& line)
    {
        require(line, 2, {"initial", "invariant", "labels", "committed", "urgent"});
        Process& process = processes_[lookUp(numbers_, line.fields[0])];
        const std::string name = names_.ofLocation(textOf(line.fields[0]), textOf(line.fields[1]));
        enter(process.byId, line.fields[1], name);
        const bool isInitial = line.attributes.contains("initial");
        if (isInitial && std::exchange(process.hasStart, true))
            throw UnsupportedConstruct(line.kind, Message::tr("several initial locations in one process"));
        std::vector<std::string> labels;
        for (auto [at, end] = line.attributes.equal_range("labels"); at != end; ++at)
            for (const absl::string_view label :
                 absl::StrSplit(std::string(textOf(at->second.second)), ',', absl::SkipWhitespace()))
                labels.emplace_back(absl::StripAsciiWhitespace(label));
        for (const std::string& label : labels)
            labels_.add(label, process.name + "." + name);
        ModelSketch::Origin origin{line.kind};
        Line written(Keyword::Location, name);
        written.flag("initial", isInitial)
            .flag("urgent", line.attributes.contains("urgent"))
            .flag("committed", line.attributes.contains("committed"))
            .with("invariant", conditionOf(line, "invariant", origin.code["invariant"]))
            .withText("note", absl::StrJoin(labels, ", "));
        process.places.push_back({std::move(written), name, std::move(origin)});
    }

    void readEdge(const TCheckerLine& line)
    {
        require(line, 4, {"provided", "do"});
        Process& process = processes_[lookUp(numbers_, line.fields[0])];
        const std::string& source = lookUp(process.byId, line.fields[1]);
        ModelSketch::Origin origin{line.kind};
        Line written(Keyword::Edge, source + " -> " + lookUp(process.byId, line.fields[2]));
        const std::string& label = lookUp(events_, line.fields[3]);
        written.with("label", label == "tau" ? "" : label);
        written.with("guard", conditionOf(line, "provided", origin.code["guard"]));
        std::set<std::string_view> variables;
        std::string update = joined(line, "do", ", ", origin.code["do"], [&](Span span) {
            for (const Lexeme& lexeme : lexemesOf(foreign_.text, span, Script::Foreign))
                if (names_.variables().contains(lexeme.text))
                    variables.insert(lexeme.text);
            return updateOf(span);
        });
        process.arrows.push_back({std::move(written),
                                  std::move(origin),
                                  textOf(line.fields[3]),
                                  {std::move(update), std::move(variables)}});
    }

    void readSync(const TCheckerLine& line)
    {
        require(line, std::max<std::size_t>(line.fields.size(), 1));
        Sync sync{.parties = {}, .place = line.kind};
        for (const Span field : line.fields) {
            const std::string_view text = textOf(field);
            const std::size_t sign = text.find('@');
            if (sign == std::string_view::npos)
                throw InputError(field, Message::tr("Expected a process and an event here, such as P@go."));
            if (text.ends_with('?'))
                throw UnsupportedConstruct(field, Message::tr("weak synchronisation"));
            const Span process{field.begin, field.begin + text.find_first_of(" \t@")};
            const Span event{field.begin + text.find_first_not_of(" \t", sign + 1), field.end};
            lookUp(events_, event);
            const std::size_t number = lookUp(numbers_, process);
            if (std::ranges::count(sync.parties, number, &Party::first) > 0)
                throw InputError(field, Message::tr("'%1' is listed twice.").arg(textOf(process)));
            sync.parties.emplace_back(number, textOf(event));
        }
        syncs_.push_back(std::move(sync));
    }

    void add(std::size_t number)
    {
        const Process& process = processes_[number];
        sketch_.beginTemplate(Line(Keyword::Template, process.name).with("count", "1"), {process.place});
        for (const Place& place : process.places)
            sketch_.addNode(place.line, place.name, {}, place.origin);
        for (const Arrow& arrow : process.arrows) {
            if (!joiner_.synchronises({number, arrow.event}))
                sketch_.addLink(Line(arrow.line).with("do", expressionValue(arrow.action.update)), {},
                                arrow.origin);
            else if (arrow.action.uses.empty())
                sketch_.change(arrow.origin.place,
                               Message::tr("This edge is left out, since no other can take part in its 'sync'."));
            for (const auto& [key, group, update] : arrow.action.uses)
                sketch_.addLink(Line(arrow.line).with("do", expressionValue(update)).with(key, group), {},
                                arrow.origin);
        }
    }

    /// TChecker's own benchmarks name their target in a comment: `#labels=cs1:cs2`.
    void addOwnQuery()
    {
        const std::string_view key = "#labels=";
        const std::size_t at = foreign_.text.find(key);
        if (at == std::string_view::npos)
            return;
        const std::string_view rest = foreign_.text.substr(at + key.size());
        std::vector<std::string> wanted = absl::StrSplit(std::string(rest.substr(0, rest.find('\n'))),
                                                         absl::ByAnyChar(":,"), absl::SkipWhitespace());
        for (std::string& label : wanted)
            absl::StripAsciiWhitespace(&label);
        sketch_.addQueries({{"E<> " + absl::StrJoin(wanted, " && "), {}, {at, at}}},
                           [&](const std::string&) { return labels_.reachabilityOf(wanted); });
    }

    ForeignText foreign_;
    ModelSketch& sketch_;
    std::vector<TCheckerLine> lines_;
    TCheckerImportNames names_;
    TCheckerSyncs joiner_;
    std::set<std::string_view> indexed_;
    std::map<std::string_view, std::string> events_; ///< their labels
    std::map<std::string_view, std::size_t> numbers_;
    std::vector<Process> processes_;
    std::vector<Sync> syncs_;
    std::vector<std::pair<std::string, Span>> functions_;
    TCheckerLabels labels_;
};

} // namespace

bool isTChecker(std::string_view text)
{
    std::size_t first = 0;
    while ((first = text.find_first_not_of(" \t\n", first)) != std::string_view::npos && text[first] == '#')
        first = text.find('\n', first);
    if (first == std::string_view::npos || text.substr(first, 6) != "system")
        return false;
    const std::size_t sign = text.find_first_not_of(" \t", first + 6);
    return sign != std::string_view::npos && text[sign] == ':';
}

Import importTChecker(std::string_view text, ModelSketch sketch)
{
    sketch.setSource(text);
    return TCheckerImporter(text, sketch).run();
}

} // namespace slotwise
