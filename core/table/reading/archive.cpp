#include "core/table/reading/archive.h"

#include "core/table/reading/limits.h"
#include "core/text/input_error.h"

#include <quazip.h>
#include <quazipfile.h>

namespace hullfit {

Archive::Archive(QIODevice& device, QString source, std::stop_token stop)
    : zip_(std::make_unique<QuaZip>(&device)), source_(std::move(source)), stop_(std::move(stop)) {
    zip_->setAutoClose(false);
    if (!zip_->open(QuaZip::mdUnzip)) {
        refuseAsDamaged();
    }
    // Unpacking stops at the size that each part declares, so their sum is a true limit.
    quint64 unpacked = 0;
    for (const QuaZipFileInfo64& part : zip_->getFileInfoList64()) {
        unpacked += std::min(part.uncompressedSize, kLargestUnpackedWorkbook + 1);
        names_ << part.name;
    }
    if (unpacked > kLargestUnpackedWorkbook) {
        throw InputError(
            tr("%1 unpacks to more than 2 GB, which is the limit. Save the sheet as CSV.").arg(source_));
    }
}

Archive::~Archive() = default;

void Archive::refuseAsDamaged() const {
    throw InputError(tr("%1 is damaged, or is an archive but not an .xlsx or .ods workbook.").arg(source_));
}

void Archive::checkPlace(qint64 row, qint64 column) const {
    if (row > kMostTableRows) {
        throw InputError(tr("%1 has more than 50 million rows, which is the limit.").arg(source_));
    }
    if (std::cmp_greater(column, kMostTableColumns)) {
        throw InputError(tr("%1, row %2: there are more than 10,000 columns, which is the limit.")
                             .arg(source_, QString::number(row)));
    }
}

void Archive::countRepeated(std::size_t rowLength, quint64 bytes) {
    repeatedBytes_ += bytes;
    if (rowLength > kLongestLine || repeatedBytes_ > kLargestUnpackedWorkbook) {
        throw InputError(
            tr("%1 repeats its cells to more than 1 MB a row or 2 GB in all, which are the limits.").arg(source_));
    }
}

void Archive::checkStop() const {
    if (stop_.stop_requested()) {
        throw InputError(tr("Reading %1 was cancelled.").arg(source_));
    }
}

// The checksum is compared only at a part's very end, which a reader may never reach, so that is done first.
std::unique_ptr<QIODevice> Archive::openPart(const QString& name) {
    auto file = std::make_unique<QuaZipFile>(zip_.get());
    const auto open = [&] {
        if (!zip_->setCurrentFile(name, QuaZip::csInsensitive) || !file->open(QIODevice::ReadOnly)) {
            refuseAsDamaged();
        }
    };
    open();
    if (verified_.insert(name).second) {
        constexpr qint64 kPiece = 1 << 18;
        const qint64 stated = file->usize();
        qint64 found = 0;
        for (qsizetype length = 1; length > 0; found += length) {
            checkStop();
            length = file->read(kPiece).size();
        }
        file->close();
        if (found != stated || file->getZipError() != UNZ_OK) {
            throw InputError(
                tr("%1 is damaged: its checksum does not match. Use another copy of the file.").arg(source_));
        }
        open();
    }
    return file;
}

Archive::Part::Part(Archive& archive, const QString& name) : archive_(&archive), file_(archive.openPart(name)) {
    xml_.setDevice(file_.get());
}

void Archive::Part::skipElement() {
    for (qint64 depth = 1; depth > 0 && next();) {
        depth += (isStart() ? 1 : 0) - (isEnd() ? 1 : 0);
    }
}

bool Archive::Part::hasAttribute(QStringView name, QStringView value) const {
    return std::ranges::any_of(xml_.attributes(), [&](const QXmlStreamAttribute& attribute) {
        return attribute.name() == name && attribute.value() == value;
    });
}

bool Archive::Part::next() {
    xml_.readNext();
    // No workbook declares entities, and they could expand without end.
    if (xml_.hasError() || xml_.isDTD()) {
        archive_->refuseAsDamaged();
    }
    archive_->checkStop();
    return !xml_.isEndDocument();
}

QString Archive::Part::attribute(QStringView name) const {
    const QXmlStreamAttributes attributes = xml_.attributes();
    const auto found = std::ranges::find(attributes, name, &QXmlStreamAttribute::name);
    return found == attributes.end() ? QString() : found->value().toString();
}

void Archive::Part::collectText(QString& text) const {
    if (xml_.isCharacters()) {
        text += xml_.text();
    }
    if (std::cmp_greater(text.size(), kLongestLine / 4)) {
        throw InputError(tr("%1 has a cell that is far too long.").arg(archive_->source_));
    }
}

} // namespace hullfit
