// Workbooks of Excel 5 to 2003. FreeXL gives their sheets and their text.
#include "core/table/reading/compound_file.h"
#include "core/table/reading/workbook.h"
#include "core/table/reading/xls_numbers.h"
#include "core/text/input_error.h"

#include <QTemporaryFile>

#include <freexl.h>

namespace hullfit {
namespace {

struct XlsText {
    Q_DECLARE_TR_FUNCTIONS(Workbook)
};

[[noreturn]] void refuseXls(const QString& source) {
    throw InputError(
        XlsText::tr("%1 is damaged, is protected by a password, or is no workbook. If a spreadsheet program "
                    "opens it, save it as .xlsx, .ods or CSV.")
            .arg(source));
}

class XlsSheet final : public RecordSource {
public:
    XlsSheet(const void* book, const XlsNumbers& all, XlsSheetNumbers numbers, SheetFindings& findings)
        : book_(book), all_(&all), numbers_(std::move(numbers)), findings_(&findings) {
        freexl_worksheet_dimensions(book, &textRows_, &textColumns_);
        rows_ = std::max(textRows_, numbers_.cells.empty() ? 0 : numbers_.cells.rbegin()->first.first + 1);
    }

    bool next(Record& record) override {
        if (row_ == rows_) {
            return false;
        }
        SheetRow cells;
        auto number = numbers_.cells.lower_bound({row_, 0});
        const auto hasNumber = [&] { return number != numbers_.cells.end() && number->first.first == row_; };
        for (unsigned short column = 0; column < textColumns_ || hasNumber(); ++column) {
            if (!hasNumber() || number->first.second != column) {
                cells.put(column, {textAt(column)});
            } else if (const auto& cell = (number++)->second; const auto* stored = std::get_if<XlsNumber>(&cell)) {
                cells.put(column, cellOfNumber(stored->value, stored->format, all_->epoch(), cells.before(column)));
            } else {
                cells.put(column, std::get<SheetCell>(cell));
            }
        }
        record = cells.toRecord(row_ + 1, numbers_.hiddenRows.contains(row_));
        ++row_;
        return true;
    }

private:
    std::string textAt(unsigned short column) {
        FreeXL_CellValue cell{};
        if (row_ >= textRows_ || freexl_get_cell_value(book_, row_, column, &cell) != FREEXL_OK ||
            (cell.type != FREEXL_CELL_TEXT && cell.type != FREEXL_CELL_SST_TEXT)) {
            return {};
        }
        std::string text = QString::fromUtf8(cell.value.text_value).simplified().toStdString();
        findings_->mayHaveLostSuperscripts |= all_->hasRaisedFont() && scanNumber(text);
        return text;
    }

    const void* book_;
    const XlsNumbers* all_;
    XlsSheetNumbers numbers_;
    SheetFindings* findings_;
    unsigned textRows_ = 0;
    unsigned short textColumns_ = 0;
    unsigned rows_ = 0;
    unsigned row_ = 0;
};

class Xls final : public Workbook {
public:
    Xls(const QByteArray& content, QString source)
        : source_(std::move(source)),
          numbers_(streamOfCompoundFile(content, {QStringLiteral("Workbook"), QStringLiteral("Book")})
                       .value_or(QByteArray())) {
        if (numbers_.isEncrypted() || numbers_.sheets() == 0) {
            refuseXls(source_);
        }
        // FreeXL reads only files, and all of one at once.
        QTemporaryFile copy;
        if (!copy.open() || copy.write(content) != content.size() || !copy.flush()) {
            throw InputError(
                XlsText::tr("Cannot read %1 without a temporary copy: %2.").arg(source_, copy.errorString()));
        }
        const void* book = nullptr;
        const int status = freexl_open(QFile::encodeName(copy.fileName()).constData(), &book);
        book_.reset(book);
        unsigned count = 0;
        if (status != FREEXL_OK || freexl_get_info(book, FREEXL_BIFF_SHEET_COUNT, &count) != FREEXL_OK ||
            count < numbers_.sheets()) {
            refuseXls(source_);
        }
        for (std::size_t sheet = 0; sheet < numbers_.sheets(); ++sheet) {
            const char* name = nullptr;
            freexl_get_worksheet_name(book, numbers_.placeOf(sheet), &name);
            names_ << QString::fromUtf8(name);
        }
    }

    QStringList sheets() const override { return names_; }
    bool isHidden(qsizetype sheet) const override { return numbers_.isHidden(static_cast<std::size_t>(sheet)); }

    std::unique_ptr<RecordSource> open(qsizetype sheet) override {
        std::optional<XlsSheetNumbers> numbers = numbers_.read(static_cast<std::size_t>(sheet));
        if (!numbers || freexl_select_active_worksheet(
                            book_.get(), numbers_.placeOf(static_cast<std::size_t>(sheet))) != FREEXL_OK) {
            refuseXls(source_);
        }
        findings_ = {numbers->hiddenColumns, numbers->hasOnlyZeroFormulas};
        return std::make_unique<XlsSheet>(book_.get(), numbers_, std::move(*numbers), findings_);
    }

    SheetFindings findings() const override { return findings_; }

private:
    QString source_;
    XlsNumbers numbers_;
    std::unique_ptr<const void, int (*)(const void*)> book_{nullptr, freexl_close};
    QStringList names_;
    SheetFindings findings_;
};

} // namespace

std::unique_ptr<Workbook> openXls(const QByteArray& content, const QString& source) {
    return std::make_unique<Xls>(content, source);
}

} // namespace hullfit
