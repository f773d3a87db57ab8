hullfit_sources(ui_sources .)
add_library(hullfit_ui STATIC ${ui_sources})
hullfit_compile_by_folder(hullfit_ui)
set_target_properties(hullfit_ui PROPERTIES AUTOMOC ON)
target_link_libraries(hullfit_ui PUBLIC hullfit_study Qt6::Widgets Qt6::Concurrent Qt6::Svg Qt6::PrintSupport
    QCustomPlotQt6::QCustomPlotQt6)
# Drawing a million rows needs vectorised loops, but not the time that -O3 takes over widget code. Ignoring traps
# changes no value.
target_compile_options(hullfit_ui PRIVATE "$<$<CONFIG:Release>:-O2;-ftree-vectorize;-fno-trapping-math>")
target_precompile_headers(hullfit_ui PRIVATE <QtWidgets> <qcustomplot.h> <span> <stop_token> <gmpxx.h>)

file(GLOB resource_files CONFIGURE_DEPENDS ../resources/icons/*)
qt_add_resources(hullfit_ui resources PREFIX / BASE ../resources FILES ${resource_files})

file(GLOB manual_files CONFIGURE_DEPENDS ../README.md ../CHANGELOG.md ../docs/*.md ../docs/images/*)
qt_add_resources(hullfit_ui manual PREFIX /manual BASE .. FILES ${manual_files})
