#pragma once

#include "engine/model/witness.h"

#include <nlohmann/json_fwd.hpp>

namespace slotwise {

struct WitnessFile {
    Witness witness;
    std::string query; ///< what it shows; empty if the file does not say
};

nlohmann::ordered_json toJson(const Witness& witness, const Model& model);

/// The witness's JSON, with the format version and the query.
std::string writeWitnessFile(const WitnessFile& file, const Model& model);

/// Also takes a bare witness, and the first one in the output of `check --json`. Throws InputError if the text has
/// the wrong form; whether the steps are possible is for the checker to say.
WitnessFile readWitnessFile(const std::string& text, const Model& model);

} // namespace slotwise
