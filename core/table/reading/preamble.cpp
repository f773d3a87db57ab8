#include "core/table/reading/preamble.h"

#include "core/table/reading/splitting.h"
#include "core/text/input_error.h"
#include "core/text/row_set.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

QString wholeTextOf(const Record& record) {
    constexpr std::size_t kLongestRead = 200;
    std::string text(record.isComment ? commentText(record.raw) : std::string_view());
    for (std::size_t i = 0; i < record.fields.size() && text.size() < kLongestRead; ++i) {
        text.append(i > 0 ? "\t" : "").append(record.fields[i]);
    }
    return QString::fromStdString(text.substr(0, kLongestRead));
}

QString openingWordsOf(const QString& line) {
    static const QRegularExpression kEnd(QStringLiteral(R"([=:\t\d])"));
    return line.left(line.indexOf(kEnd)).trimmed();
}

} // namespace

Preamble::Preamble(std::span<const Record> lines) {
    static const QRegularExpression kCount(
        QStringLiteral(
            R"(^(?:n|no\.?|num(?:ber)?)?[\s_]*(?:of)?[\s_]*(?:data)?[\s_]*(?:points|pts|rows)[\s:=]+(\d{1,9})\s*$)"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression kFactor(
        QStringLiteral(R"(^([xy]|scal(?:e|ing)|)[\s_-]*(?:fa[ck]tor|mult(?:iplier)?)[\s:=]+([-+\d.e]+)\s*$)"),
        QRegularExpression::CaseInsensitiveOption);
    // The notation of JCAMP-DX for one x and then a run of y.
    static const QRegularExpression kPacking(QStringLiteral(R"(\(\w\+\+\(\w\.\.\w\)\))"));
    for (const Record& record : lines) {
        const QString line = wholeTextOf(record);
        if (const QString words = openingWordsOf(line); words.size() > 1) {
            lines_[words] = line;
        }
        if (const QRegularExpressionMatch count = kCount.match(line); count.hasMatch()) {
            statedRows_ = count.captured(1).toLongLong();
        }
        const QRegularExpressionMatch factor = kFactor.match(line);
        if (const std::optional<Decimal> value = Decimal::parse(factor.captured(2).toStdString());
            value && *value != Decimal(1)) {
            const bool isOfJcamp = std::string_view(record.raw).starts_with("##") && factor.capturedLength(1) == 1;
            const std::size_t column = factor.captured(1).toLower() == u"x" ? 0 : 1;
            factors_.push_back({record.line, *value, isOfJcamp ? std::optional(column) : std::nullopt});
        }
        packingLine_ = line.contains(kPacking) ? record.line : packingLine_;
    }
}

Preamble::Echo Preamble::echoIn(const Record& record) const {
    if (lines_.empty()) {
        return Echo::None;
    }
    const QString line = wholeTextOf(record);
    const auto known = lines_.find(openingWordsOf(line));
    return known == lines_.end() ? Echo::None : (known->second == line ? Echo::SameLine : Echo::OtherValue);
}

void Preamble::applyTo(Table& table) const {
    if (packingLine_ > 0) {
        table.notes.add([&] {
            return tr("Line %1 says that each line packs several points. They are not unpacked, so the columns are "
                      "not "
                      "x and y. Export the data with one point to a line.")
                .arg(packingLine_);
        });
    }
    if (statedRows_ && *statedRows_ != table.rows()) {
        table.notes.add([&] {
            return tr("The file gives the number of its points as %1, but the number of rows read is %2.")
                .arg(*statedRows_)
                .arg(table.rows());
        });
    }
    for (const Factor& factor : packingLine_ > 0 ? std::vector<Factor>() : factors_) {
        const auto isPlain = [](const Column& column) {
            return column.countValues() == column.count(CellKind::Number);
        };
        if (!factor.column || table.columns.size() != 2 || !isPlain(table.columns[*factor.column])) {
            throw InputError(
                tr("%1, line %2 states a factor, and it is unclear whether the numbers have it already, and which. "
                   "Give --skip %3 to read them as they stand.")
                    .arg(table.source, QString::number(factor.line), QString::number(factors_.back().line)));
        }
        Column& column = table.columns[*factor.column];
        Column scaled = column.withoutCells();
        for (Row row = 0; row < column.size(); ++row) {
            column.kind(row) == CellKind::Number
                ? scaled.append((column.number(row) * factor.value.trimmed()).toTypedString())
            : column.kind(row) == CellKind::Text ? scaled.appendAsText(column.text(row))
                                                 : scaled.append(column.text(row));
        }
        if (!scaled.statedBound.isEmpty() && !scaled.statedBound.endsWith(u'%')) {
            scaled.statedBound += u'*' + QString::fromStdString(factor.value.abs().toString());
        }
        column = std::move(scaled);
        table.notes.add([&] {
            return tr("Column %1 is multiplied by the factor on line %2.")
                .arg(nameForNotes(table.columns, *factor.column), QString::number(factor.line));
        });
    }
}

} // namespace hullfit
