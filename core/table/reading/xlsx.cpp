// Office Open XML workbooks (ECMA-376).
#include "core/table/cells/column.h"
#include "core/table/reading/limits.h"
#include "core/table/reading/sheet_row.h"
#include "core/table/reading/workbook.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

#include <map>

namespace hullfit {
namespace {

// From `AB12`; 0 if there are no letters.
qint64 columnOf(const QString& reference) {
    qint64 column = 0;
    for (qsizetype i = 0;
         i < std::min<qsizetype>(reference.size(), 6) && reference[i] >= u'A' && reference[i] <= u'Z'; ++i) {
        column = column * 26 + (reference[i].unicode() - u'A' + 1);
    }
    return column;
}

// Characters that XML cannot hold are written as _x000D_.
QString unescaped(const QString& text) {
    static const QRegularExpression kEscape(QStringLiteral("_x([0-9A-Fa-f]{4})_"));
    if (!text.contains(u"_x")) {
        return text;
    }
    QString plain;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& escape : kEscape.globalMatch(text)) {
        const QChar character(escape.capturedView(1).toUShort(nullptr, 16));
        plain += text.mid(end, escape.capturedStart() - end) + (character < u' ' ? QChar(u' ') : character);
        end = escape.capturedEnd();
    }
    return plain + text.mid(end);
}

struct XlsxContent {
    QString text;
    bool hasFormula = false;
};

// The text of `t` and `v` elements up to the end of `element`, without phonetic hints.
XlsxContent contentWithin(Archive::Part& part, QStringView element) {
    XlsxContent content;
    bool isRaised = false;
    while (part.next() && !part.isEndOf(element)) {
        if (part.isStartOf(u"t") || part.isStartOf(u"v")) {
            const qsizetype start = content.text.size();
            while (part.next() && !part.isEnd()) {
                part.collectText(content.text);
            }
            content.text =
                isRaised ? content.text.left(start) + asSuperscript(content.text.mid(start)) : content.text;
        } else if (part.isStartOf(u"rPh") || part.isStartOf(u"f")) {
            content.hasFormula |= part.isStartOf(u"f");
            part.skipElement();
        } else if (part.isStartOf(u"vertAlign") || part.isEndOf(u"r")) {
            isRaised = part.isStart() && part.hasAttribute(u"val", u"superscript");
        }
    }
    content.text = unescaped(content.text).simplified();
    return content;
}

struct XlsxContext {
    Archive* archive = nullptr;
    std::vector<std::string> strings;
    std::vector<NumberFormat> styles;
    Epoch epoch = Epoch::Of1900;
};

// What reading one sheet has shown.
struct XlsxTally {
    std::vector<std::size_t> hiddenColumns;
    qint64 zeroFormulas = 0;
    bool hasOtherFormulas = false;
    bool distrustsZeros = false;
};

class XlsxSheet final : public RecordSource {
public:
    XlsxSheet(const XlsxContext& context, const QString& path, XlsxTally& tally)
        : context_(&context), tally_(&tally), part_(*context.archive, path) {}

