#include "ui/models/measurement_model.h"

#include "core/io/input_error.h"
#include "ui/document/row_commands.h"
#include "ui/models/row_status_text.h"
#include "ui/panels/labels.h"

#include <QApplication>
#include <QFont>

#include <numeric>

namespace hullfit {
namespace {

const PartialReading& readingIn(const RowValues& values, int column) {
    return column < MeasurementModel::YFirst ? values.x : values.y;
}

} // namespace

MeasurementModel::MeasurementModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(&document) {
    connect(document_, &Document::stateChanged, this, &MeasurementModel::followState);
    connect(document_, &Document::sceneChanged, this, &MeasurementModel::refresh);
    followState();
}

int MeasurementModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size()) + 1;
}

int MeasurementModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FirstOther + others_;
}

// Between a change of the document and its announcement, a line may name a row that is gone.
std::optional<Row> MeasurementModel::rowAt(int line) const {
    if (line < 0 || line >= std::ssize(order_) ||
        order_[static_cast<std::size_t>(line)] >= document_->scene().measurements.size()) {
        return std::nullopt;
    }
    return order_[static_cast<std::size_t>(line)];
}

std::vector<std::pair<int, int>> MeasurementModel::linesOf(const RowSet& rows) const {
    std::vector<std::pair<int, int>> lines;
    for (int line = 0; line < std::ssize(order_) && !rows.isEmpty(); ++line) {
        if (!rows.contains(order_[static_cast<std::size_t>(line)])) {
            continue;
        }
        if (!lines.empty() && lines.back().second == line - 1) {
            lines.back().second = line;
        } else {
            lines.emplace_back(line, line);
        }
    }
    return lines;
}

RowSet MeasurementModel::rowsOn(const std::vector<std::pair<int, int>>& lines) const {
    std::vector<Row> rows;
    for (const auto& [first, last] : lines) {
        rows.insert(rows.end(), order_.begin() + first,
                    order_.begin() + std::min<std::ptrdiff_t>(last + 1, std::ssize(order_)));
    }
    return RowSet::of(rows);
}

