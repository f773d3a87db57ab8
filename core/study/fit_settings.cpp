#include "core/study/fit_settings.h"

#include "core/formula/structure.h"
#include "core/study/error_kinds.h"
#include "core/study/knowledge.h"
#include "core/study/new_readings.h"
#include "core/study/noise.h"
#include "core/study/peak_quantities.h"
#include "core/table/roles/row_conditions.h"
#include "core/text/constant_text.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

struct FitSettingsText {
    Q_DECLARE_TR_FUNCTIONS(FitSettings)
};

RowSet rowsOutside(const Readings& x, const DecimalRange& range) {
    constexpr double kDoubt = 0x1p-48;
    const auto compare = [&x](Row row, const Decimal& end, double roughEnd) {
        const double gap = x.unscaled(row).centre - roughEnd;
        const bool isClear = end.isInfinite() || std::abs(gap) > kDoubt * std::abs(roughEnd) + 1e-300;
        return isClear ? gap : (x.exact(row).centre - end).sign();
    };
    const Interval rough{range.lo.approximate(), range.hi.approximate()};
    std::vector<Row> outside;
    for (Row row = 0; row < x.size() && !range.isWhole(); ++row) {
        if (!x.isMissing(row) && (compare(row, range.lo, rough.lo) < 0 || compare(row, range.hi, rough.hi) > 0)) {
            outside.push_back(row);
        }
    }
    return RowSet::of(outside);
}

// A data set that has no row left as it was read is not in the model, whatever has been edited or added since.
RowSet rowsFailing(const Measurements& measurements, const FitSettings& settings) {
    if (settings.where.empty()) {
        return {};
    }
    const RowConditions& conditions = RowConditions::of(measurements);
    RowSet failing = conditions.failing(settings.where, measurements);
    if (measurements.edited.isEmpty()) {
        return failing;
    }
    std::vector<RowSet::Run> runs;
    for (const std::size_t set : conditions.emptiedDataSets(settings.where, settings.excluded)) {
        std::ranges::copy(measurements.dataSets->rowsOf(set).runs(), std::back_inserter(runs));
    }
    return failing.united(RowSet::ofRuns(std::move(runs)));
}

Decimal oneValueOf(const DecimalRange& value) {
    if (value.isPoint()) {
        return value.lo;
    }
    const int place = Rational(value.hi.abs() + value.lo.abs()).leadingPlace() - 14;
    return Decimal::roundedAt(Range::of(value).enclosure().middle(), place).trimmed();
}

// The width of a peak is not negative, whatever else is known of it.
void confineToDomain(const Model& model, FitSettings& settings) {
    for (std::size_t j = 0; model.peaks && j < model.size(); ++j) {
        const QString name = QString::fromStdString(model.parameters[j]);
        const DecimalRange domain = model.peaks->domainOf(model.parameters[j]);
        const DecimalRange both = intersect(settings.boundOf(name), domain);
        if (both.lo > both.hi) {
            throw InputError(
                FitSettingsText::tr("The limits of %1 allow no value from %2 to %3, where it must lie.")
                    .arg(name, toQString(domain.lo), toQString(domain.hi)));
        }
        settings.bounds[name] = both;
    }
}

// The solver would refuse too, but in words that are meant for a typed formula.
void checkCountOfPeaks(const Problem& problem) {
    const Model& model = *problem.model;
    if (!model.peaks || model.dataSets || problem.random ||
        problem.freeParameters() <= Model::kMostSlicedParameters) {
        return;
    }
    for (std::size_t j = 0; j < model.size(); ++j) {
        const std::optional<PeakForm::Named> named = model.peaks->find(model.parameters[j]);
        if (named && named->part != PeakPart::Height && !problem.priors[j].isPoint()) {
            throw InputError(
                FitSettingsText::tr("These peaks have %1 free parameters, and with error bounds at most %2 can be "
                                    "fitted. Fit fewer peaks in a narrower --range, fix some parameters, or take "
                                    "the errors as noise.")
                    .arg(problem.freeParameters())
                    .arg(Model::kMostSlicedParameters));
        }
    }
}

// What the half-widths are, for the conditions of the answer and for least squares.
void describeBounds(const Measurements& measurements, const FitSettings& settings, Problem& problem) {
    const FitSettings::Found& found = settings.found;
    const std::optional<Decimal> sigmas = measurements.leastSigmas();
    // A scale below 1 takes the confidence away.
    if (found.coverage && settings.scale >= Decimal(1)) {
        problem.coverage = problem.random && found.uncertainReadings == 0 ? std::nullopt : found.coverage;
    } else if ((sigmas || settings.coverageFactor()) && found.uncertainReadings > 0) {
        problem.sigmaMultiple = {(settings.factor() * sigmas.value_or(Decimal(1))).trimmed(),
                                 found.uncertainReadings};
    }
    problem.confidenceOfBound = measurements.confidenceOfBound;
    problem.typing = measurements.typing();
    // A standard deviation stays what it is, whatever its bound is multiplied by.
    const double sigmasOfLimit =
        settings.coverageFactor().value_or(Decimal::shortest(Problem::kUsualSigmas)).approximate();
    for (std::size_t i = 0; i <= problem.variables(); ++i) {
        const std::optional<Decimal> own =
            i < measurements.kinds.size() ? measurements.kinds[i].sigmas : std::nullopt;
        problem.sigmasPerHalfWidth.push_back(own ? (*own * settings.factor()).approximate() : sigmasOfLimit);
    }
    if (settings.scale != Decimal(1) || settings.factor() != Decimal(1)) {
        problem.scaling = settings.scale != Decimal(1) ? Scaling::AtWill : Scaling::Coverage;
    }
}

} // namespace

