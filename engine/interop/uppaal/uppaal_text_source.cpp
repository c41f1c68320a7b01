// A general network's data are written in UPPAAL's language, so its text goes there piece by piece, respelt by
// UppaalCode. The typed model would not do: it has no comments, names of constants or parameters left.
#include "engine/interop/uppaal/uppaal_conditions.h"
#include "engine/interop/uppaal/uppaal_source.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <numeric>

namespace slotwise {
namespace {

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

/// Those of a label that commas part.
std::vector<Syntax> itemsIn(const std::string& label)
{
    if (label.empty())
        return {};
    Syntax whole = Parser(label, {0, label.size()}).expression();
    return whole.is(Syntax::Kind::Chain, ",") ? std::move(whole.parts) : std::vector{std::move(whole)};
}

class TextSource : public UppaalSource {
public:
    TextSource(const ModelFile& file, UppaalNetwork& network, const UppaalObstacles& obstacles)
        : file_(file), model_(network.model()), network_(network), code_(network.code()),
          numbered_(obstacles.numbered)
    {}

    std::string sharedDeclarations() override
    {
        std::string text;
        for (const char* word : {"none", "self", "peer"})
            if (!model_.program.symbols.contains(word))
                absl::StrAppend(&text, "const ", network_.processType(), " ", word, " = 0;\n");
        return text + declarationsIn(file_.declarations, true);
    }

    std::string parametersOf(TemplateId id) override
    {
        const std::string text = file_.source.attributeText(file_.templates[id].opening, "parameters");
        return text.empty() ? text : code_.translate(text, Parser(text, {0, text.size()}).parameters());
    }

    std::string declarationsOf(TemplateId id) override
    {
        const Block& block = file_.templates[id];
        std::vector<StatementId> statements(block.last - block.opening);
        std::iota(statements.begin(), statements.end(), block.opening);
        return declarationsIn(statements, false);
    }

    std::string invariantOf(LocationId id) override
    {
        return conditionText(file_.source.attributeText(file_.locations[id].statement, "invariant"), id);
    }

    UppaalLabels labelsOf(EdgeId id) override
    {
        const Edge& edge = model_.edges[id];
        UppaalLabels labels;
        if (const std::string select = written(id, "select"); !select.empty())
            labels.select.push_back(code_.translate(select, Parser(select, {0, select.size()}).binders()));
        if (edge.role == Edge::Role::Send || edge.role == Edge::Role::Receive)
            addChannel(id, labels);
        if (const std::string guard = conditionText(written(id, "guard"), edge.source); !guard.empty()) {
            const bool getsMoreConjuncts = !written(id, "needs").empty() || edge.role == Edge::Role::Member;
            labels.guard.push_back(getsMoreConjuncts ? "(" + guard + ")" : guard);
        }
        if (const std::string needs = written(id, "needs"); !needs.empty())
            labels.guard.push_back(partnersIn(itemsIn(needs)[0], edge.source) + " >= 1");
        for (const std::string_view key : {"do", "reset"}) {
            const std::string text = written(id, key);
            for (const Syntax& item : itemsIn(text)) {
                const bool isBareClock = key == "reset" && item.kind != Syntax::Kind::Assignment;
                labels.assignment.push_back(code_.translate(text, item, {}) + (isBareClock ? " = 0" : ""));
            }
        }
        return labels;
    }

    std::optional<std::string> entryGuardOf(EdgeId) override { return std::nullopt; }

    std::string system() override
    {
        std::vector<std::string> blocks;
        std::set<std::string> listed;
        for (const StatementId id : file_.declarations)
            if (const Statement& statement = file_.source.statements[id]; statement.keyword == Keyword::System)
                blocks.push_back(file_.source.textOf(statement.head));
        for (const std::string& block : blocks)
            for (const Syntax& piece : piecesOf(block))
                if (piece.kind == Syntax::Kind::System)
                    for (const Syntax& name : piece.parts)
                        listed.emplace(name.word);
        std::vector<std::string> rest = network_.unlisted(listed);
        std::string text;
        for (const std::string& block : blocks)
            text += systemBlock(block, rest);
        return listed.empty() ? text + "system " + absl::StrJoin(rest, ", ") + ";\n" : text;
    }

    std::string formulaOf(const Query& query) override
    {
        const char endOfQuantifier = query.quantifier == Query::Quantifier::Possibly ? '>' : ']';
        return translatedFormula(network_, query.text.substr(query.text.find(endOfQuantifier) + 1));
    }

private:
    std::string written(EdgeId id, std::string_view key) const
    {
        return file_.source.attributeText(file_.edges[id].statement, key);
    }

    std::string conditionText(const std::string& text, LocationId at)
    {
        if (text.empty())
            return text;
        return code_.translate(text, Parser(text, {0, text.size()}).condition(), counting(network_, at));
    }

