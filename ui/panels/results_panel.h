// The numbers of a result, in groups. Pointing at a title explains it.
#pragma once

#include "ui/document/document.h"

#include <QTextBrowser>

namespace hullfit {

class ResultsPanel : public QTextBrowser {
    Q_OBJECT

public:
    explicit ResultsPanel(Document& document, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    Document* document_;
};

} // namespace hullfit
