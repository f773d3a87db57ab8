// What is to be fitted, and how.
#pragma once

#include "core/interval/rational.h"
#include "core/problem/model.h"
#include "core/problem/readings.h"

#include "core/formula/powers.h"
#include "core/problem/deviations.h"
#include <array>
#include <cstdint>
#include <vector>

namespace hullfit {

/// How a curve must lie to a row's rectangle.
enum class SetKind : std::uint8_t {
    United,      ///< It meets the rectangle.
    Tolerable,   ///< It stays within y over the whole of x.
    Controllable ///< It covers the whole of y within x.
};

inline constexpr std::array<SetKind, 3> kSetKinds{SetKind::United, SetKind::Tolerable, SetKind::Controllable};

/// The readings of y with the bound that is held with some confidence.
struct Level {
    Decimal confidence;
    Readings y;
};

enum class Noise : std::uint8_t {
    Known,   ///< Gaussian, with the σs as they are given.
    Scatter, ///< Gaussian, with the σs times one factor that the residuals tell.
    Counts   ///< Each y is a Poisson count.
};

/// Noise on top of the bounded errors. That of each row is independent of all others.
struct RandomError {
    /// A Gaussian error that moves a variable, and perhaps further axes that are computed from the same column.
    struct Shift {
        /// For y and then each variable. A centre is how far one σ moves that axis. Absent where it does not.
        std::vector<std::optional<Readings>> ofAxes;
    };

    /// Each half-width is the σ of the row's y, without its shifts. For counts it only weighs a first guess.
    Readings sigma;
    Noise noise = Noise::Known;
    std::vector<Shift> shifts; ///< Only with known σs.
};

/// An error that all rows have in common. Each row's interval holds (1 + g) × truth + o, for one g and one o.
struct SharedError {
    Decimal offset; ///< The most that |o| can be.
    Decimal gain;   ///< The most that |g| can be, which is below 1.

    bool isZero() const { return offset.isZero() && gain.isZero(); }
    /// The true values that a reading in this range can stand for, and the readings that a true value can give.
    Range truthsOf(const Range& readings) const;
    Range readingsOf(const Range& truths) const;
    bool operator==(const SharedError&) const = default;
};

/// Who has one shared error between them.
enum class Sharing : std::uint8_t { EachDataSet, AllDataSets };

/// For each row, the place of its data set.
using DataSetOfRows = std::shared_ptr<const std::vector<std::uint16_t>>;

/// Why the half-widths differ from those of the table.
enum class Scaling : std::uint8_t { None, Coverage, AtWill };

/// Whether a bound was typed as a number, and so may have been chosen with an eye on the fit.
enum class Typing : std::uint8_t {
    None,
    Round, ///< To one or two digits.
    Fine
};

/// A named formula of the parameters.
struct Derivation {
    std::string name;
    std::string formula;     ///< It parses.
    std::size_t dataSet = 0; ///< Whose parameters its plain names mean.
    Decimal error;           ///< If the formula is an approximation: the share of the truth by which it may be off.

    bool operator==(const Derivation&) const = default;
};

struct Computation;

/// The fit of a model to rectangles, or to boxes if it has several variables. No reading is missing.
struct Problem {
    static constexpr double kUsualSigmas = 3;

