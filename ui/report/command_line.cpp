#include "ui/report/command_line.h"

#include "core/io/result_json.h"
#include "core/io/role_options.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

QString forShell(QString word) {
    static const QRegularExpression kHarmless(
        QRegularExpression::anchoredPattern(QStringLiteral(R"([\w@%+=:,./-]+)")));
    return word.contains(kHarmless) ? word : u'\'' + word.replace(u'\'', QStringLiteral(R"('\'')")) + u'\'';
}

} // namespace

bool isRepeatableFromFile(const DocumentState& state) {
    return state.source->isFile && state.edits->isEmpty();
}

QStringList commandForProject(const QString& path) {
    return {QStringLiteral("hullfit fit"),
            forShell(path.startsWith(u'-') && path.size() > 1 ? QStringLiteral("./") + path : path)};
}

QStringList commandFor(const DocumentState& state) {
    QStringList words = commandForProject(state.source->table->source);
    const auto add = [&words](const QString& option, const QString& value, bool isNeeded = true) {
        if (isNeeded && !value.isEmpty()) {
            words << QStringLiteral("--%1 %2").arg(option, forShell(value));
        }
    };
    for (const auto& [name, option] : kReadOptions) {
        add(QLatin1String(name), state.source->table->options.*option);
    }
    const Table& table = *state.source->table;
    const auto addAxis = [&add, &table](const std::string& letter, AxisRoles roles) {
        // An x that is exact is said to be so, or a column of the file might be taken for its bound.
        if (!roles.hasBound() && !table.hasOwnBounds(roles.column)) {
            roles.bound = QStringLiteral("0");
        }
        for (const auto& [name, role] : roleOptions(letter)) {
            add(QString::fromStdString(name), roles.*role);
        }
    };
    addAxis("x", state.source->roles.x);
    addAxis("y", state.source->roles.y);

    const FitSettings& settings = state.settings;
    const FitOptions& options = settings.options;
    const FitOptions usual;
    add(QStringLiteral("coverage"), settings.coverage ? toQString(*settings.coverage) : QString());
    add(QStringLiteral("scale"), toQString(settings.scale), settings.scale != Decimal(1));
    add(QStringLiteral("exclude"), settings.excluded.toString());
    add(QStringLiteral("range"), rangeToString(settings.xRange), !settings.xRange.isWhole());
    add(QStringLiteral("bound"), QStringLiteral("a=") + rangeToString(settings.boundOf(QStringLiteral("a"))),
        !settings.boundOf(QStringLiteral("a")).isWhole());
    add(QStringLiteral("bound"), QStringLiteral("b=") + rangeToString(settings.boundOf(QStringLiteral("b"))),
        !settings.boundOf(QStringLiteral("b")).isWhole());
    add(QStringLiteral("outliers"), outlierModeToString(options), options.outliers != usual.outliers);
    add(QStringLiteral("solver"), QLatin1String(nameOf(options.solver)), options.solver != usual.solver);
    add(QStringLiteral("tolerance"), toQString(Decimal::shortest(options.tolerance)),
        options.tolerance != usual.tolerance);
    add(QStringLiteral("time-limit"), toQString(Decimal::shortest(options.timeLimit)),
        options.timeLimit != usual.timeLimit);
    for (const Decimal& x : options.predictAt) {
        add(QStringLiteral("predict"), toQString(x));
    }
    return words;
}

} // namespace hullfit
