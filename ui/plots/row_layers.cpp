#include "ui/plots/row_layers.h"

namespace hullfit {
namespace {

constexpr Row kRowsOfCrowd = 100;

struct RowLayersText {
    Q_DECLARE_TR_FUNCTIONS(RowLayers)
};

// Support rows take their data set's colour too. A legend of many would hide the data.
void colourByDataSet(std::vector<RowLayer>& layers, const Scene& scene, const DataSets& dataSets,
                     const Theme& theme) {
    constexpr std::size_t kMostNamed = 12;
    RowSet plain = std::exchange(layers[1].rows, {});
    plain = scene.analysis ? plain.united(std::exchange(layers[2].rows, {})) : plain;
    const std::size_t count = dataSets.names().size();
    for (std::size_t set = 0; set < count; ++set) {
        layers.push_back({dataSets.rowsOf(set).common(plain),
                          count <= kMostNamed ? QString::fromStdString(dataSets.names()[set]) : QString(),
                          theme.dataSet(set), Emphasis::Plain, set});
    }
    const RowSet hidden = scene.hiddenRows();
    for (RowLayer& layer : layers) {
        layer.rows = layer.rows.without(hidden);
    }
}

} // namespace

RowSet rowsOnShow(const Scene& scene) {
    return (scene.study.style.shows(Aid::LeftOut) ? scene.rows() : scene.used).without(scene.hiddenRows());
}

std::vector<RowLayer> rowLayers(const Scene& scene, const Theme& theme) {
    std::vector<RowLayer> layers{{rowsOnShow(scene).without(scene.used).without(scene.measurements.skipped),
                                  RowLayersText::tr("Left out"), theme.unusedRow(), Emphasis::Plain},
                                 {scene.used, {}, theme.row(), Emphasis::Plain}};
    if (const std::shared_ptr<const Analysis>& analysis = scene.analysis) {
        const RowSet outliers = analysis->certainOutliers.united(analysis->possibleOutliers);
        const RowSet plain = scene.used.without(outliers).without(analysis->asymptoteRows);
        const RowSet support = scene.study.style.shows(Aid::Support) ? analysis->support.common(plain) : RowSet();
        // Rows that noise cannot explain stay in the fit, so they are drawn like the others, and ringed.
        layers.back().rows = analysis->result.mixed ? scene.used : plain.without(support);
        layers.push_back({support, RowLayersText::tr("Support row"), theme.supportRow()});
        layers.push_back({analysis->asymptoteRows.without(outliers),
                          RowLayersText::tr("Row of the asymptote"),
                          {QPen(theme.asymptote().pen.color(), 1.7 * theme.lineScale()), theme.asymptote().brush},
                          Emphasis::Plain});
        layers.push_back(
            {analysis->possibleOutliers, RowLayersText::tr("Possible outlier"), theme.possibleOutlier()});
        layers.push_back({analysis->certainOutliers, RowLayersText::tr("Outlier"), theme.certainOutlier()});
        layers.back().look.isRing = analysis->result.mixed.has_value();
    }
    if (const std::shared_ptr<const DataSets>& dataSets = scene.measurements.dataSets) {
        colourByDataSet(layers, scene, *dataSets, theme);
    }
    std::erase_if(layers, [](const RowLayer& layer) { return layer.rows.isEmpty(); });
    // Of the marked rows the fewer lie on top, so that a crowd of one kind cannot bury another.
    std::ranges::stable_sort(layers, std::greater(), [](const RowLayer& layer) {
        return layer.emphasis == Emphasis::Plain ? std::numeric_limits<Row>::max()
                                                 : layer.rows.size() / kRowsOfCrowd;
    });
    return layers;
}

} // namespace hullfit
