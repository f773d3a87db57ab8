#include "core/engines/slicing/search/contractor.h"

#include <numeric>

namespace hullfit::slicing {
namespace {

// Where planes are good, plain intervals still run at one depth in so many, since they alone know the domain.
constexpr std::uint32_t kDepthsPerPropagation = 8;
// In the unit cube of a linear program, a vertex so far out leaves too little to gain at that face.
constexpr double kOnFace = 0.85;
// Above this the planes say little, and plain intervals do more.
constexpr float kLoose = 4;

bool hasShrunk(const Box& now, const Box& before) {
    constexpr double kWorthAnotherRound = 0.7;
    for (std::size_t j = 0; j < now.size(); ++j) {
        if (now[j].width() < kWorthAnotherRound * before[j].width() || (isVast(before[j]) && !isVast(now[j]))) {
            return true;
        }
    }
    return false;
}

} // namespace

Contractor::Contractor(const System& system)
    : system_(&system), model_(system.model->clone()), relations_(system.parameters), direction_(system.size()) {}

bool Contractor::narrowByRows(const WorkingRows& rows, Node& node) {
    // Neighbouring rows say much the same of a box that planes can take over, so they take turns.
    constexpr std::size_t kRowsAtOnce = 6;
    const std::size_t turns = std::ranges::any_of(node.box, isVast) ? 1 : rows.size() / kRowsAtOnce + 1;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const bool hasTurn = (i + node.depth) % turns == 0 || i == 0 || i + 1 == rows.size();
        if (hasTurn && node.binds(i) && !model_->narrow(rows[i], node.box)) {
            return false;
        }
    }
    return true;
}

bool Contractor::relaxRow(const RowBox& row, std::size_t index, const RowPlanes& found, Node& node) {
    constexpr double kNoise = 0x1p-46;
    const auto& [planes, isDefined] = found;
    const double width = row.width();
    bool isIdle = true;
    std::array<bool, 2> cuts{};
    for (std::size_t side = 0; side < 2; ++side) {
        const PlaneView& plane = planes[side];
        if (plane.limit < -plane.reach * (1 + 0x1p-40)) {
            if (node.binds(index)) {
                return false;
            }
            node.set(index, RowState::Dropped);
            return true;
        }
        if (std::isinf(row.limit(kSides[side]).hi) ||
            (!row.isSummed() && plane.limit - 2 * plane.error >= plane.reach)) {
            continue;
        }
        isIdle = false;
        cuts[side] = plane.limit < (row.isSummed() ? kInfinity : plane.reach);
        if (plane.error > looseness_ * width) {
            looseness_ = plane.error / width;
            loosestRow_ = index;
        }
        isSpent_ &= plane.reach + plane.error <= kNoise * (plane.size + width);
    }
    for (std::size_t side = 0; side < 2; ++side) {
        const PlaneView& plane = planes[side];
        if (cuts[side] && node.binds(index)) {
            relaxation_.add(plane.slopes, kSides[side], plane.limit, &row);
            errorOfFace_.push_back(plane.error);
        } else if (cuts[side]) {
            relaxation_.addOpen({index, plane.limit, plane.reach, width}, plane.slopes, kSides[side]);
        }
    }
    // A model that may be undefined in the box still has something to say there.
    if (isIdle && (isDefined || model_->isDefinedOver(row, node.box))) {
        node.set(index, RowState::Idle);
    }
    return true;
}

bool Contractor::relaxRows(const WorkingRows& rows, Node& node) {
    // Rows that may be missed say next to nothing of an open box, so many of them are not worth their time.
    const bool heedsOpenRows = node.spare <= kFewMisses || std::ranges::all_of(node.box, &Interval::isBounded);
    active_.clear();
    for (std::uint32_t i = 0; i < rows.size(); ++i) {
        if (node.binds(i) || (heedsOpenRows && node.mayMiss(i))) {
            active_.push_back(i);
        }
    }
    bool isAllIdle = true;
    loosestRow_ = 0;
    isSpent_ = heedsOpenRows;
    looseness_ = heedsOpenRows ? 0 : kInfinity;
    const auto take = [&](std::size_t i, const RowPlanes& planes) {
        const bool isPossible = relaxRow(rows[i], i, planes, node);
        isAllIdle &= node.stateOf(i) == RowState::Idle || node.stateOf(i) == RowState::Dropped;
        return isPossible;
    };
    if (!model_->visitPlanes(rows, active_, node, std::cref(take))) {
        return false;
    }
    node.looseness = static_cast<float>(std::min(looseness_, 1e30));
    node.isSpent = isSpent_ && system_->parameters.relations().empty() && !isAllIdle && looseness_ > 0;
    return true;
}

bool Contractor::relax(const WorkingRows& rows, Node& node) {
    relaxedBox_ = node.box;

    for (bool isComplete = false; !isComplete;) {
        const Row spare = node.spare;
        relaxation_.reset(node.box.size(), system_->criterion.get());
        errorOfFace_.clear();
        if (!relaxRows(rows, node)) {
            return false;
        }
        // When the last spare row goes, the rows before it bind too.
        isComplete = spare == 0 || node.spare > 0;
    }
    addCutoff();
    return relations_.addPlanes(relaxedBox_, relaxation_);
}

