#include "engine/model/program.h"

namespace slotwise {

const Variable& Storage::variableAt(Address offset) const
{
    return *std::prev(std::ranges::upper_bound(variables, offset, {}, &Variable::first));
}

std::string Storage::nameOf(Address offset) const
{
    const Variable& variable = variableAt(offset);
    std::string name = variable.name;
    variable.type.at(offset - variable.first, &name);
    return name;
}

std::string Storage::nameOfArray(Address offset) const
{
    const Variable& variable = variableAt(offset);
    std::string name = variable.name;
    offset -= variable.first;
    for (const Type* type = &variable.type; type->kind == Type::Kind::Record;) {
        const Type::Field& field =
            *std::prev(std::ranges::upper_bound(*type->fields, offset, {}, &Type::Field::offset));
        name += "." + field.name;
        offset -= field.offset;
        type = &field.type;
    }
    return name;
}

std::string nameOfAnInstance(std::string_view stem, std::span<const Datum> arguments)
{
    std::string list;
    for (const Datum argument : arguments)
        list += (list.empty() ? "" : ",") + std::to_string(argument);
    return std::string(stem) + (list.empty() ? "" : "(" + list + ")");
}

std::uint32_t EdgeCode::selections() const
{
    std::int64_t ways = 1;
    for (const Choice& choice : select)
        ways *= choice.range.size();
    return static_cast<std::uint32_t>(ways);
}

Datum EdgeCode::chosen(std::uint32_t selection, std::size_t choice) const
{
    std::int64_t rest = selection;
    for (std::size_t i = 0; i < choice; ++i)
        rest /= select[i].range.size();
    return static_cast<Datum>(select[choice].range.low + rest % select[choice].range.size());
}

} // namespace slotwise
