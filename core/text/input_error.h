// The one kind of failure that users are expected to cause: a bad file, option or entry.
#pragma once

#include <QString>

#include <stdexcept>

namespace hullfit {

/// Carries a complete, translated sentence that names the place and the cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// A user's text in quotation marks, shortened and with control characters made harmless.
QString inQuotes(const QString& text);

} // namespace hullfit
