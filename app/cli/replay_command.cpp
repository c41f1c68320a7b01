#include "app/cli/console.h"
#include "app/cli/questions.h"
#include "app/cli/results.h"
#include "engine/checkers/witness/checker.h"
#include "engine/portfolio/resized/file_as_written.h"
#include "engine/syntax/dtn/witness_file.h"

#include <nlohmann/json.hpp>

namespace slotwise::cli {
namespace {

struct Replayed {
    std::string query = {}; ///< empty if only the steps are judged
    std::optional<WitnessFault> fault = {};
    std::optional<Message> doubt = {};
};

/// A saved witness has its query as a model file does, and the JSON of `check` as it was typed.
Asked savedQuestion(const WitnessFile& saved, const std::string& text, const LoadedModel& file)
{
    const std::string origin = "<query of the witness>";
    Asked plain = questionIn(origin, saved.query, LoadedModel{static_cast<const ModelFile&>(file)});
    const auto forms = file.resizing ? file.resizing->writtenFormsOf(plain.text) : std::set<std::string>();
    plain.unresized = forms.size() == 1 ? *forms.begin() : "";
    if (plain.query() && text.find("\"results\"") == std::string::npos)
        return plain;
    Asked typed = questionIn(origin, saved.query, file);
    return typed.query() ? typed : plain;
}

/// Throws Error.
Replayed replayOn(const LoadedModel& file, const Options& options)
{
    const Model& model = *file.model;
    const std::string text = readText(options.witnessFile);
    WitnessFile saved;
    locatingErrors(options.witnessFile, text, [&] { saved = readWitnessFile(text, model); });

    Asked question{{}, Query()};
    if (!options.queries.empty())
        question = questionIn("<query 1>", options.queries[0], file);
    else if (!saved.query.empty())
        question = savedQuestion(saved, text, file);
    if (!question.query())
        throw Error(std::get<Message>(question.content));
    Query query = *question.query();
    if (options.divergent)
        query.makeDivergent();

    Replayed result{.query = question.text};
    result.doubt = failureOf([&] {
        ConsoleBudget budget(options.limits);
        result.fault = checkWitness(model, saved.witness, query.target(), budget);
        if (const auto obstacle =
                file.resizing && !result.fault
                    ? file.resizing->original->obstacleTo(saved.witness, question.unresized, query, budget)
                    : std::nullopt)
            result.fault = WitnessFault{{}, *obstacle};
    });
    return result;
}

} // namespace

Status runReplay(const Options& options)
{
    // A witness that an earlier release saved may be one of the copies.
    const LoadedModel file = loadModel(options, Errand::Questions, [&](const LoadedModel& read) {
        try {
            return !replayOn(read, options).fault;
        } catch (const Error&) {
            return false;
        }
    });
    const auto [query, fault, doubt] = replayOn(file, options);
    if (doubt)
        return giveUp(options, *doubt);
    Message reason = query.empty() ? Message::tr("Every step is possible.")
                                   : Message::tr("Every step is possible, and the end settles %1.").arg(query);
    if (fault)
        reason = fault->message;
    nlohmann::ordered_json json = validityOf(!fault, reason, file);
    if (fault && fault->step)
        json["step"] = *fault->step + 1;
    printValidity(options, json);
    return fault ? Status::Violated : Status::Fine;
}

} // namespace slotwise::cli
