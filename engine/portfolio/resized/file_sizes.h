#pragma once

#include "engine/checkers/lock_step/counterpart.h"
#include "engine/syntax/dtn/model_file.h"
#include "engine/transform/scalar_sets/size_setting.h"

namespace slotwise {

/// The sizes that a file can be given by changing a number in its text, and which of them are worth a look. All
/// sizes are by the instantiations of the resized model.
class FileSizes {
public:
    FileSizes(ModelFile written, std::shared_ptr<const Model> resized, std::vector<SizeSetting> settings);

    const ModelFile& written() const { return written_; }
    const std::shared_ptr<const Model>& resized() const { return resized_; }
    const std::vector<SizeSetting>& settings() const { return settings_; }

    /// The file as it stands. Null if its processes are not the resized model's; then nothing below may be used.
    const std::shared_ptr<const Counterpart>& own() const { return own_; }
    const Sizes& ownSizes() const;
    /// Null if the file cannot be given those sizes.
    std::shared_ptr<const Counterpart> readAt(const Sizes& sizes) const;

    /// Then the text with another number counts as the file at that size only if it has run in lock step.
    bool isLoose() const;
    /// Whether the value that stands for no process is still no process's id.
    bool hasSpareAt(const Sizes& sizes) const;
    /// The file stops at the end of a range, where the resized model goes on.
    bool mayHideADeadlockFrom(const Query& query) const;

    /// For the lock step, beside the file's own: the one that is `asked` about, or else the smallest.
    std::vector<Sizes> toCompare(std::optional<std::size_t> asked) const;
    /// For the file's own search, after an answer for every size to a query that needs the `least` sizes.
    std::vector<Sizes> toExamine(const Sizes& least, const std::vector<Sizes>& compared) const;

private:
    bool isSettable(InstantiationId id) const;
    Sizes uniformSizes(std::uint32_t size) const;
    std::vector<Sizes> sizesBelow(const Sizes& least) const;

    ModelFile written_;
    std::shared_ptr<const Model> resized_;
    std::vector<SizeSetting> settings_;
    std::shared_ptr<const Counterpart> own_;
};

bool hasAtLeast(const Sizes& sizes, const Sizes& least);

} // namespace slotwise
