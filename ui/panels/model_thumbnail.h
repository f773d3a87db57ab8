// A small picture of a model's typical curve.
#pragma once

#include "core/problem/model.h"

#include <QIcon>

namespace hullfit {

/// The curve with these parameters for x from 0 to 1, in the colour of the text when it is drawn.
QIcon modelThumbnail(const std::shared_ptr<const Model>& model, const Point& parameters);

} // namespace hullfit
