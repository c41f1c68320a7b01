#pragma once

#include "engine/syntax/dtn/sections.h"
#include "engine/syntax/dtn/statement_reader.h"
#include "engine/syntax/dtn/system_reader.h"

namespace slotwise {

/// Reads one automaton: its locations and edges once, and its code for each instantiation. That is a template of a
/// general network, the one automaton of the paper's kinds, or an observer; they differ in the attributes that they
/// may have, and in their dialect.
class TemplateReader {
public:
    /// Adds a template to `model`, and reads its locations. All must outlive it.
    TemplateReader(ModelFile& file, Model& model, Outline& outline, const Section& section);

    /// Once the locations of all templates are known.
    void readEdges();
    SystemReader::Header header() const;
    Instantiation instantiate(const Recipe& recipe, TypeChecker& checker);

    StatementReader opening() const { return at(section_.opening); }
    /// In the order of its edges.
    const std::vector<StatementId>& edgeStatements() const { return edgeStatements_; }

private:
    /// The attributes that its statements may have.
    struct Form {
        std::vector<std::string_view> ofLocations;
        std::vector<std::string_view> ofEdges;
    };

    static const Form& formOf(Keyword opening, NetworkKind kind);
    bool isGeneral() const { return script_ != Script::Paper; }
    StatementReader at(StatementId id) const { return {file_, id, script_}; }
    /// Unless its edges may not have that attribute.
    void readEdgeCode(const StatementReader& reader, std::string_view key,
                      absl::FunctionRef<void(Parser&)> use) const;
    void readHeader();
    void readLocation(StatementId id);
    void readEdge(StatementId id);
    void readGroup(const StatementReader& reader, std::string_view key, Edge::Role role, Edge& edge);
    std::optional<std::uint32_t> count(TypeChecker& checker) const;
    void readSelect(const StatementReader& reader, EdgeCode& code, TypeChecker& checker) const;
    void readChannel(const StatementReader& reader, Edge& edge, EdgeCode& code, TypeChecker& checker) const;
    void addNeeds(const Syntax& syntax, std::vector<LocationId>& needs) const;
    EdgeCode codeOf(StatementId statement, Edge& edge, TypeChecker& checker) const;

    ModelFile& file_;
    Model& model_;
    Outline& outline_;
    const Section& section_;
    Script script_;
    const Form& form_;
    TemplateId id_;
    LocationId firstLocation_;
    LocationId start_;
    EdgeId firstEdge_ = 0;
    std::vector<StatementId> locationStatements_;
    std::vector<StatementId> edgeStatements_;
    std::vector<StatementId> danglingEdges_; ///< an end of these is unknown
    std::vector<Syntax> parameters_;
    bool instantiated_ = false;
};

/// Of a location or a place. In the paper's dialect, it refuses one that keeps all processes from starting.
Condition readInvariant(const StatementReader& reader, const Location& location, TypeChecker& checker);

} // namespace slotwise
