#pragma once

#include "engine/syntax/language/lexemes.h"

#include <map>
#include <set>

namespace slotwise {

/// The labels of TChecker's locations. In a query, one stands for "some process is in a location that has it".
class TCheckerLabels {
public:
    /// `location` is written as in a query: "P.far".
    void add(const std::string& label, const std::string& location);
    /// Tells of a name that has a meaning of its own in a query, such as a variable's.
    void addRival(std::string name) { rivals_.insert(std::move(name)); }

    /// A query in our syntax, with locations for its labels. Text that could also be something else is a label only
    /// where it is a whole condition: in `E<> done`, but not in `E<> done == 1`.
    std::string speltOut(const std::string& query) const;
    /// Names each label of the query that could also be something else.
    std::vector<Message> notesOn(const std::string& query) const;
    /// TChecker's own question: can they all be there at once? Throws InputError if one is no label.
    std::string reachabilityOf(const std::vector<std::string>& labels) const;

private:
    struct Use {
        Span span;
        bool hasRival = false;
    };

    std::vector<Use> usesIn(std::string_view query) const;
    bool hasRival(std::string_view label, const std::vector<Lexeme>& query) const;
    std::string conditionFor(std::string_view label) const;

    std::map<std::string, std::vector<std::string>, std::less<>> locations_;
    std::size_t longest_ = 0;
    std::set<std::string, std::less<>> rivals_;
};

} // namespace slotwise
