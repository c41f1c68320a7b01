#include "app/cli/console.h"
#include "app/cli/questions.h"
#include "app/cli/results.h"
#include "app/cli/sweep_command.h"
#include "engine/portfolio/certification.h"
#include "engine/portfolio/resized/file_as_written.h"
#include "engine/syntax/dtn/witness_file.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <iostream>

namespace slotwise::cli {
namespace {

/// A fault in one of the file's own queries is no reason to read the file otherwise.
bool fitsCommand(const LoadedModel& file, const Options& options)
{
    try {
        const std::vector<Asked> questions = questionsOf(options, file);
        pointsOf(file.unresized ? *file.unresized : file, options.sweep);
        return options.queries.empty() || std::ranges::all_of(questions, &Asked::query);
    } catch (const Error&) {
        return false;
    }
}

/// A question that cannot be read is unknown, and its fault is printed at once.
std::vector<Result> resultsOf(const std::vector<Asked>& questions, const LoadedModel& file, const Options& options)
{
    std::vector<Result> results(questions.size(), {.model = file.model});
    std::vector<Query> queries;
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < questions.size(); ++i) {
        if (const Query* query = questions[i].query()) {
            queries.push_back(*query);
            places.push_back(i);
        } else {
            results[i].answer.reason = std::get<Message>(questions[i].content);
            printError(results[i].answer.reason);
        }
    }
    const ConsoleBudget budget(options.limits);
    checkAll(*file.model, queries, options.check, budget, [&](std::size_t query, Answer answer) {
        Result& result = results[places[query]] = {file.model, queries[query], std::move(answer)};
        if (!file.resizing)
            return;
        FileAsWritten::Confirmed confirmed =
            file.resizing->original->confirm(std::move(result.answer), questions[places[query]].unresized,
                                             queries[query], options.check, budget.renewed());
        result = {std::move(confirmed.model), std::move(confirmed.query), std::move(confirmed.answer)};
    });
    return results;
}

/// Of the first answer that can have one, with no limit on the work. Returns whether it was written.
bool saveCertificate(Options options, const LoadedModel& file, std::vector<Result>& results)
{
    options.output = options.certificate;
    Message why = Message::tr("No answer says that a target is unreachable for every size.");
    if (file.model->hasOneSize())
        why = Message::tr("A network of one size has no certificates. Ask for every size with --processes any.");
    for (auto& [model, query, answer] : results) {
        if (query && !answer.witness)
            why = proof::obstacleToCertifying(*model, *query).value_or(why);
        if (!query || !canBeCertified(*model, *query, options.check, answer))
            continue;
        if (!answer.isCertified()) {
            ConsoleBudget budget(options.limits);
            const auto certification = std::make_shared<Certification>(certify(*model, *query, answer, budget));
            why = certification->why;
            if (!certification->internalFault)
                answer.certification = certification;
        }
        if (!answer.isCertified())
            break;
        writeOutput(options, proof::writeCertificateFile(answer.certification->file.value(), file.translations()));
        return true;
    }
    printError(Message::tr("%1 was not written. %2").arg(options.output).arg(why));
    return false;
}

void saveWitness(const Options& options, const std::vector<Result>& results)
{
    const auto first =
        std::ranges::find_if(results, [](const Result& each) { return each.answer.witness.has_value(); });
    if (first == results.end())
        printError(Message::tr("No answer has a witness, so %1 was not written.").arg(options.output));
    else
        writeOutput(options, writeWitnessFile({*first->answer.witness, first->query.value().text}, *first->model));
}

} // namespace

Status runCheck(const Options& options)
{
    const LoadedModel file = loadModel(options, options.everyTransition ? Errand::Layers : Errand::Questions,
                                       [&](const LoadedModel& read) { return fitsCommand(read, options); });
    const std::vector<Asked> questions = questionsOf(options, file);
    for (const Asked& question : questions)
        std::ranges::for_each(question.notes, printError);
    if (!options.sweep.empty())
        return runSweep(options, file, questions);
    std::vector<Result> results = resultsOf(questions, file, options);

    Status status = statusOf(file, options);
    if (!options.certificate.empty() && !saveCertificate(options, file, results) &&
        std::ranges::any_of(results, [](const Result& each) { return !each.answer.witness; }))
        status = Status::Unknown;
    auto json = nlohmann::ordered_json::array();
    for (std::size_t i = 0; i < questions.size(); ++i) {
        status = std::max(status, results[i].query ? statusOf(results[i].answer, options) : Status::BadInput);
        if (options.json)
            json.push_back(toJson(questions[i].text, results[i], file));
        else if (results[i].query)
            print(questions[i].text, results[i], file);
    }
    if (options.json)
        printJson({{"results", std::move(json)}});
    if (!options.output.empty())
        saveWitness(options, results);
    return status;
}

} // namespace slotwise::cli
