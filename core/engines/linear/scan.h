// Passes over all the rows in doubles, to find the few that need exact treatment.
#pragma once

#include "core/engines/linear/design.h"

#include <array>
#include <functional>

namespace hullfit::linear {

/// By how much a point breaks each of a row's two conditions. Neither is a proof unless it compares as one, since
/// any of these may be NaN.
struct Excess {
    std::array<double, 2> amounts{};
    double error = 0;

    double of(Key key) const { return amounts[key % 2]; }
};

/// One point, ready to be held against rows.
class Probe {
public:
    /// `point` may be the rough image of an exact one. For a direction, the excess is its rate of growth.
    Probe(const Design& design, Vector point, bool isDirection = false);

    Excess at(Row row) const;
    /// A point, and no term is uncertain.
    bool isPlain() const { return factors_.empty() && !isDirection(); }
    /// A short cut for a plain probe. If it is above zero, both conditions are proved to hold.
    double clearanceAt(Row row) const {
        const TableRow& entry = design_->table().rows[row];
        const double centre = entry.offset + dot(point_, design_->table().slopesOf(row));
        const auto shrunk = [](double allowance) {
            return allowance * (allowance > 0 ? 1 - 0x1p-47 : 1 + 0x1p-47);
        };
        const double room = std::min(shrunk(design_->allowance(keyOf(row, false))) - centre,
                                     shrunk(design_->allowance(keyOf(row, true))) + centre);
        return std::isfinite(centre) ? room - 1.001 * (entry.offsetError + entry.slopeError * length_) : 0;
    }
    const Vector& point() const { return point_; }
    bool isDirection() const { return constantShare_ == 0; }
    double weightOf(Key key, Gauge gauge) const;

private:
    const Design* design_;
    Vector point_;
    double length_;
    double constantShare_;
    Vector factors_; ///< Of the uncertain terms.
    Vector factorErrors_;
};

/// The most that a row's excess can change when each coordinate moves by at most its radius.
double changeWithin(const Design& design, Row row, const Vector& radii);

/// The rows in shells of growing distance from an anchor. A point near the anchor can break only the inner ones.
struct Screen {
    struct Shell {
        std::size_t end = 0; ///< Of its rows.
        double radius = 0;   ///< Rows further on hold within this distance.
    };

    Vector anchor;
    std::vector<Row> rows;
    std::vector<Shell> shells;

    /// Null if the rows are too few for it to pay.
    static std::shared_ptr<const Screen> around(const Design& design, const Vector& anchor);
};

struct Suspects {
    std::vector<Key> keys;
    bool isAnyBroken = false; ///< Beyond what rounding explains.
};

struct ScanOptions {
    const Screen* screen = nullptr; ///< Rows that it shows to hold are not asked for the margin.
    double margin = 0;              ///< The slack that each condition must have.
    Gauge gauge = Gauge::Width;
    std::function<bool(Key)> isExempt;
    const Probe* reference = nullptr; ///< Where the weights of a margin are taken.
};

/// The worst condition of each stretch of the table that the point may break. This only steers.
Suspects findSuspects(const Design& design, const Probe& probe, const ScanOptions& options);

/// The same for a sample of a long table, in which a point that is far off shows it sooner.
Suspects findSuspectsInSample(const Design& design, const Probe& probe, const ScanOptions& options);

/// `excess` is that of the key's row, at the point that has these free parameters.
bool isProvedToHold(const Design& design, Key key, const Excess& excess, const Fractions& parameters);

/// Up to `most` conditions that are not proved to hold at the point; none only if all are. Nothing if cancelled.
std::optional<std::vector<Key>> findUnproved(const Design& design, const ExactPoint& point, std::size_t most,
                                             const std::function<bool(Key)>& isExempt, const RunControl& control);

} // namespace hullfit::linear
