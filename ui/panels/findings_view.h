// Numbers in groups. Pointing at a title explains it.
#pragma once

#include "core/output/wording.h"

#include <QTextBrowser>

namespace hullfit {

class Theme;

class FindingsView : public QTextBrowser {
    Q_OBJECT

public:
    /// A longer label, such as one with a date, takes a line of its own and leaves the values their room.
    explicit FindingsView(qsizetype longestLabel, QWidget* parent = nullptr);

    void showGroups(std::vector<FindingGroup> groups);
    /// Details are folded away until the user asks for them.
    void setUnfolded(bool isUnfolded);
    /// For the colours of the sets.
    void setFigureStyle(const FigureStyle& style) { style_ = style; }

protected:
    /// What stands above the groups.
    virtual QString leadingHtml(const Theme& /*theme*/) const { return {}; }
    /// The next groups are shown from their start.
    void forgetPlace() { scrolledTo_ = 0; }
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    qsizetype longestLabel_;
    std::vector<FindingGroup> groups_;
    QString shownRows_;
    int scrolledTo_ = 0;
    FigureStyle style_;
    bool isUnfolded_ = false;
    bool isRefilling_ = false;
};

} // namespace hullfit
