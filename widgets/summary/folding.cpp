#include "widgets/summary/folding.h"

#include <algorithm>

namespace slotwise {
namespace {

constexpr std::size_t comfortable = 80;
constexpr Slot mostTopSections = 30;
constexpr Slot partsOfARange = 10;
constexpr std::size_t mostSections = 150;

} // namespace

Folding::Folding(const Layers& layers) : layers_(&layers)
{
    foldAll();
    std::size_t open = 0;
    for (Section& section : sections_) {
        open += statesIn(section.range);
        if (open > comfortable || section.range.first != section.range.last)
            break;
        section.open = true;
    }
}

void Folding::foldAll()
{
    // The loop begins a section, so that there is a node for its edge to come back to.
    const Lasso& lasso = layers_->lasso();
    const Slot parts = lasso.end() <= mostTopSections ? mostTopSections : partsOfARange / 2;
    sections_ = split({0, lasso.start - 1}, parts);
    std::ranges::copy(split({lasso.start, lasso.end() - 1}, parts), std::back_inserter(sections_));
}

std::vector<Folding::Section> Folding::split(SlotRange range, Slot mostParts)
{
    const Slot count = range.last - range.first + 1;
    const Slot stride = count <= mostParts ? 1 : ((count + mostParts - 1) / mostParts + 1) / 2 * 2;
    std::vector<Section> parts;
    for (Slot first = range.first; first <= range.last; first += stride)
        parts.push_back({{first, std::min(first + stride - 1, range.last)}});
    return parts;
}

std::size_t Folding::sectionOf(Slot slot) const
{
    return static_cast<std::size_t>(
        std::ranges::lower_bound(sections_, slot, {}, [](const Section& s) { return s.range.last; }) -
        sections_.begin());
}

std::size_t Folding::statesIn(SlotRange range) const
{
    std::size_t count = 0;
    for (Slot slot = range.first; slot <= range.last; ++slot)
        count += layers_->states(slot).size();
    return count;
}

bool Folding::unfold(std::size_t section)
{
    const SlotRange range = sections_[section].range;
    if (range.first != range.last) {
        const std::vector<Section> parts = split(range, partsOfARange);
        const auto place = sections_.erase(sections_.begin() + static_cast<std::ptrdiff_t>(section));
        sections_.insert(place, parts.begin(), parts.end());
        return true;
    }
    if (statesIn(range) > mostStatesOpen)
        return false;
    sections_[section].open = true;

    std::vector<Section*> open;
    for (Section& other : sections_)
        if (other.open)
            open.push_back(&other);
    std::ranges::stable_sort(open, {},
                             [&](const Section* other) { return std::abs(other->range.first - range.first); });
    std::size_t shown = 0;
    for (Section* other : open) {
        shown += statesIn(other->range);
        other->open = shown <= mostStatesOpen;
    }
    return true;
}

bool Folding::reveal(Slot slot)
{
    if (sections_.size() > mostSections)
        foldAll();
    while (!sections_[sectionOf(slot)].open)
        if (!unfold(sectionOf(slot)))
            return false;
    return true;
}

} // namespace slotwise
