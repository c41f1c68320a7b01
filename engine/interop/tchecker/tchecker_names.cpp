#include "engine/interop/tchecker/tchecker_names.h"

#include "engine/base/assertion.h"
#include "engine/base/fresh_names.h"
#include "engine/interop/common/exporting.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/escaping.h>

namespace slotwise {
namespace {

constexpr std::array statementWords{"system", "process", "event", "clock", "int", "location", "edge", "sync"};
constexpr std::array codeWords{"if", "then", "else", "end", "while", "do", "local", "nop"};

/// "queue[2].next" becomes "queue_2_next".
std::string asOneName(std::string path)
{
    std::erase_if(path, [](char c) { return c == ']' || c == ')'; });
    return toName(path);
}

} // namespace

TcheckerNames::TcheckerNames(const Population& population)
    : counted(countedLocations(population.model())), cells(population.cellCount())
{
    std::set<std::string> taken{fault, medium};
    taken.insert(statementWords.begin(), statementWords.end());
    taken.insert(codeWords.begin(), codeWords.end());
    for (const LocationId location : counted)
        taken.insert(counter(location));

    Names inCode(std::move(taken)); // its expressions take no dots
    Names ofChannels;
    for (Address address = 0; address < population.cellCount(); ++address) {
        const Storage::Cell& cell = population.cellAt(address);
        if (cell.isData() || cell.kind == Type::Kind::Clock)
            cells[address] = inCode.claim(toAsciiName(asOneName(population.nameOfCell(address))));
        else if (cell.kind == Type::Kind::Channel)
            cells[address] = identifier(ofChannels.claim(asOneName(population.nameOfCell(address))));
    }
    for (ProcessId process = 0; process < population.size(); ++process)
        processes.push_back(inCode.claim(toAsciiName(asOneName(population.nameOf(process)))));
    Names ofLocations;
    for (LocationId id = 0; id < population.model().locations.size(); ++id)
        locations.push_back(identifier(ofLocations.claim(toName(population.model().fullName(id)))));
}

std::string TcheckerNames::identifier(std::string_view name)
{
    ASSERT(!name.empty());
    std::string plain = absl::ascii_isascii(name[0]) ? "" : "_.";
    for (const char byte : name)
        plain += absl::ascii_isascii(byte) ? std::string(1, byte) : "." + absl::BytesToHexString({&byte, 1});
    return std::ranges::count(statementWords, plain) > 0 ? plain + "." : plain;
}

} // namespace slotwise
