// The inputs of a budget: a row for each name in its formula.
#pragma once

#include "ui/tools/entry_model.h"

namespace hullfit {

class InputModel : public EntryModel {
    Q_OBJECT

public:
    enum Part : std::uint8_t { InRange, InMean, InSigma, InLevels, InFit };

    InputModel(Document& document, QObject* parent);

    /// While the formula has a mistake, the names that it last had.
    const QStringList& names() const { return names_; }
    bool isFitted(int row) const { return inputAt(row).isFitted; }
    /// None while nothing is fitted.
    QStringList parametersOfFit() const;

    Importer importer() const override;
    int firstFreeRow() const override { return 0; }
    ReadOptions readOptions() const override { return {.isVerbatim = true}; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// The model has caught up with the document.
    void followed();

protected:
    QString text(int row, int column) const override;
    void setText(ToolSettings& tools, int row, int column, const QString& text) const override;
    void fitBlock(const QModelIndex& corner, Block& block) const override;
    int rowOfEntry(qsizetype entry) const override;

private:
    InputText inputAt(int row) const { return inputs_.value(names_.value(row)); }
    bool canBeFitted(int row) const { return isFitted(row) || parameters_.contains(names_.value(row)); }
    void follow();

    QString formula_;
    QStringList names_;
    std::vector<KnownConstant> constants_;
    QStringList parameters_;
    QHash<QString, InputText> inputs_;
};

} // namespace hullfit
