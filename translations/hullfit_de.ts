<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>AnswerPainting</name>
    <message>
        <source>y at x = %1
%2</source>
        <translation>y bei x = %1
%2</translation>
    </message>
    <message>
        <source>No x gives y = %1</source>
        <translation>Kein x ergibt y = %1</translation>
    </message>
    <message>
        <source>x for y = %1
%2</source>
        <translation>x für y = %1
%2</translation>
    </message>
    <message>
        <source>x for y = %1,
near the data:
%2</source>
        <translation>x für y = %1,
nahe den Daten:
%2</translation>
    </message>
</context>
<context>
    <name>AnswerTable</name>
    <message>
        <source>may go on</source>
        <translation>kann weitergehen</translation>
    </message>
    <message>
        <source>cut off by a limit</source>
        <translation>von einer Grenze abgeschnitten</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>the model never gives this y</source>
        <translation>das Modell ergibt dieses y nie</translation>
    </message>
    <message>
        <source>%1, near the data</source>
        <translation>%1, nahe den Daten</translation>
    </message>
    <message>
        <source>%1, anywhere</source>
        <translation>%1, überall</translation>
    </message>
    <message>
        <source>solution %1 of %2</source>
        <translation>Lösung %1 von %2</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>undefiniert</translation>
    </message>
    <message>
        <source>Not to be quoted: the fit fails its test.</source>
        <translation>Nicht zitieren: Der Fit besteht seinen Test nicht.</translation>
    </message>
    <message>
        <source>Not to be quoted: the scatter says nothing of the errors.</source>
        <translation>Nicht zitieren: Die Streuung sagt nichts über die Fehler.</translation>
    </message>
    <message>
        <source>They are too narrow: the model misses repeated readings.</source>
        <translation>Sie sind zu eng: Das Modell verfehlt wiederholte Ablesungen.</translation>
    </message>
    <message>
        <source>They are too narrow: the residuals run in a pattern.</source>
        <translation>Sie sind zu eng: Die Residuen folgen einem Muster.</translation>
    </message>
    <message>
        <source>They hold less often than stated.</source>
        <translation>Sie gelten seltener als angegeben.</translation>
    </message>
    <message>
        <source>It is undecided whether anything fits.</source>
        <translation>Es ist unentschieden, ob überhaupt etwas passt.</translation>
    </message>
    <message>
        <source>The search stopped early, so they may be wider than they need be.</source>
        <translation>Die Suche endete vorzeitig, daher können sie breiter sein als nötig.</translation>
    </message>
    <message>
        <source>The values are those of the best fit. A range need not be symmetric about them.</source>
        <translation>Die Werte sind die des besten Fits. Ein Bereich muss nicht symmetrisch um sie liegen.</translation>
    </message>
    <message>
        <source>Quote the ranges. The values are estimates: the truth may lie anywhere in a range.</source>
        <translation>Zitieren Sie die Bereiche. Die Werte sind Schätzungen: Die Wahrheit kann überall im Bereich liegen.</translation>
    </message>
    <message>
        <source>The full ranges span %1 separate solutions.</source>
        <translation>Die vollen Bereiche überspannen %1 getrennte Lösungen.</translation>
    </message>
    <message>
        <source>The statistical part has that confidence; the systematic part adds to it plainly.</source>
        <translation>Der statistische Anteil hat diese Konfidenz; der systematische addiert sich linear dazu.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Anteile</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Noise alone: from</source>
        <translation>Nur Rauschen: von</translation>
    </message>
    <message>
        <source>Noise alone: to</source>
        <translation>Nur Rauschen: bis</translation>
    </message>
</context>
<context>
    <name>Arguments</name>
    <message>
        <source>Usage: hullfit %1 %2 [options]

%3
</source>
        <translation>Aufruf: hullfit %1 %2 [Optionen]

%3
</translation>
    </message>
    <message>
        <source>General:</source>
        <translation>Allgemein:</translation>
    </message>
    <message>
        <source>The form of the output. The default is text.</source>
        <translation>Das Format der Ausgabe. Vorgabe ist text.</translation>
    </message>
    <message>
        <source>The language of text and reports. The default is the system&apos;s.</source>
        <translation>Die Sprache von Text und Berichten. Vorgabe ist die des Systems.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Zeigt diese Hilfe.</translation>
    </message>
    <message>
        <source>%1 See hullfit %2 --help.</source>
        <translation>%1 Siehe hullfit %2 --help.</translation>
    </message>
</context>
<context>
    <name>Bound</name>
    <message>
        <source>The bound is %1, but a half-width cannot be negative.</source>
        <translation>Die Schranke ist %1, doch eine Halbbreite kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>There is no column %1, since the data were typed in. Give a number such as 0.1, or a percentage such as 2%.</source>
        <translation>Es gibt keine Spalte %1, da die Daten eingetippt wurden. Geben Sie eine Zahl wie 0.1 oder einen Prozentsatz wie 2% an.</translation>
    </message>
    <message>
        <source>A percentage of a date or a time has no meaning. Give the bound in seconds.</source>
        <translation>Ein Prozentsatz eines Datums oder einer Uhrzeit ergibt keinen Sinn. Geben Sie die Schranke in Sekunden an.</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>An added row</source>
        <translation>Eine hinzugefügte Zeile</translation>
    </message>
    <message>
        <source>the bound %1 is undefined or too large here.</source>
        <translation>Die Schranke %1 ist hier nicht definiert oder zu groß.</translation>
    </message>
    <message>
        <source>the bound %1 is negative here, which a half-width cannot be.</source>
        <translation>Die Schranke %1 ist hier negativ, was eine Halbbreite nicht sein kann.</translation>
    </message>
    <message>
        <source>%1 is negative, which a half-width cannot be.</source>
        <translation>%1 ist negativ, was eine Halbbreite nicht sein kann.</translation>
    </message>
    <message>
        <source>%1: the bound %2 is in %3, and its readings are in %4. Give it with the factor between the two, as in &apos;0.001*@%5&apos;.</source>
        <translation>%1: Die Schranke %2 ist in %3 angegeben, ihre Messwerte aber in %4. Geben Sie sie mit dem Faktor zwischen beiden an, etwa &apos;0.001*@%5&apos;.</translation>
    </message>
</context>
<context>
    <name>BudgetOptions</name>
    <message>
        <source>The formula uses %1, which has no value. Give it one, as in --input %2=10+-0.1.</source>
        <translation>Die Formel verwendet %1, doch dafür fehlt ein Wert. Geben Sie einen an, etwa mit --input %2=10+-0.1.</translation>
    </message>
    <message>
        <source>There is no input %1. The formula uses %2.</source>
        <translation>Es gibt keine Eingangsgröße %1. Die Formel verwendet %2.</translation>
    </message>
    <message>
        <source>%1 comes from the fit, which says all that is known of it.</source>
        <translation>%1 stammt aus dem Fit, der schon alles angibt, was darüber bekannt ist.</translation>
    </message>
    <message>
        <source>%1 is not a name with a value. Write it like %2.</source>
        <translation>%1 ist kein Name mit einem Wert. Schreiben Sie z. B. %2.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The formula does not use the input %1.</source>
        <translation>Die Formel verwendet die Eingangsgröße %1 nicht.</translation>
    </message>
    <message>
        <source>%1 has a value of its own, and is not taken from the fit.</source>
        <translation>%1 hat einen eigenen Wert und wird nicht aus dem Fit übernommen.</translation>
    </message>
    <message>
        <source>The formula uses none of the fit&apos;s parameters, which are %1.</source>
        <translation>Die Formel verwendet keinen der Parameter des Fits (%1).</translation>
    </message>
    <message>
        <source>%1 lacks a confidence or a name. Write it like %2.</source>
        <translation>In %1 fehlt die Konfidenz oder der Name. Schreiben Sie z. B. %2.</translation>
    </message>
    <message>
        <source>The pair %1 is given two kinds of dependence.</source>
        <translation>Für das Paar %1 sind zwei Arten der Abhängigkeit angegeben.</translation>
    </message>
    <message>
        <source>%1 is not two different inputs. Write them like V:I.</source>
        <translation>%1 nennt nicht zwei verschiedene Eingangsgrößen. Schreiben Sie z. B. V:I.</translation>
    </message>
</context>
<context>
    <name>BudgetText</name>
    <message>
        <source>The input %1</source>
        <translation>Die Eingangsgröße %1</translation>
    </message>
    <message>
        <source>The levels of %1</source>
        <translation>Die Stufen von %1</translation>
    </message>
    <message>
        <source>The mean of %1</source>
        <translation>Der Mittelwert von %1</translation>
    </message>
    <message>
        <source>The σ of %1</source>
        <translation>Das σ von %1</translation>
    </message>
    <message>
        <source>%1 has no bound. Give it one, as in %1+-0.1, or a σ; write %1+-0 for an exact constant.</source>
        <translation>%1 hat keine Schranke. Geben Sie eine an, etwa %1+-0.1, oder ein σ; schreiben Sie %1+-0 für eine exakte Konstante.</translation>
    </message>
    <message>
        <source>%1, at the confidence %2, does not lie within the range %3.</source>
        <translation>%1 (Konfidenz %2) liegt nicht innerhalb des Bereichs %3.</translation>
    </message>
    <message>
        <source>%1, at the confidence %2, does not lie within %3, at %4. The higher the confidence, the wider the range must be.</source>
        <translation>%1 (Konfidenz %2) liegt nicht innerhalb von %3 (Konfidenz %4). Je höher die Konfidenz, desto breiter muss der Bereich sein.</translation>
    </message>
    <message>
        <source>It has no value yet. Give one like 10+-0.1 or 9.9:10.1.</source>
        <translation>Der Wert fehlt noch. Geben Sie einen an, z. B. 10+-0.1 oder 9.9:10.1.</translation>
    </message>
    <message>
        <source>%1 lies outside the range %2, and a mean cannot.</source>
        <translation>%1 liegt außerhalb des Bereichs %2, was für einen Mittelwert unmöglich ist.</translation>
    </message>
    <message>
        <source>%1 reaches outside the range %2, and a mean cannot. Narrow the mean, or widen the range.</source>
        <translation>%1 ragt über den Bereich %2 hinaus, was für einen Mittelwert unmöglich ist. Grenzen Sie den Mittelwert enger ein oder erweitern Sie den Bereich.</translation>
    </message>
    <message>
        <source>%1 is not a finite number.</source>
        <translation>%1 ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>It is to come from the fit, but there is no fit.</source>
        <translation>Sie soll aus dem Fit stammen, doch es gibt keinen Fit.</translation>
    </message>
    <message>
        <source>It is to come from the fit, whose parameters are only %1.</source>
        <translation>Sie soll aus dem Fit stammen, doch der hat nur diese Parameter: %1.</translation>
    </message>
    <message>
        <source>It is to come from the fit, but no values of the parameters fit the data.</source>
        <translation>Sie soll aus dem Fit stammen, doch keine Parameterwerte passen zu den Daten.</translation>
    </message>
    <message>
        <source>a percentage has no meaning here; write 0.02 for two percent</source>
        <translation>Ein Prozentsatz ergibt hier keinen Sinn; schreiben Sie 0.02 für zwei Prozent</translation>
    </message>
    <message>
        <source>it has more than %1 inputs</source>
        <translation>Sie hat mehr als %1 Eingangsgrößen</translation>
    </message>
    <message>
        <source>The formula uses %1, which is not among the inputs.</source>
        <translation>Die Formel verwendet %1, doch diese Eingangsgröße gibt es nicht.</translation>
    </message>
    <message>
        <source>The input %1 is given twice.</source>
        <translation>Die Eingangsgröße %1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>%1 is not a kind of dependence.</source>
        <translation>%1 ist keine Art der Abhängigkeit.</translation>
    </message>
    <message>
        <source>There is no formula yet. Give one, such as V/I.</source>
        <translation>Die Formel fehlt noch. Geben Sie eine an, z. B. V/I.</translation>
    </message>
    <message>
        <source>The tolerance</source>
        <translation>Die Toleranz</translation>
    </message>
</context>
<context>
    <name>Calibration</name>
    <message>
        <source>New readings need a fit that has solutions.</source>
        <translation>Neue Messwerte brauchen eine Anpassung, die Lösungen hat.</translation>
    </message>
</context>
<context>
    <name>CellText</name>
    <message>
        <source>blank</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>The comma in %1 could mark decimals or thousands. Write a point, or leave it out.</source>
        <translation>Das Komma in %1 könnte Dezimalstellen oder Tausender abtrennen. Schreiben Sie einen Punkt oder lassen Sie es weg.</translation>
    </message>
    <message>
        <source>The minimum %1 would lie above the maximum %2.</source>
        <translation>Das Minimum %1 läge über dem Maximum %2.</translation>
    </message>
</context>
<context>
    <name>Cells</name>
    <message>
        <source>it is unclear whether the date %1 has its day or its month first. Give --date-order dmy or --date-order mdy.</source>
        <translation>Es ist unklar, ob im Datum %1 der Tag oder der Monat zuerst steht. Geben Sie --date-order dmy oder --date-order mdy an.</translation>
    </message>
    <message>
        <source>%1 is not a date or time like the others in its column.</source>
        <translation>%1 ist keine Datums- oder Zeitangabe wie die anderen in dieser Spalte.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 has a negative bound, ends in the wrong order, or an unclear decimal mark (see --decimal).</source>
        <translation>%1 hat eine negative Schranke, vertauschte Enden oder ein unklares Dezimalzeichen (siehe --decimal).</translation>
    </message>
    <message>
        <source>%1 is too large or too small; the limits are about 1e308 and 1e-323.</source>
        <translation>%1 ist zu groß oder zu klein; die Grenzen liegen bei etwa 1e308 und 1e-323.</translation>
    </message>
    <message>
        <source>it is unclear whether %1 has decimals or thousands. Give --decimal comma or --decimal point.</source>
        <translation>Es ist unklar, ob in %1 Dezimalstellen oder Tausender abgetrennt sind. Geben Sie --decimal comma oder --decimal point an.</translation>
    </message>
    <message>
        <source>%1 is not a number with the decimal mark that --decimal gives.</source>
        <translation>%1 ist keine Zahl mit dem Dezimalzeichen, das --decimal vorgibt.</translation>
    </message>
    <message>
        <source>%1 is a range, where one number is needed.</source>
        <translation>%1 ist ein Bereich, doch hier wird eine einzelne Zahl gebraucht.</translation>
    </message>
    <message>
        <source>%1 cannot be a measured value. Only a bound or an end may be infinite.</source>
        <translation>%1 kann kein Messwert sein. Nur eine Schranke oder ein Ende darf unendlich sein.</translation>
    </message>
    <message>
        <source>%1 stands for a formula that has never been calculated. Open the workbook in a spreadsheet program, let it recalculate, and save it.</source>
        <translation>%1 steht für eine Formel, die nie berechnet wurde. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, lassen Sie sie neu berechnen und speichern Sie sie.</translation>
    </message>
    <message>
        <source>it is unclear which part of the date %1 is its day, month or year. Give --date-order dmy, mdy or ymd.</source>
        <translation>es ist unklar, welcher Teil des Datums %1 Tag, Monat oder Jahr ist. Geben Sie --date-order dmy, mdy oder ymd an.</translation>
    </message>
    <message>
        <source>%1 does not have the unit of the others in its column.</source>
        <translation>%1 hat nicht die Einheit der übrigen Werte der Spalte.</translation>
    </message>
</context>
<context>
    <name>ChartText</name>
    <message>
        <source>Number of readings, n</source>
        <translation>Anzahl der Messwerte, n</translation>
    </message>
    <message>
        <source>Largest reading</source>
        <translation>Größter Messwert</translation>
    </message>
    <message>
        <source>Accepted: under t(n)</source>
        <translation>Angenommen: unter t(n)</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Counts asked for</source>
        <translation>Gewählte Anzahlen</translation>
    </message>
    <message>
        <source>Your largest: accepted</source>
        <translation>Ihr Maximum: angenommen</translation>
    </message>
    <message>
        <source>Your largest: not accepted</source>
        <translation>Ihr Maximum: nicht angenommen</translation>
    </message>
    <message>
        <source>%1 (fit)</source>
        <translation>%1 (Fit)</translation>
    </message>
    <message>
        <source>%1 others, added</source>
        <translation>%1 weitere, addiert</translation>
    </message>
    <message>
        <source>Change of the result due to each input alone</source>
        <translation>Änderung des Ergebnisses durch jede Größe allein</translation>
    </message>
    <message>
        <source>The last bar is cut off. It is %1 times as long as the first.</source>
        <translation>Der letzte Balken ist gekürzt. Er ist %1-mal so lang wie der erste.</translation>
    </message>
    <message>
        <source>The range has no bound, and a bar may be too short.</source>
        <translation>Der Bereich ist unbeschränkt; ein Balken kann zu kurz sein.</translation>
    </message>
    <message>
        <source>Over its range</source>
        <translation>Im ganzen Bereich</translation>
    </message>
    <message>
        <source>± σ, to first order</source>
        <translation>± σ, erste Ordnung</translation>
    </message>
    <message>
        <source>The formula has no inputs.</source>
        <translation>Die Formel hat keine Eingangsgrößen.</translation>
    </message>
    <message>
        <source>The inputs&apos; shares cannot be told at their values.</source>
        <translation>Die Anteile der Eingangsgrößen sind bei deren Werten nicht bestimmbar.</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Sensor: larger is stronger</source>
        <translation>Sensor: größer ist stärker</translation>
    </message>
    <message>
        <source>Holds the source</source>
        <translation>Enthält die Quelle</translation>
    </message>
    <message>
        <source>Holds the source (unbounded)</source>
        <translation>Enthält die Quelle (unbeschränkt)</translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation>Im Widerspruch</translation>
    </message>
    <message>
        <source>No place gives the signals this order.</source>
        <translation>Kein Ort ergibt diese Rangfolge der Signale.</translation>
    </message>
    <message>
        <source>The search was stopped.</source>
        <translation>Die Suche wurde gestoppt.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>All agree</source>
        <translation>Allen gemeinsam</translation>
    </message>
    <message>
        <source>Most agree</source>
        <translation>Größte Deckung</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Shared by %1 of %2</source>
        <translation>In %1 von %2 enthalten</translation>
    </message>
    <message>
        <source>Value of the total, or of one reading</source>
        <translation>Wert der Summe oder eines Messwerts</translation>
    </message>
    <message>
        <source>Error allowed</source>
        <translation>Zulässiger Fehler</translation>
    </message>
    <message>
        <source>In the total</source>
        <translation>In der Summe</translation>
    </message>
    <message>
        <source>In each instrument</source>
        <translation>Je Messgerät</translation>
    </message>
</context>
<context>
    <name>ColumnFiller</name>
    <message>
        <source>%1, column %2: numbers like 1.234 or 1,234 stand among others that use both marks for decimals. Give --decimal point or --decimal comma.</source>
        <translation>%1, Spalte %2: Zahlen wie 1.234 oder 1,234 stehen zwischen anderen, die beide Zeichen als Dezimalzeichen verwenden. Geben Sie --decimal point oder --decimal comma an.</translation>
    </message>
    <message>
        <source>In column %1 it is unclear whether a number like 1,234 has decimals or thousands. Give --decimal comma or --decimal point.</source>
        <translation>In Spalte %1 ist unklar, ob in einer Zahl wie 1,234 Dezimalstellen oder Tausender abgetrennt sind. Geben Sie --decimal comma oder --decimal point an.</translation>
    </message>
    <message>
        <source>In column %1, %2 is read as 1234, since the other columns use the other mark for decimals. See --decimal.</source>
        <translation>In Spalte %1 wird %2 als 1234 gelesen, da die übrigen Spalten das andere Dezimalzeichen verwenden. Siehe --decimal.</translation>
    </message>
    <message>
        <source>The dates in column %1 have years of two digits. The first is read as %2; if that is wrong, give --date-order.</source>
        <translation>Die Datumsangaben in Spalte %1 haben zweistellige Jahreszahlen. Die erste wird als %2 gelesen; falls das falsch ist, geben Sie --date-order an.</translation>
    </message>
    <message>
        <source>The times in column %1 are added to the dates before them.</source>
        <translation>Die Uhrzeiten in Spalte %1 werden zum jeweils davor stehenden Datum addiert.</translation>
    </message>
    <message>
        <source>The times in column %1 are read as minutes:seconds. If they are hours, put (h:mm) in the heading.</source>
        <translation>Die Zeiten in Spalte %1 werden als Minuten:Sekunden gelesen. Sind es Stunden, schreiben Sie (h:mm) in die Überschrift.</translation>
    </message>
    <message>
        <source>The times in column %1 are read as hours:minutes. If they are minutes, put (mm:ss) in the heading.</source>
        <translation>Die Zeiten in Spalte %1 werden als Stunden:Minuten gelesen. Sind es Minuten, schreiben Sie (mm:ss) in die Überschrift.</translation>
    </message>
    <message>
        <source>The times in column %1 pass midnight, and are counted on beyond 24:00.</source>
        <translation>Die Zeiten in Spalte %1 gehen über Mitternacht und werden über 24:00 hinaus weitergezählt.</translation>
    </message>
    <message>
        <source>The times in column %1 run backwards at row %2. If the clock came round, add the date or the hour.</source>
        <translation>Die Zeiten in Spalte %1 laufen in Zeile %2 rückwärts. Falls die Uhr wieder bei null begonnen hat, ergänzen Sie das Datum oder die Stunde.</translation>
    </message>
    <message>
        <source>Only some cells of column %1 are shown as percentages. They are read as plain numbers: 2% is 0.02.</source>
        <translation>Nur manche Zellen der Spalte %1 werden in Prozent angezeigt. Sie werden als bloße Zahlen gelesen: 2% ist 0.02.</translation>
    </message>
    <message>
        <source>The unit in column %1 changes from row to row. All its numbers are converted to %2.</source>
        <translation>Die Einheit in Spalte %1 wechselt von Zeile zu Zeile. Alle Zahlen werden in %2 umgerechnet.</translation>
    </message>
    <message>
        <source>Column %1 has formulas that have never been calculated. Open the workbook in a spreadsheet program, let it recalculate, and save it.</source>
        <translation>Spalte %1 enthält Formeln, die nie berechnet wurden. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, lassen Sie sie neu berechnen und speichern Sie sie.</translation>
    </message>
    <message>
        <source>The numbers in column %1 look like dates, but are read as plain numbers. To count the days, write them as 2024-03-01.</source>
        <translation>Die Zahlen in Spalte %1 sehen wie Datumsangaben aus, werden aber als bloße Zahlen gelesen. Um die Tage zu zählen, schreiben Sie sie als 2024-03-01.</translation>
    </message>
    <message>
        <source>The heading of column %1 says minutes and seconds, but its cells hold hours and minutes, and are read so.</source>
        <translation>Die Überschrift der Spalte %1 nennt Minuten und Sekunden, ihre Zellen enthalten aber Stunden und Minuten und werden so gelesen.</translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message>
        <source>FILE…</source>
        <translation>DATEI…</translation>
    </message>
    <message>
        <source>Finds every value of a model&apos;s parameters that the measurements and their error bounds
allow, or proves that there is none and names the outliers.</source>
        <translation>Findet alle Parameterwerte eines Modells, die die Messwerte und ihre Fehlerschranken
zulassen, oder beweist, dass es keine gibt, und nennt die Ausreißer.</translation>
    </message>
    <message>
        <source>Shows how a file is read: its format, its columns, and the roles that they would get.</source>
        <translation>Zeigt, wie eine Datei gelesen wird: ihr Format, ihre Spalten und die Rollen, die diese bekämen.</translation>
    </message>
    <message>
        <source>FORMULA|PROJECT</source>
        <translation>FORMEL|PROJEKT</translation>
    </message>
    <message>
        <source>Gives the guaranteed range of a formula and of its mean, its standard deviation to first order,
and what each input contributes. For example:

  hullfit propagate &apos;V/I&apos; --input V=10+-0.1 --input I=1.9:2.1</source>
        <translation>Gibt den garantierten Bereich einer Formel und ihres Mittelwerts an, ihre Standardabweichung in
erster Ordnung und den Beitrag jeder Eingangsgröße. Zum Beispiel:

  hullfit propagate &apos;V/I&apos; --input V=10+-0.1 --input I=1.9:2.1</translation>
    </message>
    <message>
        <source>Takes the y of each row as a reading of one quantity, and gives what they agree on
and the ranges of their mean, median and variance. FILE is a table or a project.</source>
        <translation>Nimmt das y jeder Zeile als Messwert derselben Größe und gibt an, worin alle übereinstimmen,
dazu die Bereiche von Mittelwert, Median und Varianz. DATEI ist eine Tabelle oder ein Projekt.</translation>
    </message>
    <message>
        <source>[PROJECT]</source>
        <translation>[PROJEKT]</translation>
    </message>
    <message>
        <source>Gives the threshold t(n) under which all of n readings must stay, to show that a Gaussian
process rarely exceeds a limit.</source>
        <translation>Gibt die Schwelle t(n) an, unter der alle n Messwerte bleiben müssen, um zu zeigen, dass ein
normalverteilter Prozess einen Grenzwert selten überschreitet.</translation>
    </message>
    <message>
        <source>Gives the accuracy that each of N instruments needs, for the sum of their readings to be
within A plus B times itself.</source>
        <translation>Gibt an, wie genau jedes von N Messgeräten sein muss, damit die Summe ihrer Messwerte
auf A plus das B-Fache der Summe genau ist.</translation>
    </message>
    <message>
        <source>Finds the region that holds a source, given that a surely stronger signal means a nearer
sensor. FILE is a project, or a table with the columns x, y, signal and perhaps dsignal.</source>
        <translation>Findet das Gebiet, in dem eine Quelle liegt, sofern ein sicher stärkeres Signal einen näheren Sensor
bedeutet. DATEI ist ein Projekt oder eine Tabelle mit den Spalten x, y, signal und wahlweise dsignal.</translation>
    </message>
    <message>
        <source>No file given. Name one, or - for standard input.</source>
        <translation>Keine Datei angegeben. Nennen Sie eine, oder - für die Standardeingabe.</translation>
    </message>
    <message>
        <source>Give one formula, in quotes, or --formula-file, or a project. See hullfit propagate --help.</source>
        <translation>Geben Sie eine Formel in Anführungszeichen, --formula-file oder ein Projekt an. Siehe hullfit propagate --help.</translation>
    </message>
    <message>
        <source>%1 is neither an option nor one .hullfit project.</source>
        <translation>%1 ist weder eine Option noch ein einzelnes .hullfit-Projekt.</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Interrupted. %1 and the files after it have no result.</source>
        <translation>Unterbrochen. Für %1 und die Dateien danach gibt es kein Ergebnis.</translation>
    </message>
    <message>
        <source>%1: there is not enough memory.</source>
        <translation>%1: Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Say what to plan: hullfit plan limit, or hullfit plan total.</source>
        <translation>Geben Sie an, was geplant werden soll: hullfit plan limit oder hullfit plan total.</translation>
    </message>
    <message>
        <source>Usage:
  hullfit plan limit [options]   The threshold that n readings must stay under.
  hullfit plan total [options]   The accuracy that each instrument of a sum needs.

Each takes --help.
</source>
        <translation>Aufruf:
  hullfit plan limit [Optionen]   Die Schwelle, unter der n Messwerte bleiben müssen.
  hullfit plan total [Optionen]   Die Genauigkeit, die jedes Messgerät einer Summe braucht.

Zu beiden gibt es --help.
</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>Some rows have values for only one of the two models.</source>
        <translation>Einige Zeilen haben Werte für nur eines der beiden Modelle.</translation>
    </message>
</context>
<context>
    <name>ComputedText</name>
    <message>
        <source>The column %1 is defined through itself.</source>
        <translation>Die Spalte %1 ist durch sich selbst definiert.</translation>
    </message>
    <message>
        <source>There already is a column %1. Give the computed one another name.</source>
        <translation>Eine Spalte %1 gibt es schon. Geben Sie der berechneten einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 is undefined or too large here.</source>
        <translation>%1 ist hier nicht definiert oder zu groß.</translation>
    </message>
    <message>
        <source>%1 can take any value here, since the error bounds reach across a pole.</source>
        <translation>%1 kann hier jeden Wert annehmen, da die Fehlerschranken über einen Pol reichen.</translation>
    </message>
    <message>
        <source>%1 names no column. Write it like %2.</source>
        <translation>%1 nennt keine Spalte. Schreiben Sie es wie %2.</translation>
    </message>
    <message>
        <source>In a formula, %1 is a number already. Choose another name.</source>
        <translation>In einer Formel ist %1 schon eine Zahl. Wählen Sie einen anderen Namen.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>Cannot write the output: %1.</source>
        <translation>Die Ausgabe kann nicht geschrieben werden: %1.</translation>
    </message>
</context>
<context>
    <name>ControlNames</name>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Lines to skip</source>
        <translation>Vorspannzeilen</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Bound of x</source>
        <translation>Schranke von x</translation>
    </message>
    <message>
        <source>Bound of y</source>
        <translation>Schranke von y</translation>
    </message>
    <message>
        <source>x: Below</source>
        <translation>x: Unten</translation>
    </message>
    <message>
        <source>x: Above</source>
        <translation>x: Oben</translation>
    </message>
    <message>
        <source>y: Below</source>
        <translation>y: Unten</translation>
    </message>
    <message>
        <source>y: Above</source>
        <translation>y: Oben</translation>
    </message>
    <message>
        <source>x: Minimum</source>
        <translation>x: Minimum</translation>
    </message>
    <message>
        <source>x: Maximum</source>
        <translation>x: Maximum</translation>
    </message>
    <message>
        <source>y: Minimum</source>
        <translation>y: Minimum</translation>
    </message>
    <message>
        <source>y: Maximum</source>
        <translation>y: Maximum</translation>
    </message>
    <message>
        <source>σ of y</source>
        <translation>σ von y</translation>
    </message>
    <message>
        <source>± of sources</source>
        <translation>± der Quellen</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Jahr zuerst</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>σ of x</source>
        <translation>σ von x</translation>
    </message>
    <message>
        <source>σ of others</source>
        <translation>σ der übrigen</translation>
    </message>
</context>
<context>
    <name>DataNotes</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>header on line %1</source>
        <translation>Kopfzeile in Dateizeile %1</translation>
    </message>
    <message>
        <source>no header, data from line %1</source>
        <translation>keine Kopfzeile, Daten ab Dateizeile %1</translation>
    </message>
    <message>
        <source>Sheet %1, %2</source>
        <translation>Blatt %1, %2</translation>
    </message>
    <message>
        <source>Encoding %1, separator %2, %3, %4</source>
        <translation>Kodierung %1, Trennzeichen %2, %3, %4</translation>
    </message>
    <message>
        <source>decimal comma</source>
        <translation>Dezimalkomma</translation>
    </message>
    <message>
        <source>decimal point</source>
        <translation>Dezimalpunkt</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 ist %2</translation>
    </message>
    <message>
        <source>y is %1</source>
        <translation>y ist %1</translation>
    </message>
    <message>
        <source>Beside its bounded error, y has a Gaussian random error with σ = %1</source>
        <translation>Neben dem beschränkten Fehler hat y einen normalverteilten zufälligen Fehler mit σ = %1</translation>
    </message>
    <message>
        <source>± %1 with %2 confidence</source>
        <translation>± %1 mit %2 Konfidenz</translation>
    </message>
    <message>
        <source>Nested bounds of y: %1</source>
        <translation>Geschachtelte Schranken von y: %1</translation>
    </message>
    <message>
        <source>In the model, %1 is in seconds since 1970. To count from the earliest row, write (%1 - %2) in a formula.</source>
        <translation>Im Modell zählt %1 in Sekunden seit 1970. Um ab der frühesten Zeile zu zählen, schreiben Sie in einer Formel (%1 - %2).</translation>
    </message>
    <message>
        <source>In the model, %1 is in seconds since midnight. To count from the earliest row, write (%1 - %2) in a formula.</source>
        <translation>Im Modell zählt %1 in Sekunden seit Mitternacht. Um ab der frühesten Zeile zu zählen, schreiben Sie in einer Formel (%1 - %2).</translation>
    </message>
    <message>
        <source>e is fitted like any other parameter. For the exponential function, write exp(…).</source>
        <translation>e wird wie jeder andere Parameter angepasst. Schreiben Sie exp(…) für die Exponentialfunktion.</translation>
    </message>
    <message>
        <source>The formula uses neither x nor a column, so it is a constant. A column&apos;s name must match exactly, capitals too; any other name is a parameter.</source>
        <translation>Die Formel verwendet weder x noch eine Spalte und ist daher eine Konstante. Ein Spaltenname muss genau stimmen, auch in der Groß- und Kleinschreibung; jeder andere Name ist ein Parameter.</translation>
    </message>
    <message>
        <source>Rows skipped for a missing value: %1</source>
        <translation>Wegen eines fehlenden Werts übersprungene Zeilen: %1</translation>
    </message>
    <message>
        <source>Edited rows: %1</source>
        <translation>Bearbeitete Zeilen: %1</translation>
    </message>
    <message>
        <source>Added rows: %1</source>
        <translation>Hinzugefügte Zeilen: %1</translation>
    </message>
    <message>
        <source>Deleted rows: %1</source>
        <translation>Gelöschte Zeilen: %1</translation>
    </message>
    <message>
        <source>Excluded rows: %1</source>
        <translation>Ausgeschlossene Zeilen: %1</translation>
    </message>
    <message>
        <source>Only rows with x from %1 to %2 are used</source>
        <translation>Nur Zeilen mit x von %1 bis %2 werden verwendet</translation>
    </message>
    <message>
        <source>Every half-width, but not σ, is multiplied by %1</source>
        <translation>Jede Halbbreite, nicht aber σ, wird mit %1 multipliziert</translation>
    </message>
    <message>
        <source>Every half-width is multiplied by %1</source>
        <translation>Jede Halbbreite wird mit %1 multipliziert</translation>
    </message>
    <message>
        <source>%1 is fixed at %2</source>
        <translation>%1 ist auf %2 festgelegt</translation>
    </message>
    <message>
        <source>%1 is taken to be at least %2</source>
        <translation>Es wird angenommen, dass %1 mindestens %2 ist</translation>
    </message>
    <message>
        <source>%1 is taken to be at most %2</source>
        <translation>Es wird angenommen, dass %1 höchstens %2 ist</translation>
    </message>
    <message>
        <source>%1 is taken to lie between %2 and %3</source>
        <translation>Es wird angenommen, dass %1 zwischen %2 und %3 liegt</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) left out</source>
        <translation>
            <numerusform>%n Zeile ausgelassen</numerusform>
            <numerusform>%n Zeilen ausgelassen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) edited</source>
        <translation>
            <numerusform>%n Zeile bearbeitet</numerusform>
            <numerusform>%n Zeilen bearbeitet</numerusform>
        </translation>
    </message>
    <message>
        <source>all bounds × %1</source>
        <translation>alle Schranken × %1</translation>
    </message>
    <message>
        <source>With %1.</source>
        <translation>Dabei: %1.</translation>
    </message>
    <message>
        <source>Values above 1e240 or below 1e-240 cannot be drawn. Use another unit.</source>
        <translation>Werte über 1e240 oder unter 1e-240 lassen sich nicht zeichnen. Verwenden Sie eine andere Einheit.</translation>
    </message>
    <message>
        <source>%1 is no preset, and is fitted as a constant. The presets are: %2.</source>
        <translation>%1 ist keine Vorlage und wird als Konstante angepasst. Die Vorlagen sind: %2.</translation>
    </message>
    <message>
        <source>computed from %1</source>
        <translation>berechnet aus %1</translation>
    </message>
    <message>
        <source>%1 enters both x and y, whose errors are taken as if it did not. The ranges hold, but may be wider than they need be, and the tolerable and controllable sets mean nothing.</source>
        <translation>%1 geht in x und in y ein, deren Fehler dennoch als unabhängig behandelt werden. Die Bereiche gelten, können aber breiter sein als nötig, und die tolerierbare und die steuerbare Menge bedeuten nichts.</translation>
    </message>
    <message>
        <source>The ± values are standard deviations, and are all to hold with %1 confidence</source>
        <translation>Die ±-Werte sind Standardabweichungen und sollen alle zugleich mit %1 Konfidenz gelten</translation>
    </message>
    <message>
        <source>All rows share an error in %1 of up to ± %2</source>
        <translation>Alle Zeilen haben einen gemeinsamen Fehler in %1 von bis zu ± %2</translation>
    </message>
    <message>
        <source>The constant %1 is %2</source>
        <translation>Die Konstante %1 ist %2</translation>
    </message>
    <message>
        <source>The constant %1 lies between %2 and %3</source>
        <translation>Die Konstante %1 liegt zwischen %2 und %3</translation>
    </message>
    <message>
        <source>The parameters are taken to obey %1</source>
        <translation>Für die Parameter wird %1 vorausgesetzt</translation>
    </message>
    <message numerus="yes">
        <source>%n data set(s) by %1</source>
        <translation>
            <numerusform>%n Datensatz nach %1</numerusform>
            <numerusform>%n Datensätze nach %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The bounds are multiples of standard deviations, which an error may exceed</source>
        <translation>Die Schranken sind Vielfache von Standardabweichungen, die ein Fehler überschreiten kann</translation>
    </message>
    <message>
        <source>%1 is assumed to lie between %2 and %3</source>
        <translation>Es wird angenommen, dass %1 zwischen %2 und %3 liegt</translation>
    </message>
    <message>
        <source>No errors of y are given, so its noise is estimated from the scatter about the fit</source>
        <translation>Für y sind keine Fehler angegeben, daher wird sein Rauschen aus der Streuung um den Fit geschätzt</translation>
    </message>
    <message>
        <source>Each y is a Poisson count</source>
        <translation>Jedes y ist eine Poisson-Zählung</translation>
    </message>
    <message>
        <source>The noise of y is estimated from the scatter about the fit</source>
        <translation>Das Rauschen von y wird aus der Streuung um den Fit geschätzt</translation>
    </message>
    <message>
        <source>The noise of y is in proportion to %1, and is estimated from the scatter about the fit</source>
        <translation>Das Rauschen von y ist proportional zu %1 und wird aus der Streuung um den Fit geschätzt</translation>
    </message>
    <message>
        <source>y has a Gaussian random error with σ = %1</source>
        <translation>y hat einen gaußschen Zufallsfehler mit σ = %1</translation>
    </message>
    <message>
        <source>%1 has a Gaussian random error with σ = %2</source>
        <translation>%1 hat einen gaußschen Zufallsfehler mit σ = %2</translation>
    </message>
    <message>
        <source>The ± values of %1 are standard deviations of Gaussian random errors</source>
        <translation>Die ±-Werte von %1 sind Standardabweichungen gaußscher Zufallsfehler</translation>
    </message>
    <message>
        <source>The noise of y replaces the standard deviations of %1</source>
        <translation>Das Rauschen von y ersetzt die Standardabweichungen von %1</translation>
    </message>
    <message>
        <source>Only rows where %1 are used</source>
        <translation>Verwendet werden nur Zeilen mit %1</translation>
    </message>
</context>
<context>
    <name>DataSetsText</name>
    <message>
        <source>%1 in %2 and %3 in %4 have different units, so they cannot be fitted together.</source>
        <translation>%1 in %2 und %3 in %4 haben verschiedene Einheiten und lassen sich daher nicht gemeinsam anpassen.</translation>
    </message>
    <message>
        <source>%1 and %2 cannot be fitted together, since their columns differ: %3 against %4.</source>
        <translation>%1 und %2 lassen sich nicht gemeinsam anpassen, da ihre Spalten verschieden sind: %3 gegenüber %4.</translation>
    </message>
    <message>
        <source>The columns of %1 have other names than those of %2, and are matched by position.</source>
        <translation>Die Spalten von %1 heißen anders als die von %2 und werden nach ihrer Position zugeordnet.</translation>
    </message>
    <message>
        <source>%1: the column %2 has more than 10,000 different labels. Is it really the one that names the data sets?</source>
        <translation>%1: Die Spalte %2 hat mehr als 10 000 verschiedene Bezeichnungen. Ist es wirklich die, die die Datensätze benennt?</translation>
    </message>
    <message>
        <source>%1: the column %2 has no labels.</source>
        <translation>%1: Die Spalte %2 enthält keine Bezeichnungen.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>%1: the bounds of %2 and %3 are not given alike. Give one for both, with --dy.</source>
        <translation>%1: Die Schranken von %2 und %3 sind nicht gleichartig angegeben. Geben Sie mit --dy eine für beide an.</translation>
    </message>
    <message>
        <source>%1 in %2 and %3 in %4 are stated to have different errors. Give each a column of bounds.</source>
        <translation>Für %1 in %2 und %3 in %4 sind verschiedene Fehler angegeben. Geben Sie jeder eine Spalte mit Schranken.</translation>
    </message>
    <message>
        <source>%1 is one of several columns of y. Give one σ for all, with --sigma-y.</source>
        <translation>%1 ist eine von mehreren Spalten für y. Geben Sie mit --sigma-y ein σ für alle an.</translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message>
        <source>At most %1 rows can be edited. To change more, edit the file, or scale all the bounds with the slider.</source>
        <translation>Höchstens %1 Zeilen lassen sich bearbeiten. Um mehr zu ändern, bearbeiten Sie die Datei oder skalieren Sie alle Schranken mit dem Schieberegler.</translation>
    </message>
    <message>
        <source>%1 is computed from %2, and a change of it does not say which of those changed. Edit them in the table.</source>
        <translation>%1 wird aus %2 berechnet, und eine Änderung sagt nicht, welche dieser Größen sich geändert hat. Bearbeiten Sie sie in der Tabelle.</translation>
    </message>
    <message>
        <source>%1 is computed from %2, and no single reading of that gives this value. Edit it in the table.</source>
        <translation>%1 wird aus %2 berechnet, und kein eindeutiger Messwert davon ergibt diesen Wert. Bearbeiten Sie es in der Tabelle.</translation>
    </message>
    <message>
        <source>Both x and y come from %1, so neither can move alone. Edit that in the table.</source>
        <translation>x und y stammen beide aus %1, daher lässt sich keines allein bewegen. Bearbeiten Sie es in der Tabelle.</translation>
    </message>
    <message>
        <source>Give a bound of y for all rows first, in the Errors panel. Single rows can then be changed.</source>
        <translation>Geben Sie zuerst unter „Fehler“ eine Schranke von y für alle Zeilen an. Danach lassen sich einzelne Zeilen ändern.</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Gutowski&apos;s table</source>
        <translation>Gutowskis Tabelle</translation>
    </message>
    <message>
        <source>A spring, with a tolerable set (synthetic)</source>
        <translation>Eine Feder, mit tolerabler Lösungsmenge (synthetisch)</translation>
    </message>
    <message>
        <source>A sensor, with a controllable set (synthetic)</source>
        <translation>Ein Sensor, mit steuerbarer Lösungsmenge (synthetisch)</translation>
    </message>
    <message>
        <source>A trolley, with three outliers (synthetic)</source>
        <translation>Ein Wagen, mit drei Ausreißern (synthetisch)</translation>
    </message>
    <message>
        <source>A decay, and its half-life (synthetic)</source>
        <translation>Ein Zerfall und seine Halbwertszeit (synthetisch)</translation>
    </message>
    <message>
        <source>A quadratic calibration, read backwards (synthetic)</source>
        <translation>Eine quadratische Kalibrierung, rückwärts gelesen (synthetisch)</translation>
    </message>
    <message>
        <source>The initial slope of a reaction (synthetic)</source>
        <translation>Die Anfangssteigung einer Reaktion (synthetisch)</translation>
    </message>
    <message>
        <source>A position from distances to beacons (synthetic)</source>
        <translation>Eine Position aus Abständen zu Baken (synthetisch)</translation>
    </message>
    <message>
        <source>The budget of a cylinder&apos;s density (synthetic)</source>
        <translation>Das Budget der Dichte eines Zylinders (synthetisch)</translation>
    </message>
    <message>
        <source>The budget of a dose, from a fitted decay (synthetic)</source>
        <translation>Das Budget einer Dosis, aus dem Fit eines Zerfalls (synthetisch)</translation>
    </message>
    <message>
        <source>Nine readings of gravity, one astray (synthetic)</source>
        <translation>Neun Werte der Fallbeschleunigung, einer daneben (synthetisch)</translation>
    </message>
    <message>
        <source>Accepting a machine by its vibration (synthetic)</source>
        <translation>Abnahme einer Maschine anhand ihrer Vibration (synthetisch)</translation>
    </message>
    <message>
        <source>Twenty meters that add up to one flow (synthetic)</source>
        <translation>Zwanzig Zähler, ein Gesamtdurchfluss (synthetisch)</translation>
    </message>
    <message>
        <source>A leak among eight sensors (synthetic)</source>
        <translation>Ein Leck zwischen acht Sensoren (synthetisch)</translation>
    </message>
    <message>
        <source>Pasted data</source>
        <translation>Eingefügte Daten</translation>
    </message>
    <message>
        <source>A pendulum: T² against L (synthetic)</source>
        <translation>Ein Pendel: T² über L (synthetisch)</translation>
    </message>
    <message>
        <source>A voltmeter with a shared gain error (synthetic)</source>
        <translation>Ein Voltmeter mit gemeinsamem Verstärkungsfehler (synthetisch)</translation>
    </message>
    <message>
        <source>An enzyme in three runs, with one Km (synthetic)</source>
        <translation>Ein Enzym in drei Reihen, mit einem Km (synthetisch)</translation>
    </message>
    <message>
        <source>A noisy spectrum with two peaks (synthetic)</source>
        <translation>Ein verrauschtes Spektrum mit zwei Peaks (synthetisch)</translation>
    </message>
</context>
<context>
    <name>ExportOptions</name>
    <message>
        <source>%1 is not a size. Write it in millimetres, like 160x110.</source>
        <translation>%1 ist keine Größenangabe. Schreiben Sie sie in Millimetern, z. B. 160x110.</translation>
    </message>
    <message>
        <source>Exports need one input file, and there are several.</source>
        <translation>Ein Export braucht genau eine Eingabedatei, doch es sind mehrere.</translation>
    </message>
    <message>
        <source>%1 is named for two exports.</source>
        <translation>%1 ist für zwei Exporte angegeben.</translation>
    </message>
    <message>
        <source>--apply names the new readings, and --calibrated the file to write. Give both.</source>
        <translation>--apply nennt die neuen Messwerte und --calibrated die zu schreibende Datei. Geben Sie beides an.</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>The name %1 must end in one of: .%2</source>
        <translation>Der Name %1 muss eine dieser Endungen haben: .%2</translation>
    </message>
    <message>
        <source>%1 is the file that the data were read from, or their style. Choose another name.</source>
        <translation>Aus der Datei %1 wurden die Daten oder ihr Stil gelesen. Wählen Sie einen anderen Namen.</translation>
    </message>
</context>
<context>
    <name>FigureSize</name>
    <message>
        <source>Each side must be between %1 and %2 mm.</source>
        <translation>Jede Seite muss zwischen %1 und %2 mm lang sein.</translation>
    </message>
    <message>
        <source>The resolution must be between %1 and %2 dpi.</source>
        <translation>Die Auflösung muss zwischen %1 und %2 dpi liegen.</translation>
    </message>
    <message>
        <source>That would be more than 100 million pixels. Lower the size or the resolution.</source>
        <translation>Das wären mehr als 100 Millionen Pixel. Verringern Sie die Größe oder die Auflösung.</translation>
    </message>
    <message>
        <source>A corner plot needs three free parameters or more.</source>
        <translation>Ein Eckdiagramm braucht mindestens drei freie Parameter.</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>It is a folder</source>
        <translation>Es ist ein Ordner</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
</context>
<context>
    <name>FitCommand</name>
    <message>
        <source>The project has edited rows, which other columns or bounds would not reach. Use --scale, or revert the edits in the window.</source>
        <translation>Das Projekt enthält bearbeitete Zeilen, auf die andere Spalten oder Schranken nicht wirken würden. Verwenden Sie --scale oder setzen Sie die Änderungen im Fenster zurück.</translation>
    </message>
    <message numerus="yes">
        <source>--exclude names row %1, but %2 has only %n row(s).</source>
        <translation>
            <numerusform>--exclude nennt Zeile %1, doch %2 hat nur %n Zeile.</numerusform>
            <numerusform>--exclude nennt Zeile %1, doch %2 hat nur %n Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no measurements.</source>
        <translation>%1 enthält keine Messwerte.</translation>
    </message>
    <message>
        <source>%1: no row is left. Each is excluded, out of range or missing a value.</source>
        <translation>%1: Keine Zeile bleibt übrig. Jede ist ausgeschlossen, außerhalb des Bereichs oder unvollständig.</translation>
    </message>
    <message>
        <source>Use --at %1=VALUE.</source>
        <translation>Verwenden Sie --at %1=WERT.</translation>
    </message>
    <message>
        <source>Data sets come from only one of --group, --together and --also-y.</source>
        <translation>Datensätze kommen nur aus einem von --group, --together und --also-y.</translation>
    </message>
    <message>
        <source>--together and --also-y take tables. A project has its data sets already.</source>
        <translation>--together und --also-y nehmen Tabellen. Ein Projekt hat seine Datensätze schon.</translation>
    </message>
    <message>
        <source>%1 has nothing saved under %2.</source>
        <translation>In %1 ist unter %2 nichts gespeichert.</translation>
    </message>
    <message>
        <source>%1 gives no bound for the columns that y is computed from. Give one with --error NAME=BOUND.</source>
        <translation>%1 nennt keine Schranke für die Spalten, aus denen y berechnet wird. Geben Sie eine mit --error NAME=SCHRANKE an.</translation>
    </message>
    <message>
        <source>%1 gives no bound for the error of y. Give one with --dy: a number such as --dy 0.1, a column, a formula such as --dy 0.01+2%, or --dy digits. The columns are %2.</source>
        <translation>%1 nennt keine Schranke für den Fehler von y. Geben Sie eine mit --dy an: eine Zahl wie --dy 0.1, eine Spalte, eine Formel wie --dy 0.01+2% oder --dy digits. Die Spalten sind %2.</translation>
    </message>
    <message>
        <source>%1: no row is left. Each fails a condition, or is excluded, out of range or missing a value.</source>
        <translation>%1: Es bleibt keine Zeile. Jede verfehlt eine Bedingung, ist ausgeschlossen, liegt außerhalb des Bereichs oder hat eine Lücke.</translation>
    </message>
</context>
<context>
    <name>FitSettings</name>
    <message>
        <source>%1 is not a number. Write it like 1.5 or 2e-3.</source>
        <translation>%1 ist keine Zahl. Schreiben Sie z. B. 1.5 oder 2e-3.</translation>
    </message>
    <message>
        <source>%1 is not a finite number.</source>
        <translation>%1 ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>%1 is not a range. Write the lower end first, as in 0:10.</source>
        <translation>%1 ist kein Bereich. Schreiben Sie das untere Ende zuerst, wie in 0:10.</translation>
    </message>
    <message>
        <source>%1 is not a factor between 0.000001 and 1000000.</source>
        <translation>%1 ist kein Faktor zwischen 0.000001 und 1000000.</translation>
    </message>
    <message>
        <source>%1 is not above zero.</source>
        <translation>%1 ist nicht größer als null.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from 0 up.</source>
        <translation>%1 ist keine ganze Zahl ab 0.</translation>
    </message>
    <message>
        <source>%1 is negative, which a half-width cannot be.</source>
        <translation>%1 ist negativ, was eine Halbbreite nicht sein kann.</translation>
    </message>
    <message>
        <source>The limits of %1 allow no value from %2 to %3, where it must lie.</source>
        <translation>Die Grenzen von %1 erlauben keinen Wert von %2 bis %3, wo es liegen muss.</translation>
    </message>
    <message>
        <source>These peaks have %1 free parameters, and with error bounds at most %2 can be fitted. Fit fewer peaks in a narrower --range, fix some parameters, or take the errors as noise.</source>
        <translation>Diese Peaks haben %1 freie Parameter, und mit Fehlerschranken lassen sich höchstens %2 fitten. Fitten Sie weniger Peaks in einem engeren --range, halten Sie Parameter fest, oder nehmen Sie die Fehler als Rauschen.</translation>
    </message>
    <message>
        <source>No row meets the condition %1.</source>
        <translation>Keine Zeile erfüllt die Bedingung %1.</translation>
    </message>
</context>
<context>
    <name>Formula</name>
    <message>
        <source>it has more than %1 characters</source>
        <translation>Sie hat mehr als %1 Zeichen</translation>
    </message>
    <message>
        <source>it is nested more than %1 deep</source>
        <translation>Sie ist mehr als %1 Ebenen tief geschachtelt</translation>
    </message>
    <message>
        <source>a value is missing at the end</source>
        <translation>Am Ende fehlt ein Wert</translation>
    </message>
    <message>
        <source>a value should come before %1</source>
        <translation>Vor %1 fehlt ein Wert</translation>
    </message>
    <message>
        <source>decimals are written with a point, not a comma</source>
        <translation>Dezimalzahlen werden mit Punkt geschrieben, nicht mit Komma</translation>
    </message>
    <message>
        <source>an operator, such as *, should come before %1</source>
        <translation>Vor %1 fehlt ein Operator, etwa *</translation>
    </message>
    <message>
        <source>this %1 is never closed</source>
        <translation>Die Klammer %1 wird nie geschlossen</translation>
    </message>
    <message>
        <source>this %1 closes nothing</source>
        <translation>Die Klammer %1 schließt nichts</translation>
    </message>
    <message>
        <source>%1 is not a number within the range of doubles</source>
        <translation>%1 ist keine Zahl im Bereich doppelt genauer Gleitkommazahlen</translation>
    </message>
    <message>
        <source>there is no function %1</source>
        <translation>Es gibt keine Funktion %1</translation>
    </message>
    <message>
        <source>%1 takes one argument</source>
        <translation>%1 erwartet genau ein Argument</translation>
    </message>
    <message>
        <source>%1 takes at least two arguments</source>
        <translation>%1 erwartet mindestens zwei Argumente</translation>
    </message>
    <message>
        <source>%1 needs its argument in parentheses</source>
        <translation>Das Argument von %1 muss in Klammern stehen</translation>
    </message>
    <message>
        <source>The formula %1 has a mistake at character %2: %3.</source>
        <translation>Die Formel %1 hat einen Fehler bei Zeichen %2: %3.</translation>
    </message>
    <message>
        <source>%1 takes two arguments</source>
        <translation>%1 nimmt zwei Argumente</translation>
    </message>
    <message>
        <source>%1 takes three arguments</source>
        <translation>%1 braucht drei Argumente</translation>
    </message>
</context>
<context>
    <name>JsonField</name>
    <message>
        <source>The field %1 is missing.</source>
        <translation>Das Feld %1 fehlt.</translation>
    </message>
    <message>
        <source>The field %1 has a wrong value.</source>
        <translation>Das Feld %1 hat einen falschen Wert.</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>In %1: %2</translation>
    </message>
</context>
<context>
    <name>Knowledge</name>
    <message>
        <source>%1 is not a shared error. Write an offset, a gain in percent, or both, as in 0.005+0.5%.</source>
        <translation>%1 ist kein gemeinsamer Fehler. Schreiben Sie einen Offset, eine Verstärkung in Prozent oder beides, wie in 0.005+0.5%.</translation>
    </message>
    <message>
        <source>%1 has a gain error of 100% or more, so a reading would say nothing of the true value.</source>
        <translation>%1 hat einen Verstärkungsfehler von 100% oder mehr; ein Messwert sagte dann nichts über den wahren Wert.</translation>
    </message>
    <message>
        <source>%1 names no constant. Write it like g=9.81+-0.01.</source>
        <translation>%1 nennt keine Konstante. Schreiben Sie es wie g=9.81+-0.01.</translation>
    </message>
    <message>
        <source>The constant %1 needs a range with two ends.</source>
        <translation>Die Konstante %1 braucht einen Bereich mit zwei Enden.</translation>
    </message>
    <message>
        <source>%1 is not a relation. Write it like k1 &gt;= k2 or a + b &lt;= 1.</source>
        <translation>%1 ist keine Beziehung. Schreiben Sie sie wie k1 &gt;= k2 oder a + b &lt;= 1.</translation>
    </message>
    <message>
        <source>%1 is neither a parameter nor a constant. The parameters are %2.</source>
        <translation>%1 ist weder Parameter noch Konstante. Die Parameter sind %2.</translation>
    </message>
    <message>
        <source>The shared error of %1 would not reach a column that is computed from it. Write that formula into the model, or add the error to each row&apos;s bound.</source>
        <translation>Der gemeinsame Fehler von %1 würde eine daraus berechnete Spalte nicht erreichen. Schreiben Sie deren Formel ins Modell, oder addieren Sie den Fehler zur Schranke jeder Zeile.</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 liegt außerhalb des zulässigen Bereichs.</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>English</source>
        <extracomment>The name of the language that you are translating into, in that language.</extracomment>
        <translatorcomment>This catalogue is model-made.</translatorcomment>
        <translation>Deutsch</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Hullfit fits measurements whose errors have known bounds, and guarantees its own.

Usage:
  hullfit [FILE]              Open the window, with a table or project if one is given.
  hullfit --example [NAME]    Open the window with a bundled example.
  hullfit fit FILE… [options] Fit and print the result. See hullfit fit --help.
  hullfit table FILE          Show how a file is read.
  hullfit propagate FORMULA   Find how uncertain the result of a formula is.
  hullfit stats FILE          Summarise repeated readings of one quantity.
  hullfit plan limit|total    Find an acceptance threshold, or the accuracy needed.
  hullfit locate FILE         Find where a source lies, from its signal at sensors.
  hullfit --version

--language %1 chooses the language of any of these.
</source>
        <translation>Hullfit passt Modelle an Messwerte mit bekannten Fehlerschranken an und garantiert seine eigenen Schranken.

Aufruf:
  hullfit [DATEI]               Öffnet das Fenster, wahlweise mit Tabelle oder Projekt.
  hullfit --example [NAME]      Öffnet das Fenster mit einem mitgelieferten Beispiel.
  hullfit fit DATEI… [Optionen] Passt an und gibt das Ergebnis aus. Siehe hullfit fit --help.
  hullfit table DATEI           Zeigt, wie eine Datei gelesen wird.
  hullfit propagate FORMEL      Ermittelt, wie unsicher das Ergebnis einer Formel ist.
  hullfit stats DATEI           Fasst wiederholte Messungen einer Größe zusammen.
  hullfit plan limit|total      Ermittelt eine Annahmeschwelle oder die nötige Genauigkeit.
  hullfit locate DATEI          Ortet eine Quelle anhand ihres Signals an Sensoren.
  hullfit --version

--language %1 wählt für jeden dieser Aufrufe die Sprache.
</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
</context>
<context>
    <name>Measurements</name>
    <message>
        <source>x is the row&apos;s number, which can have no bound.</source>
        <translation>x ist die Zeilennummer und kann keine Schranke haben.</translation>
    </message>
    <message>
        <source>%1: cannot tell which column is %2. Name it with --%2. The columns are %3.</source>
        <translation>%1: Es ist nicht erkennbar, welche Spalte %2 ist. Nennen Sie sie mit --%2. Die Spalten sind %3.</translation>
    </message>
    <message>
        <source>Give both --d%1-minus and --d%1-plus, or --d%1 for the other side.</source>
        <translation>Geben Sie sowohl --d%1-minus als auch --d%1-plus an, oder --d%1 für die andere Seite.</translation>
    </message>
    <message>
        <source>row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>%1 has no bound, unlike the others in its column. Give it one; ± 0 makes it exact.</source>
        <translation>%1 hat anders als die übrigen Werte der Spalte keine Schranke. Geben Sie eine an; mit ± 0 ist der Wert exakt.</translation>
    </message>
    <message>
        <source>Give either a half-width (--d%1) or the ends (--%1-min and --%1-max), not both.</source>
        <translation>Geben Sie entweder eine Halbbreite (--d%1) oder die Enden (--%1-min und --%1-max) an, nicht beides.</translation>
    </message>
    <message>
        <source>Give both --%1-min and --%1-max. For readings with one end only, give the other as -inf or inf.</source>
        <translation>Geben Sie sowohl --%1-min als auch --%1-max an. Bei einseitigen Messwerten geben Sie das andere Ende als -inf oder inf an.</translation>
    </message>
    <message>
        <source>At least one of --%1-min and --%1-max must be a column.</source>
        <translation>Von --%1-min und --%1-max muss mindestens eines eine Spalte sein.</translation>
    </message>
    <message>
        <source>the lower end %1 is not below the upper end.</source>
        <translation>Das untere Ende %1 liegt nicht unter dem oberen.</translation>
    </message>
    <message>
        <source>%1 cannot be an upper end.</source>
        <translation>%1 kann kein oberes Ende sein.</translation>
    </message>
    <message>
        <source>The value would be too large or too small; the limits are about 1e308 and 1e-323.</source>
        <translation>Der Wert wäre zu groß oder zu klein; die Grenzen liegen bei etwa 1e308 und 1e-323.</translation>
    </message>
    <message>
        <source>%1 is computed, so a bound of it is ambiguous. Give the bounds of the columns that it is made from, with --error NAME=BOUND.</source>
        <translation>%1 wird berechnet, daher ist eine Schranke dafür mehrdeutig. Geben Sie mit --error NAME=SCHRANKE die Schranken der Spalten an, aus denen es entsteht.</translation>
    </message>
    <message>
        <source>%1 lies outside its own ends. If those columns are errors and not ends, name them with --dy-minus and --dy-plus.</source>
        <translation>%1 liegt außerhalb der eigenen Enden. Wenn diese Spalten Fehler und keine Enden sind, geben Sie sie mit --dy-minus und --dy-plus an.</translation>
    </message>
    <message>
        <source>%1: the columns %2 and %3 are in different units.</source>
        <translation>%1: Die Spalten %2 und %3 haben verschiedene Einheiten.</translation>
    </message>
</context>
<context>
    <name>Model</name>
    <message>
        <source>a polynomial needs a degree from 0 to %1, as in poly:2</source>
        <translation>Ein Polynom braucht einen Grad von 0 bis %1, wie in poly:2</translation>
    </message>
    <message>
        <source>a model takes no percentages; write 0.02 for 2%</source>
        <translation>Ein Modell erlaubt keine Prozentangaben; schreiben Sie 0.02 für 2%</translation>
    </message>
    <message>
        <source>several columns are called %1; choose one by its position, as in @2</source>
        <translation>Mehrere Spalten heißen %1; wählen Sie eine über ihre Position, z. B. @2</translation>
    </message>
    <message>
        <source>there is no column %1</source>
        <translation>Es gibt keine Spalte %1</translation>
    </message>
    <message>
        <source>%1 is the column of y, which the model is to predict and cannot use; if you mean a parameter, give it another name</source>
        <translation>%1 ist die Spalte von y, die das Modell vorhersagen soll und nicht verwenden kann; falls Sie einen Parameter meinen, nennen Sie ihn anders</translation>
    </message>
    <message>
        <source>%1 is neither a shape (%2) nor a background (%3)</source>
        <translation>%1 ist weder eine Form (%2) noch ein Untergrund (%3)</translation>
    </message>
    <message>
        <source>peaks take one shape and one background</source>
        <translation>Peaks haben eine Form und einen Untergrund</translation>
    </message>
    <message>
        <source>the number of peaks, as in peaks:2, can be from 1 to %1 with this shape and background</source>
        <translation>die Zahl der Peaks, wie in peaks:2, kann bei dieser Form und diesem Untergrund 1 bis %1 sein</translation>
    </message>
    <message>
        <source>%1 is a column; give this step another name</source>
        <translation>%1 ist eine Spalte; geben Sie diesem Schritt einen anderen Namen</translation>
    </message>
    <message>
        <source>%1 is not the column of y; choose it with --y</source>
        <translation>%1 ist nicht die Spalte von y; wählen Sie sie mit --y</translation>
    </message>
    <message>
        <source>only y may stand before =, or the name of its column</source>
        <translation>vor = darf nur y stehen, oder der Name seiner Spalte</translation>
    </message>
    <message>
        <source>the formula has no x; write %1*x for the product</source>
        <translation>die Formel hat kein x; schreiben Sie %1*x für das Produkt</translation>
    </message>
</context>
<context>
    <name>ModelCommands</name>
    <message>
        <source>Change the model</source>
        <translation>Modell ändern</translation>
    </message>
    <message>
        <source>Adopt the assumed limits</source>
        <translation>Angenommene Grenzen übernehmen</translation>
    </message>
    <message>
        <source>Take the errors as standard deviations</source>
        <translation>Fehler als Standardabweichungen nehmen</translation>
    </message>
    <message>
        <source>Fit %1 to each data set</source>
        <translation>%1 für jeden Datensatz anpassen</translation>
    </message>
    <message>
        <source>Fit one %1 to all data sets</source>
        <translation>Ein %1 für alle Datensätze anpassen</translation>
    </message>
    <message>
        <source>Change the peaks</source>
        <translation>Peaks ändern</translation>
    </message>
    <message>
        <source>Remove peak %1</source>
        <translation>Peak %1 entfernen</translation>
    </message>
</context>
<context>
    <name>ModelLinesText</name>
    <message>
        <source>%1 is defined by itself, directly or through other lines</source>
        <translation>%1 ist durch sich selbst definiert, direkt oder über andere Zeilen</translation>
    </message>
    <message>
        <source>only one name may stand before =; give the right side of the equation</source>
        <translation>vor = darf nur ein Name stehen; geben Sie die rechte Seite der Gleichung an</translation>
    </message>
    <message>
        <source>%1 has a meaning already; give this line another name</source>
        <translation>%1 hat schon eine Bedeutung; geben Sie dieser Zeile einen anderen Namen</translation>
    </message>
    <message>
        <source>a model has at most %1 lines</source>
        <translation>ein Modell hat höchstens %1 Zeilen</translation>
    </message>
    <message>
        <source>exactly one line must give y; begin it with y =</source>
        <translation>genau eine Zeile muss y ergeben; beginnen Sie sie mit y =</translation>
    </message>
</context>
<context>
    <name>ModelPresets</name>
    <message>
        <source>Straight line</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Quadratisch</translation>
    </message>
    <message>
        <source>Cubic</source>
        <translation>Kubisch</translation>
    </message>
    <message>
        <source>Exponential decay</source>
        <translation>Exponentieller Zerfall</translation>
    </message>
    <message>
        <source>Exponential growth</source>
        <translation>Exponentielles Wachstum</translation>
    </message>
    <message>
        <source>Exponential with offset</source>
        <translation>Exponentiell mit Offset</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Sättigung</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>Potenzgesetz</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Logarithmus</translation>
    </message>
    <message>
        <source>Arrhenius (x in K, Ea in J/mol)</source>
        <translation>Arrhenius (x in K, Ea in J/mol)</translation>
    </message>
    <message>
        <source>Michaelis–Menten</source>
        <translation>Michaelis–Menten</translation>
    </message>
    <message>
        <source>Gaussian peak</source>
        <translation>Gauß-Kurve</translation>
    </message>
    <message>
        <source>Lorentzian peak</source>
        <translation>Lorentz-Kurve</translation>
    </message>
    <message>
        <source>Logistic</source>
        <translation>Logistisch</translation>
    </message>
    <message>
        <source>Peaks on a background</source>
        <translation>Peaks auf einem Untergrund</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>Lorentzian</source>
        <translation>Lorentz</translation>
    </message>
    <message>
        <source>Pseudo-Voigt</source>
        <translation>Pseudo-Voigt</translation>
    </message>
    <message>
        <source>Two Gaussians</source>
        <translation>Zwei Gauß-Peaks</translation>
    </message>
    <message>
        <source>Oscillations</source>
        <translation>Schwingungen</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Damped oscillation</source>
        <translation>Gedämpfte Schwingung</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Resonanz</translation>
    </message>
    <message>
        <source>Further curves</source>
        <translation>Weitere Kurven</translation>
    </message>
    <message>
        <source>Two decays</source>
        <translation>Zwei Zerfälle</translation>
    </message>
    <message>
        <source>Stretched exponential</source>
        <translation>Gestreckte Exponentialfunktion</translation>
    </message>
    <message>
        <source>Dose–response</source>
        <translation>Dosis–Wirkung</translation>
    </message>
    <message>
        <source>Broken line</source>
        <translation>Geknickte Gerade</translation>
    </message>
</context>
<context>
    <name>NewReadingsText</name>
    <message>
        <source>The readings of %1 are in %2, but those of the fit in %3.</source>
        <translation>Die Messwerte von %1 sind in %2, die der Anpassung aber in %3.</translation>
    </message>
    <message>
        <source>The fit&apos;s y is computed, so %1 needs the columns that it is made from, and takes no other column or bound.</source>
        <translation>Das y der Anpassung wird berechnet, daher braucht %1 die Spalten, aus denen es entsteht, und nimmt keine andere Spalte oder Schranke.</translation>
    </message>
    <message>
        <source>%1 has several columns of numbers. Call that of the readings as the fit&apos;s y is called. Or name it with --apply-y.</source>
        <translation>%1 hat mehrere Spalten mit Zahlen. Nennen Sie die der Messwerte so wie das y der Anpassung. Oder geben Sie sie mit --apply-y an.</translation>
    </message>
    <message>
        <source>%1 has no column of readings.</source>
        <translation>%1 hat keine Spalte mit Messwerten.</translation>
    </message>
    <message>
        <source>%1, row %2: the formula of %3 is undefined or too large here.</source>
        <translation>%1, Zeile %2: Die Formel von %3 ist hier undefiniert oder zu groß.</translation>
    </message>
    <message>
        <source>%1, row %2 has no value of %3, which the model needs. Give it in a column of that name, or for all rows with --at.</source>
        <translation>%1, Zeile %2 hat keinen Wert für %3, den das Modell braucht. Geben Sie ihn in einer Spalte dieses Namens an, oder für alle Zeilen mit --at.</translation>
    </message>
    <message>
        <source>%1 has readings for several data sets. Apply one column at a time, with --apply-y.</source>
        <translation>%1 enthält Messwerte für mehrere Datensätze. Wenden Sie mit --apply-y jeweils eine Spalte an.</translation>
    </message>
    <message>
        <source>The new reading %1 lies beyond the rows, where the error of the computed y is not known. Give its error, as in %1±0.1, or put the readings that it is made from in a table for --apply.</source>
        <translation>Der neue Messwert %1 liegt außerhalb der Zeilen, wo der Fehler des berechneten y nicht bekannt ist. Geben Sie seinen Fehler an, etwa %1±0.1, oder tragen Sie die Messwerte, aus denen er entsteht, in eine Tabelle für --apply ein.</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>The σ of the new reading %1 would be zero or infinite. Give its own, as in %1±0.1.</source>
        <translation>Das σ der neuen Ablesung %1 wäre null oder unendlich. Geben Sie ihr eigenes an, etwa %1±0.1.</translation>
    </message>
    <message>
        <source>The new reading %1 is to be a count like the rows, but is negative or not a whole number. If it has a known σ, write it like %1±0.1.</source>
        <translation>Die neue Ablesung %1 soll wie die Zeilen eine Zählung sein, ist aber negativ oder keine ganze Zahl. Hat sie ein bekanntes σ, so schreiben Sie etwa %1±0.1.</translation>
    </message>
    <message>
        <source>%1, row %2 has a reading, but no value for its error. Fill that in, or give one for all with --apply-dy.</source>
        <translation>%1, Zeile %2 hat eine Ablesung, aber keinen Wert für ihren Fehler. Tragen Sie ihn ein, oder geben Sie mit --apply-dy einen für alle an.</translation>
    </message>
</context>
<context>
    <name>Noise</name>
    <message>
        <source>The σ of %1 is infinite or undefined at row %2. Exclude that row.</source>
        <translation>Das σ von %1 ist in Zeile %2 unendlich oder undefiniert. Schließen Sie diese Zeile aus.</translation>
    </message>
    <message>
        <source>The bound of y is unknown, so nothing can be guaranteed yet.</source>
        <translation>Die Schranke von y ist unbekannt, daher lässt sich noch nichts garantieren.</translation>
    </message>
    <message>
        <source>A coverage in percent and noise would each spend the whole risk. Give all the standard deviations in one of the two ways. For noise, the option is --confidence.</source>
        <translation>Eine Überdeckung in Prozent und Rauschen würden jeweils das ganze Risiko verbrauchen. Geben Sie alle Standardabweichungen auf eine der beiden Arten an. Für Rauschen heißt die Option --confidence.</translation>
    </message>
    <message>
        <source>An allowance of outliers and an asymptote count the rows that fit within their bounds, so they need a bound for y. Give one with --dy.</source>
        <translation>Erlaubte Ausreißer und eine Asymptote zählen die Zeilen, die innerhalb ihrer Schranken passen, und brauchen daher eine Schranke für y. Geben Sie eine mit --dy an.</translation>
    </message>
    <message>
        <source>%1 has a σ, which can be weighed only against a known σ of y. Give that with --sigma-y, as a number or a column. Or do without the σ of %1: make it exact with a bound of 0, or give it a limit.</source>
        <translation>%1 hat ein σ, das sich nur gegen ein bekanntes σ von y gewichten lässt. Geben Sie dieses mit --sigma-y an, als Zahl oder Spalte. Oder verzichten Sie auf das σ von %1: Machen Sie es mit der Schranke 0 exakt, oder geben Sie ihm eine Grenze.</translation>
    </message>
</context>
<context>
    <name>NoiseFields</name>
    <message>
        <source>y has no ± values yet, so only the scatter can tell its errors. Give them first.</source>
        <translation>y hat noch keine ±-Werte, daher kann nur die Streuung seine Fehler zeigen. Geben Sie sie zuerst an.</translation>
    </message>
    <message>
        <source>The table names or writes these as standard deviations, which are no limits. If no error exceeds them all the same, give a coverage of 1 under Settings.</source>
        <translation>Die Tabelle nennt oder schreibt diese als Standardabweichungen, die keine Grenzen sind. Überschreitet sie dennoch kein Fehler, so geben Sie unter Optionen eine Überdeckung von 1 an.</translation>
    </message>
    <message>
        <source>σ of y</source>
        <translation>σ von y</translation>
    </message>
    <message>
        <source>a number or a column</source>
        <translation>eine Zahl oder Spalte</translation>
    </message>
    <message>
        <source>The standard deviation of the noise of y, on top of any limit. If it is unknown but grows with a column or a formula w, write scatter*w.</source>
        <translation>Die Standardabweichung des Rauschens von y, zusätzlich zu einer Grenze. Ist sie unbekannt, wächst aber mit einer Spalte oder Formel w, so schreiben Sie scatter*w.</translation>
    </message>
    <message>
        <source>σ of x</source>
        <translation>σ von x</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keines</translation>
    </message>
    <message>
        <source>The standard deviation of the noise of x: a number, a column or a formula.</source>
        <translation>Die Standardabweichung des Rauschens von x: eine Zahl, eine Spalte oder eine Formel.</translation>
    </message>
    <message>
        <source>σ of others</source>
        <translation>σ der übrigen</translation>
    </message>
    <message>
        <source>The standard deviations of further variables, and of the columns that others are computed from. Put a semicolon between several.</source>
        <translation>Die Standardabweichungen weiterer Variablen und der Spalten, aus denen andere berechnet werden. Trennen Sie mehrere mit Semikolon.</translation>
    </message>
    <message>
        <source>Noise (statistical)</source>
        <translation>Rauschen (statistisch)</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>none: ± are limits</source>
        <translation>keines: ± sind Grenzen</translation>
    </message>
    <message>
        <source>from the scatter</source>
        <translation>aus der Streuung</translation>
    </message>
    <message>
        <source>± are σs</source>
        <translation>± sind σ</translation>
    </message>
    <message>
        <source>known σ</source>
        <translation>bekanntes σ</translation>
    </message>
    <message>
        <source>counts (Poisson)</source>
        <translation>Zählungen (Poisson)</translation>
    </message>
    <message>
        <source>Limits, which no error exceeds, give guaranteed ranges. Noise gives ranges that hold with a confidence: estimate it from the scatter about the fit, give its standard deviation σ, or say that y is a count.</source>
        <translation>Grenzen, die kein Fehler überschreitet, ergeben garantierte Bereiche. Rauschen ergibt Bereiche, die mit einer Konfidenz gelten: Schätzen Sie es aus der Streuung um den Fit, geben Sie seine Standardabweichung σ an, oder erklären Sie y zur Zählung.</translation>
    </message>
</context>
<context>
    <name>Option</name>
    <message>
        <source>The model has no parameter %1. Its parameters are %2.</source>
        <translation>Das Modell hat keinen Parameter %1. Seine Parameter sind %2.</translation>
    </message>
    <message>
        <source>The model has no variable %1. Its variables are %2.</source>
        <translation>Das Modell hat keine Variable %1. Seine Variablen sind %2.</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NAME</translation>
    </message>
    <message>
        <source>Such as UTF-16 or windows-1251.</source>
        <translation>Zum Beispiel UTF-16 oder windows-1251.</translation>
    </message>
    <message>
        <source>comma, semicolon, tab, space, or the character itself.</source>
        <translation>comma, semicolon, tab, space oder das Zeichen selbst.</translation>
    </message>
    <message>
        <source>The decimal mark.</source>
        <translation>Das Dezimalzeichen.</translation>
    </message>
    <message>
        <source>Pass over the first N lines.</source>
        <translation>Überspringt die ersten N Dateizeilen.</translation>
    </message>
    <message>
        <source>The sheet of a workbook, by name or number.</source>
        <translation>Das Blatt einer Arbeitsmappe, als Name oder Nummer.</translation>
    </message>
    <message>
        <source>Whether 01/02/2024 has its day or its month first.</source>
        <translation>Ob in 01/02/2024 der Tag oder der Monat zuerst steht.</translation>
    </message>
    <message>
        <source>COLUMN</source>
        <translation>SPALTE</translation>
    </message>
    <message>
        <source>BOUND</source>
        <translation>SCHRANKE</translation>
    </message>
    <message>
        <source>How far the true x may lie below the reading.</source>
        <translation>Wie weit das wahre x unter dem Messwert liegen kann.</translation>
    </message>
    <message>
        <source>How far the true x may lie above the reading.</source>
        <translation>Wie weit das wahre x über dem Messwert liegen kann.</translation>
    </message>
    <message>
        <source>How far the true y may lie below the reading.</source>
        <translation>Wie weit das wahre y unter dem Messwert liegen kann.</translation>
    </message>
    <message>
        <source>How far the true y may lie above the reading.</source>
        <translation>Wie weit das wahre y über dem Messwert liegen kann.</translation>
    </message>
    <message>
        <source>The lower ends of x, in place of a reading and its bound.</source>
        <translation>Die unteren Enden von x, anstelle von Messwert und Schranke.</translation>
    </message>
    <message>
        <source>The upper ends of x.</source>
        <translation>Die oberen Enden von x.</translation>
    </message>
    <message>
        <source>The lower ends of y. An end may be -inf or inf.</source>
        <translation>Die unteren Enden von y. Ein Ende darf -inf oder inf sein.</translation>
    </message>
    <message>
        <source>The upper ends of y.</source>
        <translation>Die oberen Enden von y.</translation>
    </message>
    <message>
        <source>P=BOUND</source>
        <translation>P=SCHRANKE</translation>
    </message>
    <message>
        <source>MODEL</source>
        <translation>MODELL</translation>
    </message>
    <message>
        <source>Widen or narrow every bound by the factor K, like the window&apos;s slider.</source>
        <translation>Weitet oder verengt jede Schranke um den Faktor K, wie der Schieberegler im Fenster.</translation>
    </message>
    <message>
        <source>Scale of bounds</source>
        <translation>Schrankenfaktor</translation>
    </message>
    <message>
        <source>Widens or narrows every bound: the value of the slider under the plot.</source>
        <translation>Weitet oder verengt jede Schranke: der Wert des Schiebereglers unter dem Diagramm.</translation>
    </message>
    <message>
        <source>Leave out these rows. Rows count from 1.</source>
        <translation>Lässt diese Zeilen aus. Zeilen zählen ab 1.</translation>
    </message>
    <message>
        <source>Excluded rows</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Rows to leave out of the fit.</source>
        <translation>Zeilen, die nicht in den Fit eingehen sollen.</translation>
    </message>
    <message>
        <source>for example 3,7-9</source>
        <translation>z. B. 3,7-9</translation>
    </message>
    <message>
        <source>LO:HI</source>
        <translation>VON:BIS</translation>
    </message>
    <message>
        <source>Keep only the rows whose x is in this range.</source>
        <translation>Behält nur die Zeilen, deren x in diesem Bereich liegt.</translation>
    </message>
    <message>
        <source>Range of x</source>
        <translation>Bereich von x</translation>
    </message>
    <message>
        <source>Only the rows whose x lies in this range are fitted.</source>
        <translation>Nur die Zeilen, deren x in diesem Bereich liegt, gehen in den Fit ein.</translation>
    </message>
    <message>
        <source>any, or low:high</source>
        <translation>beliebig oder von:bis</translation>
    </message>
    <message>
        <source>NAME=LO:HI</source>
        <translation>NAME=VON:BIS</translation>
    </message>
    <message>
        <source>For a curve whose solutions are not one bounded piece: local, the default, also solves within limits around the best fit. auto takes those limits as given.</source>
        <translation>Für eine Kurve, deren Lösungen kein einzelnes beschränktes Stück bilden: local, die Vorgabe, löst zusätzlich innerhalb von Grenzen um die beste Anpassung. auto nimmt diese Grenzen als gegeben.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>If a curve&apos;s solutions are not one bounded piece, Hullfit solves within limits around the best fit. Adopted limits count as your own, in error budgets too.</source>
        <translation>Bilden die Lösungen einer Kurve kein einzelnes beschränktes Stück, löst Hullfit innerhalb von Grenzen um die beste Anpassung. Übernommene Grenzen gelten als Ihre eigenen, auch in Fehlerbudgets.</translation>
    </message>
    <message>
        <source>Assume where needed</source>
        <translation>Bei Bedarf annehmen</translation>
    </message>
    <message>
        <source>Adopt where needed</source>
        <translation>Bei Bedarf übernehmen</translation>
    </message>
    <message>
        <source>Only my own</source>
        <translation>Nur meine eigenen</translation>
    </message>
    <message>
        <source>auto (the default), exact or slicing.</source>
        <translation>auto (Vorgabe), exact oder slicing.</translation>
    </message>
    <message>
        <source>Stop slicing when each bound is within T of its range&apos;s width (1e-4).</source>
        <translation>Beendet das Slicing, sobald jede Schranke auf den Anteil T ihrer Bereichsbreite genau ist (1e-4).</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Box slicing stops when each bound is within this share of its range&apos;s width.</source>
        <translation>Das Box-Slicing endet, sobald jede Schranke auf diesen Anteil ihrer Bereichsbreite genau ist.</translation>
    </message>
    <message>
        <source>Stop searching after S seconds (60). The bounds still hold.</source>
        <translation>Beendet die Suche nach S Sekunden (60). Die Schranken gelten dennoch.</translation>
    </message>
    <message>
        <source>Time limit (s)</source>
        <translation>Zeitlimit (s)</translation>
    </message>
    <message>
        <source>A search stops after this time. Its bounds still hold, but may be wider.</source>
        <translation>Eine Suche endet nach dieser Zeit. Ihre Schranken gelten dennoch, können aber weiter sein.</translation>
    </message>
    <message>
        <source>auto, the default, finds the fewest outliers if nothing fits. K gives bounds that hold if up to K rows are wrong.</source>
        <translation>auto (Vorgabe) sucht möglichst wenige Ausreißer, wenn nichts passt. K liefert Schranken, die gelten, wenn bis zu K Zeilen falsch sind.</translation>
    </message>
    <message>
        <source>Work on N threads in all. The default is one a core.</source>
        <translation>Rechnet mit insgesamt N Threads. Vorgabe ist einer je Kern.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>How many of the processor&apos;s cores a search may use.</source>
        <translation>Wie viele Prozessorkerne eine Suche nutzen darf.</translation>
    </message>
    <message>
        <source>one for each core</source>
        <translation>einer je Kern</translation>
    </message>
    <message>
        <source>NAME=VALUE</source>
        <translation>NAME=WERT</translation>
    </message>
    <message>
        <source>NAME=FORMULA</source>
        <translation>NAME=FORMEL</translation>
    </message>
    <message>
        <source>Give the ranges of sums of the parameters, with coefficients from -1 to 1 in M steps.</source>
        <translation>Gibt die Bereiche von Summen der Parameter an, mit Koeffizienten von -1 bis 1 in M Schritten.</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Richtungen</translation>
    </message>
    <message>
        <source>Bounds on sums of the parameters, whose coefficients run from −1 to 1 in this many steps. With 2 you get every sum and difference.</source>
        <translation>Schranken für Summen der Parameter, deren Koeffizienten in so vielen Schritten von −1 bis 1 laufen. Mit 2 erhalten Sie jede Summe und Differenz.</translation>
    </message>
    <message>
        <source>steps, for example 2</source>
        <translation>Schritte, z. B. 2</translation>
    </message>
    <message>
        <source>Find the longest run of rows, from that end of x, that the model fits.</source>
        <translation>Sucht von diesem Ende von x aus die längste Folge von Zeilen, zu der das Modell passt.</translation>
    </message>
    <message>
        <source>Asymptote</source>
        <translation>Asymptote</translation>
    </message>
    <message>
        <source>Finds the longest run of rows from one end that the model fits, such as the straight start of a curve.</source>
        <translation>Sucht von einem Ende aus die längste Folge von Zeilen, zu der das Modell passt, etwa den geraden Anfang einer Kurve.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>From the lowest x</source>
        <translation>Ab dem kleinsten x</translation>
    </message>
    <message>
        <source>From the highest x</source>
        <translation>Ab dem größten x</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>How often the statistical region holds the true values, in repeated experiments.</source>
        <translation>Wie oft das statistische Gebiet bei wiederholten Experimenten die wahren Werte enthält.</translation>
    </message>
    <message>
        <source>The two parameters to draw. The default is the first two.</source>
        <translation>Die beiden Parameter, die gezeichnet werden. Vorgabe sind die ersten beiden.</translation>
    </message>
    <message>
        <source>With several variables: the one to draw y against, or predicted.</source>
        <translation>Bei mehreren Variablen: diejenige, gegen die y aufgetragen wird, oder predicted.</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>The title of the plot and the report.</source>
        <translation>Der Titel des Diagramms und des Berichts.</translation>
    </message>
    <message>
        <source>The name of x, with its unit in parentheses if it has one.</source>
        <translation>Der Name von x, gegebenenfalls mit der Einheit in Klammern.</translation>
    </message>
    <message>
        <source>The name of y, likewise.</source>
        <translation>Der Name von y, entsprechend.</translation>
    </message>
    <message>
        <source>Draw these axes logarithmically.</source>
        <translation>Zeichnet diese Achsen logarithmisch.</translation>
    </message>
    <message>
        <source>%1 names no parameter. Write it like a=0:10 or b=0.</source>
        <translation>%1 nennt keinen Parameter. Schreiben Sie z. B. a=0:10 oder b=0.</translation>
    </message>
    <message>
        <source>The value is empty.</source>
        <translation>Der Wert ist leer.</translation>
    </message>
    <message>
        <source>%1 is not above zero.</source>
        <translation>%1 ist nicht größer als null.</translation>
    </message>
    <message>
        <source>%1 is not a variable with its bound. Write it like T=0.5.</source>
        <translation>%1 ist keine Variable mit ihrer Schranke. Schreiben Sie z. B. T=0.5.</translation>
    </message>
    <message>
        <source>%1 is not auto, off or a number of rows.</source>
        <translation>%1 ist weder auto noch off noch eine Anzahl von Zeilen.</translation>
    </message>
    <message>
        <source>%1 is not two different parameters. Write them like a,b.</source>
        <translation>%1 nennt nicht zwei verschiedene Parameter. Schreiben Sie z. B. a,b.</translation>
    </message>
    <message>
        <source>The model has one variable, and is always drawn against it.</source>
        <translation>Das Modell hat nur eine Variable und wird immer gegen diese aufgetragen.</translation>
    </message>
    <message>
        <source>This applies only to a random error. Give one with --sigma-y.</source>
        <translation>Das gilt nur für einen zufälligen Fehler. Geben Sie einen mit --sigma-y an.</translation>
    </message>
    <message>
        <source>Reading (a FILE of - is standard input; what is not given is detected):</source>
        <translation>Einlesen (- als DATEI ist die Standardeingabe; was nicht angegeben ist, wird erkannt):</translation>
    </message>
    <message>
        <source>Columns (a COLUMN is a name, or @3 for the third; a BOUND is a number, a COLUMN,
a formula such as 0.01+2% or sqrt(counts), or digits for half of the last digit typed):</source>
        <translation>Spalten (eine SPALTE ist ein Name oder @3 für die dritte; eine SCHRANKE ist eine Zahl, eine SPALTE,
eine Formel wie 0.01+2% oder sqrt(counts), oder digits für eine halbe Einheit der letzten Stelle):</translation>
    </message>
    <message>
        <source>Model:</source>
        <translation>Modell:</translation>
    </message>
    <message>
        <source>Data:</source>
        <translation>Daten:</translation>
    </message>
    <message>
        <source>Fit:</source>
        <translation>Fit:</translation>
    </message>
    <message>
        <source>Questions:</source>
        <translation>Fragen:</translation>
    </message>
    <message>
        <source>Appearance:</source>
        <translation>Darstellung:</translation>
    </message>
    <message>
        <source>%1 is not one of: %2.</source>
        <translation>%1 ist keiner dieser Werte: %2.</translation>
    </message>
    <message>
        <source>The column of x, or a formula of columns. Found from the header if not given.</source>
        <translation>Die Spalte von x oder eine Formel aus Spalten. Ohne Angabe wird sie der Kopfzeile entnommen.</translation>
    </message>
    <message>
        <source>The column of y, or a formula of columns. Found from the header if not given.</source>
        <translation>Die Spalte von y oder eine Formel aus Spalten. Ohne Angabe wird sie der Kopfzeile entnommen.</translation>
    </message>
    <message>
        <source>NAME=BOUND</source>
        <translation>NAME=SCHRANKE</translation>
    </message>
    <message>
        <source>An error of y that all rows have in common, on top of their own. In 0.005+0.5%, the number bounds an offset and the percentage a gain.</source>
        <translation>Ein Fehler von y, den alle Zeilen zusätzlich zu ihrem eigenen gemeinsam haben. In 0.005+0.5% beschränkt die Zahl einen Offset und der Prozentsatz eine Verstärkung.</translation>
    </message>
    <message>
        <source>In y</source>
        <translation>In y</translation>
    </message>
    <message>
        <source>An error of the instrument that is the same in every row, on top of each row&apos;s own. In 0.005+0.5%, the number bounds its offset and the percentage its gain.</source>
        <translation>Ein Fehler des Geräts, der in jeder Zeile derselbe ist und zum eigenen der Zeile hinzukommt. In 0.005+0.5% beschränkt die Zahl seinen Offset und der Prozentsatz seine Verstärkung.</translation>
    </message>
    <message>
        <source>offset + gain%</source>
        <translation>Offset + Verstärkung%</translation>
    </message>
    <message>
        <source>The same for x.</source>
        <translation>Dasselbe für x.</translation>
    </message>
    <message>
        <source>In x</source>
        <translation>In x</translation>
    </message>
    <message>
        <source>NAME=RANGE</source>
        <translation>NAME=BEREICH</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Konstanten</translation>
    </message>
    <message>
        <source>Quantities that are known beforehand, and are not fitted. The model, relations and derived quantities may use them. Put a semicolon between several.</source>
        <translation>Größen, die vorab bekannt sind und nicht angepasst werden. Modell, Beziehungen und abgeleitete Größen dürfen sie verwenden. Trennen Sie mehrere mit Semikolon.</translation>
    </message>
    <message>
        <source>RELATION</source>
        <translation>BEZIEHUNG</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Beziehungen</translation>
    </message>
    <message>
        <source>What the parameters are known to obey, with &lt;= or &gt;=. Put a semicolon between several.</source>
        <translation>Was für die Parameter bekanntermaßen gilt, mit &lt;= oder &gt;=. Trennen Sie mehrere mit Semikolon.</translation>
    </message>
    <message>
        <source>%1 is a variable of the model. Give the constant another name.</source>
        <translation>%1 ist eine Variable des Modells. Geben Sie der Konstanten einen anderen Namen.</translation>
    </message>
    <message>
        <source>What else is known:</source>
        <translation>Was sonst bekannt ist:</translation>
    </message>
    <message>
        <source>Rows with the same text in this column form a data set.</source>
        <translation>Zeilen mit demselben Text in dieser Spalte bilden einen Datensatz.</translation>
    </message>
    <message>
        <source>Whether each data set has shared errors of its own, which is the default, or all have the same.</source>
        <translation>Ob jeder Datensatz eigene gemeinsame Fehler hat (die Vorgabe) oder alle dieselben.</translation>
    </message>
    <message>
        <source>Shared by</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>Choose all only if one instrument measured them, and its errors did not change in between.</source>
        <translation>Wählen Sie „alle“ nur, wenn ein Gerät sie gemessen hat und sich seine Fehler dazwischen nicht geändert haben.</translation>
    </message>
    <message>
        <source>each data set apart</source>
        <translation>jeden Datensatz einzeln</translation>
    </message>
    <message>
        <source>all data sets</source>
        <translation>alle Datensätze</translation>
    </message>
    <message>
        <source>NAME,…</source>
        <translation>NAME,…</translation>
    </message>
    <message>
        <source>These parameters have a value for each data set, written like V[treated]. The others are common to all.</source>
        <translation>Diese Parameter haben für jeden Datensatz einen Wert, geschrieben wie V[treated]. Die übrigen sind allen gemeinsam.</translation>
    </message>
    <message>
        <source>There is only one data set. Give several with --group, --together or --also-y.</source>
        <translation>Es gibt nur einen Datensatz. Geben Sie mehrere mit --group, --together oder --also-y an.</translation>
    </message>
    <message>
        <source>Style of figures (text between dollar signs may have Greek letters, _ and ^):</source>
        <translation>Stil der Abbildungen (Text zwischen Dollarzeichen darf griechische Buchstaben, _ und ^ enthalten):</translation>
    </message>
    <message>
        <source>Axes:</source>
        <translation>Achsen:</translation>
    </message>
    <message>
        <source>The font family.</source>
        <translation>Die Schriftfamilie.</translation>
    </message>
    <message>
        <source>Its size in points. The default is 9, or 7.5 in a narrow figure.</source>
        <translation>Ihre Größe in Punkt. Vorgabe ist 9, in einer schmalen Abbildung 7.5.</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>Schriftgröße (pt)</translation>
    </message>
    <message>
        <source>The size of all the lettering, in points.</source>
        <translation>Die Größe aller Beschriftungen, in Punkt.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Multiply the width of every line by K.</source>
        <translation>Die Breite jeder Linie mit K multiplizieren.</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Linienbreite</translation>
    </message>
    <message>
        <source>A factor on the width of every line.</source>
        <translation>Ein Faktor auf die Breite jeder Linie.</translation>
    </message>
    <message>
        <source>Draw a faint grid, which is the default, or none.</source>
        <translation>Ein blasses Gitter zeichnen (Vorgabe) oder keines.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Faint lines at the ticks.</source>
        <translation>Blasse Linien an den Teilstrichen.</translation>
    </message>
    <message>
        <source>Faint</source>
        <translation>Blass</translation>
    </message>
    <message>
        <source>How the rows are drawn.</source>
        <translation>Wie die Zeilen gezeichnet werden.</translation>
    </message>
    <message>
        <source>Rows as</source>
        <translation>Zeilen als</translation>
    </message>
    <message>
        <source>Rectangles</source>
        <translation>Rechtecke</translation>
    </message>
    <message>
        <source>Error bars</source>
        <translation>Fehlerbalken</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Residuals in the unit of y, or in units of each row&apos;s bound.</source>
        <translation>Residuen in der Einheit von y oder in Einheiten der Schranke jeder Zeile.</translation>
    </message>
    <message>
        <source>Residuals in</source>
        <translation>Residuen in</translation>
    </message>
    <message>
        <source>The unit of y</source>
        <translation>Der Einheit von y</translation>
    </message>
    <message>
        <source>Units of the bound</source>
        <translation>Einheiten der Schranke</translation>
    </message>
    <message>
        <source>PLACE</source>
        <translation>ORT</translation>
    </message>
    <message>
        <source>auto, above, off, a corner such as top-left, or shares of the way across and down, such as 0.5,1.</source>
        <translation>auto, above, off, eine Ecke wie top-left oder Anteile des Weges nach rechts und unten, etwa 0.5,1.</translation>
    </message>
    <message>
        <source>The same for the plot of the parameters.</source>
        <translation>Dasselbe für das Diagramm der Parameter.</translation>
    </message>
    <message>
        <source>Add a box with the fitted ranges, for example with auto.</source>
        <translation>Einen Kasten mit den gefundenen Bereichen hinzufügen, zum Beispiel mit auto.</translation>
    </message>
    <message>
        <source>PART=COLOUR</source>
        <translation>TEIL=FARBE</translation>
    </message>
    <message>
        <source>PART=TEXT</source>
        <translation>TEIL=TEXT</translation>
    </message>
    <message>
        <source>The ends of the x axis. Either may be left out.</source>
        <translation>Die Enden der x-Achse. Jedes darf fehlen.</translation>
    </message>
    <message>
        <source>x axis</source>
        <translation>x-Achse</translation>
    </message>
    <message>
        <source>The ends of the axis, as low:high. An end that is left out follows what is shown.</source>
        <translation>Die Enden der Achse, als unten:oben. Ein fehlendes Ende folgt dem, was gezeigt wird.</translation>
    </message>
    <message>
        <source>automatic, or low:high</source>
        <translation>automatisch oder unten:oben</translation>
    </message>
    <message>
        <source>The same for y.</source>
        <translation>Dasselbe für y.</translation>
    </message>
    <message>
        <source>y axis</source>
        <translation>y-Achse</translation>
    </message>
    <message>
        <source>The same for the residuals.</source>
        <translation>Dasselbe für die Residuen.</translation>
    </message>
    <message>
        <source>Residual axis</source>
        <translation>Residuenachse</translation>
    </message>
    <message>
        <source>The same for the first parameter that is plotted.</source>
        <translation>Dasselbe für den ersten gezeichneten Parameter.</translation>
    </message>
    <message>
        <source>First parameter</source>
        <translation>Erster Parameter</translation>
    </message>
    <message>
        <source>The same for the second.</source>
        <translation>Dasselbe für den zweiten.</translation>
    </message>
    <message>
        <source>Second parameter</source>
        <translation>Zweiter Parameter</translation>
    </message>
    <message>
        <source>NAME=TEXT</source>
        <translation>NAME=TEXT</translation>
    </message>
    <message>
        <source>Parameter names</source>
        <translation>Parameternamen</translation>
    </message>
    <message>
        <source>What figures call each parameter, with its unit in parentheses. Put a semicolon between several.</source>
        <translation>Wie jeder Parameter in Abbildungen heißt, mit der Einheit in Klammern. Trennen Sie mehrere durch Semikolons.</translation>
    </message>
    <message>
        <source>Use these rows although the file sets them aside, as it does hidden rows and sums.</source>
        <translation>Diese Zeilen verwenden, obwohl die Datei sie beiseitelegt, wie ausgeblendete Zeilen und Summen.</translation>
    </message>
    <message>
        <source>Y|LO:HI</source>
        <translation>Y|VON:BIS</translation>
    </message>
    <message>
        <source>%1 is too low for a confidence or a number of σs. Write it like 95% or 3. To narrow the bounds, give --scale.</source>
        <translation>%1 ist zu klein für eine Konfidenz oder eine Anzahl von σ. Schreiben Sie etwa 95% oder 3. Um die Schranken zu verengen, geben Sie --scale an.</translation>
    </message>
    <message>
        <source>%1 is a column that another is computed from. Give the constant another name.</source>
        <translation>%1 ist eine Spalte, aus der eine andere berechnet wird. Geben Sie der Konstante einen anderen Namen.</translation>
    </message>
    <message>
        <source>--%1 %2 replaces --%1 %3.</source>
        <translation>--%1 %2 ersetzt --%1 %3.</translation>
    </message>
    <message>
        <source>The title of the report.</source>
        <translation>Der Titel des Berichts.</translation>
    </message>
    <message>
        <source>Draw what each input contributes: .png, .svg or .pdf.</source>
        <translation>Zeichnet die Beiträge der Eingangsgrößen: .png, .svg oder .pdf.</translation>
    </message>
    <message>
        <source>Draw the intervals: .png, .svg or .pdf.</source>
        <translation>Zeichnet die Intervalle: .png, .svg oder .pdf.</translation>
    </message>
    <message>
        <source>Draw the curve of t(n): .png, .svg or .pdf.</source>
        <translation>Zeichnet die Kurve von t(n): .png, .svg oder .pdf.</translation>
    </message>
    <message>
        <source>Draw the allowed error against the reading: .png, .svg or .pdf.</source>
        <translation>Zeichnet den zulässigen Fehler über dem Messwert: .png, .svg oder .pdf.</translation>
    </message>
    <message>
        <source>Draw a map of the sensors and the region: .png, .svg or .pdf.</source>
        <translation>Zeichnet eine Karte der Sensoren und des Gebiets: .png, .svg oder .pdf.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>DATEI</translation>
    </message>
    <message>
        <source>Draw the data and the corridor: .png, .svg or .pdf.</source>
        <translation>Zeichnet die Daten und den Korridor: .png, .svg oder .pdf.</translation>
    </message>
    <message>
        <source>Draw the sets in the plane of two parameters.</source>
        <translation>Zeichnet die Lösungsmengen in der Ebene zweier Parameter.</translation>
    </message>
    <message>
        <source>Draw the status diagram.</source>
        <translation>Zeichnet das Statusdiagramm.</translation>
    </message>
    <message>
        <source>Draw every pair of three or more parameters.</source>
        <translation>Jedes Paar von drei oder mehr Parametern zeichnen.</translation>
    </message>
    <message>
        <source>What --plot draws, as lettered panels: any of data, parameters, status and corner.</source>
        <translation>Was --plot zeichnet, als Teilbilder mit Buchstaben: eine Auswahl aus data, parameters, status und corner.</translation>
    </message>
    <message>
        <source>The size of a figure in millimetres (160x110).</source>
        <translation>Die Größe einer Abbildung in Millimetern (160x110).</translation>
    </message>
    <message>
        <source>The resolution of a .png (300).</source>
        <translation>Die Auflösung einer .png-Datei (300).</translation>
    </message>
    <message>
        <source>Write a report: .html, .pdf, .md or .tex.</source>
        <translation>Schreibt einen Bericht: .html, .pdf, .md oder .tex.</translation>
    </message>
    <message>
        <source>Write the corridor as CSV.</source>
        <translation>Schreibt den Korridor als CSV.</translation>
    </message>
    <message>
        <source>Write the rows and their status as CSV.</source>
        <translation>Schreibt die Zeilen und ihren Status als CSV.</translation>
    </message>
    <message>
        <source>Write the range of x for each reading of --apply as CSV.</source>
        <translation>Den Bereich von x für jeden Messwert von --apply als CSV schreiben.</translation>
    </message>
    <message>
        <source>A table of new readings of y.</source>
        <translation>Eine Tabelle neuer Messwerte von y.</translation>
    </message>
    <message>
        <source>Their column, if it is not found.</source>
        <translation>Ihre Spalte, falls sie nicht gefunden wird.</translation>
    </message>
    <message>
        <source>Their bound. By default it is that of their table, or else that of the fit.</source>
        <translation>Ihre Schranke. Vorgabe ist die ihrer Tabelle, sonst die der Anpassung.</translation>
    </message>
    <message>
        <source>Save the data and all settings as a .hullfit project.</source>
        <translation>Speichert die Daten und alle Einstellungen als .hullfit-Projekt.</translation>
    </message>
    <message>
        <source>Save the style of figures, for --style or the window.</source>
        <translation>Den Stil der Abbildungen speichern, für --style oder das Fenster.</translation>
    </message>
    <message>
        <source>The largest possible error of x. Without one, x is exact. NAME=BOUND is that of one variable of a formula.</source>
        <translation>Der größtmögliche Fehler von x. Ohne ihn ist x exakt. NAME=SCHRANKE gilt für eine Variable einer Formel.</translation>
    </message>
    <message>
        <source>A bound of y that you hold with confidence P, for nested results.</source>
        <translation>Eine Schranke von y, die Sie mit der Konfidenz P annehmen, für geschachtelte Ergebnisse.</translation>
    </message>
    <message>
        <source>A computed column, such as R=U/I, which carries the bounds of those that it is made from.</source>
        <translation>Eine berechnete Spalte wie R=U/I, die die Schranken ihrer Quellen mitführt.</translation>
    </message>
    <message>
        <source>The bound of any column, where the table gives none.</source>
        <translation>Die Schranke einer beliebigen Spalte, wo die Tabelle keine angibt.</translation>
    </message>
    <message>
        <source>A further column of y is a data set too.</source>
        <translation>Eine weitere Spalte von y ist ebenfalls ein Datensatz.</translation>
    </message>
    <message>
        <source>The files are the data sets of one fit, each named by its file.</source>
        <translation>Die Dateien sind die Datensätze einer Anpassung, jeder nach seiner Datei benannt.</translation>
    </message>
    <message>
        <source>A quantity that is known beforehand, such as g=9.81+-0.01, for the model and --derive.</source>
        <translation>Eine vorab bekannte Größe wie g=9.81+-0.01, für das Modell und --derive.</translation>
    </message>
    <message>
        <source>A relation between parameters, such as &apos;k1 &gt;= k2&apos; or &apos;a + b &lt;= 1&apos;.</source>
        <translation>Eine Beziehung zwischen Parametern wie &apos;k1 &gt;= k2&apos; oder &apos;a + b &lt;= 1&apos;.</translation>
    </message>
    <message>
        <source>What is known of a parameter beforehand. NAME=VALUE fixes it.</source>
        <translation>Was über einen Parameter vorab bekannt ist. NAME=WERT legt ihn fest.</translation>
    </message>
    <message>
        <source>A limit that is assumed and not known, and so stays a condition of the answer.</source>
        <translation>Eine Grenze, die angenommen und nicht bekannt ist und daher eine Bedingung der Antwort bleibt.</translation>
    </message>
    <message>
        <source>Give the range of y at X.</source>
        <translation>Gibt den Bereich von y bei X an.</translation>
    </message>
    <message>
        <source>Give the range of x for a new reading of y. It has the errors of the fitted rows, unless it is written like 9+-0.1.</source>
        <translation>Gibt den Bereich von x für einen neuen Messwert von y. Er hat die Fehler der angepassten Zeilen, sofern er nicht wie 9+-0.1 geschrieben ist.</translation>
    </message>
    <message>
        <source>The value of another variable for --predict and --invert.</source>
        <translation>Der Wert einer weiteren Variablen für --predict und --invert.</translation>
    </message>
    <message>
        <source>Give the range of a formula of the parameters, such as half_life=log(2)/k.</source>
        <translation>Gibt den Bereich einer Formel der Parameter an, z. B. half_life=log(2)/k.</translation>
    </message>
    <message>
        <source>Also try this model, and say whether the data refute it.</source>
        <translation>Auch dieses Modell versuchen und sagen, ob die Daten es widerlegen.</translation>
    </message>
    <message>
        <source>Exit with status 1 unless the data are consistent.</source>
        <translation>Endet mit Status 1, außer wenn die Daten verträglich sind.</translation>
    </message>
    <message>
        <source>Take the style of figures from this file or project.</source>
        <translation>Den Stil der Abbildungen aus dieser Datei oder diesem Projekt nehmen.</translation>
    </message>
    <message>
        <source>Export:</source>
        <translation>Export:</translation>
    </message>
    <message>
        <source>Formula:</source>
        <translation>Formel:</translation>
    </message>
    <message>
        <source>Inputs (a RANGE is like 10+-0.1, 10+-2% or 9.9:10.1):</source>
        <translation>Eingangsgrößen (ein BEREICH ist z. B. 10+-0.1, 10+-2% oder 9.9:10.1):</translation>
    </message>
    <message>
        <source>Dependence of the errors:</source>
        <translation>Abhängigkeit der Fehler:</translation>
    </message>
    <message>
        <source>Parameters of a fit as inputs:</source>
        <translation>Parameter eines Fits als Eingangsgrößen:</translation>
    </message>
    <message>
        <source>Search:</source>
        <translation>Suche:</translation>
    </message>
    <message>
        <source>The test:</source>
        <translation>Der Test:</translation>
    </message>
    <message>
        <source>The total:</source>
        <translation>Die Summe:</translation>
    </message>
    <message>
        <source>Sensors:</source>
        <translation>Sensoren:</translation>
    </message>
    <message>
        <source>Repeatable.</source>
        <translation>Wiederholbar.</translation>
    </message>
    <message>
        <source>Such as united=#d55e00, rows=black or set-2=red.</source>
        <translation>Etwa united=#d55e00, rows=black oder set-2=red.</translation>
    </message>
    <message>
        <source>Your own words for an entry of the legend. With no text, it is left out.</source>
        <translation>Eigene Worte für einen Eintrag der Legende. Ohne Text entfällt er.</translation>
    </message>
    <message>
        <source>What figures call a parameter, with its unit in parentheses.</source>
        <translation>Wie ein Parameter in Abbildungen heißt, mit der Einheit in Klammern.</translation>
    </message>
    <message>
        <source>Read the formula from this file, where it may take several lines.</source>
        <translation>Liest die Formel aus dieser Datei, in der sie mehrere Zeilen einnehmen darf.</translation>
    </message>
    <message>
        <source>Where the input surely lies. Write 10+-0 for an exact constant. A bare value needs --sigma.</source>
        <translation>Wo die Eingangsgröße sicher liegt. Schreiben Sie 10+-0 für eine exakte Konstante. Ein Wert ohne Schranke braucht --sigma.</translation>
    </message>
    <message>
        <source>Where its mean lies, or the mean itself: what is left of the error if the reading is repeated and averaged.</source>
        <translation>Wo ihr Mittelwert liegt, oder der Mittelwert selbst: was vom Fehler bleibt, wenn man die Messung wiederholt und mittelt.</translation>
    </message>
    <message>
        <source>NAME=S</source>
        <translation>NAME=S</translation>
    </message>
    <message>
        <source>Its standard deviation, like 0.02 or 1%.</source>
        <translation>Ihre Standardabweichung, z. B. 0.02 oder 1%.</translation>
    </message>
    <message>
        <source>P:NAME=RANGE</source>
        <translation>P:NAME=BEREICH</translation>
    </message>
    <message>
        <source>A narrower range that you hold with confidence P, for nested results.</source>
        <translation>Ein engerer Bereich, den Sie mit der Konfidenz P annehmen, für geschachtelte Ergebnisse.</translation>
    </message>
    <message>
        <source>A table with the column name; value and bound, or min and max, or range; and perhaps mean, sigma and levels.</source>
        <translation>Eine Tabelle mit der Spalte name; value und bound, oder min und max, oder range; und wahlweise mean, sigma und levels.</translation>
    </message>
    <message>
        <source>KIND</source>
        <translation>ART</translation>
    </message>
    <message>
        <source>unknown, the default, or independent: for every pair not named below.</source>
        <translation>unknown (Vorgabe) oder independent: für jedes Paar, das unten nicht genannt ist.</translation>
    </message>
    <message>
        <source>This pair is of the other of those two kinds.</source>
        <translation>Für dieses Paar gilt die andere dieser beiden Arten.</translation>
    </message>
    <message>
        <source>These two rise and fall together.</source>
        <translation>Diese beiden steigen und fallen gemeinsam.</translation>
    </message>
    <message>
        <source>One falls as the other rises.</source>
        <translation>Der eine fällt, wenn der andere steigt.</translation>
    </message>
    <message>
        <source>Stop when each end is within T of the range&apos;s width (1e-4).</source>
        <translation>Hält an, sobald jedes Ende auf den Anteil T der Bereichsbreite genau ist (1e-4).</translation>
    </message>
    <message>
        <source>Fit this table or project, with the options below. The formula may then use its parameters, which range over the solution set.</source>
        <translation>Passt das Modell mit den Optionen unten an diese Tabelle oder dieses Projekt an. Die Formel kann dann seine Parameter verwenden, die die Lösungsmenge durchlaufen.</translation>
    </message>
    <message>
        <source>The value that must rarely be exceeded.</source>
        <translation>Der Wert, der nur selten überschritten werden darf.</translation>
    </message>
    <message>
        <source>The greatest acceptable chance of exceeding it, such as 1e-6.</source>
        <translation>Die größte vertretbare Wahrscheinlichkeit, ihn zu überschreiten, z. B. 1e-6.</translation>
    </message>
    <message>
        <source>The numbers of readings to plan for.</source>
        <translation>Die Anzahlen von Messwerten, für die geplant wird.</translation>
    </message>
    <message>
        <source>How surely a process with a greater risk fails the test (0.95).</source>
        <translation>Wie sicher ein Prozess mit größerem Risiko durch den Test fällt (0.95).</translation>
    </message>
    <message>
        <source>The known mean of the process (0).</source>
        <translation>Der bekannte Mittelwert des Prozesses (0).</translation>
    </message>
    <message>
        <source>Judge the y of this table. A reading with a bound counts with its upper end.</source>
        <translation>Beurteilt die y-Werte dieser Tabelle. Bei einem Messwert mit Schranke zählt das obere Ende.</translation>
    </message>
    <message>
        <source>The absolute part of its bound (0).</source>
        <translation>Der absolute Anteil ihrer Schranke (0).</translation>
    </message>
    <message>
        <source>The relative part, like 0.01 or 1% (0).</source>
        <translation>Der relative Anteil, z. B. 0.01 oder 1% (0).</translation>
    </message>
    <message>
        <source>The number of instruments.</source>
        <translation>Die Anzahl der Messgeräte.</translation>
    </message>
    <message>
        <source>The largest possible error of every signal, such as 0.1 or 2%, in place of the column.</source>
        <translation>Der größtmögliche Fehler jedes Signals, z. B. 0.1 oder 2%, anstelle der Spalte.</translation>
    </message>
    <message>
        <source>A further start for the search of the best fit. It is seldom needed, and limits nothing.</source>
        <translation>Ein weiterer Startpunkt für die Suche nach der besten Anpassung. Er ist selten nötig und schränkt nichts ein.</translation>
    </message>
    <message>
        <source>Also start from</source>
        <translation>Auch starten bei</translation>
    </message>
    <message>
        <source>not needed</source>
        <translation>nicht nötig</translation>
    </message>
    <message>
        <source>%1 names no parameter. Write it like k=0.5.</source>
        <translation>%1 nennt keinen Parameter. Schreiben Sie es wie k=0.5.</translation>
    </message>
    <message>
        <source>The largest possible error of y. With unknown, the scatter gives the ranges, and you also get the least bound that would fit.</source>
        <translation>Der größtmögliche Fehler von y. Mit unknown liefert die Streuung die Bereiche, und Sie erhalten auch die kleinste Schranke, die passen würde.</translation>
    </message>
    <message>
        <source>SIGMA</source>
        <translation>SIGMA</translation>
    </message>
    <message>
        <source>The noise of y, on top of any --dy: its standard deviation, written like a BOUND; scatter, or scatter*W, to estimate it from the residuals; or poisson for counts. A table without errors gets scatter. The result is statistical.</source>
        <translation>Das Rauschen von y, zusätzlich zu --dy: seine Standardabweichung, geschrieben wie eine SCHRANKE; scatter oder scatter*W, um es aus den Residuen zu schätzen; oder poisson für Zählungen. Eine Tabelle ohne Fehler erhält scatter. Das Ergebnis ist statistisch.</translation>
    </message>
    <message>
        <source>The standard deviation of the noise of x. It needs a known one of y.</source>
        <translation>Die Standardabweichung des Rauschens von x. Sie braucht eine bekannte von y.</translation>
    </message>
    <message>
        <source>NAME=SIGMA</source>
        <translation>NAME=SIGMA</translation>
    </message>
    <message>
        <source>The same for any column, such as a further variable or the source of a computed one.</source>
        <translation>Dasselbe für jede Spalte, etwa eine weitere Variable oder die Quelle einer berechneten.</translation>
    </message>
    <message>
        <source>With sigmas, all the bounds are standard deviations. By default only those are that are named or written so.</source>
        <translation>Mit sigmas sind alle Schranken Standardabweichungen. Sonst nur die, die so benannt oder geschrieben sind.</translation>
    </message>
    <message>
        <source>Take standard deviations as limits, and not as noise. Multiply every half-width by K, or by as much as makes all of them hold together with the confidence P%, such as 95%.</source>
        <translation>Standardabweichungen als Grenzen nehmen, nicht als Rauschen. Jede Halbbreite mit K multiplizieren, oder so stark, dass alle zusammen mit der Konfidenz P% gelten, etwa 95%.</translation>
    </message>
    <message>
        <source>σs as limits</source>
        <translation>σ als Grenzen</translation>
    </message>
    <message>
        <source>Takes the standard deviations as limits, and not as noise. Give the confidence, such as 95%, with which all the readings are to lie within them; or the factor, such as 3, that turns a standard deviation into a bound.</source>
        <translation>Nimmt die Standardabweichungen als Grenzen, nicht als Rauschen. Geben Sie die Konfidenz an, etwa 95%, mit der alle Ablesungen darin liegen sollen; oder den Faktor, etwa 3, der aus einer Standardabweichung eine Schranke macht.</translation>
    </message>
    <message>
        <source>a coverage: 95% or 3</source>
        <translation>Überdeckung: 95% oder 3</translation>
    </message>
    <message>
        <source>With noise: the confidence (0.95).</source>
        <translation>Bei Rauschen: die Konfidenz (0.95).</translation>
    </message>
    <message>
        <source>With noise: one, the default, lets each range hold by itself, and parameters all of them together. rows is exact for any model, and wider; residual does not keep the stated confidence.</source>
        <translation>Bei Rauschen: Mit one, der Vorgabe, gilt jeder Bereich für sich, mit parameters gelten alle zusammen. rows ist für jedes Modell exakt und breiter; residual hält die genannte Konfidenz nicht ein.</translation>
    </message>
    <message>
        <source>Ranges hold</source>
        <translation>Bereiche gelten</translation>
    </message>
    <message>
        <source>Each range by itself is what other programs give. All together are wider. One degree of freedom for each row is exact for any model, and wider still. Taking one off for each parameter holds the true values less often than stated.</source>
        <translation>Jeder Bereich für sich ist, was andere Programme liefern. Alle zusammen sind breiter. Ein Freiheitsgrad je Zeile ist für jedes Modell exakt und noch breiter. Zieht man einen je Parameter ab, liegen die wahren Werte seltener darin als angegeben.</translation>
    </message>
    <message>
        <source>As suits the errors</source>
        <translation>Passend zu den Fehlern</translation>
    </message>
    <message>
        <source>Each by itself</source>
        <translation>Jeder für sich</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Alle zusammen</translation>
    </message>
    <message>
        <source>By rows</source>
        <translation>Nach Zeilen</translation>
    </message>
    <message>
        <source>By rows less parameters</source>
        <translation>Zeilen minus Parameter</translation>
    </message>
    <message>
        <source>With noise: off gives only the ranges of a local search, as other programs do. If --start gives every parameter, that search begins there and nowhere else.</source>
        <translation>Bei Rauschen: off liefert nur die Bereiche einer lokalen Suche, wie andere Programme. Nennt --start jeden Parameter, beginnt die Suche dort und nirgends sonst.</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Beweis</translation>
    </message>
    <message>
        <source>The proof shows that no other solution hides within the limits. Without it, the ranges are those of a conventional fitter.</source>
        <translation>Der Beweis zeigt, dass sich innerhalb der Grenzen keine weitere Lösung verbirgt. Ohne ihn sind die Bereiche die eines üblichen Fitprogramms.</translation>
    </message>
    <message>
        <source>Try to prove the ranges</source>
        <translation>Beweis versuchen</translation>
    </message>
    <message>
        <source>Local search only</source>
        <translation>Nur lokale Suche</translation>
    </message>
    <message>
        <source>A formula such as &apos;A*exp(-k*x)&apos;, in which x and the columns are variables and any other name is a parameter; poly:N; peaks:N, which a shape and a background may follow, as in peaks:2,lorentzian,line; or one of: %1. The default is line.</source>
        <translation>Eine Formel wie &apos;A*exp(-k*x)&apos;, in der x und die Spalten Variablen sind und jeder andere Name ein Parameter ist; poly:N; peaks:N, worauf eine Form und ein Untergrund folgen können, wie in peaks:2,lorentzian,line; oder eines von: %1. Die Vorgabe ist line.</translation>
    </message>
    <message>
        <source>CONDITION</source>
        <translation>BEDINGUNG</translation>
    </message>
    <message>
        <source>Keep only the rows for which this holds, such as &apos;Run = 1&apos;, &apos;state = treated&apos; or &apos;T &gt; 300&apos;.</source>
        <translation>Nur die Zeilen behalten, für die dies gilt, etwa &apos;Run = 1&apos;, &apos;state = treated&apos; oder &apos;T &gt; 300&apos;.</translation>
    </message>
    <message>
        <source>Rows where</source>
        <translation>Zeilen mit</translation>
    </message>
    <message>
        <source>Only the rows for which this holds are fitted, such as Run = 1, state = treated or T &gt; 300. Join several by “and” or “or”.</source>
        <translation>Gefittet werden nur die Zeilen, für die dies gilt, etwa Run = 1, state = treated oder T &gt; 300. Verbinden Sie mehrere mit „and“ oder „or“.</translation>
    </message>
    <message>
        <source>any, or Run = 1</source>
        <translation>alle, oder Run = 1</translation>
    </message>
    <message>
        <source>What suits their number</source>
        <translation>Je nach Anzahl</translation>
    </message>
    <message>
        <source>A line</source>
        <translation>Eine Linie</translation>
    </message>
    <message>
        <source>Leave out any of united, tolerable, controllable, residuals, legend and components; and in the window, of those that --show takes.</source>
        <translation>Beliebige von united, tolerable, controllable, residuals, legend und components weglassen; im Fenster auch die, die --show nimmt.</translation>
    </message>
    <message>
        <source>Have exported figures show any of left-out, extrapolated, support and least-squares.</source>
        <translation>In exportierten Abbildungen beliebige von left-out, extrapolated, support und least-squares zeigen.</translation>
    </message>
</context>
<context>
    <name>Peaks</name>
    <message>
        <source>At most %1 peaks of this shape can be fitted.</source>
        <translation>Von dieser Form lassen sich höchstens %1 Peaks fitten.</translation>
    </message>
    <message>
        <source>There is no peak that could be removed.</source>
        <translation>Es gibt keinen Peak, der sich entfernen ließe.</translation>
    </message>
</context>
<context>
    <name>Preamble</name>
    <message>
        <source>Line %1 says that each line packs several points. They are not unpacked, so the columns are not x and y. Export the data with one point to a line.</source>
        <translation>Laut Dateizeile %1 fasst jede Zeile mehrere Punkte zusammen. Sie werden nicht entpackt, die Spalten sind also nicht x und y. Exportieren Sie die Daten mit einem Punkt je Zeile.</translation>
    </message>
    <message>
        <source>The file gives the number of its points as %1, but the number of rows read is %2.</source>
        <translation>Die Datei gibt die Zahl ihrer Punkte mit %1 an, die Zahl der gelesenen Zeilen ist aber %2.</translation>
    </message>
    <message>
        <source>%1, line %2 states a factor, and it is unclear whether the numbers have it already, and which. Give --skip %3 to read them as they stand.</source>
        <translation>%1, Dateizeile %2 nennt einen Faktor, und es ist unklar, ob und welche Zahlen ihn schon enthalten. Mit --skip %3 werden sie gelesen, wie sie dastehen.</translation>
    </message>
    <message>
        <source>Column %1 is multiplied by the factor on line %2.</source>
        <translation>Die Spalte %1 wird mit dem Faktor in Dateizeile %2 multipliziert.</translation>
    </message>
</context>
<context>
    <name>ProgressLine</name>
    <message>
        <source>%1 %2%</source>
        <translation>%1 %2%</translation>
    </message>
</context>
<context>
    <name>Project</name>
    <message>
        <source>%1 is damaged, or is not a Hullfit project: %2 on line %3. The file has not been changed.</source>
        <translation>%1 ist beschädigt oder kein Hullfit-Projekt: %2 in Dateizeile %3. Die Datei wurde nicht verändert.</translation>
    </message>
    <message>
        <source>%1 is not a Hullfit project. The file has not been changed.</source>
        <translation>%1 ist kein Hullfit-Projekt. Die Datei wurde nicht verändert.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Hullfit, in format %2; this one reads up to format %3. Update Hullfit to open it. The file has not been changed.</source>
        <translation>%1 wurde von einer neueren Hullfit-Version im Format %2 gespeichert; diese Version liest bis Format %3. Aktualisieren Sie Hullfit, um die Datei zu öffnen. Sie wurde nicht verändert.</translation>
    </message>
    <message>
        <source>%1 is damaged. %2 The file has not been changed.</source>
        <translation>%1 ist beschädigt. %2 Die Datei wurde nicht verändert.</translation>
    </message>
</context>
<context>
    <name>Questions</name>
    <message>
        <source>%1 is not a name with a formula. Write it like half_life=log(2)/k.</source>
        <translation>%1 ist kein Name mit einer Formel. Schreiben Sie z. B. half_life=log(2)/k.</translation>
    </message>
    <message>
        <source>Two formulas are called %1. Give each its own name.</source>
        <translation>Zwei Formeln heißen %1. Geben Sie jeder einen eigenen Namen.</translation>
    </message>
    <message>
        <source>%1 is not a confidence with a bound. Write it like 0.9=0.05.</source>
        <translation>%1 ist keine Konfidenz mit einer Schranke. Schreiben Sie z. B. 0.9=0.05.</translation>
    </message>
    <message>
        <source>%1 is not a confidence from 0 to 1. Write it like 0.9 or 90%.</source>
        <translation>%1 ist keine Konfidenz von 0 bis 1. Schreiben Sie z. B. 0.9 oder 90%.</translation>
    </message>
    <message>
        <source>The confidence %1 is given twice.</source>
        <translation>Die Konfidenz %1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>%1 names no variable. Write it like T=300.</source>
        <translation>%1 nennt keine Variable. Schreiben Sie z. B. T=300.</translation>
    </message>
    <message>
        <source>%1 is not a confidence above 0 and below 1. Write it like 0.95 or 95%.</source>
        <translation>%1 ist keine Konfidenz über 0 und unter 1. Schreiben Sie z. B. 0.95 oder 95%.</translation>
    </message>
</context>
<context>
    <name>ReadOptions</name>
    <message>
        <source>--separator: %1 is not comma, semicolon, tab, space, or a punctuation mark such as | or &amp;.</source>
        <translation>--separator: %1 ist weder comma, semicolon, tab oder space noch ein Sonderzeichen wie | oder &amp;.</translation>
    </message>
    <message>
        <source>--decimal: %1 is not point or comma.</source>
        <translation>--decimal: %1 ist weder point noch comma.</translation>
    </message>
    <message>
        <source>--skip: %1 is not a number of lines.</source>
        <translation>--skip: %1 ist keine Anzahl von Dateizeilen.</translation>
    </message>
    <message>
        <source>--date-order: %1 is not dmy, mdy or ymd.</source>
        <translation>--date-order: %1 ist weder dmy noch mdy noch ymd.</translation>
    </message>
    <message>
        <source>--encoding: %1 is not a known encoding. Try UTF-8, UTF-16, windows-1252 or windows-1251.</source>
        <translation>--encoding: %1 ist keine bekannte Kodierung. Versuchen Sie UTF-8, UTF-16, windows-1252 oder windows-1251.</translation>
    </message>
</context>
<context>
    <name>ReadingText</name>
    <message>
        <source>%1 is not a width from 0 up. Write it like 0.1, 2% or 0.01+2%.</source>
        <translation>%1 ist keine Breite ab 0. Schreiben Sie z. B. 0.1, 2% oder 0.01+2%.</translation>
    </message>
    <message>
        <source>%1 is neither a number nor a range. Write it like 10+-0.1, 10+-2% or 9.9:10.1.</source>
        <translation>%1 ist weder eine Zahl noch ein Bereich. Schreiben Sie z. B. 10+-0.1, 10+-2% oder 9.9:10.1.</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Straight-line fit of %1</source>
        <translation>Geradenfit: %1</translation>
    </message>
    <message>
        <source>Fit of %1</source>
        <translation>Fit: %1</translation>
    </message>
    <message>
        <source>Made by Hullfit %1 with %2.</source>
        <translation>Erstellt von Hullfit %1 mit %2.</translation>
    </message>
    <message>
        <source>the exact solver</source>
        <translation>dem exakten Löser</translation>
    </message>
    <message>
        <source>box slicing</source>
        <translation>Box-Slicing</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>The model is the straight line y = a·x + b.</source>
        <translation>Das Modell ist die Gerade y = a·x + b.</translation>
    </message>
    <message>
        <source>The model is y = a·x + b, where x is %1 and y is %2.</source>
        <translation>Das Modell ist y = a·x + b; dabei steht x für %1 und y für %2.</translation>
    </message>
    <message>
        <source>The model is %1. What is fitted: %2.</source>
        <translation>Das Modell ist %1. Angepasste Parameter: %2.</translation>
    </message>
    <message>
        <source>No reading is further from the true value than its bound. No distribution is assumed, and all ranges are rounded outward.</source>
        <translation>Kein Messwert weicht um mehr als seine Schranke vom wahren Wert ab. Es wird keine Verteilung angenommen, und alle Bereiche sind nach außen gerundet.</translation>
    </message>
    <message>
        <source>The data were typed in.</source>
        <translation>Die Daten wurden eingetippt.</translation>
    </message>
    <message>
        <source>The data are from %1: %2.</source>
        <translation>Herkunft der Daten: %1; %2.</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>Figure 1. The measurements with their error bounds, against what the model predicts.</source>
        <translation>Abbildung 1. Die Messwerte mit ihren Fehlerschranken, aufgetragen gegen die Vorhersage des Modells.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements with their error bounds, and what the model predicts at each row.</source>
        <translation>Abbildung 1. Die Messwerte mit ihren Fehlerschranken und die Vorhersage des Modells für jede Zeile.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements, and the confidence corridor, which is statistical.</source>
        <translation>Abbildung 1. Die Messwerte und der Konfidenzkorridor, der statistisch ist.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements with their error bounds, and the corridor that the fitting lines sweep.</source>
        <translation>Abbildung 1. Die Messwerte mit ihren Fehlerschranken und der Korridor, den die passenden Geraden überstreichen.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements with their error bounds, and the corridor that the fitting curves sweep.</source>
        <translation>Abbildung 1. Die Messwerte mit ihren Fehlerschranken und der Korridor, den die passenden Kurven überstreichen.</translation>
    </message>
    <message>
        <source>Figure 2. The confidence set of the parameters, which is statistical.</source>
        <translation>Abbildung 2. Die Konfidenzmenge der Parameter, die statistisch ist.</translation>
    </message>
    <message>
        <source>Figure 2. The fitting lines as points in the plane of their parameters. The dashed box is their hull.</source>
        <translation>Abbildung 2. Die passenden Geraden als Punkte in der Ebene ihrer Parameter. Das gestrichelte Rechteck ist ihre Intervallhülle.</translation>
    </message>
    <message>
        <source>Figure 2. The values that two of the parameters can take together, whatever the others are.</source>
        <translation>Abbildung 2. Die Werte, die zwei der Parameter gemeinsam annehmen können, wenn die übrigen frei sind.</translation>
    </message>
    <message>
        <source>Figure 2. The values of the parameters at which the model fits.</source>
        <translation>Abbildung 2. Die Parameterwerte, bei denen das Modell passt.</translation>
    </message>
    <message>
        <source>x = %1, y = %2</source>
        <translation>x = %1, y = %2</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>Eingelesen</translation>
    </message>
    <message>
        <source>As fitted</source>
        <translation>Im Fit</translation>
    </message>
    <message>
        <source>(added)</source>
        <translation>(hinzugefügt)</translation>
    </message>
    <message>
        <source>(deleted)</source>
        <translation>(gelöscht)</translation>
    </message>
    <message>
        <source>Edited rows</source>
        <translation>Bearbeitete Zeilen</translation>
    </message>
    <message>
        <source>The data were changed after they were read.</source>
        <translation>Die Daten wurden nach dem Einlesen geändert.</translation>
    </message>
    <message>
        <source>The table is abridged: it shows %1 of the %2 changed rows.</source>
        <translation>Die Tabelle ist gekürzt: Sie zeigt %1 der %2 geänderten Zeilen.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>The table is abridged: it shows %1 of the %2 rows, from the start, the end, the support rows and the outliers.</source>
        <translation>Die Tabelle ist gekürzt: Sie zeigt %1 der %2 Zeilen, ausgewählt aus Anfang, Ende, Stützzeilen und Ausreißern.</translation>
    </message>
    <message>
        <source>The half-widths are shown as typed, before the factor %1.</source>
        <translation>Die Halbbreiten sind wie eingegeben aufgeführt, noch ohne den Faktor %1.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, bearbeitet</translation>
    </message>
    <message>
        <source>To reproduce</source>
        <translation>Zum Reproduzieren</translation>
    </message>
    <message>
        <source>No file holds these data as they were fitted. Save them as a project, and run:</source>
        <translation>Keine Datei enthält diese Daten so, wie sie in den Fit eingingen. Speichern Sie sie als Projekt und führen Sie Folgendes aus:</translation>
    </message>
    <message>
        <source>project</source>
        <translation>projekt</translation>
    </message>
    <message>
        <source>Calculations</source>
        <translation>Berechnungen</translation>
    </message>
    <message>
        <source>Made by Hullfit %1.</source>
        <translation>Erstellt von Hullfit %1.</translation>
    </message>
    <message>
        <source>There is no result, since an entry is missing or has a mistake.</source>
        <translation>Es gibt kein Ergebnis, da eine Eingabe fehlt oder fehlerhaft ist.</translation>
    </message>
    <message>
        <source>The formula is %1.</source>
        <translation>Die Formel lautet %1.</translation>
    </message>
    <message>
        <source>%1… (abridged)</source>
        <translation>%1… (gekürzt)</translation>
    </message>
    <message>
        <source>Figure %1. What each input contributes to the uncertainty of the result.</source>
        <translation>Abbildung %1. Der Beitrag jeder Eingangsgröße zur Unsicherheit des Ergebnisses.</translation>
    </message>
    <message>
        <source>Figure %1. The readings as intervals, and where the most of them agree.</source>
        <translation>Abbildung %1. Die Messwerte als Intervalle, und wo die meisten von ihnen übereinstimmen.</translation>
    </message>
    <message>
        <source>Figure %1. The threshold against the number of readings.</source>
        <translation>Abbildung %1. Die Schwelle in Abhängigkeit von der Anzahl der Messwerte.</translation>
    </message>
    <message>
        <source>Figure %1. The error that is allowed, against the reading.</source>
        <translation>Abbildung %1. Der zulässige Fehler in Abhängigkeit vom Messwert.</translation>
    </message>
    <message>
        <source>Figure %1. The sensors, and the region that holds the source if there is one.</source>
        <translation>Abbildung %1. Die Sensoren und, falls es eines gibt, das Gebiet, in dem die Quelle liegt.</translation>
    </message>
    <message>
        <source>The table is abridged: it shows the first %1 of the %2 rows.</source>
        <translation>Die Tabelle ist gekürzt: Sie zeigt die ersten %1 der %2 Zeilen.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>σ</source>
        <translation>σ</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>from the fit</source>
        <translation>aus dem Fit</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingangsgrößen</translation>
    </message>
    <message>
        <source>and more</source>
        <translation>und weitere</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1: %2. %3</source>
        <translation>%1: %2. %3</translation>
    </message>
    <message>
        <source>Dependence of the errors</source>
        <translation>Abhängigkeit der Fehler</translation>
    </message>
    <message>
        <source>every pair</source>
        <translation>jedes Paar</translation>
    </message>
    <message>
        <source>any other pair</source>
        <translation>jedes andere Paar</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>They are the y of the rows that the fit uses.</source>
        <translation>Es sind die y-Werte der Zeilen, die der Fit verwendet.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensoren</translation>
    </message>
    <message>
        <source>Save these entries as a project, and run:</source>
        <translation>Speichern Sie diese Eingaben als Projekt und führen Sie Folgendes aus:</translation>
    </message>
    <message numerus="yes">
        <source>At most %n row(s) may be further from the true values than the bounds allow. No distribution is assumed, and all ranges are rounded outward.</source>
        <translation>
            <numerusform>Höchstens %n Zeile darf um mehr als die Schranken von den wahren Werten abweichen. Es wird keine Verteilung angenommen, und alle Bereiche sind nach außen gerundet.</numerusform>
            <numerusform>Höchstens %n Zeilen dürfen um mehr als die Schranken von den wahren Werten abweichen. Es wird keine Verteilung angenommen, und alle Bereiche sind nach außen gerundet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each reading has an independent Gaussian error with the stated σ. The bounds are multiples of those, and the ranges hold whenever all of them do.</source>
        <translation>Jeder Messwert hat einen unabhängigen gaußschen Fehler mit dem angegebenen σ. Die Schranken sind Vielfache davon, und die Bereiche gelten, wann immer alle Schranken gelten.</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Conditions: %1.</source>
        <translation>Bedingungen: %1.</translation>
    </message>
    <message>
        <source>the profile likelihood</source>
        <translation>der Profil-Likelihood</translation>
    </message>
    <message>
        <source>Each y is a Poisson count, independent from row to row.</source>
        <translation>Jedes y ist eine Poisson-Zählung, unabhängig von Zeile zu Zeile.</translation>
    </message>
    <message>
        <source>Each y has Gaussian noise with the stated σ, independent from row to row.</source>
        <translation>Jedes y hat gaußsches Rauschen mit dem angegebenen σ, unabhängig von Zeile zu Zeile.</translation>
    </message>
    <message>
        <source>Each y has Gaussian noise, independent from row to row, whose σ is estimated from the scatter about the model.</source>
        <translation>Jedes y hat gaußsches Rauschen, unabhängig von Zeile zu Zeile, dessen σ aus der Streuung um das Modell geschätzt wird.</translation>
    </message>
    <message>
        <source>It is proportional to the stated weights.</source>
        <translation>Es ist proportional zu den angegebenen Gewichten.</translation>
    </message>
    <message>
        <source>It is the same for all rows.</source>
        <translation>Es ist für alle Zeilen gleich.</translation>
    </message>
    <message>
        <source>The variables that have a σ have such noise too.</source>
        <translation>Die Variablen mit einem σ haben ebenfalls solches Rauschen.</translation>
    </message>
    <message>
        <source>Errors within the stated bounds, of any distribution, come on top of the noise, and count at their worst.</source>
        <translation>Fehler innerhalb der angegebenen Schranken, beliebig verteilt, kommen zum Rauschen hinzu und zählen im ungünstigsten Fall.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements, the best curve, and its confidence band, which holds at each x by itself.</source>
        <translation>Abbildung 1. Die Messwerte, die beste Kurve und ihr Konfidenzband, das an jedem x für sich gilt.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements against what the best fit predicts.</source>
        <translation>Abbildung 1. Die Messwerte gegen die Vorhersage des besten Fits.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements, and the confidence range of the model at each row.</source>
        <translation>Abbildung 1. Die Messwerte und der Konfidenzbereich des Modells in jeder Zeile.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements.</source>
        <translation>Abbildung 1. Die Messwerte.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements, the best curve, and its confidence band.</source>
        <translation>Abbildung 1. Die Messwerte, die beste Kurve und ihr Konfidenzband.</translation>
    </message>
    <message>
        <source>Error bars are the root of the count.</source>
        <translation>Die Fehlerbalken sind die Wurzel der Zählung.</translation>
    </message>
    <message>
        <source>Error bars are one σ.</source>
        <translation>Die Fehlerbalken sind ein σ.</translation>
    </message>
    <message>
        <source>Figure 2. The best fit, and the region whose extent along each axis is that parameter&apos;s range. The confidence is that of each range by itself.</source>
        <translation>Abbildung 2. Der beste Fit und das Gebiet, dessen Ausdehnung entlang jeder Achse der Bereich dieses Parameters ist. Die Konfidenz ist die jedes Bereichs für sich.</translation>
    </message>
    <message>
        <source>The table is abridged: it shows %1 of the %2 rows, from the start, the end and the outliers.</source>
        <translation>Die Tabelle ist gekürzt: Sie zeigt %1 der %2 Zeilen, vom Anfang, vom Ende und die Ausreißer.</translation>
    </message>
    <message>
        <source>For a paper&apos;s methods</source>
        <translation>Für den Methodenteil</translation>
    </message>
    <message>
        <source>The table shows %1 of the %2 rows, with all that were fitted.</source>
        <translation>Die Tabelle zeigt %1 der %2 Zeilen, darunter alle gefitteten.</translation>
    </message>
</context>
<context>
    <name>Roles</name>
    <message>
        <source>The formula uses the column y, so the column that is fitted is %1.</source>
        <translation>Die Formel verwendet die Spalte y, daher wird an die Spalte %1 angepasst.</translation>
    </message>
    <message>
        <source>The bound given for %1 replaces those in the cells of %2.</source>
        <translation>Die für %1 angegebene Schranke ersetzt die Schranken in den Zellen von %2.</translation>
    </message>
    <message>
        <source>The column %1 may be a bound of %2, but is not used. To use it, give %3@%4.</source>
        <translation>Die Spalte %1 könnte eine Schranke von %2 sein, wird aber nicht verwendet. Um sie zu verwenden, geben Sie %3@%4 an.</translation>
    </message>
    <message>
        <source>The column %1 may be a bound of %2 in another unit, and is not used. Convert it, as in %3&apos;0.001*@%4&apos;.</source>
        <translation>Die Spalte %1 könnte eine Schranke von %2 in einer anderen Einheit sein und wird nicht verwendet. Rechnen Sie sie um, etwa mit %3&apos;0.001*@%4&apos;.</translation>
    </message>
    <message>
        <source>The table has no clear header, so its columns are taken in order: x is %1, y is %2.</source>
        <translation>Die Tabelle hat keine eindeutige Kopfzeile, daher gelten ihre Spalten der Reihe nach: x ist %1, y ist %2.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>the row&apos;s number</source>
        <translation>die Zeilennummer</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>%1 (with the bounds in its cells)</source>
        <translation>%1 (mit den Schranken in den Zellen)</translation>
    </message>
    <message>
        <source>%1 (no bound found)</source>
        <translation>%1 (keine Schranke gefunden)</translation>
    </message>
    <message>
        <source>%1 (exact)</source>
        <translation>%1 (exakt)</translation>
    </message>
    <message>
        <source>The column %1 is taken as the bound of %2.</source>
        <translation>Die Spalte %1 wird als Schranke von %2 verwendet.</translation>
    </message>
    <message>
        <source>The column %1 shows percentages, which are read as plain numbers: 45% is 0.45.</source>
        <translation>Die Spalte %1 zeigt Prozentwerte, die als bloße Zahlen gelesen werden: 45% ist 0.45.</translation>
    </message>
    <message>
        <source>The column %1 is taken as a percentage of each value of %2.</source>
        <translation>Die Spalte %1 gilt als Prozentsatz des jeweiligen Werts von %2.</translation>
    </message>
    <message>
        <source>Both %1 and %2 are percentages, so the bound is taken in percentage points.</source>
        <translation>%1 und %2 sind beide Prozentwerte, daher gilt die Schranke in Prozentpunkten.</translation>
    </message>
    <message>
        <source>The column %1 looks like a relative error, but is taken to be in the unit of %2. For a share of each value, give the bound &apos;@%3*100%&apos;.</source>
        <translation>Die Spalte %1 sieht nach einem relativen Fehler aus, gilt aber in der Einheit von %2. Für einen Anteil des jeweiligen Werts geben Sie die Schranke &apos;@%3*100%&apos; an.</translation>
    </message>
    <message>
        <source>Not used, since it is unclear what they are the errors of: %1. To use one, give it to --dx or --dy.</source>
        <translation>Nicht verwendet, da unklar ist, wessen Fehler sie sind: %1. Um eine Spalte zu verwenden, geben Sie sie bei --dx oder --dy an.</translation>
    </message>
    <message>
        <source>Going by the names, x is the column %1 and y is %2, although they stand the other way round.</source>
        <translation>Den Namen nach ist x die Spalte %1 und y die Spalte %2, obwohl sie umgekehrt stehen.</translation>
    </message>
    <message>
        <source>Not used, since the other columns give x and y: %1.</source>
        <translation>Nicht verwendet, da die übrigen Spalten x und y ergeben: %1.</translation>
    </message>
    <message>
        <source>%1 (its bound is unknown)</source>
        <translation>%1 (Schranke unbekannt)</translation>
    </message>
    <message>
        <source>%1 (computed)</source>
        <translation>%1 (berechnet)</translation>
    </message>
    <message>
        <source>The column %1 is in %2, and is converted to the unit of %3.</source>
        <translation>Die Spalte %1 ist in %2 angegeben und wird in die Einheit von %3 umgerechnet.</translation>
    </message>
    <message>
        <source>Only the noise of y can be %1. Any other σ must be known: a number, a column or a formula.</source>
        <translation>Nur das Rauschen von y kann %1 sein. Jedes andere σ muss bekannt sein: eine Zahl, eine Spalte oder eine Formel.</translation>
    </message>
    <message>
        <source>The σ of %1 is given twice: as %2, and as %3.</source>
        <translation>Das σ von %1 ist zweimal angegeben: als %2 und als %3.</translation>
    </message>
    <message>
        <source>y is computed, and so it is no count. Fit the counts as they were recorded, and put the formula into the model.</source>
        <translation>y wird berechnet und ist daher keine Zählung. Fitten Sie die Zählungen so, wie sie aufgenommen wurden, und nehmen Sie die Formel ins Modell.</translation>
    </message>
    <message>
        <source>x is the row&apos;s number, which can have no σ.</source>
        <translation>x ist die Zeilennummer, die kein σ haben kann.</translation>
    </message>
    <message>
        <source>%1 is computed, so a σ of it is ambiguous. Give the σs of the columns that it is made from.</source>
        <translation>%1 wird berechnet, daher ist ein σ dafür mehrdeutig. Geben Sie die σ der Spalten an, aus denen es entsteht.</translation>
    </message>
    <message>
        <source>The noise that is given for %1 replaces the standard deviations in the table.</source>
        <translation>Das für %1 angegebene Rauschen ersetzt die Standardabweichungen in der Tabelle.</translation>
    </message>
    <message>
        <source>%1 (noise: %2)</source>
        <translation>%1 (Rauschen: %2)</translation>
    </message>
</context>
<context>
    <name>RowCommands</name>
    <message numerus="yes">
        <source>Exclude %n row(s)</source>
        <translation>
            <numerusform>%n Zeile ausschließen</numerusform>
            <numerusform>%n Zeilen ausschließen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Include %n row(s)</source>
        <translation>
            <numerusform>%n Zeile einbeziehen</numerusform>
            <numerusform>%n Zeilen einbeziehen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n row(s)</source>
        <translation>
            <numerusform>%n Zeile löschen</numerusform>
            <numerusform>%n Zeilen löschen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Revert %n row(s)</source>
        <translation>
            <numerusform>%n Zeile zurücksetzen</numerusform>
            <numerusform>%n Zeilen zurücksetzen</numerusform>
        </translation>
    </message>
    <message>
        <source>Revert all edits</source>
        <translation>Alle Änderungen zurücksetzen</translation>
    </message>
    <message>
        <source>Insert a row</source>
        <translation>Zeile einfügen</translation>
    </message>
    <message>
        <source>Add a point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>Nudge %n row(s)</source>
        <translation>
            <numerusform>%n Zeile schrittweise verschieben</numerusform>
            <numerusform>%n Zeilen schrittweise verschieben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resize %n row(s)</source>
        <translation>
            <numerusform>Schranken von %n Zeile ändern</numerusform>
            <numerusform>Schranken von %n Zeilen ändern</numerusform>
        </translation>
    </message>
    <message>
        <source>Fit only the selected rows</source>
        <translation>Nur die ausgewählten Zeilen fitten</translation>
    </message>
</context>
<context>
    <name>RowConditions</name>
    <message>
        <source>%1 is not a condition. Write it like Run = 1, state = treated or T &gt; 300.</source>
        <translation>%1 ist keine Bedingung. Schreiben Sie etwa Run = 1, state = treated oder T &gt; 300.</translation>
    </message>
    <message>
        <source>%1 is not a whole condition. Write it like Run = 1 or Run = 3, and put quotes around a text that has “and” or “or” in it.</source>
        <translation>%1 ist keine ganze Bedingung. Schreiben Sie etwa Run = 1 or Run = 3, und setzen Sie einen Text mit „and“ oder „or“ in Anführungszeichen.</translation>
    </message>
    <message>
        <source>%1 has several comparisons. Join them by “and” or “or”, or write a range like 300 &lt; T &lt; 400.</source>
        <translation>%1 hat mehrere Vergleiche. Verbinden Sie sie mit „and“ oder „or“, oder schreiben Sie einen Bereich wie 300 &lt; T &lt; 400.</translation>
    </message>
    <message>
        <source>No row has %1 in the column %2. It has %3.</source>
        <translation>Keine Zeile hat %1 in der Spalte %2. Dort steht %3.</translation>
    </message>
    <message>
        <source>%1 is a date or a time, but is not compared with a column of those.</source>
        <translation>%1 ist ein Datum oder eine Uhrzeit, wird aber mit keiner solchen Spalte verglichen.</translation>
    </message>
    <message>
        <source>%1 is a percentage, but is not compared with a column of those.</source>
        <translation>%1 ist ein Prozentwert, wird aber mit keiner solchen Spalte verglichen.</translation>
    </message>
    <message>
        <source>There is no column %1. The columns are x and y.</source>
        <translation>Es gibt keine Spalte %1. Die Spalten sind x und y.</translation>
    </message>
    <message>
        <source>%1 holds dates. Write %2 like 2024-03-25 or 2024-03-25 14:30.</source>
        <translation>%1 enthält Datumsangaben. Schreiben Sie %2 wie 2024-03-25 oder 2024-03-25 14:30.</translation>
    </message>
    <message>
        <source>%1 holds times. Write %2 like 14:30 or 14:30:15.</source>
        <translation>%1 enthält Uhrzeiten. Schreiben Sie %2 wie 14:30 oder 14:30:15.</translation>
    </message>
    <message>
        <source>Neither %1 nor %2 names a column.</source>
        <translation>Weder %1 noch %2 nennt eine Spalte.</translation>
    </message>
    <message>
        <source>The column %1 holds text, which can only be compared by = or !=.</source>
        <translation>Die Spalte %1 enthält Text, der sich nur mit = oder != vergleichen lässt.</translation>
    </message>
</context>
<context>
    <name>RowLayers</name>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Support row</source>
        <translation>Stützzeile</translation>
    </message>
    <message>
        <source>Row of the asymptote</source>
        <translation>Zeile der Asymptote</translation>
    </message>
    <message>
        <source>Possible outlier</source>
        <translation>Möglicher Ausreißer</translation>
    </message>
    <message>
        <source>Outlier</source>
        <translation>Ausreißer</translation>
    </message>
</context>
<context>
    <name>RowSet</name>
    <message>
        <source>%1 is not a row or a range of rows. Rows count from 1, as in 3,7-9.</source>
        <translation>%1 ist weder eine Zeile noch ein Zeilenbereich. Zeilen zählen ab 1, wie in 3,7-9.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 und %n weitere</numerusform>
            <numerusform>%1 und %n weitere</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RowStatusText</name>
    <message>
        <source>in use</source>
        <translation>aktiv</translation>
    </message>
    <message>
        <source>support</source>
        <translation>Stütze</translation>
    </message>
    <message>
        <source>outlier?</source>
        <translation>Ausreißer?</translation>
    </message>
    <message>
        <source>outlier</source>
        <translation>Ausreißer</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>ausgeschl.</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>außerhalb</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>unvollständig</translation>
    </message>
    <message>
        <source>This row takes part in the fit. Clear the box to leave it out.</source>
        <translation>Diese Zeile geht in den Fit ein. Entfernen Sie das Häkchen, um sie auszulassen.</translation>
    </message>
    <message>
        <source>This row touches the edge of the solution set. The support rows alone decide the result.</source>
        <translation>Diese Zeile berührt den Rand der Lösungsmenge. Die Stützzeilen allein bestimmen das Ergebnis.</translation>
    </message>
    <message>
        <source>A possible outlier: some of the best fits miss this row, and others meet it.</source>
        <translation>Ein möglicher Ausreißer: Einige der besten Fits verfehlen diese Zeile, andere treffen sie.</translation>
    </message>
    <message>
        <source>A certain outlier: every one of the best fits misses this row.</source>
        <translation>Ein sicherer Ausreißer: Jeder der besten Fits verfehlt diese Zeile.</translation>
    </message>
    <message>
        <source>You have left this row out. Tick the box to bring it back.</source>
        <translation>Sie haben diese Zeile ausgelassen. Setzen Sie das Häkchen, um sie wieder einzubeziehen.</translation>
    </message>
    <message>
        <source>This row is skipped, because it lacks a value or a bound that the fit needs.</source>
        <translation>Diese Zeile wird übersprungen, da ihr ein Wert oder eine Schranke für den Fit fehlt.</translation>
    </message>
    <message>
        <source>You added this row.</source>
        <translation>Sie haben diese Zeile hinzugefügt.</translation>
    </message>
    <message>
        <source>You edited this row. It was read as x = %1, y = %2.</source>
        <translation>Sie haben diese Zeile bearbeitet. Eingelesen wurde x = %1, y = %2.</translation>
    </message>
    <message>
        <source>This row lies outside the range of x, or fails the condition, under Settings.</source>
        <translation>Diese Zeile liegt außerhalb des x-Bereichs oder verfehlt die Bedingung unter Optionen.</translation>
    </message>
</context>
<context>
    <name>SampleSheet</name>
    <message>
        <source>%1 was not read to its end: it is too long, or reading was cancelled.</source>
        <translation>%1 wurde nicht bis zum Ende gelesen: Es ist zu lang, oder das Lesen wurde abgebrochen.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Probe</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
</context>
<context>
    <name>ShownSets</name>
    <message>
        <source>Bounds at %1</source>
        <translation>Schranken bei %1</translation>
    </message>
    <message>
        <source>Asymptote</source>
        <translation>Asymptote</translation>
    </message>
    <message>
        <source>Statistical</source>
        <translation>Statistisch</translation>
    </message>
    <message>
        <source>Each range by itself</source>
        <translation>Jeder Bereich für sich</translation>
    </message>
    <message>
        <source>Confidence region</source>
        <translation>Konfidenzgebiet</translation>
    </message>
    <message>
        <source>%1 confidence band</source>
        <translation>%1-Konfidenzband</translation>
    </message>
    <message>
        <source>%1 band, for all x together</source>
        <translation>%1-Band, für alle x zugleich</translation>
    </message>
</context>
<context>
    <name>SmallDialogs</name>
    <message>
        <source>Titles and units</source>
        <translation>Titel und Einheiten</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>Name of &amp;x</source>
        <translation>Name von &amp;x</translation>
    </message>
    <message>
        <source>Unit of x</source>
        <translation>Einheit von x</translation>
    </message>
    <message>
        <source>Name of &amp;y</source>
        <translation>Name von &amp;y</translation>
    </message>
    <message>
        <source>Unit of y</source>
        <translation>Einheit von y</translation>
    </message>
    <message>
        <source>Change the titles</source>
        <translation>Titel ändern</translation>
    </message>
    <message numerus="yes">
        <source>Bounds of %n row(s)</source>
        <translation>
            <numerusform>Schranken von %n Zeile</numerusform>
            <numerusform>Schranken von %n Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Beibehalten</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplizieren mit</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Setzen auf</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>Bound of x</source>
        <translation>Schranke von x</translation>
    </message>
    <message>
        <source>Bound of y</source>
        <translation>Schranke von y</translation>
    </message>
    <message>
        <source>Widen the bounds</source>
        <translation>Schranken aufweiten</translation>
    </message>
    <message>
        <source>How large can the errors really be? Take that from a data sheet, a calibration or repeated readings, and not from this fit.

Nothing fits below %1 times the bounds in the table. Close to that factor the ranges are tiny whatever the truth is, and cannot be quoted.</source>
        <translation>Wie groß können die Fehler wirklich sein? Entnehmen Sie das einem Datenblatt, einer Kalibrierung oder wiederholten Messungen, nicht dieser Anpassung.

Unter dem %1-Fachen der Schranken in der Tabelle passt nichts. Nahe diesem Faktor sind die Bereiche winzig, was auch immer wahr ist, und nicht zitierfähig.</translation>
    </message>
    <message>
        <source>&amp;Multiply every bound by</source>
        <translation>Jede Schranke &amp;multiplizieren mit</translation>
    </message>
    <message>
        <source>Or</source>
        <translation>Oder</translation>
    </message>
    <message>
        <source>&amp;Enter other bounds…</source>
        <translation>&amp;Andere Schranken eingeben…</translation>
    </message>
    <message>
        <source>Enter a factor.</source>
        <translation>Geben Sie einen Faktor ein.</translation>
    </message>
    <message>
        <source>Wider error bounds</source>
        <translation>Weitere Fehlerschranken</translation>
    </message>
    <message>
        <source>Compare models</source>
        <translation>Modelle vergleichen</translation>
    </message>
    <message>
        <source>Tick the models to try on the same data. The results then show which of them the data refute.</source>
        <translation>Haken Sie die Modelle an, die an denselben Daten versucht werden sollen. Die Ergebnisse zeigen dann, welche davon die Daten widerlegen.</translation>
    </message>
    <message>
        <source>&amp;Your own</source>
        <translation>&amp;Eigene</translation>
    </message>
    <message>
        <source>Between dollar signs you can use Greek letters, _ and ^, as in $\lambda_0$.</source>
        <translation>Zwischen Dollarzeichen sind griechische Buchstaben, _ und ^ möglich, etwa $\lambda_0$.</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>This variable is given by its two ends, and takes no other bound.</source>
        <translation>Diese Variable ist durch ihre beiden Enden gegeben und kann keine weitere Schranke haben.</translation>
    </message>
    <message>
        <source>Some rows are edited, and other columns or bounds would not reach them. Revert the edits first.</source>
        <translation>Einige Zeilen sind bearbeitet, und andere Spalten oder Schranken würden sie nicht erreichen. Nehmen Sie zuerst die Änderungen zurück.</translation>
    </message>
    <message>
        <source>The rows that you added would belong to no data set. Put them into the file, or delete them.</source>
        <translation>Die von Ihnen hinzugefügten Zeilen gehörten zu keinem Datensatz. Tragen Sie sie in die Datei ein, oder löschen Sie sie.</translation>
    </message>
</context>
<context>
    <name>StyleText</name>
    <message>
        <source>%1 is not between %2 and %3.</source>
        <translation>%1 liegt nicht zwischen %2 und %3.</translation>
    </message>
    <message>
        <source>An axis needs two different ends, as in 0:10.</source>
        <translation>Eine Achse braucht zwei verschiedene Enden, etwa 0:10.</translation>
    </message>
    <message>
        <source>%1 has no equals sign after the name of a part.</source>
        <translation>In %1 fehlt das Gleichheitszeichen nach dem Namen eines Teils.</translation>
    </message>
    <message>
        <source>%1 is not of the form NAME=TEXT.</source>
        <translation>%1 hat nicht die Form NAME=TEXT.</translation>
    </message>
    <message>
        <source>%1 is not a style that this Hullfit can read.</source>
        <translation>%1 ist kein Stil, den dieses Hullfit lesen kann.</translation>
    </message>
</context>
<context>
    <name>Table</name>
    <message>
        <source>%1 has several columns called %2. Choose one by its position: %3.</source>
        <translation>%1 hat mehrere Spalten namens %2. Wählen Sie eine über ihre Position: %3.</translation>
    </message>
    <message>
        <source>%1 has no column %2. Its columns are %3.</source>
        <translation>%1 hat keine Spalte %2. Die Spalten sind %3.</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>und %n weitere</numerusform>
            <numerusform>und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, row %2, column %3</source>
        <translation>%1, Zeile %2, Spalte %3</translation>
    </message>
    <message>
        <source>%1, row %2 (line %3), column %4</source>
        <translation>%1, Zeile %2 (Dateizeile %3), Spalte %4</translation>
    </message>
</context>
<context>
    <name>TableAssembler</name>
    <message>
        <source>The header is one name short, so the first column is taken as an index without one.</source>
        <translation>Der Kopfzeile fehlt ein Name, daher gilt die erste Spalte als namenloser Index.</translation>
    </message>
    <message>
        <source>The header has fewer names than the rows have values. They are given to the columns from the left.</source>
        <translation>Die Kopfzeile hat weniger Namen als die Zeilen Werte. Die Namen werden den Spalten von links her zugeordnet.</translation>
    </message>
    <message>
        <source>Line %1 holds numbers, but is taken as the header. See --skip.</source>
        <translation>Dateizeile %1 enthält Zahlen, wird aber als Kopfzeile behandelt. Siehe --skip.</translation>
    </message>
    <message>
        <source>Line %1 holds numbers, but is taken as part of the preamble. See --skip.</source>
        <translation>Dateizeile %1 enthält Zahlen, wird aber als Teil des Vorspanns behandelt. Siehe --skip.</translation>
    </message>
    <message>
        <source>%1, row %2 (line %3)</source>
        <translation>%1, Zeile %2 (Dateizeile %3)</translation>
    </message>
    <message>
        <source>%1, line %2: there are more than 10,000 columns, which is the limit.</source>
        <translation>%1, Dateizeile %2: Die Obergrenze von 10 000 Spalten ist überschritten.</translation>
    </message>
    <message>
        <source>Another table begins at line %1, and is not read. To read that one instead, give --skip %2.</source>
        <translation>In Dateizeile %1 beginnt eine weitere Tabelle, die nicht gelesen wird. Um stattdessen diese zu lesen, geben Sie --skip %2 an.</translation>
    </message>
    <message>
        <source>%1: the row has %2 values, but the table has %3 columns. If numbers hold commas or spaces, put them in quotes or save the file with semicolons or tabs. If the header is wrong, pass it with --skip.</source>
        <translation>%1: Die Zeile hat %2 Werte, die Tabelle aber %3 Spalten. Falls Zahlen Kommas oder Leerzeichen enthalten, setzen Sie sie in Anführungszeichen oder speichern Sie die Datei mit Semikolons oder Tabulatoren. Falls die Kopfzeile falsch ist, überspringen Sie sie mit --skip.</translation>
    </message>
    <message>
        <source>%1: this row is far wider than the many before it, and the table would be almost all gaps.</source>
        <translation>%1: Diese Zeile ist viel breiter als die vielen davor, und die Tabelle bestünde fast nur aus Lücken.</translation>
    </message>
    <message>
        <source>%1 has x and y in rows. Hullfit needs them in columns: transpose the table.</source>
        <translation>In %1 stehen x und y in Zeilen. Hullfit braucht sie in Spalten: Transponieren Sie die Tabelle.</translation>
    </message>
    <message>
        <source>The unit in column %1 changes from row to row. The numbers are not converted.</source>
        <translation>Die Einheit in Spalte %1 wechselt von Zeile zu Zeile. Die Zahlen werden nicht umgerechnet.</translation>
    </message>
    <message numerus="yes">
        <source>Text between the rows is passed over, on line(s) %1.</source>
        <translation>
            <numerusform>Text zwischen den Zeilen wird übersprungen, in Dateizeile %1.</numerusform>
            <numerusform>Text zwischen den Zeilen wird übersprungen, in den Dateizeilen %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The numbers on line(s) %1 are taken as a footer, and not as data.</source>
        <translation>
            <numerusform>Die Zahlen in Dateizeile %1 gelten als Fußzeile und nicht als Daten.</numerusform>
            <numerusform>Die Zahlen in den Dateizeilen %1 gelten als Fußzeilen und nicht als Daten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1: a value is missing, and spaces do not show which, so the whole row is left blank. Write n/a in its place.</source>
        <translation>
            <numerusform>Zeile %1: Ein Wert fehlt, und die Leerzeichen verraten nicht, welcher; daher bleibt die ganze Zeile leer. Schreiben Sie n/a an seine Stelle.</numerusform>
            <numerusform>Zeilen %1: Ein Wert fehlt, und die Leerzeichen verraten nicht, welcher; daher bleibt jeweils die ganze Zeile leer. Schreiben Sie n/a an seine Stelle.</numerusform>
        </translation>
    </message>
    <message>
        <source>If numbers hold commas, they have been split: save the file with semicolons or tabs.</source>
        <translation>Falls Zahlen Kommas enthalten, wurden sie zerteilt: Speichern Sie die Datei mit Semikolons oder Tabulatoren.</translation>
    </message>
    <message>
        <source>The header has more names than the rows have values. They are given to the columns from the left.</source>
        <translation>Die Kopfzeile hat mehr Namen als die Zeilen Werte. Sie werden den Spalten von links zugeordnet.</translation>
    </message>
    <message>
        <source>Line %1 may be the header, but its words do not match the columns in number, so it is not used.</source>
        <translation>Dateizeile %1 könnte die Kopfzeile sein, aber die Zahl ihrer Wörter passt nicht zu den Spalten. Sie wird nicht verwendet.</translation>
    </message>
    <message>
        <source>The names of the columns are put together from lines %1 and %2.</source>
        <translation>Die Spaltennamen sind aus den Dateizeilen %1 und %2 zusammengesetzt.</translation>
    </message>
    <message numerus="yes">
        <source>The names are taken from line %1. The text on line(s) %2 is passed over.</source>
        <translation>
            <numerusform>Die Namen stammen aus Dateizeile %1. Der Text in Dateizeile %2 wird übergangen.</numerusform>
            <numerusform>Die Namen stammen aus Dateizeile %1. Der Text in den Dateizeilen %2 wird übergangen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The numbers beside the header on line %1, perhaps a start and a step, are not applied to any column.</source>
        <translation>Die Zahlen neben der Kopfzeile in Dateizeile %1, vielleicht Anfang und Schrittweite, werden auf keine Spalte angewandt.</translation>
    </message>
    <message>
        <source>A smaller table above this one is not read. To read that one instead, give --skip %1.</source>
        <translation>Eine kleinere Tabelle über dieser wird nicht gelesen. Um stattdessen jene zu lesen, geben Sie --skip %1 an.</translation>
    </message>
    <message numerus="yes">
        <source>After a break, the rows from line(s) %1 on are read as part of the same table.</source>
        <translation>
            <numerusform>Nach einer Unterbrechung werden die Zeilen ab Dateizeile %1 als Teil derselben Tabelle gelesen.</numerusform>
            <numerusform>Nach Unterbrechungen werden die Zeilen ab den Dateizeilen %1 als Teil derselben Tabelle gelesen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A quoted cell on line(s) %1 runs on over lines with numbers, which are not read as rows.</source>
        <translation>
            <numerusform>Eine Zelle in Anführungszeichen in Dateizeile %1 reicht über Zeilen mit Zahlen, die nicht als Daten gelesen werden.</numerusform>
            <numerusform>Zellen in Anführungszeichen in den Dateizeilen %1 reichen über Zeilen mit Zahlen, die nicht als Daten gelesen werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, line %2: %3 seems to be the error of the column %4, but is no number in its unit.</source>
        <translation>%1, Dateizeile %2: %3 scheint der Fehler der Spalte %4 zu sein, ist aber keine Zahl in deren Einheit.</translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1: hidden in the workbook, and so left out. See --include.</source>
        <translation>
            <numerusform>Zeile %1: in der Arbeitsmappe ausgeblendet und daher weggelassen. Siehe --include.</numerusform>
            <numerusform>Zeilen %1: in der Arbeitsmappe ausgeblendet und daher weggelassen. Siehe --include.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1: sums or means, it seems, and so left out. See --include.</source>
        <translation>
            <numerusform>Zeile %1: anscheinend Summen oder Mittelwerte und daher weggelassen. Siehe --include.</numerusform>
            <numerusform>Zeilen %1: anscheinend Summen oder Mittelwerte und daher weggelassen. Siehe --include.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, line %2: %3 is a second error for the column %4. Keep one, or give each row its error in a column.</source>
        <translation>%1, Zeile %2: %3 ist ein zweiter Fehler für die Spalte %4. Behalten Sie einen, oder geben Sie jeder Zeile ihren Fehler in einer Spalte.</translation>
    </message>
</context>
<context>
    <name>TableCommand</name>
    <message>
        <source>column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n row(s)</source>
        <translation>
            <numerusform>%1: %n Zeile</numerusform>
            <numerusform>%1: %n Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>not found</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>x is %1, y is %2</source>
        <translation>x ist %1, y ist %2</translation>
    </message>
    <message>
        <source>another variable is %1</source>
        <translation>eine weitere Variable ist %1</translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message>
        <source>%1 has no rows of data: no numbers were found in it. If there are some, see --separator, --encoding and --skip.</source>
        <translation>%1 hat keine Datenzeilen: Es wurden keine Zahlen gefunden. Falls es doch welche gibt, siehe --separator, --encoding und --skip.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and is read as %1. If names look wrong, give --encoding.</source>
        <translation>Die Datei ist nicht in UTF-8 kodiert und wird als %1 gelesen. Falls Namen falsch aussehen, geben Sie --encoding an.</translation>
    </message>
    <message>
        <source>%1 has no sheet %2. Its sheets are: %3.</source>
        <translation>%1 hat kein Blatt %2. Die Blätter sind: %3.</translation>
    </message>
    <message>
        <source>The sheet %1 is read. Choose another with --sheet: %2.</source>
        <translation>Das Blatt %1 wird gelesen. Wählen Sie ein anderes mit --sheet: %2.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>%1, row %2 (line %3): the row has more cells than the header. If a cell holds the separator, put it in quotes.</source>
        <translation>%1, Zeile %2 (Dateizeile %3): Die Zeile hat mehr Zellen als die Kopfzeile. Falls eine Zelle das Trennzeichen enthält, setzen Sie sie in Anführungszeichen.</translation>
    </message>
    <message>
        <source>%1 has more than a million cells, which is too many for a list of settings.</source>
        <translation>%1 hat mehr als eine Million Zellen, zu viele für eine Liste von Einstellungen.</translation>
    </message>
    <message>
        <source>Values are taken to be parted by a comma and a space. A comma between digits is part of a number.</source>
        <translation>Als Trennzeichen gilt ein Komma mit Leerzeichen. Ein Komma zwischen Ziffern gehört zur Zahl.</translation>
    </message>
    <message numerus="yes">
        <source>Column(s) %1: hidden in the workbook, but read like the others.</source>
        <translation>
            <numerusform>Spalte %1: in der Arbeitsmappe ausgeblendet, aber wie die übrigen gelesen.</numerusform>
            <numerusform>Spalten %1: in der Arbeitsmappe ausgeblendet, aber wie die übrigen gelesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every formula of the sheet has the value 0. If they have never been calculated, open the workbook in a spreadsheet program, let it recalculate, and save it.</source>
        <translation>Jede Formel des Blatts hat den Wert 0. Falls sie nie berechnet wurden: Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, lassen Sie sie neu berechnen und speichern Sie sie.</translation>
    </message>
    <message>
        <source>Some numbers are stored as text, and raised digits in them would be read as plain ones: 10² as 102. If there are any, save the workbook as .xlsx.</source>
        <translation>Manche Zahlen sind als Text gespeichert, und hochgestellte Ziffern darin würden als gewöhnliche gelesen: 10² als 102. Falls es solche gibt, speichern Sie die Arbeitsmappe als .xlsx.</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (ausgeblendet)</translation>
    </message>
    <message>
        <source>%1 has no rows of data: no numbers were found in it. See --sheet: %2.</source>
        <translation>%1 enthält keine Datenzeilen: Es wurden keine Zahlen gefunden. Siehe --sheet: %2.</translation>
    </message>
</context>
<context>
    <name>Tables</name>
    <message>
        <source>%1 has no rows.</source>
        <translation>%1 hat keine Zeilen.</translation>
    </message>
    <message>
        <source>%1 is too large: the limits are 10,000 columns and 50 million rows.</source>
        <translation>%1 ist zu groß: Die Grenzen sind 10 000 Spalten und 50 Millionen Zeilen.</translation>
    </message>
    <message>
        <source>%1: the columns differ in length. Column %2 has %3, and column %4 has %5.</source>
        <translation>%1: Die Spalten sind verschieden lang. Spalte %2 hat %3, und Spalte %4 hat %5.</translation>
    </message>
    <message>
        <source>%1: the cell is too long.</source>
        <translation>%1: Die Zelle ist zu lang.</translation>
    </message>
    <message>
        <source>%1 is no file, so --encoding, --separator, --skip and --sheet do not apply.</source>
        <translation>%1 ist keine Datei, also gelten --encoding, --separator, --skip und --sheet nicht.</translation>
    </message>
</context>
<context>
    <name>TextLines</name>
    <message>
        <source>%1 has more than 50 million rows, which is the limit.</source>
        <translation>%1 überschreitet die Obergrenze von 50 Millionen Zeilen.</translation>
    </message>
    <message>
        <source>%1 is not text or a workbook. If it is compressed, unpack it; if it is text, give its --encoding.</source>
        <translation>%1 ist weder Text noch eine Arbeitsmappe. Ist die Datei komprimiert, entpacken Sie sie; ist sie Text, geben Sie --encoding an.</translation>
    </message>
    <message>
        <source>%1 is in the encoding %2, which this system cannot read. Save it as UTF-8.</source>
        <translation>%1 hat die Kodierung %2, die dieses System nicht lesen kann. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>Reading %1 was cancelled.</source>
        <translation>Das Lesen von %1 wurde abgebrochen.</translation>
    </message>
    <message>
        <source>%1, line %2: the line is longer than 1 MB, which is the limit.</source>
        <translation>%1, Dateizeile %2: Die Zeile überschreitet die Obergrenze von 1 MB.</translation>
    </message>
</context>
<context>
    <name>TextSummary</name>
    <message>
        <source>exact solver</source>
        <translation>exakter Löser</translation>
    </message>
    <message>
        <source>box slicing</source>
        <translation>Box-Slicing</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2 through %n row(s), %3</source>
        <translation>
            <numerusform>%1: %2 durch %n Zeile, %3</numerusform>
            <numerusform>%1: %2 durch %n Zeilen, %3</numerusform>
        </translation>
    </message>
    <message>
        <source>profile likelihood</source>
        <translation>Profil-Likelihood</translation>
    </message>
</context>
<context>
    <name>ToolCommand</name>
    <message>
        <source>%1 does not apply, since the project&apos;s readings were typed in.</source>
        <translation>%1 ist nicht anwendbar, da die Messwerte des Projekts eingetippt wurden.</translation>
    </message>
    <message>
        <source>%1 applies only to a file given with --fit.</source>
        <translation>%1 gilt nur für eine mit --fit angegebene Datei.</translation>
    </message>
    <message>
        <source>%1 is too long: a formula has up to %2 characters.</source>
        <translation>%1 ist zu lang: Eine Formel hat höchstens %2 Zeichen.</translation>
    </message>
    <message>
        <source>--%1 is needed. See --help.</source>
        <translation>--%1 ist erforderlich. Siehe --help.</translation>
    </message>
    <message>
        <source>%1 applies only to a file given with --readings.</source>
        <translation>%1 gilt nur für eine mit --readings angegebene Datei.</translation>
    </message>
    <message>
        <source>The noise of the readings is left out: only their bounds count.</source>
        <translation>Das Rauschen der Ablesungen bleibt unberücksichtigt: Nur ihre Schranken zählen.</translation>
    </message>
</context>
<context>
    <name>ToolOutcome</name>
    <message>
        <source>reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>The readings are to come from the measurements, but no row is in use.</source>
        <translation>Die Messwerte sollen aus der Tabelle des Fits stammen, doch keine Zeile ist aktiv.</translation>
    </message>
    <message>
        <source>These statistics cannot allow for an error that the rows share.</source>
        <translation>Diese Statistiken können keinen gemeinsamen Fehler der Zeilen berücksichtigen.</translation>
    </message>
    <message>
        <source>The bound of y is unknown, so nothing can be guaranteed yet.</source>
        <translation>Die Schranke von y ist unbekannt, daher lässt sich noch nichts garantieren.</translation>
    </message>
    <message>
        <source>The readings have noise and no bound, and this tool knows only bounds. Give one with --dy, or fit the model &quot;constant&quot; for their mean.</source>
        <translation>Die Ablesungen haben Rauschen und keine Schranke, und dieses Werkzeug kennt nur Schranken. Geben Sie eine mit --dy an, oder fitten Sie für ihren Mittelwert das Modell &quot;constant&quot;.</translation>
    </message>
</context>
<context>
    <name>ToolTablesText</name>
    <message>
        <source>%1: give a value with its bound, or both ends. An end may be -inf or inf.</source>
        <translation>%1: Geben Sie einen Wert mit seiner Schranke oder beide Enden an. Ein Ende darf -inf oder inf sein.</translation>
    </message>
    <message>
        <source>%1 lies outside its own ends.</source>
        <translation>%1 liegt nicht zwischen den zugehörigen Enden.</translation>
    </message>
    <message>
        <source>%1 needs the columns x, y and signal, and may have dsignal. Its columns are %2.</source>
        <translation>%1 braucht die Spalten x, y und signal und darf dsignal enthalten. Die Spalten sind %2.</translation>
    </message>
    <message>
        <source>The column %1 is not used.</source>
        <translation>Die Spalte %1 wird nicht verwendet.</translation>
    </message>
    <message>
        <source>The table has no header, so its columns are taken in order: x, y, signal, dsignal.</source>
        <translation>Die Tabelle hat keine Kopfzeile, daher gelten ihre Spalten der Reihe nach: x, y, signal, dsignal.</translation>
    </message>
    <message>
        <source>%1 needs a column name, and the columns value and bound, or min and max, or range. Its columns are %2.</source>
        <translation>%1 braucht eine Spalte name und die Spalten value und bound, oder min und max, oder range. Die Spalten sind %2.</translation>
    </message>
    <message>
        <source>%1: the input has no name.</source>
        <translation>%1: Die Eingangsgröße hat keinen Namen.</translation>
    </message>
    <message>
        <source>%1: an earlier row has the same name.</source>
        <translation>%1: Eine frühere Zeile hat denselben Namen.</translation>
    </message>
    <message>
        <source>%1 is no value, and every sensor needs one.</source>
        <translation>%1 ist kein Wert, doch jeder Sensor braucht einen.</translation>
    </message>
    <message>
        <source>%1 is negative, which a half-width cannot be.</source>
        <translation>%1 ist negativ, was eine Halbbreite nicht sein kann.</translation>
    </message>
</context>
<context>
    <name>ToolText</name>
    <message>
        <source>It is missing. Write it like %1.</source>
        <translation>Die Angabe fehlt. Schreiben Sie z. B. %1.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from 1 to 1e15.</source>
        <translation>%1 ist keine ganze Zahl von 1 bis 1e15.</translation>
    </message>
    <message>
        <source>There are more than %1.</source>
        <translation>Es sind mehr als %1.</translation>
    </message>
    <message>
        <source>%1 is not above 0 and below %2.</source>
        <translation>%1 liegt nicht über 0 und unter %2.</translation>
    </message>
    <message>
        <source>%1 is negative, which a bound cannot be.</source>
        <translation>%1 ist negativ, was eine Schranke nicht sein kann.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Messwert %1</translation>
    </message>
    <message>
        <source>The mean</source>
        <translation>Der Mittelwert</translation>
    </message>
    <message>
        <source>The limit</source>
        <translation>Der Grenzwert</translation>
    </message>
    <message>
        <source>%1 is not above the mean, %2.</source>
        <translation>%1 liegt nicht über dem Mittelwert %2.</translation>
    </message>
    <message>
        <source>The risk</source>
        <translation>Das Risiko</translation>
    </message>
    <message>
        <source>The confidence</source>
        <translation>Die Konfidenz</translation>
    </message>
    <message>
        <source>The x of sensor %1</source>
        <translation>Das x von Sensor %1</translation>
    </message>
    <message>
        <source>The y of sensor %1</source>
        <translation>Das y von Sensor %1</translation>
    </message>
    <message>
        <source>The signal of sensor %1</source>
        <translation>Das Signal von Sensor %1</translation>
    </message>
    <message>
        <source>The bound of sensor %1</source>
        <translation>Die Schranke von Sensor %1</translation>
    </message>
    <message>
        <source>The signal has a bound of its own. Give only one.</source>
        <translation>Das Signal hat schon eine eigene Schranke. Geben Sie nur eine an.</translation>
    </message>
    <message>
        <source>%1 has no bound. Give it one, as in %1+-0.1; write %1+-0 if it is exact.</source>
        <translation>%1 hat keine Schranke. Geben Sie eine an, etwa %1+-0.1; schreiben Sie %1+-0, wenn der Wert exakt ist.</translation>
    </message>
    <message>
        <source>There are no readings yet. Give some, like 10.1+-0.2.</source>
        <translation>Es gibt noch keine Messwerte. Geben Sie welche an, z. B. 10.1+-0.2.</translation>
    </message>
    <message>
        <source>It has no upper end, so it cannot be held against a threshold.</source>
        <translation>Er hat kein oberes Ende und lässt sich daher nicht mit einer Schwelle vergleichen.</translation>
    </message>
    <message>
        <source>The numbers of readings</source>
        <translation>Die Anzahlen der Messwerte</translation>
    </message>
    <message>
        <source>Give some, like 10, 40, 100, or give the readings themselves.</source>
        <translation>Geben Sie welche an, z. B. 10, 40, 100, oder die Messwerte selbst.</translation>
    </message>
    <message>
        <source>Give the total&apos;s absolute bound, its relative bound, or both.</source>
        <translation>Geben Sie die absolute Schranke der Summe, ihre relative Schranke oder beide an.</translation>
    </message>
    <message>
        <source>The absolute bound</source>
        <translation>Die absolute Schranke</translation>
    </message>
    <message>
        <source>The relative bound</source>
        <translation>Die relative Schranke</translation>
    </message>
    <message>
        <source>The number of instruments</source>
        <translation>Die Anzahl der Messgeräte</translation>
    </message>
    <message>
        <source>There are no sensors yet. Give the place and the signal of each.</source>
        <translation>Es gibt noch keine Sensoren. Geben Sie für jeden den Ort und das Signal an.</translation>
    </message>
    <message>
        <source>There are %1 sensors, and the most is %2.</source>
        <translation>Es sind %1 Sensoren, erlaubt sind höchstens %2.</translation>
    </message>
</context>
<context>
    <name>ToolWording</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>The formula is undefined for all values that the inputs can take.</source>
        <translation>Die Formel ist für keinen der Werte definiert, die die Eingangsgrößen annehmen können.</translation>
    </message>
    <message>
        <source>The result is about %1, with a first-order σ of up to %2; its range is unbounded.</source>
        <translation>Das Ergebnis ist etwa %1, mit einem σ erster Ordnung von bis zu %2; sein Bereich ist unbeschränkt.</translation>
    </message>
    <message>
        <source>No bound on the result can be guaranteed.</source>
        <translation>Für das Ergebnis lässt sich keine Schranke garantieren.</translation>
    </message>
    <message>
        <source>Wherever the formula is defined, the range of the result is %1.</source>
        <translation>Überall, wo die Formel definiert ist, hat das Ergebnis den Bereich %1.</translation>
    </message>
    <message>
        <source>The result is %1.</source>
        <translation>Das Ergebnis ist %1.</translation>
    </message>
    <message>
        <source>The result is guaranteed to lie in %1.</source>
        <translation>Das Ergebnis liegt garantiert in %1.</translation>
    </message>
    <message>
        <source>The fit&apos;s parameters vary together over its confidence set, so this range is statistical.</source>
        <translation>Die Parameter des Fits durchlaufen gemeinsam seine Konfidenzmenge, daher ist dieser Bereich statistisch.</translation>
    </message>
    <message>
        <source>The fit&apos;s parameters vary together over all that fit once outliers are allowed, so this holds if the wrong rows number no more than %1.</source>
        <translation>Die Parameter des Fits durchlaufen gemeinsam alle Werte, die passen, wenn Ausreißer zugelassen sind. Dies gilt also, wenn die Zahl der falschen Zeilen höchstens %1 ist.</translation>
    </message>
    <message>
        <source>The fit&apos;s parameters vary together over its solution set, and not each over its own range.</source>
        <translation>Die Parameter des Fits durchlaufen gemeinsam seine Lösungsmenge, nicht jeder für sich den eigenen Bereich.</translation>
    </message>
    <message>
        <source>Look for a root or a logarithm of a negative range, or a division by exactly zero.</source>
        <translation>Suchen Sie nach einer Wurzel oder einem Logarithmus eines negativen Bereichs oder nach einer Division durch genau null.</translation>
    </message>
    <message>
        <source>The range is unbounded. A divisor whose range holds zero does that, and so do a pole, a logarithm near zero, an overflow and an unbounded parameter.</source>
        <translation>Der Bereich ist unbeschränkt. Dazu führt ein Divisor, dessen Bereich die Null enthält, ebenso eine Polstelle, ein Logarithmus nahe null, ein Überlauf oder ein unbeschränkter Parameter.</translation>
    </message>
    <message>
        <source>The range is unbounded, since that of %1 is.</source>
        <translation>Der Bereich ist unbeschränkt, da es auch der von %1 ist.</translation>
    </message>
    <message>
        <source>A σ alone rules out no value, so no bound is known for %1. Give one too, as in 10+-0.1.</source>
        <translation>Ein σ allein schließt keinen Wert aus, daher ist für %1 keine Schranke bekannt. Geben Sie zusätzlich eine an, etwa 10+-0.1.</translation>
    </message>
    <message>
        <source>The formula may be undefined for some values of the inputs. The results cover those for which it is defined.</source>
        <translation>Die Formel ist möglicherweise für manche Werte der Eingangsgrößen nicht definiert. Die Ergebnisse umfassen die Werte, für die sie definiert ist.</translation>
    </message>
    <message>
        <source>The search stopped short of the tolerance. The range holds, but may be wider than it need be; a longer time limit may narrow it.</source>
        <translation>Die Suche hat die Toleranz nicht erreicht. Der Bereich gilt, kann aber breiter als nötig sein; ein längeres Zeitlimit kann ihn verengen.</translation>
    </message>
    <message>
        <source>For %1, the range is the one of the highest level, and is no surer than that.</source>
        <translation>Für %1 stammt der Bereich aus der höchsten Stufe und ist nicht sicherer als diese.</translation>
    </message>
    <message>
        <source>Guaranteed range</source>
        <translation>Garantierter Bereich</translation>
    </message>
    <message>
        <source>range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>The range holds the formula&apos;s value for all values of the inputs within their ranges, however their errors depend on each other.</source>
        <translation>Der Bereich enthält den Wert der Formel für alle Werte der Eingangsgrößen innerhalb ihrer Bereiche, wie auch immer deren Fehler voneinander abhängen.</translation>
    </message>
    <message>
        <source>at the inputs&apos; values</source>
        <translation>bei den Eingangswerten</translation>
    </message>
    <message>
        <source>undefined or too large</source>
        <translation>undefiniert oder zu groß</translation>
    </message>
    <message>
        <source>surely reached</source>
        <translation>sicher erreicht</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>The result is exact, so there is nothing to gain by repeating the measurement.</source>
        <translation>Das Ergebnis ist exakt; die Messung zu wiederholen bringt also nichts.</translation>
    </message>
    <message>
        <source>No input has a mean that is known better than its range. All of the error may be systematic, so repeating the measurement need not help.</source>
        <translation>Bei keiner Eingangsgröße ist der Mittelwert enger eingegrenzt als ihr Bereich. Der ganze Fehler kann systematisch sein; die Messung zu wiederholen hilft also nicht unbedingt.</translation>
    </message>
    <message>
        <source>The mean has no bound, so nothing can be promised of repeating the measurement.</source>
        <translation>Der Mittelwert ist unbeschränkt; für eine Wiederholung der Messung lässt sich also nichts versprechen.</translation>
    </message>
    <message>
        <source>Single results have no bound, but the average of many tends to a value in this range.</source>
        <translation>Einzelne Ergebnisse sind unbeschränkt, doch der Durchschnitt vieler strebt gegen einen Wert in diesem Bereich.</translation>
    </message>
    <message>
        <source>This is about as wide as the range, so repeating the measurement need not help.</source>
        <translation>Das ist etwa so breit wie der Bereich; die Messung zu wiederholen hilft also nicht unbedingt.</translation>
    </message>
    <message>
        <source>Repeating the measurement and averaging the results can remove nearly all of their scatter.</source>
        <translation>Wiederholtes Messen und Mitteln der Ergebnisse kann fast ihre gesamte Streuung beseitigen.</translation>
    </message>
    <message>
        <source>Repeating the measurement and averaging the results can narrow the range to this, which is %1% of its width. The rest may be systematic, and then stays however often you repeat.</source>
        <translation>Wiederholtes Messen und Mitteln der Ergebnisse kann den Bereich hierauf verengen, also auf %1% seiner Breite. Der Rest kann systematisch sein und bleibt dann, sooft Sie auch wiederholen.</translation>
    </message>
    <message>
        <source>Range of the mean</source>
        <translation>Bereich des Mittelwerts</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>The mean is what the average of many results tends to. Its range holds for all distributions of the inputs that have their ranges, their means and the stated dependence.</source>
        <translation>Der Mittelwert (Erwartungswert) ist der Wert, gegen den der Durchschnitt vieler Ergebnisse strebt. Sein Bereich gilt für alle Verteilungen der Eingangsgrößen mit deren Bereichen, deren Mittelwerten und der angegebenen Abhängigkeit.</translation>
    </message>
    <message>
        <source>second order, by pairs</source>
        <translation>2. Ordnung, paarweise</translation>
    </message>
    <message>
        <source>second order, by eigenvalues</source>
        <translation>2. Ordnung, über Eigenwerte</translation>
    </message>
    <message>
        <source>The ranges of second order hold too; the first is the best of all methods.</source>
        <translation>Die Bereiche zweiter Ordnung gelten ebenfalls; der zuerst genannte ist der beste aus allen Verfahren.</translation>
    </message>
    <message>
        <source>No σ is given for %1, whose scatter is left out.</source>
        <translation>Für %1 ist kein σ angegeben; diese Streuung bleibt unberücksichtigt.</translation>
    </message>
    <message>
        <source>The fit&apos;s parameters are unknown constants, and add no scatter.</source>
        <translation>Die Parameter des Fits sind unbekannte Konstanten und tragen keine Streuung bei.</translation>
    </message>
    <message>
        <source>The search stopped early: the worst σ may be as low as about %1.</source>
        <translation>Die Suche endete vorzeitig: Das ungünstigste σ kann auch niedriger liegen, bis hinab zu etwa %1.</translation>
    </message>
    <message>
        <source>Standard deviation (first order)</source>
        <translation>Standardabweichung (1. Ordnung)</translation>
    </message>
    <message>
        <source>The first figure is the largest σ that any correlations can give which agree with the stated dependence.</source>
        <translation>Die erste Zahl ist das größte σ über alle Korrelationen, die mit der angegebenen Abhängigkeit verträglich sind.</translation>
    </message>
    <message>
        <source>σ as stated</source>
        <translation>σ wie angegeben</translation>
    </message>
    <message>
        <source>if all were independent</source>
        <translation>wenn alle unabhängig wären</translation>
    </message>
    <message>
        <source>if nothing were known</source>
        <translation>wenn nichts bekannt wäre</translation>
    </message>
    <message>
        <source>There is none, since the formula has no finite derivative at the inputs&apos; values.</source>
        <translation>Es gibt keine, da die Formel bei den Eingangswerten keine endliche Ableitung hat.</translation>
    </message>
    <message>
        <source>The σ of %1 is larger than any distribution with that range and mean can have. Check both.</source>
        <translation>Das σ von %1 ist größer, als es bei irgendeiner Verteilung mit diesem Bereich und Mittelwert sein kann. Prüfen Sie beides.</translation>
    </message>
    <message>
        <source>Nested ranges</source>
        <translation>Geschachtelte Bereiche</translation>
    </message>
    <message>
        <source>Each holds if every input lies in its range of that confidence. An input without one takes its next wider range.</source>
        <translation>Jeder gilt, wenn jede Eingangsgröße in ihrem Bereich dieser Konfidenz liegt. Hat eine Eingangsgröße keinen solchen, gilt ihr nächstbreiterer Bereich.</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>Some searches stopped short of the tolerance. The ranges hold, but may be too wide.</source>
        <translation>Einige Suchläufe haben die Toleranz nicht erreicht. Die Bereiche gelten, können aber zu breit sein.</translation>
    </message>
    <message>
        <source>What each input contributes</source>
        <translation>Beiträge der Eingangsgrößen</translation>
    </message>
    <message>
        <source>How far the result moves while one input crosses its range and the others keep their values, and the σ that it causes alone. These are estimates. The input at the top is the one to improve.</source>
        <translation>Wie weit sich das Ergebnis ändert, wenn eine Eingangsgröße ihren Bereich durchläuft und die anderen ihre Werte behalten, und das σ, das sie allein verursacht. Dies sind Schätzwerte. Verbessern sollten Sie die oberste Größe.</translation>
    </message>
    <message>
        <source>These are the largest %1 of %2.</source>
        <translation>Dies sind die größten %1 von %2.</translation>
    </message>
    <message>
        <source>σ %1</source>
        <translation>σ %1</translation>
    </message>
    <message>
        <source>cannot be told</source>
        <translation>nicht bestimmbar</translation>
    </message>
    <message>
        <source>The readings share no value: at most %1 of the %2 agree.</source>
        <translation>Die Messwerte haben keinen gemeinsamen Wert: Höchstens %1 der %2 stimmen überein.</translation>
    </message>
    <message>
        <source>All readings agree. If they are of one constant, its range is %1.</source>
        <translation>Alle Messwerte stimmen überein. Gehören sie zu einer Konstanten, ist deren Bereich %1.</translation>
    </message>
    <message>
        <source>With n = %1 readings, accept if all stay under %2.</source>
        <translation>Bei n = %1 Messwerten: annehmen, wenn alle unter %2 bleiben.</translation>
    </message>
    <message>
        <source>Accepted: the largest reading, %1, is under the threshold of %2.</source>
        <translation>Angenommen: Der größte Messwert, %1, liegt unter der Schwelle von %2.</translation>
    </message>
    <message>
        <source>Not accepted: the largest reading, %1, is not under the threshold of %2.</source>
        <translation>Nicht angenommen: Der größte Messwert, %1, liegt nicht unter der Schwelle von %2.</translation>
    </message>
    <message>
        <source>Each instrument must be accurate to %1.</source>
        <translation>Jedes Messgerät muss auf %1 genau sein.</translation>
    </message>
    <message>
        <source>No place agrees with the order of the signals.</source>
        <translation>Kein Ort ist mit der Rangfolge der Signale verträglich.</translation>
    </message>
    <message>
        <source>The search was stopped before it could tell whether any place agrees with the signals.</source>
        <translation>Die Suche wurde gestoppt, bevor feststand, ob ein Ort mit den Signalen verträglich ist.</translation>
    </message>
    <message>
        <source>No signal is surely stronger than another, so the source may be anywhere.</source>
        <translation>Kein Signal ist sicher stärker als ein anderes, daher kann die Quelle überall liegen.</translation>
    </message>
    <message>
        <source>The source lies in a region with x in %1 and y in %2.</source>
        <translation>Die Quelle liegt in einem Gebiet mit x in %1 und y in %2.</translation>
    </message>
    <message>
        <source>The source lies in an unbounded region, with x in %1 and y in %2.</source>
        <translation>Die Quelle liegt in einem unbeschränkten Gebiet mit x in %1 und y in %2.</translation>
    </message>
    <message>
        <source>Each instrument</source>
        <translation>Jedes Messgerät</translation>
    </message>
    <message>
        <source>absolute bound</source>
        <translation>absolute Schranke</translation>
    </message>
    <message>
        <source>relative bound</source>
        <translation>relative Schranke</translation>
    </message>
    <message>
        <source>instruments</source>
        <translation>Messgeräte</translation>
    </message>
    <message>
        <source>Then the sum is within %1, however the errors depend on each other, provided that no reading is negative.</source>
        <translation>Dann ist die Summe auf %1 genau, wie auch immer die Fehler voneinander abhängen, sofern kein Messwert negativ ist.</translation>
    </message>
    <message>
        <source>%1 + %2% of itself</source>
        <translation>%1 + %2% ihres Werts</translation>
    </message>
    <message>
        <source>The absolute part is shared out among the instruments. The relative part is not, since each takes it only of its own reading. Both are rounded down.</source>
        <translation>Der absolute Anteil wird auf die Messgeräte aufgeteilt. Der relative nicht, da er sich bei jedem nur auf den eigenen Messwert bezieht. Beide sind abgerundet.</translation>
    </message>
    <message>
        <source>The contradiction</source>
        <translation>Der Widerspruch</translation>
    </message>
    <message>
        <source>The region of the source</source>
        <translation>Das Gebiet der Quelle</translation>
    </message>
    <message>
        <source>A sensor whose signal is surely stronger than another&apos;s is nearer to the source. That holds for one source whose signal falls with distance alike in all directions, and sensors that respond alike.</source>
        <translation>Ein Sensor, dessen Signal sicher stärker ist als das eines anderen, liegt näher an der Quelle. Das gilt für eine einzelne Quelle, deren Signal in allen Richtungen gleich mit dem Abstand abfällt, und für Sensoren, die gleich ansprechen.</translation>
    </message>
    <message>
        <source>A bound may be too narrow or a sensor faulty; or there are several sources, or the signal does not simply fall with distance.</source>
        <translation>Vielleicht ist eine Schranke zu eng oder ein Sensor defekt; oder es gibt mehrere Quellen, oder das Signal fällt nicht einfach mit dem Abstand ab.</translation>
    </message>
    <message>
        <source>The signals do not close the region in. More sensors around the strongest one, or narrower bounds, may do so.</source>
        <translation>Die Signale schließen das Gebiet nicht ein. Mit mehr Sensoren rund um den stärksten oder mit engeren Schranken kann das gelingen.</translation>
    </message>
    <message>
        <source>sensors</source>
        <translation>Sensoren</translation>
    </message>
    <message>
        <source>cannot all hold</source>
        <translation>unvereinbar</translation>
    </message>
    <message>
        <source>decided by</source>
        <translation>bestimmt durch</translation>
    </message>
    <message>
        <source>%1 &gt; %2 means that sensor %1 is surely stronger than sensor %2.</source>
        <translation>%1 &gt; %2 bedeutet, dass Sensor %1 sicher stärker ist als Sensor %2.</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>intersection</source>
        <translation>Schnittmenge</translation>
    </message>
    <message>
        <source>If every reading is of the same constant and keeps its bound, the constant lies in the intersection.</source>
        <translation>Wenn jeder Messwert zur selben Konstanten gehört und seine Schranke einhält, liegt die Konstante in der Schnittmenge.</translation>
    </message>
    <message>
        <source>shared by %1</source>
        <translation>in %1 enthalten</translation>
    </message>
    <message>
        <source>The quantity varies, or a reading is wrong, or the bounds are too narrow.</source>
        <translation>Die Größe schwankt, oder ein Messwert ist falsch, oder die Schranken sind zu eng.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 ranges on which the most readings agree.</source>
        <translation>Dies sind die ersten %1 von %2 Bereichen, in denen die meisten Messwerte übereinstimmen.</translation>
    </message>
    <message>
        <source>The random error of the measurements is left out here: only their bounds count.</source>
        <translation>Der zufällige Fehler der Messwerte bleibt hier unberücksichtigt: Nur ihre Schranken zählen.</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Kenngrößen</translation>
    </message>
    <message>
        <source>median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>variance</source>
        <translation>Varianz</translation>
    </message>
    <message>
        <source>Each range holds the statistic of the true values, wherever they lie within their bounds. The variance has the divisor n.</source>
        <translation>Jeder Bereich enthält die Kenngröße der wahren Werte, wo auch immer diese innerhalb ihrer Schranken liegen. Die Varianz hat den Nenner n.</translation>
    </message>
    <message>
        <source>The upper end of the variance holds, but may be too high: the exact one would take too long to find. The variance can be as high as %1 at least.</source>
        <translation>Das obere Ende der Varianz gilt, kann aber zu hoch sein: Das exakte zu finden würde zu lange dauern. Die größtmögliche Varianz beträgt mindestens %1.</translation>
    </message>
    <message>
        <source>A process that exceeds %1 with a chance above %2 passes this test at most %3 of the time. That assumes independent Gaussian readings with the mean %4.</source>
        <translation>Ein Prozess, der %1 mit einer Wahrscheinlichkeit über %2 überschreitet, besteht diesen Test in höchstens %3 der Fälle. Vorausgesetzt sind unabhängige, normalverteilte Messwerte mit dem Mittelwert %4.</translation>
    </message>
    <message>
        <source>none: too few readings</source>
        <translation>keine: zu wenige Messwerte</translation>
    </message>
    <message>
        <source>The readings (statistical)</source>
        <translation>Die Messwerte (statistisch)</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>not accepted</source>
        <translation>nicht angenommen</translation>
    </message>
    <message>
        <source>largest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>That does not prove the process unsafe. The readings only fail to show that it is safe.</source>
        <translation>Das beweist nicht, dass der Prozess unsicher ist. Die Messwerte zeigen lediglich nicht, dass er sicher ist.</translation>
    </message>
    <message>
        <source>A reading with a bound counts with its upper end.</source>
        <translation>Bei einem Messwert mit Schranke zählt das obere Ende.</translation>
    </message>
    <message>
        <source>Thresholds (statistical)</source>
        <translation>Schwellen (statistisch)</translation>
    </message>
    <message>
        <source>Choose n beforehand, take n readings, and accept if the largest is under t(n). The thresholds are rounded down.</source>
        <translation>Wählen Sie n vorab, messen Sie n-mal und nehmen Sie den Prozess an, wenn der größte Messwert unter t(n) liegt. Die Schwellen sind abgerundet.</translation>
    </message>
    <message>
        <source>Uncertainty budget</source>
        <translation>Unsicherheitsbudget</translation>
    </message>
    <message>
        <source>Repeated measurements</source>
        <translation>Wiederholte Messungen</translation>
    </message>
    <message>
        <source>Acceptance limit</source>
        <translation>Annahmegrenze</translation>
    </message>
    <message>
        <source>Accuracy of a total</source>
        <translation>Genauigkeit einer Summe</translation>
    </message>
    <message>
        <source>Source location</source>
        <translation>Quellenortung</translation>
    </message>
    <message>
        <source>How uncertain the result of a formula is, given what is known of its inputs, and which input matters most.</source>
        <translation>Wie unsicher das Ergebnis einer Formel ist, ausgehend vom Wissen über ihre Eingangsgrößen, und welche davon am meisten ausmacht.</translation>
    </message>
    <message>
        <source>What several readings of one quantity agree on, and the ranges of their mean, median and variance.</source>
        <translation>Worin mehrere Messwerte einer Größe übereinstimmen, und die Bereiche von Mittelwert, Median und Varianz.</translation>
    </message>
    <message>
        <source>How low the largest of n readings must stay, to show that a process rarely exceeds a limit.</source>
        <translation>Wie niedrig der größte von n Messwerten bleiben muss, um zu zeigen, dass ein Prozess einen Grenzwert selten überschreitet.</translation>
    </message>
    <message>
        <source>How accurate each instrument must be, for the sum of their readings to be accurate enough.</source>
        <translation>Wie genau jedes Messgerät sein muss, damit die Summe der Messwerte genau genug ist.</translation>
    </message>
    <message>
        <source>Where a source lies, judging only by which sensors receive it more strongly than others.</source>
        <translation>Wo eine Quelle liegt, allein danach beurteilt, welche Sensoren sie stärker empfangen als andere.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Independent</source>
        <translation>Unabhängig</translation>
    </message>
    <message>
        <source>Rise together</source>
        <translation>Gleichläufig</translation>
    </message>
    <message>
        <source>Move oppositely</source>
        <translation>Gegenläufig</translation>
    </message>
    <message>
        <source>The two errors may depend on each other in any way. This is always safe.</source>
        <translation>Die beiden Fehler können beliebig voneinander abhängen. Diese Wahl ist immer sicher.</translation>
    </message>
    <message>
        <source>Knowing one error tells nothing of the other, as with separate instruments and no common cause.</source>
        <translation>Der eine Fehler verrät nichts über den anderen, wie bei getrennten Messgeräten ohne gemeinsame Ursache.</translation>
    </message>
    <message>
        <source>One never falls while the other rises, as when one cause drives both (comonotone).</source>
        <translation>Der eine fällt nie, während der andere steigt, etwa wenn eine Ursache beide antreibt (komonoton).</translation>
    </message>
    <message>
        <source>One never rises while the other does, as when one cause drives them apart (countermonotone).</source>
        <translation>Der eine steigt nie, während der andere steigt, etwa wenn eine Ursache sie auseinandertreibt (kontramonoton).</translation>
    </message>
    <message>
        <source>%1% of the reading</source>
        <translation>%1% vom Messwert</translation>
    </message>
    <message>
        <source>%1 + %2% of the reading</source>
        <translation>%1 + %2% vom Messwert</translation>
    </message>
    <message>
        <source>n = %1 is too few readings for a confidence of %2: the fewest is %3.</source>
        <translation>n = %1 ist zu wenig für eine Konfidenz von %2: Nötig sind mindestens %3 Messwerte.</translation>
    </message>
    <message>
        <source>The range of the result is %1</source>
        <translation>Der Bereich des Ergebnisses ist %1</translation>
    </message>
    <message>
        <source>The model only just fits within its error bounds, so this range is not to be quoted.</source>
        <translation>Das Modell passt nur gerade eben in seine Fehlerschranken, daher sollte dieser Bereich nicht zitiert werden.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>These treat the formula as linear near the inputs&apos; values, and so are approximate.</source>
        <translation>Diese behandeln die Formel nahe den Eingangswerten als linear und sind daher Näherungen.</translation>
    </message>
    <message>
        <source>The results of the fit list the assumed limits.</source>
        <translation>Die Ergebnisse des Fits führen die angenommenen Grenzen auf.</translation>
    </message>
    <message>
        <source>The fit&apos;s parameters add the σ that the noise of its rows gives them, with their correlations, and independently of the other inputs.</source>
        <translation>Die Parameter des Fits tragen das σ bei, das ihnen das Rauschen seiner Zeilen gibt, mit ihren Korrelationen und unabhängig von den übrigen Eingangsgrößen.</translation>
    </message>
    <message>
        <source>The fit gives its parameters no covariance, so their scatter is left out.</source>
        <translation>Der Fit gibt seinen Parametern keine Kovarianz, daher bleibt ihre Streuung unberücksichtigt.</translation>
    </message>
</context>
<context>
    <name>WindowCommand</name>
    <message>
        <source>There is no example %1. The examples are: %2.</source>
        <translation>Es gibt kein Beispiel %1. Die Beispiele sind: %2.</translation>
    </message>
    <message>
        <source>%1 is neither a command nor one file to open. See hullfit --help.</source>
        <translation>%1 ist weder ein Befehl noch eine einzelne Datei zum Öffnen. Siehe hullfit --help.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. To fit without one, run hullfit fit FILE; see hullfit --help.</source>
        <translation>Es gibt kein Display, auf dem sich das Fenster öffnen ließe. Für einen Fit ohne Display führen Sie hullfit fit DATEI aus; siehe hullfit --help.</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>slope a</source>
        <translation>Steigung a</translation>
    </message>
    <message>
        <source>intercept b</source>
        <translation>Achsenabschnitt b</translation>
    </message>
    <message>
        <source>y at %1 = %2</source>
        <translation>y bei %1 = %2</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>undefiniert</translation>
    </message>
    <message>
        <source>It may be empty; if not, it lies within these bounds.</source>
        <translation>Sie kann leer sein; andernfalls liegt sie innerhalb dieser Schranken.</translation>
    </message>
    <message>
        <source>Two separate pieces: the slope is in %1 or in %2.</source>
        <translation>Zwei getrennte Teile: Die Steigung liegt in %1 oder in %2.</translation>
    </message>
    <message>
        <source>%1 in piece %2</source>
        <translation>%1 in Teil %2</translation>
    </message>
    <message>
        <source>The solutions lie in %1 separate pieces, and the full ranges span the gaps between them. To single out one piece, give a parameter limits.</source>
        <translation>Die Lösungen liegen in %1 getrennten Teilen, und die Gesamtbereiche überspannen die Lücken dazwischen. Um einen Teil herauszugreifen, geben Sie einem Parameter Grenzen.</translation>
    </message>
    <message>
        <source>%1 reaches</source>
        <translation>%1 erreicht</translation>
    </message>
    <message>
        <source>The search stopped early. Each parameter is proved to reach the values shown, so its exact limits lie between those and the bounds.</source>
        <translation>Die Suche endete vorzeitig. Jeder Parameter erreicht nachweislich die gezeigten Werte; seine exakten Grenzen liegen also zwischen diesen und den Schranken.</translation>
    </message>
    <message>
        <source>The largest gap is %1% of a range&apos;s width.</source>
        <translation>Die größte Lücke beträgt %1% einer Bereichsbreite.</translation>
    </message>
    <message>
        <source>No line misses so few rows.</source>
        <translation>Keine Gerade verfehlt so wenige Zeilen.</translation>
    </message>
    <message>
        <source>The model always misses more rows.</source>
        <translation>Das Modell verfehlt stets mehr Zeilen.</translation>
    </message>
    <message>
        <source>certain outliers</source>
        <translation>sichere Ausreißer</translation>
    </message>
    <message>
        <source>possible outliers</source>
        <translation>mögliche Ausreißer</translation>
    </message>
    <message>
        <source>Bounds if no row is wrong (united set)</source>
        <translation>Schranken, falls keine Zeile falsch ist (vereinigte Menge)</translation>
    </message>
    <message>
        <source>Guaranteed bounds (united set)</source>
        <translation>Garantierte Schranken (vereinigte Menge)</translation>
    </message>
    <message>
        <source>Empty.</source>
        <translation>Leer.</translation>
    </message>
    <message>
        <source>The same as the united set, since y is exact.</source>
        <translation>Gleich der vereinigten Menge, da y exakt ist.</translation>
    </message>
    <message>
        <source>The same as the united set, since only y is uncertain.</source>
        <translation>Gleich der vereinigten Menge, da nur y unsicher ist.</translation>
    </message>
    <message>
        <source>The same as the united set, since x is exact.</source>
        <translation>Gleich der vereinigten Menge, da x exakt ist.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Spielraum</translation>
    </message>
    <message>
        <source>The inflation is the least factor on all error bounds at which a line still fits; below 1 there is room to spare. The estimate is the line that fits at that factor. The support rows touch the edge of the united set, and alone decide it.</source>
        <translation>Die Aufweitung ist der kleinste Faktor für alle Fehlerschranken, bei dem noch eine Gerade passt; unter 1 bleibt Spielraum. Die Schätzung ist die Gerade, die bei diesem Faktor passt. Die Stützzeilen berühren den Rand der vereinigten Lösungsmenge und bestimmen sie allein.</translation>
    </message>
    <message>
        <source>The inflation is the least factor on all error bounds at which the model still fits; below 1 there is room to spare. The estimates are the values that fit at that factor. The support rows are those that set the ends of the ranges.</source>
        <translation>Die Aufweitung ist der kleinste Faktor für alle Fehlerschranken, bei dem das Modell noch passt; unter 1 bleibt Spielraum. Die Schätzwerte sind die Werte, die bei diesem Faktor passen. Die Stützzeilen sind die Zeilen, die die Enden der Bereiche festlegen.</translation>
    </message>
    <message>
        <source>inflation</source>
        <translation>Aufweitung</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>No widening of the error bounds can make a line fit.</source>
        <translation>Keine Aufweitung der Fehlerschranken lässt eine Gerade passen.</translation>
    </message>
    <message>
        <source>No widening of the error bounds can make the model fit.</source>
        <translation>Keine Aufweitung der Fehlerschranken lässt das Modell passen.</translation>
    </message>
    <message>
        <source>The error bounds would have to grow more than %1 times.</source>
        <translation>Die Fehlerschranken müssten auf mehr als das %1-Fache wachsen.</translation>
    </message>
    <message>
        <source>Margin and estimate</source>
        <translation>Spielraum und Schätzung</translation>
    </message>
    <message>
        <source>estimate of %1</source>
        <translation>Schätzwert %1</translation>
    </message>
    <message>
        <source>support rows</source>
        <translation>Stützzeilen</translation>
    </message>
    <message>
        <source>χ² / dof</source>
        <translation>χ² / FG</translation>
    </message>
    <message>
        <source>± is one σ, from the random error and the error bounds together.</source>
        <translation>± ist ein σ, aus dem zufälligen Fehler und den Fehlerschranken zusammen.</translation>
    </message>
    <message>
        <source>± is one σ, with each row&apos;s σ taken as its half-width / %1.</source>
        <translation>± ist ein σ; je Zeile gilt σ = Halbbreite / %1.</translation>
    </message>
    <message>
        <source>± is one σ, estimated from the scatter.</source>
        <translation>± ist ein σ, aus der Streuung geschätzt.</translation>
    </message>
    <message>
        <source>York&apos;s fit, with the errors of both x and y, over all rows in use, outliers too. It is here for comparison. It always gives an answer, and assumes independent Gaussian errors.</source>
        <translation>Der Fit nach York, mit den Fehlern von x und y, über alle aktiven Zeilen samt Ausreißern. Er dient zum Vergleich. Er liefert immer ein Ergebnis und setzt unabhängige, normalverteilte Fehler voraus.</translation>
    </message>
    <message>
        <source>The usual fit, over all rows in use, outliers too. It is here for comparison. It assumes independent Gaussian errors, and gives an answer whether or not the model fits.</source>
        <translation>Der übliche Fit über alle aktiven Zeilen samt Ausreißern. Er dient zum Vergleich. Er setzt unabhängige, normalverteilte Fehler voraus und liefert ein Ergebnis, ob das Modell passt oder nicht.</translation>
    </message>
    <message>
        <source>the formula has no parameter to fit</source>
        <translation>Die Formel hat keinen Parameter zum Anpassen</translation>
    </message>
    <message>
        <source>the model has %1 parameters, and the solver that it needs takes at most %2</source>
        <translation>Das Modell hat %1 Parameter, doch der dafür nötige Löser erlaubt höchstens %2</translation>
    </message>
    <message>
        <source>the exact solver cannot take errors in x with this model</source>
        <translation>Der exakte Löser kann bei diesem Modell keine Fehler in x berücksichtigen</translation>
    </message>
    <message>
        <source>the exact solver needs a model that is linear in its parameters</source>
        <translation>Der exakte Löser braucht ein Modell, das linear in seinen Parametern ist</translation>
    </message>
    <message>
        <source>the formula is undefined at row %1, whatever the parameters are</source>
        <translation>Die Formel ist in Zeile %1 nicht definiert, gleich welche Werte die Parameter haben</translation>
    </message>
    <message>
        <source>the random error σ is zero or infinite at row %1</source>
        <translation>Das σ des zufälligen Fehlers ist in Zeile %1 null oder unendlich</translation>
    </message>
    <message>
        <source>the derived quantity %1 uses %2, which is no parameter of the model</source>
        <translation>Die abgeleitete Größe %1 verwendet %2, das kein Parameter des Modells ist</translation>
    </message>
    <message>
        <source>a prediction or an inversion needs a value for the variable %1</source>
        <translation>Eine Vorhersage oder Umkehrung braucht einen Wert für die Variable %1</translation>
    </message>
    <message>
        <source>a value is given for %1, which is not one of the model&apos;s variables after x</source>
        <translation>Für %1 ist ein Wert angegeben, doch das ist keine der Modellvariablen nach x</translation>
    </message>
    <message>
        <source>that many steps would give more than %1 sums of the parameters</source>
        <translation>So viele Schritte ergäben mehr als %1 Summen der Parameter</translation>
    </message>
    <message>
        <source>Any name that is neither x nor a column is a parameter, as a and b are in a*x + b.</source>
        <translation>Jeder Name, der weder x noch eine Spalte ist, ist ein Parameter, wie a und b in a*x + b.</translation>
    </message>
    <message>
        <source>Use a simpler model. Check too that no column&apos;s name is misspelt, which makes it a parameter.</source>
        <translation>Verwenden Sie ein einfacheres Modell. Prüfen Sie auch, ob ein Spaltenname falsch geschrieben ist und so zum Parameter wird.</translation>
    </message>
    <message>
        <source>Let the solver be chosen automatically.</source>
        <translation>Lassen Sie den Löser automatisch wählen.</translation>
    </message>
    <message>
        <source>Look for a division by zero, or a logarithm, root or power of a value that is zero or negative. Change the formula, or exclude the row.</source>
        <translation>Suchen Sie nach einer Division durch null oder nach Logarithmus, Wurzel oder Potenz eines Werts, der null oder negativ ist. Ändern Sie die Formel oder schließen Sie die Zeile aus.</translation>
    </message>
    <message>
        <source>Give every row a σ above zero, or exclude the row.</source>
        <translation>Geben Sie jeder Zeile ein σ über null oder schließen Sie die Zeile aus.</translation>
    </message>
    <message>
        <source>The parameters are %1.</source>
        <translation>Die Parameter sind %1.</translation>
    </message>
    <message>
        <source>With several variables, each one but the first must be held at a value.</source>
        <translation>Bei mehreren Variablen muss jede außer der ersten auf einem Wert festgehalten werden.</translation>
    </message>
    <message>
        <source>The variables are %1, and the first of them is x.</source>
        <translation>Die Variablen sind %1, und die erste davon ist x.</translation>
    </message>
    <message>
        <source>Ask for fewer steps, or derive only the sums that you need.</source>
        <translation>Wählen Sie weniger Schritte oder leiten Sie nur die Summen ab, die Sie brauchen.</translation>
    </message>
    <message>
        <source>No values of the parameters fit at this confidence.</source>
        <translation>Bei dieser Konfidenz passen keine Parameterwerte.</translation>
    </message>
    <message>
        <source>The test failed, so do not quote these ranges: they are narrow because the fit is poor.</source>
        <translation>Der Test ist nicht bestanden; geben Sie diese Bereiche daher nicht an: Sie sind eng, weil der Fit schlecht ist.</translation>
    </message>
    <message>
        <source>With the residual degrees of freedom, the ranges hold less often than stated.</source>
        <translation>Mit den Freiheitsgraden der Residuen gelten die Bereiche seltener als angegeben.</translation>
    </message>
    <message>
        <source>No answer, since nothing fits.</source>
        <translation>Keine Antwort, da nichts passt.</translation>
    </message>
    <message>
        <source>Derived quantities</source>
        <translation>Abgeleitete Größen</translation>
    </message>
    <message>
        <source>Each range is taken over the solutions themselves, so it allows for the way in which the parameters depend on each other.</source>
        <translation>Jeder Bereich wird über die Lösungen selbst bestimmt und berücksichtigt daher, wie die Parameter voneinander abhängen.</translation>
    </message>
    <message>
        <source>From y back to %1</source>
        <translation>Von y zurück zu %1</translation>
    </message>
    <message>
        <source>Every x at which some solution gives the new reading, within the data or beyond. A curve that turns may give it in several places, and the range then spans them all.</source>
        <translation>Jedes x, bei dem eine Lösung den neuen Messwert ergibt, innerhalb oder außerhalb der Daten. Eine nicht monotone Kurve kann ihn an mehreren Stellen ergeben; der Bereich überspannt dann alle.</translation>
    </message>
    <message>
        <source>none: the model never gives this y</source>
        <translation>keines: Das Modell ergibt dieses y nie</translation>
    </message>
    <message>
        <source>%1 at y = %2</source>
        <translation>%1 bei y = %2</translation>
    </message>
    <message>
        <source>%1 at y from %2 to %3</source>
        <translation>%1 bei y von %2 bis %3</translation>
    </message>
    <message>
        <source>%1, near the data</source>
        <translation>%1, nahe den Daten</translation>
    </message>
    <message>
        <source>the same, anywhere</source>
        <translation>dasselbe, überall</translation>
    </message>
    <message>
        <source>Far from the data, the model may give the same y again. The narrower range holds if you know that x is about where you measured.</source>
        <translation>Fern der Daten kann das Modell dasselbe y erneut ergeben. Der engere Bereich gilt, wenn Sie wissen, dass x etwa dort liegt, wo Sie gemessen haben.</translation>
    </message>
    <message>
        <source>Sums of the parameters</source>
        <translation>Summen der Parameter</translation>
    </message>
    <message>
        <source>Together these fence the solutions in more closely than the ranges of the single parameters do.</source>
        <translation>Zusammen grenzen sie die Lösungen enger ein als die Bereiche der einzelnen Parameter.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2. The JSON has them all.</source>
        <translation>Dies sind die ersten %1 von %2. Die JSON-Ausgabe enthält alle.</translation>
    </message>
    <message numerus="yes">
        <source>Asymptote at the start: the first %n row(s) by x</source>
        <translation>
            <numerusform>Asymptote am Anfang: %n Zeile, die erste nach x</numerusform>
            <numerusform>Asymptote am Anfang: die ersten %n Zeilen nach x</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Asymptote at the end: the last %n row(s) by x</source>
        <translation>
            <numerusform>Asymptote am Ende: %n Zeile, die letzte nach x</numerusform>
            <numerusform>Asymptote am Ende: die letzten %n Zeilen nach x</numerusform>
        </translation>
    </message>
    <message>
        <source>The longest run of rows from that end of x that the model fits. The bounds hold if the model is right for the whole run; its last rows may already bend away unnoticed.</source>
        <translation>Die längste Folge von Zeilen ab diesem Ende von x, zu der das Modell passt. Die Schranken gelten, wenn das Modell für die ganze Folge stimmt; ihre letzten Zeilen können schon unbemerkt abweichen.</translation>
    </message>
    <message>
        <source>The model does not fit even the first row.</source>
        <translation>Das Modell passt nicht einmal zur ersten Zeile.</translation>
    </message>
    <message>
        <source>rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>These bounds hold only if none of these rows bends away already.</source>
        <translation>Diese Schranken gelten nur, wenn noch keine dieser Zeilen vom Modell abweicht.</translation>
    </message>
    <message>
        <source>A longer run was not ruled out.</source>
        <translation>Eine längere Folge wurde nicht ausgeschlossen.</translation>
    </message>
    <message>
        <source>This leaves the random error out.</source>
        <translation>Der zufällige Fehler bleibt dabei unberücksichtigt.</translation>
    </message>
    <message>
        <source>With the bounds of %1 confidence</source>
        <translation>Mit den Schranken für %1 Konfidenz</translation>
    </message>
    <message>
        <source>Nothing fits bounds this tight.</source>
        <translation>Zu so engen Schranken passt nichts.</translation>
    </message>
    <message>
        <source>These ranges hold if every row is within this level&apos;s bound, so they are as sure as you are of that.</source>
        <translation>Diese Bereiche gelten, wenn jede Zeile die Schranke dieser Stufe einhält; sie sind also so sicher, wie Sie sich dessen sind.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>genau %1</translation>
    </message>
    <message>
        <source>United</source>
        <translation>Vereinigt</translation>
    </message>
    <message>
        <source>Tolerable</source>
        <translation>Tolerabel</translation>
    </message>
    <message>
        <source>Controllable</source>
        <translation>Steuerbar</translation>
    </message>
    <message>
        <source>All values of the parameters at which the model meets every row within its error bounds. If the model and the error bounds are right, the true values are among them. This is the set to quote.</source>
        <translation>Alle Parameterwerte, bei denen das Modell jede Zeile innerhalb ihrer Fehlerschranken trifft. Stimmen Modell und Fehlerschranken, sind die wahren Werte darunter. Diese Menge sollten Sie als Ergebnis angeben.</translation>
    </message>
    <message>
        <source>The values at which the model stays within each y range across the whole of its x range. It is often empty, which is no fault. It need not hold the true values, so do not quote it as the result.</source>
        <translation>Die Werte, bei denen das Modell in jedem y-Bereich bleibt, und zwar über den ganzen zugehörigen x-Bereich. Die Menge ist oft leer, was kein Fehler ist. Sie enthält nicht unbedingt die wahren Werte; geben Sie sie daher nicht als Ergebnis an.</translation>
    </message>
    <message>
        <source>The values at which the model sweeps the whole of each y range within its x range. It is often empty, which is no fault. It need not hold the true values, so do not quote it as the result.</source>
        <translation>Die Werte, bei denen das Modell jeden y-Bereich innerhalb des zugehörigen x-Bereichs ganz überstreicht. Die Menge ist oft leer, was kein Fehler ist. Sie enthält nicht unbedingt die wahren Werte; geben Sie sie daher nicht als Ergebnis an.</translation>
    </message>
    <message>
        <source>Every line that passes through all the rectangles. If the model and the error bounds are right, the true line is among them. This is the set to quote.</source>
        <translation>Alle Geraden, die durch sämtliche Rechtecke gehen. Stimmen Modell und Fehlerschranken, ist die wahre Gerade darunter. Diese Menge sollten Sie als Ergebnis angeben.</translation>
    </message>
    <message>
        <source>The lines that stay within each y range across the whole of its x range. It is often empty, which is no fault. It need not hold the true line, so do not quote it as the result.</source>
        <translation>Die Geraden, die in jedem y-Bereich bleiben, und zwar über den ganzen zugehörigen x-Bereich. Die Menge ist oft leer, was kein Fehler ist. Sie enthält nicht unbedingt die wahre Gerade; geben Sie sie daher nicht als Ergebnis an.</translation>
    </message>
    <message>
        <source>The lines that sweep the whole of each y range within its x range. It is often empty, which is no fault. It need not hold the true line, so do not quote it as the result.</source>
        <translation>Die Geraden, die jeden y-Bereich innerhalb des zugehörigen x-Bereichs ganz überstreichen. Die Menge ist oft leer, was kein Fehler ist. Sie enthält nicht unbedingt die wahre Gerade; geben Sie sie daher nicht als Ergebnis an.</translation>
    </message>
    <message numerus="yes">
        <source>All but %n row(s)</source>
        <translation>
            <numerusform>Alle bis auf %n Zeile</numerusform>
            <numerusform>Alle bis auf %n Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>All values of the parameters at which the model misses no more rows than stated. The true values are among them if no more rows than that are wrong. A certain outlier is missed at all of these values, and a possible one at some.</source>
        <translation>Alle Parameterwerte, bei denen das Modell nicht mehr Zeilen verfehlt als angegeben. Die wahren Werte sind darunter, wenn höchstens so viele Zeilen falsch sind. Ein sicherer Ausreißer wird bei allen diesen Werten verfehlt, ein möglicher bei einigen.</translation>
    </message>
    <message>
        <source>Every line that misses no more rectangles than stated. It holds the true line if no more rows than that are wrong. A certain outlier is missed by all of these lines, and a possible one by some.</source>
        <translation>Alle Geraden, die nicht mehr Rechtecke verfehlen als angegeben. Die wahre Gerade ist darunter, wenn höchstens so viele Zeilen falsch sind. Ein sicherer Ausreißer wird von allen diesen Geraden verfehlt, ein möglicher von einigen.</translation>
    </message>
    <message>
        <source>Finding the solution sets…</source>
        <translation>Lösungsmengen werden bestimmt…</translation>
    </message>
    <message>
        <source>Searching for outliers…</source>
        <translation>Ausreißer werden gesucht…</translation>
    </message>
    <message>
        <source>Finding the margin…</source>
        <translation>Spielraum wird bestimmt…</translation>
    </message>
    <message>
        <source>Answering the questions…</source>
        <translation>Fragen werden beantwortet…</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Wird gezeichnet…</translation>
    </message>
    <message numerus="yes">
        <source>The best line found so far misses %n.</source>
        <translation>
            <numerusform>Die bisher beste Gerade verfehlt %n davon.</numerusform>
            <numerusform>Die bisher beste Gerade verfehlt %n davon.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The best fit found so far misses %n.</source>
        <translation>
            <numerusform>Der bisher beste Fit verfehlt %n davon.</numerusform>
            <numerusform>Der bisher beste Fit verfehlt %n davon.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n outlier(s): row(s) %1.</source>
        <translation>
            <numerusform>%n Ausreißer: Zeile %1.</numerusform>
            <numerusform>%n Ausreißer: Zeilen %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Every line misses at least %n.</source>
        <translation>
            <numerusform>Jede verfehlt mindestens %n davon.</numerusform>
            <numerusform>Jede verfehlt mindestens %n davon.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It always misses at least %n.</source>
        <translation>
            <numerusform>Es verfehlt stets mindestens %n.</numerusform>
            <numerusform>Es verfehlt stets mindestens %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>Consistent at %1 confidence: the stated errors can explain the scatter about the model.</source>
        <translation>Verträglich bei %1 Konfidenz: Die angegebenen Fehler können die Streuung um das Modell erklären.</translation>
    </message>
    <message>
        <source>Inconsistent at %1 confidence: the data scatter more about the model than the stated errors explain.</source>
        <translation>Unverträglich bei %1 Konfidenz: Die Daten streuen stärker um das Modell, als die angegebenen Fehler erklären.</translation>
    </message>
    <message>
        <source>Undecided at %1 confidence: the search could not tell whether the stated errors explain the scatter.</source>
        <translation>Unentschieden bei %1 Konfidenz: Die Suche ließ offen, ob die angegebenen Fehler die Streuung erklären.</translation>
    </message>
    <message>
        <source>Cannot fit: %1.</source>
        <translation>Kein Fit möglich: %1.</translation>
    </message>
    <message>
        <source>Undecided: the search neither found a line through all the rectangles nor ruled one out.</source>
        <translation>Unentschieden: Die Suche hat eine Gerade durch alle Rechtecke weder gefunden noch ausgeschlossen.</translation>
    </message>
    <message>
        <source>Undecided: the search neither found parameters that fit all the rows nor ruled them out.</source>
        <translation>Unentschieden: Die Suche hat zu allen Zeilen passende Parameter weder gefunden noch ausgeschlossen.</translation>
    </message>
    <message numerus="yes">
        <source>Inconsistent: no line passes through all %n rectangle(s).</source>
        <translation>
            <numerusform>Unverträglich: Keine Gerade geht durch das %n Rechteck.</numerusform>
            <numerusform>Unverträglich: Keine Gerade geht durch alle %n Rechtecke.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Inconsistent: the model cannot fit all %n row(s) within their error bounds.</source>
        <translation>
            <numerusform>Unverträglich: Das Modell kann die %n Zeile nicht in ihren Fehlerschranken treffen.</numerusform>
            <numerusform>Unverträglich: Das Modell kann nicht alle %n Zeilen in ihren Fehlerschranken treffen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Consistent: the model fits all %n row(s) within their error bounds.</source>
        <translation>
            <numerusform>Verträglich: Das Modell trifft die %n Zeile in ihren Fehlerschranken.</numerusform>
            <numerusform>Verträglich: Das Modell trifft alle %n Zeilen in ihren Fehlerschranken.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Consistent: exactly one line passes through all %n rectangle(s).</source>
        <translation>
            <numerusform>Verträglich: Genau eine Gerade geht durch das %n Rechteck.</numerusform>
            <numerusform>Verträglich: Genau eine Gerade geht durch alle %n Rechtecke.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Consistent: lines pass through all %n rectangle(s).</source>
        <translation>
            <numerusform>Verträglich: Es gibt Geraden durch das %n Rechteck.</numerusform>
            <numerusform>Verträglich: Es gibt Geraden durch alle %n Rechtecke.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That is to be expected of a curve that bends. The asymptote takes the %n row(s) at one end that do fit.</source>
        <translation>
            <numerusform>Das ist bei gekrümmtem Verlauf zu erwarten. Die Asymptote nutzt die %n passende Zeile an einem Ende.</numerusform>
            <numerusform>Das ist bei gekrümmtem Verlauf zu erwarten. Die Asymptote nutzt die %n passenden Zeilen an einem Ende.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is half of the rows or more, so the model or the error bounds are the likelier fault.</source>
        <translation>Das ist mindestens die Hälfte der Zeilen; es liegt also eher am Modell oder an den Fehlerschranken.</translation>
    </message>
    <message>
        <source>The data do not say which: the candidates are rows %1.</source>
        <translation>Die Daten lassen offen, welche: Infrage kommen die Zeilen %1.</translation>
    </message>
    <message>
        <source>Either some rows are wrong, or the error bounds are too tight, or the data do not follow a line.</source>
        <translation>Entweder sind Zeilen falsch oder die Fehlerschranken zu eng, oder die Daten folgen keiner Geraden.</translation>
    </message>
    <message>
        <source>Either some rows are wrong, or the error bounds are too tight, or the data do not follow this model.</source>
        <translation>Entweder sind Zeilen falsch oder die Fehlerschranken zu eng, oder die Daten folgen nicht diesem Modell.</translation>
    </message>
    <message>
        <source>Only lines within your limits on a and b were considered.</source>
        <translation>Nur Geraden in Ihren Grenzen für a und b wurden betrachtet.</translation>
    </message>
    <message>
        <source>Only parameters within their limits were considered.</source>
        <translation>Nur Parameter in ihren Grenzen wurden betrachtet.</translation>
    </message>
    <message>
        <source>Error bounds %1 times as wide would fit every row.</source>
        <translation>Mit %1-mal so weiten Schranken würde jede Zeile passen.</translation>
    </message>
    <message>
        <source>The data cannot determine the parameter %1: it has no effect at any row. Fix it at a value, or take it out of the formula.</source>
        <translation>Die Daten können den Parameter %1 nicht bestimmen: Er wirkt in keiner Zeile. Legen Sie ihn fest oder streichen Sie ihn aus der Formel.</translation>
    </message>
    <message>
        <source>The data cannot tell the parameters %1 apart: a change in one can be undone by the others. Fix one of them at a value, or write the formula with fewer parameters.</source>
        <translation>Die Daten können die Parameter %1 nicht trennen: Ändert sich einer, können die anderen das ausgleichen. Legen Sie einen fest oder schreiben Sie die Formel mit weniger Parametern.</translation>
    </message>
    <message>
        <source>The parameter %1 needs a bound: the search could not rule out ever larger values. Give it the limits that you know it to have, however wide.</source>
        <translation>Der Parameter %1 braucht eine Schranke: Die Suche konnte immer größere Werte nicht ausschließen. Geben Sie ihm die Ihnen bekannten Grenzen, auch wenn sie weit sind.</translation>
    </message>
    <message>
        <source>The parameters %1 need bounds: the search could not rule out ever larger values. Give them the limits that you know them to have, however wide.</source>
        <translation>Die Parameter %1 brauchen Schranken: Die Suche konnte immer größere Werte nicht ausschließen. Geben Sie ihnen die Ihnen bekannten Grenzen, auch wenn sie weit sind.</translation>
    </message>
    <message>
        <source>The rectangles all but touch, and their bounds come from a formula that cannot be computed exactly.</source>
        <translation>Die Rechtecke berühren sich fast, und ihre Schranken stammen aus einer nicht exakt berechenbaren Formel.</translation>
    </message>
    <message>
        <source>Limits on the parameters or a longer time limit may settle it, unless the model only just touches the error bounds.</source>
        <translation>Parametergrenzen oder ein längeres Zeitlimit können es klären, außer das Modell berührt die Fehlerschranken nur knapp.</translation>
    </message>
    <message>
        <source>Any line that fits lies within the bounds given.</source>
        <translation>Jede passende Gerade liegt in den angegebenen Schranken.</translation>
    </message>
    <message>
        <source>Any values that fit lie within the ranges given.</source>
        <translation>Alle passenden Werte liegen in den angegebenen Bereichen.</translation>
    </message>
    <message>
        <source>The data do not pin the line down. Measure at x values that lie further apart than their errors, or limit a or b.</source>
        <translation>Die Daten legen die Gerade nicht fest. Messen Sie bei x-Werten, deren Abstand größer ist als ihre Fehler, oder begrenzen Sie a oder b.</translation>
    </message>
    <message>
        <source>The data do not pin every parameter down. Measure over a wider range, use a simpler model, or give limits to the parameters whose ranges have no end.</source>
        <translation>Die Daten legen nicht jeden Parameter fest. Messen Sie über einen größeren Bereich, vereinfachen Sie das Modell oder begrenzen Sie die Parameter mit unbeschränktem Bereich.</translation>
    </message>
    <message>
        <source>If the error bounds hold, the true line is among them.</source>
        <translation>Gelten die Fehlerschranken, ist die wahre Gerade darunter.</translation>
    </message>
    <message>
        <source>If the model and the error bounds are right, the true parameters lie in the ranges given.</source>
        <translation>Stimmen Modell und Fehlerschranken, liegen die wahren Parameter in den angegebenen Bereichen.</translation>
    </message>
    <message>
        <source>They leave almost no room, so the result is narrow and rests wholly on their being right.</source>
        <translation>Sie lassen kaum Spielraum; das Ergebnis ist daher eng und steht und fällt mit ihnen.</translation>
    </message>
    <message>
        <source>The error bounds leave almost no room, so the result is narrow and rests wholly on them.</source>
        <translation>Die Fehlerschranken lassen kaum Spielraum; das Ergebnis ist daher eng und steht und fällt mit ihnen.</translation>
    </message>
    <message>
        <source>Either some rows are wrong, or σ or the error bounds are too small, or the data do not follow this model. This is a statistical test: it also rejects up to %1 of good data sets.</source>
        <translation>Entweder sind Zeilen falsch, σ oder die Fehlerschranken zu klein, oder die Daten folgen nicht diesem Modell. Der Test ist statistisch: Er verwirft auch bis zu %1 der guten Datensätze.</translation>
    </message>
    <message>
        <source>The search was cancelled: the bounds hold, but may be wider than they need be.</source>
        <translation>Die Suche wurde abgebrochen: Die Schranken gelten, können aber weiter als nötig sein.</translation>
    </message>
    <message>
        <source>The search did not finish: the bounds hold, but may be wider than they need be.</source>
        <translation>Die Suche kam nicht zum Ende: Die Schranken gelten, können aber weiter als nötig sein.</translation>
    </message>
    <message>
        <source>The inflation is the least factor on all error bounds at which every row would fit.</source>
        <translation>Die Aufweitung ist der kleinste Faktor für alle Fehlerschranken, bei dem jede Zeile passen würde.</translation>
    </message>
    <message>
        <source>half-width / %1 in %2</source>
        <translation>Halbbreite / %1 in %2</translation>
    </message>
    <message>
        <source>± is one σ, with each row&apos;s σ taken as its %1.</source>
        <translation>± ist ein σ; als σ jeder Zeile gilt: %1.</translation>
    </message>
    <message>
        <source>± is one σ, with each row&apos;s half-width taken as its σ.</source>
        <translation>± ist ein σ; als σ jeder Zeile gilt ihre Halbbreite.</translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1 must be among them.</source>
        <translation>
            <numerusform>Zeile %1 gehört sicher dazu.</numerusform>
            <numerusform>Die Zeilen %1 gehören sicher dazu.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The candidates for the other %n are rows %1.</source>
        <translation>
            <numerusform>Für %n weitere kommen die Zeilen %1 infrage.</numerusform>
            <numerusform>Für %n weitere kommen die Zeilen %1 infrage.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 within ±%2</source>
        <translation>%1 innerhalb ±%2</translation>
    </message>
    <message>
        <source>as far as searched</source>
        <translation>so weit wurde gesucht</translation>
    </message>
    <message>
        <source>the other sign gives the same curves</source>
        <translation>das andere Vorzeichen gibt dieselben Kurven</translation>
    </message>
    <message>
        <source>swapped terms give the same curves</source>
        <translation>vertauschte Terme geben dieselben Kurven</translation>
    </message>
    <message>
        <source>the curves repeat after one period</source>
        <translation>die Kurven wiederholen sich nach einer Periode</translation>
    </message>
    <message>
        <source>This takes the parameters to lie within the listed limits around the best fit.</source>
        <translation>Angenommen wird, dass die Parameter in den aufgeführten Grenzen um die beste Anpassung liegen.</translation>
    </message>
    <message>
        <source>This takes %1, and the parameters to lie within the listed limits around the best fit.</source>
        <translation>Angenommen wird %1, und dass die Parameter in den aufgeführten Grenzen um die beste Anpassung liegen.</translation>
    </message>
    <message>
        <source>The search could not bound %1 within the assumed limits. Give limits that you know, or more time.</source>
        <translation>Die Suche konnte %1 innerhalb der angenommenen Grenzen nicht beschränken. Geben Sie Grenzen an, die Sie kennen, oder mehr Zeit.</translation>
    </message>
    <message>
        <source>Assumed limits</source>
        <translation>Angenommene Grenzen</translation>
    </message>
    <message>
        <source>%1 to %2: %3</source>
        <translation>%1 bis %2: %3</translation>
    </message>
    <message>
        <source>Within these limits the result is as rigorous as any other. Beyond one that is as far as was searched, other solutions are not ruled out.</source>
        <translation>Innerhalb dieser Grenzen ist das Ergebnis so streng wie jedes andere. Jenseits einer Grenze, bis zu der nur gesucht wurde, sind weitere Lösungen nicht ausgeschlossen.</translation>
    </message>
    <message>
        <source>With no assumed limits</source>
        <translation>Ohne angenommene Grenzen</translation>
    </message>
    <message>
        <source>No bound is proved.</source>
        <translation>Keine Schranke ist bewiesen.</translation>
    </message>
    <message>
        <source>The solutions lie in %1 separate pieces.</source>
        <translation>Die Lösungen liegen in %1 getrennten Stücken.</translation>
    </message>
    <message numerus="yes">
        <source>Inconsistent within the assumed limits: the model cannot fit all %n row(s).</source>
        <translation>
            <numerusform>Unverträglich innerhalb der angenommenen Grenzen: Das Modell passt nicht zu %n Zeile.</numerusform>
            <numerusform>Unverträglich innerhalb der angenommenen Grenzen: Das Modell passt nicht zu allen %n Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>If that, the model and the error bounds are right, the true parameters lie in the ranges given.</source>
        <translation>Stimmen diese Annahme, das Modell und die Fehlerschranken, so liegen die wahren Parameter in den angegebenen Bereichen.</translation>
    </message>
    <message>
        <source>higher frequencies agree at the rows, but not between them</source>
        <translation>höhere Frequenzen stimmen an den Zeilen überein, dazwischen aber nicht</translation>
    </message>
    <message>
        <source>This takes %1.</source>
        <translation>Angenommen wird %1.</translation>
    </message>
    <message>
        <source>%1; searched as far as %2</source>
        <translation>%1; gesucht bis %2</translation>
    </message>
    <message>
        <source>The solutions reach the assumed limits of %1, and the data may set no end there. Measure over a wider range or more precisely, fix a parameter, or give limits that you know.</source>
        <translation>Die Lösungen erreichen die angenommenen Grenzen von %1, und die Daten setzen dort vielleicht kein Ende. Messen Sie über einen größeren Bereich oder genauer, halten Sie einen Parameter fest, oder geben Sie Grenzen an, die Sie kennen.</translation>
    </message>
    <message>
        <source>y at the centre</source>
        <translation>y in der Mitte</translation>
    </message>
    <message>
        <source>This line meets every rectangle.</source>
        <translation>Diese Gerade trifft jedes Rechteck.</translation>
    </message>
    <message numerus="yes">
        <source>This line misses %n rectangle(s).</source>
        <translation>
            <numerusform>Diese Gerade verfehlt %n Rechteck.</numerusform>
            <numerusform>Diese Gerade verfehlt %n Rechtecke.</numerusform>
        </translation>
    </message>
    <message>
        <source>These values fit every row.</source>
        <translation>Diese Werte passen zu jeder Zeile.</translation>
    </message>
    <message numerus="yes">
        <source>These values miss %n row(s).</source>
        <translation>
            <numerusform>Diese Werte verfehlen %n Zeile.</numerusform>
            <numerusform>Diese Werte verfehlen %n Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>No line fits.</source>
        <translation>Keine Gerade passt.</translation>
    </message>
    <message>
        <source>No values fit.</source>
        <translation>Keine Werte passen.</translation>
    </message>
    <message>
        <source>It leaves out the shared errors and those of the constants.</source>
        <translation>Die gemeinsamen Fehler und die der Konstanten sind darin nicht enthalten.</translation>
    </message>
    <message>
        <source>The ranges are statistical: with independent Gaussian errors, they hold the true values in at least %1 of experiments.</source>
        <translation>Die Bereiche sind statistisch: Bei unabhängigen gaußschen Fehlern enthalten sie die wahren Werte in mindestens %1 der Experimente.</translation>
    </message>
    <message>
        <source>Given as the σ of a random error (--sigma-y), the same values would make them about %1% narrower.</source>
        <translation>Als σ eines zufälligen Fehlers angegeben (--sigma-y), würden dieselben Werte sie um etwa %1% schmaler machen.</translation>
    </message>
    <message>
        <source>The least bound of y that fits</source>
        <translation>Die kleinste passende Schranke von y</translation>
    </message>
    <message>
        <source>With one bound for all rows, the model cannot fit below this. It is no estimate of the true bound: few errors reach their limits, and those that the rows share do not show at all.</source>
        <translation>Mit einer Schranke für alle Zeilen kann das Modell darunter nicht passen. Sie ist keine Schätzung der wahren Schranke: Wenige Fehler erreichen ihre Grenzen, und gemeinsame Fehler der Zeilen zeigen sich gar nicht.</translation>
    </message>
    <message>
        <source>None was found.</source>
        <translation>Es wurde keine gefunden.</translation>
    </message>
    <message>
        <source>least bound</source>
        <translation>kleinste Schranke</translation>
    </message>
    <message>
        <source>Due to the shared errors</source>
        <translation>Anteil der gemeinsamen Fehler</translation>
    </message>
    <message>
        <source>More rows will not shrink that part.</source>
        <translation>Mehr Zeilen verkleinern diesen Anteil nicht.</translation>
    </message>
    <message>
        <source>Each range is compared with the one that the rows&apos; own errors alone would leave.</source>
        <translation>Jeder Bereich wird mit dem verglichen, den die eigenen Fehler der Zeilen allein ließen.</translation>
    </message>
    <message>
        <source>%1% of the width; without them %2</source>
        <translation>%1% der Breite; ohne sie %2</translation>
    </message>
    <message>
        <source>the relations contradict each other or the limits of the parameters, whatever the data are</source>
        <translation>die Beziehungen widersprechen einander oder den Grenzen der Parameter, unabhängig von den Daten</translation>
    </message>
    <message>
        <source>Each shared error and each uncertain constant counts as one. Use a simpler model, or fewer of those.</source>
        <translation>Jeder gemeinsame Fehler und jede unsichere Konstante zählt als einer. Verwenden Sie ein einfacheres Modell oder weniger davon.</translation>
    </message>
    <message>
        <source>Check their signs and the limits, or take one of them out.</source>
        <translation>Prüfen Sie ihre Zeichen und die Grenzen, oder nehmen Sie eine davon heraus.</translation>
    </message>
    <message>
        <source>Only parameters that obey your relations were considered.</source>
        <translation>Berücksichtigt wurden nur Parameter, die Ihre Beziehungen erfüllen.</translation>
    </message>
    <message>
        <source>If your ± values are standard deviations and not limits, give a coverage of 95%.</source>
        <translation>Sind Ihre ±-Werte Standardabweichungen und keine Grenzen, so geben Sie eine Überdeckung von 95% an.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Agreement of the data sets</source>
        <translation>Übereinstimmung der Datensätze</translation>
    </message>
    <message>
        <source>If no common value fits, each data set is also fitted alone. Two whose ranges of a parameter do not meet are proved to differ in it.</source>
        <translation>Passt kein gemeinsamer Wert, so wird jeder Datensatz auch allein angepasst. Zwei, deren Bereiche eines Parameters sich nicht treffen, unterscheiden sich darin nachweislich.</translation>
    </message>
    <message>
        <source>%1 in %2 alone</source>
        <translation>%1 in %2 allein</translation>
    </message>
    <message>
        <source>%1 and %2 conflict: they allow no common value of %3.</source>
        <translation>%1 und %2 widersprechen sich: Sie lassen keinen gemeinsamen Wert von %3 zu.</translation>
    </message>
    <message>
        <source>The model does not fit these even alone: %1.</source>
        <translation>Zu diesen passt das Modell nicht einmal allein: %1.</translation>
    </message>
    <message>
        <source>They agree: all are fitted with the same %1. A difference within the ranges is not ruled out.</source>
        <translation>Sie stimmen überein: Alle passen mit demselben %1. Ein Unterschied innerhalb der Bereiche ist nicht ausgeschlossen.</translation>
    </message>
    <message>
        <source>No two ranges lie apart, but the same %1 cannot serve all the data sets.</source>
        <translation>Keine zwei Bereiche liegen getrennt, aber dasselbe %1 kann nicht allen Datensätzen genügen.</translation>
    </message>
    <message>
        <source>cannot be fitted: %1</source>
        <translation>nicht anpassbar: %1</translation>
    </message>
    <message>
        <source>least bound %1</source>
        <translation>kleinste Schranke %1</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>passt</translation>
    </message>
    <message>
        <source>refuted</source>
        <translation>widerlegt</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>unentschieden</translation>
    </message>
    <message>
        <source>inflation at most %1</source>
        <translation>Aufweitung höchstens %1</translation>
    </message>
    <message>
        <source>inflation %1</source>
        <translation>Aufweitung %1</translation>
    </message>
    <message numerus="yes">
        <source>misses %n row(s)</source>
        <translation>
            <numerusform>verfehlt %n Zeile</numerusform>
            <numerusform>verfehlt %n Zeilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>misses at most %n row(s)</source>
        <translation>
            <numerusform>verfehlt höchstens %n Zeile</numerusform>
            <numerusform>verfehlt höchstens %n Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>Models compared</source>
        <translation>Verglichene Modelle</translation>
    </message>
    <message>
        <source>this model</source>
        <translation>dieses Modell</translation>
    </message>
    <message>
        <source>The data can refute a model, but prove none. Of those that fit, a lower inflation is no sign of the true one.</source>
        <translation>Die Daten können ein Modell widerlegen, aber keines beweisen. Unter den passenden weist eine kleinere Aufweitung nicht auf das wahre hin.</translation>
    </message>
    <message>
        <source>The other models are tried on the same rows and bounds, without your limits and relations. A preset has its own limits.</source>
        <translation>Die anderen Modelle werden an denselben Zeilen und Schranken versucht, ohne Ihre Grenzen und Beziehungen. Eine Vorlage hat ihre eigenen Grenzen.</translation>
    </message>
    <message>
        <source>%1 in %2 (there no. %3)</source>
        <translation>%1 in %2 (dort Nr. %3)</translation>
    </message>
    <message>
        <source>Fits for every x of a row (tolerable set)</source>
        <translation>Passend für jedes x einer Zeile (tolerable Menge)</translation>
    </message>
    <message>
        <source>Fits that reach every y of a row (controllable set)</source>
        <translation>Erreichen jedes y einer Zeile (steuerbare Menge)</translation>
    </message>
    <message>
        <source>at %1 confidence</source>
        <translation>bei %1 Konfidenz</translation>
    </message>
    <message>
        <source>within assumed limits</source>
        <translation>in angenommenen Grenzen</translation>
    </message>
    <message>
        <source>not to be quoted</source>
        <translation>nicht zitierfähig</translation>
    </message>
    <message>
        <source>a random error ties all the data sets into one search, and they have too many parameters</source>
        <translation>ein zufälliger Fehler bindet alle Datensätze in eine Suche, und sie haben zu viele Parameter</translation>
    </message>
    <message>
        <source>the relations tie too many data sets to each other</source>
        <translation>die Beziehungen binden zu viele Datensätze aneinander</translation>
    </message>
    <message>
        <source>Make more parameters common, or turn the σs into bounds with a coverage.</source>
        <translation>Machen Sie mehr Parameter gemeinsam, oder machen Sie aus den σ mit einer Erweiterung Schranken.</translation>
    </message>
    <message>
        <source>Keep to relations between a few of them.</source>
        <translation>Beschränken Sie sich auf Beziehungen zwischen wenigen von ihnen.</translation>
    </message>
    <message>
        <source>All fits (united)</source>
        <translation>Alle passenden (vereinigt)</translation>
    </message>
    <message>
        <source>Fits for every x of a row (tolerable)</source>
        <translation>Passend für jedes x einer Zeile (tolerabel)</translation>
    </message>
    <message>
        <source>Fits that reach every y of a row (controllable)</source>
        <translation>Erreichen jedes y einer Zeile (steuerbar)</translation>
    </message>
    <message>
        <source>cut off by assumed limits</source>
        <translation>von angenommenen Grenzen abgeschnitten</translation>
    </message>
    <message>
        <source>if no error exceeds %1 σ</source>
        <translation>wenn kein Fehler %1 σ überschreitet</translation>
    </message>
    <message numerus="yes">
        <source>if at most %n row(s) are wrong</source>
        <translation>
            <numerusform>wenn höchstens %n Zeile falsch ist</numerusform>
            <numerusform>wenn höchstens %n Zeilen falsch sind</numerusform>
        </translation>
    </message>
    <message>
        <source>Ranges %1</source>
        <translation>Bereiche, %1</translation>
    </message>
    <message>
        <source>%1 (may go on)</source>
        <translation>%1 (kann weitergehen)</translation>
    </message>
    <message>
        <source>The bounds are multiples of σ. If the errors are Gaussian and independent, the chance that all of them hold is %1.</source>
        <translation>Die Schranken sind Vielfache von σ. Bei unabhängigen, normalverteilten Fehlern beträgt die Wahrscheinlichkeit, dass alle gelten, %1.</translation>
    </message>
    <message>
        <source>below 1%</source>
        <translation>unter 1%</translation>
    </message>
    <message>
        <source>The ranges are as sure as you are that every row is within the bound of its highest level.</source>
        <translation>Die Bereiche sind so sicher, wie Sie es sind, dass jede Zeile innerhalb der Schranke ihrer höchsten Stufe liegt.</translation>
    </message>
    <message>
        <source>The same %1 cannot serve all the data sets. The search could not tell which of them differ.</source>
        <translation>Dasselbe %1 kann nicht für alle Datensätze gelten. Die Suche konnte nicht klären, welche sich unterscheiden.</translation>
    </message>
    <message>
        <source>%1 (cut off by a limit)</source>
        <translation>%1 (von einer Grenze abgeschnitten)</translation>
    </message>
    <message>
        <source>Least squares (statistical, for comparison)</source>
        <translation>Kleinste Quadrate (statistisch, zum Vergleich)</translation>
    </message>
    <message>
        <source>This takes the parameters to lie within the limits that were adopted.</source>
        <translation>Dabei liegen die Parameter innerhalb der übernommenen Grenzen.</translation>
    </message>
    <message>
        <source>With no further limits</source>
        <translation>Ohne weitere Grenzen</translation>
    </message>
    <message>
        <source>Consistent, but only just: with error bounds that barely fit, the ranges are not to be quoted.</source>
        <translation>Verträglich, aber nur knapp: Mit Fehlerschranken, die gerade eben passen, sollten die Bereiche nicht zitiert werden.</translation>
    </message>
    <message>
        <source>%1 lies so far from zero that the parameters would be too large or too small to compute with. Subtract its start: the model fits with (%1 - %2) in place of %1.</source>
        <translation>%1 liegt so weit von null entfernt, dass die Parameter zum Rechnen zu groß oder zu klein würden. Ziehen Sie den Anfang ab: Das Modell passt mit (%1 - %2) anstelle von %1.</translation>
    </message>
    <message>
        <source>With such bounds the ranges are tiny whatever the truth is. Use the error bounds that you can justify, from a data sheet or from repeated readings.</source>
        <translation>Mit solchen Schranken sind die Bereiche winzig, was auch immer wahr ist. Verwenden Sie Fehlerschranken, die Sie begründen können, aus einem Datenblatt oder aus wiederholten Messungen.</translation>
    </message>
    <message>
        <source>A random error has no largest value, so the ranges are statistical.</source>
        <translation>Ein zufälliger Fehler hat keinen größten Wert, daher sind die Bereiche statistisch.</translation>
    </message>
    <message>
        <source>Most of these rows are missed only narrowly, so the error bounds are far too tight.</source>
        <translation>Die meisten dieser Zeilen werden nur knapp verfehlt, die Fehlerschranken sind also viel zu eng.</translation>
    </message>
    <message>
        <source>unproved</source>
        <translation>unbewiesen</translation>
    </message>
    <message>
        <source>The lowest AIC is preferred, clearly so by 4 or more. A small p says that the model with more parameters is needed.</source>
        <translation>Das kleinste AIC wird bevorzugt, deutlich ab einem Abstand von 4. Ein kleines p besagt, dass das Modell mit mehr Parametern nötig ist.</translation>
    </message>
    <message>
        <source>Standard errors (linearised, for comparison)</source>
        <translation>Standardfehler (linearisiert, zum Vergleich)</translation>
    </message>
    <message>
        <source>± is one σ, from the noise alone.</source>
        <translation>± ist ein σ, allein aus dem Rauschen.</translation>
    </message>
    <message>
        <source>What most programs print. They take the model to be straight in its parameters near the best fit, which the ranges above do not.</source>
        <translation>Was die meisten Programme ausgeben. Sie nehmen das Modell nahe dem besten Fit als linear in seinen Parametern an, was die Bereiche oben nicht tun.</translation>
    </message>
    <message>
        <source>A bound of y would have to be about ±%1 or more. Take a real one from a data sheet or a calibration, and not from this fit.</source>
        <translation>Eine Schranke von y müsste etwa ±%1 oder mehr betragen. Nehmen Sie eine echte aus einem Datenblatt oder einer Kalibrierung, nicht aus diesem Fit.</translation>
    </message>
    <message>
        <source>%1 %2 (stat) %3 (syst)</source>
        <translation>%1 %2 (stat.) %3 (syst.)</translation>
    </message>
    <message>
        <source>The model passes through every row, so the scatter says nothing of the errors.</source>
        <translation>Das Modell geht durch jede Zeile, daher sagt die Streuung nichts über die Fehler.</translation>
    </message>
    <message>
        <source>The ranges are too narrow: the model misses the repeated readings by more than they scatter.</source>
        <translation>Die Bereiche sind zu eng: Das Modell verfehlt die wiederholten Ablesungen um mehr, als sie streuen.</translation>
    </message>
    <message>
        <source>The ranges are too narrow: the residuals run in a pattern, and are no independent noise.</source>
        <translation>Die Bereiche sind zu eng: Die Residuen folgen einem Muster und sind kein unabhängiges Rauschen.</translation>
    </message>
    <message>
        <source>Fitted from the scatter: the ranges are statistical, at %1 confidence.</source>
        <translation>Aus der Streuung gefittet: Die Bereiche sind statistisch, bei %1 Konfidenz.</translation>
    </message>
    <message>
        <source>The residuals run in a pattern too, so the data may not follow this model. The ranges are too narrow.</source>
        <translation>Die Residuen folgen zudem einem Muster, die Daten gehorchen also vielleicht nicht diesem Modell. Die Bereiche sind zu eng.</translation>
    </message>
    <message>
        <source>Do not quote the ranges. Give the errors of y, if only as the rounding of its digits.</source>
        <translation>Zitieren Sie die Bereiche nicht. Geben Sie die Fehler von y an, und sei es nur als Rundung seiner Ziffern.</translation>
    </message>
    <message>
        <source>The model may be wrong, or the repeats may share an error.</source>
        <translation>Das Modell kann falsch sein, oder die Wiederholungen haben einen gemeinsamen Fehler.</translation>
    </message>
    <message>
        <source>The model may be wrong, or the readings filtered or drifting. The ranges may be %1 times too narrow, or more.</source>
        <translation>Das Modell kann falsch sein, oder die Ablesungen sind gefiltert oder driften. Die Bereiche können um den Faktor %1 oder mehr zu eng sein.</translation>
    </message>
    <message>
        <source>They take the errors to be independent Gaussian noise.</source>
        <translation>Sie nehmen die Fehler als unabhängiges gaußsches Rauschen an.</translation>
    </message>
    <message numerus="yes">
        <source>The noise cannot explain row(s) %1.</source>
        <translation>
            <numerusform>Das Rauschen kann Zeile %1 nicht erklären.</numerusform>
            <numerusform>Das Rauschen kann die Zeilen %1 nicht erklären.</numerusform>
        </translation>
    </message>
    <message>
        <source>The data allow %1 separate solutions.</source>
        <translation>Die Daten erlauben %1 getrennte Lösungen.</translation>
    </message>
    <message>
        <source>No end was found to the range of %1.</source>
        <translation>Für den Bereich von %1 wurde kein Ende gefunden.</translation>
    </message>
    <message>
        <source>As with other fitters, a local search found the ranges, and further solutions are not ruled out.</source>
        <translation>Wie bei anderen Fitprogrammen stammen die Bereiche aus einer lokalen Suche, und weitere Lösungen sind nicht ausgeschlossen.</translation>
    </message>
    <message>
        <source>The ranges of the parameters are proved, but not all the others.</source>
        <translation>Die Bereiche der Parameter sind bewiesen, aber nicht alle übrigen.</translation>
    </message>
    <message>
        <source>No other solution hides there: that is proved.</source>
        <translation>Dort verbirgt sich keine weitere Lösung: Das ist bewiesen.</translation>
    </message>
    <message>
        <source>The search was cancelled.</source>
        <translation>Die Suche wurde abgebrochen.</translation>
    </message>
    <message>
        <source>F test %1</source>
        <translation>F-Test %1</translation>
    </message>
    <message>
        <source>likelihood ratio %1</source>
        <translation>Likelihood-Quotient %1</translation>
    </message>
    <message>
        <source>leaves a pattern</source>
        <translation>lässt ein Muster</translation>
    </message>
    <message>
        <source>%1 in solution %2</source>
        <translation>%1 in Lösung %2</translation>
    </message>
    <message>
        <source>The full ranges span the gaps between the solutions, of which the first fits best. To single out one, give a parameter limits.</source>
        <translation>Die vollen Bereiche überspannen die Lücken zwischen den Lösungen, von denen die erste am besten passt. Um eine auszuwählen, geben Sie einem Parameter Grenzen.</translation>
    </message>
    <message>
        <source>The ranges cover all parameters at which χ², of what the error bounds leave unexplained, is at most %1. That is its quantile with %2 degrees of freedom.</source>
        <translation>Die Bereiche umfassen alle Parameter, bei denen χ² dessen, was die Fehlerschranken unerklärt lassen, höchstens %1 ist. Das ist sein Quantil bei %2 Freiheitsgraden.</translation>
    </message>
    <message>
        <source>Each range holds by itself with this confidence.</source>
        <translation>Jeder Bereich gilt für sich mit dieser Konfidenz.</translation>
    </message>
    <message>
        <source>All ranges hold together with this confidence.</source>
        <translation>Alle Bereiche gelten zusammen mit dieser Konfidenz.</translation>
    </message>
    <message>
        <source>They are profile-likelihood ranges, beside the values at the best fit. Their confidence is exact for Gaussian noise and a model that is linear in its parameters, and close to it otherwise.</source>
        <translation>Es sind Profil-Likelihood-Bereiche, neben den Werten des besten Fits. Ihre Konfidenz ist exakt für gaußsches Rauschen und ein Modell, das linear in seinen Parametern ist, und sonst nahe daran.</translation>
    </message>
    <message>
        <source>Statistical and systematic parts</source>
        <translation>Statistischer und systematischer Anteil</translation>
    </message>
    <message>
        <source>The statistical part is at %1 confidence, and not one σ. The two parts add up plainly, and not in squares.</source>
        <translation>Der statistische Anteil gilt bei %1 Konfidenz und ist nicht ein σ. Die beiden Anteile addieren sich linear, nicht quadratisch.</translation>
    </message>
    <message>
        <source>The statistical part is what the noise alone would leave. The systematic part is what the bounded errors add at their worst. More rows will not shrink that.</source>
        <translation>Der statistische Anteil ist, was das Rauschen allein ließe. Der systematische ist, was die beschränkten Fehler schlimmstenfalls hinzufügen. Mehr Zeilen verkleinern ihn nicht.</translation>
    </message>
    <message>
        <source>Goodness of fit</source>
        <translation>Anpassungsgüte</translation>
    </message>
    <message>
        <source>residual σ</source>
        <translation>σ der Residuen</translation>
    </message>
    <message>
        <source>factor on the σs</source>
        <translation>Faktor auf die σ</translation>
    </message>
    <message>
        <source>%1 (%2 dof)</source>
        <translation>%1 (%2 FG)</translation>
    </message>
    <message>
        <source>deviance</source>
        <translation>Devianz</translation>
    </message>
    <message>
        <source>lack of fit</source>
        <translation>Anpassungsmangel</translation>
    </message>
    <message>
        <source>neighbours correlate by</source>
        <translation>Nachbarn korrelieren mit</translation>
    </message>
    <message>
        <source>outliers</source>
        <translation>Ausreißer</translation>
    </message>
    <message>
        <source>p is the chance of so poor a fit if the model and the errors are right. Lack of fit compares the model&apos;s misses with the scatter of repeated readings. A high R² does not show that a model is right.</source>
        <translation>p ist die Wahrscheinlichkeit eines so schlechten Fits, wenn Modell und Fehler stimmen. Der Anpassungsmangel vergleicht die Abweichungen des Modells mit der Streuung wiederholter Ablesungen. Ein hohes R² zeigt nicht, dass ein Modell stimmt.</translation>
    </message>
    <message>
        <source>Strongest correlations</source>
        <translation>Stärkste Korrelationen</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Korrelationen</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Near ±1, a change in one parameter can be made up for by the other. Derive what you need from both, rather than from their ranges.</source>
        <translation>Nahe ±1 lässt sich die Änderung eines Parameters durch den anderen ausgleichen. Leiten Sie, was Sie brauchen, aus beiden ab, nicht aus ihren Bereichen.</translation>
    </message>
    <message>
        <source>y is to be a count, but at row %1 it is negative or not a whole number</source>
        <translation>y soll eine Zählung sein, ist aber in Zeile %1 negativ oder keine ganze Zahl</translation>
    </message>
    <message>
        <source>row %1 is a one-sided reading, which has no value to fit</source>
        <translation>Zeile %1 ist eine einseitige Ablesung, die keinen Wert zum Fitten hat</translation>
    </message>
    <message numerus="yes">
        <source>no degrees of freedom are left to estimate σ from, with %n row(s) and %1 parameters</source>
        <translation>
            <numerusform>bei %n Zeile und %1 Parametern bleibt kein Freiheitsgrad, um σ zu schätzen</numerusform>
            <numerusform>bei %n Zeilen und %1 Parametern bleibt kein Freiheitsgrad, um σ zu schätzen</numerusform>
        </translation>
    </message>
    <message>
        <source>one degree of freedom for each row needs a known σ of y, and no σ of x</source>
        <translation>ein Freiheitsgrad je Zeile braucht ein bekanntes σ von y und kein σ von x</translation>
    </message>
    <message>
        <source>an allowance of outliers, levels and an asymptote need limits on the errors of y</source>
        <translation>erlaubte Ausreißer, Stufen und eine Asymptote brauchen Grenzen für die Fehler von y</translation>
    </message>
    <message>
        <source>no values of the parameters were found at which the model is a possible count at every row</source>
        <translation>es wurden keine Parameterwerte gefunden, bei denen das Modell in jeder Zeile eine mögliche Zählung ist</translation>
    </message>
    <message>
        <source>no allowed values of the parameters were found at which the model is defined at every row</source>
        <translation>es wurden keine erlaubten Parameterwerte gefunden, bei denen das Modell in jeder Zeile definiert ist</translation>
    </message>
    <message>
        <source>Give the counts as they were recorded, and put a time or a background into the model.</source>
        <translation>Geben Sie die Zählungen so an, wie sie aufgenommen wurden, und nehmen Sie eine Zeit oder einen Untergrund ins Modell.</translation>
    </message>
    <message>
        <source>Exclude the row, or give the other rows a bound or a known σ.</source>
        <translation>Schließen Sie die Zeile aus, oder geben Sie den übrigen Zeilen eine Schranke oder ein bekanntes σ.</translation>
    </message>
    <message>
        <source>Measure more rows, use fewer parameters, or give the errors of y.</source>
        <translation>Messen Sie mehr Zeilen, nehmen Sie weniger Parameter, oder geben Sie die Fehler von y an.</translation>
    </message>
    <message>
        <source>Leave the degrees of freedom at their default.</source>
        <translation>Lassen Sie die Freiheitsgrade bei ihrer Vorgabe.</translation>
    </message>
    <message>
        <source>Give a bound of y, or do without them.</source>
        <translation>Geben Sie eine Schranke für y an, oder verzichten Sie darauf.</translation>
    </message>
    <message>
        <source>Check the formula and the limits, or give a start.</source>
        <translation>Prüfen Sie die Formel und die Grenzen, oder geben Sie einen Startwert an.</translation>
    </message>
    <message>
        <source>%1 lies so far from zero that the parameters are too large or too small to compute with</source>
        <translation>%1 liegt so weit von null, dass die Parameter zum Rechnen zu groß oder zu klein sind</translation>
    </message>
    <message>
        <source>Subtract its start: write (%1 - %2) in place of %1.</source>
        <translation>Ziehen Sie seinen Anfang ab: Schreiben Sie (%1 - %2) statt %1.</translation>
    </message>
    <message>
        <source>Nothing is guaranteed yet: the errors of y have no bound.</source>
        <translation>Noch ist nichts garantiert: Die Fehler von y haben keine Schranke.</translation>
    </message>
    <message>
        <source>by finding all values of the parameters that agree with the error bounds of the readings</source>
        <translation>durch Bestimmung aller Parameterwerte, die mit den Fehlerschranken der Ablesungen verträglich sind</translation>
    </message>
    <message>
        <source>by maximum likelihood for Poisson counts</source>
        <translation>nach Maximum-Likelihood für Poisson-Zählungen</translation>
    </message>
    <message>
        <source>by minimising χ² with the stated standard deviations</source>
        <translation>durch Minimieren von χ² mit den angegebenen Standardabweichungen</translation>
    </message>
    <message>
        <source>by minimising χ² with the stated standard deviations of y and of the variables</source>
        <translation>durch Minimieren von χ² mit den angegebenen Standardabweichungen von y und der Variablen</translation>
    </message>
    <message>
        <source>by weighted least squares, with σ estimated from the residuals</source>
        <translation>nach gewichteten kleinsten Quadraten, mit σ aus den Residuen geschätzt</translation>
    </message>
    <message>
        <source>by least squares, with σ estimated from the residuals</source>
        <translation>nach kleinsten Quadraten, mit σ aus den Residuen geschätzt</translation>
    </message>
    <message>
        <source>the ranges enclose all those values and are rounded outward</source>
        <translation>die Bereiche schließen alle diese Werte ein und sind nach außen gerundet</translation>
    </message>
    <message>
        <source>the ranges enclose all values at which χ² is within its quantile for %1 degrees of freedom</source>
        <translation>die Bereiche schließen alle Werte ein, bei denen χ² innerhalb seines Quantils für %1 Freiheitsgrade liegt</translation>
    </message>
    <message>
        <source>the ranges are profile-likelihood intervals</source>
        <translation>die Bereiche sind Profil-Likelihood-Intervalle</translation>
    </message>
    <message>
        <source>the ranges are simultaneous profile-likelihood intervals</source>
        <translation>die Bereiche sind simultane Profil-Likelihood-Intervalle</translation>
    </message>
    <message>
        <source>%1, widened by the worst case of the bounded errors</source>
        <translation>%1, erweitert um den ungünstigsten Fall der beschränkten Fehler</translation>
    </message>
    <message numerus="yes">
        <source>%n measurement(s)</source>
        <translation>
            <numerusform>%n Messwert</numerusform>
            <numerusform>%n Messwerte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n measurement(s)</source>
        <translation>
            <numerusform>%1 von %n Messwert</numerusform>
            <numerusform>%1 von %n Messwerten</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in %2 data sets</source>
        <translation>%1 in %2 Datensätzen</translation>
    </message>
    <message>
        <source>%1 in %2 data sets (sharing %3)</source>
        <translation>%1 in %2 Datensätzen (mit gemeinsamem %3)</translation>
    </message>
    <message>
        <source>If the model, the error bounds and the assumed limits are right, the true parameters lie in the ranges given.</source>
        <translation>Stimmen das Modell, die Fehlerschranken und die angenommenen Grenzen, so liegen die wahren Parameter in den angegebenen Bereichen.</translation>
    </message>
    <message>
        <source>The model %1 was fitted to %2 with Hullfit %3, %4; %5.</source>
        <translation>Das Modell %1 wurde mit Hullfit %3 an %2 angepasst, %4; %5.</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>No answer until y has a bound.</source>
        <translation>Keine Antwort, solange y keine Schranke hat.</translation>
    </message>
    <message>
        <source>The statistical part is proved, but only a local search found the worst that the bounded errors can do.</source>
        <translation>Der statistische Anteil ist bewiesen, doch das Schlimmste, was die beschränkten Fehler bewirken können, fand nur eine lokale Suche.</translation>
    </message>
    <message>
        <source>None was found for this fit. Derive the sum that you need instead.</source>
        <translation>Für diesen Fit wurde keine gefunden. Leiten Sie stattdessen die Summe ab, die Sie brauchen.</translation>
    </message>
    <message>
        <source>Predictions</source>
        <translation>Vorhersagen</translation>
    </message>
    <message>
        <source>Asymptote</source>
        <translation>Asymptote</translation>
    </message>
    <message>
        <source>Nested bounds</source>
        <translation>Geschachtelte Schranken</translation>
    </message>
    <message>
        <source>Held fixed: %1.</source>
        <translation>Festgehalten: %1.</translation>
    </message>
    <message>
        <source>The bounds are multiples of the standard deviations, chosen to hold together with that confidence.</source>
        <translation>Die Schranken sind Vielfache der Standardabweichungen, so gewählt, dass sie zusammen mit dieser Konfidenz gelten.</translation>
    </message>
    <message>
        <source>The errors that all readings share, and those of the constants, count at their worst.</source>
        <translation>Die Fehler, die alle Ablesungen teilen, und die der Konstanten zählen im ungünstigsten Fall.</translation>
    </message>
</context>
<context>
    <name>Workbook</name>
    <message>
        <source>%1 unpacks to more than 2 GB, which is the limit. Save the sheet as CSV.</source>
        <translation>%1 überschreitet entpackt die Obergrenze von 2 GB. Speichern Sie das Blatt als CSV.</translation>
    </message>
    <message>
        <source>%1 is damaged, or is an archive but not an .xlsx or .ods workbook.</source>
        <translation>%1 ist beschädigt oder zwar ein Archiv, aber keine .xlsx- oder .ods-Arbeitsmappe.</translation>
    </message>
    <message>
        <source>%1 has more than 50 million rows, which is the limit.</source>
        <translation>%1 überschreitet die Obergrenze von 50 Millionen Zeilen.</translation>
    </message>
    <message>
        <source>%1, row %2: there are more than 10,000 columns, which is the limit.</source>
        <translation>%1, Zeile %2: Die Obergrenze von 10 000 Spalten ist überschritten.</translation>
    </message>
    <message>
        <source>%1 repeats its cells to more than 1 MB a row or 2 GB in all, which are the limits.</source>
        <translation>%1 überschreitet durch wiederholte Zellen die Obergrenze von 1 MB je Zeile oder 2 GB insgesamt.</translation>
    </message>
    <message>
        <source>Reading %1 was cancelled.</source>
        <translation>Das Lesen von %1 wurde abgebrochen.</translation>
    </message>
    <message>
        <source>%1 has a cell that is far too long.</source>
        <translation>%1 enthält eine viel zu lange Zelle.</translation>
    </message>
    <message>
        <source>%1 is damaged: its checksum does not match. Use another copy of the file.</source>
        <translation>%1 ist beschädigt: Die Prüfsumme stimmt nicht. Verwenden Sie eine andere Kopie der Datei.</translation>
    </message>
    <message>
        <source>%1 is damaged, is protected by a password, or is no workbook. If a spreadsheet program opens it, save it as .xlsx, .ods or CSV.</source>
        <translation>%1 ist beschädigt, mit einem Passwort geschützt oder keine Arbeitsmappe. Falls eine Tabellenkalkulation die Datei öffnet, speichern Sie sie als .xlsx, .ods oder CSV.</translation>
    </message>
    <message>
        <source>Cannot read %1 without a temporary copy: %2.</source>
        <translation>%1 lässt sich ohne temporäre Kopie nicht lesen: %2.</translation>
    </message>
</context>
<context>
    <name>hullfit::AxisChooser</name>
    <message>
        <source>Horizontal axis</source>
        <translation>Horizontale Achse</translation>
    </message>
    <message>
        <source>With several variables there is no one curve to draw. Each row gets a coloured box instead: the range of y that the model predicts for it.</source>
        <translation>Bei mehreren Variablen gibt es keine einzelne Kurve zu zeichnen. Stattdessen erhält jede Zeile ein farbiges Rechteck: den Bereich von y, den das Modell für sie vorhersagt.</translation>
    </message>
    <message>
        <source>Plot y against</source>
        <translation>y auftragen gegen</translation>
    </message>
    <message>
        <source>Change the horizontal axis</source>
        <translation>Horizontale Achse ändern</translation>
    </message>
    <message>
        <source>the model&apos;s prediction</source>
        <translation>die Modellvorhersage</translation>
    </message>
</context>
<context>
    <name>hullfit::BackgroundJob</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
</context>
<context>
    <name>hullfit::BudgetFormula</name>
    <message>
        <source>Formula of the result</source>
        <translation>Formel des Ergebnisses</translation>
    </message>
    <message>
        <source>for example V^2/R</source>
        <translation>z. B. V^2/R</translation>
    </message>
    <message>
        <source>Every name is an input, and gets a row in the table. A formula may use + - * / ^, pi, exp, log, log10, sqrt, abs, min, max, and the circular and hyperbolic functions.</source>
        <translation>Jeder Name ist eine Eingangsgröße und erhält eine Zeile in der Tabelle. Eine Formel kann + - * / ^, pi, exp, log, log10, sqrt, abs, min, max sowie die Winkel- und Hyperbelfunktionen verwenden.</translation>
    </message>
    <message>
        <source>Change the budget&apos;s formula</source>
        <translation>Formel des Budgets ändern</translation>
    </message>
</context>
<context>
    <name>hullfit::DataEditor</name>
    <message>
        <source>Drag up or down to change y. Arrow keys nudge. Escape cancels.</source>
        <translation>Senkrecht ziehen ändert y. Pfeiltasten verschieben schrittweise. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Drag to move; with Shift, along one axis. Arrow keys nudge. Escape cancels.</source>
        <translation>Ziehen verschiebt, mit Umschalt entlang einer Achse. Pfeiltasten verschieben schrittweise. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Drag to resize; with Shift, one side only. Escape cancels.</source>
        <translation>Ziehen ändert die Größe, mit Umschalt nur auf einer Seite. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Drag to read the corridor at another x. Double-click to remove the marker.</source>
        <translation>Ziehen liest den Korridor bei einem anderen x ab. Doppelklick entfernt die Marke.</translation>
    </message>
    <message>
        <source>Drag to pan, Shift-drag to select, double-click to add a point, scroll to zoom.</source>
        <translation>Ziehen verschiebt die Ansicht, Umschalt+Ziehen wählt aus, Doppelklick setzt einen Punkt, das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Drag to pan, Shift-drag to select, scroll to zoom.</source>
        <translation>Ziehen verschiebt die Ansicht, Umschalt+Ziehen wählt aus, das Mausrad zoomt.</translation>
    </message>
    <message numerus="yes">
        <source>Move %n row(s)</source>
        <translation>
            <numerusform>%n Zeile verschieben</numerusform>
            <numerusform>%n Zeilen verschieben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resize %n row(s)</source>
        <translation>
            <numerusform>Schranken von %n Zeile ändern</numerusform>
            <numerusform>Schranken von %n Zeilen ändern</numerusform>
        </translation>
    </message>
    <message>
        <source>Move a marker</source>
        <translation>Marke verschieben</translation>
    </message>
    <message>
        <source>Add a marker</source>
        <translation>Marke setzen</translation>
    </message>
    <message>
        <source>Remove a marker</source>
        <translation>Marke entfernen</translation>
    </message>
    <message>
        <source>Row %1
x = %2
y = %3</source>
        <translation>Zeile %1
x = %2
y = %3</translation>
    </message>
    <message>
        <source>Row %1
y = %2</source>
        <translation>Zeile %1
y = %2</translation>
    </message>
    <message>
        <source>Drag to move this box.</source>
        <translation>Ziehen verschiebt diesen Kasten.</translation>
    </message>
</context>
<context>
    <name>hullfit::DataPlot</name>
    <message>
        <source>Data plot</source>
        <translation>Datendiagramm</translation>
    </message>
    <message>
        <source>predicted %1</source>
        <translation>%1 vorhergesagt</translation>
    </message>
    <message>
        <source>residual</source>
        <translation>Residuum</translation>
    </message>
    <message>
        <source>%1: predicted range</source>
        <translation>%1: Vorhersagebereich</translation>
    </message>
    <message>
        <source>Observed = predicted</source>
        <translation>Messung = Vorhersage</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Extrapoliert</translation>
    </message>
    <message>
        <source>Least squares, 95%</source>
        <translation>Kl. Quadrate, 95%</translation>
    </message>
    <message>
        <source>Edited row</source>
        <translation>Bearbeitet</translation>
    </message>
    <message>
        <source>%1 = %2, y = %3</source>
        <translation>%1 = %2, y = %3</translation>
    </message>
    <message>
        <source>%1 = %2, residual = %3</source>
        <translation>%1 = %2, Residuum = %3</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>The fit gives no prediction to plot against.</source>
        <translation>Der Fit liefert keine Vorhersage, gegen die sich auftragen ließe.</translation>
    </message>
    <message numerus="yes">
        <source>A log axis cannot show %n row(s).</source>
        <translation>
            <numerusform>Eine log. Achse kann %n Zeile nicht zeigen.</numerusform>
            <numerusform>Eine log. Achse kann %n Zeilen nicht zeigen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Error bars: one σ</source>
        <translation>Fehlerbalken: ein σ</translation>
    </message>
    <message>
        <source>bounds</source>
        <translation>Schranken</translation>
    </message>
    <message>
        <source>Best fit</source>
        <translation>Bester Fit</translation>
    </message>
    <message>
        <source>Error bars: √count</source>
        <translation>Fehlerbalken: √Zählung</translation>
    </message>
    <message>
        <source>Fitted curve</source>
        <translation>Gefittete Kurve</translation>
    </message>
    <message>
        <source>Single peaks</source>
        <translation>Einzelne Peaks</translation>
    </message>
</context>
<context>
    <name>hullfit::DataSetList</name>
    <message>
        <source>Data sets</source>
        <translation>Datensätze</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Switch the data set %1</source>
        <translation>Datensatz %1 umschalten</translation>
    </message>
    <message>
        <source>None of its rows meets the condition under Settings.</source>
        <translation>Keine seiner Zeilen erfüllt die Bedingung unter Optionen.</translation>
    </message>
</context>
<context>
    <name>hullfit::DependenceModel</name>
    <message>
        <source>%1 and %2: %3. %4</source>
        <translation>%1 und %2: %3. %4</translation>
    </message>
    <message>
        <source>Change the dependence of %1 and %2</source>
        <translation>Abhängigkeit von %1 und %2 ändern</translation>
    </message>
</context>
<context>
    <name>hullfit::DependencePanel</name>
    <message>
        <source>This needs two inputs that are not from the fit.</source>
        <translation>Dafür sind zwei Eingangsgrößen nötig, die nicht aus dem Fit stammen.</translation>
    </message>
    <message>
        <source>Dependence of each pair of inputs</source>
        <translation>Abhängigkeit jedes Paars von Eingangsgrößen</translation>
    </message>
    <message>
        <source>Click a cell to change what is known of that pair of errors. Or use the arrow keys with Space, or 1 to 4.</source>
        <translation>Klicken Sie auf eine Zelle, um zu ändern, was über dieses Fehlerpaar bekannt ist. Oder nutzen Sie die Pfeiltasten mit der Leertaste oder 1 bis 4.</translation>
    </message>
    <message>
        <source>&amp;Usual dependence</source>
        <translation>&amp;Vorgabe für Paare</translation>
    </message>
    <message>
        <source>Reset all pairs</source>
        <translation>Alle zurücksetzen</translation>
    </message>
    <message>
        <source>Gives every pair the usual dependence.</source>
        <translation>Gibt jedem Paar die vorgegebene Abhängigkeit.</translation>
    </message>
    <message>
        <source>Change the usual dependence</source>
        <translation>Vorgegebene Abhängigkeit ändern</translation>
    </message>
    <message>
        <source>Go to a pair</source>
        <translation>Zu einem Paar springen</translation>
    </message>
    <message>
        <source>Go to a pair: type its two names, and press Enter</source>
        <translation>Zum Paar springen: beide Namen, dann Eingabetaste</translation>
    </message>
</context>
<context>
    <name>hullfit::EditActions</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>Revert a&amp;ll edits</source>
        <translation>Alle Än&amp;derungen zurücksetzen</translation>
    </message>
    <message>
        <source>Add &amp;marker</source>
        <translation>&amp;Marke setzen</translation>
    </message>
    <message>
        <source>&amp;Titles and units…</source>
        <translation>&amp;Titel und Einheiten…</translation>
    </message>
    <message>
        <source>C&amp;olumns and bounds…</source>
        <translation>S&amp;palten und Schranken…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Cannot edit</source>
        <translation>Bearbeiten nicht möglich</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Insert a row</source>
        <translation>&amp;Zeile einfügen</translation>
    </message>
    <message>
        <source>&amp;Exclude from the fit</source>
        <translation>Vom &amp;Fit ausschließen</translation>
    </message>
    <message>
        <source>I&amp;nclude in the fit</source>
        <translation>&amp;In den Fit einbeziehen</translation>
    </message>
    <message>
        <source>Change the &amp;bounds…</source>
        <translation>&amp;Schranken ändern…</translation>
    </message>
    <message>
        <source>Re&amp;vert to what was read</source>
        <translation>Auf ein&amp;gelesene Werte zurücksetzen</translation>
    </message>
    <message>
        <source>Add a marker</source>
        <translation>Marke setzen</translation>
    </message>
    <message>
        <source>Remove this marker</source>
        <translation>Diese Marke entfernen</translation>
    </message>
    <message>
        <source>Read the corridor here</source>
        <translation>Korridor hier ablesen</translation>
    </message>
    <message>
        <source>Add a point here</source>
        <translation>Hier einen Punkt hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Adds a marker that reads the range of y. Drag it to any x, beyond the data too.</source>
        <translation>Fügt eine Marke hinzu, die den Bereich von y abliest. Ziehen Sie sie zu jedem x, auch über die Daten hinaus.</translation>
    </message>
    <message>
        <source>&amp;Fit only the selected rows</source>
        <translation>Nur die ausgewählten Zeilen &amp;fitten</translation>
    </message>
    <message>
        <source>Add a peak here</source>
        <translation>Hier einen Peak hinzufügen</translation>
    </message>
    <message>
        <source>Fit a peak here</source>
        <translation>Hier einen Peak fitten</translation>
    </message>
</context>
<context>
    <name>hullfit::EntryModel</name>
    <message>
        <source>Change “%1” in row %2</source>
        <translation>„%1“ in Zeile %2 ändern</translation>
    </message>
    <message>
        <source>The pasted cells have more columns than there is room for. Copy them with their headings, or paste further left.</source>
        <translation>Die eingefügten Zellen haben mehr Spalten, als Platz ist. Kopieren Sie sie mit ihren Überschriften oder fügen Sie sie weiter links ein.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>hullfit::EntryPanel</name>
    <message>
        <source>Load from a file…</source>
        <translation>Aus Datei laden…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Deletes what is selected in the table.</source>
        <translation>Löscht, was in der Tabelle ausgewählt ist.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods)</translation>
    </message>
</context>
<context>
    <name>hullfit::EntryTable</name>
    <message>
        <source>e.g. %1</source>
        <translation>z. B. %1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Pasted data</source>
        <translation>Eingefügte Daten</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Load a table</source>
        <translation>Tabelle laden</translation>
    </message>
</context>
<context>
    <name>hullfit::ErrorsPanel</name>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>The same error in all rows</source>
        <translation>Derselbe Fehler in allen Zeilen</translation>
    </message>
    <message>
        <source>Known beforehand</source>
        <translation>Vorab bekannt</translation>
    </message>
    <message>
        <source>The most by which one reading can be wrong: a column, a number, or a formula such as 0.01+2%. Write digits for half a unit of the last digit typed.</source>
        <translation>Um wie viel ein Messwert höchstens falsch sein kann: eine Spalte, eine Zahl oder eine Formel wie 0.01+2%. digits steht für eine halbe Einheit der letzten geschriebenen Stelle.</translation>
    </message>
    <message>
        <source>Each row&apos;s own error</source>
        <translation>Eigener Fehler jeder Zeile</translation>
    </message>
    <message>
        <source>± y</source>
        <translation>± y</translation>
    </message>
    <message>
        <source>0.1, 0.01+2% or a column</source>
        <translation>0.1, 0.01+2% oder eine Spalte</translation>
    </message>
    <message>
        <source>± x</source>
        <translation>± x</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keines</translation>
    </message>
    <message>
        <source>a column or a formula</source>
        <translation>eine Spalte oder Formel</translation>
    </message>
    <message>
        <source>A column, or a formula of columns such as T^2 or U/I. Its bounds follow from theirs.</source>
        <translation>Eine Spalte oder eine Formel aus Spalten wie T^2 oder U/I. Ihre Schranken folgen aus deren Schranken.</translation>
    </message>
    <message>
        <source>Computed columns</source>
        <translation>Berechnete Spalten</translation>
    </message>
    <message>
        <source>y is</source>
        <translation>y ist</translation>
    </message>
    <message>
        <source>x is</source>
        <translation>x ist</translation>
    </message>
    <message>
        <source>Named ones</source>
        <translation>Benannte</translation>
    </message>
    <message>
        <source>Columns with names of their own, for use as x, as y or in the model. A name may end in a unit, as in R (ohm)=U/I. Put a semicolon between several.</source>
        <translation>Spalten mit eigenem Namen, zur Verwendung als x, als y oder im Modell. Ein Name darf mit einer Einheit enden, wie in R (Ohm)=U/I. Trennen Sie mehrere mit Semikolon.</translation>
    </message>
    <message>
        <source>± of sources</source>
        <translation>± der Quellen</translation>
    </message>
    <message>
        <source>The bounds of the columns that others are computed from. Put a semicolon between several.</source>
        <translation>Die Schranken der Spalten, aus denen andere berechnet werden. Trennen Sie mehrere mit Semikolon.</translation>
    </message>
</context>
<context>
    <name>hullfit::ExportActions</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Export</translation>
    </message>
    <message>
        <source>&amp;Image…</source>
        <translation>&amp;Bild…</translation>
    </message>
    <message>
        <source>Export an image</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>PDF drawing (*.pdf)</source>
        <translation>PDF-Zeichnung (*.pdf)</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>Be&amp;richt…</translation>
    </message>
    <message>
        <source>Export a report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Webseite (*.html)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Markdown (*.md)</source>
        <translation>Markdown (*.md)</translation>
    </message>
    <message>
        <source>LaTeX (*.tex)</source>
        <translation>LaTeX (*.tex)</translation>
    </message>
    <message>
        <source>&amp;Corridor as CSV…</source>
        <translation>&amp;Korridor als CSV…</translation>
    </message>
    <message>
        <source>Export the corridor</source>
        <translation>Korridor exportieren</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Table as CSV…</source>
        <translation>&amp;Tabelle als CSV…</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>Copy the &amp;data plot</source>
        <translation>&amp;Datendiagramm kopieren</translation>
    </message>
    <message>
        <source>Copy the &amp;parameter plot</source>
        <translation>&amp;Parameterdiagramm kopieren</translation>
    </message>
    <message>
        <source>Copy the results as te&amp;xt</source>
        <translation>Ergebnisse als Te&amp;xt kopieren</translation>
    </message>
    <message>
        <source>Copied the results.</source>
        <translation>Ergebnisse kopiert.</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>Der Export wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Cannot export</source>
        <translation>Export nicht möglich</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
    <message>
        <source>Copied the plot.</source>
        <translation>Diagramm kopiert.</translation>
    </message>
    <message>
        <source>Copy the &amp;answer</source>
        <translation>&amp;Antwort kopieren</translation>
    </message>
    <message>
        <source>&amp;Unknown samples…</source>
        <translation>&amp;Unbekannte Proben…</translation>
    </message>
    <message>
        <source>Copied the answer, with its conditions.</source>
        <translation>Die Antwort wurde mit ihren Bedingungen kopiert.</translation>
    </message>
    <message>
        <source>Table for a &amp;spreadsheet</source>
        <translation>Tabelle für eine Tabellen&amp;kalkulation</translation>
    </message>
    <message>
        <source>Table for a &amp;word processor</source>
        <translation>Tabelle für eine &amp;Textverarbeitung</translation>
    </message>
    <message>
        <source>Table as &amp;LaTeX</source>
        <translation>Tabelle als &amp;LaTeX</translation>
    </message>
    <message>
        <source>Sentence for the &amp;methods</source>
        <translation>Satz für den &amp;Methodenteil</translation>
    </message>
    <message>
        <source>Export the unknown samples</source>
        <translation>Unbekannte Proben exportieren</translation>
    </message>
    <message>
        <source>The export will follow when the search and the plots are finished.</source>
        <translation>Der Export folgt, sobald die Suche und die Diagramme fertig sind.</translation>
    </message>
</context>
<context>
    <name>hullfit::FieldForm</name>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
</context>
<context>
    <name>hullfit::FigureDialog</name>
    <message>
        <source>Export an image as PNG, SVG or PDF</source>
        <translation>Bild als PNG, SVG oder PDF exportieren</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Wird gezeichnet…</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Breite</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Höhe</translation>
    </message>
    <message>
        <source>&amp;Resolution of PNG</source>
        <translation>&amp;PNG-Auflösung</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>dpi</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Eine Spalte</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>Zwei Spalten</translation>
    </message>
    <message>
        <source>Data and corridor</source>
        <translation>Daten und Korridor</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Status diagram</source>
        <translation>Statusdiagramm</translation>
    </message>
    <message>
        <source>All pairs (corner plot)</source>
        <translation>Alle Paare (Eckdiagramm)</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Teilbilder</translation>
    </message>
    <message>
        <source>The preview has the true size.</source>
        <translation>Die Vorschau hat die wahre Größe.</translation>
    </message>
    <message>
        <source>The preview is reduced.</source>
        <translation>Die Vorschau ist verkleinert.</translation>
    </message>
    <message>
        <source>The corner plot is still being drawn.</source>
        <translation>Das Eckdiagramm wird noch gezeichnet.</translation>
    </message>
    <message>
        <source>The search is still under way. The file is written when it has ended.</source>
        <translation>Die Suche läuft noch. Die Datei wird geschrieben, wenn sie beendet ist.</translation>
    </message>
</context>
<context>
    <name>hullfit::FileController</name>
    <message>
        <source>Cannot open the file</source>
        <translation>Datei kann nicht geöffnet werden</translation>
    </message>
    <message>
        <source>Cannot save</source>
        <translation>Speichern nicht möglich</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>fit</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Change the columns</source>
        <translation>Spalten ändern</translation>
    </message>
    <message>
        <source>The model %1 does not suit these columns, so the straight line is fitted. Undo brings it back.</source>
        <translation>Das Modell %1 eignet sich nicht für diese Spalten, daher wird die Gerade angepasst. „Rückgängig“ holt es zurück.</translation>
    </message>
    <message numerus="yes">
        <source>The row(s) %1, which you edited or left out, would now be read differently.</source>
        <translation>
            <numerusform>Die Zeile %1, die Sie bearbeitet oder ausgelassen haben, würde jetzt anders eingelesen.</numerusform>
            <numerusform>Die Zeilen %1, die Sie bearbeitet oder ausgelassen haben, würden jetzt anders eingelesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Keep my edits</source>
        <translation>&amp;Meine Änderungen behalten</translation>
    </message>
    <message>
        <source>&amp;Take the new values</source>
        <translation>&amp;Neue Werte übernehmen</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Hullfit project (*.hullfit)</source>
        <translation>Hullfit-Projekt (*.hullfit)</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Save your work on %1?</source>
        <translation>Ihre Arbeit an %1 speichern?</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>Tables and projects (*.hullfit *.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods *.lvm *.asc *.prn *.log)</source>
        <translation>Tabellen und Projekte (*.hullfit *.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods *.lvm *.asc *.prn *.log)</translation>
    </message>
    <message>
        <source>Add a data set</source>
        <translation>Datensatz hinzufügen</translation>
    </message>
    <message>
        <source>Hullfit did not close properly, and kept your unsaved work on %1 from %2.</source>
        <translation>Hullfit wurde nicht ordentlich beendet und hat Ihre ungespeicherte Arbeit an %1 vom %2 aufbewahrt.</translation>
    </message>
    <message>
        <source>a document</source>
        <translation>einem Dokument</translation>
    </message>
</context>
<context>
    <name>hullfit::FileWatcher</name>
    <message>
        <source>Re&amp;load</source>
        <translation>Neu &amp;laden</translation>
    </message>
    <message>
        <source>&amp;Follow the file</source>
        <translation>Datei &amp;verfolgen</translation>
    </message>
    <message>
        <source>Reload the file whenever it changes, while an experiment runs. Your edits are kept.</source>
        <translation>Lädt die Datei bei jeder Änderung neu, während ein Experiment läuft. Ihre Änderungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The file could not be reloaded. %1</source>
        <translation>Die Datei konnte nicht neu geladen werden. %1</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 wurde auf dem Datenträger geändert.</translation>
    </message>
    <message numerus="yes">
        <source>Following has stopped: row(s) %1, which you edited or left out, changed on disk.</source>
        <translation>
            <numerusform>Verfolgen beendet: Zeile %1, die Sie bearbeitet oder ausgelassen haben, wurde in der Datei geändert.</numerusform>
            <numerusform>Verfolgen beendet: Die Zeilen %1, die Sie bearbeitet oder ausgelassen haben, wurden in der Datei geändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
</context>
<context>
    <name>hullfit::FindingsView</name>
    <message>
        <source>Details</source>
        <translation>Einzelheiten</translation>
    </message>
</context>
<context>
    <name>hullfit::FormatForm</name>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Lines to skip</source>
        <translation>Vorspannzeilen</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Bar |</source>
        <translation>Strich |</translation>
    </message>
    <message>
        <source>Ampersand</source>
        <translation>Und-Zeichen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Jahr zuerst</translation>
    </message>
    <message>
        <source>Auto: %1</source>
        <translation>Auto: %1</translation>
    </message>
</context>
<context>
    <name>hullfit::FormulaEditor</name>
    <message>
        <source>Formula of the model</source>
        <translation>Formel des Modells</translation>
    </message>
    <message>
        <source>for example A*exp(-k*x)</source>
        <translation>z. B. A*exp(-k*x)</translation>
    </message>
    <message>
        <source>x and the names of columns are variables. Any other name is a parameter to be fitted, and needs no starting guess. Enter fits the formula, and Escape takes it back.</source>
        <translation>x und die Spaltennamen sind Variablen. Jeder andere Name ist ein Parameter, der angepasst wird und keinen Startwert braucht. Die Eingabetaste startet den Fit, Esc verwirft die Eingabe.</translation>
    </message>
    <message>
        <source>Type a formula of x, with any names for its parameters.</source>
        <translation>Geben Sie eine Formel in x ein, mit beliebigen Parameternamen.</translation>
    </message>
    <message>
        <source>Press Enter to fit it.</source>
        <translation>Die Eingabetaste startet den Fit.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Parameters: %1
Columns: %2</source>
        <translation>Parameter: %1
Spalten: %2</translation>
    </message>
    <message>
        <source>Steps: %1</source>
        <translation>Schritte: %1</translation>
    </message>
</context>
<context>
    <name>hullfit::ImportDialog</name>
    <message>
        <source>Columns and bounds of %1</source>
        <translation>Spalten und Schranken von %1</translation>
    </message>
    <message>
        <source>The table as read</source>
        <translation>Die eingelesene Tabelle</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) will be fitted.</source>
        <translation>
            <numerusform>%n Zeile geht in den Fit ein.</numerusform>
            <numerusform>%n Zeilen gehen in den Fit ein.</numerusform>
        </translation>
    </message>
    <message>
        <source>Skipped for a missing value: %1</source>
        <translation>Wegen eines fehlenden Werts übersprungen: %1</translation>
    </message>
    <message>
        <source>The ± values are</source>
        <translation>Die ±-Werte sind</translation>
    </message>
    <message>
        <source>limits that no error exceeds</source>
        <translation>Grenzen, die kein Fehler überschreitet</translation>
    </message>
    <message>
        <source>standard deviations (σ)</source>
        <translation>Standardabweichungen (σ)</translation>
    </message>
    <message>
        <source>Click a column to say what it holds.</source>
        <translation>Klicken Sie auf eine Spalte, um zu sagen, was sie enthält.</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Bound of x</source>
        <translation>Schranke von x</translation>
    </message>
    <message>
        <source>Bound of y</source>
        <translation>Schranke von y</translation>
    </message>
    <message>
        <source>A further y, as a data set of its own</source>
        <translation>Ein weiteres y, als eigener Datensatz</translation>
    </message>
    <message>
        <source>Labels of the data sets</source>
        <translation>Namen der Datensätze</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 max</source>
        <translation>%1 max</translation>
    </message>
    <message>
        <source>data set</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>further y</source>
        <translation>weiteres y</translation>
    </message>
    <message>
        <source>Click the columns that hold x and y. A formula in the Model panel can use further columns later.</source>
        <translation>Klicken Sie auf die Spalten mit x und y. Eine Formel im Bereich Modell kann später weitere Spalten verwenden.</translation>
    </message>
    <message>
        <source>σ of x</source>
        <translation>σ von x</translation>
    </message>
    <message>
        <source>σ of y</source>
        <translation>σ von y</translation>
    </message>
    <message>
        <source>The errors of y will come from the scatter. You can also give them later.</source>
        <translation>Die Fehler von y werden aus der Streuung bestimmt. Sie können sie auch später angeben.</translation>
    </message>
</context>
<context>
    <name>hullfit::InputModel</name>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Where the input surely lies: 10 ± 0.1, 10 +- 2% or 9.9:10.1. With a σ, a bare value will do.</source>
        <translation>Wo die Eingangsgröße sicher liegt: 10 ± 0.1, 10 +- 2% oder 9.9:10.1. Mit einem σ genügt der Wert allein.</translation>
    </message>
    <message>
        <source>10 +- 0.1</source>
        <translation>10 +- 0.1</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Optional. Where the average of very many readings would lie, which is the systematic error: 10 ± 0.02, 9.98:10.02, or one value.</source>
        <translation>Optional. Wo der Durchschnitt sehr vieler Messwerte läge, also der systematische Fehler: 10 ± 0.02, 9.98:10.02 oder ein einzelner Wert.</translation>
    </message>
    <message>
        <source>σ</source>
        <translation>σ</translation>
    </message>
    <message>
        <source>Optional. The standard deviation: a number, or a percentage of the value.</source>
        <translation>Optional. Die Standardabweichung: eine Zahl oder ein Prozentsatz des Werts.</translation>
    </message>
    <message>
        <source>Nested ranges</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Optional. Narrower ranges that hold with some confidence: 0.9=10±0.05; 0.5=10±0.02.</source>
        <translation>Optional. Engere, geschachtelte Bereiche, die mit einer bestimmten Konfidenz gelten: 0.9=10±0.05; 0.5=10±0.02.</translation>
    </message>
    <message>
        <source>From fit</source>
        <translation>Aus Fit</translation>
    </message>
    <message>
        <source>The input is the fit&apos;s parameter of this name. Such inputs vary together, over just the values that fit the data.</source>
        <translation>Die Eingangsgröße ist der gleichnamige Parameter des Fits. Solche Größen durchlaufen gemeinsam nur die Werte, die zu den Daten passen.</translation>
    </message>
    <message>
        <source>as fitted</source>
        <translation>laut Fit</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>The pasted cells have more rows than there are inputs from here on. The rows follow the names in the formula.</source>
        <translation>Die eingefügten Zellen haben mehr Zeilen, als es ab hier Eingangsgrößen gibt. Die Zeilen richten sich nach den Namen in der Formel.</translation>
    </message>
    <message>
        <source>This is the constant of the Errors tab. Type a range to use another.</source>
        <translation>Dies ist die Konstante aus dem Reiter Fehler. Geben Sie einen Bereich ein, um eine andere zu verwenden.</translation>
    </message>
</context>
<context>
    <name>hullfit::JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>hullfit::MainWindow</name>
    <message>
        <source>Cannot edit</source>
        <translation>Bearbeiten nicht möglich</translation>
    </message>
    <message>
        <source>Cannot solve</source>
        <translation>Lösen nicht möglich</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Status diagram</source>
        <translation>Statusdiagramm</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Each dot is a row. Leverage is the width of the corridor there, and the residual is the row&apos;s distance from its middle, both in units of the row&apos;s own bound. Click a dot to select its row.</source>
        <translation>Jeder Punkt ist eine Zeile. Die Hebelwirkung ist die dortige Breite des Korridors und das Residuum der Abstand der Zeile von seiner Mitte, beide in Einheiten der Schranke dieser Zeile. Klicken Sie auf einen Punkt, um seine Zeile auszuwählen.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>No copy is being kept for recovery. %1</source>
        <translation>Es wird keine Kopie zur Wiederherstellung angelegt. %1</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Wird exportiert…</translation>
    </message>
    <message>
        <source>Sorting…</source>
        <translation>Wird sortiert…</translation>
    </message>
    <message>
        <source>%1[*] — Hullfit</source>
        <translation>%1[*] — Hullfit</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Beis&amp;piele</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Zoom to fit</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Teilfenster</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Darstellung</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes when Hullfit is next started.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Hullfit.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Einführung</translation>
    </message>
    <message>
        <source>Choosing &amp;bounds and reading a result</source>
        <translation>&amp;Schranken wählen und ein Ergebnis lesen</translation>
    </message>
    <message>
        <source>&amp;About Hullfit</source>
        <translation>Ü&amp;ber Hullfit</translation>
    </message>
    <message>
        <source>About Hullfit</source>
        <translation>Über Hullfit</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>%1 (in use)</source>
        <translation>%1 (aktiv)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Choose what to fit: a line, a polynomial, an exponential, or any formula.</source>
        <translation>Wählen Sie, was angepasst wird: eine Gerade, ein Polynom, eine Exponentialfunktion oder eine beliebige Formel.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleichen…</translation>
    </message>
    <message>
        <source>Add a &amp;data set…</source>
        <translation>Datensatz &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;Paste as a data set</source>
        <translation>Als Datensatz ein&amp;fügen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>First copy the cells in your spreadsheet, with their headings.</source>
        <translation>Kopieren Sie zuerst die Zellen in Ihrer Tabellenkalkulation, samt Überschriften.</translation>
    </message>
    <message>
        <source>Figure style</source>
        <translation>Stil der Abbildungen</translation>
    </message>
    <message>
        <source>Figure &amp;style…</source>
        <translation>S&amp;til der Abbildungen…</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Choose what the plots show.</source>
        <translation>Wählen Sie, was die Diagramme zeigen.</translation>
    </message>
    <message>
        <source>Hullfit %1 fits measurements that have bounded errors or noise.

It is free software under the GNU GPL, version 3 or later.

Its translations are model-made: a language model wrote them.</source>
        <translation>Hullfit %1 fittet Messwerte mit beschränkten Fehlern oder Rauschen.

Es ist freie Software unter der GNU GPL, Version 3 oder später.

Seine Übersetzungen sind modellgemacht: Ein Sprachmodell hat sie geschrieben.</translation>
    </message>
</context>
<context>
    <name>hullfit::ManualWindow</name>
    <message>
        <source>Hullfit manual</source>
        <translation>Hullfit-Handbuch</translation>
    </message>
    <message>
        <source>Search the manual, which is in English</source>
        <translation>Im Handbuch suchen (auf Englisch)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>Enter goes to the next</source>
        <translation>Weiter mit der Eingabetaste</translation>
    </message>
</context>
<context>
    <name>hullfit::MeasurementModel</name>
    <message>
        <source>A further variable of the model, as it was read. Set its bound in the Model panel.</source>
        <translation>Eine weitere Variable des Modells, wie sie eingelesen wurde. Ihre Schranke legen Sie im Teilfenster „Modell“ fest.</translation>
    </message>
    <message>
        <source>new row</source>
        <translation>neue Zeile</translation>
    </message>
    <message>
        <source>±</source>
        <translation>±</translation>
    </message>
    <message>
        <source>x min</source>
        <translation>x min</translation>
    </message>
    <message>
        <source>x max</source>
        <translation>x max</translation>
    </message>
    <message>
        <source>y min</source>
        <translation>y min</translation>
    </message>
    <message>
        <source>y max</source>
        <translation>y max</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>± x</source>
        <translation>± x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>± y</source>
        <translation>± y</translation>
    </message>
    <message>
        <source>Edit a cell</source>
        <translation>Zelle bearbeiten</translation>
    </message>
    <message>
        <source>column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>The block has %n column(s), which is more than fit from here.</source>
        <translation>
            <numerusform>Der Block hat %n Spalte, mehr als ab hier Platz haben.</numerusform>
            <numerusform>Der Block hat %n Spalten, mehr als ab hier Platz haben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, %2</source>
        <translation>Zeile %1, %2</translation>
    </message>
    <message>
        <source>Others are computed from this column. Type a value, or a value with its bound, as in 1.5 +- 0.1.</source>
        <translation>Aus dieser Spalte werden andere berechnet. Geben Sie einen Wert ein, oder einen Wert mit Schranke wie 1.5 +- 0.1.</translation>
    </message>
    <message>
        <source>σ y</source>
        <translation>σ y</translation>
    </message>
    <message>
        <source>σ</source>
        <translation>σ</translation>
    </message>
    <message>
        <source>σ x</source>
        <translation>σ x</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>The data set that the row belongs to. For a row that you added, you can type another.</source>
        <translation>Der Datensatz, zu dem die Zeile gehört. Bei einer hinzugefügten Zeile können Sie einen anderen eintippen.</translation>
    </message>
    <message>
        <source>There is no data set %1. The data sets are %2.</source>
        <translation>Es gibt keinen Datensatz %1. Die Datensätze sind %2.</translation>
    </message>
    <message>
        <source>%1 needs a value that this row does not have yet.</source>
        <translation>%1 braucht einen Wert, den diese Zeile noch nicht hat.</translation>
    </message>
    <message>
        <source>With several variables, new rows can only come from the file.</source>
        <translation>Bei mehreren Variablen können neue Zeilen nur aus der Datei kommen.</translation>
    </message>
    <message>
        <source>The standard deviation of the noise, or what that is in proportion to. Set it in the Errors panel.</source>
        <translation>Die Standardabweichung des Rauschens, oder wozu sie proportional ist. Legen Sie sie im Bereich Fehler fest.</translation>
    </message>
    <message>
        <source>σ y ∝</source>
        <translation>σ y ∝</translation>
    </message>
</context>
<context>
    <name>hullfit::MeasurementTable</name>
    <message>
        <source>Measurements</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Sortieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Zellen leeren</translation>
    </message>
</context>
<context>
    <name>hullfit::MeasurementsPanel</name>
    <message>
        <source>Type in the last line to add a row, or paste cells from a spreadsheet.</source>
        <translation>Tippen Sie in die letzte Zeile, um eine anzufügen, oder fügen Sie kopierte Tabellenzellen ein.</translation>
    </message>
</context>
<context>
    <name>hullfit::ModelMenu</name>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>Your own &amp;formula…</source>
        <translation>Eigene &amp;Formel…</translation>
    </message>
    <message>
        <source>&amp;Polynomial</source>
        <translation>&amp;Polynom</translation>
    </message>
    <message>
        <source>Degree &amp;%1</source>
        <translation>Grad &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Another degree…</source>
        <translation>&amp;Anderer Grad…</translation>
    </message>
    <message>
        <source>Cannot use this model</source>
        <translation>Dieses Modell ist nicht verwendbar</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polynom</translation>
    </message>
    <message>
        <source>Degree</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>Polynomial of degree %1</source>
        <translation>Polynom vom Grad %1</translation>
    </message>
    <message>
        <source>Your own formula</source>
        <translation>Eigene Formel</translation>
    </message>
    <message>
        <source>&amp;Compare models…</source>
        <translation>Modelle &amp;vergleichen…</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Peaks</translation>
    </message>
    <message numerus="yes">
        <source>%n peak(s)</source>
        <translation>
            <numerusform>%n Peak</numerusform>
            <numerusform>%n Peaks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::ModelPanel</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Puts a column or a function into the formula.</source>
        <translation>Fügt eine Spalte oder eine Funktion in die Formel ein.</translation>
    </message>
    <message>
        <source>y =</source>
        <translation>y =</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Limits are optional. Click a row to give some, such as 0:10, or one value to fix the parameter.</source>
        <translation>Grenzen sind optional. Klicken Sie auf eine Zeile, um welche anzugeben, z. B. 0:10, oder einen festen Wert.</translation>
    </message>
    <message>
        <source>Error bounds of the variables</source>
        <translation>Fehlerschranken der Variablen</translation>
    </message>
    <message>
        <source>± %1</source>
        <translation>± %1</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>The most by which %1 can be wrong: a column, a number, or a formula such as 0.01+2%.</source>
        <translation>Der größte Fehler, den %1 haben kann: eine Spalte, eine Zahl oder eine Formel wie 0.01+2%.</translation>
    </message>
    <message>
        <source>Tick a parameter to give each data set its own.</source>
        <translation>Haken Sie einen Parameter an, damit jeder Datensatz seinen eigenen hat.</translation>
    </message>
    <message>
        <source>Data sets by</source>
        <translation>Datensätze nach</translation>
    </message>
    <message>
        <source>a column of labels</source>
        <translation>eine Spalte mit Bezeichnungen</translation>
    </message>
    <message>
        <source>Rows with the same text in this column form a data set. All are fitted together.</source>
        <translation>Zeilen mit demselben Text in dieser Spalte bilden einen Datensatz. Alle werden gemeinsam angepasst.</translation>
    </message>
</context>
<context>
    <name>hullfit::OutcomePanel</name>
    <message>
        <source>Run again</source>
        <translation>Neu rechnen</translation>
    </message>
    <message>
        <source>Fill in the left side, and the result follows as you type. Or try an example:</source>
        <translation>Füllen Sie die linke Seite aus; das Ergebnis folgt beim Tippen. Oder probieren Sie ein Beispiel:</translation>
    </message>
    <message>
        <source>The run was cancelled. Its bounds hold, but may be wider than they need be.</source>
        <translation>Die Rechnung wurde abgebrochen. Ihre Schranken gelten, können aber weiter als nötig sein.</translation>
    </message>
    <message>
        <source>Picture of the result</source>
        <translation>Bild des Ergebnisses</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Ergebnisse</translation>
    </message>
</context>
<context>
    <name>hullfit::ParameterModel</name>
    <message>
        <source>⚠ %1</source>
        <translation>⚠ %1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>= %1</source>
        <translation>= %1</translation>
    </message>
    <message>
        <source>What you know beforehand: limits such as 0:10 or 0:inf, or one value to fix it.</source>
        <translation>Was Sie vorab wissen: Grenzen wie 0:10 oder 0:inf, oder ein einzelner Wert, der den Parameter festlegt.</translation>
    </message>
    <message>
        <source>none fits</source>
        <translation>nichts passt</translation>
    </message>
    <message>
        <source>%1 ⚠</source>
        <translation>%1 ⚠</translation>
    </message>
    <message>
        <source>Guaranteed range</source>
        <translation>Garantierter Bereich</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Change the limits of %1</source>
        <translation>Grenzen von %1 ändern</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
</context>
<context>
    <name>hullfit::ParameterPanel</name>
    <message>
        <source>Replay peeling</source>
        <translation>Schälen abspielen</translation>
    </message>
    <message>
        <source>The plot shows which pairs of values of these two parameters the data allow.</source>
        <translation>Das Diagramm zeigt, welche Wertepaare dieser beiden Parameter die Daten zulassen.</translation>
    </message>
    <message>
        <source>Plot other parameters</source>
        <translation>Andere Parameter auftragen</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Auftragen:</translation>
    </message>
    <message>
        <source>Parameter on the vertical axis</source>
        <translation>Parameter auf der vertikalen Achse</translation>
    </message>
    <message>
        <source>against</source>
        <translation>gegen</translation>
    </message>
    <message>
        <source>Parameter on the horizontal axis</source>
        <translation>Parameter auf der horizontalen Achse</translation>
    </message>
</context>
<context>
    <name>hullfit::ParameterPlot</name>
    <message>
        <source>Parameter plot</source>
        <translation>Parameterdiagramm</translation>
    </message>
    <message>
        <source>y at x = %1</source>
        <translation>y bei x = %1</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Hülle</translation>
    </message>
    <message>
        <source>Least sq., 95%</source>
        <translation>Kl. Quadr., 95%</translation>
    </message>
    <message>
        <source>Peeled boxes</source>
        <translation>Geschälte Boxen</translation>
    </message>
    <message>
        <source>Not yet ruled out</source>
        <translation>Noch nicht verworfen</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>%1, %2 = %3</source>
        <translation>%1, %2 = %3</translation>
    </message>
    <message>
        <source>Least squares, 95%</source>
        <translation>Kl. Quadrate, 95%</translation>
    </message>
    <message numerus="yes">
        <source>%n separate piece(s)</source>
        <translation>
            <numerusform>%n getrennter Teil</numerusform>
            <numerusform>%n getrennte Teile</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of each data set alone</source>
        <translation>%1 jedes Datensatzes allein</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Best fit</source>
        <translation>Bester Fit</translation>
    </message>
</context>
<context>
    <name>hullfit::PeakFields</name>
    <message>
        <source>Shape of the peaks</source>
        <translation>Form der Peaks</translation>
    </message>
    <message>
        <source>Background under the peaks</source>
        <translation>Untergrund unter den Peaks</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Number of peaks</source>
        <translation>Zahl der Peaks</translation>
    </message>
    <message>
        <source>How many peaks to fit. Hullfit finds them, and numbers them from the left.</source>
        <translation>Wie viele Peaks gefittet werden. Hullfit findet sie und zählt sie von links.</translation>
    </message>
    <message>
        <source>Takes one peak out of the model, with its limits.</source>
        <translation>Nimmt einen Peak samt seinen Grenzen aus dem Modell.</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>Lorentzian</source>
        <translation>Lorentz</translation>
    </message>
    <message>
        <source>Pseudo-Voigt</source>
        <translation>Pseudo-Voigt</translation>
    </message>
    <message>
        <source>Voigt</source>
        <translation>Voigt</translation>
    </message>
    <message>
        <source>No background</source>
        <translation>Kein Untergrund</translation>
    </message>
    <message>
        <source>Constant background</source>
        <translation>Konstanter Untergrund</translation>
    </message>
    <message>
        <source>Sloping background</source>
        <translation>Schräger Untergrund</translation>
    </message>
    <message>
        <source>Curved background</source>
        <translation>Gekrümmter Untergrund</translation>
    </message>
    <message>
        <source>Cannot use this model</source>
        <translation>Dieses Modell ist nicht verwendbar</translation>
    </message>
    <message>
        <source>Peak %1, at %2</source>
        <translation>Peak %1, bei %2</translation>
    </message>
    <message>
        <source>Peak %1</source>
        <translation>Peak %1</translation>
    </message>
</context>
<context>
    <name>hullfit::PeakTool</name>
    <message>
        <source>Click where the peak is. Escape cancels.</source>
        <translation>Klicken Sie dorthin, wo der Peak ist. Escape bricht ab.</translation>
    </message>
    <message>
        <source>Add a pea&amp;k</source>
        <translation>Pea&amp;k hinzufügen</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Peak</translation>
    </message>
    <message>
        <source>Adds a peak to the model where you then click in the plot.</source>
        <translation>Fügt dem Modell dort einen Peak hinzu, wohin Sie dann im Diagramm klicken.</translation>
    </message>
    <message>
        <source>Add a peak</source>
        <translation>Peak hinzufügen</translation>
    </message>
</context>
<context>
    <name>hullfit::PlotLinks</name>
    <message>
        <source>Best fit. The bounds follow.</source>
        <translation>Beste Anpassung. Die Schranken folgen.</translation>
    </message>
    <message>
        <source>Move the legend</source>
        <translation>Legende verschieben</translation>
    </message>
    <message>
        <source>Move the box of ranges</source>
        <translation>Kasten der Bereiche verschieben</translation>
    </message>
    <message>
        <source>Best fit. The ranges follow.</source>
        <translation>Bester Fit. Die Bereiche folgen.</translation>
    </message>
</context>
<context>
    <name>hullfit::QuestionsPanel</name>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>Read the curve</source>
        <translation>Kurve ablesen</translation>
    </message>
    <message>
        <source>Predict y at x</source>
        <translation>y bei x</translation>
    </message>
    <message>
        <source>for example 5, 20</source>
        <translation>z. B. 5, 20</translation>
    </message>
    <message>
        <source>Find x for y</source>
        <translation>x bei y</translation>
    </message>
    <message>
        <source>with %1 at</source>
        <translation>mit %1 bei</translation>
    </message>
    <message>
        <source>mid-range</source>
        <translation>Bereichsmitte</translation>
    </message>
    <message>
        <source>The value of %1 at which to predict y and to find x.</source>
        <translation>Der Wert von %1, bei dem y vorhergesagt und x gesucht wird.</translation>
    </message>
    <message>
        <source>Combine the parameters</source>
        <translation>Parameter kombinieren</translation>
    </message>
    <message>
        <source>Derive</source>
        <translation>Abgeleitet</translation>
    </message>
    <message>
        <source>half_life=log(2)/k</source>
        <translation>half_life=log(2)/k</translation>
    </message>
    <message>
        <source>%1 is not a parameter. The parameters are: %2.</source>
        <translation>%1 ist kein Parameter. Die Parameter sind: %2.</translation>
    </message>
    <message>
        <source>Fit in other ways</source>
        <translation>Anders anpassen</translation>
    </message>
    <message>
        <source>Nested bounds</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>0.5=0.1; 0.9=0.2</source>
        <translation>0.5=0.1; 0.9=0.2</translation>
    </message>
    <message>
        <source>Bounds of y that you hold with more or less confidence, each as confidence=bound. A bound may be a number, a column or a formula. Each level gets its own region and corridor.</source>
        <translation>Geschachtelte Schranken von y, die Sie mit mehr oder weniger Konfidenz annehmen, jeweils als Konfidenz=Schranke. Eine Schranke kann eine Zahl, eine Spalte oder eine Formel sein. Jede Stufe erhält ein eigenes Gebiet und einen eigenen Korridor.</translation>
    </message>
    <message>
        <source>The range of y at each of these x, within the data or beyond.</source>
        <translation>Der Bereich von y bei jedem dieser x, innerhalb der Daten oder darüber hinaus.</translation>
    </message>
    <message>
        <source>for example 5</source>
        <translation>zum Beispiel 5</translation>
    </message>
    <message>
        <source>Calibration: the range of x that can give a new reading of y. It has the errors of the fitted rows, unless you write it as 5+-0.1 or as low:high. Put a semicolon between several.</source>
        <translation>Kalibrierung: der Bereich von x, der einen neuen Messwert von y ergeben kann. Er hat die Fehler der angepassten Zeilen, sofern Sie ihn nicht als 5+-0.1 oder als von:bis schreiben. Trennen Sie mehrere mit Semikolon.</translation>
    </message>
    <message>
        <source>The range of a formula of the parameters. It is found over the solution set, so it is narrower than the parameters&apos; own ranges suggest. Put a semicolon between several.</source>
        <translation>Der Bereich einer Formel der Parameter. Er wird über die Lösungsmenge bestimmt und ist daher schmaler, als die Bereiche der Parameter vermuten lassen. Trennen Sie mehrere mit Semikolon.</translation>
    </message>
    <message>
        <source>Unknown samples…</source>
        <translation>Unbekannte Proben…</translation>
    </message>
</context>
<context>
    <name>hullfit::RangeTool</name>
    <message>
        <source>Drag across the part of the plot that is to be fitted. Escape cancels.</source>
        <translation>Ziehen Sie über den Teil des Diagramms, der gefittet werden soll. Escape bricht ab.</translation>
    </message>
    <message>
        <source>Fit the &amp;whole range of x</source>
        <translation>&amp;Ganzen x-Bereich fitten</translation>
    </message>
    <message>
        <source>C&amp;hoose the range of x</source>
        <translation>x-Bereich &amp;wählen</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Fits only a range of x: drag across it in the plot.</source>
        <translation>Fittet nur einen Bereich von x: Ziehen Sie im Diagramm darüber.</translation>
    </message>
    <message>
        <source>Fit the whole range of x</source>
        <translation>Ganzen x-Bereich fitten</translation>
    </message>
    <message>
        <source>Drag to move this end of the range. Double-click to remove it.</source>
        <translation>Ziehen Sie, um dieses Ende des Bereichs zu verschieben. Ein Doppelklick entfernt es.</translation>
    </message>
    <message>
        <source>No row in use lies in that range of x.</source>
        <translation>In diesem Bereich von x liegt keine verwendete Zeile.</translation>
    </message>
    <message>
        <source>Choose the range of x</source>
        <translation>x-Bereich wählen</translation>
    </message>
</context>
<context>
    <name>hullfit::ResultsPanel</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rows. A copy has them all.</source>
        <translation>Dies sind die ersten %1 von %2 Zeilen. Eine Kopie enthält alle.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
</context>
<context>
    <name>hullfit::RolesForm</name>
    <message>
        <source>value ± bound</source>
        <translation>Wert ± Schranke</translation>
    </message>
    <message>
        <source>value − below + above</source>
        <translation>Wert − unten + oben</translation>
    </message>
    <message>
        <source>minimum and maximum</source>
        <translation>Minimum und Maximum</translation>
    </message>
    <message>
        <source>Given as</source>
        <translation>Angabe als</translation>
    </message>
    <message>
        <source>none: x is exact</source>
        <translation>keine: x ist exakt</translation>
    </message>
    <message>
        <source>a column, 0.1, 0.01+2%, or digits</source>
        <translation>Spalte, 0.1, 0.01+2% oder digits</translation>
    </message>
    <message>
        <source>A column, a number, or a formula such as 0.01+2%, 3*@3 or sqrt(counts). A percentage is of the reading, and digits is half a unit of the last digit typed.</source>
        <translation>Eine Spalte, eine Zahl oder eine Formel wie 0.01+2%, 3*@3 oder sqrt(counts). Ein Prozentsatz bezieht sich auf den Messwert, und digits ist eine halbe Einheit der letzten angegebenen Stelle.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>choose a column</source>
        <translation>Spalte wählen</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>a column, or a number</source>
        <translation>Spalte oder Zahl</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>a column, or -inf</source>
        <translation>Spalte oder -inf</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>a column, or inf</source>
        <translation>Spalte oder inf</translation>
    </message>
    <message>
        <source>no column: repeated readings of one value</source>
        <translation>keine Spalte: ein Wert, mehrfach gemessen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keines</translation>
    </message>
    <message>
        <source>Noise (σ)</source>
        <translation>Rauschen (σ)</translation>
    </message>
    <message>
        <source>The standard deviation of the noise of x. It needs a known one of y.</source>
        <translation>Die Standardabweichung des Rauschens von x. Sie braucht eine bekannte von y.</translation>
    </message>
    <message>
        <source>The standard deviation of the noise, beside the bound or in place of it. Write scatter to estimate it, or poisson for counts. What follows from it is statistical.</source>
        <translation>Die Standardabweichung des Rauschens, neben der Schranke oder an ihrer Stelle. Schreiben Sie scatter, um sie zu schätzen, oder poisson für Zählungen. Was daraus folgt, ist statistisch.</translation>
    </message>
</context>
<context>
    <name>hullfit::SampleModel</name>
    <message>
        <source>The pasted cells have more columns than the table. Copy them with their headings.</source>
        <translation>Die eingefügten Zellen haben mehr Spalten als die Tabelle. Kopieren Sie sie mit ihren Überschriften.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>the model never gives this reading</source>
        <translation>das Modell ergibt diese Ablesung nie</translation>
    </message>
    <message>
        <source>extrapolated</source>
        <translation>extrapoliert</translation>
    </message>
    <message>
        <source>unproved</source>
        <translation>unbewiesen</translation>
    </message>
    <message>
        <source>near the data; anywhere: %1</source>
        <translation>nahe den Daten; überall: %1</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>keine Ablesung</translation>
    </message>
</context>
<context>
    <name>hullfit::SamplesDialog</name>
    <message>
        <source>Unknown samples</source>
        <translation>Unbekannte Proben</translation>
    </message>
    <message>
        <source>“Readings in”</source>
        <translation>„Ablesungen in“</translation>
    </message>
    <message>
        <source>&amp;Load…</source>
        <translation>&amp;Laden…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Cl&amp;ear</source>
        <translation>Lee&amp;ren</translation>
    </message>
    <message>
        <source>&amp;Readings in</source>
        <translation>&amp;Ablesungen in</translation>
    </message>
    <message>
        <source>Curve &amp;of</source>
        <translation>Kurve &amp;von</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>E&amp;xport as CSV…</source>
        <translation>Als CSV e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lesen…</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Lösen…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>First copy the cells in your spreadsheet, with their headings.</source>
        <translation>Kopieren Sie zuerst die Zellen in Ihrer Tabellenkalkulation, mit ihren Überschriften.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>They are read from the curve of %1.</source>
        <translation>Sie werden an der Kurve von %1 abgelesen.</translation>
    </message>
    <message>
        <source>Type the readings of your samples, paste them, or load a file. Each gets the x that the fit gives it.</source>
        <translation>Tippen Sie die Ablesungen Ihrer Proben ein, fügen Sie sie ein, oder laden Sie eine Datei. Jede erhält das x, das der Fit ihr gibt.</translation>
    </message>
    <message>
        <source>The samples get their x once there is a finished fit.</source>
        <translation>Die Proben erhalten ihr x, sobald ein fertiger Fit vorliegt.</translation>
    </message>
    <message>
        <source>Change the unknown samples</source>
        <translation>Unbekannte Proben ändern</translation>
    </message>
</context>
<context>
    <name>hullfit::ScaleSlider</name>
    <message>
        <source>Multiplies every error bound, without changing the table. Where the track is green, the model fits all the rows.</source>
        <translation>Multipliziert jede Fehlerschranke, ohne die Tabelle zu ändern. Wo die Leiste grün ist, passt das Modell zu allen Zeilen.</translation>
    </message>
    <message>
        <source>Factor on all error bounds</source>
        <translation>Faktor für alle Fehlerschranken</translation>
    </message>
    <message>
        <source>Bounds × %1</source>
        <translation>Schranken × %1</translation>
    </message>
    <message>
        <source>fits from × %1</source>
        <translation>passt ab × %1</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>Scale the bounds</source>
        <translation>Schranken skalieren</translation>
    </message>
    <message>
        <source>always fits</source>
        <translation>passt immer</translation>
    </message>
</context>
<context>
    <name>hullfit::SensorListModel</name>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>Where the sensor is. Give x and y in the same unit.</source>
        <translation>Wo der Sensor steht. Geben Sie x und y in derselben Einheit an.</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>What the sensor reads, in any unit. Only the order of the signals counts.</source>
        <translation>Was der Sensor anzeigt, in beliebiger Einheit. Nur die Rangfolge der Signale zählt.</translation>
    </message>
    <message>
        <source>± Signal</source>
        <translation>± Signal</translation>
    </message>
    <message>
        <source>The most by which the signal can be wrong. Leave it blank if the signal is exact.</source>
        <translation>Der größte Fehler, den das Signal haben kann. Lassen Sie das Feld leer, wenn das Signal exakt ist.</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
</context>
<context>
    <name>hullfit::SettingsPanel</name>
    <message>
        <source>Settings</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message numerus="yes">
        <source>The table has only %n row(s).</source>
        <translation>
            <numerusform>Die Tabelle hat nur %n Zeile.</numerusform>
            <numerusform>Die Tabelle hat nur %n Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation>Ausreißer</translation>
    </message>
    <message>
        <source>Find the fewest</source>
        <translation>Möglichst wenige</translation>
    </message>
    <message>
        <source>Do not look</source>
        <translation>Nicht suchen</translation>
    </message>
    <message>
        <source>Allow up to…</source>
        <translation>Zulassen bis zu…</translation>
    </message>
    <message>
        <source>If nothing fits, Hullfit looks for the fewest rows to blame. You can also ask for bounds that hold if up to so many rows are wrong.</source>
        <translation>Wenn nichts passt, sucht Hullfit die kleinste Zahl von Zeilen, an denen es liegen kann. Sie können auch Schranken anfordern, die gelten, wenn bis zu einer gewählten Zahl von Zeilen falsch sind.</translation>
    </message>
    <message>
        <source>Wrong rows</source>
        <translation>Falsche Zeilen</translation>
    </message>
    <message>
        <source>Change the outlier search</source>
        <translation>Ausreißersuche ändern</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Löser</translation>
    </message>
    <message>
        <source>Exact solver</source>
        <translation>Exakter Löser</translation>
    </message>
    <message>
        <source>Box slicing</source>
        <translation>Box-Slicing</translation>
    </message>
    <message>
        <source>This model has no exact solver. Box slicing guarantees its bounds all the same.</source>
        <translation>Für dieses Modell gibt es keinen exakten Löser. Box-Slicing garantiert seine Schranken dennoch.</translation>
    </message>
    <message>
        <source>Both guarantee their bounds. The exact solver is faster and gives them to the last digit. Box slicing peels a box around the set until it is tight.</source>
        <translation>Beide garantieren ihre Schranken. Der exakte Löser ist schneller und liefert sie bis zur letzten Stelle. Box-Slicing schält eine Box um die Lösungsmenge ab, bis sie eng anliegt.</translation>
    </message>
    <message>
        <source>Change the solver</source>
        <translation>Löser wechseln</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
</context>
<context>
    <name>hullfit::StatusPlot</name>
    <message>
        <source>Status diagram</source>
        <translation>Statusdiagramm</translation>
    </message>
    <message>
        <source>leverage</source>
        <translation>Hebelwirkung</translation>
    </message>
    <message>
        <source>residual / half-width</source>
        <translation>Residuum / Halbbreite</translation>
    </message>
    <message>
        <source>leverage = %1, residual = %2</source>
        <translation>Hebelwirkung = %1, Residuum = %2</translation>
    </message>
    <message>
        <source>This diagram is for bounded errors only.</source>
        <translation>Dieses Diagramm gilt nur für beschränkte Fehler.</translation>
    </message>
    <message>
        <source>conflicts</source>
        <translation>widerspricht</translation>
    </message>
    <message>
        <source>adds nothing</source>
        <translation>ohne Beitrag</translation>
    </message>
</context>
<context>
    <name>hullfit::StylePanel</name>
    <message>
        <source>Lettering and lines</source>
        <translation>Schrift und Linien</translation>
    </message>
    <message>
        <source>Legends and colours</source>
        <translation>Legenden und Farben</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Of parameters</source>
        <translation>Der Parameter</translation>
    </message>
    <message>
        <source>Box of ranges</source>
        <translation>Kasten der Bereiche</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Achsen</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>The usual one</source>
        <translation>Die übliche</translation>
    </message>
    <message>
        <source>The font of all the lettering.</source>
        <translation>Die Schrift aller Beschriftungen.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Where it hides nothing</source>
        <translation>Wo nichts verdeckt wird</translation>
    </message>
    <message>
        <source>Above the plot</source>
        <translation>Über dem Diagramm</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source>Where I drag it</source>
        <translation>Wohin ich ziehe</translation>
    </message>
    <message>
        <source>You can also drag it in the plot.</source>
        <translation>Sie können auch im Diagramm ziehen.</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Save the style</source>
        <translation>Stil speichern</translation>
    </message>
    <message>
        <source>style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Style (*.json)</source>
        <translation>Stil (*.json)</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Laden…</translation>
    </message>
    <message>
        <source>Styles and projects (*.json *.hullfit)</source>
        <translation>Stile und Projekte (*.json *.hullfit)</translation>
    </message>
    <message>
        <source>Load a style</source>
        <translation>Stil laden</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>Reset the style</source>
        <translation>Stil zurücksetzen</translation>
    </message>
    <message>
        <source>Reuse this style</source>
        <translation>Diesen Stil wiederverwenden</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>List %1 in the legend</source>
        <translation>%1 in der Legende aufführen</translation>
    </message>
    <message>
        <source>Colour of %1</source>
        <translation>Farbe von %1</translation>
    </message>
    <message>
        <source>Change the legend</source>
        <translation>Legende ändern</translation>
    </message>
    <message>
        <source>Change a colour</source>
        <translation>Farbe ändern</translation>
    </message>
    <message>
        <source>Exported figures also show</source>
        <translation>Exportierte Abbildungen zeigen auch</translation>
    </message>
    <message>
        <source>Rows that are left out</source>
        <translation>Ausgelassene Zeilen</translation>
    </message>
    <message>
        <source>The curve beyond the rows</source>
        <translation>Die Kurve jenseits der Zeilen</translation>
    </message>
    <message>
        <source>Support rows</source>
        <translation>Stützzeilen</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Kleinste Quadrate</translation>
    </message>
    <message>
        <source>Switch “%1”</source>
        <translation>„%1“ umschalten</translation>
    </message>
</context>
<context>
    <name>hullfit::ToolForm</name>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>F&amp;ormula of the result</source>
        <translation>&amp;Formel des Ergebnisses</translation>
    </message>
    <message>
        <source>Reads a table with a row for each input, and the columns name and range, or name, value and bound. It may also have mean, sigma and levels. Rows are matched to the formula by name.</source>
        <translation>Liest eine Tabelle mit einer Zeile je Eingangsgröße und den Spalten name und range, oder name, value und bound. Sie darf auch mean, sigma und levels enthalten. Die Zeilen werden der Formel über den Namen zugeordnet.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingangsgrößen</translation>
    </message>
    <message>
        <source>Each name in the formula gets a row here, for what you know of it.</source>
        <translation>Jeder Name in der Formel erhält hier eine Zeile für das, was Sie über ihn wissen.</translation>
    </message>
    <message>
        <source>&amp;Inputs</source>
        <translation>&amp;Eingangsgrößen</translation>
    </message>
    <message>
        <source>&amp;Dependence</source>
        <translation>Abhängig&amp;keit</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The search stops when each end of the range is within this share of its width. The range holds whatever the tolerance.</source>
        <translation>Die Suche endet, sobald jedes Ende des Bereichs auf diesen Anteil seiner Breite genau ist. Der Bereich gilt bei jeder Toleranz.</translation>
    </message>
    <message>
        <source>&amp;Use the y of the fit&apos;s measurements</source>
        <translation>&amp;y-Werte aus den Messwerten des Fits verwenden</translation>
    </message>
    <message>
        <source>Takes y and its bounds from the rows in use in the main window.</source>
        <translation>Übernimmt y und seine Schranken aus den aktiven Zeilen im Hauptfenster.</translation>
    </message>
    <message>
        <source>A reading with its bound: 9.81 ± 0.02, 9.81 +- 0.2% or 9.79:9.83.</source>
        <translation>Ein Messwert mit seiner Schranke: 9.81 ± 0.02, 9.81 +- 0.2% oder 9.79:9.83.</translation>
    </message>
    <message>
        <source>Reading with its bound</source>
        <translation>Messwert mit Schranke</translation>
    </message>
    <message>
        <source>9.81 +- 0.02</source>
        <translation>9.81 +- 0.02</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Reads a table with a column of values and one of their bounds.</source>
        <translation>Liest eine Tabelle mit einer Spalte für die Werte und einer für ihre Schranken.</translation>
    </message>
    <message>
        <source>Type in the last row to add a reading, or paste values and bounds from a spreadsheet.</source>
        <translation>Tippen Sie in die letzte Zeile, um einen Messwert anzufügen, oder fügen Sie Werte und Schranken aus einer Tabellenkalkulation ein.</translation>
    </message>
    <message>
        <source>Choose the readings</source>
        <translation>Messwerte wählen</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>for example 1</source>
        <translation>z. B. 1</translation>
    </message>
    <message>
        <source>The value that the process must rarely exceed.</source>
        <translation>Der Wert, den der Prozess nur selten überschreiten darf.</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risiko</translation>
    </message>
    <message>
        <source>for example 1e-6</source>
        <translation>z. B. 1e-6</translation>
    </message>
    <message>
        <source>The greatest chance of exceeding the limit that you can accept.</source>
        <translation>Die größte für Sie vertretbare Wahrscheinlichkeit, den Grenzwert zu überschreiten.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>How surely a process with a greater risk is turned down.</source>
        <translation>Wie sicher ein Prozess mit größerem Risiko abgelehnt wird.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>The known mean of the process.</source>
        <translation>Der bekannte Mittelwert des Prozesses.</translation>
    </message>
    <message>
        <source>Numbers of readings</source>
        <translation>Stichprobenumfänge</translation>
    </message>
    <message>
        <source>for example 10, 40, 100</source>
        <translation>z. B. 10, 40, 100</translation>
    </message>
    <message>
        <source>The threshold is listed for each of these.</source>
        <translation>Für jede dieser Anzahlen von Messwerten wird die Schwelle aufgeführt.</translation>
    </message>
    <message>
        <source>A value, or one with a bound such as 0.21 ± 0.01, of which the upper end counts.</source>
        <translation>Ein Wert, auch mit Schranke wie 0.21 ± 0.01; dann zählt das obere Ende.</translation>
    </message>
    <message>
        <source>Readings to judge (optional)</source>
        <translation>Zu prüfende Werte (optional)</translation>
    </message>
    <message>
        <source>0.21</source>
        <translation>0.21</translation>
    </message>
    <message>
        <source>Reads a table with a column of values, and perhaps bounds.</source>
        <translation>Liest eine Tabelle mit einer Spalte von Werten und wahlweise Schranken.</translation>
    </message>
    <message>
        <source>Absolute error of the total</source>
        <translation>Absoluter Fehler der Summe</translation>
    </message>
    <message>
        <source>for example 0.5</source>
        <translation>z. B. 0.5</translation>
    </message>
    <message>
        <source>The part of the allowed error that does not grow with the total, in the unit of the readings.</source>
        <translation>Der Anteil des zulässigen Fehlers, der nicht mit der Summe wächst, in der Einheit der Messwerte.</translation>
    </message>
    <message>
        <source>Relative error of the total</source>
        <translation>Relativer Fehler der Summe</translation>
    </message>
    <message>
        <source>for example 1%</source>
        <translation>z. B. 1%</translation>
    </message>
    <message>
        <source>The part of the allowed error that is a share of the total: 0.01 or 1%.</source>
        <translation>Der Anteil des zulässigen Fehlers, der zur Summe proportional ist: 0.01 oder 1%.</translation>
    </message>
    <message>
        <source>Number of instruments</source>
        <translation>Anzahl der Messgeräte</translation>
    </message>
    <message>
        <source>for example 20</source>
        <translation>z. B. 20</translation>
    </message>
    <message>
        <source>How many readings are added up.</source>
        <translation>Wie viele Messwerte addiert werden.</translation>
    </message>
    <message>
        <source>The total may be wrong by the absolute error plus the relative one. No reading may be negative.</source>
        <translation>Die Summe darf um den absoluten plus den relativen Fehler abweichen. Kein Messwert darf negativ sein.</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensoren</translation>
    </message>
    <message>
        <source>Reads a table with columns headed x, y, signal and, if the signals have bounds, dsignal.</source>
        <translation>Liest eine Tabelle mit den Spalten x, y, signal und, falls die Signale Schranken haben, dsignal.</translation>
    </message>
    <message>
        <source>Type in the last row to add a sensor, or paste cells from a spreadsheet.</source>
        <translation>Tippen Sie in die letzte Zeile, um einen Sensor anzufügen, oder fügen Sie Zellen aus einer Tabellenkalkulation ein.</translation>
    </message>
</context>
<context>
    <name>hullfit::ToolPage</name>
    <message>
        <source>The result will appear here once this is in order:</source>
        <translation>Das Ergebnis erscheint hier, sobald Folgendes behoben ist:</translation>
    </message>
    <message>
        <source>Waiting for the fit…</source>
        <translation>Warten auf den Fit…</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
</context>
<context>
    <name>hullfit::ToolsWindow</name>
    <message>
        <source>Exporting…</source>
        <translation>Wird exportiert…</translation>
    </message>
    <message>
        <source>Tools: %1[*] — Hullfit</source>
        <translation>Werkzeuge: %1[*] — Hullfit</translation>
    </message>
    <message>
        <source>Cannot export</source>
        <translation>Export nicht möglich</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Export the &amp;picture…</source>
        <translation>&amp;Bild exportieren…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>Copy the &amp;findings</source>
        <translation>&amp;Ergebnisse kopieren</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>&amp;Bild kopieren</translation>
    </message>
    <message>
        <source>C&amp;lear this tool</source>
        <translation>Werkzeug &amp;leeren</translation>
    </message>
    <message>
        <source>Clear the tool</source>
        <translation>Werkzeug leeren</translation>
    </message>
    <message>
        <source>Empties this page, which then has no part in projects and reports.</source>
        <translation>Leert diese Seite, die dann in Projekten und Berichten nicht mehr vorkommt.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Zoom to fit</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Beis&amp;piele</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Fill in the example</source>
        <translation>Beispiel eintragen</translation>
    </message>
    <message>
        <source>The numbers of this example are synthetic.</source>
        <translation>Die Zahlen dieses Beispiels sind synthetisch.</translation>
    </message>
    <message>
        <source>The result is not ready yet.</source>
        <translation>Das Ergebnis ist noch nicht fertig.</translation>
    </message>
    <message>
        <source>Copied the findings.</source>
        <translation>Ergebnisse kopiert.</translation>
    </message>
    <message>
        <source>Copied the picture.</source>
        <translation>Bild kopiert.</translation>
    </message>
    <message>
        <source>Export the picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>PDF drawing (*.pdf)</source>
        <translation>PDF-Zeichnung (*.pdf)</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>Der Export wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
</context>
<context>
    <name>hullfit::VerdictBanner</name>
    <message>
        <source>Solve again</source>
        <translation>Neu lösen</translation>
    </message>
    <message>
        <source>Run the cancelled search again.</source>
        <translation>Startet die abgebrochene Suche erneut.</translation>
    </message>
    <message>
        <source>Show outliers</source>
        <translation>Ausreißer zeigen</translation>
    </message>
    <message>
        <source>Select the outliers in the table and the plots.</source>
        <translation>Wählt die Ausreißer in der Tabelle und den Diagrammen aus.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>You can go on working, or cancel in the status bar.</source>
        <translation>Sie können weiterarbeiten oder in der Statusleiste abbrechen.</translation>
    </message>
    <message>
        <source>No row is in use.</source>
        <translation>Keine Zeile ist aktiv.</translation>
    </message>
    <message>
        <source>Every row is excluded, out of range or missing a value.</source>
        <translation>Jede Zeile ist ausgeschlossen, außerhalb des Bereichs oder unvollständig.</translation>
    </message>
    <message>
        <source>No data yet.</source>
        <translation>Noch keine Daten.</translation>
    </message>
    <message>
        <source>Open a file or drop one here, pick an example, or type or paste into the table.</source>
        <translation>Öffnen Sie eine Datei oder ziehen Sie sie hierher, wählen Sie ein Beispiel, oder tippen oder kopieren Sie Werte in die Tabelle.</translation>
    </message>
    <message numerus="yes">
        <source>Exclude %n row(s)</source>
        <translation>
            <numerusform>%n ausschließen</numerusform>
            <numerusform>%n ausschließen</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave the certain outliers out of the fit. Do so only if you have a reason to distrust them. They stay in the table and are listed in reports.</source>
        <translation>Lässt die sicheren Ausreißer bei der Anpassung weg. Tun Sie das nur, wenn Sie Grund haben, ihnen zu misstrauen. Sie bleiben in der Tabelle und werden in Berichten aufgeführt.</translation>
    </message>
    <message>
        <source>The data allow several choices. Pick a row that you have a reason to distrust, and the candidates that go with it remain.</source>
        <translation>Die Daten lassen mehrere Möglichkeiten zu. Wählen Sie eine Zeile, der Sie mit Grund misstrauen; übrig bleiben die Kandidaten, die zu ihr passen.</translation>
    </message>
    <message>
        <source>Widen…</source>
        <translation>Aufweiten…</translation>
    </message>
    <message>
        <source>If the error bounds were too tight, give those that you can justify.</source>
        <translation>Falls die Fehlerschranken zu eng waren, geben Sie solche an, die Sie begründen können.</translation>
    </message>
    <message>
        <source>Row %1: x = %2, y = %3</source>
        <translation>Zeile %1: x = %2, y = %3</translation>
    </message>
    <message>
        <source>Adopt limits</source>
        <translation>Grenzen übernehmen</translation>
    </message>
    <message>
        <source>Limits or σ?</source>
        <translation>Grenzen oder σ?</translation>
    </message>
    <message>
        <source>Standard deviations seldom fit if they are taken as limits.</source>
        <translation>Als Grenzen genommen passen Standardabweichungen selten.</translation>
    </message>
    <message>
        <source>Give a bound…</source>
        <translation>Schranke angeben…</translation>
    </message>
    <message>
        <source>Say how wrong a reading of y can be, and get guaranteed ranges.</source>
        <translation>Geben Sie an, wie falsch ein Messwert von y sein kann, und erhalten Sie garantierte Bereiche.</translation>
    </message>
    <message>
        <source>Are your ± values limits that no error exceeds, or standard deviations?

About a third of all readings lie more than one standard deviation from the truth, so as limits they seldom fit. Taken for what they are, they give ranges that hold with 95% confidence.</source>
        <translation>Sind Ihre ±-Werte Grenzen, die kein Fehler überschreitet, oder Standardabweichungen?

Etwa ein Drittel aller Messwerte liegt mehr als eine Standardabweichung von der Wahrheit entfernt, daher passen sie als Grenzen selten. Richtig verstanden ergeben sie Bereiche, die mit 95% Konfidenz gelten.</translation>
    </message>
    <message>
        <source>&amp;Standard deviations</source>
        <translation>&amp;Standardabweichungen</translation>
    </message>
    <message>
        <source>&amp;Limits</source>
        <translation>&amp;Grenzen</translation>
    </message>
    <message>
        <source>Keep the assumed limits. They then stand in the Model panel, and remain a condition until you type your own.</source>
        <translation>Die angenommenen Grenzen behalten. Sie stehen dann im Feld Modell und bleiben eine Bedingung, bis Sie eigene eingeben.</translation>
    </message>
    <message>
        <source>Give the errors…</source>
        <translation>Fehler angeben…</translation>
    </message>
    <message>
        <source>If you know the σ of y, the fit can be tested against it. If you know limits, the ranges are guaranteed.</source>
        <translation>Kennen Sie das σ von y, lässt sich der Fit daran prüfen. Kennen Sie Grenzen, sind die Bereiche garantiert.</translation>
    </message>
    <message>
        <source>Exclude a row</source>
        <translation>Eine Zeile ausschließen</translation>
    </message>
    <message>
        <source>The ranges are unproved so far, and you can go on working while their proof runs.</source>
        <translation>Die Bereiche sind bisher unbewiesen, und Sie können weiterarbeiten, während ihr Beweis läuft.</translation>
    </message>
    <message>
        <source>This is a quick, coarse answer, and the full search follows.</source>
        <translation>Dies ist eine schnelle, grobe Antwort, und die volle Suche folgt.</translation>
    </message>
    <message>
        <source>Limits on the parameters, in the Model panel, shorten the search.</source>
        <translation>Grenzen für die Parameter, im Bereich Modell, verkürzen die Suche.</translation>
    </message>
</context>
<context>
    <name>hullfit::ViewActions</name>
    <message>
        <source>Least squares</source>
        <translation>Kl. Quadrate</translation>
    </message>
    <message>
        <source>The ordinary statistical fit with its 95% band, for comparison. It guarantees nothing.</source>
        <translation>Kleinste Quadrate: der gewöhnliche statistische Fit mit seinem 95%-Band, zum Vergleich. Er garantiert nichts.</translation>
    </message>
    <message>
        <source>Intercept at the centre</source>
        <translation>Achsenabschnitt mittig</translation>
    </message>
    <message>
        <source>Plot the line&apos;s value at the centre of the data instead of at x = 0. This turns a thin sliver into a readable shape.</source>
        <translation>Trägt statt des Achsenabschnitts bei x = 0 den Wert der Geraden in der Mitte der Daten auf. So wird aus einem schmalen Streifen eine lesbare Form.</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residuen</translation>
    </message>
    <message>
        <source>Legends</source>
        <translation>Legenden</translation>
    </message>
    <message>
        <source>The keys in the corners of the plots.</source>
        <translation>Die Zeichenerklärungen in den Ecken der Diagramme.</translation>
    </message>
    <message>
        <source>Logarithmic x axis</source>
        <translation>Logarithmische x-Achse</translation>
    </message>
    <message>
        <source>Changes only how the data are drawn.</source>
        <translation>Ändert nur, wie die Daten gezeichnet werden.</translation>
    </message>
    <message>
        <source>Logarithmic y axis</source>
        <translation>Logarithmische y-Achse</translation>
    </message>
    <message>
        <source>Table as minimum and maximum</source>
        <translation>Tabelle als Minimum und Maximum</translation>
    </message>
    <message>
        <source>Show and type the ends of each range instead of centre ± half-width.</source>
        <translation>Die Enden jedes Bereichs anzeigen und eingeben, statt Mitte ± Halbbreite.</translation>
    </message>
    <message>
        <source>Switch “%1”</source>
        <translation>„%1“ umschalten</translation>
    </message>
    <message>
        <source>How far each row lies from the best curve, or from one in the middle of the set.</source>
        <translation>Wie weit jede Zeile von der besten Kurve liegt, oder von einer in der Mitte der Menge.</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>Ausgelassene Zeilen</translation>
    </message>
    <message>
        <source>Rows that are excluded, or outside the range or the filter.</source>
        <translation>Zeilen, die ausgeschlossen sind oder außerhalb des Bereichs oder Filters liegen.</translation>
    </message>
    <message>
        <source>Extrapolation</source>
        <translation>Extrapolation</translation>
    </message>
    <message>
        <source>The curve and its band beyond the rows in use.</source>
        <translation>Die Kurve und ihr Band jenseits der verwendeten Zeilen.</translation>
    </message>
    <message>
        <source>Support rows</source>
        <translation>Stützzeilen</translation>
    </message>
    <message>
        <source>Marks the rows that set the edges of the ranges.</source>
        <translation>Markiert die Zeilen, die die Ränder der Bereiche bestimmen.</translation>
    </message>
    <message>
        <source>Single peaks</source>
        <translation>Einzelne Peaks</translation>
    </message>
    <message>
        <source>Each peak by itself, on the background.</source>
        <translation>Jeder Peak für sich, auf dem Untergrund.</translation>
    </message>
</context>
<context>
    <name>hullfit::WelcomePane</name>
    <message>
        <source>Start with your data</source>
        <translation>Beginnen Sie mit Ihren Daten</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation>Aus einer Tabelle einfügen</translation>
    </message>
    <message>
        <source>Type them in</source>
        <translation>Eintippen</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Ein Beispiel ausprobieren</translation>
    </message>
</context>
</TS>
