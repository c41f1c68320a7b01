#pragma once

#include "engine/portfolio/check.h"
#include "engine/syntax/dtn/model_file.h"
#include "tests/support/families.h"

#include <QString>

#include <random>

namespace slotwise::testing {

/// Throws if the model has an error.
std::shared_ptr<const Model> modelOf(const std::string& text);

/// Of a path in the checkout.
QString sourcePath(const QString& path);
QString examplePath(const QString& name);
std::string exampleText(const QString& name);
/// Of a file in tests/inputs/faults, each of which makes some short cut false.
std::string faultText(const QString& name);

LocationId locationNamed(const Model& model, std::string_view name);

/// An internal fault fails the test.
Answer answer(const Model& model, const std::string& query, const CheckOptions& options = {},
              const Limits& limits = {});

/// A conjunction about `P1` and `P2`, their clocks, the others and the time.
std::string randomNamedTarget(const Model& model, std::mt19937& random);

/// A small model with invariants, location guards and sometimes diagonals. Most are timelock-free.
std::string randomModel(std::mt19937& random, int mostClocks, NetworkKind kind = NetworkKind::Disjunctive);

/// One with data, of one or two templates: `P` has any number of processes, and `Q` perhaps one. The locations
/// are q0, q1 and so on, and `g`, `a[2]`, `owner`, `P1.v` and `P1.x` are always there.
std::string randomGeneralModel(std::mt19937& random);
/// A conjunction about such a model that names at most two processes of `P`.
std::string randomGeneralTarget(const Model& model, std::mt19937& random);

/// How many are tried for `count`: SLOTWISE_SOAK multiplies them, and ASan, which is slow, takes a quarter.
int seedsFor(int count);
/// Calls `test` with one seed after another until it fails, and then prints what it has left in `shown`.
void forSeeds(int count, const std::function<void(std::mt19937&, std::string& shown)>& test);

/// The same on random models. The kinds take turns.
void forRandomModels(int count, int mostClocks,
                     const std::function<void(const std::shared_ptr<const Model>&, std::mt19937&)>& test,
                     std::span<const NetworkKind> kinds = std::span(networkKinds).first(1));

/// All kinds but the net.
inline constexpr auto automatonKinds = std::span(networkKinds).first<3>();

inline constexpr std::array generalKind{NetworkKind::General};

bool sameTimes(const Timetable& a, const Timetable& b, std::vector<SlotSet> Timetable::* sets);

/// The condition that the time is in `slot`.
std::string during(Slot slot);

inline QString qt(const std::string& text)
{
    return QString::fromStdString(text);
}

} // namespace slotwise::testing
