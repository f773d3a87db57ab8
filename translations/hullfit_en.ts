<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_GB">
<context>
    <name>DataNotes</name>
    <message numerus="yes">
        <source>%n row(s) left out</source>
        <translation>
            <numerusform>%n row left out</numerusform>
            <numerusform>%n rows left out</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) edited</source>
        <translation>
            <numerusform>%n row edited</numerusform>
            <numerusform>%n rows edited</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n data set(s) by %1</source>
        <translation>
            <numerusform>%n data set by %1</numerusform>
            <numerusform>%n data sets by %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FitCommand</name>
    <message numerus="yes">
        <source>--exclude names row %1, but %2 has only %n row(s).</source>
        <translation>
            <numerusform>--exclude names row %1, but %2 has only %n row.</numerusform>
            <numerusform>--exclude names row %1, but %2 has only %n rows.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message numerus="yes">
        <source>At most %n row(s) may be further from the true values than the bounds allow. No distribution is assumed, and all ranges are rounded outward.</source>
        <translation>
            <numerusform>At most %n row may be further from the true values than the bounds allow. No distribution is assumed, and all ranges are rounded outward.</numerusform>
            <numerusform>At most %n rows may be further from the true values than the bounds allow. No distribution is assumed, and all ranges are rounded outward.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RowCommands</name>
    <message numerus="yes">
        <source>Exclude %n row(s)</source>
        <translation>
            <numerusform>Exclude %n row</numerusform>
            <numerusform>Exclude %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Include %n row(s)</source>
        <translation>
            <numerusform>Include %n row</numerusform>
            <numerusform>Include %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n row(s)</source>
        <translation>
            <numerusform>Delete %n row</numerusform>
            <numerusform>Delete %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Revert %n row(s)</source>
        <translation>
            <numerusform>Revert %n row</numerusform>
            <numerusform>Revert %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nudge %n row(s)</source>
        <translation>
            <numerusform>Nudge %n row</numerusform>
            <numerusform>Nudge %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resize %n row(s)</source>
        <translation>
            <numerusform>Resize %n row</numerusform>
            <numerusform>Resize %n rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RowSet</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 and %n more</numerusform>
            <numerusform>%1 and %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SmallDialogs</name>
    <message numerus="yes">
        <source>Bounds of %n row(s)</source>
        <translation>
            <numerusform>Bounds of %n row</numerusform>
            <numerusform>Bounds of %n rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Table</name>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>and %n more</numerusform>
            <numerusform>and %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TableAssembler</name>
    <message numerus="yes">
        <source>Text between the rows is passed over, on line(s) %1.</source>
        <translation>
            <numerusform>Text between the rows is passed over, on line %1.</numerusform>
            <numerusform>Text between the rows is passed over, on lines %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The numbers on line(s) %1 are taken as a footer, and not as data.</source>
        <translation>
            <numerusform>The numbers on line %1 are taken as a footer, and not as data.</numerusform>
            <numerusform>The numbers on lines %1 are taken as a footer, and not as data.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1: a value is missing, and spaces do not show which, so the whole row is left blank. Write n/a in its place.</source>
        <translation>
            <numerusform>Row %1: a value is missing, and spaces do not show which, so the whole row is left blank. Write n/a in its place.</numerusform>
            <numerusform>Rows %1: a value is missing, and spaces do not show which, so the whole row is left blank. Write n/a in its place.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The names are taken from line %1. The text on line(s) %2 is passed over.</source>
        <translation>
            <numerusform>The names are taken from line %1. The text on line %2 is passed over.</numerusform>
            <numerusform>The names are taken from line %1. The text on lines %2 is passed over.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>After a break, the rows from line(s) %1 on are read as part of the same table.</source>
        <translation>
            <numerusform>After a break, the rows from line %1 on are read as part of the same table.</numerusform>
            <numerusform>After breaks, the rows from lines %1 on are read as part of the same table.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A quoted cell on line(s) %1 runs on over lines with numbers, which are not read as rows.</source>
        <translation>
            <numerusform>A quoted cell on line %1 runs on over lines with numbers, which are not read as rows.</numerusform>
            <numerusform>Quoted cells on lines %1 run on over lines with numbers, which are not read as rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1: hidden in the workbook, and so left out. See --include.</source>
        <translation>
            <numerusform>Row %1: hidden in the workbook, and so left out. See --include.</numerusform>
            <numerusform>Rows %1: hidden in the workbook, and so left out. See --include.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1: sums or means, it seems, and so left out. See --include.</source>
        <translation>
            <numerusform>Row %1: sums or means, it seems, and so left out. See --include.</numerusform>
            <numerusform>Rows %1: sums or means, it seems, and so left out. See --include.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TableCommand</name>
    <message numerus="yes">
        <source>%1: %n row(s)</source>
        <translation>
            <numerusform>%1: %n row</numerusform>
            <numerusform>%1: %n rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message numerus="yes">
        <source>Column(s) %1: hidden in the workbook, but read like the others.</source>
        <translation>
            <numerusform>Column %1: hidden in the workbook, but read like the others.</numerusform>
            <numerusform>Columns %1: hidden in the workbook, but read like the others.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TextSummary</name>
    <message numerus="yes">
        <source>%1: %2 through %n row(s), %3</source>
        <translation>
            <numerusform>%1: %2 through %n row, %3</numerusform>
            <numerusform>%1: %2 through %n rows, %3</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message numerus="yes">
        <source>All but %n row(s)</source>
        <translation>
            <numerusform>All but %n row</numerusform>
            <numerusform>All but %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Inconsistent: no line passes through all %n rectangle(s).</source>
        <translation>
            <numerusform>Inconsistent: no line passes through the rectangle.</numerusform>
            <numerusform>Inconsistent: no line passes through all %n rectangles.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The best line found so far misses %n.</source>
        <translation>
            <numerusform>The best line found so far misses %n.</numerusform>
            <numerusform>The best line found so far misses %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n outlier(s): row(s) %1.</source>
        <translation>
            <numerusform>%n outlier: row %1.</numerusform>
            <numerusform>%n outliers: rows %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Every line misses at least %n.</source>
        <translation>
            <numerusform>Every line misses at least %n.</numerusform>
            <numerusform>Every line misses at least %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Consistent: exactly one line passes through all %n rectangle(s).</source>
        <translation>
            <numerusform>Consistent: exactly one line passes through the rectangle.</numerusform>
            <numerusform>Consistent: exactly one line passes through all %n rectangles.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Consistent: lines pass through all %n rectangle(s).</source>
        <translation>
            <numerusform>Consistent: lines pass through the rectangle.</numerusform>
            <numerusform>Consistent: lines pass through all %n rectangles.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Asymptote at the start: the first %n row(s) by x</source>
        <translation>
            <numerusform>Asymptote at the start: the first row by x</numerusform>
            <numerusform>Asymptote at the start: the first %n rows by x</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Asymptote at the end: the last %n row(s) by x</source>
        <translation>
            <numerusform>Asymptote at the end: the last row by x</numerusform>
            <numerusform>Asymptote at the end: the last %n rows by x</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The best fit found so far misses %n.</source>
        <translation>
            <numerusform>The best fit found so far misses %n.</numerusform>
            <numerusform>The best fit found so far misses %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It always misses at least %n.</source>
        <translation>
            <numerusform>It always misses at least %n.</numerusform>
            <numerusform>It always misses at least %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Inconsistent: the model cannot fit all %n row(s) within their error bounds.</source>
        <translation>
            <numerusform>Inconsistent: the model cannot fit the one row within its error bounds.</numerusform>
            <numerusform>Inconsistent: the model cannot fit all %n rows within their error bounds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Consistent: the model fits all %n row(s) within their error bounds.</source>
        <translation>
            <numerusform>Consistent: the model fits the one row within its error bounds.</numerusform>
            <numerusform>Consistent: the model fits all %n rows within their error bounds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That is to be expected of a curve that bends. The asymptote takes the %n row(s) at one end that do fit.</source>
        <translation>
            <numerusform>That is to be expected of a curve that bends. The asymptote takes the one row at one end that does fit.</numerusform>
            <numerusform>That is to be expected of a curve that bends. The asymptote takes the %n rows at one end that do fit.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1 must be among them.</source>
        <translation>
            <numerusform>Row %1 must be among them.</numerusform>
            <numerusform>Rows %1 must be among them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The candidates for the other %n are rows %1.</source>
        <translation>
            <numerusform>The candidates for the other one are rows %1.</numerusform>
            <numerusform>The candidates for the other %n are rows %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Inconsistent within the assumed limits: the model cannot fit all %n row(s).</source>
        <translation>
            <numerusform>Inconsistent within the assumed limits: the model cannot fit the %n row.</numerusform>
            <numerusform>Inconsistent within the assumed limits: the model cannot fit all %n rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This line misses %n rectangle(s).</source>
        <translation>
            <numerusform>This line misses %n rectangle.</numerusform>
            <numerusform>This line misses %n rectangles.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These values miss %n row(s).</source>
        <translation>
            <numerusform>These values miss %n row.</numerusform>
            <numerusform>These values miss %n rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>misses %n row(s)</source>
        <translation>
            <numerusform>misses %n row</numerusform>
            <numerusform>misses %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>misses at most %n row(s)</source>
        <translation>
            <numerusform>misses at most %n row</numerusform>
            <numerusform>misses at most %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>if at most %n row(s) are wrong</source>
        <translation>
            <numerusform>if at most %n row is wrong</numerusform>
            <numerusform>if at most %n rows are wrong</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The noise cannot explain row(s) %1.</source>
        <translation>
            <numerusform>The noise cannot explain row %1.</numerusform>
            <numerusform>The noise cannot explain rows %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>no degrees of freedom are left to estimate σ from, with %n row(s) and %1 parameters</source>
        <translation>
            <numerusform>no degrees of freedom are left to estimate σ from, with %n row and %1 parameters</numerusform>
            <numerusform>no degrees of freedom are left to estimate σ from, with %n rows and %1 parameters</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n measurement(s)</source>
        <translation>
            <numerusform>%n measurement</numerusform>
            <numerusform>%n measurements</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n measurement(s)</source>
        <translation>
            <numerusform>%1 of %n measurement</numerusform>
            <numerusform>%1 of %n measurements</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::DataEditor</name>
    <message numerus="yes">
        <source>Move %n row(s)</source>
        <translation>
            <numerusform>Move %n row</numerusform>
            <numerusform>Move %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resize %n row(s)</source>
        <translation>
            <numerusform>Resize %n row</numerusform>
            <numerusform>Resize %n rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::DataPlot</name>
    <message numerus="yes">
        <source>A log axis cannot show %n row(s).</source>
        <translation>
            <numerusform>A log axis cannot show %n row.</numerusform>
            <numerusform>A log axis cannot show %n rows.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::FileController</name>
    <message numerus="yes">
        <source>The row(s) %1, which you edited or left out, would now be read differently.</source>
        <translation>
            <numerusform>The row %1, which you edited or left out, would now be read differently.</numerusform>
            <numerusform>The rows %1, which you edited or left out, would now be read differently.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::FileWatcher</name>
    <message numerus="yes">
        <source>Following has stopped: row(s) %1, which you edited or left out, changed on disk.</source>
        <translation>
            <numerusform>Following has stopped: row %1, which you edited or left out, changed on disk.</numerusform>
            <numerusform>Following has stopped: rows %1, which you edited or left out, changed on disk.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::ImportDialog</name>
    <message numerus="yes">
        <source>%n row(s) will be fitted.</source>
        <translation>
            <numerusform>%n row will be fitted.</numerusform>
            <numerusform>%n rows will be fitted.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::MeasurementModel</name>
    <message numerus="yes">
        <source>The block has %n column(s), which is more than fit from here.</source>
        <translation>
            <numerusform>The block has %n column, which is more than fit from here.</numerusform>
            <numerusform>The block has %n columns, which is more than fit from here.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::ModelMenu</name>
    <message numerus="yes">
        <source>%n peak(s)</source>
        <translation>
            <numerusform>%n peak</numerusform>
            <numerusform>%n peaks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::ParameterPlot</name>
    <message numerus="yes">
        <source>%n separate piece(s)</source>
        <translation>
            <numerusform>%n separate piece</numerusform>
            <numerusform>%n separate pieces</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::SettingsPanel</name>
    <message numerus="yes">
        <source>The table has only %n row(s).</source>
        <translation>
            <numerusform>The table has only %n row.</numerusform>
            <numerusform>The table has only %n rows.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::VerdictBanner</name>
    <message numerus="yes">
        <source>Exclude %n row(s)</source>
        <translation>
            <numerusform>Exclude %n row</numerusform>
            <numerusform>Exclude %n rows</numerusform>
        </translation>
    </message>
</context>
</TS>
