#include "ui/models/measurement_model.h"

#include "core/output/row_status_text.h"
#include "core/study/question_text.h"
#include "core/text/input_error.h"
#include "core/text/math_text.h"
#include "ui/document/row_commands.h"
#include "ui/labels.h"
#include "ui/theme.h"

#include <QApplication>
#include <QFont>

#include <numeric>

namespace hullfit {
namespace {

const PartialReading& readingIn(const RowValues& values, int column) {
    return column < MeasurementModel::YFirst ? values.x : values.y;
}

std::vector<Row> sortedRows(const Scene& scene, int column, CellPart part) {
    const Readings& readings = column < MeasurementModel::YFirst ? scene.measurements.x : scene.measurements.y;
    std::vector<std::pair<double, Row>> keys(readings.size());
    for (Row row = 0; row < keys.size(); ++row) {
        const RoughReading reading = readings.rough(row);
        const std::array parts{reading.centre, reading.minus + reading.plus, reading.lo(), reading.hi()};
        const double key = column == MeasurementModel::Status ? -static_cast<double>(scene.statusOf(row))
                                                              : parts[static_cast<std::size_t>(part)];
        keys[row] = {std::isnan(key) ? kInfinity : (scene.study.view.sortsDescending ? -key : key), row};
    }
    std::ranges::sort(keys);
    std::vector<Row> rows(keys.size());
    std::ranges::transform(keys, rows.begin(), &std::pair<double, Row>::second);
    return rows;
}

// The rows that read differently in two scenes of one drag. Nothing if more than their values and status differ.
std::optional<RowSet> rowsMovedBetween(const Scene& before, const Scene& after) {
    Study unmoved = after.study;
    unmoved.edits = before.study.edits;
    if (unmoved != before.study || before.used != after.used || !before.analysis || !after.analysis) {
        return std::nullopt;
    }
    RowSet rows = before.edited.united(after.edited);
    for (const auto list : {&Analysis::support, &Analysis::certainOutliers, &Analysis::possibleOutliers}) {
        const RowSet& was = *before.analysis.*list;
        const RowSet& is = *after.analysis.*list;
        rows = rows.united(was.without(is)).united(is.without(was));
    }
    // A table that was typed in marks no row as edited.
    return after.study.asRead().size() > 0 ? std::optional(rows) : std::nullopt;
}

QColor colourOfStatus(RowStatus status, const Theme& theme) {
    if (status == RowStatus::CertainOutlier || status == RowStatus::PossibleOutlier) {
        return theme.bad();
    }
    return status == RowStatus::InUse || status == RowStatus::Support ? theme.ink() : theme.shade(0.5);
}

} // namespace

MeasurementModel::MeasurementModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(&document) {
    connect(document_, &Document::studyChanged, this, &MeasurementModel::followState);
    connect(document_, &Document::sceneChanged, this, &MeasurementModel::refresh);
    followState();
}

int MeasurementModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size()) + 1;
}

int MeasurementModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FirstOther + static_cast<int>(extras_.size());
}

std::vector<MeasurementModel::Extra> MeasurementModel::extrasOf(const Measurements& measurements) {
    std::vector<Extra> extras;
    extras.reserve(2 + measurements.others.size() + measurements.sources.size());
    if (measurements.sigma) {
        extras.push_back({Extra::Kind::Sigma});
    }
    for (const auto& [input, sigmas] : measurements.furtherSigmas) {
        extras.push_back({Extra::Kind::Sigma, input});
    }
    if (measurements.dataSets) {
        extras.push_back({Extra::Kind::DataSet});
    }
    for (std::size_t other = 0; other < measurements.others.size(); ++other) {
        extras.push_back({Extra::Kind::Variable, other});
    }
    for (std::size_t source = 0; source < measurements.sources.size(); ++source) {
        if (std::ranges::count(measurements.provenance, source, &Provenance::source) == 0) {
            extras.push_back({Extra::Kind::Source, source});
        }
    }
    return extras;
}

const MeasurementModel::Extra* MeasurementModel::extraAt(int column) const {
    return column >= FirstOther && column < columnCount() ? &extras_[static_cast<std::size_t>(column - FirstOther)]
                                                          : nullptr;
}

