#include "core/table/reading/splitting.h"

#include "core/table/cells/cell_spelling.h"
#include "core/table/cells/column.h"

#include <algorithm>
#include <array>

namespace hullfit {
namespace {

constexpr std::size_t kNotFound = std::string_view::npos;

bool isSpace(char c) {
    return c == ' ' || c == '\t';
}

bool isCommentLine(std::string_view line, char separator) {
    // After an empty field, a lone # heads a column of counts.
    if (separator == '\t' && line.starts_with("\t#\t")) {
        return false;
    }
    line = trimmed(line);
    if (line.empty() || line.front() == separator) {
        return false;
    }
    // #N/A is a value that a spreadsheet could not compute.
    if (line.front() == '#') {
        const std::size_t end = separator == kSpaces ? line.find_first_of(" \t") : line.find(separator);
        return !marksMissingValue(trimmed(line.substr(0, end)));
    }
    return line.front() == '%' || line.front() == '!' || line.front() == ';' || line.front() == '@' ||
           line.starts_with("//");
}

// A ruled line, a code fence, or a LaTeX command on its own.
bool isDecoration(std::string_view line, char separator) {
    line = trimmed(line);
    const bool isRule =
        line.find_first_not_of("-=_*+:| \t") == kNotFound &&
        (line.find("---") != kNotFound || line.find("===") != kNotFound || line.find("___") != kNotFound ||
         line.find("***") != kNotFound || line.find(":-") != kNotFound || line.find("-:") != kNotFound);
    const bool isShortRule = line.starts_with('|') && line.find_first_not_of("|-") == kNotFound;
    return isRule || isShortRule || line.starts_with("```") ||
           (separator == '&' && line.starts_with('\\') && line.find('&') == kNotFound);
}

// Without the borders of a Markdown table, the row end of a LaTeX one, or a comment after the last number.
std::string_view withoutFrame(std::string_view line, char separator) {
    if (const std::size_t hash = line.find('#'); hash != kNotFound && hash > 0 && isSpace(line[hash - 1])) {
        const std::string_view before = trimmed(line.substr(0, hash));
        const std::size_t lastField =
            before.find_last_of(separator == kSpaces ? std::string_view(" \t") : std::string_view(&separator, 1));
        const bool followsNumber = lastField != kNotFound && looksLikeValue(trimmed(before.substr(lastField + 1)));
        line = followsNumber && (line[hash - 1] != separator || separator == kSpaces) &&
                       std::ranges::count(before, '"') % 2 == 0
                   ? before
                   : line;
    }
    if (const std::string_view row = trimmed(line);
        separator == '|' && row.size() > 1 && row.front() == '|' && row.back() == '|') {
        return row.substr(1, row.size() - 2);
    }
    // A spreadsheet that took each line for one cell saves it in quotes.
    const std::string_view inner = line.size() > 2 && line.front() == '"' && line.find('"', 1) == line.size() - 1
                                       ? line.substr(1, line.size() - 2)
                                       : std::string_view();
    if (separator != kSpaces && inner.find(separator) != kNotFound && !looksLikeValue(inner)) {
        return inner;
    }
    constexpr std::string_view kRule = "\\hline";
    line = separator == '&' && trimmed(line).starts_with(kRule) ? trimmed(line).substr(kRule.size()) : line;
    return separator == '&' ? line.substr(0, line.find("\\\\")) : line;
}

// The first quote from `from` on that is not doubled.
std::size_t loneQuote(std::string_view line, std::size_t from, char quote) {
    std::size_t at = line.find(quote, from);
    while (at != kNotFound && at + 1 < line.size() && line[at + 1] == quote) {
        at = line.find(quote, at + 2);
    }
    return at;
}

bool endsField(std::string_view line, std::size_t quote, char separator) {
    const std::size_t after = line.find_first_not_of(' ', quote + 1);
    return after == kNotFound || line[after] == separator || (separator == kSpaces && isSpace(line[quote + 1]));
}

// The position of the quote that ends a field which opens at `start`.
std::size_t closingQuote(std::string_view line, std::size_t start, char separator) {
    const std::size_t at = loneQuote(line, start + 1, line[start]);
    return at != kNotFound && endsField(line, at, separator) ? at : kNotFound;
}

class Splitter {
public:
    Splitter(std::string_view line, char separator) : line_(line), separator_(separator) {
        for (bool hasMore = true; hasMore;) {
            while (at_ < line_.size() && isSpace(line_[at_]) &&
                   (separator_ == kSpaces || line_[at_] != separator_)) {
                ++at_;
            }
            if (separator_ == kSpaces && at_ == line_.size()) {
                break;
            }
            takeField();
            hasMore = at_++ < line_.size();
        }
    }

