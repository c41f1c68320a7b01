#pragma once

#include "engine/checkers/lock_step/lock_step.h"
#include "engine/portfolio/check.h"
#include "engine/syntax/dtn/model_file.h"
#include "engine/transform/scalar_sets/size_setting.h"

namespace slotwise {

/// The file that a resized model was made from, as the judge of that model and of its answers. Several threads may
/// use it.
class FileAsWritten {
public:
    /// An answer whose witness is a run of `model` that settles `query`. Those are the resized ones, unless only
    /// the file has such a run.
    struct Confirmed {
        Answer answer;
        std::shared_ptr<const Model> model;
        Query query;
        bool isOfTheFile = false;
    };

    /// Runs both in lock step: at the file's own size, and at the one that is `asked` about or else at the
    /// smallest. Throws NotResizable with the step in which they differ.
    FileAsWritten(ModelFile written, std::shared_ptr<const Model> resized, std::vector<SizeSetting> settings,
                  std::optional<std::size_t> asked = {});

    /// Throws InputError if the two differ in those runs.
    void compareQueries(const std::string& written, const Query& resized) const;

    /// Why a witness of the resized model is none of the file's, if the file can be given its size. `written` is as
    /// below. Throws Interrupted.
    std::optional<Message> obstacleTo(const Witness& witness, const std::string& written, const Query& resized,
                                      Budget& budget) const;

    /// Replays a witness on the file, at that size. Any other answer is held against the plain search of the
    /// file's smallest networks. `written` is the query as it is asked of the file, or empty. It throws nothing.
    Confirmed confirm(Answer answer, const std::string& written, const Query& resized, const CheckOptions& options,
                      Budget budget) const;

private:
    /// Null if the file cannot be given those sizes.
    std::shared_ptr<const Counterpart> counterpartAt(const Sizes& sizes) const;
    std::shared_ptr<const Counterpart> readAt(const Sizes& sizes) const;
    bool isLoose() const;
    bool hasSpareAt(const Sizes& sizes) const;
    std::optional<Message> rangeLeft() const;
    bool mayHideADeadlockFrom(const Query& query) const;
    std::vector<Sizes> sizesToCompare(std::optional<std::size_t> asked) const;
    Sizes uniformSizes(std::uint32_t size) const;
    std::vector<Sizes> sizesToExamine(const Sizes& least, const CheckOptions& options) const;
    void replayWitness(Confirmed& result, const std::string& written, const CheckOptions& options,
                       Budget& budget) const;
    void addDoubts(Confirmed& result, const CheckOptions& options, const Budget& budget) const;
    void crossExamine(Confirmed& result, const std::string& written, const CheckOptions& options,
                      Budget& budget) const;

    ModelFile written_;
    std::shared_ptr<const Model> resized_;
    std::vector<SizeSetting> settings_;
    Sizes ownSizes_;
    std::vector<LockStep> lockSteps_;
    std::optional<Message> looseDifference_;
};

/// For those who can show only runs of the resized model: a witness of the file's alone gives way to `unknown`.
Answer forTheResizedModel(FileAsWritten::Confirmed confirmed);

} // namespace slotwise
