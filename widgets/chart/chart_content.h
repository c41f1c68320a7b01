#pragma once

#include <QString>

#include <cstdint>
#include <optional>
#include <vector>

namespace slotwise {

/// What a time chart shows: the times of locations, or the lanes of processes.
struct ChartContent {
    struct Range {
        double from = 0;
        double to = 0;
    };

    struct Bar : Range {
        bool openFrom = false;
        bool openTo = false;
        std::optional<std::size_t> colour = {}; ///< a location's
        QString text = {};
    };

    struct Row {
        QString title;
        std::vector<Bar> bars = {}; ///< in order
        QString whenEmpty = {};
    };

    struct Arrow {
        enum class Style : std::uint8_t { Enables, Watches, Joins };

        double x = 0;
        std::size_t fromRow = 0;
        std::size_t toRow = 0;
        Style style = Style::Enables;
    };

    struct Tick {
        double x = 0;
        QString text;
    };

    /// Where the axis is not to scale, or could be made so by a click on its badge.
    struct Stretch : Range {
        QString badge;
        QString explanation;
        bool isFolded = false; ///< much time passes in it; else none does, or it has no width
        bool repeats = false;
    };

    std::vector<Row> rows;
    double end = 1;
    bool lanes = false;        ///< broad bars with text, rather than intervals with their end points
    bool isUpperBound = false; ///< then the intervals are hollow
    std::optional<Range> loop; ///< what follows it only repeats it
    std::vector<Tick> ticks;   ///< none: the integers
    std::vector<Stretch> stretches;
    std::vector<Arrow> arrows;
    std::vector<Tick> marks; ///< moments that matter, in order
};

} // namespace slotwise
