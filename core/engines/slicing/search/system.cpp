#include "core/engines/slicing/search/system.h"

#include <algorithm>

namespace hullfit::slicing {

System::System(Problem searched, SetKind setKind, ParameterMap map, std::shared_ptr<const RowModel> rowModel,
               std::shared_ptr<const Criterion> rule)
    : problem(std::move(searched)), kind(setKind), parameters(std::move(map)), model(std::move(rowModel)),
      criterion(std::move(rule)) {
    const Readings::Summary y = problem.y.summary();
    const double typical = y.widest > 0 ? y.widest : std::max(-y.centres.lo, y.centres.hi) / 100;
    leastWidth = std::isnormal(typical / 1000) ? std::abs(typical) / 1000 : 1e-5;
}

void System::load(Row row, bool isSharp, RowBox& box) const {
    box.row = row;
    box.variables.resize(problem.variables());
    box.isUncertain = false;
    for (std::size_t v = 0; v < box.variables.size(); ++v) {
        box.variables[v] = model->reads(v) ? endsOf(problem.variable(v), row, isSharp)
                                           : ReadingEnds{Interval::point(0), Interval::point(0), {}};
        box.isUncertain |= box.variables[v].hasWidth();
    }
    box.y = box.bounded = endsOf(problem.y, row, isSharp);
    box.leastWidth = leastWidth;
    box.kind = kind;
    box.role = RowRole::Counted;
    criterion->prepare(box);
}

WorkingRows System::firstRows(bool isSharp) const {
    constexpr std::size_t kFewRows = 64;
    constexpr std::size_t kMostSorted = 20'000;
    constexpr std::size_t kMostSummed = 200'000;
    const std::size_t all = problem.size();
    const std::size_t count =
        std::min(all, criterion->isSum() ? kMostSummed : kFewRows + 6 * std::size_t{misses()});
    std::vector<Row> sample(std::min(all, std::max(count, kMostSorted)));
    for (std::size_t i = 0; i < sample.size(); ++i) {
        sample[i] = static_cast<Row>(i * (all - 1) / std::max<std::size_t>(sample.size() - 1, 1));
    }
    std::ranges::stable_sort(sample, {}, [this](Row row) { return problem.x.unscaled(row).centre; });
    WorkingRows rows(count);
    for (std::size_t i = 0; i < count; ++i) {
        load(sample[i * (sample.size() - 1) / std::max<std::size_t>(count - 1, 1)], isSharp && count <= kMostSorted,
             rows[i]);
    }
    return rows;
}

WorkingRows System::rowsLike(WorkingRows rows) const {
    for (RowBox& row : rows) {
        load(row.row, true, row);
    }
    return rows.empty() ? firstRows() : rows;
}

} // namespace hullfit::slicing
