#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"

#include <QSvgRenderer>
#include <QtWidgets>

namespace hullfit::test {
namespace {

constexpr const char* kAwkwardTable = "=1+1,<b>R&D</b> 5%_x,dy\n1,1,0.5\n2,2.2,0.5\n3,2.9,0.5\n";

class ExportsTest : public QObject {
    Q_OBJECT

private slots:
    void imagesHaveTheSizeAskedForWhateverTheScreen() {
        const QStringList options{"--plot-size", "127x76.2", "--dpi", "200"};
        const QByteArray plain = exported("--plot", "a.png", options);
        qputenv("QT_SCALE_FACTOR", "2");
        const QImage scaled = QImage::fromData(exported("--plot", "b.png", options));
        qunsetenv("QT_SCALE_FACTOR");
        QCOMPARE(scaled.size(), QSize(1000, 600));
        QCOMPARE(qRound(scaled.dotsPerMeterX() * 0.0254), 200);
        QCOMPARE(scaled, QImage::fromData(plain));
        // Nothing is cut off if the outermost pixels are blank.
        for (int x = 0; x < scaled.width(); ++x) {
            for (int y = 0; y < scaled.height(); y += x == 0 || x == scaled.width() - 1 ? 1 : scaled.height() - 1) {
                QCOMPARE(scaled.pixelColor(x, y), QColor(Qt::white));
            }
        }
    }

    void vectorOutputIsVectorAndClipped() {
        Project project = readProjectFile(saved(examplePath("tolerable")));
        project.frames.data = Frame{{2.95, 3.1}, {18, 19}};
        const QByteArray svg =
            exported("--plot", "zoomed.svg", {}, scratch_.write("zoomed.hullfit", projectToJson(project)));
        QVERIFY(svg.contains("<text"));
        QVERIFY(!svg.contains("<image"));
        QImage page(1000, 800, QImage::Format_RGB32);
        page.fill(Qt::red);
        QPainter painter(&page);
        const QRect place(200, 200, 605, 416);
        QSvgRenderer(svg).render(&painter, place);
        painter.fillRect(place.adjusted(-2, -2, 2, 2), Qt::red);
        painter.end();
        QImage untouched = page;
        untouched.fill(Qt::red);
        QCOMPARE(page, untouched);

        const QByteArray pdf = exported("--plot-parameters", "p.pdf");
        QVERIFY(pdf.startsWith("%PDF"));
        QVERIFY(!pdf.contains("/Subtype /Image"));
        QCOMPARE(pdf.count("/Type /Page\n"), 1);
    }

    void reportsHoldEveryPart() {
        for (const char* name : {"r.html", "r.md", "r.tex"}) {
            const QByteArray report = exported("--report", name, {"--predict", "20"});
            for (const char* part : {"Consistent", "Assumptions", "1.0227, 1.1316", "23.422, 24.700", "Figure 1",
                                     "Figure 2", "Least squares", "13.70", "predict"}) {
                QVERIFY2(report.contains(part), qPrintable(QString("%1 lacks %2").arg(name, part)));
            }
            QCOMPARE(report.count("data:image/") + report.count("\\begin{pgfpicture}"), 2);
        }
        QVERIFY(exported("--report", "r.pdf").count("/Type /Page\n") >= 2);
    }

    void theReportedCommandReproducesTheFit_data() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<QString>("words");
        QTest::newRow("line") << "outliers"
                              << "--dx 0 --exclude 2 --bound a=0:inf --scale 1.1 --predict -3 --outliers 4";
        QTest::newRow("questions")
            << "calibration"
            << "--dx 0 --model quadratic --derive top=-c1/(2*c2) --invert 0.6+-0.01 --directions 2 "
               "--asymptote end --level 0.5=0.01 --level 1=0.01+2% --plot-pair c2,c0";
        QTest::newRow("variables")
            << "beacons"
            << "--model a*east+b*north+c --dx 0 --dx north=0.1 --dy 40 --at north=3 --predict 1 "
               "--plot-against north";
        QTest::newRow("random error") << "gutowski"
                                      << "--dx 0 --dy 0.1 --sigma-y 0.2 --confidence 0.9 --dof residual";
    }

    void theReportedCommandReproducesTheFit() {
        QFETCH(const QString, example);
        QFETCH(const QString, words);
        const QString file = scratch_.write("it's data.csv", contentOf(examplePath(example)));
        const QStringList options = words.split(' ');
        const QString report = exported("--report", "c.md", options, file);
        const QString command = report.section("## To reproduce", 1).section("[figure", 0, 0).trimmed();
        QProcess shell;
        shell.start("sh", {"-c", "\"$0\"" + command.mid(QString("hullfit").size()), HULLFIT_PROGRAM});
        QVERIFY(shell.waitForFinished());
        QCOMPARE(shell.exitCode(), 0);
        QCOMPARE(QString(shell.readAllStandardOutput()), runProgram(QStringList{"fit", file} + options).output);
    }

