#pragma once

#include "engine/interop/common/sketch.h"
#include "engine/interop/tapaal/tapaal_file.h"

namespace slotwise {

/// Reads the constants, numbers, intervals and weights of TAPAAL's file, and spells them for a model file. All
/// throw InputError.
class TapaalValues {
public:
    /// `sketch` must outlive it.
    explicit TapaalValues(ModelSketch& sketch) : sketch_(sketch) {}

    ModelSketch& sketch() const { return sketch_; }
    bool isAsWritten() const { return sketch_.reading() == Reading::AsWritten; }
    /// Any other attribute or child is unsupported. The lists are as for Xml::findStrangers().
    void allow(pugi::xml_node element, std::string_view attributes, std::string_view children);

    void readConstants(pugi::xml_node parent);
    /// After the constants, which keep their names, and before the invariants and guards.
    void addClock() { clock_ = sketch_.addClock("age", {}); }

    /// A whole number, or a constant's name.
    std::string number(const std::string& typed, pugi::xml_node element) const;
    bool isZero(const std::string& number) const;
    /// These are empty where a model file needs to say nothing.
    std::string invariantOf(pugi::xml_node place) const;
    std::string guardOf(pugi::xml_node arc) const;
    std::string weightOf(pugi::xml_node arc);

private:
    ModelSketch& sketch_;
    std::map<std::string, std::string> constants_; ///< their names here
    std::string clock_;
};

} // namespace slotwise
