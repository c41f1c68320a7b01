#pragma once

#include <QString>

namespace slotwise {

struct Diagram;

/// A tikzpicture to \input. Whatever the user wrote is escaped, so it is set as text and never run.
QString toTikz(const Diagram& diagram);
QString toDot(const Diagram& diagram);

} // namespace slotwise
