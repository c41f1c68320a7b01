#pragma once

#include "widgets/document/document.h"

/// The clipboard holds a small model file, so it can be pasted into another document or into any text editor.
namespace slotwise::fragments {

/// The selected items, the ends of the selected edges, the edges among all those, and the clocks and constants that
/// they use. An observer is copied whole. From a general network, the declarations come along.
std::string copy(const Document& document);

/// Adds the fragment with its middle at `at`, and selects it. Locations and constants whose names are taken get a
/// number. In a general network, a fragment of one template goes `into` that one, and else its templates are added.
/// Returns false if `fragment` is no model, or of a kind that the document cannot hold.
bool paste(Document& document, const std::string& fragment, Point at, std::optional<Part> into = {});

} // namespace slotwise::fragments