    bool next(Record& record) override {
        while (!hasEnded_ && !part_.isStartOf(u"row")) {
            if (part_.isStartOf(u"col") && part_.isSet(u"hidden")) {
                hideColumns(part_.attribute(u"min").toULongLong(), part_.attribute(u"max").toULongLong());
            }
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
        const bool isHidden = part_.isSet(u"hidden");
        SheetRow cells;
        for (qint64 column = 0; part_.next() && !part_.isEndOf(u"row");) {
            if (!part_.isStartOf(u"c")) {
                continue;
            }
            column = std::max(column + 1, columnOf(part_.attribute(u"r")));
            const auto index = static_cast<std::size_t>(column) - 1;
            if (SheetCell cell = readCell(cells.before(index)); !cell.text.empty()) {
                context_->archive->checkPlace(row_, column);
                cells.put(index, std::move(cell));
            }
        }
        record = cells.toRecord(row_, isHidden);
        return true;
    }

private:
    void hideColumns(std::size_t first, std::size_t last) {
        std::vector<std::size_t>& hidden = tally_->hiddenColumns;
        for (std::size_t column = std::max<std::size_t>(first, 1);
             column <= last && hidden.size() < kMostTableColumns; ++column) {
            hidden.push_back(column - 1);
        }
    }

    SheetCell readCell(std::string_view before) {
        const QString type = part_.attribute(u"t");
        const qulonglong style = part_.attribute(u"s").toULongLong();
        const auto [text, hasFormula] = contentWithin(part_, u"c");
        const bool isNumeric = type.isEmpty() || type == u"n";
        if (hasFormula && isNumeric) {
            tally_->zeroFormulas += text == u"0" ? 1 : 0;
            tally_->hasOtherFormulas |= text != u"0" && !text.isEmpty();
            if (text.isEmpty() || (text == u"0" && tally_->distrustsZeros)) {
                return {std::string(kUncalculated)};
            }
        }
        if (text.isEmpty()) {
            return {};
        }
        if (type == u"s") {
            if (text.toULongLong() >= context_->strings.size()) {
                context_->archive->refuseAsDamaged();
            }
            return {context_->strings[text.toULongLong()]};
        }
        if (type == u"b" || type == u"e") {
            return type == u"e" ? cellOfError(text) : SheetCell{text == u"0" ? "FALSE" : "TRUE"};
        }
        bool isNumber = false;
        const double stored = text.toDouble(&isNumber);
        if (!isNumeric || !isNumber || !std::isfinite(stored)) {
            return {text.toStdString()};
        }
        return cellOfNumber(stored, style < context_->styles.size() ? context_->styles[style] : NumberFormat(),
                            context_->epoch, before);
    }

    const XlsxContext* context_;
    XlsxTally* tally_;
    Archive::Part part_;
    qint64 row_ = 0;
    bool hasEnded_ = false;
};

struct Relationship {
    QString id;
    QString type; ///< The last word of its address.
    QString path;
};

// `part` is empty for the package itself.
std::vector<Relationship> relationshipsOf(Archive& archive, const QString& part) {
    const QString folder = part.left(part.lastIndexOf(u'/') + 1);
    const QString list = folder + QStringLiteral("_rels/") + part.mid(folder.size()) + QStringLiteral(".rels");
    std::vector<Relationship> found;
    if (!archive.contains(list)) {
        return found;
    }
    for (Archive::Part xml(archive, list); xml.next();) {
        if (xml.isStartOf(u"Relationship")) {
            const QString target = xml.attribute(u"Target").replace(u'\\', u'/');
            const QString path = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target);
            found.push_back({xml.attribute(u"Id"), xml.attribute(u"Type").section(u'/', -1),
                             archive.contains(path) ? path : QUrl::fromPercentEncoding(path.toUtf8())});
        }
    }
    return found;
}

QString pathOfType(const std::vector<Relationship>& relationships, QStringView type, const QString& usual) {
    const auto found = std::ranges::find(relationships, type, &Relationship::type);
    return found == relationships.end() ? usual : found->path;
}

class Xlsx final : public Workbook {
public:
    explicit Xlsx(Archive& archive) : context_{.archive = &archive, .strings = {}, .styles = {}} {
        const QString main =
            pathOfType(relationshipsOf(archive, {}), u"officeDocument", QStringLiteral("xl/workbook.xml"));
        const std::vector<Relationship> parts = relationshipsOf(archive, main);
        readSheets(main, parts);
        if (const QString path = pathOfType(parts, u"sharedStrings", QStringLiteral("xl/sharedStrings.xml"));
            archive.contains(path)) {
            for (Archive::Part part(archive, path); part.next();) {
                if (part.isStartOf(u"si")) {
                    context_.strings.push_back(contentWithin(part, u"si").text.toStdString());
                }
            }
        }
        if (const QString path = pathOfType(parts, u"styles", QStringLiteral("xl/styles.xml"));
            archive.contains(path)) {
            readStyles(path);
        }
    }

    QStringList sheets() const override { return names_; }
    bool isHidden(qsizetype sheet) const override { return areHidden_[sheet]; }

    std::unique_ptr<RecordSource> open(qsizetype sheet) override {
        const bool isSecondReading = std::exchange(opened_, sheet) == sheet && findings().needsSecondReading;
        tally_ = {.distrustsZeros = isSecondReading};
        return std::make_unique<XlsxSheet>(context_, paths_[sheet], tally_);
    }

    // A workbook that asks to be calculated when it is opened may still hold true values, and some may be 0.
    SheetFindings findings() const override {
        const bool areAllZero = tally_.zeroFormulas > 0 && !tally_.hasOtherFormulas && !tally_.distrustsZeros;
        return {tally_.hiddenColumns, areAllZero && tally_.zeroFormulas > 1, areAllZero && awaitsCalculation_};
    }

private:
    void readSheets(const QString& main, const std::vector<Relationship>& parts) {
        for (Archive::Part part(*context_.archive, main); part.next();) {
            if (part.isStartOf(u"sheet")) {
                const auto related = std::ranges::find(parts, part.attribute(u"id"), &Relationship::id);
                if (related == parts.end()) {
                    context_.archive->refuseAsDamaged();
                }
                names_ << unescaped(part.attribute(u"name"));
                paths_ << related->path;
                areHidden_ << part.attribute(u"state").endsWith(u"hidden", Qt::CaseInsensitive);
            } else if (part.isStartOf(u"workbookPr") && part.isSet(u"date1904")) {
                context_.epoch = Epoch::Of1904;
            } else if (part.isStartOf(u"calcPr")) {
                awaitsCalculation_ = part.isSet(u"fullCalcOnLoad") || part.hasAttribute(u"calcId", u"0");
            }
        }
    }

    void readStyles(const QString& path) {
        std::map<int, NumberFormat> custom;
        bool isInCellFormats = false;
        for (Archive::Part part(*context_.archive, path); part.next() && !part.isEndOf(u"cellXfs");) {
            isInCellFormats |= part.isStartOf(u"cellXfs");
            if (part.isStartOf(u"numFmt")) {
                custom[part.attribute(u"numFmtId").toInt()] = NumberFormat::ofCode(part.attribute(u"formatCode"));
            } else if (isInCellFormats && part.isStartOf(u"xf")) {
                const int id = part.attribute(u"numFmtId").toInt();
                context_.styles.push_back(custom.contains(id) ? custom[id] : NumberFormat::builtIn(id));
            }
        }
    }

    XlsxContext context_;
    QStringList names_;
    QStringList paths_;
    QList<bool> areHidden_;
    bool awaitsCalculation_ = false;
    qsizetype opened_ = -1;
    XlsxTally tally_;
};

} // namespace

std::unique_ptr<Workbook> openXlsx(Archive& archive) {
    return std::make_unique<Xlsx>(archive);
}

} // namespace hullfit
