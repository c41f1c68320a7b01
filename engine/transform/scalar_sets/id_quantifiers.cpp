// The part of IdRewriter that turns quantifiers over ids into counts, or into named processes.
#include "engine/syntax/language/names.h"
#include "engine/transform/scalar_sets/id_rewriter.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

#include <ranges>
#include <utility>

namespace slotwise {
namespace {

constexpr std::size_t mostQuantifierCases = 20'000;

const Syntax& withoutBraces(const Syntax& statement)
{
    return statement.kind == Syntax::Kind::Block && statement.parts.size() == 1 ? withoutBraces(statement.parts[0])
                                                                                : statement;
}

} // namespace

IdRewriter::Worded IdRewriter::connected(bool all, const std::vector<Worded>& parts)
{
    std::vector<Worded> open;
    for (const Worded& part : parts) {
        if (part.value && (*part.value != 0) != all)
            return Worded::of(!all);
        const auto alike = std::ranges::find_if(open, [&](const Worded& known) {
            return known.text == part.text ||
                   (!part.count.empty() && known.count == part.count && (known.least < 0) == (part.least < 0));
        });
        if (alike == open.end() && !part.value)
            open.push_back(part);
        else if (alike != open.end() && (part.least > alike->least) == all) // the greater one says more
            *alike = part;
    }
    if (open.size() == 1) {
        open[0].changed = true;
        return open[0];
    }
    const auto write = [](std::string* out, const Worded& part) {
        *out += part.count.empty() ? part.enclosed() : part.text;
    };
    return open.empty() ? Worded::of(all)
                        : Worded{"(" + absl::StrJoin(open, all ? " && " : " || ", write) + ")", true};
}

/// A query has not been part of the flow, so there the type tells.
const Family* IdRewriter::familyOfBinder(const Syntax& binder) const
{
    if (piece_)
        return flow_.familyOf(keyOf(binder.parts[0]));
    const std::optional<Range> range = code_.rangeOf(binder.parts[1], {});
    const Family* found = nullptr;
    for (const Family& family : families_) {
        bool isNamed = family.sizeKeys.empty() && !binder.parts[1].parts.empty();
        forEachPart(binder.parts[1], [&](const Syntax& part) {
            isNamed = isNamed || family.sizeKeys.contains(std::string(part.word));
        });
        if (range && family.isRange(*range) && isNamed && std::exchange(found, &family))
            throw refusal(family, binder, Message::tr("'%1' goes through their ids."));
    }
    return found;
}

IdRewriter::Worded IdRewriter::bodyFor(const Syntax& binder, const Syntax& body, Someone someone, Polarity polarity)
{
    if (someone.family && ++cases_ > mostQuantifierCases)
        throw refusal(*someone.family, binder, Message::tr("'%1' goes through their ids."));
    bound_.emplace_back(piece_ ? keyOf(binder.parts[0]) : "@" + std::string(binder.parts[0].word),
                        std::move(someone));
    Worded worded = plain(body, polarity);
    bound_.pop_back();
    return worded;
}

/// The locations that nothing in `body` tells apart.
std::vector<std::vector<LocationId>> IdRewriter::classesFor(const Syntax& body, const Family& family) const
{
    std::map<LocationId, std::vector<Datum>> signatures;
    const std::vector<Location>& locations = code_.model().locations;
    for (LocationId id = 0; id < locations.size(); ++id)
        if (locations[id].owner == family.owner)
            signatures[id];
    forEachPart(body, [&](const Syntax& part) {
        const bool isOwn = part.kind == Syntax::Kind::Index &&
                           flow_.familyOf(IdFlow::dimensionOf(keyOf(part.parts[0]), 0)) == &family;
        const auto values = isOwn ? flow_.byLocation(family, keyOf(part.parts[0])) : std::nullopt;
        for (auto& [id, signature] : signatures) {
            if (values)
                signature.push_back(values->contains(id) ? values->at(id) : 0);
            else if (part.kind == Syntax::Kind::Member)
                signature.push_back(part.parts[1].word == locations[id].name);
        }
    });
    std::map<std::vector<Datum>, std::vector<LocationId>> classes;
    for (const auto& [id, signature] : signatures)
        classes[signature].push_back(id);
    std::vector<std::vector<LocationId>> all;
    all.reserve(classes.size());
    for (auto& [signature, members] : classes)
        all.push_back(std::move(members));
    return all;
}

// The variable is a process that is in sight already, or else one more in some class of locations.
IdRewriter::Worded IdRewriter::counted(std::string_view word, const Syntax& binder, const Syntax& body,
                                       const Family& family)
{
    std::vector<Someone> inSight;
    if (piece_ && piece_->owner == family.owner) // whom `count` leaves out
        inSight.push_back({&family, "self"});
    for (const auto& [key, someone] : bound_)
        if (someone.family == &family && someone.name != "peer" && std::ranges::count(inSight, someone) == 0)
            inSight.push_back(someone);
    if (std::ranges::all_of(inSight, [](const Someone& each) { return !each.name.empty(); }))
        classes_[&family] = classesFor(body, family);

    std::vector<Worded> cases;
    cases.reserve(inSight.size());
    for (const Someone& someone : inSight)
        cases.push_back(bodyFor(binder, body, someone));
    const Model& model = code_.model();
    for (const std::vector<LocationId>& among : std::vector(classes_[&family])) {
        const Worded holds = bodyFor(binder, body, {&family, "", among, inSight.size()});
        std::string count = absl::StrJoin(among, " + ", [&](std::string* out, LocationId id) {
            *out += "count(" + model.templates[family.owner].name + "." + model.locations[id].name + ")";
        });
        const auto used = std::ranges::count(inSight, among, &Someone::among);
        for (const Someone& named : inSight)
            for (const LocationId id : among | std::views::take(!piece_ && !named.name.empty() ? among.size() : 0))
                count += " - " + named.name + "." + model.locations[id].name;
        if (word != "sum")
            cases.push_back(connected(word == "exists",
                                      {{count + (word == "exists" ? " >= " : " < ") + std::to_string(used + 1),
                                        true,
                                        {},
                                        count,
                                        word == "exists" ? used + 1 : -used - 1},
                                       holds}));
        else if (holds.value != 0)
            cases.push_back({Worded{count + (used > 0 ? " - " + std::to_string(used) : "")}.enclosed() +
                                 (holds.value == 1 ? "" : " * " + holds.enclosed()),
                             true});
    }
    if (word != "sum")
        return connected(word == "forall", cases);
    std::erase_if(cases, [](const Worded& each) { return each.value == 0; });
    return cases.empty()
               ? Worded::of(0)
               : Worded{Worded{absl::StrJoin(cases, " + ",
                                             [](std::string* out, const Worded& each) { *out += each.enclosed(); })}
                            .enclosed(),
                        true};
}

// By symmetry, the n-th process that a witness needs may be taken from among the first n.
IdRewriter::Worded IdRewriter::instantiated(std::string_view word, const Syntax& binder, const Syntax& body,
                                            const Family& family, Polarity polarity)
{
    const std::size_t choices = std::min(++instantiated_[&family], mostInstantiated_);
    std::vector<Worded> cases;
    cases.reserve(choices);
    for (std::size_t i = 0; i < choices; ++i)
        cases.push_back(bodyFor(binder, body, {&family, nameOf(family, i, binder)}, polarity));
    return connected(word == "forall", cases);
}

/// Other than through shared data, which no guard may write.
bool IdRewriter::changesData(const Syntax& expression) const
{
    using enum Syntax::Kind;
    bool found = false;
    forEachPart(expression, [&](const Syntax& part) {
        found = found || part.kind == Assignment || part.kind == Postfix || part.is(Prefix, "++") ||
                part.is(Prefix, "--");
        if (const Syntax* called = part.kind == Call ? code_.function(slotOf(part.parts[0])) : nullptr)
            for (const Syntax& parameter : called->parts | std::views::drop(3))
                found = found || (parameter.parts[1].marks.isReference && !parameter.parts[0].marks.isConst);
    });
    return found;
}

IdRewriter::Worded IdRewriter::quantified(std::string_view word, const Syntax& binder, const Syntax& body,
                                          Polarity polarity)
{
    const Family& family = *familyOfBinder(binder);
    const std::optional<Range> range = code_.rangeOf(binder.parts[1], piece_ ? piece_->owner : std::nullopt);
    if (!range || !family.isRange(*range) || (piece_ && !piece_->owner))
        throw refusal(family, binder, Message::tr("'%1' goes through their ids."));
    if (piece_ && piece_->key == "do")
        throw refusal(family, binder, Message::tr("'%1' looks at all of them in the middle of a step."));
    if (!function_.empty() && changesData(body))
        throw refusal(family, body, Message::tr("'%1' may change data for each of them in turn."));
    if (!function_.empty())
        counting_.insert(function_);
    const std::size_t depth = bound_.size();
    try {
        return counted(word, binder, body, family);
    } catch (const TellsApart&) {
        if (word == "sum" || polarity != (word == "exists" ? Polarity::Sought : Polarity::Avoided))
            throw;
    }
    bound_.resize(depth);
    return instantiated(word, binder, body, family, polarity);
}

/// `for (j : id_t) if (...) return ...;` asks whether there is one who.
IdRewriter::Worded IdRewriter::loop(const Syntax& syntax)
{
    const Syntax& binder = syntax.parts[0];
    const Syntax& test = withoutBraces(syntax.parts[1]);
    if (!familyOfBinder(binder) || test.kind != Syntax::Kind::If || test.parts[2].kind != Syntax::Kind::Empty ||
        withoutBraces(test.parts[1]).kind != Syntax::Kind::Return) {
        const Worded bound = statement(binder);
        return spliced(syntax, {bound, statement(syntax.parts[1])});
    }
    const std::string found = quantified("exists", binder, test.parts[0], Polarity::Neither).text;
    bound_.emplace_back(keyOf(binder.parts[0]), Someone{familyOfBinder(binder), "", {0}});
    forEachPart(test.parts[1], [&](const Syntax& part) {
        if (part.kind == Syntax::Kind::Name && keyOf(part) == bound_.back().first)
            name(part); // which refuses it
    });
    bound_.pop_back();
    return {"{ if (" + found + ") " + statement(withoutBraces(test.parts[1])).text + " }", true};
}

std::string IdRewriter::formula(Span span, Polarity polarity)
{
    const Syntax syntax = Parser(text_, span).condition();
    const auto write = [&](std::size_t most) {
        instantiated_.clear();
        mostInstantiated_ = most;
        namesOne_ = false;
        cases_ = 0;
        return plain(syntax, polarity);
    };
    const Worded whole = write(maxProcesses);
    for (const auto& [family, count] : std::map(instantiated_)) {
        // Naming a second process leaves out the network of one, so that must have no witness.
        if (namesOne_ || (count > 1 && write(1).value != (polarity == Polarity::Avoided ? 1 : 0)))
            throw refusal(*family, syntax, Message::tr("'%1' cannot be asked of any number of processes."));
    }
    if (whole.value)
        return *whole.value != 0 ? "true" : "false";
    return whole.changed ? whole.text : std::string(absl::StripAsciiWhitespace(std::string(span.in(text_))));
}

std::string IdRewriter::query(const std::string& text)
{
    text_ = text;
    piece_ = nullptr;
    bound_.clear();
    const std::vector<Lexeme> all = lexemesOf(text, {0, text.size()});
    std::string start;
    for (const Lexeme& lexeme : all | std::views::take(3))
        start += lexeme.text;
    if (start == "E<>" || start == "A[]" || start == "A<>" || start == "E[]")
        return start + " " +
               formula({all[2].span.end, text.size()}, start == "E<>"   ? Polarity::Sought
                                                       : start == "A[]" ? Polarity::Avoided
                                                                        : Polarity::Neither);
    const auto arrow = std::ranges::find(all, "-->", &Lexeme::text);
    if (arrow == all.end())
        throw InputError({}, Message::tr("'%1' cannot be asked of any number of processes.").arg(excerpt(text)));
    const std::string premise = formula({0, arrow->span.begin}, Polarity::Neither);
    return premise + " --> " + formula({arrow->span.end, text.size()}, Polarity::Neither);
}

} // namespace slotwise
