#include "app/window/analyzer.h"

#include "engine/check/check.h"
#include "engine/check/state_space.h"
#include "engine/regions/reachability.h"
#include "widgets/layers/state_text.h"
#include "widgets/support/text.h"

#include <QElapsedTimer>

namespace slotwise {
namespace {

using namespace std::chrono_literals;

constexpr Limits liveLimits{700ms, std::size_t{256} << 20};
/// More states than this are of no use to look at, and the queries need none of them.
constexpr Limits stateSpaceLimits{std::nullopt, std::size_t{1} << 30};
constexpr Limits fewestLimits{4s, std::size_t{256} << 20};

} // namespace

Analyzer::Analyzer(const Document& document, Results& results) : document_(document), results_(results)
{
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, [this] {
        if (live_ && !results_.busy())
            analyze(false);
        if (!results_.busy() && !seekingFewest_)
            seekFewest();
    });
    connect(&document, &Document::changed, this, &Analyzer::followEdit);
    connect(&results, &Results::optionsChanged, this, &Analyzer::abandon);
}

void Analyzer::setLive(bool live)
{
    live_ = live;
    pause_.start(0);
}

void Analyzer::followEdit()
{
    if (working_ != document_.revision())
        abandon();
    pause_.start(350ms);
}

void Analyzer::abandon()
{
    thread_.cancel();
    finish(tr("Stopped, since the question changed."));
}

void Analyzer::verify()
{
    if (document_.revision())
        analyze(true);
    else
        emit failed(
            tr("The model has errors, so it cannot be verified. %1")
                .arg(translated(
                    std::ranges::find(document_.file().problems, Severity::Error, &Problem::severity)->message)));
}

void Analyzer::cancel()
{
    thread_.cancel();
    finish(tr("Cancelled."));
    pause_.stop();
}

void Analyzer::start(bool requested, EngineThread::Job job)
{
    working_ = document_.revision();
    requested_ = requested;
    seekingFewest_ = false;
    thread_.run(std::move(job));
    results_.setBusy(true);
    if (requested)
        emit progressed(tr("Working…"));
}

void Analyzer::finish(const QString& text)
{
    seekingFewest_ = false;
    results_.setBusy(false);
    if (std::exchange(requested_, false))
        emit finished(text);
    if (!pause_.isActive())
        pause_.start(0); // a query may have been added meanwhile
}

Budget::Reporter Analyzer::reporter(const EngineThread::Post& post)
{
    return [this, &post](const Progress& progress) {
        post([this, progress] {
            if (requested_)
                emit progressed(tr("At time %L1, %L2 states").arg(progress.time).arg(progress.states));
        });
    };
}

void Analyzer::analyze(bool requested)
{
    const std::shared_ptr<const Model> model = document_.revision();
    if (!model)
        return;
    std::vector<Query> queries;
    for (std::size_t i = 0; i < document_.file().queries.size(); ++i) {
        const Results::Answered* answered = results_.answered(i);
        if (const auto& query = document_.file().queries[i].query;
            query && (requested || !answered || !results_.isCurrent(*answered)))
            queries.push_back(*query);
    }
    // Verify tries again for layers, which the small budget may have left out.
    const bool withStateSpace =
        requested ? !results_.layers() : !results_.stateSpace() && !results_.stateSpaceFailed();
    const CheckOptions options = results_.options();
    if (!requested && queries.empty() && !withStateSpace)
        return;

    start(requested, [=, this](const std::stop_token& stop, const EngineThread::Post& post) {
        QElapsedTimer timer;
        timer.start();
        const auto tooLarge = [&](const Message& why) {
            return requested ? why : Message::tr("Too large to answer while you edit. Press Verify (F5).");
        };
        checkAll(*model, queries, options, Budget(requested ? Limits() : liveLimits, stop, reporter(post)),
                 [&](std::size_t query, Answer found) {
                     if (found.outOfBudget)
                         found.reason = tooLarge(found.reason);
                     post([this, text = queries[query].text,
                           answered = Results::Answered{.revision = model,
                                                        .options = options,
                                                        .target = queries[query].target(),
                                                        .answer = std::make_shared<Answer>(std::move(found))}] {
                         results_.setAnswer(text, answered);
                     });
                 });
        if (withStateSpace) {
            Budget budget(requested ? stateSpaceLimits : liveLimits, stop, reporter(post));
            std::shared_ptr<const StateSpace> stateSpace;
            std::optional<Message> limit;
            const auto fault = faultIn([&] {
                limit = interruptionOf(
                    [&] { stateSpace = std::make_shared<StateSpace>(model, options.engine, budget); });
            });
            if (!stateSpace)
                post([this, reason = fault ? *fault : tooLarge(limit.value())] {
                    results_.setNoStateSpace(tr("No layers. %1").arg(translated(reason)));
                });
            else
                post([this, stateSpace] { results_.setStateSpace(stateSpace); });
        }
        post([this, seconds = static_cast<double>(timer.elapsed()) / 1000] {
            finish(tr("Verified in %L1 s.").arg(seconds, 0, 'f', 2));
        });
    });
}

