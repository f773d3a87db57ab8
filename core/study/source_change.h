// Puts other measurements under a document, after a reload or a change of columns, without losing edits unnoticed.
#pragma once

#include "core/study/study.h"

namespace hullfit {

/// The edited, deleted or excluded rows that no longer read as they did. An edit of such a row may now be an edit
/// of another measurement.
RowSet rowsInConflict(const Study& study, const Source& next);

/// Rows keep their edits by number, except for the `reverted` ones. Added rows move up or down to follow the new
/// table. The model, the bounds of its variables, σ and the levels are kept, even if `next` was read without them;
/// a model that does not suit the new columns gives way to the line.
void changeSource(Study& study, std::shared_ptr<const Source> next, const RowSet& reverted = {});

} // namespace hullfit
