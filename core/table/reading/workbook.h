// The sheets of a workbook, as records.
#pragma once

#include "core/table/cells/record.h"
#include "core/table/reading/archive.h"

namespace hullfit {

/// What is known of a sheet once its rows have been read.
struct SheetFindings {
    std::vector<std::size_t> hiddenColumns;
    /// Every formula has the value 0, which is what programs write that calculate nothing.
    bool hasOnlyZeroFormulas = false;
    /// The sheet will read differently now that this is known.
    bool needsSecondReading = false;
    bool mayHaveLostSuperscripts = false;
};

/// Everything here throws `InputError`.
class Workbook {
public:
    Workbook() = default;
    Q_DISABLE_COPY_MOVE(Workbook)
    virtual ~Workbook() = default;

    virtual QStringList sheets() const = 0;
    virtual bool isHidden(qsizetype sheet) const = 0;
    /// Numbers and dates come spelt so that no convention can misread them.
    virtual std::unique_ptr<RecordSource> open(qsizetype sheet) = 0;
    /// Of the sheet that was opened last.
    virtual SheetFindings findings() const = 0;
};

std::unique_ptr<Workbook> openXlsx(Archive& archive);
std::unique_ptr<Workbook> openOds(Archive& archive);
std::unique_ptr<Workbook> openXls(const QByteArray& content, const QString& source);

} // namespace hullfit