void MeasurementModel::followState() {
    const DocumentState before = std::exchange(shown_, document_->state());
    if (const auto others = static_cast<int>(shown_.asRead().others.size()); others > others_) {
        beginInsertColumns({}, columnCount(), FirstOther + others - 1);
        others_ = others;
        endInsertColumns();
    } else if (others < others_) {
        beginRemoveColumns({}, FirstOther + others, columnCount() - 1);
        others_ = others;
        endRemoveColumns();
    }
    const bool needsSorting = before.source != shown_.source || before.view.sortColumn != shown_.view.sortColumn ||
                              before.view.sortsDescending != shown_.view.sortsDescending;
    if (needsSorting) {
        sortRows();
    }
    if (needsSorting || before.edits->added != shown_.edits->added ||
        before.edits->deleted != shown_.edits->deleted) {
        showOrder(currentOrder());
    }
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

void MeasurementModel::sortRows() {
    const Scene& scene = document_->scene();
    const int column = shown_.view.sortColumn;
    sorted_.resize(column < 0 ? shown_.asRead().size() : scene.measurements.size());
    std::iota(sorted_.begin(), sorted_.end(), Row{0});
    if (column < 0) {
        return;
    }
    std::vector<double> keys(sorted_.size());
    for (const Row row : sorted_) {
        const RoughReading reading = (column < YFirst ? scene.measurements.x : scene.measurements.y).rough(row);
        const std::array parts{reading.centre, reading.minus + reading.plus, reading.lo(), reading.hi()};
        const double key = column == Status ? -static_cast<double>(scene.statusOf(row))
                                            : parts[static_cast<std::size_t>(partOf(column))];
        keys[row] = std::isnan(key) ? kInfinity : (shown_.view.sortsDescending ? -key : key);
    }
    std::ranges::stable_sort(sorted_, {}, [&keys](Row row) { return keys[row]; });
}

std::vector<Row> MeasurementModel::currentOrder() const {
    const Edits& edits = *shown_.edits;
    const Row rows = document_->scene().measurements.size();
    std::vector<Row> order = sorted_;
    for (auto row = static_cast<Row>(sorted_.size()); row < rows; ++row) {
        const auto anchor = edits.insertedBefore.find(row);
        order.insert(anchor == edits.insertedBefore.end() ? order.end() : std::ranges::find(order, anchor->second),
                     row);
    }
    std::erase_if(order, [&](Row row) { return row >= rows || edits.deleted.contains(row); });
    return order;
}

// A plain insertion or removal is announced as such, so that the view keeps its place and its editor.
void MeasurementModel::showOrder(std::vector<Row> order) {
    const auto first = static_cast<int>(std::ranges::mismatch(order, order_).in1 - order.begin());
    const int growth = static_cast<int>(std::ssize(order) - std::ssize(order_));
    const bool isOneRun = std::equal(order.begin() + first + std::max(growth, 0), order.end(),
                                     order_.begin() + first + std::max(-growth, 0), order_.end());
    if (!isOneRun) {
        beginResetModel();
        order_ = std::move(order);
        endResetModel();
    } else if (growth > 0) {
        beginInsertRows({}, first, first + growth - 1);
        order_ = std::move(order);
        endInsertRows();
    } else if (growth < 0) {
        beginRemoveRows({}, first, first - growth - 1);
        order_ = std::move(order);
        endRemoveRows();
    }
}

void MeasurementModel::refresh() {
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

CellPart MeasurementModel::partOf(int column) const {
    return static_cast<CellPart>((shown_.view.showsEnds ? 2 : 0) + column % 2);
}

QVariant MeasurementModel::statusData(Row row, int role) const {
    const Scene& scene = document_->scene();
    const RowStatus status = scene.statusOf(row);
    const bool isMarked = scene.edited.contains(row);
    switch (role) {
    case Qt::DisplayRole:
        return isMarked ? QStringLiteral("✎ ") + RowStatusText::name(status) : RowStatusText::name(status);
    case Qt::ToolTipRole:
        return asToolTip(isMarked
                             ? RowStatusText::explanation(status) + u' ' + RowStatusText::editOf(scene.state, row)
                             : RowStatusText::explanation(status));
    case Qt::CheckStateRole:
        return scene.state.settings.excluded.contains(row) ? Qt::Unchecked : Qt::Checked;
    default:
        return {};
    }
}

QVariant MeasurementModel::readingData(Row row, int column, int role) const {
    const DocumentState& state = document_->state();
    const auto text = [&](const RowValues& values) {
        return CellText::of(readingIn(values, column), partOf(column),
                            column < YFirst ? state.xQuantity().time : TimeKind::None);
    };
    const auto isChanged = [&] {
        return document_->scene().edited.contains(row) &&
               text(state.valuesOf(row)) != text(Edits().valuesOf(state.asRead(), row));
    };
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return text(state.valuesOf(row));
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::BackgroundRole:
        return isChanged() ? QVariant(withAlpha(Theme(QApplication::palette()).doubtful(), 0.25)) : QVariant();
    case Qt::ToolTipRole:
        return isChanged() ? asToolTip(RowStatusText::editOf(state, row)) : QVariant();
    default:
        return {};
    }
}

QVariant MeasurementModel::otherData(Row row, std::size_t other, int role) const {
    const Measurements& measurements = document_->scene().measurements;
    if (other >= measurements.others.size() || measurements.others[other].isMissing(row)) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return CellText::of(PartialReading::of(measurements.others[other].exact(row)),
                            measurements.otherQuantities[other].time);
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::ToolTipRole:
        return asToolTip(tr("A further variable of the model, as it was read. Set its bound in the Model panel."));
    default:
        return {};
    }
}

QVariant MeasurementModel::data(const QModelIndex& index, int role) const {
    const Theme theme(QApplication::palette());
    const std::optional<Row> row = rowAt(index.row());
    if (!row) {
        if (index.column() == Status && role == Qt::DisplayRole && others_ == 0) {
            return tr("new row");
        }
        return index.isValid() && role == Qt::ForegroundRole ? QVariant(theme.shade(0.45)) : QVariant();
    }
    if (role == Qt::ForegroundRole) {
        return RowStatusText::colour(document_->scene().statusOf(*row), theme);
    }
    if (index.column() >= FirstOther) {
        return otherData(*row, static_cast<std::size_t>(index.column() - FirstOther), role);
    }
    return index.column() == Status ? statusData(*row, role) : readingData(*row, index.column(), role);
}

