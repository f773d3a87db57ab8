#include "ui/document/model_commands.h"

#include "core/study/peaks.h"

namespace hullfit {
namespace {

// The straight line has a solver and plots of its own, which should not depend on how it was asked for.
bool spellsLine(const QString& text, const Table& table) {
    return text.simplified().remove(u' ') == QString::fromStdString(Model::line()->text).remove(u' ') &&
           columnsOfModel(text, table).named.empty();
}

// Only a project insists on the exact solver, which a new model may not have.
void releaseSolver(Study& study) {
    if (study.settings.options.solver == Solver::Exact) {
        study.settings.options.solver = Solver::Auto;
    }
}

} // namespace

void ModelCommands::choose(Document& document, const QString& text, QObject* asker,
                           std::function<void(const InputError*)> done) {
    const auto change = [text](Study& study) {
        const bool hadSeveral = study.model()->hasSeveralVariables();
        study.setModel(spellsLine(text, *study.source->table) ? FitSettings().model : text);
        // Against any one of several variables, even a perfect fit looks like scatter.
        // But in data sets the further ones are mostly constant.
        if (!hadSeveral && study.model()->hasSeveralVariables() && !study.model()->dataSets) {
            study.view.against = kAgainstPrediction;
        }
        releaseSolver(study);
        study.holdFurtherVariables();
    };
    document.reread({tr("Change the model"), change, asker, std::move(done)});
}

void ModelCommands::choosePeaks(Document& document, const PeakForm& form, QObject* asker,
                                std::function<void(const InputError*)> done) {
    const auto change = [form](Study& study) {
        study = withPeaks(study, form);
        releaseSolver(study);
    };
    document.reread({tr("Change the peaks"), change, asker, std::move(done)});
}

void ModelCommands::removePeak(Document& document, int peak) {
    document.change(tr("Remove peak %1").arg(peak + 1), [peak, analysis = document.scene().analysis](Study& study) {
        study = withoutPeak(study, peak, analysis ? &analysis->result : nullptr);
    });
}

void ModelCommands::setOwnToEach(Document& document, const QString& parameter, bool isOwn) {
    document.change((isOwn ? tr("Fit %1 to each data set") : tr("Fit one %1 to all data sets")).arg(parameter),
                    [&](Study& study) {
                        std::erase(study.settings.each, parameter);
                        isOwn ? study.settings.each.push_back(parameter) : void();
                        study.dropWhatModelLacks();
                    });
}

void ModelCommands::takeAsDeviations(Document& document) {
    document.change(tr("Take the errors as standard deviations"),
                    [](Study& study) { study.settings.setDeviations(true); });
}

void ModelCommands::adoptLimits(Document& document) {
    const std::shared_ptr<const Analysis> analysis = document.scene().analysis;
    if (!analysis || !analysis->result.assumption) {
        return;
    }
    document.change(tr("Adopt the assumed limits"), [&result = analysis->result](Study& study) {
        const std::vector<Limits>& limits = result.assumption->limits;
        for (std::size_t j = 0; j < limits.size(); ++j) {
            if (limits[j].isAssumed()) {
                study.settings.adopted[QString::fromStdString(result.model().parameters[j])] = limits[j].range;
            }
        }
    });
}

} // namespace hullfit