bool MeasurementModel::isSource(int column) const {
    return extraAt(column) != nullptr && extraAt(column)->kind == Extra::Kind::Source;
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
    std::vector<bool> isWanted(rows.isEmpty() ? 0 : rows.runs().back().last + 1);
    for (const RowSet::Run& run : rows.runs()) {
        std::fill(isWanted.begin() + run.first, isWanted.begin() + run.last + 1, true);
    }
    for (int line = 0; line < std::ssize(order_) && !rows.isEmpty(); ++line) {
        if (const Row row = order_[static_cast<std::size_t>(line)]; row >= isWanted.size() || !isWanted[row]) {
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
    // Marking takes no sorting, in whatever order the lines are.
    std::vector<bool> isOn(document_->scene().measurements.size());
    for (const auto& [first, last] : lines) {
        for (int line = first; line <= last; ++line) {
            if (const std::optional<Row> row = rowAt(line)) {
                isOn[*row] = true;
            }
        }
    }
    std::vector<Row> rows;
    for (Row row = 0; row < isOn.size(); ++row) {
        if (isOn[row]) {
            rows.push_back(row);
        }
    }
    return RowSet::of(rows);
}

void MeasurementModel::followState() {
    const Study before = std::exchange(shown_, document_->study());
    std::vector<Extra> extras = extrasOf(document_->scene().measurements);
    if (const int columns = FirstOther + static_cast<int>(extras.size()); columns > columnCount()) {
        beginInsertColumns({}, columnCount(), columns - 1);
        extras_ = std::move(extras);
        endInsertColumns();
    } else if (columns < columnCount()) {
        beginRemoveColumns({}, columns, columnCount() - 1);
        extras_ = std::move(extras);
        endRemoveColumns();
    } else {
        extras_ = std::move(extras);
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
    if (before.source != shown_.source || before.view != shown_.view || before.titles != shown_.titles ||
        before.settings != shown_.settings || before.settings.found.isNoise != shown_.settings.found.isNoise) {
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    }
}

// A long table is shown in the file's order until a worker has sorted it.
void MeasurementModel::sortRows() {
    constexpr Row kMostSortedAtOnce = 50'000;
    const Scene& scene = document_->scene();
    const int column = shown_.view.sortColumn;
    const auto sort = [scene, column, part = partOf(column)] { return sortedRows(scene, column, part); };
    sorter_.abandon();
    if (column >= 0 && scene.measurements.size() <= kMostSortedAtOnce) {
        sorted_ = sort();
        return;
    }
    sorted_.resize(shown_.asRead().size());
    std::iota(sorted_.begin(), sorted_.end(), Row{0});
    if (column >= 0) {
        sorter_.start([this, sort](const std::stop_token&, const BackgroundJob::Post&) -> BackgroundJob::Task {
            return [this, rows = std::make_shared<std::vector<Row>>(sort())] {
                sorted_ = std::move(*rows);
                showOrder(currentOrder());
            };
        });
    }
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
        reorder(std::move(order));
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

// A reset would close the editor and scroll to the top. So new rows come at the end, all move to their places, and
// those that are gone leave from the end.
void MeasurementModel::reorder(std::vector<Row> order) {
    emit aboutToReorder();
    const std::size_t kept = order.size();
    const auto missingFrom = [](const std::vector<Row>& present, const std::vector<Row>& rows) {
        std::vector<bool> isPresent(present.empty() ? 0 : std::ranges::max(present) + std::size_t{1});
        for (const Row row : present) {
            isPresent[row] = true;
        }
        std::vector<Row> missing;
        std::ranges::copy_if(rows, std::back_inserter(missing),
                             [&](Row row) { return row >= isPresent.size() || !isPresent[row]; });
        return missing;
    };
    if (const std::vector<Row> added = missingFrom(order_, order); !added.empty()) {
        beginInsertRows({}, static_cast<int>(order_.size()), static_cast<int>(order_.size() + added.size()) - 1);
        order_.insert(order_.end(), added.begin(), added.end());
        endInsertRows();
    }
    std::ranges::copy(missingFrom(order, order_), std::back_inserter(order));
    emit layoutAboutToBeChanged({}, VerticalSortHint);
    std::vector<int> lineOf(std::ranges::max(order) + std::size_t{1});
    for (std::size_t line = 0; line < order.size(); ++line) {
        lineOf[order[line]] = static_cast<int>(line);
    }
    const QModelIndexList before = persistentIndexList();
    QModelIndexList after;
    for (const QModelIndex& cell : before) {
        const auto line = static_cast<std::size_t>(cell.row());
        after << (line < order_.size() ? index(lineOf[order_[line]], cell.column()) : cell);
    }
    changePersistentIndexList(before, after);
    order_ = std::move(order);
    emit layoutChanged({}, VerticalSortHint);
    if (order_.size() > kept) {
        beginRemoveRows({}, static_cast<int>(kept), static_cast<int>(order_.size()) - 1);
        order_.resize(kept);
        endRemoveRows();
    }
    emit reordered();
}

// Painting every cell would take a quarter of each step of a drag.
void MeasurementModel::refresh() {
    constexpr Row kMostSingly = 20;
    const Scene before = std::exchange(announced_, document_->scene());
    const std::optional<RowSet> moved =
        document_->isInGesture() ? rowsMovedBetween(before, announced_) : std::nullopt;
    const bool isFew = moved && moved->size() <= kMostSingly;
    for (const auto& [first, last] : isFew ? linesOf(*moved) : std::vector{std::pair(0, rowCount() - 1)}) {
        emit dataChanged(index(first, 0), index(last, columnCount() - 1));
    }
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
                             ? RowStatusText::explanation(status) + u' ' + RowStatusText::editOf(scene.study, row)
                             : RowStatusText::explanation(status));
    case Qt::CheckStateRole:
        return scene.study.settings.excluded.contains(row) ? Qt::Unchecked : Qt::Checked;
    default:
        return {};
    }
}

QVariant MeasurementModel::readingData(Row row, int column, int role) const {
    const Study& study = document_->study();
    const bool isShortened = role == Qt::DisplayRole && study.asRead().isComputed(column < YFirst ? 1 : 0);
    const auto text = [&](const RowValues& values) {
        const PartialReading& reading = readingIn(values, column);
        return CellText::of(isShortened ? CellText::shortened(reading) : reading, partOf(column),
                            column < YFirst ? study.xQuantity().time : TimeKind::None);
    };
    const auto isChanged = [&] {
        return document_->scene().edited.contains(row) &&
               text(study.valuesOf(row)) != text(Edits().valuesOf(study.asRead(), row));
    };
    // A width of 0 would say that the reading is exact.
    if (const Measurements& measured = document_->scene().measurements;
        role == Qt::DisplayRole && !study.view.showsEnds && text(study.valuesOf(row)) == u"0" &&
        ((column == YSecond && measured.noise) ||
         (column == XSecond && measured.furtherSigmas.contains(measured.inputOfAxis(1))))) {
        return column == YSecond && measured.lacksErrorsOfY ? QStringLiteral("?") : QStringLiteral("–");
    }
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return text(study.valuesOf(row));
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::BackgroundRole:
        return isChanged() ? QVariant(withAlpha(Theme(QApplication::palette()).doubtful(), 0.25)) : QVariant();
    case Qt::ToolTipRole:
        return isChanged() ? asToolTip(RowStatusText::editOf(study, row)) : QVariant();
    default:
        return {};
    }
}

// Between a change of the document and its announcement, a column may be gone.
QVariant MeasurementModel::extraData(Row row, const Extra& extra, int role) const {
    const Measurements& measurements = document_->scene().measurements;
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role == Qt::ToolTipRole) {
        const std::array tips{
            tr("The standard deviation of the noise, or what that is in proportion to. Set it in the Errors "
               "panel."),
            tr("The data set that the row belongs to. For a row that you added, you can type another."),
            tr("A further variable of the model, as it was read. Set its bound in the Model panel."),
            tr("Others are computed from this column. Type a value, or a value with its bound, as in 1.5 +- 0.1.")};
        return asToolTip(tips[static_cast<std::size_t>(extra.kind)]);
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
        return {};
    }
    if (extra.kind == Extra::Kind::Sigma) {
        const auto further = measurements.furtherSigmas.find(extra.index);
        const Readings* ofY = measurements.sigma && extra.index == 0 ? &*measurements.sigma : nullptr;
        const Readings* sigmas = further != measurements.furtherSigmas.end() ? &further->second : ofY;
        return sigmas != nullptr && !sigmas->isMissing(row) ? toQString(sigmas->exact(row).plus) : QVariant();
    }
    if (extra.kind == Extra::Kind::DataSet && measurements.dataSets) {
        return measurements.dataSets->nameOfRow(row);
    }
    if (extra.kind == Extra::Kind::Variable && extra.index < measurements.others.size() &&
        !measurements.others[extra.index].isMissing(row)) {
        return CellText::of(PartialReading::of(measurements.others[extra.index].exact(row)),
                            measurements.otherQuantities[extra.index].time);
    }
    if (extra.kind == Extra::Kind::Source && extra.index < measurements.sources.size()) {
        const PartialReading reading = document_->study().valuesOf(row).sources[extra.index];
        return reading.centre ? CellText::of(reading, measurements.sources[extra.index].quantity.time) : QString();
    }
    return {};
}

