#pragma once

#include "engine/interop/tapaal/tapaal_nodes.h"

namespace slotwise {

/// Reads the arcs of one component after another. All throw InputError.
class TapaalArcs {
public:
    /// `values` must outlive it.
    explicit TapaalArcs(TapaalValues& values) : values_(values), sketch_(values.sketch()) {}

    void read(pugi::xml_node net, TapaalNodes::ById nodes);
    /// Once all are read.
    void addLoopsToBareTransitions(TapaalNodes& nodes);

private:
    using Node = TapaalNodes::Node;

    const Node& endOf(pugi::xml_node arc, const char* key) const;
    const Node& transitionOf(pugi::xml_node arc) const;
    std::vector<Point> bendsOf(pugi::xml_node arc) const;
    void judge(pugi::xml_node arc);
    void readArc(pugi::xml_node arc);
    void readHalf(pugi::xml_node arc);
    void add(pugi::xml_node arc, const std::string& head, std::vector<Point> bends, Span place);

    TapaalValues& values_;
    ModelSketch& sketch_;
    std::map<std::string, Span> inhibited_; ///< transitions, each with its first inhibitor arc
    std::set<std::string> movingTokens_;    ///< transitions that have any other arc
    pugi::xml_node net_;                    ///< the one at hand, of which the next two speak
    TapaalNodes::ById byId_;
    /// Of transport arcs, by transition and number, and whether it is the second.
    std::multimap<std::pair<std::string, bool>, pugi::xml_node> halves_;
};

} // namespace slotwise
