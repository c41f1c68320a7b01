#pragma once

#include "engine/base/message.h"

#include <cstdint>
#include <set>

namespace slotwise::proof {

/// What can stand between the model that the user wrote and the one that the checker judges. The checker cannot see
/// a mistake in one, so a certificate names those that it trusts. They come in the order in which they are made.
enum class Translation : std::uint8_t {
    Import,     ///< another tool's file as a model
    Resizing,   ///< a model of one size as one of any
    Monitor,    ///< a formula of MITL as an observer
    Unfolding,  ///< a general network as one of the paper's kinds, with a location for each value of its variables
    Relaxation, ///< that unfolding forgets what the paper has no room for
    AsGeneral,  ///< one of the paper's kinds as a general network
};

using Translations = std::set<Translation>;

/// As JSON spells them.
std::vector<std::string> spellingsOf(const Translations& translations);
/// "The certificate trusts the import of the file.", or that it speaks of the model as written.
Message sentenceOn(const Translations& trusted);

} // namespace slotwise::proof
