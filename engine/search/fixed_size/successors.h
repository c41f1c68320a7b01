#pragma once

#include "engine/search/fixed_size/product.h"

#include <deque>
#include <functional>

namespace slotwise {

/// One step of a product.
struct Jump {
    std::vector<LocalMove> moves;     ///< the processes', in a witness's order; then the observers', as they react
    SlotRange calendar{0, endOfTime}; ///< the values of the calendar's clock that allow it
};

/// Lists the steps of a product: who may move, with whom, and how the observers follow.
class Successors {
public:
    /// Gets a settled state, which it may change. Returns false to stop.
    using Visit = std::function<bool(const Jump&, NetworkState&)>;

    Successors(const Product& product, NetworkSpace& space, Budget& budget)
        : product_(product), space_(space), budget_(budget), partners_(product.parts()[0].automaton->partners),
          counts_(product.model().locations.size())
    {}

    /// Always in the same order.
    void forEach(const NetworkState& from, const Visit& visit);

private:
    void offer(LocalMove move);
    void offerByCalendar(Calendar::SetId gate);
    void offerToRule(std::size_t member, std::uint32_t copies);
    void offerToReceivers(ComponentId first);
    void join(ComponentId first, const std::function<bool(EdgeId)>& fits,
              const std::function<void(ComponentId)>& then);
    void take();
    void react(std::size_t event, std::size_t movers, std::size_t depth);

    const Product& product_;
    NetworkSpace& space_;
    Budget& budget_;
    const Partners& partners_;
    const NetworkState* from_ = nullptr;
    const Visit* visit_ = nullptr;
    bool stopped_ = false;
    std::vector<std::size_t> counts_; ///< by location
    Jump jump_;
    Zone zone_;
    std::deque<Zone> allowed_; ///< by how many take part in a joint step so far: where all their guards hold
    std::deque<NetworkState> stages_{1}; ///< after the processes' moves, and after each observer's
};

} // namespace slotwise
