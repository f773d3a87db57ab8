#include "ui/plots/row_layers.h"

namespace hullfit {
namespace {

struct RowLayersText {
    Q_DECLARE_TR_FUNCTIONS(RowLayers)
};

} // namespace

std::vector<RowLayer> rowLayers(const Scene& scene, const Theme& theme) {
    std::vector<RowLayer> layers{
        {scene.unused().without(scene.measurements.skipped), RowLayersText::tr("Left out"), theme.unusedRow()},
        {scene.used, {}, theme.row()}};
    if (const std::shared_ptr<const Analysis>& analysis = scene.analysis) {
        const RowSet outliers = analysis->certainOutliers.united(analysis->possibleOutliers);
        layers.back().rows = scene.used.without(outliers).without(analysis->support);
        layers.push_back(
            {analysis->support.without(outliers), RowLayersText::tr("Support row"), theme.supportRow()});
        layers.push_back(
            {analysis->possibleOutliers, RowLayersText::tr("Possible outlier"), theme.possibleOutlier()});
        layers.push_back({analysis->certainOutliers, RowLayersText::tr("Outlier"), theme.certainOutlier()});
    }
    std::erase_if(layers, [](const RowLayer& layer) { return layer.rows.isEmpty(); });
    return layers;
}

} // namespace hullfit
