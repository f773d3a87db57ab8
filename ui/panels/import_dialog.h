// Lets the user say which columns hold what, with a live preview of the table and the plot.
#pragma once

#include "ui/document/background_job.h"
#include "ui/document/document_state.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace hullfit {

class DataPlot;
class RolesForm;

class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Only the table and the roles of `guess` need be filled in.
    explicit ImportDialog(const Source& guess, QWidget* parent = nullptr);

    /// The measurements as now chosen. Not null once the dialog is accepted.
    std::shared_ptr<const Source> source() const { return source_; }

private:
    void readAgain();
    void showOutcome(std::shared_ptr<const Source> source, const QString& message);

    std::shared_ptr<const Table> table_;
    bool isFile_;
    std::shared_ptr<const Source> source_;
    RolesForm* x_;
    RolesForm* y_;
    DataPlot* preview_;
    QLabel* message_;
    QPushButton* accept_ = nullptr;
    BackgroundJob job_;
};

} // namespace hullfit
