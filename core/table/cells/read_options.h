// How a file is to be read, where the user overrides what would be detected; and how it was read.
#pragma once

#include "core/text/dates.h"

#include <QCoreApplication>
#include <QStringList>

namespace hullfit {

/// In the words of the command line. An empty string is left to detection.
struct ReadOptions {
    Q_DECLARE_TR_FUNCTIONS(ReadOptions)

public:
    QString encoding;
    QString separator;
    QString decimal;
    QString skip;
    QString sheet;
    QString dateOrder;
    /// For a file that is still being written: a last line without its line end is not read yet.
    bool waitsForLineEnd = false;
    /// For a list of settings, where `1:30` is no time and a row called `mean` no footer: the first line is the
    /// header, every other is a row, and cells are kept as text.
    bool isVerbatim = false;

    /// These throw `InputError`. The separator ' ' is any run of spaces and tabs.
    std::optional<char> separatorCharacter() const;
    std::optional<char> decimalMark() const;
    std::optional<qint64> linesToSkip() const;
    DateOrder orderOfDates() const;
    void check() const;

    bool operator==(const ReadOptions&) const = default;
};

struct TableFormat {
    QString encoding;      ///< Empty for a workbook,
    char separator = '\0'; ///< and so is this.
    char decimal = '.';
    qint64 firstLine = 1; ///< Of the header or, without one, of the data.
    QString sheet;
    QStringList sheets;
};

/// The word that `ReadOptions::separator` takes for it.
QString nameOfSeparator(char separator);

} // namespace hullfit
