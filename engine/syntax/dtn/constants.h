#pragma once

#include "engine/syntax/dtn/scope.h"

namespace slotwise {

/// `const name = value`
struct Definition {
    Span name;
    Expression value;
};

/// Gives `model` its constants. A definition may use any other, whatever their order in the file.
void defineConstants(std::string_view text, const std::vector<Definition>& definitions, const Scope& scope,
                     Model& model, const std::function<void(const InputError&)>& report);

} // namespace slotwise
