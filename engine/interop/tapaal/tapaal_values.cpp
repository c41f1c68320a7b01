#include "engine/interop/tapaal/tapaal_values.h"

#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

namespace slotwise {

void TapaalValues::allow(pugi::xml_node element, std::string_view attributes, std::string_view children)
{
    Xml::findStrangers(element, attributes, children, [this](pugi::xml_node where, const Message& construct) {
        sketch_.unsupported(Xml::placeOf(where), construct, Message::tr("It is dropped."));
    });
}

void TapaalValues::readConstants(pugi::xml_node parent)
{
    for (const pugi::xml_node element : parent.children("constant")) {
        const std::string value = number(valueOf(element, "value"), element);
        Constant constant = 0;
        if (!absl::SimpleAtoi(value, &constant))
            constant = sketch_.declared().constants.at(value);
        constants_[valueOf(element, "name")] = sketch_.addConstant(valueOf(element, "name"), constant, value);
    }
}

std::string TapaalValues::number(const std::string& typed, pugi::xml_node element) const
{
    const std::string text(absl::StripAsciiWhitespace(typed));
    if (const auto constant = constants_.find(text); constant != constants_.end())
        return constant->second;
    if (Constant value = 0; absl::SimpleAtoi(text, &value) && value >= 0 && value <= maxConstant)
        return std::to_string(value);
    throw InputError(
        Xml::placeOf(element),
        Message::tr("'%1' is neither a constant nor a whole number up to 100,000,000.").arg(excerpt(text)));
}

bool TapaalValues::isZero(const std::string& number) const
{
    const auto constant = sketch_.declared().constants.find(number);
    return number == "0" || (constant != sketch_.declared().constants.end() && constant->second == 0);
}

std::string TapaalValues::invariantOf(pugi::xml_node place) const
{
    const std::string text = valueOf(place, "invariant");
    const std::size_t sign = text.starts_with("<=") ? 2 : 1;
    if (!text.empty() && text[0] != '<')
        throw InputError(Xml::placeOf(place),
                         Message::tr("An invariant is like '<= 3' or '< inf', not '%1'.").arg(excerpt(text)));
    return text.empty() || absl::StripAsciiWhitespace(text.substr(sign)) == "inf"
               ? ""
               : clock_ + " " + text.substr(0, sign) + " " + number(text.substr(sign), place);
}

std::string TapaalValues::guardOf(pugi::xml_node arc) const
{
    const std::string inscription = valueOf(arc, "inscription");
    const std::string text(absl::StripAsciiWhitespace(inscription.substr(0, inscription.find(':'))));
    if (text.empty() ||
        (absl::ascii_isdigit(text[0]) && text.find(',') == std::string::npos)) // a net without times
        return {};
    const std::vector<std::string> ends = absl::StrSplit(text.substr(1, text.size() - 2), ',');
    if (ends.size() != 2 || (text[0] != '[' && text[0] != '(') || (text.back() != ']' && text.back() != ')'))
        throw InputError(Xml::placeOf(arc),
                         Message::tr("An interval is like '[2,5)' or '(1,inf)', not '%1'.").arg(excerpt(text)));
    const std::string low = number(ends[0], arc);
    const std::string high = absl::StripAsciiWhitespace(ends[1]) == "inf" ? "" : number(ends[1], arc);
    const bool includesLow = text.front() == '[';
    const bool includesHigh = text.back() == ']';
    if (low == high && includesLow && includesHigh)
        return clock_ + " == " + low;
    std::vector<std::string> bounds;
    if (low != "0" || !includesLow)
        bounds.push_back(clock_ + (includesLow ? " >= " : " > ") + low);
    if (!high.empty())
        bounds.push_back(clock_ + (includesHigh ? " <= " : " < ") + high);
    return absl::StrJoin(bounds, " && ");
}

std::string TapaalValues::weightOf(pugi::xml_node arc)
{
    const std::string inscription = valueOf(arc, "inscription");
    const bool inscribesWeight = !inscription.empty() && std::ranges::all_of(inscription, absl::ascii_isdigit);
    const std::string implied = inscribesWeight ? inscription : "1";
    const std::string weight = number(arc.attribute("weight") ? valueOf(arc, "weight") : implied, arc);
    if (isZero(weight))
        throw InputError(Xml::placeOf(arc), Message::tr("A weight is at least 1."));
    if (weight != "1" && !arc.attribute("weight") && arc.attribute("inscription"))
        sketch_.unsupported(Xml::placeOf(arc), Message::tr("a weight in an inscription, where TAPAAL reads none"),
                            Message::tr("It is taken as the weight."));
    return weight == "1" ? "" : weight;
}

} // namespace slotwise
