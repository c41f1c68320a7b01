#include "engine/checkers/certificate/evaluator.h"
#include "engine/model/interpreter.h"
#include "engine/portfolio/certification.h"
#include "engine/portfolio/portfolio.h"
#include "engine/portfolio/unfolded_claim.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/awkward_models.h"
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
        const proof::CertificateFile file = proof::readCertificateFile(certificate, model, budget, unfoldedClaim);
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

bool isQuicklyReached(const Model& model, const std::string& query)
{
    Question question(model, readQuery(query, model).target(), {});
    Budget budget = Budget().withinWork(300'000);
    return decide(question, usualSchedule(), budget).outcome.reached() != nullptr;
}

std::string randomPlainModel(std::mt19937& random)
{
    return random() % 2 == 0 ? randomGeneralModel(random) : randomModel(random, 2, networkKinds[random() % 4]);
}

std::string randomQuery(const Model& model, std::mt19937& random)
{
    const auto location = [&] { return "q" + std::to_string(random() % 3); };
    if (model.isGeneral())
        return "E<> " + randomGeneralTarget(model, random);
    if (model.isNet() || random() % 3 == 0)
        return "E<> " + location() + " && " + (random() % 2 == 0 ? "q2" : "fired(a2)") + " && " +
               during(static_cast<Slot>(random() % 12));
    return random() % 4 == 0 ? "mitl G (P1.a0 imply G[0,2] !P1.a" + std::to_string(1 + random() % 3) + ")"
                             : "E<> " + randomNamedTarget(model, random);
}

/// A configuration of three processes of the first template, and of nobody else.
class Sample {
public:
    Sample(const proof::GhostModel& ghostModel, std::mt19937& random)
        : ghostModel_(ghostModel), memory_(ghostModel.population().initialMemory()),
          locations_(ghostModel.population().size(), std::numeric_limits<LocationId>::max())
    {
        for (ProcessId process = 0; process < 3; ++process)
            locations_[process] = static_cast<LocationId>(random() % 3);
        const std::array<Datum, 10> values{0, 0, 1, 1, 2, 3, -1, 300, 32767, -32768};
        for (Address cell = 0; cell < ghostModel.population().baseOf(3); ++cell) {
            const Storage::Cell& kind = ghostModel.cellAt(cell);
            const Datum value = values[random() % (kind.kind == Type::Kind::Process ? 6 : values.size())];
            if (kind.isData() && kind.range.contains(value))
                memory_[cell] = value;
        }
    }

    /// All that has its first process.
    proof::SymbolicState state() const { return {{{0, locations_[0]}}}; }

    bool liesIn(const proof::SymbolicState& state) const
    {
        std::map<LocationId, std::int64_t> others;
        for (ProcessId process = 0; process < 3; ++process)
            ++others[locations_[process]];
        for (const auto& [member, location] : state.members)
            if (--others[location] < 0)
                return false;
        return std::ranges::all_of(state.values,
                                   [&](const auto& each) { return each.second.contains(memory_[each.first]); }) &&
               std::ranges::all_of(state.others,
                                   [&](const auto& each) { return each.second.contains(others[each.first]); });
    }

    /// The memory afterwards, and the value; nothing after a fault.
    std::optional<std::pair<std::vector<Datum>, Datum>> after(const Term& term) const
    {
        std::vector<Datum> memory = memory_;
        Budget budget;
        Interpreter interpreter(ghostModel_.population(), memory, locations_, budget);
        interpreter.actAs(0);
        try {
            const Datum value = interpreter.evaluate(term);
            return std::pair(memory, value);
        } catch (const DataFault&) {
            return std::nullopt;
        }
    }

    bool leadsTo(const std::vector<Datum>& memory, const proof::Evaluator::Effect& effect) const
    {
        for (Address cell = 0; cell < ghostModel_.population().baseOf(3); ++cell) {
            const auto write = effect.writes.find(cell);
            if (write == effect.writes.end()) {
                if (ghostModel_.cellAt(cell).isData() && memory[cell] != memory_[cell])
                    return false;
                continue;
            }
            const auto& [values, change] = write->second;
            if (!values.contains(memory[cell]) || (change && *change != memory[cell] - memory_[cell]))
                return false;
        }
        return liesIn(effect.before);
    }

private:
    const proof::GhostModel& ghostModel_;
    std::vector<Datum> memory_;
    std::vector<LocationId> locations_;
};

} // namespace

