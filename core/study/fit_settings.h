// Everything that the user sets for a fit beyond the columns, and the problem that follows from it.
#pragma once

#include "core/problem/problem.h"
#include "core/table/roles/measurements.h"

namespace hullfit {

/// The coverage factor and the scale each lie between 10 to the minus and plus this.
inline constexpr int kLargestFactorExponent = 6;

struct FitSettings {
    /// Multiplies every half-width. Absent is 1, but tells least squares that the widths are not standard
    /// deviations.
    std::optional<Decimal> coverage;
    /// In its place: the half-widths are σs, and are to hold all together with this confidence.
    std::optional<Decimal> coverageConfidence;
    /// What follows from the rows in use, and is no setting: see `findCoverage`.
    struct Found {
        /// That which was given, or the usual one if the table says that its bounds are σs.
        std::optional<Coverage> coverage;
        std::uint64_t uncertainReadings = 0;

        bool operator==(const Found& /*other*/) const { return true; }
    } found;
    Decimal scale{1}; ///< Multiplies every half-width too, and says nothing of what they are.
    RowSet excluded;
    DecimalRange xRange;                    ///< Keeps the rows whose x is centred in it.
    QString model = QStringLiteral("line"); ///< As `--model` takes it. A document changes it with `setModel`.
    std::map<QString, DecimalRange> bounds; ///< By parameter. Names that the model lacks are ignored.
    /// Likewise, limits that an answer assumed and the user adopted. They stay a condition of every answer.
    std::map<QString, DecimalRange> adopted;
    std::map<QString, Decimal> starts; ///< Likewise, for the search of the best fit.
    SharedError sharedX;
    SharedError sharedY;
    std::vector<KnownConstant> constants;
    std::vector<QString> relations; ///< As typed. Each parses.
    std::vector<QString> each;      ///< The parameters of which each data set has its own.
    Sharing sharing = Sharing::EachDataSet;
    std::vector<QString> compared;   ///< Other models to try, as `--model` takes them.
    std::vector<QString> inversions; ///< New readings as typed. `optionsFor` gives them their errors.
    FitOptions options;

    /// What every half-width is multiplied by.
    Decimal factor() const { return coverageFactor().value_or(Decimal(1)) * scale; }
    std::optional<Decimal> coverageFactor() const {
        return found.coverage && !coverage ? found.coverage->factor : coverage;
    }
    static Decimal usualConfidence() { return Decimal(95, -2); }
    /// Whether the half-widths are standard deviations. A coverage that is set stays.
    void setDeviations(bool areDeviations) {
        if (!areDeviations) {
            coverage = coverageConfidence = std::nullopt;
        } else if (!coverage && !coverageConfidence) {
            coverageConfidence = usualConfidence();
        }
    }
    /// The limits of `V` hold for `V[treated]` too. Limits of its own narrow them, or replace those that they miss.
    DecimalRange boundOf(const QString& parameter) const;
    /// The same with the limits that were adopted.
    DecimalRange priorOf(const QString& parameter) const;
    /// The whole line is no bound, and is not kept. What the user gives replaces what was adopted.
    void setBound(const QString& parameter, const DecimalRange& range) {
        range.isWhole() ? void(bounds.erase(parameter)) : void(bounds[parameter] = range);
        adopted.erase(parameter);
    }
    bool operator==(const FitSettings&) const = default;
};

/// The rows that are neither skipped, deleted, excluded nor out of range.
RowSet rowsInUse(const Measurements& measurements, const FitSettings& settings);

/// With its data sets, if there are any.
DataSets::Chosen modelFor(const Measurements& measurements, const FitSettings& settings);

/// It may have no rows.
Problem makeProblem(const Measurements& measurements, FitSettings settings);

/// The options with the questions as a solver takes them: each new reading has its errors, and a formula that
/// differs by data set is there for each.
FitOptions optionsFor(const Measurements& measurements, const FitSettings& settings);

/// Readers for settings as they are typed, on the command line and in the window. All throw `InputError`.
/// A number may be a formula, such as `2*pi`. Where only one value will do, that is rounded to 15 digits.
Decimal parseNumber(const QString& text);
/// A range that holds the number.
DecimalRange parseFinite(const QString& text);
/// `LO:HI`, where an end may be `inf` or left out, or one value for both.
DecimalRange parseRange(const QString& text);
/// These also take dates and times, as seconds.
Decimal parseX(const QString& text);
DecimalRange parseXRange(const QString& text);
Decimal parseFactor(const QString& text);
/// A half-width: not negative, and possibly infinite.
Decimal parseWidth(const QString& text);
/// A number, `inf` or `-inf`.
Decimal parseEnd(const QString& text);
double parsePositive(const QString& text);
Row parseCount(const QString& text);

/// What the readers read.
QString rangeToString(const DecimalRange& range);
QString toQString(const Decimal& value);

} // namespace hullfit
