#include "app/cli/console.h"
#include "app/cli/results.h"
#include "engine/checkers/certificate/certificate_file.h"
#include "engine/portfolio/unfolded_claim.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace slotwise::cli {
namespace {

struct Judged {
    std::string query = {};
    proof::Translations trusted = {};
    std::optional<Message> fault = {};
    std::optional<Message> doubt = {};
};

Judged judgeOn(const LoadedModel& file, const Options& options)
{
    const std::string text = readText(options.certificate);
    Limits limits = options.limits;
    limits.time = limits.time.value_or(std::chrono::seconds(60)); // the file may be anybody's
    Judged result{.trusted = file.translations()};
    try {
        locatingErrors(options.certificate, text, [&] {
            result.doubt = interruptionOf([&] {
                ConsoleBudget budget(limits);
                const proof::CertificateFile saved =
                    proof::readCertificateFile(text, *file.model, budget, unfoldedClaim);
                result.query = saved.claim.query;
                result.trusted = saved.trusted(file.translations());
                result.fault = proof::faultOf(saved.certificate, saved.claim, budget);
            });
        });
    } catch (const Error& damage) {
        result.fault = damage.message();
    }
    return result;
}

} // namespace

Status runCertify(const Options& options)
{
    // A certificate that an earlier release saved may be one about the copies.
    const LoadedModel file = loadModel(options, Errand::Questions,
                                       [&](const LoadedModel& read) { return !judgeOn(read, options).fault; });
    const Judged result = judgeOn(file, options);
    if (result.doubt)
        return giveUp(options, *result.doubt);
    const Message reason =
        result.fault.value_or(Message::tr("No network of any size reaches the target of %1.").arg(result.query));
    nlohmann::ordered_json json = validityOf(!result.fault, reason, file);
    json["query"] = result.query;
    json["trusts"] = proof::spellingsOf(result.trusted);
    printValidity(options, json);
    if (!options.json && !result.fault && !result.trusted.empty())
        std::cout << proof::sentenceOn(result.trusted).text() << '\n';
    return result.fault ? Status::Violated : Status::Fine;
}

} // namespace slotwise::cli
