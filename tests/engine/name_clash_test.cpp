#include "engine/syntax/dtn/generalize.h"
#include "engine/syntax/dtn/settings.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

class Dice {
public:
    explicit Dice(std::mt19937& random) : random_(random) {}

    int below(std::size_t bound) { return static_cast<int>(random_() % bound); }
    QString oneOf(const QStringList& words) { return words[below(words.size())]; }
    QString digit(int bound) { return QString::number(below(bound)); }
    void shuffle(QStringList& lines) { std::ranges::shuffle(lines, random_); }

private:
    std::mt19937& random_;
};

/// `pattern` with its %1, %2 and so on filled in. A braced list is evaluated from left to right.
QString filled(QString pattern, const QStringList& parts)
{
    for (qsizetype i = parts.size(); i > 0; --i)
        pattern.replace("%" + QString::number(i), parts[i - 1]);
    return pattern;
}

/// A general network with its queries, written twice: with a few names that hide each other and our own words
/// wherever the rules allow it, and with a name of its own for each symbol. All values lie between 0 and 3.
class Twins {
public:
    explicit Twins(std::mt19937& random) : dice_(random)
    {
        scopes_.emplace_back();
        text_ = "slotwise 2\nnetwork general\n" + declarations();
        text_ += countedTemplate();
        text_ += templateWithParameters();
        for (int i = 0; i < 3; ++i)
            text_ += query();
    }

    std::string clashing() const
    {
        QString text = text_;
        for (qsizetype i = 0; i < clashingNames_.size(); ++i)
            text.replace(uniqueName(i), clashingNames_[i]);
        return text.toStdString();
    }

    std::string unique() const { return text_.toStdString(); }

private:
    enum class Sort { Constant, Variable, ReadOnly, Function, Procedure };

    struct Name {
        QString unique;
        Sort sort;
    };

    /// By the clashing name.
    using Scope = std::map<QString, Name>;

    static QString uniqueName(qsizetype number) { return QString("u%1_").arg(number); }

    /// In the innermost scope. Returns its unique name.
    QString declare(Sort sort)
    {
        static const QStringList few{"n", "k", "i"};
        static const QStringList ours{"self", "peer", "none", "count", "time",     "deadlock", "fired",
                                      "abs",  "sum",  "any",  "Time",  "INT8_MAX", "process"};
        QString clashing = dice_.oneOf(few);
        while (scopes_.back().contains(clashing))
            clashing = dice_.oneOf(ours);
        QString unique = uniqueName(clashingNames_.size());
        clashingNames_ << clashing;
        scopes_.back().emplace(clashing, Name{unique, sort});
        return unique;
    }

    QStringList visible(Sort sort) const
    {
        Scope all;
        for (const Scope& scope : scopes_)
            for (const auto& [clashing, name] : scope)
                all.insert_or_assign(clashing, name);
        QStringList names;
        for (const auto& [clashing, name] : all)
            if (name.sort == sort && name.unique != inWork_)
                names << name.unique;
        return names;
    }

    QString constant() { return dice_.oneOf(visible(Sort::Constant) << dice_.digit(4)); }

    /// Holds 0 to 3, and more if its constant is taken for another.
    QString type() { return filled("int[0,3 + %1]", {constant()}); }

    QString quantified(int depth)
    {
        const QString range = filled("int[0,%1 % 2 + 1]", {constant()});
        scopes_.emplace_back();
        QString text = filled("((%1 (%2 : %3) %4) % 4)", {dice_.oneOf({"sum", "sum", "forall", "exists"}),
                                                          declare(Sort::ReadOnly), range, value(depth - 1)});
        scopes_.pop_back();
        return text;
    }

    QString value(int depth = 2)
    {
        const QStringList functions = visible(Sort::Function);
        const int choice = depth == 0 ? 0 : dice_.below(5);
        if (choice == 1 || choice == 2)
            return filled("((%1 + 3 * %2) % 4)", {value(depth - 1), value(depth - 1)});
        if (choice == 3)
            return quantified(depth);
        if (choice == 4 && !functions.empty())
            return filled("%1(%2)", {dice_.oneOf(functions), value(depth - 1)});
        return dice_.oneOf(visible(Sort::Variable) + visible(Sort::ReadOnly) << constant());
    }

    QString update()
    {
        const QStringList variables = visible(Sort::Variable);
        const QStringList procedures = visible(Sort::Procedure);
        if (variables.empty())
            return value(0);
        if (procedures.empty() || dice_.below(2) == 0)
            return filled("%1 = %2", {dice_.oneOf(variables), value()});
        return filled("%1(%2, %3)", {dice_.oneOf(procedures), dice_.oneOf(variables), value(dice_.below(2))});
    }

