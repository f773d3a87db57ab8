// Lets the user say how a file is to be read and which columns hold what, with a live preview of table and plot.
#pragma once

#include "core/study/study.h"
#include "ui/document/background_job.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;
class QTableView;

namespace hullfit {

class DataPlot;
class FormatForm;
class RolesForm;
class TableModel;

/// Reads the same input anew. It runs on a worker, and throws `InputError`.
using TableOrigin = std::function<Table(const ReadOptions&, const std::stop_token&)>;

/// The roles for a line, or for a constant if the table has y and no column is left for x. The bound of y may be
/// unknown.
GuessedRoles guessRolesOfAnyTable(const Table& table);

class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Only the table, the roles and `isFile` of `guess` count; a table without columns is read first. Without an
    /// origin, the format cannot be changed. Bad cells in the `forgiven` rows are no obstacle.
    ImportDialog(const Source& guess, TableOrigin origin, RowSet forgiven, QWidget* parent = nullptr);

    /// The measurements as now chosen. Not null once the dialog is accepted.
    std::shared_ptr<const Source> source() const { return source_; }
    bool areDeviations() const;
    void setDeviations(bool areDeviations);
    bool isBusy() const { return job_.isBusy(); }

private:
    Roles chosenRoles() const;
    void offerRoles(int column);
    void showRolesOfColumns();
    void readTable();
    void showTable(std::shared_ptr<const Table> table, const Roles& roles);
    void readMeasurements();
    void showNotes();
    void showOutcome(std::shared_ptr<const Source> preview, const QString& obstacle);

    TableOrigin origin_;
    RowSet forgiven_;
    bool isFile_;
    Roles given_;                        ///< Its levels, computed columns and their bounds are set elsewhere.
    QStringList furtherY_;               ///< Columns that are data sets beside y.
    std::shared_ptr<const Table> table_; ///< Null while it cannot be read.
    std::shared_ptr<const Source> source_;
    FormatForm* format_;
    TableModel* model_;
    QTableView* view_;
    RolesForm* x_;
    RolesForm* y_;
    QComboBox* errorKind_;
    DataPlot* preview_;
    QLabel* message_;
    QLabel* notes_;
    QPushButton* accept_ = nullptr;
    BackgroundJob job_;
    bool areDeviations_ = false;   ///< By the user's choice.
    bool holdsDeviations_ = false; ///< By the table's word, which leaves no choice.
};

} // namespace hullfit
