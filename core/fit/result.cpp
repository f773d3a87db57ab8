#include "core/fit/result.h"

#include <numeric>

namespace hullfit {

double LeastSquares::sigmaOf(const Point& gradient) const {
    double sigma = 0;
    for (const Point& deviation : deviations) {
        sigma = std::hypot(sigma, std::inner_product(deviation.begin(), deviation.end(), gradient.begin(), 0.0));
    }
    return sigma;
}

double LeastSquares::sigma(std::size_t parameter) const {
    Point unit(values.size());
    unit[parameter] = 1;
    return sigmaOf(unit);
}

} // namespace hullfit
