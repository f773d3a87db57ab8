#include "core/study/new_readings.h"

#include "core/study/knowledge.h"
#include "core/study/reading_errors.h"
#include "core/study/reading_text.h"
#include "core/study/tool_text.h"
#include "core/table/roles/column_pool.h"
#include "core/text/input_error.h"

#include "core/table/roles/noise_roles.h"
#include <QRegularExpression>

namespace hullfit {
namespace {

struct NewReadingsText {
    Q_DECLARE_TR_FUNCTIONS(NewReadingsText)
};

struct TypedInversion {
    DecimalRange value; ///< It has a width only if it is a formula such as 1/3, or gives the ends.
    std::optional<Decimal> width;
    bool givesEnds = false;
};

TypedInversion parseInversion(const QString& text) {
    static const QRegularExpression kPlusMinus(QStringLiteral(R"(±|\+/?-)"));
    const QStringList parts = text.split(kPlusMinus);
    if (parts.size() != 2) {
        return {parseRange(text), std::nullopt, text.contains(u':')};
    }
    const DecimalRange value = parseFinite(parts[0]);
    return {value, parts[1].contains(u'%') ? parseWidthOf(parts[1], value.lo) : parseWidth(parts[1])};
}

void requireSameUnit(const Table& table, const QString& unit, const QString& wanted) {
    if (!unit.isEmpty() && !wanted.isEmpty() && unit != wanted) {
        throw InputError(NewReadingsText::tr("The readings of %1 are in %2, but those of the fit in %3.")
                             .arg(table.source, unit, wanted));
    }
}

// A guess could take the samples' numbers for their readings.
void requireOneCandidate(const Table& table, const Roles& roles, const QStringList& variables) {
    const AxisRoles& y = roles.y;
    std::set<std::size_t> used = ColumnPool(table, {}).inputsOf({y.bound, y.minus, y.plus, roles.sigmaY});
    for (const QString& role :
         variables + QStringList{y.column, y.bound, y.minus, y.plus, y.min, y.max, roles.sigmaY}) {
        used.insert(table.findColumn(role).value_or(table.columns.size()));
    }
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (!used.contains(column) && table.columns[column].countValues() > 0) {
            throw InputError(NewReadingsText::tr("%1 has several columns of numbers. Call that of the readings as "
                                                 "the fit's y is called. Or name it with --apply-y.")
                                 .arg(table.source));
        }
    }
}

// A table of new readings, beside the fit whose columns it repeats.
class NewTable {
public:
    NewTable(const Study& study, Table table, const AxisRoles& y)
        : study_(&study), measurements_(study.edits->appliedTo(study.asRead())),
          errors_(measurements_, study.settings), table_(std::make_shared<const Table>(std::move(table))),
          stated_(withSettingsOf(*table_, {})), notes_(table_->notes), isExact_(y.bound == u"0") {
        if (const QString sigma = sigmaInFit(study.source->roles.y.column); formulaOf(0) && !sigma.isEmpty()) {
            sigmaOfComputedY_ = Bound(*table_, sigma, std::nullopt, false);
        }
        if (formulaOf(0) && (!y.column.isEmpty() || y.hasBound())) {
            throw InputError(NewReadingsText::tr("The fit's y is computed, so %1 needs the columns that it is made "
                                                 "from, and takes no other column or bound.")
                                 .arg(table_->source));
        }
        sources_.resize(measurements_.sources.size());
        axes_.resize(measurements_.variables() + 1);
        formulaOf(0) ? openSourcesOf(0) : openY(y);
        for (std::size_t axis = 2; axis < axes_.size(); ++axis) {
            openVariable(axis);
        }
        const std::optional<NewColumn>& ofY = axes_[0];
        quantity_ = ofY ? ofY->read.quantity : measurements_.yQuantity;
        std::uint64_t deviations = 0;
        for (const std::vector<std::optional<NewColumn>>* columns : {&sources_, &axes_}) {
            for (const std::optional<NewColumn>& column : *columns) {
                deviations += column && column->holdsDeviations() && !column->isNoise ? 1U : 0U;
            }
        }
        if (deviations > 0 && !errors_.hasCoverage()) {
            sigmas_ = coverageFactorFor(FitSettings::usualConfidence(), deviations);
        }
    }
    NewTable(const NewTable&) = delete;
    NewTable& operator=(const NewTable&) = delete;
    NewTable(NewTable&&) = delete;
    NewTable& operator=(NewTable&&) = delete;
    ~NewTable() = default;

