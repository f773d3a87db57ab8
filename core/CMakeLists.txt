# The mathematics, which knows nothing of Qt.
hullfit_sources(math_sources interval formula fit propagate plan)
add_library(hullfit_math STATIC ${math_sources})
hullfit_compile_by_folder(hullfit_math)
target_link_libraries(hullfit_math PUBLIC hullfit_settings PkgConfig::Multiprecision
    PRIVATE Eigen3::Eigen Threads::Threads ${GLPK_LIBRARY})
# Even a `default` does not excuse a switch from naming each case: a new function must be thought of everywhere.
target_compile_options(hullfit_math PRIVATE -Werror=switch-enum)
target_include_directories(hullfit_math SYSTEM PRIVATE ${BOOST_MATH_INCLUDE_DIR})
target_precompile_headers(hullfit_math PRIVATE
    <algorithm> <chrono> <functional> <map> <memory> <optional> <span> <stop_token> <vector> <gmpxx.h>)

hullfit_sources(io_sources io)
add_library(hullfit_io STATIC ${io_sources})
hullfit_compile_by_folder(hullfit_io)
target_link_libraries(hullfit_io PUBLIC hullfit_math Qt6::Core PkgConfig::Formats)
target_precompile_headers(hullfit_io PRIVATE <QCoreApplication> <QFile> <QRegularExpression> <QStringList> <span> <stop_token> <gmpxx.h>)
