#include "engine/transform/scalar_sets/id_flow.h"

#include "engine/model/effects.h"

#include <ranges>
#include <utility>

namespace slotwise {

IdFlow::IdFlow(const ModelCode& code, const std::vector<Family>& families) : code_(code), families_(families)
{
    for (const ModelCode::Piece& piece : code.pieces()) {
        owner_ = piece.owner;
        for (const Syntax& part : piece.parts) {
            function_ = part.kind == Syntax::Kind::Function ? code.keyOf(part.parts[1]) : "";
            forEachPart(part, [this](const Syntax& inner) { follow(inner); });
        }
    }
    for (const Family& family : families)
        if (!family.idKey.empty() && !owners_.emplace(rootOfSlot(family.idKey), &family).second)
            throw TellsApart(family,
                             code.pieceOf(code.file().templates[family.owner].opening, "parameters")->value.span,
                             Message::tr("Their ids are paired with those of '%1'.")
                                 .arg(code.model().templates[familyOf(family.idKey)->owner].name));
    for (const ModelCode::Piece& piece : code.pieces())
        for (const Syntax& part : piece.parts)
            forEachPart(part, [this](const Syntax& inner) { goByType(inner); });
}

// No id need ever reach an array that has a place for each, or a variable that goes through them all.
void IdFlow::goByType(const Syntax& syntax)
{
    const auto take = [this](const std::string& slot, const Syntax& size) {
        const auto isSizedBy = [&](const Family& family) {
            return !family.idKey.empty() && family.sizeKeys.contains(code_.keyOf(size));
        };
        if (std::ranges::count_if(families_, isSizedBy) == 1)
            owners_.emplace(rootOfSlot(slot), &*std::ranges::find_if(families_, isSizedBy));
    };
    if (syntax.kind == Syntax::Kind::Binder)
        take(code_.keyOf(syntax.parts[0]), syntax.parts[1]);
    for (std::size_t i = 2; syntax.kind == Syntax::Kind::Declarator && i < syntax.parts.size(); ++i)
        take(dimensionOf(code_.keyOf(syntax.parts[0]), i - 2), syntax.parts[i]);
}

std::string IdFlow::rootOfSlot(std::string slot) const
{
    for (auto parent = parents_.find(slot); parent != parents_.end(); parent = parents_.find(slot))
        slot = parent->second;
    return slot;
}

const Family* IdFlow::familyOf(const std::string& slot) const
{
    const auto found = owners_.find(rootOfSlot(slot));
    return found == owners_.end() ? nullptr : found->second;
}

std::string IdFlow::slotOf(const Syntax& expression, const std::function<std::string(const Syntax&)>& keyOf)
{
    switch (expression.kind) {
    case Syntax::Kind::Name:
        return keyOf(expression);
    case Syntax::Kind::Member:
        return keyOf(expression.parts[1]).empty() ? "." + std::string(expression.parts[1].word)
                                                  : keyOf(expression.parts[1]);
    case Syntax::Kind::Index:
    case Syntax::Kind::Call:
    case Syntax::Kind::Assignment:
        return slotOf(expression.parts[0], keyOf);
    case Syntax::Kind::Conditional:
        return "?" + std::to_string(expression.parts[1].span.begin);
    default:
        return {};
    }
}

std::string IdFlow::dimensionOf(const std::string& array, std::size_t dimension)
{
    return array + "[" + std::to_string(dimension) + "]";
}

std::string IdFlow::indexSlotOf(const Syntax& place, const std::function<std::string(const Syntax&)>& keyOf)
{
    std::size_t dimension = 0;
    for (const Syntax* inner = place.parts.data(); inner->kind == Syntax::Kind::Index; inner = inner->parts.data())
        ++dimension;
    return dimensionOf(slotOf(place, keyOf), dimension);
}

std::string IdFlow::slotOf(const Syntax& expression) const
{
    return slotOf(expression, [this](const Syntax& name) { return code_.keyOf(name); });
}

void IdFlow::unite(const std::string& slot, const Syntax& expression)
{
    if (slot.empty())
        return;
    if (const std::optional<Datum> value = code_.valueOf(expression, owner_))
        constants_.emplace_back(slot, *value);
    else if (const std::string other = rootOfSlot(slotOf(expression)); !other.empty() && other != rootOfSlot(slot))
        parents_[other] = rootOfSlot(slot);
}

void IdFlow::followInstance(const Syntax& instance)
{
    const Syntax& call = instance.parts[1];
    const auto& templates = code_.model().templates;
    const auto id = static_cast<TemplateId>(std::ranges::find(templates, call.parts[0].word, &Template::name) -
                                            templates.begin());
    const ModelCode::Piece* parameters =
        id < templates.size() ? code_.pieceOf(code_.file().templates[id].opening, "parameters") : nullptr;
    for (std::size_t i = 0;
         parameters && i < parameters->parts.size() && std::ranges::count(families_, id, &Family::owner) == 0; ++i)
        unite(code_.keyOf(parameters->parts[i].parts[1].parts[0]), call.parts[i + 1]);
}

void IdFlow::follow(const Syntax& syntax)
{
    using enum Syntax::Kind;
    const std::vector<Syntax>& parts = syntax.parts;
    if (syntax.is(Binary, "==") || syntax.is(Binary, "!=") || syntax.is(Assignment, "=")) {
        const std::size_t side = code_.valueOf(parts[0], owner_) ? 1 : 0;
        if (!code_.valueOf(parts[side], owner_))
            unite(slotOf(parts[side]), parts[1 - side]);
    } else if (syntax.kind == Conditional) {
        unite(slotOf(syntax), parts[1]);
        unite(slotOf(syntax), parts[2]);
    } else if (syntax.kind == Index) {
        unite(indexSlotOf(syntax, [this](const Syntax& name) { return code_.keyOf(name); }), parts[1]);
    } else if (syntax.kind == Declarator && parts[1].kind != Empty &&
               !code_.definitions().contains(code_.keyOf(parts[0]))) {
        unite(code_.keyOf(parts[0]), parts[1]);
    } else if (syntax.kind == Return) {
        unite(function_, parts[0]);
    } else if (syntax.kind == Instance) {
        followInstance(syntax);
    } else if (const Syntax* called = syntax.kind == Call ? code_.function(slotOf(syntax)) : nullptr) {
        for (std::size_t i = 1; i < parts.size(); ++i)
            unite(code_.keyOf(called->parts[i + 2].parts[1].parts[0]), parts[i]);
    }
}

std::optional<Datum> IdFlow::nobodyOf(const Family& family) const
{
    for (const auto& [slot, value] : constants_)
        if (familyOf(slot) == &family && std::ranges::count(family.ids, value) == 0)
            return value;
    return std::ranges::count(family.ids, 0) == 0 ? std::optional(0) : std::nullopt;
}

// Each process must have written it on every way to a read, or the sender of the step in which it reads.
bool IdFlow::isWrittenFirst(std::string_view name, std::optional<TemplateId> owner) const
{
    const Program& program = code_.program();
    const std::vector<Edge>& edges = code_.model().edges;
    const auto placeIn = [&](const Instantiation& code) {
        return (owner ? code.symbols : program.symbols).find(name)->second.term;
    };
    const auto isWrite = [](const Term& part, const Term& place) {
        return part.op == Term::Op::Store && part.operands[0].op == place.op &&
               part.operands[0].value == place.value;
    };
    std::set<GroupId> silent; // channels with a sender that does not write it
    for (const Instantiation& code : program.instantiations)
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id)
            if (edges[id].role == Edge::Role::Send &&
                (owner || std::ranges::none_of(code.edge(id).update.operands,
                                               [&](const Term& part) { return isWrite(part, placeIn(code)); })))
                silent.insert(edges[id].group);
    const bool channelsHaveOneName = std::ranges::all_of(code_.model().groups, [&](const std::string& group) {
        return std::ranges::none_of(program.instantiations,
                                    [&](const Instantiation& code) { return code.symbols.contains(group); });
    });