class CertificateTest : public QObject {
    Q_OBJECT

private slots:
    void safeVerdictsAreCertifiedUntilAChangeMakesTheTargetReachable()
    {
        int certified = 0;
        int lacking = 0;
        int refused = 0;
        forSeeds(480, [&](std::mt19937& random, std::string& shown) {
            const bool isAwkward = random() % 3 == 0;
            std::string text = isAwkward ? randomAwkwardModel(random) : randomPlainModel(random);
            const std::string query =
                isAwkward ? "E<> " + randomAwkwardTarget(random) : randomQuery(*modelOf(text), random);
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
                text = model ? next : text;
                if (!model || !isQuicklyReached(*model, query))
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

    void nearlyEverySafeVerdictOnAGeneralModelIsCertifiedUnasked()
    {
        int safe = 0;
        int certified = 0;
        forSeeds(600, [&](std::mt19937& random, std::string& shown) {
            const bool isAwkward = random() % 2 == 0;
            shown = isAwkward ? randomAwkwardModel(random) : randomGeneralModel(random);
            const auto model = modelOf(shown);
            const std::string query =
                "E<> " + (isAwkward ? randomAwkwardTarget(random) : randomGeneralTarget(*model, random));
            shown += query;
            Budget budget = Budget().withinWork(1'000'000);
            const Answer found = check(*model, readQuery(query, *model), {}, budget);
            QVERIFY2(!found.internalFault, found.reason.text().c_str());
            safe += found.verdict == Verdict::Violated ? 1 : 0;
            certified += found.isCertified() ? 1 : 0;
        });
        qInfo("%d of %d safe verdicts are certified", certified, safe);
        QVERIFY(QTest::currentTestFailed() || (safe > 0 && 100 * certified >= 98 * safe));
    }

    void theCheckerFollowsAllThatTheInterpreterDoes()
    {
        using Data = proof::Evaluator::Judgement::Data;
        forSeeds(150, [&](std::mt19937& random, std::string& shown) {
            shown = randomAwkwardModel(random);
            const proof::GhostModel ghostModel(*modelOf(shown), {});
            proof::CubeProof anything;
            for (LocationId location = 0; location < 3; ++location)
                anything.places[{0, location}];
            Budget budget;
            proof::Evaluator evaluator(ghostModel, anything, budget);
            for (int turn = 0; turn < 30; ++turn) {
                const EdgeCode& edge = ghostModel.codeOf(0).edges[random() % ghostModel.codeOf(0).edges.size()];
                const Sample sample(ghostModel, random);
                const auto guard = sample.after(edge.guard.data);
                const Data truth = guard && guard->second != 0 ? Data::Hold : Data::Fail;
                bool isFound = false;
                evaluator.judge(
                    sample.state(), {.self = 0, .edge = &edge}, {edge.guard.data}, proof::Execution::Faults::Wanted,
                    [&](const proof::SymbolicState& part, const proof::Evaluator::Judgement& judgement) {
                        isFound =
                            isFound || (judgement.data == (guard ? truth : Data::AtFault) && sample.liesIn(part));
                    });
                QVERIFY(isFound);
                const auto update = sample.after(edge.update);
                isFound = !update;
                evaluator.update(sample.state(), {.self = 0, .edge = &edge, .counts = false}, {anything.shared},
                                 [&](const proof::Evaluator::Effect& effect) {
                                     isFound = isFound || sample.leadsTo(update->first, effect);
                                 });
                QVERIFY(isFound);
            }
        });
    }

    void itNamesTheTranslationsThatItTrusts()
    {
        const auto trustedFor = [](const char* example, const char* query) {
            const auto model = modelOf(exampleText(example));
            const QString written = qt(certificateFor(*model, query));
            // What the file says is not believed.
            const QString lying = QString(written).replace(QRegularExpression(R"("trusts": \[[^\]]*\])"),
                                                           R"("trusts": ["resizing"])");
            Budget budget;
            const proof::CertificateFile file = proof::readCertificateFile(lying.toStdString(), *model, budget);
            QStringList names;
            for (const std::string& name : proof::spellingsOf(file.trusted()))
                names << (written.contains('"' + qt(name) + '"') ? qt(name) : "not written");
            return lying == written ? "not written" : names.join(' ');
        };
        QCOMPARE(trustedFor("fischer-repaired", "A[] count(P.critical) <= 1"), "");
        QCOMPARE(trustedFor("async-read-repaired", "A[] !error"), "");
        QCOMPARE(trustedFor("response-time", "mitl G (P1.boot imply G[0,3) !P1.ready)"), "mitl-monitor");
        QCOMPARE(trustedFor("timelock", "E<> late"), "as-general");
        using enum proof::Translation;
        QCOMPARE(
            qt(proof::sentenceOn({Monitor, Import, Resizing}).text()),
            "The certificate trusts the import of the file, the resizing of the model and the observer that is "
            "made of the formula.");
    }

    void whereTheCubesDoNotEndItSpeaksOfTheUnfolding()
    {
        const auto star = [](const QString& declarations, const QString& update) {
            QString text = "slotwise 2\nnetwork general\ndeclare { " + declarations +
                           " }\ntemplate P\nclocks x\n"
                           "location q0 { initial }\nlocation r0\nedge q0 -> r0 { guard: x >= 1; " +
                           update + " }\n";
            for (int i = 1; i <= 12; ++i)
                text += QString("location r%1\nlocation s%1\nedge q0 -> s%1 { needs: r%2; reset: x }\n"
                                "edge s%1 -> r%1 { guard: x >= 1; needs: r%2 }\n")
                            .arg(i)
                            .arg(i - 1);
            return modelOf(text.toStdString() + "end\n");
        };
        using enum proof::Translation;
        for (const bool isRelaxed : {false, true}) {
            const auto model = isRelaxed ? star("bool b;", "do: b = true") : star("const int b = 1;", "reset: x");
            const Answer found = answer(*model, "E<> r12 && time < 13");
            QVERIFY2(found.isCertified(), found.onCertification().text().c_str());
            const proof::CertificateFile& file = found.certification->file.value();
            QVERIFY(file.trusted().contains(Unfolding) && file.trusted().contains(Relaxation) == isRelaxed);
            QString written = qt(proof::writeCertificateFile(file));
            QCOMPARE(objectionTo(written.toStdString(), *model), "");
            QVERIFY(
                objectionTo(written.replace("time < 13", "time <= 13").toStdString(), *model).contains("target"));
        }
    }

    void timesLeaveOutTheEdgesThatMustNotHaveFired()
    {
        const auto model = modelOf("slotwise 1\nnetwork disjunctive\nclocks x\nlocation a { initial }\nlocation b\n"
                                   "edge a -> b { label: go }\n");
        QString certificate = qt(certificateFor(*model, "E<> b && !fired(go)"));
        QVERIFY(certificate.contains(R"("grounds": "times")"));
        QCOMPARE(objectionTo(certificate.toStdString(), *model), "");
        for (const char* other : {"b && (!fired(go) || a)", "b && fired(go)", "!(!b && !fired(go))"})
            QVERIFY2(!objectionTo(QString(certificate).replace("b && !fired(go)", other).toStdString(), *model)
                          .isEmpty(),
                     other);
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

    void whatAnUpdateWritesIsFollowedExactlyAndOnlyWhereItMatters()
    {
        for (const auto& [declarations, update] : std::initializer_list<std::pair<QString, QString>>{
                 {"int p, q, r;", "r = p + q, p = 2, q = 2"}, // 1 and 3 are no values of r
                 {"int p, q, r;", "q = p % 2, r = p - q, p = (p + 1) % 8"},
                 {"int p, q, r, s;", "p = (p + 1) % 16, q = (q + 3) % 16, r = (r + 5) % 16, s = (s + 7) % 16"}}) {
            const auto model = modelOf(qt(exampleText("fischer-repaired"))
                                           .replace("process owner;", "process owner; " + declarations)
                                           .replace("label: enter;", "label: enter; do: " + update + ";")
                                           .toStdString());
            const std::string certificate = certificateFor(*model, "A[] count(P.critical) <= 1");
            QVERIFY2(!certificate.empty(), qPrintable(update));
            Budget budget;
            const auto file = proof::readCertificateFile(certificate, *model, budget);
            QVERIFY(!proof::faultOf(file.certificate, file.claim, budget));
            QVERIFY2(budget.spent() < 30'000, qPrintable(update));
        }
    }

    void membersThatAreAlikeAreNotPermuted()
    {
        const auto model =
            modelOf("slotwise 2\nnetwork general\ntemplate P\nlocation a { initial }\nlocation b\nlocation c\n"
                    "edge a -> b { guard: count(b) + count(c) < 1 }\nedge b -> c\nend\n");
        QVERIFY(answer(*model, "E<> count(P.b) + count(P.c) > 20").isCertified());
    }

    void anUnsoundSearchIsCaught()
    {
        for (const char* example : {"async-read", "fischer", "production-line"}) {
            const ModelFile file = readModelFile(exampleText(example));
            const Query& query = file.queries[0].query.value();
            Budget budget;
            Answer wrong{.verdict = Verdict::Satisfied, .reason = {}, .method = MethodId::Zones};
            QVERIFY(certify(*file.model, query, wrong, budget).internalFault);
            QVERIFY(wrong.verdict == Verdict::Unknown && wrong.internalFault);
        }
    }

    void theGroundsOfTheSearchAreCheckedAndNotSoughtAgain()
    {
        const ModelFile file = readModelFile(exampleText("fischer-repaired"));
        const Query& query = file.queries[0].query.value();
        Answer found = answer(*file.model, query.text);
        auto fewer = std::make_shared<proof::CubeProof>(*found.proof);
        fewer->cubes.pop_back();
        found.proof = fewer;
        Budget budget;
        QVERIFY(certify(*file.model, query, found, budget).internalFault);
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