    NewReadings read() {
        NewReadings all{.quantity = quantity_, .notes = notes_, .column = columnOfY_};
        all.confidence = sigmas_ ? std::optional(FitSettings::usualConfidence()) : std::nullopt;
        for (const Row row : RowSet::firstRows(table_->rows()).without(stated_.excluded).rows()) {
            const std::optional<Taken> y = axisAt(0, row);
            if (!y) {
                continue;
            }
            NewReading reading = isExact_ ? NewReading{y->reading} : withNoise(*y, row);
            for (std::size_t axis = 2; axis < axes_.size(); ++axis) {
                reading.others.push_back(variableAt(axis, row));
            }
            all.rows.push_back(row);
            all.readings.push_back(std::move(reading));
        }
        return all;
    }

private:
    struct NewColumn {
        ReadColumn read;
        bool hasBound = false;
        bool isNoise = false;       ///< Its half-widths are σs, and the fit has noise.
        std::optional<Bound> sigma; ///< The fit's rule, if that names columns which are here too.

        std::optional<std::size_t> place; ///< Of its values in the table.

        bool holdsDeviations() const { return hasBound && read.kind.sigmas; }
    };

    struct Taken {
        Reading reading;
        double sigma = 0;
        bool hasOwnSigma = false;
    };

    NewReading withNoise(const Taken& y, Row row) const {
        const std::optional<Noise> noise = errors_.sorted().noise();
        if (!noise || y.hasOwnSigma) {
            return errors_.completed(y.reading, y.sigma);
        }
        try {
            const bool isEven = noise == Noise::Scatter && errors_.sorted().sigmas().empty();
            return errors_.completedLikeRows(y.reading, isEven ? 1 : y.sigma);
        } catch (const InputError& error) {
            throw InputError(NewReadingsText::tr("%1, row %2: %3")
                                 .arg(table_->source, QString::number(row + 1), error.message()));
        }
    }

    std::optional<RowFormula>& formulaOf(std::size_t axis) {
        measurements_.provenance.resize(measurements_.variables() + 1);
        return measurements_.provenance[axis].formula;
    }

    // The fit's σ or weight for its column of that name, if it names columns that are here too.
    QString sigmaInFit(const QString& name) const {
        const Table& fitted = *study_->source->table;
        const QString sigma =
            NoiseOfY::parse(fitted, sigmaOfColumn(fitted, study_->source->roles, fitted.findColumn(name))).sigma;
        return !sigma.isEmpty() && hasColumnsFor(sigma) ? sigma : QString();
    }

    // A width that is typed beside the reading means what it does in `9+-0.1`. A column goes by its name.
    bool isNoise(const NewColumn& column, const AxisRoles& roles, std::size_t input) const {
        if (!errors_.sorted().noise() || errors_.hasCoverage() || !column.hasBound) {
            return false;
        }
        if (const std::optional<Decimal>& sigmas = column.read.kind.sigmas) {
            return sigmas == Decimal(1);
        }
        const bool isTyped = roles == AxisRoles{roles.column, roles.bound} && !columnOfBound(*table_, roles.bound);
        const bool hasNoise = input == measurements_.inputOfAxis(0) || errors_.sorted().sigmas().contains(input);
        return errors_.isNoise(input) || (isTyped && hasNoise && errors_.takesWidthAsSigma(input));
    }

