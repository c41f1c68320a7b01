#pragma once

#include "engine/query/patterns.h"
#include "widgets/document/document.h"

namespace slotwise {
class Rewrite;
}

/// What the user can do to a document. Each is one undo step, or none if it changes nothing. Those that take a name
/// throw Error if it cannot be used.
namespace slotwise::edits {

using Figures = std::map<Item, Figure>;

/// These select what they add.
void addLocation(Document& document, Point at, Owner owner = {});
void addTransition(Document& document, Point at);
/// An observer's locations join only each other, and so do no two transitions.
bool canJoin(const Document& document, LocationId source, LocationId target);
/// Does nothing unless they can be joined. Two places get a transport arc through a new transition.
void addEdge(Document& document, LocationId source, LocationId target);
/// In a net, places and transitions take turns.
void addEdgeToNewLocation(Document& document, LocationId source, Point at);
void addNote(Document& document, Point at);

/// With one location, at `at`.
void addObserver(Document& document, Point at);
/// An edge that needs nobody, from `location` to a new one without an invariant.
void addEscape(Document& document, LocationId location);

/// A location takes its edges with it, and an observer goes with its last location.
void remove(Document& document, const Selection& items);

void reshape(Document& document, const QString& description, const Figures& figures, MergeKey merge = 0);
/// An arc that comes to join two places is a transport arc through the transition that it had.
void reconnect(Document& document, EdgeId edge, LocationId source, LocationId target);
/// A net may have several initial places, so there it switches one on or off.
void setInitial(Document& document, LocationId location);
void rename(Document& document, SymbolKind kind, const std::string& from, const QString& to, Owner owner = {});

/// What the user types and reads back for one property of an item: an attribute's key, "name" or "text", or the
/// "observer" or the "clocks" that it belongs to.
QString property(const Document& document, Item item, std::string_view key);
void setProperty(Document& document, Item item, std::string_view key, const QString& value, MergeKey merge = 0);

/// "title" or "note".
QString networkText(const Document& document, std::string_view key);
void setNetworkText(Document& document, std::string_view key, const QString& text, MergeKey merge = 0);
/// A list in which one name has changed renames that clock.
void setClocks(Document& document, const QString& list, Owner owner = {});
/// Without `statement` it adds one. An empty definition removes it.
void setConstant(Document& document, std::optional<StatementId> statement, const QString& name,
                 const QString& value);
void setQuery(Document& document, std::optional<std::size_t> index, const QString& text);

/// Those of `safetyQueries` that the net does not have yet.
void addSafetyQueries(Document& document);

/// Writes the positions that Graphviz offered into the text, but for those of `except`.
void pinPositions(const Document& document, Rewrite& rewrite, const Figures& except = {});
std::set<std::string> locationNames(const Automaton& automaton);
/// As one undo step.
void addProperty(Document& document, const PatternText& text);

} // namespace slotwise::edits
