#include "core/table/cells/record.h"

namespace hullfit {

Record Record::of(qint64 line, const std::vector<std::string>& fields, std::string_view raw) {
    Record record;
    record.line = line;
    record.fields.assign(fields.begin(), fields.end());
    record.raw = raw;
    return record.kept();
}

Record Record::kept() const {
    if (storage) {
        return *this;
    }
    auto text = std::make_shared<std::string>(raw);
    for (const std::string_view field : fields) {
        text->append(field);
    }
    Record copy = *this;
    std::string_view rest = *text;
    const auto take = [&rest](std::string_view& view) {
        view = rest.substr(0, view.size());
        rest.remove_prefix(view.size());
    };
    take(copy.raw);
    for (std::string_view& field : copy.fields) {
        take(field);
    }
    copy.storage = std::move(text);
    return copy;
}

} // namespace hullfit
