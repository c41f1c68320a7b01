#include "engine/transform/scalar_sets/size_setting.h"

#include "engine/syntax/dtn/settings.h"
#include "engine/syntax/language/foreign_text.h"
#include "engine/transform/scalar_sets/family.h"

namespace slotwise {
namespace {

/// Measures the slope with a value next to `own`, which `textWith` puts in.
bool measure(SizeSetting& setting, const Family& family, std::int64_t own,
             const std::function<std::string(std::int64_t)>& textWith)
{
    const std::int64_t members = std::ssize(family.members);
    for (const std::int64_t step : {1, -1}) {
        const ModelFile other =
            std::in_range<Constant>(own + step) ? readModelFile(textWith(own + step)) : ModelFile();
        if (!other.model || !other.usable())
            continue;
        const std::vector<Instantiation>& all = other.model->program.instantiations;
        setting.slope = (std::ranges::count(all, family.owner, &Instantiation::owner) - members) * step;
        setting.offset = members - setting.slope * own;
        return setting.slope > 0;
    }
    return false;
}

/// Whether another range or array is written with the literal, or with the number of processes.
bool isRepeated(const Syntax& literal, const Family& family, const ModelCode& code)
{
    const std::set<std::optional<Datum>> numbers{code.valueOf(literal, {}),
                                                 static_cast<Datum>(family.members.size())};
    bool found = false;
    const auto look = [&](const Syntax& part) {
        const bool hasBounds =
            part.kind == Syntax::Kind::Type || (part.kind == Syntax::Kind::Declarator && part.parts.size() > 2);
        if (const Syntax* last = hasBounds && !part.parts.empty() ? &part.parts.back() : nullptr;
            last && last != &literal && last->kind <= Syntax::Kind::Binary)
            found = found || numbers.contains(code.valueOf(*last, {}));
    };
    for (const ModelCode::Piece& piece : code.pieces())
        for (const Syntax& part : piece.parts)
            forEachPart(part, look);
    return found;
}

} // namespace

SizeSetting sizeSettingOf(const Family& family, const ModelCode& code)
{
    const std::string& templateName = code.model().templates[family.owner].name;
    SizeSetting setting{templateName};
    for (const std::string& name : family.sizeConstants) {
        setting.constant = name;
        if (measure(setting, family, code.model().constants.at(name), [&](std::int64_t value) {
                return withConstants(code.file(), {{name, static_cast<Constant>(value)}});
            }))
            return setting;
    }
    const std::optional<Datum> last = family.sizeLiteral ? code.valueOf(*family.sizeLiteral, {}) : std::nullopt;
    if (!last)
        return {templateName};
    setting.constant.clear();
    setting.literal = family.sizeLiteral->span;
    setting.isLoose = isRepeated(*family.sizeLiteral, family, code);
    const auto textWith = [&](std::int64_t value) {
        Patches patches;
        patches.replace(family.sizeLiteral->span, std::to_string(value));
        return patches.applyTo(code.text(), {0, code.text().size()});
    };
    return measure(setting, family, *last, textWith) ? setting : SizeSetting{templateName};
}

} // namespace slotwise
