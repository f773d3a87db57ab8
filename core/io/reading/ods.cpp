// OpenDocument spreadsheets.
#include "core/io/dates.h"
#include "core/io/reading/limits.h"
#include "core/io/reading/workbook.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

QString contentPath() {
    return QStringLiteral("content.xml");
}

// From PT12H30M05.5S.
std::string spellDuration(const QString& duration) {
    static const QRegularExpression kDuration(QStringLiteral(R"(^PT(\d+)H(\d\d)M(\d\d(?:\.\d+)?)S$)"));
    return QString(duration).replace(kDuration, QStringLiteral(R"(\1:\2:\3)")).toStdString();
}

class OdsSheet final : public RecordSource {
public:
    OdsSheet(Archive& archive, qsizetype sheet) : archive_(&archive), part_(archive, contentPath()) {
        while (sheet >= 0 && part_.next()) {
            sheet -= part_.isStartOf(u"table") ? 1 : 0;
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

    bool readRow() {
        while (!hasEnded_ && !part_.isStartOf(u"table-row")) {
            hasEnded_ = part_.isEndOf(u"table") || !part_.next();
        }
        if (hasEnded_) {
            return false;
        }
        repeats_ = repeatsIn(u"number-rows-repeated");
        std::vector<std::string> cells;
        std::size_t length = 0;
        for (qint64 column = 0; part_.next() && !part_.isEndOf(u"table-row");) {
            if (!part_.isStartOf(u"table-cell") && !part_.isStartOf(u"covered-table-cell")) {
                continue;
            }
            const qint64 count = repeatsIn(u"number-columns-repeated");
            if (const std::string cell = readCell(); !cell.empty()) {
                archive_->checkPlace(row_ + repeats_, column + count);
                length += static_cast<std::size_t>(count) * cell.size();
                archive_->countRepeated(length, static_cast<quint64>(count * repeats_) * (cell.size() + 10));
                cells.resize(static_cast<std::size_t>(column));
                cells.resize(static_cast<std::size_t>(column + count), cell);
            }
            column += count;
        }
        current_ = Record::of(0, cells);
        return true;
    }

    std::string readCell() {
        const QString type = part_.attribute(u"value-type");
        const QString number = part_.attribute(u"value");
        const QString date = part_.attribute(u"date-value");
        const QString duration = part_.attribute(u"time-value");
        QString text;
        bool isNote = false;
        while (part_.next() && !part_.isEndOf(u"table-cell") && !part_.isEndOf(u"covered-table-cell")) {
            isNote = (isNote || part_.isStartOf(u"annotation")) && !part_.isEndOf(u"annotation");
            if (!isNote) {
                text += part_.isStartOf(u"p") || part_.isStartOf(u"s") || part_.isStartOf(u"tab") ||
                                part_.isStartOf(u"line-break")
                            ? QStringLiteral(" ")
                            : QString();
                part_.collectText(text);
            }
        }
        // A formula that failed keeps a value of zero under its error.
        const bool isError = text.trimmed().startsWith(u'#') && !text.trimmed().startsWith(u"##");
        if ((type == u"float" || type == u"percentage" || type == u"currency") && !isError) {
            return spellStoredNumber(number);
        }
        return type == u"time" ? spellDuration(duration)
                               : (type == u"date" ? date : text.simplified()).toStdString();
    }

    Archive* archive_;
    Archive::Part part_;
    Record current_;
    qint64 repeats_ = 0;
    qint64 row_ = 0;
    bool hasEnded_ = false;
};

class Ods final : public Workbook {
public:
    explicit Ods(Archive& archive) : archive_(&archive) {
        for (Archive::Part part(archive, contentPath()); part.next();) {
            if (part.isStartOf(u"table")) {
                names_ << part.attribute(u"name");
            }
        }
    }

    QStringList sheets() const override { return names_; }
    std::unique_ptr<RecordSource> open(qsizetype sheet) override {
        return std::make_unique<OdsSheet>(*archive_, sheet);
    }

private:
    Archive* archive_;
    QStringList names_;
};

} // namespace

std::unique_ptr<Workbook> openOds(Archive& archive) {
    return std::make_unique<Ods>(archive);
}

} // namespace hullfit
