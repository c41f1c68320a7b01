// No threshold may make a verdict wrong. With tiny ones, small random models take the paths that otherwise only
// large models do, and the verdicts are held against those with the usual values.

#include "engine/base/thresholds.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

constexpr std::uint64_t workOfOneQuery = 150'000;

/// Overrides that end together.
class Overrides {
public:
    template <typename Number>
    void set(Threshold<Number>& threshold, std::type_identity_t<Number> value)
    {
        all_.push_back(std::make_shared<Override<Number>>(threshold, value));
    }

private:
    std::vector<std::shared_ptr<void>> all_;
};

void shortTurns(Overrides& tiny)
{
    tiny.set(threshold::firstTurn, 1);
    tiny.set(threshold::turnGrowth, 2);
    tiny.set(threshold::workForCubesAtFirst, 10);
    tiny.set(threshold::workForFewTokens, 10);
    tiny.set(threshold::workForTheFirstProof, 50);
}

void secondCore(Overrides& tiny)
{
    tiny.set(threshold::statesOnOneCore, 1);
    tiny.set(threshold::statesInABatch, 3);
    tiny.set(threshold::workForOneState, 20);
}

void crowdedWindows(Overrides& tiny)
{
    tiny.set(threshold::crowdedWindow, 1);
    tiny.set(threshold::ticksInATimeOut, 1);
    tiny.set(threshold::timeOutsMerged, 3);
    tiny.set(threshold::crowdOfAWiderWindow, 1);
    tiny.set(threshold::crowdOfAnyWindow, 1);
    tiny.set(threshold::mostSeedBoundsKept, 0);
    tiny.set(threshold::firstLookAhead, 1);
}

void fewRoles(Overrides& tiny)
{
    tiny.set(threshold::mostRoleCases, 1);
    tiny.set(threshold::mostRoleEdges, 6);
    tiny.set(threshold::workForTheFirstTimetable, 10);
    tiny.set(threshold::mostGoalBranches, 1);
}

void forgetfulUnfolding(Overrides& tiny)
{
    tiny.set(threshold::mostUnfoldedLocations, 0);
    tiny.set(threshold::workForCubesAtFirst, 0);
}

void fewCases(Overrides& tiny)
{
    tiny.set(threshold::mostCases, 2);
    tiny.set(threshold::fewValues, 1);
    tiny.set(threshold::mostValuesSplit, 2);
    tiny.set(threshold::longestSymbolicRun, 12);
    tiny.set(threshold::mostGrowths, 0);
}

void smallCubes(Overrides& tiny)
{
    tiny.set(threshold::mostMembers, 2);
    tiny.set(threshold::mostRenamingsTried, 2);
    tiny.set(threshold::mostKeptOfOneSort, 0);
    tiny.set(threshold::mostNewReceivers, 0);
    tiny.set(threshold::mostPathsTried, 2);
    tiny.set(threshold::workForAPath, 100);
    tiny.set(threshold::workForTheEarliestCube, 50);
}

void hastyWitnesses(Overrides& tiny)
{
    tiny.set(threshold::goalsPerSlot, 1);
    tiny.set(threshold::triesPerGoal, 1);
    tiny.set(threshold::mostStaysTried, 1);
    tiny.set(threshold::mostCopiesTried, 0);
    tiny.set(threshold::mostSparesTried, 0);
    tiny.set(threshold::mostBroadcastsTried, 0);
    tiny.set(threshold::workForTrimming, 10);
    tiny.set(threshold::workForTheEarliest, 0);
}

void hastyGuards(Overrides& tiny)
{
    tiny.set(threshold::workForAWarning, 20);
    tiny.set(threshold::workForRemarks, 20);
    tiny.set(threshold::workForRanges, 50);
    tiny.set(threshold::workForAnyCertificate, 100);
    tiny.set(threshold::roundsOfPartners, 0);
    tiny.set(threshold::mostChoicesListed, 2);
    tiny.set(threshold::mostWaysListed, 1);
    tiny.set(threshold::mostCompanionsTried, 2);
    tiny.set(threshold::mostCasesOfAnEdge, 1);
}

using Shrinker = std::function<void(Overrides&)>;

/// Half of the nets get an exact marking.
std::string randomModelOf(NetworkKind kind, std::mt19937& random)
{
    if (kind == NetworkKind::General)
        return randomGeneralModel(random);
    std::string text = randomModel(random, 2, kind);
    const bool isMarked = kind == NetworkKind::Petri && random() % 2 == 0;
    if (!isMarked)
        return text;
    return qt(text).replace("slotwise 1", "slotwise 2").replace("initial;", "tokens: 2;").toStdString();
}

std::string randomQuery(const Model& model, std::mt19937& random)
{
    const auto location = [&] {
        LocationId id = 0;
        do
            id = static_cast<LocationId>(random() % model.locations.size());
        while (model.locations[id].isTransition);
        return model.fullName(id);
    };
    const std::string first = location();
    const std::string second = location();
    const std::string time = std::to_string(random() % 12);
    const auto form = random() % 10;
    if (form == 0 && !model.isNet())
        return "E<> deadlock && " + first;
    if (form == 1 && !model.isNet())
        return "P1.q0 --> P1.q1 { divergent }";
    if (form == 2 && !model.isNet())
        return "inf{P1.q2}: time";
    if (model.isGeneral())
        return "E<> " + randomGeneralTarget(model, random);
    if (form < 7 && !model.isNet())
        return "E<> " + randomNamedTarget(model, random);
    if (form == 7)
        return "E<> " + first + " && !" + second + " && time > " + time;
    return "E<> (" + first + " || time == " + time + ") && count(" + second + ") >= 2 && time >= " + time;
}

