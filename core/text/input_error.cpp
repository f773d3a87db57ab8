#include "core/text/input_error.h"

namespace hullfit {

QString inQuotes(const QString& text) {
    constexpr qsizetype kLongest = 60;
    QString shown = text.size() > kLongest ? text.left(kLongest - 1) + QChar(u'…') : text;
    for (QChar& character : shown) {
        if (character.category() == QChar::Other_Control) {
            character = character.isSpace() ? QChar(u' ') : QChar(QChar::ReplacementCharacter);
        }
    }
    return u'"' + shown + u'"';
}

} // namespace hullfit
