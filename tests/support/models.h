#pragma once

#include "engine/analysis/check.h"
#include "engine/format/model_file.h"

#include <QString>

#include <random>

namespace slotwise::testing {

/// `body` after the two header statements, so its first line is line 3.
std::string withHeader(const std::string& body);

/// Throws if the model has an error.
std::shared_ptr<const Model> modelOf(const std::string& text);

QString examplePath(const QString& name);
std::string exampleText(const QString& name);

LocationId locationNamed(const Model& model, std::string_view name);

Answer answer(const Model& model, const std::string& query, const Limits& limits = {});

/// A small model with invariants, location guards and sometimes diagonals. Most are timelock-free.
std::string randomModel(std::mt19937& random, int mostClocks);

/// One automaton with `clocks` periodic tasks: very many regions for its size.
std::string tasksModel(int clocks);
/// A baton passed through `stages` stages: 2 * stages + 1 locations, and a long witness.
std::string relayModel(int stages);

inline QString qt(const std::string& text)
{
    return QString::fromStdString(text);
}

} // namespace slotwise::testing
