#include "core/engines/slicing/search/explorer.h"

#include "core/formula/algebra.h"

namespace hullfit::slicing {
namespace {

// By looseness: planes so bad that their vertex lies anywhere.
constexpr float kUselessPlanes = 30;
// A descent that ends so many widths outside a row has found no new piece.
constexpr double kFarOutside = 3;

// About 1 for each part that is half of the parent, and reaches as far above the floor.
double workLeftIn(const std::vector<Candidate>& parts, const Candidate& parent, double floor) {
    const auto shareOf = [](double part, double whole) {
        return std::isnormal(whole) ? std::max(part, 0.0) / whole : 1;
    };
    double work = 0;
    for (const Candidate& part : parts) {
        double volume = 1;
        for (std::size_t j = 0; j < part.node.box.size(); ++j) {
            volume *= shareOf(part.node.box[j].width(), parent.node.box[j].width());
        }
        work += volume + shareOf(part.bound - floor, parent.bound - floor) / 2;
    }
    return work;
}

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
    floor_ = floor;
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
// boxes. So a cut follows the rows that come nearest to refuting the box, or the one whose planes are worst.
std::vector<std::size_t> Explorer::cutsToTry(const WorkingRows& rows, Node node) {
    constexpr std::size_t kFewParameters = 4;
    std::vector<std::size_t> cuts;
    const auto follow = [&](std::span<const WeightedRow> blamed) {
        const std::optional<std::size_t> across = brancher_.choose(rows, node, aim_->derivatives, blamed);
        if (across && std::ranges::count(cuts, *across) == 0) {
            cuts.push_back(*across);
        }
    };
    if (node.isSpent && aim_->derivatives.empty()) {
        return cuts;
    }
    if (node.box.size() > kFewParameters && node.spare == 0 && std::ranges::none_of(node.box, isVast) &&
        contractor_.relax(rows, node)) {
        std::array blamed{contractor_.tightestRows(rows), std::vector{WeightedRow{contractor_.loosestRow(), 1}}};
        if (node.looseness > 1) {
            std::ranges::reverse(blamed);
        }
        for (const std::vector<WeightedRow>& some : blamed) {
            if (!some.empty()) {
                follow(some);
            }
        }
    }
    if (cuts.empty()) {
        follow({});
    }
    return cuts;
}

std::vector<Candidate> Explorer::settled(const WorkingRows& rows, std::array<Candidate, 2> parts) {
    std::vector<Candidate> kept;
    for (Candidate& part : parts) {
        ++part.node.depth;
        if (settle(rows, part)) {
            kept.push_back(std::move(part));
        }
    }
    return kept;
}

std::optional<std::vector<Candidate>> Explorer::divide(const WorkingRows& rows, const Candidate& parent) {
    std::array<Candidate, 2> parts{parent, parent};
    if (const auto row = chooseRow(rows, parent.node)) {
        parts[0].node.set(*row, RowState::Binding);
        parts[1].node.set(*row, RowState::Dropped);
        return settled(rows, std::move(parts));
    }
    if (const auto pole = contractor_.model().rowWithoutSign(rows, parent.node)) {
        for (std::size_t side = 0; side < 2; ++side) {
            std::vector<std::int8_t>& signs = parts[side].node.signs;
            signs.resize(std::max(signs.size(), *pole + 1));
            signs[*pole] = side == 0 ? 1 : -1;
        }
        return settled(rows, std::move(parts));
    }
    // A cut that leaves two parts much like the parent has only doubled the work, so the next is tried.
    constexpr double kGain = 1.8;
    std::optional<std::vector<Candidate>> best;
    double least = kInfinity;
    for (const std::size_t across : cutsToTry(rows, parent.node)) {
        parts = {parent, parent};
        parts[0].node.box[across].hi = parts[1].node.box[across].lo = cutPointOf(parent.node.box[across]);
        std::vector<Candidate> kept = settled(rows, parts);
        if (const double left = workLeftIn(kept, parent, floor_); !best || left < least) {
            least = left;
            best = std::move(kept);
        }
        if (least < kGain) {
            break;
        }
    }
    return best;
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
