#include "tests/support/awkward_models.h"

#include <vector>

namespace slotwise::testing {
namespace {

using Patterns = std::vector<std::string>;

/// With a number below 3 for each #, and a relation for each ~.
std::string drawnFrom(const Patterns& patterns, std::mt19937& random)
{
    const Patterns relations{"<", "<=", "==", ">=", ">"};
    std::string text;
    for (const char c : patterns[random() % patterns.size()]) {
        if (c == '#')
            text += std::to_string(random() % 3);
        else if (c == '~')
            text += relations[random() % relations.size()];
        else
            text += c;
    }
    return text;
}

/// Things that go together. A model draws from a few, which leaves it room to get somewhere.
struct Theme {
    Patterns guards = {};
    Patterns updates = {};
    Patterns partners = {};
    Patterns locations = {};
};

const std::vector<Theme>& themes()
{
    static const std::vector<Theme> all{
        {{"a[g] == 0", "!(a[g] == 1)", "!(2 / g == 1)", "g == # || a[v + 1] == 0", "!(g % v == 0)"},
         {"g = #", "g++", "v++", "a[g] = 1", "v = 2 / g"}},
        {{"w ~ #", "w ~ u", "w * u ~ #", "w + u ~ #", "w - g ~ #", "w % 2 == 0", "-w ~ #"},
         {"w++", "w--", "u = w", "u += w", "w = w * 2", "g = w", "w = 32766 + #", "u = g - w", "w = #"}},
        {{"w - u ~ #", "w % 3 == g", "u / 2 ~ v", "w + u + g ~ 2 + #"},
         {"w = 2 * g", "u = w + w", "u = w + g", "w = (w + 2) % 6", "u = u * w % 5", "v = u - w % 2", "w = g << v",
          "w = -u"}},
        {{"w ~ #", "r.on", "r == s", "r.n != s.n"},
         {"bump(w)", "bump(r.n)", "swap(g, v)", "g = take()", "s = r", "r.on = w", "r = made(g)", "drain()"}},
        {{"count(P.q#) ~ #", "count(P.q1) + count(P.q2) ~ #", "2 * count(P.q1) ~ g", "count(P.q#) ~ g",
          "count(P.q1) ~ count(P.q2)", "crowd() ~ #", "count(P.q1) + 2147483647 > 0", "a[count(P.q1)] == 0"},
         {"g = count(P.q#)", "g++"}},
        {{"owner == none", "owner == self", "owner != boss", "boss == owner"},
         {"owner = self", "owner = none", "boss = owner", "owner = g == 1 ? self : boss"}},
        {{"x ~ w", "x ~ g", "zs[g] ~ #", "g == 1 || x ~ #"},
         {"x = w", "zs[v] = 0", "w++", "g++", "restart(x)", "restart(zs[1])"},
         {},
         {"invariant: x <= w + 1", "invariant: zs[g] <= 2", "invariant: a[v] == 0"}},
        {.partners = {"send: mine", "receive: mine", "send: loud[v]", "receive: loud[g]", "send: rush"}},
        {.updates = {"g = (2 * g + v) % 3", "v = g", "w++"},
         .partners = {"send: all", "receive: all", "receive: all"}},
        {.partners = {"send: lanes[g]", "receive: lanes[v]", "receive: lanes[0]", "send: some", "receive: some"}},
        {.partners = {"send: hurry[g]", "receive: hurry[v]", "send: alarm", "receive: alarm"}},
        {.partners = {"send: hand", "receive: hand", "rule: both"}, .locations = {"urgent", "committed"}},
    };
    return all;
}

std::string awkwardEdge(const Theme& theme, std::size_t source, std::size_t target, std::mt19937& random)
{
    const std::string partner =
        theme.partners.empty() || random() % 3 == 0 ? "" : drawnFrom(theme.partners, random);
    const bool isUrgent =
        partner.find("hurry") != std::string::npos || partner.ends_with("alarm") || partner.ends_with("rush");
    std::string text = "  edge q" + std::to_string(source) + " -> q" + std::to_string(target) + " { guard: true";
    for (std::size_t parts = random() % 3; parts > 0; --parts) {
        const std::string part = drawnFrom(theme.guards, random);
        const bool isTimed = part.find("x ") != std::string::npos || part.starts_with("zs");
        if (!isUrgent || !isTimed)
            text += " && (" + part + ")";
    }
    if (!partner.empty())
        text += "; " + partner;
    const char* before = "; do: ";
    for (std::size_t parts = random() % 3; parts > 0; --parts, before = ", ")
        text += before + drawnFrom(theme.updates, random);
    return text + (random() % 2 == 0 ? "; reset: x }\n" : " }\n");
}

std::string awkwardTemplate(const Theme& theme, const std::string& opening, std::size_t locations,
                            std::mt19937& random)
{
    std::string text = "template " + opening + R"(
  clocks x
  declare {
    int[0,2] v; process boss;
    chan mine; broadcast chan loud[2]; urgent broadcast chan rush;
    int crowd() { int n = count(P.q1) + count(P.q2); return n; }
  }
  location q0 { initial }
)";
    for (std::size_t i = 1; i < locations; ++i)
        text += "  location q" + std::to_string(i) + " { " + drawnFrom(theme.locations, random) + " }\n";
    for (std::size_t i = 1; i < locations; ++i)
        text += awkwardEdge(theme, random() % 3 == 0 ? random() % i : i - 1, i, random);
    for (std::size_t more = 1 + random() % locations; more > 0; --more) {
        const std::size_t source = random() % locations;
        text += awkwardEdge(theme, source, random() % locations, random);
    }
    return text + "end\n";
}

} // namespace

