#include "engine/model/type.h"

#include <tuple>

namespace slotwise {

const Type& Type::element() const
{
    return fields->front().type;
}

bool Type::holds(Kind wanted) const
{
    return kind == wanted ||
           (fields && std::ranges::any_of(*fields, [&](const Field& field) { return field.type.holds(wanted); }));
}

int Type::depth() const
{
    int deepest = 0;
    for (std::size_t i = 0; fields && i < fields->size(); ++i)
        deepest = std::max(deepest, (*fields)[i].type.depth());
    return deepest + 1;
}

const Type& Type::at(Address offset, std::string* path) const
{
    if (kind == Kind::Array) {
        if (path)
            *path += "[" + std::to_string(range.low + offset / element().size) + "]";
        return element().at(offset % element().size, path);
    }
    if (kind != Kind::Record)
        return *this;
    const Field& field = *std::prev(std::ranges::upper_bound(*fields, offset, {}, &Field::offset));
    if (path)
        *path += "." + field.name;
    return field.type.at(offset - field.offset, path);
}

bool Type::operator==(const Type& other) const
{
    return std::tie(kind, range, set, channel, urgent) ==
               std::tie(other.kind, other.range, other.set, other.channel, other.urgent) &&
           (fields == other.fields || *fields == *other.fields);
}

} // namespace slotwise
