find_package(benchmark REQUIRED)

hullfit_sources(bench_sources .)
add_executable(hullfit_bench ${bench_sources} ../support/problems.cpp ../support/linear_problems.cpp
               ../support/everyday_curves.cpp)
hullfit_compile_by_folder(hullfit_bench)
target_link_libraries(hullfit_bench PRIVATE hullfit_ui benchmark::benchmark ${GLPK_LIBRARY})
target_compile_options(hullfit_bench PRIVATE -UQT_NO_CAST_FROM_ASCII)
target_compile_definitions(hullfit_bench PRIVATE
    HULLFIT_PROGRAM="$<TARGET_FILE:hullfit>" HULLFIT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(hullfit_bench hullfit)
