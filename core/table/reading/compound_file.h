// The container of an .xls workbook: a small file system of chained sectors.
#pragma once

#include <QByteArray>
#include <QStringList>
#include <QtEndian>

#include <optional>

namespace hullfit {

inline constexpr std::string_view kCompoundFileMark = "\xD0\xCF\x11\xE0";

/// The little-endian number at that place, or zero past the end.
template <typename Number>
Number littleEndianAt(QByteArrayView bytes, qsizetype at) {
    return at >= 0 && at + qsizetype{sizeof(Number)} <= bytes.size() ? qFromLittleEndian<Number>(bytes.data() + at)
                                                                     : Number();
}

/// The first stream that has one of these names. Nothing if there is none, or if the file is damaged.
std::optional<QByteArray> streamOfCompoundFile(const QByteArray& file, const QStringList& names);

} // namespace hullfit
