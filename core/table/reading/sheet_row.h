// Spells the cells of a workbook's row so that no convention can misread them.
#pragma once

#include "core/interval/decimal.h"
#include "core/table/cells/record.h"
#include "core/table/reading/number_format.h"

namespace hullfit {

struct SheetCell {
    std::string text;
    CellLook look;
};

/// The days on which a workbook's dates begin.
enum class Epoch : std::uint8_t { Of1900, Of1904 };

/// A spreadsheet stores doubles, often with 17 digits. The shortest text that reads back to one is what was typed.
/// `before` is the cell to the left.
SheetCell cellOfNumber(double stored, const NumberFormat& code, Epoch epoch, std::string_view before);
/// A time of day or a duration.
SheetCell cellOfSeconds(const Decimal& seconds, bool isElapsed, Epoch epoch, std::string_view before);
/// The cell of a formula that failed. It is a missing value, whatever the program called it.
SheetCell cellOfError(const QString& shown);

/// Keeps raised digits from joining those before them: 10² is not 102.
QString asSuperscript(const QString& text);

class SheetRow {
public:
    /// Columns count from 0, and come in order. An empty cell is left out.
    void put(std::size_t column, SheetCell cell);
    std::string_view before(std::size_t column) const {
        return column > 0 && column == texts_.size() ? std::string_view(texts_.back()) : std::string_view();
    }
    Record toRecord(qint64 line, bool isHidden) const;

private:
    std::vector<std::string> texts_;
    std::vector<CellLook> looks_;
};

} // namespace hullfit