    std::string declarationText(const std::string& text, bool shared)
    {
        const std::vector<Syntax> pieces = piecesOf(text);
        std::set<std::size_t> channels;
        for (const Syntax& piece : pieces)
            for (const Syntax& part : piece.parts)
                if (shared && part.kind == Syntax::Kind::Declarator &&
                    numbered_.contains(std::string(part.name().word)))
                    channels.insert(part.span.begin);
        const std::string result = code_.translate(text, pieces, [&](const Syntax& syntax) {
            if (syntax.kind != Syntax::Kind::Name || !channels.contains(syntax.span.begin))
                return counting(network_, {})(syntax);
            const std::string index = "[" + network_.processType() + "]";
            const bool isHandshake = numbered_.at(std::string(syntax.word)) == ChannelKind::Handshake;
            return std::optional(code_.name(syntax.word) + index + (isHandshake ? index : ""));
        });
        return result + endOf(text, pieces);
    }

    std::string declarationOf(Keyword keyword, const std::string& head, bool shared)
    {
        if (keyword == Keyword::Declare)
            return declarationText(head, shared);
        if (keyword == Keyword::Clocks)
            return declarationText("clock " + head + ";", shared);
        if (!shared)
            return declarationText("const int " + head + ";", shared);
        const std::string name(lexemesOf(head, {0, head.size()})[0].text); // these may stand in any order
        return absl::StrCat("const int ", code_.name(name), " = ", model_.program.symbols.at(name).term.value,
                            ";\n");
    }

    std::string declarationsIn(const std::vector<StatementId>& statements, bool shared)
    {
        std::string text;
        for (const Keyword keyword : {Keyword::Const, Keyword::Clocks, Keyword::Declare})
            for (const StatementId id : statements)
                if (const Statement& statement = file_.source.statements[id];
                    statement.keyword == keyword && !statement.head.span.empty())
                    text += declarationOf(keyword, file_.source.textOf(statement.head), shared);
        return text;
    }

    /// The sum of the other processes in the alternatives of a `needs`.
    std::string partnersIn(const Syntax& needs, LocationId at)
    {
        if (needs.kind != Syntax::Kind::Chain)
            return othersIn(network_, needs, at).value();
        return absl::StrJoin(needs.parts, " + ",
                             [&](std::string* out, const Syntax& part) { *out += partnersIn(part, at); });
    }

    void addChannel(EdgeId id, UppaalLabels& labels)
    {
        const Edge& edge = model_.edges[id];
        const bool sends = edge.role == Edge::Role::Send;
        const std::string& name = model_.groups[edge.group];
        std::string numbers;
        if (numbered_.contains(name)) {
            const std::string self = "[" + network_.selfIn(network_.ownerOf(id)) + "]";
            const std::string sender = sends ? self : "[peer]";
            const std::string receiver = sends ? "[peer]" : self;
            const bool isHandshake = edge.channel == ChannelKind::Handshake;
            numbers = isHandshake ? sender + receiver : sender;
            if (isHandshake || !sends)
                labels.select.push_back("peer : " + network_.processType());
        }
        const std::string text = written(id, sends ? "send" : "receive");
        labels.synchronisation = code_.translate(text, itemsIn(text)[0], [&](const Syntax& syntax) {
            return syntax.is(Syntax::Kind::Name, name) ? std::optional(code_.name(name) + numbers)
                                                       : counting(network_, edge.source)(syntax);
        });
    }

    /// A template with a count stands for its processes. The block's `system` line, if it has one, takes `rest`.
    std::string systemBlock(const std::string& text, std::vector<std::string>& rest)
    {
        const std::vector<Syntax> pieces = piecesOf(text);
        std::map<const Syntax*, std::string> listings;
        for (const Syntax& piece : pieces) {
            if (piece.kind != Syntax::Kind::System)
                continue;
            for (const Syntax& name : piece.parts) {
                const auto found = std::ranges::find(model_.templates, name.word, &Template::name);
                listings[&name] = found == model_.templates.end()
                                      ? code_.name(name.word)
                                      : network_.listing(static_cast<TemplateId>(found - model_.templates.begin()));
            }
            for (const std::string& name : std::exchange(rest, {}))
                listings[&piece.parts.back()] += ", " + name;
        }
        const std::string result = code_.translate(text, pieces, [&](const Syntax& syntax) {
            return listings.contains(&syntax) ? std::optional(listings.at(&syntax)) : std::nullopt;
        });
        return result + endOf(text, pieces);
    }

    const ModelFile& file_;
    const Model& model_;
    UppaalNetwork& network_;
    UppaalCode& code_;
    const std::map<std::string, ChannelKind>& numbered_;
};

} // namespace

std::unique_ptr<UppaalSource> sourceInText(const ModelFile& file, UppaalNetwork& network,
                                           const UppaalObstacles& obstacles)
{
    return std::make_unique<TextSource>(file, network, obstacles);
}

} // namespace slotwise
