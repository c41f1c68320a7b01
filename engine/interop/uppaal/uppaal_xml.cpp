#include "engine/interop/uppaal/uppaal_import.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>

namespace slotwise {
namespace {

/// The elements are those of utap's xmlreader.cpp.
class UppaalXmlReader {
public:
    UppaalXmlReader(const Xml& xml, UppaalFile& file, ModelSketch& sketch) : xml_(xml), file_(file), sketch_(sketch)
    {}

    void read()
    {
        const pugi::xml_node root = xml_.root();
        mark(root);
        allow(root, "", "imports declaration* template* lsc* instantiation* system* queries");
        if (const pugi::xml_node imports = root.child("imports");
            !absl::StripAsciiWhitespace(Xml::textOf(imports)).empty())
            drop(imports, Message::tr("the element <%1> in <%2>").arg("imports").arg("nta"));
        for (const pugi::xml_node element : root.children("declaration"))
            file_.sections.push_back(codeOf(element));
        for (const pugi::xml_node element : root.children("template"))
            readTemplate(element);
        for (const pugi::xml_node element : root.children("lsc"))
            file_.charts.push_back({nameOf(element), mark(element)});
        for (const char* section : {"instantiation", "system"})
            for (const pugi::xml_node element : root.children(section))
                file_.sections.push_back(codeOf(element));
        allow(root.child("queries"), "", "query* option*");
        for (const pugi::xml_node query : root.child("queries").children("query"))
            readQuery(query);
    }

private:
    /// A place for what has no code.
    Span mark(pugi::xml_node element) { return file_.append("\n", Xml::placeOf(element).begin); }

    void drop(pugi::xml_node where, const Message& construct)
    {
        sketch_.unsupported(mark(where), construct, Message::tr("It is dropped."));
    }

    void allow(pugi::xml_node element, std::string_view attributes, std::string_view children)
    {
        Xml::findStrangers(element, attributes, children,
                           [this](pugi::xml_node where, const Message& construct) { drop(where, construct); });
    }

    static std::string nameOf(pugi::xml_node element)
    {
        return std::string(absl::StripAsciiWhitespace(Xml::textOf(element.child("name"))));
    }

    static std::optional<Point> positionOf(pugi::xml_node element)
    {
        return pointOf(element.attribute("x").value(), element.attribute("y").value());
    }

    UppaalFile::Code codeOf(pugi::xml_node element)
    {
        allow(element, "kind x y color", "");
        const std::size_t begin = mark(element).end;
        xml_.forEachRun(element, [this](std::string_view text, std::size_t offset) { file_.append(text, offset); });
        return {.span = {begin, file_.text().size()}, .at = positionOf(element)};
    }

    /// `take` returns false for a kind that it does not know.
    void forEachLabel(pugi::xml_node element,
                      const std::function<bool(std::string_view kind, pugi::xml_node)>& take)
    {
        std::set<std::string_view> seen;
        for (const pugi::xml_node label : element.children("label")) {
            const std::string_view kind = label.attribute("kind").value();
            if (kind.starts_with("testcode") ||
                (!label.first_child())) // test code is for the generator of test cases
                continue;
            if (!seen.insert(kind).second && kind != "comments")
                drop(label, Message::tr("a second label of the kind '%1'").arg(excerpt(kind)));
            else if (!take(kind, label))
                drop(label, Message::tr("a label of the kind '%1' in <%2>").arg(excerpt(kind)).arg(element.name()));
        }
    }

    void readTemplate(pugi::xml_node element)
    {
        allow(element, "", "name parameter declaration location* branchpoint* init transition*");
        UppaalFile::Template each{.name = nameOf(element), .place = mark(element)};
        each.parameters = codeOf(element.child("parameter"));
        each.declarations = codeOf(element.child("declaration"));
        for (const pugi::xml_node child : element.children())
            if (child.name() == std::string_view("location") || child.name() == std::string_view("branchpoint"))
                each.locations.push_back(locationOf(child));
        each.initial = element.child("init").attribute("ref").value();
        for (const pugi::xml_node child : element.children("transition"))
            each.transitions.push_back(transitionOf(child));
        each.extent = {each.place.begin, file_.text().size()};
        file_.templates.push_back(std::move(each));
    }

    UppaalFile::Location locationOf(pugi::xml_node element)
    {
        using enum Location::Urgency;
        allow(element, "id x y color", "name label* urgent committed");
        UppaalFile::Location location{.id = element.attribute("id").value(),
                                      .name = nameOf(element),
                                      .place = mark(element),
                                      .at = positionOf(element),
                                      .isBranch = element.name() == std::string_view("branchpoint")};
        if (element.child("committed"))
            location.urgency = Committed;
        else if (element.child("urgent"))
            location.urgency = Urgent;
        forEachLabel(element, [&](std::string_view kind, pugi::xml_node label) {
            if (kind == "invariant")
                location.invariant = codeOf(label);
            else if (kind == "comments")
                location.comment += Xml::textOf(label);
            else if (kind == "exponentialrate")
                location.hasRate = true;
            else
                return false;
            return true;
        });
        return location;
    }

    UppaalFile::Transition transitionOf(pugi::xml_node element)
    {
        allow(element, "id x y color action controllable", "source target label* nail*");
        UppaalFile::Transition transition{.source = element.child("source").attribute("ref").value(),
                                          .target = element.child("target").attribute("ref").value(),
                                          .place = mark(element),
                                          .isControllable = element.attribute("controllable").as_bool(true)};
        const std::map<std::string_view, UppaalFile::Code*> codes{{"select", &transition.select},
                                                                  {"guard", &transition.guard},
                                                                  {"synchronisation", &transition.synchronisation},
                                                                  {"assignment", &transition.assignment}};
        forEachLabel(element, [&](std::string_view kind, pugi::xml_node label) {
            if (codes.contains(kind))
                *codes.at(kind) = codeOf(label);
            else if (kind == "comments")
                transition.comment += Xml::textOf(label);
            else if (kind == "probability")
                transition.probability = mark(label);
            else
                return false;
            return true;
        });
        for (const pugi::xml_node nail : element.children("nail"))
            if (const std::optional<Point> point = positionOf(nail))
                transition.nails.push_back(*point);
        return transition;
    }

    /// The rest of it are options of the verifier, and its last results.
    void readQuery(pugi::xml_node query)
    {
        allow(query, "", "formula comment option* expect* result*");
        const std::string text = Xml::textOf(query.child("formula"));
        try {
            if (lexemesOf(text, {0, text.size()}, Script::Foreign).size() == 1) // a heading in the list
                return;
        } catch (const InputError&) { // NOLINT(bugprone-empty-catch): its translation says what is wrong
        }
        file_.queries.push_back({text, Xml::textOf(query.child("comment")), Xml::placeOf(query.child("formula"))});
    }

    const Xml& xml_;
    UppaalFile& file_;
    ModelSketch& sketch_;
};

} // namespace

void readUppaalXml(const Xml& xml, UppaalFile& file, ModelSketch& sketch)
{
    UppaalXmlReader(xml, file, sketch).read();
}

} // namespace slotwise