DecimalRange FitSettings::boundOf(const QString& parameter) const {
    const auto given = [this](const QString& name) {
        return bounds.contains(name) ? bounds.at(name) : DecimalRange();
    };
    DecimalRange own = given(parameter);
    const DecimalRange forAll = given(parameter.section(u'[', 0, 0));
    DecimalRange both = intersect(own, forAll);
    return both.lo <= both.hi ? std::move(both) : std::move(own);
}

DecimalRange FitSettings::priorOf(const QString& parameter) const {
    const DecimalRange known = boundOf(parameter);
    const DecimalRange both = adopted.contains(parameter) ? intersect(known, adopted.at(parameter)) : known;
    return both.lo <= both.hi ? both : known;
}

RowSet forgivenRows(const std::shared_ptr<const Table>& table, const FitSettings& settings) {
    const RowConditions conditions(table, {}, {});
    std::vector<QString> known = settings.where;
    std::erase_if(known, [&conditions](const QString& condition) { return !conditions.suitsTable(condition); });
    return settings.excluded.united(conditions.failing(known, {}));
}

RowSet rowsInUse(const Measurements& measurements, const FitSettings& settings) {
    return RowSet::firstRows(measurements.dataSets ? measurements.dataSets->size() : measurements.size())
        .without(measurements.skipped.united(measurements.deleted)
                     .united(settings.excluded)
                     .united(rowsOutside(measurements.x, settings.xRange))
                     .united(rowsFailing(measurements, settings)));
}

void checkRowCondition(const QString& condition, const Measurements& measurements) {
    const RowConditions& conditions = RowConditions::of(measurements);
    if (const QString fault = conditions.faultOf(condition); !fault.isEmpty()) {
        throw InputError(fault);
    }
    if (measurements.size() > 0 && conditions.failing({condition}, measurements).size() == measurements.size()) {
        throw InputError(FitSettingsText::tr("No row meets the condition %1.").arg(inQuotes(condition)));
    }
}

DataSets::Chosen modelFor(const Measurements& measurements, const FitSettings& settings) {
    const std::shared_ptr<const Model> plain = measurements.names->model(settings.model, settings.constants);
    return measurements.dataSets
               ? measurements.dataSets->chosen(
                     plain, settings.each, settings.excluded,
                     RowConditions::of(measurements).emptiedDataSets(settings.where, settings.excluded))
               : DataSets::Chosen{plain};
}

Problem makeProblem(const Measurements& typed, FitSettings settings) {
    const RowSet used = rowsInUse(typed, settings);
    checkKnowledge(typed, settings);
    findErrorKinds(typed, used, settings);
    const SortedErrors errors(typed, settings);
    const Measurements& measurements = errors.limits();
    Problem problem;
    const DataSets::Chosen chosen = modelFor(measurements, settings);
    problem.model = chosen.model;
    problem.dataSetOf = chosen.ofRows;
    problem.sharing = settings.sharing;
    problem.sharedX = settings.sharedX;
    problem.sharedY = settings.sharedY;
    problem.isBoundUnknown = measurements.isBoundUnknown;
    for (const QString& text : settings.relations) {
        std::ranges::move(relationsOver(*problem.model, text), std::back_inserter(problem.relations));
    }
    problem.x = measurements.x;
    problem.y = measurements.y;
    problem.others = measurements.others;
    problem.levels = measurements.levels;
    problem.random = errors.randomError(used);
    problem.priors.clear();
    confineToDomain(*problem.model, settings);
    for (const std::string& parameter : problem.model->parameters) {
        const DecimalRange known = settings.boundOf(QString::fromStdString(parameter));
        const DecimalRange& prior =
            problem.priors.emplace_back(settings.priorOf(QString::fromStdString(parameter)));
        problem.adopted.push_back({prior.lo == known.lo ? DecimalRange().lo : prior.lo,
                                   prior.hi == known.hi ? DecimalRange().hi : prior.hi});
    }
    keepWidthsFromZero(problem.model->formula, problem.priors);
    if (std::ranges::all_of(problem.adopted, &DecimalRange::isWhole)) {
        problem.adopted.clear();
    }
    for (const auto& [name, value] : settings.starts) {
        problem.starts[name.toStdString()] = value.approximate();
    }
    problem.computation = errors.computation();
    if (used.size() < measurements.size()) {
        problem = problem.subset(used.rows());
    }
    problem = rescaled(problem, settings.factor());
    for (Level& level : problem.levels) {
        level.y = level.y.scaled(settings.factor());
    }
    describeBounds(measurements, settings, problem);
    checkCountOfPeaks(problem);
    return problem;
}

