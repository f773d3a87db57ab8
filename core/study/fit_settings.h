// Everything that the user sets for a fit beyond the columns, and the problem that follows from it.
#pragma once

#include "core/problem/problem.h"
#include "core/table/roles/measurements.h"

namespace hullfit {

/// The coverage factor and the scale each lie between 10 to the minus and plus this.
inline constexpr int kLargestFactorExponent = 6;

/// What the half-widths are: as their names and spelling say, or all standard deviations.
enum class ErrorKind : std::uint8_t { AsNamed, Deviations };

struct FitSettings {
    ErrorKind errorKind = ErrorKind::AsNamed;
    /// For tools that know no noise: σs are limits, with a coverage. It is never stored.
    bool needsLimits = false;
    /// Multiplies every half-width. Absent is 1, but tells least squares that the widths are not standard
    /// deviations.
    std::optional<Decimal> coverage;
    /// In its place: the half-widths are σs, and are to hold all together with this confidence.
    std::optional<Decimal> coverageConfidence;
    /// What follows from the rows in use, and is no setting: see `findErrorKinds`.
    struct Found {
        /// That which was given, or the usual one if the bounds are σs that cannot be taken as noise.
        std::optional<Coverage> coverage;
        std::uint64_t uncertainReadings = 0;
        std::vector<bool> isNoise; ///< For each input. Empty if none is.
        bool hasNoise = false;     ///< The problem has a random error, from whatever source.
        bool hasLimits = false;    ///< Some half-width is a limit, which a scale would change.

        bool operator==(const Found& /*other*/) const { return true; }
    } found;
    Decimal scale{1}; ///< Multiplies every half-width too, and says nothing of what they are.
    RowSet excluded;
    DecimalRange xRange;                    ///< Keeps the rows whose x is centred in it.
    std::vector<QString> where;             ///< Keeps the rows that meet all these conditions. Each parses.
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
    /// Whether the half-widths of y (0), a variable or a source are taken as the σs of noise. The problem then has
    /// none there.
    bool isNoise(std::size_t input) const { return input < found.isNoise.size() && found.isNoise[input]; }
    /// Whether the user has said that the half-widths are standard deviations.
    bool statesDeviations() const { return errorKind == ErrorKind::Deviations || coverage || coverageConfidence; }
    /// A coverage that is set stays.
    void setDeviations(bool areDeviations) {
        if (!areDeviations) {
            errorKind = ErrorKind::AsNamed;
            coverage = coverageConfidence = std::nullopt;
        } else if (!statesDeviations()) {
            errorKind = ErrorKind::Deviations;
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

/// The rows in which a cell may be unfit for its role, since the settings leave them out anyway.
RowSet forgivenRows(const std::shared_ptr<const Table>& table, const FitSettings& settings);

/// The rows that are neither skipped, deleted, excluded nor out of range, and meet the conditions.
RowSet rowsInUse(const Measurements& measurements, const FitSettings& settings);

/// Throws `InputError` if the condition does not suit the table, or no row meets it.
void checkRowCondition(const QString& condition, const Measurements& measurements);

/// With its data sets, if there are any.
DataSets::Chosen modelFor(const Measurements& measurements, const FitSettings& settings);

/// It may have no rows. Throws `InputError` for errors and settings that cannot be combined.
Problem makeProblem(const Measurements& typed, FitSettings settings);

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
