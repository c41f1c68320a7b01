#include "engine/interop/common/general_export.h"
#include "engine/interop/uppaal/uppaal_code.h"
#include "engine/interop/uppaal/uppaal_document.h"
#include "engine/model/effects.h"
#include "engine/model/named_parties.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <numeric>

namespace slotwise {
namespace {

/// Unless all that the invariant asks is that clocks which the edge resets stay below constants.
bool mayBreakAnInvariant(const Model& model)
{
    for (const Instantiation& code : model.program->instantiations) {
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id) {
            const Edge& edge = model.edges[id];
            const auto isSafe = [&](const ClockTest& test) {
                return !test.minus && test.bound.isNumber() && holds(0, test.relation, test.bound.value) &&
                       std::ranges::any_of(code.edge(id).update.operands, [&](const Term& part) {
                           return part.op == Term::Op::SetClock && part.operands[0] == test.clock &&
                                  part.operands[1] == Term::number(0);
                       });
            };
            const Condition& invariant = code.invariant(edge.target);
            if (edge.role == Edge::Role::Receive && edge.channel != ChannelKind::Handshake &&
                (edge.source != edge.target || !code.edge(id).update.operands.empty()) &&
                (!invariant.data.isTrue() || !std::ranges::all_of(invariant.clocks, isSafe)))
                return true;
        }
    }
    return false;
}

std::set<std::string> namesOf(const Model& model)
{
    std::set<std::string> names;
    const auto add = [&](const Symbols& symbols) {
        for (const auto& [name, symbol] : symbols)
            names.insert(name);
    };
    add(model.program->symbols);
    for (const Instantiation& code : model.program->instantiations) {
        add(code.symbols);
        names.insert({code.name, model.templates[code.owner].name});
    }
    for (const Location& location : model.locations)
        names.insert(location.name);
    return names;
}

std::vector<Syntax> piecesOf(const std::string& declarations)
{
    std::vector<Syntax> pieces;
    Parser(declarations, {0, declarations.size()}).declarations([&](const Syntax& piece) {
        pieces.push_back(piece);
    });
    return pieces;
}

/// A model file lets the last semicolon be missing.
std::string endOf(const std::string& declarations, const std::vector<Syntax>& pieces)
{
    const bool isOpen = !pieces.empty() && pieces.back().kind != Syntax::Kind::Function &&
                        declarations[pieces.back().span.end - 1] != ';';
    return isOpen ? "\n;\n" : "\n";
}

/// A process is its number, counted from 1 through the whole network. A channel on which an edge asks for its
/// `peer` becomes an array, by sender and for a handshake by receiver.
class GeneralUppaalWriter {
public:
    GeneralUppaalWriter(const ModelFile& file, const Sizes& sizes)
        : file_(file), model_(*file.model), program_(model_.program.value()), population_(model_, sizes),
          code_(file.source.text, namesOf(model_)), processes_(model_.templates.size()),
          notes_(notesOnBroadcasts(model_, false))
    {
        for (ProcessId process = 0; process < population_.size(); ++process)
            processes_[population_.codeOf(process).owner].push_back(process);
        for (const Instantiation& code : program_.instantiations)
            for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id)
                study(code, id);
    }

    Conversion write()
    {
        if (mayBreakAnInvariant(model_))
            notes_.push_back(Message::tr("A receiver of a broadcast may break the invariant of its target. Here "
                                         "that step cannot be taken, and UPPAAL stops with an error."));
        std::ranges::for_each(countedLocations(model_), [&](LocationId location) { counter(location); });
        std::vector<std::pair<std::string, std::string>> queries;
        for (const FileQuery& entry : file_.queries)
            if (const auto formula = entry.query ? queryText(*entry.query) : std::nullopt)
                queries.emplace_back(*formula, entry.query->text);
        const std::string shared = declarationsIn(file_.declarations, true);
        for (TemplateId id = 0; id < model_.templates.size(); ++id)
            if (!processes_[id].empty())
                writeTemplate(id);
        document_.setSystem(asComments(notes_, "//") + preamble() + shared, system());
        for (const auto& [formula, comment] : queries)
            document_.addQuery(formula, comment);
        return {document_.text(), std::move(notes_)};
    }

private:
    using Special = UppaalCode::Special;

