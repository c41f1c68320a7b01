#pragma once

#include "engine/base/fresh_names.h"
#include "engine/interop/tchecker/tchecker_file.h"

namespace slotwise {

/// What the parts of TChecker's file are called in the model. A name that a model file can hold stays as it is, so
/// that it means the same in a query. The others get new ones.
class TCheckerImportNames {
public:
    /// `text` must outlive it.
    TCheckerImportNames(std::string_view text, const std::vector<TCheckerLine>& lines);

    /// Of the integers and the clocks, as that file spells them.
    const std::set<std::string_view>& variables() const { return variables_; }

    /// Each is asked for once.
    std::string ofProcess(std::string_view id);
    std::string ofEvent(std::string_view id) { return events_.nameFor(id); }
    std::string ofLocation(std::string_view process, std::string_view id)
    {
        return locations_[process].nameFor(id);
    }
    /// For a channel, a rule or a function, which that file has no name for.
    std::string fresh(std::string_view wanted);

private:
    struct Namespace {
        /// Before any is asked for.
        void reserve(std::string_view id);
        /// A name that is none of those reserved.
        std::string fresh(std::string_view wanted);
        std::string nameFor(std::string_view id) { return kept.contains(id) ? std::string(id) : fresh(id); }

        Names names;
        std::set<std::string_view> kept;
    };

    std::set<std::string_view> variables_;
    Namespace shared_; ///< of variables, processes, channels, rules and functions
    Namespace events_;
    std::map<std::string_view, Namespace> locations_; ///< by process
};

} // namespace slotwise
