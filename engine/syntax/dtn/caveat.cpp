#include "engine/syntax/dtn/caveat.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <set>

namespace slotwise {
namespace {

std::string_view headingOf(Departure departure)
{
    return std::array{"\n# Notes of the import:\n", "\n# What the import changed:\n",
                      "\n# What the resizing changed:\n"}[static_cast<std::size_t>(departure)];
}

} // namespace

std::string closingComments(Departure departure, const std::vector<Message>& changes)
{
    std::string text(changes.empty() ? "" : headingOf(departure));
    std::set<std::string> said;
    for (const Message& change : changes) {
        std::string line = change.text();
        std::ranges::replace_if(line, [](char c) { return c >= 0 && c < ' '; }, ' ');
        absl::RemoveExtraAsciiWhitespace(&line);
        if (said.insert(line).second)
            text.append("# ").append(line).append("\n");
    }
    return text;
}

std::vector<std::string_view> changesIn(std::string_view text, Departure departure)
{
    const std::size_t heading = text.find(headingOf(departure));
    if (heading == std::string_view::npos)
        return {};
    std::vector<std::string_view> changes;
    for (text.remove_prefix(heading + headingOf(departure).size()); text.starts_with('#');) {
        const std::string_view line = text.substr(0, text.find('\n'));
        changes.push_back(line.substr(line.starts_with("# ") ? 2 : 1));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return changes;
}

std::string departuresIn(std::string_view text)
{
    std::string comments;
    for (const Departure departure : {Departure::Import, Departure::Resizing}) {
        if (text.find(headingOf(departure)) != std::string_view::npos)
            comments.append(headingOf(departure));
        for (const std::string_view change : changesIn(text, departure))
            comments.append("# ").append(change).append("\n");
    }
    return comments;
}

std::optional<Message> caveatIn(std::string_view text, bool namesOption)
{
    if (text.find(headingOf(Departure::Import)) != std::string_view::npos)
        return namesOption ? Message::tr("This answers another question than the imported file's, since the import "
                                         "changed its meaning. --as-written reads a file with its own.")
                           : Message::tr("This answers another question than the imported file's, since the import "
                                         "changed its meaning.");
    if (text.find(headingOf(Departure::Resizing)) != std::string_view::npos)
        return Message::tr("This answers another question than the file's, which has one size.");
    return std::nullopt;
}

} // namespace slotwise
