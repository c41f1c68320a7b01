// The checker of certificates. A certificate is an inductive invariant that excludes the target of a query, in
// networks of every size. It comes in two kinds:
//
//     ZoneProof   zones of one process, and the times of its partners    time_checker.cpp
//     CubeProof   cubes that never occur                                 cube_checker.cpp
//
// The checker shares the model with the searches, and nothing else: its zones, its sets of integers and its
// evaluation of code are its own. Wherever it approximates, it sees more behaviour than the model has. So it may
// refuse a true certificate, but passes no false one.
#include "engine/checkers/certificate/certificate.h"

#include "engine/checkers/certificate/cube_checker.h"
#include "engine/checkers/certificate/time_checker.h"
#include "engine/transform/monitor.h"

namespace slotwise::proof {

std::optional<Message> obstacleToCertifying(const Model& model, const Query& query)
{
    if (!query.isReachability() && query.quantifier != Query::Quantifier::Mitl)
        return Message::tr("Deadlock, liveness and bounds have no certificates.");
    if (model.isMarked)
        return Message::tr("A marked net has no certificates.");
    return std::nullopt;
}

Claim::Claim(Model given, const Query& asked, Budget& budget)
    : query(asked.text), model(std::move(given)), target(asked.target()), drawnLocations(model.locations.size())
{
    if (const std::optional<Message> obstacle = obstacleToCertifying(model, asked))
        throw Error(*obstacle);
    if (const auto* refuted = std::get_if<RefutedAtom>(&asked.formula.node)) {
        target = addMonitor(refuted->formula, model, budget);
        translations.insert(Translation::Monitor);
    }
}

Translations trustedBy(const Certificate& certificate, const Claim& claim)
{
    Translations trusted = claim.translations;
    if (std::holds_alternative<CubeProof>(certificate) && !claim.model.isGeneral())
        trusted.insert(Translation::AsGeneral);
    return trusted;
}

std::optional<Message> faultOf(const Certificate& certificate, const Claim& claim, Budget& budget)
{
    try {
        if (const auto* times = std::get_if<ZoneProof>(&certificate))
            checkTimes(*times, claim, budget);
        else
            checkCubes(std::get<CubeProof>(certificate), claim, budget);
        return std::nullopt;
    } catch (const Refusal& refusal) {
        return refusal.message();
    }
}

} // namespace slotwise::proof
