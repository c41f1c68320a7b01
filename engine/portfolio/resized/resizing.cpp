#include "engine/portfolio/resized/resizing.h"

#include "engine/model/effects.h"
#include "engine/portfolio/resized/file_as_written.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/rewrite.h"
#include "engine/transform/scalar_sets/id_channels.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

#include <ranges>

namespace slotwise {
namespace {

bool reads(const std::string& query, const Model& model)
{
    try {
        readQuery(query, model);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

/// One try, with some of the families. Throws TellsApart.
class Resizer {
public:
    Resizer(std::shared_ptr<const ModelCode> code, std::vector<Family> families)
        : code_(std::move(code)), source_(code_->file().source), families_(std::move(families)),
          flow_(*code_, families_), channels_(*code_, flow_), rewriter_(*code_, families_, flow_), rewrite_(source_)
    {}

    /// All but its `translate`. Throws NotResizable too.
    Resizing run(std::optional<std::size_t> asked)
    {
        Resizing result;
        std::vector<Message>& changes = result.changes;
        std::set<StatementId> edges;
        for (const ModelCode::Piece& piece : code_->pieces()) {
            if (piece.edge && edges.insert(piece.statement).second)
                rewriteEdge(piece.statement);
            else if (!piece.edge && (piece.key != "parameters" || !rewriter_.isOfFamily(piece)))
                set(piece, rewriter_.piece(piece));
        }
        for (const Family& family : families_) {
            openTemplate(family);
            changes.push_back(
                (family.idKey.empty()
                     ? Message::tr("'%1' has any number of processes, not %2.")
                     : Message::tr(
                           "'%1' has any number of processes, not %2. What held an id now holds a process."))
                    .arg(nameOf(family))
                    .arg(family.members.size()));
            if (hearsAndWrites(family))
                changes.push_back(Message::tr("The processes of '%1' that hear a broadcast now change the shared "
                                              "data in any order, not in that of their ids.")
                                      .arg(nameOf(family)));
        }
        changes.insert(changes.end(), rewriter_.changes().begin(), rewriter_.changes().end());
        const ModelFile& file = code_->file();
        for (TemplateId id = 0; id < file.templates.size(); ++id) {
            if (code_->model().templates[id].count != 0)
                continue;
            rewrite_.replace({source_.statements[file.templates[id].opening].span.begin,
                              source_.statements[file.templates[id].last].span.end},
                             "");
            changes.push_back(Message::tr("The template '%1' is left out. The system has no process of it.")
                                  .arg(code_->model().templates[id].name));
        }
        resized_ = usable(rewrite_.result()).model;
        result.original = original_ = std::make_shared<FileAsWritten>(file, resized_, sizeSettings(), asked);
        rewriteQueries(result);
        result.text = rewrite_.result();
        return result;
    }

    std::string translate(const std::string& query)
    {
        std::string translated = rewriter_.query(query);
        try {
            original_->compareQueries(query, readQuery(translated, *resized_));
        } catch (InputError& error) {
            if (translated != query) // its place is in a text that the user has not seen
                error.moveTo({});
            throw;
        }
        return translated;
    }

private:
    const std::string& nameOf(const Family& family) const { return code_->model().templates[family.owner].name; }

    bool hearsAndWrites(const Family& family) const
    {
        const Instantiation& code = *family.members[0];
        EffectFinder finder(code_->program(), &code.own);
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id)
            if (const Edge& edge = code_->model().edges[id]; edge.role == Edge::Role::Receive &&
                                                             edge.channel != ChannelKind::Handshake &&
                                                             !finder.of(code.edge(id).update).shared.writes.empty())
                return true;
        return false;
    }

    void set(const ModelCode::Piece& piece, const std::string& text)
    {
        if (text == piece.value.span.in(source_.text))
            return;
        if (piece.key.empty())
            rewrite_.replace(piece.value.span, text);
        else
            rewrite_.setAttribute(piece.statement, piece.key,
                                  piece.value.quoted && !text.empty() ? '"' + text + '"' : text);
    }

    void rewriteEdge(StatementId statement)
    {
        IdChannels::Use use;
        for (const std::string_view key : {"send", "receive"}) {
            if (const ModelCode::Piece* piece = code_->pieceOf(statement, key)) {
                use = channels_.useIn(*piece, rewriter_);
                set(*piece, use.channel);
            }
        }
        if (const ModelCode::Piece* select = code_->pieceOf(statement, "select")) {
            ModelCode::Piece rest = *select;
            std::vector<std::string> binders;
            for (const Syntax& binder : select->parts) {
                rest.parts = {binder};
                rest.value.span = binder.span;
                if (!use.peers.contains(code_->keyOf(binder.parts[0])))
                    binders.push_back(rewriter_.piece(rest));
            }
            set(*select, absl::StrJoin(binders, ", "));
        }
        const std::string tests = absl::StrJoin(use.tests, " && ");
        if (const ModelCode::Piece* guard = code_->pieceOf(statement, "guard")) {
            const std::string own = rewriter_.piece(*guard, use.peers);
            set(*guard, tests.empty() ? own : tests + " && (" + own + ")");
        } else if (!tests.empty()) {
            rewrite_.setAttribute(statement, "guard", tests);
        }
        for (const std::string_view key : {"do", "reset"})
            if (const ModelCode::Piece* piece = code_->pieceOf(statement, key))
                set(*piece, rewriter_.piece(*piece, use.peers));
    }

    /// What all of its processes were given is now declared in it, before all else.
    void openTemplate(const Family& family)
    {
        const StatementId opening = code_->file().templates[family.owner].opening;
        std::string declarations;
        if (const ModelCode::Piece* parameters = code_->pieceOf(opening, "parameters")) {
            for (std::size_t i = 0; i < family.arguments.size(); ++i) {
                const Syntax& parameter = parameters->parts[i];
                if (!family.arguments[i] || parameter.parts[1].marks.isReference)
                    continue;
                ModelCode::Piece one = *parameters;
                one.parts = {parameter};
                one.value.span = parameter.span;
                const Family* held = flow_.familyOf(code_->keyOf(parameter.parts[1].parts[0]));
                const ModelCode::Piece outside;
                declarations += rewriter_.piece(one) + " = " +
                                (held ? rewriter_.id(*family.arguments[i], *held, outside, {})
                                      : rewriter_.number(*family.arguments[i], outside, {})) +
                                "; ";
            }
        }
        declarations += rewriter_.moved().contains(family.owner) ? rewriter_.moved().at(family.owner) : "";
        rewrite_.setAttribute(opening, "parameters", "");
        rewrite_.setAttribute(opening, "count", "any");
        const std::size_t next = source_.statements[opening + 1].span.begin;
        if (!declarations.empty())
            rewrite_.replace({next, next}, "declare { " + declarations + "}\n  ");
    }

    /// The last guard: whatever has been overlooked leaves an integer beside a process.
    ModelFile usable(std::string text) const
    {
        ModelFile file = readModelFile(std::move(text));
        for (const Problem& problem : file.problems)
            if (problem.severity == Severity::Error)
                throw TellsApart(
                    families_.back(),
                    source_.statements[code_->file().templates[families_.back().owner].opening].head.span,
                    problem.message);
        return file;
    }

    std::vector<SizeSetting> sizeSettings() const
    {
        std::vector<SizeSetting> settings;
        for (const Family& family : families_) {
            SizeSetting& setting = settings.emplace_back(sizeSettingOf(family, *code_));
            setting.hasGrowingRange = rewriter_.hasWidenedARange();
            if (const auto spare = flow_.nobodyOf(family);
                spare && rewriter_.hasSpareApartFrom(setting.constant, family)) {
                const std::int64_t size = std::int64_t{*spare} - std::ranges::min(family.ids) + 1;
                if (size > 0 && std::cmp_less_equal(size, maxProcesses))
                    setting.sizeWithoutSpare = static_cast<std::uint32_t>(size);
            }
        }
        return settings;
    }

    /// One that has a fault of its own keeps it.
    void rewriteQueries(Resizing& result)
    {
        for (const FileQuery& entry : code_->file().queries) {
            const std::string text = source_.textOf(source_.statements[entry.statement].head);
            if (!entry.query && !reads(text, *resized_)) {
                result.queries.emplace_back();
                continue;
            }
            try {
                readQuery(text, code_->model()); // its fault must not vanish with the new names
                const std::string translated = translate(text);
                rewrite_.setHead(entry.statement, queryValue(translated));
                Query divergent = readQuery(translated, *resized_);
                divergent.makeDivergent();
                result.queries.push_back({{translated, divergent.text}, text});
            } catch (const InputError& error) {
                rewrite_.remove(entry.statement);
                result.changes.push_back(
                    Message::tr("The query '%1' is left out. %2").arg(text).arg(error.message()));
                ++result.queriesLeftOut;
                result.faultyQueriesLeftOut += entry.query ? 0 : 1;
            }
        }
    }

    std::shared_ptr<const ModelCode> code_;
    const Source& source_;
    std::vector<Family> families_;
    IdFlow flow_;
    IdChannels channels_;
    IdRewriter rewriter_;
    Rewrite rewrite_;
    std::shared_ptr<const Model> resized_;
    std::shared_ptr<const FileAsWritten> original_;
};

} // namespace

std::set<std::string> Resizing::writtenFormsOf(const std::string& query) const
{
    std::set<std::string> forms;
    for (const Reworded& each : queries)
        if (std::ranges::count(each.texts, query) > 0)
            forms.insert(each.written);
    return forms;
}

// A family that must keep its size may hold others back, so each failure starts a new try without it.
Resizing resized(const std::string& text, std::optional<std::size_t> asked)
{
    const auto code = std::make_shared<ModelCode>(text);
    std::vector<Family> families = familiesOf(*code);
    std::vector<NotResizable> refusals;
    const auto giveUp = [&](TemplateId owner, const InputError& why) {
        const auto family = std::ranges::find(families, owner, &Family::owner);
        refusals.emplace_back(why.span(),
                              Message::tr("The processes of '%1' are not interchangeable. %2")
                                  .arg(code->model().templates[owner].name)
                                  .arg(why.message()),
                              sizeSettingOf(*family, *code).constant);
        families.erase(family);
    };
    for (const Family& family : std::vector(families))
        if (family.obstacle)
            giveUp(family.owner, *family.obstacle);
    while (!families.empty()) {
        try {
            const auto resizer = std::make_shared<Resizer>(code, families);
            Resizing result = resizer->run(asked);
            for (const NotResizable& refusal : refusals)
                result.changes.push_back(Message::tr("%1 They keep their number.").arg(refusal.message()));
            result.text += Departures(Departure::Resizing, result.changes).toText();
            result.translate = [resizer](const std::string& query) { return resizer->translate(query); };
            return result;
        } catch (const TellsApart& why) {
            giveUp(why.owner, why);
        }
    }
    if (refusals.empty())
        throw NotResizable({}, Message::tr("No template has several processes that could be more or fewer."), "");
    throw NotResizable(
        *std::ranges::min_element(refusals, {}, [](const NotResizable& each) { return each.span().begin; }));
}

} // namespace slotwise
