// A model as it is written in print: with fractions, roots and raised powers.
#pragma once

#include "core/problem/model.h"

#include <QString>

#include <optional>

namespace hullfit {

struct MathNode {
    enum class Kind : std::uint8_t {
        Variable,
        Word, ///< Upright, such as the name of a function.
        Number,
        Operator, ///< Between two operands, with room on both sides.
        Space,
        Sequence,
        Fenced, ///< One child between the two characters of `text`.
        Root,
        Fraction, ///< This and the next two have two children.
        Power,
        Subscript
    };

    Kind kind = Kind::Sequence;
    QString text;
    std::vector<MathNode> children;
};

/// `y = …`. Nothing if it would be too long for a line.
std::optional<MathNode> equationOf(const Model& model);

QString equationToMathMl(const MathNode& node);
/// For math mode.
QString equationToLatex(const MathNode& node);

} // namespace hullfit