QVariant MeasurementModel::data(const QModelIndex& index, int role) const {
    const Theme theme(QApplication::palette());
    const std::optional<Row> row = rowAt(index.row());
    if (!row) {
        if (index.column() == Status && role == Qt::DisplayRole && takesNewRows()) {
            return tr("new row");
        }
        return index.isValid() && role == Qt::ForegroundRole ? QVariant(theme.shade(0.45)) : QVariant();
    }
    if (role == Qt::ForegroundRole) {
        return colourOfStatus(document_->scene().statusOf(*row), theme);
    }
    if (const Extra* extra = extraAt(index.column())) {
        return extraData(*row, *extra, role);
    }
    return index.column() == Status ? statusData(*row, role) : readingData(*row, index.column(), role);
}

QVariant MeasurementModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        const std::optional<Row> row = rowAt(section);
        return row ? QString::number(*row + 1) : (takesNewRows() ? QStringLiteral("+") : QString());
    }
    return mathAsPlainText(headingOf(section));
}

QString MeasurementModel::headingOf(int column) const {
    const Measurements& asRead = shown_.asRead();
    if (const Extra* extra = extraAt(column)) {
        if (extra->kind == Extra::Kind::DataSet) {
            return tr("Data set");
        }
        if (extra->kind == Extra::Kind::Sigma && extra->index < 2) {
            return extra->index == 1 ? tr("σ x") : (asRead.noise == Noise::Scatter ? tr("σ y ∝") : tr("σ y"));
        }
        if (extra->kind == Extra::Kind::Sigma) {
            return tr("σ") + u' ' + asRead.quantityOf(extra->index).name;
        }
        return (extra->kind == Extra::Kind::Variable ? asRead.otherQuantities[extra->index]
                                                     : asRead.sources[extra->index].quantity)
            .name;
    }
    if (shown_.view.showsEnds || column == Status) {
        return QStringList{tr("x min"), tr("x max"), tr("y min"), tr("y max"), tr("Status")}.value(column);
    }
    const bool areDeviations = shown_.settings.coverageFactor() || shown_.settings.isNoise(column < YFirst ? 1 : 0);
    // Beside other columns, x and y go by their names.
    if (!asRead.sources.empty() || (column < YFirst && !asRead.others.empty())) {
        const QString width = areDeviations ? tr("σ") : tr("±");
        return QStringList{shown_.xQuantity().name, width, shown_.yQuantity().name, width}.value(column);
    }
    return (areDeviations ? QStringList{tr("x"), tr("σ x"), tr("y"), tr("σ y")}
                          : QStringList{tr("x"), tr("± x"), tr("y"), tr("± y")})
        .value(column);
}

