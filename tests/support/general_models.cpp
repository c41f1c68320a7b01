#include "tests/support/models.h"

namespace slotwise::testing {
namespace {

class Dice {
public:
    explicit Dice(std::mt19937& random) : random_(random) {}

    bool oneIn(unsigned ways) { return random_() % ways == 0; }
    std::size_t below(std::size_t bound) { return random_() % bound; }
    std::string number(unsigned bound) { return std::to_string(below(bound)); }
    std::string anyOf(const std::vector<std::string>& all) { return all[below(all.size())]; }
    /// With a number below 3 for each #, and a relation for each ~.
    std::string filled(const std::vector<std::string>& patterns)
    {
        std::string text;
        for (const char c : anyOf(patterns))
            text += c == '#' ? number(3) : c == '~' ? anyOf({"<", "<=", "==", ">=", ">"}) : std::string(1, c);
        return text;
    }

private:
    std::mt19937& random_;
};

/// What one model draws from. Few features at once leave it room to get somewhere.
struct Palette {
    std::vector<std::string> guards{"x ~ #"};
    std::vector<std::string> updates;
    std::vector<std::string> invariants{"x <= 1 + #", "x < 1 + #"};
    std::vector<std::string> partners;
    std::vector<std::string> flags;
    bool selects = false;
    bool peers = false;

