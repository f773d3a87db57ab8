#include "core/output/answer_table.h"

#include "core/interval/printing.h"
#include "core/output/findings.h"
#include "core/output/number_style.h"
#include "core/study/noisy_views.h"
#include "core/study/peaks.h"
#include "core/study/question_text.h"

namespace hullfit {
namespace {

// To the last place of the range, or without a width, to six digits at least.
Decimal roundedLikeRange(double value, const Range& range, int digits) {
    const double width = widthForRounding(value, range);
    if (!std::isnormal(width) || width < 1e-12 * std::abs(value)) {
        return Decimal::shortest(value);
    }
    const int place = (range.isBounded() ? range.hi - range.lo : Rational(width)).leadingPlace() - digits + 1;
    return Decimal::roundedAt(value, place);
}

class AnswerRows {
    Q_DECLARE_TR_FUNCTIONS(AnswerTable)

public:
    explicit AnswerRows(const Scene& scene)
        : scene_(&scene), result_(scene.result()), units_(Units::of(scene.study)), findings_(*result_, units_),
          places_(modelFor(scene.measurements, scene.study.settings).places) {}
    Q_DISABLE_COPY_MOVE(AnswerRows)
    ~AnswerRows() = default;

    std::vector<AnswerRow> all() && {
        if (answer().basis != Basis::None) {
            for (std::size_t j = 0; j < answer().parameters.size(); ++j) {
                addParameter(j, answer().parameters[j]);
            }
            // What the data sets have in common is the point of fitting them together.
            std::ranges::stable_partition(rows_, [](const AnswerRow& row) { return !row.dataSet; });
            addDerived();
            addPredictions();
            addInversions();
            addSolutions();
        }
        return std::move(rows_);
    }

private:
    const Answer& answer() const { return findings_.answer(); }
    const Model& model() const { return result_->model(); }

    AnswerRow& add(const Quantity& quantity, Answer::Entry entry, std::optional<std::size_t> dataSet) {
        // Any other value would do as well.
        entry.value = entry.range == Range::whole() ? std::nullopt : entry.value;
        AnswerRow row{quantity.name, ShownEntry::of(entry, answer().basis, quantity.time),
                      quantity.time == TimeKind::None ? quantity.unit : QString()};
        if (answer().conditions.isCutOff && !entry.range.isEmpty() && entry.range != Range::whole()) {
            row.note = tr("may go on");
        }
        row.parts = Wording::parts(entry);
        if (entry.random && !row.parts.isEmpty()) {
            row.noiseAlone = ShownEntry::of({{}, *entry.random}, answer().basis, quantity.time);
        }
        if (model().dataSets && dataSet && *dataSet < places_.size()) {
            row.dataSet = places_[*dataSet];
        }
        return rows_.emplace_back(std::move(row));
    }

    // The name and unit that the user gave for figures. Those of `k` serve for `k[cold]` too.
    Quantity labelled(const QString& name, const QString& suffix, Quantity usual) const {
        const std::map<QString, QString>& labels = scene_->study.style.parameterLabels;
        if (const auto own = labels.find(name + suffix); own != labels.end()) {
            return Quantity::fromLabel(own->second);
        }
        const auto common = labels.find(name);
        Quantity quantity = common != labels.end() ? Quantity::fromLabel(common->second) : std::move(usual);
        quantity.name += suffix;
        return quantity;
    }

    std::optional<std::size_t> dataSetOfParameter(std::size_t parameter) const {
        const std::optional<DataSetLayout>& layout = model().dataSets;
        for (std::size_t j = 0; layout && j < layout->isOwn.size(); ++j) {
            const std::size_t first = layout->placeOf(j, 0);
            if (layout->isOwn[j] && parameter >= first && parameter < first + layout->names.size()) {
                return parameter - first;
            }
        }
        return std::nullopt;
    }

    QString suffixOf(std::size_t dataSet) const { return findings_.inDataSet(dataSet).trimmed(); }

    AnswerRow& addParameter(std::size_t j, Answer::Entry entry) {
        const std::optional<std::size_t> dataSet = dataSetOfParameter(j);
        const QString suffix = dataSet ? suffixOf(*dataSet) : QString();
        const auto stem = [&suffix](const QString& name) {
            return name.endsWith(suffix) ? name.chopped(suffix.size()) : name;
        };
        entry.value = std::ranges::count(result_->confounded, j) > 0 ? std::nullopt : entry.value;
        AnswerRow& row = add(labelled(stem(QString::fromStdString(model().parameters[j])), suffix,
                                      {stem(findings_.labelOf(j)), findings_.unitOf(j)}),
                             entry, dataSet);
        row.note = findings_.endsAtLimit(j, entry.range) ? tr("cut off by a limit") : row.note;
        return row;
    }

