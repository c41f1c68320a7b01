#pragma once

#include "engine/syntax/dtn/patterns.h"
#include "widgets/document/document.h"

namespace slotwise {
class Rewrite;
}

/// What the user can do to a document. Each is one undo step, or none if it changes nothing. Those that take a name
/// throw Error if it cannot be used.
namespace slotwise::edits {

using Figures = std::map<Item, Figure>;

/// These select what they add.
void addLocation(Document& document, Point at, Part part = {});
void addTransition(Document& document, Point at);
/// Only locations of one part can be joined, and no two transitions.
bool canJoin(const Document& document, LocationId source, LocationId target);
/// Does nothing unless they can be joined. Two places get a transport arc through a new transition.
void addEdge(Document& document, LocationId source, LocationId target);
/// In a net, places and transitions take turns.
void addEdgeToNewLocation(Document& document, LocationId source, Point at);
void addNote(Document& document, Point at);

/// Each with one location, at `at`.
void addObserver(Document& document, Point at);
void addTemplate(Document& document, Point at);
/// An edge that needs nobody, from `location` to a new one without an invariant.
void addEscape(Document& document, LocationId location);

/// A location takes its edges with it, and an observer goes with its last location. So does a template, unless it
/// is the only one.
void remove(Document& document, const Selection& items);

void reshape(Document& document, const QString& description, const Figures& figures, MergeKey merge = 0);
/// An arc that comes to join two places is a transport arc through the transition that it had.
void reconnect(Document& document, EdgeId edge, LocationId source, LocationId target);
/// A net may have several initial places, so there it switches one on or off.
void setInitial(Document& document, LocationId location);
void setUrgency(Document& document, LocationId location, Location::Urgency urgency);
void setInhibitor(Document& document, EdgeId arc, bool inhibits);

void rename(Document& document, SymbolKind kind, const std::string& from, const QString& to, Part part = {});
/// Whatever a general network declares, by the key of its mentions.
void renameSymbol(Document& document, const std::string& key, const QString& to);

/// What the user types and reads back for one property of an item: an attribute's key, "name" or "text", or the
/// "template", the "observer" or the "clocks" that it belongs to.
QString property(const Document& document, Item item, std::string_view key);
void setProperty(Document& document, Item item, std::string_view key, const QString& value, MergeKey merge = 0);

/// "title" or "note".
QString networkText(const Document& document, std::string_view key);
void setNetworkText(Document& document, std::string_view key, const QString& text, MergeKey merge = 0);
/// "template", which is its name, "count" or "parameters".
QString templateProperty(const Document& document, TemplateId id, std::string_view key);
void setTemplateProperty(Document& document, TemplateId id, std::string_view key, const QString& value);
/// Without a part, those that are declared outside all. A list in which one name has changed renames that clock.
QString clocks(const Document& document, std::optional<Part> part = {});
void setClocks(Document& document, const QString& list, std::optional<Part> part = {});

/// The `declare` statements of a template or the shared ones, or the `system`.
struct CodePlace {
    Keyword keyword = Keyword::Declare;
    std::optional<Part> part = {};

    bool operator==(const CodePlace&) const = default;
};

std::vector<StatementId> codeStatements(const Document& document, CodePlace place);
/// Several statements become one.
void setCode(Document& document, CodePlace place, const QString& code, MergeKey merge = 0);
/// Adds to the shared declarations.
void declare(Document& document, const QString& code);
/// Of one of the paper's automaton kinds. Also declares `code`, for all processes together or for each.
void makeGeneral(Document& document, const QString& code = {}, bool shared = true);

/// Without `statement` it adds one. An empty definition removes it.
void setConstant(Document& document, std::optional<StatementId> statement, const QString& name,
                 const QString& value);
void setQuery(Document& document, std::optional<std::size_t> index, const QString& text);

/// Writes the positions that Graphviz offered into the text, but for those of `except`.
void pinPositions(const Document& document, Rewrite& rewrite, const Figures& except = {});
/// For what only a marked net has.
void requireVersion2(Rewrite& rewrite);
std::optional<StatementId> openingOf(const Document& document, Part part);
std::set<std::string> locationNames(const Document& document, Part part);
std::set<std::string> templateNames(const Model& model);
/// As one undo step.
void addProperty(Document& document, const PatternText& text);

} // namespace slotwise::edits
