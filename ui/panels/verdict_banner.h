// The verdict in plain words, with what to try next.
#pragma once

#include "ui/document/document.h"

#include <QFrame>

class QGridLayout;
class QLabel;
class QMenu;
class QPushButton;

namespace hullfit {

class VerdictBanner : public QFrame {
    Q_OBJECT

public:
    explicit VerdictBanner(Document& document, QWidget* parent = nullptr);

    QString headline() const;

signals:
    /// The outliers have been selected, and should be brought into view.
    void outliersShown();
    /// The user wants to enter other error bounds.
    void boundsWanted();
    void firstBoundWanted();
    /// The rows have only their scatter, and the user wants to state their errors.
    void errorsWanted();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString adviceOn(const Result& result) const;
    void refresh();
    void offerNextSteps();
    void arrange();
    /// Returns their size.
    QSize arrangeButtons();
    void askForKindOfErrors();
    RowSet suspects() const;
    RowSet certainOutliers() const;
    void listCandidates(QMenu& menu);
    std::optional<Decimal> sufficientScale() const;
    QColor colour() const;
    QPushButton* addButton(const QString& name, const QString& text, const QString& toolTip);

    Document* document_;
    QLabel* headline_;
    QLabel* advice_;
    QString wholeAdvice_;
    QGridLayout* buttons_;
    QPushButton* solveAgain_;
    QPushButton* show_;
    QPushButton* exclude_;
    QPushButton* choose_;
    QPushButton* widen_;
    QPushButton* adopt_;
    QPushButton* deviations_;
    QPushButton* giveBound_;
    QPushButton* giveErrors_;
    QPushButton* more_;
    std::pair<QColor, QString> painted_;
};

} // namespace hullfit
