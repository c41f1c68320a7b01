#include "engine/syntax/dtn/rewrite.h"

#include "engine/base/assertion.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace slotwise {
namespace {

/// Just past the line end that follows `offset`.
std::size_t nextLine(std::string_view text, std::size_t offset)
{
    const std::size_t end = text.find('\n', offset);
    return end == std::string_view::npos ? text.size() : end + 1;
}

/// Statements of one paragraph stand together; a blank line parts it from the next.
int paragraphOf(Keyword keyword)
{
    return keyword <= Keyword::Declare ? 0 : static_cast<int>(keyword);
}

} // namespace

void Rewrite::setAttribute(StatementId statement, std::string_view key, std::string_view value)
{
    const Attribute* old = source_.attribute(statement, key);
    if (value.empty() ? old != nullptr : !old || !old->value || old->value->withQuotes().in(source_.text) != value)
        changes_[statement].emplace_back(key, value.empty() ? "" : std::string(key) + ": " + std::string(value));
}

void Rewrite::setFlag(StatementId statement, std::string_view key, bool present)
{
    if (present != (source_.attribute(statement, key) != nullptr))
        changes_[statement].emplace_back(key, present ? key : "");
}

void Rewrite::setHead(StatementId statement, std::string_view head)
{
    const Statement& old = source_.statements[statement];
    const bool isCode = old.keyword == Keyword::Declare || old.keyword == Keyword::System; // with its braces
    if (old.head.withQuotes().in(source_.text) != head)
        replace({old.span.begin + spelling(old.keyword).size(), isCode ? old.span.end : old.head.withQuotes().end},
                " " + std::string(head));
}

void Rewrite::replace(Span span, std::string_view text)
{
    replacements_.replace(span, std::string(text));
}

void Rewrite::remove(StatementId statement)
{
    const Span span = source_.statements[statement].span;
    replace({source_.text.rfind('\n', span.begin) + 1, nextLine(source_.text, span.end)}, "");
}

void Rewrite::add(Keyword keyword, std::string_view rest, std::optional<StatementId> within)
{
    const bool isIndented = within && source_.statements[*within].keyword == Keyword::Template;
    additions_[{within, keyword}] +=
        (isIndented ? "  " : "") + std::string(spelling(keyword)) + " " + std::string(rest) + "\n";
}

void Rewrite::rewriteBlock(StatementId id, const Changes& changes, Patches& patches) const
{
    const Statement& statement = source_.statements[id];
    const std::string_view text = source_.text;
    std::vector<std::string> parts;
    parts.reserve(statement.attributes.size() + changes.size());
    for (const Attribute& attribute : statement.attributes)
        parts.emplace_back(attribute.span().in(text));
    for (const auto& [key, replacement] : changes) {
        if (const Attribute* old = source_.attribute(id, key))
            parts[static_cast<std::size_t>(old - statement.attributes.data())] = replacement;
        else
            parts.push_back(replacement);
    }

    if (!statement.block || statement.block->in(text).find('\n') == std::string_view::npos) {
        std::erase(parts, "");
        patches.replace({statement.head.withQuotes().end, statement.span.end},
                        parts.empty() ? "" : " { " + absl::StrJoin(parts, "; ") + " }");
        return;
    }
    // A block of several lines has a layout and perhaps comments to keep, so it is changed in place.
    const std::size_t kept = statement.attributes.size();
    for (std::size_t i = 0; i < kept; ++i)
        patches.replace(statement.attributes[i].span(), parts[i]);
    const std::size_t end = kept ? statement.attributes.back().span().end : statement.block->begin + 1;
    for (std::size_t i = kept; i < parts.size(); ++i)
        patches.replace({end, end}, "\n    " + parts[i]);
}

