#pragma once

#include <map>
#include <set>
#include <string>

namespace slotwise {

/// `stem` with the first number from `first` on that makes it none of `taken`.
std::string freshName(const std::string& stem, int first, const std::set<std::string>& taken);
/// `wanted` itself if that is free.
std::string freeName(const std::string& wanted, const std::set<std::string>& taken);

/// Hands out names, each once.
class Names {
public:
    explicit Names(std::set<std::string> taken = {}) : taken_(std::move(taken)) {}
    /// As freeName(), and as quick for the thousandth of one name as for the first.
    std::string claim(const std::string& wanted);

private:
    std::set<std::string> taken_;
    std::map<std::string, int> lastNumbers_;
};

} // namespace slotwise
