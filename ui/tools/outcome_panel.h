// The side of a tool's page that answers: the headline, the picture and the findings, or else what the tool is for.
#pragma once

#include "core/study/examples.h"
#include "ui/tools/tool_runner.h"

#include <QStackedWidget>

class QLabel;
class QPushButton;

namespace hullfit {

class FindingsView;
class ToolPlot;

class OutcomePanel : public QStackedWidget {
    Q_OBJECT

public:
    explicit OutcomePanel(Tool tool, QWidget* parent = nullptr);

    ToolPlot& plot() const { return *plot_; }
    /// The answer has an outcome.
    void showAnswer(const ToolAnswer& answer);
    /// With no status the tool is blank, and its examples are offered.
    void showIntroduction(const QString& status = {}, bool isError = false);

signals:
    void exampleChosen(const hullfit::Example& example);
    void rerunRequested();

private:
    QWidget* makeIntroduction(Tool tool);
    QWidget* makeAnswer(Tool tool);

    QLabel* status_;
    QWidget* examples_;
    QLabel* headline_;
    QPushButton* again_;
    ToolPlot* plot_;
    FindingsView* findings_;
};

} // namespace hullfit
