#include "engine/checkers/certificate/ranges.h"

#include "engine/base/assertion.h"

namespace slotwise::proof {

std::span<const Ranges::Part> Ranges::overlapping(Value low, Value high) const
{
    const auto first = std::ranges::lower_bound(parts_, low, {}, &Part::high);
    return {first, std::ranges::upper_bound(first, parts_.end(), high, {}, &Part::low)};
}

Ranges::Value Ranges::size() const
{
    Value total = 0;
    for (const auto [low, high] : parts_)
        total += high - low + 1;
    return total;
}

Ranges::Value Ranges::at(Value index) const
{
    ASSERT(index >= 0 && index < size());
    auto part = parts_.begin();
    for (; index > part->high - part->low; ++part)
        index -= part->high - part->low + 1;
    return part->low + index;
}

bool Ranges::includes(const Ranges& other) const
{
    return std::ranges::all_of(other.parts_, [this](Part part) {
        const std::span<const Part> own = overlapping(part.low, part.low);
        return !own.empty() && own[0].high >= part.high;
    });
}

void Ranges::add(Value low, Value high)
{
    if (high < low)
        return;
    const auto first = std::ranges::lower_bound(parts_, low - 1, {}, &Part::high);
    const auto end = std::ranges::upper_bound(first, parts_.end(), high + 1, {}, &Part::low);
    const Part whole =
        first == end ? Part{low, high} : Part{std::min(low, first->low), std::max(high, end[-1].high)};
    parts_.insert(parts_.erase(first, end), whole);
}

Ranges& Ranges::operator|=(const Ranges& other)
{
    for (const auto [low, high] : other.parts_)
        add(low, high);
    return *this;
}

Ranges Ranges::operator&(const Ranges& other) const
{
    Ranges both;
    for (const auto [low, high] : parts_)
        for (const Part part : other.overlapping(low, high))
            both.parts_.push_back({std::max(low, part.low), std::min(high, part.high)});
    return both;
}

Ranges Ranges::operator-(const Ranges& other) const
{
    Ranges rest;
    for (auto [low, high] : parts_) {
        for (const Part part : other.overlapping(low, high)) {
            rest.add(low, part.low - 1);
            low = part.high + 1;
        }
        rest.add(low, high);
    }
    return rest;
}

Ranges Ranges::shifted(Value amount) const
{
    Ranges moved = *this;
    for (Part& part : moved.parts_)
        part = {part.low + amount, part.high + amount};
    return moved;
}

} // namespace slotwise::proof
