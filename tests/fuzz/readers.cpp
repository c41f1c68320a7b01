#include "tests/fuzz/readers.h"

#include "engine/checkers/certificate/certificate_file.h"
#include "engine/checkers/witness/checker.h"
#include "engine/interop/export.h"
#include "engine/interop/import.h"
#include "engine/portfolio/check.h"
#include "engine/portfolio/resized/resizing.h"
#include "engine/syntax/dtn/encoding.h"
#include "engine/syntax/dtn/model_writer.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/witness_file.h"

#include <stdexcept>

namespace slotwise::testing {
namespace {

/// What the queries and witnesses speak of.
const Model& subject()
{
    static const ModelFile file = readModelFile(R"(slotwise 1
network broadcast
clocks c, d
const N = 2
location idle { initial }
location serving { invariant: c <= N }
edge idle -> serving { label: ask; send: a; guard: d >= 1; reset: c }
edge idle -> idle { receive: a; reset: d }
edge serving -> idle
observer watch
clocks x
location calm { initial }
location late
edge calm -> late { on: P1.ask; guard: x > 1 }
end
)");
    return *file.model;
}

void require(bool holds, const char* otherwise)
{
    if (!holds)
        throw std::logic_error(otherwise);
}

/// What the type checker lets through must be safe to compile, to split into cases and to export.
void runCode(const ModelFile& file)
{
    for (const FileQuery& entry : file.queries) {
        for (const CheckOptions& options : {CheckOptions{.processes = 2}, {}}) {
            Budget budget = Budget().withinWork(5'000);
            require(!entry.query || !check(*file.model, *entry.query, options, budget).internalFault,
                    "a check is at fault");
        }
    }
    for (const PeerTool peer : {PeerTool::Uppaal, PeerTool::TChecker})
        networkFor(peer, file, sizesFor(*file.model, {.processes = 2}).value());
}

bool feedModel(const std::string& bytes)
{
    const ModelFile file = readModelFile(decodeText(bytes));
    for (const Problem& problem : file.problems)
        require(problem.span.begin <= problem.span.end && problem.span.end <= file.source.text.size(),
                "a problem lies outside the text");
    if (file.usable() && file.model->isGeneral())
        runCode(file);
    else if (file.usable())
        require(readModelFile(toText(*file.model, {})).usable(), "a model that was written does not open");
    return file.usable();
}

void feedQuery(const std::string& bytes)
{
    Budget budget = Budget().withinWork(5'000);
    check(subject(), readQuery(bytes, subject()), {}, budget);
}

bool feedWitness(const std::string& bytes)
{
    Budget budget = Budget().withinWork(100'000);
    return !checkWitness(subject(), readWitnessFile(bytes, subject()).witness, {}, budget);
}

bool feedCertificate(const std::string& bytes)
{
    Budget budget = Budget().withinWork(300'000);
    const proof::CertificateFile file = proof::readCertificateFile(bytes, subject(), budget);
    proof::writeCertificateFile(file);
    if (proof::faultOf(file.certificate, file.claim, budget))
        return false;
    require(!check(subject(), readQuery(file.claim.query, subject()), {}, budget).witness,
            "a false claim is certified");
    return true;
}

void requireUsable(const std::string& text, const char* otherwise)
{
    const ModelFile file = readModelFile(text);
    require(file.usable(), otherwise);
    for (const FileQuery& entry : file.queries) {
        Budget budget = Budget().withinWork(5'000);
        require(entry.query && !check(*file.model, *entry.query, {}, budget).internalFault, "a check is at fault");
    }
}

bool feedImport(const std::string& bytes)
{
    const std::string text = decodeText(bytes);
    bool opens = false;
    for (const Reading reading : {Reading::Copies, Reading::AsWritten}) {
        try {
            const Import imported = importModel(text, {.reading = reading, .unsupported = Unsupported::Drop});
            requireUsable(imported.text, "an import does not open");
            opens = true;
            if (readModelFile(imported.text).model->isGeneral())
                requireUsable(resized(imported.text).text, "a resized model does not open");
        } catch (const InputError& refusal) {
            require(!refusal.message().text().empty(), "a refusal gives no reason");
        }
    }
    return opens || (!needsImport(text) && !queriesIn(text).empty());
}

} // namespace

bool feedReader(std::string_view reader, const std::string& bytes)
{
    try {
        if (reader == "model")
            return feedModel(bytes);
        if (reader == "witness")
            return feedWitness(bytes);
        if (reader == "certificate")
            return feedCertificate(bytes);
        if (reader == "import")
            return feedImport(bytes);
        require(reader == "query", "there is no such reader");
        feedQuery(bytes);
        return true;
    } catch (const Error& refusal) {
        require(!refusal.message().text().empty(), "a refusal gives no reason");
        return false;
    }
}

} // namespace slotwise::testing
