// The table of options. Each is declared once: in `option_table.cpp`, `style_options.cpp`, `tool_options.cpp` or
// `export_options.cpp`. The command line and its help, Python's keywords, projects, the repeated command and the
// window's plain fields all follow from the rows.
#pragma once

#include "core/study/names.h"
#include "core/study/option_values.h"
#include "core/study/study.h"

namespace hullfit {

enum class OptionGroup : std::uint8_t {
    // These pose a fit. A tool takes some of them for the table that it reads.
    Reading,
    Columns,
    Model,
    Data,
    Knowledge,
    Fit,
    Questions,
    // How it is shown and written.
    View,
    Style,
    Axes,
    Export,
    // The tools' own, whose names may mean something else in a fit.
    FormulaOfBudget,
    Inputs,
    DependenceOfInputs,
    FitOfBudget,
    Search,
    Acceptance,
    Total,
    Sensors
};

/// What a value is, for callers that have more than text. In `NAME=…`, it is the part after the sign.
enum class ValueKind : std::uint8_t {
    Plain,
    Pair,   ///< Two parts with a colon between them, such as the ends of a range.
    List,   ///< Items with commas between them.
    Column, ///< It may name a column of the table.
    Table   ///< It names a table to read.
};

/// What options set. The first two are needed before the study has a source.
struct Setup {
    ReadOptions reading;
    Roles roles;
    Study study;
    QStringList furtherY; ///< Columns that are data sets beside y.
};

/// How an option's text becomes a value and back. The default is what a new `Setup` holds.
struct OptionAccess {
    /// One value, which replaces the old one or adds to a list. Throws `InputError`. Null if the command itself
    /// asks for the option by its name.
    std::function<void(const QString&, Setup&)> read;
    /// Texts that `read` turns back into the value. Null if the option is neither repeated nor stored.
    std::function<QStringList(const Setup&)> write = nullptr;
    std::function<void(Setup&)> reset = nullptr;
    QStringList words;                 ///< All that it takes, if it is a choice.
    AxisRoles Roles::* axis = nullptr; ///< If it gives a role of x or y.
};

/// How a project keeps an option among its settings.
struct OptionStorage {
    enum class Shape : std::uint8_t { None, Text, Integer, List, Map };

    Shape shape = Shape::None;
    /// The first format that has it, of those that are read. After format 3, an option is written only if it is
    /// set.
    int since = 3;
    const char* key = nullptr; ///< If that is not the name, with `_` for `-`.
};

/// A plain field of the window. Its texts are not yet translated.
struct OptionField {
    const char* label = nullptr; ///< Null if there is no such field.
    const char* help = "";
    const char* placeholder = "";
    std::vector<const char*> choices; ///< One for each word, after one for none if that is the default.
    bool hidesDefault = false;        ///< The placeholder stands for it.
    std::function<QString(const Study&)> show = nullptr; ///< If people read it better than `write`'s text.
};

struct Option {
    Q_DECLARE_TR_FUNCTIONS(Option)

public:
    const char* name = "";
    OptionGroup group = OptionGroup::Fit;
    const char* valueName = ""; ///< For a choice, its words stand in. A flag has neither.
    ValueKind valueKind = ValueKind::Plain;
    bool mayBeNamed = false;   ///< It also takes `NAME=…`, which `valueName` does not show.
    bool isRepeatable = false; ///< Each value counts, and not just the last.
    const char* help = "";
    OptionAccess access;
    OptionStorage storage = {};
    OptionField field = {};
    bool choosesReadings = false;  ///< It bears on the readings of y alone, and so `hullfit stats` has it too.
    bool isForFitAlone = false;    ///< No other command takes it with its group.
    bool isForCommandLine = false; ///< Python has no use for it, as for all of the group `Export`.
    QChar joiner;                  ///< If it is given twice, its values are read as one, with this between them.
    /// Throws `InputError` if the study has nothing that this value of the option applies to.
    std::function<void(const QString&, const Study&)> check = nullptr;

    static const std::vector<Option>& all();
    /// Of several with that name, the fit's.
    static const Option& named(std::string_view name);
    static QString headingOf(OptionGroup group);

    QString shownValueName() const { return access.words.isEmpty() ? tr(valueName) : access.words.join(u'|'); }
    QString shownHelp() const;
    bool posesFit() const { return group <= OptionGroup::Questions; }
    /// Reads the values that it was given, if any. Throws `InputError`.
    void apply(const OptionValues& values, Setup& setup) const;
    /// Its name as a key of JSON.
    std::string key() const;
    QStringList defaultTexts() const { return access.write(Setup()); }
    bool isSetIn(const Setup& setup) const { return access.write && access.write(setup) != defaultTexts(); }

private:
    static std::vector<Option> ofFit();
    static std::vector<Option> ofExports();
    static std::vector<Option> ofTools();
};

std::vector<std::reference_wrapper<const Option>> optionsIn(std::initializer_list<OptionGroup> groups);

/// `setup` with the values given for the options of these groups. Throws `InputError`.
Setup withOptions(Setup setup, const OptionValues& values, std::initializer_list<OptionGroup> groups);

/// A note for each error or limit that was given twice, so that only the last counts.
QStringList notesOnRepeats(const OptionValues& values);

/// The position of `text` among `words`. Throws `InputError`.
int positionAmong(const QString& text, const QStringList& words);

/// Their places in the model. Both throw `InputError`.
std::size_t requireParameter(const Model& model, const QString& name);
std::size_t requireVariable(const Study& study, const QString& name);

} // namespace hullfit
