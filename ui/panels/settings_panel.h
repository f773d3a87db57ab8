// The settings of the fit: the window's counterpart of the command line's options.
#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

class QFormLayout;
class QLabel;

namespace hullfit {

class SettingsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SettingsPanel(Document& document, QWidget* parent = nullptr);

private:
    /// A setting that is typed. `read` throws `InputError`, and `write` gives text that `read` accepts.
    struct Field {
        const char* name;
        QString label;
        QString placeholder;
        QString help;
        std::function<QString(const FitSettings&)> write;
        std::function<void(const QString&, FitSettings&)> read;
    };

    void addHeading(const QString& text);
    void addField(const Field& field);
    void addRangeField(const char* name, const QString& label, const QString& help, const QString& parameter);
    void addDataFields();
    void addOutlierFields();
    void addSearchFields();

    Document* document_;
    QFormLayout* form_;
};

} // namespace hullfit
