#include "engine/interop/uppaal/uppaal_import.h"
#include "engine/syntax/language/names.h"

namespace slotwise {
namespace {

/// Finds the processes of an .xta file, and where their code stands.
class XtaParser : public Parser {
public:
    XtaParser(ForeignText& foreign, UppaalFile& file) : Parser(foreign, {0, foreign.text.size()}), file_(file) {}

    void read()
    {
        std::size_t section = 0;
        while (next().kind != Lexeme::Kind::End) {
            if (next().text == "process") {
                file_.sections.push_back({{section, next().span.begin}});
                process();
                section = since(0).end;
            } else if (next().text == "query" && next(1).text == "{") {
                throw UnsupportedConstruct(next().span, Message::tr("queries inside an .xta file"));
            } else if (!accept(";")) {
                topDeclaration();
            }
        }
        file_.sections.push_back({{section, next().span.end}});
    }

private:
    /// Up to the first of `ends` outside brackets. It is parsed later, like a label of an XML file.
    UppaalFile::Code codeUntil(std::initializer_list<std::string_view> ends)
    {
        const std::size_t begin = since(0).end;
        for (int depth = 0; depth > 0 || std::ranges::count(ends, next().text) == 0; ++at_) {
            const std::string_view sign = next().text;
            if (sign == "(" || sign == "[" || sign == "{")
                ++depth;
            else if (sign == ")" || sign == "]" || sign == "}")
                --depth;
            if (depth < 0 || next().kind == Lexeme::Kind::End)
                expect(*ends.begin());
        }
        return {{begin, next().span.begin}};
    }

    void process()
    {
        expect("process");
        const Syntax called = name();
        UppaalFile::Template& each =
            file_.templates.emplace_back(UppaalFile::Template{std::string(called.word), called.span});
        if (accept("(")) {
            each.parameters = codeUntil({")"});
            expect(")");
        }
        expect("{");
        each.declarations.span.begin = since(0).end;
        while (next().text != "state" && next().text != "}")
            if (!accept(";"))
                declaration();
        each.declarations.span.end = next().span.begin;
        if (!accept("}")) {
            states(each);
            transitions(each);
            expect("}");
        }
        each.extent = since(called.span.begin);
    }

    void states(UppaalFile::Template& each)
    {
        std::map<std::string_view, std::size_t> numbers;
        for (bool isBranch = false; accept(isBranch ? "branchpoint" : "state"); isBranch = true) {
            do {
                const Syntax called = name(true);
                numbers[called.word] = each.locations.size();
                UppaalFile::Location& location =
                    each.locations.emplace_back(UppaalFile::Location{.id = std::string(called.word),
                                                                     .name = std::string(called.word),
                                                                     .place = called.span,
                                                                     .isBranch = isBranch});
                if (!accept("{"))
                    continue;
                location.invariant = codeUntil({"}", ";"});
                location.hasRate = accept(";");
                codeUntil({"}"});
                expect("}");
            } while (accept(","));
            expect(";");
        }
        while (next().text == "commit" || next().text == "urgent") {
            const auto urgency = next().text == "commit" ? Location::Urgency::Committed : Location::Urgency::Urgent;
            ++at_;
            do {
                const Syntax called = name(true);
                if (!numbers.contains(called.word))
                    throw InputError(
                        called.span,
                        Message::tr("'%1' has no location '%2'.").arg(each.name).arg(excerpt(called.word)));
                Location::Urgency& own = each.locations[numbers[called.word]].urgency;
                own = std::max(own, urgency);
            } while (accept(","));
            expect(";");
        }
        expect("init");
        each.initial = name(true).word;
        expect(";");
    }

    void transitions(UppaalFile::Template& each)
    {
        if (!accept("trans"))
            return;
        std::string source; // one that names none has that of the one before
        do {
            UppaalFile::Transition& transition =
                each.transitions.emplace_back(UppaalFile::Transition{{}, {}, next().span});
            if (next().kind == Lexeme::Kind::Word)
                source = name(true).word;
            transition.source = source;
            transition.isControllable = !accept("-");
            if (!transition.isControllable)
                expect("u");
            expect("->");
            transition.target = name(true).word;
            expect("{");
            UppaalFile::Code probability;
            for (const auto& [word, code] : {std::pair("select", &transition.select),
                                             {"guard", &transition.guard},
                                             {"sync", &transition.synchronisation},
                                             {"assign", &transition.assignment},
                                             {"probability", &probability}}) {
                if (accept(word)) {
                    *code = codeUntil({";"});
                    expect(";");
                }
            }
            if (!probability.span.empty())
                transition.probability = probability.span;
            expect("}");
        } while (accept(","));
        expect(";");
    }

    UppaalFile& file_;
};

} // namespace

void readXta(std::string_view text, UppaalFile& file)
{
    file.append(text, 0);
    ForeignText foreign{.text = file.text()};
    XtaParser(foreign, file).read();
}

bool isXta(std::string_view text)
{
    std::size_t first = 0; // a model file may begin with comments
    while ((first = text.find_first_not_of(" \t\n", first)) != std::string_view::npos && text[first] == '#')
        first = text.find('\n', first);
    if (first == std::string_view::npos || isKeyword(text.substr(first, 8), "slotwise"))
        return false;
    // By hand, since the text need not be one that the lexer takes.
    for (std::size_t at = 0; (at = text.find("process", at)) != std::string_view::npos; ++at) {
        const std::string_view rest = text.substr(at + 7, 200);
        const std::size_t begin = rest.find_first_not_of(" \t\n");
        const std::size_t end = rest.find_first_of("({");
        if (begin > 0 && begin < end && end != std::string_view::npos &&
            isName(rest.substr(begin, rest.find_last_not_of(" \t\n", end - 1) + 1 - begin)))
            return text.find("init", at) != std::string_view::npos;
    }
    return false;
}

} // namespace slotwise
