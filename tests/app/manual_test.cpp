// Runs the commands that the manual shows, and follows its links.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QRegularExpression>

namespace hullfit::test {
namespace {

QStringList pagesOfManual() {
    QStringList pages{HULLFIT_SOURCE_DIR "/README.md"};
    for (const QFileInfo& page : QDir(HULLFIT_SOURCE_DIR "/docs").entryInfoList({"*.md"})) {
        pages << page.filePath();
    }
    return pages;
}

QStringList anchorsOf(const QString& page) {
    QStringList anchors = QString(contentOf(page)).split('\n').filter(QRegularExpression("^#+ "));
    for (QString& anchor : anchors) {
        anchor = anchor.section(' ', 1).toLower().remove(QRegularExpression(R"((*UCP)[^\w -])")).replace(' ', '-');
    }
    return anchors;
}

class ManualTest : public QObject {
    Q_OBJECT

private slots:
    // A command after `$` must print the lines below it, in that order. Lists of forms have no `$`, and have
    // capitals or brackets.
    void commandsWork_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QStringList>("expected");
        const QRegularExpression shown(
            R"(^    (?:\$ (?:\./run|hullfit)|hullfit(?= fit [a-z]))((?:.*\\\n)*.*)\n((?:    [^$\n].*\n)*))",
            QRegularExpression::MultilineOption);
        int count = 0;
        for (const QString& page : pagesOfManual()) {
            for (const QRegularExpressionMatch& match : shown.globalMatch(QString(contentOf(page)))) {
                QTest::addRow("%s %d", qPrintable(QFileInfo(page).fileName()), ++count)
                    << "hullfit" + match.captured(1) << match.captured(2).split('\n', Qt::SkipEmptyParts);
            }
        }
        QVERIFY(count >= 15);
    }

    void commandsWork() {
        const QFETCH(QString, command);
        const QFETCH(QStringList, expected);
        const ProgramRun run = runShell(
            Scratch(), "ln -s '" HULLFIT_SOURCE_DIR "/resources' .; cp resources/examples/* .; " + command);
        QVERIFY2(run.status == 0, run.said());
        QVERIFY2(!run.output.isEmpty(), run.said());
        const QString output = run.output.simplified();
        qsizetype position = 0;
        for (const QString& line : expected) {
            position = output.indexOf(line.simplified(), position);
            QVERIFY2(position >= 0, line.toUtf8() + " is not in:\n" + run.said());
        }
    }

    void linksLeadSomewhere() {
        const QRegularExpression link(R"(\]\(([^)#]*)#?([^)]*)\))");
        const QString readme = contentOf(pagesOfManual().front());
        for (const QString& page : pagesOfManual()) {
            QVERIFY2(page.endsWith("README.md") || readme.contains("(docs/" + QFileInfo(page).fileName()),
                     qPrintable(page));
            for (const QRegularExpressionMatch& match : link.globalMatch(QString(contentOf(page)))) {
                const QString target =
                    match.captured(1).isEmpty() ? page : QFileInfo(page).dir().filePath(match.captured(1));
                QVERIFY2(QFile::exists(target), qPrintable(page + ": " + match.captured()));
                QVERIFY2((match.captured(2).isEmpty() || anchorsOf(target).contains(match.captured(2))),
                         qPrintable(page + ": " + match.captured()));
            }
        }
    }

    void everyOptionIsDescribed() {
        QString manual;
        for (const QString& page : pagesOfManual()) {
            manual += contentOf(page);
        }
        for (const QString command : {"fit", "table", "propagate", "stats", "plan limit", "plan total", "locate"}) {
            const QString help = runProgram(command.split(' ') << "--help").output;
            QVERIFY(help.contains("--format"));
            for (const QRegularExpressionMatch& option :
                 QRegularExpression(R"(\n  (--[a-z-]+))").globalMatch(help)) {
                QVERIFY2(manual.contains(QRegularExpression(option.captured(1) + "[^a-z-]")),
                         qPrintable(option.captured(1)));
            }
        }
    }
};

HULLFIT_SUITE(ManualTest)

} // namespace
} // namespace hullfit::test

#include "manual_test.moc"
