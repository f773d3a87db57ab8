#include "core/study/pasted_rows.h"

#include "core/table/reading/table_reader.h"
#include "core/text/input_error.h"

#include <QBuffer>

namespace hullfit {
namespace {

using PastedPlaces = std::array<std::optional<std::size_t>, 4>;

// Nothing unless x and y are columns, with at most one bound each.
std::optional<PastedPlaces> placesIn(const Table& table, const Roles& roles) {
    PastedPlaces places;
    const std::array texts{roles.x.column, roles.x.bound, roles.y.column, roles.y.bound};
    std::ranges::transform(texts, places.begin(), [&table](const QString& text) {
        return text.isEmpty() ? std::nullopt : table.findColumn(text);
    });
    const auto isPlain = [](const AxisRoles& axis) { return axis == AxisRoles{axis.column, axis.bound}; };
    return places[0] && places[2] && isPlain(roles.x) && isPlain(roles.y) ? std::optional(places) : std::nullopt;
}

std::optional<PastedPlaces> placesByHeadings(const Study& study, const QStringList& headings,
                                             const QList<QStringList>& block) {
    QBuffer buffer;
    QStringList lines{headings.join(u'\t')};
    std::ranges::transform(block, std::back_inserter(lines),
                           [](const QStringList& cells) { return cells.join(u'\t'); });
    buffer.setData(lines.join(u'\n').toUtf8());
    buffer.open(QIODevice::ReadOnly);
    const Table table = readTable(buffer, QCoreApplication::translate("Examples", "Pasted data"),
                                  {.separator = QStringLiteral("tab")});
    const Roles& own = study.source->roles;
    const bool hasOwnNames =
        !own.x.column.startsWith(u'@') && table.findColumn(own.x.column) && table.findColumn(own.y.column);
    return std::ssize(table.columns) != headings.size()
               ? std::nullopt
               : placesIn(table,
                          guessRoles(table, hasOwnNames ? Roles{{own.x.column}, {own.y.column}} : Roles()).roles);
}

} // namespace

std::optional<std::vector<PastedRow>> pastedRows(const Study& study, const QStringList& headings,
                                                 const QList<QStringList>& block) {
    const qsizetype width = block.isEmpty() ? 0 : block.front().size();
    const Table& table = study.source->table->asRead();
    const Roles& roles = study.source->roles;
    std::optional<PastedPlaces> places =
        headings.size() == width && width > 1 ? placesByHeadings(study, headings, block) : std::nullopt;
    if (!places && width == std::ssize(table.columns)) {
        places = placesIn(table, roles);
    }
    if (!places && (width == 2 || width == 3)) {
        places = {0, std::nullopt, 1, width == 3 ? std::optional<std::size_t>(2) : std::nullopt};
    }
    if (!places || std::ranges::any_of(block, [width](const QStringList& cells) { return cells.size() > width; })) {
        return std::nullopt;
    }
    std::vector<PastedRow> rows;
    for (const QStringList& cells : block) {
        PastedRow& row = rows.emplace_back();
        for (std::size_t part = 0; part < row.size(); ++part) {
            if (const std::optional<std::size_t> place = (*places)[part]) {
                row[part] = cells.value(static_cast<qsizetype>(*place));
            }
        }
        // A bound that is one rule for the whole table holds for these rows too.
        for (const auto& [part, bound] : {std::pair(1U, roles.x.bound), std::pair(3U, roles.y.bound)}) {
            if (!row[part] && !bound.isEmpty() && bound != kUnknownBound &&
                !Bound(table, bound, {}, false).needsCells()) {
                row[part] = bound;
            }
        }
    }
    return rows;
}

} // namespace hullfit
