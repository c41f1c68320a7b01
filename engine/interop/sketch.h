#pragma once

#include "engine/base/fresh_names.h"
#include "engine/format/line.h"
#include "engine/interop/import.h"

#include <functional>

namespace slotwise {

/// A model file in the making, with the changes of meaning that it took. It is text, so that constants keep their
/// names in the guards.
class ModelSketch {
public:
    explicit ModelSketch(Unsupported unsupported) : unsupported_(unsupported) {}

    /// Past a few hundred, changes are only counted, and their place is not asked for.
    void change(const std::function<Span()>& place, Message what);
    void change(Span place, Message what)
    {
        change([=] { return place; }, std::move(what));
    }
    /// Throws UnsupportedConstruct, or else lists what is done `instead`.
    void unsupported(const std::function<Span()>& place, const Message& construct, const Message& instead);
    void unsupported(Span place, const Message& construct, const Message& instead)
    {
        unsupported([=] { return place; }, construct, instead);
    }

    /// Its kind, and the clocks and constants so far.
    Model& declared() { return declared_; }
    /// These return the name that it got.
    std::string addClock(const std::string& wanted, Span place);
    std::string addConstant(const std::string& wanted, Constant value, const std::string& definition);
    void setTitle(std::string title) { title_ = std::move(title); }

    /// What is added from now on has coordinates of its own, and is drawn below the rest.
    void beginPart() { parts_.emplace_back(); }
    void addNode(Line line, const std::string& name, std::optional<Point> at, Span place);
    void addLink(Line line, std::vector<Point> bends, Span place);
    void addNote(const std::string& text, Point at);
    /// `text` is its translation, if it has one. With `onlyPositive`, one that asks where a process is not, or
    /// about its clocks, is left out too.
    void addQuery(const std::string& original, std::optional<std::string> text, const std::string& note, Span place,
                  bool onlyPositive = false);

    /// Throws InputError if the result is no usable model.
    Import finish();

private:
    struct Drawn {
        Line line;
        Figure figure;
        double width = 0; ///< of a node, roughly
    };
    struct Part {
        std::vector<Drawn> nodes;
        std::vector<Drawn> links;
        std::vector<Drawn> notes;
    };
    struct Question {
        std::string original;
        std::optional<std::string> text;
        std::string note;
        Span place;
        bool onlyPositive = false;
    };

    void arrange();
    std::string body() const;
    std::string queriesFor(const Model& model);

    Unsupported unsupported_;
    std::vector<Import::Change> changes_;
    std::size_t unlisted_ = 0;
    Model declared_;
    Names values_{{"time"}};
    std::string title_;
    std::string constants_;
    std::vector<Part> parts_;
    std::size_t nodes_ = 0;
    std::size_t links_ = 0;
    std::vector<Question> queries_;
};

} // namespace slotwise
