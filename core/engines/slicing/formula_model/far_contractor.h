// Brings boxes in from infinity, where no single row can.
//
// A row never rules out a huge amplitude with a huge rate. Rows together do: by the mean value theorem, their
// differences and ratios are values of the model's derivatives, in which offsets and amplitudes have cancelled.
#pragma once

#include "core/engines/slicing/formula_model/elimination.h"
#include "core/engines/slicing/formula_model/inflections.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class FarContractor {
public:
    explicit FarContractor(const Anatomy& anatomy);

    /// Returns false only if the node holds no solution.
    bool contract(const WorkingRows& rows, Node& node);

private:
    struct Tape {
        IntervalFormula formula;
        std::vector<bool> variesWithX;
    };

    /// Somewhere in `x`, a derivative or a logarithmic derivative takes a value in `value`.
    struct MeanValue {
        std::size_t order = 0;
        bool isLogarithmic = false;
        Interval x;
        Interval value;
    };

    void deriveMeanValues(const std::vector<const RowBox*>& rows);
    void addRatios(const std::vector<MeanValue>& values);
    bool applyMeanValue(const MeanValue& known, Box& box);
    bool boundLinearPart(const std::vector<const RowBox*>& rows, Box& box);

    const Anatomy* anatomy_;
    std::vector<Tape> byOrder_;
    std::vector<std::vector<Tape>> logarithmic_;
    IntervalFormula model_;
    std::vector<IntervalFormula> byParameter_;
    std::vector<Row> derivedFrom_;
    std::vector<MeanValue> meanValues_;
    Box symbols_;
    InflectionContractor inflections_;
    Elimination elimination_;
};

} // namespace hullfit::slicing
