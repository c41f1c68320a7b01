#include "engine/portfolio/resized/resizing_doubts.h"

namespace slotwise {

void addDoubts(Answer& answer, const FileAsWritten& file, const Query& query, const CheckOptions& options,
               const Budget& budget)
{
    const FileSizes& sizes = file.sizes();
    const std::optional<Sizes> asked = sizesFor(*sizes.resized(), options);
    const bool isSearchedItself = asked && file.counterpartAt(*asked);

    std::optional<Message> fault = file.rangeLeft();
    if (!fault && !answer.runToAFault)
        fault = file.faultMetInTheFile(budget);
    if (fault)
        answer.warnings.push_back(std::move(*fault));
    if (const std::optional<Message>& difference = file.looseDifference())
        answer.warnings.push_back(
            Message::tr("The file may mean something else at another size. %1").arg(*difference));
    if (sizes.mayHideADeadlockFrom(query) && !isSearchedItself)
        answer.warnings.push_back(
            Message::tr("The resized model has a wider range than the file, which may get stuck at its end."));

    const bool coversASizeWithoutSpare = !asked || (!isSearchedItself && !sizes.hasSpareAt(*asked));
    for (const SizeSetting& each : sizes.settings())
        if (each.sizeWithoutSpare && coversASizeWithoutSpare)
            answer.warnings.push_back(
                Message::tr("With %1 or more of '%2', the file would take the value that stands for "
                            "none of them for an id. This verdict keeps the two apart.")
                    .arg(*each.sizeWithoutSpare)
                    .arg(each.templateName));

    if (asked && !isSearchedItself)
        answer.reason = Message::tr("%1 No constant gives the file this size, so it was not searched itself.")
                            .arg(std::move(answer.reason));
    if (!asked && file.sizesCompared().size() == 1)
        answer.reason =
            Message::tr("%1 The file can be given no other size, so the resized model was compared with it "
                        "at its own size only.")
                .arg(std::move(answer.reason));
}

} // namespace slotwise
