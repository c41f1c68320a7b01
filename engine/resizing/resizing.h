#pragma once

#include "engine/format/model_file.h"

#include <functional>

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

struct Resizing {
    std::string text; ///< a usable model file, which lists the changes in comments too
    std::vector<Message> changes;
    /// From a query about the system to one about the new model. Throws InputError.
    std::function<std::string(const std::string&)> translate;
};

/// Gives any number of processes to each template whose processes are interchangeable: their ids are only stored,
/// compared for equality, and used to pick a channel or an element of one's own. Requires a usable general network.
/// Throws NotResizable.
Resizing resized(const std::string& text);

} // namespace slotwise
