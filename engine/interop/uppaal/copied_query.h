#pragma once

#include "engine/interop/uppaal/uppaal_scope.h"

namespace slotwise {

/// What a query may ask of a process of an UPPAAL file that is read as copies.
struct CopiedProcess {
    UppaalScope* scope = nullptr;
    const std::map<std::string, std::string, std::less<>>* locations = nullptr; ///< their new names
};

/// The processes that the query names become P1, P2 and so on. `processNamed` gets a name without its arguments.
/// Throws InputError.
std::string copiedQuery(const std::string& query, UppaalScope& global,
                        const std::function<CopiedProcess(std::string_view)>& processNamed);

} // namespace slotwise
