// The verdict in plain words, with what to try next.
#pragma once

#include "ui/document/document.h"

#include <QFrame>

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace hullfit {

class VerdictBanner : public QFrame {
    Q_OBJECT

public:
    explicit VerdictBanner(Document& document, QWidget* parent = nullptr);

    QString headline() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    QColor colour() const;
    QPushButton* addButton(const QString& name, const QString& text, const QString& toolTip);

    Document* document_;
    QLabel* headline_;
    QLabel* advice_;
    QHBoxLayout* buttons_;
    QPushButton* solveAgain_;
};

} // namespace hullfit
