#include "core/numerics/large_pages.h"

#include <functional>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace hullfit {
namespace {

constexpr std::size_t kLargePage = 2 << 20;
constexpr std::size_t kArenaAlignment = 64;

class LargePages final : public std::pmr::memory_resource {
    static bool isLarge(std::size_t bytes) { return bytes >= kLargePage / 2; }
    static std::size_t inWholePages(std::size_t bytes) {
        return (bytes + kLargePage - 1) / kLargePage * kLargePage;
    }

    void* do_allocate(std::size_t bytes, std::size_t alignment) override {
        if (!isLarge(bytes)) {
            return std::pmr::new_delete_resource()->allocate(bytes, alignment);
        }
        void* start = std::pmr::new_delete_resource()->allocate(inWholePages(bytes), kLargePage);
#ifdef __linux__
        madvise(start, inWholePages(bytes), MADV_HUGEPAGE);
#endif
        return start;
    }
    void do_deallocate(void* start, std::size_t bytes, std::size_t alignment) override {
        std::pmr::new_delete_resource()->deallocate(start, isLarge(bytes) ? inWholePages(bytes) : bytes,
                                                    isLarge(bytes) ? kLargePage : alignment);
    }
    bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }
};

} // namespace

std::pmr::memory_resource* largePages() {
    static LargePages resource;
    return &resource;
}

LargePageArena::LargePageArena(std::size_t bytes)
    : piece_(static_cast<std::byte*>(largePages()->allocate(bytes, kArenaAlignment))), size_(bytes) {}

LargePageArena::~LargePageArena() {
    largePages()->deallocate(piece_, size_, kArenaAlignment);
}

void* LargePageArena::do_allocate(std::size_t bytes, std::size_t alignment) {
    const std::size_t taken =
        (bytes / kArenaAlignment + (bytes % kArenaAlignment == 0 && bytes > 0 ? 0 : 1)) * kArenaAlignment;
    const std::size_t offset = used_.fetch_add(taken);
    return alignment <= kArenaAlignment && offset + taken <= size_
               ? piece_ + offset
               : std::pmr::new_delete_resource()->allocate(bytes, alignment);
}

void LargePageArena::do_deallocate(void* start, std::size_t bytes, std::size_t alignment) {
    const std::less<> isBefore;
    const auto* const first = static_cast<const std::byte*>(start);
    if (isBefore(first, piece_) || !isBefore(first, piece_ + size_)) {
        std::pmr::new_delete_resource()->deallocate(start, bytes, alignment);
    }
}

} // namespace hullfit
