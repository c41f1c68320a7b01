#include "app/cli/loading.h"

#include "app/cli/console.h"
#include "engine/base/files.h"
#include "engine/format/encoding.h"
#include "engine/format/line.h"
#include "engine/format/rewrite.h"
#include "engine/format/settings.h"
#include "engine/import/import.h"
#include "engine/resizing/resizing.h"

#include <utility>

namespace slotwise::cli {
namespace {

constexpr int mostErrorsShown = 20;

/// Not all can be dropped, so it is tried before it is offered.
Message withOfferToDrop(const Message& refusal, std::string_view text, ImportOptions options)
{
    if (std::exchange(options.unsupported, Unsupported::Drop) == Unsupported::Drop)
        return refusal;
    try {
        if (importModel(text, options).reading == Reading::AsWritten)
            return Message::tr("%1 With --drop-unsupported the rest is kept.").arg(refusal);
        return Message::tr("%1 With --drop-unsupported its timing is kept, for any number of copies.").arg(refusal);
    } catch (const InputError&) {
        return refusal;
    }
}

class Loader {
public:
    explicit Loader(const Options& options) : options_(options)
    {
        locatingErrors(options.file, text_, [&] { text_ = decodeText(bytes_ = readFile(options.file)); });
        if (options.queryFile.empty())
            return;
        queryText_ = readText(options.queryFile);
        locatingErrors(options.queryFile, queryText_, [&] { queries_ = queriesIn(queryText_); });
    }

    LoadedModel load()
    {
        const bool isAsWritten = needsImport(text_) ? import() : open();
        const Model& model = *loaded_.model;
        if (model.program && model.hasOneSize() &&
            (options_.everySize || (isAsWritten && options_.check.givesSize())))
            locatingErrors(options_.file, text_, [this] { resize(); });
        if (!options_.constants.empty())
            locatingErrors(options_.file, text_, [this] { setConstants(); });
        return std::move(loaded_);
    }

private:
    void become(std::string text) { static_cast<ModelFile&>(loaded_) = readModelFile(std::move(text)); }

    void note(const std::string& file, TextPosition place, const Message& what)
    {
        printError(located(file, place, Message::tr("note: %1").arg(what)));
        loaded_.changes.push_back(what);
    }

    /// These return whether it is read as written.
    bool import()
    {
        Import imported;
        const ImportOptions how{.reading = options_.asWritten ? std::optional(Reading::AsWritten) : std::nullopt,
                                .unsupported = options_.dropUnsupported ? Unsupported::Drop : Unsupported::Refuse,
                                .queries = queries_};
        locatingErrors(options_.file, text_, [&] {
            try {
                imported = importModel(text_, how);
            } catch (const UnsupportedConstruct& refusal) {
                throw InputError(refusal.span(), withOfferToDrop(refusal.message(), text_, how));
            } catch (const InputError& error) {
                throw InputError(error.span(), withAssumedEncoding(error.message(), bytes_));
            }
        });
        for (const auto& [place, what, isOfQuery] : imported.changes) {
            const bool isApart = isOfQuery && queries_;
            note(isApart ? options_.queryFile : options_.file,
                 positionOf(isApart ? queryText_ : text_, place.begin), what);
        }
        become(std::move(imported.text));
        loaded_.translate = std::move(imported.translate);
        loaded_.notesOn = std::move(imported.notesOn);
        originOf_ = std::move(imported.originOf);
        return imported.reading == Reading::AsWritten;
    }

    bool open()
    {
        become(text_);
        std::string errors;
        int shown = 0;
        for (Problem& problem : loaded_.problems) {
            if (problem.severity == Severity::Warning || shown == mostErrorsShown)
                continue;
            if (shown == 0)
                problem.message = withAssumedEncoding(problem.message, bytes_);
            if (problem.severity == Severity::Error)
                errors += (shown++ > 0 ? "\n" : "") +
                          located(options_.file, positionOf(text_, problem.span.begin), problem.message).text();
        }
        if (!loaded_.usable())
            throw Error(Message::verbatim(errors));
        for (const Problem& problem : loaded_.problems)
            if (problem.severity == Severity::Warning && shown++ < mostErrorsShown)
                printError(located(options_.file, positionOf(text_, problem.span.begin),
                                   Message::tr("warning: %1").arg(problem.message)));
        if (queries_)
            replaceQueries();
        return options_.asWritten;
    }

    void replaceQueries()
    {
        Rewrite rewrite(loaded_.source);
        for (const FileQuery& entry : loaded_.queries)
            rewrite.remove(entry.statement);
        std::string text = rewrite.result() + "\n";
        for (const ForeignQuery& query : queries_.value())
            text += Line(Keyword::Query, queryValue(query.text)).withText("note", query.note).text();
        become(std::move(text));
    }

    void resize()
    {
        try {
            Resizing resizing = resized(loaded_.source.text);
            for (const Message& what : resizing.changes)
                note(options_.file, {}, what);
            become(std::move(resizing.text));
            loaded_.translate = [first = loaded_.translate, then = resizing.translate](const std::string& query) {
                return then(first(query));
            };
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
        become(withConstants(loaded_, options_.constants));
        for (const Problem& problem : loaded_.problems)
            if (problem.severity == Severity::Error)
                throw Error(
                    Message::tr("With the values of --set, the model has a fault: %1").arg(problem.message));
    }

    const Options& options_;
    std::string bytes_;
    std::string text_;
    std::string queryText_;
    std::optional<std::vector<ForeignQuery>> queries_;
    std::function<Span(Span)> originOf_ = [](Span span) { return span; };
    LoadedModel loaded_;
};

} // namespace

LoadedModel loadModel(const Options& options)
{
    LoadedModel model;
    runWithinMemory(options.limits, [&] { model = Loader(options).load(); });
    return model;
}

} // namespace slotwise::cli
