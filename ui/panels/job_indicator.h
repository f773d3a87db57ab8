// Progress and Cancel for a background job, in the status bar. It stays hidden for work that is over at once.
#pragma once

#include "ui/document/background_job.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace hullfit {

class JobIndicator : public QWidget {
    Q_OBJECT

public:
    JobIndicator(BackgroundJob& job, QString text, QWidget* parent = nullptr);

    void showProgress(const QString& text, double fraction);

private:
    QString defaultText_;
    QLabel* text_;
    QProgressBar* bar_;
    QTimer delay_;
};

} // namespace hullfit