    explicit Palette(Dice& dice)
    {
        const auto maybe = [&](unsigned ways, std::vector<std::string>& to, std::vector<std::string> more,
                               std::vector<std::string> moreUpdates = {}) {
            if (!dice.oneIn(ways))
                return false;
            to.insert(to.end(), more.begin(), more.end());
            updates.insert(updates.end(), moreUpdates.begin(), moreUpdates.end());
            return true;
        };
        maybe(2, guards, {"g == #", "g != #", "x ~ g"}, {"g = #", "g++", "g = (g + 1) % 3"}) ||
            maybe(3, guards, {"g == #", "g > 0"}, {"g++", "g--"});
        maybe(3, guards, {"v == #", "v < 2", "v != g"}, {"v = #", "v++", "v = g", "g = v"});
        peers = maybe(2, guards, {"owner == none", "owner == self", "owner != self", "boss == owner"},
                      {"owner = self", "owner = self", "owner = none", "boss = owner"});
        maybe(3, guards, {"a[g] == 0", "a[0] != a[1]", "total() == #", "forall (i : int[0,1]) a[i] <= v"},
              {"a[v] = 1", "flip(a[g % 2])", "a[1] = a[0]", "rotate()"});
        maybe(4, guards, {"count(P.q#) == 0", "count(P.q#) >= 1", "count(P.q1) + count(P.q2) ~ 1"});
        maybe(5, guards, {"z ~ #", "z ~ 1 + #"}, {"z = 0", "z = 0", "x = #"});
        maybe(12, guards, {"x - z ~ # - 1"}, {"z = 0"});
        maybe(5, invariants, {"x <= g + 1", "v <= 1", "x <= 2 && g != 2"});
        maybe(3, partners, {"send: hand", "receive: hand"});
        maybe(3, partners, {"send: all", "receive: all", "receive: all"});
        maybe(4, partners, {"send: some", "receive: some"});
        maybe(6, partners, {"send: lane[g]", "receive: lane[v]", "send: lane[0]"});
        maybe(8, partners, {"send: hurry", "receive: hurry"});
        maybe(6, partners, {"rule: r"});
        maybe(4, flags, {"urgent", "committed"});
        selects = dice.oneIn(4);
    }
};

std::string edgeText(Dice& dice, const Palette& palette, std::size_t source, std::size_t target)
{
    const std::string partner = palette.partners.empty() || dice.oneIn(2) ? "" : dice.anyOf(palette.partners);
    const bool selects = palette.selects && dice.oneIn(3);
    const bool knowsPeer = palette.peers && (partner.starts_with("receive") || partner == "send: hand");
    std::string guard = selects ? dice.anyOf({"k != g", "a[k] == 0", "true"}) : "true";
    for (std::size_t parts = dice.below(3); parts > 0; --parts)
        if (const std::string part = dice.filled(palette.guards);
            !partner.ends_with("hurry") || (part[0] != 'x' && part[0] != 'z'))
            guard += " && (" + part + ")";
    guard += knowsPeer && dice.oneIn(4) ? dice.anyOf({" && peer == owner", " && peer != boss"}) : "";
    std::string update = selects ? dice.anyOf({"g = k", "a[k] = 1", "v = k + 1"}) : "";
    for (std::size_t parts = palette.updates.empty() ? 0 : dice.below(3); parts > 0; --parts)
        update +=
            (update.empty() ? "" : ", ") + (knowsPeer && dice.oneIn(3) ? dice.anyOf({"owner = peer", "boss = peer"})
                                                                       : dice.filled(palette.updates));
    std::string text = "  edge q" + std::to_string(source) + " -> q" + std::to_string(target) + " { label: l" +
                       dice.number(2) + "; guard: " + guard;
    text += selects ? "; select: k : int[0,1]" : "";
    text += partner.empty() ? "" : "; " + partner;
    text += update.empty() ? "" : "; do: " + update;
    return text + (dice.oneIn(2) ? "; reset: x }\n" : " }\n");
}

std::string templateText(Dice& dice, const Palette& palette, const std::string& opening, std::size_t locations)
{
    std::string text = "template " + opening +
                       "\n  clocks x\n  declare { int[0,2] v; process boss; }\n  location q0 { initial }\n";
    for (std::size_t i = 1; i < locations; ++i) {
        const std::string flag = palette.flags.empty() || !dice.oneIn(3) ? "" : dice.anyOf(palette.flags) + "; ";
        text += "  location q" + std::to_string(i) + " { " + flag +
                "invariant: " + (dice.oneIn(2) ? dice.filled(palette.invariants) : "true") + " }\n";
    }
    for (std::size_t i = 1; i < locations; ++i)
        text += edgeText(dice, palette, dice.oneIn(3) ? dice.below(i) : i - 1, i);
    for (std::size_t more = 1 + dice.below(locations); more > 0; --more) {
        const std::size_t source = dice.below(locations);
        text += edgeText(dice, palette, source, dice.below(locations));
    }
    return text + "end\n";
}

} // namespace

std::string randomGeneralModel(std::mt19937& random)
{
    Dice dice(random);
    const Palette palette(dice);
    std::string text = R"(slotwise 2
network general
clocks z
declare {
  int[0,2] g; int[0,1] a[2]; process owner;
  chan hand, lane[2]; broadcast chan all; lossy chan some; urgent chan hurry;
  int total() { int n; for (i : int[0,1]) n += a[i]; return n; }
  void flip(int[0,1] &bit) { bit = 1 - bit; }
  void rotate() { int[0,1] first = a[0]; a[0] = a[1]; if (g < 2) a[1] = first; }
}
)";
    text += templateText(dice, palette, "P", 3 + dice.below(3));
    if (dice.oneIn(2)) {
        const std::string opening = dice.oneIn(4) ? "Q { count: any }" : "Q { count: 1 }";
        text += templateText(dice, palette, opening, 2 + dice.below(2));
    }
    return text;
}

std::string randomGeneralTarget(const Model& model, std::mt19937& random)
{
    Dice dice(random);
    const auto location = [&] {
        return model.fullName(static_cast<LocationId>(dice.below(model.locations.size())));
    };
    std::string text = dice.oneIn(2) ? "P1.q" + std::to_string(1 + dice.below(2)) : location();
    for (std::size_t parts = 1 + dice.below(2); parts > 0; --parts) {
        const std::string counted = "count(" + location() + ")";
        text += " && " + dice.filled({"g == #", "P1.v == #", "a[1] == 1", "owner == P1", "owner != none", "P2.q#",
                                      "P2.q#", "P1.x ~ #", "time ~ #", counted + " >= 2", counted + " >= 1",
                                      counted + " == 0", "P1.boss == P2", "fired(" + model.edges[0].label + ")",
                                      "!fired(" + model.edges[0].label + ")"});
    }
    return text;
}

} // namespace slotwise::testing