QVariant MeasurementModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        const std::optional<Row> row = rowAt(section);
        return row ? QString::number(*row + 1) : (others_ == 0 ? QStringLiteral("+") : QString());
    }
    const Measurements& asRead = shown_.asRead();
    if (const int other = section - FirstOther; other >= 0 && other < std::ssize(asRead.otherQuantities)) {
        return asRead.otherQuantities[static_cast<std::size_t>(other)].name;
    }
    if (section < YFirst && others_ > 0 && !shown_.view.showsEnds) {
        return section == XFirst ? shown_.xQuantity().name : tr("±");
    }
    return (shown_.view.showsEnds ? QStringList{tr("x min"), tr("x max"), tr("y min"), tr("y max"), tr("Status")}
                                  : QStringList{tr("x"), tr("± x"), tr("y"), tr("± y"), tr("Status")})
        .value(section);
}

Qt::ItemFlags MeasurementModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags common = QAbstractTableModel::flags(index);
    // A new row would lack the further variables.
    if (index.isValid() && index.column() < Status && (others_ == 0 || rowAt(index.row()))) {
        return common | Qt::ItemIsEditable;
    }
    return index.column() == Status && rowAt(index.row()) ? common | Qt::ItemIsUserCheckable : common;
}

bool MeasurementModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const std::optional<Row> row = rowAt(index.row());
    if (index.column() == Status && role == Qt::CheckStateRole && row) {
        RowCommands(*document_).setExcluded(RowSet::of({*row}), value.toInt() != Qt::Checked);
        return true;
    }
    if (!index.isValid() || index.column() >= Status || role != Qt::EditRole) {
        return false;
    }
    return value.toString() == index.data(Qt::EditRole).toString() ||
           enterBlock(tr("Edit a cell"), index.row(), index.column(), {{value.toString()}});
}

void MeasurementModel::enterLine(RowValues& values, int firstColumn, const QStringList& cells) const {
    for (int column = firstColumn; column < firstColumn + cells.size(); ++column) {
        PartialReading& reading = column < YFirst ? values.x : values.y;
        const QString& text = cells[column - firstColumn];
        try {
            if (partOf(column) == CellPart::Min && column + 1 < firstColumn + cells.size()) {
                CellText::enterEnds(reading, text, cells[++column - firstColumn]);
            } else {
                CellText::enter(reading, partOf(column), text);
            }
            reading.checkRange();
        } catch (const InputError& error) {
            throw InputError(
                tr("column %1: %2")
                    .arg(headerData(column, Qt::Horizontal, Qt::DisplayRole).toString(), error.message()));
        }
    }
}

bool MeasurementModel::enterBlock(const QString& description, int firstLine, int firstColumn,
                                  const QList<QStringList>& block) {
    const auto enterAll = [&](Edits& edits) {
        for (int offset = 0; offset < block.size(); ++offset) {
            if (firstColumn + block[offset].size() > Status) {
                throw InputError(tr("The block has %n column(s), which is more than fit from here.", nullptr,
                                    static_cast<int>(block[offset].size())));
            }
            const std::optional<Row> existing = rowAt(firstLine + offset);
            if (!existing && others_ > 0) {
                throw InputError(tr("With several variables, new rows can only come from the file."));
            }
            const Row row = existing ? *existing : edits.add(shown_.asRead());
            RowValues values = edits.valuesOf(shown_.asRead(), row);
            try {
                enterLine(values, firstColumn, block[offset]);
            } catch (const InputError& error) {
                throw InputError(tr("Row %1, %2").arg(QString::number(row + 1), error.message()));
            }
            edits.set(shown_.asRead(), row, values);
        }
    };
    try {
        document_->change(description, [&](DocumentState& state) { state.edit(enterAll); });
    } catch (const InputError& error) {
        emit refused(error.message());
        return false;
    }
    refresh();
    return true;
}

} // namespace hullfit
