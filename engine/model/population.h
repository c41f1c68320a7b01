#pragma once

#include "engine/model/model.h"

namespace slotwise {

/// How many processes each instantiation has. The paper's kinds have one.
using Sizes = std::vector<std::uint32_t>;

/// The processes of one concrete network: their names, and where their cells are. They are
/// numbered instantiation by instantiation.
class Population {
public:
    /// `model` must outlive it. Throws Interrupted if a state would pass the limit.
    Population(const Model& model, Sizes sizes);
    /// The one that starts so, if any does; the checker compares start() with it. In the paper's kinds it has no
    /// cells, and so no limit.
    static Population startingIn(const Model& model, const std::vector<LocationId>& start);

    const Model& model() const { return *model_; }
    const Sizes& sizes() const { return sizes_; }
    ProcessId size() const { return firsts_.back(); }
    std::vector<LocationId> start() const;

    InstantiationId instantiationOf(ProcessId process) const
    {
        return members_.empty() ? 0 : members_[process].instantiation;
    }
    ProcessId firstOf(InstantiationId id) const { return firsts_[id]; }
    InstanceId instanceOf(ProcessId process) const;
    /// Nothing if the network is too small to have it.
    std::optional<ProcessId> processOf(InstanceId instance) const;
    /// "P1", "Train2", "Signal", or "#1" for a net's token.
    std::string nameOf(ProcessId process) const { return model_->nameOf(instanceOf(process)); }

    /// The rest requires cells.
    const Instantiation& codeOf(ProcessId process) const { return *members_[process].code; }
    Address baseOf(ProcessId process) const { return members_[process].base; }
    Address cellCount() const { return cellCount_; }
    /// Nothing for a global cell.
    std::optional<ProcessId> ownerOf(Address address) const;
    const Storage::Cell& cellAt(Address address) const;
    /// "owner", "Train1.tries"
    std::string nameOfCell(Address address) const;
    /// As Storage::nameOfArray(), with its process.
    std::string nameOfArray(Address address) const;
    /// "3", "true", "none", "Train2"
    std::string textOf(Address address, Datum value) const;
    std::vector<Datum> initialMemory() const;

private:
    struct WithoutCells {};

    struct Member {
        const Instantiation* code = nullptr;
        InstantiationId instantiation = 0;
        Address base = 0;
    };

    Population(const Model& model, ProcessId count, WithoutCells);

    const Model* model_;
    Sizes sizes_;
    std::vector<ProcessId> firsts_{0};
    std::vector<Member> members_;
    Address cellCount_ = 0;
};

} // namespace slotwise
