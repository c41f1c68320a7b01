#pragma once

#include "engine/interop/tapaal/tapaal_query.h"
#include "engine/interop/tapaal/tapaal_values.h"

namespace slotwise {

/// Reads the places and transitions of the active components into one net. A shared one is added once.
class TapaalNodes {
public:
    struct Node {
        std::string name = {};
        bool isTransition = false;
        pugi::xml_node net = {}; ///< where it is drawn
    };
    using ById = std::map<std::string, Node>;

    /// `values` and `lens` must outlive it.
    TapaalNodes(TapaalValues& values, const TapaalLens& lens, pugi::xml_node root,
                const std::vector<pugi::xml_node>& nets);

    /// Those of one component. Throws InputError.
    ById read(pugi::xml_node net);
    /// A place with one token, which the file does not have. Returns its name.
    std::string addMarkedPlace(const std::string& wanted, Span origin);
    /// Once all are read.
    void reportUnusedShared() const;

    const TapaalPlaces& placesInQueries() const { return inQueries_; }
    const std::set<std::string>& names() const { return nodeNames_; }

private:
    struct Shared {
        pugi::xml_node declaration;
        Node node;
    };

    void allowNode(pugi::xml_node element);
    void readTransition(pugi::xml_node declaration, const std::string& name, Span place, Line& line);
    std::string agesIn(pugi::xml_node ages, const std::string& name);
    void compareMarkings(pugi::xml_node marking, const std::string& tokens, const std::string& name);
    void readPlace(pugi::xml_node declaration, const std::string& name, Span place, Line& line);
    Node readNode(pugi::xml_node net, pugi::xml_node element, const std::string& given);

    TapaalValues& values_;
    ModelSketch& sketch_;
    const TapaalLens& lens_;
    bool anyMarked_ = false;
    bool saidEmpty_ = false;
    Names names_;
    std::set<std::string> given_;
    std::map<std::string, Shared> shared_;
    TapaalPlaces inQueries_;
    std::set<std::string> nodeNames_;
};

} // namespace slotwise