    void addDerived() {
        for (std::size_t i = 0; i < answer().derived.size(); ++i) {
            const Derivation& derivation = result_->options.derivations[i];
            const QString formula = QString::fromStdString(derivation.formula);
            QString name = QString::fromStdString(derivation.name);
            const QString ofSet = suffixOf(derivation.dataSet);
            const QString suffix = name.endsWith(ofSet) && name != formula ? ofSet : QString();
            name.chop(suffix.size());
            const std::optional<PeakForm>& peaks = model().peaks;
            const bool isOfPeak = peaks && peaks->find(name.toStdString());
            const Quantity quantity =
                isOfPeak ? Quantity{name, unitAmongPeaks(model(), name.toStdString(), units_.x, units_.y)}
                         : (name == formula ? Quantity{name, {}} : Quantity::fromLabel(name));
            AnswerRow& row = add(labelled(name, suffix, quantity), answer().derived[i],
                                 suffix.isEmpty() ? std::nullopt : std::optional(derivation.dataSet));
            row.formula = formula;
            row.isQuestion = !isOfPeak;
        }
    }

    void addPredictions() {
        const std::size_t count = model().dataSetCount();
        for (std::size_t i = 0; i < answer().predictions.size(); ++i) {
            const QString label = findings_.labelOfValueAt(result_->options.predictAt[i / count]);
            add({label + findings_.inDataSet(i), units_.y}, answer().predictions[i], i % count).isQuestion = true;
        }
    }

    void addInversions() {
        for (std::size_t i = 0; i < answer().inversions.size(); ++i) {
            const auto addOne = [&](const QString& label, const Answer::Entry& entry) {
                AnswerRow& row = add({label, units_.x, units_.time}, entry, i % model().dataSetCount());
                row.shown.range = entry.range.isEmpty() ? tr("none") : row.shown.range;
                row.note = entry.range.isEmpty() ? tr("the model never gives this y") : row.note;
                row.isQuestion = true;
            };
            const Answer::Entry& entry = answer().inversions[i];
            const QString label = findings_.labelOfInversion(i);
            if (const auto near =
                    i < result_->inversionsNearData.size() ? result_->inversionsNearData[i] : std::nullopt) {
                addOne(tr("%1, near the data").arg(label), {entry.value, *near, entry.random});
                addOne(tr("%1, anywhere").arg(label), {{}, entry.range});
            } else {
                addOne(label, entry);
            }
        }
    }

    void addSolutions() {
        constexpr std::size_t kMostSolutions = 4;
        const std::vector<Hull>& pieces = result_->answeringSet().pieces;
        const std::vector<Point> values = result_->mixed ? result_->mixed->solutions : std::vector<Point>();
        for (std::size_t piece = 0; pieces.size() > 1 && piece < std::min(pieces.size(), kMostSolutions); ++piece) {
            for (std::size_t j = 0; j < model().size(); ++j) {
                // Of very many parameters, only those that tell the solutions apart.
                if (model().size() <= Model::kMostSlicedParameters ||
                    intersect(pieces[0][j], pieces[piece == 0 ? 1 : piece][j]).isEmpty()) {
                    const auto value = piece < values.size() ? std::optional(values[piece][j]) : std::nullopt;
                    addParameter(j, {value, pieces[piece][j]}).solution =
                        tr("solution %1 of %2").arg(piece + 1).arg(pieces.size());
                }
            }
        }
    }

