#pragma once

#include "engine/checkers/certificate/certificate_file.h"
#include "engine/portfolio/check.h"

namespace slotwise {

/// What has come of looking for a proof, and checking it.
struct Certification {
    std::optional<proof::CertificateFile> file = {}; ///< the checker has passed it, just as it stands here
    Message why = {};                                ///< else
    bool internalFault = false;                      ///< the verdict must be withdrawn
};

/// Whether `answer` says that no network of any size reaches the target, in a way that can have a certificate.
bool canBeCertified(const Model& model, const Query& query, const CheckOptions& options, const Answer& answer);

/// Requires that it can be. If the proof fails, `answer` becomes unknown. Where its search has kept none,
/// one is sought anew, the cheapest first. To limit the work of all of that together, give a metered budget.
Certification certify(const Model& model, const Query& query, Answer& answer, Budget& budget);

/// To a verdict without a witness: a certificate that is found within so much `work`, or why there is none. If it
/// fails its check, the verdict is withdrawn.
void addCertification(Answer& answer, const Model& model, const Query& query, const CheckOptions& options,
                      std::uint64_t work, Budget& budget);

} // namespace slotwise
