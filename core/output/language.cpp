#include "core/output/language.h"

#include "core/text/notes.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace hullfit {
namespace {

constexpr QLatin1String kLanguageKey("language");
constexpr QLatin1String kEnglish("en");
constexpr QLatin1String kCataloguePrefix("hullfit_");

// Those built in, and those installed beside the program, where a language can be added without building.
QStringList catalogueFolders() {
    return {QStringLiteral(":/translations"),
            QCoreApplication::applicationDirPath() + QStringLiteral("/../share/hullfit/translations")};
}

bool loadCatalogue(QTranslator& catalogue, const QString& code) {
    return std::ranges::any_of(catalogueFolders(), [&](const QString& folder) {
        const QString path = folder + u'/' + kCataloguePrefix + code + QStringLiteral(".qm");
        return QFile::exists(path) && catalogue.load(path);
    });
}

class Interpreter final : public QTranslator {
public:
    Interpreter(const QString& code, QObject* parent) : QTranslator(parent) {
        loadCatalogue(english_, kEnglish);
        if (code != kEnglish && loadCatalogue(own_, code)) {
            // Without Qt's catalogue, only its standard buttons and dialogs stay English.
            std::ignore =
                qt_.load(QStringLiteral("qtbase_") + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        }
    }

    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* source, const char* hint, int count) const override {
        for (const QTranslator* catalogue : {&own_, &qt_}) {
            if (QString text =
                    InEnglish::isActive() ? QString() : catalogue->translate(context, source, hint, count);
                !text.isNull()) {
                return text;
            }
        }
        return english_.translate(context, source, hint, count);
    }

private:
    QTranslator english_;
    QTranslator own_;
    QTranslator qt_;
};

} // namespace

QStringList languageCodes() {
    QStringList codes;
    for (const QString& folder : catalogueFolders()) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({kCataloguePrefix + QStringLiteral("*.qm")})) {
            codes << file.baseName().mid(kCataloguePrefix.size());
        }
    }
    codes.sort();
    codes.removeDuplicates();
    return codes;
}

QString nameOfLanguage(const QString& code) {
    //: The name of the language that you are translating into, in that language.
    constexpr const char* kOwnName = QT_TRANSLATE_NOOP("Language", "English");
    QTranslator catalogue;
    const QString name = loadCatalogue(catalogue, code) ? catalogue.translate("Language", kOwnName) : QString();
    return name.isEmpty() ? QString::fromLatin1(kOwnName) : name;
}

QString preferredLanguage(const QString& chosen) {
    const QStringList codes = languageCodes();
    for (QString wish :
         QStringList{qEnvironmentVariable("HULLFIT_LANGUAGE"), chosen} + QLocale::system().uiLanguages()) {
        wish.replace(u'-', u'_');
        for (const QString& code : {wish, wish.section(u'_', 0, 0)}) {
            if (codes.contains(code)) {
                return code;
            }
        }
    }
    return kEnglish;
}

void useLanguage(const QString& code) {
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    QCoreApplication::installTranslator(new Interpreter(code, application));
}

QString savedLanguage() {
    return QSettings().value(kLanguageKey).toString();
}

void saveLanguage(const QString& code) {
    QSettings().setValue(kLanguageKey, code);
}

} // namespace hullfit
