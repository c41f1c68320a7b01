#pragma once

class QWidget;

namespace slotwise {

class Document;

/// Asks for one of the usual properties, and adds its query, with an observer if it takes one.
void askForProperty(Document& document, QWidget* parent);

} // namespace slotwise
