#include "engine/search/backward/values.h"

#include "engine/base/assertion.h"

namespace slotwise {

Values::Values(std::int64_t low, std::int64_t high)
{
    append(low, high);
}

void Values::append(std::int64_t low, std::int64_t high)
{
    low = std::max<std::int64_t>(low, Range::widest().low);
    high = std::min<std::int64_t>(high, Range::widest().high);
    if (low > high)
        return;
    if (!ranges_.empty() && low - 1 <= ranges_.back().high)
        ranges_.back().high = std::max(ranges_.back().high, static_cast<Datum>(high));
    else
        ranges_.push_back({static_cast<Datum>(low), static_cast<Datum>(high)});
}

std::int64_t Values::size() const
{
    std::int64_t total = 0;
    for (const Range range : ranges_)
        total += range.size();
    return total;
}

Datum Values::least() const
{
    ASSERT(!empty());
    return ranges_.front().low;
}

Datum Values::greatest() const
{
    ASSERT(!empty());
    return ranges_.back().high;
}

Datum Values::at(std::int64_t index) const
{
    ASSERT(index >= 0 && index < size());
    const Range* range = ranges_.data();
    for (; index >= range->size(); ++range)
        index -= range->size();
    return static_cast<Datum>(range->low + index);
}

bool Values::includes(const Values& other) const
{
    const auto* own = ranges_.begin();
    for (const Range range : other.ranges_) {
        while (own != ranges_.end() && own->high < range.high)
            ++own;
        if (own == ranges_.end() || own->low > range.low)
            return false;
    }
    return true;
}

Values Values::operator&(const Values& other) const
{
    Values both;
    const Range* a = ranges_.begin();
    const Range* b = other.ranges_.begin();
    while (a != ranges_.end() && b != other.ranges_.end()) {
        both.append(std::max(a->low, b->low), std::min(a->high, b->high));
        if (a->high < b->high)
            ++a;
        else
            ++b;
    }
    return both;
}

Values Values::operator|(const Values& other) const
{
    Values either;
    const Range* a = ranges_.begin();
    const Range* b = other.ranges_.begin();
    while (a != ranges_.end() || b != other.ranges_.end()) {
        const bool ownIsNext = b == other.ranges_.end() || (a != ranges_.end() && a->low < b->low);
        const Range next = ownIsNext ? *a++ : *b++;
        either.append(next.low, next.high);
    }
    return either;
}

Values Values::operator-(const Values& other) const
{
    Values gaps;
    std::int64_t from = Range::widest().low;
    for (const Range range : other.ranges_) {
        gaps.append(from, std::int64_t{range.low} - 1);
        from = std::int64_t{range.high} + 1;
    }
    gaps.append(from, Range::widest().high);
    return *this & gaps;
}

Values Values::shifted(std::int64_t amount) const
{
    Values moved;
    for (const Range range : ranges_)
        moved.append(range.low + amount, range.high + amount);
    return moved;
}

} // namespace slotwise
