#include "ui/panels/data_set_list.h"

#include "core/table/roles/row_conditions.h"
#include "ui/theme.h"

#include <QHeaderView>

namespace hullfit {

DataSetList::DataSetList(Document& document, QWidget* parent) : QTreeWidget(parent), document_(&document) {
    setObjectName(QStringLiteral("dataSets"));
    setAccessibleName(tr("Data sets"));
    setHeaderLabels({tr("Data set"), tr("Fit"), tr("Show")});
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    connect(document_, &Document::studyChanged, this, &DataSetList::followStudy);
    connect(this, &QTreeWidget::itemChanged, this, &DataSetList::flip);
    followStudy();
}

void DataSetList::followStudy() {
    constexpr int kMostInView = 6;
    const QSignalBlocker quiet(this);
    const Scene& scene = document_->scene();
    const std::shared_ptr<const DataSets> before = std::exchange(listed_, scene.measurements.dataSets);
    const bool isNew = before != listed_ && (!before || !listed_ || before->names() != listed_->names());
    isNew ? clear() : void();
    const Theme theme = Theme(palette()).styled(scene.study.style);
    const bool hasOtherColours = std::exchange(colours_, scene.study.style.colours) != scene.study.style.colours;
    const std::vector<std::size_t> emptied =
        RowConditions::of(scene.measurements)
            .emptiedDataSets(scene.study.settings.where, scene.study.settings.excluded);
    for (std::size_t set = 0; listed_ && set < listed_->names().size(); ++set) {
        QTreeWidgetItem* item = isNew ? new QTreeWidgetItem(this, {QString::fromStdString(listed_->names()[set])})
                                      : topLevelItem(static_cast<int>(set));
        isNew || hasOtherColours ? item->setIcon(Name, swatchIcon(theme.dataSet(set))) : void();
        const bool isEmptied = std::ranges::binary_search(emptied, set);
        const bool isExcluded = listed_->rowsOf(set).without(scene.study.settings.excluded).isEmpty();
        item->setCheckState(Fitted, isEmptied || isExcluded ? Qt::Unchecked : Qt::Checked);
        item->setToolTip(Fitted, isEmptied && !isExcluded
                                     ? tr("None of its rows meets the condition under Settings.")
                                     : QString());
        item->setCheckState(Shown, scene.hidesDataSet(set) ? Qt::Unchecked : Qt::Checked);
    }
    setFixedHeight(header()->sizeHint().height() +
                   std::min(topLevelItemCount(), kMostInView) * std::max(sizeHintForRow(0), 0) + 2 * frameWidth());
}

void DataSetList::flip(QTreeWidgetItem* item, int column) {
    const bool isOn = item->checkState(column) == Qt::Checked;
    const QString name = item->text(Name);
    const RowSet rows = listed_->rowsOf(static_cast<std::size_t>(indexOfTopLevelItem(item)));
    document_->change(tr("Switch the data set %1").arg(name), [&](Study& study) {
        if (column == Shown) {
            isOn ? void(std::erase(study.view.hiddenDataSets, name)) : study.view.hiddenDataSets.push_back(name);
            return;
        }
        study.settings.excluded =
            isOn ? study.settings.excluded.without(rows) : study.settings.excluded.united(rows);
        study.dropWhatModelLacks();
    });
    // A tick changes nothing where a condition keeps the rows out.
    followStudy();
}

} // namespace hullfit
