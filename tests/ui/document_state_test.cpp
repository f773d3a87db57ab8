// How a document's rows follow a change of the model, of a bound, of σ or of the levels.
#include "core/study/project.h"
#include "core/study/question_text.h"
#include "core/study/scene.h"
#include "core/study/source_change.h"
#include "core/table/reading/table_reader.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

#include <QBuffer>

namespace hullfit::test {
namespace {

Study sampleState() {
    QBuffer buffer;
    buffer.setData("x,y,dy,T,dT,noise,A\n1,10,1,300,2,0.1,0\n2,20,1,310,2,0.2,0\n3,30,1,n/a,2,0.3,0\n");
    buffer.open(QIODevice::ReadOnly);
    const auto table = std::make_shared<const Table>(readTable(buffer, "test"));
    Study study;
    study.source = std::make_shared<const Source>(Source::read(table, guessRoles(*table)));
    return study;
}

// A row past the last is added. A blank `dy` leaves the bound as it is.
void enter(Study& study, Row row, const char* x, const char* y, const char* dy = nullptr) {
    study.edit([&](Edits& edits) {
        if (row == study.asRead().size() + edits.added) {
            edits.add(study.asRead());
        }
        RowValues values = edits.valuesOf(study.asRead(), row);
        values.x.centre = decimal(x);
        values.y.centre = decimal(y);
        if (dy != nullptr) {
            values.y.minus = values.y.plus = decimal(dy);
        }
        edits.set(study.asRead(), row, values);
    });
}

Problem problemOf(const Study& study) {
    return makeProblem(Scene(study).measurements, study.settings);
}

QString widthsOf(const Readings& readings) {
    QStringList widths;
    for (Row row = 0; row < readings.size(); ++row) {
        widths << toQString(readings.exact(row).plus.trimmed());
    }
    return widths.join(' ');
}

QString sigmasOf(const Study& study) {
    return widthsOf(problemOf(study).random.value_or(RandomError()).sigma);
}

class DocumentStateTest : public QObject {
    Q_OBJECT

private slots:
    void aModelBringsItsVariablesAndKeepsTheEdits() {
        Study study = sampleState();
        enter(study, 0, "1", "11");
        enter(study, 3, "4", "40", "1");
        study.setModel("a*x + b*T");
        QCOMPARE(Scene(study).measurements.skipped.toString(), "3-4");
        QCOMPARE(widthsOf(problemOf(study).others.at(0)), "2 2");
        QCOMPARE(problemOf(study).y.exact(0).centre, decimal("11"));
        study.setVariableBound(1, "1%");
        study.setModel("a*x + b/T");
        QCOMPARE(widthsOf(problemOf(study).others.at(0)), "3 3.1");
        study.setModel("line");
        QCOMPARE(problemOf(study).size(), 4U);
    }

    void aMistakeHasAPlaceAndChangesNothing() {
        Study study = sampleState();
        const Study before = study;
        QVERIFY_THROWS_EXCEPTION(FormulaMistake, study.setModel("a*y"));
        QVERIFY_THROWS_EXCEPTION(InputError, study.setSigma("absent"));
        QVERIFY_THROWS_EXCEPTION(InputError, study.setVariableBound(0, "-1"));
        QVERIFY(study == before);
        const auto placeOf = [&study](const QString& text) {
            try {
                Study(study).setModel(text);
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
            Study study = sampleState();
            study.setModel(preset.text);
            QCOMPARE(study.model()->size(), readModel(preset.text)->size());
            QVERIFY(!study.model()->hasSeveralVariables());
            QCOMPARE(problemOf(study).hasPriors(), !preset.bounds.empty());
        }
    }

    void whatAnotherModelHasNoNamesForIsDropped() {
        Study study = sampleState();
        study.setModel("a*x + b*T + c");
        study.settings.options.derivations = {parseDerivation("s=a+b"), parseDerivation("2*c")};
        study.settings.options.heldAt.insert(parseHeldValue("T=300"));
        study.view.pair = {2, 0};
        study.view.against = 1;
        study.setModel("line");
        QCOMPARE(study.settings.options.derivations.size(), 1U);
        QVERIFY(study.settings.options.heldAt.empty());
        QVERIFY(study.view == ViewSettings());
    }

    void editedAndAddedRowsGetSigmaAndLevels() {
        Study study = sampleState();
        study.setSigma("noise");
        study.setLevels({parseLevel("0.9=10%")});
        enter(study, 0, "1", "15");
        enter(study, 3, "2.1", "50", "1");
        study.settings.scale = Decimal(2);
        QCOMPARE(sigmasOf(study), "0.1 0.2 0.3 0.2");
        QCOMPARE(widthsOf(problemOf(study).levels.at(0).y), "3 4 6 10");
        QCOMPARE(problemOf(study).levels.at(0).y.exact(0).centre, decimal("15"));
    }

    void anInexactSigmaIsRoundedUp() {
        Study study = sampleState();
        study.setSigma("sqrt(y)");
        const Decimal sigma = problemOf(study).random.value_or(RandomError()).sigma.exact(0).plus;
        QVERIFY(sigma * sigma > Decimal(10));
        QVERIFY(sigma * sigma < decimal("10.000000001"));
    }

    void aNewBoundOfXReachesMovedRowsButNotResizedOnes() {
        Study study = sampleState();
        enter(study, 0, "1.5", "10");
        study.edit([&study](Edits& edits) {
            RowValues values = edits.valuesOf(study.asRead(), 1);
            values.x.minus = values.x.plus = decimal("0.7");
            edits.set(study.asRead(), 1, values);
        });
        study.setVariableBound(0, "0.1");
        QCOMPARE(widthsOf(problemOf(study).x), "0.1 0.7 0.1");
    }

    void typedDataNeedNoTable() {
        Study study;
        enter(study, 0, "1", "10", "1");
        enter(study, 1, "2", "20");
        study.setModel("A*x^p");
        study.setVariableBound(0, "0.2");
        study.setSigma("5%");
        enter(study, 2, "3", "40");
        QVERIFY_THROWS_EXCEPTION(InputError, study.setLevels({parseLevel("1=dy")}));
        for (const Study& shown : {study, projectFromJson(projectToJson({study, {}}), "saved").study}) {
            QCOMPARE(widthsOf(problemOf(shown).x), "0.2 0.2 0.2");
            QCOMPARE(widthsOf(problemOf(shown).y), "1 0 0");
            QCOMPARE(sigmasOf(shown), "0.5 1 2");
        }
    }

    void otherColumnsKeepTheModelIfTheyCan() {
        Study study = sampleState();
        study.setModel("a*x + b*T");
        study.setSigma("0.5");
        const auto choose = [&study](const char* y) {
            const GuessedRoles roles{{.x = {"x"}, .y = {y, "1"}}, {}};
            changeSource(study, std::make_shared<const Source>(Source::read(study.source->table, roles)));
        };
        choose("noise");
        QCOMPARE(listOfNames(study.model()->parameters), "a, b");
        QCOMPARE(sigmasOf(study), "0.5 0.5");
        choose("T");
        QVERIFY(study.model()->isLine());
    }
};

HULLFIT_SUITE(DocumentStateTest)

} // namespace
} // namespace hullfit::test

#include "document_state_test.moc"
