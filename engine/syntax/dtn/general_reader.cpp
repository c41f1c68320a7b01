#include "engine/syntax/dtn/general_reader.h"

#include "engine/model/effects.h"
#include "engine/model/interpreter.h"
#include "engine/syntax/dtn/declaration_reader.h"
#include "engine/syntax/dtn/template_reader.h"
#include "engine/syntax/language/names.h"

#include <deque>

namespace slotwise {
namespace {

class GeneralReader {
public:
    GeneralReader(ModelFile& file, Model& model, const Section& top, std::vector<Mention>* mentions)
        : file_(file), model_(model), top_(top), outline_(model, mentions),
          checker_(model.program,
                   {.resolve = [this](const Syntax& syntax) { return outline_.count(syntax, within_); },
                    .mention = outline_.symbolMentions(),
                    .warn = [this](Span span,
                                   Message message) { at(0).report(span, std::move(message), Severity::Warning); }})
    {}

    void read(const std::vector<Section>& sections)
    {
        for (const Section& section : sections)
            templates_.emplace_back(file_, model_, outline_, section);
        for (TemplateReader& each : templates_) {
            each.readEdges();
            headers_.push_back(each.header());
        }
        if (templates_.empty() && file_.usable())
            at(top_.opening).report(at(top_.opening).statement().span, Message::tr("There are no templates yet."));
        readShared();
        SystemReader system(headers_, outline_, checker_);
        readSystem(system);
        instantiate(system);
        model_.constants = constantsOf(model_.program);
        checkNames();
        if (file_.usable())
            checkStart();
    }

private:
    StatementReader at(StatementId id) const { return {file_, id}; }

    void readShared()
    {
        for (const Keyword keyword : {Keyword::Const, Keyword::Clocks, Keyword::Declare, Keyword::System})
            std::ranges::copy(only(top_, {keyword}, file_.source).statements,
                              std::back_inserter(file_.declarations));
        readDeclarations(file_, top_.statements, Script::Plain, checker_);
    }

    void readSystem(SystemReader& system)
    {
        bool listed = false;
        std::optional<Span> written;
        for (const StatementId id : only(top_, {Keyword::System}, file_.source).statements) {
            const StatementReader reader = at(id);
            reader.allow({});
            const bool parsed = reader.code({}, [&](Parser& parser) {
                parser.declarations([&](const Syntax& syntax) {
                    listed = listed || syntax.kind == Syntax::Kind::System;
                    const bool ofProcesses =
                        syntax.kind == Syntax::Kind::System || syntax.kind == Syntax::Kind::Instance;
                    reader.guarded([&] { ofProcesses ? system.read(syntax) : checker_.declare(syntax); });
                });
            });
            written = parsed && !reader.statement().head.span.empty() ? std::optional(reader.statement().span)
                                                                      : std::nullopt;
        }
        if (written && !listed)
            at(0).report(*written, Message::tr("This lists no processes. End it with 'system First, Second;'."),
                         Severity::Warning);
        for (TemplateId id = 0; id < templates_.size() && !listed; ++id) {
            const Span name = templates_[id].opening().statement().head.span;
            if (!headers_[id].parameters.empty() && !headers_[id].isUnused)
                at(0).guarded([&] {
                    system.list({.kind = Syntax::Kind::Name, .span = name, .word = name.in(file_.source.text)});
                });
        }
    }

