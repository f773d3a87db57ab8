// The data sets, with a switch to leave each out of the fit and one to hide it. It shows itself if there are any.
#pragma once

#include "ui/document/document.h"

#include <QTreeWidget>

namespace hullfit {

class DataSetList : public QTreeWidget {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Fitted, Shown };

    explicit DataSetList(Document& document, QWidget* parent = nullptr);

private:
    void followStudy();
    void flip(QTreeWidgetItem* item, int column);

    Document* document_;
    std::shared_ptr<const DataSets> listed_;
    std::map<QString, QString> colours_;
};

} // namespace hullfit
