// Gets data into the document: files, examples, and the choice of columns.
#pragma once

#include "ui/document/document.h"
#include "ui/document/examples.h"

namespace hullfit {

class FileController : public QObject {
    Q_OBJECT

public:
    FileController(Document& document, QWidget* window);

    BackgroundJob& job() { return job_; }

    void askToOpen();
    /// Reads on a worker. If that fails, the document stays as it was.
    void open(const QString& path);
    void openExample(const Example& example);
    void editColumns();

private:
    void askForColumns(std::shared_ptr<const Table> table, const Roles& roles,
                       const std::function<void(std::shared_ptr<const Source>)>& accept);
    void load(std::shared_ptr<const Source> source);

    Document* document_;
    QWidget* window_;
    BackgroundJob job_;
};

} // namespace hullfit
