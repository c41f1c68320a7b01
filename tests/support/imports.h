#pragma once

#include "engine/interop/import.h"
#include "engine/portfolio/options.h"
#include "engine/syntax/dtn/model_file.h"

#include <QString>

namespace slotwise::testing {

/// The text of a file in tests/inputs/import.
std::string importFixture(const QString& name);

Import asWritten(const std::string& text, Unsupported unsupported = Unsupported::Refuse);

/// One a line.
QString changesOf(const Import& imported);

/// "LINE:COLUMN message", or "none".
QString refusalOf(const std::string& text, const ImportOptions& options = {.reading = Reading::Copies});

/// Of the queries in a model's text, such as "satisfied violated".
QString verdictsOf(const std::string& text, const CheckOptions& options = {});

} // namespace slotwise::testing
