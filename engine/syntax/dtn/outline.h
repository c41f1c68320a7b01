#pragma once

#include "engine/syntax/dtn/scope.h"
#include "engine/syntax/language/type_checker.h"

namespace slotwise {

/// The names of a general network's templates and locations, for code that speaks of them. Faults are thrown as
/// InputError.
class Outline {
public:
    /// `model` must outlive it.
    Outline(const Model& model, std::vector<Mention>* mentions);

    /// After the model has grown by one.
    bool addTemplate(TemplateId id);
    bool addLocation(LocationId id);

    /// Adds it to `groups` if it is new.
    GroupId groupOf(std::string_view name, std::vector<std::string>& groups);

    std::optional<TemplateId> findTemplate(std::string_view name) const;
    std::optional<LocationId> findLocation(TemplateId owner, std::string_view name) const;
    LocationId location(TemplateId owner, const Syntax& name) const;
    /// `T.q`, or `q` of `within`; without that, of the one template that has a `q`.
    LocationId place(const Syntax& syntax, std::optional<TemplateId> within) const;
    /// `count(q)`; nothing if `syntax` is not that.
    std::optional<Typed> count(const Syntax& syntax, std::optional<TemplateId> within) const;

    void mention(std::string key, Span span) const;
    void mentionLabel(Span span) const;
    void mentionTemplate(TemplateId id, std::size_t at) const;

private:
    const Model& model_;
    std::vector<Mention>* mentions_;
    std::map<std::string, TemplateId, std::less<>> templates_;
    std::map<std::string, GroupId> groups_;
    std::vector<std::map<std::string, LocationId, std::less<>>> locations_;
};

/// The keys of mentions.
std::string keyOfTemplate(const Model& model, TemplateId id);
std::string keyOfLocation(const Model& model, LocationId id);

} // namespace slotwise
