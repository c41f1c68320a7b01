#include "app/window/analyzer.h"

#include "engine/portfolio/certification.h"
#include "engine/portfolio/layers/state_space.h"
#include "engine/portfolio/resized/file_as_written.h"
#include "engine/portfolio/resized/resizing.h"
#include "engine/search/regions/reachability.h"
#include "widgets/layers/state_text.h"
#include "widgets/support/text.h"

#include <QElapsedTimer>

namespace slotwise {
namespace {

using namespace std::chrono_literals;

constexpr Limits liveLimits{700ms, std::size_t{256} << 20};
/// More states than this are of no use to look at, and the queries need none of them.
constexpr Limits stateSpaceLimits{std::nullopt, std::size_t{1} << 30};
constexpr Limits certifyingLimits{10s, std::size_t{512} << 20};
constexpr Limits fewestLimits{4s, std::size_t{256} << 20};

/// If the model is a resized one, as the file that it was made from has it.
Answer confirmed(const Answer& answer, const Query& query, const CheckOptions& options, const Resizing* resizing,
                 const Budget& budget)
{
    if (!resizing)
        return answer;
    std::set<std::string> forms = resizing->writtenFormsOf(query.text);
    if (forms.empty())
        forms.emplace();
    Answer result;
    for (const std::string& written : forms) { // the window shows them as one, so each must agree
        result = forTheResizedModel(resizing->original->confirm(answer, written, query, options, budget));
        if (result.verdict != answer.verdict)
            break;
    }
    return forms.size() == 1 || result.verdict == answer.verdict ? result : Answer{.reason = result.reason};
}

} // namespace

Analyzer::Analyzer(const Document& document, Results& results) : document_(document), results_(results)
{
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, [this] {
        if (live_ && !results_.busy())
            analyze(false);
        if (!results_.busy() && !refining_)
            refine();
    });
    connect(&document, &Document::changed, this, &Analyzer::followEdit);
    connect(&results, &Results::optionsChanged, this, &Analyzer::abandon);
    thread_.onFault([this](const Message& fault) {
        finish({});
        pause_.stop(); // or it would fail again and again
        emit failed(translated(fault));
    });
}

void Analyzer::confirmWith(std::shared_ptr<const Resizing> resizing)
{
    resized_ = document_.revision();
    resizing_ = std::move(resizing);
}

std::shared_ptr<const Resizing> Analyzer::resizing() const
{
    return resized_ && document_.revision() && *resized_ == *document_.revision() ? resizing_ : nullptr;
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

void Analyzer::answer(const std::vector<Query>& queries,
                      std::function<void(std::size_t, Results::Answered)> receive)
{
    start(true, [this, queries, receive = std::move(receive), model = document_.revision(),
                 options = results_.options()](const std::stop_token& stop, const EngineThread::Post& post) {
        checkAll(*model, queries, options, Budget({}, stop, reporter(post)), [&](std::size_t query, Answer found) {
            post([receive, query,
                  answered = Results::Answered{model, options, queries[query].target(),
                                               std::make_shared<Answer>(std::move(found))}] {
                receive(query, answered);
            });
        });
        post([this] { finish({}); });
    });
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
    refining_ = false;
    thread_.run(std::move(job));
    results_.setBusy(true);
    if (requested)
        emit progressed(tr("Working…"));
}

void Analyzer::finish(const QString& text)
{
    refining_ = false;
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

    const std::shared_ptr<const Resizing> judge = resizing();
    start(requested, [=, this](const std::stop_token& stop, const EngineThread::Post& post) {
        QElapsedTimer timer;
        timer.start();
        const auto tooLarge = [&](const Message& why) {
            return requested ? why : Message::tr("Too large to answer while you edit. Press Verify (F5).");
        };
        checkAll(*model, queries, options, Budget(requested ? Limits() : liveLimits, stop, reporter(post)),
                 [&](std::size_t query, Answer found) {
                     found = confirmed(found, queries[query], options, judge.get(),
                                       Budget(requested ? Limits() : liveLimits, stop));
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

bool Analyzer::wantsRefining(const Results::Answered& answered, const Query& query)
{
    const Answer& answer = *answered.answer;
    if (answered.isRefined)
        return false;
    if (!answer.witness)
        return !answer.isCertified() && canBeCertified(*answered.revision, query, answered.options, answer);
    return !answered.options.processes && !answered.revision->isNet() && !answer.witness->fewest &&
           !answer.soughtFewest && !answer.bound;
}

void Analyzer::refine()
{
    for (std::size_t i = 0; i < document_.file().queries.size(); ++i) {
        const Results::Answered* known = results_.answered(i);
        if (!known || !results_.isCurrent(*known) ||
            !wantsRefining(*known, document_.file().queries[i].query.value()))
            continue;
        working_ = document_.revision();
        refining_ = true;
        thread_.run([this, answered = *known, judge = resizing(),
                     query = document_.file().queries[i].query.value()](const std::stop_token& stop,
                                                                        const EngineThread::Post& post) mutable {
            Answer answer = *answered.answer;
            if (answer.witness) {
                const Budget budget(fewestLimits, stop);
                Answer fewest = confirmed(withFewest(*answered.revision, query, answer, budget), query,
                                          answered.options, judge.get(), budget.renewed());
                if (fewest.witness || fewest.internalFault)
                    answer = std::move(fewest);
            } else {
                Budget budget(certifyingLimits, stop);
                const auto certification =
                    std::make_shared<Certification>(certify(*answered.revision, query, answer, budget));
                if (!certification->internalFault)
                    answer.certification = certification;
            }
            answered.isRefined = true;
            answered.answer = std::make_shared<Answer>(std::move(answer));
            post([this, answered, text = query.text] {
                refining_ = false;
                results_.setAnswer(text, answered);
                refine();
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
        (stateSpace->model().isNet()       ? tr("How a token gets stuck in %1")
         : stateSpace->model().isGeneral() ? tr("How a process gets stuck in %1")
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
                                 {model->isGeneral() ? Engine::Auto : Engine::Zones}, budget);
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
