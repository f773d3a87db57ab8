#include "core/engines/slicing/contractor.h"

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
    : system_(&system), enclosure_(system), planes_(system, enclosure_), far_(system), relations_(system),
      direction_(system.size()) {}

bool Contractor::narrowByRows(const WorkingRows& rows, Node& node) {
    // Neighbouring rows say much the same of a box that planes can take over, so they take turns.
    constexpr std::size_t kRowsAtOnce = 6;
    const std::size_t turns = std::ranges::any_of(node.box, isVast) ? 1 : rows.size() / kRowsAtOnce + 1;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const bool hasTurn = (i + node.depth) % turns == 0 || i == 0 || i + 1 == rows.size();
        if (hasTurn && node.binds(i) && !enclosure_.narrow(rows[i], node.box)) {
            return false;
        }
        const std::size_t last = node.box.size() - 1;
        if (rows[i].row == system_->bindingRow && !node.box[last].contains(0) &&
            enclosure_.refutesFar(rows[i], node.box, last)) {
            return false;
        }
    }
    return true;
}

// A solution lies in the boxes of all the open rows but the spare ones, and so does each of its coordinates.
bool Contractor::narrowByMajority(const WorkingRows& rows, Node& node) {
    std::vector<Box> boxes;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (node.mayMiss(i) && !enclosure_.narrow(rows[i], boxes.emplace_back(node.box))) {
            boxes.pop_back();
            node.set(i, RowState::Dropped);
        }
    }
    if (boxes.size() <= node.spare) {
        return true;
    }
    std::vector<double> ends(boxes.size());
    for (std::size_t j = 0; j < node.box.size(); ++j) {
        for (const double sign : kSides) {
            std::ranges::transform(boxes, ends.begin(),
                                   [&](const Box& box) { return sign > 0 ? box[j].hi : -box[j].lo; });
            std::ranges::nth_element(ends, ends.begin() + node.spare);
            (sign > 0 ? node.box[j].hi : node.box[j].lo) = sign * ends[node.spare];
        }
    }
    return std::ranges::none_of(node.box, &Interval::isEmpty);
}

// The same from the open rows' planes, each of which bounds a coordinate if the others are at their most lenient.
bool Contractor::narrowByMajorityOfPlanes(Node& node) {
    const std::size_t size = node.box.size();
    for (std::size_t face = 0; face < 2 * size && openPlanes_.size() > node.spare; ++face) {
        const double sign = kSides[face % 2];
        ends_.clear();
        std::optional<std::size_t> lastRow;
        for (std::size_t k = 0; k < openPlanes_.size(); ++k) {
            const auto& [row, limit, reach, width] = openPlanes_[k];
            const double slope = sign * openSlopes_[k * size + face / 2];
            const double room = limit + reach + 0x1p-36 * (reach + std::abs(limit));
            if (slope > 0 && room < 2 * slope && std::exchange(lastRow, row) != row) {
                ends_.push_back(room / slope - 1 + 0x1p-40);
            }
        }
        if (ends_.size() > node.spare) {
            std::ranges::nth_element(ends_, ends_.begin() + node.spare);
            if (!narrowFace(node, face / 2, sign, ends_[node.spare])) {
                return false;
            }
        }
    }
    return true;
}

// Keeps the part of the relaxed box with sign × ε <= most.
bool Contractor::narrowFace(Node& node, std::size_t parameter, double sign, double most) const {
    const Stretch stretch = Stretch::of(relaxedBox_[parameter]);
    const double end = rounded::addUp(sign * stretch.centre, rounded::mulUp(stretch.radius, std::min(most, 1.0)));
    Interval& range = node.box[parameter];
    range = intersect(range, sign > 0 ? Interval{-kInfinity, end} : Interval{-end, kInfinity});
    return most >= -1 && !range.isEmpty();
}

bool Contractor::relaxRow(const RowBox& row, std::size_t index, std::size_t place, Node& node) {
    constexpr double kNoise = 0x1p-46;
    const auto& [planes, isDefined] = planes_.at(row, place, node.signOf(index));
    const double width = system_->widthOf(row);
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
        if (std::isinf(system_->limitOf(row, kSides[side]).hi) ||
            (!system_->radius && plane.limit - 2 * plane.error >= plane.reach)) {
            continue;
        }
        isIdle = false;
        cuts[side] = plane.limit < (system_->radius ? kInfinity : plane.reach);
        looseness_ = std::max(looseness_, plane.error / width);
        isSpent_ &= plane.reach + plane.error <= kNoise * (plane.size + width);
    }
    for (std::size_t side = 0; side < 2; ++side) {
        const PlaneView& plane = planes[side];
        if (cuts[side] && node.binds(index)) {
            relaxation_.add(plane.slopes, kSides[side], plane.limit, row.sigma.hi);
            rowOfFace_.push_back(index);
        } else if (cuts[side]) {
            openPlanes_.push_back({index, plane.limit, plane.reach, width});
            for (const double slope : plane.slopes) {
                openSlopes_.push_back(kSides[side] * slope);
            }
        }
    }
    // A model that may be undefined in the box still has something to say there.
    if (isIdle && (isDefined || enclosure_.isDefinedOver(row, node.box))) {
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
    isSpent_ = heedsOpenRows;
    looseness_ = heedsOpenRows ? 0 : kInfinity;
    for (std::size_t first = 0; first < active_.size(); first += kBlockRows) {
        const auto block = std::span(active_).subspan(first, std::min(kBlockRows, active_.size() - first));
        planes_.evaluate(rows, block);
        for (std::size_t place = 0; place < block.size(); ++place) {
            const std::size_t i = block[place];
            if (!relaxRow(rows[i], i, place, node)) {
                return false;
            }
            isAllIdle &= node.stateOf(i) == RowState::Idle || node.stateOf(i) == RowState::Dropped;
        }
    }
    node.looseness = static_cast<float>(std::min(looseness_, 1e30));
    node.isSpent = isSpent_ && system_->problem.relations.empty() && !isAllIdle && looseness_ > 0;
    return true;
}

