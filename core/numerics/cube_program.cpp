// The dual simplex method. Any weights that are not negative give a valid bound, since the cube takes up whatever
// they leave of the direction. So only that last sum needs care with rounding.
#include "core/numerics/cube_program.h"

#include "core/interval/interval.h"

namespace hullfit {

void CubeProgram::reset(std::size_t dimensions) {
    dimensions_ = dimensions;
    stride_ = (dimensions + lanes::kWidest - 1) / lanes::kWidest * lanes::kWidest;
    normals_.clear();
    limits_.clear();
    sizes_.clear();
    groups_.clear();
    basis_.resize(dimensions);
    basisSizes_.assign(stride_, 0);
    edges_.resize(dimensions * stride_);
    weights_.assign(stride_, 0);
    shares_.assign(stride_, 0);
    vertex_.assign(dimensions, 0);
}

void CubeProgram::add(std::span<const double> normal, double sign, double limit) {
    using lanes::kWidest;
    const std::size_t lane = limits_.size() % kWidest;
    const std::size_t groupSize = (dimensions_ + 1) * kWidest;
    if (lane == 0) {
        groups_.resize(groups_.size() + groupSize);
    }
    double size = 0x1p-900;
    for (std::size_t j = 0; j < dimensions_; ++j) {
        normals_.push_back(sign * normal[j]);
        size += std::abs(normal[j]);
    }
    limits_.push_back(limit);
    sizes_.push_back(size);
    const double scale = 1 / size;
    double* entries = &groups_[groups_.size() - groupSize + lane];
    for (std::size_t j = 0; j < dimensions_; ++j) {
        entries[j * kWidest] = sign * scale * normal[j];
    }
    entries[dimensions_ * kWidest] = scale * limit;
}

void CubeProgram::startAtCorner(std::span<const double> direction) {
    std::ranges::fill(edges_, 0);
    for (std::size_t j = 0; j < dimensions_; ++j) {
        // Where the direction does not care, the last vertex is the likelier side.
        const bool isLow = direction[j] != 0 ? direction[j] < 0 : vertex_[j] < 0;
        vertex_[j] = isLow ? -1 : 1;
        edges_[j * stride_ + j] = vertex_[j];
        basisSizes_[j] = 1;
        basis_[j] = -1 - static_cast<Member>(2 * j + (isLow ? 1 : 0));
    }
    double size = 0;
    for (std::size_t j = 0; j < dimensions_; ++j) {
        size += std::abs(direction[j]);
    }
    for (std::size_t j = 0; j < dimensions_; ++j) {
        // Unequal small weights keep the method from circling.
        weights_[j] = std::abs(direction[j]) + size * 0x1p-44 * static_cast<double>(j + 3);
    }
}

bool CubeProgram::findBrokenFace(Member& face, double& excess) const {
    double worst = 0x1p-42;
    bool isFound = false;
    if (const lanes::BrokenFace broken = lanes::kernels().findMostBroken(groups_, vertex_); broken.excess > worst) {
        worst = broken.excess;
        face = static_cast<Member>(broken.face);
        excess = broken.excess * sizes_[broken.face];
        isFound = true;
    }
    for (std::size_t j = 0; j < dimensions_; ++j) {
        if (std::abs(vertex_[j]) - 1 > worst) {
            worst = excess = std::abs(vertex_[j]) - 1;
            face = -1 - static_cast<Member>(2 * j + (vertex_[j] < 0 ? 1 : 0));
            isFound = true;
        }
    }
    return isFound;
}

// Writes the face's normal as a sum of the basis's normals.
void CubeProgram::express(Member face) {
    if (face >= 0) {
        lanes::kernels().addUpRows(edges_, normal(static_cast<std::size_t>(face)), shares_);
        return;
    }
    const auto code = static_cast<std::size_t>(-1 - face);
    for (std::size_t i = 0; i < dimensions_; ++i) {
        shares_[i] = (code % 2 == 1 ? -1 : 1) * edges_[code / 2 * stride_ + i];
    }
}

void CubeProgram::pivot(std::size_t leaving, Member entering, double excess) {
    const double inverse = 1 / shares_[leaving];
    const double weight = weights_[leaving] * inverse;
    for (std::size_t j = 0; j < dimensions_; ++j) {
        vertex_[j] -= excess * inverse * edges_[j * stride_ + leaving];
        weights_[j] = std::max(0.0, weights_[j] - weight * shares_[j]);
    }
    lanes::kernels().eliminate(edges_, shares_, leaving);
    weights_[leaving] = weight;
    basis_[leaving] = entering;
    basisSizes_[leaving] = entering < 0 ? 1 : sizes_[static_cast<std::size_t>(entering)];
}

// Σ weight × limit + |direction − Σ weight × normal|, rounded up. The face `extra` has the weight 1.
double CubeProgram::certify(std::span<const double> direction, std::span<const double> weights, Member extra) {
    double bound = 0;
    double magnitude = 0;
    rest_.assign(direction.begin(), direction.end());
    rest_.resize(dimensions_);
    for (const double wanted : rest_) {
        magnitude += std::abs(wanted);
    }
    for (std::size_t i = 0; i <= dimensions_; ++i) {
        const Member member = i < dimensions_ ? basis_[i] : extra;
        const double weight = i < dimensions_ ? weights[i] : 1;
        if (member < 0 || !(weight > 0)) {
            continue;
        }
        const auto face = static_cast<std::size_t>(member);
        bound += weight * limits_[face];
        magnitude += weight * (std::abs(limits_[face]) + sizes_[face]);
        for (std::size_t j = 0; j < dimensions_; ++j) {
            rest_[j] -= weight * normals_[face * dimensions_ + j];
        }
    }
    for (const double rest : rest_) {
        bound += std::abs(rest);
    }
    bound += magnitude * 0x1p-52 * static_cast<double>(2 * dimensions_ + 6) + 0x1p-1000;
    return std::isnan(bound) ? kInfinity : bound;
}

std::vector<std::pair<std::size_t, double>> CubeProgram::facesAtVertex() const {
    std::vector<std::pair<std::size_t, double>> faces;
    for (std::size_t i = 0; i < dimensions_; ++i) {
        if (basis_[i] >= 0 && std::isnormal(weights_[i])) {
            faces.emplace_back(basis_[i], weights_[i]);
        }
    }
    return faces;
}

double CubeProgram::maximise(std::span<const double> direction) {
    startAtCorner(direction);
    Member entering = 0;
    double excess = 0;
    for (std::size_t step = 0; step < 30 + 12 * dimensions_ && findBrokenFace(entering, excess); ++step) {
        express(entering);
        const std::size_t leaving = lanes::kernels().findLeastRatio(weights_, shares_, basisSizes_);
        if (leaving < dimensions_) {
            pivot(leaving, entering, excess);
            continue;
        }
        for (double& share : shares_) {
            share = -share;
        }
        if (certify({}, shares_, entering) < 0) {
            return -kInfinity;
        }
        break;
    }
    for (double& coordinate : vertex_) {
        coordinate = std::isnan(coordinate) ? 0 : std::clamp(coordinate, -1.0, 1.0);
    }
    return certify(direction, weights_, -1);
}

} // namespace hullfit
