#pragma once

#include <QPointF>
#include <QString>

#include <map>
#include <optional>
#include <vector>

namespace slotwise {

enum class Emphasis : std::uint8_t {
    Normal,
    Lit,
    Dimmed,
    Dead, ///< never occupied, or never fired
};

/// A process on the drawing.
struct Token {
    QString text;
    QPointF centre;
    bool moving = false;
    bool partner = false;
};

/// What a mode paints on a diagram.
struct Overlay {
    std::vector<Emphasis> nodes = {}; ///< may be empty
    std::vector<Emphasis> links = {};
    std::map<std::uint32_t, QString> badges = {}; ///< by node
    std::vector<Token> tokens = {};
    /// By place, if a net is shown at another moment than its start.
    std::optional<std::map<std::uint32_t, std::size_t>> marking = {};
    std::optional<std::uint32_t> timelock = {}; ///< the node in which time can get stuck

    Emphasis ofNode(std::size_t node) const { return node < nodes.size() ? nodes[node] : Emphasis::Normal; }
    Emphasis ofLink(std::size_t link) const { return link < links.size() ? links[link] : Emphasis::Normal; }
};

} // namespace slotwise