bool Contractor::relax(const WorkingRows& rows, Node& node) {
    relaxedBox_ = node.box;
    planes_.setBox(relaxedBox_);
    for (bool isComplete = false; !isComplete;) {
        const Row spare = node.spare;
        relaxation_.reset(node.box.size(), system_->radius ? std::optional(system_->radius->hi) : std::nullopt);
        rowOfFace_.clear();
        openPlanes_.clear();
        openSlopes_.clear();
        if (!relaxRows(rows, node)) {
            return false;
        }
        // When the last spare row goes, the rows before it bind too.
        isComplete = spare == 0 || node.spare > 0;
    }
    return relations_.addPlanes(relaxedBox_, relaxation_);
}

bool Contractor::narrowByPlanes(Node& node) {
    std::ranges::fill(direction_, 0);
    // A face of the box that some vertex lies on cannot move.
    isReached_.assign(node.box.size(), {});
    for (std::size_t face = 0; face < 2 * node.box.size() && relaxation_.size() > 0; ++face) {
        const std::size_t j = face / 2;
        const double sign = kSides[face % 2];
        if ((isReached_[j][face % 2] && j != aimed_) || !node.box[j].isBounded() || system_->isFixed(j)) {
            continue;
        }
        direction_[j] = sign;
        const double most = relaxation_.maximise(direction_);
        direction_[j] = 0;
        if (!narrowFace(node, j, sign, most)) {
            return false;
        }
        for (std::size_t k = j + 1; k < node.box.size() && !system_->radius; ++k) {
            isReached_[k][0] |= relaxation_.vertex()[k] > kOnFace;
            isReached_[k][1] |= relaxation_.vertex()[k] < -kOnFace;
        }
    }
    return true;
}

bool Contractor::contract(const WorkingRows& rows, Node& node) {
    constexpr int kMostRounds = 12;
    for (int round = 0; round < kMostRounds && (round == 0 || hasShrunk(node.box, before_)); ++round) {
        before_ = node.box;
        if (!relations_.narrow(node.box)) {
            return false;
        }
        const bool isFar = std::ranges::any_of(node.box, isVast);
        if ((isFar || system_->mayBeSpike(node.box)) && !far_.contract(rows, node)) {
            return false;
        }
        if ((isFar || node.looseness > kLoose || (node.depth + 1) % kDepthsPerPropagation == 0) &&
            !narrowByRows(rows, node)) {
            return false;
        }
        if (node.spare > 0 && node.spare <= kFewMisses && (isFar || node.looseness > kLoose) &&
            !narrowByMajority(rows, node)) {
            return false;
        }
        if (!relax(rows, node) || !narrowByMajorityOfPlanes(node) || !narrowByPlanes(node)) {
            return false;
        }
    }
    return true;
}

std::optional<std::size_t> Contractor::rowWithoutSign(const WorkingRows& rows, const Node& node) {
    if (!enclosure_.hasQuotient() || std::ranges::any_of(node.box, isVast)) {
        return std::nullopt;
    }
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (node.binds(i) && node.signOf(i) == 0 && enclosure_.needsSign(rows[i], node.box)) {
            found.push_back(i);
        }
    }
    return found.empty() ? std::nullopt : std::optional(found[found.size() / 2]);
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

std::vector<WeightedRow> Contractor::rowsAtVertex() const {
    std::vector<WeightedRow> rows;
    for (const auto& [face, weight] : relaxation_.facesAtVertex()) {
        if (face < rowOfFace_.size()) {
            rows.push_back({rowOfFace_[face], weight});
        }
    }
    return rows;
}

std::vector<std::size_t> Contractor::missedAtVertex() const {
    std::vector<std::pair<double, std::size_t>> excesses;
    const std::span<const double> vertex = relaxation_.vertex();
    for (std::size_t k = 0; k < openPlanes_.size(); ++k) {
        const OpenPlane& plane = openPlanes_[k];
        const double value = std::inner_product(vertex.begin(), vertex.end(), &openSlopes_[k * vertex.size()], 0.0);
        if (value > plane.limit) {
            excesses.emplace_back((value - plane.limit) / plane.width, plane.row);
        }
    }
    std::ranges::sort(excesses);
    std::vector<std::size_t> missed(excesses.size());
    std::ranges::transform(excesses, missed.begin(), &std::pair<double, std::size_t>::second);
    return missed;
}

} // namespace hullfit::slicing
