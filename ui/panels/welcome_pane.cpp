#include "ui/panels/welcome_pane.h"

#include "ui/labels.h"
#include "ui/theme.h"

#include <QGridLayout>
#include <QPushButton>

namespace hullfit {

WelcomePane::WelcomePane(Document& document, QMenu* examples, QWidget* plot) : QFrame(plot) {
    setObjectName(QStringLiteral("welcome"));
    setFrameShape(QFrame::StyledPanel);
    setAutoFillBackground(true);
    // The plot beneath must not take its clicks for its own.
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 12, 16, 16);
    auto* heading = new QLabel(tr("Start with your data"));
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    layout->addWidget(heading, 0, Qt::AlignHCenter);
    const auto add = [layout](const char* name, const QString& text) {
        auto* button = new QPushButton(text);
        button->setObjectName(QLatin1String(name));
        layout->addWidget(button);
        return button;
    };
    connect(add("welcomeOpen", tr("Open a file…")), &QPushButton::clicked, this, &WelcomePane::openWanted);
    connect(add("welcomePaste", tr("Paste from a spreadsheet")), &QPushButton::clicked, this,
            &WelcomePane::pasteWanted);
    connect(add("welcomeType", tr("Type them in")), &QPushButton::clicked, this, [this] {
        hide();
        emit typingWanted();
    });
    add("welcomeExample", tr("Try an example"))->setMenu(examples);
    (new QGridLayout(plot))->addWidget(this, 0, 0, Qt::AlignCenter);
    connect(&document, &Document::studyChanged, this,
            [this, &document] { setVisible(document.scene().measurements.size() == 0); });
}

} // namespace hullfit
