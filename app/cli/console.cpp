#include "app/cli/console.h"

#include "engine/base/files.h"
#include "engine/checkers/witness/configuration.h"
#include "engine/checkers/witness/step_text.h"
#include "engine/syntax/dtn/encoding.h"

#include <nlohmann/json.hpp>
#include <unistd.h>

#include <algorithm>
#include <iostream>

namespace slotwise::cli {
namespace {

constexpr std::string_view eraser = "\r\x1b[K";
constexpr std::size_t mostStepsShown = 40;

} // namespace

void locatingErrors(const std::string& file, const std::string& text, const std::function<void()>& work)
{
    try {
        work();
    } catch (const InputError& error) {
        throw Error(located(file, positionOf(text, error.span().begin), error.message()));
    } catch (const Error& error) {
        throw Error(located(file, {}, error.message()));
    }
}

std::string readText(const std::string& file)
{
    std::string text;
    locatingErrors(file, text, [&] { text = decodeText(readFile(file)); });
    return text;
}

std::string extensionOf(const std::string& file)
{
    std::string extension = std::filesystem::path(file).extension().string();
    std::ranges::transform(extension, extension.begin(),
                           [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    return extension;
}

void writeOutput(const Options& options, std::string_view bytes)
{
    locatingErrors(options.output, "", [&] {
        if (std::error_code missing; std::filesystem::equivalent(options.file, options.output, missing))
            throw Error(Message::tr("This is the model itself, which will not be overwritten."));
        writeFileAtomically(options.output, bytes);
    });
}

void printError(const Message& message)
{
    std::cerr << message.text() << '\n';
}

void printJson(const nlohmann::ordered_json& json)
{
    std::cout << json.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace) << '\n';
}

void addExactness(nlohmann::ordered_json& json, const Model& model, const std::optional<Message>& caveat)
{
    if (!model.isInThePapersClass())
        json["exact"] = !caveat;
    if (caveat)
        json["notes"] = {caveat->text()};
}

void printSteps(const Witness& witness, const Model& model)
{
    Configuration network(model, witness.start);
    for (std::size_t i = 0; i < std::min(witness.steps.size(), mostStepsShown); ++i) {
        const Step& step = witness.steps[i];
        if (witness.loop == i)
            std::cout << "    " << Message::tr("and then again and again:").text() << '\n';
        network.waitUntil(step.time);
        const auto partner = network.partnerFor(step.moves[0]);
        Message line = partner ? Message::tr("at %1: %2, with %3 in %4") : Message::tr("at %1: %2");
        std::cout << "    "
                  << std::move(line)
                         .arg(step.time.get_str())
                         .arg(describeStep(network.population(), step.moves))
                         .arg(partner ? model.nameOf(*partner) : "")
                         .arg(partner ? model.locations[network.location(*partner)].name : "")
                         .text()
                  << '\n';
        const std::optional<Valuation> before = network.valuation();
        network.apply(step.moves);
        if (const std::string changes = before ? describeChanges(*before, network.valuation().value()) : "";
            !changes.empty())
            std::cout << "      " << changes << '\n';
    }
    if (witness.steps.size() > mostStepsShown)
        std::cout << "    "
                  << Message::tr("... %1 steps in all; --witness saves them.").arg(witness.steps.size()).text()
                  << '\n';
}

Status giveUp(const Options& options, const Message& reason)
{
    if (options.json)
        printJson({{"verdict", "unknown"}, {"reason", reason.text()}});
    else
        std::cout << Message::tr("unknown: %1").arg(reason).text() << '\n';
    return Status::Unknown;
}

Status giveUpOnQueries(const Options& options, const Message& reason)
{
    if (!options.json)
        return giveUp(options, reason);
    auto results = nlohmann::ordered_json::array();
    for (const std::string& query : options.queries.empty() ? std::vector<std::string>(1) : options.queries)
        results.push_back({{"query", query}, {"verdict", "unknown"}, {"reason", reason.text()}});
    printJson({{"results", std::move(results)}});
    return Status::Unknown;
}

ConsoleBudget::ConsoleBudget(const Limits& limits)
    : Budget(limits, {}, [this](const Progress& progress) {
          const std::scoped_lock lock(terminal_);
          shown_ = isatty(STDERR_FILENO) != 0;
          if (shown_)
              std::cerr << eraser
                        << Message::tr("At time %1, %2 states").arg(progress.time).arg(progress.states).text();
      })
{}

ConsoleBudget::~ConsoleBudget()
{
    if (shown_)
        std::cerr << eraser;
}

} // namespace slotwise::cli