const Statement* Rewrite::lastBefore(std::optional<StatementId> within, Keyword keyword) const
{
    const Statement* last = within ? &source_.statements[*within] : nullptr;
    std::optional<StatementId> owner;
    Keyword opened = Keyword::Observer;
    for (StatementId id = 0; id < source_.statements.size(); ++id) {
        const Statement& statement = source_.statements[id];
        const bool opens = statement.keyword == Keyword::Observer || statement.keyword == Keyword::Template;
        opened = opens ? statement.keyword : opened;
        if (opens || statement.keyword == Keyword::End)
            owner = opens ? std::optional(id) : std::nullopt;
        const Keyword sort = statement.keyword == Keyword::End ? opened : statement.keyword;
        // Once there is one of the same sort, only those count: edges must come last to keep their numbers.
        const bool sameSortSeen = last && last->keyword == keyword;
        if (owner == within && (sort == keyword || (sort < keyword && !sameSortSeen)))
            last = &statement;
    }
    return last;
}

void Rewrite::addStatements(Patches& patches) const
{
    const std::string_view text = source_.text;
    bool addedAtEnd = false;
    for (const auto& [place, lines] : additions_) {
        const auto& [within, keyword] = place;
        const Statement* last = lastBefore(within, keyword);
        const std::size_t at = last ? nextLine(text, last->span.end) : text.size();
        const bool newParagraph = last && !within && paragraphOf(last->keyword) != paragraphOf(keyword);
        const bool lineOpen = at > 0 && text[at - 1] != '\n' && !addedAtEnd;
        patches.replace({at, at}, std::string(lineOpen ? "\n" : "") + (newParagraph ? "\n" : "") + lines);
        addedAtEnd = addedAtEnd || at == text.size();
    }
}

std::string Rewrite::result() const
{
    Patches patches = replacements_;
    for (const auto& [statement, changes] : changes_)
        rewriteBlock(statement, changes, patches);
    addStatements(patches);
    ASSERT(!patches.overlap());
    return patches.applyTo(source_.text);
}

std::string quotedValue(std::string_view text)
{
    const std::string escaped = absl::StrReplaceAll(
        std::string(text),
        {{"\\", "\\\\"}, {"\"", "\\\""}, {"\r\n", "\\n"}, {"\r", "\\n"}, {"\n", "\\n"}, {{"\0", 1}, ""}});
    return '"' + escaped + '"';
}

std::string expressionValue(std::string_view typed)
{
    std::string plain = absl::StrReplaceAll(std::string(typed), {{"≤", "<="},
                                                                 {"≥", ">="},
                                                                 {"≠", "!="},
                                                                 {"∧", "&&"},
                                                                 {"∨", "||"},
                                                                 {"¬", "!"},
                                                                 {"→", "->"},
                                                                 {"←", ":="},
                                                                 {"−", "-"},
                                                                 {"\u00A0", " "},
                                                                 {"\t", " "},
                                                                 {"\r", " "},
                                                                 {"\n", " "},
                                                                 {{"\0", 1}, ""}});
    plain.erase(plain.find_last_not_of(" ;") + 1);
    plain.erase(0, plain.find_first_not_of(' '));
    return plain.find_first_of("{};#\"") == std::string::npos ? plain : quotedValue(plain);
}

std::string queryValue(std::string_view typed)
{
    const std::string value = expressionValue(typed);
    const std::size_t close = value.find_first_of("{};#\"\\", 5);
    const bool isBound = (value.starts_with("\"sup{") || value.starts_with("\"inf{")) &&
                         close != std::string::npos && value.compare(close, 2, "}:") == 0 &&
                         value.find_first_of("{};#\"\\", close + 1) == value.size() - 1;
    return isBound ? value.substr(1, value.size() - 2) : value;
}

std::string codeValue(std::string_view code)
{
    if (code.find('\n') == std::string_view::npos && fitsInBraces(code))
        return "{ " + std::string(code) + " }";
    const std::string lines = "\n  " + absl::StrReplaceAll(std::string(code), {{"\n", "\n  "}}) + "\n";
    return fitsInBraces(lines) ? "{" + lines + "}" : quotedValue(code);
}

std::string pointValue(const std::optional<Point>& point)
{
    return point ? pointsValue({&*point, 1}) : "";
}

std::string pointsValue(std::span<const Point> points)
{
    return absl::StrJoin(points, ", ", [](std::string* out, const Point& point) {
        absl::StrAppend(out, std::llround(point.x), ", ", std::llround(point.y));
    });
}

