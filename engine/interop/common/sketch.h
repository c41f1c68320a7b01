#pragma once

#include "engine/base/fresh_names.h"
#include "engine/interop/common/origins.h"
#include "engine/interop/import.h"
#include "engine/syntax/dtn/line.h"

namespace slotwise {

/// A model file in the making, with the changes of meaning that it took. It is text, so that the code of the other
/// tool's file keeps its names and its comments.
class ModelSketch {
public:
    /// What its statements may speak of.
    struct Declared {
        NetworkKind kind = NetworkKind::Disjunctive;
        std::vector<std::string> clocks = {};
        std::map<std::string, Constant, std::less<>> constants = {};
    };

    using Origin = StatementOrigin;

    /// `options` must outlive it.
    ModelSketch(Reading reading, const ImportOptions& options) : reading_(reading), options_(&options) {}

    Reading reading() const { return reading_; }
    /// The text that origins point into. It must outlive the sketch.
    void setSource(std::string_view source) { source_ = source; }

    /// Past a few hundred, changes are only counted.
    void change(Span place, Message what);
    /// Throws UnsupportedConstruct, or else lists what is done `instead`.
    void unsupported(Span place, const Message& construct, const Message& instead);

    /// Its kind, and the clocks and constants so far.
    Declared& declared() { return declared_; }
    /// These return the name that it got.
    std::string addClock(const std::string& wanted, Span place);
    std::string addConstant(const std::string& wanted, Constant value, const std::string& definition);
    void setTitle(std::string title) { title_ = std::move(title); }
    void needVersion2() { version_ = 2; }
    /// A `declare` statement of the last template, or of the network if there is none; or a `system` statement.
    void addCode(Keyword keyword, std::string_view code, Span origin);

    /// What is added from now on has coordinates of its own.
    void beginPart() { parts_.emplace_back(); }
    void beginTemplate(const Line& line, Origin origin);
    void addNode(Line line, const std::string& name, Figure figure, Origin origin);
    void addLink(Line line, Figure figure, Origin origin);
    /// Keeps other parts from where labels stand.
    void addCaption(Point middle, double width) { parts_.back().captions.emplace_back(middle, width); }
    void addNote(const std::string& text, Point at);

    /// `translate` throws InputError for one with a fault, and UnaskedQuery for one that is left out. With
    /// `onlyPositive`, one that asks where a process is not, or about its clocks, is left out too.
    void addQueries(const std::vector<ForeignQuery>& own,
                    const std::function<std::string(const std::string&)>& translate, bool onlyPositive = false);

    /// Whether addQueries() takes the file's own, and not those of the options.
    bool takesOwnQueries() const { return !options_->queries; }
    /// For the queries that are kept, and for typed ones if the file is read as written.
    void noteQueriesWith(QueryNotes notesOn) { notesOn_ = std::move(notesOn); }

    /// Throws InputError if the result is no usable model.
    Import finish();

private:
    struct Drawn {
        std::string text; ///< unless it has a line
        std::optional<Line> line = {};
        Figure figure = {};
        Origin origin = {};
        double width = 0; ///< roughly; of a note, in characters and as one line
    };
    struct Part {
        std::vector<Drawn> heading; ///< of a template
        std::vector<Drawn> nodes;
        std::vector<Drawn> links;
        std::vector<Drawn> notes;
        std::vector<std::pair<Point, double>> captions = {};
    };
    struct Question {
        ForeignQuery original;
        std::string text = {};
        std::optional<Message> fault = {};
        bool isUnasked = false; ///< the fault is not the query's own
    };

    void place();
    std::string body();
    void changeOfQuery(const ForeignQuery& query, Message what);
    void requireAskable(const Query& query, const Model& model) const;
    void writeQueries(const Model& model, Import& into);

    Reading reading_;
    const ImportOptions* options_;
    std::string_view source_;
    std::vector<Import::Change> changes_;
    std::size_t unlisted_ = 0;
    bool dropped_ = false;
    int version_ = 1;
    Declared declared_;
    Names values_{{"time"}};
    std::string title_;
    std::string constants_;
    std::vector<Drawn> declarations_;
    std::vector<Drawn> system_;
    std::vector<Part> parts_;
    Origins origins_;
    std::size_t nodes_ = 0;
    std::size_t links_ = 0;
    std::vector<Question> queries_;
    bool onlyPositive_ = false;
    QueryNotes notesOn_;
};

} // namespace slotwise
