#include "tests/support/families.h"

#include <sstream>

namespace slotwise::testing {
namespace {

std::string numbered(const char* stem, std::size_t number)
{
    return stem + std::to_string(number);
}

class Sketchpad {
public:
    void location(const std::string& name, const std::string& attributes = {})
    {
        text_ << "location " << name << " { " << attributes << " }\n";
    }

    void edge(const std::string& from, const std::string& to, const std::string& attributes = {})
    {
        text_ << "edge " << from << " -> " << to << " { " << attributes << " }\n";
    }

    std::string finish(const std::string& clocks, const std::string& query) const
    {
        return withHeader("clocks " + clocks + "\n" + text_.str() + "query " + query + "\n");
    }

private:
    std::ostringstream text_;
};

} // namespace

std::string withHeader(const std::string& body, std::string_view kind)
{
    return "slotwise 1\nnetwork " + std::string(kind) + "\n" + body;
}

std::string starModel(int arms)
{
    Sketchpad pad;
    pad.location("hub", "initial");
    pad.location("final");
    pad.edge("hub", "gate0");
    for (int i = 0; i < arms; ++i) {
        const std::string pre = numbered("pre", i);
        pad.location(pre, "invariant: x <= 1");
        for (const char* stem : {"arm", "gate", "past"})
            pad.location(numbered(stem, i));
        pad.edge("hub", pre, "guard: x == 1; reset: x");
        pad.edge(pre, "hub", "guard: x == 1; reset: x");
        pad.edge(pre, numbered("arm", i), "guard: x <= 1 && y >= 10");
        pad.edge(numbered("gate", i), i + 1 < arms ? numbered("past", i) : "final", numbered("needs: arm", i));
        if (i + 1 < arms)
            pad.edge(numbered("past", i), numbered("gate", i + 1));
    }
    return pad.finish("x, y", "E<> final");
}

std::string gossipModel(int ticks)
{
    Sketchpad pad;
    std::string heard = "; reset: x; needs: h0";
    for (int i = 0; i < ticks; ++i) {
        pad.location(numbered("h", i), i == 0 ? "initial; invariant: x <= 2" : "invariant: x <= 2");
        pad.location(numbered("l", i), "invariant: x <= 4");
        heard += i > 0 ? numbered(" || h", i) : "";
    }
    for (const auto& [first, sync] : {std::pair("h0", "sync_h"), {"l0", "sync_l"}}) {
        pad.location(sync);
        pad.edge(first, sync);
        pad.edge(sync, first);
    }
    for (int i = 0; i < ticks; ++i) {
        const int next = (i + 1) % ticks;
        pad.edge(numbered("h", i), numbered("h", next), "guard: x == 2; reset: x");
        pad.edge(numbered("l", i), numbered("l", next), "guard: x >= 1; reset: x");
        for (const char* guard : {"guard: x < 2", "guard: x > 2"})
            pad.edge(numbered("h", i), numbered("l", next), guard + heard);
        for (const char* sync : {"sync_h", "sync_l"})
            pad.edge(sync, numbered("h", i), numbered("reset: x; needs: h", i));
    }
    return pad.finish("x", numbered("A[] !(h", ticks - 1) + numbered(" && time < ", 2 * ticks - 2) + ")");
}

std::string readerModel(int scale)
{
    Sketchpad pad;
    pad.location("init", "initial");
    pad.location("listen");
    pad.location("post", "invariant: c <= 0");
    pad.location("reading", "invariant: c <= 2 * K");
    pad.location("done", "invariant: c <= K + 1");
    pad.location("error");
    pad.edge("init", "listen", "guard: c >= 1");
    pad.edge("listen", "post", "guard: c == 4 * K; reset: c");
    pad.edge("post", "init");
    pad.edge("init", "reading", "reset: c; needs: post");
    pad.edge("reading", "post", "guard: c >= 2 * K; reset: c");
    pad.edge("reading", "done", "guard: c >= K");
    pad.edge("done", "init");
    pad.edge("reading", "error", "guard: c < K - 1; needs: done");
    return pad.finish("c", "A[] !error") + numbered("const K = ", scale) + "\n";
}

std::string beaconsModel(const std::vector<int>& periods)
{
    Sketchpad pad;
    pad.location("init", "initial");
    pad.location("met");
    pad.location("out");
    std::string before = "init";
    for (std::size_t i = 0; i < periods.size(); ++i) {
        const std::string dark = numbered("dark", i);
        const std::string flash = numbered("flash", i);
        const std::string saw = numbered("saw", i);
        pad.location(dark, numbered("invariant: x <= ", periods[i]));
        pad.location(flash, "invariant: x <= 0");
        pad.location(saw, "invariant: x <= 0");
        pad.edge("init", dark, "guard: x == 0");
        pad.edge(dark, flash, numbered("reset: x; guard: x == ", periods[i]));
        pad.edge(flash, dark);
        pad.edge(saw, "out");
        pad.edge(before, saw, "reset: x; needs: " + flash);
        before = saw;
    }
    pad.edge(before, "met");
    return pad.finish("x", "E<> met");
}

std::string tasksModel(int clocks)
{
    Sketchpad pad;
    std::string names = "x0";
    std::string invariant = "initial; invariant: true";
    for (int i = 0; i < clocks; ++i) {
        const std::string clock = numbered("x", i);
        names += i > 0 ? ", " + clock : "";
        invariant += " && " + clock + numbered(" <= ", i + 4);
        pad.edge("run", "run", numbered("reset: x", i) + "; guard: " + clock + numbered(" >= ", i + 3));
        pad.edge("run", "late", "guard: " + clock + numbered(" > ", i + 4));
    }
    pad.location("run", invariant);
    pad.location("late");
    return pad.finish(names, "A[] !late");
}

std::string hungryModel(int turns)
{
    return withHeader("clocks c\nlocation run { initial }\nlocation help { invariant: c <= 0 }\nlocation spent\n"
                      "edge run -> run { guard: c == 1; reset: c; needs: help }\nedge run -> help { reset: c "
                      "}\nedge help -> spent\n"
                      "query E<> P1.run && P1.c == 0 && time == " +
                      std::to_string(turns) + "\n");
}

std::string committeeModel(int members)
{
    std::ostringstream text;
    text << "clocks c\nlocation idle { initial }\nlocation done\n";
    for (int i = 0; i < members; ++i)
        text << "location seat" << i << "\nedge idle -> seat" << i
             << " { guard: c >= 1; reset: c; rule: meet }\nedge seat" << i
             << " -> done { guard: c == 2; rule: agree }\n";
    return withHeader(text.str() + "query E<> done\n", "synchronizing");
}

std::string batchModel(int weight)
{
    return withHeader("clocks c\nconst W = " + std::to_string(weight) +
                          "\nplace raw { initial }\nplace cut\nplace done\ntransition split\ntransition pack\n"
                          "arc raw -> split { guard: c >= 1; weight: W }\narc split -> cut { weight: W }\narc cut "
                          "-> pack { guard: c == 2; weight: W }\narc pack -> done\nquery E<> done\n",
                      "petri");
}

std::string relayModel(int stages)
{
    Sketchpad pad;
    pad.location("idle", "initial");
    for (int i = 0; i < stages; ++i) {
        pad.location(numbered("run", i), "invariant: x <= 3");
        pad.location(numbered("pass", i), "invariant: x <= 0");
        pad.edge("idle", numbered("run", i), i == 0 ? "guard: x == 0" : numbered("reset: x; needs: pass", i - 1));
        pad.edge(numbered("run", i), numbered("pass", i), "guard: x >= 2; reset: x");
        pad.edge(numbered("pass", i), "idle");
    }
    return pad.finish("x", numbered("E<> pass", stages - 1));
}

std::string lynchShavitModel()
{
    std::string text = "slotwise 2\nnetwork general\nconst Delay = 16\ndeclare { process last; bool shut; "
                       "}\ntemplate P\nclocks x\n"
                       "location resting { initial }\nlocation pausing\nlocation critical\n";
    for (const std::string name : {"writing", "looking", "shutting", "checking", "opening", "clearing"})
        text += "location " + name + " { invariant: x <= Delay }\n";
    return text + R"(edge resting -> writing { guard: last == none; reset: x }
edge writing -> pausing { do: last = self; reset: x }
edge pausing -> resting { guard: last != self }
edge pausing -> looking { guard: last == self && x > Delay; reset: x }
edge looking -> resting { guard: shut }
edge looking -> shutting { guard: !shut; reset: x }
edge shutting -> checking { do: shut = true; reset: x }
edge checking -> resting { guard: last != self }
edge checking -> critical { guard: last == self }
edge critical -> opening { reset: x }
edge opening -> clearing { do: shut = false; reset: x }
edge clearing -> resting { do: last = none }
end
)";
}

