#include "app/cli/results.h"

#include "app/cli/console.h"
#include "engine/checkers/witness/lasso.h"
#include "engine/portfolio/certification.h"
#include "engine/portfolio/story.h"
#include "engine/syntax/dtn/sentence.h"
#include "engine/syntax/dtn/witness_file.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace slotwise::cli {
namespace {

void addWitness(nlohmann::ordered_json& json, const Answer& answer, const Model& model)
{
    const Witness& witness = answer.witness.value();
    if (witness.loop)
        json["ending"] = spelling(endingOf(model, witness));
    if (answer.hasEarliest())
        json["earliest"] = {{"time", std::to_string(wholeTime(answer.earliest.first))},
                            {"attained", isInstant(answer.earliest.first)},
                            {"proved", answer.earliest.first == answer.earliest.last}};
    if (!answer.bound)
        json["least_processes"] = answer.leastProcesses;
    json["witness"] = toJson(witness, model);
    if (answer.earlierWitness)
        json["earlier_witness"] = toJson(*answer.earlierWitness, model);
}

Message reasonOf(const Answer& answer, const LoadedModel& file)
{
    const std::optional<Message> caveat = file.departures.caveat();
    return caveat ? Message::tr("%1 %2").arg(answer.reason).arg(*caveat) : answer.reason;
}

} // namespace

nlohmann::ordered_json toJson(const std::string& text, const Result& result, const LoadedModel& file)
{
    const Answer& answer = result.answer;
    nlohmann::ordered_json json{
        {"query", text}, {"verdict", spelling(answer.verdict)}, {"reason", reasonOf(answer, file).text()}};
    if (result.query)
        json["sentence"] = sentenceOf(*result.query, *result.model).text();
    json["method"] = answer.method ? spelling(*answer.method) : "none";
    json["warnings"] = nlohmann::ordered_json::array();
    for (const Message& warning : answer.warnings)
        json["warnings"].push_back(warning.text());
    if (const std::optional<Message> caveat = file.departures.caveat()) {
        json["warnings"].push_back(caveat->text());
        json["other_question"] = true;
    }
    if (answer.certification)
        json["certified"] = answer.isCertified();
    if (answer.isCertified())
        json["trusts"] = proof::spellingsOf(answer.certification->file.value().trusted(file.translations()));
    if (answer.internalFault)
        json["internal_fault"] = true;
    if (answer.bound)
        json["bound"] = {{"value", answer.bound->value ? std::to_string(*answer.bound->value) : "inf"},
                         {"attained", answer.bound->isAttained}};
    if (answer.runToAFault)
        json["run_to_a_fault"] = toJson(*answer.runToAFault, *result.model);
    if (answer.witness)
        addWitness(json, answer, *result.model);
    return json;
}

void print(const std::string& text, const Result& result, const LoadedModel& file)
{
    const Answer& answer = result.answer;
    const Model& model = *result.model;
    const Message story = answer.hasEarliest()
                              ? storyOf(model, answer.witness.value(), result.query.value().target()).text
                              : Message();
    std::cout << text << "\n  " << spelling(answer.verdict) << ": " << reasonOf(answer, file).text() << '\n';
    for (const Message& remark : {story, answer.onEarliest(), answer.onFewest()})
        if (!remark.text().empty())
            std::cout << "  " << remark.text() << '\n';
    for (const Message& warning : answer.warnings)
        std::cout << "  " << Message::tr("warning: %1").arg(warning).text() << '\n';
    if (answer.runToAFault && !answer.runToAFault->steps.empty()) {
        std::cout << "  " << Message::tr("The way to the step that cannot be taken:").text() << '\n';
        printSteps(*answer.runToAFault, model);
    }
    if (answer.method)
        std::cout << "  " << Message::tr("Method: %1.").arg(spelling(*answer.method)).text() << '\n';
    if (answer.certification)
        std::cout << "  " << answer.onCertification().text() << '\n';
    if (answer.isCertified())
        if (const auto trusted = answer.certification->file.value().trusted(file.translations()); !trusted.empty())
            std::cout << "  " << proof::sentenceOn(trusted).text() << '\n';
    if (answer.witness)
        printSteps(*answer.witness, model);
}

nlohmann::ordered_json validityOf(bool isValid, const Message& reason, const LoadedModel& file)
{
    const auto caveat = file.reading == Reading::Copies ? file.departures.caveat() : std::nullopt;
    if (!caveat)
        return {{"valid", isValid}, {"reason", reason.text()}};
    return {{"valid", isValid},
            {"reason", Message::tr("%1 %2").arg(reason).arg(*caveat).text()},
            {"other_question", true}};
}

void printValidity(const Options& options, const nlohmann::ordered_json& validity)
{
    if (options.json) {
        printJson(validity);
        return;
    }
    Message line = validity.at("valid").get<bool>() ? Message::tr("valid: %1") : Message::tr("invalid: %1");
    std::cout << std::move(line).arg(validity.at("reason").get<std::string>()).text() << '\n';
}

Status statusOf(const Answer& answer, const Options& options)
{
    if (answer.verdict == Verdict::Violated)
        return Status::Violated;
    const bool isInDoubt = answer.verdict == Verdict::Unknown || (options.strict && !answer.warnings.empty());
    return isInDoubt ? Status::Unknown : Status::Fine;
}

Status statusOf(const LoadedModel& file, const Options& options)
{
    const bool asksItsOwn = options.queries.empty() && !options.everyTransition;
    if (asksItsOwn && file.faultyQueriesLeftOut > 0)
        return Status::BadInput;
    const bool lacksQueries = asksItsOwn && file.queriesLeftOut > 0;
    const bool hasChangedMeaning = file.departures.has(Departure::Import);
    return options.strict && (lacksQueries || hasChangedMeaning || file.hasWarnings) ? Status::Unknown
                                                                                     : Status::Fine;
}

} // namespace slotwise::cli
