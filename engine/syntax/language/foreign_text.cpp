#include "engine/syntax/language/foreign_text.h"

namespace slotwise {

std::string respeltName(std::string_view name)
{
    std::string result;
    for (const char c : name)
        result += c == '$' ? "_24_" : c == '#' ? "_23_" : std::string(1, c);
    return name == "NOT" ? result + "_" : result;
}

} // namespace slotwise
