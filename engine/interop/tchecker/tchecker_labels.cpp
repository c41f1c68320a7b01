#include "engine/interop/tchecker/tchecker_labels.h"

#include "engine/syntax/language/foreign_text.h"
#include "engine/syntax/language/names.h"
#include "engine/syntax/language/syntax.h"

#include <absl/strings/str_join.h>

#include <algorithm>

namespace slotwise {
namespace {

bool isAnyOf(std::string_view text, std::initializer_list<std::string_view> words)
{
    return std::ranges::any_of(words, [text](std::string_view word) { return isKeyword(text, word); });
}

bool isConnective(const Lexeme& lexeme)
{
    return isAnyOf(lexeme.text, {"&&", "||", "->", "-->", "and", "or", "imply"});
}

/// The index of the first lexeme after `E<>`, `sup` and the like.
std::size_t startOfFormula(const std::vector<Lexeme>& query)
{
    if (query.size() > 2 && isAnyOf(query[0].text, {"sup", "inf"}) && isAnyOf(query[1].text, {"{", ":"}))
        return 2;
    const bool isQuantified = query.size() > 3 && isAnyOf(query[0].text, {"e", "a"}) &&
                              isAnyOf(std::string(query[1].text).append(query[2].text), {"<>", "[]"});
    return isQuantified ? 3 : 0;
}

/// Whether the lexemes from `first` to `last` stand where only a condition can.
bool isWholeCondition(const std::vector<Lexeme>& query, std::size_t first, std::size_t last)
{
    const auto opens = [](const Lexeme& each) { return isConnective(each) || isAnyOf(each.text, {"!", "not"}); };
    const auto closes = [](const Lexeme& each) {
        return isConnective(each) || each.kind == Lexeme::Kind::End || isAnyOf(each.text, {"{", "}"});
    };
    const std::size_t start = startOfFormula(query);
    for (; first > start && query[first - 1].text == "(" && query[last + 1].text == ")"; ++last)
        --first;
    const bool isFirst = first == start && (start == 0 || query[start - 1].text != ":");
    // After `)` comes the body of a quantifier.
    const bool isOpened = isFirst || opens(query[first - 1]) || isAnyOf(query[first - 1].text, {"(", ")"});
    return isOpened && (closes(query[last + 1]) || query[last + 1].text == ")");
}

/// Whether they are part of `P.far`, or what `count` or `fired` is given.
bool isPartOfAName(const std::vector<Lexeme>& query, std::size_t first, std::size_t last)
{
    const bool isArgument =
        first >= 2 && query[first - 1].text == "(" && isAnyOf(query[first - 2].text, {"count", "fired"});
    return isArgument || (first > 0 && query[first - 1].text == ".") || query[last + 1].text == ".";
}

bool isBoundIn(const std::vector<Lexeme>& query, std::string_view name)
{
    for (std::size_t i = 1; i + 1 < query.size(); ++i)
        if (query[i].text == name && query[i - 1].text == "(" && query[i + 1].text == ":")
            return true;
    return false;
}

} // namespace

void TCheckerLabels::add(const std::string& label, const std::string& location)
{
    locations_[label].push_back(location);
    longest_ = std::max(longest_, label.size());
}

/// A label is any text, so it may read like `a-b`, `P.far` or `5`.
bool TCheckerLabels::hasRival(std::string_view label, const std::vector<Lexeme>& query) const
{
    if (rivals_.contains(label) || isReservedWord(label) ||
        isAnyOf(label, {"time", "deadlock", "true", "false", "none", "count", "fired", "sum", "divergent", "and",
                        "or", "not", "imply"}))
        return true;
    if (isName(label))
        return isBoundIn(query, label);
    const std::vector<Lexeme> parts = lexemesOf(label, {0, label.size()}, Script::Foreign);
    return std::ranges::none_of(parts, [this](const Lexeme& part) {
        return part.kind == Lexeme::Kind::Word && !rivals_.contains(part.text);
    });
}

std::vector<TCheckerLabels::Use> TCheckerLabels::usesIn(std::string_view query) const
{
    const std::vector<Lexeme> all = lexemesOf(query, {0, query.size()}, Script::Foreign);
    if (isKeyword(all[0].text, "mitl") && std::ranges::count(all, "-->", &Lexeme::text) == 0)
        return {}; // it speaks of events only
    std::vector<Use> uses;
    for (std::size_t first = startOfFormula(all); first + 1 < all.size(); ++first) {
        std::optional<Use> longest;
        std::size_t end = first;
        for (std::size_t last = first; last + 1 < all.size(); ++last) {
            const Span span{all[first].span.begin, all[last].span.end};
            const std::string_view text = span.in(query);
            if (text.size() > longest_)
                break;
            if (!locations_.contains(text) || isPartOfAName(all, first, last))
                continue;
            const bool isContested = hasRival(text, all);
            if (isContested && (isBoundIn(all, text) || !isWholeCondition(all, first, last)))
                continue;
            longest = {span, isContested};
            end = last;
        }
        if (longest)
            uses.push_back(*longest);
        first = end;
    }
    return uses;
}

std::string TCheckerLabels::conditionFor(std::string_view label) const
{
    const auto found = locations_.find(label);
    if (found == locations_.end())
        throw InputError({}, Message::tr("No location has the label '%1'.").arg(excerpt(label)));
    const std::vector<std::string>& locations = found->second;
    return locations.size() == 1 ? locations[0] : "(" + absl::StrJoin(locations, " || ") + ")";
}

std::string TCheckerLabels::speltOut(const std::string& query) const
{
    Patches patches;
    for (const Use& use : usesIn(query))
        patches.replace(use.span, conditionFor(use.span.in(query)));
    return patches.applyTo(query, {0, query.size()});
}

std::vector<Message> TCheckerLabels::notesOn(const std::string& query) const
{
    std::vector<Message> notes;
    for (const Use& use : usesIn(query))
        if (const std::string_view label = use.span.in(query); use.hasRival && conditionFor(label) != label)
            notes.push_back(
                Message::tr("'%1' is read as the label of a location, though it has another meaning too.")
                    .arg(excerpt(label)));
    return notes;
}

std::string TCheckerLabels::reachabilityOf(const std::vector<std::string>& labels) const
{
    return "E<> " + absl::StrJoin(labels, " && ", [this](std::string* out, const std::string& label) {
               *out += conditionFor(label);
           });
}

} // namespace slotwise
