#include "app/cli/console.h"

#include "engine/base/files.h"
#include "engine/format/encoding.h"
#include "engine/interop/import.h"
#include "engine/semantics/configuration.h"
#include "engine/semantics/step_text.h"

#include <nlohmann/json.hpp>
#include <unistd.h>

#include <algorithm>
#include <iostream>

namespace slotwise::cli {
namespace {

constexpr std::string_view eraser = "\r\x1b[K";
constexpr int mostErrorsShown = 20;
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

ModelFile loadModel(const Options& options, std::vector<Message>* changes)
{
    const std::string& file = options.file;
    std::string bytes;
    std::string text;
    locatingErrors(file, text, [&] { text = decodeText(bytes = readFile(file)); });
    if (needsImport(text)) {
        Import imported;
        locatingErrors(file, text, [&] {
            try {
                imported = importModel(text, options.dropUnsupported ? Unsupported::Drop : Unsupported::Refuse);
            } catch (const UnsupportedConstruct& refusal) {
                throw InputError(
                    refusal.span(),
                    Message::tr("%1 With --drop-unsupported the rest is kept.").arg(refusal.message()));
            } catch (const InputError& error) {
                throw InputError(error.span(), withAssumedEncoding(error.message(), bytes));
            }
        });
        for (const auto& [place, what] : imported.changes) {
            printError(located(file, positionOf(text, place.begin), Message::tr("note: %1").arg(what)));
            if (changes)
                changes->push_back(what);
        }
        ModelFile model = readModelFile(std::move(imported.text));
        for (const Problem& warning : model.problems) // their places are in the new text
            printError(located(file, {}, Message::tr("warning: %1").arg(warning.message)));
        return model;
    }
    ModelFile loaded = readModelFile(std::move(text));
    std::string errors;
    int shown = 0;
    for (Problem& problem : loaded.problems) {
        if (problem.severity == Severity::Warning || shown == mostErrorsShown)
            continue;
        if (shown == 0)
            problem.message = withAssumedEncoding(problem.message, bytes);
        if (problem.severity == Severity::Error)
            errors += (shown++ > 0 ? "\n" : "") +
                      located(file, positionOf(loaded.source.text, problem.span.begin), problem.message).text();
    }
    if (!loaded.usable())
        throw Error(Message::verbatim(errors));
    for (const Problem& problem : loaded.problems)
        if (problem.severity == Severity::Warning && shown++ < mostErrorsShown)
            printError(located(file, positionOf(loaded.source.text, problem.span.begin),
                               Message::tr("warning: %1").arg(problem.message)));
    return loaded;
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
    if (model.program)
        json["exact"] = !caveat;
    if (caveat)
        json["notes"] = {caveat->text()};
}

void printSteps(const Witness& witness, const Model& model)
{
    Configuration network(model, witness.start);
    for (std::size_t i = 0; i < std::min(witness.steps.size(), mostStepsShown); ++i) {
        const Step& step = witness.steps[i];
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
