#pragma once

#include "engine/syntax/dtn/outline.h"

namespace slotwise {

/// One instantiation that is to be made.
struct Recipe {
    std::string name;
    std::string stem = {}; ///< as in Instantiation
    TemplateId owner = 0;
    std::vector<Symbol> arguments = {};
    bool isCounted = false; ///< the template's own count holds, and else there is one process
};

/// Works out the processes of `system { ... }`, as UPPAAL does. Faults are thrown as InputError.
class SystemReader {
public:
    struct Header {
        std::vector<Syntax> parameters = {};
        bool hasCount = false;
        bool isUnused = false; ///< it has no process unless the system lists it
    };

    /// `headers` are by template. All must outlive it.
    SystemReader(const std::vector<Header>& headers, const Outline& outline, TypeChecker& checker)
        : headers_(headers), outline_(outline), checker_(checker)
    {}

    /// An Instance or a System.
    void read(const Syntax& syntax);
    /// With each value of its parameters.
    void list(const Syntax& name);

    const std::vector<Recipe>& recipes() const { return recipes_; }
    /// Whether the system speaks of it at all.
    bool uses(TemplateId id) const { return used_.contains(id); }

private:
    /// Of a template, or of an instance that leaves some open.
    std::span<const Syntax> parametersOf(const Syntax& name);
    /// The template, unless it names an instance.
    std::optional<std::string_view> ownerOfParameters(const Syntax& name) const;
    /// Each way to give values to its parameters.
    std::vector<std::vector<Symbol>> allArgumentsOf(const Syntax& name, std::span<const Syntax> parameters);
    /// What an Instance passes to its template, if it is itself `given` these.
    std::vector<Symbol> argumentsPassedOn(const Syntax& instance, std::vector<Symbol> given);
    void add(const Syntax& name, std::vector<Symbol> arguments);

    const std::vector<Header>& headers_;
    const Outline& outline_;
    TypeChecker& checker_;
    std::map<std::string_view, Syntax> instances_;
    std::set<std::string_view> listed_;
    std::set<TemplateId> used_;
    std::vector<Recipe> recipes_;
};

} // namespace slotwise
