hullfit_sources(app_sources .)
list(FILTER app_sources EXCLUDE REGEX "/python/[^/]+$")
add_executable(hullfit ${app_sources})
hullfit_compile_by_folder(hullfit)
target_link_libraries(hullfit PRIVATE hullfit_ui)
target_compile_definitions(hullfit PRIVATE HULLFIT_VERSION="${PROJECT_VERSION}")
target_precompile_headers(hullfit PRIVATE <QApplication> <QCommandLineParser> <span> <stop_token> <gmpxx.h>)

if(UNIX AND NOT APPLE AND NOT CMAKE_CROSSCOMPILING)
    set(man_template ${PROJECT_SOURCE_DIR}/resources/packaging/hullfit.1.in)
    set(man_script ${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake)
    set_property(TARGET hullfit APPEND PROPERTY LINK_DEPENDS ${man_template} ${man_script})
    add_custom_command(TARGET hullfit POST_BUILD BYPRODUCTS ${PROJECT_BINARY_DIR}/hullfit.1.gz VERBATIM
        COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:hullfit> -DVERSION=${PROJECT_VERSION}
            -DTEMPLATE=${man_template} -DOUTPUT=${PROJECT_BINARY_DIR}/hullfit.1.gz -P ${man_script})
endif()
