#include "engine/import/uppaal_file.h"

#include "engine/language/names.h"

namespace slotwise {

Span UppaalFile::append(std::string_view code, std::size_t offset)
{
    origins_.emplace_back(text_.size(), offset);
    text_ += code;
    return {origins_.back().first, text_.size()};
}

Span UppaalFile::originOf(Span span) const
{
    const auto after =
        std::ranges::upper_bound(origins_, span.begin, {}, &std::pair<std::size_t, std::size_t>::first);
    const std::size_t offset = after == origins_.begin() ? 0 : after[-1].second + span.begin - after[-1].first;
    return {offset, offset};
}

void UppaalFile::parse(Template& each)
{
    const auto many = [this](Code& code, std::vector<Syntax> (Parser::*read)()) {
        Parser parser(foreign, code.span);
        code.parts = parser.isEmpty() ? std::vector<Syntax>() : (parser.*read)();
    };
    const auto one = [this](Code& code, Syntax (Parser::*read)()) {
        code.parts.clear();
        if (Parser parser(foreign, code.span); !parser.isEmpty())
            code.parts.push_back((parser.*read)());
    };
    many(each.parameters, &Parser::parameters);
    each.declarations.parts.clear();
    Parser(foreign, each.declarations.span).declarations([&](const Syntax& part) {
        if (part.kind != Syntax::Kind::Variables && part.kind != Syntax::Kind::Typedef &&
            part.kind != Syntax::Kind::Function)
            throw InputError(part.span, Message::tr("This cannot stand inside a template."));
        each.declarations.parts.push_back(part);
    });
    std::set<std::string_view> ids;
    for (Location& location : each.locations) {
        if (!ids.insert(location.id).second)
            throw InputError(location.place, Message::tr("The id '%1' stands twice.").arg(excerpt(location.id)));
        one(location.invariant, &Parser::condition);
    }
    if (!ids.contains(each.initial))
        throw InputError(each.place,
                         Message::tr("The template '%1' has no initial location.").arg(excerpt(each.name)));
    for (Transition& transition : each.transitions) {
        if (!ids.contains(transition.source) || !ids.contains(transition.target))
            throw InputError(transition.place,
                             Message::tr("An end of this transition is no location of its template."));
        many(transition.select, &Parser::binders);
        one(transition.guard, &Parser::condition);
        one(transition.synchronisation, &Parser::synchronisation);
        one(transition.assignment, &Parser::expression);
    }
}

void UppaalFile::parse()
{
    for (const bool isOld : {false, true}) {
        if (isOld && !foreign.isOld)
            return;
        foreign = {.text = text_, .isOld = isOld};
        for (Code& section : sections) {
            section.parts.clear();
            Parser(foreign, section.span).declarations([&](const Syntax& part) { section.parts.push_back(part); });
        }
        for (Template& each : templates) {
            try {
                parse(each);
            } catch (const InputError&) {
                each.fault = std::current_exception();
            }
        }
    }
}

} // namespace slotwise
