#include "engine/interop/tchecker/tchecker_import_names.h"

#include "engine/syntax/language/names.h"
#include "engine/syntax/language/syntax.h"

namespace slotwise {
namespace {

bool isOurWord(std::string_view id)
{
    return isReservedWord(id) || id == "NOT";
}

} // namespace

void TCheckerImportNames::Namespace::reserve(std::string_view id)
{
    if (isName(id) && names.claim(std::string(id)) == id)
        kept.insert(id);
}

std::string TCheckerImportNames::Namespace::fresh(std::string_view wanted)
{
    return names.claim(toName(wanted));
}

/// TChecker keeps the names of variables and processes apart. Here the variable keeps one that both have.
TCheckerImportNames::TCheckerImportNames(std::string_view text, const std::vector<TCheckerLine>& lines)
{
    for (const TCheckerLine& line : lines) {
        const std::string_view kind = line.kind.in(text);
        if ((kind != "int" && kind != "clock") || line.fields.empty())
            continue;
        if (const std::string_view name = line.fields.back().in(text); variables_.insert(name).second)
            shared_.fresh(respeltName(name));
    }
    for (const TCheckerLine& line : lines) {
        if (line.fields.empty())
            continue;
        const std::string_view kind = line.kind.in(text);
        const std::string_view owner = line.fields.front().in(text);
        const std::string_view id = line.fields.back().in(text);
        if (kind == "process" && !isOurWord(id))
            shared_.reserve(id);
        else if (kind == "event")
            events_.reserve(id);
        else if (kind == "location" && id == "not") // it could not begin an edge
            locations_[owner].fresh(id);
        else if (kind == "location")
            locations_[owner].reserve(id);
    }
    for (const char* word : {"time", "deadlock"}) // a channel of that name would hide it from the queries
        shared_.fresh(word);
}

std::string TCheckerImportNames::ofProcess(std::string_view id)
{
    return isOurWord(id) ? fresh(id) : shared_.nameFor(id);
}

std::string TCheckerImportNames::fresh(std::string_view wanted)
{
    return shared_.fresh(std::string(wanted) + (isOurWord(wanted) ? "_" : ""));
}

} // namespace slotwise
