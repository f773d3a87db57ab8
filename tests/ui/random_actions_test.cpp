// A restless user: seeded edits, drags, undos and changes of model, most of them while a search is running.
#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/formula_editor.h"
#include "ui/panels/verdict_banner.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

class RestlessUser {
public:
    RestlessUser(WindowFixture& fixture, int seed) : f_(&fixture), dice_(seed) {}

    void act() {
        using Action = void (RestlessUser::*)();
        static constexpr std::array<Action, 10> kActions{&RestlessUser::editCell,      &RestlessUser::drag,
                                                         &RestlessUser::drag,          &RestlessUser::pressShortcut,
                                                         &RestlessUser::pressShortcut, &RestlessUser::undoOrRedo,
                                                         &RestlessUser::switchModel,   &RestlessUser::cancel,
                                                         &RestlessUser::clickAround,   &RestlessUser::moveSlider};
        (this->*pick(kActions))();
        // Sometimes the result has time to come.
        dice_.oneIn(4) ? QTest::qWait(dice_.between(1, 30)) : QCoreApplication::processEvents();
        if (QWidget* menu = QApplication::activePopupWidget()) {
            menu->close();
        }
        for (QDialog* dialog : f_->window.findChildren<QDialog*>()) {
            dialog->reject();
        }
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QApplication::setActiveWindow(&f_->window);
    }

private:
    template <typename Items>
    Items::value_type pick(const Items& items) {
        return *std::next(items.begin(), dice_.between(0, static_cast<int>(items.size()) - 1));
    }

    QPoint somewhereIn(const QRect& area) {
        const int x = dice_.between(area.left(), area.right());
        return {x, dice_.between(area.top(), area.bottom())};
    }

    QPoint onARow() {
        const Rectangles rows = f_->dataPlot().rectangles();
        const auto row = static_cast<Row>(dice_.between(0, 15));
        const Rectangle box = rows.has(row) ? rows.of(row) : Rectangle::whole();
        const QRect area = f_->dataPlot().dataAxes()->rect();
        const QPointF at(AxisMap(*f_->dataPlot().xAxis).toPixel(box.x.isBounded() ? box.x.middle() : kInfinity),
                         AxisMap(*f_->dataPlot().yAxis)
                             .toPixel(dice_.oneIn(3) || !box.y.isBounded() ? box.y.hi : box.y.middle()));
        return area.contains(at.toPoint()) ? at.toPoint() : somewhereIn(area);
    }

