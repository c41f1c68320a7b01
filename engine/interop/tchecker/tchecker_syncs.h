#pragma once

#include "engine/interop/tchecker/tchecker_import_names.h"

namespace slotwise {

/// Makes channels and rules of the `sync` lines of TChecker's file.
class TCheckerSyncs {
public:
    using Party = std::pair<std::size_t, std::string_view>; ///< a process and an event

    /// One edge of ours, for an edge of TChecker's that synchronises.
    struct Use {
        const char* key; ///< "send", "receive" or "rule"
        std::string group;
        std::string update;
    };
    /// An edge of TChecker's.
    struct Arrow {
        std::string update;
        std::set<std::string_view> variables; ///< those that the update reads or writes
        std::vector<Use> uses = {};
    };

    explicit TCheckerSyncs(TCheckerImportNames& names) : names_(names) {}

    /// All come before the first join(), which fills in their uses. `arrow` must stay where it is.
    void add(const Party& party, Arrow& arrow) { arrows_[party].push_back(&arrow); }
    /// The updates of `parties` run in this order. Throws InputError.
    void join(std::vector<Party> parties, Span place);

    /// Else its edges go alone.
    bool synchronises(const Party& party) const { return synchronised_.contains(party); }
    std::vector<std::string> channels() const;

private:
    bool orderMatters(const std::vector<Party>& parties);
    void addChannel(const Party& sender, const Party& receiver);
    void addRules(const std::vector<Party>& parties, std::size_t ways);

    TCheckerImportNames& names_;
    std::map<Party, std::vector<Arrow*>> arrows_;
    std::set<Party> synchronised_;
    std::set<std::vector<Party>> joined_;
    std::map<Party, std::string> channels_; ///< by their senders
    std::size_t ruleEdges_ = 0;
};

} // namespace slotwise
