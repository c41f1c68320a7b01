#include "engine/dbm/zone_store.h"

#include <QTest>

#include <algorithm>
#include <numeric>
#include <random>

using namespace slotwise;

namespace {

Zone randomZone(std::mt19937& random, ClockIndex size, std::int64_t scale)
{
    Zone zone(size);
    for (ClockIndex step = 0; step < 2 * size; ++step) {
        zone.reset(static_cast<ClockIndex>(1 + random() % (size - 1)));
        zone.letTimePass();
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

            std::array<Signature, 9> signatures{};
            for (Signature& signature : signatures)
                signature.lanes[random() % 32] = static_cast<std::int8_t>(static_cast<int>(random() % 3) - 1);
            QCOMPARE(fastestKernels.lastAbove(signatures.data(), 8, signatures[8]),
                     plainKernels.lastAbove(signatures.data(), 8, signatures[8]));
            QCOMPARE(fastestKernels.lastBelow(signatures.data(), 8, signatures[8]),
                     plainKernels.lastBelow(signatures.data(), 8, signatures[8]));
        }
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

    void describesItselfBriefly()
    {
        Zone zone(3);
        zone.letTimePass();
        zone.constrain(1, {3, 4});
        zone.reset(2);
        const std::vector<std::string> names{"x", "y"};
        QCOMPARE(zone.describe(names).c_str(), "1 < x <= 2, y = 0");
        zone.letTimePass();
        QCOMPARE(zone.describe(names).c_str(), "x > 1, 1 < x - y <= 2");
    }
};

QTEST_APPLESS_MAIN(ZoneTest)
#include "zone_test.moc"
