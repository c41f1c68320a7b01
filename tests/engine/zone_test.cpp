#include "engine/search/dbm/zone_store.h"

#include <QTest>

#include <algorithm>
#include <numeric>
#include <random>
#include <set>

using namespace slotwise;

namespace {

Zone randomZone(std::mt19937& random, ClockIndex size, std::int64_t scale)
{
    Zone zone(size);
    for (ClockIndex step = 0; step < 2 * size; ++step) {
        zone.reset(static_cast<ClockIndex>(1 + random() % (size - 1)));
        zone.up();
        Zone narrower = zone;
        const Bound bound = 2 * scale * (static_cast<Bound>(random() % 9) - 3) + static_cast<Bound>(random() % 2);
        if (narrower.constrain(
                {static_cast<ClockIndex>(random() % size), static_cast<ClockIndex>(random() % size), bound}))
            zone = narrower;
    }
    return zone;
}

/// `point` is in thirds, so that it can tell strict bounds from weak ones.
bool holds(const Zone& zone, const std::vector<std::int64_t>& point)
{
    for (std::size_t left = 0; left < zone.size(); ++left)
        for (std::size_t right = 0; right < zone.size(); ++right)
            if (const Bound bound = zone.at(left, right);
                bound != unbounded && point[left] - point[right] > 3 * valueOf(bound) - (isStrict(bound) ? 1 : 0))
                return false;
    return true;
}

/// Extra+LU as its paper defines it, and then closed anew.
Zone extrapolatedPlainly(const Zone& zone, std::span<const LuBounds> limits)
{
    const auto exceeds = [&](ClockIndex clock, std::int64_t limit) {
        return clock > 0 && zone.at(0, clock) < atMost(-limit);
    };
    Zone wider = Zone::everything(zone.size());
    for (ClockIndex left = 0; left < zone.size(); ++left) {
        for (ClockIndex right = 0; right < zone.size(); ++right) {
            Bound bound = zone.at(left, right);
            if (left > 0 && (bound > atMost(limits[left].lower) || exceeds(left, limits[left].lower)))
                bound = unbounded;
            else if (exceeds(right, limits[right].upper))
                bound = left > 0 ? unbounded : lessThan(-limits[right].upper);
            if (left != right)
                wider.constrain({left, right, bound});
        }
    }
    return wider;
}

} // namespace

class ZoneTest : public QObject {
    Q_OBJECT

private slots:
    void theVectorKernelsAgreeWithThePlainOnes()
    {
        std::mt19937 random(1);
        for (int round = 0; round < 2000; ++round) {
            const auto size = static_cast<ClockIndex>(2 + random() % 12);
            const std::size_t stride = Zone::strideOf(size);
            const Zone zone = randomZone(random, size, round % 2 == 0 ? 1 : 100'000'000);
            const Zone other = randomZone(random, size, 1);
            QCOMPARE(fastestKernels.includes(zone.bounds().data(), other.bounds().data(), zone.bounds().size()),
                     plainKernels.includes(zone.bounds().data(), other.bounds().data(), zone.bounds().size()));

            const std::size_t left = random() % size;
            const std::size_t right = (left + 1 + random() % (size - 1)) % size;
            std::vector<Bound> fast(zone.bounds().begin(), zone.bounds().end());
            std::vector<Bound> plain = fast;
            std::vector<Bound> closed = fast;
            const Bound bound =
                std::min(zone.at(right, left) == unbounded ? atMost(1) : atMost(1 - valueOf(zone.at(right, left))),
                         zone.at(left, right));
            fastestKernels.tighten(fast.data(), size, stride, left, right, bound);
            plainKernels.tighten(plain.data(), size, stride, left, right, bound);
            closed[left * stride + right] = bound;
            std::vector<ClockIndex> rows(size);
            std::iota(rows.begin(), rows.end(), 0);
            (round % 3 == 0 ? plainKernels : fastestKernels).close(closed.data(), size, stride, rows);
            QVERIFY(fast == plain && fast == closed);
            QCOMPARE(fastestKernels.dropAbove(&fast[left * stride], stride, atMost(round % 5)),
                     plainKernels.dropAbove(&plain[left * stride], stride, atMost(round % 5)));
            QVERIFY(fast == plain);

            std::array<Signature, 9> signatures{};
            for (Signature& signature : signatures)
                signature.lanes[random() % 32] = static_cast<Signature::Lane>(static_cast<int>(random() % 3) - 1);
            QCOMPARE(fastestKernels.lastAbove(signatures.data(), 8, signatures[8]),
                     plainKernels.lastAbove(signatures.data(), 8, signatures[8]));
            QCOMPARE(fastestKernels.lastBelow(signatures.data(), 8, signatures[8]),
                     plainKernels.lastBelow(signatures.data(), 8, signatures[8]));
        }
    }

