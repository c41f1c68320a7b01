#include "engine/transform/scalar_sets/id_rewriter.h"

#include "engine/syntax/language/foreign_text.h"
#include "engine/syntax/language/names.h"

#include <ranges>

namespace slotwise {

std::string IdRewriter::Worded::enclosed() const
{
    int depth = 0;
    const auto isLoose = [&](char c) {
        depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
        return depth == 0 && std::string_view(" +-*/%<>=&|^?,").find(c) != std::string_view::npos;
    };
    return std::ranges::any_of(text, isLoose) ? "(" + text + ")" : text;
}

void IdRewriter::enter(const ModelCode::Piece& piece, const std::set<std::string>& peers)
{
    text_ = code_.text();
    piece_ = &piece;
    isParameter_ = piece.key == "parameters";
    bound_.clear();
    for (const std::string& key : peers)
        bound_.emplace_back(key, Someone{flow_.familyOf(key), "peer"});
}

std::string IdRewriter::piece(const ModelCode::Piece& piece, const std::set<std::string>& peers)
{
    enter(piece, peers);
    Patches patches;
    for (const Syntax& part : piece.parts) {
        const bool isCondition = piece.key == "guard" || piece.key == "invariant";
        if (const Worded worded = isCondition ? plain(part) : statement(part); worded.changed)
            patches.replace(part.span, worded.text);
    }
    return patches.applyTo(text_, piece.value.span);
}

std::string IdRewriter::id(const Syntax& expression, const Family& family, const ModelCode::Piece& within,
                           const std::set<std::string>& peers)
{
    enter(within, peers);
    return asId(expression, family).enclosed();
}

std::string IdRewriter::number(const Syntax& expression, const ModelCode::Piece& within,
                               const std::set<std::string>& peers)
{
    enter(within, peers);
    return plain(expression).text;
}

bool IdRewriter::hasSpareApartFrom(const std::string& constant, const Family& family) const
{
    const std::set<std::string> dependants = constant.empty() ? family.sizeKeys : code_.dependantsOf({constant});
    return spares_.contains(&family) &&
           std::ranges::any_of(spares_.at(&family), [&](const std::set<std::string>& keys) {
               return std::ranges::none_of(keys, [&](const std::string& key) { return dependants.contains(key); });
           });
}

std::string IdRewriter::keyOf(const Syntax& name) const
{
    if (piece_)
        return code_.keyOf(name);
    std::string word(name.word);
    return std::ranges::count(bound_, "@" + word, &std::pair<std::string, Someone>::first) > 0 ? "@" + word : word;
}

std::string IdRewriter::slotOf(const Syntax& expression) const
{
    if (piece_ || baseOf(expression).kind != Syntax::Kind::Member)
        return piece_ || expression.kind != Syntax::Kind::Conditional
                   ? IdFlow::slotOf(expression, [this](const Syntax& name) { return keyOf(name); })
                   : "";
    const Syntax& owner = baseOf(expression).parts[0];
    const std::string word(baseOf(expression).parts[1].word);
    const std::string_view process = (owner.kind == Syntax::Kind::Call ? owner.parts[0] : owner).word;
    for (const Instantiation& code : code_.program().instantiations)
        if (code.listedAs() == process)
            return code_.model().templates[code.owner].name + "." + word;
    return "." + word;
}

const Family* IdRewriter::familyOf(const Syntax& expression) const
{
    for (const auto& [key, someone] : bound_ | std::views::reverse)
        if (expression.kind == Syntax::Kind::Name && key == keyOf(expression))
            return someone.family;
    return constantOf(expression) ? nullptr : flow_.familyOf(slotOf(expression));
}

std::optional<Datum> IdRewriter::constantOf(const Syntax& expression) const
{
    if (piece_)
        return code_.valueOf(expression, piece_->owner);
    bool isBound = false;
    forEachPart(expression, [&](const Syntax& part) { isBound = isBound || keyOf(part).starts_with('@'); });
    return isBound || expression.kind == Syntax::Kind::Chain
               ? std::nullopt
               : code_.valueOf(std::string(expression.span.in(text_)));
}

TellsApart IdRewriter::refusal(const Family& family, const Syntax& where, Message why) const
{
    return {family, where.span, std::move(why).arg(excerpt(where.span.in(text_)))};
}

IdRewriter::Worded IdRewriter::spliced(const Syntax& syntax, const std::vector<Worded>& parts) const
{
    // What is written anew may bind less tightly than what it replaces.
    const auto isLoose = [](const Syntax& part) {
        return part.kind == Syntax::Kind::Quantifier || (part.kind == Syntax::Kind::Chain && part.word != ",");
    };
    Patches patches;
    Worded whole;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (parts[i].changed)
            patches.replace(syntax.parts[i].span, isLoose(syntax.parts[i]) && syntax.kind < Syntax::Kind::Call
                                                      ? parts[i].enclosed()
                                                      : parts[i].text);
        whole.changed = whole.changed || parts[i].changed;
    }
    whole.text = patches.applyTo(text_, syntax.span);
    return whole;
}

