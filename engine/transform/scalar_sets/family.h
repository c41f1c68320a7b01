#pragma once

#include "engine/transform/scalar_sets/model_code.h"

namespace slotwise {

/// The processes that a system makes of one template.
struct Family {
    TemplateId owner = 0;
    std::vector<const Instantiation*> members = {};
    std::vector<const Syntax*> arguments = {};   ///< by parameter, those that all are given; null for the id
    std::string idKey = {};                      ///< empty if they have no ids
    std::vector<Datum> ids = {};                 ///< by member
    std::set<std::string> sizeKeys = {};         ///< the types and constants that depend on their number
    std::vector<std::string> sizeConstants = {}; ///< those that their type is made from, the most basic first
    const Syntax* sizeLiteral = nullptr;         ///< the number that their type ends at, if it is one
    std::optional<InputError> obstacle = {};

    /// Whether these are exactly the ids.
    bool isRange(Range range) const;
};

/// Those of more than one process, or of one for each value of a parameter. Tells `code` what the parameters
/// stand for.
std::vector<Family> familiesOf(ModelCode& code);

/// Thrown where a model tells the processes of a family apart.
class TellsApart : public InputError {
public:
    TellsApart(const Family& family, Span span, Message why) : InputError(span, std::move(why)), owner(family.owner)
    {}

    TemplateId owner;
};

} // namespace slotwise
