#include "engine/transform/scalar_sets/model_code.h"

#include "engine/syntax/language/type_checker.h"

#include <ranges>

namespace slotwise {
namespace {

/// Works in the scope of a template's first process. Nothing on a fault.
template <typename Result>
std::optional<Result> checked(const Program& program, std::optional<TemplateId> owner,
                              const std::function<Result(TypeChecker&)>& work)
{
    TypeChecker checker(program, {.resolve = [](const Syntax&) { return std::nullopt; }});
    Instantiation own;
    if (const auto code = std::ranges::find(program.instantiations, owner, &Instantiation::owner);
        code != program.instantiations.end())
        own = {.name = {}, .own = code->own, .symbols = code->symbols};
    const TypeChecker::Scoped scope(checker, own, "");
    try {
        return work(checker);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

std::set<std::string> ModelCode::dependantsOf(std::set<std::string> keys) const
{
    for (std::size_t known = 0; std::exchange(known, keys.size()) < keys.size();)
        for (const auto& [key, named] : definitions_)
            if (std::ranges::any_of(named, [&](const std::string& each) { return keys.contains(each); }))
                keys.insert(key);
    return keys;
}

void forEachPart(const Syntax& syntax, const std::function<void(const Syntax&)>& visit)
{
    visit(syntax);
    for (const Syntax& part : syntax.parts)
        forEachPart(part, visit);
}

const Syntax& baseOf(const Syntax& place)
{
    return place.kind == Syntax::Kind::Index ? baseOf(place.parts[0]) : place;
}

ModelCode::ModelCode(const std::string& text) : file_(readModelFile(text, &mentions_))
{
    for (const Mention& mention : mentions_)
        if (mention.kind == SymbolKind::Data)
            keys_[mention.span.begin] = mention.key;
    for (const StatementId id : file_.declarations)
        add(id, "", {});
    for (TemplateId id = 0; id < model().templates.size(); ++id) {
        add(file_.templates[id].opening, "parameters", id);
        for (const StatementId statement : file_.templates[id].code)
            add(statement, "", id);
    }
    for (LocationId id = 0; id < model().locations.size(); ++id)
        add(file_.locations[id].statement, "invariant", model().locations[id].owner);
    for (EdgeId id = 0; id < model().edges.size(); ++id)
        for (const std::string_view key : {"select", "guard", "send", "receive", "do", "reset"})
            add(file_.edges[id].statement, key, model().locations[model().edges[id].source].owner, id);
    std::ranges::stable_sort(pieces_, {}, &Piece::statement);
    for (const Piece& piece : pieces_) {
        numbers_.emplace(std::pair(piece.statement, piece.key), numbers_.size());
        for (const Syntax& part : piece.parts)
            if (part.kind == Syntax::Kind::Function)
                functions_[keyOf(part.parts[1])] = &part;
    }
}

void ModelCode::add(StatementId statement, std::string_view key, std::optional<TemplateId> owner,
                    std::optional<EdgeId> edge)
{
    const Statement& whole = file_.source.statements[statement];
    const Attribute* attribute = file_.source.attribute(statement, key);
    if (whole.keyword == Keyword::Const)
        constants_.emplace(lexemesOf(text(), whole.head.span)[0].text);
    if ((key.empty() ? whole.keyword != Keyword::Declare && whole.keyword != Keyword::System : !attribute) ||
        (owner && model().templates[*owner].count == 0))
        return;
    Piece& piece =
        pieces_.emplace_back(Piece{statement, key, attribute ? attribute->value.value() : whole.head, owner, edge});
    Parser parser(text(), piece.value.span, piece.value.quoted ? Script::Quoted : Script::Plain);
    if (key.empty())
        parser.declarations([&](const Syntax& part) { piece.parts.push_back(part); });
    else if (key == "parameters" || key == "select")
        piece.parts = key == "select" ? parser.binders() : parser.parameters();
    else
        piece.parts = {key == "guard" || key == "invariant" ? parser.condition() : parser.expression()};
}

const ModelCode::Piece* ModelCode::pieceOf(StatementId statement, std::string_view key) const
{
    const auto found = numbers_.find({statement, key});
    return found == numbers_.end() ? nullptr : &pieces_[found->second];
}

std::string ModelCode::ownKeyOf(const Syntax& name) const
{
    const auto found = keys_.find(name.span.begin);
    return found == keys_.end() ? "" : found->second;
}

std::string ModelCode::keyOf(const Syntax& name) const
{
    const auto alias = aliases_.find(ownKeyOf(name));
    return alias == aliases_.end() ? ownKeyOf(name) : alias->second;
}

const Syntax* ModelCode::function(const std::string& key) const
{
    return functions_.contains(key) ? functions_.at(key) : nullptr;
}

bool ModelCode::isConstant(const Syntax& expression) const
{
    using enum Syntax::Kind;
    if (expression.kind == Name)
        return constants_.contains(keyOf(expression)) || expression.word == "true" || expression.word == "false";
    return (expression.kind == Number || expression.kind == Prefix || expression.kind == Binary ||
            expression.kind == Conditional) &&
           std::ranges::all_of(expression.parts, [this](const Syntax& part) { return isConstant(part); });
}

void ModelCode::findConstants()
{
    for (const Piece& piece : pieces_) {
        for (const Syntax& declaration :
             piece.parts | std::views::take(piece.key.empty() ? piece.parts.size() : 0)) {
            const bool isType = declaration.kind == Syntax::Kind::Typedef && declaration.parts[0].word != "struct";
            if (!isType && (declaration.kind != Syntax::Kind::Variables || !declaration.parts[0].marks.isConst))
                continue;
            for (const Syntax& declarator : declaration.parts | std::views::drop(1)) {
                if (declarator.parts.size() > 2 || (!isType && !isConstant(declarator.parts[1])))
                    continue;
                const std::string key = keyOf(declarator.parts[0]);
                if (!isType)
                    constants_.insert(key);
                std::set<std::string>& named = definitions_[key];
                forEachPart(isType ? declaration.parts[0] : declarator.parts[1], [&](const Syntax& part) {
                    if (part.kind == Syntax::Kind::Name || (part.kind == Syntax::Kind::Type && part.parts.empty()))
                        named.insert(keyOf(part));
                });
                named.erase("");
            }
        }
    }
}

std::optional<Datum> ModelCode::valueOf(const Syntax& expression, std::optional<TemplateId> owner) const
{
    if (!isConstant(expression))
        return std::nullopt;
    return checked<Datum>(program(), owner, [&](TypeChecker& checker) { return checker.constant(expression); });
}

std::optional<Datum> ModelCode::valueOf(const std::string& expression) const
{
    return checked<Datum>(program(), {}, [&](TypeChecker& checker) {
        return checker.constant(Parser(expression, {0, expression.size()}).condition());
    });
}

std::optional<Range> ModelCode::rangeOf(const Syntax& type, std::optional<TemplateId> owner) const
{
    return checked<Range>(program(), owner, [&](TypeChecker& checker) { return checker.typeOf(type).range; });
}

} // namespace slotwise