    std::vector<std::string> fields;
    std::vector<std::size_t> starts;
    bool hasOpenQuote = false;

private:
    std::size_t separatorFrom(std::size_t from) const {
        return std::min(separator_ == kSpaces ? line_.find_first_of(" \t", from) : line_.find(separator_, from),
                        line_.size());
    }

    void takeField() {
        const std::size_t start = at_;
        const char first = start < line_.size() ? line_[start] : '\0';
        const std::size_t quote =
            first == '"' || first == '\'' ? closingQuote(line_, start, separator_) : kNotFound;
        if (quote != kNotFound &&
            (first == '"' || line_.substr(start, quote - start).find(separator_) == kNotFound ||
             separator_ == kSpaces)) {
            std::string text;
            for (std::size_t i = start + 1; i < quote; i += line_[i] == first ? 2U : 1U) {
                text += line_[i] == '\n' ? ' ' : line_[i];
            }
            at_ = separatorFrom(quote + 1);
            add(start, trimmed(text));
            return;
        }
        hasOpenQuote |= first == '"' && loneQuote(line_, start + 1, '"') == kNotFound;
        // An interval keeps its own comma.
        constexpr std::size_t kLongestInterval = 120;
        const std::size_t bracket =
            first == '[' ? line_.substr(0, start + kLongestInterval).find(']', start) : kNotFound;
        at_ = separatorFrom(
            bracket != kNotFound && looksLikeValue(line_.substr(start, bracket + 1 - start)) ? bracket : start);
        add(start, trimmed(line_.substr(start, at_ - start)));
    }

    // Between spaces, `1.2 ± 0.1` and `< 0.05` are still one value.
    void add(std::size_t start, std::string_view field) {
        static constexpr std::array<std::string_view, 3> kJoiners{"±", "+/-", "+-"};
        static constexpr std::array<std::string_view, 6> kPrefixes{"<", ">", "<=", ">=", "≤", "≥"};
        const auto joins = [&](std::string_view joiner) {
            return field.substr(field.starts_with('(') ? 1 : 0).starts_with(joiner) ||
                   fields.back().ends_with(joiner);
        };
        if (separator_ == kSpaces && !fields.empty() &&
            (std::ranges::any_of(kJoiners, joins) || std::ranges::count(kPrefixes, fields.back()) > 0)) {
            fields.back() += field;
            return;
        }
        // The markup of LaTeX and Markdown.
        for (const auto& [opening, closing] : std::array<std::pair<std::string_view, std::string_view>, 3>{
                 {{"\\textbf{", "}"}, {"$", "$"}, {"**", "**"}}}) {
            if ((separator_ == '&' || separator_ == '|') && field.size() > opening.size() + closing.size() &&
                field.starts_with(opening) && field.ends_with(closing)) {
                field = trimmed(field.substr(opening.size(), field.size() - opening.size() - closing.size()));
            }
        }
        fields.emplace_back(field);
        starts.push_back(start);
    }

