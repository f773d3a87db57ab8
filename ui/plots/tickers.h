// Axis ticks whose labels differ from each other and fit, wherever the axis lies.
#pragma once

#include "core/text/dates.h"

class QCPAxis;

namespace hullfit {

/// Switches the axis between a linear and a logarithmic scale, with the ticks to match.
void setAxisScale(QCPAxis& axis, bool isLogarithmic, TimeKind time = TimeKind::None);

/// The power of ten that the labels of a linear axis leave out, for its title to give.
int commonExponentOf(const QCPAxis& axis);

} // namespace hullfit
