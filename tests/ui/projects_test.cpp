#include "core/study/examples.h"
#include "core/text/input_error.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/recent_files.h"
#include "ui/window/appearance.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

// Every field has a value other than its default. This file stands for released projects, and must never change.
QString sampleProjectPath(const char* name = "4-edited") {
    return QString(HULLFIT_SOURCE_DIR "/tests/data/projects/format-%1.hullfit").arg(name);
}

// `written` without the members that `old` lacks.
QJsonValue limitedTo(const QJsonValue& old, const QJsonValue& written) {
    if (!old.isObject()) {
        return written;
    }
    QJsonObject kept;
    for (const QString& key : old.toObject().keys()) {
        kept[key] = limitedTo(old[key], written[key]);
    }
    return kept;
}

void moveFifthRow(WindowFixture& f) {
    f.drag(pixelOf(f.dataPlot(), 5.4, 8), pixelOf(f.dataPlot(), 5.4, 11));
}

class ProjectsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().clear(); }

    void theSampleWithEditsOpensWhole() {
        const Project project = readProjectFile(sampleProjectPath());
        const QJsonObject sample = projectAsSavedToday(sampleProjectPath());
        QCOMPARE(limitedTo(sample, QJsonDocument::fromJson(projectToJson(project)).object()), sample);
        const Scene scene(project.study);
        QCOMPARE(scene.used.toString(), "1-2,4,8");
        QCOMPARE(scene.measurements.y.exact(0).centre, decimal("1.0000000000000000000000001"));
        QCOMPARE(scene.measurements.y.exact(1).plus, Decimal::infinity());
        const ProgramRun run = runProgram({"fit", sampleProjectPath(), "--format", "json"});
        QCOMPARE(run.at("rows").toInt(), 4);
        QCOMPARE(run.at("edited").toArray(), (QJsonArray{2, 8, 9}));
    }

    void theSampleWithAModelOpensWhole() {
        const Project project = readProjectFile(sampleProjectPath("4-models"));
        const QJsonObject sample = projectAsSavedToday(sampleProjectPath("4-models"));
        QCOMPARE(QJsonDocument::fromJson(projectToJson(project)).object(), sample);
        QCOMPARE(listOfNames(project.study.model()->parameters), "a, β, c");
        QCOMPARE(project.study.view.against, kAgainstPrediction);
        const ProgramRun run = runProgram({"fit", sampleProjectPath("4-models"), "--format", "json"});
        QCOMPARE(run.at("rows").toInt(), 6);
        QCOMPARE(run.at("skipped").toArray(), QJsonArray{7});
        QCOMPARE(run.at("levels").toArray().size(), 2);
        QCOMPARE(run.at("mixed.confidence").toDouble(), 0.9);
    }

    void theSampleOfFormat4OpensWhole() {
        const Project project = readProjectFile(sampleProjectPath("4"));
        QJsonObject sample = projectAsSavedToday(sampleProjectPath("4"));
        // Its first note says that a σ is taken as a limit, which is no longer so.
        QJsonObject table = sample["table"].toObject();
        table["notes"] = QJsonArray{table["notes"].toArray().last()};
        sample["table"] = table;
        QCOMPARE(QJsonDocument::fromJson(projectToJson(project)).object(), sample);
        const Scene scene(project.study);
        QCOMPARE(scene.measurements.x.exact(0).plus, decimal("0.005"));
        QCOMPARE(scene.measurements.y.exact(0).plus, decimal("4"));
        QVERIFY(project.study.source->table->columns[3].holdsDeviations);
    }

    void theSampleWithDataSetsAndAStyleOpensWhole() {
        const QString path = HULLFIT_SOURCE_DIR "/tests/data/projects/format-4-styled.hullfit";
        const Project project = readProjectFile(path);
        const QJsonObject sample = projectAsSavedToday(path);
        QCOMPARE(QJsonDocument::fromJson(projectToJson(project)).object(), sample);
        QCOMPARE(project.study.model()->dataSetCount(), 2U);
        QCOMPARE(project.study.style.marks, RowMarks::Bars);
    }

    void whatMeantSomethingElseInFormat4IsMigrated() {
        const auto opened = [](const char* coverage) {
            QByteArray json = contentOf(sampleProjectPath());
            json.replace(R"("invert": [])", R"("invert": ["9", "8:10"])").replace(R"("coverage": "2")", coverage);
            return projectFromJson(json.replace("A note.", "Give --coverage 95%."), "old").study;
        };
        const Study narrowed = opened(R"("coverage": "0.2")");
        QCOMPARE(narrowed.settings.inversions, (std::vector<QString>{"9+-0", "8:10"}));
        QCOMPARE(narrowed.settings.factor(), decimal("0.3"));
        QVERIFY(narrowed.notes().isEmpty());
        QCOMPARE(opened(R"("coverage": "0.95")").settings.coverageConfidence, decimal("0.95"));
    }

    void everyExampleSurvivesSaving() {
        for (const Example& example : examples()) {
            const Study study = example.load();
            const Study opened = projectFromJson(projectToJson({study, {}}), example.name).study;
            QVERIFY2(opened.settings == study.settings, qPrintable(example.name));
            QVERIFY2(opened.view == study.view, qPrintable(example.name));
            QVERIFY2(opened.source->roles == study.source->roles, qPrintable(example.name));
            QVERIFY2(study.notes().isEmpty(), qPrintable(example.name));
        }
    }

    void aProjectRoundTripsThroughTheWindow() {
        WindowFixture f;
        const QString data = f.scratch.write("run.csv", contentOf(examplePath("gutowski")));
        f.open(data);
        moveFifthRow(f);
        f.type("predict", "20");
        f.clickTool("leastSquares");
        f.key(Qt::Key_S, Qt::ControlModifier);
        const QString path = f.scratch.path("run.hullfit");
        f.chooseFile(path);
        QVERIFY(!f.window.isWindowModified());
        QVERIFY(f.window.windowTitle().startsWith("run.hullfit"));
        QCOMPARE(RecentFiles::list(), (QStringList{path, data}));
        const QByteArray first = contentOf(path);
        QVERIFY(QFile::remove(data));

        WindowFixture again;
        again.open(path);
        QCOMPARE(again.results(), f.results());
        QCOMPARE(again.line(4), f.line(4));
        QCOMPARE(again.dataPlot().xAxis->range(), f.dataPlot().xAxis->range());
        QVERIFY(QFile::remove(path));
        again.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(contentOf(path), first);
    }

    void aDamagedOrNewerFileIsExplainedAndLeftAlone_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        const QByteArray good = contentOf(sampleProjectPath());
        const auto changed = [&good](const char* from, const char* to) {
            return QByteArray(good).replace(from, to);
        };
        QTest::newRow("cut short") << good.left(good.size() / 2) << "is damaged";
        QTest::newRow("other JSON") << QByteArray("[1]") << "is not a Hullfit project";
        QTest::newRow("newer") << changed(R"("format": 4)", R"("format": 99)") << "newer Hullfit";
        QTest::newRow("too old") << changed(R"("format": 4)", R"("format": 2)") << "format has a wrong value";
        QTest::newRow("bad number") << changed(R"("scale": "1.5")", R"("scale": "x")") << "In settings.scale";
        QTest::newRow("row beyond the table") << changed(R"("row": 2,)", R"("row": 200,)") << "edits.rows[0].row";
        QTest::newRow("short column") << changed(R"("a", )", "") << "cells has a wrong value";
        QTest::newRow("missing part") << changed(R"("titles")", R"("title")") << "titles is missing";
        const QByteArray later = contentOf(sampleProjectPath("4-models"));
        QTest::newRow("bad formula") << QByteArray(later).replace("a*x + ", "a*x + * ") << "In settings.model";
        QTest::newRow("lost variable") << QByteArray(later).replace(R"({"column": "T", "bound": "0.1"})", "")
                                       << "roles.others has a wrong value";
        QTest::newRow("no such parameter") << QByteArray(later).replace("[3, 1]", "[4, 1]") << "view.pair[0]";
    }

    void aDamagedOrNewerFileIsExplainedAndLeftAlone() {
        QFETCH(const QByteArray, content);
        QFETCH(const QString, message);
        WindowFixture f;
        f.open(examplePath("gutowski"));
        const QString path = f.scratch.write("bad.hullfit", content);
        f.open(path);
        QVERIFY2(f.find<QMessageBox>().text().contains(message), qPrintable(f.find<QMessageBox>().text()));
        QVERIFY(f.window.files().path().isEmpty());
        QVERIFY(f.headline().startsWith("Consistent"));
        QCOMPARE(runProgram({"fit", path, "--save", path}).status, 2);
        QCOMPARE(contentOf(path), content);
    }

    void unsavedWorkPromptsBeforeItIsLost() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        moveFifthRow(f);
        f.window.close();
        f.answer(QMessageBox::Cancel);
        f.open(examplePath("outliers"));
        f.answer(QMessageBox::Cancel);
        QVERIFY(f.window.isVisible());
        QVERIFY(f.cell(4, 4).startsWith("✎"));

        f.window.files().saveAs(f.scratch.path("no/such/folder.hullfit"));
        f.settle();
        QVERIFY(f.find<QMessageBox>().text().startsWith("Cannot write"));
        QVERIFY(f.window.isWindowModified());
        f.find<QMessageBox>().close();
        f.settle();

        f.window.close();
        f.answer(QMessageBox::Save);
        f.chooseFile(f.scratch.path("kept"));
        QTRY_VERIFY(!f.window.isVisible());
        QCOMPARE(readProjectFile(f.scratch.path("kept.hullfit")).study.edits->rows.size(), 1U);
    }

    void workIsOfferedBackAfterAKill() {
        if (qEnvironmentVariableIsSet("HULLFIT_TEST_VICTIM")) {
            editAndWaitToBeKilled();
        }
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("HULLFIT_TEST_VICTIM", "1");
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"projects", "workIsOfferedBackAfterAKill"});
        QByteArray said;
        QVERIFY(QTest::qWaitFor([&] { return said.append(victim.readAllStandardOutput()).contains("copy kept"); },
                                60'000));
        QVERIFY(!Recovery::findOrphan());
        victim.kill();
        QVERIFY(victim.waitForFinished());
        {
            WindowFixture f;
            f.window.files().offerRecovery();
            QTest::mouseClick(&f.find<QPushButton>("restore"), Qt::LeftButton);
            f.settle();
            QVERIFY(f.headline().endsWith("1 outlier: row 5."));
            QVERIFY(f.window.isWindowModified());
        }
        QVERIFY(!Recovery::findOrphan());
    }

    void theLayoutAndThePaletteAreRemembered() {
        {
            WindowFixture f;
            f.open(examplePath("gutowski"));
            setAppearance(Appearance::Dark);
            f.settle();
            QVERIFY(colourAt(f.dataPlot(), 9, 4.5).lightness() < 80);
            setAppearance(Appearance::System);
            f.settle();
            QVERIFY(colourAt(f.dataPlot(), 9, 4.5).lightness() > 200);
            f.find<QDockWidget>("resultsDock").close();
            f.window.close();
        }
        const WindowFixture f;
        QVERIFY(f.find<QDockWidget>("resultsDock").isHidden());
        QVERIFY(!f.find<QDockWidget>("parametersDock").isHidden());
    }

    void titlesAndUnitsCanBeEdited() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        QTest::mouseDClick(&f.dataPlot(), Qt::LeftButton, {}, {10, 200});
        QTest::keyClicks(&f.find<QLineEdit>("xUnit"), "s");
        QTest::keyClicks(&f.find<QLineEdit>("yUnit"), "<b>m");
        QTest::keyClick(&f.find<QLineEdit>("yUnit"), Qt::Key_Return);
        f.settle();
        QCOMPARE(f.dataPlot().titles().of(*f.dataPlot().yAxis), "y (<b>m)");
        QVERIFY2(f.results().simplified().contains("[1.0227, 1.1316] <b>m/s"), qPrintable(f.results()));
    }

    void controlsHaveAccessibleNames() {
        const WindowFixture f;
        for (const QWidget* widget : f.window.findChildren<QWidget*>()) {
            const bool isControl = widget->inherits("QCustomPlot") || widget->inherits("QTableView") ||
                                   widget->inherits("QSlider") || widget->inherits("QComboBox") ||
                                   widget->inherits("QSpinBox") || widget->inherits("QTextBrowser");
            QVERIFY2(!isControl || !widget->accessibleName().isEmpty(),
                     qPrintable(widget->objectName() + widget->metaObject()->className()));
        }
    }

private:
    static void editAndWaitToBeKilled() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        moveFifthRow(f);
        connect(&f.window.files().recovery(), &Recovery::updated,
                [] { QTextStream(stdout) << "copy kept" << Qt::endl; });
        QTest::qWait(60'000);
        qFatal("Nobody killed this process.");
    }
};

HULLFIT_SUITE(ProjectsTest)

} // namespace
} // namespace hullfit::test

#include "projects_test.moc"
