#include "engine/model/control_graph.h"

namespace slotwise {

std::string Edge::sign() const
{
    if (role != Role::Send && role != Role::Receive)
        return {};
    std::string marks(channel == ChannelKind::Lossy ? 2 : 1, role == Role::Send ? '!' : '?');
    return marks;
}

} // namespace slotwise
