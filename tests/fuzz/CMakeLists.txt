add_executable(hullfit_fuzz fuzzer.cpp ../support/fuzz_checks.cpp ../support/formula_oracle.cpp ../support/problems.cpp
    ../support/tables.cpp)
target_link_libraries(hullfit_fuzz PRIVATE hullfit_ui)
target_compile_options(hullfit_fuzz PRIVATE -UQT_NO_CAST_FROM_ASCII)
target_link_options(hullfit_fuzz PRIVATE -fsanitize=fuzzer)
