// What FreeXL leaves out of an .xls workbook: the results of formulas, the formats of numbers, and what is hidden.
// It also cuts times to whole seconds within one day. All that is read here, from the workbook's own records.
#pragma once

#include "core/table/reading/number_format.h"
#include "core/table/reading/sheet_row.h"

#include <QByteArray>

#include <map>
#include <set>
#include <variant>

namespace hullfit {

struct XlsNumber {
    double value = 0;
    NumberFormat format;
};

struct XlsSheetNumbers {
    /// By row and column, from 0. Text is here only if a formula gave it.
    std::map<std::pair<unsigned, unsigned>, std::variant<XlsNumber, SheetCell>> cells;
    std::set<unsigned> hiddenRows;
    std::vector<std::size_t> hiddenColumns;
    bool hasOnlyZeroFormulas = false;
};

class XlsNumbers {
public:
    /// `stream` holds the records of Excel 5 or later.
    explicit XlsNumbers(QByteArray stream);

    bool isEncrypted() const { return isEncrypted_; }
    Epoch epoch() const { return epoch_; }
    /// Then text that looks like 102 may be 10².
    bool hasRaisedFont() const { return hasRaisedFont_; }
    /// Charts and modules do not count.
    std::size_t sheets() const { return sheets_.size(); }
    bool isHidden(std::size_t sheet) const { return sheets_[sheet].isHidden; }
    /// Among all sheets, charts too.
    unsigned short placeOf(std::size_t sheet) const { return sheets_[sheet].place; }
    /// Nothing if the sheet is cut short.
    std::optional<XlsSheetNumbers> read(std::size_t sheet) const;

private:
    struct SheetEntry {
        qsizetype start = 0;
        bool isHidden = false;
        unsigned short place = 0;
    };

    QString textAt(QByteArrayView record, qsizetype at, bool hasShortLength) const;
    XlsNumber numberIn(QByteArrayView record, qsizetype styleAt, double value) const;

    QByteArray stream_;
    std::vector<SheetEntry> sheets_;
    std::vector<NumberFormat> styles_;
    Epoch epoch_ = Epoch::Of1900;
    bool isUnicode_ = true;
    bool isEncrypted_ = false;
    bool hasRaisedFont_ = false;
};

} // namespace hullfit
