#include "app/cli/questions.h"

#include "app/cli/console.h"
#include "engine/syntax/dtn/encoding.h"
#include "engine/syntax/dtn/query_reader.h"

#include <algorithm>

namespace slotwise::cli {
namespace {

Message faultOf(const FileQuery& entry, const Options& options, const LoadedModel& file)
{
    const Span span = file.source.statements[entry.statement].span;
    const auto problem = std::ranges::find_if(file.problems, [&](const Problem& each) {
        return each.span.begin >= span.begin && each.span.begin <= span.end;
    });
    if (problem == file.problems.end())
        return Message::tr("Too many queries have faults.");
    return located(options.file, positionOf(file.source.text, problem->span.begin), problem->message);
}

std::vector<Asked> ownQuestionsOf(const Options& options, const LoadedModel& file)
{
    // An import knows better where its faults are, unless they have changed since.
    const bool hasImportedFaults = std::ranges::count_if(file.queries, [](const FileQuery& entry) {
                                       return !entry.query;
                                   }) == std::ssize(file.queryFaults);
    auto importedFault = file.queryFaults.begin();
    std::vector<Asked> questions;
    for (const FileQuery& entry : file.queries) {
        const Value& head = file.source.statements[entry.statement].head;
        Asked& question = questions.emplace_back(Asked{file.source.textOf(head), {}});
        if (!entry.query) {
            question.content = hasImportedFaults ? *importedFault++ : faultOf(entry, options, file);
        } else if (const auto refusal = refusalOf(*file.model, *entry.query, options.check)) {
            question.content = located(options.file, positionOf(file.source.text, head.span.begin), *refusal);
        } else {
            question.content = *entry.query;
            if (file.resizing)
                question.unresized = file.resizing->queries.at(questions.size() - 1).written;
            if (entry.query->divergent && question.text.find('{') == std::string::npos)
                question.text += " { divergent }";
        }
    }
    return questions;
}

} // namespace

Asked questionIn(const std::string& origin, const std::string& typed, const LoadedModel& file,
                 const CheckOptions& options)
{
    const Model& model = *file.model;
    Asked question{typed, {}};
    try {
        locatingErrors(origin, question.text, [&] {
            question.text = decodeText(typed);
            question.unresized = file.translate(question.text);
            std::string translated = question.unresized;
            try {
                if (file.resizing)
                    translated = file.resizing->translate(translated);
                question.content = readQuery(translated, model);
            } catch (InputError& error) {
                if (translated != question.text) // its place is in a text that the user has not seen
                    error.moveTo({});
                throw;
            }
            if (const auto refusal = refusalOf(model, *question.query(), options))
                throw Error(*refusal);
            for (const Message& note : file.notesOn ? file.notesOn(question.text) : std::vector<Message>())
                question.notes.push_back(located(origin, {}, Message::tr("note: %1").arg(note)));
        });
    } catch (const Error& error) {
        question.content = error.message();
    }
    return question;
}

std::vector<Asked> questionsOf(const Options& options, const LoadedModel& file)
{
    if (const auto refusal = refusalOf(*file.model, {}, options.check))
        throw Error(located(options.file, {}, *refusal));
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
    if (questions.empty())
        questions = ownQuestionsOf(options, file);
    if (questions.empty())
        throw Error(located(options.file, positionOf(file.source.text, file.source.text.size()),
                            Message::tr("The file has no query. Add one, or give one with --query.")));
    for (Asked& question : questions)
        if (auto* query = std::get_if<Query>(&question.content); query && options.divergent)
            query->makeDivergent();
    return questions;
}

} // namespace slotwise::cli
