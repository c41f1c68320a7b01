#include "engine/transform/scalar_sets/family.h"

#include "engine/syntax/language/names.h"

#include <ranges>

namespace slotwise {
namespace {

std::string spellingOf(const ModelCode& code, const Syntax& syntax)
{
    std::string words;
    for (const Lexeme& lexeme : lexemesOf(code.text(), syntax.span, Script::Foreign))
        words.append(lexeme.text).append(" ");
    return words;
}

Datum valueOfParameter(const Instantiation& member, std::string_view name)
{
    const Term& term = member.symbols.find(name)->second.term;
    return term.op == Term::Op::Own ? member.own.cells[term.value].initial : term.value;
}

/// What the type of the ids is made from, and all that is made from that.
void findSizeKeys(Family& family, const ModelCode& code, const Syntax& type)
{
    std::vector<std::string> open;
    forEachPart(type, [&](const Syntax& part) { open.push_back(code.keyOf(part)); });
    while (!open.empty()) {
        const std::string key = std::move(open.back());
        open.pop_back();
        const auto definition = code.definitions().find(key);
        if (key.empty() || key.starts_with('!') || !family.sizeKeys.insert(key).second)
            continue;
        if (code.model().constants.contains(key))
            family.sizeConstants.push_back(key);
        if (definition != code.definitions().end())
            open.insert(open.end(), definition->second.begin(), definition->second.end());
    }
    std::ranges::stable_partition(family.sizeConstants, [&](const std::string& key) {
        const auto named = code.definitions().find(key);
        return named == code.definitions().end() ||
               std::ranges::none_of(named->second, [&](const std::string& each) {
                   return each != key && code.model().constants.contains(each);
               });
    });
    family.sizeKeys = code.dependantsOf(std::move(family.sizeKeys));
}

/// The 4 of `int[1,4]` or `scalar[4]`, there or in a typedef.
const Syntax* lastLiteralOf(const Syntax& type, const ModelCode& code)
{
    if (!type.parts.empty())
        return type.parts.back().kind == Syntax::Kind::Number ? &type.parts.back() : nullptr;
    for (const ModelCode::Piece& piece : code.pieces())
        for (const Syntax& declaration : piece.parts)
            if (declaration.kind == Syntax::Kind::Typedef && declaration.span.end <= type.span.begin &&
                code.keyOf(declaration.parts[1].parts[0]) == code.keyOf(type))
                return lastLiteralOf(declaration.parts[0], code);
    return nullptr;
}

class FamilyFinder {
public:
    explicit FamilyFinder(ModelCode& code) : code_(code)
    {
        for (const ModelCode::Piece& piece : code.pieces())
            for (const Syntax& part : piece.parts)
                if (part.kind == Syntax::Kind::Instance)
                    instances_[part.parts[0].word] = &part;
    }

    std::vector<Family> all()
    {
        std::vector<Family> families(code_.model().templates.size());
        for (const Instantiation& member : code_.program().instantiations)
            families[member.owner].members.push_back(&member);
        std::vector<const Syntax*> idTypes(families.size());
        for (TemplateId id = 0; id < families.size(); ++id) {
            families[id].owner = id;
            if (!families[id].members.empty())
                idTypes[id] = readArguments(families[id]);
        }
        code_.findConstants();
        for (Family& family : families) {
            if (!idTypes[family.owner])
                continue;
            findSizeKeys(family, code_, *idTypes[family.owner]);
            family.sizeLiteral = lastLiteralOf(*idTypes[family.owner], code_);
        }
        std::erase_if(families, [](const Family& family) {
            return family.members.empty() ||
                   (family.members.size() == 1 && !family.members[0]->name.ends_with(')'));
        });
        return families;
    }

private:
    const Syntax* instanceOf(const Instantiation& member) const
    {
        const auto found = instances_.find(member.listedAs());
        return found == instances_.end() ? nullptr : found->second;
    }

    /// Null unless all members are given the same for that parameter.
    const Syntax* commonArgument(const Family& family, std::size_t index) const
    {
        const Syntax* first = nullptr;
        for (const Instantiation* member : family.members) {
            const Syntax* instance = instanceOf(*member);
            if (!instance || instances_.contains(instance->parts[1].parts[0].word))
                return nullptr;
            const Syntax& argument = instance->parts[1].parts[index + 1];
            bool varies = first && spellingOf(code_, argument) != spellingOf(code_, *first);
            forEachPart(argument,
                        [&](const Syntax& part) { varies = varies || code_.keyOf(part).starts_with('@'); });
            if (varies)
                return nullptr;
            first = first ? first : &argument;
        }
        return first;
    }

    /// Returns the type of the ids.
    const Syntax* readArguments(Family& family)
    {
        const ModelCode::Piece* parameters =
            code_.pieceOf(code_.file().templates[family.owner].opening, "parameters");
        const Syntax* idType = nullptr;
        for (std::size_t index = 0; parameters && index < parameters->parts.size(); ++index) {
            const Syntax& parameter = parameters->parts[index];
            const Syntax& declarator = parameter.parts[1];
            const Syntax* argument = family.arguments.emplace_back(commonArgument(family, index));
            const std::string key = code_.keyOf(declarator.parts[0]);
            const Syntax* last = instanceOf(*family.members.back());
            if (argument && declarator.marks.isReference && argument->kind == Syntax::Kind::Name) {
                code_.alias(key, code_.keyOf(*argument));
            } else if (argument && !declarator.marks.isReference) {
                if (parameter.parts[0].marks.isConst && declarator.parts.size() == 2)
                    code_.addConstant(key);
            } else if (!argument && !idType && !declarator.marks.isReference &&
                       takeAsId(family, declarator.parts[0].word)) {
                family.idKey = key;
                idType = last && last->parts.size() == 3 ? last->parts[2].parts.data() : parameter.parts.data();
            } else if (!family.obstacle) {
                const bool isGiven = last && index + 1 < last->parts[1].parts.size();
                family.obstacle.emplace(
                    isGiven ? last->parts[1].parts[index + 1].span : declarator.span,
                    Message::tr("They are given different things as '%1'.").arg(declarator.parts[0].word));
            }
        }
        return idType;
    }

    static bool takeAsId(Family& family, std::string_view parameter)
    {
        const Type& type = family.members[0]->symbols.find(parameter)->second.type;
        if (type.kind != Type::Kind::Integer && type.kind != Type::Kind::Scalar)
            return false;
        for (const Instantiation* member : family.members)
            family.ids.push_back(valueOfParameter(*member, parameter));
        if (std::set(family.ids.begin(), family.ids.end()).size() < family.ids.size())
            family.ids.clear();
        return !family.ids.empty();
    }

    ModelCode& code_;
    std::map<std::string_view, const Syntax*> instances_;
};

} // namespace

bool Family::isRange(Range range) const
{
    return range.size() == std::ssize(ids) &&
           std::ranges::all_of(ids, [&](Datum id) { return range.contains(id); });
}

std::vector<Family> familiesOf(ModelCode& code)
{
    return FamilyFinder(code).all();
}

} // namespace slotwise
