// The answer's table for other programs. Each form has its conditions.
#pragma once

#include "core/output/answer_table.h"

namespace hullfit {

/// Tab-separated, with the ends of a range in a column each.
QString answerForSpreadsheet(const AnswerTable& table, const QString& decimalMark = QStringLiteral("."));
QString answerToHtml(const AnswerTable& table);
/// It needs no package.
QString answerToLatex(const AnswerTable& table);

} // namespace hullfit
