#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/model/witness.h"

namespace slotwise {

/// A marked net as a general network. Each token is a process, and those that do not exist wait in a pool, so the
/// size of the network is how many can exist at once. The places keep their numbers.
class LoweredNet {
public:
    /// `net` must outlive it. Throws Interrupted if it is too large.
    explicit LoweredNet(const Model& net);

    const Model& model() const { return model_; }
    Formula lowered(Formula target) const;
    /// Holds once some transition might lack the tokens that it makes.
    Formula poolRunsLow() const;
    std::size_t tokensAtFirst() const { return tokensAtFirst_; }
    /// The most that one step adds.
    std::size_t growth() const { return growth_; }

    /// Of the net. Requires one that has laid out the marking.
    Witness raised(const Witness& trace) const;

private:
    /// What an edge does: it takes a token by an arc, or makes one by an arc, or both; or lays one out at first.
    struct Part {
        std::optional<EdgeId> taken = {};
        std::optional<EdgeId> made = {};
        std::optional<LocationId> laidIn = {};
    };

    const Instantiation& ofTheNet() const { return net_.program.instantiations[0]; }
    /// Where the tokens that do not exist wait.
    LocationId pool() const { return static_cast<LocationId>(net_.locations.size()); }
    /// Where the controller is once the marking is laid out.
    LocationId running() const { return pool() + 3; }

    void addPlaces();
    void addMarking();
    std::vector<Part> partsOf(const std::vector<EdgeId>& arcs);
    void addTransition(const std::vector<EdgeId>& arcs);
    void addController(const std::map<GroupId, std::vector<EdgeId>>& transitions);
    void addEdge(Edge edge, EdgeCode code);

    const Model& net_;
    Model model_;
    std::vector<Part> parts_; ///< by edge of the tokens' template
    std::size_t tokensAtFirst_ = 0;
    std::size_t growth_ = 0;
};

/// In the paper's class, with all that the marked net can do and perhaps more: any number of tokens in each place
/// that has some, all new, and nothing inhibited or urgent.
Model relaxedNet(const Model& net);

} // namespace slotwise
