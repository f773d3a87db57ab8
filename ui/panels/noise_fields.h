// The fields of the Errors tab that say what the noise is.
#pragma once

#include "ui/panels/field_form.h"

namespace hullfit {

class NoiseFields {
    Q_DECLARE_TR_FUNCTIONS(NoiseFields)

public:
    /// Returns the field for the σ of y.
    static QWidget* addTo(FieldForm& form);

private:
    /// In the order of the list.
    enum class Kind : std::uint8_t { None, Scatter, Widths, Known, Counts };

    static Kind kindOf(const Study& study, const Measurements& measurements);
    /// Throws `InputError`.
    static void choose(Kind kind, Study& study);
    /// Returns that of y.
    static QWidget* addSigmas(FieldForm& form);
};

} // namespace hullfit
