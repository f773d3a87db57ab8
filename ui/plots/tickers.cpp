#include "ui/plots/tickers.h"

#include "core/study/fit_settings.h"
#include "core/text/math_text.h"

#include <qcustomplot.h>

namespace hullfit {
namespace {

int placeOf(double step) {
    return static_cast<int>(std::floor(std::log10(step) + 1e-9));
}

// Only where it spares the labels a row of zeros.
int commonExponentFor(const QCPRange& range) {
    const double largest = std::max(std::abs(range.lower), std::abs(range.upper));
    const int leading = std::isnormal(largest) ? placeOf(largest) : 0;
    return leading < -3 || (leading > 4 && range.size() > 1e-2 * largest) ? leading : 0;
}

// Every digit down to that of the step, so that ticks near 1.7e9 do not all read alike.
QString labelOf(double tick, double step, int exponent = 0) {
    const Decimal value = Decimal::roundedAt(tick, placeOf(step)) * Decimal(1, -exponent);
    return (value.isZero() ? QStringLiteral("0") : toQString(value)).replace(u'-', u'−');
}

// The least step of 1, 2 or 5 that leaves room for the labels. One tick is no scale, so a short axis gets a
// closer step until it has two, or with a tick at zero, three.
double fittingStep(const QCPAxis& axis, const QCPRange& range, int exponent) {
    const QFontMetricsF metrics(axis.tickLabelFont());
    const bool isHorizontal = axis.orientation() == Qt::Horizontal;
    const bool liesAlong = isHorizontal && axis.tickLabelRotation() == 0;
    const double length = std::max(isHorizontal ? axis.axisRect()->width() : axis.axisRect()->height(), 20);
    const auto ticksAt = [&range](double step) {
        return std::floor(range.upper / step) - std::ceil(range.lower / step) + 1;
    };
    const double fewest = range.lower == -range.upper ? 3 : 2;
    double readable = 0;
    for (int place = placeOf(range.size() / length);; ++place) {
        for (const double mantissa : {1, 2, 3, 4, 5}) {
            const double step = mantissa * powerOfTen(place);
            const auto widthAt = [&](double tick) {
                return metrics.horizontalAdvance(labelOf(tick, step, exponent));
            };
            const double needed =
                liesAlong ? std::max({widthAt(range.lower), widthAt(range.upper), 1.6 * metrics.height()}) +
                                metrics.height()
                          : (length < 11 * metrics.height() ? 1.4 : 2.2) * metrics.height();
            if (ticksAt(step) < fewest && readable > 0 && step > range.size() / 2) {
                return readable;
            }
            readable = ticksAt(step) >= fewest ? step : readable;
            if (step >= range.size() ||
                (readable == step && mantissa != 3 && mantissa != 4 && step / range.size() * length >= needed)) {
                return step;
            }
        }
    }
}

class LinearTicker : public QCPAxisTicker {
public:
    explicit LinearTicker(const QCPAxis& axis) : axis_(&axis) {}

protected:
    const QCPAxis& axis() const { return *axis_; }

    double getTickStep(const QCPRange& range) override {
        step_ = fittingStep(*axis_, range, commonExponentOf(*axis_));
        return step_;
    }
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return labelOf(tick, step_, commonExponentOf(*axis_));
    }

private:
    const QCPAxis* axis_;
    double step_ = 1;
};

// Decades, with 2 and 5 between them if they are few. Within one decade it is the linear ticker.
class LogTicker final : public LinearTicker {
public:
    using LinearTicker::LinearTicker;

    void generate(const QCPRange& range, const QLocale& locale, QChar format, int precision, QVector<double>& ticks,
                  QVector<double>* subTicks, QVector<QString>* labels) override {
        const double decades = std::log10(range.upper / range.lower);
        if (!(decades > 1) || range.lower <= 0) {
            LinearTicker::generate(range, locale, format, precision, ticks, subTicks, labels);
            return;
        }
        const bool isHorizontal = axis().orientation() == Qt::Horizontal;
        const double room = (isHorizontal ? axis().axisRect()->width() / 3.4 : axis().axisRect()->height() / 1.6) /
                            QFontMetricsF(axis().tickLabelFont()).height();
        const bool hasPowers = range.upper >= 1e5 || range.lower <= 1e-4;
        const int stride = static_cast<int>(std::min(decades, 700.0) / std::max(room, 1.0)) + 1;
        QVector<double> minor;
        QVector<QString> texts;
        ticks.clear();
        for (int place = placeOf(range.lower); place <= placeOf(range.upper); ++place) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); ++digit) {
                const double tick = digit * powerOfTen(place);
                const bool isMajor =
                    place % stride == 0 &&
                    (digit == 1 || ((3.3 * decades < room || decades < 2) && (digit == 2 || digit == 5)));
                if (range.contains(tick)) {
                    (isMajor ? ticks : minor) << tick;
                }
                if (range.contains(tick) && isMajor) {
                    texts << (hasPowers ? (digit > 1 ? QStringLiteral("%1×").arg(digit) : QString()) +
                                              powerOfTenText(place)
                                        : labelOf(tick, powerOfTen(place)));
                }
            }
        }
        if (subTicks != nullptr) {
            *subTicks = minor;
        }
        if (labels != nullptr) {
            *labels = texts;
        }
    }
};

