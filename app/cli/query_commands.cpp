#include "app/cli/console.h"
#include "engine/analysis/check.h"
#include "engine/format/encoding.h"
#include "engine/format/query_reader.h"
#include "engine/format/witness_file.h"
#include "engine/semantics/checker.h"
#include "engine/semantics/configuration.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <iostream>

namespace slotwise::cli {
namespace {

constexpr std::size_t mostStepsShown = 40;

/// A query, or why it cannot be read.
struct Question {
    std::string text;
    std::variant<Query, Message> content;
};

Question questionIn(const std::string& origin, const std::string& typed, const Model& model)
{
    Question question{typed, {}};
    try {
        locatingErrors(origin, question.text, [&] {
            question.text = decodeText(typed);
            question.content = readQuery(question.text, model);
        });
    } catch (const Error& error) {
        question.content = error.message();
    }
    return question;
}

std::vector<Question> questionsOf(const Options& options, const ModelFile& file)
{
    std::vector<Question> questions;
    questions.reserve(options.queries.size());
    for (const std::string& typed : options.queries)
        questions.push_back(questionIn("<query " + std::to_string(questions.size() + 1) + ">", typed, *file.model));
    if (!questions.empty())
        return questions;

    for (const FileQuery& entry : file.queries) {
        const Statement& statement = file.source.statements[entry.statement];
        Question& question = questions.emplace_back(Question{file.source.textOf(statement.head), {}});
        const auto problem = std::ranges::find_if(file.problems, [&](const Problem& p) {
            return p.span.begin >= statement.span.begin && p.span.begin <= statement.span.end;
        });
        if (entry.query)
            question.content = *entry.query;
        else if (problem != file.problems.end())
            question.content =
                located(options.file, positionOf(file.source.text, problem->span.begin), problem->message);
        else
            question.content = Message::tr("Too many queries have faults.");
    }
    if (questions.empty())
        throw Error(located(options.file, positionOf(file.source.text, file.source.text.size()),
                            Message::tr("The file has no query. Add one, or give one with --query.")));
    return questions;
}

/// A question that cannot be read is unknown, and its fault is printed at once.
std::vector<Answer> answersTo(const std::vector<Question>& questions, const Model& model, const Options& options)
{
    std::vector<Answer> answers(questions.size());
    std::vector<Query> queries;
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < questions.size(); ++i) {
        if (const auto* query = std::get_if<Query>(&questions[i].content)) {
            queries.push_back(*query);
            places.push_back(i);
        } else {
            answers[i].reason = std::get<Message>(questions[i].content);
            printError(answers[i].reason);
        }
    }
    const ConsoleBudget budget(options.limits);
    checkAll(model, queries, options.check, budget,
             [&](std::size_t query, Answer answer) { answers[places[query]] = std::move(answer); });
    return answers;
}

void printSteps(const Witness& witness, const Model& model)
{
    Configuration network(model, witness.start);
    for (std::size_t i = 0; i < std::min(witness.steps.size(), mostStepsShown); ++i) {
        const Step& step = witness.steps[i];
        network.waitUntil(step.time);
        for (const Move& move : step.moves) {
            const auto partner = network.partnerFor(move);
            const Message line =
                partner ? Message::tr("at %1: %2 takes %3, with %4 in %5") : Message::tr("at %1: %2 takes %3");
            std::cout << "    "
                      << Message(line)
                             .arg(step.time.get_str())
                             .arg(processName(move.process))
                             .arg(model.describeEdge(move.edge))
                             .arg(partner ? processName(*partner) : "")
                             .arg(partner ? model.locations[network.location(*partner)].name : "")
                             .text()
                      << '\n';
        }
        network.apply(step.moves);
    }
    if (witness.steps.size() > mostStepsShown)
        std::cout << "    "
                  << Message::tr("... %1 steps in all; --witness saves them.").arg(witness.steps.size()).text()
                  << '\n';
}

Outcome outcomeOf(Verdict verdict)
{
    return verdict == Verdict::Satisfied  ? Outcome::Fine
           : verdict == Verdict::Violated ? Outcome::Violated
                                          : Outcome::Unknown;
}

} // namespace

Outcome runCheck(const Options& options)
{
    const ModelFile file = loadModel(options.file);
    const Model& model = *file.model;
    const std::vector<Question> questions = questionsOf(options, file);
    const std::vector<Answer> answers = answersTo(questions, model, options);

    Outcome outcome = Outcome::Fine;
    std::optional<WitnessFile> first;
    auto results = nlohmann::ordered_json::array();
    for (std::size_t i = 0; i < questions.size(); ++i) {
        const auto& [verdict, reason, witness, outOfBudget] = answers[i];
        const bool readable = std::holds_alternative<Query>(questions[i].content);
        outcome = std::max(outcome, readable ? outcomeOf(verdict) : Outcome::BadInput);
        if (options.json) {
            results.push_back(
                {{"query", questions[i].text}, {"verdict", spelling(verdict)}, {"reason", reason.text()}});
            if (witness)
                results.back()["witness"] = toJson(*witness, model);
        } else if (readable) {
            std::cout << questions[i].text << "\n  " << spelling(verdict) << ": " << reason.text() << '\n';
            if (witness)
                printSteps(*witness, model);
        }
        if (witness && !first && !options.output.empty())
            first = {*witness, questions[i].text};
    }
    if (options.json)
        printJson({{"results", std::move(results)}});
    if (first)
        writeOutput(options, writeWitnessFile(*first, model));
    else if (!options.output.empty())
        printError(Message::tr("No answer has a witness, so %1 was not written.").arg(options.output));
    return outcome;
}

Outcome runReplay(const Options& options)
{
    const ModelFile file = loadModel(options.file);
    const Model& model = *file.model;
    const std::string text = readText(options.witnessFile);
    WitnessFile saved;
    locatingErrors(options.witnessFile, text, [&] { saved = readWitnessFile(text, model); });

    Formula target;
    const bool given = !options.queries.empty();
    if (given || !saved.query.empty()) {
        const Question question = given ? questionIn("<query 1>", options.queries[0], model)
                                        : questionIn("<query of the witness>", saved.query, model);
        if (const auto* fault = std::get_if<Message>(&question.content))
            throw Error(*fault);
        target = std::get<Query>(question.content).target();
        saved.query = question.text;
    }

    std::optional<WitnessFault> fault;
    const auto doubt = interruptionOf([&] {
        ConsoleBudget budget(options.limits);
        fault = checkWitness(model, saved.witness, target, budget);
    });
    if (doubt)
        return giveUp(options, *doubt);
    const Message reason = fault ? fault->message
                           : saved.query.empty()
                               ? Message::tr("Every step is possible.")
                               : Message::tr("Every step is possible, and the end settles %1.").arg(saved.query);
    nlohmann::ordered_json json{{"valid", !fault}, {"reason", reason.text()}};
    if (fault && fault->step)
        json["step"] = *fault->step + 1;
    if (options.json)
        printJson(json);
    else
        std::cout << (fault ? Message::tr("invalid: %1") : Message::tr("valid: %1")).arg(reason).text() << '\n';
    return fault ? Outcome::Violated : Outcome::Fine;
}

} // namespace slotwise::cli
