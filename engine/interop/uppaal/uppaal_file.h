#pragma once

#include "engine/interop/import.h"
#include "engine/syntax/dtn/model_file.h"
#include "engine/syntax/language/foreign_text.h"
#include "engine/syntax/language/syntax.h"

#include <exception>

namespace slotwise {

class ModelSketch;
class Xml;

/// All that a file of UPPAAL's says, be it XML or .xta. Its code is gathered in one text, into which all spans
/// point.
class UppaalFile {
public:
    struct Code {
        Span span = {};
        std::optional<Point> at = {};   ///< of a label's upper left corner
        std::vector<Syntax> parts = {}; ///< an expression is one; there are none if it is empty
    };
    struct Location {
        std::string id;
        std::string name = {}; ///< may be empty
        Span place = {};
        std::optional<Point> at = {};
        Code invariant = {};
        slotwise::Location::Urgency urgency = slotwise::Location::Urgency::None;
        bool isBranch = false;
        bool hasRate = false;
        std::string comment = {};
    };
    struct Transition {
        std::string source; ///< ids
        std::string target;
        Span place = {};
        Code select = {};
        Code guard = {};
        Code synchronisation = {};
        Code assignment = {};
        std::optional<Span> probability = {};
        bool isControllable = true;
        std::string comment = {};
        std::vector<Point> nails = {};

        /// Once the file is parsed. Null if it does not synchronise.
        const Syntax* channel() const
        {
            return synchronisation.parts.empty() ? nullptr : &synchronisation.parts.front().operand();
        }
        bool sends() const { return channel() && synchronisation.parts.front().word == "!"; }
    };
    struct Template {
        std::string name;
        Span place = {};
        Span extent = {};
        Code parameters = {};
        Code declarations = {};
        std::vector<Location> locations = {};
        std::string initial = {};
        std::vector<Transition> transitions = {};
        /// It counts only if the system has a process of this template.
        std::exception_ptr fault = {};
    };
    struct Chart {
        std::string name;
        Span place;
    };

    UppaalFile() = default;
    UppaalFile(const UppaalFile&) = delete; // the syntax points into it
    UppaalFile& operator=(const UppaalFile&) = delete;

    /// Adds text that stands at `offset` in the file.
    Span append(std::string_view code, std::size_t offset);
    std::string_view text() const { return text_; }
    Span originOf(Span span) const;

    /// Once all is appended: fills in the parts of all code. Throws InputError.
    void parse();

    /// Every word of its code, and the names of its templates and locations.
    std::set<std::string> words() const;

    std::vector<Code> sections; ///< the global declarations, the instances and the system
    std::vector<Template> templates;
    std::vector<Chart> charts;
    std::vector<ForeignQuery> queries; ///< their places are in the file
    ForeignText foreign;

private:
    void parse(Template& each);
    void refuseClashesOfRespelling() const;

    std::string text_;
    std::vector<std::pair<std::size_t, std::size_t>> origins_; ///< offsets in the text, and in the file
};

/// These throw InputError. What the XML has that is not understood goes to `sketch`.
void readUppaalXml(const Xml& xml, UppaalFile& file, ModelSketch& sketch);
void readXta(std::string_view text, UppaalFile& file);

} // namespace slotwise
