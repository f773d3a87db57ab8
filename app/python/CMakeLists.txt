# The package is laid out whole in build/python/hullfit, for the tests, the wheel and Debian's package alike.
find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)
set(package ${PROJECT_BINARY_DIR}/python/hullfit)

hullfit_sources(python_sources .)
Python_add_library(hullfit_python MODULE WITH_SOABI ${python_sources})
hullfit_compile_by_folder(hullfit_python)
set_target_properties(hullfit_python PROPERTIES
    OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package} CXX_VISIBILITY_PRESET hidden SKIP_BUILD_RPATH ON)
target_link_libraries(hullfit_python PRIVATE hullfit_study pybind11::headers)
target_compile_definitions(hullfit_python PRIVATE HULLFIT_VERSION="${PROJECT_VERSION}" QT_NO_KEYWORDS)
# See english.cpp.
target_link_options(hullfit_python PRIVATE LINKER:--wrap=_ZN16QCoreApplication9translateEPKcS1_S1_i)

file(GLOB modules CONFIGURE_DEPENDS hullfit/*.py hullfit/*.pyi hullfit/py.typed)
foreach(module IN LISTS modules)
    cmake_path(GET module FILENAME name)
    add_custom_command(OUTPUT ${package}/${name} DEPENDS ${module}
        COMMAND ${CMAKE_COMMAND} -E copy ${module} ${package}/${name})
    target_sources(hullfit_python PRIVATE ${package}/${name})
endforeach()

set(debian_folder lib/python3/dist-packages/hullfit)
install(TARGETS hullfit_python DESTINATION ${debian_folder} COMPONENT python EXCLUDE_FROM_ALL)
install(FILES ${modules} DESTINATION ${debian_folder} COMPONENT python EXCLUDE_FROM_ALL)
install(FILES ${PROJECT_SOURCE_DIR}/resources/packaging/copyright ${PROJECT_SOURCE_DIR}/docs/python.md
    DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/python3-hullfit COMPONENT python EXCLUDE_FROM_ALL)
math(EXPR next_minor "${Python_VERSION_MINOR} + 1")
configure_file(${PROJECT_SOURCE_DIR}/cmake/PythonPackage.cmake.in ${PROJECT_BINARY_DIR}/CPackPython.cmake @ONLY)

if(BUILD_TESTING)
    add_test(NAME python COMMAND Python::Interpreter -B -m pytest -p no:cacheprovider tests/python
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(python PROPERTIES TIMEOUT 600
        ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;HULLFIT_PROGRAM=${PROJECT_BINARY_DIR}/hullfit")
endif()