std::string renamed(const std::string& text, SymbolKind kind, std::string_view from, std::string_view to,
                    std::optional<std::uint32_t> owner)
{
    if (!isName(to))
        throw Error(notAName(to));
    std::vector<Mention> mentions;
    const ModelFile file = readModelFile(text, &mentions);
    const auto isValue = [](SymbolKind k) { return k == SymbolKind::Clock || k == SymbolKind::Constant; };
    const auto hasLocation = [&](const auto& graph) {
        return std::ranges::find(graph.locations, to, &Location::name) != graph.locations.end();
    };
    const auto isOwn = [&](const Mention& mention) { return mention.observer == owner; };
    const auto clashes = [&](const Mention& other) {
        if (other.span.in(text) != to || to == from)
            return false;
        if (kind ==
            SymbolKind::Constant) // an observer's clocks would hide it, and a query would read it as the time
            return isValue(other.kind);
        if (kind == SymbolKind::Location) // a use without a declaration is a dangling name, which a rename may mend
            return owner ? hasLocation(file.model->observers[*owner]) : hasLocation(*file.model);
        return (isOwn(other) && other.kind == kind) ||
               (kind == SymbolKind::Clock && other.kind == SymbolKind::Constant);
    };
    if (std::ranges::any_of(mentions, clashes) ||
        (kind == SymbolKind::Constant && to != from && isKeyword(to, "time")) ||
        (kind == SymbolKind::Observer && file.model->instanceNamed(to)))
        throw Error(Message::tr("The name '%1' is already taken.").arg(to));

    Rewrite rewrite(file.source);
    std::set<std::size_t> done;
    for (const Mention& mention : mentions)
        if (mention.kind == kind && isOwn(mention) && mention.span.in(text) == from &&
            done.insert(mention.span.begin).second)
            rewrite.replace(mention.span, to);
    std::string result = rewrite.result();
    // A location hides these words, so a query that has one would come to ask about that location.
    if (kind == SymbolKind::Location &&
        (isKeyword(to, "deadlock") || isKeyword(to, "true") || isKeyword(to, "false"))) {
        std::vector<Mention> after;
        readModelFile(result, &after);
        if (after.size() > mentions.size())
            throw Error(Message::tr("The name '%1' is already taken.").arg(to));
    }
    return result;
}

std::string renamedSymbol(const std::string& text, const std::string& key, std::string_view to)
{
    if (!isName(to))
        throw Error(notAName(to));
    // Which places speak of one symbol. A new name must not change that.
    const auto bindingsOf = [](const std::string& of, std::size_t& errors) {
        std::vector<Mention> mentions;
        const ModelFile file = readModelFile(of, &mentions);
        errors =
            std::ranges::count_if(file.problems, [](const Problem& p) { return p.severity != Severity::Warning; });
        std::map<std::size_t, Mention> places;
        for (Mention& mention : mentions) {
            if (mention.kind == SymbolKind::Constant) // in an observer
                mention.key = mention.span.in(of);
            if (!mention.key.empty())
                places.emplace(mention.span.begin, std::move(mention));
        }
        return places;
    };
    const auto patternOf = [](const std::map<std::size_t, Mention>& places) {
        std::map<std::string, std::size_t> numbers;
        std::vector<std::size_t> pattern;
        pattern.reserve(places.size());
        for (const auto& [offset, mention] : places)
            pattern.push_back(numbers.emplace(mention.key, numbers.size()).first->second);
        return pattern;
    };
    std::size_t errorsBefore = 0;
    std::size_t errorsAfter = 0;
    const auto before = bindingsOf(text, errorsBefore);
    Patches patches;
    for (const auto& [offset, mention] : before)
        if (mention.key == key)
            patches.replace(mention.span, std::string(to));
    std::string result = patches.applyTo(text);
    const auto after = bindingsOf(result, errorsAfter);
    if (errorsAfter > errorsBefore || (errorsAfter == errorsBefore && patternOf(after) != patternOf(before)))
        throw Error(Message::tr("The name '%1' is already taken.").arg(to));
    return result;
}

} // namespace slotwise
