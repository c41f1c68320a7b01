#include "tests/support/models.h"

#include "engine/base/files.h"
#include "engine/syntax/dtn/query_reader.h"

#include <QTest>

#include <algorithm>
#include <array>
#include <sstream>

namespace slotwise::testing {

std::shared_ptr<const Model> modelOf(const std::string& text)
{
    const ModelFile file = readModelFile(text);
    if (!file.usable())
        throw Error(located("model", positionOf(text, file.problems[0].span.begin), file.problems[0].message));
    return file.model;
}

QString sourcePath(const QString& path)
{
    return SLOTWISE_SOURCE_DIR "/" + path;
}

QString examplePath(const QString& name)
{
    return sourcePath("resources/examples/" + name + ".dtn");
}

std::string exampleText(const QString& name)
{
    return readFile(examplePath(name).toStdString());
}

LocationId locationNamed(const Model& model, std::string_view name)
{
    const auto found = std::ranges::find(model.locations, name, &Location::name);
    if (found == model.locations.end())
        throw std::out_of_range("no location " + std::string(name));
    return static_cast<LocationId>(found - model.locations.begin());
}

Answer answer(const Model& model, const std::string& query, const CheckOptions& options, const Limits& limits)
{
    Budget budget(limits);
    Answer found = check(model, readQuery(query, model), options, budget);
    if (found.internalFault) // or a guard could cover up for the method that is being tested
        QTest::qFail(qPrintable(qt(query + ": " + (found.witness ? found.warnings.at(0) : found.reason).text())),
                     __FILE__, __LINE__);
    return found;
}

std::string faultText(const QString& name)
{
    return readFile(sourcePath("tests/inputs/faults/" + name).toStdString());
}

std::string randomNamedTarget(const Model& model, std::mt19937& random)
{
    const auto location = [&] { return model.locations[random() % model.locations.size()].name; };
    const auto comparison = [&](unsigned most) {
        return std::array{" < ", " <= ", " == ", " >= ", " > ", " != "}[random() % 6] +
               std::to_string(random() % most);
    };
    const auto clock = [&] { return model.automaton().clocks[random() % model.automaton().clocks.size()]; };
    std::string target = "P1." + location();
    const auto sometimes = [&](unsigned oneIn, const std::string& part) {
        target += random() % oneIn == 0 ? " && " + part : "";
    };
    sometimes(2, "P1." + clock() + comparison(4));
    sometimes(2, "(P2." + location() + " || !P2." + location() + " && P2." + clock() + comparison(3) + ")");
    sometimes(3, "count(" + location() + ") >= 2");
    sometimes(4, "fired(" + model.edges.back().label + ")");
    sometimes(2, "time" + comparison(7));
    return target;
}

namespace {

std::string randomNet(std::mt19937& random, int mostClocks)
{
    const auto below = [&](int bound) { return static_cast<int>(random() % static_cast<unsigned>(bound)); };
    const int clocks = 1 + below(std::min(mostClocks, 2));
    const int places = 3 + below(3);
    const auto clock = [&] { return static_cast<char>('x' + below(clocks)); };
    std::ostringstream text;
    text << (clocks == 1 ? "clocks x\n" : "clocks x, y\n");
    for (int p = 0; p < places; ++p) {
        const bool bounded = below(3) == 0;
        text << "place q" << p << " { " << (p == 0 || below(8) == 0 ? "initial; " : "");
        if (bounded)
            text << "invariant: " << clock() << (below(4) == 0 ? " < 1 + " : " <= ") << below(3);
        text << " }\n";
        if (bounded && below(8) > 0)
            text << "transition drop" << p << "\narc q" << p << " -> drop" << p << '\n'
                 << (below(3) == 0 ? "arc drop" + std::to_string(p) + " -> q" + std::to_string(below(places)) + "\n"
                                   : "");
    }
    for (int t = 0; t < places + 1; ++t) {
        text << "transition a" << t << '\n';
        for (int arc = 0, arcs = 1 + below(2); arc < arcs; ++arc) {
            const bool transports = below(2) == 0;
            text << "arc q" << below(std::min(t + 1, places)) << " -> a" << t
                 << (transports ? " -> q" + std::to_string(below(places)) : "")
                 << " { weight: " << 1 + below(5) / 4;
            if (below(3) > 0)
                text << "; guard: "
                     << (clocks > 1 && below(5) == 0 ? std::string("x - y") : std::string(1, clock()))
                     << std::array{" < ", " <= ", " == ", " >= ", " > "}[below(5)] << below(4);
            if (transports && below(2) == 0)
                text << "; reset: " << clock();
            text << " }\n";
        }
        text << "arc a" << t << " -> q" << (t + 1) % places << " { weight: " << 1 + below(4) / 3 << " }\n";
    }
    return withHeader(text.str(), "petri");
}

} // namespace

std::string randomModel(std::mt19937& random, int mostClocks, NetworkKind kind)
{
    if (kind == NetworkKind::Petri)
        return randomNet(random, mostClocks);
    const auto below = [&](int bound) { return static_cast<int>(random() % static_cast<unsigned>(bound)); };
    const int clocks = 1 + below(mostClocks);
    const int locations = 3 + below(3);
    const int largest = clocks < 3 && below(3) == 0 ? 7 : 2;
    const auto clock = [&] { return static_cast<char>('x' + below(clocks)); };
    constexpr std::array relations{" < ", " <= ", " == ", " >= ", " > "};

    std::ostringstream text;
    text << "clocks " << std::string("x, y, z").substr(0, 3 * clocks - 2) << "\nlocation rest\n";
    for (int q = 0; q < locations; ++q) {
        text << "location q" << q << " { " << (q == 0 ? "initial; " : "");
        const bool bounded = below(3) > 0;
        if (bounded)
            text << "invariant: " << clock() << (below(4) == 0 ? " < 1 + " : " <= ") << below(largest + 1);
        text << " }\n";
        if (bounded && below(8) > 0)
            text << "edge q" << q << " -> rest\n";
    }
    for (int e = 0, edges = locations + 1 + below(5); e < edges; ++e) {
        text << "edge q" << below(std::min(e + 1, locations)) << " -> q"
             << (e + 1 < locations ? e + 1 : below(locations)) << " { label: a" << e << "; guard: true";
        if (below(3) > 0)
            text << " && " << clock() << relations[below(5)] << below(largest + 1);
        if (clocks > 1 && below(4) == 0)
            text << " && x - y" << relations[below(5)] << below(4) - 1;
        if (below(3) > 0)
            text << "; reset: " << clock();
        if (kind != NetworkKind::Disjunctive) {
            if (below(5) < 3)
                text << (kind == NetworkKind::Synchronizing ? "; rule: r"
                         : below(2) == 0                    ? "; send: m"
                                                            : "; receive: m")
                     << below(kind == NetworkKind::Broadcast ? 2 : 3);
        } else if (below(5) < 2) {
            text << "; needs: q" << below(locations);
            if (below(4) == 0)
                text << " || q" << below(locations);
        }
        text << " }\n";
    }
    return withHeader(text.str(), spelling(kind));
}

int seedsFor(int count)
{
#ifdef __SANITIZE_ADDRESS__
    count = (count + 3) / 4;
#endif
    return count * std::max(1, qEnvironmentVariableIntValue("SLOTWISE_SOAK"));
}

void forSeeds(int count, const std::function<void(std::mt19937&, std::string& shown)>& test)
{
    for (int seed = 0; seed < seedsFor(count); ++seed) {
        std::mt19937 random(seed);
        std::string shown;
        test(random, shown);
        if (QTest::currentTestFailed()) {
            qWarning("seed %d:\n%s", seed, shown.c_str());
            return;
        }
    }
}

void forRandomModels(int count, int mostClocks,
                     const std::function<void(const std::shared_ptr<const Model>&, std::mt19937&)>& test,
                     std::span<const NetworkKind> kinds)
{
    std::size_t turn = 0;
    forSeeds(count, [&](std::mt19937& random, std::string& shown) {
        const NetworkKind kind = kinds[turn++ % kinds.size()];
        shown = kind == NetworkKind::General ? randomGeneralModel(random) : randomModel(random, mostClocks, kind);
        test(modelOf(shown), random);
    });
}

bool sameTimes(const Timetable& a, const Timetable& b, std::vector<SlotSet> Timetable::* sets)
{
    const Slot end = std::max(a.lasso.start, b.lasso.start) + a.lasso.length + b.lasso.length;
    for (std::size_t i = 0; i < (a.*sets).size(); ++i)
        for (Slot slot = 0; slot < end; ++slot)
            if ((a.*sets)[i].contains(a.lasso.fold(slot)) != (b.*sets)[i].contains(b.lasso.fold(slot)))
                return false;
    return true;
}

std::string during(Slot slot)
{
    const std::string whole = std::to_string(wholeTime(slot));
    return isInstant(slot) ? "time == " + whole : whole + " < time < " + whole + " + 1";
}

} // namespace slotwise::testing
