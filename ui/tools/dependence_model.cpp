#include "ui/tools/dependence_model.h"

#include "core/study/tool_entries.h"
#include "ui/labels.h"
#include "ui/theme.h"

#include <QApplication>

namespace hullfit {

DependenceModel::DependenceModel(InputModel& inputs, QObject* parent)
    : QAbstractTableModel(parent), inputs_(&inputs) {
    connect(inputs_, &InputModel::followed, this, &DependenceModel::follow);
    follow();
}

void DependenceModel::follow() {
    QStringList names;
    for (int row = 0; row < inputs_->rowCount(); ++row) {
        if (!inputs_->isFitted(row)) {
            names << inputs_->names()[row];
        }
    }
    if (names != names_) {
        beginResetModel();
        names_ = names;
        endResetModel();
    } else if (!names_.isEmpty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, rowCount() - 1));
    }
}

QString DependenceModel::symbolOf(Dependence kind) {
    const std::array symbols{u"?", u"⊥", u"↑↑", u"↑↓"};
    return QString::fromUtf16(symbols[static_cast<std::size_t>(kind)]);
}

Dependence DependenceModel::kindOf(const QModelIndex& pair) const {
    return dependenceOf(budget(), names_[pair.row()], names_[pair.column()]);
}

QString DependenceModel::describe(const QModelIndex& pair) const {
    return isPair(pair)
               ? tr("%1 and %2: %3. %4")
                     .arg(names_[pair.row()], names_[pair.column()], ToolWording::dependenceName(kindOf(pair)),
                          ToolWording::dependenceMeaning(kindOf(pair)))
               : QString();
}

void DependenceModel::set(const QModelIndex& pair, Dependence kind) {
    if (isPair(pair)) {
        const auto [first, second] = std::minmax(names_[pair.row()], names_[pair.column()]);
        // The clicks that it takes to reach a kind are one step.
        inputs_->document().change(
            tr("Change the dependence of %1 and %2").arg(first, second),
            [&](Study& study) { setDependence(study.tools.budget, first, second, kind); }, Document::Merge::Typing);
    }
}

void DependenceModel::cycle(const QModelIndex& pair) {
    if (isPair(pair)) {
        set(pair, kDependences[(static_cast<std::size_t>(kindOf(pair)) + 1) % kDependences.size()]);
    }
}

int DependenceModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(names_.size());
}

QVariant DependenceModel::data(const QModelIndex& index, int role) const {
    const Theme theme(QApplication::palette());
    if (!isPair(index)) {
        return index.isValid() && role == Qt::BackgroundRole ? theme.shade(0.16) : QVariant();
    }
    const Dependence kind = kindOf(index);
    switch (role) {
    case Qt::DisplayRole:
        return symbolOf(kind);
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::Alignment(Qt::AlignCenter));
    case Qt::ToolTipRole:
        return asToolTip(describe(index));
    case Qt::AccessibleTextRole:
        return describe(index);
    case Qt::ForegroundRole:
        return theme.shade(kind == budget().usual ? 0.6 : 1);
    case Qt::BackgroundRole: {
        const std::array colours{theme.shade(0.4), theme.set(SetKind::United).pen.color(), theme.good(),
                                 theme.bad()};
        return kind == budget().usual ? QVariant() : withAlpha(colours[static_cast<std::size_t>(kind)], 0.3);
    }
    default:
        return {};
    }
}

QVariant DependenceModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (role == Qt::DisplayRole) {
        return names_.value(section);
    }
    return role == Qt::ToolTipRole ? asToolTip(names_.value(section)) : QVariant();
}

} // namespace hullfit
