#pragma once

#include "app/cli/loading.h"

#include <nlohmann/json_fwd.hpp>

namespace slotwise::cli {

/// An answer, with the model and the query that its witness belongs to.
using Result = SweptPoint::Result;

/// `text` is the query as it was typed.
nlohmann::ordered_json toJson(const std::string& text, const Result& result, const LoadedModel& file);
/// Requires that it has a query.
void print(const std::string& text, const Result& result, const LoadedModel& file);

/// Of a witness or a certificate. It says so if the file was read as copies.
nlohmann::ordered_json validityOf(bool isValid, const Message& reason, const LoadedModel& file);
void printValidity(const Options& options, const nlohmann::ordered_json& validity);

/// With `--strict`, a warning makes it no better than unknown.
Status statusOf(const Answer& answer, const Options& options);
/// The same for what holds of all answers about the file.
Status statusOf(const LoadedModel& file, const Options& options);

} // namespace slotwise::cli
