// Reads runs of lines that hold nothing but ordinary numbers: nearly all of a large file. It stops at any other
// line, and leaves that to the general reader, whose result it must match exactly.
#pragma once

#include "core/numerics/workers.h"
#include "core/table/cells/cell_spelling.h"
#include "core/table/cells/column.h"

#include <span>

namespace hullfit {

struct PlainFormat {
    char separator = ',';
    char mark = '.';
    std::size_t columns = 0;
};

class PlainRows {
public:
    PlainRows(const PlainFormat& format, unsigned threads);

    /// Reads plain lines from the start of `text`, though never those in its last few bytes.
    void scan(std::string_view text);

    /// These tell of the last scan.
    std::size_t rows() const { return rows_; }
    std::size_t bytes() const { return bytes_; }
    MarkEvidence evidence(std::size_t column) const;
    void appendTo(std::span<Column> columns);

    /// So many plain lines have come in a row that the rest are likely to be plain too.
    bool isSteady() const { return streak_ >= kSteadyBytes; }

private:
    static constexpr std::size_t kPartBytes = 1 << 16;
    static constexpr std::size_t kSteadyBytes = 2 * kPartBytes;

    /// What one task has read. The cells of a column lie together, `stride` from those of the next.
    struct Part {
        std::string_view lines;
        std::size_t rows = 0;
        std::size_t bytes = 0;
        std::size_t stride = 0;
        bool metOddLine = false;
        std::vector<std::uint64_t> digits;
        std::vector<std::int16_t> tags;
        std::vector<std::uint8_t> commas; ///< For each column: what its commas have shown.
    };

    template <char kMark, bool kBySpaces>
    void scanLines(Part& part) const;
    void scanPart(Part& part) const;

    PlainFormat format_;
    Workers workers_;
    std::vector<Part> parts_;
    std::size_t usedParts_ = 0;
    std::size_t rows_ = 0;
    std::size_t bytes_ = 0;
    std::size_t streak_ = 0; ///< Bytes since the last odd line.
};

} // namespace hullfit