    void theShortCutsAgreeWithTheDefinitions()
    {
        std::mt19937 random(4);
        for (int round = 0; round < 3000; ++round) {
            const auto size = static_cast<ClockIndex>(2 + random() % 9);
            const Zone zone = randomZone(random, size, 1);
            std::vector<LuBounds> limits(size);
            for (LuBounds& limit : limits)
                limit = {static_cast<int>(random() % 8) - 1, static_cast<int>(random() % 8) - 1};
            Zone wider = zone;
            wider.extrapolate(limits);
            QVERIFY(wider == extrapolatedPlainly(zone, limits));
            QVERIFY(zone.isCanonical() && wider.isCanonical());

            const std::array invariant{Difference{1, 0, atMost(static_cast<int>(random() % 9))},
                                       Difference{size - 1, 0, lessThan(static_cast<int>(random() % 9))}};
            Zone quick = zone;
            if (!quick.constrain(invariant))
                continue;
            Zone plain = quick;
            quick.up(invariant);
            plain.up();
            plain.constrain(invariant);
            QVERIFY(quick == plain);
        }
    }

    void theStoreWidensItsBoundsAsTheyGrow()
    {
        std::mt19937 random(5);
        ZoneStore store(5);
        std::vector<Zone> added;
        std::set<std::uint32_t> widths;
        for (const std::int64_t scale : {1, 100, 100'000, 1'000'000'000}) {
            for (int round = 0; round < 200; ++round) {
                const Zone zone = randomZone(random, 5, scale);
                if (store.add(added.size(), zone))
                    added.push_back(zone);
                QVERIFY(!store.add(added.size() - 1, zone));
            }
            widths.insert(store.width());
            Zone loaded;
            for (ZoneId id = 0; id < added.size(); ++id) {
                store.load(id, loaded);
                QVERIFY(loaded == added[id]);
            }
        }
        QCOMPARE(widths.size(), 4);
    }

    void subtractionLeavesExactlyTheRest()
    {
        std::mt19937 random(2);
        for (int round = 0; round < 200; ++round) {
            const Zone zone = randomZone(random, 3, 1);
            const Zone taken = randomZone(random, 3, 1);
            std::vector<Zone> rest;
            zone.subtract(taken, rest);
            for (int i = 0; i < 24 * 24; ++i) {
                const std::vector<std::int64_t> point{0, i / 24, i % 24};
                QCOMPARE(std::ranges::count_if(rest, [&](const Zone& part) { return holds(part, point); }),
                         holds(zone, point) && !holds(taken, point) ? 1 : 0);
            }
        }
    }

    void twoZonesUniteExactlyIfTheirHullHasNothingMore()
    {
        std::mt19937 random(6);
        int united = 0;
        for (int round = 0; round < 3000; ++round) {
            const Zone whole = randomZone(random, 4, 1);
            std::vector<Zone> parts;
            whole.subtract(randomZone(random, 4, 1), parts);
            parts.push_back(randomZone(random, 4, 1));
            const Zone& first = parts[0];
            const Zone& second = parts[std::min<std::size_t>(1, parts.size() - 1)];
            Zone hull = first;
            hull.convexUnion(second);
            std::vector<Zone> rest;
            hull.subtract(first, rest);
            const bool isConvex =
                std::ranges::all_of(rest, [&](const Zone& part) { return second.includes(part); });
            QCOMPARE(first.unitesWith(second), isConvex);
            QVERIFY(!isConvex || first.touches(second));
            united += isConvex && hull != first && hull != second ? 1 : 0;
        }
        QVERIFY(united > 100);
    }

    void theStoreKeepsExactlyTheLargestZones()
    {
        std::mt19937 random(3);
        for (const ClockIndex size : {4, 9}) {
            ZoneStore store(5);
            std::vector<Zone> added;
            for (int round = 0; round < 1200; ++round) {
                Zone zone = randomZone(random, size, 1);
                const Slot from = zone.slotsOf(1).first + static_cast<Slot>(random() % 12); // so that few are huge
                if (!zone.constrain(1, {from, from + static_cast<Slot>(random() % 3)}))
                    continue;
                const bool isNew = std::ranges::none_of(added, [&](const Zone& old) { return old.includes(zone); });
                QCOMPARE(store.add(7, zone).has_value(), isNew);
                if (isNew)
                    added.push_back(zone);
            }
            QVERIFY(added.size() > 100);
            for (ZoneId id = 0; id < added.size(); ++id)
                QCOMPARE(store.isDropped(id),
                         std::any_of(added.begin() + id + 1, added.end(),
                                     [&](const Zone& later) { return later.includes(added[id]); }));
        }
    }

    void aMatrixThatIsLooseOrEmptyIsNotCanonical()
    {
        const Zone zero(3);
        for (const Bound bound : {atMost(1), lessThan(0)}) {
            std::vector<Bound> bounds(zero.bounds().begin(), zero.bounds().end());
            bounds[Zone::strideOf(3) + 2] = bound;
            Zone zone;
            zone.assign(bounds.data(), 3);
            QVERIFY(!zone.isCanonical());
        }
    }

    void describesItselfBriefly()
    {
        Zone zone(3);
        zone.up();
        zone.constrain(1, {3, 4});
        zone.reset(2);
        const std::vector<std::string> names{"x", "y"};
        QCOMPARE(zone.describe(names).c_str(), "1 < x <= 2, y = 0");
        zone.up();
        QCOMPARE(zone.describe(names).c_str(), "x > 1, 1 < x - y <= 2");
    }
};

QTEST_APPLESS_MAIN(ZoneTest)
#include "zone_test.moc"
