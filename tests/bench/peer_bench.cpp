// Whole processes, side by side: slotwise-cli, and the peers that the environment names.
//   SLOTWISE_TCHECKER   the program tck-reach of TChecker
//   SLOTWISE_TCK_FILES  a folder of .tck files, which both search to the end
//   SLOTWISE_PROTOTYPE  a checkout of the VMCAI 2024 prototype
// Arguments choose among its parts, which main() lists.

#include "tests/support/families.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <optional>
#include <regex>
#include <set>
#include <sstream>

using namespace slotwise::testing;
namespace fs = std::filesystem;

namespace {

using Command = std::vector<std::string>;

/// A program is stopped after so many seconds, and its cost is then a lower bound.
constexpr unsigned patience = 30;

struct Cost {
    double seconds = 0;
    double megabytes = 0;
    int status = 0;
    std::string output;
    bool stopped = false;
};

class Bench {
public:
    Bench()
        : folder_(fs::temp_directory_path() / ("slotwise-bench-" + std::to_string(getpid()))),
          cli_(fs::read_symlink("/proc/self/exe").replace_filename("slotwise-cli"))
    {
        fs::create_directory(folder_);
    }

    ~Bench()
    {
        std::error_code ignored;
        fs::remove_all(folder_, ignored);
    }

    Cost ours(const std::string& model, Command arguments) const
    {
        std::ofstream(folder_ / "model.dtn") << model;
        arguments.insert(arguments.begin(), cli_);
        arguments.insert(arguments.end(), {folder_ / "model.dtn", "--json"});
        Cost cost = measure(arguments);
        if (cost.status > 1 || cost.stopped)
            throw std::runtime_error("slotwise-cli gave no answer");
        return cost;
    }

    std::optional<Cost> tchecker(const std::string& model, int processes, const char* label, bool reachable) const
    {
        if (!std::getenv("SLOTWISE_TCHECKER"))
            return std::nullopt;
        ours(model, {"convert", "-o", folder_ / "model.tck", "--processes", std::to_string(processes)});
        return tchecker(folder_ / "model.tck", {"-l", label}, reachable);
    }

    /// The better of its two covering searches. It must agree with us on whether the target is reached.
    std::optional<Cost> tchecker(const fs::path& file, const Command& target, bool reachable) const
    {
        const char* program = std::getenv("SLOTWISE_TCHECKER");
        if (!program)
            return std::nullopt;
        std::vector<Cost> costs;
        for (const char* search : {"covreach", "aLU-covreach"}) {
            Command command{program, "-a", search, file};
            command.insert(command.end() - 1, target.begin(), target.end());
            costs.push_back(measure(command));
            if (!costs.back().stopped &&
                costs.back().output.find(reachable ? "REACHABLE true" : "REACHABLE false") == std::string::npos)
                throw std::runtime_error("TChecker does not agree");
        }
        return std::ranges::min(costs, {}, &Cost::seconds);
    }

    std::optional<Cost> prototypeOnStar8() const
    {
        const char* checkout = std::getenv("SLOTWISE_PROTOTYPE");
        if (!checkout)
            return std::nullopt;
        const char* script = "import sys; sys.path.insert(0, sys.argv[1]); import dtn.dtn_minus as d, "
                             "examples.examples_minreach as e; d.DTNMinus(e.star_8).get_summary_automaton()";
        Cost cost = measure({"python3", "-B", "-c", script, checkout});
        if (cost.status != 0 && !cost.stopped)
            throw std::runtime_error("the prototype failed");
        return cost;
    }

private:
    /// The median of as many runs as fit in two seconds, up to 21.
    Cost measure(const Command& command) const
    {
        std::vector<Cost> runs;
        for (double total = 0; total < 2 && runs.size() < 21; total += runs.back().seconds)
            runs.push_back(runOnce(command));
        std::ranges::sort(runs, {}, &Cost::seconds);
        return runs[runs.size() / 2];
    }

    Cost runOnce(Command command) const
    {
        std::vector<char*> arguments(command.size() + 1);
        std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
        const fs::path output = folder_ / "output";
        const auto start = std::chrono::steady_clock::now();
        const pid_t child = fork();
        if (child == 0) {
            dup2(open(output.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600), STDOUT_FILENO);
            alarm(patience);
            execvp(arguments[0], arguments.data());
            _exit(127);
        }
        int status = 0;
        rusage usage{};
        if (child < 0 || wait4(child, &status, 0, &usage) < 0 ||
            (!WIFEXITED(status) && WTERMSIG(status) != SIGALRM))
            throw std::runtime_error(command[0] + " did not finish");
        Cost cost{std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
                  static_cast<double>(usage.ru_maxrss) / 1024, WEXITSTATUS(status), std::string(1000, ' '),
                  !WIFEXITED(status)};
        std::ifstream(output).read(cost.output.data(), std::ssize(cost.output));
        return cost;
    }