IdRewriter::Worded IdRewriter::plain(const Syntax& expression, Polarity polarity)
{
    if (const Family* family = familyOf(expression))
        throw refusal(*family, expression, Message::tr("The id '%1' is used as a number."));
    return any(expression, polarity);
}

IdRewriter::Worded IdRewriter::asId(const Syntax& expression, const Family& family)
{
    if (const std::optional<Datum> value = constantOf(expression)) {
        if (value == flow_.nobodyOf(family)) {
            std::set<std::string> keys;
            forEachPart(expression, [&](const Syntax& part) { keys.insert(keyOf(part)); });
            if (piece_)
                spares_[&family].insert(std::move(keys));
            return {"none", true};
        }
        if (!piece_ && std::ranges::count(family.ids, *value) > 0)
            return {processWith(expression, family).name, true};
        throw refusal(family, expression,
                      std::ranges::count(family.ids, *value) > 0
                          ? Message::tr("'%1' singles out one of them.")
                          : Message::tr("'%1' is a second value that is no id."));
    }
    if (familyOf(expression) != &family)
        throw refusal(family, expression, Message::tr("'%1' works out an id."));
    return any(expression);
}

IdRewriter::Worded IdRewriter::any(const Syntax& syntax, Polarity polarity)
{
    using enum Syntax::Kind;
    if (syntax.kind == Name)
        return name(syntax);
    if (syntax.is(Prefix, "!") || syntax.is(Chain, "&&") || syntax.is(Chain, "||"))
        return logical(syntax, polarity);
    if (syntax.is(Binary, "==") || syntax.is(Binary, "!=") || syntax.is(Assignment, "="))
        return pair(syntax);
    if (syntax.kind == Index)
        return element(syntax);
    if (syntax.kind == Call || syntax.kind == Member)
        return syntax.kind == Call ? call(syntax) : member(syntax);
    if (syntax.kind == Quantifier && familyOfBinder(syntax.parts[0]))
        return quantified(syntax.word, syntax.parts[0], syntax.parts[1], polarity);
    if (syntax.kind == Quantifier) {
        const Worded binder = statement(syntax.parts[0]);
        return spliced(syntax, {binder, bodyFor(syntax.parts[0], syntax.parts[1], {})});
    }
    std::vector<Worded> parts;
    parts.reserve(syntax.parts.size());
    for (const Syntax& part : syntax.parts)
        parts.push_back(syntax.kind == Conditional && !parts.empty() ? as(part, familyOf(syntax))
                        : syntax.word == ","                         ? any(part)
                                                                     : plain(part));
    Worded whole = spliced(syntax, parts);
    if (whole.changed && std::ranges::any_of(parts, [](const Worded& part) { return part.value.has_value(); }) &&
        std::ranges::all_of(std::views::iota(std::size_t{0}, parts.size()),
                            [&](std::size_t i) { return parts[i].value || syntax.parts[i].kind == Number; }))
        whole.value = code_.valueOf(whole.text);
    return whole.value ? Worded::of(*whole.value) : whole;
}

IdRewriter::Worded IdRewriter::name(const Syntax& syntax)
{
    const std::string key = keyOf(syntax);
    for (const auto& [own, someone] : bound_ | std::views::reverse) {
        if (own == key && someone.family && someone.name.empty())
            throw refusal(*someone.family, syntax,
                          Message::tr("More is asked of '%1' than where that process is."));
        if (own == key)
            return someone.family ? Worded{someone.name, true} : Worded{std::string(syntax.word)};
    }
    for (const Family& family : families_) {
        if (key == family.idKey && !key.empty())
            return {"self", true};
        if (family.sizeKeys.contains(key))
            throw refusal(family, syntax, Message::tr("'%1' depends on their number."));
        if (flow_.familyOf(IdFlow::dimensionOf(key, 0)) == &family)
            throw refusal(family, syntax,
                          Message::tr("'%1' has an element for each of them, and is used as a whole."));
    }
    if (!piece_ && unsetAtFirst_.contains(key))
        throw refusal(*flow_.familyOf(key), syntax, Message::tr("'%1' starts at the id of one of them."));
    if (piece_ && key != code_.ownKeyOf(syntax) && isOfFamily(*piece_))
        return {key, true}; // the parameter is gone
    return {std::string(syntax.word)};
}

