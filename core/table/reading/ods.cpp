// OpenDocument spreadsheets.
#include "core/table/cells/column.h"
#include "core/table/reading/limits.h"
#include "core/table/reading/sheet_row.h"
#include "core/table/reading/workbook.h"

#include <QRegularExpression>

#include <map>

namespace hullfit {
namespace {

QString contentPath() {
    return QStringLiteral("content.xml");
}

// From ISO 8601, as in PT12H30M05.5S or -P1DT2H.
std::optional<Decimal> secondsOfDuration(const QString& duration) {
    static const QRegularExpression kDuration(QStringLiteral(
        R"(^(-?)P(?:0+Y)?(?:0+M)?(?:([\d.]{1,20})D)?T?(?:([\d.]{1,20})H)?(?:([\d.]{1,20})M)?(?:([\d.]{1,30})S)?$)"));
    const QRegularExpressionMatch parts = kDuration.match(duration);
    if (!parts.hasMatch() || (duration.endsWith(u'M') && !duration.contains(u'T'))) {
        return std::nullopt;
    }
    Decimal seconds;
    int part = 2;
    for (const int unit : {86'400, 3600, 60, 1}) {
        seconds =
            seconds + Decimal::parse(parts.captured(part++).toStdString()).value_or(Decimal()) * Decimal(unit);
    }
    return parts.capturedLength(1) > 0 ? -seconds : seconds;
}

// A cell keeps the text that it showed, which tells its last digit better than its style could.
NumberFormat formatOfShown(const QString& shown, double stored, bool isPercent) {
    static const QRegularExpression kNumber(
        QStringLiteral(R"((\d(?:[\d.,'\s\x{A0}\x{202F}]*\d)?)(?:E([-+]?\d{1,3}))?)"));
    using enum NumberFormat::Kind;
    NumberFormat format{isPercent ? Percent : (shown.endsWith(u'%') ? PercentSign : General)};
    const QRegularExpressionMatch number = kNumber.match(shown);
    const double digits = number.captured(1).removeIf([](QChar c) { return !c.isDigit(); }).toDouble();
    const qsizetype mark =
        std::max(number.capturedView(1).lastIndexOf(u'.'), number.capturedView(1).lastIndexOf(u','));
    const int shift = number.captured(2).toInt() - (isPercent ? 2 : 0);
    // Whether the last mark is the decimal one shows in the stored number.
    for (const auto decimals : {mark < 0 ? 0 : number.capturedLength(1) - mark - 1, qsizetype{0}}) {
        const int place = shift - static_cast<int>(std::min<qsizetype>(decimals, 100));
        if (number.hasMatch() && !shown.contains(u'/') &&
            std::abs(digits * powerOfTen(place) - std::abs(stored)) <=
                0.51 * powerOfTen(place) + 1e-15 * std::abs(stored)) {
            const QString unit = shown.mid(number.capturedEnd()).trimmed();
            format.unit = isTellingUnit(unit) ? unit.toStdString() : std::string();
            format.lastPlace = place;
            break;
        }
    }
    return format;
}

// The few styles that change what a cell means, by their names.
struct OdsStyles {
    std::set<QString> superscripts;
    std::set<QString> hiddenTables;
    std::set<QString> timesOfDay;
    std::map<QString, QString> dataStyles; ///< Of each style of cells.

    void read(Archive::Part& part) {
        if (part.isStartOf(u"style") || part.isStartOf(u"time-style")) {
            current = part.attribute(u"name");
        }
        if (part.isStartOf(u"style")) {
            dataStyles[current] = part.attribute(u"data-style-name");
        } else if (part.isStartOf(u"time-style") && !part.hasAttribute(u"truncate-on-overflow", u"false")) {
            timesOfDay.insert(current);
        } else if (part.isStartOf(u"table-properties") && part.hasAttribute(u"display", u"false")) {
            hiddenTables.insert(current);
        } else if (part.isStartOf(u"text-properties")) {
            const QString position = part.attribute(u"text-position");
            if (position.startsWith(u"super") || position.section(u'%', 0, 0).toDouble() > 0) {
                superscripts.insert(current);
            }
        }
    }

    bool showsTimeOfDay(const QString& cellStyle) const {
        const auto data = dataStyles.find(cellStyle);
        return data != dataStyles.end() && timesOfDay.contains(data->second);
    }

    QString current;
};

// Moves to the start of the next sheet.
bool seekSheet(Archive::Part& part) {
    while (part.next() && !part.isStartOf(u"table")) {
    }
    return part.isStartOf(u"table");
}

class OdsSheet final : public RecordSource {
public:
    OdsSheet(Archive& archive, qsizetype sheet, const OdsStyles& styles, std::vector<std::size_t>& hiddenColumns)
        : archive_(&archive), styles_(&styles), hiddenColumns_(&hiddenColumns), part_(archive, contentPath()) {
        for (; seekSheet(part_) && sheet > 0; --sheet) {
            part_.skipElement();
        }
    }

    bool next(Record& record) override {
        if (repeats_ == 0 && !readRow()) {
            return false;
        }
        // Sheets end in a million repeated empty rows, for which one record will do.
        const qint64 taken = current_.fields.empty() ? repeats_ : 1;
        repeats_ -= taken;
        row_ += taken;
        record = current_;
        record.line = row_;
        return true;
    }

private:
    qint64 repeatsIn(QStringView attribute) const {
        return std::clamp<qint64>(part_.attribute(attribute).toLongLong(), 1, kMostTableRows + 1);
    }

    bool isHiddenHere() const {
        return part_.hasAttribute(u"visibility", u"collapse") || part_.hasAttribute(u"visibility", u"filter");
    }

    void readColumns() {
        const QString style = part_.attribute(u"default-cell-style-name");
        for (qint64 left = repeatsIn(u"number-columns-repeated");
             left > 0 && columnStyles_.size() < kMostTableColumns; --left) {
            if (isHiddenHere()) {
                hiddenColumns_->push_back(columnStyles_.size());
            }
            columnStyles_.push_back(style);
        }
    }

    bool readRow() {
        while (!hasEnded_ && !part_.isStartOf(u"table-row")) {
            if (part_.isStartOf(u"table-column")) {
                readColumns();
            } else if (part_.isStartOf(u"shapes")) {
                part_.skipElement();
            }
            hasEnded_ = part_.isEndOf(u"table") || !part_.next();
        }
        if (hasEnded_) {
            return false;
        }
        repeats_ = repeatsIn(u"number-rows-repeated");
        const bool isHidden = isHiddenHere();
        SheetRow cells;
        std::size_t length = 0;
        for (qint64 column = 0; part_.next() && !part_.isEndOf(u"table-row");) {
            if (!part_.isStartOf(u"table-cell") && !part_.isStartOf(u"covered-table-cell")) {
                continue;
            }
            const qint64 count = repeatsIn(u"number-columns-repeated");
            const auto first = static_cast<std::size_t>(column);
            if (const SheetCell cell = readCell(first, cells.before(first)); !cell.text.empty()) {
                archive_->checkPlace(row_ + repeats_, column + count);
                length += static_cast<std::size_t>(count) * cell.text.size();
                archive_->countRepeated(length, static_cast<quint64>(count * repeats_) * (cell.text.size() + 10));
                for (std::size_t i = 0; std::cmp_less(i, count); ++i) {
                    cells.put(first + i, cell);
                }
            }
            column += count;
        }
        current_ = cells.toRecord(0, isHidden);
        return true;
    }

    // Only the cell's own paragraphs: a note or a drawing has others.
    QString readShownText() {
        QString text;
        std::vector<qsizetype> raisedFrom; // For each open element; negative if it raises nothing.
        while (part_.next() && !(part_.isEnd() && raisedFrom.empty())) {
            const bool isSpace = part_.isStartOf(u"p") || part_.isStartOf(u"h") || part_.isStartOf(u"s") ||
                                 part_.isStartOf(u"tab") || part_.isStartOf(u"line-break");
            if (part_.isStart() && !isSpace && (raisedFrom.empty() || part_.isStartOf(u"annotation"))) {
                part_.skipElement();
            } else if (part_.isStart()) {
                text += isSpace ? QStringLiteral(" ") : QString();
                const bool raises =
                    part_.isStartOf(u"span") && styles_->superscripts.contains(part_.attribute(u"style-name"));
                raisedFrom.push_back(raises ? text.size() : -1);
            } else if (part_.isEnd()) {
                const qsizetype from = raisedFrom.back();
                text = from < 0 ? text : text.left(from) + asSuperscript(text.mid(from));
                raisedFrom.pop_back();
            } else {
                part_.collectText(text);
            }
        }
        return text.simplified();
    }

    SheetCell readCell(std::size_t column, std::string_view before) {
        const QString type = part_.attribute(u"value-type");
        const bool isNumeric = type == u"float" || type == u"percentage" || type == u"currency";
        const QString stored =
            part_.attribute(isNumeric ? QStringLiteral("value") : type + QStringLiteral("-value"));
        const QString ownStyle = part_.attribute(u"style-name");
        const bool hasFormula = !part_.attribute(u"formula").isEmpty();
        const bool isMarkedAsError = part_.hasAttribute(u"value-type", u"error");
        const QString shown = readShownText();
        // A formula that failed may keep a value of zero under its error. A cell that is too narrow shows ###.
        if (isMarkedAsError || (isNumeric && shown.size() > 2 && !shown.startsWith(u"##") &&
                                (shown.startsWith(u'#') || shown.startsWith(u"Err:")))) {
            return cellOfError(shown);
        }
        if (hasFormula && shown.isEmpty() && (type.isEmpty() || (isNumeric && stored.toDouble() == 0))) {
            return {std::string(kUncalculated)};
        }
        bool isNumber = false;
        if (const double number = stored.toDouble(&isNumber); isNumeric && isNumber) {
            // Some programs give a percentage the type of any number, and only its text shows the factor of 100.
            const NumberFormat asPercent = formatOfShown(shown, number, true);
            const NumberFormat plain = formatOfShown(shown, number, false);
            const bool isPercent = type == u"percentage" || (shown.endsWith(u'%') && asPercent.lastPlace &&
                                                             (!plain.lastPlace || number == 0));
            return cellOfNumber(number, isPercent ? asPercent : plain, Epoch::Of1900, before);
        }
        if (const std::optional<Decimal> seconds = type == u"time" ? secondsOfDuration(stored) : std::nullopt) {
            const QString& style =
                ownStyle.isEmpty() && column < columnStyles_.size() ? columnStyles_[column] : ownStyle;
            return cellOfSeconds(*seconds, !styles_->showsTimeOfDay(style), Epoch::Of1900, before);
        }
        return {(stored.isEmpty() || type == u"boolean" ? shown : stored.simplified()).toStdString()};
    }

    Archive* archive_;
    const OdsStyles* styles_;
    std::vector<std::size_t>* hiddenColumns_;
    Archive::Part part_;
    std::vector<QString> columnStyles_;
    Record current_;
    qint64 repeats_ = 0;
    qint64 row_ = 0;
    bool hasEnded_ = false;
};

class Ods final : public Workbook {
public:
    explicit Ods(Archive& archive) : archive_(&archive) {
        if (const QString path = QStringLiteral("styles.xml"); archive.contains(path)) {
            for (Archive::Part part(archive, path); part.next();) {
                styles_.read(part);
            }
        }
        for (Archive::Part part(archive, contentPath()); part.next();) {
            styles_.read(part);
            if (part.isStartOf(u"table")) {
                names_ << part.attribute(u"name");
                areHidden_ << styles_.hiddenTables.contains(part.attribute(u"style-name"));
                part.skipElement();
            }
        }
    }

    QStringList sheets() const override { return names_; }
    bool isHidden(qsizetype sheet) const override { return areHidden_[sheet]; }
    std::unique_ptr<RecordSource> open(qsizetype sheet) override {
        findings_ = {};
        return std::make_unique<OdsSheet>(*archive_, sheet, styles_, findings_.hiddenColumns);
    }
    SheetFindings findings() const override { return findings_; }

private:
    Archive* archive_;
    OdsStyles styles_;
    QStringList names_;
    QList<bool> areHidden_;
    SheetFindings findings_;
};

} // namespace

std::unique_ptr<Workbook> openOds(Archive& archive) {
    return std::make_unique<Ods>(archive);
}

} // namespace hullfit
