#include "engine/interop/uppaal/uppaal_file.h"

#include "engine/syntax/language/names.h"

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

std::set<std::string> UppaalFile::words() const
{
    std::set<std::string> all;
    const auto addWordsOf = [&](const Code& code) {
        for (const Lexeme& lexeme : lexemesOf(text_, code.span, Script::Foreign))
            if (lexeme.kind == Lexeme::Kind::Word)
                all.emplace(lexeme.text);
    };
    std::ranges::for_each(sections, addWordsOf);
    for (const Template& each : templates) {
        all.insert(each.name);
        for (const Location& location : each.locations)
            all.insert(location.name.empty() ? location.id : location.name);
        if (each.fault) // its code need not consist of words
            continue;
        addWordsOf(each.parameters);
        addWordsOf(each.declarations);
        for (const Location& location : each.locations)
            addWordsOf(location.invariant);
        for (const Transition& edge : each.transitions)
            for (const Code* code : {&edge.select, &edge.guard, &edge.synchronisation, &edge.assignment})
                addWordsOf(*code);
    }
    return all;
}

/// Else one of two such names could hide the other.
void UppaalFile::refuseClashesOfRespelling() const
{
    const std::set<std::string> all = words();
    std::map<std::string, std::string_view> originals;
    for (const std::string& word : all) {
        const auto [other, isNew] = originals.emplace(respeltName(word), word);
        if (isNew)
            continue;
        const std::size_t place = std::min(text_.find(word), text_.size());
        throw InputError({place, place}, Message::tr("The names '%1' and '%2' are spelt alike here. Rename one.")
                                             .arg(excerpt(other->second))
                                             .arg(excerpt(word)));
    }
}

void UppaalFile::parse()
{
    for (const bool isOld : {false, true}) {
        if (isOld && !foreign.isOld)
            break;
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
    refuseClashesOfRespelling();
}

} // namespace slotwise
