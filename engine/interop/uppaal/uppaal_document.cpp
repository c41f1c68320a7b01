#include "engine/interop/uppaal/uppaal_document.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <utility>

namespace slotwise {
namespace {

/// UPPAAL's keywords and built-in functions, and the letters of its quantifiers.
constexpr const char* reserved =
    "A E M R U W X IO Pr Pmax abs acos acosh after_update and asin asinh assert assign atan atan2 atanh "
    "before_update bool bounds branchpoint broadcast "
    "cbrt ceil chan clock commit const control control_t copysign cos cosh deadlock default do double dynamic else "
    "erf erfc exists exit exp exp2 expm1 fabs false "
    "fdim fint floor fma fmax fmin fmod for forall foreach fpclassify gantt guard hybrid hypot if ilogb imitate "
    "imply import inf init int isfinite isinf isnan "
    "isnormal isunordered ldexp lgamma ln loadStrategy location log log10 log1p log2 logb maxE maxPr meta minE "
    "minPr nextafter not numOf or pow priority "
    "probability process progress query random random_arcsine random_beta random_gamma random_normal "
    "random_poisson random_tri random_weibull return round sat "
    "saveStrategy scalar select signbit simulate simulation sin sinh spawn sqrt state strategy string struct sum "
    "sup sync system tan tanh tgamma trans true trunc "
    "typedef under urgent void while xor switch case break continue enum rate invariant";

/// What it declares before every file.
constexpr const char* predefined = "int8_t uint8_t int16_t uint16_t int32_t INT8_MIN INT8_MAX UINT8_MAX INT16_MIN "
                                   "INT16_MAX UINT16_MAX INT32_MIN INT32_MAX "
                                   "FLT_MIN FLT_MAX DBL_MIN DBL_MAX M_PI M_PI_2 M_PI_4 M_E M_LOG2E M_LOG10E M_LN2 "
                                   "M_LN10 M_1_PI M_2_PI M_2_SQRTPI M_SQRT2 M_SQRT1_2";

} // namespace

std::set<std::string> wordsOfUppaal()
{
    return absl::StrSplit(std::string(reserved) + " " + predefined, ' ');
}

UppaalDocument::UppaalDocument() : root_(document_.append_child("nta"))
{
    root_.append_child("declaration");
}

void UppaalDocument::addTemplate(const std::string& name, const std::string& parameters,
                                 const std::string& declarations)
{
    template_ = root_.append_child("template");
    addElement(template_, "name", {}, name);
    if (!parameters.empty())
        addElement(template_, "parameter", {}, parameters);
    addElement(template_, "declaration", {}, declarations);
    firstId_ = points_.size();
}

pugi::xml_node UppaalDocument::addLocation(const std::string& name, const std::string& invariant, Point at)
{
    const pugi::xml_node element =
        addElement(template_, "location",
                   {{"id", idOf(points_.size() - firstId_)}, {"x", coordinate(at.x)}, {"y", coordinate(at.y)}});
    points_.push_back(at);
    if (!name.empty())
        addElement(element, "name", {{"x", coordinate(at.x - 20)}, {"y", coordinate(at.y - 34)}}, name);
    if (!invariant.empty())
        addElement(element, "label",
                   {{"kind", "invariant"}, {"x", coordinate(at.x - 20)}, {"y", coordinate(at.y + 17)}}, invariant);
    return element;
}

void UppaalDocument::setInitial(std::size_t location)
{
    addElement(template_, "init", {{"ref", idOf(location)}});
}

void UppaalDocument::addTransition(std::size_t source, std::size_t target, const UppaalLabels& labels,
                                   std::vector<Point> nails)
{
    const Point from = points_[firstId_ + source];
    const Point to = points_[firstId_ + target];
    if (source == target && nails.size() < 2) // or the loop would not be seen
        nails = {{from.x - 25, from.y - 70}, {from.x + 25, from.y - 70}};
    Point at = nails.empty() ? Point{(from.x + to.x) / 2, (from.y + to.y) / 2} : nails[nails.size() / 2];
    const pugi::xml_node element = template_.append_child("transition");
    addElement(element, "source", {{"ref", idOf(source)}});
    addElement(element, "target", {{"ref", idOf(target)}});
    for (const auto& [kind, text] : {std::pair("select", absl::StrJoin(labels.select, ", ")),
                                     {"guard", absl::StrJoin(labels.guard, " && ")},
                                     {"synchronisation", labels.synchronisation},
                                     {"assignment", absl::StrJoin(labels.assignment, ", ")},
                                     {"comments", labels.comments}})
        if (!text.empty())
            addElement(element, "label",
                       {{"kind", kind},
                        {"x", coordinate(at.x + 6)},
                        {"y", coordinate(std::exchange(at.y, at.y + 17) - 17)}},
                       text);
    for (const Point nail : nails)
        addElement(element, "nail", {{"x", coordinate(nail.x)}, {"y", coordinate(nail.y)}});
}

void UppaalDocument::setSystem(const std::string& declarations, const std::string& system)
{
    root_.child("declaration").text() = declarations.c_str();
    addElement(root_, "system", {}, system);
}

void UppaalDocument::addQuery(const std::string& formula, const std::string& comment)
{
    // UPPAAL's parser refuses an empty list.
    const pugi::xml_node query =
        addElement(root_.child("queries") ? root_.child("queries") : root_.append_child("queries"), "query");
    addElement(query, "formula", {}, formula);
    addElement(query, "comment", {}, comment);
}

} // namespace slotwise
