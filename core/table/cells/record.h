// One line of a file, or one row of a sheet, split into its fields.
#pragma once

#include <QtGlobal>

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hullfit {

/// What a workbook's format adds to the number in a cell.
struct CellLook {
    std::optional<std::int16_t> lastShownPlace; ///< Where that is not the last digit of the cell's text.
    bool isPercent = false;
    bool isElapsed = false; ///< A time that is no time of day.

    bool operator==(const CellLook&) const = default;
};

struct Record {
    qint64 line = 0;
    std::vector<std::string_view> fields; ///< Trimmed and unquoted. None for a blank line or a comment.
    std::string_view raw;                 ///< Empty for a workbook.
    std::vector<std::size_t> starts;      ///< Where each field begins in `raw`, if separated by spaces.
    std::vector<CellLook> looks;          ///< There may be fewer than fields.
    bool isComment = false;
    bool isHidden = false;
    bool quotesRows = false; ///< A quoted field runs on over lines that could pass for rows.
    /// What the views point into, if not into the reader's own buffer.
    std::shared_ptr<const std::string> storage;

    static Record of(qint64 line, const std::vector<std::string>& fields, std::string_view raw = {});
    /// A copy that outlives the reader's next step.
    Record kept() const;
};

class RecordSource {
public:
    RecordSource() = default;
    Q_DISABLE_COPY_MOVE(RecordSource)
    virtual ~RecordSource() = default;

    /// Returns false at the end. Throws `InputError`.
    virtual bool next(Record& record) = 0;
};

inline std::string_view trimmed(std::string_view text) {
    const auto isBlank = [](char c) { return c == ' ' || c == '\t' || c == '\f' || c == '\v'; };
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

} // namespace hullfit
