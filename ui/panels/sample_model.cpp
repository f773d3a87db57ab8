#include "ui/panels/sample_model.h"

#include "core/output/number_style.h"
#include "core/text/input_error.h"
#include "core/text/math_text.h"
#include "ui/labels.h"
#include "ui/theme.h"

#include <QApplication>

namespace hullfit {

void SampleModel::setSheet(SampleSheet sheet) {
    beginResetModel();
    sheet_ = std::move(sheet);
    samples_.reset();
    endResetModel();
    emit sheetChanged();
}

void SampleModel::change(Row rowsNeeded, const std::function<void()>& edit) {
    if (rowsNeeded > sheet_.rows()) {
        beginInsertRows({}, rowCount({}), static_cast<int>(rowsNeeded));
        sheet_.setCells(rowsNeeded - 1, 0, {QString()});
        samples_.reset();
        endInsertRows();
    }
    edit();
    samples_.reset();
    emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    emit sheetChanged();
}

void SampleModel::paste(const QString& text, const QModelIndex& corner) {
    QStringList lines = text.split(u'\n');
    while (!lines.isEmpty() && lines.back().trimmed().isEmpty()) {
        lines.removeLast();
    }
    QList<QStringList> columns;
    for (qsizetype line = 0; line < lines.size(); ++line) {
        const QStringList cells = lines[line].split(u'\t');
        if (cells.size() > inputs()) {
            throw InputError(
                tr("The pasted cells have more columns than the table. Copy them with their headings."));
        }
        columns.resize(std::max(columns.size(), cells.size()), QStringList(lines.size()));
        for (qsizetype column = 0; column < cells.size(); ++column) {
            columns[column][line] = cells[column];
        }
    }
    const auto row = static_cast<Row>(std::max(corner.row(), 0));
    const qsizetype first = std::clamp<qsizetype>(corner.column(), 0, inputs() - columns.size());
    change(lines.isEmpty() ? 0 : row + static_cast<Row>(lines.size()), [&] {
        for (qsizetype column = 0; column < columns.size(); ++column) {
            sheet_.setCells(row, static_cast<std::size_t>(first + column), columns[column]);
        }
    });
}

void SampleModel::clear(const QModelIndexList& cells) {
    std::map<std::size_t, QStringList> columns;
    for (const QModelIndex& cell : cells) {
        if (cell.column() >= inputs() || std::cmp_greater_equal(cell.row(), sheet_.rows())) {
            continue;
        }
        const auto column = static_cast<std::size_t>(cell.column());
        QStringList& texts = columns[column];
        for (auto row = static_cast<Row>(texts.size()); row < sheet_.rows(); ++row) {
            texts << sheet_.cell(row, column);
        }
        texts[cell.row()].clear();
    }
    change(0, [&] {
        for (const auto& [column, texts] : columns) {
            sheet_.setCells(0, column, texts);
        }
    });
}

void SampleModel::showSamples(std::shared_ptr<const UnknownSamples> samples, const Scene& scene,
                              std::size_t dataSet) {
    samples_ = std::move(samples);
    x_ = scene.study.xQuantity();
    x_ = {mathAsPlainText(x_.name), mathAsPlainText(x_.unit), x_.time};
    basis_ = scene.analysis ? basisOf(*scene.result()) : Basis::None;
    dataSet_ = dataSet;
    emit headerDataChanged(Qt::Horizontal, inputs(), columnCount({}) - 1);
    emit dataChanged(index(0, inputs()), index(rowCount({}) - 1, columnCount({}) - 1));
}

const UnknownSamples::Found* SampleModel::foundAt(Row row) const {
    if (!samples_) {
        return nullptr;
    }
    const std::vector<Row>& rows = samples_->readings.rows;
    const auto place = std::ranges::lower_bound(rows, row);
    if (place == rows.end() || *place != row) {
        return nullptr;
    }
    const std::size_t dataSets = samples_->found.size() / rows.size();
    return &samples_->found[static_cast<std::size_t>(place - rows.begin()) * dataSets +
                            std::min(dataSet_, dataSets - 1)];
}

ShownEntry SampleModel::shownOf(const UnknownSamples::Found& found) const {
    const Range& x = found.nearData && !found.nearData->isEmpty() ? *found.nearData : found.x;
    return x.isEmpty() ? ShownEntry{.range = tr("none")} : ShownEntry::of({found.value, x}, basis_, x_.time);
}

QString SampleModel::noteOn(const UnknownSamples::Found& found) const {
    if (found.x.isEmpty()) {
        return tr("the model never gives this reading");
    }
    QStringList notes{found.isExtrapolated ? tr("extrapolated") : QString(),
                      found.isProved || samples_->conditions.isUnproved ? QString() : tr("unproved")};
    if (found.nearData && !found.nearData->isEmpty()) {
        notes << tr("near the data; anywhere: %1").arg(ShownEntry::of({{}, found.x}, basis_, x_.time).range);
    }
    notes.removeAll(QString());
    return notes.join(QStringLiteral("; "));
}

QString SampleModel::forSpreadsheet(const QString& decimalMark) const {
    QStringList cells;
    for (std::size_t column = 0; column < sheet_.columns(); ++column) {
        cells << spreadsheetText(sheet_.heading(column));
    }
    cells << spreadsheetText(x_.label()) << AnswerTable::tr("From") << AnswerTable::tr("To")
          << AnswerTable::tr("Note");
    QString text = cells.join(u'\t') + u'\n';
    for (Row row = 0; row < sheet_.rows(); ++row) {
        cells.clear();
        for (std::size_t column = 0; column < sheet_.columns(); ++column) {
            QString cell = sheet_.cell(row, column);
            // A name such as 1.10 keeps its point.
            const QString mark =
                samples_ && samples_->readings.column == column ? decimalMark : QStringLiteral(".");
            cells << (Decimal::parse(cell.toStdString()) ? cell.replace(u'.', mark) : spreadsheetText(cell));
        }
        if (const UnknownSamples::Found* found = foundAt(row)) {
            const ShownEntry shown = shownOf(*found);
            cells << QStringList{shown.value, shown.from, shown.to}.replaceInStrings(u".", decimalMark)
                  << noteOn(*found);
        }
        text += cells.join(u'\t') + u'\n';
    }
    return text;
}

int SampleModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(sheet_.rows()) + 1;
}

int SampleModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : inputs() + FoundColumns;
}

QVariant SampleModel::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<Row>(index.row());
    const int ofFound = index.column() - inputs();
    if (role == Qt::BackgroundRole && ofFound >= 0) {
        return Theme(QApplication::palette()).shade(0.05);
    }
    if (role == Qt::ForegroundRole && ofFound == OfNote) {
        return Theme(QApplication::palette()).doubtful();
    }
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole)) {
        return {};
    }
    QString text;
    if (row >= sheet_.rows()) {
        return text;
    }
    if (ofFound < 0) {
        text = sheet_.cell(row, static_cast<std::size_t>(index.column()));
    } else if (const UnknownSamples::Found* found = foundAt(row)) {
        const ShownEntry shown = shownOf(*found);
        text = mathAsPlainText(
            withPowersOfTen(ofFound == OfNote ? noteOn(*found) : (ofFound == OfValue ? shown.value : shown.range)));
    } else if (samples_ && ofFound == OfNote) {
        text = tr("no reading");
    }
    return role == Qt::ToolTipRole && !text.isEmpty() ? asToolTip(text) : text;
}

QVariant SampleModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        return std::cmp_less(section, sheet_.rows()) ? QString::number(section + 1) : QStringLiteral("+");
    }
    return section < inputs() ? sheet_.heading(static_cast<std::size_t>(section))
                              : QStringList{x_.label(), AnswerTable::tr("Range"), AnswerTable::tr("Note")}.value(
                                    section - inputs());
}

Qt::ItemFlags SampleModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     index.isValid() && index.column() < inputs());
}

bool SampleModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || index.column() >= inputs() || value.toString() == data(index, role).toString()) {
        return false;
    }
    const auto row = static_cast<Row>(index.row());
    change(row + 1, [&] { sheet_.setCells(row, static_cast<std::size_t>(index.column()), {value.toString()}); });
    return true;
}

} // namespace hullfit
