// The switches of the View menu and the toolbar, kept in step with the document.
#pragma once

#include "ui/document/document.h"

#include <QAction>

namespace hullfit {

class ViewActions : public QObject {
    Q_OBJECT

public:
    ViewActions(Document& document, QWidget* window);

    /// The three sets and least squares.
    const QList<QAction*>& layers() const { return layers_; }
    const QList<QAction*>& aids() const { return aids_; }
    const QList<QAction*>& options() const { return options_; }
    QAction* centreIntercept() const { return centreIntercept_; }

    /// Redraws the icons in the colours of the palette.
    void applyTheme();

private:
    QAction* addSwitch(const char* name, const QString& text, const QString& help,
                       std::function<bool&(ViewSettings&)> flag);

    /// It is offered while the scene has something of the kind.
    void addAid(Aid aid, const QString& text, const QString& help, std::function<bool(const Scene&)> isOffered);

    Document* document_;
    QList<QAction*> layers_;
    QList<QAction*> aids_;
    QList<QAction*> options_;
    QAction* centreIntercept_ = nullptr;
};

} // namespace hullfit
