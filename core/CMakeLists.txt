# The mathematics, which knows nothing of Qt.
hullfit_sources(math_sources interval lanes formula numerics problem engines estimate likelihood fit propagate plan)
add_library(hullfit_math STATIC ${math_sources})
hullfit_compile_by_folder(hullfit_math)
target_link_libraries(hullfit_math PUBLIC hullfit_settings PkgConfig::Multiprecision
    PRIVATE Eigen3::Eigen Threads::Threads ${GLPK_LIBRARY})
# Even a `default` does not excuse a switch from naming each case: a new function must be thought of everywhere.
target_compile_options(hullfit_math PRIVATE -Werror=switch-enum)
target_include_directories(hullfit_math SYSTEM PRIVATE ${BOOST_MATH_INCLUDE_DIR} ${HIGHWAY_INCLUDE_DIR})
target_precompile_headers(hullfit_math PRIVATE
    <algorithm> <chrono> <functional> <map> <memory> <optional> <span> <stop_token> <vector> <gmpxx.h>)

# Files, studies and their results in words, which need no display.
hullfit_sources(study_sources text table study output report command)
add_library(hullfit_study STATIC ${study_sources})
hullfit_compile_by_folder(hullfit_study)
target_link_libraries(hullfit_study PUBLIC hullfit_math Qt6::Core PkgConfig::Formats)
target_include_directories(hullfit_study SYSTEM PRIVATE ${BOOST_MATH_INCLUDE_DIR})
target_precompile_headers(hullfit_study PRIVATE
    <QCoreApplication> <QFile> <QJsonObject> <QRegularExpression> <QStringList> <future> <map> <span> <gmpxx.h>)

# Both go into the Python module too. With hidden names, that costs the program no speed.
set_target_properties(hullfit_math hullfit_study PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

file(GLOB example_files CONFIGURE_DEPENDS ../resources/examples/*)
qt_add_resources(hullfit_study examples PREFIX / BASE ../resources FILES ${example_files})

file(GLOB catalogues CONFIGURE_DEPENDS ../translations/*.ts)
qt_add_translation(compiled_catalogues ${catalogues} OPTIONS -silent)
qt_add_resources(hullfit_study translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_catalogues})
install(FILES ${compiled_catalogues} DESTINATION ${CMAKE_INSTALL_DATADIR}/hullfit/translations)
