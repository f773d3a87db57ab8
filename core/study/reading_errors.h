// The errors of a new reading, from those of the rows that were fitted.
#pragma once

#include "core/study/noise.h"

namespace hullfit {

/// The bounds that one column would give to another reading: by its rule, or else the largest that it has.
/// Where they are one share of the readings, they stay that share beyond the rows.
class InheritedBounds {
public:
    InheritedBounds(const Readings& readings, BoundKind kind, const RowSet& used);

    /// `isTyped` says that the value's last digit means something.
    Reading around(const Decimal& value, bool isTyped = true) const;

private:
    Reading byRows(const Decimal& value) const;

    BoundKind kind_;
    Reading largest_;
    std::optional<Reading> outermost_; ///< The reading of the greatest size, if the bounds are such a share.
    std::optional<Row> mostRelative_;  ///< The row whose bound is the largest share of its reading.
};

class ReadingErrors {
public:
    ReadingErrors(const Measurements& measurements, const FitSettings& settings);

    /// Of y or a variable, and of a source: with the fit's factors.
    Reading likeAxis(std::size_t axis, const Decimal& value) const {
        return axes_[axis].around(value).scaled(inherited());
    }
    Reading likeSource(std::size_t source, const Decimal& value, bool isTyped = true) const {
        return sources_[source].around(value, isTyped).scaled(inherited());
    }
    /// A y of which nothing else is known. Throws `InputError` if its errors cannot be told.
    Reading likeY(const Decimal& value) const;
    /// What a reading's own half-widths are multiplied by: they are σs if those of the fit are.
    Decimal factor() const;
    bool hasCoverage() const { return settings_.coverageFactor().has_value(); }
    /// With noise, if the fit has any: of this known σ, or else like that of the rows. Throws `InputError` if that
    /// cannot be.
    NewReading completed(const Reading& y, std::optional<double> ownSigma = {}) const;
    /// The same with a σ or a weight of the rows' kind that was worked out elsewhere.
    NewReading completedLikeRows(const Reading& y, double sigma) const;

    const SortedErrors& sorted() const { return sorted_; }
    /// Whether a reading's own half-width is a σ: the rows have noise there, and no limits.
    bool takesWidthAsSigma(std::size_t input) const;
    /// Whether the fit takes the bounds of that input as noise.
    bool isNoise(std::size_t input) const { return settings_.isNoise(input); }
    /// What the input's rule gives to this value, or else its largest. Zero if it has none.
    double sigmaLike(std::size_t input, const Decimal& value) const;
    /// How many σs hold an error with the fit's confidence.
    Decimal sigmasOfLimit() const { return coverageFactorFor(Decimal::shortest(settings_.options.confidence), 1); }

private:
    Decimal inherited() const { return factor() * std::max(settings_.scale, Decimal(1)); }

    /// The one source that gives a computed y this value, if there is such a one.
    std::optional<Decimal> sourceGiving(const Decimal& y) const;
    static void requireWithinRows(const Readings& y, const Decimal& value);
    double sigmaLikeY(const Decimal& value) const;

    RowSet used_;
    FitSettings settings_;
    SortedErrors sorted_;
    std::vector<InheritedBounds> axes_;
    std::vector<InheritedBounds> sources_;
    std::map<std::size_t, InheritedBounds> sigmas_;
};

} // namespace hullfit
