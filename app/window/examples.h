#pragma once

#include <QString>

#include <vector>

namespace slotwise {

/// A model that ships with the program. Its title and its line come from the file itself.
struct Example {
    QString path;
    QString title;
    QString line;
};

/// The paper's asynchronous read comes first.
const std::vector<Example>& examples();

} // namespace slotwise
