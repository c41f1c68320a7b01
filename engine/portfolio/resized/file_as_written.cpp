// Resizing rewrites a file's code, and nothing proves that right. So the file judges the result: before it is used,
// both run in lock step at a few sizes, and a difference is a refusal. Its answers are judged in confirmation.cpp.
#include "engine/portfolio/resized/file_as_written.h"

#include "engine/portfolio/resized/resizing.h"
#include "engine/portfolio/timelocks.h"
#include "engine/syntax/dtn/query_reader.h"

namespace slotwise {

std::optional<Query> queryAt(const Counterpart& counterpart, const std::string& written, const Query& resized)
{
    if (written.empty())
        return std::nullopt;
    try {
        Query query = readQuery(written, *counterpart.writtenModel());
        if (resized.divergent)
            query.makeDivergent();
        return query;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

Message withSetting(const Counterpart& counterpart)
{
    return counterpart.setting().empty() ? Message::tr("the file as written")
                                         : Message::tr("the file as written, with %1").arg(counterpart.setting());
}

FileAsWritten::FileAsWritten(ModelFile written, std::shared_ptr<const Model> resized,
                             std::vector<SizeSetting> settings, std::optional<std::size_t> asked)
    : sizes_(std::move(written), std::move(resized), std::move(settings))
{
    const auto refusal = [this](std::optional<EdgeId> edge, Message what) {
        const ModelFile& file = sizes_.written();
        const Span place = edge ? file.source.statements[file.edges[*edge].statement].head.span : Span();
        return NotResizable(
            place, Message::tr("The resized model would not do what the file does. %1").arg(std::move(what)),
            sizes_.settings().empty() ? "" : sizes_.settings()[0].constant);
    };
    if (!sizes_.own())
        throw refusal({}, Message::tr("It would have other processes."));
    std::vector counterparts{sizes_.own()};
    for (const Sizes& sizes : sizes_.toCompare(asked))
        if (const auto other = sizes_.readAt(sizes))
            counterparts.push_back(other);

    for (const std::shared_ptr<const Counterpart>& counterpart : counterparts) {
        LockStep runs(counterpart);
        const bool mustAgree = !sizes_.isLoose() || counterpart == sizes_.own();
        if (!runs.difference())
            lockSteps_.push_back(std::move(runs));
        else if (mustAgree)
            throw refusal(runs.difference()->edge, runs.difference()->what);
        else if (!looseDifference_)
            looseDifference_ = runs.difference()->what;
    }
}

std::vector<Sizes> FileAsWritten::sizesCompared() const
{
    std::vector<Sizes> all;
    all.reserve(lockSteps_.size());
    for (const LockStep& runs : lockSteps_)
        all.push_back(runs.counterpart()->resized().sizes());
    return all;
}

std::optional<Message> FileAsWritten::rangeLeft() const
{
    for (const LockStep& runs : lockSteps_)
        if (runs.rangeLeft())
            return runs.rangeLeft();
    return std::nullopt;
}

std::shared_ptr<const Counterpart> FileAsWritten::counterpartAt(const Sizes& sizes) const
{
    for (const LockStep& runs : lockSteps_)
        if (runs.counterpart()->resized().sizes() == sizes)
            return runs.counterpart();
    return sizes_.isLoose() ? nullptr : sizes_.readAt(sizes);
}

void FileAsWritten::compareQueries(const std::string& written, const Query& resized) const
{
    const Model& model = *sizes_.resized();
    const Sizes least = NamedParties(model, resized.target()).leastSizes(model);
    for (const LockStep& runs : lockSteps_) {
        const Counterpart& counterpart = *runs.counterpart();
        const std::optional<Query> query = queryAt(counterpart, written, resized);
        if (!query || !hasAtLeast(counterpart.resized().sizes(), least))
            continue;
        if (std::optional<Message> when = runs.differenceIn(*query, resized))
            throw InputError({}, Message::tr("Resized, this query would not mean what it does in the file. They "
                                             "differ %1.")
                                     .arg(std::move(*when)));
    }
}

std::optional<Message> FileAsWritten::obstacleTo(const Witness& witness, const std::string& written,
                                                 const Query& resized, Budget& budget) const
{
    const auto counterpart = counterpartAt(Population::startingIn(*sizes_.resized(), witness.start).sizes());
    if (!counterpart)
        return std::nullopt;
    const std::optional<Query> query = queryAt(*counterpart, written, resized);
    const bool needsMoreProcesses = !query && queryAt(*sizes_.own(), written, resized);
    const Formula target = query ? query->target() : Formula();
    const std::optional<Message> obstacle = needsMoreProcesses
                                                ? Message::tr("The query names a process that is not there.")
                                                : counterpart->replay(witness, target, budget).obstacle;
    if (!obstacle)
        return std::nullopt;
    return Message::tr("It is no run of %1. %2").arg(withSetting(*counterpart)).arg(*obstacle);
}

std::optional<Message> FileAsWritten::faultMetInTheFile(const Budget& budget) const
{
    const std::scoped_lock lock(mutex_);
    if (isFaultSought_)
        return faultMet_;
    for (const LockStep& runs : lockSteps_) {
        const Counterpart& counterpart = *runs.counterpart();
        const Remarks found = remarksOnSmallNetworks(*counterpart.writtenModel(), budget);
        if (!found.faults.empty()) {
            faultMet_ = Message::tr("In %1: %2").arg(withSetting(counterpart)).arg(found.faults.begin()->second);
            break;
        }
    }
    const bool wasCutShort = budget.cancelled() || budget.overdue(); // then the next query must look again
    isFaultSought_ = faultMet_ || !wasCutShort;
    return faultMet_;
}

} // namespace slotwise