    std::shared_ptr<const Model> model = Model::line();
    Readings x;
    Readings y;
    std::vector<Readings> others; ///< The model's variables after x.
    /// What is known of each parameter beforehand; none is empty.
    std::vector<DecimalRange> priors = std::vector<DecimalRange>(2);
    /// The part of each prior that is not known, but was assumed for an earlier answer. Empty if there is none.
    std::vector<DecimalRange> adopted;
    /// Each is at most zero at a solution. Its symbols are the model's `knownSymbols`.
    std::vector<Formula> relations;
    SharedError sharedX;
    SharedError sharedY;
    Sharing sharing = Sharing::EachDataSet;
    DataSetOfRows dataSetOf; ///< Null unless the model has data sets.
    /// If not zero, so many variables at the end are 1 in the rows of one instrument and 0 in the others. Each
    /// instrument has shared errors of its own.
    std::size_t instruments = 0;
    /// So many parameters at the end stand for shared errors and constants. Nobody asks for their ranges.
    std::size_t hiddenParameters = 0;
    /// Points that may be solutions, for a search to try first. They change no result but by speeding it up.
    std::vector<Point> guesses;
    /// By name, values from which the search for the best fit also starts. A plain name serves every data set.
    std::map<std::string, double> starts;
    std::vector<Level> levels;
    std::optional<RandomError> random;
    /// How many standard deviations a half-width is taken to be, in the least-squares comparison only: that of y,
    /// and then of each variable. Those that are left out have `kUsualSigmas`.
    std::vector<double> sigmasPerHalfWidth;
    Scaling scaling = Scaling::None;
    Typing typing = Typing::None;
    std::optional<Coverage> coverage;
    std::optional<SigmaMultiple> sigmaMultiple;
    /// The bound of y is that of a level, which is held only with this confidence.
    std::optional<Decimal> confidenceOfBound;
    std::shared_ptr<const Computation> computation; ///< Null unless y or a variable is computed.
    /// The widths of y are zero, and its random error is the scatter. The least bound that fits is wanted too.
    bool isBoundUnknown = false;
    /// The table's row for each row here; null when they are the same.
    std::shared_ptr<const std::vector<Row>> tableRows;

    Row size() const { return x.size(); }
    Row tableRow(Row row) const { return tableRows ? (*tableRows)[row] : row; }

    std::size_t dataSetOfRow(Row row) const { return dataSetOf ? (*dataSetOf)[row] : 0; }
    std::vector<std::vector<Row>> rowsOfDataSets() const;
    std::vector<Row> tableRowsOf(std::vector<Row> rows) const;

    double sigmasOfY() const { return sigmasPerHalfWidth.empty() ? kUsualSigmas : sigmasPerHalfWidth[0]; }
    double sigmasOfVariable(std::size_t index) const {
        return index + 1 < sigmasPerHalfWidth.size() ? sigmasPerHalfWidth[index + 1] : kUsualSigmas;
    }

    std::size_t variables() const { return 1 + others.size(); }
    const Readings& variable(std::size_t index) const { return index == 0 ? x : others[index - 1]; }
    Readings& variable(std::size_t index) { return index == 0 ? x : others[index - 1]; }
    /// The variable has a width in some row, and the model uses it.
    bool isUncertain(std::size_t index) const;
    bool hasUncertainVariable() const;
    bool hasPriors() const;
    /// Some parameter lacks a limit on either side.
    bool hasOpenPrior() const;
    bool hasSharedError() const { return !sharedX.isZero() || !sharedY.isZero(); }
    /// Roughly, and with each constant at its middle.
    std::size_t relationsBrokenAt(Point parameters) const;
    /// Roughly: it is within the priors, and breaks no relation.
    bool allows(const Point& parameters) const;
    /// The parameters that no prior fixes.
    std::size_t freeParameters() const;
    Fixity fixityOf(std::size_t parameter) const { return Fixity::of(Range::of(priors[parameter])); }
    /// A formula that names only parameters and constants, over the model's `knownSymbols`, with its powers
    /// settled.
    Formula formulaOf(const Derivation& derivation) const;

