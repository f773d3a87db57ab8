#include "core/engines/slicing/posing.h"

#include "core/engines/slicing/criteria/all_rows_but.h"
#include "core/engines/slicing/formula_model/formula_model.h"

namespace hullfit::slicing {

std::shared_ptr<System> pose(Problem problem, SetKind kind, std::shared_ptr<const Criterion> criterion,
                             Centring centring) {

    problem = centring.searched(std::move(problem));
    ParameterMap parameters(problem, std::move(centring));
    std::shared_ptr<const RowModel> model = makeFormulaModel(problem.model->formula, parameters);
    return std::make_shared<System>(std::move(problem), kind, std::move(parameters), std::move(model),
                                    std::move(criterion));
}

std::shared_ptr<System> pose(Problem problem, SetKind kind, Row misses, Centring centring) {
    auto criterion = std::make_shared<const AllRowsBut>(std::min(misses, problem.size()));
    return pose(std::move(problem), kind, std::move(criterion), std::move(centring));
}

} // namespace hullfit::slicing
