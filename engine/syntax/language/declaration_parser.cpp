#include "engine/syntax/language/foreign_text.h"
#include "engine/syntax/language/syntax.h"

namespace slotwise {

std::vector<Syntax> Parser::binders()
{
    std::vector<Syntax> all;
    do
        all.push_back(binder());
    while (accept(","));
    expectEnd();
    return all;
}

std::vector<Syntax> Parser::parameters()
{
    std::vector<Syntax> all;
    if (foreign_)
        all = foreignParameters();
    else
        parameterList(all);
    expectEnd();
    return all;
}

void Parser::declarations(const std::function<void(const Syntax&)>& use)
{
    while (next().kind != Lexeme::Kind::End)
        if (!accept(";"))
            use(topDeclaration());
}

Syntax Parser::topDeclaration()
{
    if (next().text == "system")
        return system();
    if (std::optional<Syntax> special = foreign_ ? directive() : std::nullopt)
        return std::move(*special);
    const bool isInstance = !typeAhead() && (next(1).text == "=" || next(1).text == ":=" || next(1).text == "(");
    return isInstance ? instance() : declaration();
}

Syntax Parser::system()
{
    const std::size_t begin = next().span.begin;
    expect("system");
    std::vector<Syntax> names;
    do {
        names.push_back(name());
        if (next().text == "<") {
            unsupported(next().span, Message::tr("process priorities"));
            foreign_->respelling.replace(next().span, ",");
        }
    } while (accept(",") || accept("<"));
    if (next().kind != Lexeme::Kind::End)
        expect(";");
    return node(Syntax::Kind::System, begin, "system", std::move(names));
}

bool Parser::typeAhead() const
{
    for (const std::string_view word : {"typedef", "const", "meta", "urgent", "broadcast", "hybrid", "int", "bool",
                                        "clock", "chan", "void", "scalar", "struct", "double", "string"})
        if (next().text == word)
            return true;
    const auto isName = [](const Lexeme& lexeme) {
        return lexeme.kind == Lexeme::Kind::Word && !isReservedWord(lexeme.text);
    };
    return isName(next()) && (isName(next(1)) || next(1).text == "chan" || next(1).text == "urgent");
}

Syntax Parser::type()
{
    const Nested level(*this);
    Syntax::Marks marks;
    for (bool meta = false;;) { // a meta variable is an ordinary one
        const bool isLossy = next().text == "lossy" && (next(1).text == "chan" || next(1).text == "urgent");
        bool* mark = next().text == "const"       ? &marks.isConst
                     : next().text == "urgent"    ? &marks.urgent
                     : next().text == "broadcast" ? &marks.broadcast
                     : isLossy                    ? &marks.lossy
                     : next().text == "meta"      ? &meta
                                                  : nullptr;
        if (!mark)
            break;
        if (mark == &meta && foreign_)
            foreign_->notes.push_back(
                {next().span, Message::tr("A meta variable is an ordinary one here, so it is part of the state.")});
        *mark = true;
        ++at_;
    }
    if (next().text == "double" || next().text == "string")
        unsupported(next().span, next().text == "double" ? Message::tr("floating point") : Message::tr("strings"));
    if (accept("hybrid"))
        unsupported(lexemes_[at_ - 1].span, Message::tr("hybrid clocks"));
    if (next().kind != Lexeme::Kind::Word)
        throw unexpected(Message::tr("a type such as 'int' or 'bool'"));
    const Syntax base = name(true);
    std::vector<Syntax> parts;
    if (base.word == "chan" && next().text == "priority" && next(1).kind == Lexeme::Kind::Word)
        unsupported(next().span, Message::tr("channel priorities"));
    if (base.word == "struct") {
        expect("{");
        do {
            const std::size_t field = next().span.begin;
            parts.push_back(variables(Syntax::Kind::Variables, field, type()));
        } while (!accept("}"));
    } else if (base.word == "scalar" || (base.word == "int" && next().text == "[")) {
        expect("[");
        parts.push_back(assignment());
        if (base.word == "int") {
            expect(",");
            parts.push_back(assignment());
        }
        expect("]");
    }
    Syntax whole = node(Syntax::Kind::Type, base.span.begin, base.word, std::move(parts));
    whole.marks = marks;
    return whole;
}

Syntax Parser::binder()
{
    const std::size_t begin = next().span.begin;
    Syntax bound = name();
    expect(":");
    Syntax ofType = type();
    return node(Syntax::Kind::Binder, begin, ":", std::move(bound), std::move(ofType));
}

Syntax Parser::declarator()
{
    const std::size_t begin = next().span.begin;
    std::vector<Syntax> parts(2);
    parts[0] = name();
    while (accept("[")) {
        if (parts.size() > maxNesting)
            throw InputError(next().span,
                             Message::tr("This is nested deeper than the limit of %1.").arg(maxNesting));
        parts.push_back(next().text == "int" || next().text == "scalar" ? type() : assignment());
        expect("]");
    }
    if (accept("=") || accept(":="))
        parts[1] = initialiser();
    return node(Syntax::Kind::Declarator, begin, {}, std::move(parts));
}

Syntax Parser::initialiser()
{
    const std::size_t begin = next().span.begin;
    if (!accept("{"))
        return assignment();
    const Nested level(*this);
    std::vector<Syntax> elements;
    do
        elements.push_back(initialiser());
    while (accept(",") && next().text != "}");
    expect("}");
    return node(Syntax::Kind::Braces, begin, {}, std::move(elements));
}

Syntax Parser::variables(Syntax::Kind kind, std::size_t begin, Syntax ofType)
{
    std::vector<Syntax> parts;
    parts.push_back(std::move(ofType));
    do
        parts.push_back(declarator());
    while (accept(","));
    if (next().kind != Lexeme::Kind::End)
        expect(";");
    return node(kind, begin, {}, std::move(parts));
}

void Parser::parameterList(std::vector<Syntax>& into)
{
    if (next().text == ")")
        return;
    do {
        const std::size_t begin = next().span.begin;
        Syntax ofType = type();
        const bool isReference = accept("&");
        Syntax declared = declarator();
        declared.marks.isReference = isReference;
        if (declared.initialiser().kind != Syntax::Kind::Empty)
            throw InputError(declared.initialiser().span, Message::tr("A parameter cannot have a default value."));
        into.push_back(node(Syntax::Kind::Variables, begin, {}, std::move(ofType), std::move(declared)));
    } while (accept(","));
}

Syntax Parser::declaration()
{
    const std::size_t begin = next().span.begin;
    if (std::optional<Syntax> constants = foreign_ ? oldConstants() : std::nullopt)
        return std::move(*constants);
    if (accept("typedef"))
        return variables(Syntax::Kind::Typedef, begin, type());
    Syntax ofType = type();
    if (next(1).text != "(")
        return variables(Syntax::Kind::Variables, begin, std::move(ofType));
    std::vector<Syntax> parts(3);
    parts[0] = std::move(ofType);
    parts[1] = name();
    expect("(");
    parameterList(parts);
    expect(")");
    parts[2] = block();
    return node(Syntax::Kind::Function, begin, {}, std::move(parts));
}

/// `Left = Door(1, open);` or, with parameters that are left for later, `Doors(const id_t i) = Door(i, open);`
Syntax Parser::instance()
{
    const std::size_t begin = next().span.begin;
    std::vector<Syntax> parts(2);
    parts[0] = name();
    if (accept("(")) {
        parameterList(parts);
        expect(")");
    }
    if (!accept(":="))
        expect("=");
    parts[1] = postfixed();
    expect(";");
    return node(Syntax::Kind::Instance, begin, {}, std::move(parts));
}

Syntax Parser::block()
{
    const std::size_t begin = next().span.begin;
    expect("{");
    std::vector<Syntax> parts;
    while (!accept("}")) {
        if (next().kind == Lexeme::Kind::End)
            expect("}");
        const Nested level(*this);
        parts.push_back(typeAhead() ? declaration() : statement());
    }
    return node(Syntax::Kind::Block, begin, {}, std::move(parts));
}

Syntax Parser::statement()
{
    const Nested level(*this);
    const std::size_t begin = next().span.begin;
    if (next().text == "{")
        return block();
    if (next().text == "for" || next().text == "while" || next().text == "do")
        return loop();
    if (accept("if")) {
        expect("(");
        Syntax condition = commaList();
        expect(")");
        Syntax then = statement();
        Syntax otherwise = accept("else") ? statement() : Syntax();
        return node(Syntax::Kind::If, begin, {}, std::move(condition), std::move(then), std::move(otherwise));
    }
    if ((next().text == "break" || next().text == "continue") && next(1).text == ";")
        throw InputError(
            next().span,
            Message::tr("There is no '%1', as in UPPAAL. Use the loop's condition, or 'return'.").arg(next().text));
    if (foreign_ && next().text == "assert" && accept("assert"))
        unsupported(since(begin), Message::tr("assertions"));
    const bool returns = accept("return");
    Syntax value = next().text == ";" ? Syntax() : commaList();
    expect(";");
    return returns ? node(Syntax::Kind::Return, begin, {}, std::move(value)) : value;
}

Syntax Parser::loop()
{
    const std::size_t begin = next().span.begin;
    if (accept("do")) {
        Syntax body = statement();
        expect("while");
        expect("(");
        Syntax condition = commaList();
        expect(")");
        expect(";");
        return node(Syntax::Kind::DoWhile, begin, {}, std::move(condition), std::move(body));
    }
    const Syntax::Kind kind = next().text == "while" ? Syntax::Kind::While
                              : next(3).text == ":"  ? Syntax::Kind::ForEach
                                                     : Syntax::Kind::For;
    ++at_;
    expect("(");
    std::vector<Syntax> parts;
    if (kind == Syntax::Kind::For && typeAhead())
        throw InputError(next().span,
                         Message::tr("Declare the variable before the loop, or write 'for (i : int[0,3])'."));
    if (kind == Syntax::Kind::For) {
        for (const std::string_view end : {";", ";", ")"}) {
            parts.push_back(next().text == end ? Syntax() : commaList());
            expect(end);
        }
    } else {
        parts.push_back(kind == Syntax::Kind::While ? commaList() : binder());
        expect(")");
    }
    parts.push_back(statement());
    return node(kind, begin, {}, std::move(parts));
}

} // namespace slotwise
