// Touching fresh memory a small page at a time takes about as long as reading the numbers that fill it.
#pragma once

#include <atomic>
#include <memory_resource>

namespace hullfit {

/// Gives each request of a megabyte or more whole large pages, where the system allows.
std::pmr::memory_resource* largePages();

/// Hands out one piece of memory in large pages, to any thread, and ordinary memory once that is used up. The piece
/// is freed only with the arena.
class LargePageArena final : public std::pmr::memory_resource {
public:
    explicit LargePageArena(std::size_t bytes);
    ~LargePageArena() override;
    LargePageArena(const LargePageArena&) = delete;
    LargePageArena& operator=(const LargePageArena&) = delete;
    LargePageArena(LargePageArena&&) = delete;
    LargePageArena& operator=(LargePageArena&&) = delete;

private:
    void* do_allocate(std::size_t bytes, std::size_t alignment) override;
    void do_deallocate(void* start, std::size_t bytes, std::size_t alignment) override;
    bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }

    std::byte* piece_;
    std::size_t size_;
    std::atomic<std::size_t> used_ = 0;
};

} // namespace hullfit
