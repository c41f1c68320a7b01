#pragma once

#include "engine/syntax/dtn/statement_reader.h"
#include "engine/syntax/language/type_checker.h"

namespace slotwise {

/// Reads the `const`, `clocks` and `declare` statements among `statements` into the checker's innermost scope.
void readDeclarations(ModelFile& file, std::span<const StatementId> statements, Script script,
                      TypeChecker& checker);

/// Those of its shared constants that a clock can be compared with.
std::map<std::string, Constant, std::less<>> constantsOf(const Program& program);
/// One that declares nothing else.
Program programOf(const std::map<std::string, Constant, std::less<>>& constants);

} // namespace slotwise