    // A bound of the fit that names columns, all of which are here too.
    bool hasColumnsFor(const QString& bound) const {
        const Table& fitted = *study_->source->table;
        std::set<std::size_t> columns = ColumnPool(fitted, {}).inputsOf({bound});
        if (const std::optional<std::size_t> plain =
                Decimal::parse(bound.toStdString()) ? std::nullopt : fitted.findColumn(bound)) {
            columns.insert(*plain);
        }
        return !columns.empty() && !bound.contains(u'@') && std::ranges::all_of(columns, [&](std::size_t column) {
            return table_->findColumn(fitted.referenceTo(column)).has_value();
        });
    }

    // Its bounds are those that the table shows, or failing that those of the fit where they name its columns.
    NewColumn open(std::size_t input, AxisRoles roles, const QString& boundInFit, const QString& sigma) const {
        if (!roles.hasBound() && !table_->hasOwnBounds(roles.column) && hasColumnsFor(boundInFit)) {
            roles.bound = boundInFit;
        }
        NewColumn column{readColumn(table_, roles), roles.hasBound() || table_->hasOwnBounds(roles.column)};
        requireSameUnit(*table_, column.read.quantity.unit, measurements_.quantityOf(input).unit);
        column.isNoise = isNoise(column, roles, input);
        column.place = table_->findColumn(roles.column);
        if (!sigma.isEmpty()) {
            column.sigma = ruleOfSigma(*table_, sigma, table_->findColumn(roles.column),
                                       errors_.sorted().noise().value_or(Noise::Known));
        }
        return column;
    }

    NewColumn openNamed(std::size_t input) const {
        const QString& name = measurements_.quantityOf(input).name;
        const std::size_t column = table_->requireColumn(name);
        const Roles& own = study_->source->roles;
        std::vector<AxisRoles> known = own.others;
        known.insert(known.end(), own.errors.begin(), own.errors.end());
        const auto inFit = std::ranges::find(known, name, &AxisRoles::column);
        const Roles given{.x = {kRowNumbers.toString()},
                          .y = {table_->referenceTo(column)},
                          .sigmaY = sigmaInFit(name),
                          .sigmas = {{{}, sigmaInFit(own.y.column)}}};
        return open(input, guessRolesOfReadings(*table_, given).roles.y,
                    inFit != known.end() ? inFit->bound : QString(), given.sigmaY);
    }

    void openSourcesOf(std::size_t axis) {
        const std::optional<RowFormula>& formula = formulaOf(axis);
        for (const std::size_t input : formula ? formula->inputs() : std::vector<std::size_t>()) {
            sources_[input] = openNamed(measurements_.axes() + input);
        }
    }

    void openY(const AxisRoles& given) {
        const Roles& own = study_->source->roles;
        Roles roles{.y = given, .sigmaY = sigmaInFit(own.y.column)};
        if (given.column.isEmpty() && !own.y.column.startsWith(u'@') && table_->findColumn(own.y.column)) {
            roles.y.column = own.y.column;
        }
        if (const DataSets* sets = measurements_.dataSets.get();
            sets != nullptr && given.column.isEmpty() &&
            std::ranges::count_if(sets->names(), [this](const std::string& name) {
                return table_->findColumn(QString::fromStdString(name)).has_value();
            }) > 1) {
            throw InputError(
                NewReadingsText::tr(
                    "%1 has readings for several data sets. Apply one column at a time, with --apply-y.")
                    .arg(table_->source));
        }
        QStringList variables;
        std::ranges::transform(measurements_.otherQuantities, std::back_inserter(variables), &Quantity::name);
        roles.x.column = roles.y.column.isEmpty() ? QString() : kRowNumbers.toString();
        const GuessedRoles guess = guessRolesOfReadings(*table_, roles);
        if (roles.y.column.isEmpty()) {
            requireOneCandidate(*table_, guess.roles, variables);
        }
        if (guess.roles.y.column.isEmpty() && !guess.roles.y.hasEnds()) {
            throw InputError(NewReadingsText::tr("%1 has no column of readings.").arg(table_->source));
        }
        notes_ = notes_ + guess.notes;
        columnOfY_ = table_->findColumn(guess.roles.y.column);
        axes_[0] = open(measurements_.inputOfAxis(0), guess.roles.y, own.y.bound, roles.sigmaY);
    }

