// The nodes that a search has yet to divide, the most urgent first.
#pragma once

#include "core/engines/slicing/explorer.h"

namespace hullfit::slicing {

using Priority = std::function<double(const Node&)>;

/// It takes over the leaves of a paving, and gives them back when it ends.
class Frontier {
public:
    /// With `isSharp`, the priorities are final, and are not to be replaced by bounds from planes.
    Frontier(Paving& paving, const Priority& priority, bool isSharp = true) : paving_(&paving) {
        for (Node& node : paving.leaves) {
            const double urgency = priority(node);
            heap_.push_back({std::move(node), urgency, isSharp});
        }
        std::ranges::make_heap(heap_, isLessUrgent);
    }
    Frontier(const Frontier&) = delete;
    Frontier& operator=(const Frontier&) = delete;
    Frontier(Frontier&&) = delete;
    Frontier& operator=(Frontier&&) = delete;
    ~Frontier() {
        paving_->leaves.clear();
        for (std::vector<Candidate>* list : {&heap_, &setAside_}) {
            for (Candidate& candidate : *list) {
                paving_->leaves.push_back(std::move(candidate.node));
            }
        }
    }

    /// The most urgent one is the first, and the newest mostly come last.
    const std::vector<Candidate>& waiting() const { return heap_; }
    /// Those that cannot be divided, or may not be.
    const std::vector<Candidate>& setAside() const { return setAside_; }
    /// Minus infinity if none is waiting.
    double topBound() const { return heap_.empty() ? -kInfinity : heap_.front().bound; }

    Candidate takeTop() {
        std::ranges::pop_heap(heap_, isLessUrgent);
        Candidate top = std::move(heap_.back());
        heap_.pop_back();
        return top;
    }
    void add(Candidate candidate) {
        heap_.push_back(std::move(candidate));
        std::ranges::push_heap(heap_, isLessUrgent);
    }
    void putAside(Candidate candidate) { setAside_.push_back(std::move(candidate)); }

private:
    // Of equal bounds, which are mostly infinite ones, the larger box comes first.
    static bool isLessUrgent(const Candidate& left, const Candidate& right) {
        return left.bound != right.bound ? left.bound < right.bound : left.node.depth > right.node.depth;
    }

    Paving* paving_;
    std::vector<Candidate> heap_;
    std::vector<Candidate> setAside_;
};

} // namespace hullfit::slicing
