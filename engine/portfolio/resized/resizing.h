#pragma once

#include "engine/syntax/dtn/model_file.h"

#include <functional>
#include <memory>
#include <set>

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
    /// A query of the new model, and how it read in the file.
    struct Reworded {
        std::vector<std::string> texts = {}; ///< that a Query may have for it
        std::string written = {};            ///< empty if it cannot be read
    };
    std::vector<Reworded> queries; ///< in their order
    std::size_t queriesLeftOut = 0;
    std::size_t faultyQueriesLeftOut = 0;

    /// Different queries of the file may be the same in the new model.
    std::set<std::string> writtenFormsOf(const std::string& query) const;
};

/// Gives any number of processes to each template whose processes are interchangeable: their ids are only stored,
/// compared for equality, and used to pick a channel or an element of one's own. Requires a usable general network.
/// The result has run in lock step with it, and serves only the size that is `asked` about if there is one. Throws
/// NotResizable.
Resizing resized(const std::string& text, std::optional<std::size_t> asked = {});

} // namespace slotwise
