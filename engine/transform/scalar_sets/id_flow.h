#pragma once

#include "engine/transform/scalar_sets/family.h"

namespace slotwise {

/// Finds where the ids of some families can get: whatever is assigned, passed or compared to an id is one too. A
/// *slot* is the key of a variable or a function, ".field", or an array's slot followed by "[dimension]".
class IdFlow {
public:
    /// Both must outlive it. Throws TellsApart if the ids of two families meet.
    IdFlow(const ModelCode& code, const std::vector<Family>& families);

    /// Null if it holds no id.
    const Family* familyOf(const std::string& slot) const;
    /// Empty if it has none, as a constant or a sum. `keyOf` tells the key of a name.
    static std::string slotOf(const Syntax& expression, const std::function<std::string(const Syntax&)>& keyOf);
    static std::string dimensionOf(const std::string& array, std::size_t dimension);
    /// Of the last index in `place`.
    static std::string indexSlotOf(const Syntax& place, const std::function<std::string(const Syntax&)>& keyOf);

    /// The value that stands for no process, if the model has one.
    std::optional<Datum> nobodyOf(const Family& family) const;
    /// Whether no process can read the variable before it has been written.
    bool isWrittenFirst(std::string_view name, std::optional<TemplateId> owner) const;
    /// What each process has in an array that it indexes by its id, if that depends on its location alone.
    std::optional<std::map<LocationId, Datum>> byLocation(const Family& family, const std::string& array) const;

private:
    std::string rootOfSlot(std::string slot) const;
    void unite(const std::string& slot, const Syntax& expression);
    void follow(const Syntax& syntax);
    void goByType(const Syntax& syntax);
    void followInstance(const Syntax& instance);
    std::string slotOf(const Syntax& expression) const;

    const ModelCode& code_;
    const std::vector<Family>& families_;
    std::map<std::string, std::string> parents_;
    std::vector<std::pair<std::string, Datum>> constants_; ///< that flow into a slot, in the order of the text
    std::map<std::string, const Family*> owners_;          ///< by root
    std::optional<TemplateId> owner_;
    std::string function_;
};

} // namespace slotwise
