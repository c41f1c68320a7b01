#include "engine/syntax/dtn/statement_reader.h"

#include "engine/syntax/language/names.h"

#include <algorithm>
#include <charconv>

namespace slotwise {
namespace {

constexpr double farthestCoordinate = 1e8;

double coordinate(const Syntax& expression)
{
    if (expression.is(Syntax::Kind::Prefix, "-"))
        return -coordinate(expression.operand());
    const std::string_view digits = expression.word;
    double value = 0;
    if (expression.kind != Syntax::Kind::Number ||
        std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc() ||
        value > farthestCoordinate)
        throw InputError(expression.span,
                         Message::tr("A coordinate is a number up to 100,000,000, such as 160 or -12.5."));
    return value;
}

std::vector<Point> points(const Syntax& expression, bool several)
{
    const auto numbers = expression.joinedBy(",");
    if (numbers.size() % 2 != 0 || (!several && numbers.size() != 2))
        throw InputError(expression.span, Message::tr("A position is two numbers: x, y."));
    std::vector<Point> result;
    for (std::size_t i = 0; i < numbers.size(); i += 2)
        result.push_back({coordinate(numbers[i]), coordinate(numbers[i + 1])});
    return result;
}

bool isFlag(std::string_view key)
{
    return key == "initial" || key == "divergent" || key == "urgent" || key == "committed" || key == "unused" ||
           key == "inhibitor" || key == "straight";
}

Message misplaced(std::string_view key, Keyword keyword, std::span<const std::string_view> allowed)
{
    using enum NetworkKind;
    const bool ofModel = keyword == Keyword::Arc || std::ranges::count(allowed, "label") > 0;
    for (const auto& [known, kind] : {std::pair("needs", Disjunctive),
                                      {"send", Broadcast},
                                      {"receive", Broadcast},
                                      {"rule", Synchronizing},
                                      {"weight", Petri},
                                      {"do", General},
                                      {"select", General}})
        if (ofModel && isKeyword(key, known))
            return Message::tr("'%1' belongs to another kind of network: 'network %2'.")
                .arg(key)
                .arg(spelling(kind));
    NearestName nearest(key);
    for (const std::string_view known : allowed)
        nearest.consider(known);
    return nearest.appendedTo(
        Message::tr("'%1' is not an attribute of this '%2'.").arg(excerpt(key)).arg(spelling(keyword)));
}

} // namespace

void StatementReader::report(Span span, Message message, Severity severity) const
{
    report({severity, span, std::move(message)});
}

void StatementReader::report(Problem problem) const
{
    // The code of a template is checked once for each process of a system.
    const auto isSame = [&](const Problem& known) {
        return known.span == problem.span && known.severity == problem.severity;
    };
    if (!file_.templates.empty() && std::ranges::any_of(file_.problems, isSame))
        return;
    // Lesser problems stop early, so that they can never crowd out the error that makes the model unusable.
    if (file_.problems.size() < (problem.severity == Severity::Error ? maxProblems : maxProblems / 2))
        file_.problems.push_back(std::move(problem));
}

void StatementReader::allow(std::span<const std::string_view> keys) const
{
    for (const Attribute& attribute : statement().attributes) {
        const std::string_view key = attribute.key.in(file_.source.text);
        const auto known = std::ranges::find_if(keys, [&](std::string_view k) { return isKeyword(key, k); });
        if (file_.problems.size() >= maxProblems)
            return;
        if (known == keys.end())
            report(attribute.key, misplaced(key, statement().keyword, keys));
        else if (file_.source.attribute(id_, *known) != &attribute)
            report(attribute.key, Message::tr("'%1' is given twice.").arg(*known));
        else if (!isFlag(*known) &&
                 (!attribute.value || (attribute.value->span.empty() && *known != "title" && *known != "note")))
            report(attribute.key, Message::tr("'%1' needs a value: write '%1: ...'.").arg(*known));
    }
}

bool StatementReader::guarded(absl::FunctionRef<void()> work) const
{
    if (file_.problems.size() >= maxProblems)
        return false;
    try {
        work();
        return true;
    } catch (const InputError& error) {
        report({Severity::Error, error.span(), error.message(), error.isUndeclared()});
        return false;
    }
}

bool StatementReader::attempt(Span span, Use use) const
{
    return guarded([&] { use(Parser(file_.source.text, span, Script::Paper).expression()); });
}

bool StatementReader::code(std::string_view key, absl::FunctionRef<void(Parser&)> use) const
{
    const Attribute* found = key.empty() ? nullptr : file_.source.attribute(id_, key);
    if (!key.empty() && (!found || !found->value || found->value->span.empty()))
        return false;
    return guarded([&] {
        const Value& value = found ? *found->value : statement().head;
        Parser parser(file_.source.text, value.span,
                      value.quoted && script_ == Script::Plain ? Script::Quoted : script_);
        use(parser);
    });
}

bool StatementReader::head(Use use) const
{
    return attempt(statement().head.span, use);
}

void StatementReader::attribute(std::string_view key, Use use) const
{
    const Attribute* found = file_.source.attribute(id_, key);
    if (found && found->value && !found->value->span.empty())
        attempt(found->value->span, use);
}

bool StatementReader::flag(std::string_view key) const
{
    const Attribute* found = file_.source.attribute(id_, key);
    if (found && found->value)
        report(found->span(), Message::tr("'%1' takes no value.").arg(key));
    return found != nullptr;
}

Figure StatementReader::figure() const
{
    Figure figure{id_};
    attribute("at", [&](const Syntax& value) { figure.at = points(value, false)[0]; });
    attribute("label_at", [&](const Syntax& value) { figure.labelOffset = points(value, false)[0]; });
    attribute("via", [&](const Syntax& value) { figure.bends = points(value, true); });
    figure.isStraight = flag("straight");
    return figure;
}

} // namespace slotwise
