#include "core/study/peaks.h"

#include "core/fit/row_values.h"
#include "core/table/roles/peaks_text.h"
#include "core/text/input_error.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

struct PeakEditText {
    Q_DECLARE_TR_FUNCTIONS(Peaks)
};

/// For each peak, its new number, or nothing if it goes.
using PeakNumbers = std::vector<std::optional<int>>;

std::optional<double> valueAmong(const Model& model, const Point& point, const std::string& name,
                                 std::size_t dataSet) {
    const std::optional<std::size_t> place = model.findKnown(name, dataSet);
    if (!place) {
        return std::nullopt;
    }
    return *place < model.size() ? point[*place] : model.constants[*place - model.size()].middle().approximate();
}

// Where each peak is, as far as that is known.
std::vector<std::optional<double>> positionsOfPeaks(const Study& study, const PeakForm& form,
                                                    const Result* fitted) {
    std::vector<std::optional<double>> positions;
    for (int peak = 0; peak < form.count; ++peak) {
        const std::string name = form.nameOf(peak, PeakPart::Position);
        const auto start = study.settings.starts.find(QString::fromStdString(name));
        if (fitted != nullptr && fitted->reference && fitted->model().peaks == form) {
            positions.push_back(valueAmong(fitted->model(), *fitted->reference, name, 0));
        } else {
            positions.push_back(start != study.settings.starts.end() ? std::optional(start->second.approximate())
                                                                     : std::nullopt);
        }
    }
    return positions;
}

// Nothing if it names a peak that goes.
std::optional<QString> withPeaksRenumbered(const QString& text, const PeakForm& form, const PeakNumbers& numbers) {
    static const QRegularExpression kWord(QStringLiteral(R"(\[[^\]]*\]|\w+)"),
                                          QRegularExpression::UseUnicodePropertiesOption);
    QString renamed;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& word : kWord.globalMatch(text)) {
        if (const std::optional<PeakForm::Named> named = form.find(word.captured().toStdString())) {
            const std::optional<int> number = numbers[static_cast<std::size_t>(named->peak)];
            if (!number) {
                return std::nullopt;
            }
            renamed += text.mid(done, word.capturedStart() - done) +
                       QString::fromStdString(form.nameOf(*number, named->part));
            done = word.capturedEnd();
        }
    }
    return renamed + text.mid(done);
}

void renumberPeaks(FitSettings& settings, const PeakForm& form, const PeakNumbers& numbers) {
    const auto renamed = [&](const QString& text) { return withPeaksRenumbered(text, form, numbers); };
    const auto renameKeys = [&]<typename Map>(Map& byName) {
        for (const auto& [name, value] : std::exchange(byName, Map())) {
            // What is left of an earlier model would otherwise fall to a new peak.
            const bool isStale = !form.find(name.toStdString()) &&
                                 PeakForm{form.count + 1, form.shape}.find(name.toStdString()).has_value();
            if (const std::optional<QString> now = renamed(name); now && !isStale) {
                byName[*now] = value;
            }
        }
    };
    renameKeys(settings.bounds);
    renameKeys(settings.adopted);
    renameKeys(settings.starts);
    for (std::vector<QString>* texts : {&settings.each, &settings.relations}) {
        for (const QString& text : std::exchange(*texts, {})) {
            if (const std::optional<QString> now = renamed(text)) {
                texts->push_back(*now);
            }
        }
    }
    for (const KnownConstant& constant : std::exchange(settings.constants, {})) {
        if (const std::optional<QString> now = renamed(QString::fromStdString(constant.name))) {
            settings.constants.push_back({now->toStdString(), constant.range});
        }
    }
    for (const Derivation& derivation : std::exchange(settings.options.derivations, {})) {
        const std::optional<QString> name = renamed(QString::fromStdString(derivation.name));
        if (const std::optional<QString> now = renamed(QString::fromStdString(derivation.formula)); name && now) {
            settings.options.derivations.push_back({name->toStdString(), now->toStdString()});
        }
    }
}

// What each data set has of all the peaks, it is to have of a new one too.
std::vector<PeakPart> partsOwnToEach(const FitSettings& settings, const PeakForm& form) {
    std::vector<PeakPart> parts = form.fittedParts();
    std::erase_if(parts, [&](PeakPart part) {
        return std::ranges::count_if(settings.each, [&](const QString& name) {
                   const std::optional<PeakForm::Named> named = form.find(name.toStdString());
                   return named && named->part == part;
               }) < form.count;
    });
    return parts;
}

