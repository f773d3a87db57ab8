// The choice between the system's palette and Hullfit's own light and dark ones, kept between runs.
#pragma once

#include <cstdint>

namespace hullfit {

enum class Appearance : std::uint8_t { System, Light, Dark };

Appearance savedAppearance();
void setAppearance(Appearance appearance);

} // namespace hullfit
