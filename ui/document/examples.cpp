#include "ui/document/examples.h"

#include "core/io/reading/table_reader.h"

namespace hullfit {
namespace {

struct ExamplesText {
    Q_DECLARE_TR_FUNCTIONS(Examples)
};

} // namespace

DocumentState Example::load() const {
    Table table = readTableFile(QStringLiteral(":/examples/%1.csv").arg(name));
    table.source = title;
    const GuessedRoles roles = guessRoles(table);
    DocumentState state;
    state.source =
        std::make_shared<const Source>(Source::read(std::make_shared<const Table>(std::move(table)), roles));
    return state;
}

std::vector<Example> examples() {
    return {{QStringLiteral("gutowski"), ExamplesText::tr("Gutowski's table")},
            {QStringLiteral("tolerable"), ExamplesText::tr("A spring, with a tolerable set (synthetic)")},
            {QStringLiteral("controllable"), ExamplesText::tr("A sensor, with a controllable set (synthetic)")},
            {QStringLiteral("outliers"), ExamplesText::tr("A trolley, with three outliers (synthetic)")}};
}

} // namespace hullfit
