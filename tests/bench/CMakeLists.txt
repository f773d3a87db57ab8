find_package(benchmark REQUIRED)

hullfit_sources(bench_sources .)
add_executable(hullfit_bench ${bench_sources} ../support/problems.cpp ../support/linear_problems.cpp)
target_link_libraries(hullfit_bench PRIVATE hullfit_io benchmark::benchmark_main)
target_compile_options(hullfit_bench PRIVATE -UQT_NO_CAST_FROM_ASCII)
