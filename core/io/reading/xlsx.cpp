// Office Open XML workbooks (ECMA-376).
#include "core/io/dates.h"
#include "core/io/reading/workbook.h"

#include <QRegularExpression>

#include <map>

namespace hullfit {
namespace {

// A date is a number of days whose format shows it as one.
TimeKind timeKindOfFormat(int id, const std::map<int, QString>& custom) {
    static const QRegularExpression kLiterals(QStringLiteral(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general)"));
    if (const auto format = custom.find(id); format != custom.end()) {
        const QString code = format->second.toLower().remove(kLiterals);
        if (code.contains(u'y') || code.contains(u'd')) {
            return TimeKind::Date;
        }
        return code.contains(u'h') || code.contains(u's') ? TimeKind::Clock : TimeKind::None;
    }
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
        return TimeKind::Clock;
    }
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? TimeKind::Date
                                                                                      : TimeKind::None;
}

// From `AB12`; 0 if there are no letters.
qint64 columnOf(const QString& reference) {
    qint64 column = 0;
    for (qsizetype i = 0;
         i < std::min<qsizetype>(reference.size(), 6) && reference[i] >= u'A' && reference[i] <= u'Z'; ++i) {
        column = column * 26 + (reference[i].unicode() - u'A' + 1);
    }
    return column;
}

// The text of `t` and `v` elements up to the end of `element`, without phonetic hints.
QString textWithin(Archive::Part& part, QStringView element) {
    QString text;
    bool isText = false;
    bool isHint = false;
    while (part.next() && !part.isEndOf(element)) {
        isHint = (isHint || part.isStartOf(u"rPh")) && !part.isEndOf(u"rPh");
        isText =
            (isText || part.isStartOf(u"t") || part.isStartOf(u"v")) && !part.isEndOf(u"t") && !part.isEndOf(u"v");
        if (isText && !isHint) {
            part.collectText(text);
        }
    }
    return text.simplified();
}

struct XlsxContext {
    Archive* archive = nullptr;
    std::vector<std::string> strings;
    std::vector<TimeKind> styles;
    double dayOf1970 = 25'569;
};

class XlsxSheet final : public RecordSource {
public:
    XlsxSheet(const XlsxContext& context, const QString& path)
        : context_(&context), part_(*context.archive, path) {}

    bool next(Record& record) override {
        while (!hasEnded_ && !part_.isStartOf(u"row")) {
            hasEnded_ = !part_.next();
        }
        if (hasEnded_) {
            return false;
        }
        // Empty rows are not stored. One blank record stands for them.
        const qint64 stated = part_.attribute(u"r").toLongLong();
        if (stated > row_ + 1) {
            row_ = stated - 1;
            record = Record::of(row_, {});
            return true;
        }
        ++row_;
        std::vector<std::string> cells;
        for (qint64 column = 0; part_.next() && !part_.isEndOf(u"row");) {
            if (!part_.isStartOf(u"c")) {
                continue;
            }
            column = std::max(column + 1, columnOf(part_.attribute(u"r")));
            if (std::string cell = readCell(); !cell.empty()) {
                context_->archive->checkPlace(row_, column);
                cells.resize(static_cast<std::size_t>(column) - 1);
                cells.push_back(std::move(cell));
            }
        }
        record = Record::of(row_, cells);
        return true;
    }

private:
    std::string readCell() {
        const QString type = part_.attribute(u"t");
        const qulonglong style = part_.attribute(u"s").toULongLong();
        const QString text = textWithin(part_, u"c");
        if (text.isEmpty()) {
            return {};
        }
        if (type == u"s") {
            if (text.toULongLong() >= context_->strings.size()) {
                context_->archive->refuseAsDamaged();
            }
            return context_->strings[text.toULongLong()];
        }
        if (type == u"b") {
            return text == u"0" ? "FALSE" : "TRUE";
        }
        if (!type.isEmpty() && type != u"n") {
            return text.toStdString();
        }
        const TimeKind time = style < context_->styles.size() ? context_->styles[style] : TimeKind::None;
        const double days = text.toDouble() - (time == TimeKind::Date ? context_->dayOf1970 : 0);
        if (time == TimeKind::None || !(std::abs(days) < 1e7)) {
            return spellStoredNumber(text);
        }
        // Days in a double hold about microseconds, and spreadsheets show milliseconds.
        return formatMoment(Decimal(std::llround(days * 86'400'000), -3).trimmed(), time).toStdString();
    }

    const XlsxContext* context_;
    Archive::Part part_;
    qint64 row_ = 0;
    bool hasEnded_ = false;
};

class Xlsx final : public Workbook {
public:
    explicit Xlsx(Archive& archive) : context_{.archive = &archive, .strings = {}, .styles = {}} {
        const std::map<QString, QString> paths = readRelationships();
        for (Archive::Part part(archive, QStringLiteral("xl/workbook.xml")); part.next();) {
            if (const auto path = part.isStartOf(u"sheet") ? paths.find(part.attribute(u"id")) : paths.end();
                path != paths.end()) {
                names_ << part.attribute(u"name");
                paths_ << path->second;
            } else if (part.isStartOf(u"workbookPr") &&
                       (part.attribute(u"date1904") == u"1" || part.attribute(u"date1904") == u"true")) {
                context_.dayOf1970 = 24'107;
            }
        }
        if (const QString path = QStringLiteral("xl/sharedStrings.xml"); archive.contains(path)) {
            for (Archive::Part part(archive, path); part.next();) {
                if (part.isStartOf(u"si")) {
                    context_.strings.push_back(textWithin(part, u"si").toStdString());
                }
            }
        }
        if (const QString path = QStringLiteral("xl/styles.xml"); archive.contains(path)) {
            readStyles(path);
        }
    }

    QStringList sheets() const override { return names_; }
    std::unique_ptr<RecordSource> open(qsizetype sheet) override {
        return std::make_unique<XlsxSheet>(context_, paths_[sheet]);
    }

private:
    std::map<QString, QString> readRelationships() const {
        std::map<QString, QString> paths;
        for (Archive::Part part(*context_.archive, QStringLiteral("xl/_rels/workbook.xml.rels")); part.next();) {
            if (part.isStartOf(u"Relationship")) {
                const QString target = part.attribute(u"Target");
                paths[part.attribute(u"Id")] =
                    target.startsWith(u'/') ? target.mid(1) : QStringLiteral("xl/") + target;
            }
        }
        return paths;
    }

    void readStyles(const QString& path) {
        std::map<int, QString> custom;
        bool isInCellFormats = false;
        for (Archive::Part part(*context_.archive, path); part.next() && !part.isEndOf(u"cellXfs");) {
            isInCellFormats |= part.isStartOf(u"cellXfs");
            if (part.isStartOf(u"numFmt")) {
                custom[part.attribute(u"numFmtId").toInt()] = part.attribute(u"formatCode");
            } else if (isInCellFormats && part.isStartOf(u"xf")) {
                context_.styles.push_back(timeKindOfFormat(part.attribute(u"numFmtId").toInt(), custom));
            }
        }
    }

    XlsxContext context_;
    QStringList names_;
    QStringList paths_;
};

} // namespace

std::unique_ptr<Workbook> openXlsx(Archive& archive) {
    return std::make_unique<Xlsx>(archive);
}

} // namespace hullfit
