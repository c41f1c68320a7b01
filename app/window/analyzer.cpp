#include "app/window/analyzer.h"

#include "engine/analysis/check.h"
#include "engine/regions/reachability.h"
#include "widgets/layers/state_text.h"
#include "widgets/support/text.h"

#include <QElapsedTimer>

namespace slotwise {
namespace {

using namespace std::chrono_literals;

constexpr Limits liveLimits{700ms, std::size_t{256} << 20};
/// More layers than this are of no use to look at, and `check` needs none of them.
constexpr Limits layerLimits{std::nullopt, std::size_t{1} << 30};

} // namespace

Analyzer::Analyzer(const Document& document, Results& results) : document_(document), results_(results)
{
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, [this] {
        if (live_ && !results_.busy())
            analyze(false);
    });
    connect(&document, &Document::changed, this, &Analyzer::followEdit);
}

void Analyzer::setLive(bool live)
{
    live_ = live;
    pause_.start(0);
}

void Analyzer::followEdit()
{
    if (results_.busy() && working_ != document_.revision()) {
        thread_.cancel();
        finish(tr("Stopped, since the model changed."));
    }
    pause_.start(350ms);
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
    thread_.run(std::move(job));
    results_.setBusy(true);
    if (requested)
        emit progressed(tr("Working…"));
}

void Analyzer::finish(const QString& text)
{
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
    const bool withLayers = !results_.layersAreCurrent() && (requested || layersTried_ != model);
    if (!requested && queries.empty() && !withLayers)
        return;

    start(requested, [=, this](const std::stop_token& stop, const EngineThread::Post& post) {
        QElapsedTimer timer;
        timer.start();
        const auto tooLarge = [&](const Message& why) {
            return requested ? why : Message::tr("Too large to answer while you edit. Press Verify (F5).");
        };
        for (const Query& query : queries) {
            if (stop.stop_requested())
                return;
            Budget budget(requested ? Limits() : liveLimits, stop, reporter(post));
            const auto answer = std::make_shared<Answer>(check(*model, query, budget));
            if (answer->outOfBudget)
                answer->reason = tooLarge(answer->reason);
            post([this, model, answer, text = query.text] { results_.setAnswer(text, {model, answer}); });
        }
        if (withLayers) {
            Budget budget(requested ? layerLimits : liveLimits, stop, reporter(post));
            std::shared_ptr<const Layers> layers;
            const auto interruption = interruptionOf([&] { layers = std::make_shared<Layers>(model, budget); });
            post([this, model, layers, why = interruption ? tooLarge(*interruption) : Message()] {
                layersTried_ = model;
                if (layers)
                    results_.setLayers(layers);
                else
                    results_.setNoLayers(model, tr("No layers. %1").arg(translated(why)));
            });
        }
        post([this, seconds = static_cast<double>(timer.elapsed()) / 1000] {
            finish(tr("Verified in %L1 s.").arg(seconds, 0, 'f', 2));
        });
    });
}

void Analyzer::explain(Slot slot, StateId state)
{
    const std::shared_ptr<const Layers> layers = results_.layers();
    const QString title = tr("How %1 comes about at %2").arg(stateText(*layers, slot, state), qt(slotName(slot)));
    start(true, [=, this](const std::stop_token& stop, const EngineThread::Post& post) {
        Budget budget({}, stop, reporter(post));
        const auto found = std::make_shared<Reachability>();
        if (auto interruption = interruptionOf([&] { *found = reachState(*layers, slot, state, budget); }))
            found->doubt = std::move(interruption);
        post([this, found, title] {
            finish({});
            if (found->witness)
                emit explained(*found->witness, title);
            else
                emit failed(translated(found->doubt.value()));
        });
    });
}

} // namespace slotwise