    bool isCounted(TemplateId id) const { return population_.codeOf(processes_[id][0]).count != 1; }

    /// Whether it calls a function that speaks of what is known only on the edge.
    bool callsBlindly(const Term& term, EffectFinder& finder) const
    {
        bool blind = false;
        term.forEach([&](const Term& part) {
            if (part.op != Term::Op::Call)
                return;
            const Function& function = program_.functions[part.value];
            const auto shared = program_.symbols.find(function.name);
            const Effects effects = finder.of(function.body);
            blind = blind || effects.usesPeer || effects.counts ||
                    (effects.usesSelf &&
                     ((shared != program_.symbols.end() && shared->second.term.value == part.value) ||
                      callsBlindly(function.body, finder)));
        });
        return blind;
    }

    void study(const Instantiation& code, EdgeId id)
    {
        const Edge& edge = model_.edges[id];
        const EdgeCode& own = code.edge(id);
        EffectFinder finder(program_, &code.own);
        Effects effects = finder.of(own.update);
        if (effects.counts)
            obstacles_.emplace(id, Message::tr("its update counts processes"));
        effects.add(finder.of(own.guard));
        effects.add(finder.of(own.channel));
        if (std::ranges::any_of(std::array{&own.guard.data, &own.update, &own.channel},
                                [&](const Term* term) { return callsBlindly(*term, finder); }))
            obstacles_.emplace(id, Message::tr("it calls a function that speaks of processes"));
        if (effects.usesSelf && !knowsItself(code.owner))
            obstacles_.emplace(id, Message::tr("a process with parameters has no number there"));
        if (!effects.usesPeer || edge.role == Edge::Role::Alone)
            return;
        if (edge.role != Edge::Role::Member && canCarryNumbers(edge.group))
            numbered_.emplace(model_.groups[edge.group], edge.channel);
        else
            obstacles_.emplace(id, Message::tr("its channel cannot tell who is at the other end"));
    }

    bool knowsItself(TemplateId id) const { return processes_[id].size() == 1 || isCounted(id); }

    /// A channel that is shared, no part of a record, and nobody's argument.
    bool canCarryNumbers(GroupId group) const
    {
        const std::string& name = model_.groups[group];
        const auto symbol = program_.symbols.find(name);
        const auto isPlain = [&](const Instantiation& code) {
            return knowsItself(code.owner) && std::ranges::none_of(code.symbols, [&](const auto& own) {
                       return own.second.type.holds(Type::Kind::Channel);
                   });
        };
        return symbol != program_.symbols.end() && !symbol->second.type.holds(Type::Kind::Record) &&
               std::ranges::all_of(program_.instantiations, isPlain);
    }

    const std::string& counter(LocationId location)
    {
        std::string& name = counters_[location];
        return name.empty() ? name = code_.freshName("in_" + toAsciiName(toName(model_.fullName(location)))) : name;
    }

    /// `T.q`, or `q` of `within`, or else of any template.
    std::optional<LocationId> placeIn(const Syntax& syntax, std::optional<TemplateId> within) const
    {
        const bool isMember = syntax.kind == Syntax::Kind::Member;
        std::optional<LocationId> found;
        for (LocationId id = 0; id < model_.locations.size(); ++id) {
            const Location& location = model_.locations[id];
            if (location.name == (isMember ? syntax.parts[1] : syntax).word &&
                (isMember ? model_.templates[location.owner].name == syntax.parts[0].word
                          : !found || location.owner == within))
                found = id;
        }
        return found;
    }

    /// A process that is `at` a location does not count itself.
    std::string othersIn(LocationId location, std::optional<LocationId> at)
    {
        return location == at ? "(" + counter(location) + " - 1)" : counter(location);
    }

