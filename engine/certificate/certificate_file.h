#pragma once

#include "engine/certificate/certificate.h"

namespace slotwise::proof {

inline constexpr std::uint32_t certificateVersion = 1;

struct CertificateFile {
    Claim claim;
    Certificate certificate;
};

std::string writeCertificateFile(const CertificateFile& file);

/// What it returns is well formed for `model`, and may still be false. A location, a channel or a rule that the
/// model lacks is passed over. Throws Error, and Interrupted.
CertificateFile readCertificateFile(const std::string& text, const Model& model, Budget& budget);

} // namespace slotwise::proof
