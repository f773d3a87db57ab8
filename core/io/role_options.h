// The command-line names of the roles, for reading options, repeating them in reports, and the JSON's keys.
#pragma once

#include "core/io/roles.h"

#include <array>
#include <string>
#include <utility>

namespace hullfit {

/// `letter` is x or y.
inline std::array<std::pair<std::string, QString AxisRoles::*>, 6> roleOptions(const std::string& letter) {
    return {{
        {letter, &AxisRoles::column},
        {"d" + letter, &AxisRoles::bound},
        {"d" + letter + "-minus", &AxisRoles::minus},
        {"d" + letter + "-plus", &AxisRoles::plus},
        {letter + "-min", &AxisRoles::min},
        {letter + "-max", &AxisRoles::max},
    }};
}

} // namespace hullfit
