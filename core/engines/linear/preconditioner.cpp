#include "core/engines/linear/preconditioner.h"

#include <map>

namespace hullfit::linear {
namespace {

// Rounding T to a grid keeps exact rows short, and spoils orthogonality by only this many bits.
constexpr long kGridBits = 24;

using Floats = std::vector<mpf_class>;

mp_bitcnt_t precisionFor(const std::vector<Preconditioner::Sample>& samples) {
    constexpr std::size_t kSpare = 128;
    constexpr std::size_t kMost = 4096;
    std::size_t bits = 0;
    double narrowest = kInfinity;
    double widest = 0;
    for (const Preconditioner::Sample& sample : samples) {
        for (const mpq_class& term : sample.terms) {
            bits = std::max(bits, mpz_sizeinbase(term.get_num_mpz_t(), 2));
        }
        bits = std::max(bits, mpz_sizeinbase(sample.target.get_num_mpz_t(), 2));
        narrowest = std::min(narrowest, sample.width);
        widest = std::max(widest, sample.width);
    }
    bits += samples.empty() ? 0 : static_cast<std::size_t>(std::ilogb(widest) - std::ilogb(narrowest));
    return std::min(kMost, kSpare + bits + (samples.empty() ? 0 : 3 * samples[0].terms.size()));
}

// Modified Gram–Schmidt in multiple precision, since doubles cannot even hold the powers of a timestamp.
class Orthogonaliser {
public:
    Orthogonaliser(const std::vector<Preconditioner::Sample>& samples, std::size_t size)
        : precision_(precisionFor(samples)), product_(0, precision_) {
        for (std::size_t k = 0; k <= size; ++k) {
            Floats column;
            column.reserve(samples.size());
            for (const Preconditioner::Sample& sample : samples) {
                column.emplace_back(k < size ? sample.terms[k] : sample.target, precision_) /= sample.width;
            }
            Floats recipe(size + 1, mpf_class(0, precision_));
            recipe[k] = 1;
            const mpf_class before = inner(column, column);
            for (std::size_t j = 0; j < k; ++j) {
                if (!isDependent(j)) {
                    const mpf_class share(inner(column, columns_[j]) / squares_[j], precision_);
                    subtract(column, columns_[j], share, column.size());
                    subtract(recipe, recipes_[j], share, j + 1);
                }
            }
            mpf_class after = inner(column, column);
            if (after <= before >> (2 * precision_ - 128)) {
                after = 0;
            }
            sizesBefore_.push_back(exponentOfMeanSquare(before, samples.size()));
            sizesAfter_.push_back(exponentOfMeanSquare(after, samples.size()));
            squares_.push_back(std::move(after));
            columns_.push_back(std::move(column));
            recipes_.push_back(std::move(recipe));
        }
    }

    bool isDependent(std::size_t column) const { return squares_[column] == 0; }
    /// The power of two near the size of the column's entries.
    long sizeOf(std::size_t column) const { return sizesBefore_[column]; }

    /// How much of column `term` is in the orthogonal column `column`, which has entries near one unless it is the
    /// residual of the target.
    mpq_class share(std::size_t term, std::size_t column) const {
        const long scale = column + 1 < columns_.size() ? -sizesAfter_[column] : 0;
        const long grid = sizeOf(term) + kGridBits;
        const mpz_class steps(timesPowerOfTwo(mpq_class(recipes_[column][term]), scale + grid));
        return timesPowerOfTwo(mpq_class(steps), -grid);
    }

private:
    static long exponentOfMeanSquare(const mpf_class& squares, std::size_t count) {
        long exponent = 0;
        mpf_get_d_2exp(&exponent, squares.get_mpf_t());
        return squares == 0 ? 0 : (exponent - std::ilogb(static_cast<double>(count))) / 2;
    }

    mpf_class inner(const Floats& left, const Floats& right) {
        mpf_class sum(0, precision_);
        for (std::size_t i = 0; i < left.size(); ++i) {
            product_ = left[i] * right[i];
            sum += product_;
        }
        return sum;
    }

    void subtract(Floats& from, const Floats& other, const mpf_class& share, std::size_t count) {
        for (std::size_t i = 0; i < count; ++i) {
            product_ = other[i] * share;
            from[i] -= product_;
        }
    }

