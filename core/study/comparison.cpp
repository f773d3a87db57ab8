#include "core/study/comparison.h"

#include "core/fit/solve.h"
#include "core/text/input_error.h"

namespace hullfit {

Study withCandidate(Study study, const QString& model) {
    FitSettings& settings = study.settings;
    const FitOptions old = settings.options;
    settings.model = FitSettings().model;
    settings.bounds.clear();
    settings.relations.clear();
    settings.options = {.tolerance = old.tolerance,
                        .timeLimit = old.timeLimit,
                        .threads = old.threads,
                        .confidence = old.confidence,
                        .freedom = old.freedom};
    study.setModel(model);
    return study;
}

Comparison compareModels(const Study& study, double seconds, const std::stop_token& stop,
                         const ProgressCallback& progress) {
    const std::vector<QString>& names = study.settings.compared;
    const RunControl control(stop, seconds, progress);
    Comparison comparison;
    for (const QString& name : names) {
        const auto left = static_cast<double>(names.size() - comparison.size());
        control.report({.stage = Stage::Sets, .fraction = 1 - left / static_cast<double>(names.size())});
        Candidate& candidate = comparison.emplace_back(Candidate{name});
        try {
            Study other = withCandidate(study, name);
            other.settings.options.timeLimit = std::max(seconds - control.secondsOfRunSoFar(), 0.0) / left;
            const Problem problem = makeProblem(other.edits->appliedTo(other.asRead()), other.settings);
            if (problem.size() == 0) {
                throw InputError(
                    QCoreApplication::translate("Comparison", "No row has all that this model needs."));
            }
            candidate.result = std::make_shared<const Result>(solve(problem, other.settings.options, stop));
        } catch (const InputError& error) {
            candidate.refusal = error.message();
        }
    }
    return comparison;
}

} // namespace hullfit
