#include "engine/base/state_set.h"

#include <absl/container/flat_hash_set.h>

#include <limits>

namespace slotwise {
namespace {

std::size_t hashOf(PackedState state)
{
    std::size_t hash = absl::Hash<Word>()(state[0]);
    for (const Word word : state.subspan(1))
        hash = absl::HashOf(hash, word);
    return hash;
}

} // namespace

/// Lets the table of ids be searched by content.
struct StateSet::ByContent {
    using is_transparent = void;

    const StateList* list;

    std::size_t operator()(PackedState state) const { return hashOf(state); }
    std::size_t operator()(StateId id) const { return hashOf((*list)[id]); }
    bool operator()(StateId a, StateId b) const { return a == b; }

    bool operator()(StateId id, PackedState state) const
    {
        const PackedState stored = (*list)[id];
        for (std::size_t i = 0; i < state.size(); ++i)
            if (stored[i] != state[i])
                return false;
        return true;
    }
};

struct StateSet::Table : absl::flat_hash_set<StateId, ByContent, ByContent> {
    using flat_hash_set::flat_hash_set;
};

StateSet::StateSet(std::size_t width)
    : list_(width), table_(std::make_unique<Table>(0, ByContent{&list_}, ByContent{&list_}))
{}

StateSet::~StateSet() = default;

StateId StateSet::insert(PackedState state)
{
    if (size() == std::numeric_limits<StateId>::max())
        throw std::bad_alloc();
    return *table_->lazy_emplace(state, [&](const auto& construct) {
        list_.append(state);
        construct(size() - 1);
    });
}

void StateSet::prefetch(PackedState state) const
{
    table_->prefetch(state);
}

std::optional<StateId> StateSet::find(PackedState state) const
{
    const auto found = table_->find(state);
    return found == table_->end() ? std::nullopt : std::optional(*found);
}

bool StateSet::equals(const StateList& other) const
{
    if (other.size() != size())
        return false;
    for (StateId id = 0; id < other.size(); ++id)
        if (!table_->contains(other[id]))
            return false;
    return true;
}

std::uint64_t StateSet::fingerprint() const
{
    std::uint64_t sum = 0;
    for (StateId id = 0; id < size(); ++id)
        sum += hashOf(list_[id]);
    return sum;
}

void StateSet::clear()
{
    const StateId expected = size(); // the next layer is about as large as this one
    list_.clear();
    table_->clear();
    table_->reserve(expected);
}

} // namespace slotwise
