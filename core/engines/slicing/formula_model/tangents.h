// A formula and its derivatives at a point, where within each row it is least and greatest. For steering only.
#pragma once

#include "core/engines/slicing/formula_model/anatomy.h"
#include "core/formula/block_formula.h"
#include "core/formula/rough_value.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class Tangents {
public:
    explicit Tangents(const Anatomy& anatomy);

    const RowTangents& at(const RowBox& row, const Point& point);
    /// The same for many rows, a block at a time.
    void visit(std::span<const RowBox* const> rows, const Point& point, const RowModel::TangentVisitor& take);

private:
    void evaluateBlock(std::span<const RowBox* const> rows, const Point& point, std::size_t count);
    /// At `symbols_`: from that block if it has the row, and otherwise by itself.
    double valueFrom(const TangentBlock& block, std::vector<double>& gradient);
    double extremeOver(const RowBox& row, double sign, std::vector<double>& gradient);

    std::size_t size_;
    RoughFormula<double> model_;
    /// At the rows' centres; and if they are uncertain, at the corners where the model is least and greatest.
    std::vector<TangentBlock> blocks_;
    std::optional<std::size_t> place_; ///< Of the row at hand in those.
    std::vector<double> symbols_;
    std::vector<double> gradient_;
    std::vector<double> centre_;
    std::vector<double> atCentre_; ///< The gradient there.
    std::array<std::vector<double>, 2> atExtremes_;
    RowTangents tangents_;
};

} // namespace hullfit::slicing
