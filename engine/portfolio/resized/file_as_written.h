#pragma once

#include "engine/checkers/lock_step/lock_step.h"
#include "engine/portfolio/check.h"
#include "engine/portfolio/resized/file_sizes.h"

#include <mutex>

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

    // What the lock step has shown.
    const FileSizes& sizes() const { return sizes_; }
    /// The file's own come first.
    std::vector<Sizes> sizesCompared() const;
    /// Null if the file cannot be given those sizes.
    std::shared_ptr<const Counterpart> counterpartAt(const Sizes& sizes) const;
    /// A step that only the resized model takes, because in the file it would leave a range.
    std::optional<Message> rangeLeft() const;
    /// One that is no reason to refuse, since the other number may not give the file that its author would write.
    const std::optional<Message>& looseDifference() const { return looseDifference_; }

    /// A step at fault that a short search of the file meets, at the sizes compared. It is sought once.
    std::optional<Message> faultMetInTheFile(const Budget& budget) const;

private:
    FileSizes sizes_;
    std::vector<LockStep> lockSteps_;
    std::optional<Message> looseDifference_;

    mutable std::mutex mutex_; ///< for the next two
    mutable bool isFaultSought_ = false;
    mutable std::optional<Message> faultMet_;
};

/// The query that is `written` for the file, at the size of `counterpart`, and among the same runs as `resized`.
/// Nothing if it cannot be asked there, as of a process that is missing.
std::optional<Query> queryAt(const Counterpart& counterpart, const std::string& written, const Query& resized);

/// "the file as written, with N = 2"
Message withSetting(const Counterpart& counterpart);

/// For those who can show only runs of the resized model: a witness of the file's alone gives way to `unknown`.
Answer forTheResizedModel(FileAsWritten::Confirmed confirmed);

} // namespace slotwise
