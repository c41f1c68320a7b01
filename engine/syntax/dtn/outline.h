#pragma once

#include "engine/model/model.h"
#include "engine/syntax/dtn/mention.h"
#include "engine/syntax/language/type_checker.h"

#include <memory>

namespace slotwise {

/// The names of a model's templates and locations, for code that speaks of them. It also keeps the list of
/// mentions, if one is wanted. Faults are thrown as InputError.
class Outline {
public:
    /// `model` must outlive it. With an `observer`, it is a model of that alone.
    Outline(const Model& model, std::vector<Mention>* mentions, std::optional<std::uint32_t> observer = {});
    ~Outline();
    Outline(const Outline&) = delete;
    Outline& operator=(const Outline&) = delete;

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
    void mention(SymbolKind kind, Span span, std::optional<std::uint32_t> observer = {}) const;
    /// Ahead of location(), so that a renaming finds each of several names, even past an unknown one.
    void mentionLocations(TemplateId owner, std::span<const Syntax> names) const;
    void mentionTemplate(TemplateId id, std::size_t at) const;
    /// For a TypeChecker::Host.
    std::function<void(std::string, Span, const Symbol&)> symbolMentions() const;

private:
    struct Tables;

    void mentionLocation(LocationId id, Span span) const;

    const Model& model_;
    std::vector<Mention>* mentions_;
    std::optional<std::uint32_t> observer_;
    std::unique_ptr<Tables> tables_;
};

/// Its word. Throws InputError if it is no plain name.
std::string_view nameIn(const Syntax& syntax, std::string_view text);

/// The keys of mentions.
std::string keyOfTemplate(const Model& model, TemplateId id);
std::string keyOfLocation(const Model& model, LocationId id);

} // namespace slotwise
