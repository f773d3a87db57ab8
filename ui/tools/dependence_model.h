// The dependence of a budget's inputs, as a symmetric matrix.
#pragma once

#include "ui/tools/input_model.h"

namespace hullfit {

inline constexpr std::array kDependences{Dependence::Unknown, Dependence::Independent, Dependence::Comonotone,
                                         Dependence::Countermonotone};

class DependenceModel : public QAbstractTableModel {
    Q_OBJECT

public:
    DependenceModel(InputModel& inputs, QObject* parent);

    static QString symbolOf(Dependence kind);
    /// Without the fit's parameters, which are constants and have no errors to depend on.
    const QStringList& names() const { return names_; }
    /// Such as `V and I: independent`.
    QString describe(const QModelIndex& pair) const;

    /// These do nothing on the diagonal.
    void set(const QModelIndex& pair, Dependence kind);
    void cycle(const QModelIndex& pair);
    void restore(const QModelIndex& pair) { set(pair, budget().usual); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const BudgetSettings& budget() const { return inputs_->document().study().tools.budget; }
    static bool isPair(const QModelIndex& index) { return index.isValid() && index.row() != index.column(); }
    Dependence kindOf(const QModelIndex& pair) const;
    void follow();

    InputModel* inputs_;
    QStringList names_;
};

} // namespace hullfit
