// Lines of text, with what stands between dollar signs set as mathematics.
#pragma once

#include <QPainter>

namespace hullfit {

QSizeF sizeOfText(const QFont& font, const QString& text);

/// In the painter's font and pen, from the top of `box`. Each line is aligned as `across` says.
void paintText(QPainter& painter, const QRectF& box, const QString& text, Qt::Alignment across = Qt::AlignLeft);

/// With line breaks at spaces, so that each line is no wider than `width` if it can be. Mathematics stays whole.
QString wrappedText(const QFont& font, const QString& text, double width);

} // namespace hullfit
