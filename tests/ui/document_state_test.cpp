// How a document's rows follow a change of the model, of a bound, of σ or of the levels.
#include "core/io/question_text.h"
#include "core/io/reading/table_reader.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "ui/document/project.h"
#include "ui/document/scene.h"
#include "ui/document/source_change.h"

#include <QBuffer>

namespace hullfit::test {
namespace {

DocumentState sampleState() {
    QBuffer buffer;
    buffer.setData("x,y,dy,T,dT,noise,A\n1,10,1,300,2,0.1,0\n2,20,1,310,2,0.2,0\n3,30,1,n/a,2,0.3,0\n");
    buffer.open(QIODevice::ReadOnly);
    const auto table = std::make_shared<const Table>(readTable(buffer, "test"));
    DocumentState state;
    state.source = std::make_shared<const Source>(Source::read(table, guessRoles(*table)));
    return state;
}

// A row past the last is added. A blank `dy` leaves the bound as it is.
void enter(DocumentState& state, Row row, const char* x, const char* y, const char* dy = nullptr) {
    state.edit([&](Edits& edits) {
        if (row == state.asRead().size() + edits.added) {
            edits.add(state.asRead());
        }
        RowValues values = edits.valuesOf(state.asRead(), row);
        values.x.centre = decimal(x);
        values.y.centre = decimal(y);
        if (dy != nullptr) {
            values.y.minus = values.y.plus = decimal(dy);
        }
        edits.set(state.asRead(), row, values);
    });
}

Problem problemOf(const DocumentState& state) {
    return makeProblem(Scene(state).measurements, state.settings);
}

QString widthsOf(const Readings& readings) {
    QStringList widths;
    for (Row row = 0; row < readings.size(); ++row) {
        widths << toQString(readings.exact(row).plus.trimmed());
    }
    return widths.join(' ');
}

QString sigmasOf(const DocumentState& state) {
    return widthsOf(problemOf(state).random.value_or(RandomError()).sigma);
}

class DocumentStateTest : public QObject {
    Q_OBJECT

private slots:
    void aModelBringsItsVariablesAndKeepsTheEdits() {
        DocumentState state = sampleState();
        enter(state, 0, "1", "11");
        enter(state, 3, "4", "40", "1");
        state.setModel("a*x + b*T");
        QCOMPARE(Scene(state).measurements.skipped.toString(), "3-4");
        QCOMPARE(widthsOf(problemOf(state).others.at(0)), "2 2");
        QCOMPARE(problemOf(state).y.exact(0).centre, decimal("11"));
        state.setVariableBound(1, "1%");
        state.setModel("a*x + b/T");
        QCOMPARE(widthsOf(problemOf(state).others.at(0)), "3 3.1");
        state.setModel("line");
        QCOMPARE(problemOf(state).size(), 4U);
    }

    void aMistakeHasAPlaceAndChangesNothing() {
        DocumentState state = sampleState();
        const DocumentState before = state;
        QVERIFY_THROWS_EXCEPTION(FormulaMistake, state.setModel("a*y"));
        QVERIFY_THROWS_EXCEPTION(InputError, state.setSigma("absent"));
        QVERIFY_THROWS_EXCEPTION(InputError, state.setVariableBound(0, "-1"));
        QVERIFY(state == before);
        const auto placeOf = [&state](const QString& text) {
            try {
                DocumentState(state).setModel(text);
            } catch (const FormulaMistake& mistake) {
                return text.mid(mistake.position, mistake.length);
            }
            return QString("none");
        };
        QCOMPARE(placeOf("α·exq(x)"), "exq");
        QCOMPARE(placeOf("β + \"no such\"*x"), "\"no such\"");
        QCOMPARE(placeOf("a*Y + t"), "none");
    }

