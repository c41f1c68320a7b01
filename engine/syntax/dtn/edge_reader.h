#pragma once

#include "engine/syntax/dtn/statement_reader.h"

namespace slotwise {

/// Reads the edges and arcs of a file, once its locations are known.
class EdgeReader {
public:
    /// `scope` is the model's.
    EdgeReader(ModelFile& file, Model& model, Scope& scope) : file_(file), model_(model), scope_(scope) {}

    void readEdge(StatementId id);
    void readArc(StatementId id);
    void readObserverEdge(StatementId id, Observer& observer, const Scope& scope);
    /// Of receivers without a sender, rules of one edge, and transitions without arcs. Call after the model's
    /// edges.
    void warnOfIdleGroups() const;

private:
    void readNeeds(const Expression& value, Edge& edge);
    void readGroup(const StatementReader& reader, std::string_view key, Edge::Role role, Edge& edge);
    void readArcEnds(const Expression& head, Edge& arc) const;

    ModelFile& file_;
    Model& model_;
    Scope& scope_;
};

} // namespace slotwise
