// The options of a figure's style, and files that keep them for reuse.
#pragma once

#include "core/study/options.h"

namespace hullfit {

/// The rows of `Option::all` in the groups `Style` and `Axes`.
std::vector<Option> styleOptions();

QByteArray styleToJson(const Study& study);
/// The study with the style of this file, which may also be a project. Its typed axes stay. Throws `InputError`.
Study withStyleFile(Study study, const QString& path);
/// The study with the style of another.
Study withStyleOf(Study study, const Study& other);

} // namespace hullfit
