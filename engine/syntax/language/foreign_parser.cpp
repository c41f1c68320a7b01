// Where other tools' grammars differ from that of a model file.
#include "engine/syntax/language/foreign_text.h"
#include "engine/syntax/language/names.h"
#include "engine/syntax/language/syntax.h"

namespace slotwise {
namespace {

const Syntax* assignmentIn(const Syntax& syntax)
{
    if (syntax.is(Syntax::Kind::Assignment, "="))
        return &syntax;
    for (const Syntax& part : syntax.parts)
        if (const Syntax* found = assignmentIn(part))
            return found;
    return nullptr;
}

bool isPlainName(const Lexeme& lexeme)
{
    return lexeme.kind == Lexeme::Kind::Word && !isReservedWord(lexeme.text);
}

Syntax constantInteger(Span span)
{
    return {.kind = Syntax::Kind::Type, .span = span, .word = "int", .marks = {.isConst = true}};
}

} // namespace

Parser::Parser(ForeignText& foreign, Span span)
    : lexemes_(lexemesOf(foreign.text, span, Script::Foreign)), foreign_(&foreign)
{
    std::size_t done = span.begin;
    for (const Lexeme& lexeme : lexemes_) { // a backslash that joins two lines
        const std::string_view gap = Span{done, lexeme.span.begin}.in(foreign.text);
        if (const std::size_t first = gap.find_first_not_of(" \t"); first < gap.size() && gap[first] == '\\')
            foreign.respelling.replace({done + first, done + first + 1}, "");
        done = lexeme.span.end;
    }
}

bool Parser::isUppaal() const
{
    return foreign_ && foreign_->tool == ForeignText::Tool::Uppaal;
}

bool Parser::isTChecker() const
{
    return foreign_ && foreign_->tool == ForeignText::Tool::TChecker;
}

void Parser::unsupported(Span span, Message construct)
{
    if (!foreign_)
        throw UnsupportedConstruct(span, std::move(construct));
    foreign_->unsupported.push_back({span, std::move(construct)});
}

void Parser::noteLooseWords(Span span)
{
    if (isUppaal())
        foreign_->notes.push_back(
            {span, Message::tr("'%1' is read as today's UPPAAL does, where not, and, or are !, &&, ||. In older "
                               "versions they bind more loosely, and then this means something else.")
                       .arg(excerpt(span.in(foreign_->text)))});
}

/// Old files join the parts with commas.
Syntax Parser::foreignCondition()
{
    const std::size_t begin = next().span.begin;
    std::vector<Syntax> parts;
    do {
        const std::size_t from = next().span.begin;
        const Syntax& part = parts.emplace_back(assignment());
        if (const Syntax* assigned = assignmentIn(part)) // a model file would read it as a comparison
            throw InputError(assigned->span, Message::tr("This assigns. To compare, write '=='."));
        const bool isTight = part.parts.empty() || part.kind == Syntax::Kind::Index ||
                             (part.kind == Syntax::Kind::Binary && part.word != "xor" && part.depth <= 3);
        if (!isTight && (parts.size() > 1 || next().text == ","))
            foreign_->respelling.enclose(since(from));
        if (next().text == ",")
            foreign_->respelling.replace(next().span, " &&");
    } while (isUppaal() && accept(","));
    foreign_->isOld = foreign_->isOld || parts.size() > 1;
    return parts.size() == 1 ? std::move(parts[0]) : node(Syntax::Kind::Chain, begin, "&&", std::move(parts));
}

/// In UPPAAL, `imply` binds as `||` does, and groups to the left.
Syntax Parser::foreignDisjunction()
{
    const std::size_t begin = next().span.begin;
    Syntax left = binary(2);
    bool implies = false;
    bool isChain = false;
    for (std::string_view sign = operatorAhead(); sign == "||" || sign == "->" || sign == "xor";
         sign = operatorAhead()) {
        if (implies && sign != "||")
            foreign_->respelling.enclose(since(begin));
        implies = sign == "->" || (implies && sign == "||");
        (next().kind == Lexeme::Kind::Word ? mix_.word : mix_.signOr) = true;
        if (sign == "->")
            left = node(Syntax::Kind::Prefix, begin, "!", std::move(left));
        ++at_;
        std::vector<Syntax> parts;
        if (isChain && sign == "||")
            parts = std::move(left.parts);
        else
            parts.push_back(std::move(left));
        parts.push_back(binary(2));
        isChain = sign != "xor";
        left = node(isChain ? Syntax::Kind::Chain : Syntax::Kind::Binary, begin, isChain ? "||" : sign,
                    std::move(parts));
    }
    return left;
}

std::optional<Syntax> Parser::foreignPrimary()
{
    const Lexeme& first = next();
    if (isTChecker() && first.text == "(" && next(1).text == "if") {
        std::vector<Syntax> parts;
        ++at_;
        for (const auto& [word, sign] : {std::pair("if", ""), {"then", "?"}, {"else", ":"}}) {
            foreign_->respelling.replace(next().span, sign);
            expect(word);
            parts.push_back(assignment());
        }
        expect(")");
        return node(Syntax::Kind::Conditional, first.span.begin, "?", std::move(parts));
    }
    if (isUppaal() && first.text == "spawn" && isPlainName(next(1))) {
        unsupported(first.span, Message::tr("dynamic processes"));
        ++at_;
        return name();
    }
    const bool isFraction =
        first.kind == Lexeme::Kind::Number && first.text.find_first_of(".eE") != std::string_view::npos;
    if (!isFraction && first.kind != Lexeme::Kind::Text)
        return std::nullopt;
    unsupported(first.span, isFraction ? Message::tr("floating point") : Message::tr("strings"));
    ++at_;
    return Syntax{.kind = Syntax::Kind::Number, .span = first.span, .word = first.text};
}

/// `const N 3, delays[2] {1, 2};`
std::optional<Syntax> Parser::oldConstants()
{
    const std::string_view third = next(3).text;
    const bool hasType = isPlainName(next(2)) && (third == "=" || third == ":=" || third == "[" || third == "(");
    if (next().text != "const" || !isPlainName(next(1)) || hasType)
        return std::nullopt;
    const Span word = next().span;
    foreign_->isOld = true;
    foreign_->respelling.close(word.end, " int");
    ++at_;
    std::vector<Syntax> parts{constantInteger(word)};
    do {
        Syntax& declared = parts.emplace_back(declarator());
        if (declared.initialiser().kind == Syntax::Kind::Empty) {
            foreign_->respelling.close(declared.span.end, " =");
            declared.parts[1] = initialiser();
        }
    } while (accept(","));
    expect(";");
    return node(Syntax::Kind::Variables, word.begin, {}, std::move(parts));
}

std::optional<Syntax> Parser::directive()
{
    const Lexeme& first = next();
    const std::size_t begin = first.span.begin;
    if ((first.text == "before_update" || first.text == "after_update") && next(1).text == "{") {
        at_ += 2;
        Syntax updates = commaList();
        expect("}");
        return node(Syntax::Kind::Directive, begin, first.text, std::move(updates));
    }
    const bool isHint = (first.text == "progress" || first.text == "gantt") && next(1).text == "{";
    const bool isPriority =
        first.text == "chan" && next(1).text == "priority" && next(2).kind == Lexeme::Kind::Word;
    const bool isDynamic = first.text == "dynamic" && isPlainName(next(1)) && next(2).text == "(";
    if (!isHint && !isPriority && !isDynamic && (first.text != "import" || next(1).kind != Lexeme::Kind::Text))
        return std::nullopt;
    for (int depth = 0; depth > 0 || !accept(";"); ++at_) {
        if (next().kind == Lexeme::Kind::End)
            expect(depth > 0 ? "}" : ";");
        depth += next().text == "{" ? 1 : next().text == "}" ? -1 : 0;
        if (isHint && depth == 0 && accept("}"))
            break;
    }
    if (isHint)
        foreign_->notes.push_back(
            {first.span, Message::tr("'%1' is left out. It changes no answer.").arg(first.text)});
    else
        unsupported(first.span, isPriority  ? Message::tr("channel priorities")
                                : isDynamic ? Message::tr("dynamic processes")
                                            : Message::tr("external functions"));
    foreign_->respelling.replace(since(begin), "");
    return node(Syntax::Kind::Directive, begin, first.text, std::vector<Syntax>());
}

/// Also as old files write them: `const a, b; int n; chan c, d`.
std::vector<Syntax> Parser::foreignParameters()
{
    std::vector<Syntax> all;
    const auto standsAlone = [this](std::size_t ahead) {
        return isPlainName(next(ahead)) && next(ahead + 1).kind != Lexeme::Kind::Word &&
               next(ahead + 1).text != "&";
    };
    Syntax ofType;
    std::string spelling;
    for (bool more = next().kind != Lexeme::Kind::End && next().text != ")"; more;) {
        const std::size_t begin = next().span.begin;
        if (next().text == "const" && standsAlone(1)) {
            ofType = constantInteger(next().span);
            foreign_->respelling.close(next().span.end, " int");
            spelling = "const int";
            foreign_->isOld = true;
            ++at_;
        } else if (!all.empty() && standsAlone(0)) {
            foreign_->isOld = true;
        } else {
            ofType = type();
            spelling = since(begin).in(foreign_->text);
        }
        const bool isMarked = accept("&");
        Syntax declared = declarator();
        declared.marks.isReference = isMarked || ofType.word == "chan" || ofType.word == "clock" ||
                                     (foreign_->isOld && !ofType.marks.isConst);
        if (declared.marks.isReference != isMarked)
            foreign_->respelling.open(declared.span.begin, "&");
        if (declared.span.begin == begin)
            foreign_->respelling.open(begin, spelling + " ");
        if (declared.initialiser().kind != Syntax::Kind::Empty)
            throw InputError(declared.initialiser().span, Message::tr("A parameter cannot have a default value."));
        all.push_back(node(Syntax::Kind::Variables, begin, {}, ofType, std::move(declared)));
        if (next().text == ";") {
            foreign_->respelling.replace(next().span, ",");
            foreign_->isOld = true;
        }
        more = accept(",") || accept(";");
    }
    return all;
}

} // namespace slotwise
