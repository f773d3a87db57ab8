// GLPK is given the dual program, with a row for each coordinate and a column for each half-space, so that its
// basis stays as small as the model.
#include "core/engines/linear/hint.h"

#include <glpk.h>

#include <csetjmp>

namespace hullfit::linear {
namespace {

// GLPK keeps an environment for each thread, which nothing else would free.
struct GlpkEnvironment {
    GlpkEnvironment() = default;
    GlpkEnvironment(const GlpkEnvironment&) = delete;
    GlpkEnvironment& operator=(const GlpkEnvironment&) = delete;
    GlpkEnvironment(GlpkEnvironment&&) = delete;
    GlpkEnvironment& operator=(GlpkEnvironment&&) = delete;
    ~GlpkEnvironment() { glp_free_env(); }

    std::jmp_buf escape{};
};

// All that GLPK reads and writes, so that no destructor is skipped when it fails. Its arrays count from 1.
struct DualProgram {
    std::span<const double> objective;
    Vector costs;
    std::vector<int> entryRows{0};
    std::vector<int> entryColumns{0};
    Vector entries{0};
    std::vector<int> rowStates;
    std::vector<int> columnStates;
    int method = GLP_PRIMAL;

    bool isOptimal = false;
    Vector point;
    Vector weights;
};

void runSimplex(DualProgram& dual) {
    const int rows = static_cast<int>(dual.objective.size());
    const int columns = static_cast<int>(dual.costs.size());
    const auto place = [](int number) { return static_cast<std::size_t>(number - 1); };
    glp_prob* program = glp_create_prob();
    glp_add_rows(program, rows);
    glp_add_cols(program, columns);
    for (int i = 1; i <= rows; ++i) {
        glp_set_row_bnds(program, i, GLP_FX, dual.objective[place(i)], 0);
        glp_set_row_stat(program, i, dual.rowStates[place(i)]);
    }
    for (int j = 1; j <= columns; ++j) {
        glp_set_col_bnds(program, j, GLP_LO, 0, 0);
        glp_set_obj_coef(program, j, dual.costs[place(j)]);
        glp_set_col_stat(program, j, dual.columnStates[place(j)]);
    }
    glp_load_matrix(program, static_cast<int>(dual.entries.size()) - 1, dual.entryRows.data(),
                    dual.entryColumns.data(), dual.entries.data());
    glp_smcp options{};
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.meth = dual.method;
    options.tol_bnd = 1e-10;
    options.tol_dj = 1e-10;
    options.it_lim = 100 + 30 * rows + 2 * columns;
    int failure = glp_simplex(program, &options);
    if (failure != 0) {
        glp_std_basis(program);
        options.meth = GLP_PRIMAL;
        options.tol_bnd = 1e-8;
        options.tol_dj = 1e-8;
        failure = glp_simplex(program, &options);
    }
    dual.isOptimal = failure == 0 && glp_get_status(program) == GLP_OPT;
    for (int i = 1; i <= rows; ++i) {
        dual.rowStates[place(i)] = glp_get_row_stat(program, i);
        dual.point[place(i)] = glp_get_row_dual(program, i);
    }
    for (int j = 1; j <= columns; ++j) {
        dual.columnStates[place(j)] = glp_get_col_stat(program, j);
        dual.weights[place(j)] = glp_get_col_prim(program, j);
    }
    glp_delete_prob(program);
}

// On an internal error GLPK aborts the process, unless its hook jumps away and the environment is discarded.
bool runGuarded(DualProgram& dual) {
    thread_local GlpkEnvironment environment;
    if (setjmp(environment.escape) != 0) {
        glp_free_env();
        return false;
    }
    glp_term_hook([](void*, const char*) { return 1; }, nullptr);
    glp_error_hook([](void* home) { std::longjmp(static_cast<GlpkEnvironment*>(home)->escape, 1); }, &environment);
    runSimplex(dual);
    return true;
}

// Returns the unit of the costs.
double setCosts(DualProgram& dual, const HintRequest& request) {
    constexpr double kLargestCost = 1e9;
    Vector sizes;
    for (const HalfspacePointer& halfspace : request.halfspaces) {
        const double slack = halfspace->slackAt(request.centre);
        dual.costs.push_back(std::isnan(slack) ? kInfinity : (request.admitsCentre ? std::abs(slack) : slack));
        if (std::isnormal(slack)) {
            sizes.push_back(std::abs(slack));
        }
    }
    std::ranges::sort(sizes);
    const double unit = sizes.empty() ? 1 : std::max(sizes[sizes.size() / 2], 1e-12);
    for (double& cost : dual.costs) {
        cost = std::clamp(cost / unit, -kLargestCost, kLargestCost);
    }
    return unit;
}

void setBasis(DualProgram& dual, const HintRequest& request) {
    dual.rowStates.assign(request.objective.size(), GLP_NS);
    dual.columnStates.assign(request.halfspaces.size(), GLP_NL);
    if (request.start != nullptr && request.start->point.size() == request.objective.size()) {
        for (const Multiplier& member : request.start->basis) {
            const auto found = std::ranges::find(request.halfspaces, member.halfspace);
            if (found != request.halfspaces.end()) {
                dual.columnStates[static_cast<std::size_t>(found - request.halfspaces.begin())] = GLP_BS;
            }
        }
        for (const std::size_t axis : request.start->idleAxes) {
            dual.rowStates[axis] = GLP_BS;
        }
        dual.method = request.isSameObjective ? GLP_PRIMAL : GLP_DUALP;
    }
    if (std::ranges::count(dual.rowStates, GLP_BS) + std::ranges::count(dual.columnStates, GLP_BS) !=
        std::ssize(request.objective)) {
        std::ranges::fill(dual.rowStates, GLP_BS);
        std::ranges::fill(dual.columnStates, GLP_NL);
        dual.method = GLP_DUALP;
    }
}

} // namespace

Hint askGlpk(const HintRequest& request) {
    constexpr double kNegligible = 1e-30;
    const std::size_t size = request.objective.size();
    if (size == 0 || request.halfspaces.empty()) {
        return {};
    }
    DualProgram dual;
    dual.objective = request.objective;
    dual.point.resize(size);
    dual.weights.resize(request.halfspaces.size());
    const double unit = setCosts(dual, request);
    setBasis(dual, request);
    for (std::size_t j = 0; j < request.halfspaces.size(); ++j) {
        for (std::size_t i = 0; i < size; ++i) {
            if (const double entry = request.halfspaces[j]->normal[i]; std::abs(entry) > kNegligible) {
                dual.entryRows.push_back(static_cast<int>(i) + 1);
                dual.entryColumns.push_back(static_cast<int>(j) + 1);
                dual.entries.push_back(std::clamp(entry, -1 / kNegligible, 1 / kNegligible));
            }
        }
    }
    if (!runGuarded(dual)) {
        return {};
    }
    Hint hint{dual.isOptimal, request.centre, {}, {}};
    for (std::size_t i = 0; i < size; ++i) {
        hint.point[i] += unit * dual.point[i];
        if (dual.rowStates[i] == GLP_BS) {
            hint.idleAxes.push_back(i);
        }
    }
    hint.isOptimal &= std::isfinite(sumOfMagnitudes(hint.point));
    for (std::size_t j = 0; j < request.halfspaces.size(); ++j) {
        if (dual.columnStates[j] == GLP_BS) {
            hint.basis.push_back({request.halfspaces[j], dual.weights[j] > 0 ? dual.weights[j] : 0});
        }
    }
    return hint;
}

} // namespace hullfit::linear
