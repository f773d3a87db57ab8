// Numbers as they are typed into options and fields: plainly, or as a formula without names, such as 2*pi.
#pragma once

#include "core/interval/decimal.h"

#include <QString>

namespace hullfit {

/// A point if decimals can hold the value, and otherwise a range of some 15 digits that holds it. It may be
/// infinite. Throws `InputError`.
DecimalRange parseConstant(const QString& text);

} // namespace hullfit
