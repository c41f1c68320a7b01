// Released versions refuse a statement or an attribute that they do not know, so a file records its departures in
// comments: a fixed heading, and a change on each line below it. The headings are keywords of the format. They are
// never translated or reworded, since released versions write them and look for them too.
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

/// The comment lines with which `text` begins, without their marks.
std::vector<std::string> leadingComments(std::string_view text)
{
    std::vector<std::string> comments;
    while (text.starts_with('#')) {
        const std::string_view line = text.substr(0, text.find('\n'));
        comments.emplace_back(line.substr(line.starts_with("# ") ? 2 : 1));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return comments;
}

} // namespace

Departures::Departures(Departure departure, const std::vector<Message>& changes)
{
    std::set<std::string> said;
    for (const Message& change : changes) {
        std::string line = change.text();
        std::ranges::replace_if(line, [](char c) { return c >= 0 && c < ' '; }, ' ');
        absl::RemoveExtraAsciiWhitespace(&line);
        if (said.insert(line).second)
            changes_[departure].push_back(std::move(line));
    }
}

Departures Departures::readFrom(std::string_view text)
{
    Departures found;
    for (const Departure departure : {Departure::None, Departure::Import, Departure::Resizing}) {
        const std::string_view heading = headingOf(departure);
        if (const std::size_t at = text.find(heading); at != std::string_view::npos)
            found.changes_[departure] = leadingComments(text.substr(at + heading.size()));
    }
    return found;
}

std::string Departures::toText() const
{
    std::string text;
    for (const auto& [departure, changes] : changes_) {
        text.append(headingOf(departure));
        for (const std::string& change : changes)
            text.append("# ").append(change).append("\n");
    }
    return text;
}

std::vector<std::string> Departures::changes(Departure departure) const
{
    return has(departure) ? changes_.at(departure) : std::vector<std::string>();
}

Departures Departures::inherited() const
{
    Departures kept = *this;
    kept.changes_.erase(Departure::None);
    return kept;
}

std::optional<Message> Departures::caveat(bool namesOption) const
{
    if (has(Departure::Import))
        return namesOption ? Message::tr("This answers another question than the imported file's, since the import "
                                         "changed its meaning. --as-written reads a file with its own.")
                           : Message::tr("This answers another question than the imported file's, since the import "
                                         "changed its meaning.");
    if (has(Departure::Resizing))
        return Message::tr("This answers another question than the file's, which has one size.");
    return std::nullopt;
}

} // namespace slotwise
