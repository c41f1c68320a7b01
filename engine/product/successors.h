#pragma once

#include "engine/product/product.h"

#include <deque>
#include <functional>

namespace slotwise {

/// One step of a product.
struct Jump {
    std::vector<Transit> transits;    ///< the processes', in a witness's order; then the observers', as they react
    SlotRange calendar{0, endOfTime}; ///< the values of the calendar's clock that allow it
};

/// Lists the steps of a product: who may move, with whom, and how the observers follow.
class Successors {
public:
    /// Gets a settled state, which it may change. Returns false to stop.
    using Visit = std::function<bool(const Jump&, NetworkState&)>;

    Successors(const Product& product, NetworkSpace& space)
        : product_(product), space_(space), counts_(product.model().locations.size())
    {}

    /// Always in the same order.
    void forEach(const NetworkState& from, const Visit& visit);

private:
    void offer(Transit transit);
    void offerByCalendar(Calendar::SetId gate);
    void take();
    void react(std::size_t event, std::size_t movers, std::size_t depth);

    const Product& product_;
    NetworkSpace& space_;
    const NetworkState* from_ = nullptr;
    const Visit* visit_ = nullptr;
    bool stopped_ = false;
    std::vector<std::size_t> counts_; ///< by location
    Jump jump_;
    Zone zone_;
    std::deque<NetworkState> stages_{1}; ///< after the processes' moves, and after each observer's
};

} // namespace slotwise
