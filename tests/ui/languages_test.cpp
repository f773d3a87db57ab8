// The translations, and what must not change with them.
#include "core/output/language.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/window/manual_window.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

// Placeholders, options and file patterns.
QStringList fixedPartsOf(const QString& text) {
    static const QRegularExpression kFixed(R"(%[1-9n]|--[a-z]+(?:-[a-z]+)*|\*\.\w+)");
    QStringList parts;
    for (const QRegularExpressionMatch& match : kFixed.globalMatch(text)) {
        parts << match.captured();
    }
    parts.sort();
    parts.removeDuplicates();
    return parts;
}

QStringList textsIn(const QWidget& window) {
    QStringList texts{window.windowTitle()};
    for (const QObject* child : window.findChildren<QObject*>()) {
        for (const char* property :
             {"text", "title", "toolTip", "placeholderText", "windowTitle", "plainText", "accessibleName"}) {
            texts << QTextDocumentFragment::fromHtml(child->property(property).toString()).toPlainText();
        }
        if (const auto* plot = qobject_cast<const Plot*>(child)) {
            texts << plot->legendTexts();
        }
    }
    return texts;
}

QStringList crampedIn(const QWidget& window) {
    QStringList cramped;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        const bool isLabel = qobject_cast<const QLabel*>(widget) != nullptr &&
                             !widget->property("wordWrap").toBool() &&
                             widget->sizePolicy().horizontalPolicy() != QSizePolicy::Ignored;
        const bool mustFit = isLabel ||
                             (qobject_cast<const QAbstractButton*>(widget) != nullptr &&
                              !widget->property("text").toString().isEmpty()) ||
                             qobject_cast<const QTabBar*>(widget) != nullptr || widget->objectName() == "toolBar";
        if (mustFit && !widget->visibleRegion().isEmpty() && widget->width() < widget->sizeHint().width() &&
            widget->maximumWidth() > widget->width()) {
            cramped << QString("%1 %2").arg(widget->metaObject()->className(), widget->property("text").toString());
        }
    }
    return cramped;
}

class LanguagesTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        useLanguage("en");
        QSettings().clear();
    }

    void translationsKeepWhatIsFixed() {
        QCOMPARE(languageCodes(), (QStringList{"de", "en", "ru"}));
        for (const QString& code : languageCodes()) {
            QXmlStreamReader catalogue(contentOf(HULLFIT_SOURCE_DIR "/translations/hullfit_" + code + ".ts"));
            QString source;
            while (!catalogue.atEnd()) {
                if (catalogue.readNext() != QXmlStreamReader::StartElement) {
                    continue;
                }
                if (catalogue.name() == u"source") {
                    source = catalogue.readElementText();
                } else if (catalogue.name() == u"translation" || catalogue.name() == u"numerusform") {
                    catalogue.readNext();
                    const QString text = catalogue.text().toString();
                    QVERIFY2(text.trimmed().isEmpty() || code == "en" || fixedPartsOf(text) == fixedPartsOf(source),
                             qPrintable(text));
                }
            }
            QVERIFY(!catalogue.hasError());
            QVERIFY(!source.isEmpty());
        }
    }

    void russianHasThreePlurals() {
        useLanguage("ru");
        const auto wordsFor = [](int count) {
            return QCoreApplication::translate("hullfit::DataPlot", "A log axis cannot show %n row(s).", nullptr,
                                               count)
                .remove(QString::number(count));
        };
        QCOMPARE(QSet({wordsFor(1), wordsFor(2), wordsFor(5)}).size(), 3);
        QCOMPARE(wordsFor(21), wordsFor(1));
    }

    void theLanguageFollowsTheSystemOrTheChoice() {
        const auto outputWith = [](const QString& setting, const QString& options = {}) {
            return runShell(Scratch(), "env -u HULLFIT_LANGUAGE -u LANGUAGE -u LC_ALL -u LC_MESSAGES " + setting +
                                           " hullfit fit '" + examplePath("gutowski") + "' " + options)
                .output;
        };
        const QString german = outputWith("LANG=de_AT.UTF-8");
        QVERIFY2(german.contains("Steigung"), qPrintable(german));
        QVERIFY2(german.contains("[1.0227, 1.1316]"), qPrintable(german));
        QCOMPARE(outputWith("LANG=ru_RU.UTF-8", "--language de"), german);
        QCOMPARE(outputWith("LANG=ru_RU.UTF-8 HULLFIT_LANGUAGE=de"), german);
        QVERIFY(outputWith("LANG=ja_JP.UTF-8").contains("Consistent"));
        QCOMPARE(runProgram({"--language", "xx", "--version"}).status, 2);

        const WindowFixture f;
        f.find<QAction>("language-ru").trigger();
        QCOMPARE(f.find<QAction>("language-ru").text(), "Русский");
        QCOMPARE(savedLanguage(), "ru");
    }

    void jsonAndProjectsAreTheSameInEveryLanguage() {
        const Scratch scratch;
        // Each brings notes, or an error.
        scratch.write("bare.csv", "1,2,0.1\n2,3,0.1\nTotal,5,0.2\n");
        scratch.write("sigma.csv", "t,U,sigma_U\n23:59,1.0,0.1\n00:01,2.0,0.1\n");
        scratch.write("bad.csv", "x,y,dy\n1,two,3\n2,3,4\n");
        const auto outputIn = [&scratch](const QString& code) {
            QString all = runShell(scratch, "export HULLFIT_LANGUAGE=" + code + R"(
                for command in table fit stats; do hullfit $command *.csv absent.csv --format json; done
                for table in bare sigma; do hullfit fit $table.csv --save p.hullfit >&2 && cat p.hullfit; done
                hullfit propagate a/b --input a=1:2 --input b=-1:1 --format json
                hullfit plan total --absolute 1 --n 3 --save p.hullfit >&2 && cat p.hullfit)")
                              .output;
            useLanguage(code);
            for (const Example& example : examples()) {
                all += projectToJson({example.load(), {}});
            }
            WindowFixture f;
            f.window.files().openText("x,y,dy\n1,2,0.1\n2,3,0.1\n");
            f.settle();
            return all + projectToJson({f.document().study(), {}});
        };
        const QString english = outputIn("en");
        QVERIFY(english.count("pass midnight") == 2);
        QVERIFY(english.contains("Pasted data"));
        QVERIFY(english.contains("\"error\""));
        QCOMPARE(outputIn("de"), english);
        QCOMPARE(outputIn("ru"), english);
    }

    // In Russian, words that missed `tr` stand out by their letters.
    void theWindowIsTranslatedAndFits() {
        const QRegularExpression phrase(R"(\b[A-Za-z][a-z]{2,} [a-z]{2,} [a-z]{2,}\b)");
        for (const QString& code : languageCodes()) {
            useLanguage(code);
            WindowFixture f;
            for (const Example& example : examples()) {
                f.window.files().openExample(example);
                f.settle();
                QCOMPARE(f.window.size(), QSize(1280, 720));
                QCOMPARE(code + crampedIn(f.window).join('\n'), code);
                QCOMPARE(code == "ru" ? textsIn(f.window).filter(phrase).join('\n') : QString(), QString());
            }
        }
    }

    void helpOpensTheManual() {
        WindowFixture f;
        f.key(Qt::Key_F1);
        const auto& manual = f.find<ManualWindow>();
        auto& page = *manual.findChild<QTextBrowser*>();
        QVERIFY(manual.isVisible());
        QVERIFY(page.toPlainText().startsWith("The window"));
        QVERIFY(
            !page.loadResource(QTextDocument::ImageResource, QUrl("images/model.png")).value<QImage>().isNull());

        page.setSource(QUrl("models.md#nested-bounds"));
        QVERIFY(page.toPlainText().startsWith("Models and questions"));
        QVERIFY(page.verticalScrollBar()->value() > 0);

        QTest::keyClicks(manual.findChild<QLineEdit*>(), "sshlogin\r");
        QCOMPARE(page.textCursor().selectedText(), "sshlogin");
        QCOMPARE(manual.findChild<QListWidget*>()->currentItem()->text(), "Batches");
    }
};

HULLFIT_SUITE(LanguagesTest)

} // namespace
} // namespace hullfit::test

#include "languages_test.moc"