    Special counting(std::optional<LocationId> at)
    {
        return [this, at](const Syntax& syntax) -> std::optional<std::string> {
            if (syntax.kind != Syntax::Kind::Call || syntax.parts.size() != 2 ||
                !isKeyword(syntax.parts[0].word, "count"))
                return std::nullopt;
            const auto place =
                placeIn(syntax.parts[1], at ? std::optional(model_.locations[*at].owner) : std::nullopt);
            return place ? std::optional(othersIn(*place, at)) : std::nullopt;
        };
    }

    std::string conditionText(const std::string& text, LocationId at)
    {
        return text.empty() ? text
                            : code_.translate(text, Parser(text, {0, text.size()}).condition(), counting(at));
    }

    std::string declarationText(const std::string& text, bool shared)
    {
        const std::vector<Syntax> pieces = piecesOf(text);
        std::set<std::size_t> channels;
        for (const Syntax& piece : pieces)
            for (const Syntax& part : piece.parts)
                if (shared && part.kind == Syntax::Kind::Declarator &&
                    numbered_.contains(std::string(part.parts[0].word)))
                    channels.insert(part.span.begin);
        const std::string result = code_.translate(text, pieces, [&](const Syntax& syntax) {
            if (syntax.kind != Syntax::Kind::Name || !channels.contains(syntax.span.begin))
                return counting({})(syntax);
            const std::string index = "[" + code_.name("process") + "]";
            const bool isHandshake = numbered_.at(std::string(syntax.word)) == ChannelKind::Handshake;
            return std::optional(code_.name(syntax.word) + index + (isHandshake ? index : ""));
        });
        return result + endOf(text, pieces);
    }

    std::string declarationsIn(const std::vector<StatementId>& statements, bool shared)
    {
        std::string text;
        for (const Keyword keyword : {Keyword::Const, Keyword::Clocks, Keyword::Declare}) {
            for (const StatementId id : statements) {
                const Statement& statement = file_.source.statements[id];
                const std::string head = file_.source.textOf(statement.head);
                if (statement.keyword != keyword || head.empty())
                    continue;
                if (keyword == Keyword::Const && shared) { // these may stand in any order
                    const std::string name(lexemesOf(head, {0, head.size()})[0].text);
                    text += "const int " + code_.name(name) + " = " +
                            std::to_string(program_.symbols.at(name).term.value) + ";\n";
                } else {
                    text += declarationText(keyword == Keyword::Declare ? head
                                            : keyword == Keyword::Const ? "const int " + head + ";"
                                                                        : "clock " + head + ";",
                                            shared);
                }
            }
        }
        return text;
    }

    std::string preamble()
    {
        const std::string type = code_.name("process");
        const std::string size = std::to_string(population_.size());
        std::string text = "typedef int[0," + size + "] " + type + ";\n";
        for (const char* word : {"none", "self", "peer"})
            if (!program_.symbols.contains(word))
                text += "const " + type + " " + word + " = 0;\n";
        const std::vector<LocationId> start = population_.start();
        for (const auto& [location, name] : counters_)
            absl::StrAppend(&text, "int[0,", size, "] ", name, " = ", std::ranges::count(start, location), ";\n");
        for (const auto& [event, name] : flags_)
            text += "bool " + name + ";\n";
        for (const auto& [rule, name] : rules_)
            text += "chan " + name + ";\n";
        return text + (program_.symbols.contains("time") ? "" : "clock time;\n");
    }

