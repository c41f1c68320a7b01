// Finds a proof of a verdict, and has the checker judge it. Nothing here has to be sound: a proof counts only once
// the checker has passed it. The ways to find one take turns, each with ever more work, since it is not known
// beforehand which is cheap.
#include "engine/portfolio/certification.h"

#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"
#include "engine/model/target.h"
#include "engine/portfolio/cube_method.h"
#include "engine/portfolio/unfolded_claim.h"
#include "engine/search/trace/zone_proof.h"
#include "engine/search/zones/zone_layers.h"
#include "engine/transform/coarsening.h"

#include <list>

namespace slotwise {
namespace {

class ProofSearch {
public:
    ProofSearch(const Model& model, const Query& query, const Answer& answer, Budget& budget)
        : model_(model), query_(query), answer_(answer), claim_(model, query, budget), budget_(budget)
    {}

    Certification run()
    {
        if (answer_.proof)
            note(interruptionOf([this] { offer(*answer_.proof, claim_, true, budget_); }));
        if (!found_ && !fault_)
            addAttempts();
        for (std::uint64_t share = threshold::workForTheFirstProof; share <= threshold::workForAProof;
             share *= threshold::turnGrowth)
            takeTurns(share);
        if (found_)
            return {std::move(found_)};
        if (fault_)
            throw InternalFault(Message::tr("A certificate failed its check. %1").arg(*fault_));
        return {.why = std::move(why_)};
    }

private:
    /// Returns whether more work would make no difference.
    using Way = std::function<bool(std::uint64_t share, Budget&)>;

    enum class Begins : std::uint8_t { AtOnce, InTheSecondTurn };

    void note(std::optional<Message> limit)
    {
        if (limit)
            why_ = std::move(*limit);
    }

    /// Those that trust the fewest translations come first.
    void addAttempts()
    {
        if (!model_.isGeneral())
            addAttemptsByTimes(claim_);
        if (!model_.isNet() && !answer_.proof)
            attempts_.emplace_back([this](std::uint64_t, Budget& own) { return byCubes(own); });
        if (model_.isGeneral()) {
            attempts_.emplace_back([this](std::uint64_t, Budget& own) {
                addAttemptsByTimes(unfolded_.emplace(unfoldedClaim(claim_, own)));
                return true;
            });
        }
    }

    void takeTurns(std::uint64_t share)
    {
        for (auto attempt = attempts_.begin(); attempt != attempts_.end() && !found_;) {
            // Each turn begins anew, which the last one left is spared.
            const bool isAlone = attempts_.size() == 1;
            bool isOver = false;
            const std::optional<Message> limit = interruptionOf([&] {
                tryWithin(isAlone ? threshold::workForAProof : share, budget_,
                          [&](Budget& own) { isOver = (*attempt)(share, own); });
            });
            attempt = isOver || limit ? attempts_.erase(attempt) : std::next(attempt);
            note(limit);
        }
    }

    /// If it `mustHold`, it is the very reason for the verdict.
    void offer(proof::Certificate certificate, const proof::Claim& claim, bool mustHold, Budget& budget)
    {
        std::optional<Message> fault = proof::faultOf(certificate, claim, budget);
        if (!fault)
            found_ = {claim, std::move(certificate)};
        else if (mustHold)
            fault_ = std::move(fault);
    }

    void addAttemptsByTimes(const proof::Claim& claim)
    {
        std::set<ClockId> allClocks;
        for (ClockId clock = 0; clock < claim.model.automaton().clocks.size(); ++clock)
            allClocks.insert(clock);
        const bool namesProcesses = !NamedParties(claim.model, claim.target).processes.empty();
        if (answer_.method == MethodId::Coarser || namesProcesses)
            addWithoutGlobalTime(claim, {}, Begins::AtOnce);
        addWithoutGlobalTime(claim, allClocks, Begins::AtOnce);
        if (allClocks.size() > 1)
            for (const ClockId clock : allClocks)
                addWithoutGlobalTime(claim, {clock}, Begins::InTheSecondTurn);
        addWithPartnersTimes(claim, allClocks, false);
        addWithPartnersTimes(claim, allClocks, true);
    }

