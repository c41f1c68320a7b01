#pragma once

#include "widgets/support/legend.h"

namespace slotwise {

class Document;
class Drawing;

/// A line below the drawing that explains the sorts of label in it.
class DrawingKey : public Legend {
public:
    DrawingKey(const Document& document, const Drawing& drawing);

private:
    void refresh();

    const Document& document_;
    const Drawing& drawing_;
};

} // namespace slotwise
