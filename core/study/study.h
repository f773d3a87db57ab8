// A study: all that a user has set up, as one value that is cheap to copy.
#pragma once

#include "core/problem/run_control.h"
#include "core/study/edits.h"
#include "core/study/figure_style.h"
#include "core/study/fit_settings.h"
#include "core/study/tool_settings.h"

#include <array>
#include <memory>

namespace hullfit {

/// A table with its roles: the measurements as they were read.
struct Source {
    std::shared_ptr<const Table> table = std::make_shared<const Table>();
    Roles roles;
    Measurements measurements;
    Notes notes;         ///< What was assumed while reading.
    bool isFile = false; ///< The table's `source` is a path, and not the title of an example or of pasted text.

    /// Adds the computed columns that the roles ask for. Throws `InputError`.
    static Source read(std::shared_ptr<const Table> table, GuessedRoles roles, const RowSet& forgiven = {});
};

/// As `ViewSettings::against`: the data plot shows what was observed against what the model predicts.
inline constexpr int kAgainstPrediction = -1;

struct ViewSettings {
    std::array<bool, kSetKinds.size()> showsSet{true, true, true};
    bool showsLeastSquares = true;
    bool showsResiduals = true;
    bool showsLegend = true;
    bool centresIntercept = false; ///< The parameter plot shows the value at the data's centre, not at zero.
    bool logX = false;
    bool logY = false;
    bool showsEnds = false; ///< The table shows minimum and maximum, not centre ± half-width.
    int sortColumn = -1;    ///< Of the table; −1 keeps the file's order.
    bool sortsDescending = false;
    ParameterPair pair; ///< On the parameter plot. `setModel` keeps it and `against` within the model.
    int against = 0;    ///< The variable on the data plot's horizontal axis.
    std::vector<QString> hiddenDataSets; ///< By name. They are fitted all the same.

    bool shows(SetKind kind) const { return showsSet[static_cast<std::size_t>(kind)]; }
    bool operator==(const ViewSettings&) const = default;
};

/// The user's own words. A quantity that is absent comes from the table.
struct Titles {
    QString title;
    std::optional<Quantity> x;
    std::optional<Quantity> y;

    bool operator==(const Titles&) const = default;
};

struct Study {
    std::shared_ptr<const Source> source = std::make_shared<const Source>();
    std::shared_ptr<const Edits> edits = std::make_shared<const Edits>();
    FitSettings settings;
    Titles titles;
    ViewSettings view;
    FigureStyle style;
    ToolSettings tools;

    const Measurements& asRead() const { return source->measurements; }
    QStringList notes() const { return source->notes.shown(); }
    RowValues valuesOf(Row row) const { return edits->valuesOf(asRead(), row); }
    Quantity xQuantity() const {
        return titles.x ? Quantity{titles.x->name, titles.x->unit, asRead().xQuantity.time} : asRead().xQuantity;
    }
    Quantity yQuantity() const { return titles.y.value_or(asRead().yQuantity); }

    /// Index 0 is x.
    Quantity variableQuantity(std::size_t index) const {
        return index == 0 ? xQuantity() : asRead().otherQuantities[index - 1];
    }

    /// It is remembered, and lives as long as the source.
    std::shared_ptr<const Model> model() const { return modelFor(asRead(), settings).model; }

    /// These read the source again if they must, and keep the edits. They throw `InputError`, and then change
    /// nothing.
    ///
    /// `text` is what `--model` takes, or a preset's text; a preset brings its bounds. Derived quantities and held
    /// values that the new model has no names for are dropped. A mistake with a place is a `FormulaMistake`.
    void setModel(const QString& text);
    /// Index 0 is x. An empty text makes it exact. A bound that the user gave to a single row stays.
    void setVariableBound(std::size_t index, const QString& text);
    /// With an empty text the scatter tells the errors, unless the column or a σ does.
    void setBoundOfY(const QString& text);
    /// A column, or a formula of columns. The old column keeps its bound, for use in such a formula.
    void setColumnOfAxis(AxisRoles Roles::* axis, const QString& text);
    void setComputedColumns(const std::vector<ComputedRole>& computed);
    /// For computed columns, after `settings.constants` has changed.
    void followConstants();
    void setErrorsOfColumns(const std::vector<AxisRoles>& errors);
    /// The source with the rows of a further data set.
    Source withDataSet(const Table& added) const;
    /// An empty text makes all rows one data set.
    void setGroup(const QString& column);
    /// As `--sigma-y` takes it. An empty text states no noise.
    void setSigma(const QString& text);
    void setNoise(const QString& ofY, const QString& ofX, const std::vector<AxisRoles>& ofColumns);
    void setLevels(const std::vector<LevelRole>& levels);
    /// The last step of `setModel`, for whoever sets the source and the model together.
    void dropWhatModelLacks();

    /// Predictions and inversions need a value of every further variable. This holds those that have none at a
    /// round value in the middle of the data.
    void holdFurtherVariables();

    /// Replaces the edits by what `change` makes of a copy.
    template <typename Change>
    void edit(Change change) {
        auto changed = std::make_shared<Edits>(*edits);
        change(*changed);
        if (*changed != *edits) {
            edits = std::move(changed);
        }
    }

    bool operator==(const Study&) const = default;
};

} // namespace hullfit
