// The language of the interface. Each catalogue in translations/ is one.
#pragma once

#include <QStringList>

namespace hullfit {

/// Such as `de`.
QStringList languageCodes();
/// In that language.
QString nameOfLanguage(const QString& code);

/// The first of these that has a catalogue: `HULLFIT_LANGUAGE`, `chosen`, the system's languages, English.
QString preferredLanguage(const QString& chosen = {});
/// For the whole application, in place of any before. No other thread may be at work. English has a catalogue too,
/// for its plurals.
void useLanguage(const QString& code);

/// What the user chose in the window; empty to follow the system.
QString savedLanguage();
void saveLanguage(const QString& code);

} // namespace hullfit
