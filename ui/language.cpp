#include "ui/language.h"

#include <QCoreApplication>
#include <QTranslator>

namespace hullfit {

void installTranslations() {
    auto* english = new QTranslator(QCoreApplication::instance());
    if (english->load(QStringLiteral(":/translations/hullfit_en.qm"))) {
        QCoreApplication::installTranslator(english);
    }
}

} // namespace hullfit
