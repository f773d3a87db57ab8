# Everything comes from the system; packages.txt names the Debian packages.
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Concurrent Svg PrintSupport LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Multiprecision REQUIRED IMPORTED_TARGET gmpxx mpfr sleef)
pkg_check_modules(Formats REQUIRED IMPORTED_TARGET uchardet quazip1-qt6)
