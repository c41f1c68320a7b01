#pragma once

#include "engine/syntax/dtn/model_file.h"

namespace slotwise {

/// A value in a model file: an attribute of a statement, or without a key its head.
struct ValuePlace {
    StatementId statement = 0;
    std::string_view key = {};
};

/// Compares what was read from a file of one of the paper's automaton kinds with what was read from its general
/// form, which has the same items in the same order. Returns the values of `original` whose meaning differs.
std::vector<ValuePlace> valuesThatDiffer(const ModelFile& original, const ModelFile& general);

} // namespace slotwise
