// The verdict in a headline and one sentence, with the next step.
#pragma once

#include "ui/document/document.h"

#include <QFrame>

class QLabel;
class QMenu;
class QToolButton;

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
    QString gistOf(const Result& result) const;
    void refresh();
    void offerNextSteps();
    void showSteps(const QList<QAction*>& others);
    void arrange();
    void askForKindOfErrors();
    RowSet suspects() const;
    RowSet certainOutliers() const;
    void listCandidates(QMenu& menu);
    std::optional<Decimal> sufficientScale() const;
    QColor colour() const;
    QAction* addStep(const char* name, const QString& text, const QString& toolTip);
    void addSteps();

    Document* document_;
    QLabel* headline_;
    QLabel* gist_;
    QToolButton* button_;
    QMenu* otherSteps_;
    QMenu* candidates_;
    QAction* next_ = nullptr; ///< What the button does.
    QAction* solveAgain_ = nullptr;
    QAction* show_ = nullptr;
    QAction* exclude_ = nullptr;
    QAction* widen_ = nullptr;
    QAction* adopt_ = nullptr;
    QAction* deviations_ = nullptr;
    QAction* giveBound_ = nullptr;
    QAction* giveErrors_ = nullptr;
    std::pair<QColor, QString> painted_;
};

} // namespace hullfit
