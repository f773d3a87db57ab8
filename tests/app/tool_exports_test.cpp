// The tools in projects, pictures and reports.
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

// It uses every tool and every field. This file stands for released projects, and must never change.
constexpr const char* kFormat3 = HULLFIT_SOURCE_DIR "/tests/data/projects/format-3.hullfit";

class ToolExportsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().clear(); }

    void theSampleOfFormat3OpensWhole() {
        const Project project = readProjectFile(kFormat3);
        const QJsonObject sample = projectAsSavedToday(kFormat3);
        QCOMPARE(QJsonDocument::fromJson(projectToJson(project)).object(), sample);
        const auto run = [](QStringList words) { return runProgram(words << kFormat3 << "--format" << "json"); };
        QCOMPARE(run({"propagate"}).at("fit.parameters").toArray(), QJsonArray{"a"});
        QCOMPARE(run({"propagate"}).at("levels").toArray().size(), 2);
        QCOMPARE(run({"stats"}).at("rows").toInt(), 4);
        QCOMPARE(run({"plan", "limit"}).at("readings.largest").toDouble(), 1.25);
        QCOMPARE(run({"plan", "total"}).at("absolute").toDouble(), 0.125);
        QCOMPARE(run({"plan", "total", "--n", "2"}).at("absolute").toDouble(), 0.25);
        QCOMPARE(run({"locate"}).at("hull.y").toArray(), (QJsonArray{-2, 2}));
    }

    void aDamagedSectionIsNamed() {
        const QByteArray damaged = contentOf(kFormat3).replace("\"comonotone\"", "\"entangled\"");
        const ProgramRun run = runProgram({"locate", scratch_.write("damaged.hullfit", damaged)});
        QVERIFY2(run.status == 2, run.said());
        QVERIFY2(run.messages.contains("tools.budget.pairs[0][2]"), run.said());
        const ProgramRun old =
            runProgram({"locate", HULLFIT_SOURCE_DIR "/tests/data/projects/format-4-models.hullfit"});
        QVERIFY2(old.status == 2, old.said());
        QVERIFY2(old.messages.contains("nothing saved"), old.said());
    }

    void everyCommandSavesDrawsAndReports_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("words");
        QTest::addColumn<bool>("hasOwnCommand");
        const QString readings = scratch_.write("it's.csv", "y,dy\n0.01,0.01\n0,0.01\n0.02,0.01\n0,0\n0,0\n9,1\n");
        QTest::newRow("budget")
            << "propagate"
            << "-V/I*c --input V=10+-1% --input I=1.9:2.1 --input c=2+-0 --mean I=2 --sigma V=0.02 "
               "--level 0.9:V=+-0.05 --dependence independent --except V:c --comonotone I:V"
            << true;
        QTest::newRow("sample") << "stats" << readings + " --exclude 6 --scale 2" << true;
        QTest::newRow("limit") << "plan limit" << "--limit 1 --risk 1e-6 --n 10,40 --mean -1" << true;
        QTest::newRow("verdict") << "plan limit" << "--limit 1 --risk 1e-6 --readings " + readings << false;
        QTest::newRow("total") << "plan total" << "--absolute 1 --relative 2% --n 8" << true;
        QTest::newRow("location") << "locate" << scratch_.write("s.csv", "x,y,signal\n0,0,3\n1,0,2\n0,1,1\n")
                                  << false;
    }

    void everyCommandSavesDrawsAndReports() {
        QFETCH(const QString, command);
        QFETCH(const QString, words);
        QFETCH(const bool, hasOwnCommand);
        const QStringList all = command.split(' ') + words.split(' ');
        const ProgramRun run = runProgram(
            all + QStringList{"--plot", scratch_.path("t.png"), "--dpi", "50", "--report", scratch_.path("t.md")});
        QVERIFY2(run.status == 0, run.said());
        const QImage picture(scratch_.path("t.png"));
        QVERIFY(picture.size() == QSize(315, 217));
        QVERIFY(!picture.allGray());
        const QString report = contentOf(scratch_.path("t.md"));
        QVERIFY(report.count("data:image/png") == 1);
        QVERIFY(report.contains("Figure 1"));
        QVERIFY(!report.contains("Verdict"));
        QCOMPARE(report.contains("project.hullfit"), !hasOwnCommand);
        if (hasOwnCommand) {
            const QString repeat = report.section("## To reproduce", 1).section("[figure", 0, 0).trimmed();
            QProcess shell;
            shell.start("sh", {"-c", "\"$0\"" + repeat.mid(QString("hullfit").size()), HULLFIT_PROGRAM});
            QVERIFY(shell.waitForFinished());
            QCOMPARE(QString(shell.readAllStandardOutput()), run.output);
        }
        const QString project = scratch_.path("t.hullfit");
        QJsonObject direct = runProgram(all + QStringList{"--save", project, "--format", "json"}).json();
        direct["file"] = project;
        QCOMPARE(runProgram(command.split(' ') << project << "--format" << "json").json(), direct);
    }

    void anExportNeverReplacesAnInput() {
        const QByteArray table = "name | range\nx | 1:2\n";
        const QString file = scratch_.write("inputs.md", table);
        QCOMPARE(runProgram({"propagate", "x", "--inputs", file, "--separator", "|", "--report", file}).status, 2);
        QCOMPARE(contentOf(file), table);
    }

    void aReportHasTheFitAndEveryTool() {
        for (const char* name : {"all.html", "all.md", "all.tex"}) {
            const QByteArray report = reportOf({"fit", kFormat3}, name);
            for (const char* part : {"Verdict", "Uncertainty budget", "Repeated measurements", "Acceptance limit",
                                     "Accuracy of a total", "Source location", "Figure 7", "from the fit"}) {
                QVERIFY2(report.contains(part), qPrintable(QString("%1 lacks %2").arg(name, part)));
            }
            QCOMPARE(report.count("data:image/") + report.count("\\begin{pgfpicture}"), 7);
        }
        QCOMPARE(reportOf({"locate", kFormat3}, "same.md"), contentOf(scratch_.path("all.md")));
        QVERIFY(reportOf({"fit", kFormat3}, "all.pdf").count("/Type /Page\n") >= 5);
    }

    void aToolWithAMistakeSaysSo() {
        const QString project =
            scratch_.write("typo.hullfit", contentOf(kFormat3).replace("\"1e-3\"", "\"often\""));
        const QByteArray report = reportOf({"fit", project}, "typo.md");
        QVERIFY(report.contains("has a mistake"));
        QVERIFY(report.contains("The risk: \"often\" is not a number"));
        QCOMPARE(report.count("data:image/"), 6);
    }

    void hostileNamesStayText() {
        const QString name = "<b>&\\input{x}|$_%1";
        const QStringList words{"propagate", '"' + name + "\"*y", "--input",     name + "=1:2", "--input",
                                "y=1:3",     "--sigma",           name + "=0.1", "--except",    name + ":y"};
        const QByteArray html = reportOf(words, "h.html");
        QVERIFY(html.contains("&lt;b&gt;&amp;\\input{x}|$_%1 and y"));
        QVERIFY(!html.contains("<b>"));
        QVERIFY(reportOf(words, "h.md").contains(R"(| \<b\>\&\\input{x}\|\$\_%1 | 1:2 |)"));
        const QByteArray latex = reportOf(words, "h.tex");
        QVERIFY(latex.contains(R"(\textbackslash{}input\{x\})"));
        QVERIFY(!latex.contains("\\input"));
        QCOMPARE(runProgram(words + QStringList{"--plot", scratch_.path("h.svg")}).status, 0);
        QXmlStreamReader svg(contentOf(scratch_.path("h.svg")));
        while (!svg.atEnd()) {
            QVERIFY(svg.readNext() != QXmlStreamReader::Invalid);
            QVERIFY(svg.name() != u"b");
        }
        QVERIFY(runProgram(words + QStringList{"--format", "json"}).at("swings").toObject().contains(name));
    }

    void theWindowReportsToolsWithoutAFit() {
        WindowFixture f;
        auto& action = f.find<QAction>("exportReport");
        QVERIFY(!action.isEnabled());
        f.document().change("type", [](Study& study) { study.tools.total = {"1", "2%", "8"}; });
        f.settle();
        QVERIFY(action.isEnabled());
        QVERIFY(!f.find<QAction>("exportCorridor").isEnabled());
        action.trigger();
        const QString path = f.scratch.path("tools.html");
        f.chooseFile(path);
        QTRY_VERIFY_WITH_TIMEOUT(contentOf(path).contains("0.125 + 2% of the reading"), 60'000);
    }

private:
    QByteArray reportOf(const QStringList& words, const QString& name) const {
        const ProgramRun run = runProgram(words + QStringList{"--report", scratch_.path(name)});
        return run.status == 0 ? contentOf(scratch_.path(name)) : QByteArray();
    }

    Scratch scratch_;
};

HULLFIT_SUITE(ToolExportsTest)

} // namespace
} // namespace hullfit::test

#include "tool_exports_test.moc"