struct Trial {
    Answer answer;
    std::uint64_t work = 0;
};

Trial tried(const Model& model, const Query& query, const CheckOptions& options)
{
    Trial trial;
    Budget budget = Budget().metered([&trial](std::uint64_t work) {
        trial.work += work;
        if (trial.work > workOfOneQuery)
            throw Interrupted(Message::verbatim("Enough."));
    });
    trial.answer = check(model, query, options, budget);
    return trial;
}

auto boundOf(const Answer& answer)
{
    const Extremum bound = answer.bound.value_or(Extremum());
    return std::pair(bound.value, bound.isAttained);
}

QString faultOf(const Answer& answer)
{
    if (!answer.internalFault)
        return {};
    return qt((answer.verdict == Verdict::Unknown ? answer.reason : answer.warnings.at(0)).text());
}

} // namespace

class ThresholdsTest : public QObject {
    Q_OBJECT

private slots:
    void anOverrideEndsWithItsScope()
    {
        const std::uint64_t usual = threshold::firstTurn;
        {
            const Override shorter(threshold::firstTurn, 7);
            QCOMPARE(threshold::firstTurn.value(), 7U);
        }
        QCOMPARE(threshold::firstTurn.value(), usual);
    }

    void tinyValuesChangeNoVerdict_data()
    {
        using enum NetworkKind;
        using Kinds = std::vector<NetworkKind>;
        QTest::addColumn<Shrinker>("shrink");
        QTest::addColumn<Kinds>("kinds");
        const Kinds automata{Disjunctive, Broadcast, Synchronizing};
        const Kinds papers{Disjunctive, Broadcast, Synchronizing, Petri};
        const Kinds all{Disjunctive, General, Broadcast, General, Synchronizing, General, Petri};
        QTest::newRow("short turns") << Shrinker(shortTurns)
                                     << Kinds{Disjunctive, General, Broadcast, General, Synchronizing};
        QTest::newRow("short turns in nets") << Shrinker(shortTurns) << Kinds{Petri};
        QTest::newRow("second core") << Shrinker(secondCore) << all;
        QTest::newRow("crowded windows") << Shrinker(crowdedWindows) << papers;
        QTest::newRow("few roles") << Shrinker(fewRoles) << automata;
        QTest::newRow("forgetful unfolding") << Shrinker(forgetfulUnfolding) << Kinds{General};
        QTest::newRow("few cases") << Shrinker(fewCases) << Kinds{General};
        QTest::newRow("small cubes") << Shrinker(smallCubes) << Kinds{General};
        QTest::newRow("hasty witnesses") << Shrinker(hastyWitnesses) << all;
        QTest::newRow("hasty guards") << Shrinker(hastyGuards) << all;
    }

    void tinyValuesChangeNoVerdict()
    {
        QFETCH(Shrinker, shrink);
        QFETCH(std::vector<NetworkKind>, kinds);
        const Override attentive(threshold::workBetweenPolls, 8); // or no small limit of work would be noticed
        constexpr int models = 150;
        int decidedByBoth = 0;
        int changedCourse = 0;
        std::size_t turn = 0;
        forSeeds(models, [&](std::mt19937& random, std::string& shown) {
            shown = randomModelOf(kinds[turn++ % kinds.size()], random);
            const auto model = modelOf(shown);
            const std::string text = randomQuery(*model, random);
            const Query query = readQuery(text, *model);
            CheckOptions options;
            if (!model->isNet() && random() % 4 == 0)
                options.processes = 2 + random() % 2;
            const Trial usual = tried(*model, query, options);
            Overrides overrides;
            shrink(overrides);
            const Trial tiny = tried(*model, query, options);

            const QString asked = qt(text) + QString(" at size %1: ").arg(options.processes.value_or(0));
            QVERIFY2(!usual.answer.internalFault, qPrintable(asked + faultOf(usual.answer)));
            QVERIFY2(!tiny.answer.internalFault, qPrintable(asked + faultOf(tiny.answer)));
            changedCourse += tiny.work != usual.work ? 1 : 0;
            if (usual.answer.verdict == Verdict::Unknown || tiny.answer.verdict == Verdict::Unknown)
                return;
            ++decidedByBoth;
            QVERIFY2(tiny.answer.verdict == usual.answer.verdict, qPrintable(asked + "another verdict"));
            if (usual.answer.hasEarliest())
                QVERIFY2(!(tiny.answer.earliest & usual.answer.earliest).empty(),
                         qPrintable(asked + "another earliest time"));
            QVERIFY2(boundOf(tiny.answer) == boundOf(usual.answer), qPrintable(asked + "another bound"));
        });
        const int sample = seedsFor(models);
        const int leastDecided = sample < models ? sample * 2 / 3 : sample * 4 / 5; // a small one varies more
        if (!QTest::currentTestFailed())
            QVERIFY2(decidedByBoth > leastDecided && changedCourse > sample / 12,
                     qPrintable(QString("%1 decided, %2 changed course").arg(decidedByBoth).arg(changedCourse)));
    }
};

QTEST_APPLESS_MAIN(ThresholdsTest)
#include "thresholds_test.moc"
