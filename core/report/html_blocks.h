// A report's blocks as HTML that both browsers and Qt's text engine lay out.
#pragma once

#include "core/report/report.h"

#include <functional>

namespace hullfit {

QString titleToHtml(const Report& report);
/// `sourceOf` gives the `src` of each picture.
QString blockToHtml(const Report::Block& block, const std::function<QString(const Report::Picture&)>& sourceOf);

} // namespace hullfit
