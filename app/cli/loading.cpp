#include "app/cli/loading.h"

#include "app/cli/console.h"
#include "engine/base/files.h"
#include "engine/interop/import.h"
#include "engine/portfolio/resized/resizing.h"
#include "engine/syntax/dtn/encoding.h"
#include "engine/syntax/dtn/line.h"
#include "engine/syntax/dtn/rewrite.h"
#include "engine/syntax/dtn/settings.h"

#include <deque>
#include <utility>

namespace slotwise::cli {
namespace {

constexpr int mostErrorsShown = 20;

/// The files of a command, as they are read once for all readings.
struct Inputs {
    explicit Inputs(const Options& options)
    {
        locatingErrors(options.file, text, [&] { text = decodeText(bytes = readFile(options.file)); });
        if (options.queryFile.empty())
            return;
        queryText = readText(options.queryFile);
        locatingErrors(options.queryFile, queryText, [&] { queries = queriesIn(queryText); });
    }

    std::string bytes;
    std::string text;
    std::string queryText;
    std::optional<std::vector<ForeignQuery>> queries;
};

Unsupported unsupportedOf(const Options& options)
{
    return options.dropUnsupported ? Unsupported::Drop : Unsupported::Refuse;
}

std::vector<Reading> readingsOf(const Options& options, Errand errand, std::string_view text,
                                Unsupported unsupported)
{
    if (options.asWritten || options.asCopies)
        return {options.asCopies ? Reading::Copies : Reading::AsWritten};
    return readingsFor(errand, text, unsupported);
}

/// Loads the file in one reading. It prints nothing, since another reading may be taken in the end.
class Loader {
public:
    Loader(const Options& options, const Inputs& inputs, Errand errand)
        : options_(options), inputs_(inputs), text_(inputs.text), errand_(errand)
    {}

    /// `reading` is of another tool's file.
    void load(std::optional<Reading> reading)
    {
        reading ? import(*reading) : open();
        // First, since resizing works constants into the code.
        if (!options_.constants.empty())
            locatingErrors(options_.file, text_, [this] { setConstants(); });
        const Model& model = *loaded.model;
        const bool isAsWritten = reading ? reading == Reading::AsWritten : options_.asWritten;
        if (model.isGeneral() && model.hasOneSize() &&
            (options_.everySize || (isAsWritten && options_.check.givesSize())))
            locatingErrors(options_.file, text_, [this] { resize(); });
    }

    LoadedModel loaded;
    std::vector<Message> remarks; ///< for standard error

private:
    void become(std::string text) { static_cast<ModelFile&>(loaded) = readModelFile(std::move(text)); }

    Message placed(const Import::Change& change, Message what) const
    {
        const bool isApart = change.isOfQuery && inputs_.queries;
        return located(isApart ? options_.queryFile : options_.file,
                       positionOf(isApart ? inputs_.queryText : text_, change.place.begin), std::move(what));
    }

    void note(const Import::Change& change)
    {
        remarks.push_back(placed(change, Message::tr("note: %1").arg(change.what)));
        loaded.changes.push_back(change.what);
    }

    /// Not all can be dropped, so it is tried before it is offered.
    Message withOfferToDrop(const Message& refusal) const
    {
        for (const Reading reading : readingsOf(options_, errand_, text_, Unsupported::Drop)) {
            try {
                importModel(text_, {reading, Unsupported::Drop, inputs_.queries});
            } catch (const InputError&) {
                continue;
            }
            return (reading == Reading::AsWritten
                        ? Message::tr("%1 With --drop-unsupported the rest is kept.")
                        : Message::tr("%1 With --drop-unsupported its timing is kept, for any number of copies."))
                .arg(refusal);
        }
        return refusal;
    }

    void import(Reading reading)
    {
        Import imported;
        locatingErrors(options_.file, text_, [&] {
            try {
                imported = importModel(text_, {reading, unsupportedOf(options_), inputs_.queries});
            } catch (const UnsupportedConstruct& refusal) {
                throw InputError(refusal.span(),
                                 options_.dropUnsupported ? refusal.message() : withOfferToDrop(refusal.message()));
            } catch (const InputError& error) {
                throw InputError(error.span(), withAssumedEncoding(error.message(), inputs_.bytes));
            }
            if (imported.reading != reading)
                throw Error(Message::tr("A file of TChecker's cannot be read as copies."));
        });
        for (const Import::Change& change : imported.changes)
            note(change);
        for (const Import::Change& fault : imported.queryFaults)
            loaded.queryFaults.push_back(placed(fault, fault.what));
        become(std::move(imported.text));
        loaded.reading = reading;
        loaded.translate = std::move(imported.translate);
        loaded.notesOn = std::move(imported.notesOn);
        loaded.queriesLeftOut = imported.queriesLeftOut;
        loaded.faultyQueriesLeftOut = imported.faultyQueriesLeftOut;
        originOf_ = std::move(imported.originOf);
    }

