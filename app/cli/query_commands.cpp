#include "app/cli/console.h"
#include "app/cli/loading.h"
#include "engine/check/certification.h"
#include "engine/check/check.h"
#include "engine/check/story.h"
#include "engine/format/caveat.h"
#include "engine/format/encoding.h"
#include "engine/format/query_reader.h"
#include "engine/format/sentence.h"
#include "engine/format/witness_file.h"
#include "engine/semantics/checker.h"
#include "engine/semantics/endless.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <iostream>
#include <ranges>

namespace slotwise::cli {
namespace {

/// A query, or why it cannot be read.
struct Asked {
    std::string text;
    std::variant<Query, Message> content;
};

Asked questionIn(const std::string& origin, const std::string& typed, const LoadedModel& file,
                 const CheckOptions& options = {})
{
    const Model& model = *file.model;
    Asked question{typed, {}};
    try {
        locatingErrors(origin, question.text, [&] {
            question.text = decodeText(typed);
            const std::string translated = file.translate(question.text);
            try {
                question.content = readQuery(translated, model);
            } catch (InputError& error) {
                if (translated != question.text) // its place is in a text that the user has not seen
                    error.moveTo({});
                throw;
            }
            if (const auto refusal = refusalOf(model, std::get<Query>(question.content), options))
                throw Error(*refusal);
            for (const Message& note : file.notesOn ? file.notesOn(question.text) : std::vector<Message>())
                printError(located(origin, {}, Message::tr("note: %1").arg(note)));
        });
    } catch (const Error& error) {
        question.content = error.message();
    }
    return question;
}

std::vector<Asked> questionsOf(const Options& options, const LoadedModel& file)
{
    if (options.everyTransition && !file.model->isNet())
        throw Error(located(options.file, {}, Message::tr("--every-transition is for Petri nets.")));

    std::vector<Asked> questions;
    questions.reserve(options.queries.size());
    for (const std::string& typed : options.queries)
        questions.push_back(
            questionIn("<query " + std::to_string(questions.size() + 1) + ">", typed, file, options.check));
    for (const std::string& text :
         options.everyTransition ? safetyQueries(*file.model) : std::vector<std::string>())
        questions.push_back({text, readQuery(text, *file.model)});
    if (!questions.empty())
        return questions;

    for (const FileQuery& entry : file.queries) {
        const Statement& statement = file.source.statements[entry.statement];
        Asked& question = questions.emplace_back(Asked{file.source.textOf(statement.head), {}});
        const auto problem = std::ranges::find_if(file.problems, [&](const Problem& p) {
            return p.span.begin >= statement.span.begin && p.span.begin <= statement.span.end;
        });
        if (const auto refusal = entry.query ? refusalOf(*file.model, *entry.query, options.check) : std::nullopt)
            question.content =
                located(options.file, positionOf(file.source.text, statement.head.span.begin), *refusal);
        else if (entry.query)
            question = {question.text + (entry.query->divergent && question.text.find('{') == std::string::npos
                                             ? " { divergent }"
                                             : ""),
                        *entry.query};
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
std::vector<Answer> answersTo(const std::vector<Asked>& questions, const Model& model, const Options& options)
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

nlohmann::ordered_json resultOf(const Asked& question, const Answer& answer, const Model& model,
                                const std::optional<Message>& caveat)
{
    nlohmann::ordered_json result{
        {"query", question.text}, {"verdict", spelling(answer.verdict)}, {"reason", answer.reason.text()}};
    if (const auto* query = std::get_if<Query>(&question.content))
        result["sentence"] = sentenceOf(*query, model).text();
    result["method"] = answer.method.empty() ? "none" : answer.method;
    result["warnings"] = nlohmann::ordered_json::array();
    for (const Message& warning : answer.warnings)
        result["warnings"].push_back(warning.text());
    if (caveat) {
        result["warnings"].push_back(caveat->text());
        result["other_question"] = true;
    }
    if (answer.internalFault)
        result["internal_fault"] = true;
    if (answer.bound)
        result["bound"] = {{"value", answer.bound->value ? std::to_string(*answer.bound->value) : "inf"},
                           {"attained", answer.bound->isAttained}};
    if (!answer.witness)
        return result;
    if (answer.witness->loop)
        result["ending"] = spelling(endingOf(model, *answer.witness));
    if (answer.hasEarliest())
        result["earliest"] = {{"time", std::to_string(wholeTime(answer.earliest.first))},
                              {"attained", isInstant(answer.earliest.first)},
                              {"proved", answer.earliest.first == answer.earliest.last}};
    if (!answer.bound)
        result["least_processes"] = answer.leastProcesses;
    result["witness"] = toJson(*answer.witness, model);
    if (answer.earlierWitness)
        result["earlier_witness"] = toJson(*answer.earlierWitness, model);
    return result;
}

void print(const std::string& text, const Query& query, const Answer& answer, const Model& model)
{
    const Message story =
        answer.hasEarliest() ? storyOf(model, answer.witness.value(), query.target()).text : Message();
    std::cout << text << "\n  " << spelling(answer.verdict) << ": " << answer.reason.text() << '\n';
    for (const Message& remark : {story, answer.onEarliest(), answer.onFewest()})
        if (!remark.text().empty())
            std::cout << "  " << remark.text() << '\n';
    for (const Message& warning : answer.warnings)
        std::cout << "  " << Message::tr("warning: %1").arg(warning).text() << '\n';
    if (!answer.method.empty())
        std::cout << "  " << Message::tr("Method: %1.").arg(answer.method).text() << '\n';
    if (answer.witness)
        printSteps(*answer.witness, model);
}

Status statusOf(Verdict verdict)
{
    return verdict == Verdict::Satisfied  ? Status::Fine
           : verdict == Verdict::Violated ? Status::Violated
                                          : Status::Unknown;
}

/// "satisfied", or a bound.
std::string cellOf(const Answer& answer)
{
    if (!answer.bound)
        return std::string(spelling(answer.verdict));
    return !answer.bound->value ? "inf"
                                : (answer.bound->isAttained ? "" : "~") + std::to_string(*answer.bound->value);
}

void printSweep(const std::vector<std::vector<std::string>>& rows, const std::vector<Asked>& questions)
{
    for (std::size_t i = 0; i < questions.size(); ++i)
        std::cout << 'Q' << i + 1 << ": " << questions[i].text << '\n';
    std::vector<std::size_t> widths(rows[0].size());
    for (const std::vector<std::string>& row : rows)
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    for (const std::vector<std::string>& row : rows)
        for (std::size_t i = 0; i < row.size(); ++i)
            std::cout << row[i] << (i + 1 < row.size() ? std::string(widths[i] + 2 - row[i].size(), ' ') : "\n");
}

Status runSweep(const Options& options, const LoadedModel& file, const std::vector<Asked>& questions)
{
    std::vector<std::string> texts;
    std::vector<std::vector<std::string>> rows(1);
    for (const SweepAxis& axis : options.sweep)
        rows[0].push_back(axis.constant);
    for (const Asked& question : questions) {
        if (const auto* fault = std::get_if<Message>(&question.content))
            throw Error(*fault);
        texts.push_back(std::get<Query>(question.content).text);
        rows[0].push_back("Q" + std::to_string(texts.size()));
    }
    locatingErrors(options.file, "", [&] { rows.resize(1 + pointsOf(file, options.sweep)); });
    std::vector<nlohmann::ordered_json> points(rows.size() - 1);
    const std::optional<Message> caveat = caveatIn(file.source.text);
    Status status = Status::Fine;
    sweep(file, options.sweep, texts, options.check, ConsoleBudget(options.limits),
          [&](std::size_t index, const SweptPoint& point) {
              for (const SweepAxis& axis : options.sweep) {
                  rows[index + 1].push_back(std::to_string(point.values.at(axis.constant)));
                  points[index]["set"][axis.constant] = point.values.at(axis.constant);
              }
              for (std::size_t i = 0; i < questions.size(); ++i) {
                  status = std::max(status, statusOf(point.answers[i].verdict));
                  rows[index + 1].push_back(cellOf(point.answers[i]));
                  Asked own{questions[i].text, Message()};
                  if (point.queries[i])
                      own.content = point.queries[i].value();
                  if (options.json)
                      points[index]["results"].push_back(resultOf(own, point.answers[i], *point.model, caveat));
              }
          });
    options.json ? printJson({{"sweep", std::move(points)}}) : printSweep(rows, questions);
    if (caveat && !options.json)
        std::cout << caveat->text() << '\n';
    return status;
}

/// Of the first answer that can have one. Returns its index, if it was written.
std::optional<std::size_t> saveCertificate(Options options, const Model& model, const std::vector<Asked>& questions,
                                           std::vector<Answer>& answers)
{
    options.output = options.certificate;
    Message why = Message::tr("No answer says that a target is unreachable for every size.");
    for (std::size_t i = 0; i < questions.size(); ++i) {
        const auto* query = std::get_if<Query>(&questions[i].content);
        if (query && !answers[i].witness)
            why = proof::obstacleToCertifying(model, *query).value_or(why);
        if (!query || !canBeCertified(model, *query, options.check, answers[i]))
            continue;
        ConsoleBudget budget(options.limits);
        const Certification certification = certify(model, *query, answers[i], budget);
        if (certification.file) {
            writeOutput(options, proof::writeCertificateFile(*certification.file));
            return i;
        }
        why = certification.why;
        break;
    }
    printError(Message::tr("%1 was not written. %2").arg(options.output).arg(why));
    return std::nullopt;
}

} // namespace

Status runCheck(const Options& options)
{
    const LoadedModel file = loadModel(options);
    const Model& model = *file.model;
    if (const auto refusal = refusalOf(model, {}, options.check))
        throw Error(located(options.file, {}, *refusal));
    std::vector<Asked> questions = questionsOf(options, file);
    for (Asked& question : questions)
        if (auto* query = std::get_if<Query>(&question.content); query && options.divergent)
            query->makeDivergent();
    if (!options.sweep.empty())
        return runSweep(options, file, questions);
    std::vector<Answer> answers = answersTo(questions, model, options);
    const std::optional<std::size_t> certified =
        options.certificate.empty() ? std::nullopt : saveCertificate(options, model, questions, answers);
    const std::optional<Message> caveat = caveatIn(file.source.text);
    for (Answer& answer : answers | std::views::take(caveat ? answers.size() : 0))
        answer.reason = Message::tr("%1 %2").arg(answer.reason).arg(caveat.value());

    const bool lacksGrounds = !options.certificate.empty() && !certified &&
                              std::ranges::any_of(answers, [](const Answer& each) { return !each.witness; });
    Status status = lacksGrounds ? Status::Unknown : Status::Fine;
    std::optional<WitnessFile> first;
    auto results = nlohmann::ordered_json::array();
    for (std::size_t i = 0; i < questions.size(); ++i) {
        const std::optional<Witness>& witness = answers[i].witness;
        const auto* query = std::get_if<Query>(&questions[i].content);
        status = std::max(status, query ? statusOf(answers[i].verdict) : Status::BadInput);
        if (options.json)
            results.push_back(resultOf(questions[i], answers[i], model, caveat));
        else if (query)
            print(questions[i].text, *query, answers[i], model);
        if (certified == i && options.json)
            results.back()["certified"] = true;
        else if (certified == i)
            std::cout << "  " << Message::tr("Certified by an independent check.").text() << '\n';
        if (witness && !first && !options.output.empty())
            first = {*witness, query->text};
    }
    if (options.json)
        printJson({{"results", std::move(results)}});
    if (first)
        writeOutput(options, writeWitnessFile(*first, model));
    else if (!options.output.empty())
        printError(Message::tr("No answer has a witness, so %1 was not written.").arg(options.output));
    return status;
}

Status runReplay(const Options& options)
{
    const LoadedModel file = loadModel(options);
    const Model& model = *file.model;
    const std::string text = readText(options.witnessFile);
    WitnessFile saved;
    locatingErrors(options.witnessFile, text, [&] { saved = readWitnessFile(text, model); });

    Formula target;
    const bool given = !options.queries.empty();
    if (given || !saved.query.empty()) {
        // A saved witness has its query as a model file does, and the JSON of `check` as it was typed.
        LoadedModel plain{static_cast<const ModelFile&>(file)};
        Asked question = given ? questionIn("<query 1>", options.queries[0], file)
                               : questionIn("<query of the witness>", saved.query, plain);
        if (!given &&
            (std::holds_alternative<Message>(question.content) || text.find("\"results\"") != std::string::npos))
            if (Asked typed = questionIn("<query of the witness>", saved.query, file);
                std::holds_alternative<Query>(typed.content))
                question = std::move(typed);
        if (const auto* fault = std::get_if<Message>(&question.content))
            throw Error(*fault);
        if (options.divergent)
            std::get<Query>(question.content).makeDivergent();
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
    return fault ? Status::Violated : Status::Fine;
}

} // namespace slotwise::cli
