#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace slotwise {

using Word = std::uint64_t;
using PackedState = std::span<const Word>;
/// A state's number in its set or layer.
using StateId = std::uint32_t;

/// Packed states of one width, side by side.
class StateList {
public:
    explicit StateList(std::size_t width) : width_(width) {}

    StateId size() const { return size_; }
    PackedState operator[](StateId id) const { return {words_.data() + id * width_, width_}; }
    std::size_t bytes() const { return words_.capacity() * sizeof(Word); }

    /// `state` must not lie in this list.
    void append(PackedState state)
    {
        for (const Word word : state)
            words_.push_back(word);
        ++size_;
    }

    void clear()
    {
        words_.clear();
        size_ = 0;
    }

private:
    std::size_t width_;
    StateId size_ = 0;
    std::vector<Word> words_;
};

/// A StateList without repeats, with a flat hash table of ids over it.
class StateSet {
public:
    explicit StateSet(std::size_t width);
    ~StateSet();
    StateSet(const StateSet&) = delete; // the table points at the list
    StateSet& operator=(const StateSet&) = delete;

    const StateList& list() const { return list_; }
    StateId size() const { return list_.size(); }
    /// Valid until the next insertion.
    PackedState operator[](StateId id) const { return list_[id]; }

    /// The state's id, which is the old size() if it is new.
    StateId insert(PackedState state);
    /// It will soon be inserted.
    void prefetch(PackedState state) const;
    std::optional<StateId> find(PackedState state) const;
    bool equals(const StateList& other) const;
    /// The same for equal sets, in whatever order they were filled.
    std::uint64_t fingerprint() const;

    void clear();

private:
    struct ByContent;
    struct Table;

    StateList list_;
    std::unique_ptr<Table> table_;
};

} // namespace slotwise
