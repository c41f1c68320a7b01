#pragma once

#include "engine/model/query.h"
#include "engine/syntax/dtn/caveat.h"
#include "engine/syntax/dtn/mention.h"
#include "engine/syntax/dtn/source.h"

#include <memory>

namespace slotwise {

/// The latest that is read. What needs nothing of it is written as version 1.
inline constexpr int formatVersion = 2;

inline int versionFor(const Model& model)
{
    return model.isInThePapersClass() ? 1 : 2;
}

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

/// Where an item is written, and how it is drawn.
struct Figure {
    StatementId statement = 0;
    std::optional<Point> at = {};
    std::vector<Point> bends = {};
    std::optional<Point> labelOffset = {}; ///< from the location's centre or the edge's middle
    bool isStraight = false;               ///< from bend to bend
};

/// Where a template or an observer is written.
struct Block {
    StatementId opening = 0;
    StatementId last = 0; ///< its `end`, if it has one
    std::vector<StatementId> clocks = {};
    std::vector<StatementId> code = {}; ///< its `declare` statements
};

struct FileQuery {
    StatementId statement = 0;
    std::optional<Query> query; ///< unset if it has a fault
};

/// All that a `.dtn` text says. Reading never gives up: a half-finished model yields what can be made of it, and
/// its problems.
struct ModelFile {
    Source source;
    std::shared_ptr<const Model> model;
    std::string title;
    std::vector<Figure> locations; ///< the model's, by LocationId, and then each observer's
    std::vector<Figure> edges;     ///< likewise
    std::vector<Figure> notes;
    std::vector<Block> templates; ///< of a general network
    std::vector<Block> observers;
    std::vector<FileQuery> queries;
    std::vector<StatementId> declarations; ///< the model's `clocks`, `const`, `declare` and `system` statements
    std::vector<Problem> problems;         ///< in the order of the text
    Departures departures;                 ///< from the file that it was imported or resized from
    /// False if the text is no model that this version reads at all: a wrong header, kind or format version.
    bool recognized = true;

    /// Whether the model is whole, so that it may be analysed.
    bool usable() const;
};

/// In any case.
std::optional<NetworkKind> kindNamed(std::string_view name);

/// `text` is UTF-8 with LF line ends. `mentions`, if given, receives every use of a name.
ModelFile readModelFile(std::string text, std::vector<Mention>* mentions = nullptr);

} // namespace slotwise
