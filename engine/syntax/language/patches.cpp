#include "engine/syntax/language/patches.h"

#include "engine/base/assertion.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace slotwise {

void Patches::add(Span span, Kind kind, std::string text)
{
    ASSERT(span.begin <= span.end);
    const std::ptrdiff_t number = std::ssize(patches_);
    patches_.push_back({span, kind, kind == Kind::Opening ? -number : number, std::move(text)});
    isSorted_ = false;
}

void Patches::replace(Span span, std::string text)
{
    add(span, span.empty() ? Kind::Insertion : Kind::Replacement, std::move(text));
}

void Patches::open(std::size_t at, std::string text)
{
    add({at, at}, Kind::Opening, std::move(text));
}

void Patches::close(std::size_t at, std::string text)
{
    add({at, at}, Kind::Closing, std::move(text));
}

void Patches::enclose(Span span)
{
    open(span.begin, "(");
    close(span.end, ")");
}

const std::vector<Patches::Patch>& Patches::inOrder() const
{
    // The ends are crossed, so that the longer of two spans comes first.
    const auto precedes = [](const Patch& a, const Patch& b) {
        return std::tie(a.span.begin, a.kind, b.span.end, a.rank) <
               std::tie(b.span.begin, b.kind, a.span.end, b.rank);
    };
    if (!std::exchange(isSorted_, true))
        std::ranges::sort(patches_, precedes);
    return patches_;
}

bool Patches::overlap() const
{
    const auto reachesInto = [](const Patch& first, const Patch& next) { return first.span.end > next.span.begin; };
    const std::vector<Patch>& all = inOrder();
    return std::ranges::adjacent_find(all, reachesInto) != all.end();
}

std::string Patches::applyTo(std::string_view text, Span span) const
{
    const std::vector<Patch>& all = inOrder();
    std::string result;
    std::size_t copied = span.begin;
    auto patch = std::ranges::lower_bound(all, span.begin, {}, [](const Patch& each) { return each.span.begin; });
    for (; patch != all.end() && patch->span.begin <= span.end; ++patch) {
        const bool belongsToNeighbour = (patch->kind == Kind::Closing && patch->span.begin == span.begin) ||
                                        (patch->kind == Kind::Opening && patch->span.begin == span.end);
        if (belongsToNeighbour || patch->span.begin < copied || patch->span.end > span.end)
            continue;
        result.append(text.substr(copied, patch->span.begin - copied)).append(patch->text);
        copied = patch->span.end;
    }
    return result.append(text.substr(copied, span.end - copied));
}

} // namespace slotwise
