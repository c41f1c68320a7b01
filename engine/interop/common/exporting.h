#pragma once

#include "engine/model/population.h"
#include "engine/transform/reductions/conversion.h"

#include <functional>

namespace slotwise {

/// What an export is made from.
struct Exhibit {
    const Model& model;
    std::vector<Figure> locations = {}; ///< may be empty
    std::vector<Figure> edges = {};
    std::vector<Query> queries = {};
    const ModelFile* file = nullptr; ///< a general network needs it: its code goes to UPPAAL as it is written

    /// `file` must outlive it.
    static Exhibit of(const ModelFile& file);
};

/// What the other tool has no way to say. It reads after "since".
struct Inexpressible : Error {
    using Error::Error;
};

/// The locations whose processes some guard or invariant counts.
std::set<LocationId> countedLocations(const Model& model);

/// The edges of each rule, in the order of the file.
std::map<GroupId, std::vector<EdgeId>> rulesOf(const Model& model);

/// A formula in C's signs. Nothing if `atom` has no way to write one of its atoms.
std::optional<std::string> formulaText(const Formula& formula,
                                       const std::function<std::optional<std::string>(const Formula&)>& atom);

Message edgeLeftOut(const Model& model, EdgeId edge, const Message& why);

/// Where the other tools, which fix the order of a broadcast's receivers and have no lossy one, differ.
std::vector<Message> notesOnBroadcasts(const Model& model, bool staysToIgnoreAll);

/// Each note as a line that begins with `mark`.
std::string asComments(const std::vector<Message>& notes, const std::string& mark);

} // namespace slotwise
