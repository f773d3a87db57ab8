// The words that JSON, project files and the command line use, in the order of each enumeration.
#pragma once

#include "core/problem/result.h"
#include "core/study/fit_settings.h"
#include "core/text/dates.h"

namespace hullfit {

constexpr std::array<const char*, 3> namesOf(Verdict /*any*/) {
    return {"consistent", "inconsistent", "undecided"};
}
constexpr std::array<const char*, 3> namesOf(SetStatus /*any*/) {
    return {"nonempty", "empty", "undecided"};
}
constexpr std::array<const char*, 3> namesOf(SetKind /*any*/) {
    return {"united", "tolerable", "controllable"};
}
constexpr std::array<const char*, 3> namesOf(Solver /*any*/) {
    return {"auto", "exact", "slicing"};
}
constexpr std::array<const char*, 3> namesOf(LimitMode /*any*/) {
    return {"local", "auto", "off"};
}
constexpr std::array<const char*, 2> namesOf(Sharing /*any*/) {
    return {"each", "all"};
}
constexpr std::array<const char*, 2> namesOf(CurveEnd /*any*/) {
    return {"start", "end"};
}
constexpr std::array<const char*, 4> namesOf(Freedom /*any*/) {
    return {"one", "parameters", "rows", "residual"};
}
constexpr std::array<const char*, 2> namesOf(ErrorKind /*any*/) {
    return {"auto", "sigmas"};
}
constexpr std::array<const char*, 3> namesOf(Noise /*any*/) {
    return {"known", "scatter", "poisson"};
}
constexpr std::array<const char*, 2> namesOf(Proof /*any*/) {
    return {"auto", "off"};
}
constexpr std::array<const char*, 3> namesOf(TimeKind /*any*/) {
    return {"none", "time", "date"};
}

template <typename Enum>
    requires requires(Enum value) { namesOf(value); }
constexpr const char* nameOf(Enum value) {
    return namesOf(value)[static_cast<std::size_t>(value)];
}

} // namespace hullfit
