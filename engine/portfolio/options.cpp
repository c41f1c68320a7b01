#include "engine/portfolio/options.h"

#include "engine/syntax/language/names.h"

namespace slotwise {

std::optional<Sizes> sizesFor(const Model& model, const CheckOptions& options)
{
    if (options.givesSize() && model.isNet())
        throw Error(Message::tr("A net makes and consumes tokens, so it has no fixed number of processes."));
    for (const auto& [name, count] : options.counts)
        if (const auto found = std::ranges::find(model.templates, name, &Template::name);
            found == model.templates.end() || found->count)
            throw Error(Message::tr("There is no template '%1' with any number of processes.").arg(excerpt(name)));
    if (!options.givesSize() && !model.hasOneSize())
        return std::nullopt;
    Sizes sizes;
    for (const std::optional<std::uint32_t> count : model.counts()) {
        const std::string& name =
            model.isGeneral() ? model.program.instantiations[sizes.size()].name : model.templates[0].name;
        if (count)
            sizes.push_back(*count);
        else if (const auto given = options.counts.find(name); given != options.counts.end())
            sizes.push_back(static_cast<std::uint32_t>(given->second));
        else if (options.processes)
            sizes.push_back(static_cast<std::uint32_t>(*options.processes));
        else
            throw Error(Message::tr("Give the number of processes of '%1' too.").arg(name));
    }
    return sizes;
}

std::string describeSizes(const Model& model, const Sizes& sizes)
{
    const auto counts = model.counts();
    const bool several = std::ranges::count(counts, std::optional<std::uint32_t>()) > 1;
    std::string text;
    for (InstantiationId id = 0; id < sizes.size(); ++id)
        if (!counts[id])
            text += (text.empty() ? "" : ", ") + (several ? model.program.instantiations[id].name + "=" : "") +
                    std::to_string(sizes[id]);
    return text;
}

} // namespace slotwise