    void reportsListEditsAndAbridgeLongTables() {
        const QByteArray edited =
            exported("--report", "e.md", {}, HULLFIT_SOURCE_DIR "/tests/data/projects/format-4-edited.hullfit");
        QVERIFY2(edited.contains("| 2 | x = 2.0 ± 0.1, y = 2.0 -0.5 +0.25 | x = 2 ± 0.1, y = 1.50 -0 +inf |"),
                 edited.left(4000));
        QVERIFY2(edited.contains("(deleted)"), edited.left(4000));
        QVERIFY2(edited.contains("(added)"), edited.left(4000));
        QByteArray table = "x,y,dy\n";
        for (int row = 1; row <= 5000; ++row) {
            table += QString("%1,%2,1\n").arg(row).arg(row == 2500 ? 0 : row).toUtf8();
        }
        const QByteArray report = exported("--report", "long.md", {}, scratch_.write("long.csv", table));
        QVERIFY(report.contains("abridged"));
        QVERIFY(report.contains("| 2500 | 2500 | 0 | 0 | 1 | outlier |"));
        QVERIFY(!report.contains("| 1000 |"));
    }

    void usersTextStaysText() {
        const QString file = scratch_.write("awkward.csv", kAwkwardTable);
        const QStringList title{"--title", "</title><script>\\input{x}"};
        const QByteArray html = exported("--report", "t.html", title, file);
        QVERIFY(html.contains("&lt;b&gt;R&amp;D&lt;/b&gt; 5%_x"));
        QVERIFY(!html.contains("<b>"));
        QVERIFY(!html.contains("<script>"));
        QVERIFY(exported("--report", "t.md", title, file).contains(R"(\<b\>R\&D\</b\> 5%\_x)"));
        const QByteArray latex = exported("--report", "t.tex", title, file);
        QVERIFY(latex.contains(R"(\textless{}b\textgreater{}R\&D\textless{}/b\textgreater{} 5\%\_x)"));
        QVERIFY(!latex.contains("\\input"));

        QXmlStreamReader svg(exported("--plot", "t.svg", title, file));
        QStringList texts;
        while (!svg.atEnd()) {
            svg.readNext();
            texts << svg.text().toString();
        }
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        QVERIFY(texts.contains("<b>R&D</b> 5%_x"));
        QCOMPARE(texts.count(title[1]), 2);
        QVERIFY(exported("--corridor", "t.csv", {}, file).startsWith("'=1+1,<b>R&D</b> 5%_x_united_min,"));
        QVERIFY(exported("--table", "u.csv", {}, file).startsWith("row,'=1+1,'=1+1_error,"));
    }

    void namesInModelsAndQuestionsStayText() {
        const QString file = scratch_.write("names.csv", "t,=<i>&_%1,y,dy\n1,5,6,1\n2,3,5,1\n3,9,12,1\n4,1,5,1\n");
        const QStringList options{"--model", R"(a_1*t + b*"=<i>&_%1")", "--derive", "<u>$%2\\x=a_1^2"};
        const QByteArray html = exported("--report", "n.html", options, file);
        QVERIFY2(html.contains("b*&quot;=&lt;i&gt;&amp;_%1&quot;"), html.left(3000));
        QVERIFY2(html.contains("&lt;u&gt;$%2\\x = a_1^2"), html.left(3000));
        QVERIFY2(!html.contains("<i>"), html.left(3000));
        QVERIFY2(!html.contains("<u>"), html.left(3000));
        const QByteArray markdown = exported("--report", "n.md", options, file);
        QVERIFY(markdown.contains(R"(y = a\_1\*t + b\*"=\<i\>\&\_%1")"));
        QVERIFY(markdown.contains(R"(\<u\>\$%2\\x = a\_1\^2)"));
        const QByteArray latex = exported("--report", "n.tex", options, file);
        QVERIFY(latex.contains(R"(\textgreater{}\$\%2\textbackslash{}x = a\_1\textasciicircum{}2)"));
        QVERIFY(!latex.contains("a_1"));
        QVERIFY(exported("--report", "n.pdf", options, file).startsWith("%PDF"));
        QVERIFY(exported("--corridor", "n.csv", options, file).startsWith("row,t,'=<i>&_%1,y_united_min,"));
        QVERIFY(exported("--table", "m.csv", options, file).contains(",'=<i>&_%1,status"));
    }

    void reportsOfCurvesHoldTheAnswersAndSpeakOfNoLine() {
        const QString report =
            exported("--report", "d.md", {"--model", "decay", "--derive", "half=log(2)/k"}, examplePath("decay"));
        const QString prose = report.section("[figure-1]:", 0, 0);
        for (const char* part :
             {R"(y = A\*exp(-k\*x))", "Derived quantities", "- half = log(2)/k: **[2.", "Figure 2"}) {
            QVERIFY2(prose.contains(part), part);
        }
        QVERIFY2(!prose.contains(QRegularExpression(R"(\blines?\b)")), qPrintable(prose));
    }

