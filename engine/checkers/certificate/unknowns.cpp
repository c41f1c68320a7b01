// Sets of integers in the place of single values, so that the cost of a run does not depend on how wide a variable
// is. A test of `unknown + number` cuts the unknown's set in two, which is exact. Where two unknowns meet, one with
// few values is tried value by value. If neither has few, both answers are followed and nothing is learnt, which
// can only add behaviour.
//
// Trying values is put off for a result such as `(n + 1) % 16`, until a question about it is open. Else a few such
// statements in a row would multiply the paths, though nothing asks for what they write.
#include "engine/checkers/certificate/unknowns.h"

#include "engine/base/assertion.h"

namespace slotwise::proof {
namespace {

/// No less than what the searches try one by one, or the checker could not confirm what they find.
constexpr Ranges::Value mostValuesTried = 256;
/// A sum of counts is followed up to a threshold that is so far off.
constexpr Ranges::Value mostProcessesCounted = 256;

} // namespace

std::int64_t Forks::choose(std::int64_t branches)
{
    ASSERT(branches > 0);
    if (passed_ == forks_.size())
        forks_.push_back({.branches = branches});
    ASSERT(forks_[passed_].branches == branches); // a run depends on nothing but the branches that it has taken
    return forks_[passed_++].taken;
}

bool Forks::advance()
{
    passed_ = 0;
    while (!forks_.empty() && ++forks_.back().taken == forks_.back().branches)
        forks_.pop_back();
    return !forks_.empty();
}

Sum Unknowns::add(Kind kind, Ranges values)
{
    ASSERT(!values.empty());
    all_.push_back({kind, std::move(values)});
    return {.unknowns = {all_.size() - 1}};
}

Sum Unknowns::defer(Ranges values, std::function<Ranges::Value(Ranges::Value, Ranges::Value)> compute, Sum left,
                    Sum right)
{
    ASSERT(isNarrow(left) && isNarrow(right));
    Sum result = add(Kind::Integer, std::move(values));
    all_.back().force = [this, compute = std::move(compute), left = std::move(left), right = std::move(right)] {
        const Ranges::Value first = pin(left);
        return compute(first, pin(right));
    };
    return result;
}

bool Unknowns::has(Kind kind, const Sum& sum) const
{
    return std::ranges::any_of(sum.unknowns, [&](UnknownId id) { return all_[id].kind == kind; });
}

Sum Unknowns::without(Kind kind, Sum sum) const
{
    std::erase_if(sum.unknowns, [&](UnknownId id) { return all_[id].kind == kind; });
    return sum;
}

Ranges Unknowns::valuesOf(const Sum& sum) const
{
    Ranges::Value least = sum.number;
    Ranges::Value greatest = sum.number;
    std::size_t open = 0;
    const Ranges* lastOpen = nullptr;
    for (const UnknownId id : sum.unknowns) {
        least += all_[id].values.least();
        greatest += all_[id].values.greatest();
        if (isOpen(id)) {
            ++open;
            lastOpen = &all_[id].values;
        }
    }
    return open == 1 ? lastOpen->shifted(least - lastOpen->least()) : Ranges(least, greatest);
}

std::optional<Ranges::Value> Unknowns::numberOf(const Sum& sum) const
{
    Ranges::Value number = sum.number;
    for (const UnknownId id : sum.unknowns) {
        if (isOpen(id))
            return std::nullopt;
        number += all_[id].values.least();
    }
    return number;
}

bool Unknowns::isFew(UnknownId id) const
{
    return all_[id].values.size() <= mostValuesTried;
}

std::size_t Unknowns::wideIn(const Sum& sum) const
{
    return static_cast<std::size_t>(std::ranges::count_if(
        sum.unknowns, [&](UnknownId id) { return all_[id].kind == Kind::Integer && !isFew(id); }));
}

bool Unknowns::isNarrow(const Sum& sum) const
{
    return std::ranges::all_of(sum.unknowns, [this](UnknownId id) { return isFew(id); });
}

void Unknowns::pin(UnknownId id)
{
    Unknown& unknown = all_[id];
    const Ranges::Value value =
        unknown.force ? unknown.force() : unknown.values.at(forks_.choose(unknown.values.size()));
    ASSERT(unknown.values.contains(value));
    unknown.values = Ranges::only(value);
}

bool Unknowns::pinOne(const Sum& sum)
{
    const auto found = std::ranges::find_if(sum.unknowns, [this](UnknownId id) { return isOpen(id) && isFew(id); });
    if (found != sum.unknowns.end())
        pin(*found);
    return found != sum.unknowns.end();
}

Ranges::Value Unknowns::pin(const Sum& sum)
{
    for (const UnknownId id : sum.unknowns)
        if (isOpen(id))
            pin(id);
    return numberOf(sum).value();
}

/// Forks on whether one count of the sum has its least value. Returns false if that would not decide it soon.
bool Unknowns::peelCount(const Sum& sum, const Ranges& wanted)
{
    const auto count = std::ranges::find_if(
        sum.unknowns, [this](UnknownId id) { return isOpen(id) && all_[id].kind == Kind::Count; });
    if (count == sum.unknowns.end() || wideIn(sum) > 0)
        return false;
    const Ranges::Value least = valuesOf(sum).least();
    const Ranges near(least, least + mostProcessesCounted);
    if (wanted.includes(near) || (wanted & near).empty()) {
        hasLostACount_ = true;
        return false;
    }
    Ranges& values = all_[*count].values;
    const Ranges lowest = Ranges::only(values.least());
    values = forks_.choose(2) == 0 ? lowest : values - lowest;
    return true;
}

bool Unknowns::decide(const Sum& sum, const Ranges& wanted, bool followsBoth)
{
    const auto isOpenOne = [this](UnknownId id) { return isOpen(id); };
    for (;;) {
        if (const std::optional<Ranges::Value> number = numberOf(sum))
            return wanted.contains(*number);
        const Ranges possible = valuesOf(sum);
        if (wanted.includes(possible))
            return true;
        const Ranges passing = possible & wanted;
        if (passing.empty())
            return false;
        // With one open unknown the sum is that unknown plus a number, so its set can be cut exactly.
        Unknown& first = all_[*std::ranges::find_if(sum.unknowns, isOpenOne)];
        const bool isExact = std::ranges::count_if(sum.unknowns, isOpenOne) == 1 && !first.force;
        if (!isExact && (pinOne(sum) || peelCount(sum, wanted)))
            continue;
        const bool passes = !followsBoth || forks_.choose(2) == 0;
        if (isExact) {
            const Ranges::Value rest = possible.least() - first.values.least();
            first.values = (passes ? passing : possible - passing).shifted(-rest);
        }
        return passes;
    }
}

} // namespace slotwise::proof
