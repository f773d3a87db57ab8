// The largest input that is read. Below these, time and memory grow in proportion to the file.
#pragma once

#include <QtGlobal>

#include <cstddef>

namespace hullfit {

inline constexpr qint64 kMostTableRows = 50'000'000;
inline constexpr std::size_t kMostTableColumns = 10'000;
inline constexpr std::size_t kLongestLine = 1 << 20;
inline constexpr quint64 kLargestUnpackedWorkbook = 2ULL << 30U;

} // namespace hullfit
