// The names under which a project stores its simple settings, for its writer and its reader alike.
#pragma once

#include "core/study/study.h"

#include <array>
#include <utility>

namespace hullfit {

/// The options of formats up to this one are always written, so a file without one of them is damaged.
inline constexpr int kLastFullFormat = 3;

inline constexpr std::array<std::pair<const char*, bool ViewSettings::*>, 8> kViewSwitches{{
    {"least_squares", &ViewSettings::showsLeastSquares},
    {"residuals", &ViewSettings::showsResiduals},
    {"legend", &ViewSettings::showsLegend},
    {"centred_intercept", &ViewSettings::centresIntercept},
    {"log_x", &ViewSettings::logX},
    {"log_y", &ViewSettings::logY},
    {"table_ends", &ViewSettings::showsEnds},
    {"sort_descending", &ViewSettings::sortsDescending},
}};

inline constexpr std::array<std::pair<const char*, QString AxisRoles::*>, 6> kAxisRoles{{
    {"column", &AxisRoles::column},
    {"bound", &AxisRoles::bound},
    {"minus", &AxisRoles::minus},
    {"plus", &AxisRoles::plus},
    {"min", &AxisRoles::min},
    {"max", &AxisRoles::max},
}};

inline constexpr std::array<std::pair<const char*, std::optional<Decimal> PartialReading::*>, 3> kReadingParts{{
    {"value", &PartialReading::centre},
    {"minus", &PartialReading::minus},
    {"plus", &PartialReading::plus},
}};

} // namespace hullfit
