#include "engine/check/certification.h"

#include "engine/base/thresholds.h"
#include "engine/check/cube_method.h"
#include "engine/query/target.h"
#include "engine/search/zone_grounds.h"
#include "engine/semantics/checker.h"
#include "engine/windows/zone_layers.h"

#include <list>

namespace slotwise {
namespace {

class GroundsSearch {
public:
    GroundsSearch(const Model& model, const Query& query, std::string_view method, Budget& budget)
        : model_(model), query_(query), claim_(model, query, budget), budget_(budget)
    {
        for (ClockId clock = 0; clock < model.clocks.size(); ++clock)
            allClocks_.insert(clock);
        if (!model.program)
            addAttemptsByTimes(method);
        if (!model.isNet())
            attempts_.emplace(method == "cubes" ? attempts_.begin() : attempts_.end(),
                              [this](std::uint64_t, Budget& own) { return byCubes(own); });
    }

    Certification run()
    {
        Message why = Message::tr("No grounds were found for it.");
        for (std::uint64_t work = threshold::workForTheFirstGrounds; work <= threshold::workForGrounds;
             work *= threshold::turnGrowth) {
            for (auto attempt = attempts_.begin(); attempt != attempts_.end();) {
                bool isOver = false;
                const auto limit = interruptionOf(
                    [&] { tryWithin(work, budget_, [&](Budget& own) { isOver = (*attempt)(work, own); }); });
                if (found_)
                    return {proof::CertificateFile{std::move(claim_), std::move(*found_)}};
                why = limit.value_or(why);
                attempt = isOver || limit ? attempts_.erase(attempt) : std::next(attempt);
            }
        }
        if (fault_)
            throw InternalFault(Message::tr("A certificate failed its check. %1").arg(*fault_));
        return {.why = std::move(why)};
    }

private:
    /// Returns whether more work would make no difference.
    using Attempt = std::function<bool(std::uint64_t work, Budget&)>;

    void offer(proof::Certificate certificate, bool mustHold, Budget& budget)
    {
        std::optional<Message> fault = proof::faultOf(certificate, claim_, budget);
        if (!fault)
            found_ = std::move(certificate);
        else if (mustHold)
            fault_ = std::move(fault);
    }

    void addAttemptsByTimes(std::string_view method)
    {
        const auto timeless = [this](const std::set<ClockId>& clocks, bool waits) {
            attempts_.emplace_back([=, this](std::uint64_t work, Budget& own) {
                if (waits && work == threshold::workForTheFirstGrounds)
                    return false;
                offer(timelessGrounds(claim_, clocks, own), false, own);
                return true;
            });
        };
        if (method == "coarser" || !NamedParties(claim_.model, claim_.target).processes.empty())
            timeless({}, false);
        timeless(allClocks_, false);
        for (const ClockId clock : allClocks_.size() > 1 ? allClocks_ : std::set<ClockId>())
            timeless({clock}, true);
        // The layers decide a local target, so what they allow is their verdict.
        const bool isExact = method != "cubes" && Target(claim_.model, claim_.target).isLocal();
        for (const bool isLast : {false, true}) {
            attempts_.emplace_back([=, this](std::uint64_t work, Budget& own) {
                std::optional<Slot> cutAt;
                proof::TimeGrounds grounds =
                    partnersIn(timetableWithin(work / 4, model_, cutAt, own), claim_, isLast, own);
                if (isLast)
                    grounds.named = NamedParties(claim_.model, claim_.target).processes;
                addZones(grounds, claim_, allClocks_, own);
                offer(std::move(grounds), isLast && isExact && !cutAt, own);
                return !cutAt;
            });
        }
    }

    bool byCubes(Budget& own)
    {
        std::variant<proof::CubeGrounds, Outcome> found = groundsByCubes(claim_, own);
        if (auto* grounds = std::get_if<proof::CubeGrounds>(&found))
            tryWithin(threshold::workForGrounds, budget_, [&](Budget& whole) {
                offer(std::move(*grounds), true, whole);
            }); // so that it is not begun again
        else if (const Reached* reached = std::get<Outcome>(found).reached();
                 reached && !checkWitness(model_, reached->trace, query_.target(), own))
            throw InternalFault(Message::tr("The search for a certificate has found a witness."));
        return true;
    }

    const Model& model_;
    const Query& query_;
    proof::Claim claim_;
    Budget& budget_;
    std::set<ClockId> allClocks_;
    std::list<Attempt> attempts_;
    std::optional<proof::Certificate> found_;
    std::optional<Message> fault_;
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
            if (auto limit =
                    interruptionOf([&] { result = GroundsSearch(model, query, answer.method, budget).run(); }))
                result.why = std::move(*limit);
        })) {
        answer = {.reason = *fault, .internalFault = true};
        return {.why = *fault, .internalFault = true};
    }
    return result;
}

} // namespace slotwise
