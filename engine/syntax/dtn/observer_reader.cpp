// In every kind of network, an observer is one of the paper's automata. It knows its own clocks, and the model's
// constants.
#include "engine/syntax/dtn/observer_reader.h"

#include "engine/model/paper_terms.h"
#include "engine/syntax/dtn/declaration_reader.h"
#include "engine/syntax/dtn/formula_reader.h"
#include "engine/syntax/dtn/template_reader.h"

namespace slotwise {
namespace {

class ObserverReader {
public:
    ObserverReader(ModelFile& file, Model& model, std::vector<Mention>* mentions)
        : file_(file), model_(model), mentions_(mentions), constants_(programOf(model.constants)),
          events_(formulaReaderFor(file.source.text, model, mentions))
    {}

    void add(const Section& section)
    {
        Observer observer;
        observer.name = readName({file_, section.opening});
        Model own;
        Outline outline(own, mentions_, model_.observers.size());
        TypeChecker checker(constants_, {.mention = outline.symbolMentions()}, Script::Paper);
        TemplateReader reader(file_, own, outline, section);
        reader.readEdges();
        const Instantiation code = reader.instantiate({}, checker);
        static_cast<Automaton&>(observer) = automatonOf(own, code);

        std::map<StatementId, FiredAtom> events;
        for (const StatementId id : only(section, {Keyword::Edge}, file_.source).statements)
            events[id] = readEvent(id);
        for (std::size_t edge = 0; edge < observer.edges.size(); ++edge) {
            const FiredAtom& event = events.at(reader.edgeStatements()[edge]);
            observer.edges[edge].label = event.label;
            observer.watched.push_back(event.by.value_or(0));
        }
        model_.observers.push_back(std::move(observer));
    }

private:
    /// A query must be able to tell it from all else that can stand before a dot.
    bool isTaken(const std::string& name) const
    {
        const bool namesData =
            model_.isGeneral() && (model_.program.symbols.contains(name) ||
                                   std::ranges::count(model_.templates, name, &Template::name) > 0);
        return namesData || model_.instanceNamed(name) || names_.contains(name);
    }

    std::string readName(const StatementReader& reader)
    {
        std::string name;
        reader.allow({"note"});
        reader.head([&](const Syntax& head) {
            name = nameIn(head, reader.text());
            if (isTaken(name))
                throw InputError(head.span, Message::tr("'%1' already names a process or an observer.").arg(name));
            names_.insert(name);
            if (mentions_)
                mentions_->push_back({SymbolKind::Observer, head.span});
        });
        return name;
    }

    FiredAtom readEvent(StatementId id)
    {
        const StatementReader reader(file_, id);
        const Attribute* on = file_.source.attribute(id, "on");
        FiredAtom event;
        if (!on)
            reader.report(reader.statement().span,
                          Message::tr("An observer's edge needs an event: 'on: P1.LABEL'."));
        else if (on->value && !on->value->span.empty())
            reader.guarded([&] { event = events_->event(*on->value); });
        return event;
    }

    ModelFile& file_;
    Model& model_;
    std::vector<Mention>* mentions_;
    Program constants_;
    std::unique_ptr<FormulaReader> events_;
    std::set<std::string> names_;
};

} // namespace

void readObservers(ModelFile& file, Model& model, const std::vector<Section>& sections,
                   std::vector<Mention>* mentions)
{
    if (sections.empty())
        return;
    ObserverReader reader(file, model, mentions);
    for (const Section& section : sections)
        reader.add(section);
}

} // namespace slotwise
