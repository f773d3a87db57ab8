// Tries other models on the same data, to see which of them the data refute.
#pragma once

#include "core/fit/model_choice.h"
#include "core/problem/result.h"
#include "core/study/study.h"

namespace hullfit {

struct Candidate {
    QString name;                         ///< As it was asked for.
    std::shared_ptr<const Result> result; ///< Null if it could not be posed.
    QString refusal;                      ///< Why not.
    std::optional<NestedTest> nested;     ///< Against the study's own model, if the rows are noisy.
};

using Comparison = std::vector<Candidate>;

/// The study with another model. Limits, relations and questions are about the old one, and are left out. Throws
/// `InputError`.
Study withCandidate(Study study, const QString& model);

/// One for each of the study's `compared` models. `progress` gets the share that is done.
Comparison compareModels(const Study& study, double seconds, const std::stop_token& stop = {},
                         const ProgressCallback& progress = {});

} // namespace hullfit
