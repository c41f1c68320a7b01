#pragma once

#include "engine/model/temporal.h"
#include "engine/syntax/language/problem.h"

namespace slotwise {

/// What the parts of an MITL formula mean in one model. Both throw InputError.
struct TemporalScope {
    std::function<FiredAtom(Span)> event;
    std::function<Constant(Span)> constant;
};

/// Throws InputError.
Temporal readTemporal(std::string_view text, Span span, const TemporalScope& scope);

} // namespace slotwise
