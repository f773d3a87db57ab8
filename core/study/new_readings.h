// A table of new readings of y, to which a fit is applied.
#pragma once

#include "core/study/study.h"

namespace hullfit {

/// What `y` leaves open is taken from the study where the table allows it: the column or its formula, and failing a
/// bound in the table, the study's bound with its scale. Throws `InputError`.
Source readNewReadings(const Study& study, Table table, const AxisRoles& y);

} // namespace hullfit
