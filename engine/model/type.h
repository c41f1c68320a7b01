#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <vector>

namespace slotwise {

/// What one cell of a network's memory holds: an integer, a boolean, a scalar, or a process (0 for none).
using Datum = std::int32_t;
/// The number of a cell. The global ones come first, and then each process's own.
using Address = std::int32_t;

struct Range {
    Datum low = 0;
    Datum high = 0; ///< included

    static constexpr Range widest()
    {
        return {std::numeric_limits<Datum>::min(), std::numeric_limits<Datum>::max()};
    }

    bool contains(std::int64_t value) const { return low <= value && value <= high; }
    std::int64_t size() const { return std::int64_t{high} - low + 1; }
    Range hull(Range other) const { return {std::min(low, other.low), std::max(high, other.high)}; }
    bool operator==(const Range&) const = default;
};

enum class ChannelKind : std::uint8_t { Handshake, Broadcast, Lossy };

/// A value of any type is a run of cells. Clocks and channels take one too, whose address is their identity, so
/// they can stand in arrays and records, and be passed by reference.
struct Type {
    enum class Kind : std::uint8_t { Void, Integer, Boolean, Scalar, Process, Clock, Channel, Array, Record };
    struct Field;

    Kind kind = Kind::Void;
    Range range = {};      ///< of the values; for an array, of the indices
    std::uint32_t set = 0; ///< tells the sets of scalars apart; for an array, the one that indexes it, or 0
    ChannelKind channel = ChannelKind::Handshake;
    bool urgent = false;
    Address size = 1;
    std::shared_ptr<const std::vector<Field>> fields = {}; ///< an array has one, for its elements

    bool isNumber() const { return kind == Kind::Integer || kind == Kind::Boolean; }
    /// Whether it fits one cell, and has a value there.
    bool isSimple() const { return kind >= Kind::Integer && kind <= Kind::Process; }
    bool isAggregate() const { return kind >= Kind::Array; }
    const Type& element() const;
    /// Whether it is of that kind, or has a part that is.
    bool holds(Kind wanted) const;
    int depth() const;
    /// The type of one of its cells. If `path` is given, "[2].next" is added to it.
    const Type& at(Address offset, std::string* path = nullptr) const;

    bool operator==(const Type& other) const;
};

struct Type::Field {
    std::string name;
    Type type;
    Address offset = 0;

    bool operator==(const Field&) const = default;
};

} // namespace slotwise