std::string tickModel(int timeOut)
{
    return withHeader("const Limit = " + std::to_string(timeOut) + R"(
clocks tick, age
location asleep { initial }
location working { invariant: tick <= 10 && age <= Limit }
location over
edge asleep -> working { reset: tick, age }
edge working -> working { guard: tick == 10; reset: tick }
edge working -> over { guard: age == Limit }
query A[] over imply time >= Limit
)");
}

std::string termModel(int term)
{
    return withHeader("const Term = " + std::to_string(term) + R"(
clocks c, age
location following { initial }
location leading { invariant: c <= 100 && age <= Term }
edge following -> following { label: hears; receive: beat; reset: c }
edge following -> leading { label: takes_over; guard: c >= 1000; reset: c, age }
edge leading -> leading { guard: c == 100; send: beat; reset: c }
edge leading -> following { guard: age == Term; reset: c }
observer patience
clocks w
location fine { initial }
location hasty
edge fine -> fine { on: P1.hears; reset: w }
edge fine -> hasty { on: P1.takes_over; guard: w < 1000 }
end
query A[] !patience.hasty
)",
                      "broadcast");
}

std::string driftingModel(int drift)
{
    return withHeader("const Drift = " + std::to_string(drift) + R"(
clocks c
location on { initial; invariant: c <= 1000000 + Drift }
edge on -> on { label: flashes; guard: c >= 1000000 - Drift; send: light; reset: c }
edge on -> on { label: sees; receive: light }
observer pace
clocks w
location steady { initial }
location rushed
edge steady -> steady { on: P1.flashes; guard: w >= 500000; reset: w }
edge steady -> rushed { on: P1.flashes; guard: w < 500000 }
end
query A[] !pace.rushed
)",
                      "broadcast");
}

std::string skewModel(int skew)
{
    return withHeader("const Skew = " + std::to_string(skew) + R"(
clocks c
location counting { initial; invariant: c <= 10001 }
location echoing { invariant: c <= 2 }
edge counting -> counting { guard: c >= 9999; send: pulse; reset: c }
edge counting -> echoing { guard: c >= 5000; receive: pulse; reset: c }
edge echoing -> counting { send: pulse; reset: c }
query E<> P1.counting && P1.c == 0 && P2.counting && 5000 <= P2.c <= 10000 - Skew
)",
                      "broadcast");
}

std::string countersModel(int most)
{
    return "slotwise 2\nnetwork general\nconst Most = " + std::to_string(most) + R"(
template Counter { parameters: const int[1,3] id }
  clocks x
  declare { int[0,Most] n; }
  location counting { initial; at: 0, 0 }
  location over { at: 300, 0 }
  edge counting -> counting { guard: x >= id; do: n++; reset: x }
  edge counting -> over { guard: n == Most }
end
system { system Counter; }
)";
}

} // namespace slotwise::testing