void Analyzer::seekFewest()
{
    for (std::size_t i = 0;
         i < document_.file().queries.size() && !results_.options().processes && !document_.model().isNet(); ++i) {
        const Results::Answered* known = results_.answered(i);
        if (!known || !results_.isCurrent(*known) || !known->answer->witness || known->answer->witness->fewest ||
            known->answer->soughtFewest || known->answer->bound)
            continue;
        working_ = document_.revision();
        seekingFewest_ = true;
        thread_.run([this, answered = *known, query = document_.file().queries[i].query.value()](
                        const std::stop_token& stop, const EngineThread::Post& post) mutable {
            answered.answer = std::make_shared<Answer>(
                withFewest(*answered.revision, query, *answered.answer, Budget(fewestLimits, stop)));
            post([this, answered, text = query.text] {
                seekingFewest_ = false;
                results_.setAnswer(text, answered);
                seekFewest();
            });
        });
        return;
    }
}

void Analyzer::explainTimelock()
{
    const std::shared_ptr<const StateSpace> stateSpace = results_.stateSpace();
    const Timelock timelock = stateSpace->timetable().timelock.value();
    findWitness(
        (stateSpace->model().isNet()   ? tr("How a token gets stuck in %1")
         : stateSpace->model().program ? tr("How a process gets stuck in %1")
                                       : tr("How P1 gets stuck in %1"))
            .arg(qt(stateSpace->model().locations[timelock.location].name)),
        [=](Budget& budget) {
            return Answer{
                .reason =
                    Message::tr("No network was found that gets there. An earlier timelock may stop them all."),
                .witness = examine(timelock, stateSpace->model(), {.engine = stateSpace->engine()}, budget).wayIn};
        });
}

void Analyzer::explain(Slot slot, StateId state)
{
    const std::shared_ptr<const Layers> layers = results_.layers();
    if (!document_.model().isInThePapersClass()) { // its layers may be those of a relaxation
        explainLocation(slot, drawnLocationOf(*layers, slot, state));
        return;
    }
    findWitness(tr("How %1 comes about at %2").arg(stateText(*layers, slot, state), qt(slotName(slot))),
                [=](Budget& budget) {
                    return Answer{.reason =
                                      Message::tr("No witness was found. The model may timelock, so its layers may "
                                                  "hold more than any network does."),
                                  .witness = reachState(*layers, slot, state, budget)};
                });
}

void Analyzer::explainLocation(Slot slot, LocationId location)
{
    if (wholeTime(slot) >= std::numeric_limits<Constant>::max()) {
        emit failed(tr("That time is later than a query can name."));
        return;
    }
    Formula target = timeIsIn(slot);
    target.operands.emplace_back().node = CountAtom{location};
    findWitness(tr("How %1 comes to be occupied at %2")
                    .arg(qt(document_.model().locations[location].name), qt(slotName(slot))),
                [model = document_.revision(), target](Budget& budget) {
                    return check(*model, {{}, Query::Quantifier::Possibly, target},
                                 {model->program ? Engine::Auto : Engine::Zones}, budget);
                });
}

void Analyzer::findWitness(const QString& title, std::function<Answer(Budget&)> find)
{
    start(true, [this, title, find = std::move(find)](const std::stop_token& stop, const EngineThread::Post& post) {
        Budget budget({}, stop, reporter(post));
        const auto found = std::make_shared<Answer>();
        if (const auto interruption = failureOf([&] { *found = find(budget); }))
            found->reason = *interruption;
        post([this, found, title] {
            finish({});
            if (found->witness)
                emit explained(*found->witness, title);
            else
                emit failed(translated(found->reason));
        });
    });
}

} // namespace slotwise
