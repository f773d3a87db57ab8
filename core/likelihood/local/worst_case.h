// Bounded errors do not average out. Each end of a range is found again with all of them at their worst for it.
#pragma once

#include "core/likelihood/local/region.h"

#include <mutex>

namespace hullfit::likelihood {

/// Can be asked from any thread.
class WorstCase {
public:
    /// The region is that of the readings' centres, with each nuisance at its middle. It outlives this.
    explicit WorstCase(const Region& region);

    /// There is no bounded error that the rows depend on.
    bool isVoid() const { return nuisances_.empty() && !movesRows_; }
    /// The corner that it takes is surely the worst for a linear quantity: the loss is a quadratic, nothing is
    /// limited, and only y has bounds.
    bool isExact() const;
    /// The greatest value of sign × quantity, from its end in the region itself.
    double endOf(const Question& question, double sign, const Seed& seed, const End& central,
                 const RunControl& control) const;

private:
    /// For each nuisance, whether it is at its upper end.
    using Corner = std::vector<bool>;

    std::shared_ptr<const Region> regionAt(const Corner& corner, const RunControl& control) const;
    Corner worstFor(const Question& question, double sign, const Region& region, const End& end) const;
    double withRowsAtWorst(const Question& question, double sign, const Seed& seed, const Region& region, End end,
                           const RunControl& control) const;

    const Region* region_;
    std::vector<std::size_t> nuisances_;
    bool movesRows_;
    mutable std::mutex mutex_;
    mutable std::map<Corner, std::shared_ptr<const Region>> corners_;
};

} // namespace hullfit::likelihood