    void openVariable(std::size_t axis) {
        const Quantity& variable = measurements_.otherQuantities[axis - 2];
        const auto isHere = [this](const QString& name) {
            return !name.startsWith(u'@') && table_->findColumn(name);
        };
        const std::optional<RowFormula>& formula = formulaOf(axis);
        if (formula && std::ranges::all_of(formula->inputs(), [&](std::size_t input) {
                return isHere(measurements_.sources[input].quantity.name);
            })) {
            openSourcesOf(axis);
        } else if (isHere(variable.name)) {
            axes_[axis] = openNamed(measurements_.inputOfAxis(axis));
        }
    }

    double sigmaAt(const std::optional<Bound>& rule, std::size_t input, const Decimal& value, Row row) const {
        const std::optional<Bound::Width> stated = rule ? rule->around(value, *table_, row) : std::nullopt;
        return stated ? stated->value.approximate() : errors_.sigmaLike(input, value);
    }

    std::optional<Taken> inputAt(const std::optional<NewColumn>& column, std::size_t input, Row row) const {
        if (!column) {
            return std::nullopt;
        }
        if (column->read.readings.isMissing(row)) {
            const QString fault = column->read.faultAt(row);
            if (fault.isEmpty() && column->place && table_->columns[*column->place].kind(row) == CellKind::Number) {
                throw InputError(NewReadingsText::tr("%1, row %2 has a reading, but no value for its error. Fill "
                                                     "that in, or give one for all with --apply-dy.")
                                     .arg(table_->source, QString::number(row + 1)));
            }
            return fault.isEmpty() ? std::nullopt : throw InputError(fault);
        }
        const Reading own = column->read.readings.exact(row);
        const std::size_t noisy =
            errors_.sorted().sigmas().contains(input) ? input : measurements_.inputOfAxis(input);
        const double sigma = sigmaAt(column->sigma, noisy, own.centre, row);
        if ((own.minus + own.plus).isInfinite() || (column->hasBound && !column->isNoise)) {
            const Decimal factor =
                column->holdsDeviations() ? sigmas_.value_or(errors_.factor()) : errors_.factor();
            return Taken{own.scaled(factor * std::max(stated_.scale, Decimal(1))), sigma};
        }
        const Reading limits = input < axes_.size() ? errors_.likeAxis(input, own.centre)
                                                    : errors_.likeSource(input - axes_.size(), own.centre);
        return Taken{limits, column->isNoise ? std::max(own.minus, own.plus).approximate() : sigma,
                     column->isNoise};
    }

    // The σs of the sources, to first order, with that which was given for the computed axis itself.
    void carrySigmas(std::size_t axis, const RowFormula& formula, const std::vector<Taken>& sources, Row row,
                     Taken& computed) const {
        SourceSlopes slopes(formula);
        const std::span<const double> bySource =
            slopes.at([&sources](std::size_t source) { return sources[source].reading.centre.approximate(); });
        bool hasSigmaInFit = false;
        for (const std::size_t source : formula.inputs()) {
            const double sigma = sources[source].sigma;
            computed.sigma = std::hypot(computed.sigma, sigma > 0 ? sigma * bySource[source] : 0);
            computed.hasOwnSigma |= sources[source].hasOwnSigma;
            hasSigmaInFit |= errors_.sorted().sigmas().contains(axes_.size() + source);
        }
        if (hasSigmaInFit || !computed.hasOwnSigma) {
            computed.sigma = std::hypot(computed.sigma, sigmaAt(axis == 0 ? sigmaOfComputedY_ : std::nullopt, axis,
                                                                computed.reading.centre, row));
        }
    }

