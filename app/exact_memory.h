#pragma once

#include <QString>

namespace hullfit {

/// GMP and MPFR abort when memory runs out, and an exception would leave their numbers corrupt. After this call the
/// program instead prints `message`, and ends with the status of any other failure.
void exitWhenExactArithmeticLacksMemory(const QString& message);

} // namespace hullfit