Qt::ItemFlags MeasurementModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags common = QAbstractTableModel::flags(index);
    // A new row would lack the further variables.
    if (index.isValid() && (index.column() < Status || isSource(index.column()) || isOwnLabel(index)) &&
        (takesNewRows() || rowAt(index.row()))) {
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
    if (row && isOwnLabel(index) && role == Qt::EditRole) {
        return moveToDataSet(*row, value.toString().simplified());
    }
    if (!index.isValid() || (index.column() >= Status && !isSource(index.column())) || role != Qt::EditRole) {
        return false;
    }
    return value.toString() == index.data(Qt::EditRole).toString() ||
           enterBlock(tr("Edit a cell"), index.row(), index.column(), {{value.toString()}});
}

bool MeasurementModel::isOwnLabel(const QModelIndex& index) const {
    const Extra* extra = extraAt(index.column());
    return extra != nullptr && extra->kind == Extra::Kind::DataSet && rowAt(index.row()) >= shown_.asRead().size();
}

bool MeasurementModel::moveToDataSet(Row row, const QString& name) {
    const std::vector<std::string>& names = shown_.asRead().dataSets->names();
    if (std::ranges::count(names, name.toStdString()) == 0) {
        emit refused(tr("There is no data set %1. The data sets are %2.").arg(inQuotes(name), listOfNames(names)));
        return false;
    }
    document_->change(tr("Edit a cell"),
                      [&](Study& study) { study.edit([&](Edits& edits) { edits.dataSetOf[row] = name; }); });
    return true;
}