    mp_bitcnt_t precision_;
    mpf_class product_;
    std::vector<Floats> columns_;
    std::vector<Floats> recipes_;
    Floats squares_;
    std::vector<long> sizesBefore_;
    std::vector<long> sizesAfter_;
};

// For each column that earlier ones span, a combination that vanishes exactly. Bareiss's elimination.
std::map<std::size_t, Integers> nullSpaceOf(const std::vector<Preconditioner::Sample>& samples, std::size_t size) {
    std::map<std::size_t, Integers> space;
    for (std::size_t k = 0; k < size; ++k) {
        space[k] = Affine::coordinate(k, size).slopes;
    }
    mpz_class divisor = 1;
    for (const Preconditioner::Sample& sample : samples) {
        const Integers row = Affine::of(sample.terms, 0).slopes;
        const auto first = std::ranges::find_if(space, [&row](auto& entry) { return dot(row, entry.second) != 0; });
        if (first == space.end()) {
            continue;
        }
        const Integers pivot = std::move(first->second);
        space.erase(first);
        const mpz_class pivotValue = dot(row, pivot);
        for (auto& [column, vector] : space) {
            const mpz_class value = dot(row, vector);
            for (std::size_t j = 0; j <= column; ++j) {
                vector[j] = (vector[j] * pivotValue - pivot[j] * value) / divisor;
            }
        }
        divisor = pivotValue;
    }
    return space;
}

} // namespace

Preconditioner::Preconditioner(const std::vector<Sample>& samples, std::size_t size) : isIdle_(size) {
    const Orthogonaliser factors(samples, size);
    for (std::size_t k = 0; k < size; ++k) {
        isIdle_[k] = factors.isDependent(k);
    }
    std::map<std::size_t, Integers> nullSpace;
    if (std::ranges::count(isIdle_, true) > 0) {
        nullSpace = nullSpaceOf(samples, size);
    }
    const std::size_t stride = size + 1;
    Fractions entries(size * stride);
    for (std::size_t k = 0; k < size; ++k) {
        const auto null = nullSpace.find(k);
        for (std::size_t j = 0; j <= k; ++j) {
            mpq_class& entry = entries[j * stride + k];
            if (!isIdle_[k]) {
                entry = factors.share(j, k);
            } else if (null != nullSpace.end()) {
                entry = timesPowerOfTwo(mpq_class(null->second[j]) / null->second[k], -factors.sizeOf(k));
            }
        }
        if (mpq_class& diagonal = entries[k * stride + k]; diagonal == 0) {
            diagonal = timesPowerOfTwo(1, -factors.sizeOf(k));
        }
        entries[k * stride + size] = -factors.share(k, size);
    }
    const Affine common = Affine::of(entries, 0);
    for (std::size_t j = 0; j < size; ++j) {
        const std::span<const mpz_class> row = std::span(common.slopes).subspan(j * stride, stride);
        parameters_.push_back({Integers(row.begin(), row.end() - 1), row.back(), common.divisor});
        roughSlopes_.push_back(parameters_.back().roughSlopes());
        roughOrigin_.push_back(parameters_.back().roughOffset());
    }
}

Affine Preconditioner::combine(const Fractions& factors, const mpq_class& constant) const {
    Affine whole = Affine::of(factors, constant);
    if (parameters_.empty()) {
        return whole;
    }
    const mpz_class& divisor = parameters_[0].divisor;
    Affine result{Integers(size()), whole.offset * divisor, whole.divisor * divisor};
    for (std::size_t j = 0; j < size(); ++j) {
        const mpz_srcptr factor = whole.slopes[j].get_mpz_t();
        for (std::size_t k = j; k < size(); ++k) {
            mpz_addmul(result.slopes[k].get_mpz_t(), factor, parameters_[j].slopes[k].get_mpz_t());
        }
        mpz_addmul(result.offset.get_mpz_t(), factor, parameters_[j].offset.get_mpz_t());
    }
    return result;
}

Fractions Preconditioner::parametersAt(const ExactPoint& point) const {
    Fractions values;
    values.reserve(size());
    for (const Affine& parameter : parameters_) {
        values.push_back(parameter.at(point));
    }
    return values;
}

} // namespace hullfit::linear
