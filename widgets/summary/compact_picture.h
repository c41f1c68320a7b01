#pragma once

#include "engine/portfolio/layers/summary_model.h"
#include "widgets/canvas/diagram.h"

#include <map>

namespace slotwise {

class Document;

/// A compact summary in the shape of the document's drawing.
struct CompactPicture {
    Diagram diagram;
    std::map<Item, Item> originals; ///< by what is drawn
};

/// `analyzed` is the model that the summary was made of. What is unfolded there is drawn as one again.
CompactPicture pictureOf(const SummaryModel& summary, const Model& analyzed, const Document& document);

} // namespace slotwise
