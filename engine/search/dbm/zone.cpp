// Operations on difference bound matrices. Each takes a matrix that is closed and not empty, and leaves one, unless
// it returns false. In a closed matrix each bound is the tightest that the others imply, so one zone includes
// another exactly if none of its bounds is less.

#include "engine/search/dbm/zone.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <cassert>
#include <limits>

namespace slotwise {
namespace {

/// `name` between `-below` and `above`, where either may be unbounded.
std::string between(Bound below, const std::string& name, Bound above)
{
    const std::string least = std::to_string(-valueOf(below));
    if (below != unbounded && above != unbounded && sum(below, above) == atMost(0))
        return name + " = " + least;
    if (above == unbounded)
        return name + (isStrict(below) ? " > " : " >= ") + least;
    return (below == unbounded ? "" : least + (isStrict(below) ? " < " : " <= ")) + name +
           (isStrict(above) ? " < " : " <= ") + std::to_string(valueOf(above));
}

} // namespace

std::vector<Difference> differencesOf(const Constraint& constraint)
{
    std::vector<Difference> differences;
    for (const ClockAtom& atom : constraint) {
        const ClockIndex minus = atom.minus ? *atom.minus + 1 : 0;
        const auto bound = isStrict(atom.relation) ? lessThan : atMost;
        if (boundsAbove(atom.relation))
            differences.push_back({atom.clock + 1, minus, bound(atom.bound)});
        if (boundsBelow(atom.relation))
            differences.push_back({minus, atom.clock + 1, bound(-std::int64_t{atom.bound})});
    }
    return differences;
}

Zone Zone::everything(std::size_t size)
{
    Zone zone(size);
    for (ClockIndex clock = 1; clock < size; ++clock)
        zone.free(clock);
    return zone;
}

void Zone::assignZero(std::size_t size)
{
    size_ = size;
    stride_ = strideOf(size);
    bounds_.assign(size_ * stride_, unbounded);
    for (std::size_t row = 0; row < size_; ++row)
        std::fill_n(&entry(row, 0), size_, atMost(0));
}

void Zone::assign(const Bound* bounds, std::size_t size)
{
    size_ = size;
    stride_ = strideOf(size);
    bounds_.assign(bounds, bounds + size_ * stride_);
}

void Zone::assign(const std::byte* narrow, std::size_t size, const NarrowKernels& kernels)
{
    size_ = size;
    stride_ = strideOf(size);
    bounds_.resize(size_ * stride_);
    kernels.widen(narrow, size_, stride_, bounds_.data());
}

void Zone::gather(const Zone& other, std::span<const ClockIndex> sources)
{
    assert(this != &other && std::ranges::max(sources) < other.size_);
    size_ = sources.size();
    const std::size_t stride = stride_ = strideOf(size_);
    bounds_.resize(size_ * stride);
    const Bound* const matrix = other.bounds_.data();
    const std::size_t otherStride = other.stride_;
    Bound* row = bounds_.data();
    for (const ClockIndex rowSource : sources) {
        const Bound* const from = matrix + rowSource * otherStride;
        std::fill_n(row + stride - boundsPerVector, boundsPerVector, unbounded);
        for (Bound* to = row; const ClockIndex source : sources)
            *to++ = from[source];
        row += stride;
    }
}

bool Zone::tighten(Difference difference)
{
    assert(difference.left < size_ && difference.right < size_);
    const auto [left, right, bound] = difference;
    if (sum(bound, at(right, left)) < atMost(0))
        return false;
    fastestKernels.tighten(bounds_.data(), size_, stride_, left, right, bound);
    return true;
}

bool Zone::constrain(std::span<const Difference> differences)
{
    return std::ranges::all_of(differences, [this](Difference difference) { return constrain(difference); });
}

// Slot s ends at a bound of s + 1, and begins at the complement of the slot before's.
bool Zone::constrain(ClockIndex clock, SlotRange range)
{
    return constrain({0, clock, complement(range.first)}) &&
           (range.last >= endOfTime || constrain({clock, 0, range.last + 1}));
}

SlotRange Zone::slotsOf(ClockIndex clock) const
{
    return {complement(at(0, clock)), at(clock, 0) == unbounded ? endOfTime : at(clock, 0) - 1};
}

bool Zone::intersect(const Zone& other)
{
    for (ClockIndex left = 0; left < other.size_; ++left)
        for (ClockIndex right = 0; right < other.size_; ++right)
            if (!constrain({left, right, other.at(left, right)}))
                return false;
    return true;
}

void Zone::reset(ClockIndex clock)
{
    assert(clock > 0 && clock < size_);
    for (std::size_t other = 0; other < size_; ++other) {
        entry(clock, other) = at(0, other);
        entry(other, clock) = at(other, 0);
    }
    entry(clock, clock) = atMost(0);
}

void Zone::shift(ClockIndex clock, std::int64_t amount)
{
    assert(clock > 0 && clock < size_);
    for (std::size_t other = 0; other < size_; ++other) {
        if (other == clock)
            continue;
        entry(clock, other) = sum(at(clock, other), atMost(amount));
        entry(other, clock) = sum(at(other, clock), atMost(-amount));
    }
}

void Zone::free(ClockIndex clock)
{
    assert(clock > 0 && clock < size_);
    for (std::size_t other = 0; other < size_; ++other) {
        entry(clock, other) = unbounded;
        entry(other, clock) = at(other, 0);
    }
    entry(clock, clock) = atMost(0);
}

void Zone::up()
{
    for (std::size_t clock = 1; clock < size_; ++clock)
        entry(clock, 0) = unbounded;
}

// The differences and the lower bounds stay as they are, so it stays closed.
void Zone::up(std::span<const Difference> invariant)
{
    const std::size_t stride = stride_;
    const Bound* const end = bounds_.data() + bounds_.size();
    for (Bound* row = bounds_.data() + stride; row != end; row += stride)
        row[0] = unbounded;
    for (const auto [left, right, bound] : invariant) {
        const bool isUpperBound = right == 0 && left != 0 && bound != unbounded;
        if (!isUpperBound)
            continue;
        for (Bound* row = bounds_.data() + stride; row != end; row += stride)
            row[0] = std::min(row[0], sum(row[left], bound));
    }
}

void Zone::down()
{
    assert(isCanonical());
    for (std::size_t clock = 1; clock < size_; ++clock) {
        entry(0, clock) = atMost(0);
        for (std::size_t other = 1; other < size_; ++other)
            entry(0, clock) = std::min(at(0, clock), at(other, clock));
    }
}

// A bound that is not widened is still the tightest. So only the rows with a widened one need closing, and a clock
// that is past its upper bound can be reached only by way of 0.
void Zone::extrapolate(std::span<const LuBounds> limits)
{
    assert(limits.size() >= size_ && isCanonical());
    const auto size = static_cast<ClockIndex>(size_);
    const std::size_t stride = stride_;
    Bound* const matrix = bounds_.data();
    const auto exceeds = [&](ClockIndex clock, std::int64_t limit) { return matrix[clock] < atMost(-limit); };
    absl::InlinedVector<ClockIndex, 32> pastClocks;
    for (ClockIndex clock = 1; clock < size; ++clock)
        if (exceeds(clock, limits[clock].upper))
            pastClocks.push_back(clock);
    const std::span<const ClockIndex> past = pastClocks;

    absl::InlinedVector<ClockIndex, 32> open;
    for (ClockIndex left = 1; left < size; ++left) {
        Bound* const row = matrix + left * stride;
        if (exceeds(left, limits[left].lower)) {
            for (std::size_t right = 0; right < stride; right += boundsPerVector)
                std::fill_n(row + right, boundsPerVector, unbounded);
            row[left] = atMost(0);
            continue;
        }
        for (const ClockIndex right : past)
            row[right] = unbounded;
        row[left] = atMost(0);
        if (fastestKernels.dropAbove(row, stride, atMost(limits[left].lower)))
            open.push_back(left);
    }
    for (const ClockIndex clock : past)
        matrix[clock] = std::min(lessThan(-limits[clock].upper), atMost(0));
    if (!open.empty())
        fastestKernels.close(matrix, size, stride, open);
    for (const ClockIndex right : past) {
        for (ClockIndex left = 1; left < size; ++left)
            matrix[left * stride + right] = sum(matrix[left * stride], matrix[right]);
        matrix[right * stride + right] = atMost(0);
    }
}

bool Zone::isCanonical() const
{
    for (std::size_t left = 0; left < size_; ++left) {
        if (at(left, left) != atMost(0))
            return false;
        for (std::size_t via = 0; via < size_; ++via)
            for (std::size_t right = 0; right < size_ && at(left, via) != unbounded; ++right)
                if (sum(at(left, via), at(via, right)) < at(left, right))
                    return false;
    }
    return true;
}

bool Zone::touches(const Zone& other) const
{
    assert(size_ == other.size_);
    for (std::size_t left = 0; left < size_; ++left)
        for (std::size_t right = 0; right < size_; ++right)
            if (sum(at(left, right), other.at(right, left)) < lessThan(0))
                return false;
    return true;
}

// It is not if their hull has a point that breaks a bound of each (Bagnara, Hill and Zaffanella, 2010).
bool Zone::unitesWith(const Zone& other) const
{
    assert(size_ == other.size_ && isCanonical() && other.isCanonical());
    absl::InlinedVector<Difference, 32> own;
    absl::InlinedVector<Difference, 32> others;
    for (ClockIndex left = 0; left < size_; ++left)
        for (ClockIndex right = 0; right < size_; ++right)
            if (const Bound mine = at(left, right), theirs = other.at(left, right); mine != theirs)
                (mine < theirs ? own : others).push_back({left, right, complement(std::min(mine, theirs))});
    const auto hull = [&](ClockIndex left, ClockIndex right) {
        return std::max(at(left, right), other.at(left, right));
    };
    for (const Difference& a : own)
        for (const Difference& b : others)
            if (sum(sum(a.bound, hull(a.left, b.right)), sum(b.bound, hull(b.left, a.right))) >= atMost(0))
                return false;
    return true;
}

void Zone::convexUnion(const Zone& other)
{
    assert(size_ == other.size_);
    std::ranges::transform(bounds_, other.bounds_, bounds_.begin(), std::ranges::max);
}

void Zone::subtract(const Zone& other, std::vector<Zone>& rest) const
{
    assert(size_ == other.size_ && isCanonical());
    Zone inside = *this;
    if (!inside.intersect(other)) {
        rest.push_back(*this);
        return;
    }
    inside = *this;
    for (ClockIndex left = 0; left < size_; ++left) {
        for (ClockIndex right = 0; right < size_; ++right) {
            const Bound bound = other.at(left, right);
            if (bound >= inside.at(left, right))
                continue;
            rest.emplace_back(inside).constrain({right, left, complement(bound)});
            inside.constrain({left, right, bound});
        }
    }
}

std::string Zone::describe(std::span<const std::string> names) const
{
    std::string text;
    const auto add = [&](Bound below, const std::string& name, Bound above) {
        if (below != unbounded || above != unbounded)
            text += (text.empty() ? "" : ", ") + between(below, name, above);
    };
    for (std::size_t clock = 1; clock <= names.size(); ++clock)
        add(at(0, clock) == atMost(0) && at(clock, 0) != atMost(0) ? unbounded : at(0, clock), names[clock - 1],
            at(clock, 0));

    for (std::size_t left = 1; left <= names.size(); ++left)
        for (std::size_t right = left + 1; right <= names.size(); ++right)
            add(telling(right, left), names[left - 1] + " - " + names[right - 1], telling(left, right));
    return text.empty() ? "true" : text;
}

Constraint Zone::constraintOn(std::size_t clocks) const
{
    Constraint atoms;
    const auto fits = [](Bound bound) { return std::abs(valueOf(bound)) <= std::numeric_limits<Constant>::max(); };
    for (ClockId clock = 0; clock < clocks; ++clock) {
        if (const Bound below = at(0, clock + 1); below != atMost(0) && fits(below))
            atoms.push_back({clock,
                             {},
                             isStrict(below) ? Relation::Greater : Relation::AtLeast,
                             static_cast<Constant>(-valueOf(below))});
        for (ClockIndex other = 0; other <= clocks; ++other)
            if (const Bound above = other == 0 ? at(clock + 1, 0) : telling(clock + 1, other);
                other != clock + 1 && fits(above))
                atoms.push_back({clock, other == 0 ? std::nullopt : std::optional(other - 1),
                                 isStrict(above) ? Relation::Less : Relation::AtMost,
                                 static_cast<Constant>(valueOf(above))});
    }
    return atoms;
}

} // namespace slotwise
