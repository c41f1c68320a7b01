#pragma once

#include "engine/model/query.h"
#include "engine/syntax/dtn/scope.h"
#include "engine/syntax/language/syntax.h"

namespace slotwise {

/// What a query of a general network says after its quantifier. All throw InputError.
Formula readGeneralFormula(std::string_view text, Span span, const Model& model, std::vector<Mention>* mentions);

Quantity readGeneralQuantity(std::string_view text, Span span, const Model& model, std::vector<Mention>* mentions);
/// One that a clock can be compared with.
Constant readGeneralConstant(std::string_view text, Span span, const Model& model, std::vector<Mention>* mentions);
/// `Train1.ask`
FiredAtom readEvent(const Syntax& syntax, const Model& model, std::vector<Mention>* mentions);

} // namespace slotwise
