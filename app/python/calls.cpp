#include "app/python/calls.h"

#include "core/output/data_notes.h"
#include "core/output/refusals.h"
#include "core/output/result_json.h"
#include "core/output/table_json.h"
#include "core/output/table_text.h"
#include "core/output/text_summary.h"
#include "core/output/tool_json.h"
#include "core/output/wording.h"
#include "core/study/budget_options.h"
#include "core/text/thread_allowance.h"

namespace hullfit {
namespace {

bool isBorrowedBy(Command command, const Option& option) {
    switch (command) {
    case Command::Fit:
        return true;
    case Command::Table:
        return option.group <= OptionGroup::Model;
    case Command::Propagate:
        return isForFitOfBudget(option);
    case Command::Stats:
        return option.choosesReadings;
    }
    return false;
}

Keyword keywordFor(const Option& option, bool isBorrowed) {
    const QString valueName = option.shownValueName();
    return {QLatin1String(option.name),
            valueName,
            option.shownHelp(),
            QByteArray(option.help).contains("Repeat"),
            option.group == OptionGroup::Columns && (valueName.endsWith(u"COLUMN") || valueName.endsWith(u"BOUND")),
            isBorrowed};
}

std::vector<Keyword> listKeywords(Command command) {
    std::vector<Keyword> keywords;
    const auto addOwn = [&keywords](const char* name, const char* valueName, const char* help) {
        keywords.push_back({QLatin1String(name), QLatin1String(valueName), QLatin1String(help)});
    };
    if (command == Command::Propagate) {
        std::ranges::transform(budgetOptions(), std::back_inserter(keywords), [](const BudgetOption& option) {
            return Keyword{QLatin1String(option.name), option.valueName, option.help, option.isRepeatable};
        });
        addOwn("fit", "FILE", "Fit these data, with the options below. The formula may then use its parameters.");
    }
    for (const Option& option : Option::all()) {
        if (isBorrowedBy(command, option)) {
            keywords.push_back(keywordFor(option, true));
        }
    }
    if (command == Command::Fit) {
        addOwn("together", "", "The tables are the data sets of one fit.");
        addOwn("style", "FILE", "Take the style of a saved project's figures from this file or project.");
    } else if (command != Command::Table) {
        keywords.push_back(keywordFor(Option::named("time-limit"), false));
        keywords.push_back(keywordFor(Option::named("title"), false));
    }
    return keywords;
}

class Answering {
public:
    Answering(Call call, QStringList& notes, const std::stop_token& stop)
        : call_(std::move(call)), tables_(std::move(call_.tables), stop), stop_(stop),
          tell_([&notes](const QString& file, const QStringList& more) {
              for (const QString& note : more) {
                  notes << (file.isEmpty() ? note : file + QStringLiteral(": ") + note);
              }
          }) {}

    Reply answer() const {
        const ThreadAllowance allowance(withFitOptions({}, call_.borrowed).options.threads);
        const QString first = call_.operands.value(0);
        switch (call_.command) {
        case Command::Fit:
            return fit();
        case Command::Table: {
            const OpenedTable opened = openTable(first, call_.given, tables_);
            tell_(first, (opened.table->notes + opened.guess.notes).shown());
            return {.input = {first}, .table = opened};
        }
        case Command::Propagate:
            return propagate(first);
        case Command::Stats:
            return run(Tool::Sample, openForSample(first, call_.borrowed, std::bind_front(tell_, first), tables_));
        }
        return {};
    }

private:
    void solve(const QString& file, Scene& scene) const {
        tell_(file, DataNotes::doubts(scene.study));
        scene.analysis = std::make_shared<const Analysis>(scene.measurements, scene.study.settings, stop_);
        refuseObstacle(file, scene.analysis->result.asPosed());
    }

    Reply fit() const {
        const QString file = call_.operands.join(QStringLiteral(" + "));
        OpenedStudy input = openTogether(call_.operands, call_.given, std::bind_front(tell_, file), tables_);
        input.file = file;
        applyViewOptions(input.study, call_.given);
        Scene scene(input.study);
        checkRows(file, scene, std::bind_front(tell_, file));
        solve(file, scene);
        const Result& result = scene.analysis->result.asPosed();
        if (!scene.study.settings.compared.empty()) {
            scene.comparison = std::make_shared<const Comparison>(
                compareModels(scene.study, scene.study.settings.options.timeLimit - result.seconds, stop_));
        }
        if (const QString loose = Wording::looseParameters(scene.analysis->result); !loose.isEmpty()) {
            tell_(file, {loose});
        }
        return {std::move(input), std::move(scene)};
    }

    Reply propagate(const QString& operand) const {
        const QString project = isProjectPath(operand) ? operand : QString();
        OpenedStudy input = openForBudget(project, call_.given, call_.borrowed, tell_, tables_);
        BudgetSettings& settings = input.study.tools.budget;
        settings.formula = project.isEmpty() ? operand.trimmed() : settings.formula;
        applyBudgetOptions(settings, call_.given, call_.given.isSet("fit") ? input.study.model().get() : nullptr,
                           tell_, tables_);
        return run(Tool::Budget, std::move(input));
    }

    Reply run(Tool tool, OpenedStudy input) const {
        refuseUnusedTool(tool, input);
        applyViewOptions(input.study, call_.given);
        double& timeLimit = input.study.settings.options.timeLimit;
        call_.given.forEach("time-limit", [&timeLimit](const QString& text) { timeLimit = parsePositive(text); });
        Scene scene(input.study);
        if (dependsOnFit(tool, scene.study.tools)) {
            checkRows(input.file, scene, std::bind_front(tell_, input.file));
            if (tool == Tool::Budget) {
                solve(input.file, scene);
            }
        }
        auto outcome = std::make_shared<const ToolOutcome>(runToolOf(input, tool, scene, {stop_, timeLimit}));
        return {std::move(input), std::move(scene), std::move(outcome)};
    }

    Call call_;
    Tables tables_;
    std::stop_token stop_;
    FileNoteListener tell_;
};

} // namespace

const std::vector<Keyword>& keywordsOf(Command command) {
    using enum Command;
    static const std::array kKeywords{listKeywords(Fit), listKeywords(Table), listKeywords(Propagate),
                                      listKeywords(Stats)};
    return kKeywords[static_cast<std::size_t>(command)];
}

bool Call::isBrief() const {
    constexpr std::size_t kMostRows = 50;
    const auto isShort = [](const GivenColumn& column) { return column.size() <= kMostRows; };
    const auto isSet = [this](const char* name) { return given.isSet(name); };

    return command == Command::Fit && tables.size() == 1 && std::ranges::all_of(tables.begin()->second, isShort) &&
           std::ranges::count_if(std::array{"x", "y", "dx", "dy"}, isSet) == given.count();
}

QString Reply::text() const {
    if (table) {
        return describeTable(*table->table, table->guess);
    }
    return tool ? textSummary(input.file, scene, *tool) : textSummary(input.file, scene);
}

Reply replyTo(Call call, QStringList& notes, const std::stop_token& stop) {
    Reply reply = Answering(std::move(call), notes, stop).answer();
    const QString& file = reply.input.file;
    if (const std::optional<OpenedTable>& opened = reply.table) {
        reply.json = tableToJson(file, *opened->table, opened->guess);
    } else {
        reply.json = reply.tool ? toolToJson(file, reply.scene, *reply.tool) : resultToJson(file, reply.scene);
    }
    return reply;
}

} // namespace hullfit
