#include "core/table/roles/measurements.h"

#include "core/formula/algebra.h"
#include "core/table/roles/computed_columns.h"
#include "core/table/roles/noise_roles.h"
#include "core/table/roles/row_conditions.h"
#include "core/text/input_error.h"

#include <utility>

namespace hullfit {
namespace {

struct MeasurementsText {
    Q_DECLARE_TR_FUNCTIONS(Measurements)
};

void checkComputedAxes(const Table& table, const Roles& roles) {
    const auto check = [&table](const AxisRoles& axis, const QString& letter) {
        if (axis.hasBound() && table.isComputed(axis.column)) {
            throw InputError(
                MeasurementsText::tr("%1 is computed, so a bound of it is ambiguous. Give the bounds of the "
                                     "columns that it is made from, with --error NAME=BOUND.")
                    .arg(letter));
        }
    };
    check(roles.x, QStringLiteral("x"));
    check(isBoundUnknown(table, roles) ? AxisRoles() : roles.y, QStringLiteral("y"));
    for (const AxisRoles& other : roles.others) {
        check(other, inQuotes(other.column));
    }
    for (const AxisRoles& error : roles.errors) {
        check(error, inQuotes(table.columns[table.requireColumn(error.column)].name));
    }
}

// Returns the table's column of each source.
std::vector<std::size_t> readProvenance(const std::shared_ptr<const Table>& table, const Roles& roles,
                                        Measurements& read) {
    std::vector<std::optional<std::size_t>> columns{table->findColumn(roles.y.column)};
    for (std::size_t index = 0; index < read.variables(); ++index) {
        columns.push_back(table->findColumn(roles.variable(index).column));
    }
    const std::size_t firstComputed = table->asRead().columns.size();
    if (std::ranges::none_of(columns, [firstComputed](const auto& column) { return column >= firstComputed; })) {
        return {};
    }
    const Recipe recipe = Recipe::of(*table, roles);
    const auto formulaOf = [&](std::size_t column) -> const Formula& {
        return recipe.entries[column - firstComputed].formula;
    };
    std::vector<std::size_t> used;
    std::vector<std::size_t> ofSources;
    read.provenance.resize(columns.size());
    for (std::size_t source = 0; source < recipe.sources.size(); ++source) {
        const auto usesIt = [&](const auto& column) {
            return column >= firstComputed && uses(formulaOf(*column), recipe.constants.size() + source);
        };
        if (std::ranges::none_of(columns, usesIt)) {
            continue;
        }
        for (std::size_t axis = 0; axis < columns.size(); ++axis) {
            if (columns[axis] == table->findColumn(recipe.sources[source].column)) {
                read.provenance[axis].source = used.size();
            }
        }
        used.push_back(source);
        ofSources.push_back(table->requireColumn(recipe.sources[source].column));
        read.sources.push_back(readColumn(table, besideSigma(*table, roles, recipe.sources[source])));
        if (table->columns[ofSources.back()].name.isEmpty()) {
            read.sources.back().quantity.name = recipe.sources[source].column;
        }
    }
    const std::size_t constants = recipe.constants.size();
    FormulaBuilder builder((std::vector<Symbol>(constants + used.size())));
    std::vector<FormulaBuilder::Node> symbols(constants + recipe.sources.size(), builder.integer(0));
    for (std::size_t place = 0; place < constants + used.size(); ++place) {
        symbols[place < constants ? place : constants + used[place - constants]] = builder.symbol(place);
    }
    for (std::size_t axis = 0; axis < columns.size(); ++axis) {
        if (const std::size_t column = columns[axis].value_or(0); column >= firstComputed) {
            read.provenance[axis].formula.emplace(builder.finish(builder.insert(formulaOf(column), symbols)),
                                                  recipe.constants, table->rows());
        }
    }
    return ofSources;
}

void readColumns(const std::shared_ptr<const Table>& table, const Roles& roles, const RowSet& forgiven,
                 Measurements& read) {
    const QString letterX = QStringLiteral("x");
    const QString letterY = QStringLiteral("y");
    checkComputedAxes(*table, roles);
    read.isBoundUnknown = isBoundUnknown(*table, roles) && !roles.hasFurtherBounds();
    read.lacksErrorsOfY = read.isBoundUnknown || lacksErrorsOfY(*table, roles);
    if (!roles.levels.empty() && (!roles.y.hasBound() || isBoundUnknown(*table, roles)) &&
        !table->hasOwnBounds(roles.y.column)) {
        read.confidenceOfBound = std::ranges::max(roles.levels, {}, &LevelRole::first).first;
    }
    // Mistakes in the roles come before those in the cells.
    kindOfBounds(*table, roles.x, letterX);
    const AxisRoles yRoles = limitsOfY(*table, roles);
    kindOfBounds(*table, yRoles, letterY);
    const ReadColumn x = readAxis(table, besideSigma(*table, roles, roles.x), letterX, forgiven, read.skipped);
    const ReadColumn y = readAxis(table, yRoles, letterY, forgiven, read.skipped);
    std::tie(read.x, read.xQuantity, read.typedX) = std::tie(x.readings, x.quantity, x.typed);
    std::tie(read.y, read.yQuantity, read.typedY) = std::tie(y.readings, y.quantity, y.typed);
    read.yQuantity.time = TimeKind::None;
    read.kinds = {y.kind, x.kind};
    for (const AxisRoles& axis : roles.others) {
        ReadColumn other = readAxis(table, besideSigma(*table, roles, axis), letterX, forgiven, read.skipped);
        if (table->columns[table->requireColumn(axis.column)].name.isEmpty()) {
            other.quantity.name = axis.column;
        }
        read.kinds.push_back(other.kind);
        read.others.push_back(std::move(other.readings));
        read.otherQuantities.push_back(std::move(other.quantity));
    }
    if (!roles.group.isEmpty()) {
        read.dataSets = std::make_shared<const DataSets>(*table, roles.group, read.skipped);
    }
    read.names = std::make_shared<const VariableNames>(*table, roles);
}

// Those that were given for the variables and the sources.
std::vector<FurtherBounds::Sigma> sigmasBesideY(const Table& table, const Roles& roles, const Measurements& read,
                                                const std::vector<std::size_t>& columnsOfSources) {
    std::vector<FurtherBounds::Sigma> sigmas;
    for (std::size_t input = 1; input < read.inputs(); ++input) {
        const bool isAxis = input < read.axes();
        if (isAxis ? read.inputOfAxis(input) != input : read.inputOfAxis(0) == input) {
            continue;
        }
        const std::optional<std::size_t> column =
            isAxis ? table.findColumn(roles.variable(input - 1).column) : columnsOfSources[input - read.axes()];
        const QString text = input == 1 ? roles.sigmaX : sigmaOfColumn(table, roles, column);
        if (!text.isEmpty()) {
            sigmas.push_back({input, column, text});
        }
    }
    return sigmas;
}

} // namespace

const BoundKind& Measurements::kindOf(std::size_t input) const {
    static const BoundKind kOfTypedData;
    if (input >= axes()) {
        return sources[input - axes()].kind;
    }
    return input < kinds.size() ? kinds[input] : kOfTypedData;
}

const Quantity& Measurements::quantityOf(std::size_t input) const {
    if (input >= axes()) {
        return sources[input - axes()].quantity;
    }
    return input == 0 ? yQuantity : (input == 1 ? xQuantity : otherQuantities[input - 2]);
}

std::size_t Measurements::inputOfAxis(std::size_t axis) const {
    const std::optional<std::size_t> source = axis < provenance.size() ? provenance[axis].source : std::nullopt;
    return source ? axes() + *source : axis;
}

bool Measurements::feeds(std::size_t input, std::size_t axis) const {
    if (input == inputOfAxis(axis)) {
        return true;
    }
    if (input < axes()) {
        return false;
    }
    const std::optional<RowFormula>& formula = provenance[axis].formula;
    return formula && std::ranges::count(formula->inputs(), input - axes()) > 0;
}

bool Measurements::feedsOnlyY(std::size_t input) const {
    for (std::size_t axis = 1; axis < axes(); ++axis) {
        if (feeds(input, axis)) {
            return false;
        }
    }
    return feeds(input, 0);
}

Readings& Measurements::furtherReadings(std::size_t index) {
    if (index < levels.size()) {
        return levels[index].y;
    }
    const std::size_t input = further->inputOf(index);
    return input == 0 ? (sigma ? *sigma : sigma.emplace()) : furtherSigmas[input];
}

std::optional<Decimal> Measurements::leastSigmas() const {
    std::optional<Decimal> least;
    const auto count = [&least](const BoundKind& kind, const Readings& readings) {
        if (kind.sigmas && readings.summary().hasWidth) {
            least = std::min(least.value_or(*kind.sigmas), *kind.sigmas);
        }
    };
    for (std::size_t index = 0; index < kinds.size(); ++index) {
        count(kinds[index], axis(index));
    }
    for (const ReadColumn& source : sources) {
        count(source.kind, source.readings);
    }
    return least;
}

Typing Measurements::typing() const {
    Typing finest = Typing::None;
    for (const BoundKind& kind : kinds) {
        finest = std::max(finest, kind.typing);
    }
    for (const ReadColumn& source : sources) {
        finest = std::max(finest, source.kind.typing);
    }
    return finest;
}

std::shared_ptr<const Computation> Measurements::computation() const {
    if (provenance.empty()) {
        return nullptr;
    }
    Computation computation{.ofAxes = provenance};
    std::ranges::transform(sources, std::back_inserter(computation.sources), &ReadColumn::readings);
    // Nothing is known of the errors of y, whatever those of its sources are.
    computation.ofAxes[0] = isBoundUnknown ? Provenance() : computation.ofAxes[0];
    return std::make_shared<const Computation>(std::move(computation));
}

Measurements readMeasurements(const std::shared_ptr<const Table>& table, const Roles& roles,
                              const RowSet& forgiven) {
    checkNoiseRoles(*table, roles);
    Measurements read;
    std::vector<std::size_t> columnsOfSources;
    if (!table->columns.empty()) {
        readColumns(table, roles, forgiven, read);
        columnsOfSources = readProvenance(table, roles, read);
        std::vector<std::optional<std::size_t>> columns{table->findColumn(roles.y.column)};
        for (std::size_t index = 0; index < read.variables(); ++index) {
            columns.push_back(table->findColumn(roles.variable(index).column));
        }
        columns.insert(columns.end(), columnsOfSources.begin(), columnsOfSources.end());
        read.conditions = std::make_shared<const RowConditions>(table, read, columns);
    } else if (!roles.x.bound.isEmpty()) {
        // A bound that depends on the value waits for it to be typed.
        read.newX.minus = read.newX.plus = Bound(*table, roles.x.bound, std::nullopt, false).constant();
    }
    if (!roles.sigmaY.isEmpty() || read.lacksErrorsOfY) {
        read.noise = read.lacksErrorsOfY ? Noise::Scatter : NoiseOfY::parse(*table, roles.sigmaY).kind;
    }
    const std::vector<FurtherBounds::Sigma> sigmas = sigmasBesideY(*table, roles, read, columnsOfSources);
    if (roles.hasFurtherBounds() || !sigmas.empty()) {
        read.further = std::make_shared<const FurtherBounds>(table, roles, sigmas);
        for (const LevelRole& level : roles.levels) {
            read.levels.push_back({level.first, {}});
        }
        for (std::size_t index = 0; index < read.further->size(); ++index) {
            read.furtherReadings(index) =
                read.further->read(index, read.input(read.further->inputOf(index)), forgiven, read.skipped);
        }
    }
    return read;
}

} // namespace hullfit
