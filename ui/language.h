// The language of the interface.
#pragma once

namespace hullfit {

/// Installs the catalogue that turns "%n row(s)" into proper singulars and plurals. Needs an application object.
void installTranslations();

} // namespace hullfit