IdRewriter::Worded IdRewriter::logical(const Syntax& syntax, Polarity polarity)
{
    // The left side of an `imply` is a negation that nobody wrote.
    const auto isImplicit = [](const Syntax& each) {
        return each.kind == Syntax::Kind::Prefix && each.span.begin == each.parts[0].span.begin;
    };
    if (syntax.kind == Syntax::Kind::Prefix) {
        const Worded operand = plain(syntax.parts[0], polarity == Polarity::Neither  ? polarity
                                                      : polarity == Polarity::Sought ? Polarity::Avoided
                                                                                     : Polarity::Sought);
        if (operand.value)
            return Worded::of(*operand.value == 0);
        return isImplicit(syntax) || operand.changed ? Worded{"!" + operand.enclosed(), operand.changed}
                                                     : spliced(syntax, {operand});
    }
    std::vector<Worded> parts;
    bool keepsShape = true;
    for (const Syntax& part : syntax.parts) {
        keepsShape = keepsShape && !isImplicit(part) && (parts.empty() || (&part)[-1].span.end <= part.span.begin);
        keepsShape = !parts.emplace_back(plain(part, polarity)).value && keepsShape;
    }
    const Worded whole = spliced(syntax, parts);
    return keepsShape || !whole.changed ? whole : connected(syntax.word == "&&", parts);
}

IdRewriter::Worded IdRewriter::pair(const Syntax& syntax)
{
    const Family* family = familyOf(syntax.parts[0]) ? familyOf(syntax.parts[0]) : familyOf(syntax.parts[1]);
    const auto whoIs = [&](const Syntax& side) -> std::optional<Someone> {
        for (const auto& [key, someone] : bound_ | std::views::reverse)
            if (side.kind == Syntax::Kind::Name && key == keyOf(side))
                return someone.name == "peer" ? std::nullopt : std::optional(someone);
        if (side.kind == Syntax::Kind::Name && keyOf(side) == family->idKey)
            return Someone{family, "self"};
        const std::optional<Datum> value = constantOf(side);
        return value && value == flow_.nobodyOf(*family) ? std::optional(Someone{family, "none"}) : std::nullopt;
    };
    if (family && syntax.kind == Syntax::Kind::Binary)
        if (const auto left = whoIs(syntax.parts[0]), right = whoIs(syntax.parts[1]);
            left && right && left->family == right->family)
            return Worded::of((*left == *right) == (syntax.word == "=="));
    std::vector<Worded> parts(2);
    for (std::size_t i = 0; i < 2; ++i)
        parts[i] = as(syntax.parts[i], family);
    for (std::size_t i = 0; i < 2 && !family && syntax.kind == Syntax::Kind::Binary; ++i)
        if (const auto other = parts[1 - i].value ? parts[1 - i].value : constantOf(syntax.parts[1 - i]);
            parts[i].value && other)
            return Worded::of((parts[i].value == other) == (syntax.word == "=="));
    return spliced(syntax, parts);
}

IdRewriter::Worded IdRewriter::element(const Syntax& syntax)
{
    const Syntax& array = syntax.parts[0];
    const Family* family =
        flow_.familyOf(IdFlow::indexSlotOf(syntax, [this](const Syntax& name) { return keyOf(name); }));
    if (!family) {
        const Worded whole = any(array);
        return spliced(syntax, {whole, plain(syntax.parts[1])});
    }
    const Syntax& index = syntax.parts[1];
    if (array.kind != Syntax::Kind::Name)
        throw refusal(*family, syntax, Message::tr("'%1' may be another process's element."));
    const Someone owner = processWith(index, *family);
    const std::string key = keyOf(array);
    if (const auto values = owner.name.empty() ? flow_.byLocation(*family, key) : std::nullopt)
        return Worded::of(values->contains(owner.among[0]) ? values->at(owner.among[0]) : 0);
    if (owner.name.empty() || (piece_ && owner.name != "self"))
        throw refusal(*family, syntax, Message::tr("'%1' may be another process's element."));
    return {piece_ ? key : owner.name + "." + key, true};
}

