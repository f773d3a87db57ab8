// Which columns of pasted cells are x, y and their bounds.
#pragma once

#include "core/study/study.h"

namespace hullfit {

/// x, ± x, y and ± y. What is absent stays as it is.
using PastedRow = std::array<std::optional<QString>, 4>;

/// By their headings if they have any; else like the study's table if they are as many as its columns; else x and
/// y, and then the bound of y. Nothing if none of these applies. Throws `InputError` for headings that leave it
/// unclear.
std::optional<std::vector<PastedRow>> pastedRows(const Study& study, const QStringList& headings,
                                                 const QList<QStringList>& block);

} // namespace hullfit
