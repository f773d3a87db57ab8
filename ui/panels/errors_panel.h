// All that the user knows about the errors, and about the parameters beforehand.
#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

namespace hullfit {

class FieldForm;

class ErrorsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit ErrorsPanel(Document& document, QWidget* parent = nullptr);

    /// Puts the cursor where y gets its bound.
    void editBoundOfY();
    void editSigmaOfY();

private:
    void addOwnErrorFields();
    void addComputedFields();

    FieldForm* form_;
    QWidget* boundOfY_ = nullptr;
    QWidget* sigmaOfY_ = nullptr;
    QWidget* boundsOfColumns_ = nullptr;
};

} // namespace hullfit