    const Scene* scene_;
    const Result* result_;
    Units units_;
    Findings findings_;
    std::vector<std::size_t> places_;
    std::vector<AnswerRow> rows_;
};

} // namespace

ShownEntry ShownEntry::of(const Answer::Entry& entry, Basis basis, TimeKind time) {
    if (entry.range.isEmpty()) {
        return {.range = AnswerTable::tr("undefined")};
    }
    // The confidence of a range is not known well enough for a fourth digit of its width.
    const int digits = basis == Basis::Confidence ? 3 : 4;
    const DecimalRange ends = roundOutward(entry.range, digits);
    std::optional<Decimal> value = ends.isPoint() ? std::optional(ends.lo) : std::nullopt;
    if (!value && entry.value && std::isfinite(*entry.value)) {
        value = std::clamp(roundedLikeRange(*entry.value, entry.range, digits), ends.lo, ends.hi);
    }
    if (const std::optional<QString> moments = Wording::moments(entry.range, time)) {
        const DecimalRange shown = roundOutward(entry.range);
        return {value ? formatMoment(*value, time) : QString(), *moments, formatMoment(shown.lo, time),
                formatMoment(shown.hi, time)};
    }
    const auto [lo, hi] = pairText(ends.lo, ends.hi);
    const Decimal larger = ends.lo.abs() > ends.hi.abs() ? ends.lo : ends.hi;
    return {value ? QString::fromStdString(pairText(*value, larger.isInfinite() ? *value : larger)[0]) : QString(),
            Wording::range(entry.range, digits),
            ends.lo.isInfinite() ? QStringLiteral("−∞") : QString::fromStdString(lo),
            ends.hi.isInfinite() ? QStringLiteral("∞") : QString::fromStdString(hi)};
}

QStringList AnswerTable::caveatsOf(const Result& result) {
    QStringList caveats;
    const std::optional<Mixed>& mixed = result.mixed;
    if (mixed && mixed->verdict == Verdict::Inconsistent) {
        caveats << tr("Not to be quoted: the fit fails its test.");
    } else if (mixed && mixed->goodness.isExact) {
        caveats << tr("Not to be quoted: the scatter says nothing of the errors.");
    } else if (mixed && mixed->goodness.lacksFit()) {
        caveats << tr("They are too narrow: the model misses repeated readings.");
    } else if (mixed && mixed->goodness.pattern) {
        caveats << tr("They are too narrow: the residuals run in a pattern.");
    } else if (mixed && mixed->freedom == Freedom::Residual) {
        caveats << tr("They hold less often than stated.");
    }
    if (result.answeringSet().status == SetStatus::Undecided) {
        caveats << tr("It is undecided whether anything fits.");
    } else if (!result.converged && !Conditions::of(result).isUnproved && !result.isCutOff()) {
        caveats << tr("The search stopped early, so they may be wider than they need be.");
    }
    return caveats;
}

bool AnswerTable::existsFor(const Result* result) {
    return result != nullptr && basisOf(*result) != Basis::None &&
           (result->mixed || !result->problem.isBoundUnknown);
}

AnswerTable AnswerTable::of(const Scene& scene) {
    const Result* result = scene.result();
    if (!existsFor(result)) {
        return {};
    }
    const Conditions conditions = Conditions::of(*result);
    AnswerTable table{.conditions = Wording::titleOfRanges(conditions),
                      .caveats = caveatsOf(*result),
                      .rows = AnswerRows(scene).all()};
    table.explanation =
        result->mixed && result->mixed->profiled
            ? tr("The values are those of the best fit. A range need not be symmetric about them.")
            : tr("Quote the ranges. The values are estimates: the truth may lie anywhere in a range.");
    const SolutionSet& set = result->answeringSet();
    if (set.pieces.size() > 1) {
        table.caveats << tr("The full ranges span %1 separate solutions.").arg(set.pieces.size());
    }
    if (set.regions.size() == 2 && set.regions[0].highest < set.regions[1].lowest) {
        table.caveats << Wording::tr("Two separate pieces: the slope is in %1 or in %2.")
                             .arg(Wording::range(set.regions[0].slopes()), Wording::range(set.regions[1].slopes()));
    }
    if (std::ranges::any_of(table.rows, [](const AnswerRow& row) { return !row.parts.isEmpty(); })) {
        table.footnotes << tr("The statistical part has that confidence; the systematic part adds to it plainly.");
    }
    return table;
}

std::vector<FindingGroup> AnswerTable::findingsBeside(const Scene& scene) {
    const Result* result = scene.result();
    if (result == nullptr) {
        return {};
    }
    const bool hasTable = existsFor(result);
    std::vector<FindingGroup> groups = Wording::findings(scene);
    for (FindingGroup& group : groups) {
        group.isDetail |= hasTable && (group.isInTable || group.isDiagnostic);
        if (hasTable && group.isInTable) {
            std::erase_if(group.findings, [](const Finding& finding) { return !finding.isAside; });
            group.isQuoted = false;
        }
    }
    std::erase_if(groups,
                  [](const FindingGroup& group) { return group.findings.empty() && group.remark.isEmpty(); });
    const auto details = std::ranges::stable_partition(groups, std::logical_not(), &FindingGroup::isDetail);
    if (const QString advice = Wording::advice(*result); !advice.isEmpty()) {
        // Without an answer, it is all there is to read.
        groups.insert(details.begin(), {.title = tr("Verdict"), .isDetail = !groups.empty(), .remark = advice});
    }
    return groups;
}

} // namespace hullfit
