#include "ui/panels/results_panel.h"

namespace hullfit {
namespace {

constexpr qsizetype kLongestResultLabel = 18;

} // namespace

ResultsPanel::ResultsPanel(Document& document, QWidget* parent) : FindingsView(kLongestResultLabel, parent) {
    setAccessibleName(tr("Results"));
    connect(&document, &Document::sceneChanged, this, [this, &document] {
        const Result* result = document.scene().result();
        showGroups(result != nullptr ? Wording::findings(*result, Units::of(document.study()))
                                     : std::vector<FindingGroup>());
    });
}

} // namespace hullfit