    void addWithoutGlobalTime(const proof::Claim& claim, const std::set<ClockId>& clocks, Begins begins)
    {
        attempts_.emplace_back([=, this, &claim](std::uint64_t share, Budget& own) {
            if (begins == Begins::InTheSecondTurn && share == threshold::workForTheFirstProof)
                return false;
            offer(timelessProof(claim, clocks, own), claim, false, own);
            return true;
        });
    }

    /// The most precise proof keeps the named processes together, and all that the layers know of the partners.
    void addWithPartnersTimes(const proof::Claim& claim, const std::set<ClockId>& clocks, bool isMostPrecise)
    {
        // The layers decide a local target, so what they allow is their verdict.
        const bool isTheVerdictsOwn = isMostPrecise && !model_.isGeneral() && answer_.method != MethodId::Cubes &&
                                      Target(claim.model, claim.target).isLocal();
        attempts_.emplace_back([=, this, &claim](std::uint64_t share, Budget& own) {
            const std::set<std::string> unfired = labelsRuledOut(claim.target);
            std::optional<Slot> cutAt;
            const Timetable timetable = timetableWithin(
                share / 4, unfired.empty() ? claim.model : withoutLabels(claim.model, unfired), cutAt, own);
            proof::ZoneProof proof = partnersIn(timetable, claim, isMostPrecise, own);
            if (isMostPrecise)
                proof.named = NamedParties(claim.model, claim.target).processes;
            addZones(proof, claim, clocks, own);
            offer(std::move(proof), claim, isTheVerdictsOwn && !cutAt, own);
            return !cutAt;
        });
    }

    bool byCubes(Budget& own)
    {
        Outcome found = proofByCubes(claim_, own);
        if (found.isUnreachable()) // with work of its own, so that the search is not begun again
            tryWithin(threshold::workForAProof, budget_,
                      [&](Budget& whole) { offer(*found.proof(), claim_, true, whole); });
        else if (const Reached* reached = found.reached();
                 reached && !checkWitness(model_, reached->trace, query_.target(), own))
            throw InternalFault(Message::tr("The search for a certificate has found a witness."));
        return true;
    }

    const Model& model_;
    const Query& query_;
    const Answer& answer_;
    proof::Claim claim_;
    std::optional<proof::Claim> unfolded_;
    Budget& budget_;
    std::list<Way> attempts_;
    std::optional<proof::CertificateFile> found_;
    std::optional<Message> fault_;
    Message why_ = Message::tr("No grounds were found for it.");
};

} // namespace

bool canBeCertified(const Model& model, const Query& query, const CheckOptions& options, const Answer& answer)
{
    return answer.verdict != Verdict::Unknown && !answer.witness && !options.givesSize() && !model.hasOneSize() &&
           !proof::obstacleToCertifying(model, query);
}

Certification certify(const Model& model, const Query& query, Answer& answer, Budget& budget)
{
    Certification result;
    if (const std::optional<Message> fault = faultIn([&] {
            if (auto limit = interruptionOf([&] { result = ProofSearch(model, query, answer, budget).run(); }))
                result.why = std::move(*limit);
        })) {
        answer = {.reason = *fault, .internalFault = true};
        return {.why = *fault, .internalFault = true};
    }
    return result;
}

void addCertification(Answer& answer, const Model& model, const Query& query, const CheckOptions& options,
                      std::uint64_t work, Budget& budget)
{
    Certification certification;
    if (options.givesSize() || model.hasOneSize()) {
        certification.why = Message::tr("Only a verdict for every size has a certificate.");
    } else if (std::optional<Message> obstacle = proof::obstacleToCertifying(model, query)) {
        certification.why = std::move(*obstacle);
    } else {
        std::uint64_t spent = 0;
        Budget limited = budget.metered([&](std::uint64_t more) {
            spent += more;
            if (spent > work)
                throw Interrupted(Message::tr("That would take far longer than the verdict did."));
        });
        certification = certify(model, query, answer, limited);
    }
    if (answer.verdict != Verdict::Unknown)
        answer.certification = std::make_shared<Certification>(std::move(certification));
}

} // namespace slotwise
