#include "ui/models/parameter_model.h"

#include "core/output/wording.h"
#include "core/text/input_error.h"
#include "ui/document/model_commands.h"
#include "ui/labels.h"
#include "ui/theme.h"

#include <QApplication>

namespace hullfit {

ParameterModel::ParameterModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(&document), names_(document.scene().model->parameters) {
    connect(document_, &Document::studyChanged, this, &ParameterModel::followState);
    connect(document_, &Document::sceneChanged, this, &ParameterModel::refresh);
}

void ParameterModel::followState() {
    if (const std::vector<std::string>& names = document_->scene().model->parameters; names != names_) {
        beginResetModel();
        names_ = names;
        endResetModel();
    }
}

void ParameterModel::refresh() {
    if (!names_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
    emit headerDataChanged(Qt::Horizontal, Found, Found);
}

int ParameterModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(names_.size());
}

int ParameterModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

const Result* ParameterModel::result() const {
    const Result* result = document_->scene().result();
    return result != nullptr && result->isSolved() && result->model().parameters == names_ ? result : nullptr;
}

bool ParameterModel::isMarked(std::size_t parameter) const {
    const Result* found = result();
    return found != nullptr &&
           std::ranges::count(found->needBounds, parameter) + std::ranges::count(found->confounded, parameter) > 0;
}

QString ParameterModel::warning() const {
    const Result* found = result();
    const QString loose = found != nullptr ? Wording::looseParameters(*found) : QString();
    return loose.isEmpty() ? loose : tr("⚠ %1").arg(loose);
}

QVariant ParameterModel::limitsData(std::size_t parameter, int role) const {
    const DecimalRange limits = document_->study().settings.priorOf(QString::fromStdString(names_[parameter]));
    const bool isAdopted = limits != document_->study().settings.boundOf(QString::fromStdString(names_[parameter]));
    const Result* found = result();
    const bool isAssumed = found != nullptr && found->assumption && found->problem.priors[parameter] != limits;
    switch (role) {
    case Qt::DisplayRole:
        if (isAssumed) {
            return tr("assumed");
        }
        if (limits.isWhole()) {
            return tr("any");
        }
        return limits.isPoint() ? tr("= %1").arg(rangeToString(limits)) : rangeToString(limits);
    case Qt::EditRole:
        return limits.isWhole() ? QString() : rangeToString(limits);
    case Qt::ForegroundRole:
        return limits.isWhole() || isAssumed || isAdopted ? QVariant(Theme(QApplication::palette()).shade(0.5))
                                                          : QVariant();
    case Qt::ToolTipRole:
        return asToolTip(tr("What you know beforehand: limits such as 0:10 or 0:inf, or one value to fix it."));
    default:
        return {};
    }
}

QVariant ParameterModel::foundData(std::size_t parameter, int role) const {
    const Result* found = result();
    if (found == nullptr || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const QString text = basisOf(*found) == Basis::None
                             ? tr("none fits")
                             : Wording::range(found->answeringSet().hull[parameter], Conditions::of(*found));
    return role == Qt::DisplayRole ? text : asToolTip(text);
}

QVariant ParameterModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const auto parameter = static_cast<std::size_t>(index.row());
    if (index.column() != Name) {
        return index.column() == Limits ? limitsData(parameter, role) : foundData(parameter, role);
    }
    const QString name = QString::fromStdString(names_[parameter]);
    if (role == Qt::CheckStateRole && document_->scene().model->dataSets) {
        return name.contains(u'[') ? Qt::Checked : Qt::Unchecked;
    }
    if (role == Qt::DisplayRole) {
        return isMarked(parameter) ? tr("%1 ⚠").arg(name) : name;
    }
    if (role == Qt::ForegroundRole && isMarked(parameter)) {
        return Theme(QApplication::palette()).bad();
    }
    return role == Qt::ToolTipRole && isMarked(parameter) ? asToolTip(warning()) : QVariant();
}

QVariant ParameterModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const Result* found = result();
    const bool hasRanges = found != nullptr && basisOf(*found) != Basis::None;
    const Conditions conditions = hasRanges ? Conditions::of(*found) : Conditions();
    if (role == Qt::ToolTipRole) {
        return section == Found && hasRanges ? asToolTip(Wording::titleOfRanges(conditions)) : QVariant();
    }
    QString range = hasRanges && conditions.areNone() ? tr("Guaranteed range") : tr("Range");
    if (QStringList phrases = Wording::conditions(conditions); !phrases.isEmpty()) {
        phrases.front().replace(0, 1, phrases.front().front().toUpper());
        range = phrases.join(QStringLiteral(",\n"));
    }
    return QStringList{tr("Name"), tr("Limits"), range}.value(section);
}

Qt::ItemFlags ParameterModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags common = QAbstractTableModel::flags(index);
    if (index.column() == Name && document_->scene().model->dataSets) {
        return common | Qt::ItemIsUserCheckable;
    }
    return index.column() == Limits ? common | Qt::ItemIsEditable : common;
}

bool ParameterModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (index.column() == Name && role == Qt::CheckStateRole) {
        const QString plain =
            QString::fromStdString(names_[static_cast<std::size_t>(index.row())]).section(u'[', 0, 0);
        // The table is rebuilt, which must wait until the click is over.
        QMetaObject::invokeMethod(
            this,
            [this, plain, isOwn = value.toInt() == Qt::Checked] {
                ModelCommands::setOwnToEach(*document_, plain, isOwn);
            },
            Qt::QueuedConnection);
        return true;
    }
    if (index.column() != Limits || role != Qt::EditRole) {
        return false;
    }
    const QString name = QString::fromStdString(names_[static_cast<std::size_t>(index.row())]);
    const QString text = value.toString().remove(u'=').trimmed();
    try {
        const DecimalRange range = text.isEmpty() || text == tr("any") ? DecimalRange() : parseRange(text);
        // An editor that is only opened and closed does not make an adopted limit the user's own.
        if (range != document_->study().settings.priorOf(name)) {
            document_->change(tr("Change the limits of %1").arg(name),
                              [&](Study& study) { study.settings.setBound(name, range); });
        }
    } catch (const InputError& error) {
        emit refused(error.message());
        return false;
    }
    refresh();
    return true;
}

} // namespace hullfit
