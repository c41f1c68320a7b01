#pragma once

#include "engine/checkers/witness/timeline.h"
#include "engine/portfolio/story.h"

namespace slotwise {

/// Which parts of a computation are shown in full. Several steps at one instant can be opened up, and a stretch
/// that only repeats the one before it can be folded.
class RunOutline {
public:
    struct Section {
        std::size_t first = 0; ///< frames
        std::size_t last = 0;
        std::size_t period = 0; ///< in frames; 0 for an instant
        bool isOpen = false;

        std::size_t size() const { return last + 1 - first; }
    };

    RunOutline() = default;
    /// No step that the story marks is folded away.
    RunOutline(const Timeline& timeline, const Story& story);

    /// In the order of their first frames.
    const std::vector<Section>& sections() const { return sections_; }
    void toggle(std::size_t section);

    /// The frames to list and to step through. A folded stretch has its last.
    const std::vector<std::size_t>& frames() const { return frames_; }
    std::size_t rowOf(std::size_t frame) const;
    /// The folded section that holds it, if one does.
    std::optional<std::size_t> foldOf(std::size_t frame) const;

private:
    void findRepeats(const Timeline& timeline, const Story& story);
    void findInstants(const Timeline& timeline);
    void listFrames();

    std::size_t frameCount_ = 0;
    std::vector<Section> sections_;
    std::map<std::size_t, std::size_t> folds_; ///< by their last frames
    std::vector<std::size_t> frames_;
};

} // namespace slotwise
