#include "app/cli/sweep_command.h"

#include "app/cli/console.h"
#include "app/cli/results.h"
#include "engine/portfolio/resized/resized_sweep.h"
#include "engine/syntax/dtn/query_reader.h"

#include <nlohmann/json.hpp>

#include <iostream>
#include <ranges>

namespace slotwise::cli {
namespace {

using Row = std::vector<std::string>;

/// "satisfied", or a bound; with a mark if it has a warning.
std::string cellOf(const Answer& answer)
{
    std::string cell(spelling(answer.verdict));
    if (answer.bound && answer.bound->value)
        cell = (answer.bound->isAttained ? "" : "~") + std::to_string(*answer.bound->value);
    else if (answer.bound)
        cell = "inf";
    return answer.warnings.empty() ? cell : cell + "!";
}

void printTable(const std::vector<Row>& rows, const std::vector<Asked>& questions)
{
    for (std::size_t i = 0; i < questions.size(); ++i)
        std::cout << 'Q' << i + 1 << ": " << questions[i].text << '\n';
    std::vector<std::size_t> widths(rows[0].size());
    for (const Row& row : rows)
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    for (const Row& row : rows)
        for (std::size_t i = 0; i < row.size(); ++i)
            std::cout << row[i] << (i + 1 < row.size() ? std::string(widths[i] + 2 - row[i].size(), ' ') : "\n");
}

/// What the cells have no room for. Each is said once, with the first cells that it is about.
class Footnotes {
public:
    /// `cell` is its number, which orders them, and its name.
    void add(const Message& note, std::pair<std::size_t, std::string> cell)
    {
        cells_[note.text()].insert(std::move(cell));
    }

    void print() const
    {
        constexpr std::size_t mostNamed = 3;
        std::multimap<std::size_t, std::string> lines;
        for (const auto& [note, cells] : cells_) {
            std::string names;
            for (const auto& [number, name] : cells | std::views::take(mostNamed))
                names += (names.empty() ? "" : "; ") + name;
            Message where = Message::verbatim(names);
            if (cells.size() > mostNamed)
                where = Message::tr("%1; and %2 more").arg(std::move(where)).arg(cells.size() - mostNamed);
            lines.emplace(cells.begin()->first, Message::tr("%1: %2").arg(std::move(where)).arg(note).text());
        }
        for (const auto& [number, line] : lines)
            std::cout << line << '\n';
    }

private:
    std::map<std::string, std::set<std::pair<std::size_t, std::string>>> cells_;
};

} // namespace

Status runSweep(const Options& options, const LoadedModel& file, const std::vector<Asked>& questions)
{
    std::vector<std::string> texts;
    std::vector<Row> rows(1);
    for (const SweepAxis& axis : options.sweep)
        rows[0].push_back(axis.constant);
    for (const Asked& question : questions) {
        if (!question.query())
            throw Error(std::get<Message>(question.content));
        Query query = file.unresized ? readQuery(question.unresized, *file.unresized->model) : *question.query();
        if (question.query()->divergent)
            query.makeDivergent();
        texts.push_back(query.text);
        rows[0].push_back("Q" + std::to_string(texts.size()));
    }
    const ModelFile& swept = file.unresized ? *file.unresized : file;
    locatingErrors(options.file, "", [&] { rows.resize(1 + pointsOf(swept, options.sweep)); });
    std::vector<nlohmann::ordered_json> points(rows.size() - 1);
    Footnotes footnotes;
    Status status = statusOf(file, options);
    const auto enter = [&](std::size_t index, const SweptPoint& point) {
        std::string values;
        for (const SweepAxis& axis : options.sweep) {
            const Constant value = point.values.at(axis.constant);
            rows[index + 1].push_back(std::to_string(value));
            points[index]["set"][axis.constant] = value;
            values += (values.empty() ? "" : ", ") + axis.constant + "=" + std::to_string(value);
        }
        for (std::size_t i = 0; i < questions.size(); ++i) {
            const Answer& answer = point.results[i].answer;
            status = std::max(status, statusOf(answer, options));
            rows[index + 1].push_back(cellOf(answer));
            const std::pair cell(index * questions.size() + i, "Q" + std::to_string(i + 1) + " at " + values);
            for (const Message& warning : answer.warnings)
                footnotes.add(Message::tr("warning: %1").arg(warning), cell);
            if (answer.certification && !answer.isCertified())
                footnotes.add(answer.onCertification(), cell);
            if (options.json)
                points[index]["results"].push_back(toJson(questions[i].text, point.results[i], file));
        }
    };
    sweep(swept, options.sweep, texts.size(),
          (file.resizing ? resizingAnswererFor : answererFor)(swept, texts, options.check),
          ConsoleBudget(options.limits), enter);
    if (options.json) {
        printJson({{"sweep", std::move(points)}});
        return status;
    }
    printTable(rows, questions);
    footnotes.print();
    if (const std::optional<Message> caveat = file.departures.caveat())
        std::cout << caveat->text() << '\n';
    return status;
}

} // namespace slotwise::cli
