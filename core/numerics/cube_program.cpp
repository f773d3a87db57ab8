// The dual simplex method. Any weights that are not negative give a valid bound, since the cube takes up whatever
// they leave of the direction. So only that last sum needs care with rounding.
#include "core/numerics/cube_program.h"

#include "core/interval/interval.h"

namespace hullfit {

void CubeProgram::reset(std::size_t dimensions) {
    dimensions_ = dimensions;
    normals_.clear();
    limits_.clear();
    scales_.clear();
    basis_.resize(dimensions);
    edges_.resize(dimensions * dimensions);
    weights_.resize(dimensions);
    shares_.resize(dimensions);
    vertex_.assign(dimensions, 0);
}

void CubeProgram::add(std::span<const double> normal, double sign, double limit) {
    double size = 0;
    for (std::size_t j = 0; j < dimensions_; ++j) {
        normals_.push_back(sign * normal[j]);
        size += std::abs(normal[j]);
    }
    limits_.push_back(limit);
    scales_.push_back(1 / std::max(size, 0x1p-900));
}

void CubeProgram::startAtCorner(std::span<const double> direction) {
    std::ranges::fill(edges_, 0);
    for (std::size_t j = 0; j < dimensions_; ++j) {
        // Where the direction does not care, the last vertex is the likelier side.
        const bool isLow = direction[j] != 0 ? direction[j] < 0 : vertex_[j] < 0;
        vertex_[j] = isLow ? -1 : 1;
        edges_[j * dimensions_ + j] = vertex_[j];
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
    const auto scanFaces = [&](auto dimensions) {
        const double* normal = normals_.data();
        for (std::size_t k = 0; k < limits_.size(); ++k, normal += dimensions) {
            double over = -limits_[k];
            for (std::size_t j = 0; j < dimensions; ++j) {
                over += normal[j] * vertex_[j];
            }
            if (over * scales_[k] > worst) {
                worst = over * scales_[k];
                face = static_cast<Member>(k);
                excess = over;
                isFound = true;
            }
        }
    };
    // The commonest sizes get a loop that is unrolled.
    if (dimensions_ == 3) {
        scanFaces(std::integral_constant<std::size_t, 3>());
    } else if (dimensions_ == 4) {
        scanFaces(std::integral_constant<std::size_t, 4>());
    } else {
        scanFaces(dimensions_);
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
    for (std::size_t i = 0; i < dimensions_; ++i) {
        if (face < 0) {
            const auto code = static_cast<std::size_t>(-1 - face);
            shares_[i] = (code % 2 == 1 ? -1 : 1) * edges_[i * dimensions_ + code / 2];
            continue;
        }
        double share = 0;
        for (std::size_t j = 0; j < dimensions_; ++j) {
            share += normals_[static_cast<std::size_t>(face) * dimensions_ + j] * edges_[i * dimensions_ + j];
        }
        shares_[i] = share;
    }
}

std::size_t CubeProgram::chooseLeaving() const {
    const auto sized = [this](std::size_t i) {
        return basis_[i] < 0 ? shares_[i] : shares_[i] / scales_[static_cast<std::size_t>(basis_[i])];
    };
    double largest = 0;
    for (std::size_t i = 0; i < dimensions_; ++i) {
        largest = std::max(largest, std::abs(sized(i)));
    }
    std::size_t leaving = dimensions_;
    double least = kInfinity;
    for (std::size_t i = 0; i < dimensions_; ++i) {
        if (sized(i) > 0x1p-43 * largest && weights_[i] < least * shares_[i]) {
            least = weights_[i] / shares_[i];
            leaving = i;
        }
    }
    return leaving;
}

void CubeProgram::pivot(std::size_t leaving, Member entering, double excess) {
    const double inverse = 1 / shares_[leaving];
    const double weight = weights_[leaving] * inverse;
    const std::span<double> edge = std::span(edges_).subspan(leaving * dimensions_, dimensions_);
    for (std::size_t j = 0; j < dimensions_; ++j) {
        edge[j] *= inverse;
        vertex_[j] -= excess * edge[j];
    }
    for (std::size_t i = 0; i < dimensions_; ++i) {
        if (i == leaving) {
            continue;
        }
        weights_[i] = std::max(0.0, weights_[i] - weight * shares_[i]);
        for (std::size_t j = 0; j < dimensions_; ++j) {
            edges_[i * dimensions_ + j] -= shares_[i] * edge[j];
        }
    }
    weights_[leaving] = weight;
    basis_[leaving] = entering;
}

// Σ weight × limit + |direction − Σ weight × normal|, rounded up. The face `extra` has the weight 1.
double CubeProgram::certify(std::span<const double> direction, std::span<const double> weights,
                            Member extra) const {
    double bound = 0;
    double magnitude = 0;
    const auto weighted = [&](const auto& entryOf) {
        double sum = 0;
        for (std::size_t i = 0; i <= dimensions_; ++i) {
            const Member face = i < dimensions_ ? basis_[i] : extra;
            const double weight = i < dimensions_ ? weights[i] : 1;
            if (face >= 0 && weight > 0) {
                const double term = weight * entryOf(static_cast<std::size_t>(face));
                sum += term;
                magnitude += std::abs(term);
            }
        }
        return sum;
    };
    bound = weighted([this](std::size_t face) { return limits_[face]; });
    for (std::size_t j = 0; j < dimensions_; ++j) {
        const double wanted = direction.empty() ? 0 : direction[j];
        bound +=
            std::abs(wanted - weighted([this, j](std::size_t face) { return normals_[face * dimensions_ + j]; }));
        magnitude += std::abs(wanted);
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
        const std::size_t leaving = chooseLeaving();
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
