#include "core/study/comparison.h"

#include "core/fit/solve.h"
#include "core/text/input_error.h"

namespace hullfit {

Study withCandidate(Study study, const QString& model) {
    const std::shared_ptr<const Model> before = study.model();
    FitSettings& settings = study.settings;
    const FitOptions old = settings.options;
    settings.model = FitSettings().model;
    settings.bounds.clear();
    settings.adopted.clear();
    settings.starts.clear();
    settings.relations.clear();
    settings.inversions.clear();
    // The parameters of a preset are its own, whatever else goes by their names.
    const Table& table = *study.source->table;
    if (findPreset(model.trimmed(), table) || model.trimmed().startsWith(u"poly:") ||
        model.trimmed().startsWith(u"peaks:")) {
        settings.constants.clear();
    }
    settings.options = {.tolerance = old.tolerance,
                        .timeLimit = old.timeLimit,
                        .threads = old.threads,
                        .confidence = old.confidence,
                        .freedom = old.freedom,
                        .proof = Proof::Off};
    study.setModel(model);
    // Only what the user has made common stays so, or the data sets would refute every other model.
    settings.each.clear();
    const std::shared_ptr<const Model> candidate = study.model();
    for (const std::string& name : candidate->plain().parameters) {
        if (before->size() > before->plain().size() && !before->findParameter(name)) {
            settings.each.push_back(QString::fromStdString(name));
        }
    }
    return study;
}

Comparison compareModels(const Study& study, double seconds, const std::stop_token& stop,
                         const ProgressCallback& progress) {
    const std::vector<QString>& names = study.settings.compared;
    const RunControl control(stop, seconds, progress);
    const RowSet rows = rowsInUse(study.edits->appliedTo(study.asRead()), study.settings);
    Comparison comparison;
    std::optional<Result> own;
    for (const QString& name : names) {
        const auto left = static_cast<double>(names.size() - comparison.size());
        control.report({.stage = Stage::Sets, .fraction = 1 - left / static_cast<double>(names.size())});
        Candidate& candidate = comparison.emplace_back(Candidate{name});
        try {
            Study other = withCandidate(study, name);
            other.settings.options.timeLimit = std::max(seconds - control.secondsOfRunSoFar(), 0.0) / left;
            const Measurements measurements = other.edits->appliedTo(other.asRead());
            if (rowsInUse(measurements, other.settings) != rows) {
                throw InputError(QCoreApplication::translate(
                    "Comparison", "Some rows have values for only one of the two models."));
            }
            const Problem problem = makeProblem(measurements, other.settings);
            candidate.result = std::make_shared<const Result>(solve(problem, other.settings.options, stop));
            if (problem.random && !own) {
                own = solve(makeProblem(study.edits->appliedTo(study.asRead()), study.settings),
                            other.settings.options, stop);
            }
            candidate.nested = own ? testNested(*own, *candidate.result, control.silenced()) : std::nullopt;
        } catch (const InputError& error) {
            candidate.refusal = error.message();
        }
    }
    return comparison;
}

} // namespace hullfit
