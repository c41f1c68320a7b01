#include "engine/syntax/dtn/outline.h"

#include "engine/syntax/language/names.h"

namespace slotwise {

std::string keyOfTemplate(const Model& model, TemplateId id)
{
    return model.templates[id].name + ":";
}

std::string keyOfLocation(const Model& model, LocationId id)
{
    return keyOfTemplate(model, model.locations[id].owner) + model.locations[id].name;
}

Outline::Outline(const Model& model, std::vector<Mention>* mentions) : model_(model), mentions_(mentions)
{
    for (TemplateId id = 0; id < model.templates.size(); ++id)
        addTemplate(id);
    for (LocationId id = 0; id < model.locations.size(); ++id)
        addLocation(id);
}

bool Outline::addTemplate(TemplateId id)
{
    locations_.resize(id + 1);
    return templates_.emplace(model_.templates[id].name, id).second;
}

bool Outline::addLocation(LocationId id)
{
    return locations_[model_.locations[id].owner].emplace(model_.locations[id].name, id).second;
}

GroupId Outline::groupOf(std::string_view name, std::vector<std::string>& groups)
{
    const auto [entry, isNew] = groups_.emplace(name, static_cast<GroupId>(groups.size()));
    if (isNew)
        groups.emplace_back(name);
    return entry->second;
}

std::optional<TemplateId> Outline::findTemplate(std::string_view name) const
{
    const auto found = templates_.find(name);
    return found == templates_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<LocationId> Outline::findLocation(TemplateId owner, std::string_view name) const
{
    const auto found = locations_[owner].find(name);
    return found == locations_[owner].end() ? std::nullopt : std::optional(found->second);
}

LocationId Outline::location(TemplateId owner, const Syntax& name) const
{
    if (const auto id = findLocation(owner, name.word)) {
        mention(keyOfLocation(model_, *id), name.span);
        return *id;
    }
    NearestName nearest(name.word);
    for (const auto& [known, id] : locations_[owner])
        nearest.consider(known);
    throw InputError(
        name.span,
        nearest.appendedTo(
            Message::tr("'%1' has no location '%2'.").arg(model_.templates[owner].name).arg(excerpt(name.word))));
}

LocationId Outline::place(const Syntax& syntax, std::optional<TemplateId> within) const
{
    if (syntax.kind == Syntax::Kind::Member && syntax.parts[0].kind == Syntax::Kind::Name) {
        const Syntax& owner = syntax.parts[0];
        const auto id = findTemplate(owner.word);
        if (!id) {
            NearestName nearest(owner.word);
            for (const auto& [known, other] : templates_)
                nearest.consider(known);
            throw InputError(
                owner.span, nearest.appendedTo(Message::tr("There is no template '%1'.").arg(excerpt(owner.word))));
        }
        mentionTemplate(*id, owner.span.begin);
        return location(*id, syntax.parts[1]);
    }
    std::vector<TemplateId> owners;
    for (TemplateId id = 0; id < locations_.size() && !within; ++id)
        if (locations_.size() == 1 || findLocation(id, syntax.word))
            owners.push_back(id);
    if (syntax.kind != Syntax::Kind::Name || (!within && owners.size() != 1))
        throw InputError(syntax.span,
                         Message::tr("Expected a location with its template here, such as Train.crossing."));
    return location(within ? *within : owners[0], syntax);
}

std::optional<Typed> Outline::count(const Syntax& syntax, std::optional<TemplateId> within) const
{
    if (syntax.kind != Syntax::Kind::Call || syntax.parts[0].kind != Syntax::Kind::Name ||
        !isKeyword(syntax.parts[0].word, "count"))
        return std::nullopt;
    if (syntax.parts.size() != 2)
        throw InputError(syntax.span, Message::tr("count takes one location. For several, add up their counts."));
    return Typed{.term = {.op = Term::Op::Count,
                          .value = static_cast<Datum>(place(syntax.parts[1], within)),
                          .range = {0, maxProcesses}},
                 .type = integerType()};
}

void Outline::mention(std::string key, Span span) const
{
    if (mentions_)
        mentions_->push_back({.kind = SymbolKind::Data, .owner = &model_, .span = span, .key = std::move(key)});
}

void Outline::mentionLabel(Span span) const
{
    if (mentions_)
        mentions_->push_back({SymbolKind::Label, &model_, span});
}

void Outline::mentionTemplate(TemplateId id, std::size_t at) const
{
    mention(keyOfTemplate(model_, id), {at, at + model_.templates[id].name.size()});
}

} // namespace slotwise