    void theCorridorOfACurveHoldsTheTrueCurve() {
        const QStringList lines =
            QString(exported("--corridor", "d.csv", {"--model", "decay", "--level", "1=5"}, examplePath("decay")))
                .trimmed()
                .split('\n');
        QVERIFY2(lines.front().contains("activity_level_1_min (kBq)"), qPrintable(lines.front()));
        QVERIFY2(lines.size() > 80, qPrintable(lines.front()));
        for (const QString& line : lines.mid(1)) {
            const QStringList cells = line.split(',');
            const double truth = 80 * std::exp(-0.23 * cells[0].toDouble());
            for (const qsizetype first : {qsizetype{1}, cells.size() - 3}) {
                const double lo = cells[first].toDouble();
                const double hi = cells[first + 1].toDouble();
                QVERIFY2(lo <= truth, qPrintable(line));
                QVERIFY2(truth <= hi, qPrintable(line));
                QVERIFY2(hi - lo < 40, qPrintable(line));
            }
        }
    }

    void aStatisticalCorridorIsNamedSoAndStandsAlone() {
        const QList<QByteArray> lines = exported("--corridor", "s.csv", {"--sigma-y", "0.2"}).trimmed().split('\n');
        QCOMPARE(lines.front(), "x,y_confidence_0.95_min,y_confidence_0.95_max,extrapolated,y_best,conditions");
        QVERIFY2(!lines[lines.size() / 2].contains("inf"), lines[lines.size() / 2]);
    }

    void theCorridorIsRoundedOutward() {
        const QList<QByteArray> lines = exported("--corridor", "c.csv", {"--predict", "20"}).trimmed().split('\n');
        QCOMPARE(lines.front(), "x,y_united_min,y_united_max,extrapolated");
        QCOMPARE(lines.back(), "20,23.422727272727272,24.700000000000003,yes");
        QVERIFY(lines.size() > 80);
        QVERIFY(lines[lines.size() / 2].endsWith(",no"));
    }

    void anExportedTableFitsAlike() {
        const QString table = scratch_.write("again.csv", exported("--table", "table.csv"));
        QCOMPARE(runProgram({"fit", table, "--format", "json"}).at("sets"),
                 runProgram({"fit", examplePath("gutowski"), "--format", "json"}).at("sets"));
    }

    void aReportWithOutliersAssumesThem() {
        const QString path = scratch_.path("outliers.md");
        QCOMPARE(runProgram({"fit", examplePath("outliers"), "--report", path}).status, 0);
        QVERIFY(contentOf(path).contains("At most 3 rows may be"));
        QVERIFY(!contentOf(path).contains("No reading is further"));
    }

    void aFailedWriteSaysWhy() {
        const auto failure = [](const QStringList& options, const QString& file = examplePath("gutowski")) {
            const ProgramRun run = runProgram(QStringList{"fit", file} + options);
            return run.status == 2 ? run.messages : QString();
        };
        for (const QString option : {"--plot x.svg", "--report x.pdf", "--corridor x.csv", "--save x.hullfit"}) {
            QVERIFY(failure({option.section(' ', 0, 0), scratch_.path("absent/" + option.section(' ', 1))})
                        .contains("No such file or directory"));
        }
        QVERIFY(failure({"--plot", scratch_.path("x.jpg")}).contains("must end in one of: .png .svg .pdf"));
        QVERIFY(
            failure({"--plot", scratch_.path("x.png"), "--plot-size", "5x5"}).contains("between 60 and 1000 mm"));
        const QString data = scratch_.write("own.csv", kAwkwardTable);
        QVERIFY(failure({"--corridor", data}, data).contains("the file that the data were read from"));
        QCOMPARE(contentOf(data), kAwkwardTable);
    }

    void theWindowExportsAndCopies() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        f.key(Qt::Key_E, Qt::ControlModifier);
        f.find<QSpinBox>("figureDpi").setValue(127);
        QTest::mouseClick(f.find<QDialogButtonBox>("buttons").button(QDialogButtonBox::Ok), Qt::LeftButton);
        f.chooseFile(f.scratch.path("figure.png"));
        QCOMPARE(QImage(f.scratch.path("figure.png")).size(), QSize(800, 550));
        f.key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        f.chooseFile(f.scratch.path("report.pdf"));
        QVERIFY(contentOf(f.scratch.path("report.pdf")).startsWith("%PDF"));
        f.key(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(QApplication::clipboard()->image().size(), QSize(800, 550));
    }

private:
    QByteArray exported(const QString& option, const QString& name, const QStringList& more = {},
                        const QString& file = examplePath("gutowski")) const {
        const ProgramRun run = runProgram(QStringList{"fit", file, option, scratch_.path(name)} + more);
        return run.status == 0 ? contentOf(scratch_.path(name)) : run.messages.toUtf8();
    }
    QString saved(const QString& file) const {
        return scratch_.write("copy.hullfit", exported("--save", "saved.hullfit", {}, file));
    }

    Scratch scratch_;
};

HULLFIT_SUITE(ExportsTest)

} // namespace
} // namespace hullfit::test

#include "exports_test.moc"
