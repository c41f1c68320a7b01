#include "engine/syntax/dtn/outline.h"

#include "engine/model/paper_terms.h"
#include "engine/syntax/language/names.h"

#include <absl/container/flat_hash_map.h>

namespace slotwise {
namespace {

using NumbersByName = absl::flat_hash_map<std::string, std::uint32_t>;

absl::string_view asKey(std::string_view name)
{
    return {name.data(), name.size()};
}

std::optional<std::uint32_t> numberIn(const NumbersByName& table, std::string_view name)
{
    const auto found = table.find(asKey(name));
    return found == table.end() ? std::nullopt : std::optional(found->second);
}

Message withNearest(Message message, const NumbersByName& table, std::string_view typed)
{
    NearestName nearest(typed);
    for (const auto& [known, number] : table)
        nearest.consider(known);
    return nearest.appendedTo(std::move(message).arg(excerpt(typed)));
}

} // namespace

struct Outline::Tables {
    NumbersByName templates;
    NumbersByName groups;
    std::vector<NumbersByName> locations; ///< by template
};

std::string_view nameIn(const Syntax& syntax, std::string_view text)
{
    if (syntax.kind != Syntax::Kind::Name)
        throw InputError(syntax.span, notAName(syntax.span.in(text)));
    return syntax.word;
}

std::string keyOfTemplate(const Model& model, TemplateId id)
{
    return model.templates[id].name + ":";
}

std::string keyOfLocation(const Model& model, LocationId id)
{
    return keyOfTemplate(model, model.locations[id].owner) + model.locations[id].name;
}

Outline::Outline(const Model& model, std::vector<Mention>* mentions, std::optional<std::uint32_t> observer)
    : model_(model), mentions_(mentions), observer_(observer), tables_(std::make_unique<Tables>())
{
    for (TemplateId id = 0; id < model.templates.size(); ++id)
        addTemplate(id);
    for (LocationId id = 0; id < model.locations.size(); ++id)
        addLocation(id);
}

Outline::~Outline() = default;

bool Outline::addTemplate(TemplateId id)
{
    tables_->locations.resize(id + 1);
    return tables_->templates.emplace(model_.templates[id].name, id).second;
}

bool Outline::addLocation(LocationId id)
{
    return tables_->locations[model_.locations[id].owner].emplace(model_.locations[id].name, id).second;
}

GroupId Outline::groupOf(std::string_view name, std::vector<std::string>& groups)
{
    const auto [entry, isNew] = tables_->groups.try_emplace(asKey(name), static_cast<GroupId>(groups.size()));
    if (isNew)
        groups.emplace_back(name);
    return entry->second;
}

std::optional<TemplateId> Outline::findTemplate(std::string_view name) const
{
    return numberIn(tables_->templates, name);
}

std::optional<LocationId> Outline::findLocation(TemplateId owner, std::string_view name) const
{
    return numberIn(tables_->locations[owner], name);
}

LocationId Outline::location(TemplateId owner, const Syntax& name) const
{
    if (const auto id = findLocation(owner, name.word)) {
        mentionLocation(*id, name.span);
        return *id;
    }
    Message unknown = Message::tr("Unknown location '%1'.");
    if (model_.isNet())
        unknown = Message::tr("Unknown place or transition '%1'.");
    else if (model_.isGeneral())
        unknown = Message::tr("'%1' has no location '%2'.").arg(model_.templates[owner].name);
    throw InputError(name.span, withNearest(std::move(unknown), tables_->locations[owner], name.word));
}

LocationId Outline::place(const Syntax& syntax, std::optional<TemplateId> within) const
{
    if (syntax.kind == Syntax::Kind::Member && syntax.record().kind == Syntax::Kind::Name) {
        const Syntax& owner = syntax.record();
        const auto id = findTemplate(owner.word);
        if (!id)
            throw InputError(
                owner.span, withNearest(Message::tr("There is no template '%1'."), tables_->templates, owner.word));
        mentionTemplate(*id, owner.span.begin);
        return location(*id, syntax.field());
    }
    std::vector<TemplateId> owners;
    for (TemplateId id = 0; id < tables_->locations.size() && !within; ++id)
        if (tables_->locations.size() == 1 || findLocation(id, syntax.word))
            owners.push_back(id);
    if (syntax.kind != Syntax::Kind::Name || (!within && owners.size() != 1))
        throw InputError(syntax.span,
                         Message::tr("Expected a location with its template here, such as Train.crossing."));
    return location(within ? *within : owners[0], syntax);
}

std::optional<Typed> Outline::count(const Syntax& syntax, std::optional<TemplateId> within) const
{
    if (syntax.kind != Syntax::Kind::Call || syntax.callee().kind != Syntax::Kind::Name ||
        !isKeyword(syntax.callee().word, "count"))
        return std::nullopt;
    if (syntax.arguments().size() != 1)
        throw InputError(syntax.span, Message::tr("count takes one location. For several, add up their counts."));
    return Typed{.term = countIn(place(syntax.arguments().front(), within)), .type = integerType()};
}

void Outline::mention(std::string key, Span span) const
{
    if (mentions_)
        mentions_->push_back({.kind = SymbolKind::Data, .span = span, .key = std::move(key)});
}

void Outline::mention(SymbolKind kind, Span span, std::optional<std::uint32_t> observer) const
{
    if (mentions_)
        mentions_->push_back({.kind = kind, .span = span, .observer = observer});
}

void Outline::mentionLocation(LocationId id, Span span) const
{
    if (mentions_ && model_.isGeneral())
        mention(keyOfLocation(model_, id), span);
    else
        mention(SymbolKind::Location, span, observer_);
}

void Outline::mentionLocations(TemplateId owner, std::span<const Syntax> names) const
{
    for (const Syntax& name : mentions_ ? names : names.first(0))
        if (const auto id = name.kind == Syntax::Kind::Name ? findLocation(owner, name.word) : std::nullopt)
            mentionLocation(*id, name.span);
}

std::function<void(std::string, Span, const Symbol&)> Outline::symbolMentions() const
{
    if (!mentions_)
        return {};
    return [this](std::string key, Span span, const Symbol& symbol) {
        if (model_.isGeneral())
            mention(std::move(key), span);
        else if (symbol.type.kind == Type::Kind::Clock)
            mention(SymbolKind::Clock, span, observer_);
        else
            mention(SymbolKind::Constant, span);
    };
}

void Outline::mentionTemplate(TemplateId id, std::size_t at) const
{
    mention(keyOfTemplate(model_, id), {at, at + model_.templates[id].name.size()});
}

} // namespace slotwise
