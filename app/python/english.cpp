// Stands in for `QCoreApplication::translate` within the module, by the linker's --wrap.
//
// Even English needs a catalogue, for its plurals, and Qt installs one only in an application. The one application
// that a process may have is left to PyQt or PySide, whose translators in turn do not reach our messages.
#include <QTranslator>

namespace hullfit {

// NOLINTBEGIN(misc-use-internal-linkage): the linker must see it
QString inEnglish(const char* context, const char* source, const char* hint,
                  int count) __asm__("__wrap__ZN16QCoreApplication9translateEPKcS1_S1_i");

QString inEnglish(const char* context, const char* source, const char* hint, int count) {
    if (count < 0) {
        return QString::fromUtf8(source);
    }
    QTranslator catalogue;
    const QString text = catalogue.load(QStringLiteral(":/translations/hullfit_en.qm"))
                             ? catalogue.translate(context, source, hint, count)
                             : QString();
    return QString(text.isNull() ? QString::fromUtf8(source) : text)
        .replace(QStringLiteral("%n"), QString::number(count));
}
// NOLINTEND(misc-use-internal-linkage)

} // namespace hullfit
