#include "engine/check/certification.h"
#include "engine/check/methods.h"
#include "engine/format/query_reader.h"
#include "tests/support/models.h"

#include <QRegularExpression>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

/// Empty if there is none.
std::string certificateFor(const Model& model, const std::string& text, QString* whyNot = nullptr)
{
    const Query query = readQuery(text, model);
    Budget brief = Budget().withinWork(2'000'000);
    Answer found = check(model, query, {}, brief);
    if (!canBeCertified(model, query, {}, found))
        return {};
    Budget budget = Budget().withinWork(10'000'000);
    const Certification certification = certify(model, query, found, budget);
    if (whyNot && !certification.file)
        *whyNot = (certification.internalFault ? "fault: " : "none: ") + qt(certification.why.text());
    return certification.file ? proof::writeCertificateFile(*certification.file) : "";
}

/// Empty if it holds.
QString objectionTo(const std::string& certificate, const Model& model)
{
    try {
        Budget budget = Budget().withinWork(10'000'000);
        const proof::CertificateFile file = proof::readCertificateFile(certificate, model, budget);
        return qt(proof::faultOf(file.certificate, file.claim, budget).value_or(Message()).text());
    } catch (const Error& error) {
        return error.what();
    }
}

/// Replaces one of the matches.
std::string changed(const std::string& text, const QString& pattern, const QString& replacement,
                    std::mt19937& random)
{
    std::vector<QRegularExpressionMatch> matches;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(qt(text)))
        matches.push_back(match);
    if (matches.empty())
        return text;
    const QRegularExpressionMatch& match = matches[random() % matches.size()];
    return qt(text).replace(match.capturedStart(), match.capturedLength(), replacement).toStdString();
}

std::string mutated(const std::string& text, std::mt19937& random)
{
    const std::array<std::pair<QString, QString>, 8> changes{{
        {R"((?<=guard: )[^;}]+)", "true "},
        {R"((?<=invariant: )[^;}]+)", "true "},
        {R"((?<=[<>=+] )\d\b(?!\]))", QString::number(random() % 3)},
        {R"(; (needs|send|receive|rule): [^;}]+)", ""},
        {R"(; (reset|do): [^;}]+)", ""},
        {R"((?<=-> q)\d)", QString::number(random() % 2)},
        {R"(urgent; |committed; |urgent (?=chan))", ""},
        {R"(count: 1)", "count: 2"},
    }};
    const auto& [pattern, replacement] = changes[random() % changes.size()];
    return changed(text, pattern, replacement, random);
}

/// Null if the text or the query has a fault.
std::shared_ptr<const Model> modelFor(const std::string& text, const std::string& query)
{
    const ModelFile file = readModelFile(text + "query " + query + "\n");
    return file.usable() && file.queries.back().query ? file.model : nullptr;
}

std::string randomQuery(const Model& model, std::mt19937& random)
{
    const auto location = [&] { return "q" + std::to_string(random() % 3); };
    if (model.program)
        return "E<> " + randomGeneralTarget(model, random);
    if (model.isNet() || random() % 3 == 0)
        return "E<> " + location() + " && " + (random() % 2 == 0 ? "q2" : "fired(a2)") + " && " +
               during(static_cast<Slot>(random() % 12));
    return random() % 4 == 0 ? "mitl G (P1.a0 imply G[0,2] !P1.a" + std::to_string(1 + random() % 3) + ")"
                             : "E<> " + randomNamedTarget(model, random);
}

} // namespace