    void writeTemplate(TemplateId id)
    {
        const Block& block = file_.templates[id];
        const Instantiation& code = population_.codeOf(processes_[id][0]);
        const std::string written = file_.source.attributeText(block.opening, "parameters");
        const std::string self = "const " + code_.name("process") + " self";
        std::vector<StatementId> statements(block.last - block.opening);
        std::iota(statements.begin(), statements.end(), block.opening);
        document_.addTemplate(
            code_.name(model_.templates[id].name),
            isCounted(id)     ? self
            : written.empty() ? written
                              : code_.translate(written, Parser(written, {0, written.size()}).parameters()),
            (isCounted(id) || !knowsItself(id) ? ""
                                               : self + " = " + std::to_string(processes_[id][0] + 1) + ";\n") +
                declarationsIn(statements, false));
        for (LocationId at = code.firstLocation; at < code.firstLocation + code.invariants.size(); ++at) {
            const Location& location = model_.locations[at];
            pugi::xml_node element = document_.addLocation(
                code_.name(location.name),
                conditionText(file_.source.attributeText(file_.locations[at].statement, "invariant"), at),
                positionOf(file_.locations, at, model_.locations.size()));
            if (location.urgency != Location::Urgency::None)
                element.append_child(location.urgency == Location::Urgency::Urgent ? "urgent" : "committed");
        }
        document_.setInitial(code.start - code.firstLocation);
        for (EdgeId edge = code.firstEdge; code.hasEdge(edge); ++edge) {
            try {
                writeEdge(edge, code.firstLocation);
            } catch (const Inexpressible& obstacle) {
                notes_.push_back(edgeLeftOut(model_, edge, obstacle.message()));
            }
        }
    }

    /// Those of a label that commas part.
    static std::vector<Syntax> partsOf(const std::string& text)
    {
        if (text.empty())
            return {};
        Syntax whole = Parser(text, {0, text.size()}).expression();
        return whole.is(Syntax::Kind::Chain, ",") ? std::move(whole.parts) : std::vector{std::move(whole)};
    }

    std::string needsText(const Syntax& syntax, LocationId at)
    {
        if (syntax.kind != Syntax::Kind::Chain)
            return othersIn(placeIn(syntax, model_.locations[at].owner).value(), at);
        return absl::StrJoin(syntax.parts, " + ",
                             [&](std::string* out, const Syntax& part) { *out += needsText(part, at); });
    }

    /// A rule of two edges is a handshake.
    std::string ruleText(EdgeId id)
    {
        const Edge& edge = model_.edges[id];
        const auto isFellow = [&](const Edge& other) {
            return other.role == edge.role && other.group == edge.group;
        };
        const auto members = std::ranges::count_if(model_.edges, isFellow);
        if (members > 2)
            throw Inexpressible(Message::tr("its rule has more than two edges"));
        if (members == 1)
            return {};
        std::string& name = rules_[edge.group];
        name = name.empty() ? code_.freshName(toAsciiName(model_.groups[edge.group])) : name;
        return name + (&*std::ranges::find_if(model_.edges, isFellow) == &edge ? "!" : "?");
    }

    void addChannel(EdgeId id, UppaalLabels& labels)
    {
        const Edge& edge = model_.edges[id];
        const bool sends = edge.role == Edge::Role::Send;
        const std::string text = file_.source.attributeText(file_.edges[id].statement, sends ? "send" : "receive");
        const std::string& name = model_.groups[edge.group];
        std::string numbers;
        if (numbered_.contains(name)) {
            const bool isHandshake = edge.channel == ChannelKind::Handshake;
            numbers = std::string(sends ? "[self]" : "[peer]") + (!isHandshake ? "" : sends ? "[peer]" : "[self]");
            if (isHandshake || !sends)
                labels.select.push_back("peer : " + code_.name("process"));
        }
        labels.synchronisation = code_.translate(text, partsOf(text)[0], [&](const Syntax& syntax) {
            return syntax.is(Syntax::Kind::Name, name) ? std::optional(code_.name(name) + numbers)
                                                       : counting(edge.source)(syntax);
        }) + (sends ? "!" : "?");
    }

