#include "core/text/row_set.h"

#include "core/text/input_error.h"

#include <QStringList>

#include <algorithm>

namespace hullfit {

RowSet RowSet::of(const std::vector<Row>& rows) {
    std::vector<Run> runs;
    for (const Row row : rows) {
        if (!runs.empty() && runs.back().last + 1 == row) {
            runs.back().last = row;
        } else {
            runs.push_back({row, row});
        }
    }
    return ofRuns(std::move(runs));
}

RowSet RowSet::ofRuns(std::vector<Run> runs) {
    if (!std::ranges::is_sorted(runs, {}, &Run::first)) {
        std::ranges::sort(runs, {}, &Run::first);
    }
    RowSet set;
    for (const Run& run : runs) {
        if (!set.runs_.empty() && run.first <= set.runs_.back().last + 1) {
            set.runs_.back().last = std::max(set.runs_.back().last, run.last);
        } else {
            set.runs_.push_back(run);
        }
    }
    return set;
}

RowSet RowSet::parse(const QString& text) {
    std::vector<Run> runs;
    for (const QString& part : text.split(u',', Qt::SkipEmptyParts)) {
        const QStringList ends = QString(part).replace(u'–', u'-').split(u'-');
        const int first = ends.front().toInt();
        const int last = ends.back().toInt();
        if (ends.size() > 2 || first < 1 || last < first) {
            throw InputError(
                tr("%1 is not a row or a range of rows. Rows count from 1, as in 3,7-9.").arg(inQuotes(part)));
        }
        runs.push_back({static_cast<Row>(first - 1), static_cast<Row>(last - 1)});
    }
    return ofRuns(std::move(runs));
}

Row RowSet::size() const {
    Row count = 0;
    for (const Run& run : runs_) {
        count += run.last - run.first + 1;
    }
    return count;
}

bool RowSet::contains(Row row) const {
    const auto run = std::ranges::lower_bound(runs_, row, {}, &Run::last);
    return run != runs_.end() && run->first <= row;
}

std::vector<Row> RowSet::rows() const {
    std::vector<Row> all;
    all.reserve(size());
    for (const Run& run : runs_) {
        for (Row row = run.first; row <= run.last; ++row) {
            all.push_back(row);
        }
    }
    return all;
}

RowSet RowSet::united(const RowSet& other) const {
    std::vector<Run> runs(runs_.size() + other.runs_.size());
    std::ranges::merge(runs_, other.runs_, runs.begin(), {}, &Run::first, &Run::first);
    return ofRuns(std::move(runs));
}

RowSet RowSet::without(const RowSet& other) const {
    RowSet rest;
    auto firstCut = other.runs_.begin();
    for (Run run : runs_) {
        firstCut =
            std::find_if(firstCut, other.runs_.end(), [&run](const Run& cut) { return cut.last >= run.first; });
        for (auto cut = firstCut; cut != other.runs_.end() && cut->first <= run.last; ++cut) {
            if (cut->first > run.first) {
                rest.runs_.push_back({run.first, cut->first - 1});
            }
            run.first = cut->last + 1;
        }
        if (run.first <= run.last) {
            rest.runs_.push_back(run);
        }
    }
    return rest;
}

RowSet RowSet::within(Run run) const {
    RowSet part;
    part.runs_.assign(std::ranges::lower_bound(runs_, run.first, {}, &Run::last),
                      std::ranges::upper_bound(runs_, run.last, {}, &Run::first));
    if (!part.isEmpty()) {
        part.runs_.front().first = std::max(part.runs_.front().first, run.first);
        part.runs_.back().last = std::min(part.runs_.back().last, run.last);
    }
    return part;
}

RowSet RowSet::first(Row count) const {
    RowSet lowest;
    for (auto run = runs_.begin(); run != runs_.end() && count > 0; ++run) {
        const Row taken = std::min(count, run->last - run->first + 1);
        lowest.runs_.push_back({run->first, run->first + taken - 1});
        count -= taken;
    }
    return lowest;
}

QString RowSet::toString() const {
    QStringList parts;
    for (const Run& run : runs_) {
        const QString first = QString::number(run.first + 1);
        parts << (run.first == run.last ? first : first + u'-' + QString::number(run.last + 1));
    }
    return parts.join(u',');
}

QString RowSet::toDisplayString(std::size_t mostRuns) const {
    QStringList parts;
    Row shown = 0;
    for (const Run& run : std::span(runs_).first(std::min(runs_.size(), mostRuns))) {
        const QString first = QString::number(run.first + 1);
        const QString joiner = run.last == run.first + 1 ? QStringLiteral(", ") : QStringLiteral("–");
        parts << (run.first == run.last ? first : first + joiner + QString::number(run.last + 1));
        shown += run.last - run.first + 1;
    }
    const QString list = parts.join(QStringLiteral(", "));
    return shown == size() ? list : tr("%1 and %n more", nullptr, static_cast<int>(size() - shown)).arg(list);
}

QString listOfLines(const std::vector<qint64>& lines) {
    std::vector<Row> fromZero;
    std::ranges::transform(lines, std::back_inserter(fromZero),
                           [](qint64 line) { return static_cast<Row>(line - 1); });
    return RowSet::of(fromZero).toDisplayString(5);
}

} // namespace hullfit
