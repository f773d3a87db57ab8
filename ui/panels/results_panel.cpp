#include "ui/panels/results_panel.h"

namespace hullfit {
namespace {

constexpr qsizetype kLongestResultLabel = 18;

} // namespace

ResultsPanel::ResultsPanel(Document& document, QWidget* parent) : FindingsView(kLongestResultLabel, parent) {
    setAccessibleName(tr("Results"));
    connect(&document, &Document::sceneChanged, this, [this, &document] {
        setFigureStyle(document.study().style);
        showGroups(Wording::findings(document.scene()));
    });
}

} // namespace hullfit
