#include "engine/base/fresh_names.h"

namespace slotwise {

std::string freshName(const std::string& stem, int first, const std::set<std::string>& taken)
{
    while (taken.contains(stem + std::to_string(first)))
        ++first;
    return stem + std::to_string(first);
}

std::string freeName(const std::string& wanted, const std::set<std::string>& taken)
{
    return taken.contains(wanted) ? freshName(wanted + "_", 2, taken) : wanted;
}

std::string Names::claim(const std::string& wanted)
{
    std::string name = wanted;
    while (!taken_.insert(name).second)
        name = wanted + "_" + std::to_string(++lastNumbers_.try_emplace(wanted, 1).first->second);
    return name;
}

} // namespace slotwise
