#pragma once

#include "app/cli/commands.h"
#include "engine/syntax/dtn/model_file.h"

#include <nlohmann/json_fwd.hpp>

#include <mutex>

namespace slotwise::cli {

/// Runs `work`, and puts the file's name and the place in `text` before any Error that it throws.
void locatingErrors(const std::string& file, const std::string& text, const std::function<void()>& work);

std::string readText(const std::string& file);

/// With its dot, in lower case.
std::string extensionOf(const std::string& file);
/// To `options.output`, which must not be the model.
void writeOutput(const Options& options, std::string_view bytes);

void printError(const Message& message);
void printJson(const nlohmann::ordered_json& json);
/// Says of a general network whether what was computed from its layers is exact.
void addExactness(nlohmann::ordered_json& json, const Model& model, const std::optional<Message>& caveat);

/// The first steps of a computation, a line each.
void printSteps(const Witness& witness, const Model& model);
/// Reports that a command has no result, and why.
Status giveUp(const Options& options, const Message& reason);

/// The same in the form of `check`.
Status giveUpOnQueries(const Options& options, const Message& reason);

/// A budget whose progress shows on standard error, if that is a terminal, for as long as it lives.
class ConsoleBudget : public Budget {
public:
    explicit ConsoleBudget(const Limits& limits);
    ~ConsoleBudget();
    ConsoleBudget(const ConsoleBudget&) = delete;
    ConsoleBudget& operator=(const ConsoleBudget&) = delete;

private:
    std::mutex terminal_;
    bool shown_ = false;
};

} // namespace slotwise::cli
