// Everything that a document holds, as one value that is cheap to copy.
#pragma once

#include "core/io/fit_settings.h"

#include <array>
#include <memory>

namespace hullfit {

/// A table with its roles: the measurements as they were read.
struct Source {
    std::shared_ptr<const Table> table = std::make_shared<const Table>();
    Roles roles;
    Measurements measurements;
    QStringList notes; ///< What was assumed while reading.

    /// Throws `InputError`.
    static std::shared_ptr<const Source> read(std::shared_ptr<const Table> table, const GuessedRoles& roles,
                                              const RowSet& forgiven = {});
};

struct ViewSettings {
    std::array<bool, kSetKinds.size()> showsSet{true, true, true};
    bool showsLeastSquares = true;
    bool showsResiduals = true;
    bool centresIntercept = false; ///< The parameter plot shows the value at the data's centre, not at zero.

    bool shows(SetKind kind) const { return showsSet[static_cast<std::size_t>(kind)]; }
    bool operator==(const ViewSettings&) const = default;
};

struct DocumentState {
    std::shared_ptr<const Source> source = std::make_shared<const Source>();
    FitSettings settings;
    ViewSettings view;

    bool operator==(const DocumentState&) const = default;
};

} // namespace hullfit
