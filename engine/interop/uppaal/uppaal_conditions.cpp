// Translates what a general network's guards and queries say of processes, for which UPPAAL has no words: `count`,
// `fired`, "some process is there", and a process as a value.
#include "engine/interop/uppaal/uppaal_conditions.h"

#include "engine/syntax/language/names.h"

namespace slotwise {
namespace {

/// The argument, if `syntax` is `function(argument)`.
const Syntax* argumentOf(const Syntax& syntax, std::string_view function)
{
    const bool matches = syntax.kind == Syntax::Kind::Call && syntax.arguments().size() == 1 &&
                         isKeyword(syntax.callee().word, function);
    return matches ? &syntax.arguments().front() : nullptr;
}

/// `T.q`, or `q` of `within`, or else of any template.
std::optional<LocationId> placeIn(const Model& model, const Syntax& syntax, std::optional<TemplateId> within)
{
    const bool isMember = syntax.kind == Syntax::Kind::Member;
    const std::string_view name = isMember ? syntax.field().word : syntax.word;
    const std::string_view owner = isMember ? syntax.record().word : "";
    std::optional<LocationId> found;
    for (LocationId id = 0; id < model.locations.size(); ++id) {
        const Location& location = model.locations[id];
        const bool fits =
            isMember ? model.templates[location.owner].name == owner : !found || location.owner == within;
        if (location.name == name && fits)
            found = id;
    }
    return found;
}

class FormulaTranslator {
public:
    FormulaTranslator(UppaalNetwork& network, std::string_view text)
        : network_(network), model_(network.model()), text_(text)
    {}

    std::string translate(const Syntax& syntax)
    {
        return network_.code().translate(text_, syntax, [this](const Syntax& part) { return piece(part); });
    }

private:
    std::optional<InstanceId> instanceIn(const Syntax& syntax) const
    {
        std::string name(syntax.span.in(text_));
        std::erase(name, ' ');
        const std::optional<InstanceId> instance = model_.instanceNamed(name);
        return instance && network_.population().processOf(*instance) ? instance : std::nullopt;
    }

    bool isValue(const Syntax& syntax) const
    {
        return syntax.kind == Syntax::Kind::Name &&
               (bound_.contains(syntax.word) || model_.program.symbols.contains(syntax.word));
    }

    std::string someoneIn(LocationId location) { return "(" + network_.counter(location) + " > 0)"; }

    /// `ask` or `Train1.ask`
    std::string flagOf(const Syntax& event)
    {
        if (event.kind != Syntax::Kind::Member)
            return network_.flag({std::string(event.word)});
        const std::optional<InstanceId> by = instanceIn(event.record());
        if (!by)
            throw Inexpressible(Message::tr("a process with parameters has no number there"));
        return network_.flag({std::string(event.field().word), by});
    }

    std::string memberOfObserver(std::uint32_t index, std::string_view member)
    {
        const Observer& observer = model_.observers[index];
        const UppaalNetwork::ObserverNames& names = network_.observer(index);
        const auto location = std::ranges::find(observer.locations, member, &Location::name);
        if (location != observer.locations.end())
            return names.name + "." + names.locations[location - observer.locations.begin()];
        return names.name + "." +
               names.clocks.at(std::ranges::find(observer.clocks, member) - observer.clocks.begin());
    }

    std::string member(const Syntax& syntax)
    {
        const Syntax& head = syntax.record();
        const std::string_view name = syntax.field().word;
        UppaalCode& code = network_.code();
        if (head.kind == Syntax::Kind::Call || instanceIn(head))
            return code.translate(text_, head, {}) + "." + code.declaredName(name);
        if (head.kind == Syntax::Kind::Name && !isValue(head)) {
            const auto observer = std::ranges::find(model_.observers, head.word, &Observer::name);
            if (observer != model_.observers.end())
                return memberOfObserver(static_cast<std::uint32_t>(observer - model_.observers.begin()), name);
            if (const std::optional<LocationId> place = placeIn(model_, syntax, {}))
                return someoneIn(*place);
        }
        return translate(head) + "." + code.name(name);
    }

    std::optional<std::string> piece(const Syntax& syntax)
    {
        using enum Syntax::Kind;
        if (syntax.kind == Binder)
            bound_.insert(syntax.name().word);
        if (const Syntax* event = argumentOf(syntax, "fired"))
            return flagOf(*event);
        if (syntax.kind == Member)
            return member(syntax);
        if (isValue(syntax))
            return std::nullopt;
        if (const auto instance = syntax.kind == Name || syntax.kind == Call ? instanceIn(syntax) : std::nullopt)
            return std::to_string(network_.population().processOf(*instance).value() + 1);
        if (const auto place = syntax.kind == Name ? placeIn(model_, syntax, {}) : std::nullopt)
            return someoneIn(*place);
        return counting(network_, {})(syntax);
    }

    UppaalNetwork& network_;
    const Model& model_;
    std::string_view text_;
    std::set<std::string_view> bound_; ///< by the quantifiers so far
};

} // namespace

std::optional<std::string> othersIn(UppaalNetwork& network, const Syntax& place, std::optional<LocationId> at)
{
    const Model& model = network.model();
    const auto location = placeIn(model, place, at ? std::optional(model.locations[*at].owner) : std::nullopt);
    if (!location)
        return std::nullopt;
    return location == at ? "(" + network.counter(*location) + " - 1)" : network.counter(*location);
}

UppaalCode::Special counting(UppaalNetwork& network, std::optional<LocationId> at)
{
    return [&network, at](const Syntax& syntax) {
        const Syntax* place = argumentOf(syntax, "count");
        return place ? othersIn(network, *place, at) : std::nullopt;
    };
}

std::string translatedFormula(UppaalNetwork& network, const std::string& text)
{
    return FormulaTranslator(network, text).translate(Parser(text, {0, text.size()}).condition());
}

} // namespace slotwise
