// Difference bound matrices, as the checker's own: plain loops, and no extrapolation. Every operation is exact, and
// leaves the matrix closed, so that an entry is the tightest bound on its difference. A clock gets its row only
// when a constraint first names it, since a GhostModel has far more clocks than any one state constrains.
#include "engine/checkers/certificate/plain_zone.h"

#include "engine/base/assertion.h"
#include "engine/base/budget.h"

#include <algorithm>
#include <numeric>

namespace slotwise::proof {
namespace {

constexpr std::int64_t noBound = std::int64_t{1} << 61;
constexpr std::int64_t atMostZero = 1;
constexpr Clock mostClocks = 500;

std::int64_t encoded(Difference difference)
{
    return 2 * difference.bound + (difference.isStrict ? 0 : 1);
}

/// The sum is strict if either is.
std::int64_t plus(std::int64_t a, std::int64_t b)
{
    return a == noBound || b == noBound ? noBound : a + b - ((a | b) & 1);
}

} // namespace

void addComparison(Differences& to, Clock clock, Clock minus, Relation relation, std::int64_t bound)
{
    if (boundsAbove(relation))
        to.push_back({clock, minus, bound, isStrict(relation)});
    if (boundsBelow(relation))
        to.push_back({minus, clock, -bound, isStrict(relation)});
}

Differences differencesOf(std::span<const ClockAtom> constraint, Clock first)
{
    Differences all;
    for (const auto& [clock, minus, relation, bound] : constraint)
        addComparison(all, first + static_cast<Clock>(clock), minus ? first + static_cast<Clock>(*minus) : zero,
                      relation, bound);
    return all;
}

Zone::Zone(Clock clocks) : clocks_{zero}, bounds_{atMostZero}
{
    for (Clock clock = 0; clock < clocks; ++clock)
        meet(clock);
}

/// Its row, or the number of rows if it has none.
std::size_t Zone::find(Clock clock) const
{
    return static_cast<std::size_t>(std::ranges::find(clocks_, clock) - clocks_.begin());
}

/// Its row, which is added as that of a free clock if need be.
std::size_t Zone::meet(Clock clock)
{
    const std::size_t size = clocks_.size();
    if (const std::size_t known = find(clock); known < size)
        return known;
    if (size > mostClocks)
        throw Interrupted(Message::tr("A zone of the certificate has more than %1 clocks.").arg(mostClocks));
    std::vector<Bound> larger((size + 1) * (size + 1), noBound);
    for (std::size_t row = 0; row < size; ++row) {
        std::copy_n(&at(row, 0), size, &larger[row * (size + 1)]);
        larger[row * (size + 1) + size] = at(row, 0);
    }
    larger.back() = atMostZero;
    bounds_ = std::move(larger);
    clocks_.push_back(clock);
    return size;
}

Zone::Bound Zone::boundOn(Clock left, Clock right) const
{
    if (left == right)
        return atMostZero;
    const std::size_t size = clocks_.size();
    const std::size_t row = find(left);
    const std::size_t column = find(right);
    if (row == size) // it may be as large as it likes
        return noBound;
    return bounds_[row * size + (column == size ? 0 : column)]; // one that has not been met may be 0
}

bool Zone::implies(Difference difference) const
{
    return boundOn(difference.left, difference.right) <= encoded(difference);
}

std::optional<Difference> Zone::tightest(Clock left, Clock right) const
{
    const Bound bound = boundOn(left, right);
    return bound == noBound ? std::nullopt : std::optional(Difference{left, right, bound >> 1, (bound & 1) == 0});
}

bool Zone::constrain(Difference difference)
{
    if (implies(difference))
        return true;
    if (implies(difference.opposite()))
        return false;
    const std::size_t left = meet(difference.left);
    const std::size_t right = meet(difference.right);
    for (std::size_t row = 0; row < clocks_.size(); ++row)
        if (const Bound via = plus(at(row, left), encoded(difference)); via < at(row, right))
            for (std::size_t column = 0; column < clocks_.size(); ++column)
                at(row, column) = std::min(at(row, column), plus(via, at(right, column)));
    return true;
}

bool Zone::constrain(std::span<const Difference> differences)
{
    return std::ranges::all_of(differences, [this](Difference each) { return constrain(each); });
}

void Zone::free(Clock clock)
{
    const std::size_t own = find(clock);
    for (std::size_t other = 0; other < clocks_.size() && own < clocks_.size(); ++other) {
        at(own, other) = other == own ? atMostZero : noBound;
        at(other, own) = other == own ? atMostZero : at(other, 0);
    }
}

void Zone::set(Clock clock, std::int64_t value)
{
    free(clock);
    const bool isSet = constrain({clock, zero, value}) && constrain({zero, clock, -value});
    ASSERT(isSet);
}

bool Zone::beforeSetting(Clock clock, std::int64_t value)
{
    if (!constrains(clock))
        return true;
    const bool isPossible = constrain({clock, zero, value}) && constrain({zero, clock, -value});
    free(clock);
    return isPossible;
}

void Zone::up()
{
    for (std::size_t row = 1; row < clocks_.size(); ++row)
        at(row, 0) = noBound;
}

void Zone::down()
{
    for (std::size_t column = 1; column < clocks_.size(); ++column) {
        at(0, column) = atMostZero;
        for (std::size_t row = 1; row < clocks_.size(); ++row)
            at(0, column) = std::min(at(0, column), at(row, column));
    }
}

bool Zone::constrains(Clock clock) const
{
    return std::ranges::any_of(clocks_, [&](Clock other) {
        return other != clock &&
               (boundOn(clock, other) != noBound || boundOn(other, clock) != boundOn(other, zero));
    });
}

bool Zone::includes(const Zone& other) const
{
    ASSERT(clocks_.size() == other.clocks_.size());
    return std::ranges::equal(bounds_, other.bounds_, std::greater_equal());
}

Differences Zone::differences() const
{
    Differences needed;
    Zone rebuilt;
    for (std::size_t later = 1; later < clocks_.size(); ++later) {
        for (std::size_t earlier = 0; earlier < later; ++earlier) {
            for (const auto& bound :
                 {tightest(clocks_[earlier], clocks_[later]), tightest(clocks_[later], clocks_[earlier])}) {
                if (bound && !rebuilt.implies(*bound)) {
                    rebuilt.constrain(*bound);
                    needed.push_back(*bound);
                }
            }
        }
    }
    return needed;
}

std::vector<Zone> Zone::outside(std::span<const Difference> differences) const
{
    std::vector<Zone> parts;
    Zone rest = *this;
    for (const Difference difference : differences) {
        if (!rest.implies(difference))
            parts.emplace_back(rest).constrain(difference.opposite());
        if (!rest.constrain(difference))
            return {*this};
    }
    return parts;
}

} // namespace slotwise::proof
