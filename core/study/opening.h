// From a file and options to a study. Everything here throws `InputError`.
#pragma once

#include "core/study/options.h"
#include "core/study/project.h"
#include "core/study/scene.h"
#include "core/table/reading/given_columns.h"

namespace hullfit {

/// Hears what was assumed while reading, before any error that this may explain.
using NoteListener = std::function<void(const QStringList&)>;

struct OpenedStudy {
    QString file; ///< Empty if all came from options.
    Project opened;
    Study study; ///< With the options applied.
    /// Of a further table, whose readings a tool has taken into its entries.
    std::optional<Row> rowsOfReadings;

    static OpenedStudy ofProject(const QString& path);

    /// The project's, while they still apply.
    Frames frames() const;
    /// Empty unless the file is a project that holds the study as it now is.
    QString projectPath() const;
};

OpenedStudy openForFit(const QString& file, const OptionValues& given, const NoteListener& tell,
                       const Tables& tables = {});
/// With the option `together`, each of these files is a data set.
OpenedStudy openTogether(const QStringList& files, const OptionValues& given, const NoteListener& tell,
                         const Tables& tables = {});
/// A table needs no column of x. Unless `mayBeExact`, y needs a bound.
OpenedStudy openForReadings(const QString& file, const OptionValues& given, bool mayBeExact,
                            const NoteListener& tell, const Tables& tables = {});

struct OpenedTable {
    std::shared_ptr<const Table> table;
    GuessedRoles guess;
};
/// As it is read, with the roles that its columns would get.
OpenedTable openTable(const QString& file, const OptionValues& given, const Tables& tables = {});

/// Throws if no row is in use, or one that is excluded does not exist. Tells a project's notes.
void checkRows(const QString& file, const Scene& scene, const NoteListener& tell);

/// These change only what the options set. A preset brings its bounds.
ReadOptions readOptionsOf(const OptionValues& given);
Roles withRoleOptions(Roles roles, const OptionValues& given);
FitSettings withModelOption(FitSettings settings, const OptionValues& given, const Table& table);
FitSettings withFitOptions(const FitSettings& settings, const OptionValues& given);

} // namespace hullfit