    /// Only these rows, in this order.
    Problem subset(const std::vector<Row>& rows) const;
};

/// Without a width in x (or y), the tolerable (or controllable) set is the united set by definition.
inline bool equalsUnited(const Problem& problem, SetKind kind) {
    return kind != SetKind::United &&
           !(kind == SetKind::Tolerable ? problem.hasUncertainVariable() : problem.y.summary().hasWidth);
}

/// The problem all of whose formulas take negative bases wherever a fixed parameter or an exact reading makes an
/// exponent whole. `solve` does this once, and whatever is made from those formulas keeps their domain.
Problem withPowersSettled(Problem problem);

/// The problem with every finite half-width of y and of the variables multiplied by `factor`.
Problem inflated(const Problem& problem, const Decimal& factor);

enum class Solver : std::uint8_t { Auto, Exact, Slicing };

enum class OutlierMode : std::uint8_t {
    Fewest, ///< When the data are inconsistent, find the fewest rows to blame.
    Off,
    Allow ///< Allow up to `FitOptions::allowedOutliers`, whatever the verdict.
};

/// What to do when a curve's whole set is not one bounded piece.
enum class LimitMode : std::uint8_t {
    Local, ///< Also solve within limits around the best fit.
    Auto,  ///< Take those limits for the user's own.
    Off
};

/// A reading of y whose x is wanted.
struct NewReading {
    Reading y;
    /// Its bounds hold only by chance. They allow for their part of the risk, and the fit has to leave them that.
    bool isRandom = false;
    /// The variables after x, if they are not those of `FitOptions::heldAt`.
    std::vector<Reading> others;
    /// Its noise, on top of the bounds of `y`, if the fit has a random error.
    struct OwnNoise {
        double sigma = 0;
        /// It is of the rows' kind: a count, or a weight beside their scatter. Otherwise it is a known σ.
        bool isLikeRows = true;

        bool operator==(const OwnNoise&) const = default;
    };
    std::optional<OwnNoise> noise;

    static NewReading within(const Decimal& lo, const Decimal& hi) { return {Reading::between(lo, hi)}; }
    DecimalRange range() const { return {y.lo(), y.hi()}; }
    bool operator==(const NewReading&) const = default;
};

/// What a confidence set and a new reading each need, so that both hold with this confidence.
double confidenceBesideNewReading(double confidence);

enum class CurveEnd : std::uint8_t { Start, End };

/// Which degrees of freedom set the threshold of the confidence set.
enum class Freedom : std::uint8_t {
    One,        ///< Each range holds by itself: the profile likelihood.
    Parameters, ///< The same for all parameters together.
    Rows,       ///< One for each row, which is exact for any model.
    Residual    ///< Less one for each parameter, as Sun and others have it. It covers less.
};

/// Whether the ranges that a local search finds with a random error are then enclosed.
enum class Proof : std::uint8_t { Auto, Off };

struct FitOptions {
    static constexpr std::size_t kMostDirections = 10'000;

    Solver solver = Solver::Auto;
    double tolerance = 1e-4; ///< Slicing stops when each bound is within this share of its range's width.
    double timeLimit = 60;   ///< In seconds, for slicing and the outlier search together.
    OutlierMode outliers = OutlierMode::Fewest;
    Row allowedOutliers = 0;
    LimitMode limits = LimitMode::Local;
    unsigned threads = 0; ///< Zero is one for each core.

    std::vector<Decimal> predictAt;
    std::vector<NewReading> invertAt;
    /// By name, the values of the variables after x at which to predict and invert.
    std::map<std::string, Decimal> heldAt;
    std::vector<Derivation> derivations;
    unsigned directionSteps = 0; ///< Coefficients run from −1 to 1 in this many steps; zero asks for none.
    std::optional<CurveEnd> asymptote;
    double confidence = 0.95;       ///< With a random error.
    std::optional<Freedom> freedom; ///< By default, whichever suits the errors.
    Proof proof = Proof::Auto;

    bool hasQuestions() const {
        return !predictAt.empty() || !invertAt.empty() || !derivations.empty() || directionSteps > 0;
    }
    /// What the budgets of searches that seldom pay are multiplied by. They grow with a longer time limit.
    double patience() const { return std::max(timeLimit / FitOptions().timeLimit, 1.0); }
    bool operator==(const FitOptions&) const = default;
};

} // namespace hullfit
