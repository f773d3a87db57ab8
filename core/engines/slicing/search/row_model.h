// What a model gives for a box or a point of parameters, and some rows. A search knows nothing else of it.
//
// Parameters at which the model is undefined at a row do not meet that row.
#pragma once

#include "core/engines/slicing/search/node.h"

#include <functional>

namespace hullfit::slicing {

/// One side of a row: sign × slopes · ε <= limit at every point of the box that keeps that side. There is one ε
/// from −1 to 1 for each parameter, as `Stretch::of` has it.
struct PlaneView {
    /// They may be left out if no point keeps the side, or if every point keeps one that is not summed.
    std::span<const double> slopes;
    double reach = 0;         ///< About the sum of their magnitudes.
    double limit = kInfinity; ///< Infinite if nothing is known, and minus that if no point keeps the side.
    /// The model is no further than this from the plane, and `limit` allows for it once.
    double error = kInfinity;
    double size = 0; ///< Of the model's value.
};

struct RowPlanes {
    std::array<PlaneView, 2>
        sides;              ///< One for each of `kSides`. If no point keeps the first, the second may be left out.
    bool isDefined = false; ///< The model is known to be defined all over the box and the row.
};

/// In plain doubles. A value is not finite where the model is undefined.
struct RowTangents {
    double central = 0; ///< At the centres of the variables.
    /// For each of `kSides`, where within the row that side is judged: the value, and its derivative by each
    /// parameter.
    std::array<double, 2> values{};
    std::array<std::span<const double>, 2> gradients;
};

/// A row of the table that is not proved to be kept.
struct Suspect {
    Row row = 0;
    bool isMissed = false; ///< Provably.
};

/// Holds working space, so each thread needs its own clone. What it hands out lasts until the next call.
class RowModel {
public:
    /// It gets the place among the working rows, and returns whether to go on.
    using PlaneVisitor = std::function<bool(std::size_t index, const RowPlanes&)>;
    using TangentVisitor = std::function<void(const RowBox&, const RowTangents&)>;

    RowModel() = default;
    RowModel(const RowModel&) = delete;
    RowModel& operator=(const RowModel&) = delete;
    RowModel(RowModel&&) = delete;
    RowModel& operator=(RowModel&&) = delete;
    virtual ~RowModel() = default;

    virtual std::unique_ptr<RowModel> clone() const = 0;

    /// The planes of the chosen rows over the node's box, in their order. Returns false if `visit` does.
    virtual bool visitPlanes(const WorkingRows& rows, std::span<const std::uint32_t> chosen, const Node& node,
                             const PlaneVisitor& visit) = 0;
    /// Whether it is proved to be defined, and continuous, all over the box and the row.
    virtual bool isDefinedOver(const RowBox& row, const Box& box) = 0;
    /// Whether every point of a box that is nearly a point provably keeps the row.
    virtual bool provesKept(const RowBox& row, const Box& point) = 0;
    /// At least the distance from f(X) to the bounded y; infinite if that is not known.
    virtual double distanceAt(const RowBox& row, const Box& point) = 0;
    /// For steering only.
    virtual const RowTangents& tangentsAt(const RowBox& row, const Point& point) = 0;

    // The rest only make a search quicker, or let it come back from infinity.

    virtual bool reads(std::size_t /*variable*/) const { return true; }
    /// The model is linear in all such parameters together.
    virtual bool isLinearIn(std::size_t /*parameter*/) const { return false; }
    virtual void visitTangents(std::span<const RowBox* const> rows, const Point& point,
                               const TangentVisitor& visit) {
        for (const RowBox* row : rows) {
            visit(*row, tangentsAt(*row, point));
        }
    }
    /// About the derivative by each parameter over the box, at the row's centre. A box is cut where these spread.
    virtual void findDerivatives(const RowBox& /*row*/, const Box& /*box*/, std::span<Interval> derivatives) {
        std::ranges::fill(derivatives, Interval{-1, 1});
    }
    /// Adds those of the table's rows that some point of the box may not keep.
    virtual void screen(const Problem& /*problem*/, SetKind /*kind*/, std::span<const Row> rows, const Box& /*box*/,
                        std::vector<Suspect>& suspects) {
        std::ranges::transform(rows, std::back_inserter(suspects), [](Row row) { return Suspect{row}; });
    }
    /// These two remove points that cannot meet one row, or the binding rows together. They return false only if
    /// none is left.
    virtual bool narrow(const RowBox& /*row*/, Box& /*box*/) { return true; }
    virtual bool contract(const WorkingRows& /*rows*/, Node& /*node*/) { return true; }
    /// A binding row whose planes would be better if the node knew one of its `signs`.
    virtual std::optional<std::size_t> rowWithoutSign(const WorkingRows& /*rows*/, const Node& /*node*/) {
        return std::nullopt;
    }
};

} // namespace hullfit::slicing
