// A row's status in words.
#pragma once

#include "core/study/scene.h"

namespace hullfit {

class RowStatusText {
    Q_DECLARE_TR_FUNCTIONS(RowStatusText)

public:
    static QString name(RowStatus status);
    static QString explanation(RowStatus status);
    /// What became of an edited row.
    static QString editOf(const Study& study, Row row);
};

} // namespace hullfit
