#include "core/table/reading/compound_file.h"

namespace hullfit {
namespace {

constexpr quint32 kFirstSpecialSector = 0xFFFF'FFFA;

// Sectors of one size, and the table that gives each its successor.
struct SectorChains {
    QByteArrayView sectors;
    qsizetype size = 0;
    QByteArray successors;

    // The last one may be cut short.
    QByteArrayView sector(quint32 index) const {
        const QByteArrayView rest = sectors.sliced(std::min(sectors.size(), index * size));
        return rest.first(std::min(rest.size(), size));
    }

    // A chain that runs in a circle or out of the file is cut off.
    QByteArray chainFrom(quint32 index) const {
        QByteArray bytes;
        while (index < kFirstSpecialSector && !sector(index).isEmpty() && bytes.size() < sectors.size()) {
            bytes += sector(index);
            index = littleEndianAt<quint32>(successors, 4 * qsizetype{index});
        }
        return bytes;
    }
};

// The header lists the first sectors of the table, and a chain of its own lists the rest.
QByteArray tableOfSuccessors(const QByteArray& file, const SectorChains& chains) {
    QByteArray list = file.sliced(76, 436);
    for (auto next = littleEndianAt<quint32>(file, 68);
         chains.sector(next).size() == chains.size && list.size() < file.size();
         next = littleEndianAt<quint32>(chains.sector(next), chains.size - 4)) {
        list += chains.sector(next).chopped(4);
    }
    QByteArray table;
    for (qsizetype at = 0; at < list.size() && table.size() < file.size(); at += 4) {
        table += chains.sector(littleEndianAt<quint32>(list, at));
    }
    return table;
}

} // namespace

std::optional<QByteArray> streamOfCompoundFile(const QByteArray& file, const QStringList& names) {
    constexpr qsizetype kEntrySize = 128;
    constexpr qsizetype kSmallSectorSize = 64;
    constexpr quint32 kLargestSmallStream = 4095;
    const auto sizeBits = littleEndianAt<quint16>(file, 30);
    if ((sizeBits != 9 && sizeBits != 12) || file.size() <= qsizetype{1} << sizeBits) {
        return std::nullopt;
    }
    SectorChains large{QByteArrayView(file).sliced(qsizetype{1} << sizeBits), qsizetype{1} << sizeBits};
    large.successors = tableOfSuccessors(file, large);
    const QByteArray directory = large.chainFrom(littleEndianAt<quint32>(file, 48));
    // Short streams lie in small sectors, within the stream of the first entry.
    const QByteArray smallSectors = large.chainFrom(littleEndianAt<quint32>(directory, 116));
    const SectorChains small{smallSectors, kSmallSectorSize, large.chainFrom(littleEndianAt<quint32>(file, 60))};
    for (qsizetype entry = 0; entry + kEntrySize <= directory.size(); entry += kEntrySize) {
        QString name;
        for (qsizetype at = entry; at < entry + 64 && littleEndianAt<quint16>(directory, at) != 0; at += 2) {
            name += QChar(littleEndianAt<quint16>(directory, at));
        }
        if (names.contains(name, Qt::CaseInsensitive)) {
            const auto size = littleEndianAt<quint32>(directory, entry + 120);
            const QByteArray bytes = (size > kLargestSmallStream ? large : small)
                                         .chainFrom(littleEndianAt<quint32>(directory, entry + 116));
            return bytes.size() < size ? std::nullopt : std::optional(bytes.first(size));
        }
    }
    return std::nullopt;
}

} // namespace hullfit
