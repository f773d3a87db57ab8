// The driver of every search that cuts boxes: the cell with the greatest bound is divided first.
#pragma once

#include "core/problem/run_control.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace hullfit {

/// A cell has a `bound`, and its `operator<` says that it is less urgent than another.
template <typename Cell>
class BestFirst {
public:
    /// What a search supplies.
    struct Steering {
        /// Dividing a cell whose bound is not above this would gain nothing.
        std::function<double()> level;
        /// Is asked before each round.
        std::function<std::optional<Stop>(std::size_t round)> mustStop;
        /// Gives the parts of each cell to `add`, or the cell itself to `putAside`.
        std::function<void(std::vector<Cell> batch, std::size_t round)> divide;
        /// By default one at a time, and every cell may be divided.
        std::function<std::size_t(std::size_t round)> sizeOfBatch = nullptr;
        std::function<bool(const Cell&)> mayDivide = nullptr;
    };

    /// Until no cell that waits is above the level. It can be run again.
    Stop run(const Steering& steering) {
        for (std::size_t round = 0; topBound() > steering.level(); ++round) {
            if (const std::optional<Stop> stop = steering.mustStop(round)) {
                return *stop;
            }
            const std::size_t most = steering.sizeOfBatch ? steering.sizeOfBatch(round) : 1;
            std::vector<Cell> batch;
            while (batch.size() < most && topBound() > steering.level()) {
                std::ranges::pop_heap(heap_, std::less());
                Cell top = std::move(heap_.back());
                heap_.pop_back();
                !steering.mayDivide || steering.mayDivide(top) ? batch.push_back(std::move(top))
                                                               : putAside(std::move(top));
            }
            steering.divide(std::move(batch), round);
        }
        return Stop::Finished;
    }

    void add(Cell cell) {
        heap_.push_back(std::move(cell));
        std::ranges::push_heap(heap_, std::less());
    }
    /// For a cell that cannot be divided, or may not be.
    void putAside(Cell cell) {
        asideBound_ = std::max(asideBound_, cell.bound);
        setAside_.push_back(std::move(cell));
    }

    /// The most urgent one is the first, and the newest mostly come last.
    const std::vector<Cell>& waiting() const { return heap_; }
    const std::vector<Cell>& setAside() const { return setAside_; }
    std::size_t size() const { return heap_.size() + setAside_.size(); }
    /// Of those that wait, of those set aside, and of all. Minus infinity if there is none.
    double topBound() const { return heap_.empty() ? -kInfinity : heap_.front().bound; }
    double asideBound() const { return asideBound_; }
    double bound() const { return std::max(topBound(), asideBound_); }

    std::vector<Cell> takeAll() && {
        std::ranges::move(setAside_, std::back_inserter(heap_));
        return std::move(heap_);
    }

private:
    std::vector<Cell> heap_;
    std::vector<Cell> setAside_;
    double asideBound_ = -kInfinity;
};

} // namespace hullfit
