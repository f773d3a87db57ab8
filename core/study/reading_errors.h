// The errors of a new reading, from those of the rows that were fitted.
#pragma once

#include "core/study/fit_settings.h"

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
    ReadingErrors(const Measurements& measurements, FitSettings settings);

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
    /// With the fit's random error on top, if it has one: of this σ, or else of the fit's own.
    NewReading completed(Reading y, const std::optional<Decimal>& sigma = {}) const;

private:
    Decimal inherited() const { return factor() * std::max(settings_.scale, Decimal(1)); }

    const Measurements* measurements_;
    FitSettings settings_;
    RowSet used_;
    std::vector<InheritedBounds> axes_;
    std::vector<InheritedBounds> sources_;
    std::optional<InheritedBounds> sigma_;
    Decimal sigmasOfRandomError_;
};

} // namespace hullfit
