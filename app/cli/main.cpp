#include "app/cli/console.h"

#include <CLI/CLI.hpp>

#include <iostream>

namespace slotwise::cli {
namespace {

std::string help(const Message& message)
{
    return message.text();
}

CLI::App* addCommand(CLI::App& app, Options& options, const char* name, const Message& description)
{
    CLI::App* command = app.add_subcommand(name, help(description));
    command
        ->add_option("FILE", options.file,
                     help(Message::tr("The model: .dtn, or a file of UPPAAL's, TAPAAL's or TChecker's")))
        ->required();
    return command;
}

/// "Wait=9", or "Wait=9,N=3".
void readSettings(const std::vector<std::string>& lists, Options& options)
{
    for (const std::string& list : lists) {
        for (const std::string& part : CLI::detail::split(list, ',')) {
            const std::size_t equals = part.find('=');
            Constant value = 0;
            if (equals == std::string::npos ||
                !CLI::detail::lexical_cast(CLI::detail::trim_copy(part.substr(equals + 1)), value) ||
                !options.constants.emplace(CLI::detail::trim_copy(part.substr(0, equals)), value).second)
                throw CLI::ValidationError(
                    "--set",
                    help(Message::tr("expected a name and a whole number such as Wait=9, each name once, not '%1'")
                             .arg(part)));
        }
    }
}

/// "Wait=1..20", or "Wait=0..1000:50".
SweepAxis axisIn(const std::string& text)
{
    SweepAxis axis;
    const std::size_t equals = text.find('=');
    const std::size_t dots = text.find("..", equals);
    const std::size_t colon = text.find(':', dots);
    const auto read = [&](std::size_t from, std::size_t to, Constant& value) {
        return CLI::detail::lexical_cast(CLI::detail::trim_copy(text.substr(from, to - from)), value) &&
               from < to && from < text.size();
    };
    if (dots == std::string::npos || !read(equals + 1, dots, axis.from) || !read(dots + 2, colon, axis.to) ||
        (colon != std::string::npos && !read(colon + 1, text.size(), axis.step)))
        throw CLI::ValidationError(
            "--sweep",
            help(Message::tr("expected a name and its values such as Wait=1..20 or Wait=0..1000:50, not '%1'")
                     .arg(text)));
    axis.constant = CLI::detail::trim_copy(text.substr(0, equals));
    return axis;
}

void addQuestionOptions(CLI::App& check, CLI::App& replay, Options& options)
{
    check.add_flag("--strict", options.strict,
                   help(Message::tr("Exit with 3, not 0, after a warning or a query that is left out")));
    check.add_flag("--fewest", options.check.fewest,
                   help(Message::tr("Find the least number of processes for each witness")));
    check
        .add_option_function<std::vector<std::string>>(
            "--sweep",
            [&](const std::vector<std::string>& lists) {
                for (const std::string& list : lists)
                    for (const std::string& part : CLI::detail::split(list, ','))
                        options.sweep.push_back(axisIn(part));
            },
            help(Message::tr("Answer for each value of a constant; may be repeated")))
        ->type_name("NAME=FROM..TO")
        ->allow_extra_args(false)
        ->excludes("--witness");
    for (CLI::App* command : {&check, &replay})
        command->add_flag("--divergent", options.divergent,
                          help(Message::tr("Count only the runs whose time passes every bound")));
}

void addCommonOptions(CLI::App& app, Options& options)
{
    const CLI::Validator positive(
        [](const std::string& text) {
            double value = 0;
            return CLI::detail::lexical_cast(text, value) && value > 0 && value <= 1e12
                       ? ""
                       : help(Message::tr("expected a positive number, not '%1'").arg(text));
        },
        "");
    app.add_flag("--drop-unsupported", options.dropUnsupported,
                 help(Message::tr("Import a file without what cannot be expressed")));
    app.add_flag("--as-written", options.asWritten,
                 help(Message::tr("Read another tool's file with its own meaning")));
    app.add_flag("--as-copies", options.asCopies,
                 help(Message::tr("Read another tool's file as any number of copies, which is another question")));
    app.add_option_function<std::vector<std::string>>(
           "--set", [&](const std::vector<std::string>& lists) { readSettings(lists, options); },
           help(Message::tr("Give a constant another value; may be repeated")))
        ->type_name("NAME=N")
        ->allow_extra_args(false);
    app.add_flag("--json", options.json, help(Message::tr("Print the result as JSON")));
    app.add_option_function<std::string>(
           "--engine",
           [&](const std::string& name) {
               options.check.engine = name == "auto"    ? Engine::Auto
                                      : name == "zones" ? Engine::Zones
                                                        : Engine::Regions;
           },
           help(Message::tr("How to compute for all sizes")))
        ->check(CLI::IsMember({"auto", "regions", "zones"}));
    app.add_option_function<double>(
           "--time-limit", [&](double seconds) { options.limits.time = std::chrono::duration<double>(seconds); },
           help(Message::tr("Give up a query as unknown after this long")))
        ->type_name("SECONDS")
        ->check(positive);
    app.add_option_function<double>(
           "--memory-limit",
           [&](double megabytes) { options.limits.memoryBytes = static_cast<std::size_t>(megabytes * (1 << 20)); },
           help(Message::tr("Give up as unknown past this (default: a third of the machine's)")))
        ->type_name("MB")
        ->check(positive);
}

/// "3", or "Reader=3,Writer=1".
void readSize(const std::string& text, CheckOptions& options)
{
    for (const std::string& part : CLI::detail::split(text, ',')) {
        const std::size_t equals = part.find('=');
        std::int64_t count = 0;
        const std::string name = equals == std::string::npos ? "" : CLI::detail::trim_copy(part.substr(0, equals));
        if (!CLI::detail::lexical_cast(CLI::detail::trim_copy(part.substr(equals + 1)), count) || count < 1 ||
            count > std::int64_t{maxProcesses} || (equals == std::string::npos && part != text) ||
            options.counts.contains(name))
            throw CLI::ValidationError(
                "--processes",
                help(Message::tr("expected a number from 1 to %1, or a list such as Reader=3,Writer=1, not '%2'")
                         .arg(maxProcesses)
                         .arg(text)));
        if (equals == std::string::npos)
            options.processes = count;
        else
            options.counts[name] = count;
    }
}

void addOutput(CLI::App& command, Options& options, const Message& description)
{
    command.add_option("-o,--output", options.output, help(description))->type_name("OUT")->required();
}

CLI::App* addSummary(CLI::App& app, Options& options)
{
    CLI::App* summary = addCommand(app, options, "summary", Message::tr("Write the summary automaton"));
    summary
        ->add_option_function<std::string>(
            "--form",
            [&](const std::string& name) {
                options.form = name == "regions" ? SummaryForm::Regions : SummaryForm::Compact;
            },
            help(Message::tr("A state for each region, or the model with guards on the time (the default)")))
        ->check(CLI::IsMember({"regions", "compact"}));
    addOutput(*summary, options,
              Message::tr("The file to write: .dtn, .dot, .svg, .xml (UPPAAL) or .tck (TChecker)"));
    return summary;
}

CLI::App* addCertify(CLI::App& app, CLI::App& check, Options& options)
{
    check
        .add_option("--certificate", options.certificate,
                    help(Message::tr("Save the grounds of the first verdict that holds for every size")))
        ->type_name("OUT")
        ->excludes("--sweep");
    CLI::App* certify = addCommand(app, options, "certify",
                                   Message::tr("Check a certificate, and name the step that leads out of it"));
    certify
        ->add_option("CERTIFICATE", options.certificate, help(Message::tr("A file saved by 'check --certificate'")))
        ->required();
    return certify;
}

CLI::App* addConvert(CLI::App& app, Options& options)
{
    CLI::App* convert =
        addCommand(app, options, "convert", Message::tr("Write the model as another kind, or in another format"));
    addOutput(*convert, options,
              Message::tr("The file to write: .dtn, .xml (UPPAAL), .tapn (TAPAAL) or .tck (TChecker)"));
    convert
        ->add_option_function<std::string>(
            "--to", [&](const std::string& name) { options.kind = kindNamed(name); },
            help(Message::tr("The kind of network to reduce it to")))
        ->type_name("KIND")
        ->check(CLI::IsMember({"disjunctive", "broadcast", "synchronizing", "petri", "general"}, CLI::ignore_case));
    return convert;
}

Status run(int argc, char** argv)
{
    Options options;
    CLI::App app(help(Message::tr("Verifies a network of identical timed automata for every number of processes.")),
                 "slotwise-cli");
    app.set_version_flag("--version", "slotwise-cli " SLOTWISE_VERSION);
    app.require_subcommand(1);
    app.footer(help(Message::tr("Exit status: 0 all satisfied, or done; 1 something violated, or a bad witness;\n"
                                "3 something unknown; 2 bad input or usage.")));

    const CLI::Validator named(
        [](const std::string& path) { return path.empty() ? help(Message::tr("expected a file's name")) : ""; },
        "");
    CLI::App* check =
        addCommand(app, options, "check", Message::tr("Answer the given queries, or else the file's"));
    check->add_option("--query", options.queries, help(Message::tr("Such as 'A[] !error'; may be repeated")))
        ->type_name("Q")
        ->allow_extra_args(false);
    check->add_option("--witness", options.output, help(Message::tr("Save the first witness")))
        ->type_name("OUT")
        ->check(named);
    check->add_flag("--every-transition", options.everyTransition,
                    help(Message::tr("Ask of each transition of a net whether it can ever fire")));
    CLI::App* occupancy = addCommand(app, options, "occupancy", Message::tr("List the times of each location"));
    CLI::App* layers = addCommand(app, options, "layers", Message::tr("List the region states of each slot"));
    CLI::App* summary = addSummary(app, options);
    CLI::App* replay =
        addCommand(app, options, "replay", Message::tr("Check a witness, and name its first bad step"));
    replay->add_option("WITNESS", options.witnessFile, help(Message::tr("A file saved by 'check --witness'")))
        ->required();
    replay
        ->add_option("--query", options.queries,
                     help(Message::tr("Judge the end by this query, not the witness's own")))
        ->type_name("Q")
        ->expected(1);
    CLI::App* convert = addConvert(app, options);
    for (CLI::App* command : {check, summary, convert, replay})
        command
            ->add_option_function<std::string>(
                "--processes",
                [&](const std::string& text) {
                    options.everySize = text == "any";
                    if (!options.everySize)
                        readSize(text, options.check);
                },
                help(Message::tr(
                    "Exactly so many processes of each template, or as in Reader=3,Writer=1; or 'any'")))
            ->type_name("N");
    for (CLI::App* command : {check, convert})
        command
            ->add_option("--queries", options.queryFile,
                         help(Message::tr("Take the queries from a .q file, in place of the model's")))
            ->type_name("FILE")
            ->check(named);
    addQuestionOptions(*check, *replay, options);
    CLI::App* certify = addCertify(app, *check, options);
    for (CLI::App* command : {occupancy, layers, certify})
        command
            ->add_option_function<std::string>(
                "--processes", [&](const std::string&) { options.everySize = true; },
                help(Message::tr("Resize a system to any number of processes")))
            ->check(CLI::IsMember({"any"}));
    // Before the command or after it.
    for (CLI::App* level : {&app, check, occupancy, layers, summary, replay, certify, convert})
        addCommonOptions(*level, options);

    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        if (app.get_subcommands().empty() && !app.remaining().empty() && error.get_exit_code() != 0)
            throw Error(Message::tr("Unknown command '%1'. Run with --help for the list.").arg(app.remaining()[0]));
        return app.exit(error) == 0 ? Status::Fine : Status::BadInput;
    }
    if (options.check.fewest && options.check.givesSize())
        throw Error(Message::verbatim("--processes excludes --fewest"));
    if (options.asWritten && options.asCopies)
        throw Error(Message::verbatim("--as-written excludes --as-copies"));
    options.limits.residentAtStart = residentBytes(); // so that reading counts
    try {
        return (*check       ? runCheck
                : *occupancy ? runOccupancy
                : *layers    ? runLayers
                : *summary   ? runSummary
                : *replay    ? runReplay
                : *certify   ? runCertify
                             : runConvert)(options);
    } catch (const Interrupted& limit) {
        const Message reason = Message::tr("%1 The file is not yet read.").arg(limit.message());
        return *check ? giveUpOnQueries(options, reason) : giveUp(options, reason);
    }
}

} // namespace

int exitStatus(Status status)
{
    return std::array{0, 3, 1, 2}[static_cast<std::size_t>(status)];
}

} // namespace slotwise::cli

int main(int argc, char** argv)
{
    using namespace slotwise;
    std::ios::sync_with_stdio(false);
    try {
        const cli::Status status = cli::run(argc, argv);
        if (!std::cout.flush())
            throw Error(Message::tr("Cannot write the output."));
        return cli::exitStatus(status);
    } catch (const std::bad_alloc&) {
        cli::printError(Message::tr("The machine ran out of memory."));
        return cli::exitStatus(cli::Status::Unknown);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return cli::exitStatus(cli::Status::BadInput);
    }
}
