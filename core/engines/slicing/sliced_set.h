// A solution set as a paving that further searches start from.
#pragma once

#include "core/engines/slicing/search/search.h"

namespace hullfit::slicing {

class SlicedSet final : public SetSearch {
public:
    SlicedSet(std::shared_ptr<const System> system, Paving paving, unsigned threads)
        : system_(std::move(system)), paving_(std::move(paving)), threads_(threads) {}

    std::vector<Extent> rangesOf(std::span<const Formula> quantities, double tolerance,
                                 const RunControl& control) const override;
    Extent invert(const DecimalRange& y, const DecimalRange& within, std::span<const DecimalRange> held,
                  double tolerance, const RunControl& control) const override;
    std::vector<Tile> tiles(ParameterPair pair, const RunControl& control) const override;

private:
    std::shared_ptr<const System> system_;
    Paving paving_;
    unsigned threads_;
};

/// Runs the search to the end, and describes its set. `stage` is what its progress is reported as.
FoundSet describeSet(Search& search, const FitOptions& options, Stage stage);

} // namespace hullfit::slicing