bool Contractor::narrowByCutoff(Box& box) const {
    if (cutoff_.floor == -kInfinity) {
        return true;
    }
    cutoff_.intervals->over(box);
    const Interval wanted{cutoff_.floor, kInfinity};
    return cutoff_.intervals->narrow(cutoff_.sign > 0 ? wanted : -wanted, box);
}

void Contractor::addCutoff() {
    if (cutoff_.floor > -kInfinity && cutoff_.planes != nullptr) {
        const AffineValue value = cutoff_.planes->over(relaxedBox_);
        const double limit =
            rounded::addUp(rounded::addUp(cutoff_.sign * value.centre, -cutoff_.floor), value.error);
        if (std::isfinite(limit)) {
            relaxation_.add(value.slopes, -cutoff_.sign, limit);
        }
    }
}

bool Contractor::narrowByPlanes(Node& node) {
    std::ranges::fill(direction_, 0);
    // A face of the box that some vertex lies on cannot move.
    isReached_.assign(node.box.size(), {});
    for (std::size_t face = 0; face < 2 * node.box.size() && relaxation_.polytope().size() > 0; ++face) {
        const std::size_t j = face / 2;
        const double sign = kSides[face % 2];
        if ((isReached_[j][face % 2] && j != aimed_) || !node.box[j].isBounded() || system_->isFixed(j)) {
            continue;
        }
        direction_[j] = sign;
        const double most = relaxation_.maximise(direction_);
        direction_[j] = 0;
        if (!narrowToFace(node.box[j], relaxedBox_[j], sign, most)) {
            return false;
        }
        for (std::size_t k = j + 1; k < node.box.size() && !system_->criterion->isSum(); ++k) {
            isReached_[k][0] |= relaxation_.vertex()[k] > kOnFace;
            isReached_[k][1] |= relaxation_.vertex()[k] < -kOnFace;
        }
    }
    return true;
}

bool Contractor::contract(const WorkingRows& rows, Node& node) {
    constexpr int kMostRounds = 12;
    const Criterion& criterion = *system_->criterion;
    for (int round = 0; round < kMostRounds && (round == 0 || hasShrunk(node.box, before_)); ++round) {
        before_ = node.box;
        if (!relations_.narrow(node.box) || !narrowByCutoff(node.box)) {
            return false;
        }
        const bool isLoose = std::ranges::any_of(node.box, isVast) || node.looseness > kLoose;
        if (!model_->contract(rows, node) ||
            ((isLoose || (node.depth + 1) % kDepthsPerPropagation == 0) && !narrowByRows(rows, node)) ||
            (isLoose && !criterion.narrow(*model_, rows, node))) {
            return false;
        }
        if (!relax(rows, node) || !criterion.narrow(relaxation_, relaxedBox_, node) || !narrowByPlanes(node)) {
            return false;
        }
    }
    return true;
}

double Contractor::bound(const AffineValue& objective, double sign) {
    if (objective.range.isEmpty()) {
        return -kInfinity;
    }
    std::ranges::transform(objective.slopes, direction_.begin(), [sign](double slope) { return sign * slope; });
    const double most = relaxation_.maximise(direction_, 6 * static_cast<int>(direction_.size()));
    if (most == -kInfinity) {
        return most;
    }
    return std::min(sign > 0 ? objective.range.hi : -objective.range.lo,
                    rounded::addUp(rounded::addUp(sign * objective.centre, most), objective.error));
}

Point Contractor::vertex() const {
    Point point = middleOf(relaxedBox_);
    for (std::size_t j = 0; j < point.size(); ++j) {
        if (relaxedBox_[j].isBounded() && !isVast(relaxedBox_[j])) {
            point[j] += relaxedBox_[j].width() / 2 * relaxation_.vertex()[j];
        }
    }
    return point;
}

std::vector<WeightedRow> Contractor::tightestRows(const WorkingRows& rows) {
    constexpr double kMostErrors = 8;
    const CubeProgram& polytope = relaxation_.polytope();
    Point normal(polytope.dimensions() + 1);
    tightened_.reset(normal.size());
    for (std::size_t face = 0; face < polytope.size(); ++face) {
        std::ranges::copy(polytope.normal(face), normal.begin());
        normal.back() = face < errorOfFace_.size() ? kMostErrors * errorOfFace_[face] : 0;
        tightened_.add(normal, 1, polytope.limit(face));
    }
    std::ranges::fill(normal, 0);
    normal.back() = 1;
    tightened_.maximise(normal);
    std::vector<WeightedRow> found;
    for (const auto& [face, weight] : tightened_.facesAtVertex()) {
        if (const RowBox* row = relaxation_.rowOf(face)) {
            found.push_back({static_cast<std::size_t>(row - rows.data()), weight});
        }
    }
    return found;
}

} // namespace hullfit::slicing
