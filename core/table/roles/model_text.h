// Models as users give them: `line`, `constant`, `poly:N`, `peaks:N` or a formula, in which columns are the
// variables.
#pragma once

#include "core/problem/model.h"
#include "core/table/roles/roles.h"
#include "core/text/formula_text.h"

#include <map>
#include <mutex>

namespace hullfit {

/// What a model takes from a table.
struct ModelColumns {
    bool usesX = true;                 ///< By that letter.
    std::vector<std::size_t> named;    ///< In the order of first use.
    std::optional<std::size_t> output; ///< That it names on its left side.
};

/// Throws `InputError`, which is a `FormulaMistake` if it has a place. `y` is the column that is being fitted.
ModelColumns columnsOfModel(const QString& text, const Table& table, std::optional<std::size_t> y = {});

/// Throws for the mistakes that are the same with every table.
void checkModelSyntax(const QString& text);

/// The names by which a formula can refer to the columns that have a variable's role.
class VariableNames {
public:
    /// Only `x`.
    VariableNames() = default;
    VariableNames(const Table& table, const Roles& roles);

    /// Its place among the variables, where 0 is x.
    std::optional<std::size_t> find(const std::string& name) const;
    /// One name for each variable.
    const std::vector<std::string>& usual() const { return usual_; }
    /// `readModel`, remembered. Any thread may call it.
    std::shared_ptr<const Model> model(const QString& text, const std::vector<KnownConstant>& constants = {}) const;

private:
    std::map<std::string, std::size_t> places_{{"x", 0}};
    std::vector<std::string> usual_{"x"};
    mutable std::mutex mutex_;
    mutable std::map<QString, std::shared_ptr<const Model>> models_;
};

/// Any name that is no variable is a parameter. Throws `InputError`, as `columnsOfModel` does.
std::shared_ptr<const Model> readModel(const QString& text, const VariableNames& variables = {});

struct ModelPreset {
    QString name; ///< `--model` takes it too.
    QString title;
    QString text;
    std::map<QString, DecimalRange> bounds; ///< Without which two values of a parameter would give one curve.
    Point sketch;                           ///< Parameters that give a typical curve for x from 0 to 1.
    QString family;                         ///< The submenu that lists it, if any.
};

/// A parameter that would have the name of one of the table's columns gets another.
std::vector<ModelPreset> modelPresets(const Table& table = {});

/// The preset with this name.
std::optional<ModelPreset> findPreset(const QString& name, const Table& table = {});

/// For messages: `a, b, c`.
QString listOfNames(const std::vector<std::string>& names);

} // namespace hullfit