    std::optional<Taken> axisAt(std::size_t axis, Row row) {
        std::optional<RowFormula>& formula = formulaOf(axis);
        if (axes_[axis] || !formula) {
            return inputAt(axes_[axis], axis, row);
        }
        std::vector<Taken> sources(sources_.size());
        std::vector<Reading> readings(sources_.size());
        bool hasLimits = !errors_.takesWidthAsSigma(axis);
        for (const std::size_t input : formula->inputs()) {
            const std::optional<Taken> source = inputAt(sources_[input], axes_.size() + input, row);
            if (!source) {
                return std::nullopt;
            }
            sources[input] = *source;
            readings[input] = source->reading;
            hasLimits |= !(source->reading.minus + source->reading.plus).isZero();
        }
        const std::optional<RowFormula::Value> value = formula->at(readings);
        if (!value) {
            throw InputError(
                NewReadingsText::tr("%1, row %2: the formula of %3 is undefined or too large here.")
                    .arg(
                        table_->source, QString::number(row + 1),
                        inQuotes(
                            (axis == 0 ? measurements_.yQuantity : measurements_.otherQuantities[axis - 2]).name)));
        }
        Taken computed{hasLimits ? value->reading : Reading{value->reading.centre}};
        if (errors_.sorted().noise()) {
            carrySigmas(axis, *formula, sources, row, computed);
        }
        return computed;
    }

    Reading variableAt(std::size_t axis, Row row) {
        const std::string name = study_->model()->variables[axis - 1];
        const std::map<std::string, Decimal>& held = study_->settings.options.heldAt;
        const std::optional<Taken> own = axisAt(axis, row);
        if (!own && (axes_[axis] || !held.contains(name))) {
            throw InputError(
                NewReadingsText::tr("%1, row %2 has no value of %3, which the model needs. Give it in a column of "
                                    "that name, or for all rows with --at.")
                    .arg(table_->source, QString::number(row + 1), inQuotes(QString::fromStdString(name))));
        }
        if (!own || own->sigma == 0) {
            return own ? own->reading : Reading{held.at(name)};
        }
        // Only y has noise in a new reading. As a limit that of a variable counts for more, and never for less.
        const Decimal width = std::isfinite(own->sigma) ? errors_.sigmasOfLimit() * Decimal::shortest(own->sigma)
                                                        : Decimal::infinity();
        return {own->reading.centre, own->reading.minus + width, own->reading.plus + width};
    }

    const Study* study_;
    Measurements measurements_;
    ReadingErrors errors_;
    std::shared_ptr<const Table> table_;
    FitSettings stated_; ///< By the table itself.
    Notes notes_;
    Quantity quantity_;
    std::optional<std::size_t> columnOfY_;
    std::optional<Bound> sigmaOfComputedY_; ///< The fit's, if it names columns that are here too.
    std::vector<std::optional<NewColumn>> sources_;
    std::vector<std::optional<NewColumn>> axes_; ///< y, x and the further variables, where they are columns.
    std::optional<Decimal> sigmas_;              ///< What σs are multiplied by, if the fit does not say.
    bool isExact_;
};

} // namespace

QString checkedInversion(const QString& text) {
    parseInversion(text);
    return text.simplified();
}

std::vector<NewReading> typedNewReadings(const Measurements& measurements, const FitSettings& settings) {
    std::vector<NewReading> readings;
    if (settings.inversions.empty()) {
        return readings;
    }
    const ReadingErrors errors(measurements, settings);
    for (const QString& text : settings.inversions) {
        const auto [value, width, givesEnds] = parseInversion(text);
        if (givesEnds || (width && width->isZero())) {
            readings.push_back(NewReading::within(value.lo, value.hi));
            continue;
        }
        if (width && errors.takesWidthAsSigma(0)) {
            readings.push_back(errors.completed({value.lo}, width->approximate()));
            continue;
        }
        Reading y = width ? Reading{value.lo, *width, *width}.scaled(errors.factor()) : errors.likeY(value.lo);
        y.plus = value.isPoint() ? y.plus : y.plus + (value.hi - value.lo);
        readings.push_back(errors.completed(y));
    }
    return readings;
}

NewReadings readNewReadings(const Study& study, Table table, const AxisRoles& y) {
    return NewTable(study, std::move(table), y).read();
}

} // namespace hullfit