    void addUpdates(EdgeId id, UppaalLabels& labels)
    {
        const Edge& edge = model_.edges[id];
        for (const std::string_view key : {"do", "reset"}) {
            const std::string text = file_.source.attributeText(file_.edges[id].statement, key);
            for (const Syntax& part : partsOf(text))
                labels.assignment.push_back(code_.translate(text, part, {}) +
                                            (key == "do" || part.kind == Syntax::Kind::Assignment ? "" : " = 0"));
        }
        for (const auto& [location, change] : {std::pair(edge.source, "--"), {edge.target, "++"}})
            if (counters_.contains(location) && edge.source != edge.target)
                labels.assignment.push_back(counters_.at(location) + change);
        for (const auto& [event, flag] : flags_)
            if (event.first == edge.label)
                labels.assignment.push_back(
                    flag + " = " +
                    (event.second == 0 ? "true" : flag + " || self == " + std::to_string(event.second)));
    }

    void writeEdge(EdgeId id, LocationId first)
    {
        if (obstacles_.contains(id))
            throw Inexpressible(obstacles_.at(id));
        const Edge& edge = model_.edges[id];
        const auto written = [&](std::string_view key) {
            return file_.source.attributeText(file_.edges[id].statement, key);
        };
        UppaalLabels labels{.comments = edge.label};
        if (const std::string select = written("select"); !select.empty())
            labels.select.push_back(code_.translate(select, Parser(select, {0, select.size()}).binders()));
        if (edge.role == Edge::Role::Member)
            labels.synchronisation = ruleText(id);
        else if (edge.role != Edge::Role::Alone)
            addChannel(id, labels);
        const std::string guard = conditionText(written("guard"), edge.source);
        const std::string needs = written("needs");
        if (!guard.empty())
            labels.guard.push_back(needs.empty() ? guard : "(" + guard + ")");
        if (!needs.empty())
            labels.guard.push_back(needsText(partsOf(needs)[0], edge.source) + " >= 1");
        if (edge.role == Edge::Role::Receive &&
            edge.channel == ChannelKind::Lossy) { // there, whoever can receive must
            labels.comments = "lost";
            document_.addTransition(edge.source - first, edge.source - first, labels);
            labels.comments = edge.label;
        }
        addUpdates(id, labels);
        document_.addTransition(edge.source - first, edge.target - first, labels, file_.edges[id].bends);
    }

    /// A template with a count stands for its processes.
    std::string system()
    {
        std::string instances;
        std::map<std::string, std::string, std::less<>> lists;
        std::string all;
        for (TemplateId id = 0; id < model_.templates.size(); ++id) {
            const std::string& name = model_.templates[id].name;
            std::vector<std::string> names;
            for (const ProcessId process : processes_[id]) {
                names.push_back(code_.name(isCounted(id) ? population_.nameOf(process) : name));
                if (isCounted(id))
                    instances +=
                        names.back() + " = " + code_.name(name) + "(" + std::to_string(process + 1) + ");\n";
            }
            if (!names.empty() && isCounted(id))
                lists[name] = absl::StrJoin(names, ", ");
            all += (all.empty() || names.empty() ? "" : ", ") + absl::StrJoin(names, ", ");
        }
        std::string listed;
        for (const StatementId id : file_.declarations) {
            if (file_.source.statements[id].keyword != Keyword::System)
                continue;
            const std::string text = file_.source.textOf(file_.source.statements[id].head);
            const std::vector<Syntax> pieces = piecesOf(text);
            listed += code_.translate(text, pieces, [&](const Syntax& syntax) {
                const auto list = syntax.kind == Syntax::Kind::Name ? lists.find(syntax.word) : lists.end();
                return list == lists.end() ? std::nullopt : std::optional(list->second);
            });
            listed += endOf(text, pieces);
        }
        return instances + (listed.empty() ? "system " + all + ";\n" : listed);
    }

    std::optional<ProcessId> processIn(std::string_view text, const Syntax& syntax) const
    {
        std::string name(syntax.span.in(text));
        std::erase(name, ' ');
        const std::optional<InstanceId> instance = model_.instanceNamed(name);
        return instance ? population_.processOf(*instance) : std::nullopt;
    }