    /// Its value is read before its name hides another.
    QString variable()
    {
        const QString first = constant();
        return filled("%1 %2 = %3;", {type(), declare(Sort::Variable), first});
    }

    QString function()
    {
        inWork_ = declare(Sort::Function);
        scopes_.emplace_back();
        const QString parameter = declare(Sort::ReadOnly);
        scopes_.emplace_back();
        const QString first = constant();
        QString text = filled("int %1(int %2) { const int %3 = (%4 + 1) % 4; return %5; }\n",
                              {inWork_, parameter, declare(Sort::ReadOnly), first, value()});
        scopes_.resize(scopes_.size() - 2);
        inWork_.clear();
        return text;
    }

    QString procedure()
    {
        inWork_ = declare(Sort::Procedure);
        scopes_.emplace_back();
        QString text = filled("void %1(int &%2, const int &%3) {",
                              {inWork_, declare(Sort::Variable), declare(Sort::ReadOnly)});
        scopes_.emplace_back();
        text += filled(" for (%1 : int[0,1]) %2;", {declare(Sort::ReadOnly), update()});
        scopes_.back().clear();
        text += filled(" %1 %2; %3; }\n", {variable(), update(), update()});
        scopes_.resize(scopes_.size() - 2);
        inWork_.clear();
        return text;
    }

    /// The `const` statements hold in all of their scope, so they are named first and defined last.
    QString declarations()
    {
        const QStringList statements{declare(Sort::Constant), declare(Sort::Constant)};
        const QString code =
            filled("declare { const int %1 = %2;\n%3%4\n%5%6 }\n",
                   {declare(Sort::Constant), dice_.digit(4), function(), variable(), procedure(), variable()});
        QStringList usable = visible(Sort::Constant) << "2";
        for (const QString& name : statements)
            usable.removeAll(name);
        QStringList lines{code};
        for (const QString& name : statements) {
            lines << filled("const %1 = (%2 + 1) % 4\n", {name, dice_.oneOf(usable)});
            usable << name;
        }
        dice_.shuffle(lines);
        return lines.join("");
    }

    QString edge(const QString& ends)
    {
        scopes_.emplace_back();
        QString text = filled("edge %1 { select: %2 : int[0,1]; guard: %3 != 3; do: %4 }\n",
                              {ends, declare(Sort::ReadOnly), value(), update()});
        scopes_.pop_back();
        return text;
    }

    QString countedTemplate()
    {
        scopes_.emplace_back();
        QString text = filled("template P { count: 2 }\n%1location a { initial }\nlocation b\n%2end\n",
                              {declarations(), edge("a -> b")});
        ofP_ = scopes_.back();
        scopes_.pop_back();
        return text;
    }

    QString templateWithParameters()
    {
        scopes_.emplace_back();
        const QString first = declare(Sort::Constant);
        const QString range = type();
        const QString second = declare(Sort::Variable);
        const QString third = declare(Sort::Variable);
        ofQ_ = scopes_.back();
        // Its last edge shows how far the range goes.
        QString text = filled("template Q { parameters: const int %1, %2 %3, int &%4 }\n"
                              "location a { initial }\nlocation b\nlocation c\n%5"
                              "edge b -> c { select: most : int[3,6]; do: %3 = most }\nend\n",
                              {first, range, second, third, edge("a -> b")});
        scopes_.back().clear();
        const QString open = declare(Sort::Constant);
        text += filled("system { A(const int[1,1] %1) = Q(%2, %3, %4); system A; }\n",
                       {open, constant(), constant(), dice_.oneOf(visible(Sort::Variable))});
        scopes_.pop_back();
        return text;
    }

    QString memberOf(const QString& process, const Scope& scope)
    {
        QStringList members;
        for (const auto& [clashing, name] : scope) {
            if (name.sort == Sort::Function)
                members << filled("%1.%2(%3)", {process, name.unique, value(1)});
            else if (name.sort != Sort::Procedure)
                members << process + "." + name.unique;
        }
        return dice_.oneOf(members);
    }

    QString query()
    {
        const QString number =
            filled("%1 + 4 * %2 + 16 * %3", {value(), memberOf("P1", ofP_), memberOf("A(1)", ofQ_)});
        if (dice_.below(2) == 0)
            return filled("query E<> P1.b && (%1) % 5 == %2\n", {number, dice_.digit(5)});
        return filled("query %1: %2\n", {dice_.oneOf({"sup", "inf{P1.b}"}), number});
    }

    Dice dice_;
    std::vector<Scope> scopes_;
    Scope ofP_;
    Scope ofQ_;
    QString inWork_; ///< a function cannot call itself
    QStringList clashingNames_;
    QString text_;
};

/// A query about a model from randomModel(), spelt as only the paper's kinds would have it.
class LooseQuery {
public:
    explicit LooseQuery(std::mt19937& random) : dice_(random) {}

