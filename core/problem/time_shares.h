// How a run's time is shared out. Each is a share of what is left when its stage begins, so the time that one stage
// leaves goes to the next. An earlier stage matters more, but must leave the later ones enough for a finite answer.
#pragma once

#include <algorithm>
#include <cstddef>

namespace hullfit::timeShare {

/// The stages of a curve's fit. With an open prior, the whole set seldom converges and the local answer leads.
inline constexpr double kBestFit = 0.3;
inline constexpr double kWholeSetIfOpen = 0.4;
inline constexpr double kWholeSetIfBounded = 0.85;
inline constexpr double kFindingLimits = 0.3;
inline constexpr double kWithinLimits = 0.9;
inline constexpr double kWithinWiderLimits = 0.1;

/// The stages of any fit. The main sets take this share only if further fits follow.
inline constexpr double kMainSets = 0.5;
inline constexpr double kUnitedSet = 0.75;
inline constexpr double kEachOtherSet = 0.3;
inline constexpr double kOutliers = 0.7;
inline constexpr double kInflation = 0.6;
inline constexpr double kFurtherFits = 0.8;
inline constexpr double kRandomError = 0.7;
inline constexpr double kAsymptote = 0.6;
inline constexpr double kEachRunOfAsymptote = 0.2;

/// The questions.
inline constexpr double kPredictionsOfEachSet = 0.15;
inline constexpr double kSearchForQuestions = 0.3;
inline constexpr double kDerivations = 0.4;
inline constexpr double kDirections = 0.5;
inline constexpr double kEachInversion = 0.3;

/// Of a stage that finds a result and then has to prove or to use it: the first part, and each of several proofs.
inline constexpr double kOuterOfRoundedSets = 0.6;
inline constexpr double kCountOfOutliers = 0.5;
inline constexpr double kCrudeSet = 0.9;
inline constexpr double kProofAboutRow = 0.3;
inline constexpr double kConfidenceSet = 0.7;
inline constexpr double kProofOfLeastSquares = 0.5;
inline constexpr double kProofOfInflation = 0.4;
inline constexpr double kWithoutSharedErrors = 0.3;
inline constexpr double kEachPiece = 0.1;

/// For the first of two steps that are about as long.
inline constexpr double kHalf = 0.5;
/// The rest is for predictions, and for each data set's own fit if they conflict.
inline constexpr double kJointFit = 0.8;
inline constexpr double kRoundOfDataSets = 0.45;
inline constexpr double kEachBindingDataSet = 0.25;
/// Most data sets need far less than an even share, so a hard one may take several.
constexpr double ofDataSet(std::size_t left) {
    return std::min(left > 1 ? kHalf : 1, 8 / static_cast<double>(left));
}

} // namespace hullfit::timeShare