    std::string flagText(std::string_view text, const Syntax& event)
    {
        const bool isMember = event.kind == Syntax::Kind::Member;
        const std::optional<ProcessId> by = isMember ? processIn(text, event.parts[0]) : std::nullopt;
        if (isMember && (!by || !knowsItself(population_.codeOf(*by).owner)))
            throw Inexpressible(Message::tr("a process with parameters has no number there"));
        const std::string label((isMember ? event.parts[1] : event).word);
        std::string& flag = flags_[{label, by ? *by + 1 : 0}];
        return flag.empty() ? flag = code_.freshName("fired_" + toAsciiName(label)) : flag;
    }

    /// `bound` has the names of the quantifiers around it.
    std::optional<std::string> queryPiece(std::string_view text, const Syntax& syntax,
                                          std::set<std::string_view>& bound)
    {
        const Special again = [&](const Syntax& part) { return queryPiece(text, part, bound); };
        using enum Syntax::Kind;
        if (syntax.kind == Binder)
            bound.insert(syntax.parts[0].word);
        if (syntax.kind == Call && syntax.parts.size() == 2 && isKeyword(syntax.parts[0].word, "fired"))
            return flagText(text, syntax.parts[1]);
        if (syntax.kind == Member) {
            const Syntax& head = syntax.parts[0];
            const bool isProcess = head.kind == Call || processIn(text, head);
            if (const auto place = isProcess || head.kind != Name ? std::nullopt : placeIn(syntax, {}))
                return "(" + counter(*place) + " > 0)";
            return code_.translate(text, head, isProcess ? Special() : again) + "." +
                   code_.name(syntax.parts[1].word);
        }
        if (syntax.kind == Name && (bound.contains(syntax.word) || program_.symbols.contains(syntax.word)))
            return std::nullopt;
        if (const auto process =
                syntax.kind == Name || syntax.kind == Call ? processIn(text, syntax) : std::nullopt)
            return std::to_string(*process + 1);
        if (const auto place = syntax.kind == Name ? placeIn(syntax, {}) : std::nullopt)
            return "(" + counter(*place) + " > 0)";
        return counting({})(syntax);
    }

    std::optional<std::string> queryText(const Query& query)
    {
        if (!query.isReachability()) {
            notes_.push_back(
                Message::tr("The query %1 is left out, since only E<> and A[] without deadlock are exported.")
                    .arg(query.text));
            return std::nullopt;
        }
        const NamedParties parties(model_, query.formula);
        try {
            if (!parties.observers.empty())
                throw Inexpressible(Message::tr("it has an observer"));
            if (!std::ranges::all_of(parties.processes,
                                     [&](InstanceId named) { return population_.processOf(named).has_value(); }))
                throw Inexpressible(Message::tr("it names more processes"));
            const bool possibly = query.quantifier == Query::Quantifier::Possibly;
            const std::string text = query.text.substr(query.text.find(possibly ? '>' : ']') + 1);
            std::set<std::string_view> bound;
            return (possibly ? "E<> " : "A[] ") +
                   code_.translate(text, Parser(text, {0, text.size()}).condition(),
                                   [&](const Syntax& syntax) { return queryPiece(text, syntax, bound); });
        } catch (const Inexpressible& obstacle) {
            notes_.push_back(
                Message::tr("The query %1 is left out, since %2.").arg(query.text).arg(obstacle.message()));
            return std::nullopt;
        }
    }

    const ModelFile& file_;
    const Model& model_;
    const Program& program_;
    Population population_;
    UppaalCode code_;
    UppaalDocument document_;
    std::vector<std::vector<ProcessId>> processes_; ///< by template
    std::vector<Message> notes_;
    std::map<EdgeId, Message> obstacles_;
    std::map<std::string, ChannelKind> numbered_;
    std::map<LocationId, std::string> counters_;
    std::map<std::pair<std::string, ProcessId>, std::string>
        flags_; ///< by label, and by whose number; 0 for anyone
    std::map<GroupId, std::string> rules_;
};

} // namespace

Conversion generalToUppaal(const ModelFile& file, const Sizes& sizes)
{
    return GeneralUppaalWriter(file, sizes).write();
}

} // namespace slotwise
