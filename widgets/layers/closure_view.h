#pragma once

#include "engine/search/regions/layers.h"
#include "widgets/canvas/overlay.h"

#include <QWidget>

namespace slotwise {

class Document;
struct Cell;
class Table;

/// How one layer comes about, rule by rule.
class ClosureView : public QWidget {
    Q_OBJECT

public:
    explicit ClosureView(const Document& document);

    /// With no `layers` it is empty.
    void showLayer(std::shared_ptr<const Layers> layers, Slot slot);
    /// The layer as far as the chosen rule.
    Overlay overlay(const Model& drawn) const;

signals:
    void ruleChanged();

private:
    struct Rule {
        enum class Kind : std::uint8_t { HandOver, Delay, Edge, GuardOpens, Closed };

        Kind kind = Kind::HandOver;
        StateId found = 0; ///< so many states are known after it
        Transition transition = {};
    };

    Cell cell(std::size_t row, int column) const;
    void stepBy(int rules);

    const Document& document_;
    std::shared_ptr<const Layers> layers_;
    Slot slot_ = 0;
    std::vector<Rule> rules_;
    Table* table_;
};

} // namespace slotwise