IdRewriter::Worded IdRewriter::call(const Syntax& syntax)
{
    const Syntax& head = syntax.parts[0];
    const Syntax* called = code_.function(slotOf(head));
    if (!piece_ && familyNamed(syntax))
        return {processNamed(syntax).name, true};
    if (piece_ && counting_.contains(slotOf(head))) {
        if (piece_->key == "do")
            throw refusal(families_[0], syntax, Message::tr("'%1' looks at all of them in the middle of a step."));
        counting_.insert(function_);
    }
    std::vector<Worded> parts{head.kind == Syntax::Kind::Name ? Worded() : any(head)};
    for (std::size_t i = 1; i < syntax.parts.size(); ++i)
        parts.push_back(
            as(syntax.parts[i], called && i + 2 < called->parts.size()
                                    ? flow_.familyOf(code_.keyOf(called->parts[i + 2].parts[1].parts[0]))
                                    : nullptr));
    return spliced(syntax, parts);
}

IdRewriter::Worded IdRewriter::member(const Syntax& syntax)
{
    if (!piece_ && unsetAtFirst_.contains(slotOf(syntax)))
        throw refusal(*familyOf(syntax), syntax, Message::tr("'%1' starts at the id of one of them."));
    const Family* family = piece_ ? nullptr : familyNamed(syntax.parts[0]);
    if (!family)
        return spliced(syntax, {any(syntax.parts[0])});
    const Someone owner = processNamed(syntax.parts[0]);
    const std::string_view word = syntax.parts[1].word;
    if (!owner.name.empty())
        return {slotOf(syntax) == family->idKey ? owner.name : owner.name + "." + std::string(word), true};
    if (family->members[0]->symbols.contains(word))
        throw refusal(*family, syntax, Message::tr("More is asked of '%1' than where that process is."));
    const std::vector<Location>& locations = code_.model().locations;
    if (std::ranges::none_of(
            locations, [&](const Location& each) { return each.owner == family->owner && each.name == word; }))
        throw InputError(syntax.span, Message::tr("'%1' has no location '%2'.")
                                          .arg(code_.model().templates[family->owner].name)
                                          .arg(excerpt(word)));
    return Worded::of(locations[owner.among[0]].name == word);
}

/// Of `Left` or `P(i)` in a query.
const Family* IdRewriter::familyNamed(const Syntax& process) const
{
    const bool isCall = process.kind == Syntax::Kind::Call && process.parts.size() == 2;
    const std::string start = isCall ? std::string(process.parts[0].word) + "(" : std::string(process.word);
    for (const Family& family : families_)
        for (const Instantiation* each : family.members)
            if (isCall ? each->name.starts_with(start) : each->name == start)
                return &family;
    return nullptr;
}

IdRewriter::Someone IdRewriter::processNamed(const Syntax& process)
{
    const Family& family = *familyNamed(process);
    if (process.kind == Syntax::Kind::Call)
        return processWith(process.parts[1], family);
    namesOne_ = true;
    return {&family,
            nameOf(family,
                   static_cast<std::size_t>(std::ranges::find(family.members, process.word, &Instantiation::name) -
                                            family.members.begin()),
                   process)};
}

IdRewriter::Someone IdRewriter::processWith(const Syntax& id, const Family& family)
{
    for (const auto& [key, someone] : bound_ | std::views::reverse)
        if (id.kind == Syntax::Kind::Name && key == keyOf(id) && someone.family == &family)
            return someone;
    if (piece_)
        return {&family, asId(id, family).text};
    const auto known = std::ranges::find(family.ids, constantOf(id));
    if (known == family.ids.end())
        throw refusal(family, id, Message::tr("'%1' works out an id."));
    namesOne_ = true;
    return {&family, nameOf(family, static_cast<std::size_t>(known - family.ids.begin()), id)};
}

std::string IdRewriter::nameOf(const Family& family, std::size_t index, const Syntax& where) const
{
    std::string name = code_.model().templates[family.owner].name + std::to_string(index + 1);
    if (code_.program().symbols.contains(name))
        throw InputError(where.span, Message::tr("'%1' already names a process or a variable.").arg(name));
    return name;
}

} // namespace slotwise
