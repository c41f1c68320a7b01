#include "app/cli/console.h"
#include "app/cli/loading.h"
#include "engine/certificate/certificate_file.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace slotwise::cli {

Status runCertify(const Options& options)
{
    const LoadedModel file = loadModel(options);
    const std::string text = readText(options.certificate);
    Limits limits = options.limits;
    limits.time = limits.time.value_or(std::chrono::seconds(60)); // the file may be anybody's
    std::optional<Message> fault;
    std::optional<Message> doubt;
    std::string query;
    try {
        locatingErrors(options.certificate, text, [&] {
            doubt = interruptionOf([&] {
                ConsoleBudget budget(limits);
                const proof::CertificateFile saved = proof::readCertificateFile(text, *file.model, budget);
                query = saved.claim.query;
                fault = proof::faultOf(saved.certificate, saved.claim, budget);
            });
        });
    } catch (const Error& damage) {
        fault = damage.message();
    }
    if (doubt)
        return giveUp(options, *doubt);
    const Message reason =
        fault.value_or(Message::tr("No network of any size reaches the target of %1.").arg(query));
    if (options.json)
        printJson({{"valid", !fault}, {"reason", reason.text()}, {"query", query}});
    else
        std::cout << (fault ? Message::tr("invalid: %1") : Message::tr("valid: %1")).arg(reason).text() << '\n';
    return fault ? Status::Violated : Status::Fine;
}

} // namespace slotwise::cli
