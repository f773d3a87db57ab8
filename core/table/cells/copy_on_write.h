// A value that its copies share until one of them changes it.
#pragma once

#include <memory>

namespace hullfit {

/// Moving it is copying it, so it always has a value.
template <typename Value>
class CopyOnWrite { // NOLINT(cppcoreguidelines-special-member-functions)
public:
    CopyOnWrite() = default;
    CopyOnWrite(const CopyOnWrite&) = default;
    CopyOnWrite& operator=(const CopyOnWrite&) = default;

    const Value* operator->() const { return value_.get(); }
    Value& edit() {
        if (value_.use_count() > 1) [[unlikely]] {
            value_ = std::make_shared<Value>(*value_);
        }
        return *value_;
    }

private:
    std::shared_ptr<Value> value_ = std::make_shared<Value>();
};

} // namespace hullfit
