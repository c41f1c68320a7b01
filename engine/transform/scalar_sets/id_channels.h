#pragma once

#include "engine/transform/scalar_sets/id_rewriter.h"

namespace slotwise {

/// A channel that is picked by an id becomes one channel, and a test of who is at its other end.
class IdChannels {
public:
    /// What that asks of one edge.
    struct Use {
        std::set<std::string> peers = {}; ///< the keys of the selected values that are the other side
        std::string channel = {};
        std::vector<std::string> tests = {};
    };

    /// Both must outlive it.
    IdChannels(const ModelCode& code, const IdFlow& flow);

    /// Of a `send` or a `receive`. Throws TellsApart.
    Use useIn(const ModelCode::Piece& piece, IdRewriter& rewriter) const;

private:
    /// The indices in one dimension of one array of channels.
    struct Indices {
        bool sendersOwn = true; ///< each sender takes its own id
        bool receiversOwn = true;
        std::set<std::string> sent = {}; ///< the senders' keys; empty for what is no name
    };

    std::string slotOf(const Syntax& place) const;
    bool isOwnId(const Syntax& place) const;

    const ModelCode& code_;
    const IdFlow& flow_;
    std::map<std::string, Indices> indices_;
};

} // namespace slotwise
