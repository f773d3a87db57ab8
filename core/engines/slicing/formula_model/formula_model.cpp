#include "core/engines/slicing/formula_model/formula_model.h"

#include "core/engines/slicing/formula_model/block_planes.h"
#include "core/engines/slicing/formula_model/block_screen.h"
#include "core/engines/slicing/formula_model/far_contractor.h"
#include "core/engines/slicing/formula_model/tangents.h"

namespace hullfit::slicing {

namespace {

class FormulaModel final : public RowModel {
public:
    explicit FormulaModel(std::shared_ptr<const Anatomy> anatomy) : anatomy_(std::move(anatomy)) {}

    std::unique_ptr<RowModel> clone() const override { return std::make_unique<FormulaModel>(anatomy_); }

    bool visitPlanes(const WorkingRows& rows, std::span<const std::uint32_t> chosen, const Node& node,
                     const PlaneVisitor& visit) override {
        return made(planes_).visit(rows, chosen, node, made(enclosure_), visit);
    }
    bool isDefinedOver(const RowBox& row, const Box& box) override {
        return made(enclosure_).isDefinedOver(row, box);
    }
    bool provesKept(const RowBox& row, const Box& point) override {
        return made(enclosure_).provesKept(row, point);
    }
    double distanceAt(const RowBox& row, const Box& point) override {
        return made(enclosure_).distanceAt(row, point);
    }
    const RowTangents& tangentsAt(const RowBox& row, const Point& point) override {
        return made(tangents_).at(row, point);
    }

    bool reads(std::size_t variable) const override { return anatomy_->isVariableUsed[variable]; }
    bool isLinearIn(std::size_t parameter) const override { return anatomy_->isLinear[parameter]; }

    void visitTangents(std::span<const RowBox* const> rows, const Point& point,
                       const TangentVisitor& visit) override {
        made(tangents_).visit(rows, point, visit);
    }

    void findDerivatives(const RowBox& row, const Box& box, std::span<Interval> derivatives) override {
        if (byParameter_.empty()) {
            byParameter_ = std::vector<IntervalFormula>(anatomy_->byParameter.begin(), anatomy_->byParameter.end());
        }
        symbols_ = box;
        for (const ReadingEnds& ends : row.variables) {
            symbols_.push_back(Interval::point(ends.rough.centre));
        }
        std::ranges::transform(byParameter_, derivatives.begin(),
                               [this](IntervalFormula& derivative) { return derivative.over(symbols_); });
    }

    void screen(const Problem& problem, SetKind kind, std::span<const Row> rows, const Box& box,
                std::vector<Suspect>& suspects) override {
        if (!made(screen_).screen(problem, kind, rows, box, suspects)) {
            RowModel::screen(problem, kind, rows, box, suspects);
        }
    }

    bool narrow(const RowBox& row, Box& box) override { return made(enclosure_).narrow(row, box); }

    bool contract(const WorkingRows& rows, Node& node) override {
        const auto added = std::ranges::find(rows, RowRole::NewReading, &RowBox::role);
        if (added != rows.end() && !node.box.back().contains(0) &&
            made(enclosure_).refutesFar(*added, node.box, node.box.size() - 1)) {
            return false;
        }
        return (std::ranges::none_of(node.box, isVast) && !anatomy_->mayBeSpike(node.box)) ||
               made(far_).contract(rows, node);
    }

    // The middle one of those at which a quotient's denominator may have either sign.
    std::optional<std::size_t> rowWithoutSign(const WorkingRows& rows, const Node& node) override {
        if (rows.empty() || !made(enclosure_).hasQuotient(rows.front()) || std::ranges::any_of(node.box, isVast)) {
            return std::nullopt;
        }
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            if (node.binds(i) && node.signOf(i) == 0 && made(enclosure_).needsSign(rows[i], node.box)) {
                found.push_back(i);
            }
        }
        return found.empty() ? std::nullopt : std::optional(found[found.size() / 2]);
    }

private:
    // Most clones need only one or two of the parts.
    template <typename Part>
    Part& made(std::optional<Part>& part) {
        return part ? *part : part.emplace(*anatomy_);
    }

    std::shared_ptr<const Anatomy> anatomy_;
    std::optional<RowEnclosure> enclosure_;
    std::optional<BlockPlanes> planes_;
    std::optional<BlockScreen> screen_;
    std::optional<Tangents> tangents_;
    std::optional<FarContractor> far_;
    std::vector<IntervalFormula> byParameter_;
    Box symbols_;
};

} // namespace

std::shared_ptr<const RowModel> makeFormulaModel(Formula formula, const ParameterMap& parameters) {
    return std::make_shared<const FormulaModel>(std::make_shared<const Anatomy>(std::move(formula), parameters));
}

} // namespace hullfit::slicing
