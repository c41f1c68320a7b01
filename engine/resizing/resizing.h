#pragma once

#include "engine/format/model_file.h"

#include <functional>
#include <map>
#include <memory>

namespace slotwise {

/// No template of a system can be given any number of processes. The place is the first that tells them apart.
class NotResizable : public InputError {
public:
    NotResizable(Span span, Message why, std::string sizeConstant)
        : InputError(span, std::move(why)), sizeConstant_(std::move(sizeConstant))
    {}

    /// One that the number of processes depends on; empty if there is none.
    const std::string& sizeConstant() const { return sizeConstant_; }

private:
    std::string sizeConstant_;
};

class FileAsWritten;

struct Resizing {
    std::string text; ///< a usable model file, which lists the changes in comments too
    std::vector<Message> changes;
    /// From a query about the system to one about the new model. Throws InputError.
    std::function<std::string(const std::string&)> translate;
    /// Each answer about the new model is to be confirmed by it.
    std::shared_ptr<const FileAsWritten> original;
    /// For each of the file's queries that is kept: how it reads in the new model, and how it did before.
    std::map<std::string, std::string> writtenQueries;
    std::size_t queriesLeftOut = 0;

    /// Empty if it is none of those.
    std::string writtenFormOf(const std::string& query) const
    {
        return writtenQueries.contains(query) ? writtenQueries.at(query) : "";
    }
};

/// Gives any number of processes to each template whose processes are interchangeable: their ids are only stored,
/// compared for equality, and used to pick a channel or an element of one's own. Requires a usable general network.
/// The result has run in lock step with it. Throws NotResizable.
Resizing resized(const std::string& text);

} // namespace slotwise
