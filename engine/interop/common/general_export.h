#pragma once

#include "engine/model/population.h"
#include "engine/transform/reductions/conversion.h"

namespace slotwise {

/// A general network of one size. The notes, which the file repeats, list what is left out or means something else
/// there. Both throw Error.
Conversion generalToUppaal(const ModelFile& file, const Sizes& sizes);
Conversion generalToTChecker(const Model& model, const Sizes& sizes);

/// What the other tool has no way to say. It reads after "since".
struct Inexpressible : Error {
    using Error::Error;
};

/// The locations whose processes some guard or invariant counts.
std::set<LocationId> countedLocations(const Model& model);

Message edgeLeftOut(const Model& model, EdgeId edge, const Message& why);

/// Where the other tools, which fix the order of a broadcast's receivers and have no lossy one, differ.
std::vector<Message> notesOnBroadcasts(const Model& model, bool staysToIgnoreAll);

/// Each note as a line that begins with `mark`.
std::string asComments(const std::vector<Message>& notes, const std::string& mark);

} // namespace slotwise