void giveToEach(FitSettings& settings, const PeakForm& form, int peak, const std::vector<PeakPart>& parts) {
    for (const PeakPart part : parts) {
        settings.each.push_back(QString::fromStdString(form.nameOf(peak, part)));
    }
}

// To a thousandth of the typical step in x, which keeps the number short.
void startPeaksAt(Study& study, const PeakForm& form, const std::vector<std::optional<double>>& positions) {
    const Readings& x = study.asRead().x;
    const double step = x.summary().centres.width() / std::max<double>(x.size(), 1) / 1000;
    for (int peak = 0; peak < form.count; ++peak) {
        const QString name = QString::fromStdString(form.nameOf(peak, PeakPart::Position));
        const std::optional<double> position = positions[static_cast<std::size_t>(peak)];
        if (position && std::isfinite(*position) && study.model()->hasName(name.toStdString())) {
            study.settings.starts[name] =
                std::isnormal(step)
                    ? Decimal::roundedAt(*position, static_cast<int>(std::ceil(std::log10(step)))).trimmed()
                    : Decimal::shortest(*position);
        }
    }
}

// The best fit puts a new peak where most is left to explain. One that is wanted elsewhere has to be held there, by
// limits that stay a condition of the answer.
void holdNear(Study& study, const std::string& position, double x, const Result* fitted) {
    constexpr double kShareOfRows = 0.05;
    if (fitted == nullptr || !fitted->reference) {
        return;
    }
    const Problem& problem = fitted->problem;
    const double reach = kShareOfRows * problem.x.summary().centres.width();
    const std::vector<Curve> curves = curvesOf(*fitted, *fitted->reference);
    // The size of the largest residual, and its x.
    const auto worstNear = [&](double centre, double within) {
        std::pair worst(0.0, centre);
        for (Row row = 0; row < problem.size(); ++row) {
            const double at = problem.x.unscaled(row).centre;
            const double miss =
                std::abs(at - centre) <= within
                    ? std::abs(problem.y.unscaled(row).centre - curves[problem.dataSetOfRow(row)].at(at))
                    : 0;
            worst = miss > worst.first ? std::pair(miss, at) : worst;
        }
        return worst;
    };
    const double summit = worstNear(x, reach / 2).second;
    if (std::abs(worstNear(x, kInfinity).second - summit) > reach && std::isnormal(reach)) {
        const int place = Rational(reach).leadingPlace() - 1;
        study.settings.adopted[QString::fromStdString(position)] = {Decimal::roundedAt(summit - reach, place),
                                                                    Decimal::roundedAt(summit + reach, place)};
    }
}

// Of the limits that were assumed, only those that hold the peaks in their places outlast a change of their number.
void setPeaksKeepingPlaces(Study& study, const PeakForm& form) {
    std::map<QString, DecimalRange> held = study.settings.adopted;
    std::erase_if(held, [&form](const auto& limit) {
        const std::optional<PeakForm::Named> named = form.find(limit.first.toStdString());
        return !named || named->part != PeakPart::Position;
    });
    study.setModel(peaksToString(form));
    study.settings.adopted = std::move(held);
}

} // namespace

Study withPeaks(Study study, const PeakForm& form) {
    if (const std::optional<PeakForm> old = study.model()->peaks) {
        const std::vector<PeakPart> own = partsOwnToEach(study.settings, *old);
        for (int peak = old->count; peak < form.count; ++peak) {
            giveToEach(study.settings, form, peak, own);
        }
    }
    study.setModel(peaksToString(form));
    return study;
}

