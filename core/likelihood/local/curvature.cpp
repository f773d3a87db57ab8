#include "core/likelihood/local/curvature.h"

namespace hullfit::likelihood {

Curvature::Curvature(const Sample& sample, const std::vector<bool>& isFree, std::span<const std::size_t> tied)
    : sample_(&sample), isFree_(isFree), blocks_(sample.groups.size() + 1), amongCommon_(isFree.size()) {
    std::vector<int> uses(isFree.size());
    for (const Group& group : sample.groups) {
        std::ranges::for_each(group.places, [&](std::size_t place) { ++uses[place]; });
    }
    for (const auto places : {tied, sample.rest ? std::span<const std::size_t>(sample.rest->places) : tied}) {
        std::ranges::for_each(places, [&uses](std::size_t place) { uses[place] = 2; });
    }
    Block& common = blocks_.back();
    for (std::size_t place = 0; place < isFree.size(); ++place) {
        if (isFree[place] && uses[place] != 1) {
            amongCommon_[place] = common.eliminated++;
            common.places.push_back(place);
        }
    }
    for (std::size_t index = 0; index < sample.groups.size(); ++index) {
        for (const bool isOwn : {true, false}) {
            for (std::size_t slot = 0; slot < sample.slotCount; ++slot) {
                if (const std::size_t place = sample.groups[index].places[slot];
                    isFree[place] && (uses[place] == 1) == isOwn) {
                    blocks_[index].places.push_back(place);
                    blocks_[index].inFormula.push_back(slot);
                    blocks_[index].eliminated += isOwn ? 1 : 0;
                }
            }
        }
    }
    for (Block& block : blocks_) {
        block.matrix.resize(block.places.size() * block.places.size());
    }
}

Point Curvature::diagonalOf(const Expansion& expansion, std::span<const SparseRow> rows) const {
    Point diagonal(isFree_.size());
    const double* entries = expansion.blocks.data();
    for (const Group& group : sample_->groups) {
        for (std::size_t slot = 0; slot < sample_->slotCount; ++slot) {
            diagonal[group.places[slot]] += entries[sizeOfTriangle(slot) + slot];
        }
        entries += sizeOfTriangle(sample_->slotCount);
    }
    const std::optional<Rest>& rest = sample_->rest;
    for (std::size_t j = 0; rest && j < rest->places.size(); ++j) {
        diagonal[rest->places[j]] += rest->curvature[j * rest->places.size() + j];
    }
    for (const SparseRow& row : rows) {
        for (std::size_t k = 0; k < row.places.size(); ++k) {
            diagonal[row.places[k]] += row.curvature * row.slopes[k] * row.slopes[k];
        }
    }
    return diagonal;
}

// A pivot that rounding has swallowed is raised, which shortens the step in that direction.
void Curvature::eliminate(Block& block, const Point& diagonal) {
    constexpr double kLeastShare = 1e-15;
    for (std::size_t k = 0; k < block.eliminated; ++k) {
        const double whole = diagonal[block.places[k]];
        leastShare_ = std::min(leastShare_, std::max(block.at(k, k) / whole, 0.0));
        const double root = block.at(k, k) =
            std::sqrt(std::max({block.at(k, k), -block.at(k, k), kLeastShare * whole}));
        for (std::size_t row = k + 1; row < block.places.size(); ++row) {
            const double entry = block.at(row, k) /= root;
            for (std::size_t column = k + 1; column <= row; ++column) {
                block.at(row, column) -= entry * block.at(column, k);
            }
        }
    }
}

// Each pair is given once.
void Curvature::addToCommon(std::size_t one, std::size_t other, double value) {
    if (isFree_[one] && isFree_[other]) {
        const auto [column, row] = std::minmax(amongCommon_[one], amongCommon_[other]);
        blocks_.back().at(row, column) += value;
    }
}

void Curvature::factor(const Expansion& expansion, std::span<const SparseRow> rows, const Point& added) {
    Point diagonal = diagonalOf(expansion, rows);
    std::ranges::transform(diagonal, added, diagonal.begin(), std::plus());
    leastShare_ = 1;
    Block& common = blocks_.back();
    std::ranges::fill(common.matrix, 0);
    for (std::size_t index = 0; index + 1 < blocks_.size(); ++index) {
        Block& block = blocks_[index];
        const double* const entries = expansion.blocks.data() + index * sizeOfTriangle(sample_->slotCount);
        for (std::size_t row = 0; row < block.places.size(); ++row) {
            for (std::size_t column = 0; column <= row; ++column) {
                const auto [early, late] = std::minmax(block.inFormula[row], block.inFormula[column]);
                block.at(row, column) = entries[sizeOfTriangle(late) + early];
            }
            block.at(row, row) += row < block.eliminated ? added[block.places[row]] : 0;
        }
        eliminate(block, diagonal);
        for (std::size_t row = block.eliminated; row < block.places.size(); ++row) {
            for (std::size_t column = block.eliminated; column <= row; ++column) {
                addToCommon(block.places[row], block.places[column], block.at(row, column));
            }
        }
    }
    const std::optional<Rest>& rest = sample_->rest;
    for (std::size_t j = 0; rest && j < rest->places.size(); ++j) {
        for (std::size_t k = 0; k <= j; ++k) {
            addToCommon(rest->places[j], rest->places[k], rest->curvature[j * rest->places.size() + k]);
        }
    }
    for (const SparseRow& row : rows) {
        for (std::size_t j = 0; j < row.places.size(); ++j) {
            for (std::size_t k = 0; k <= j; ++k) {
                addToCommon(row.places[j], row.places[k], row.curvature * row.slopes[j] * row.slopes[k]);
            }
        }
    }
    ofCommon_ = common.matrix;
    for (std::size_t k = 0; k < common.places.size(); ++k) {
        common.at(k, k) += added[common.places[k]];
        for (std::size_t column = 0; column < k; ++column) {
            ofCommon_[column * common.places.size() + k] = common.at(k, column);
        }
    }
    eliminate(common, diagonal);
}

void Curvature::substituteBack(std::span<double> vector) const {
    for (std::size_t index = blocks_.size(); index-- > 0;) {
        const Block& block = blocks_[index];
        for (std::size_t k = block.eliminated; k-- > 0;) {
            double value = vector[block.places[k]];
            for (std::size_t row = k + 1; row < block.places.size(); ++row) {
                value -= block.at(row, k) * vector[block.places[row]];
            }
            vector[block.places[k]] = value / block.at(k, k);
        }
    }
}

void Curvature::divide(std::span<double> vector) const {
    for (std::size_t place = 0; place < vector.size(); ++place) {
        vector[place] = isFree_[place] ? vector[place] : 0;
    }
    for (const Block& block : blocks_) {
        for (std::size_t k = 0; k < block.eliminated; ++k) {
            const double value = vector[block.places[k]] /= block.at(k, k);
            for (std::size_t row = k + 1; row < block.places.size(); ++row) {
                vector[block.places[row]] -= block.at(row, k) * value;
            }
        }
    }
    substituteBack(vector);
}

Point Curvature::deviation(std::size_t unknown) const {
    Point change(isFree_.size());
    change[unknown] = 1;
    substituteBack(change);
    return change;
}

} // namespace hullfit::likelihood