std::string randomAwkwardModel(std::mt19937& random)
{
    Theme mixed{
        {"x ~ #", "g != #"}, {"g = #"}, {}, {"invariant: true", "invariant: true", "invariant: x <= 1 + #"}};
    for (int drawn = 0; drawn < 3; ++drawn) {
        const Theme& theme = themes()[random() % themes().size()];
        for (const auto list : {&Theme::guards, &Theme::updates, &Theme::partners, &Theme::locations})
            (mixed.*list).insert((mixed.*list).end(), (theme.*list).begin(), (theme.*list).end());
    }
    std::string text = R"(slotwise 2
network general
declare {
  typedef struct { int n; bool on; } Pair;
  int[0,2] g; int[0,1] a[2]; int w, u; Pair r, s; process owner; clock zs[2];
  chan hand; broadcast chan all, lanes[2]; lossy chan some; urgent chan hurry[2]; urgent broadcast chan alarm;
  void bump(int &n) { if (n < 2) n++; }
  void swap(int[0,2] &one, int[0,2] &other) { int[0,2] kept = one; one = other; other = kept; }
  int take() { return w++; }
  Pair made(int n) { Pair p = {n, n > 0}; return p; }
  void drain() { while (w > 0) { w--; g = (g + 1) % 3; } }
  void restart(clock &c) { c = 0; }
}
)";
    text += awkwardTemplate(mixed, "P", 3 + random() % 2, random);
    if (random() % 2 == 0) {
        const std::string opening = drawnFrom({"Q { count: any }", "Q { count: 1 }", "Q { count: 2 }"}, random);
        text += awkwardTemplate(mixed, opening, 2 + random() % 2, random);
    }
    return text;
}

std::string randomAwkwardTarget(std::mt19937& random)
{
    std::string text = drawnFrom({"P1.q1", "P1.q2", "P.q1", "P.q2", "P.q0"}, random);
    for (std::size_t parts = 1 + random() % 2; parts > 0; --parts)
        text += " && " + drawnFrom({"g == #", "P1.v == #", "a[1] == 1", "w ~ #", "w == u + 1", "s.n == 1", "P2.q#",
                                    "P2.q#", "owner == P1", "P1.x ~ #", "time > #", "count(P.q#) ~ #",
                                    "count(P.q1) + count(P.q2) ~ 1 + #"},
                                   random);
    return text;
}

} // namespace slotwise::testing
