#pragma once

#include "engine/checkers/certificate/certificate.h"

namespace slotwise::proof {

inline constexpr std::uint32_t certificateVersion = 1;

struct CertificateFile {
    Claim claim;
    Certificate certificate;

    /// All between the user's file and the checker. `earlier` are those that made the model, which only whoever
    /// loaded it knows. What a file says of this is for its readers, and is never believed.
    Translations trusted(Translations earlier = {}) const
    {
        earlier.merge(trustedBy(certificate, claim));
        return earlier;
    }
};

std::string writeCertificateFile(const CertificateFile& file, const Translations& earlier = {});

/// Makes a claim about one of the paper's kinds of one about a general network. The checker cannot see the code
/// that does so.
using ClaimUnfolder = Claim (*)(const Claim&, Budget&);

/// What it returns is well formed for `model`, and may still be false. A location, a channel or a rule that the
/// model lacks is passed over. Times speak of a general network's unfolding, and are refused without `unfold`.
/// Throws Error, and Interrupted.
CertificateFile readCertificateFile(const std::string& text, const Model& model, Budget& budget,
                                    ClaimUnfolder unfold = nullptr);

} // namespace slotwise::proof