    QString next()
    {
        const QString pattern = dice_.oneOf({"E<> %1", "E<> %1", "A[] %1", "A[] %1", "sup{%1}: count(q1)"});
        return "query " + filled(pattern, {condition(2)}) + "\n";
    }

private:
    QString bound() { return dice_.oneOf({"1", "2", "K", "K - 1", "1 --K", "(K + 1) * 2 - 3"}); }
    QString sign() { return dice_.oneOf({"<", "<=", "=", "==", "!=", ">=", ">"}); }

    QString condition(int depth)
    {
        const QString quantity = dice_.oneOf({"count(q0)", "count(q1)", "count(q2)", "time", "P1.x"});
        switch (dice_.below(depth == 0 ? 4 : 8)) {
        case 0:
            return dice_.oneOf({"q0", "q1", "q2", "rest", "P1.q1", "fired(a0)", "TRUE", "deadlock"});
        case 1:
            return filled("%1 %2 %3", {quantity, sign(), bound()});
        case 2:
            return filled("%1 %2 %3", {bound(), sign(), quantity});
        case 3:
            return filled("%1 %2 %3 %4 %5", {bound(), sign(), quantity, sign(), bound()});
        case 4:
        case 5:
            return filled("%1%2", {dice_.oneOf({"!", "not ", "Not ", "¬"}), condition(depth - 1)});
        default:
            return filled(dice_.oneOf({"%1 %2 %3", "(%1 %2 %3)"}),
                          {condition(depth - 1), dice_.oneOf({"&&", "OR", "imply", "->"}), condition(depth - 1)});
        }
    }

    Dice dice_;
};

/// For each query its verdict, with its bound if it has one.
QStringList answersIn(const std::string& text, const CheckOptions& options = {})
{
    const ModelFile file = readModelFile(text);
    QStringList answers;
    for (const FileQuery& entry : file.queries) {
        if (!file.usable() || !entry.query) {
            answers << "refused: " + qt(file.problems.at(0).message.text());
            continue;
        }
        Budget budget;
        const Answer result = check(*file.model, *entry.query, options, budget);
        answers << qt(std::string(spelling(result.verdict)));
        if (result.bound && result.bound->value)
            answers.back() += " " + QString::number(*result.bound->value);
    }
    return answers;
}

} // namespace

class NameClashTest : public QObject {
    Q_OBJECT

private slots:
    void namesThatHideEachOtherChangeNoAnswer()
    {
        constexpr int models = 200;
        qsizetype satisfied = 0;
        qsizetype violated = 0;
        forSeeds(models, [&](std::mt19937& random, std::string& shown) {
            const Twins twins(random);
            shown = twins.clashing() + "\n" + twins.unique();
            const QStringList answers = answersIn(twins.unique());
            QCOMPARE(answersIn(twins.clashing()), answers);
            satisfied += answers.filter("satisfied").size();
            violated += answers.count("violated");
        });
        QVERIFY2(satisfied + violated >= seedsFor(3 * models) * 95 / 100 && violated > seedsFor(models) / 2,
                 qPrintable(QString("%1 %2").arg(satisfied).arg(violated)));
    }

    void aModelThatIsMadeGeneralAnswersItsOwnQueriesAlike()
    {
        constexpr int models = 120;
        qsizetype satisfied = 0;
        qsizetype violated = 0;
        forSeeds(models, [&](std::mt19937& random, std::string& shown) {
            Dice dice(random);
            QString text = qt(randomModel(random, 2, automatonKinds[dice.below(automatonKinds.size())]));
            text.replace(": m0", ": q2"); // a channel, named like a location
            text += filled(
                "const K = 1\nconst %1 = %2\n",
                {dice.oneOf({"q0", "q1", "rest", "time", "TRUE", "deadlock", "count", "INT8_MAX"}), dice.digit(2)});
            LooseQuery queries(random);
            for (int i = 0; i < 3; ++i)
                text += queries.next();
            shown = text.toStdString();
            const std::string made = generalized(readModelFile(shown));

            // The constants must still be there by name.
            const std::map<std::string, Constant> setting{{"K", 1 + dice.below(2)}};
            const QStringList answers = answersIn(withConstants(readModelFile(shown), setting), {.processes = 2});
            shown += made;
            QCOMPARE(answersIn(withConstants(readModelFile(made), setting), {.processes = 2}), answers);
            satisfied += answers.filter("satisfied").size();
            violated += answers.count("violated");
        });
        QVERIFY2(satisfied + violated >= seedsFor(3 * models) * 9 / 10 && violated > seedsFor(models) / 2,
                 qPrintable(QString("%1 %2").arg(satisfied).arg(violated)));
    }
};

QTEST_APPLESS_MAIN(NameClashTest)
#include "name_clash_test.moc"
