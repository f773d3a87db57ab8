#include "core/study/tool_outcome.h"
#include "core/study/error_kinds.h"
#include "core/study/tool_entries.h"

namespace hullfit {
namespace {

struct ToolOutcomeText {
    Q_DECLARE_TR_FUNCTIONS(ToolOutcome)
};

BudgetOutcome runBudget(const Scene& scene, const RunControl& control) {
    const BudgetSettings settings = budgetWithConstants(scene.study);
    // With limits alone a budget assumes none but the user's own, and so stays a guarantee. Noise has none to lose.
    const Result* fit = scene.result();
    fit = fit != nullptr && !fit->mixed ? &fit->asPosed() : fit;
    Budget budget = budgetOf(settings, std::shared_ptr<const Result>(scene.analysis, fit));
    Propagation propagation = propagate(budget, control);
    return {settings.formula.simplified(), std::move(budget), std::move(propagation)};
}

SampleOutcome runSample(const Scene& scene, const RunControl& control) {
    SampleOutcome outcome;
    if (!scene.study.tools.sample.usesMeasurements) {
        outcome.quantity = {ToolOutcomeText::tr("reading"), {}};
        outcome.readings = readingsOf(scene.study.tools.sample);
    } else if (scene.used.isEmpty()) {
        throw EntryMistake(ToolOutcomeText::tr("The readings are to come from the measurements, but no row is in "
                                               "use."),
                           "usesMeasurements");
    } else {
        refuseNoiseAlone(scene.measurements);
        outcome.quantity = scene.study.yQuantity();
        const Problem problem =
            makeProblem(scene.measurements, withLimitsOnly(scene.measurements, scene.study.settings));
        if (!problem.sharedY.isZero()) {
            throw EntryMistake(
                ToolOutcomeText::tr("These statistics cannot allow for an error that the rows share."),
                "usesMeasurements");
        }
        outcome.readings = problem.y;
        outcome.omitsRandomError = scene.measurements.noise || !scene.measurements.furtherSigmas.empty();
    }
    outcome.statistics = statisticsOf(outcome.readings, control);
    return outcome;
}

AcceptanceOutcome runAcceptance(const AcceptanceSettings& settings) {
    AcceptanceOutcome outcome{.question = questionOf(settings)};
    const AcceptanceQuestion& question = outcome.question;
    for (const std::uint64_t count : question.counts) {
        outcome.thresholds.push_back(thresholdFor(question.rule, count));
    }
    if (question.readings > 0) {
        outcome.thresholdOfReadings = thresholdFor(question.rule, question.readings);
        outcome.isAccepted =
            outcome.thresholdOfReadings && isAccepted(question.rule, question.readings, question.largest);
    }
    return outcome;
}

bool usesFittedInput(const BudgetSettings& settings) {
    if (std::ranges::none_of(settings.inputs, &InputText::isFitted)) {
        return false;
    }
    try {
        // Inputs that the formula no longer names are kept.
        const QStringList names = inputNamesIn(settings.formula);
        return std::ranges::any_of(settings.inputs, [&names](const InputText& input) {
            return input.isFitted && names.contains(input.name.trimmed());
        });
    } catch (const FormulaMistake&) {
        return false;
    }
}

} // namespace

void refuseNoiseAlone(const Measurements& measurements) {
    if (measurements.isBoundUnknown || measurements.lacksErrorsOfY) {
        throw InputError(ToolOutcomeText::tr("The bound of y is unknown, so nothing can be guaranteed yet."));
    }
    if (measurements.noise && !measurements.y.summary().hasWidth) {
        throw InputError(
            ToolOutcomeText::tr("The readings have noise and no bound, and this tool knows only bounds. "
                                "Give one with --dy, or fit the model \"constant\" for their mean."));
    }
}

bool dependsOnFit(Tool tool, const ToolSettings& settings) {
    return (tool == Tool::Budget && usesFittedInput(settings.budget)) ||
           (tool == Tool::Sample && settings.sample.usesMeasurements);
}

ToolOutcome runTool(Tool tool, const Scene& scene, const RunControl& control) {
    const ToolSettings& settings = scene.study.tools;
    switch (tool) {
    case Tool::Budget:
        return runBudget(scene, control);
    case Tool::Sample:
        return runSample(scene, control);
    case Tool::Acceptance:
        return runAcceptance(settings.acceptance);
    case Tool::Total: {
        const TotalQuestion question = questionOf(settings.total);
        return TotalOutcome{question, accuracyOfEach(question.total, question.count)};
    }
    case Tool::Location:
        break;
    }
    std::vector<Sensor> sensors = sensorsOf(settings.location);
    Location location = locateSource(sensors, control);
    return LocationOutcome{std::move(sensors), std::move(location)};
}

std::vector<ToolRun> runUsedTools(const Scene& scene, const std::stop_token& stop,
                                  const std::shared_ptr<const ToolOutcome>& known) {
    std::vector<ToolRun> runs;
    for (const Tool tool : kTools) {
        if (!scene.study.tools.isUsed(tool)) {
            continue;
        }
        ToolRun& run = runs.emplace_back(ToolRun{.tool = tool});
        try {
            run.outcome = known && toolOf(*known) == tool
                              ? known
                              : std::make_shared<const ToolOutcome>(
                                    runTool(tool, scene, RunControl(stop, scene.study.settings.options.timeLimit)));
        } catch (const InputError& error) {
            run.mistake = error.message();
        }
    }
    return runs;
}

} // namespace hullfit