    void editCell() {
        QTableView& table = f_->table();
        bringForward(table);
        const int line = dice_.between(0, table.model()->rowCount() - 1);
        const QModelIndex cell = table.model()->index(line, dice_.between(0, 3));
        table.scrollTo(cell);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(cell).center());
        QTest::keyClick(&table, Qt::Key_F2);
        if (QWidget* editor = table.indexWidget(table.currentIndex())) {
            QTest::keyClicks(
                editor, pick(QStringList{"0", "3.5", "-2", "0.4", "12", "1e300", "1e-300", "inf", "abc", " "}));
            QTest::keyClick(editor, dice_.oneIn(5) ? Qt::Key_Escape : Qt::Key_Return);
        }
    }

    void drag() {
        DataPlot& plot = f_->dataPlot();
        const auto modifiers = pick(QList<Qt::KeyboardModifiers>{{}, {}, Qt::ShiftModifier, Qt::ControlModifier});
        QPoint at = onARow();
        f_->press(at, modifiers);
        for (int moves = dice_.between(0, 4); moves > 0; --moves) {
            at += somewhereIn({-25, -25, 50, 50});
            QMouseEvent move(QEvent::MouseMove, at, plot.mapToGlobal(at), Qt::NoButton, Qt::LeftButton, modifiers);
            QCoreApplication::sendEvent(&plot, &move);
            QTest::qWait(dice_.between(0, 3));
            if (dice_.oneIn(6)) {
                dice_.oneIn(2) ? QTest::keyClick(&plot, Qt::Key_Escape) : undoOrRedo();
            }
        }
        QTest::mouseRelease(&plot, Qt::LeftButton, modifiers, at);
    }

    void pressShortcut() {
        f_->dataPlot().setFocus();
        QTest::keySequence(
            &f_->dataPlot(),
            QKeySequence(pick(QStringList{"Ctrl+D", "Ctrl+Shift+D", "Ctrl+R", "Ctrl+I", "Ctrl+M", "Ctrl+0",
                                          "Ctrl+1", "Ctrl+2", "Ctrl+4", "Del", "Up", "Shift+Left"})));
    }

    void undoOrRedo() {
        f_->dataPlot().setFocus();
        QTest::keySequence(&f_->dataPlot(), QKeySequence(dice_.oneIn(3) ? QKeySequence::Redo : QKeySequence::Undo));
    }

    void switchModel() {
        f_->dataPlot().setFocus();
        QTest::keySequence(&f_->dataPlot(), QKeySequence("Ctrl+L"));
        auto& editor = f_->find<FormulaEditor>();
        editor.selectAll();
        QTest::keyClicks(&editor, pick(QStringList{"line", "line", "constant", "poly:2", "A*exp(-k*x)",
                                                   "a*sin(w*x) + b", "a/x", "a*(", "A*exp(-k*x) + B*exp(-m*x)"}));
        QTest::keyClick(&editor, Qt::Key_Return);
    }

    void cancel() { QTest::mouseClick(f_->find<QWidget>("solving").findChild<QAbstractButton*>(), Qt::LeftButton); }

    void clickAround() {
        switch (dice_.between(0, 4)) {
        case 0:
            QTest::mouseDClick(&f_->dataPlot(), Qt::LeftButton, {}, somewhereIn(f_->dataPlot().rect()));
            break;
        case 1:
            pick(f_->find<VerdictBanner>().findChildren<QAction*>())->trigger();
            break;
        case 2:
            pick(f_->window.findChildren<QDockWidget*>())->raise();
            hoverOver(f_->parameterPlot(), somewhereIn(f_->parameterPlot().rect()));
            break;
        case 3:
            QTest::keyClick(&f_->find<QComboBox>("solver"), dice_.oneIn(2) ? Qt::Key_Down : Qt::Key_Up);
            break;
        default:
            f_->find<QAction>(pick(QStringList{"logX", "logY", "residuals"})).trigger();
        }
    }

    void moveSlider() {
        QTest::keyClick(&f_->find<QSlider>("scale"), dice_.oneIn(2) ? Qt::Key_PageUp : Qt::Key_PageDown);
    }

    WindowFixture* f_;
    Dice dice_;
};

class RandomActionsTest : public QObject {
    Q_OBJECT

private slots:
    void theWindowStaysRight_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < 8 * effort(); ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }

    void theWindowStaysRight() {
        const QFETCH(int, seed);
        WindowFixture f;
        f.open(examplePath(QStringList{"gutowski", "outliers", "decay", "tolerable"}[seed % 4]));
        Document& document = f.document();
        const Study opened = document.study();
        RestlessUser user(f, seed);
        for (int step = 0; step < 60; ++step) {
            user.act();
            // Outside a drag, a result on show belongs to the model and the rows on show.
            const Scene& scene = document.scene();
            QVERIFY(!document.isInGesture());
            QVERIFY(!scene.analysis || (scene.result()->model().parameters == scene.model->parameters &&
                                        scene.result()->problem.size() == scene.used.size()));
        }
        QVERIFY(document.undoStack().count() > 0);
        const QByteArray saved = projectToJson({document.study(), {}});
        QCOMPARE(projectToJson(projectFromJson(saved, "saved")), saved);

        if (seed % 2 == 0) {
            while (document.undoStack().canUndo()) {
                document.undoStack().undo();
            }
            QVERIFY(document.study() == opened);
            f.settle();
            const Analysis afresh(opened.asRead(), opened.settings);
            QVERIFY(f.dataPlot().scene().result()->quoted().hull == afresh.result.quoted().hull);
            return;
        }
        document.change("Search", [&opened](Study& study) {
            study = opened;
            study.setModel("a*sin(w*x) + b*sin(v*x) + c*x");
        });
        QVERIFY(document.solver().isBusy());
        f.window.close();
        QTest::mouseClick(f.find<QMessageBox>().button(QMessageBox::Discard), Qt::LeftButton);
        QTRY_VERIFY(!f.window.isVisible());
    }
};

HULLFIT_SUITE(RandomActionsTest)

} // namespace
} // namespace hullfit::test

#include "random_actions_test.moc"
