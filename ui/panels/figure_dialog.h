// Chooses what a figure shows and how large it is, with a preview at its true size.
#pragma once

#include "core/study/tool_outcome.h"
#include "ui/document/document.h"
#include "ui/report/figure.h"

#include <QDialog>

class QCheckBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace hullfit {

/// It deletes itself when closed, and remembers the size for next time.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    /// With the style beside it, which changes the document.
    FigureDialog(Document& document, Frames frames, QWidget* parent);
    FigureDialog(std::shared_ptr<const ToolOutcome> outcome, QWidget* parent);

    static FigureSize lastSize();
    FigureSize chosenSize() const;
    std::vector<PlotKind> panels() const;
    /// With all that the panels need.
    Scene scene() const;
    Frames frames() const;
    bool isBusy() const { return job_.isBusy() || timer_.isActive(); }

    void accept() override;

private:
    explicit FigureDialog(QWidget* parent);

    void addSizeFields();
    void addPanelBoxes();
    bool lacksPairs() const;
    void drawPairs();
    void showPreview();

    Document* document_ = nullptr;
    Frames frames_;
    FigureStyle styleOfFrames_;
    std::shared_ptr<const ToolOutcome> outcome_;
    /// The document's analysis, and the same with every pair drawn.
    std::pair<std::shared_ptr<const Analysis>, std::shared_ptr<const Analysis>> paired_;
    QFormLayout* form_;
    QLabel* preview_;
    QLabel* message_;
    std::array<QSpinBox*, 3> numbers_{}; ///< Width, height and resolution.
    std::vector<QCheckBox*> panels_;
    QTimer timer_;
    BackgroundJob job_;
};

} // namespace hullfit
