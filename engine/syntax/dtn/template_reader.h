#pragma once

#include "engine/syntax/dtn/sections.h"
#include "engine/syntax/dtn/statement_reader.h"
#include "engine/syntax/dtn/system_reader.h"

namespace slotwise {

/// Reads one template: its locations and edges once, and its code for each instantiation.
class TemplateReader {
public:
    /// Reads its name and its locations. All must outlive it.
    TemplateReader(ModelFile& file, Model& model, Outline& outline, const Section& section);

    /// Once the locations of all templates are known.
    void readEdges();
    SystemReader::Header header() const;
    /// Its own, or else any number.
    std::optional<std::uint32_t> count(TypeChecker& checker) const;
    Instantiation instantiate(const Recipe& recipe, TypeChecker& checker);

    StatementReader opening() const { return at(section_.opening); }

private:
    StatementReader at(StatementId id) const { return {file_, id}; }
    void readLocation(StatementId id);
    void readEdge(StatementId id);
    void readGroup(const StatementReader& reader, std::string_view key, Edge::Role role, Edge& edge);
    EdgeCode codeOf(EdgeId id, TypeChecker& checker);
    Term needs(const Syntax& syntax) const;

    ModelFile& file_;
    Model& model_;
    Outline& outline_;
    const Section& section_;
    TemplateId id_;
    LocationId firstLocation_;
    LocationId endLocation_ = 0;
    LocationId start_;
    EdgeId firstEdge_ = 0;
    EdgeId endEdge_ = 0;
    std::vector<Syntax> parameters_;
    bool instantiated_ = false;
};

// These are for the network and for a template alike.
/// A `const` statement. All of them come before the other declarations.
void readConstant(const StatementReader& reader, TypeChecker& checker);
/// A `clocks` or `declare` statement.
void readDeclarations(const StatementReader& reader, TypeChecker& checker);
/// After the last declaration. Any reader of the file will do.
void settleConstants(const StatementReader& reader, TypeChecker& checker);

} // namespace slotwise