    void everyPresetWorksWhateverTheColumnsAreCalled() {
        for (const ModelPreset& preset : modelPresets()) {
            DocumentState state = sampleState();
            state.setModel(preset.text);
            QCOMPARE(state.model()->size(), readModel(preset.text)->size());
            QVERIFY(!state.model()->hasSeveralVariables());
            QCOMPARE(problemOf(state).hasPriors(), !preset.bounds.empty());
        }
    }

    void whatAnotherModelHasNoNamesForIsDropped() {
        DocumentState state = sampleState();
        state.setModel("a*x + b*T + c");
        state.settings.options.derivations = {parseDerivation("s=a+b"), parseDerivation("2*c")};
        state.settings.options.heldAt.insert(parseHeldValue("T=300"));
        state.view.pair = {2, 0};
        state.view.against = 1;
        state.setModel("line");
        QCOMPARE(state.settings.options.derivations.size(), 1U);
        QVERIFY(state.settings.options.heldAt.empty() && state.view == ViewSettings());
    }

    void editedAndAddedRowsGetSigmaAndLevels() {
        DocumentState state = sampleState();
        state.setSigma("noise");
        state.setLevels({parseLevel("0.9=10%")});
        enter(state, 0, "1", "15");
        enter(state, 3, "2.1", "50", "1");
        state.settings.scale = Decimal(2);
        QCOMPARE(sigmasOf(state), "0.1 0.2 0.3 0.2");
        QCOMPARE(widthsOf(problemOf(state).levels.at(0).y), "3 4 6 10");
        QCOMPARE(problemOf(state).levels.at(0).y.exact(0).centre, decimal("15"));
    }

    void anInexactSigmaIsRoundedUp() {
        DocumentState state = sampleState();
        state.setSigma("sqrt(y)");
        const Decimal sigma = problemOf(state).random.value_or(RandomError()).sigma.exact(0).plus;
        QVERIFY(sigma * sigma > Decimal(10) && sigma * sigma < decimal("10.000000001"));
    }

    void aNewBoundOfXReachesMovedRowsButNotResizedOnes() {
        DocumentState state = sampleState();
        enter(state, 0, "1.5", "10");
        state.edit([&state](Edits& edits) {
            RowValues values = edits.valuesOf(state.asRead(), 1);
            values.x.minus = values.x.plus = decimal("0.7");
            edits.set(state.asRead(), 1, values);
        });
        state.setVariableBound(0, "0.1");
        QCOMPARE(widthsOf(problemOf(state).x), "0.1 0.7 0.1");
    }

    void typedDataNeedNoTable() {
        DocumentState state;
        enter(state, 0, "1", "10", "1");
        enter(state, 1, "2", "20");
        state.setModel("A*x^p");
        state.setVariableBound(0, "0.2");
        state.setSigma("5%");
        enter(state, 2, "3", "40");
        QVERIFY_THROWS_EXCEPTION(InputError, state.setLevels({parseLevel("1=dy")}));
        for (const DocumentState& shown : {state, projectFromJson(projectToJson({state, {}}), "saved").state}) {
            QCOMPARE(widthsOf(problemOf(shown).x), "0.2 0.2 0.2");
            QCOMPARE(widthsOf(problemOf(shown).y), "1 0 0");
            QCOMPARE(sigmasOf(shown), "0.5 1 2");
        }
    }

    void otherColumnsKeepTheModelIfTheyCan() {
        DocumentState state = sampleState();
        state.setModel("a*x + b*T");
        state.setSigma("0.5");
        const auto choose = [&state](const char* y) {
            const GuessedRoles roles{{.x = {"x"}, .y = {y, "1"}}, {}};
            changeSource(state, std::make_shared<const Source>(Source::read(state.source->table, roles)));
        };
        choose("noise");
        QCOMPARE(listOfNames(state.model()->parameters), "a, b");
        QCOMPARE(sigmasOf(state), "0.5 0.5");
        choose("T");
        QVERIFY(state.model()->isLine());
    }
};

HULLFIT_SUITE(DocumentStateTest)

} // namespace
} // namespace hullfit::test

#include "document_state_test.moc"
