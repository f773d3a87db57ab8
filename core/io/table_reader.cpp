#include "core/io/table_reader.h"

#include "core/io/files.h"
#include "core/io/input_error.h"

#include <algorithm>

namespace hullfit {
namespace {

constexpr char kSpaces = ' ';

std::string_view trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return first == std::string_view::npos ? std::string_view()
                                           : text.substr(first, text.find_last_not_of(" \t\r\n") + 1 - first);
}

std::vector<std::string_view> splitLine(std::string_view line, char separator) {
    std::vector<std::string_view> fields;
    line = separator == kSpaces ? trimmed(line) : line;
    bool isQuoted = false;
    for (std::size_t start = 0, at = 0; at <= line.size(); ++at) {
        const bool atEnd = at == line.size();
        isQuoted = isQuoted != (!atEnd && line[at] == '"');
        if (atEnd || (!isQuoted && (line[at] == separator || (separator == kSpaces && line[at] == '\t')))) {
            const std::string_view field = trimmed(line.substr(start, at - start));
            start = at + 1;
            if (separator == kSpaces && field.empty()) {
                continue;
            }
            const bool hasQuotes = field.size() > 1 && field.starts_with('"') && field.ends_with('"');
            fields.push_back(hasQuotes ? trimmed(field.substr(1, field.size() - 2)) : field);
        }
    }
    return fields;
}

bool hasNumbers(const std::vector<std::string_view>& fields) {
    return std::ranges::any_of(fields,
                               [](std::string_view field) { return kindOfCell(field) == CellKind::Number; });
}

class Reader {
    Q_DECLARE_TR_FUNCTIONS(TableReader)

public:
    explicit Reader(const QString& source) { table_.source = source; }

    void addLine(std::string_view line) {
        ++line_;
        if (line_ == 1 && line.starts_with("\xEF\xBB\xBF")) {
            line.remove_prefix(3);
        }
        if (line.find('\0') != std::string_view::npos) {
            throw InputError(tr("%1 is not plain text. Save it as CSV in UTF-8.").arg(table_.source));
        }
        if (trimmed(line).starts_with('#')) {
            lastComment_ = trimmed(line).substr(1);
        } else if (!trimmed(line).empty()) {
            table_.columns.empty() ? begin(line) : addRow(splitLine(line, separator_));
        }
    }

    Table finish() && {
        if (table_.rows() == 0) {
            throw InputError(tr("%1 has no rows of data.").arg(table_.source));
        }
        return std::move(table_);
    }

private:
    void begin(std::string_view line) {
        for (const char separator : {'\t', ';', ','}) {
            if (separator_ == kSpaces && splitLine(line, separator).size() > 1) {
                separator_ = separator;
            }
        }
        const std::vector<std::string_view> fields = splitLine(line, separator_);
        table_.columns.resize(fields.size());
        if (!hasNumbers(fields)) {
            setHeader(fields);
            return;
        }
        if (const auto names = splitLine(lastComment_, separator_);
            names.size() == fields.size() && !hasNumbers(names)) {
            setHeader(names);
        }
        addRow(fields);
    }

    void setHeader(const std::vector<std::string_view>& names) {
        table_.hasHeader = true;
        for (std::size_t i = 0; i < names.size(); ++i) {
            table_.columns[i].name = QString::fromUtf8(names[i]);
        }
    }

    void addRow(const std::vector<std::string_view>& fields) {
        if (fields.size() != table_.columns.size()) {
            throw InputError(tr("%1, row %2 (line %3): the row has %4 values, but the table has %5 columns.")
                                 .arg(table_.source, QString::number(table_.rows() + 1), QString::number(line_),
                                      QString::number(fields.size()), QString::number(table_.columns.size())));
        }
        table_.noteLineOfNextRow(line_);
        for (std::size_t i = 0; i < fields.size(); ++i) {
            table_.columns[i].append(fields[i]);
        }
    }

    Table table_;
    std::string lastComment_;
    char separator_ = kSpaces;
    qint64 line_ = 0;
};

} // namespace

Table readTable(QIODevice& device, const QString& source, const std::stop_token& stop) {
    constexpr qint64 kLongestLine = 1 << 20;
    Reader reader(source);
    std::vector<char> line(kLongestLine + 1);
    for (qint64 length = 0; (length = device.readLine(line.data(), kLongestLine + 1)) > 0;) {
        if (length == kLongestLine) {
            throw InputError(Reader::tr("%1 has a line of more than 1 MB.").arg(source));
        }
        if (stop.stop_requested()) {
            throw InputError(Reader::tr("Reading %1 was cancelled.").arg(source));
        }
        reader.addLine({line.data(), static_cast<std::size_t>(length)});
    }
    return std::move(reader).finish();
}

Table readTableFile(const QString& path, const std::stop_token& stop) {
    return readTable(*openForReading(path), path, stop);
}

} // namespace hullfit
