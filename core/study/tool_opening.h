// From files and options to a study in which a tool is set up. Everything here throws `InputError`.
//
// `given` has all of a caller's options, and `borrowed` those that came from the table of the fit's options.
#pragma once

#include "core/study/opening.h"
#include "core/study/tool_outcome.h"

namespace hullfit {

/// Hears notes, and the file that they are about, if any.
using FileNoteListener = std::function<void(const QString&, const QStringList&)>;

/// Replaces `setting` if the option is given.
void takeOption(const OptionValues& given, const char* name, QString& setting);
/// Throws if an option is set. `cause` has `%1` for its name.
void refuseOptions(const OptionValues& borrowed, const QString& cause);

OpenedStudy openForSample(const QString& file, const OptionValues& borrowed, const NoteListener& tell,
                          const Tables& tables = {});
/// The project, which may be empty, and the data of the option `fit`. The inputs are still to be applied.
OpenedStudy openForBudget(const QString& project, const OptionValues& given, const OptionValues& borrowed,
                          const FileNoteListener& tell, const Tables& tables = {});

/// As `runTool`, but a mistake that stands in the input's file names it.
ToolOutcome runToolOf(const OpenedStudy& input, Tool tool, const Scene& scene, const RunControl& control);

} // namespace hullfit
