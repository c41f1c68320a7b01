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

    std::vector<Row> rows;
    double end = 1;
    bool lanes = false;          ///< broad bars with text, rather than intervals with their end points
    std::optional<Range> loop;   ///< what follows it only repeats it
    std::vector<Tick> ticks;     ///< none: the integers
    std::vector<Range> instants; ///< stretches of the axis in which no time passes
    std::vector<Arrow> arrows;
    std::vector<Tick> marks; ///< moments that matter, in order
};

} // namespace slotwise
