#include "ui/actions/view_actions.h"

#include "core/output/result_json.h"
#include "core/output/wording.h"
#include "ui/labels.h"
#include "ui/theme.h"

#include <QApplication>

namespace hullfit {

ViewActions::ViewActions(Document& document, QWidget* window) : QObject(window), document_(&document) {
    for (const SetKind kind : kSetKinds) {
        layers_ << addSwitch(
            nameOf(kind), Wording::plainSetName(kind), Wording::setMeaning(kind),
            [kind](ViewSettings& view) -> bool& { return view.showsSet[static_cast<std::size_t>(kind)]; });
    }
    layers_ << addSwitch(
        "leastSquares", tr("Least squares"),
        tr("The ordinary statistical fit with its 95% band, for comparison. It guarantees nothing."),
        &ViewSettings::showsLeastSquares);
    for (qsizetype i = 0; i < layers_.size(); ++i) {
        layers_[i]->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + i));
    }
    centreIntercept_ =
        addSwitch("centreIntercept", tr("Intercept at the centre"),
                  tr("Plot the line's value at the centre of the data instead of at x = 0. This turns a thin "
                     "sliver into a readable shape."),
                  &ViewSettings::centresIntercept);
    connect(document_, &Document::studyChanged, this, [this] {
        const Model& model = *document_->scene().model;
        centreIntercept_->setEnabled(document_->scene().offers().regions);
        for (const SetKind kind : kSetKinds) {
            layers_[static_cast<int>(kind)]->setToolTip(asToolTip(Wording::setMeaning(kind, model)));
        }
        for (QAction* layer : layers_) {
            layer->setEnabled(!document_->scene().hasNoise());
        }
    });
    addAid(Aid::LeftOut, tr("Rows left out"), tr("Rows that are excluded, or outside the range or the filter."),
           [](const Scene& scene) { return scene.used != scene.rows(); });
    addAid(Aid::Extrapolation, tr("Extrapolation"), tr("The curve and its band beyond the rows in use."),
           [](const Scene&) { return true; });
    addAid(Aid::Support, tr("Support rows"), tr("Marks the rows that set the edges of the ranges."),
           [](const Scene& scene) { return !scene.hasNoise(); });
    addAid(Aid::Components, tr("Single peaks"), tr("Each peak by itself, on the background."),
           [](const Scene& scene) { return scene.study.model()->peaks.has_value(); });
    options_ << addSwitch("residuals", tr("Residuals"),
                          tr("How far each row lies from the best curve, or from one in the middle of the set."),
                          &ViewSettings::showsResiduals)
             << addSwitch("legend", tr("Legends"), tr("The keys in the corners of the plots."),
                          &ViewSettings::showsLegend)
             << addSwitch("logX", tr("Logarithmic x axis"), tr("Changes only how the data are drawn."),
                          &ViewSettings::logX)
             << addSwitch("logY", tr("Logarithmic y axis"), tr("Changes only how the data are drawn."),
                          &ViewSettings::logY)
             << centreIntercept_
             << addSwitch("showsEnds", tr("Table as minimum and maximum"),
                          tr("Show and type the ends of each range instead of centre ± half-width."),
                          &ViewSettings::showsEnds);
    connect(document_, &Document::studyChanged, this, [this, colours = document.study().style.colours]() mutable {
        std::exchange(colours, document_->study().style.colours) != document_->study().style.colours ? applyTheme()
                                                                                                     : void();
    });
    applyTheme();
}

QAction* ViewActions::addSwitch(const char* name, const QString& text, const QString& help,
                                std::function<bool&(ViewSettings&)> flag) {
    auto* action = new QAction(text, this);
    action->setObjectName(QLatin1String(name));
    action->setCheckable(true);
    action->setToolTip(asToolTip(help));
    const auto showSetting = [this, action, flag] {
        ViewSettings view = document_->study().view;
        action->setChecked(flag(view));
    };
    connect(document_, &Document::studyChanged, action, showSetting);
    connect(action, &QAction::triggered, this, [this, text, flag = std::move(flag)](bool isOn) {
        document_->change(tr("Switch “%1”").arg(text), [&](Study& study) { flag(study.view) = isOn; });
    });
    showSetting();
    return action;
}

void ViewActions::addAid(Aid aid, const QString& text, const QString& help,
                         std::function<bool(const Scene&)> isOffered) {
    auto* action = aids_.emplace_back(new QAction(text, this));
    action->setObjectName(QStringLiteral("show-") + QLatin1String(nameOf(aid)));
    action->setCheckable(true);
    action->setToolTip(asToolTip(help));
    const auto follow = [this, action, aid, isOffered = std::move(isOffered)] {
        action->setChecked(document_->study().style.shows(aid));
        action->setVisible(isOffered(document_->scene()));
    };
    connect(document_, &Document::studyChanged, action, follow);
    connect(action, &QAction::triggered, this, [this, aid, text](bool isOn) {
        document_->change(tr("Switch “%1”").arg(text), [&](Study& study) {
            isOn ? void(study.style.hidden.erase(aid)) : void(study.style.hidden.insert(aid));
        });
    });
    follow();
}

void ViewActions::applyTheme() {
    const Theme theme = Theme(QApplication::palette()).styled(document_->study().style);
    for (const SetKind kind : kSetKinds) {
        layers_[static_cast<int>(kind)]->setIcon(swatchIcon(theme.set(kind)));
    }
    layers_.back()->setIcon(swatchIcon(theme.leastSquares()));
}

} // namespace hullfit
