#pragma once

#include "engine/syntax/dtn/model_file.h"
#include "widgets/document/graph.h"

#include <QObject>
#include <QUndoStack>

namespace slotwise {

/// Successive edits with one key, other than 0, make one undo step.
using MergeKey = int;

/// An open model. Its text is the only truth: every gesture is a change of the text, which is then read again. So
/// the drawing and the text view share one history, and undo restores the very bytes.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(std::string text);

    const std::string& text() const { return file_.source.text; }
    const ModelFile& file() const { return file_; }
    /// What can be made of the text, even if it has errors.
    const Model& model() const { return *file_.model; }
    const Graph& graph() const { return graph_; }
    /// The model to analyse; null while it has errors. The pointer changes only when the meaning does, so a result
    /// is current exactly if it was made from this one.
    const std::shared_ptr<const Model>& revision() const { return revision_; }

    QUndoStack& history() { return history_; }
    const QUndoStack& history() const { return history_; }
    /// Does nothing, and leaves no undo step, if `text` is the present text.
    void edit(const QString& description, const std::string& text, MergeKey merge = 0);
    MergeKey newMergeKey() { return ++lastMergeKey_; }

    const Selection& selection() const { return selection_; }
    std::optional<Item> onlySelected() const;
    /// The same, if it is a location or an edge of the model itself.
    std::optional<Item> onlySelectedInModel() const;
    /// The observer that all of the selection belongs to, if there is one.
    Owner ownerOfSelection() const;
    /// The same for any part.
    std::optional<Part> partOfSelection() const;
    void select(Selection selection);
    Selection everything() const;

    /// For Theme::location(). A location keeps its colour while others come and go.
    std::size_t colourOf(LocationId location) const
    {
        return location < colours_.size() ? colours_[location] : location;
    }

    /// Null for the automaton of the paper's kinds.
    const Block* blockOf(Part part) const;
    /// With the position that Graphviz gave it, if the text gives none.
    Figure figure(Item item) const;
    std::optional<Item> itemAt(std::size_t offset) const;
    /// Offers positions, by full name, for locations that have none. They enter the text with the first edit that
    /// moves something.
    void place(const std::map<std::string, Point>& positions);

signals:
    void changed();
    void placed();
    void selectionChanged();

private:
    class Edit;

    void setText(std::string text);
    std::shared_ptr<const Model> revisionOf(const std::shared_ptr<const Model>& model);
    std::vector<std::size_t> coloursAfter(const Graph& next) const;
    Selection selectionAfter(const ModelFile& next) const;

    ModelFile file_;
    Graph graph_;
    std::vector<std::optional<Item>> items_; ///< by statement
    std::vector<std::weak_ptr<const Model>> revisions_;
    std::shared_ptr<const Model> revision_;
    std::map<std::string, Point> placed_;
    std::vector<std::size_t> colours_; ///< empty while they go by the locations' order
    Selection selection_;
    MergeKey lastMergeKey_ = 0;
    QUndoStack history_;
};

} // namespace slotwise
