// A model of several lines: one gives y, and the others name steps on the way there.
#pragma once

#include "core/text/formula_text.h"

namespace hullfit {

class ModelLines {
public:
    /// Lines are parted by `;` or a new line, and come in any order. Throws `FormulaMistake`.
    explicit ModelLines(const QString& text);

    /// That of y, with the steps written out. Its symbols have their places in the whole text.
    const Formula& formula() const { return formula_; }
    /// What stands before the formula of y, unless that is y or nothing.
    const std::optional<Symbol>& output() const { return output_; }
    std::vector<Symbol> steps() const;
    /// On one line, and beginning with the formula of y. It means the same.
    QString plainText() const;
    /// Another formula, with each step that it names replaced by what that stands for.
    QString writtenOut(const QString& formula) const;

private:
    struct Line {
        std::optional<Symbol> name;
        QString text; ///< Its right side.
        Formula formula;
    };
    class Linker;

    void addLine(qsizetype from, qsizetype to);
    const Line* find(const Symbol& symbol) const;
    void takeOutput();

    QString text_;
    Line ofY_;
    std::vector<Line> steps_;
    std::optional<Symbol> output_;
    Formula formula_;
};

} // namespace hullfit
