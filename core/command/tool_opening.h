// From a request to a study that has what a tool takes from files.
#pragma once

#include "core/command/request.h"

namespace hullfit {

/// `forFit` are those of the request's options that pose a fit. Throws `InputError`.
OpenedStudy openForTool(Tool tool, const CommandRequest& request, const OptionValues& forFit);

} // namespace hullfit
