// The points of one orthant at which the misfit is at most a threshold. Tangents of the misfit fence it in, and the
// one at an objective's best point makes the linear program tight.
#pragma once

#include "core/engines/linear/descent.h"
#include "core/engines/linear/program.h"

namespace hullfit::linear {

class ConfidencePart final : public Part {
public:
    /// `lowest` is roughly where the misfit is least.
    ConfidencePart(std::shared_ptr<const Misfit> misfit, double threshold, Vector lowest,
                   const RunControl& control);

    std::unique_ptr<Part> clone() const override { return std::make_unique<ConfidencePart>(*this); }
    Optimum maximise(const Affine& objective, const Halfspaces& cuts, const RunControl& control) override;
    /// The misfit is proved to be no less anywhere in the orthant.
    double leastMisfit(const RunControl& control);

private:
    void fence(const RunControl& control);
    void addTangentAt(const Vector& point);
    Optimum solve(const Objective& objective, const Halfspaces& walls, const RunControl& control);

    std::shared_ptr<const Misfit> misfit_;
    double threshold_;
    Vector lowest_;
    Halfspaces limits_;
    Halfspaces fence_;  ///< Tangents across each axis.
    Halfspaces recent_; ///< Tangents from the last questions.
    BoundingBox boundingBox_;
    Hint hint_;
    bool isExact_ = false;
};

} // namespace hullfit::linear
