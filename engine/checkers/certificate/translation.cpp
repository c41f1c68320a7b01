#include "engine/checkers/certificate/translation.h"

#include <array>

namespace slotwise::proof {
namespace {

Message phraseFor(Translation translation)
{
    switch (translation) {
    case Translation::Import:
        return Message::tr("the import of the file");
    case Translation::Resizing:
        return Message::tr("the resizing of the model");
    case Translation::Monitor:
        return Message::tr("the observer that is made of the formula");
    case Translation::Unfolding:
        return Message::tr("the unfolding of the variables into locations");
    case Translation::Relaxation:
        return Message::tr("the relaxation");
    case Translation::AsGeneral:
        return Message::tr("the rewriting as a general network");
    }
    return {};
}

} // namespace

std::vector<std::string> spellingsOf(const Translations& translations)
{
    constexpr std::array spellings{"import", "resizing", "mitl-monitor", "unfolding", "relaxation", "as-general"};
    std::vector<std::string> all;
    all.reserve(translations.size());
    for (const Translation translation : translations)
        all.emplace_back(spellings.at(static_cast<std::size_t>(translation)));
    return all;
}

Message sentenceOn(const Translations& trusted)
{
    if (trusted.empty())
        return Message::tr("The certificate speaks of the model as it is written.");
    Message list = phraseFor(*trusted.begin());
    for (auto next = std::next(trusted.begin()); next != trusted.end(); ++next) {
        Message joined = std::next(next) == trusted.end() ? Message::tr("%1 and %2") : Message::tr("%1, %2");
        list = std::move(joined).arg(std::move(list)).arg(phraseFor(*next));
    }
    return Message::tr("The certificate trusts %1.").arg(std::move(list));
}

} // namespace slotwise::proof
