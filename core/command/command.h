// The commands, each with the rows that it takes from the table of options.
#pragma once

#include "core/study/options.h"

namespace hullfit {

enum class Operands : std::uint8_t {
    Files,   ///< Tables or projects.
    Formula, ///< One, or a project.
    Project  ///< One, or none.
};

struct Command {
    Q_DECLARE_TR_FUNCTIONS(Command)

public:
    QString name; ///< Such as `fit` or `plan limit`.
    std::optional<Tool> tool;
    Operands operands = Operands::Files;
    const char* usage = "";       ///< The operands, as the help shows them. Not yet translated,
    const char* description = ""; ///< nor is this.
    std::vector<Option> options;  ///< In the order of the help.

    static const std::vector<Command>& all();
    /// Throws `InputError`.
    static const Command& named(const QString& name);

    bool isFit() const { return name == u"fit"; }
    /// Those of the values that pose a fit, and so are read while a table is opened.
    OptionValues valuesForFit(const OptionValues& values) const;
    /// Reads the rest of them into an opened study. Throws `InputError`.
    void applyOtherOptions(const OptionValues& values, Study& study) const;
};

} // namespace hullfit
