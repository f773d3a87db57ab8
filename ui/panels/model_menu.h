// The menu of models: the presets, polynomials, and a way to the formula editor.
#pragma once

#include "ui/document/document.h"

#include <QMenu>

namespace hullfit {

class ModelMenu : public QMenu {
    Q_OBJECT

public:
    ModelMenu(Document& document, QWidget* parent);

    /// What the document's model is called.
    QString titleOfModel() const;

signals:
    void chosen();
    void formulaRequested();

private:
    void addPolynomials();
    void addPeaks(QMenu& menu);
    QAction* addModel(QMenu& menu, const QString& name, const QString& text);
    void choose(const QString& name);
    void report(const InputError* refusal);
    void askForDegree();
    /// The preset that the document's model is, if any.
    std::optional<ModelPreset> currentPreset() const;
    void tickCurrent();

    Document* document_;
    QActionGroup* models_; ///< Each has the name that `setModel` takes as its data.
    QAction* own_ = nullptr;
};

} // namespace hullfit