FitOptions optionsFor(const Measurements& measurements, const FitSettings& settings) {
    FitOptions options = settings.options;
    options.invertAt = typedNewReadings(measurements, settings);
    options.derivations.clear();
    const std::shared_ptr<const Model> model = modelFor(measurements, settings).model;
    const std::optional<DataSetLayout>& layout = model->dataSets;
    for (const Derivation& derivation : derivationsWithPeaks(*model, settings.options.derivations)) {
        if (!layout || !model->differsByDataSet(parseFormula(derivation.formula))) {
            options.derivations.push_back(derivation);
            continue;
        }
        for (std::size_t set = 0; set < model->dataSetCount(); ++set) {
            options.derivations.push_back(
                {derivation.name + '[' + layout->names[set] + ']', derivation.formula, set, derivation.error});
        }
    }
    return options;
}

Decimal parseEnd(const QString& text) {
    return oneValueOf(parseConstant(text));
}

DecimalRange parseFinite(const QString& text) {
    DecimalRange value = parseConstant(text);
    if (value.lo.isInfinite()) {
        throw InputError(FitSettingsText::tr("%1 is not a finite number.").arg(inQuotes(text)));
    }
    return value;
}

Decimal parseNumber(const QString& text) {
    return oneValueOf(parseFinite(text));
}

DecimalRange parseRange(const QString& text) {
    const QStringList ends = text.split(u':');
    if (ends.size() == 1) {
        return parseFinite(text);
    }
    DecimalRange range;
    range.lo = ends.front().trimmed().isEmpty() ? range.lo : parseConstant(ends.front()).lo;
    range.hi = ends.back().trimmed().isEmpty() ? range.hi : parseConstant(ends.back()).hi;
    if (ends.size() > 2 || range.lo > range.hi || (range.isPoint() && range.lo.isInfinite())) {
        throw InputError(
            FitSettingsText::tr("%1 is not a range. Write the lower end first, as in 0:10.").arg(inQuotes(text)));
    }
    return range;
}

Decimal parseX(const QString& text) {
    const std::optional<Moment> moment = parseMoment(text.trimmed().toStdString());
    return moment && !moment->isAmbiguous ? moment->seconds : parseNumber(text);
}

// Times have colons of their own, so their ends may be parted by two dots. Otherwise the colon is the one that
// leaves a value on either side.
DecimalRange parseXRange(const QString& text) {
    const auto endOf = [](const QString& end) {
        const std::optional<Moment> moment = parseMoment(end.trimmed().toStdString());
        return moment && !moment->isAmbiguous ? toQString(moment->seconds) : end;
    };
    if (text.contains(u"..")) {
        return parseRange(endOf(text.section(QStringLiteral(".."), 0, 0)) + u':' +
                          endOf(text.section(QStringLiteral(".."), 1)));
    }
    const auto colons = static_cast<int>(text.count(u':'));
    return parseRange(colons % 2 == 0 ? text
                                      : endOf(text.section(u':', 0, colons / 2)) + u':' +
                                            endOf(text.section(u':', colons / 2 + 1)));
}

Decimal parseFactor(const QString& text) {
    Decimal value = parseConstant(text).hi;
    if (value < Decimal(1, -kLargestFactorExponent) || value > Decimal(1, kLargestFactorExponent)) {
        throw InputError(
            FitSettingsText::tr("%1 is not a factor between 0.000001 and 1000000.").arg(inQuotes(text)));
    }
    return value;
}

double parsePositive(const QString& text) {
    const Decimal value = parseConstant(text).hi;
    if (value.sign() <= 0) {
        throw InputError(FitSettingsText::tr("%1 is not above zero.").arg(inQuotes(text)));
    }
    return value.toDouble();
}

Row parseCount(const QString& text) {
    bool isWhole = false;
    const int count = text.toInt(&isWhole);
    if (!isWhole || count < 0) {
        throw InputError(FitSettingsText::tr("%1 is not a whole number from 0 up.").arg(inQuotes(text)));
    }
    return static_cast<Row>(count);
}

Decimal parseWidth(const QString& text) {
    Decimal value = parseConstant(text).hi;
    if (value.sign() < 0) {
        throw InputError(FitSettingsText::tr("%1 is negative, which a half-width cannot be.").arg(inQuotes(text)));
    }
    return value;
}

QString toQString(const Decimal& value) {
    return QString::fromStdString(value.toString());
}

QString rangeToString(const DecimalRange& range) {
    return range.isPoint() ? toQString(range.lo) : toQString(range.lo) + u':' + toQString(range.hi);
}

} // namespace hullfit