// Round times of day, days, months and years.
class TimeTicker final : public QCPAxisTicker {
public:
    TimeTicker(const QCPAxis& axis, TimeKind kind) : axis_(&axis), kind_(kind) {}

protected:
    static constexpr double kDay = 86'400;
    static constexpr double kMonth = 30.436875 * kDay;

    double getTickStep(const QCPRange& range) override {
        const double labelWidth =
            QFontMetricsF(axis_->tickLabelFont()).horizontalAdvance(QStringLiteral("0000-00-00 0"));
        const double least = range.size() * labelWidth / std::max(axis_->axisRect()->width(), 60);
        step_ = 0;
        for (const double step :
             {1.0,      2.0,      5.0,      10.0,      15.0,   30.0,       60.0,       120.0,     300.0,
              600.0,    900.0,    1800.0,   3600.0,    7200.0, 10'800.0,   21'600.0,   43'200.0,  kDay,
              2 * kDay, 5 * kDay, 7 * kDay, 14 * kDay, kMonth, 2 * kMonth, 3 * kMonth, 6 * kMonth}) {
            step_ = step_ == 0 && step >= least ? step : step_;
        }
        if (least < 0.5 || step_ == 0) {
            const double unit = least < 0.5 ? 1 : 12 * kMonth;
            const double power = powerOfTen(placeOf(least / unit));
            step_ = unit * std::max(unit > 1 ? 1.0 : 0.0,
                                    power * (least > 5 * power * unit ? 10 : (least > 2 * power * unit ? 5 : 2)));
        }
        return step_;
    }

    int getSubTickCount(double /*step*/) override { return 0; }

    QVector<double> createTickVector(double step, const QCPRange& range) override {
        constexpr double kFarthestMonth = 20'000;
        QVector<double> ticks = QCPAxisTicker::createTickVector(step, range);
        for (double& tick : ticks) {
            const QDate epoch(1970, 1, 1);
            if (step >= kMonth && kind_ == TimeKind::Date && std::abs(tick / kMonth) < kFarthestMonth) {
                tick = kDay * static_cast<double>(epoch.daysTo(epoch.addMonths(qRound(tick / kMonth))));
            }
        }
        return ticks;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        QString text = formatMoment(Decimal::roundedAt(tick, std::min(0, placeOf(step_))), kind_);
        if (kind_ == TimeKind::Date && step_ < kDay && !text.contains(u' ')) {
            text += QStringLiteral(" 00:00:00");
        }
        text.chop(step_ >= 60 && text.count(u':') == 2 ? 3 : 0);
        return kind_ == TimeKind::Date && text.contains(u' ')
                   ? text.section(u' ', 1) + u'\n' + text.section(u' ', 0, 0)
                   : text;
    }

private:
    const QCPAxis* axis_;
    TimeKind kind_;
    double step_ = 1;
};

} // namespace

int commonExponentOf(const QCPAxis& axis) {
    const bool isLinear =
        dynamic_cast<const LinearTicker*>(axis.ticker().data()) != nullptr &&
        (axis.scaleType() == QCPAxis::stLinear || !(axis.range().upper > 10 * axis.range().lower));
    return isLinear ? commonExponentFor(axis.range()) : 0;
}

void setAxisScale(QCPAxis& axis, bool isLogarithmic, TimeKind time) {
    axis.setScaleType(isLogarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    if (isLogarithmic) {
        axis.setTicker(QSharedPointer<LogTicker>::create(axis));
    } else if (time != TimeKind::None) {
        axis.setTicker(QSharedPointer<TimeTicker>::create(axis, time));
    } else {
        axis.setTicker(QSharedPointer<LinearTicker>::create(axis));
    }
    // Otherwise QCustomPlot rewrites "1.5e-7" as a power, and misplaces our minus sign.
    axis.setNumberFormat(QStringLiteral("g"));
}

} // namespace hullfit
