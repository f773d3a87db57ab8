// How the plots look. Each change is one undo step, and shows at once.
#pragma once

#include "ui/panels/field_form.h"

class QGridLayout;

namespace hullfit {

class StylePanel : public QWidget {
    Q_OBJECT

public:
    explicit StylePanel(Document& document, QWidget* parent = nullptr);

private:
    void addFont();
    void addExportedAids();
    void addPlace(const char* name, const QString& label, BoxPlace FigureStyle::* place);
    void addFileButtons();
    void listParts();
    void addPart(const QString& part, const QString& text, const QColor& colour);
    void chooseColour(const QString& part, const QColor& colour);

    Document* document_;
    FieldForm* form_;
    QWidget* parts_;
    QStringList listed_; ///< The parts with their usual texts.
};

} // namespace hullfit