// As in the dialog of columns, but worked out once: the cell then holds the number.
CellText::WidthRule MeasurementModel::ruleFor(Row row, int column) const {
    return [source = shown_.source, row, column](const QString& text, const std::optional<Decimal>& centre) {
        const Table& table = *source->table;
        const std::optional<std::size_t> own =
            column < Status ? table.findColumn((column < YFirst ? source->roles.x : source->roles.y).column)
                            : std::nullopt;
        const Bound bound(table, text, own, false);
        const std::optional<Bound::Width> width =
            centre ? bound.around(*centre, table, row < table.rows() ? std::optional(row) : std::nullopt)
                   : std::nullopt;
        if (!width) {
            throw InputError(tr("%1 needs a value that this row does not have yet.").arg(inQuotes(text)));
        }
        return width->value.trimmed();
    };
}

void MeasurementModel::enterLine(Row row, RowValues& values, int firstColumn, const QStringList& cells) const {
    for (int column = firstColumn; column < firstColumn + cells.size(); ++column) {
        PartialReading& ofAxis = column < YFirst ? values.x : values.y;
        PartialReading& reading = isSource(column) ? values.sources[extraAt(column)->index] : ofAxis;
        const QString& text = cells[column - firstColumn];
        try {
            if (isSource(column)) {
                CellText::enterWhole(reading, text, ruleFor(row, column));
            } else if (partOf(column) == CellPart::Min && column + 1 < firstColumn + cells.size()) {
                CellText::enterEnds(reading, text, cells[++column - firstColumn]);
            } else {
                CellText::enter(reading, partOf(column), text, ruleFor(row, column));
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
    for (const QStringList& cells : block) {
        if (firstColumn + cells.size() > (isSource(firstColumn) ? columnCount() : Status)) {
            emit refused(tr("The block has %n column(s), which is more than fit from here.", nullptr,
                            static_cast<int>(cells.size())));
            return false;
        }
    }
    return enterLines(description, firstLine, block.size(), [&](Row row, RowValues& values, qsizetype line) {
        enterLine(row, values, firstColumn, block[line]);
    });
}

bool MeasurementModel::enterRows(const QString& description, int firstLine, const std::vector<PastedRow>& rows) {
    return enterLines(description, firstLine, std::ssize(rows), [&](Row row, RowValues& values, qsizetype line) {
        for (int column = XFirst; column < Status; ++column) {
            PartialReading& reading = column < YFirst ? values.x : values.y;
            if (const std::optional<QString>& text =
                    rows[static_cast<std::size_t>(line)][static_cast<std::size_t>(column)]) {
                CellText::enter(reading, static_cast<CellPart>(column % 2), *text, ruleFor(row, column));
                reading.checkRange();
            }
        }
    });
}

bool MeasurementModel::enterLines(const QString& description, int firstLine, qsizetype count,
                                  const std::function<void(Row, RowValues&, qsizetype)>& enter) {
    const auto enterAll = [&](Edits& edits) {
        for (int offset = 0; offset < count; ++offset) {
            const std::optional<Row> existing = rowAt(firstLine + offset);
            if (!existing && !takesNewRows()) {
                throw InputError(tr("With several variables, new rows can only come from the file."));
            }
            const Row row = existing ? *existing : edits.add(shown_.asRead(), {}, rowAt(rowCount() - 2));
            RowValues values = edits.valuesOf(shown_.asRead(), row);
            try {
                enter(row, values, offset);
            } catch (const InputError& error) {
                throw InputError(tr("Row %1, %2").arg(QString::number(row + 1), error.message()));
            }
            edits.set(shown_.asRead(), row, values);
        }
    };
    try {
        document_->change(description, [&](Study& study) { study.edit(enterAll); });
    } catch (const InputError& error) {
        emit refused(error.message());
        return false;
    }
    refresh();
    return true;
}

} // namespace hullfit