Study withPeakAt(Study study, double x, const Result* fitted) {
    const std::optional<PeakForm> old = study.model()->peaks;
    if (!old) {
        study.setModel(peaksToString({}));
        study.settings.starts.clear();
        startPeaksAt(study, {}, {x});
        holdNear(study, PeakForm().nameOf(0, PeakPart::Position), x, fitted);
        return study;
    }
    const PeakForm form{old->count + 1, old->shape, old->background};
    if (form.count > mostPeaks(form)) {
        throw InputError(PeakEditText::tr("At most %1 peaks of this shape can be fitted.").arg(mostPeaks(form)));
    }
    std::vector<std::optional<double>> positions = positionsOfPeaks(study, *old, fitted);
    const auto right =
        std::ranges::find_if(positions, [x](std::optional<double> position) { return position > x; });
    const auto place = static_cast<int>(right - positions.begin());
    positions.insert(right, x);
    PeakNumbers numbers;
    for (int peak = 0; peak < old->count; ++peak) {
        numbers.emplace_back(peak < place ? peak : peak + 1);
    }
    const std::vector<PeakPart> own = partsOwnToEach(study.settings, *old);
    renumberPeaks(study.settings, *old, numbers);
    giveToEach(study.settings, form, place, own);
    setPeaksKeepingPlaces(study, form);
    holdNear(study, form.nameOf(place, PeakPart::Position), x, fitted);
    startPeaksAt(study, form, positions);
    return study;
}

Study withoutPeak(Study study, int peak, const Result* fitted) {
    const std::optional<PeakForm> old = study.model()->peaks;
    if (!old || old->count == 1 || peak < 0 || peak >= old->count) {
        throw InputError(PeakEditText::tr("There is no peak that could be removed."));
    }
    const PeakForm form{old->count - 1, old->shape, old->background};
    std::vector<std::optional<double>> positions = positionsOfPeaks(study, *old, fitted);
    positions.erase(positions.begin() + peak);
    PeakNumbers numbers;
    for (int other = 0; other < old->count; ++other) {
        numbers.push_back(other == peak ? std::nullopt : std::optional(other < peak ? other : other - 1));
    }
    renumberPeaks(study.settings, *old, numbers);
    setPeaksKeepingPlaces(study, form);
    startPeaksAt(study, form, positions);
    return study;
}

std::vector<Curve> componentsOf(const Scene& scene, std::size_t dataSet) {
    const Result* result = scene.result();
    if (result == nullptr || !result->reference || !result->model().peaks ||
        dataSet >= result->model().dataSetCount()) {
        return {};
    }
    const Model& model = result->model();
    const PeakForm form = model.peaks.value_or(PeakForm());
    const std::string background = form.background == PeakBackground::None ? "0" : form.formulaOfBackground();
    std::vector<Curve> curves;
    for (int peak = 0; peak <= form.count; ++peak) {
        const std::shared_ptr<const Model> part = readModel(
            QString::fromStdString(peak < form.count ? form.formulaOfPeak(peak) + " + " + background : background));
        Point values;
        for (const std::string& name : part->parameters) {
            values.push_back(valueAmong(model, *result->reference, name, dataSet).value_or(0));
        }
        curves.emplace_back(*part, std::move(values));
    }
    return curves;
}

QString unitAmongPeaks(const Model& model, std::string_view name, const QString& ofX, const QString& ofY) {
    if (!model.peaks) {
        return {};
    }
    const auto asFactor = [](const QString& unit) {
        static const QRegularExpression kCompound(QStringLiteral(R"([/ ·*^²³⁻])"));
        return unit.contains(kCompound) ? u'(' + unit + u')' : unit;
    };
    // A product with a unit that is not known is not known either.
    const bool hasBoth = !ofX.isEmpty() && !ofY.isEmpty();
    if (const std::optional<PeakForm::Named> named = model.peaks->find(name)) {
        if (named->part == PeakPart::Area) {
            return hasBoth ? asFactor(ofY) + u'·' + asFactor(ofX) : QString();
        }
        const bool isShare = named->part == PeakPart::Mix && model.peaks->shape == PeakShape::PseudoVoigt;
        return named->part == PeakPart::Height ? ofY : (isShare ? QString() : ofX);
    }
    const std::vector<std::string> background = model.peaks->backgroundNames();
    const auto coefficient = std::ranges::find(background, name.substr(0, name.find('[')));
    if (coefficient == background.end() || coefficient == background.begin()) {
        return coefficient == background.end() ? QString() : ofY;
    }
    const QString perX = asFactor(ofY) + u'/' + asFactor(ofX);
    return !hasBoth ? QString() : (coefficient == background.begin() + 1 ? perX : perX + u'²');
}

} // namespace hullfit
