#include "engine/format/caveat.h"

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

std::string departuresIn(std::string_view text)
{
    std::string comments;
    for (const Departure departure : {Departure::Import, Departure::Resizing}) {
        const std::size_t begin = text.find(headingOf(departure));
        std::size_t end = begin;
        while (end < text.size() && text.substr(end + 1, 1) == "#")
            end = text.find('\n', end + 1);
        if (begin != std::string_view::npos)
            comments.append(text.substr(begin, end - begin)).append("\n");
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
