// A report as PDF, laid out by Qt's text engine.
#pragma once

#include "core/report/report.h"

namespace hullfit {

/// It runs on any thread.
QByteArray reportToPdf(const Report& report);

} // namespace hullfit