class CertificateTest : public QObject {
    Q_OBJECT

private slots:
    void safeVerdictsAreCertifiedUntilAChangeMakesTheTargetReachable()
    {
        int certified = 0;
        int lacking = 0;
        int refused = 0;
        forSeeds(360, [&](std::mt19937& random, std::string& shown) {
            std::string text =
                random() % 2 == 0 ? randomGeneralModel(random) : randomModel(random, 2, networkKinds[random() % 4]);
            const std::string query = randomQuery(*modelOf(text), random);
            shown = text + query + '\n';
            QString whyNot;
            const std::string certificate = certificateFor(*modelOf(text), query, &whyNot);
            QVERIFY2(!whyNot.startsWith("fault"), qPrintable(whyNot));
            lacking += whyNot.isEmpty() ? 0 : 1;
            if (certificate.empty())
                return;
            ++certified;
            QCOMPARE(objectionTo(certificate, *modelOf(text)), "");
            for (int change = 0; change < 10; ++change) {
                const std::string next = mutated(text, random);
                const auto model = modelFor(next, query);
                Budget budget = Budget().withinWork(300'000);
                text = model ? next : text;
                if (!model || !check(*model, readQuery(query, *model), {}, budget).witness)
                    continue;
                shown.append(text).append(certificate);
                QVERIFY(!objectionTo(certificate, *model).isEmpty());
                ++refused;
                return;
            }
        });
        qInfo("%d certified, %d without grounds, %d refused after a change", certified, lacking, refused);
        QVERIFY(QTest::currentTestFailed() || (lacking * 20 < certified && refused * 8 > certified));
    }

    void itStillHoldsWhenAnEdgeIsDeleted()
    {
        for (const auto& [example, query] : {std::pair("fischer-repaired", "A[] count(P.critical) <= 1"),
                                             {"async-read-repaired", "A[] !error"},
                                             {"response-time", "mitl G (P1.boot imply G[0,3) !P1.ready)"}}) {
            const std::string text = exampleText(example);
            const std::string certificate = certificateFor(*modelOf(text), query);
            for (std::size_t at = text.find("edge "); at < text.find("observer client");
                 at = text.find("edge ", at + 1))
                if (const auto model = modelFor(std::string(text).erase(at, text.find('\n', at) - at), query))
                    QCOMPARE(objectionTo(certificate, *model), "");
        }
    }

    void theRepairedExamplesAreCertifiedAndTheFaultyOnesRefused()
    {
        for (const QString example : {"async-read", "bridge", "csma", "election", "fischer", "flooding", "lease",
                                      "production-line", "quorum"}) {
            const ModelFile file = readModelFile(exampleText(example + "-repaired"));
            QString whyNot;
            const std::string certificate =
                certificateFor(*file.model, file.queries[0].query.value().text, &whyNot);
            QVERIFY2(objectionTo(certificate, *file.model).isEmpty(), qPrintable(example + whyNot));
            QVERIFY2(!objectionTo(certificate, *modelOf(exampleText(example))).isEmpty(), qPrintable(example));
        }
    }

    void aChannelOfATemplateIsFollowedForEachProcess()
    {
        const auto model = modelOf("slotwise 2\nnetwork general\ntemplate P\ndeclare { lossy chan c; }\n"
                                   "location a { initial }\nlocation b\nedge a -> b { send: c }\nend\n");
        const QString certificate = R"({"certificate": 1, "query": "A[] !P.b", "grounds": "cubes", "shared": {},
            "places": [{"process": "P1", "in": "a", "values": {}}, {"process": "P1", "in": "b", "values": {}}],
            "tallies": [], "present": [], "entered": [],
            "cubes": [{"processes": {"%1": "b"}, "values": {}, "clocks": []}]})";
        for (const char* process : {"P1", "P2", "P48"})
            QVERIFY(objectionTo(certificate.arg(process).toStdString(), *model).contains("The edge a -> b"));
    }

    void aPlainIntCostsNoMoreThanASmallOne()
    {
        const auto workWith = [](const QString& type) {
            const auto model = modelOf(qt(exampleText("fischer-repaired"))
                                           .replace("process owner;", "process owner; " + type + " in, all, last;")
                                           .replace("label: enter;", "label: enter; do: in++, all += 2;")
                                           .replace("do: owner = none", "do: owner = none, in--, last = all - 1")
                                           .toStdString());
            Budget budget;
            const auto file = proof::readCertificateFile(certificateFor(*model, "A[] in <= 1"), *model, budget);
            const std::uint64_t reading = budget.spent();
            return proof::faultOf(file.certificate, file.claim, budget) ? 0 : budget.spent() - reading;
        };
        const std::uint64_t small = workWith("int[-9,9]");
        for (const char* type : {"int", "int32_t"})
            QVERIFY2(workWith(type) > 0 && 4 * workWith(type) <= 5 * small, type);
    }

    void anUnsoundSearchIsCaught()
    {
        const std::array table{
            Method{.name = "zones", .run = [](Question&, Budget&) -> Outcome { return Unreachable(); }}};
        for (const char* example : {"async-read", "fischer", "production-line"}) {
            const ModelFile file = readModelFile(exampleText(example));
            const Query& query = file.queries[0].query.value();
            Budget budget;
            Answer wrong = check(*file.model, query, {}, table, budget);
            QCOMPARE(wrong.verdict, Verdict::Satisfied);
            QVERIFY(certify(*file.model, query, wrong, budget).internalFault);
            QVERIFY(wrong.verdict == Verdict::Unknown && wrong.internalFault);
        }
    }

    void aDamagedOneIsRefusedWithItsCause()
    {
        const auto reader = modelOf(exampleText("async-read-repaired"));
        const auto fischer = modelOf(exampleText("fischer-repaired"));
        const QString times = qt(certificateFor(*reader, "A[] !error"));
        const QString cubes = qt(certificateFor(*fischer, "A[] count(P.critical) <= 1"));
        for (const auto& [isTimes, from, to, cause] :
             std::initializer_list<std::tuple<bool, QString, QString, QString>>{
                 {true, R"("certificate": 1)", R"("certificate": 2)", "version"},
                 {true, "A[] !error", "A[] !done", "do not rule the target out"},
                 {true, "A[] !error", "A<> error", "no certificates"},
                 {true, R"("[4,4]",)", "", "'post' can be there at a time in [4,4]"},
                 {true, R"("in":["listen"])", R"("in":["error"])", "The edge init -> listen"},
                 {true, R"("in":["init"])", R"("in":["gone"])", "The start"},
                 {true, "c > 4", "c > 99999999999999999999", "whole number"},
                 {true, "c > 4", "d > 4", "no 'd'"},
                 {true, R"("groups": {})", QString(100'000, '['), "nested"},
                 {false, R"("P1":"critical","P2":"critical")", R"("P1":"idle")", "rule the target out"},
                 {false, R"("P1":"critical"},)", R"("P1":"idle"},)", "start"},
                 {false, R"("shared": {})", R"("shared": {"owner": ["none"]})", "say of 'owner'"},
                 {false, R"("in":"waiting")", R"("in":"idle")", "say of 'waiting'"},
                 {false, R"(["P1.x <= 10"])", R"(["P1.x <= 10", "P1.x >= 1"])",
                  "leads to what the grounds rule out"},
                 {false, R"(["P1.x <= 10"])", R"(["P3.x <= 10"])", "not listed"}}) {
            const QString& whole = isTimes ? times : cubes;
            QVERIFY2(whole.contains(from), qPrintable(from));
            const QString refusal =
                objectionTo(QString(whole).replace(from, to).toStdString(), isTimes ? *reader : *fischer);
            QVERIFY2(refusal.contains(cause), qPrintable(cause + ": " + refusal));
        }
    }
};

QTEST_GUILESS_MAIN(CertificateTest)
#include "certificate_test.moc"
