// The count, shape and background of peaks, and a button that removes one.
#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QMenu;
class QPushButton;
class QSpinBox;

namespace hullfit {

class PeakFields : public QWidget {
    Q_OBJECT

public:
    explicit PeakFields(Document& document, QWidget* parent = nullptr);

    /// In the order of `PeakShape` and of `PeakBackground`.
    static QStringList shapes();
    static QStringList backgrounds();

private:
    QComboBox* makeChoice(const char* name, const QString& meaning, const QStringList& items) const;
    void followStudy();
    void enter();
    void listPeaks(QMenu& menu);

    Document* document_;
    QSpinBox* count_;
    QComboBox* shape_;
    QComboBox* background_;
    QPushButton* remove_;
};

} // namespace hullfit
