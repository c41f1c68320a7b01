#include "engine/portfolio/resized/file_sizes.h"

#include "engine/base/assertion.h"
#include "engine/syntax/dtn/settings.h"
#include "engine/syntax/language/foreign_text.h"

#include <algorithm>
#include <ranges>

namespace slotwise {
namespace {

/// Sizes below those that a query names are each searched in full, so there must not be too many.
constexpr std::size_t mostSizesExamined = 64;
constexpr std::uint32_t smallSizesCompared = 4;
/// In a larger network the runs would be too short to tell anything.
constexpr std::uint32_t largestSizeCompared = 16;

} // namespace

bool hasAtLeast(const Sizes& sizes, const Sizes& least)
{
    return std::ranges::equal(sizes, least, std::ranges::greater_equal());
}

FileSizes::FileSizes(ModelFile written, std::shared_ptr<const Model> resized, std::vector<SizeSetting> settings)
    : written_(std::move(written)), resized_(std::move(resized)), settings_(std::move(settings)),
      own_(Counterpart::of(written_.model, resized_, ""))
{}

const Sizes& FileSizes::ownSizes() const
{
    ASSERT(own_ != nullptr);
    return own_->resized().sizes();
}

std::shared_ptr<const Counterpart> FileSizes::readAt(const Sizes& sizes) const
{
    std::map<std::string, Constant> constants;
    Patches literals;
    std::string setting;
    for (const SizeSetting& each : settings_ | std::views::filter(&SizeSetting::isSettable)) {
        const std::vector<Instantiation>& sorts = resized_->program.instantiations;
        const auto sort = std::ranges::find(sorts, each.templateName, &Instantiation::name);
        if (sort == sorts.end())
            return nullptr;
        const std::uint32_t size = sizes[static_cast<std::size_t>(sort - sorts.begin())];
        const std::optional<std::int64_t> wanted = each.valueFor(size);
        if (!wanted || !std::in_range<Constant>(*wanted))
            return nullptr;
        const auto value = static_cast<Constant>(*wanted);
        if (each.literal)
            literals.replace(*each.literal, std::to_string(value));
        else if (!constants.emplace(each.constant, value).second)
            continue;
        setting += (setting.empty() ? "" : ", ") + (each.literal ? std::to_string(size) + " × " + each.templateName
                                                                 : each.constant + " = " + std::to_string(value));
    }
    const std::string& text = written_.source.text;
    ModelFile file = readModelFile(literals.applyTo(text, {0, text.size()}));
    if (!constants.empty() && file.usable())
        file = readModelFile(withConstants(file, constants));
    const auto counterpart = file.usable() ? Counterpart::of(file.model, resized_, setting) : nullptr;
    return counterpart && counterpart->resized().sizes() == sizes ? counterpart : nullptr;
}

bool FileSizes::isLoose() const
{
    return std::ranges::any_of(settings_, &SizeSetting::isLoose);
}

bool FileSizes::hasSpareAt(const Sizes& sizes) const
{
    return std::ranges::none_of(settings_, [&](const SizeSetting& each) {
        return each.sizeWithoutSpare && std::ranges::max(sizes) >= *each.sizeWithoutSpare;
    });
}

bool FileSizes::mayHideADeadlockFrom(const Query& query) const
{
    return !query.isReachability() && std::ranges::any_of(settings_, &SizeSetting::hasGrowingRange);
}

std::vector<Sizes> FileSizes::toCompare(std::optional<std::size_t> asked) const
{
    std::set<std::uint32_t> sizes;
    const std::uint32_t own = std::ranges::max(ownSizes());
    if (asked && *asked <= largestSizeCompared) {
        sizes = {static_cast<std::uint32_t>(*asked)};
    } else {
        for (std::uint32_t size = 1; size <= smallSizesCompared; ++size)
            sizes.insert(size);
        if (own < largestSizeCompared) // it shows what holds only up to the file's own
            sizes.insert(own + 1);
    }
    std::vector<Sizes> all;
    for (const std::uint32_t size : sizes) {
        const Sizes other = uniformSizes(size);
        const bool keepsItsMeaning = (asked || hasSpareAt(other)) && (size < own || !isLoose());
        if (other != ownSizes() && keepsItsMeaning)
            all.push_back(other);
    }
    return all;
}

// The sizes that are too small for the resized query are not covered by its answer: it may name processes where the
// file's quantifies over them, or speaks of the last. Nor is the first size without a spare value.
std::vector<Sizes> FileSizes::toExamine(const Sizes& least, const std::vector<Sizes>& compared) const
{
    std::vector<Sizes> all = sizesBelow(least);
    for (const Sizes& sizes : compared)
        if (std::ranges::count(all, sizes) == 0)
            all.push_back(sizes);
    for (const SizeSetting& each : settings_)
        if (each.isSettable() && each.sizeWithoutSpare && *each.sizeWithoutSpare <= largestSizeCompared)
            all.push_back(uniformSizes(*each.sizeWithoutSpare));
    return all;
}

/// Those that have too few processes of some template.
std::vector<Sizes> FileSizes::sizesBelow(const Sizes& least) const
{
    std::vector<Sizes> all{uniformSizes(1)};
    const std::uint32_t largest = std::ranges::max(least);
    for (InstantiationId id = 0; id < least.size(); ++id) {
        if (!isSettable(id))
            continue;
        for (Sizes sizes : std::vector(all))
            while (++sizes[id] <= largest && all.size() < mostSizesExamined)
                all.push_back(sizes);
    }
    std::erase_if(all, [&](const Sizes& sizes) { return hasAtLeast(sizes, least); });
    return all;
}

bool FileSizes::isSettable(InstantiationId id) const
{
    const Instantiation& code = resized_->program.instantiations[id];
    const auto setsIt = [&](const SizeSetting& each) {
        return each.templateName == code.name && each.isSettable();
    };
    return !code.count && std::ranges::any_of(settings_, setsIt);
}

/// So many processes of each template whose number the text sets.
Sizes FileSizes::uniformSizes(std::uint32_t size) const
{
    Sizes sizes = ownSizes();
    for (InstantiationId id = 0; id < sizes.size(); ++id)
        if (isSettable(id))
            sizes[id] = size;
    return sizes;
}

} // namespace slotwise
