#include "engine/syntax/language/foreign_text.h"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

namespace slotwise {
namespace {

constexpr int closingRank = std::numeric_limits<int>::min();

} // namespace

void Patches::replace(Span span, std::string text)
{
    patches_.push_back({span, 0, std::move(text)});
}

void Patches::open(std::size_t at, std::string text)
{
    patches_.push_back({{at, at}, -1 - static_cast<int>(patches_.size()), std::move(text)});
}

void Patches::close(std::size_t at, std::string text)
{
    patches_.push_back({{at, at}, closingRank, std::move(text)});
}

void Patches::enclose(Span span)
{
    open(span.begin, "(");
    close(span.end, ")");
}

std::string Patches::applyTo(std::string_view text, Span span) const
{
    if (std::exchange(sorted_, patches_.size()) != patches_.size())
        std::ranges::stable_sort(patches_, [](const Patch& a, const Patch& b) {
            return std::tuple(a.span.begin, a.rank, b.span.end) < std::tuple(b.span.begin, b.rank, a.span.end);
        });
    std::string result;
    std::size_t copied = span.begin;
    for (auto patch =
             std::ranges::lower_bound(patches_, span.begin, {}, [](const Patch& p) { return p.span.begin; });
         patch != patches_.end() && patch->span.begin <= span.end; ++patch) {
        const bool isOutside = patch->span.begin == (patch->rank == closingRank ? span.begin : span.end);
        if (isOutside || patch->span.begin < copied || patch->span.end > span.end)
            continue;
        result.append(text.substr(copied, patch->span.begin - copied)).append(patch->text);
        copied = patch->span.end;
    }
    return result.append(text.substr(copied, span.end - copied));
}

std::string respeltName(std::string_view name)
{
    std::string result;
    for (const char c : name)
        result += c == '$' ? "_24_" : c == '#' ? "_23_" : std::string(1, c);
    return name == "NOT" ? result + "_" : result;
}

} // namespace slotwise
