#include "ui/document/model_commands.h"

namespace hullfit {
namespace {

// The straight line has a solver and plots of its own, which should not depend on how it was asked for.
bool spellsLine(const QString& text, const Table& table) {
    return text.simplified().remove(u' ') == QString::fromStdString(Model::line()->text).remove(u' ') &&
           columnsOfModel(text, table).named.empty();
}

} // namespace

void ModelCommands::choose(Document& document, const QString& text) {
    document.change(tr("Change the model"), [&text](DocumentState& state) {
        const bool hadSeveral = state.model()->hasSeveralVariables();
        state.setModel(spellsLine(text, *state.source->table) ? FitSettings().model : text);
        // Against any one of several variables, even a perfect fit looks like scatter.
        if (!hadSeveral && state.model()->hasSeveralVariables()) {
            state.view.against = kAgainstPrediction;
        }
        // Only a project insists on the exact solver, which the new model may not have.
        if (state.settings.options.solver == Solver::Exact) {
            state.settings.options.solver = Solver::Auto;
        }
        holdFurtherVariables(state);
    });
}

void ModelCommands::adoptLimits(Document& document) {
    const std::shared_ptr<const Analysis> analysis = document.scene().analysis;
    if (!analysis || !analysis->result.assumption) {
        return;
    }
    document.change(tr("Adopt the assumed limits"), [&result = analysis->result](DocumentState& state) {
        const std::vector<Limits>& limits = result.assumption->limits;
        for (std::size_t j = 0; j < limits.size(); ++j) {
            if (limits[j].isAssumed()) {
                state.settings.setBound(QString::fromStdString(result.model().parameters[j]), limits[j].range);
            }
        }
    });
}

void ModelCommands::holdFurtherVariables(DocumentState& state) {
    FitOptions& options = state.settings.options;
    if (options.predictAt.empty() && options.invertAt.empty()) {
        return;
    }
    const std::vector<std::string> names = state.model()->variables;
    for (std::size_t i = 1; i < names.size(); ++i) {
        const Interval centres = state.asRead().variable(i).summary().centres;
        if (!centres.isBounded()) {
            continue;
        }
        const double step = centres.width() / 5;
        options.heldAt.try_emplace(
            names[i],
            std::isnormal(step)
                ? Decimal::roundedAt(centres.middle(), static_cast<int>(std::floor(std::log10(step)))).trimmed()
                : Decimal::shortest(centres.lo));
    }
}

} // namespace hullfit
