#include "engine/portfolio/answer.h"

#include "engine/portfolio/certification.h"

#include <array>

namespace slotwise {
namespace {

Message sentenceOn(SlotRange earliest)
{
    if (earliest.first != earliest.last)
        return Message::tr("The earliest time lies in %1.").arg(toString(earliest));
    if (isInstant(earliest.first))
        return Message::tr("The earliest time is %1.").arg(wholeTime(earliest.first));
    return Message::tr("The earliest times are just after %1.").arg(wholeTime(earliest.first));
}

} // namespace

std::string_view spelling(Verdict verdict)
{
    return std::array{"satisfied", "violated", "unknown"}[static_cast<std::size_t>(verdict)];
}

bool Answer::isCertified() const
{
    return certification && certification->file;
}

Message Answer::onCertification() const
{
    if (!certification)
        return {};
    return isCertified() ? Message::tr("Certified by an independent check.")
                         : Message::tr("Not certified. %1").arg(certification->why);
}

Message Answer::onEarliest() const
{
    if (!hasEarliest())
        return {};
    Message when = sentenceOn(earliest);
    if (!earlierWitness)
        return when;
    return Message::tr("%1 A network of %2 processes gets there at %3.")
        .arg(std::move(when))
        .arg(earlierWitness->start.size())
        .arg(timeMessage(earlierWitness->end));
}

Message Answer::onFewest() const
{
    const bool mayBeFewer = witness && leastProcesses != witness->start.size();
    if (!mayBeFewer)
        return leastProcesses > 1 && !hasOneSize ? Message::tr("No fewer processes can do it.") : Message();
    if (!soughtFewest)
        return {};
    return Message::tr(
               "The search for the fewest processes did not finish. It takes at least %1, and %2 are enough.")
        .arg(leastProcesses)
        .arg(witness->start.size());
}

Answer answerOfFault(Message fault)
{
    return {.reason = std::move(fault), .internalFault = true};
}

Answer guardedAnswer(const std::function<Answer()>& work)
{
    Answer answer;
    std::optional<Message> limit;
    if (std::optional<Message> fault = faultIn([&] { limit = interruptionOf([&] { answer = work(); }); }))
        return answerOfFault(std::move(*fault));
    if (limit)
        return {.reason = std::move(*limit), .outOfBudget = true};
    return answer;
}

} // namespace slotwise
