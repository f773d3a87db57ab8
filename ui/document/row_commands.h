// The things that can be done to rows, each as one undo step. The table, the plot and the menus all call these.
#pragma once

#include "ui/document/document.h"

namespace hullfit {

/// How to change the half-widths of one axis.
struct Resize {
    enum class Kind : std::uint8_t { Keep, Multiply, Set };

    Kind kind = Kind::Keep;
    Decimal value;
};

/// Those that edit rows throw `InputError` if that would be too many.
class RowCommands {
    Q_DECLARE_TR_FUNCTIONS(RowCommands)

public:
    explicit RowCommands(Document& document) : document_(&document) {}

    void setExcluded(const RowSet& rows, bool isExcluded) const;
    /// Excludes all others. A range of x that would drop some of them is given up.
    void keepOnly(const RowSet& rows) const;
    void remove(const RowSet& rows) const;
    void revert(const RowSet& rows) const;
    void revertAll() const;
    /// A blank row, which is then selected.
    void insert(std::optional<Row> before) const;
    /// A row with the bounds of the row nearest in x, which is then selected.
    void addPoint(const Decimal& x, const Decimal& y) const;
    void nudge(const RowSet& rows, const Decimal& alongX, const Decimal& alongY) const;
    void resize(const RowSet& rows, const Resize& x, const Resize& y) const;

    /// Lets `change` alter the values of each of `rows` in `state`.
    static void editRows(Study& study, const RowSet& rows, const std::function<void(RowValues&)>& change);

private:
    Document* document_;
};

} // namespace hullfit