    for (const Instantiation& code : program.instantiations | std::views::filter([&](const Instantiation& each) {
                                         return !owner || each.owner == *owner;
                                     })) {
        const Term place = placeIn(code);
        EffectFinder finder(program, &code.own);
        const auto reads = [&](const auto& what) {
            const Effects effects = finder.of(what);
            return (owner ? effects.own : effects.shared).reads.contains(place.value);
        };
        std::set<LocationId> unwritten{code.start};
        for (std::vector open{code.start}; !open.empty();) {
            const LocationId location = open.back();
            open.pop_back();
            if (reads(code.invariant(location)))
                return false;
            for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id) {
                const EdgeCode& edge = code.edge(id);
                if (edges[id].source != location)
                    continue;
                bool written = edges[id].role == Edge::Role::Receive && channelsHaveOneName &&
                               !silent.contains(edges[id].group);
                bool read = reads(edge.guard) || reads(edge.channel);
                for (const Term& part : edge.update.operands) {
                    read = read || (!written && reads(part));
                    written = written || isWrite(part, place);
                }
                if (read)
                    return false;
                if (!written && unwritten.insert(edges[id].target).second)
                    open.push_back(edges[id].target);
            }
        }
    }
    return true;
}

std::optional<std::map<LocationId, Datum>> IdFlow::byLocation(const Family& family, const std::string& array) const
{
    const auto variable = code_.program().symbols.find(array);
    if (variable == code_.program().symbols.end() || !variable->second.type.element().isNumber())
        return std::nullopt;
    std::map<EdgeId, Datum> written;
    std::set<const Syntax*> plain;
    bool isKnown = true;
    const auto isElement = [&](const Syntax& syntax) {
        return syntax.kind == Syntax::Kind::Index && slotOf(syntax) == array;
    };
    for (const ModelCode::Piece& piece : code_.pieces()) {
        for (const Syntax& whole : piece.parts) {
            for (const Syntax& part :
                 whole.is(Syntax::Kind::Chain, ",") ? std::span(whole.parts) : std::span(&whole, 1))
                if (const auto value =
                        piece.key == "do" && part.is(Syntax::Kind::Assignment, "=") && isElement(part.parts[0])
                            ? code_.valueOf(part.parts[1], piece.owner)
                            : std::nullopt) {
                    written[piece.edge.value()] =
                        variable->second.type.element().kind == Type::Kind::Boolean ? *value != 0 : *value;
                    plain.insert(&part);
                }
            forEachPart(whole, [&](const Syntax& part) {
                const bool changes =
                    part.kind == Syntax::Kind::Assignment || part.word == "++" || part.word == "--";
                if (changes ? isElement(part.parts[0]) && !plain.contains(&part)
                            : part.kind == Syntax::Kind::Call && std::ranges::any_of(part.parts, isElement))
                    isKnown = false;
            });
        }
    }
    const Instantiation& code = *family.members[0];
    std::map<LocationId, Datum> values{
        {code.start, code_.program().global.cells[variable->second.term.value].initial}};
    for (std::size_t known = 0; isKnown && std::exchange(known, values.size()) < values.size();) {
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id) {
            if (const Edge& edge = code_.model().edges[id]; values.contains(edge.source)) {
                const Datum after = written.contains(id) ? written[id] : values[edge.source];
                isKnown = isKnown && values.emplace(edge.target, after).first->second == after;
            }
        }
    }
    return isKnown ? std::optional(values) : std::nullopt;
}

} // namespace slotwise
