// Smaller samples that answer a question as the whole one does, with a parabola in place of most rows.
#pragma once

#include "core/likelihood/local/region.h"

namespace hullfit::likelihood {

class Reduction {
public:
    /// A question over fewer unknowns.
    struct Part {
        Sample sample;
        Question question;
        std::vector<std::size_t> places; ///< Of each of its unknowns and extras, among all.

        Point restricted(const Point& whole) const;
        /// By how much the parabola lies above its tangent there.
        double bendAt(const Point& point) const;
    };

    /// The sample outlives it. With `keepsNoRows`, the parabola about the best point stands for the whole loss.
    Reduction(const Sample& sample, Descent::State best, bool keepsNoRows);

    bool keepsNoRows() const { return keepsNoRows_; }
    /// Otherwise it keeps the data sets whose own unknowns the question names. Nothing if that is none, or many.
    std::optional<Part> partFor(const Question& question) const;

    /// With so many unknowns and data sets, those that a question does not name hardly move.
    static bool suits(const Sample& sample) {
        return sample.groups.size() > 24 && sample.count(Unknown::Role::Fitted) > kMostDense;
    }
    static constexpr std::size_t kMostDense = 48;

private:
    Part partOf(const Question& question, const std::vector<std::size_t>& groups,
                const std::vector<std::size_t>& relations) const;

    const Sample* sample_;
    Descent::State best_;
    bool keepsNoRows_;
    Rest whole_; ///< Over the common unknowns, with all others following them.
    std::vector<std::optional<std::size_t>> ownerOf_;
    std::vector<std::vector<std::size_t>> relationsOf_; ///< For each group, and then those that name none.
};

} // namespace hullfit::likelihood
