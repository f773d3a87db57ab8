// Options as a user gave them: text by name, from a command line or any other caller.
#pragma once

#include "core/text/input_error.h"

#include <QStringList>

#include <algorithm>
#include <vector>

namespace hullfit {

class OptionValues {
public:
    /// A flag has no values.
    void set(const QString& name, const QStringList& values) { given_.emplace_back(name, values); }

    bool isSet(const char* name) const { return find(name) != given_.end(); }
    QStringList values(const char* name) const { return isSet(name) ? find(name)->second : QStringList(); }
    /// The last value given, or an empty string.
    QString value(const char* name) const { return values(name).isEmpty() ? QString() : values(name).back(); }
    std::ptrdiff_t count() const { return std::ssize(given_); }
    /// The name of some option that is set, or an empty string.
    QString anyThatIsSet() const { return given_.empty() ? QString() : given_.front().first; }

    /// Passes each value of the option to `read`, and puts the option's name before any error.
    template <typename Read>
    void forEach(const char* name, Read read) const {
        for (const QString& text : values(name)) {
            try {
                read(text);
            } catch (const InputError& error) {
                throw InputError(QStringLiteral("--%1: %2").arg(QLatin1String(name), error.message()));
            }
        }
    }

private:
    using Given = std::pair<QString, QStringList>;

    std::vector<Given>::const_iterator find(const char* name) const {
        return std::ranges::find(given_, QLatin1String(name), &Given::first);
    }

    std::vector<Given> given_;
};

} // namespace hullfit
