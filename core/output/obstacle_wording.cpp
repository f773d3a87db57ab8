// Why a problem cannot be solved as it is posed, and what to do about it.
#include "core/output/wording.h"

#include "core/fit/nuisance.h"

namespace hullfit {

QString Wording::obstacleCause(const Result& result, const Obstacle& obstacle) {
    const QString name = inQuotes(QString::fromStdString(obstacle.name));
    switch (obstacle.cause) {
    case Obstacle::Cause::NoParameters:
        return tr("the formula has no parameter to fit");
    case Obstacle::Cause::TooManyParameters:
        return tr("the model has %1 parameters, and the solver that it needs takes at most %2")
            .arg(hasNuisance(result.problem) ? withNuisanceParameters(result.problem).freeParameters()
                                             : result.model().size())
            .arg(obstacle.index);
    case Obstacle::Cause::TooManyTiedTogether:
        return result.problem.random
                   ? tr("a random error ties all the data sets into one search, and they have too many parameters")
                   : tr("the relations tie too many data sets to each other");
    case Obstacle::Cause::NoExactSolver:
        return result.model().isLinear ? tr("the exact solver cannot take errors in x with this model")
                                       : tr("the exact solver needs a model that is linear in its parameters");
    case Obstacle::Cause::UndefinedAtRow:
        return tr("the formula is undefined at row %1, whatever the parameters are").arg(obstacle.index + 1);
    case Obstacle::Cause::NoSigmaAtRow:
        return tr("the random error σ is zero or infinite at row %1").arg(obstacle.index + 1);
    case Obstacle::Cause::NoCountAtRow:
        return tr("y is to be a count, but at row %1 it is negative or not a whole number").arg(obstacle.index + 1);
    case Obstacle::Cause::OpenReadingAtRow:
        return tr("row %1 is a one-sided reading, which has no value to fit").arg(obstacle.index + 1);
    case Obstacle::Cause::NoFreedom:
        return tr("no degrees of freedom are left to estimate σ from, with %n row(s) and %1 parameters", nullptr,
                  static_cast<int>(result.problem.size()))
            .arg(obstacle.index);
    case Obstacle::Cause::FreedomNeedsSigma:
        return tr("one degree of freedom for each row needs a known σ of y, and no σ of x");
    case Obstacle::Cause::NeedsBounds:
        return tr("an allowance of outliers, levels and an asymptote need limits on the errors of y");
    case Obstacle::Cause::NoBestFit:
        return result.problem.random && result.problem.random->noise == Noise::Counts
                   ? tr("no values of the parameters were found at which the model is a possible count at every "
                        "row")
                   : tr("no allowed values of the parameters were found at which the model is defined at every "
                        "row");
    case Obstacle::Cause::Overflow:
        return tr("%1 lies so far from zero that the parameters are too large or too small to compute with")
            .arg(QString::fromStdString(result.model().variables[0]));
    case Obstacle::Cause::UnknownName:
        return tr("the derived quantity %1 uses %2, which is no parameter of the model")
            .arg(inQuotes(QString::fromStdString(result.options.derivations[obstacle.index].name)), name);
    case Obstacle::Cause::NeedsHeldValue:
        return tr("a prediction or an inversion needs a value for the variable %1").arg(name);
    case Obstacle::Cause::UnknownHeldName:
        return tr("a value is given for %1, which is not one of the model's variables after x").arg(name);
    case Obstacle::Cause::ContradictoryRelations:
        return tr("the relations contradict each other or the limits of the parameters, whatever the data are");
    case Obstacle::Cause::TooManyDirections:
        break;
    }
    return tr("that many steps would give more than %1 sums of the parameters").arg(FitOptions::kMostDirections);
}

QString Wording::obstacleAdvice(const Result& result, const Obstacle& obstacle) {
    switch (obstacle.cause) {
    case Obstacle::Cause::NoParameters:
        return tr("Any name that is neither x nor a column is a parameter, as a and b are in a*x + b.");
    case Obstacle::Cause::TooManyParameters:
        return hasNuisance(result.problem) ? tr("Each shared error and each uncertain constant counts as one. Use "
                                                "a simpler model, or fewer of those.")
                                           : tr("Use a simpler model. Check too that no column's name is misspelt, "
                                                "which makes it a parameter.");
    case Obstacle::Cause::TooManyTiedTogether:
        return result.problem.random
                   ? tr("Make more parameters common, or turn the σs into bounds with a coverage.")
                   : tr("Keep to relations between a few of them.");
    case Obstacle::Cause::NoExactSolver:
        return tr("Let the solver be chosen automatically.");
    case Obstacle::Cause::UndefinedAtRow:
        return tr("Look for a division by zero, or a logarithm, root or power of a value that is zero or negative. "
                  "Change the formula, or exclude the row.");
    case Obstacle::Cause::NoSigmaAtRow:
        return tr("Give every row a σ above zero, or exclude the row.");
    case Obstacle::Cause::NoCountAtRow:
        return tr("Give the counts as they were recorded, and put a time or a background into the model.");
    case Obstacle::Cause::OpenReadingAtRow:
        return tr("Exclude the row, or give the other rows a bound or a known σ.");
    case Obstacle::Cause::NoFreedom:
        return tr("Measure more rows, use fewer parameters, or give the errors of y.");
    case Obstacle::Cause::FreedomNeedsSigma:
        return tr("Leave the degrees of freedom at their default.");
    case Obstacle::Cause::NeedsBounds:
        return tr("Give a bound of y, or do without them.");
    case Obstacle::Cause::NoBestFit:
        return tr("Check the formula and the limits, or give a start.");
    case Obstacle::Cause::Overflow:
        return tr("Subtract its start: write (%1 - %2) in place of %1.")
            .arg(QString::fromStdString(result.model().variables[0]),
                 toQString(result.betterOrigin.value_or(Decimal())));
    case Obstacle::Cause::UnknownName:
        return tr("The parameters are %1.").arg(listOfNames(result.model().parameters));
    case Obstacle::Cause::NeedsHeldValue:
        return tr("With several variables, each one but the first must be held at a value.");
    case Obstacle::Cause::UnknownHeldName:
        return tr("The variables are %1, and the first of them is x.").arg(listOfNames(result.model().variables));
    case Obstacle::Cause::ContradictoryRelations:
        return tr("Check their signs and the limits, or take one of them out.");
    case Obstacle::Cause::TooManyDirections:
        break;
    }
    return tr("Ask for fewer steps, or derive only the sums that you need.");
}

} // namespace hullfit
