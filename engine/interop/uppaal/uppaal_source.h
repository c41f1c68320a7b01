#pragma once

#include "engine/interop/uppaal/uppaal_document.h"
#include "engine/interop/uppaal/uppaal_obstacles.h"

namespace slotwise {

/// Where the export gets a network's own code from, in UPPAAL's language. All that the export adds to that code is
/// the same for every source.
class UppaalSource {
public:
    UppaalSource() = default;
    UppaalSource(const UppaalSource&) = delete;
    UppaalSource& operator=(const UppaalSource&) = delete;
    virtual ~UppaalSource() = default;

    virtual std::string sharedDeclarations() = 0;
    virtual std::string parametersOf(TemplateId id) = 0;
    virtual std::string declarationsOf(TemplateId id) = 0;
    virtual std::string invariantOf(LocationId id) = 0;
    /// Its select, guard and assignment, and the channel on which it sends or receives, without a sign.
    virtual UppaalLabels labelsOf(EdgeId id) = 0;
    /// A guard that holds exactly if the edge meets the invariant of its target, if one can be given.
    virtual std::optional<std::string> entryGuardOf(EdgeId id) = 0;
    /// With its `system` line.
    virtual std::string system() = 0;
    /// Of an `E<>` or an `A[]`, without that. Throws Inexpressible.
    virtual std::string formulaOf(const Query& query) = 0;
};

/// The text of a general network, which keeps its names, layout and comments. All arguments must outlive it.
std::unique_ptr<UppaalSource> sourceInText(const ModelFile& file, UppaalNetwork& network,
                                           const UppaalObstacles& obstacles);
/// The constraints of an automaton of the paper's kinds, which need have no text.
std::unique_ptr<UppaalSource> sourceInAutomaton(UppaalNetwork& network);

/// These serve an observer too.
std::string clockDeclarations(const std::vector<std::string>& clocks);
UppaalLabels timingOf(const TimedEdge& edge, const std::vector<std::string>& clocks);

} // namespace slotwise
