// The part of IdRewriter that is about declarations and statements.
#include "engine/transform/scalar_sets/id_rewriter.h"

#include <absl/strings/str_join.h>

#include <ranges>

namespace slotwise {

IdRewriter::Worded IdRewriter::statement(const Syntax& syntax)
{
    using enum Syntax::Kind;
    std::vector<Worded> parts;
    switch (syntax.kind) {
    case Empty:
        return {};
    case Variables:
    case Typedef:
        return variables(syntax);
    case Instance:
        return instance(syntax);
    case System:
        return system(syntax);
    case ForEach:
        return loop(syntax);
    case Return:
        return spliced(syntax,
                       {syntax.parts[0].kind == Empty ? Worded() : as(syntax.parts[0], flow_.familyOf(function_))});
    case Binder:
        if (const Family* family = familyOfBinder(syntax))
            throw refusal(*family, syntax, Message::tr("'%1' goes through their ids."));
        return spliced(syntax, {{}, typeFor(syntax.parts[1], "", false)});
    case Syntax::Kind::Function:
        function_ = keyOf(syntax.parts[1]);
        parts = {typeFor(syntax.parts[0], function_, false), {}, {}};
        isParameter_ = true;
        for (const Syntax& parameter : syntax.parts | std::views::drop(3))
            parts.push_back(variables(parameter));
        isParameter_ = false;
        parts[2] = statement(syntax.parts[2]);
        function_.clear();
        return spliced(syntax, parts);
    case Block:
    case If:
    case While:
    case DoWhile:
    case For:
        for (const Syntax& part : syntax.parts) {
            const bool isCondition =
                syntax.kind != Block && parts.size() == (syntax.kind == For ? 1 : 0) && part.kind != Empty;
            parts.push_back(isCondition ? plain(part) : statement(part));
        }
        return spliced(syntax, parts);
    default:
        return any(syntax);
    }
}

bool IdRewriter::isChannel(const Syntax& type) const
{
    const auto named = code_.program().symbols.find(type.word);
    return type.word == "chan" ||
           (named != code_.program().symbols.end() && named->second.type.kind == Type::Kind::Channel);
}

IdRewriter::Worded IdRewriter::typeFor(const Syntax& type, const std::string& slot, bool mayWiden)
{
    if (const Family* family = flow_.familyOf(slot)) {
        if (type.word == "bool")
            throw refusal(*family, type, Message::tr("The id '%1' is used as a number."));
        if (const std::optional<Range> range = code_.rangeOf(type, piece_ ? piece_->owner : std::nullopt);
            range && !std::ranges::all_of(family->ids, [&](Datum id) { return range->contains(id); }))
            throw refusal(*family, type, Message::tr("'%1' cannot hold each of their ids."));
        return {"process", true};
    }
    if (type.parts.empty())
        return name(type);
    std::vector<Worded> parts;
    for (const Syntax& part : type.parts) {
        try {
            parts.push_back(type.word == "struct" ? variables(part, true) : plain(part));
        } catch (const TellsApart&) {
            if (!mayWiden || type.word != "int" || parts.empty() || !constantOf(part))
                throw;
            parts.push_back({"32767", true});
            hasWidened_ = true;
            changes_.push_back(
                Message::tr("The range %1 depends on the number of processes, so it now ends at 32767.")
                    .arg(type.span.in(text_)));
        }
    }
    return spliced(type, parts);
}

bool IdRewriter::startsAsNobody(const Syntax& given, const Family& family) const
{
    if (given.kind == Syntax::Kind::Braces)
        return std::ranges::all_of(given.parts, [&](const Syntax& part) { return startsAsNobody(part, family); });
    const std::optional<Datum> value = given.kind == Syntax::Kind::Empty ? 0 : constantOf(given);
    return value && value == flow_.nobodyOf(family);
}

IdRewriter::Worded IdRewriter::initialiser(const Syntax& given, const Family& family)
{
    if (given.kind != Syntax::Kind::Braces)
        return asId(given, family);
    std::vector<Worded> parts;
    parts.reserve(given.parts.size());
    for (const Syntax& part : given.parts)
        parts.push_back(initialiser(part, family));
    return spliced(given, parts);
}

IdRewriter::Worded IdRewriter::declarator(const Syntax& type, const Syntax& syntax, const std::string& slot)
{
    const Syntax& given = syntax.parts[1];
    Worded whole{std::string(syntax.parts[0].word)};
    for (std::size_t i = 2; i < syntax.parts.size(); ++i) {
        const Family* family = flow_.familyOf(IdFlow::dimensionOf(slot, i - 2));
        if (family && !isChannel(type))
            throw refusal(*family, syntax,
                          Message::tr("'%1' has an element for each of them, and cannot become their own."));
        const Worded size = family                                       ? Worded{"", true}
                            : syntax.parts[i].kind == Syntax::Kind::Type ? typeFor(syntax.parts[i], "", false)
                                                                         : plain(syntax.parts[i]);
        whole.text += family ? "" : "[" + size.text + "]";
        whole.changed = whole.changed || size.changed;
    }
    const Family* family = flow_.familyOf(slot);
    Worded value;
    if (family && (!function_.empty() || startsAsNobody(given, *family)) && given.kind != Syntax::Kind::Empty) {
        value = initialiser(given, *family);
    } else if (family && !isParameter_ && !startsAsNobody(given, *family)) {
        if (!function_.empty() || slot.starts_with('.') || syntax.parts.size() > 2 ||
            !flow_.isWrittenFirst(syntax.parts[0].word, piece_->owner))
            throw refusal(*family, syntax, Message::tr("'%1' starts at the id of one of them."));
        unsetAtFirst_.insert(slot);
        whole.changed = true;
    } else if (given.kind != Syntax::Kind::Empty) {
        value = plain(given);
    }
    return {whole.text + (value.text.empty() ? "" : " = " + value.text), whole.changed || value.changed};
}

void IdRewriter::moveIntoTemplate(const Syntax& type, const Syntax& syntax, const Family& family)
{
    const std::string slot = keyOf(syntax.parts[0]);
    const std::vector<Storage::Cell>& cells = code_.program().global.cells;
    const Symbol& array = code_.program().symbols.at(slot);
    const auto first = cells.begin() + array.term.value;
    if (syntax.parts.size() > 3 || !std::equal(first + array.type.element().size, first + array.type.size, first))
        throw refusal(family, syntax,
                      Message::tr("'%1' has an element for each of them, and cannot become their own."));
    Syntax own{.kind = Syntax::Kind::Declarator, .span = syntax.span, .parts = {syntax.parts[0], {}}};
    if (syntax.parts[1].kind != Syntax::Kind::Empty)
        own.parts[1] = syntax.parts[1].kind == Syntax::Kind::Braces ? syntax.parts[1].parts[0] : syntax.parts[1];
    if (const Family* held = flow_.familyOf(slot); held && !startsAsNobody(own.parts[1], *held))
        throw refusal(*held, syntax, Message::tr("'%1' starts at the id of one of them."));
    moved_[family.owner] += (type.marks.isConst ? "const " : "") + typeFor(type, slot, true).text + " " +
                            declarator(type, own, slot).text + "; ";
    changes_.push_back(Message::tr("The array '%1' becomes a variable of each process.").arg(slot));
}

/// If anything in it changes, each name gets a declaration of its own.
IdRewriter::Worded IdRewriter::variables(const Syntax& declaration, bool areFields)
{
    const Syntax& type = declaration.parts[0];
    const bool isType = declaration.kind == Syntax::Kind::Typedef;
    const std::string marks = std::string(type.marks.isConst ? "const " : "") +
                              (type.marks.urgent ? "urgent " : "") + (type.marks.broadcast ? "broadcast " : "") +
                              (type.marks.lossy ? "lossy " : "");
    std::vector<std::string> lines;
    bool changed = false;
    for (const Syntax& each : declaration.parts | std::views::drop(1)) {
        const std::string slot = areFields ? "." + std::string(each.parts[0].word) : keyOf(each.parts[0]);
        const Family* owners =
            each.parts.size() > 2 && !isChannel(type) ? flow_.familyOf(IdFlow::dimensionOf(slot, 0)) : nullptr;
        const bool isOfSize =
            std::ranges::any_of(families_, [&](const Family& family) { return family.sizeKeys.contains(slot); });
        if (isOfSize) {
            lines.push_back(marks + std::string(type.span.in(text_)) + " " + std::string(each.span.in(text_)));
        } else if (owners && !piece_->owner && function_.empty() && !areFields && !isType) {
            moveIntoTemplate(type, each, *owners);
            changed = true;
        } else {
            const Worded ofType = typeFor(type, slot, !isType && !type.marks.isConst);
            const Worded declared = declarator(type, each, slot);
            lines.push_back(marks + ofType.text + (each.marks.isReference ? " &" : " ") + declared.text);
            changed = changed || ofType.changed || declared.changed;
        }
    }
    if (!changed)
        return {std::string(declaration.span.in(text_))};
    const std::string word = isType ? "typedef " : "";
    return {lines.empty() ? "" : word + absl::StrJoin(lines, "; " + word) + (isParameter_ && !areFields ? "" : ";"),
            true};
}

IdRewriter::Worded IdRewriter::instance(const Syntax& syntax)
{
    const Syntax& call = syntax.parts[1];
    const auto& templates = code_.model().templates;
    const auto direct = std::ranges::find(templates, call.parts[0].word, &Template::name);
    const auto owner = static_cast<TemplateId>(direct - templates.begin());
    if (direct != templates.end() &&
        (direct->count == 0 || std::ranges::count(families_, owner, &Family::owner) > 0))
        return {"", true};
    const ModelCode::Piece* parameters =
        direct != templates.end() ? code_.pieceOf(code_.file().templates[owner].opening, "parameters") : nullptr;
    std::vector<Worded> arguments(1);
    for (const Syntax& argument : call.parts | std::views::drop(1)) {
        const Syntax* parameter =
            parameters ? parameters->parts[arguments.size() - 1].parts[1].parts.data() : nullptr;
        const bool isAlias = parameter && code_.keyOf(*parameter) != code_.ownKeyOf(*parameter);
        arguments.push_back(isAlias ? Worded()
                                    : as(argument, parameter ? flow_.familyOf(code_.keyOf(*parameter)) : nullptr));
    }
    std::vector<Worded> parts{{}, spliced(call, arguments)};
    isParameter_ = true;
    for (const Syntax& parameter : syntax.parts | std::views::drop(2))
        parts.push_back(variables(parameter));
    isParameter_ = false;
    return spliced(syntax, parts);
}

IdRewriter::Worded IdRewriter::system(const Syntax& syntax) const
{
    std::vector<std::string> names;
    for (const Syntax& listed : syntax.parts) {
        std::string name(listed.word);
        for (const Family& family : families_)
            if (std::ranges::any_of(family.members,
                                    [&](const Instantiation* each) { return each->listedAs() == listed.word; }))
                name = code_.model().templates[family.owner].name;
        if (std::ranges::count(names, name) == 0)
            names.push_back(std::move(name));
    }
    return {"system " + absl::StrJoin(names, ", ") + ";", true};
}

} // namespace slotwise