    void open()
    {
        become(text_);
        std::string errors;
        int shown = 0;
        for (Problem& problem : loaded.problems) {
            if (problem.severity == Severity::Warning || shown == mostErrorsShown)
                continue;
            if (shown == 0)
                problem.message = withAssumedEncoding(problem.message, inputs_.bytes);
            if (problem.severity == Severity::Error)
                errors += (shown++ > 0 ? "\n" : "") +
                          located(options_.file, positionOf(text_, problem.span.begin), problem.message).text();
        }
        if (!loaded.usable())
            throw Error(Message::verbatim(errors));
        loaded.hasWarnings = std::ranges::count(loaded.problems, Severity::Warning, &Problem::severity) > 0;
        for (const Problem& problem : loaded.problems)
            if (problem.severity == Severity::Warning && shown++ < mostErrorsShown)
                remarks.push_back(located(options_.file, positionOf(text_, problem.span.begin),
                                          Message::tr("warning: %1").arg(problem.message)));
        if (inputs_.queries)
            replaceQueries();
    }

    void replaceQueries()
    {
        Rewrite rewrite(loaded.source);
        for (const FileQuery& entry : loaded.queries)
            rewrite.remove(entry.statement);
        std::string text = rewrite.result() + "\n";
        for (const ForeignQuery& query : inputs_.queries.value())
            text += Line(Keyword::Query, queryValue(query.text)).withText("note", query.note).text();
        become(std::move(text));
    }

    void resize()
    {
        try {
            const bool asksOneSize = errand_ == Errand::Questions && options_.check.counts.empty();
            const Resizing& resizing = loaded.resizing.emplace(
                resized(loaded.source.text, asksOneSize ? options_.check.processes : std::nullopt));
            for (const Message& what : resizing.changes)
                note({{}, what});
            loaded.queriesLeftOut += resizing.queriesLeftOut;
            loaded.faultyQueriesLeftOut += resizing.faultyQueriesLeftOut;
            loaded.unresized = static_cast<const ModelFile&>(loaded);
            become(resizing.text);
        } catch (const NotResizable& refusal) {
            throw InputError(
                refusal.span() == Span() ? Span() : originOf_(refusal.span()),
                refusal.sizeConstant().empty()
                    ? refusal.message()
                    : Message::tr("%1 To check one other size, give --set %2=VALUE in place of --processes.")
                          .arg(refusal.message())
                          .arg(refusal.sizeConstant()));
        }
    }

    void setConstants()
    {
        Source before = loaded.source;
        become(withConstants(loaded, options_.constants));
        originOf_ = [origin = originOf_, was = std::move(before), now = loaded.source](Span span) {
            const std::optional<StatementId> id = now.statementAt(span.begin);
            if (!id)
                return Span();
            // Only statements that declare a constant have changed their length.
            const std::size_t into = span.begin - now.statements[*id].span.begin;
            const Span old = was.statements[*id].span;
            const std::size_t begin = std::min(old.begin + into, old.end);
            return origin({begin, begin + span.end - span.begin});
        };
        for (const Problem& problem : loaded.problems)
            if (problem.severity == Severity::Error)
                throw Error(
                    Message::tr("With the values of --set, the model has a fault: %1").arg(problem.message));
    }

    const Options& options_;
    const Inputs& inputs_;
    const std::string& text_;
    Errand errand_;
    std::function<Span(Span)> originOf_ = [](Span span) { return span; };
};

LoadedModel loadInTheFirstReadingThatSuits(const Options& options, Errand errand, const Suits& suits)
{
    const Inputs inputs(options);
    std::vector<std::optional<Reading>> readings{std::nullopt};
    if (needsImport(inputs.text)) {
        const std::vector<Reading> all = readingsOf(options, errand, inputs.text, unsupportedOf(options));
        readings.assign(all.begin(), all.end());
    }
    struct Attempt {
        Loader loader;
        std::optional<Message> failure = {};
    };
    std::deque<Attempt> attempts;
    Attempt* chosen = nullptr;
    for (const std::optional<Reading> reading : readings) {
        Attempt& attempt = attempts.emplace_back(Attempt{Loader(options, inputs, errand)});
        try {
            attempt.loader.load(reading);
        } catch (const Error& error) {
            attempt.failure = error.message();
        }
        if (!attempt.failure && (readings.size() == 1 || !suits || suits(attempt.loader.loaded))) {
            chosen = &attempt;
            break;
        }
        if (!chosen || reading == Reading::AsWritten) // if none suits, the file's own meaning says best why
            chosen = &attempt;
    }
    std::ranges::for_each(chosen->loader.remarks, printError);
    if (chosen->failure)
        throw Error(*chosen->failure);
    if (errand == Errand::Questions && chosen != &attempts[0])
        printError(attempts[0].failure
                       ? Message::tr("%1 So it is read as copies.").arg(*attempts[0].failure)
                       : located(options.file, {},
                                 Message::tr("note: The command does not fit the file as written, so it is read as "
                                             "copies.")));
    return std::move(chosen->loader.loaded);
}

} // namespace

proof::Translations LoadedModel::translations() const
{
    proof::Translations made;
    if (reading)
        made.insert(proof::Translation::Import);
    if (resizing)
        made.insert(proof::Translation::Resizing);
    return made;
}

LoadedModel loadModel(const Options& options, Errand errand, const Suits& suits)
{
    LoadedModel model;
    runWithinMemory(options.limits, [&] { model = loadInTheFirstReadingThatSuits(options, errand, suits); });
    return model;
}

} // namespace slotwise::cli