    fs::path folder_;
    std::string cli_;
};

/// The ratios are `other`'s to `ours`.
void report(const char* work, const Cost& ours, const char* against = "", const std::optional<Cost>& other = {})
{
    std::printf("%-34s %9.4f s %7.1f MB", work, ours.seconds, ours.megabytes);
    if (other)
        std::printf("   %-15s %9.4f s %7.1f MB   %8.1fx time %6.1fx memory", against, other->seconds,
                    other->megabytes, other->seconds / ours.seconds, other->megabytes / ours.megabytes);
    std::puts(other && other->stopped ? ", or more: it was stopped" : "");
    std::fflush(stdout);
}

std::string contentsOf(const fs::path& file)
{
    std::ostringstream text;
    text << std::ifstream(file).rdbuf();
    return text.str();
}

std::string repairedExample(const std::string& name)
{
    return contentsOf(SLOTWISE_SOURCE_DIR "/resources/examples/" + name + "-repaired.dtn");
}

void compareOnTCheckersFiles(const Bench& bench)
{
    const char* folder = std::getenv("SLOTWISE_TCK_FILES");
    if (!folder)
        return;
    for (const fs::path& file : std::set<fs::path>(fs::directory_iterator(folder), {}))
        if (file.extension() == ".tck")
            report(file.filename().c_str(), bench.ours(contentsOf(file), {"check", "--query", "E<> false"}),
                   "TChecker", bench.tchecker(file, {}, false));
}

/// The proof for every size, against the peer on one size, and against itself with every time a thousand times as
/// long.
void compareProof(const Bench& bench, const std::string& name, const std::string& model, const char* query,
                  int processes, const char* labels)
{
    static const std::regex time(R"(((?:const \w+ =|\b[xy] [<>=]+) \d+)(?! \*|\d))");
    const Command check{"check", "--query", query};
    const Cost proof = bench.ours(model, check);
    if (proof.status != 0)
        throw std::runtime_error(name + " is not proved");
    report(("check, " + name).c_str(), proof, ("TChecker, " + std::to_string(processes)).c_str(),
           bench.tchecker(model, processes, labels, false));
    report(("check, " + name).c_str(), proof, "times 1000",
           bench.ours(std::regex_replace(model, time, "$01000"), check));
}

void compareWithPeers(const Bench& bench)
{
    const char* exclusion = "A[] count(P.critical) <= 1";
    compareProof(bench, "Fischer", repairedExample("fischer"), exclusion, 9, "P1.critical,P2.critical");
    compareProof(bench, "Lynch-Shavit", lynchShavitModel(), exclusion, 8, "P1.critical,P2.critical");
    compareProof(bench, "CSMA/CD", repairedExample("csma"), "A[] count(Station.sending) <= 2", 10,
                 "Station1.sending,Station2.sending,Station3.sending");
    compareProof(bench, "bridge", repairedExample("bridge"), "A[] count(Train.crossing) <= 1", 10,
                 "Train1.crossing,Train2.crossing");
    report("occupancy, star 8", bench.ours(starModel(8), {"occupancy"}), "prototype", bench.prototypeOnStar8());
    const Cost star = bench.ours(starModel(4), {"check", "--processes", "5"});
    const auto peerOnStar = bench.tchecker(starModel(4), 5, "final", star.status == 0);
    report("check, star 4", bench.ours(starModel(4), {"check"}), "TChecker, 5", peerOnStar);
    report("check --processes 5, star 4", star, "TChecker", peerOnStar);
    const Cost reader = bench.ours(readerModel(10), {"check", "--processes", "5"});
    report("check --processes 5, reader 10", reader, "TChecker",
           bench.tchecker(readerModel(10), 5, "error", reader.status == 1));
    const Cost tasks = bench.ours(tasksModel(5), {"check", "--processes", "1"});
    report("check --processes 1, tasks 5", tasks, "TChecker",
           bench.tchecker(tasksModel(5), 1, "late", tasks.status == 1));
}

void measureGrowth(const Bench& bench)
{
    for (const std::string command : {"check", "occupancy"}) {
        const auto run = [&](const std::string& model) { return bench.ours(model, {command}); };
        report((command + ", reader 10").c_str(), run(readerModel(10)), "reader 1000000",
               run(readerModel(1'000'000)));
        report((command + ", star 200").c_str(), run(starModel(200)), "star 2000", run(starModel(2000)));
        for (const int timeOut : {6'000, 60'000}) {
            const std::string more = std::to_string(10 * timeOut);
            report((command + ", tick " + std::to_string(timeOut)).c_str(), run(tickModel(timeOut)), more.c_str(),
                   run(tickModel(10 * timeOut)));
            report((command + ", term " + std::to_string(timeOut)).c_str(), run(termModel(timeOut)), more.c_str(),
                   run(termModel(10 * timeOut)));
        }
        report((command + ", gossip 100").c_str(), run(gossipModel(100)));
        report((command + ", primes 6").c_str(), run(beaconsModel({2, 3, 5, 7, 11, 13})));
        report((command + ", drift 10000").c_str(), run(beaconsModel({10'000, 10'001})));
        report((command + ", relay 500").c_str(), run(relayModel(500)));
        report((command + ", tasks 5").c_str(), run(tasksModel(5)));
    }
    const Command ofThree{"check", "--processes", "3", "--query", "A[] P1.working imply P1.age <= Limit"};
    report("check --processes 3, tick 60000", bench.ours(tickModel(60'000), ofThree), "600000",
           bench.ours(tickModel(600'000), ofThree));
    report("check, drifting 200", bench.ours(driftingModel(200), {"check"}), "drifting 1",
           bench.ours(driftingModel(1), {"check"}));
    report("check, tasks 6", bench.ours(tasksModel(6), {"check"}));
}

} // namespace

int main(int argc, char** argv)
{
    const std::set<std::string> wanted(argv + 1, argv + argc);
    try {
        for (const auto& [name, part] : {std::pair("files", &compareOnTCheckersFiles),
                                         {"peers", &compareWithPeers},
                                         {"growth", &measureGrowth}})
            if (wanted.empty() || wanted.contains(name))
                part(Bench());
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
