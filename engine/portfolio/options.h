#pragma once

#include "engine/portfolio/layers/layer_engine.h"

namespace slotwise {

struct CheckOptions {
    Engine engine = Engine::Auto;
    std::optional<std::size_t> processes = {}; ///< of each template that has any number
    bool fewest = false;
    std::map<std::string, std::size_t> counts = {}; ///< the same by the template's name

    /// Else the question is about every number.
    bool givesSize() const { return processes || !counts.empty(); }

    bool operator==(const CheckOptions&) const = default;
};

/// The one network that a question is about, if it is about one. Throws Error if the options do not fit the model.
std::optional<Sizes> sizesFor(const Model& model, const CheckOptions& options);

/// "3", or "Reader=3, Writer=1".
std::string describeSizes(const Model& model, const Sizes& sizes);

} // namespace slotwise
