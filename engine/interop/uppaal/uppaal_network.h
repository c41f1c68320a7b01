#pragma once

#include "engine/interop/common/exporting.h"
#include "engine/interop/uppaal/uppaal_code.h"

namespace slotwise {

/// What the parts of a network are called in UPPAAL's file, and what that file needs beside them: counters for
/// locations, flags for events, and observers with their channels. Each of these is added when it is first asked
/// for, which must be before the edges are written. A process is its number, counted from 1 through the network.
class UppaalNetwork {
public:
    struct ObserverNames {
        std::string name;
        std::vector<std::string> locations = {};
        std::vector<std::string> clocks = {};
    };

    /// With a `text`, whose code is to be exported, names are spelt as that code will spell them. Without, each
    /// part gets a name of its own.
    UppaalNetwork(const Population& population, std::optional<std::string_view> text);

    const Population& population() const { return population_; }
    const Model& model() const { return population_.model(); }
    UppaalCode& code() { return code_; }

    const std::vector<ProcessId>& processesOf(TemplateId id) const { return processes_[id]; }
    /// These three require a template that has a process.
    const Instantiation& codeOf(TemplateId id) const;
    /// Then it takes the number of its process as a parameter.
    bool isCounted(TemplateId id) const { return codeOf(id).count != 1; }
    bool knowsItself(TemplateId id) const { return processes_[id].size() == 1 || isCounted(id); }
    TemplateId ownerOf(EdgeId edge) const { return model().locations[model().edges[edge].source].owner; }

    const std::string& processType() const { return processType_; }
    /// The constant that holds the number of a process, in a template that knows it.
    const std::string& selfIn(TemplateId id) const { return selves_[id]; }
    const std::string& templateName(TemplateId id) const { return templateNames_[id]; }
    const std::string& locationName(LocationId id) const { return locationNames_[id]; }
    /// Requires that its template is counted.
    const std::string& processName(ProcessId process) const { return processNames_.at(process); }

    const std::string& counter(LocationId location);
    /// These two throw Inexpressible. The network must have the process that an event names.
    const std::string& flag(const FiredAtom& event);
    const ObserverNames& observer(std::uint32_t index);
    /// A process that the export adds to the system. Returns the name that it got.
    std::string addProcess(const std::string& wanted);

    const std::map<std::uint32_t, ObserverNames>& observers() const { return observers_; }
    /// The array on which observers hear those edges, by the number of the process. Null if none does.
    const std::string* eventChannel(TemplateId owner, const std::string& label) const;
    /// The assignments by which an edge keeps the counters and the flags true.
    std::vector<std::string> bookkeepingOf(EdgeId id) const;
    std::string declarations() const;

    /// Of the processes of the counted templates.
    std::string instances() const;
    /// What stands in the `system` line for a template.
    std::string listing(TemplateId id) const;
    /// What that line needs beside the names that the model's own has `listed`.
    std::vector<std::string> unlisted(const std::set<std::string>& listed) const;

private:
    std::string spell(const std::string& name);

    const Population& population_;
    bool followsText_;
    UppaalCode code_;
    std::vector<std::vector<ProcessId>> processes_; ///< by template
    std::string processType_;
    std::vector<std::string> selves_;
    std::vector<std::string> templateNames_;
    std::vector<std::string> locationNames_;
    std::map<ProcessId, std::string> processNames_;
    std::vector<std::string> addedProcesses_;
    std::map<LocationId, std::string> counters_;
    std::map<std::string, std::map<std::optional<ProcessId>, std::string>> flags_; ///< by label, and by who moves
    std::map<std::uint32_t, ObserverNames> observers_;
    std::map<std::pair<TemplateId, std::string>, std::string> eventChannels_;
};

} // namespace slotwise
