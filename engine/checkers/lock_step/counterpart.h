#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/model/witness.h"

#include <memory>

namespace slotwise {

/// A file as written, at one size, beside the network of the resized model that stands for it. They are matched by
/// the names of their templates, processes and variables alone, so nothing here trusts the resizing.
class Counterpart {
public:
    /// Null if they have no such match. Requires two general networks.
    static std::shared_ptr<const Counterpart> of(std::shared_ptr<const Model> written,
                                                 std::shared_ptr<const Model> resized, std::string setting);

    const std::shared_ptr<const Model>& writtenModel() const { return writtenModel_; }
    const Population& written() const { return written_; }
    const Population& resized() const { return resized_; }
    /// What gives the file this size, such as "N = 2"; empty for its own.
    const std::string& setting() const { return setting_; }

    /// The integers and booleans that both have, each as its cell in the file and in the resized model.
    const std::vector<std::pair<Address, Address>>& commonCells() const { return commonCells_; }
    EdgeId writtenEdge(EdgeId resized) const { return writtenEdges_[resized]; }
    ProcessId writtenProcess(ProcessId resized) const { return writtenProcesses_[resized]; }
    /// With its receivers in the order of the resized model's system.
    std::vector<Move> resizedStep(const std::vector<Move>& written) const;

    /// What has come of taking a run of the resized model in the file.
    struct Replay {
        std::optional<Message> obstacle = {}; ///< with the processes matched in their order
        bool triedAll = false;                ///< all ways to match them
    };

    /// The processes of one template are alike, so it tries several ways to match them, until the checker passes
    /// the run with the file's `target`. Throws Interrupted.
    Replay replay(const Witness& resizedRun, const Formula& target, Budget& budget) const;

private:
    Counterpart(std::shared_ptr<const Model> written, std::shared_ptr<const Model> resized, const Sizes& sizes,
                std::string setting);

    void matchCells(const Storage& written, Address writtenBase, const Storage& resized, Address resizedBase);
    Move resizedMove(Move written) const;
    Witness writtenRun(const Witness& resizedRun, const std::vector<ProcessId>& matching, Budget& budget) const;

    std::shared_ptr<const Model> writtenModel_;
    std::shared_ptr<const Model> resizedModel_;
    Population written_;
    Population resized_;
    std::string setting_;
    std::vector<ProcessId> resizedProcesses_; ///< by the file's
    std::vector<ProcessId> writtenProcesses_;
    std::map<EdgeId, EdgeId> resizedEdges_;
    std::vector<EdgeId> writtenEdges_;
    std::vector<std::pair<Address, Address>> commonCells_;
};

} // namespace slotwise
