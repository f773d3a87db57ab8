#include "tests/support/suite.h"

#include "core/output/language.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

#include <map>

namespace hullfit::test {
namespace {

struct Registry {
    std::map<QString, SuiteFactory> suites;
    bool hasSkipped = false;
};

Registry& registry() {
    static Registry instance;
    return instance;
}

} // namespace

bool registerSuite(const char* file, SuiteFactory factory) noexcept {
    return registry().suites.emplace(QFileInfo(file).fileName().remove("_test.cpp"), factory).second;
}

QString referenceData(const QString& relativePath) {
    return HULLFIT_SOURCE_DIR "/../shared/data/" + relativePath;
}

bool hasReferenceData() {
    return QFileInfo::exists(referenceData("fits"));
}

void noteSkipped() {
    registry().hasSkipped = true;
}

int effort() {
    return std::max(1, qEnvironmentVariableIntValue("HULLFIT_TEST_EFFORT"));
}

} // namespace hullfit::test

int main(int argc, char** argv) {
    using hullfit::test::registry;
    constexpr int kSkipped = 77;
    // Tests never touch the user's settings or need their display. A process that a test starts shares its home.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, qEnvironmentVariable("HULLFIT_TEST_HOME", home.path()).toLocal8Bit());
    }
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("HULLFIT_TEST_PLATFORM", "offscreen").toLocal8Bit());
    qputenv("HULLFIT_LANGUAGE", "en");
    qputenv("HULLFIT_TEST_HOME", qgetenv("XDG_CONFIG_HOME"));
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Hullfit");
    QCoreApplication::setApplicationName("Hullfit");
    hullfit::useLanguage("en");

    QStringList arguments = QCoreApplication::arguments();
    const auto suite = registry().suites.find(arguments.value(1));
    if (suite == registry().suites.end()) {
        for (const auto& entry : registry().suites) {
            qInfo("hullfit_tests %s", qPrintable(entry.first));
        }
        return 2;
    }
    arguments.removeAt(1);
    if (QTest::qExec(suite->second().get(), arguments) != 0) {
        return 1;
    }
    return registry().hasSkipped ? kSkipped : 0;
}
