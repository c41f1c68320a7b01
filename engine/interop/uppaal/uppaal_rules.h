#pragma once

#include "engine/interop/uppaal/uppaal_document.h"
#include "engine/interop/uppaal/uppaal_network.h"

namespace slotwise {

/// The rules of a network, as UPPAAL's channels.
class UppaalRules {
public:
    /// `network` must outlive it.
    explicit UppaalRules(UppaalNetwork& network);

    std::string declarations() const;
    /// Adds what makes an edge a member of its rule. Throws Inexpressible.
    void join(EdgeId id, UppaalLabels& labels) const;
    /// The template of the process that fires the large rules, if there are any.
    void writeTemplate(UppaalDocument& document) const;
    /// A condition that holds between two steps of the network. Empty if no rule is fired in turns.
    std::string idleCondition() const { return process_.empty() ? "" : process_ + "." + idle_; }
    std::vector<Message> notes() const;

private:
    const UppaalNetwork& network_;
    std::map<GroupId, std::vector<EdgeId>> members_;
    std::map<GroupId, std::string> channels_;
    std::set<GroupId> inTurns_;
    std::string process_;
    std::string idle_;
    std::string moved_;
    std::string release_;
};

} // namespace slotwise