    void instantiate(const SystemReader& system)
    {
        std::vector<Recipe> recipes = system.recipes();
        for (TemplateId id = 0; id < templates_.size(); ++id) {
            model_.templates[id].count = 0;
            if (!system.uses(id) && headers_[id].parameters.empty() && !headers_[id].isUnused)
                recipes.push_back({.name = model_.templates[id].name, .owner = id, .isCounted = true});
        }
        std::size_t processes = 0;
        std::int64_t cells = 0;
        for (const Recipe& recipe : recipes) {
            within_ = recipe.owner;
            TemplateReader& reader = templates_[recipe.owner];
            Instantiation code = reader.instantiate(recipe, checker_);
            std::optional<std::uint32_t>& count = model_.templates[recipe.owner].count;
            count = code.count ? std::optional(count.value_or(0) + *code.count) : std::nullopt;
            processes += code.count.value_or(1);
            cells += std::int64_t{code.own.size()} * code.count.value_or(1);
            parts_ += 1 + code.invariants.size() + code.edges.size();
            model_.program.instantiations.push_back(std::move(code));
            const Span span = reader.opening().statement().span;
            if (processes > maxProcesses)
                at(0).report(
                    span,
                    Message::tr("A network of this size passes the limit of %1 processes.").arg(maxProcesses));
            else if (cells + model_.program.global.size() > maxStateCells)
                at(0).report(span,
                             Message::tr("This passes the limit of %1 values in a state.").arg(maxStateCells));
            else if (parts_ > maxLocations + maxEdges)
                at(0).report(span,
                             Message::tr("Together, the processes pass the limit of %1 edges.").arg(maxEdges));
            else
                continue;
            return;
        }
        // Its code is still checked, so that faults show and names can be renamed.
        for (TemplateId id = 0; id < templates_.size(); ++id) {
            if (model_.templates[id].count != 0)
                continue;
            within_ = id;
            const StatementReader opening = templates_[id].opening();
            if (!headers_[id].isUnused)
                opening.report(opening.statement().head.span,
                               Message::tr("The system has no process of '%1'.").arg(model_.templates[id].name),
                               Severity::Warning);
            templates_[id].instantiate({.name = {}, .owner = id}, checker_);
        }
        if (model_.program.instantiations.empty() && file_.usable())
            at(0).report(at(top_.opening).statement().span, Message::tr("A network has at least one process."));
    }

    /// A query must be able to tell processes, templates and variables apart.
    void checkNames()
    {
        const std::vector<Instantiation>& all = model_.program.instantiations;
        std::set<std::string_view> stems; // of the processes that are numbered
        for (const Instantiation& code : all)
            if (code.count != 1)
                stems.insert(code.name);
        const auto isNumbered = [&](std::string_view name) {
            while (!name.empty() && name.back() >= '0' && name.back() <= '9') {
                name.remove_suffix(1);
                if (stems.contains(name))
                    return true;
            }
            return false;
        };
        const auto refuse = [&](const std::string& name, TemplateId owner) {
            at(0).report(templates_[owner].opening().statement().head.span,
                         Message::tr("'%1' already names a process or a variable.").arg(name));
        };
        for (TemplateId id = 0; id < templates_.size(); ++id)
            if (const std::string& name = model_.templates[id].name;
                model_.program.symbols.contains(name) || isNumbered(name))
                refuse(name, id);
        for (const Instantiation& code : all)
            if (code.name != model_.templates[code.owner].name && isNumbered(code.name))
                refuse(code.name, code.owner);
    }

    void checkStart()
    {
        const Population population = Population::startingIn(model_, {});
        const std::vector<LocationId> locations = population.start();
        std::vector<Datum> memory = population.initialMemory();
        Budget budget = Budget().withinWork(maxStateCells);
        Interpreter interpreter(population, memory, locations, budget);
        const auto holdsAtFirst = [&](const ClockTest& test) {
            return !interpreter.evaluate(test.when) || holds(0, test.relation, interpreter.evaluate(test.bound));
        };
        for (InstantiationId id = 0; id < population.sizes().size(); ++id) {
            const Instantiation& code = model_.program.instantiations[id];
            const Condition& invariant = code.invariant(code.start);
            std::optional<Message> fault;
            try {
                interpreter.actAs(population.firstOf(id));
                if (!interpreter.evaluate(invariant.data) || !std::ranges::all_of(invariant.clocks, holdsAtFirst))
                    fault =
                        Message::tr("The initial location's invariant fails at time 0, so no process can start.");
            } catch (const Error& error) {
                fault = error.message();
            }
            if (fault) // if it counts processes, a larger network may start
                at(0).report(file_.source.attribute(file_.locations[code.start].statement, "invariant")->span(),
                             *fault,
                             EffectFinder(model_.program, &code.own).of(invariant).counts ? Severity::Warning
                                                                                          : Severity::Error);
        }
    }

    ModelFile& file_;
    Model& model_;
    const Section& top_;
    Outline outline_;
    TypeChecker checker_;
    std::deque<TemplateReader> templates_;
    std::vector<SystemReader::Header> headers_;
    std::optional<TemplateId> within_;
    std::size_t parts_ = 0;
};

} // namespace

void readGeneralNetwork(ModelFile& file, Model& model, const Section& top, const std::vector<Section>& templates,
                        std::vector<Mention>* mentions)
{
    GeneralReader(file, model, top, mentions).read(templates);
}

} // namespace slotwise
