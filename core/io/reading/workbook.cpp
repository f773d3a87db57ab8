#include "core/io/reading/workbook.h"

#include "core/interval/decimal.h"
#include "core/io/input_error.h"
#include "core/io/reading/limits.h"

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

Archive::Part::Part(Archive& archive, const QString& name)
    : archive_(&archive), file_(std::make_unique<QuaZipFile>(archive.zip_.get())) {
    if (!archive.zip_->setCurrentFile(name) || !file_->open(QIODevice::ReadOnly)) {
        archive.refuseAsDamaged();
    }
    xml_.setDevice(file_.get());
}

bool Archive::Part::next() {
    xml_.readNext();
    // No workbook declares entities, and they could expand without end.
    if (xml_.hasError() || xml_.isDTD()) {
        archive_->refuseAsDamaged();
    }
    if (archive_->stop_.stop_requested()) {
        throw InputError(tr("Reading %1 was cancelled.").arg(archive_->source_));
    }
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

std::string spellStoredNumber(const QString& stored) {
    bool isNumber = false;
    const double value = stored.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value)) {
        return stored.toStdString();
    }
    // With an exponent, the point of 1.234 cannot be taken to mark thousands.
    const Decimal shortest = Decimal::shortest(value);
    const std::string text = shortest.toString();
    return shortest.exponent() == -3 && std::abs(value) >= 1 ? text + "e0" : text;
}

} // namespace hullfit
