// A table of unknown samples, whose x follow the fit.
#pragma once

#include "core/study/unknown_samples.h"
#include "ui/document/document.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;
class QTableView;

namespace hullfit {

class SampleModel;

/// Its samples belong to the document.
class SamplesDialog : public QDialog {
    Q_OBJECT

public:
    SamplesDialog(Document& document, QWidget* parent);

    bool isBusy() const { return reader_.isBusy() || finder_.isBusy(); }

signals:
    /// The samples were found for this scene.
    void exportWanted(const hullfit::Scene& scene, std::shared_ptr<const hullfit::UnknownSamples> samples);

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void layOut();
    QPushButton* addButton(const char* name, const QString& text, const std::function<void()>& run);
    void startBlank();
    void take(SampleSheet sheet, int columnOfReadings);
    void load(const QString& path);
    void paste();
    void copy();
    void record();
    void followSamples();
    void followFit();
    void find();
    void showSamples(std::shared_ptr<const UnknownSamples> samples, const QString& status);
    QString caption(const UnknownSamples& samples) const;

    Document* document_;
    SampleModel* model_;
    QTableView* view_;
    QComboBox* readings_;
    QComboBox* dataSets_;
    QLabel* status_;
    QList<QPushButton*> outputs_;
    /// The scene that was asked. It has no result while the fit is under way.
    Scene scene_;
    std::shared_ptr<const UnknownSamples> samples_;
    UnknownsSettings shown_; ///< As the document has them.
    bool isFollowing_ = false;
    BackgroundJob reader_;
    BackgroundJob finder_;
};

} // namespace hullfit
