#include "core/table/reading/table_reader.h"
#include "core/table/roles/roles.h"
#include "core/text/row_set.h"
#include "tests/support/suite.h"

#include <QBuffer>

namespace hullfit::test {
namespace {

class RolesTest : public QObject {
    Q_OBJECT

private slots:
    void findsRolesByName_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("roles");
        const auto add = [](const char* header, const char* roles) { QTest::newRow(header) << header << roles; };
        add("x,dx,y,dy", "x dx y dy");
        add("DY,Y,DX,X", "X DX Y DY");
        add("x,y,Δx,Δy", "x Δx y Δy");
        add("y_err,x_err,y,x", "x x_err y y_err");
        add("errX,X,errY,Y", "X errX Y errY");
        add("x,u(x),y,u(y)", "x u(x) y u(y)");
        add("x,y,sx,sy", "x sx y sy");
        add("x,uncertainty_x,y,uncertainty_y", "x uncertainty_x y uncertainty_y");
        add("x,ymax,ymin", "x ymin ymax");
        add("x,y,dy_minus,dy_plus", "x y dy_minus dy_plus");
        add("fuel,steam,steam_eps", "fuel steam steam_eps");
        add("t,dt,U,dU", "t dt U dU");
        add("time,error,length,Error2", "");
        add("time,length,error", "time length error");
        add("rownames,Year,Calls", "Year Calls");
        add("x,y,err+,err-", "x y err- err+");
        add("Time,Voltage,dV,dt", "Time dt Voltage dV");
        add("mass,volume,density", "");
    }

    void findsRolesByName() {
        QFETCH(const QString, header);
        QFETCH(const QString, roles);
        QCOMPARE(guessed(header + '\n' + QString("1,").repeated(header.count(',')) + "1\n"), roles);
    }

    void takesColumnsInOrderWithoutAHeader() {
        QCOMPARE(guessed("1 2\n"), "@1 @2");
        QCOMPARE(guessed("1\t2\t3\n"), "@1 @2 @3");
        QCOMPARE(guessed("1,2,3,4\n"), "@1 @2 @3 @4");
        QCOMPARE(guessed("1,2,3,4,5\n"), "");
        Roles given;
        given.y.bound = "0.5";
        QCOMPARE(guessed("1,2,3,4\n", given), "@1 @2 @3 0.5");
    }

    void followsTheModel_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("roles");
        const auto add = [](const char* header, const char* model, const char* roles) {
            QTest::addRow("%s: %s", header, model) << header << model << roles;
        };
        add("p,T,dT,V,dp", "a*T/V", "T dT p dp V");
        add("p,T,V,V_err,dp", "a*T/V", "T p dp V V_err");
        add("x,z,dz,y,dy", "a*z + b*x", "x y dy z dz");
        add("t,U,dU", "A*exp(-t/T)", "t U dU");
        add("x,y,d,d_err", "sqrt((x-x0)^2 + (y-y0)^2)", "x d d_err y");
        add("x,y,dy", "a*x + b*dy", "x y dy");
        add("x,y,dy", "a*@1 + b*x^2", "x y dy");
        add("t,T,dT", "line", "t T dT");
        add("t,dt,T,dT,p,dp", "a*t + b*T", "t dt p dp T dT");
        add("mass,mass_err", "constant", "@0 mass mass_err");
        add("day,mass,mass_err", "constant", "day mass mass_err");
        add("1,2", "constant", "@0 @1 @2");
        add("1,2,3,4", "a*@2 + b*@3", "@2 @1 @4 @3");
    }

    void followsTheModel() {
        QFETCH(const QString, header);
        QFETCH(const QString, model);
        QFETCH(const QString, roles);
        QCOMPARE(guessed(header + '\n' + QString("1,").repeated(header.count(',')) + "1\n", {}, model), roles);
    }

    void aColumnOfSigmaIsNoBound() {
        Roles given;
        given.sigmaY = "dy";
        QCOMPARE(guessed("x,y,dy\n1,2,3\n", given), "x y");
        given.sigmaY = "2*dy";
        QCOMPARE(guessed("x,y,dy\n1,2,3\n", given), "x y");
        given.sigmaY = "@4";
        QCOMPARE(guessed("1,2,3,4\n", given), "@1 @2 @3");
    }

    void rowSetsAreRuns() {
        const RowSet rows = RowSet::parse("9,3,7-8,4");
        QCOMPARE(rows.toString(), "3-4,7-9");
        QCOMPARE(rows.without(RowSet::parse("4-7,9")).toString(), "3,8");
        QCOMPARE(rows.united(RowSet::parse("5-6")).toDisplayString(), "3–9");
        QCOMPARE(rows.toDisplayString(1), "3, 4 and 3 more");
    }

private:
    static QString guessed(const QString& text, const Roles& given = {}, const QString& model = "line") {
        QBuffer buffer;
        buffer.setData(text.toUtf8());
        buffer.open(QIODevice::ReadOnly);
        const Roles roles = guessRoles(readTable(buffer, "test"), given, model).roles;
        QStringList found;
        std::vector<AxisRoles> axes{roles.x, roles.y};
        axes.insert(axes.end(), roles.others.begin(), roles.others.end());
        for (const AxisRoles& axis : axes) {
            found << axis.column << axis.bound << axis.minus << axis.plus << axis.min << axis.max;
        }
        return found.join(' ').simplified();
    }
};

HULLFIT_SUITE(RolesTest)

} // namespace
} // namespace hullfit::test

#include "roles_test.moc"
