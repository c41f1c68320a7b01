#include "engine/portfolio/resized/file_as_written.h"

#include "engine/base/thresholds.h"
#include "engine/portfolio/resized/resizing.h"
#include "engine/portfolio/timelocks.h"
#include "engine/search/trace/schedule.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/settings.h"
#include "engine/syntax/language/foreign_text.h"

#include <algorithm>
#include <ranges>

namespace slotwise {
namespace {

/// Sizes below those that a query names are each searched in full, so there must not be too many.
constexpr std::size_t mostSizesExamined = 64;
constexpr std::uint32_t smallSizesCompared = 4;
/// In a larger network the runs would be too short to tell anything.
constexpr std::uint32_t largestSizeCompared = 16;

/// Nothing if it cannot be asked at that size, as of a process that is not there.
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

bool hasAtLeast(const Sizes& sizes, const Sizes& least)
{
    return std::ranges::equal(sizes, least, std::ranges::greater_equal());
}

Message withSetting(const Counterpart& counterpart)
{
    return counterpart.setting().empty() ? Message::tr("the file as written")
                                         : Message::tr("the file as written, with %1").arg(counterpart.setting());
}

/// `found` is the file's own answer, with a witness.
FileAsWritten::Confirmed confirmedByTheFile(Answer found, const Counterpart& counterpart, Query query)
{
    found.reason =
        Message::tr("%1 This is a run of %2.").arg(std::move(found.reason)).arg(withSetting(counterpart));
    // Other sizes may be smaller or quicker.
    found.earliest.first = 0;
    found.leastProcesses = 1;
    found.witness.value().fewest = false;
    return {std::move(found), counterpart.writtenModel(), std::move(query), true};
}

/// `found` has no witness.
Answer answerOfTheFile(Answer found, const Counterpart& counterpart)
{
    found.reason =
        Message::tr("%1 This is the answer of %2.").arg(std::move(found.reason)).arg(withSetting(counterpart));
    found.runToAFault.reset(); // it would be shown on the resized model
    return found;
}

} // namespace

FileAsWritten::FileAsWritten(ModelFile written, std::shared_ptr<const Model> resized,
                             std::vector<SizeSetting> settings, std::optional<std::size_t> asked)
    : written_(std::move(written)), resized_(std::move(resized)), settings_(std::move(settings))
{
    const auto refusal = [this](std::optional<EdgeId> edge, Message what) {
        const Span place = edge ? written_.source.statements[written_.edges[*edge].statement].head.span : Span();
        return NotResizable(
            place, Message::tr("The resized model would not do what the file does. %1").arg(std::move(what)),
            settings_.empty() ? "" : settings_[0].constant);
    };
    std::vector counterparts{Counterpart::of(written_.model, resized_, "")};
    if (!counterparts[0])
        throw refusal({}, Message::tr("It would have other processes."));
    ownSizes_ = counterparts[0]->resized().sizes();
    for (const Sizes& sizes : sizesToCompare(asked))
        if (const auto other = readAt(sizes))
            counterparts.push_back(other);

    for (const std::shared_ptr<const Counterpart>& counterpart : counterparts) {
        LockStep runs(counterpart);
        if (!runs.difference())
            lockSteps_.push_back(std::move(runs));
        else if (!isLoose() || counterpart == counterparts[0])
            throw refusal(runs.difference()->edge, runs.difference()->what);
        else if (!looseDifference_)
            looseDifference_ = runs.difference()->what;
    }
}

/// Then the text with another number counts as the file at that size only if it has run in lock step.
bool FileAsWritten::isLoose() const
{
    return std::ranges::any_of(settings_, &SizeSetting::isLoose);
}

bool FileAsWritten::hasSpareAt(const Sizes& sizes) const
{
    return std::ranges::none_of(settings_, [&](const SizeSetting& each) {
        return each.sizeWithoutSpare && std::ranges::max(sizes) >= *each.sizeWithoutSpare;
    });
}

/// The file stops at the end of a range, where the resized model goes on.
bool FileAsWritten::mayHideADeadlockFrom(const Query& query) const
{
    return !query.isReachability() && std::ranges::any_of(settings_, &SizeSetting::hasGrowingRange);
}

std::optional<Message> FileAsWritten::rangeLeft() const
{
    for (const LockStep& runs : lockSteps_)
        if (runs.rangeLeft())
            return runs.rangeLeft();
    return std::nullopt;
}

/// Beside the file's own. The next larger one shows what holds only up to that.
std::vector<Sizes> FileAsWritten::sizesToCompare(std::optional<std::size_t> asked) const
{
    std::set<std::uint32_t> sizes;
    const std::uint32_t own = std::ranges::max(ownSizes_);
    if (asked && *asked <= largestSizeCompared) {
        sizes = {static_cast<std::uint32_t>(*asked)};
    } else {
        for (std::uint32_t size = 1; size <= smallSizesCompared; ++size)
            sizes.insert(size);
        if (own < largestSizeCompared)
            sizes.insert(own + 1);
    }
    std::vector<Sizes> all;
    for (const std::uint32_t size : sizes) {
        const Sizes other = uniformSizes(size);
        if (other != ownSizes_ && (asked || hasSpareAt(other)) && (size < own || !isLoose()))
            all.push_back(other);
    }
    return all;
}

/// So many processes of each template whose number the text sets.
Sizes FileAsWritten::uniformSizes(std::uint32_t size) const
{
    Sizes sizes = ownSizes_;
    for (InstantiationId id = 0; id < sizes.size(); ++id)
        if (const Instantiation& code = resized_->program->instantiations[id];
            !code.count && std::ranges::any_of(settings_, [&](const SizeSetting& each) {
                return each.templateName == code.name && each.isSettable();
            }))
            sizes[id] = size;
    return sizes;
}

std::shared_ptr<const Counterpart> FileAsWritten::readAt(const Sizes& sizes) const
{
    std::map<std::string, Constant> constants;
    Patches literals;
    std::string setting;
    for (const SizeSetting& each : settings_ | std::views::filter(&SizeSetting::isSettable)) {
        const std::vector<Instantiation>& sorts = resized_->program->instantiations;
        const auto sort = std::ranges::find(sorts, each.templateName, &Instantiation::name);
        if (sort == sorts.end())
            return nullptr;
        const std::uint32_t size = sizes[static_cast<std::size_t>(sort - sorts.begin())];
        const std::optional<std::int64_t> wanted = each.valueFor(size);
        if (!wanted || !std::in_range<Constant>(*wanted))
            return nullptr;
        const auto value = static_cast<Constant>(*wanted);
        if (each.literal)
            literals.replace(*each.literal, std::to_string(value));
        else if (!constants.emplace(each.constant, value).second)
            continue;
        setting += (setting.empty() ? "" : ", ") + (each.literal ? std::to_string(size) + " × " + each.templateName
                                                                 : each.constant + " = " + std::to_string(value));
    }
    const std::string& text = written_.source.text;
    ModelFile file = readModelFile(literals.applyTo(text, {0, text.size()}));
    if (!constants.empty() && file.usable())
        file = readModelFile(withConstants(file, constants));
    const auto counterpart = file.usable() ? Counterpart::of(file.model, resized_, setting) : nullptr;
    return counterpart && counterpart->resized().sizes() == sizes ? counterpart : nullptr;
}

std::shared_ptr<const Counterpart> FileAsWritten::counterpartAt(const Sizes& sizes) const
{
    for (const LockStep& runs : lockSteps_)
        if (runs.counterpart()->resized().sizes() == sizes)
            return runs.counterpart();
    return isLoose() ? nullptr : readAt(sizes);
}

void FileAsWritten::compareQueries(const std::string& written, const Query& resized) const
{
    const Sizes least = NamedParties(*resized_, resized.target()).leastSizes(*resized_);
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
    const auto counterpart = counterpartAt(Population::startingIn(*resized_, witness.start).sizes());
    if (!counterpart)
        return std::nullopt;
    const std::optional<Query> query = queryAt(*counterpart, written, resized);
    const std::optional<Message> obstacle =
        !query && queryAt(*lockSteps_[0].counterpart(), written, resized)
            ? Message::tr("The query names a process that is not there.")
            : counterpart->replay(witness, query ? query->target() : Formula(), budget).obstacle;
    if (!obstacle)
        return std::nullopt;
    return Message::tr("It is no run of %1. %2").arg(withSetting(*counterpart)).arg(*obstacle);
}

void FileAsWritten::replayWitness(Confirmed& result, const std::string& written, const CheckOptions& options,
                                  Budget& budget) const
{
    Answer& answer = result.answer;
    const Witness& witness = answer.witness.value();
    const auto counterpart = counterpartAt(Population::startingIn(*resized_, witness.start).sizes());
    if (!counterpart) {
        answer.warnings.push_back(Message::tr(
            "No constant gives the file this size, so the run was replayed on the resized model only."));
        return;
    }
    if (answer.earlierWitness && obstacleTo(*answer.earlierWitness, written, result.query, budget)) {
        answer.earlierWitness.reset();
        answer.earliest.last = slotOf(witness.end);
    }
    const std::optional<Message> obstacle = obstacleTo(witness, written, result.query, budget);
    if (!obstacle)
        return;
    const std::optional<Query> query = queryAt(*counterpart, written, result.query);
    Answer own = query ? check(*counterpart->writtenModel(), *query, {}, budget) : Answer();
    if (own.witness) {
        result = confirmedByTheFile(std::move(own), *counterpart, query.value());
    } else if (options.givesSize() && own.verdict != Verdict::Unknown) {
        answer = answerOfTheFile(std::move(own), *counterpart);
    } else {
        answer = {.reason = Message::tr("The resized model has a witness. %1").arg(*obstacle)};
        crossExamine(result, written, options, budget);
    }
}

/// The one that is asked about. Or else those of the lock step, and all that are too small for the resized query:
/// it may name processes where the file's quantifies over them, or speaks of the last.
std::vector<Sizes> FileAsWritten::sizesToExamine(const Sizes& least, const CheckOptions& options) const
{
    if (const std::optional<Sizes> sizes = sizesFor(*resized_, options))
        return {*sizes};
    std::vector<Sizes> all{uniformSizes(1)};
    const Sizes varying = uniformSizes(0);
    const std::uint32_t largest = std::ranges::max(least);
    for (InstantiationId id = 0; id < least.size(); ++id) {
        for (Sizes sizes : varying[id] == 0 ? std::vector(all) : std::vector<Sizes>()) {
            while (++sizes[id] <= largest && all.size() < mostSizesExamined)
                all.push_back(sizes);
        }
    }
    std::erase_if(all, [&](const Sizes& sizes) { return hasAtLeast(sizes, least); });
    for (const LockStep& runs : lockSteps_)
        if (const Sizes& sizes = runs.counterpart()->resized().sizes(); std::ranges::count(all, sizes) == 0)
            all.push_back(sizes);
    for (const SizeSetting& each : settings_)
        if (each.isSettable() && each.sizeWithoutSpare && *each.sizeWithoutSpare <= largestSizeCompared)
            all.push_back(uniformSizes(*each.sizeWithoutSpare));
    return all;
}

void FileAsWritten::crossExamine(Confirmed& result, const std::string& written, const CheckOptions& options,
                                 Budget& budget) const
{
    const Sizes least = NamedParties(*resized_, result.query.target()).leastSizes(*resized_);
    const bool isRuledOut = result.answer.verdict != Verdict::Unknown;
    const bool mayHideADeadlock = mayHideADeadlockFrom(result.query);
    for (const Sizes& sizes : sizesToExamine(least, options)) {
        const auto counterpart = counterpartAt(sizes);
        const std::optional<Query> query =
            counterpart ? queryAt(*counterpart, written, result.query) : std::nullopt;
        if (!query)
            continue;
        const bool isMeant = options.givesSize() || sizes == ownSizes_;
        const bool isLeftToTheFile = isMeant && (mayHideADeadlock || !hasSpareAt(sizes));
        const bool isCovered = hasAtLeast(sizes, least) && !isLeftToTheFile;
        Answer own;
        const auto ask = [&](Budget& share) { own = check(*counterpart->writtenModel(), *query, {}, share); };
        if (isCovered || !isRuledOut)
            tryWithin(threshold::workForCrossExamining, budget, ask);
        else
            ask(budget);
        if (own.witness && isCovered && isRuledOut && hasSpareAt(sizes) && !rangeLeft() && !mayHideADeadlock) {
            own.internalFault = true;
            own.warnings.push_back(
                InternalFault(Message::tr("The resized model had ruled this out. The witness has "
                                          "been replayed, so the verdict stands."))
                    .message());
        }
        if (own.witness) {
            result = confirmedByTheFile(std::move(own), *counterpart, *query);
            return;
        }
        if (options.givesSize() && !isRuledOut && own.verdict != Verdict::Unknown) {
            result.answer = answerOfTheFile(std::move(own), *counterpart);
            return;
        }
        if (own.verdict == Verdict::Unknown && !isCovered && isRuledOut) {
            own.reason = Message::tr("The resized model is settled, but not %1. %2")
                             .arg(withSetting(*counterpart))
                             .arg(std::move(own.reason));
            result.answer = std::move(own);
            return;
        }
    }
}

/// To a verdict that no witness backs.
void FileAsWritten::addDoubts(Confirmed& result, const CheckOptions& options, const Budget& budget) const
{
    Answer& answer = result.answer;
    std::optional<Message> fault = rangeLeft();
    for (auto runs = lockSteps_.begin(); !fault && !answer.runToAFault && runs != lockSteps_.end(); ++runs)
        if (const Remarks found = remarksOnSmallNetworks(*runs->counterpart()->writtenModel(), budget);
            !found.faults.empty())
            fault =
                Message::tr("In %1: %2").arg(withSetting(*runs->counterpart())).arg(found.faults.begin()->second);
    if (fault)
        answer.warnings.push_back(std::move(*fault));
    if (looseDifference_)
        answer.warnings.push_back(
            Message::tr("The file may mean something else at another size. %1").arg(*looseDifference_));
    const std::optional<Sizes> asked = sizesFor(*resized_, options);
    const bool isCompared = asked ? counterpartAt(*asked) != nullptr : lockSteps_.size() > 1;
    if (mayHideADeadlockFrom(result.query) && !(asked && isCompared))
        answer.warnings.push_back(
            Message::tr("The resized model has a wider range than the file, which may get stuck at its end."));
    for (const SizeSetting& each : settings_)
        if (each.sizeWithoutSpare && (!asked || (!isCompared && !hasSpareAt(*asked))))
            answer.warnings.push_back(
                Message::tr("With %1 or more of '%2', the file would take the value that stands for "
                            "none of them for an id. This verdict keeps the two apart.")
                    .arg(*each.sizeWithoutSpare)
                    .arg(each.templateName));
    if (!isCompared)
        answer.reason =
            (asked
                 ? Message::tr("%1 No constant gives the file this size, so it was not searched itself.")
                 : Message::tr("%1 The file can be given no other size, so the resized model was compared with it "
                               "at its own size only."))
                .arg(std::move(answer.reason));
}

FileAsWritten::Confirmed FileAsWritten::confirm(Answer answer, const std::string& written, const Query& resized,
                                                const CheckOptions& options, Budget budget) const
{
    Confirmed result{std::move(answer), resized_, resized};
    std::optional<Message> limit;
    const std::optional<Message> fault = faultIn([&] {
        limit = interruptionOf([&] {
            Answer& found = result.answer;
            if (found.witness)
                return replayWitness(result, written, options, budget);
            if (found.internalFault)
                return;
            // More steps reach no fewer states, but they may hide a deadlock.
            if (const auto step = resized.isReachability() ? std::nullopt : rangeLeft();
                step && found.verdict != Verdict::Unknown)
                found = {.reason = Message::tr("The resized model has more steps than the file. %1").arg(*step)};
            const bool isRuledOut = found.verdict != Verdict::Unknown;
            crossExamine(result, written, options, budget);
            if (isRuledOut && !found.witness && found.verdict != Verdict::Unknown)
                addDoubts(result, options, budget);
        });
    });
    if (fault || limit)
        result.answer = {
            .reason = fault ? *fault : *limit, .internalFault = fault.has_value(), .outOfBudget = !fault};
    return result;
}

Answer forTheResizedModel(FileAsWritten::Confirmed confirmed)
{
    if (!confirmed.isOfTheFile)
        return std::move(confirmed.answer);
    return {.reason = Message::tr("The resized model does not show the witness that there is: %1")
                          .arg(std::move(confirmed.answer.reason)),
            .internalFault = confirmed.answer.internalFault};
}

} // namespace slotwise
