#include "core/engines/slicing/search/explorer.h"

#include "core/formula/algebra.h"

namespace hullfit::slicing {
namespace {

// By looseness: planes so bad that their vertex lies anywhere.
constexpr float kUselessPlanes = 30;
// A descent that ends so many widths outside a row has found no new piece.
constexpr double kFarOutside = 3;

} // namespace

Objective::Objective(Formula given) : formula(std::move(given)) {
    if (formula.steps.back().operation == Operation::Symbol) {
        plainParameter = formula.steps.back().left;
    }
    if (!isLinearIn(formula, std::vector<bool>(formula.symbols.size(), true))) {
        for (std::size_t j = 0; j < formula.symbols.size(); ++j) {
            derivatives.push_back(derivativeOf(formula, j));
        }
    }
}

Objective Objective::parameter(std::size_t parameters, std::size_t index) {
    FormulaBuilder builder((std::vector<Symbol>(parameters)));
    return Objective(builder.finish(builder.symbol(index)));
}

std::vector<Objective> Objective::parameters(const System& system) {
    std::vector<Objective> all;
    all.reserve(system.size());
    for (std::size_t index = 0; index < system.size(); ++index) {
        all.emplace_back(system.parameters.centring().searched(parameter(system.size(), index).formula));
    }
    return all;
}

Explorer::Aim::Aim(const Objective& objective)
    : plainParameter(objective.plainParameter), plain(objective.formula), affine(objective.formula),
      rough(objective.formula), derivatives(objective.derivatives.begin(), objective.derivatives.end()) {}

Explorer::Explorer(const System& system)
    : system_(&system), contractor_(system), brancher_(system), local_(system) {
    aimAt(Objective::parameter(system.size(), 0), 1);
}

void Explorer::aimAt(const Objective& objective, double sign) {
    aim_ = std::make_unique<Aim>(objective);
    sign_ = sign;
    contractor_.aimAt(objective.plainParameter);
    contractor_.cutOff({});
}

void Explorer::cutOffBelow(double floor) {
    contractor_.cutOff({&aim_->plain, aim_->plainParameter ? nullptr : &aim_->affine, sign_, floor});
}

double Explorer::quickBound(const Node& node) {
    const Interval range = aim_->plain.over(node.box);
    return sign_ > 0 ? range.hi : -range.lo;
}

double Explorer::boundByPlanes() {
    return contractor_.bound(aim_->affine.over(contractor_.relaxedBox()), sign_);
}

bool Explorer::settle(const WorkingRows& rows, Candidate& candidate) {
    if (!contractor_.contract(rows, candidate.node)) {
        return false;
    }
    candidate.bound = std::min(candidate.bound, quickBound(candidate.node));
    if (!aim_->plainParameter || system_->criterion->isSum()) {
        candidate.bound = std::min(candidate.bound, boundByPlanes());
    }
    candidate.isSharp = true;
    return true;
}

bool Explorer::sharpen(const WorkingRows& rows, Candidate& candidate) {
    if (!contractor_.relax(rows, candidate.node)) {
        return false;
    }
    candidate.bound = std::min(candidate.bound, boundByPlanes());
    candidate.isSharp = true;
    return true;
}

std::optional<std::size_t> Explorer::chooseRow(const WorkingRows& rows, const Node& node) {
    return system_->criterion->rowToDecide(rows, node, [&]() -> const Relaxation* {
        if (Node relaxed = node; !contractor_.relax(rows, relaxed) || relaxed.spare != node.spare) {
            return nullptr;
        }
        boundByPlanes();
        return &contractor_.relaxation();
    });
}

// With many parameters, most have little to do with one face of the hull, and cutting them would only multiply the
// boxes.
std::vector<WeightedRow> Explorer::decisiveRows(const WorkingRows& rows, Node node) {
    constexpr std::size_t kFewParameters = 4;
    if (node.box.size() <= kFewParameters || node.spare > 0 || node.looseness > 1 ||
        std::ranges::any_of(node.box, isVast) || !contractor_.relax(rows, node) || boundByPlanes() == -kInfinity) {
        return {};
    }
    return contractor_.rowsAtVertex(rows);
}

std::optional<std::vector<Candidate>> Explorer::divide(const WorkingRows& rows, const Candidate& parent) {
    std::array<Candidate, 2> parts{parent, parent};
    if (const auto row = chooseRow(rows, parent.node)) {
        parts[0].node.set(*row, RowState::Binding);
        parts[1].node.set(*row, RowState::Dropped);
    } else if (const auto pole = contractor_.model().rowWithoutSign(rows, parent.node)) {
        for (std::size_t side = 0; side < 2; ++side) {
            std::vector<std::int8_t>& signs = parts[side].node.signs;
            signs.resize(std::max(signs.size(), *pole + 1));
            signs[*pole] = side == 0 ? 1 : -1;
        }
    } else if (const auto across =
                   parent.node.isSpent && aim_->derivatives.empty()
                       ? std::nullopt
                       : brancher_.choose(rows, parent.node, aim_->derivatives, decisiveRows(rows, parent.node))) {
        parts[0].node.box[*across].hi = parts[1].node.box[*across].lo = cutPointOf(parent.node.box[*across]);
    } else {
        return std::nullopt;
    }
    std::vector<Candidate> kept;
    for (Candidate& part : parts) {
        ++part.node.depth;
        if (settle(rows, part)) {
            kept.push_back(std::move(part));
        }
    }
    return kept;
}

std::optional<Point> Explorer::propose(const WorkingRows& rows, Node node, double margin,
                                       const std::optional<Point>& anchor) {
    if (!contractor_.relax(rows, node) || boundByPlanes() == -kInfinity) {
        return std::nullopt;
    }
    Point start = contractor_.vertex();
    Point reach(start.size());
    for (std::size_t j = 0; j < reach.size(); ++j) {
        const double width = isVast(node.box[j]) ? std::abs(start[j]) + 1 : node.box[j].width();
        reach[j] = system_->isFixed(j) ? 0 : std::max(width, 0x1p-36 * std::abs(start[j]));
    }
    // Loose planes put the vertex anywhere, and there may be a piece of the set that no search has met yet.
    if (node.looseness > kUselessPlanes) {
        start = local_.descend(rows, std::move(start));
        if (local_.violationAt(rows, start) > kFarOutside) {
            return std::nullopt;
        }
    }
    return local_.push(rows, std::move(start), std::move(reach), aim_->rough, sign_, margin, anchor);
}

} // namespace hullfit::slicing
