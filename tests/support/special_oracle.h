// The functions that MPFR lacks, to some ninety digits and by other methods than the program's.
#pragma once

#include "core/interval/voigt.h"

#include <mpfr.h>

namespace hullfit::test {

/// NaN unless g lies from 0 to 1. Far out, the precision is that of the complex value, not of each part.
void preciseUnitVoigt(mpfr_ptr result, VoigtPart part, mpfr_srcptr t, mpfr_srcptr g);

/// Of factor × exp(exponent), and NaN below −1/e.
int preciseLambertW(mpfr_ptr result, mpfr_srcptr factor, mpfr_srcptr exponent, mpfr_rnd_t rounding);

} // namespace hullfit::test