    std::string_view line_;
    char separator_;
    std::size_t at_ = 0;
};

// The usual line needs no copying. Returns false for any other.
bool splitPlainly(std::string_view line, char separator, Record& record) {
    static constexpr std::array<bool, 256> kNeedsCare = [] {
        std::array<bool, 256> table{};
        for (const char c : std::string_view("\"'[#$\\<>/\xC2\xE2")) {
            table[static_cast<unsigned char>(c)] = true;
        }
        return table;
    }();
    const bool bySpaces = separator == kSpaces;
    std::size_t start = 0;
    const auto endField = [&](std::size_t end) {
        if (!bySpaces) {
            record.fields.push_back(trimmed({line.data() + start, end - start}));
        } else if (end > start) {
            record.fields.emplace_back(line.data() + start, end - start);
            record.starts.push_back(start);
        }
        start = end + 1;
    };
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        if (c == separator || (bySpaces && c == '\t')) {
            endField(at);
        } else if (kNeedsCare[static_cast<unsigned char>(c)] ||
                   (c == '+' && at + 1 < line.size() && line[at + 1] == '-')) {
            return false;
        }
    }
    endField(line.size());
    return true;
}

struct QuotedLines {
    std::size_t count = 0;
    bool passForRows = false;
};

// The lines after the first `taken` up to the one that closes an open quote. None if the quote is merely stray, or
// a ditto mark, which must not swallow the rows below it.
QuotedLines linesInsideQuote(char separator, const FollowingLines& following, std::size_t taken) {
    constexpr std::size_t kMostLines = 100;
    bool passForRows = false;
    for (std::size_t ahead = taken; ahead < kMostLines && following(ahead) != nullptr; ++ahead) {
        const std::string_view line = *following(ahead);
        const std::size_t quote = loneQuote(line, 0, '"');
        const std::string_view inside = line.substr(0, quote);
        const bool isLikeRow = std::ranges::count_if(Splitter(inside, separator).fields, looksLikeValue) > 1;
        passForRows |= isLikeRow;
        if (quote != kNotFound) {
            const bool isDitto = isLikeRow && (inside.back() == separator || isSpace(inside.back()));
            return isDitto || !endsField(line, quote, separator) ? QuotedLines()
                                                                 : QuotedLines{ahead + 1 - taken, passForRows};
        }
    }
    return {};
}

} // namespace

std::string_view commentText(std::string_view line) {
    line = trimmed(line);
    return trimmed(line.substr(std::min(line.find_first_not_of("#%!;@/"), line.size())));
}

std::vector<std::string> fieldsOf(std::string_view line, char separator) {
    return Splitter(withoutFrame(line, separator), separator).fields;
}

std::size_t splitLine(std::string_view line, char separator, const FollowingLines& following, Record& record) {
    record.fields.clear();
    record.starts.clear();
    record.storage.reset();
    record.quotesRows = false;
    record.raw = line;
    const bool startsWithDigit = !line.empty() && line.front() >= '0' && line.front() <= '9';
    record.isComment = !startsWithDigit && isCommentLine(line, separator);
    if (record.isComment || (!startsWithDigit && isDecoration(line, separator))) {
        return 0;
    }
    if (separator != '|' && splitPlainly(line, separator, record)) {
        return 0;
    }
    std::string whole(line);
    Splitter splitter(withoutFrame(whole, separator), separator);
    std::size_t taken = 0;
    bool quotesRows = false;
    while (splitter.hasOpenQuote && following) {
        const QuotedLines quoted = linesInsideQuote(separator, following, taken);
        if (quoted.count == 0) {
            break;
        }
        for (const std::size_t end = taken + quoted.count; taken < end; ++taken) {
            whole += '\n' + *following(taken);
        }
        quotesRows |= quoted.passForRows;
        splitter = Splitter(whole, separator);
    }
    record = Record::of(record.line, splitter.fields, whole);
    record.quotesRows = quotesRows;
    record.starts = separator == kSpaces ? std::move(splitter.starts) : std::vector<std::size_t>();
    return taken;
}

} // namespace hullfit
