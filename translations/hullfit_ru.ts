<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru">
<context>
    <name>AnswerPainting</name>
    <message>
        <source>y at x = %1
%2</source>
        <translation>y при x = %1
%2</translation>
    </message>
    <message>
        <source>No x gives y = %1</source>
        <translation>Ни один x не даёт y = %1</translation>
    </message>
    <message>
        <source>x for y = %1
%2</source>
        <translation>x для y = %1
%2</translation>
    </message>
    <message>
        <source>x for y = %1,
near the data:
%2</source>
        <translation>x при y = %1,
вблизи данных:
%2</translation>
    </message>
</context>
<context>
    <name>AnswerTable</name>
    <message>
        <source>may go on</source>
        <translation>может продолжаться</translation>
    </message>
    <message>
        <source>cut off by a limit</source>
        <translation>обрезан пределом</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>the model never gives this y</source>
        <translation>модель никогда не даёт такого y</translation>
    </message>
    <message>
        <source>%1, near the data</source>
        <translation>%1, вблизи данных</translation>
    </message>
    <message>
        <source>%1, anywhere</source>
        <translation>%1, где угодно</translation>
    </message>
    <message>
        <source>solution %1 of %2</source>
        <translation>решение %1 из %2</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>не определено</translation>
    </message>
    <message>
        <source>Not to be quoted: the fit fails its test.</source>
        <translation>Не для цитирования: подгонка не проходит проверку.</translation>
    </message>
    <message>
        <source>Not to be quoted: the scatter says nothing of the errors.</source>
        <translation>Не для цитирования: разброс ничего не говорит о погрешностях.</translation>
    </message>
    <message>
        <source>They are too narrow: the model misses repeated readings.</source>
        <translation>Они слишком узки: модель расходится с повторными показаниями.</translation>
    </message>
    <message>
        <source>They are too narrow: the residuals run in a pattern.</source>
        <translation>Они слишком узки: в остатках видна закономерность.</translation>
    </message>
    <message>
        <source>They hold less often than stated.</source>
        <translation>Они верны реже, чем заявлено.</translation>
    </message>
    <message>
        <source>It is undecided whether anything fits.</source>
        <translation>Не установлено, подходит ли хоть что-нибудь.</translation>
    </message>
    <message>
        <source>The search stopped early, so they may be wider than they need be.</source>
        <translation>Поиск остановлен раньше времени, поэтому они могут быть шире необходимого.</translation>
    </message>
    <message>
        <source>The values are those of the best fit. A range need not be symmetric about them.</source>
        <translation>Значения относятся к наилучшей подгонке. Интервал не обязан быть симметричным вокруг них.</translation>
    </message>
    <message>
        <source>Quote the ranges. The values are estimates: the truth may lie anywhere in a range.</source>
        <translation>Приводите интервалы. Значения — лишь оценки: истина может лежать в любом месте интервала.</translation>
    </message>
    <message>
        <source>The full ranges span %1 separate solutions.</source>
        <translation>Полные интервалы охватывают отдельных решений: %1.</translation>
    </message>
    <message>
        <source>The statistical part has that confidence; the systematic part adds to it plainly.</source>
        <translation>Статистическая часть имеет эту вероятность; систематическая прибавляется к ней линейно.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Заключение</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Диапазон</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Единица</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Части</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>From</source>
        <translation>От</translation>
    </message>
    <message>
        <source>To</source>
        <translation>До</translation>
    </message>
    <message>
        <source>Noise alone: from</source>
        <translation>Только шум: от</translation>
    </message>
    <message>
        <source>Noise alone: to</source>
        <translation>Только шум: до</translation>
    </message>
</context>
<context>
    <name>Arguments</name>
    <message>
        <source>Usage: hullfit %1 %2 [options]

%3
</source>
        <translation>Использование: hullfit %1 %2 [ключи]

%3
</translation>
    </message>
    <message>
        <source>General:</source>
        <translation>Общие:</translation>
    </message>
    <message>
        <source>The form of the output. The default is text.</source>
        <translation>Форма вывода. По умолчанию text.</translation>
    </message>
    <message>
        <source>The language of text and reports. The default is the system&apos;s.</source>
        <translation>Язык текста и отчётов. По умолчанию системный.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Показать эту справку.</translation>
    </message>
    <message>
        <source>%1 See hullfit %2 --help.</source>
        <translation>%1 См. hullfit %2 --help.</translation>
    </message>
</context>
<context>
    <name>Bound</name>
    <message>
        <source>The bound is %1, but a half-width cannot be negative.</source>
        <translation>Граница равна %1, но полуширина не может быть отрицательной.</translation>
    </message>
    <message>
        <source>There is no column %1, since the data were typed in. Give a number such as 0.1, or a percentage such as 2%.</source>
        <translation>Столбца %1 нет, так как данные введены вручную. Укажите число, например 0.1, или проценты, например 2%.</translation>
    </message>
    <message>
        <source>A percentage of a date or a time has no meaning. Give the bound in seconds.</source>
        <translation>Процент от даты или времени не имеет смысла. Укажите границу в секундах.</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, строка %2</translation>
    </message>
    <message>
        <source>An added row</source>
        <translation>Добавленная строка</translation>
    </message>
    <message>
        <source>the bound %1 is undefined or too large here.</source>
        <translation>граница %1 здесь не определена или слишком велика.</translation>
    </message>
    <message>
        <source>the bound %1 is negative here, which a half-width cannot be.</source>
        <translation>граница %1 здесь отрицательна, а полуширина не может быть отрицательной.</translation>
    </message>
    <message>
        <source>%1 is negative, which a half-width cannot be.</source>
        <translation>%1 меньше нуля, а полуширина не может быть отрицательной.</translation>
    </message>
    <message>
        <source>%1: the bound %2 is in %3, and its readings are in %4. Give it with the factor between the two, as in &apos;0.001*@%5&apos;.</source>
        <translation>%1: граница %2 дана в %3, а её отсчёты — в %4. Задайте её с переводным множителем, например &apos;0.001*@%5&apos;.</translation>
    </message>
</context>
<context>
    <name>BudgetOptions</name>
    <message>
        <source>The formula uses %1, which has no value. Give it one, as in --input %2=10+-0.1.</source>
        <translation>В формулу входит величина %1, у которой нет значения. Задайте его, например: --input %2=10+-0.1.</translation>
    </message>
    <message>
        <source>There is no input %1. The formula uses %2.</source>
        <translation>Входной величины %1 нет. В формулу входят: %2.</translation>
    </message>
    <message>
        <source>%1 comes from the fit, which says all that is known of it.</source>
        <translation>Величина %1 берётся из подгонки, и подгонка задаёт всё, что о ней известно.</translation>
    </message>
    <message>
        <source>%1 is not a name with a value. Write it like %2.</source>
        <translation>В записи %1 должны быть имя и значение, например %2.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>Величина %1 задана дважды.</translation>
    </message>
    <message>
        <source>The formula does not use the input %1.</source>
        <translation>Величина %1 не входит в формулу.</translation>
    </message>
    <message>
        <source>%1 has a value of its own, and is not taken from the fit.</source>
        <translation>Величина %1 имеет собственное значение и не берётся из подгонки.</translation>
    </message>
    <message>
        <source>The formula uses none of the fit&apos;s parameters, which are %1.</source>
        <translation>В формулу не входит ни один из параметров подгонки: %1.</translation>
    </message>
    <message>
        <source>%1 lacks a confidence or a name. Write it like %2.</source>
        <translation>В записи %1 не хватает уверенности или имени. Пример записи: %2.</translation>
    </message>
    <message>
        <source>The pair %1 is given two kinds of dependence.</source>
        <translation>Для пары %1 заданы два вида зависимости.</translation>
    </message>
    <message>
        <source>%1 is not two different inputs. Write them like V:I.</source>
        <translation>В записи %1 должны быть две разные входные величины, например V:I.</translation>
    </message>
</context>
<context>
    <name>BudgetText</name>
    <message>
        <source>The input %1</source>
        <translation>Входная величина %1</translation>
    </message>
    <message>
        <source>The levels of %1</source>
        <translation>Уровни величины %1</translation>
    </message>
    <message>
        <source>The mean of %1</source>
        <translation>Среднее величины %1</translation>
    </message>
    <message>
        <source>The σ of %1</source>
        <translation>σ величины %1</translation>
    </message>
    <message>
        <source>%1 has no bound. Give it one, as in %1+-0.1, or a σ; write %1+-0 for an exact constant.</source>
        <translation>У значения %1 нет границы. Задайте её, например %1+-0.1, или задайте σ; для точной константы пишите %1+-0.</translation>
    </message>
    <message>
        <source>%1, at the confidence %2, does not lie within the range %3.</source>
        <translation>Интервал %1 с уверенностью %2 не содержится в интервале %3.</translation>
    </message>
    <message>
        <source>%1, at the confidence %2, does not lie within %3, at %4. The higher the confidence, the wider the range must be.</source>
        <translation>Интервал %1 с уверенностью %2 не содержится в интервале %3 с уверенностью %4. Чем выше уверенность, тем шире должен быть интервал.</translation>
    </message>
    <message>
        <source>It has no value yet. Give one like 10+-0.1 or 9.9:10.1.</source>
        <translation>Значения пока нет. Задайте его, например 10+-0.1 или 9.9:10.1.</translation>
    </message>
    <message>
        <source>%1 lies outside the range %2, and a mean cannot.</source>
        <translation>%1 лежит вне интервала %2, что для среднего невозможно.</translation>
    </message>
    <message>
        <source>%1 reaches outside the range %2, and a mean cannot. Narrow the mean, or widen the range.</source>
        <translation>%1 выходит за интервал %2, что для среднего невозможно. Сузьте среднее или расширьте интервал.</translation>
    </message>
    <message>
        <source>%1 is not a finite number.</source>
        <translation>%1 — не конечное число.</translation>
    </message>
    <message>
        <source>It is to come from the fit, but there is no fit.</source>
        <translation>Величина должна браться из подгонки, но подгонки нет.</translation>
    </message>
    <message>
        <source>It is to come from the fit, whose parameters are only %1.</source>
        <translation>Величина должна браться из подгонки, но среди её параметров есть только %1.</translation>
    </message>
    <message>
        <source>It is to come from the fit, but no values of the parameters fit the data.</source>
        <translation>Величина должна браться из подгонки, но никакие значения параметров не согласуются с данными.</translation>
    </message>
    <message>
        <source>a percentage has no meaning here; write 0.02 for two percent</source>
        <translation>проценты здесь не имеют смысла; вместо двух процентов пишите 0.02</translation>
    </message>
    <message>
        <source>it has more than %1 inputs</source>
        <translation>число входных величин превышает %1</translation>
    </message>
    <message>
        <source>The formula uses %1, which is not among the inputs.</source>
        <translation>В формулу входит имя %1, которого нет среди входных величин.</translation>
    </message>
    <message>
        <source>The input %1 is given twice.</source>
        <translation>Входная величина %1 задана дважды.</translation>
    </message>
    <message>
        <source>%1 is not a kind of dependence.</source>
        <translation>%1 — не вид зависимости.</translation>
    </message>
    <message>
        <source>There is no formula yet. Give one, such as V/I.</source>
        <translation>Формулы пока нет. Задайте её, например V/I.</translation>
    </message>
    <message>
        <source>The tolerance</source>
        <translation>Точность</translation>
    </message>
</context>
<context>
    <name>Calibration</name>
    <message>
        <source>New readings need a fit that has solutions.</source>
        <translation>Для новых отсчётов нужна подгонка, у которой есть решения.</translation>
    </message>
</context>
<context>
    <name>CellText</name>
    <message>
        <source>blank</source>
        <translation>пусто</translation>
    </message>
    <message>
        <source>The comma in %1 could mark decimals or thousands. Write a point, or leave it out.</source>
        <translation>Запятая в %1 может отделять как дробную часть, так и тысячи. Поставьте точку или уберите запятую.</translation>
    </message>
    <message>
        <source>The minimum %1 would lie above the maximum %2.</source>
        <translation>Минимум %1 оказался бы больше максимума %2.</translation>
    </message>
</context>
<context>
    <name>Cells</name>
    <message>
        <source>it is unclear whether the date %1 has its day or its month first. Give --date-order dmy or --date-order mdy.</source>
        <translation>неясно, что в дате %1 стоит первым: день или месяц. Укажите --date-order dmy или --date-order mdy.</translation>
    </message>
    <message>
        <source>%1 is not a date or time like the others in its column.</source>
        <translation>%1 — не дата и не время того же вида, что остальные в столбце.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 — не число.</translation>
    </message>
    <message>
        <source>%1 has a negative bound, ends in the wrong order, or an unclear decimal mark (see --decimal).</source>
        <translation>в %1 отрицательная граница, неверный порядок концов или неясный десятичный знак (см. --decimal).</translation>
    </message>
    <message>
        <source>%1 is too large or too small; the limits are about 1e308 and 1e-323.</source>
        <translation>число %1 слишком велико или слишком мало; пределы — примерно 1e308 и 1e-323.</translation>
    </message>
    <message>
        <source>it is unclear whether %1 has decimals or thousands. Give --decimal comma or --decimal point.</source>
        <translation>неясно, что отделено в %1: дробная часть или тысячи. Укажите --decimal comma или --decimal point.</translation>
    </message>
    <message>
        <source>%1 is not a number with the decimal mark that --decimal gives.</source>
        <translation>%1 — не число с десятичным знаком, заданным в --decimal.</translation>
    </message>
    <message>
        <source>%1 is a range, where one number is needed.</source>
        <translation>%1 — интервал, а нужно одно число.</translation>
    </message>
    <message>
        <source>%1 cannot be a measured value. Only a bound or an end may be infinite.</source>
        <translation>%1 не может быть измеренным значением. Бесконечными могут быть только граница или конец интервала.</translation>
    </message>
    <message>
        <source>%1 stands for a formula that has never been calculated. Open the workbook in a spreadsheet program, let it recalculate, and save it.</source>
        <translation>%1 — это формула, которая ни разу не вычислялась. Откройте книгу в табличном редакторе, пересчитайте и сохраните её.</translation>
    </message>
    <message>
        <source>it is unclear which part of the date %1 is its day, month or year. Give --date-order dmy, mdy or ymd.</source>
        <translation>неясно, где в дате %1 день, месяц и год. Задайте --date-order dmy, mdy или ymd.</translation>
    </message>
    <message>
        <source>%1 does not have the unit of the others in its column.</source>
        <translation>у %1 не та единица, что у остальных значений столбца.</translation>
    </message>
</context>
<context>
    <name>ChartText</name>
    <message>
        <source>Number of readings, n</source>
        <translation>Число показаний n</translation>
    </message>
    <message>
        <source>Largest reading</source>
        <translation>Наибольшее показание</translation>
    </message>
    <message>
        <source>Accepted: under t(n)</source>
        <translation>Приёмка: ниже t(n)</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Предел</translation>
    </message>
    <message>
        <source>Counts asked for</source>
        <translation>Заданные n</translation>
    </message>
    <message>
        <source>Your largest: accepted</source>
        <translation>Ваш максимум: принято</translation>
    </message>
    <message>
        <source>Your largest: not accepted</source>
        <translation>Ваш максимум: не принято</translation>
    </message>
    <message>
        <source>%1 (fit)</source>
        <translation>%1 (подгонка)</translation>
    </message>
    <message>
        <source>%1 others, added</source>
        <translation>прочие (%1), в сумме</translation>
    </message>
    <message>
        <source>Change of the result due to each input alone</source>
        <translation>Изменение результата от каждой величины в отдельности</translation>
    </message>
    <message>
        <source>The last bar is cut off. It is %1 times as long as the first.</source>
        <translation>Последняя полоса обрезана. Её длина — это длина первой × %1.</translation>
    </message>
    <message>
        <source>The range has no bound, and a bar may be too short.</source>
        <translation>Интервал не ограничен, и полоса может быть слишком короткой.</translation>
    </message>
    <message>
        <source>Over its range</source>
        <translation>По всему интервалу</translation>
    </message>
    <message>
        <source>± σ, to first order</source>
        <translation>± σ, первый порядок</translation>
    </message>
    <message>
        <source>The formula has no inputs.</source>
        <translation>В формуле нет входных величин.</translation>
    </message>
    <message>
        <source>The inputs&apos; shares cannot be told at their values.</source>
        <translation>Вклады величин при их значениях определить нельзя.</translation>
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
        <translation>Датчик: крупнее — сильнее</translation>
    </message>
    <message>
        <source>Holds the source</source>
        <translation>Область источника</translation>
    </message>
    <message>
        <source>Holds the source (unbounded)</source>
        <translation>Область источника (не ограничена)</translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation>Противоречие</translation>
    </message>
    <message>
        <source>No place gives the signals this order.</source>
        <translation>Ни одна точка не даёт такого порядка сигналов.</translation>
    </message>
    <message>
        <source>The search was stopped.</source>
        <translation>Поиск остановлен.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>All agree</source>
        <translation>Пересечение</translation>
    </message>
    <message>
        <source>Most agree</source>
        <translation>Мода</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Среднее</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Медиана</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Показания</translation>
    </message>
    <message>
        <source>Shared by %1 of %2</source>
        <translation>Общее для %1 из %2</translation>
    </message>
    <message>
        <source>Value of the total, or of one reading</source>
        <translation>Значение суммы или одного показания</translation>
    </message>
    <message>
        <source>Error allowed</source>
        <translation>Допускаемая погрешность</translation>
    </message>
    <message>
        <source>In the total</source>
        <translation>Для суммы</translation>
    </message>
    <message>
        <source>In each instrument</source>
        <translation>Для каждого прибора</translation>
    </message>
</context>
<context>
    <name>ColumnFiller</name>
    <message>
        <source>%1, column %2: numbers like 1.234 or 1,234 stand among others that use both marks for decimals. Give --decimal point or --decimal comma.</source>
        <translation>%1, столбец %2: числа вида 1.234 или 1,234 стоят среди других, в которых дробную часть отделяют оба знака. Укажите --decimal point или --decimal comma.</translation>
    </message>
    <message>
        <source>In column %1 it is unclear whether a number like 1,234 has decimals or thousands. Give --decimal comma or --decimal point.</source>
        <translation>В столбце %1 неясно, что отделено в числах вида 1,234: дробная часть или тысячи. Укажите --decimal comma или --decimal point.</translation>
    </message>
    <message>
        <source>In column %1, %2 is read as 1234, since the other columns use the other mark for decimals. See --decimal.</source>
        <translation>В столбце %1 запись %2 читается как 1234, так как в остальных столбцах дробную часть отделяет другой знак. См. --decimal.</translation>
    </message>
    <message>
        <source>The dates in column %1 have years of two digits. The first is read as %2; if that is wrong, give --date-order.</source>
        <translation>В датах столбца %1 год записан двумя цифрами. Первая дата прочитана как %2; если это неверно, укажите --date-order.</translation>
    </message>
    <message>
        <source>The times in column %1 are added to the dates before them.</source>
        <translation>Время из столбца %1 прибавлено к стоящим перед ним датам.</translation>
    </message>
    <message>
        <source>The times in column %1 are read as minutes:seconds. If they are hours, put (h:mm) in the heading.</source>
        <translation>Время в столбце %1 прочитано как минуты:секунды. Если это часы, допишите в заголовок (h:mm).</translation>
    </message>
    <message>
        <source>The times in column %1 are read as hours:minutes. If they are minutes, put (mm:ss) in the heading.</source>
        <translation>Время в столбце %1 прочитано как часы:минуты. Если это минуты, допишите в заголовок (mm:ss).</translation>
    </message>
    <message>
        <source>The times in column %1 pass midnight, and are counted on beyond 24:00.</source>
        <translation>Время в столбце %1 переходит через полночь, и счёт продолжается после 24:00.</translation>
    </message>
    <message>
        <source>The times in column %1 run backwards at row %2. If the clock came round, add the date or the hour.</source>
        <translation>Время в столбце %1 идёт назад в строке %2. Если часы пошли на новый круг, добавьте дату или час.</translation>
    </message>
    <message>
        <source>Only some cells of column %1 are shown as percentages. They are read as plain numbers: 2% is 0.02.</source>
        <translation>В процентах показаны лишь некоторые ячейки столбца %1. Они прочитаны как обычные числа: 2% — это 0.02.</translation>
    </message>
    <message>
        <source>The unit in column %1 changes from row to row. All its numbers are converted to %2.</source>
        <translation>Единица в столбце %1 меняется от строки к строке. Все числа переведены в %2.</translation>
    </message>
    <message>
        <source>Column %1 has formulas that have never been calculated. Open the workbook in a spreadsheet program, let it recalculate, and save it.</source>
        <translation>В столбце %1 есть формулы, которые ни разу не вычислялись. Откройте книгу в табличном редакторе, пересчитайте и сохраните её.</translation>
    </message>
    <message>
        <source>The numbers in column %1 look like dates, but are read as plain numbers. To count the days, write them as 2024-03-01.</source>
        <translation>Числа в столбце %1 похожи на даты, но читаются как обычные числа. Чтобы считать дни, запишите их в виде 2024-03-01.</translation>
    </message>
    <message>
        <source>The heading of column %1 says minutes and seconds, but its cells hold hours and minutes, and are read so.</source>
        <translation>В заголовке столбца %1 указаны минуты и секунды, но в ячейках записаны часы и минуты, и читаются они именно так.</translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message>
        <source>FILE…</source>
        <translation>ФАЙЛ…</translation>
    </message>
    <message>
        <source>Finds every value of a model&apos;s parameters that the measurements and their error bounds
allow, or proves that there is none and names the outliers.</source>
        <translation>Находит все значения параметров модели, которые допускают измерения и границы их
погрешностей, либо доказывает, что таких нет, и называет выбросы.</translation>
    </message>
    <message>
        <source>Shows how a file is read: its format, its columns, and the roles that they would get.</source>
        <translation>Показывает, как читается файл: его формат, столбцы и роли, которые они получат.</translation>
    </message>
    <message>
        <source>FORMULA|PROJECT</source>
        <translation>ФОРМУЛА|ПРОЕКТ</translation>
    </message>
    <message>
        <source>Gives the guaranteed range of a formula and of its mean, its standard deviation to first order,
and what each input contributes. For example:

  hullfit propagate &apos;V/I&apos; --input V=10+-0.1 --input I=1.9:2.1</source>
        <translation>Даёт гарантированные интервалы значения формулы и её среднего, её стандартное отклонение
в первом порядке и вклад каждой входной величины. Например:

  hullfit propagate &apos;V/I&apos; --input V=10+-0.1 --input I=1.9:2.1</translation>
    </message>
    <message>
        <source>Takes the y of each row as a reading of one quantity, and gives what they agree on
and the ranges of their mean, median and variance. FILE is a table or a project.</source>
        <translation>Считает y каждой строки показанием одной и той же величины и находит, в чём они согласуются,
а также интервалы их среднего, медианы и дисперсии. ФАЙЛ — таблица или проект.</translation>
    </message>
    <message>
        <source>[PROJECT]</source>
        <translation>[ПРОЕКТ]</translation>
    </message>
    <message>
        <source>Gives the threshold t(n) under which all of n readings must stay, to show that a Gaussian
process rarely exceeds a limit.</source>
        <translation>Даёт порог t(n), ниже которого должны остаться все n показаний, чтобы подтвердить,
что гауссов процесс редко превышает предел.</translation>
    </message>
    <message>
        <source>Gives the accuracy that each of N instruments needs, for the sum of their readings to be
within A plus B times itself.</source>
        <translation>Даёт точность, нужную каждому из N приборов, чтобы погрешность суммы их показаний
не превышала A плюс B, умноженное на саму сумму.</translation>
    </message>
    <message>
        <source>Finds the region that holds a source, given that a surely stronger signal means a nearer
sensor. FILE is a project, or a table with the columns x, y, signal and perhaps dsignal.</source>
        <translation>Находит область, в которой лежит источник, при условии, что заведомо более сильный сигнал означает
более близкий датчик. ФАЙЛ — проект или таблица со столбцами x, y, signal и, возможно, dsignal.</translation>
    </message>
    <message>
        <source>No file given. Name one, or - for standard input.</source>
        <translation>Файл не указан. Укажите его имя или - для стандартного ввода.</translation>
    </message>
    <message>
        <source>Give one formula, in quotes, or --formula-file, or a project. See hullfit propagate --help.</source>
        <translation>Укажите одну формулу в кавычках, или --formula-file, или проект. См. hullfit propagate --help.</translation>
    </message>
    <message>
        <source>%1 is neither an option nor one .hullfit project.</source>
        <translation>Ожидается ключ или один проект .hullfit, а указано %1.</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Interrupted. %1 and the files after it have no result.</source>
        <translation>Прервано. Для %1 и следующих файлов результата нет.</translation>
    </message>
    <message>
        <source>%1: there is not enough memory.</source>
        <translation>%1: недостаточно памяти.</translation>
    </message>
    <message>
        <source>Say what to plan: hullfit plan limit, or hullfit plan total.</source>
        <translation>Укажите, что планировать: hullfit plan limit или hullfit plan total.</translation>
    </message>
    <message>
        <source>Usage:
  hullfit plan limit [options]   The threshold that n readings must stay under.
  hullfit plan total [options]   The accuracy that each instrument of a sum needs.

Each takes --help.
</source>
        <translation>Использование:
  hullfit plan limit [ключи]   Порог, ниже которого должны остаться n показаний.
  hullfit plan total [ключи]   Точность, нужная каждому прибору в сумме.

Обе команды принимают --help.
</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>Some rows have values for only one of the two models.</source>
        <translation>В некоторых строках есть значения только для одной из двух моделей.</translation>
    </message>
</context>
<context>
    <name>ComputedText</name>
    <message>
        <source>The column %1 is defined through itself.</source>
        <translation>Столбец %1 определён через самого себя.</translation>
    </message>
    <message>
        <source>There already is a column %1. Give the computed one another name.</source>
        <translation>Столбец %1 уже есть. Дайте вычисляемому другое имя.</translation>
    </message>
    <message>
        <source>%1 is undefined or too large here.</source>
        <translation>%1 здесь не определено или слишком велико.</translation>
    </message>
    <message>
        <source>%1 can take any value here, since the error bounds reach across a pole.</source>
        <translation>%1 может принимать здесь любое значение, так как границы погрешностей охватывают полюс.</translation>
    </message>
    <message>
        <source>%1 names no column. Write it like %2.</source>
        <translation>В %1 не назван столбец. Пишите так: %2.</translation>
    </message>
    <message>
        <source>In a formula, %1 is a number already. Choose another name.</source>
        <translation>В формуле %1 уже означает число. Выберите другое имя.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>Cannot write the output: %1.</source>
        <translation>Не удаётся записать вывод: %1.</translation>
    </message>
</context>
<context>
    <name>ControlNames</name>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Разделитель</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Десятичный знак</translation>
    </message>
    <message>
        <source>Lines to skip</source>
        <translation>Пропустить строк</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Лист</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Даты</translation>
    </message>
    <message>
        <source>Bound of x</source>
        <translation>Граница x</translation>
    </message>
    <message>
        <source>Bound of y</source>
        <translation>Граница y</translation>
    </message>
    <message>
        <source>x: Below</source>
        <translation>x: Вниз</translation>
    </message>
    <message>
        <source>x: Above</source>
        <translation>x: Вверх</translation>
    </message>
    <message>
        <source>y: Below</source>
        <translation>y: Вниз</translation>
    </message>
    <message>
        <source>y: Above</source>
        <translation>y: Вверх</translation>
    </message>
    <message>
        <source>x: Minimum</source>
        <translation>x: Минимум</translation>
    </message>
    <message>
        <source>x: Maximum</source>
        <translation>x: Максимум</translation>
    </message>
    <message>
        <source>y: Minimum</source>
        <translation>y: Минимум</translation>
    </message>
    <message>
        <source>y: Maximum</source>
        <translation>y: Максимум</translation>
    </message>
    <message>
        <source>σ of y</source>
        <translation>σ для y</translation>
    </message>
    <message>
        <source>± of sources</source>
        <translation>± исходных</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Запятая</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Сначала день</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Сначала месяц</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Сначала год</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>σ of x</source>
        <translation>σ для x</translation>
    </message>
    <message>
        <source>σ of others</source>
        <translation>σ остальных</translation>
    </message>
</context>
<context>
    <name>DataNotes</name>
    <message>
        <source>Untitled</source>
        <translation>Без имени</translation>
    </message>
    <message>
        <source>header on line %1</source>
        <translation>заголовок в строке файла %1</translation>
    </message>
    <message>
        <source>no header, data from line %1</source>
        <translation>без заголовка, данные со строки файла %1</translation>
    </message>
    <message>
        <source>Sheet %1, %2</source>
        <translation>Лист %1, %2</translation>
    </message>
    <message>
        <source>Encoding %1, separator %2, %3, %4</source>
        <translation>Кодировка %1, разделитель %2, %3, %4</translation>
    </message>
    <message>
        <source>decimal comma</source>
        <translation>десятичная запятая</translation>
    </message>
    <message>
        <source>decimal point</source>
        <translation>десятичная точка</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 — %2</translation>
    </message>
    <message>
        <source>y is %1</source>
        <translation>y — %1</translation>
    </message>
    <message>
        <source>Beside its bounded error, y has a Gaussian random error with σ = %1</source>
        <translation>Помимо ограниченной погрешности, у y есть гауссова случайная погрешность с σ = %1</translation>
    </message>
    <message>
        <source>± %1 with %2 confidence</source>
        <translation>± %1 с уверенностью %2</translation>
    </message>
    <message>
        <source>Nested bounds of y: %1</source>
        <translation>Вложенные границы y: %1</translation>
    </message>
    <message>
        <source>In the model, %1 is in seconds since 1970. To count from the earliest row, write (%1 - %2) in a formula.</source>
        <translation>В модели %1 измеряется в секундах с 1970 года. Чтобы вести отсчёт от самой ранней строки, пишите в формуле (%1 - %2).</translation>
    </message>
    <message>
        <source>In the model, %1 is in seconds since midnight. To count from the earliest row, write (%1 - %2) in a formula.</source>
        <translation>В модели %1 измеряется в секундах с полуночи. Чтобы вести отсчёт от самой ранней строки, пишите в формуле (%1 - %2).</translation>
    </message>
    <message>
        <source>e is fitted like any other parameter. For the exponential function, write exp(…).</source>
        <translation>e подбирается, как любой другой параметр. Для экспоненты пишите exp(…).</translation>
    </message>
    <message>
        <source>The formula uses neither x nor a column, so it is a constant. A column&apos;s name must match exactly, capitals too; any other name is a parameter.</source>
        <translation>В формуле нет ни x, ни столбцов, поэтому это константа. Имя столбца должно совпадать точно, включая регистр; любое другое имя — параметр.</translation>
    </message>
    <message>
        <source>Rows skipped for a missing value: %1</source>
        <translation>Строки, пропущенные из-за отсутствия значения: %1</translation>
    </message>
    <message>
        <source>Edited rows: %1</source>
        <translation>Изменённые строки: %1</translation>
    </message>
    <message>
        <source>Added rows: %1</source>
        <translation>Добавленные строки: %1</translation>
    </message>
    <message>
        <source>Deleted rows: %1</source>
        <translation>Удалённые строки: %1</translation>
    </message>
    <message>
        <source>Excluded rows: %1</source>
        <translation>Исключённые строки: %1</translation>
    </message>
    <message>
        <source>Only rows with x from %1 to %2 are used</source>
        <translation>Используются только строки с x от %1 до %2</translation>
    </message>
    <message>
        <source>Every half-width, but not σ, is multiplied by %1</source>
        <translation>Все полуширины, но не σ, умножены на %1</translation>
    </message>
    <message>
        <source>Every half-width is multiplied by %1</source>
        <translation>Все полуширины умножены на %1</translation>
    </message>
    <message>
        <source>%1 is fixed at %2</source>
        <translation>Параметр %1 зафиксирован на значении %2</translation>
    </message>
    <message>
        <source>%1 is taken to be at least %2</source>
        <translation>Принято, что %1 не меньше %2</translation>
    </message>
    <message>
        <source>%1 is taken to be at most %2</source>
        <translation>Принято, что %1 не больше %2</translation>
    </message>
    <message>
        <source>%1 is taken to lie between %2 and %3</source>
        <translation>Принято, что %1 лежит между %2 и %3</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) left out</source>
        <translation>
            <numerusform>%n строка не учтена</numerusform>
            <numerusform>%n строки не учтены</numerusform>
            <numerusform>%n строк не учтено</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) edited</source>
        <translation>
            <numerusform>%n строка изменена</numerusform>
            <numerusform>%n строки изменены</numerusform>
            <numerusform>%n строк изменено</numerusform>
        </translation>
    </message>
    <message>
        <source>all bounds × %1</source>
        <translation>все границы × %1</translation>
    </message>
    <message>
        <source>With %1.</source>
        <translation>При этом %1.</translation>
    </message>
    <message>
        <source>Values above 1e240 or below 1e-240 cannot be drawn. Use another unit.</source>
        <translation>Значения больше 1e240 или меньше 1e-240 нельзя нарисовать. Возьмите другую единицу.</translation>
    </message>
    <message>
        <source>%1 is no preset, and is fitted as a constant. The presets are: %2.</source>
        <translation>%1 — не название готовой модели, поэтому подгоняется как постоянная. Готовые модели: %2.</translation>
    </message>
    <message>
        <source>computed from %1</source>
        <translation>вычислено по %1</translation>
    </message>
    <message>
        <source>%1 enters both x and y, whose errors are taken as if it did not. The ranges hold, but may be wider than they need be, and the tolerable and controllable sets mean nothing.</source>
        <translation>%1 входит и в x, и в y, но их погрешности считаются несвязанными. Диапазоны верны, но могут быть шире необходимого, а допусковое и управляемое множества не имеют смысла.</translation>
    </message>
    <message>
        <source>The ± values are standard deviations, and are all to hold with %1 confidence</source>
        <translation>Значения ± — стандартные отклонения; все границы должны выполняться с вероятностью %1</translation>
    </message>
    <message>
        <source>All rows share an error in %1 of up to ± %2</source>
        <translation>У всех строк общая погрешность по %1 до ± %2</translation>
    </message>
    <message>
        <source>The constant %1 is %2</source>
        <translation>Константа %1 равна %2</translation>
    </message>
    <message>
        <source>The constant %1 lies between %2 and %3</source>
        <translation>Константа %1 лежит между %2 и %3</translation>
    </message>
    <message>
        <source>The parameters are taken to obey %1</source>
        <translation>Предполагается, что для параметров выполнено %1</translation>
    </message>
    <message numerus="yes">
        <source>%n data set(s) by %1</source>
        <translation>
            <numerusform>%n набор данных по %1</numerusform>
            <numerusform>%n набора данных по %1</numerusform>
            <numerusform>%n наборов данных по %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The bounds are multiples of standard deviations, which an error may exceed</source>
        <translation>Границы кратны стандартным отклонениям, и погрешность может их превысить</translation>
    </message>
    <message>
        <source>%1 is assumed to lie between %2 and %3</source>
        <translation>Предполагается, что %1 лежит между %2 и %3</translation>
    </message>
    <message>
        <source>No errors of y are given, so its noise is estimated from the scatter about the fit</source>
        <translation>Погрешности y не заданы, поэтому его шум оценивается по разбросу вокруг кривой</translation>
    </message>
    <message>
        <source>Each y is a Poisson count</source>
        <translation>Каждое y — пуассоновское число отсчётов</translation>
    </message>
    <message>
        <source>The noise of y is estimated from the scatter about the fit</source>
        <translation>Шум y оценивается по разбросу вокруг кривой</translation>
    </message>
    <message>
        <source>The noise of y is in proportion to %1, and is estimated from the scatter about the fit</source>
        <translation>Шум y пропорционален %1 и оценивается по разбросу вокруг кривой</translation>
    </message>
    <message>
        <source>y has a Gaussian random error with σ = %1</source>
        <translation>У y гауссова случайная погрешность с σ = %1</translation>
    </message>
    <message>
        <source>%1 has a Gaussian random error with σ = %2</source>
        <translation>У %1 гауссова случайная погрешность с σ = %2</translation>
    </message>
    <message>
        <source>The ± values of %1 are standard deviations of Gaussian random errors</source>
        <translation>Значения ± у %1 — стандартные отклонения гауссовых случайных погрешностей</translation>
    </message>
    <message>
        <source>The noise of y replaces the standard deviations of %1</source>
        <translation>Шум y заменяет стандартные отклонения %1</translation>
    </message>
    <message>
        <source>Only rows where %1 are used</source>
        <translation>Используются только строки, где %1</translation>
    </message>
</context>
<context>
    <name>DataSetsText</name>
    <message>
        <source>%1 in %2 and %3 in %4 have different units, so they cannot be fitted together.</source>
        <translation>У %1 в %2 и %3 в %4 разные единицы, поэтому совместная подгонка невозможна.</translation>
    </message>
    <message>
        <source>%1 and %2 cannot be fitted together, since their columns differ: %3 against %4.</source>
        <translation>%1 и %2 нельзя подогнать совместно, так как их столбцы различаются: %3 и %4.</translation>
    </message>
    <message>
        <source>The columns of %1 have other names than those of %2, and are matched by position.</source>
        <translation>Столбцы %1 названы иначе, чем в %2, и сопоставлены по порядку.</translation>
    </message>
    <message>
        <source>%1: the column %2 has more than 10,000 different labels. Is it really the one that names the data sets?</source>
        <translation>%1: в столбце %2 больше 10 000 разных меток. Действительно ли он задаёт наборы данных?</translation>
    </message>
    <message>
        <source>%1: the column %2 has no labels.</source>
        <translation>%1: в столбце %2 нет меток.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>Величина %1 задана дважды.</translation>
    </message>
    <message>
        <source>%1: the bounds of %2 and %3 are not given alike. Give one for both, with --dy.</source>
        <translation>%1: границы %2 и %3 заданы по-разному. Задайте одну для обоих через --dy.</translation>
    </message>
    <message>
        <source>%1 in %2 and %3 in %4 are stated to have different errors. Give each a column of bounds.</source>
        <translation>Для %1 в %2 и %3 в %4 указаны разные погрешности. Дайте каждому свой столбец границ.</translation>
    </message>
    <message>
        <source>%1 is one of several columns of y. Give one σ for all, with --sigma-y.</source>
        <translation>%1 — один из нескольких столбцов y. Задайте одно σ для всех с помощью --sigma-y.</translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message>
        <source>At most %1 rows can be edited. To change more, edit the file, or scale all the bounds with the slider.</source>
        <translation>Число изменённых строк не может превышать %1. Чтобы изменить больше, отредактируйте файл или масштабируйте все границы ползунком.</translation>
    </message>
    <message>
        <source>%1 is computed from %2, and a change of it does not say which of those changed. Edit them in the table.</source>
        <translation>%1 вычисляется по %2, и по его изменению нельзя сказать, что из них изменилось. Правьте их в таблице.</translation>
    </message>
    <message>
        <source>%1 is computed from %2, and no single reading of that gives this value. Edit it in the table.</source>
        <translation>%1 вычисляется по %2, и этому значению не отвечает единственный отсчёт. Правьте его в таблице.</translation>
    </message>
    <message>
        <source>Both x and y come from %1, so neither can move alone. Edit that in the table.</source>
        <translation>И x, и y получены из %1, поэтому их нельзя двигать по отдельности. Правьте его в таблице.</translation>
    </message>
    <message>
        <source>Give a bound of y for all rows first, in the Errors panel. Single rows can then be changed.</source>
        <translation>Сначала задайте границу y для всех строк на панели «Ошибки». После этого можно менять отдельные строки.</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Gutowski&apos;s table</source>
        <translation>Таблица Гутовского</translation>
    </message>
    <message>
        <source>A spring, with a tolerable set (synthetic)</source>
        <translation>Пружина, с допусковым множеством (синтетические данные)</translation>
    </message>
    <message>
        <source>A sensor, with a controllable set (synthetic)</source>
        <translation>Датчик, с управляемым множеством (синтетические данные)</translation>
    </message>
    <message>
        <source>A trolley, with three outliers (synthetic)</source>
        <translation>Тележка, с тремя выбросами (синтетические данные)</translation>
    </message>
    <message>
        <source>A decay, and its half-life (synthetic)</source>
        <translation>Распад и период полураспада (синтетические данные)</translation>
    </message>
    <message>
        <source>A quadratic calibration, read backwards (synthetic)</source>
        <translation>Квадратичная градуировка: x по y (синтетические данные)</translation>
    </message>
    <message>
        <source>The initial slope of a reaction (synthetic)</source>
        <translation>Начальная скорость реакции (синтетические данные)</translation>
    </message>
    <message>
        <source>A position from distances to beacons (synthetic)</source>
        <translation>Положение по расстояниям до маяков (синтетические данные)</translation>
    </message>
    <message>
        <source>The budget of a cylinder&apos;s density (synthetic)</source>
        <translation>Бюджет для плотности цилиндра (синтетические данные)</translation>
    </message>
    <message>
        <source>The budget of a dose, from a fitted decay (synthetic)</source>
        <translation>Бюджет для дозы по подгонке распада (синтетические данные)</translation>
    </message>
    <message>
        <source>Nine readings of gravity, one astray (synthetic)</source>
        <translation>Девять измерений g, одно ошибочное (синтетические данные)</translation>
    </message>
    <message>
        <source>Accepting a machine by its vibration (synthetic)</source>
        <translation>Приёмка станка по вибрации (синтетические данные)</translation>
    </message>
    <message>
        <source>Twenty meters that add up to one flow (synthetic)</source>
        <translation>Суммарный расход по двадцати счётчикам (синтетические данные)</translation>
    </message>
    <message>
        <source>A leak among eight sensors (synthetic)</source>
        <translation>Утечка среди восьми датчиков (синтетические данные)</translation>
    </message>
    <message>
        <source>Pasted data</source>
        <translation>Вставленные данные</translation>
    </message>
    <message>
        <source>A pendulum: T² against L (synthetic)</source>
        <translation>Маятник: T² от L (синтетические данные)</translation>
    </message>
    <message>
        <source>A voltmeter with a shared gain error (synthetic)</source>
        <translation>Вольтметр с общей погрешностью усиления (синтетические данные)</translation>
    </message>
    <message>
        <source>An enzyme in three runs, with one Km (synthetic)</source>
        <translation>Фермент в трёх сериях с общим Km (синтетические данные)</translation>
    </message>
    <message>
        <source>A noisy spectrum with two peaks (synthetic)</source>
        <translation>Зашумлённый спектр с двумя пиками (синтетический)</translation>
    </message>
</context>
<context>
    <name>ExportOptions</name>
    <message>
        <source>%1 is not a size. Write it in millimetres, like 160x110.</source>
        <translation>%1 — не размер. Укажите его в миллиметрах, например 160x110.</translation>
    </message>
    <message>
        <source>Exports need one input file, and there are several.</source>
        <translation>Для экспорта нужен один входной файл, а их несколько.</translation>
    </message>
    <message>
        <source>%1 is named for two exports.</source>
        <translation>Файл %1 указан для двух видов экспорта.</translation>
    </message>
    <message>
        <source>--apply names the new readings, and --calibrated the file to write. Give both.</source>
        <translation>--apply задаёт новые отсчёты, а --calibrated — файл для записи. Укажите оба.</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>The name %1 must end in one of: .%2</source>
        <translation>Имя %1 должно иметь одно из расширений: .%2</translation>
    </message>
    <message>
        <source>%1 is the file that the data were read from, or their style. Choose another name.</source>
        <translation>Из файла %1 прочитаны данные или их стиль. Выберите другое имя.</translation>
    </message>
</context>
<context>
    <name>FigureSize</name>
    <message>
        <source>Each side must be between %1 and %2 mm.</source>
        <translation>Каждая сторона должна быть от %1 до %2 мм.</translation>
    </message>
    <message>
        <source>The resolution must be between %1 and %2 dpi.</source>
        <translation>Разрешение должно быть от %1 до %2 dpi.</translation>
    </message>
    <message>
        <source>That would be more than 100 million pixels. Lower the size or the resolution.</source>
        <translation>Получится более 100 миллионов пикселей. Уменьшите размер или разрешение.</translation>
    </message>
    <message>
        <source>A corner plot needs three free parameters or more.</source>
        <translation>Для угловой диаграммы нужно не менее трёх свободных параметров.</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>Open</source>
        <translation>Открыть</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>It is a folder</source>
        <translation>Это папка</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Не удаётся прочитать %1: %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Не удаётся записать %1: %2.</translation>
    </message>
</context>
<context>
    <name>FitCommand</name>
    <message>
        <source>The project has edited rows, which other columns or bounds would not reach. Use --scale, or revert the edits in the window.</source>
        <translation>В проекте есть изменённые строки, на которые другие столбцы или границы не подействуют. Используйте --scale или сбросьте правки в окне.</translation>
    </message>
    <message numerus="yes">
        <source>--exclude names row %1, but %2 has only %n row(s).</source>
        <translation>
            <numerusform>В --exclude указана строка %1, но в %2 всего %n строка.</numerusform>
            <numerusform>В --exclude указана строка %1, но в %2 всего %n строки.</numerusform>
            <numerusform>В --exclude указана строка %1, но в %2 всего %n строк.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no measurements.</source>
        <translation>В %1 нет измерений.</translation>
    </message>
    <message>
        <source>%1: no row is left. Each is excluded, out of range or missing a value.</source>
        <translation>%1: не осталось ни одной строки. Каждая исключена, лежит вне диапазона или заполнена не полностью.</translation>
    </message>
    <message>
        <source>Use --at %1=VALUE.</source>
        <translation>Укажите --at %1=ЗНАЧЕНИЕ.</translation>
    </message>
    <message>
        <source>Data sets come from only one of --group, --together and --also-y.</source>
        <translation>Наборы данных задаёт только что-то одно: --group, --together или --also-y.</translation>
    </message>
    <message>
        <source>--together and --also-y take tables. A project has its data sets already.</source>
        <translation>--together и --also-y принимают таблицы. В проекте наборы данных уже заданы.</translation>
    </message>
    <message>
        <source>%1 has nothing saved under %2.</source>
        <translation>В %1 ничего не сохранено в разделе %2.</translation>
    </message>
    <message>
        <source>%1 gives no bound for the columns that y is computed from. Give one with --error NAME=BOUND.</source>
        <translation>В %1 нет границы для столбцов, из которых вычисляется y. Задайте её с помощью --error ИМЯ=ГРАНИЦА.</translation>
    </message>
    <message>
        <source>%1 gives no bound for the error of y. Give one with --dy: a number such as --dy 0.1, a column, a formula such as --dy 0.01+2%, or --dy digits. The columns are %2.</source>
        <translation>В %1 нет границы погрешности y. Задайте её с помощью --dy: число, например --dy 0.1, столбец, формулу, например --dy 0.01+2%, или --dy digits. Столбцы: %2.</translation>
    </message>
    <message>
        <source>%1: no row is left. Each fails a condition, or is excluded, out of range or missing a value.</source>
        <translation>%1: не осталось ни одной строки. Каждая не отвечает условию, исключена, вне диапазона или не имеет значения.</translation>
    </message>
</context>
<context>
    <name>FitSettings</name>
    <message>
        <source>%1 is not a number. Write it like 1.5 or 2e-3.</source>
        <translation>%1 — не число. Пример записи: 1.5 или 2e-3.</translation>
    </message>
    <message>
        <source>%1 is not a finite number.</source>
        <translation>%1 — не конечное число.</translation>
    </message>
    <message>
        <source>%1 is not a range. Write the lower end first, as in 0:10.</source>
        <translation>%1 — не интервал. Сначала пишите нижний конец, например 0:10.</translation>
    </message>
    <message>
        <source>%1 is not a factor between 0.000001 and 1000000.</source>
        <translation>%1 — не множитель от 0.000001 до 1000000.</translation>
    </message>
    <message>
        <source>%1 is not above zero.</source>
        <translation>Значение %1 должно быть больше нуля.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from 0 up.</source>
        <translation>%1 — не целое неотрицательное число.</translation>
    </message>
    <message>
        <source>%1 is negative, which a half-width cannot be.</source>
        <translation>%1 меньше нуля, а полуширина не может быть отрицательной.</translation>
    </message>
    <message>
        <source>The limits of %1 allow no value from %2 to %3, where it must lie.</source>
        <translation>Пределы %1 не допускают значений от %2 до %3, где он должен лежать.</translation>
    </message>
    <message>
        <source>These peaks have %1 free parameters, and with error bounds at most %2 can be fitted. Fit fewer peaks in a narrower --range, fix some parameters, or take the errors as noise.</source>
        <translation>У этих пиков свободных параметров: %1, а с границами погрешностей можно подогнать не более %2. Подгоняйте меньше пиков в более узком --range, зафиксируйте часть параметров или считайте погрешности шумом.</translation>
    </message>
    <message>
        <source>No row meets the condition %1.</source>
        <translation>Ни одна строка не отвечает условию %1.</translation>
    </message>
</context>
<context>
    <name>Formula</name>
    <message>
        <source>it has more than %1 characters</source>
        <translation>число символов превышает %1</translation>
    </message>
    <message>
        <source>it is nested more than %1 deep</source>
        <translation>глубина вложенности превышает %1</translation>
    </message>
    <message>
        <source>a value is missing at the end</source>
        <translation>в конце не хватает значения</translation>
    </message>
    <message>
        <source>a value should come before %1</source>
        <translation>перед %1 должно стоять значение</translation>
    </message>
    <message>
        <source>decimals are written with a point, not a comma</source>
        <translation>дробная часть отделяется точкой, а не запятой</translation>
    </message>
    <message>
        <source>an operator, such as *, should come before %1</source>
        <translation>перед %1 должен стоять знак операции, например *</translation>
    </message>
    <message>
        <source>this %1 is never closed</source>
        <translation>для знака %1 нет закрывающего</translation>
    </message>
    <message>
        <source>this %1 closes nothing</source>
        <translation>знак %1 ничего не закрывает</translation>
    </message>
    <message>
        <source>%1 is not a number within the range of doubles</source>
        <translation>%1 — не число из диапазона типа double</translation>
    </message>
    <message>
        <source>there is no function %1</source>
        <translation>функции %1 нет</translation>
    </message>
    <message>
        <source>%1 takes one argument</source>
        <translation>%1 принимает один аргумент</translation>
    </message>
    <message>
        <source>%1 takes at least two arguments</source>
        <translation>%1 принимает не менее двух аргументов</translation>
    </message>
    <message>
        <source>%1 needs its argument in parentheses</source>
        <translation>аргумент функции %1 должен стоять в скобках</translation>
    </message>
    <message>
        <source>The formula %1 has a mistake at character %2: %3.</source>
        <translation>В формуле %1 ошибка в позиции %2: %3.</translation>
    </message>
    <message>
        <source>%1 takes two arguments</source>
        <translation>%1 принимает два аргумента</translation>
    </message>
    <message>
        <source>%1 takes three arguments</source>
        <translation>%1 принимает три аргумента</translation>
    </message>
</context>
<context>
    <name>JsonField</name>
    <message>
        <source>The field %1 is missing.</source>
        <translation>Отсутствует поле %1.</translation>
    </message>
    <message>
        <source>The field %1 has a wrong value.</source>
        <translation>В поле %1 неверное значение.</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>В поле %1: %2</translation>
    </message>
</context>
<context>
    <name>Knowledge</name>
    <message>
        <source>%1 is not a shared error. Write an offset, a gain in percent, or both, as in 0.005+0.5%.</source>
        <translation>%1 — не общая погрешность. Укажите смещение, усиление в процентах или то и другое, например 0.005+0.5%.</translation>
    </message>
    <message>
        <source>%1 has a gain error of 100% or more, so a reading would say nothing of the true value.</source>
        <translation>В %1 погрешность усиления 100% или больше, и отсчёт ничего не говорил бы об истинном значении.</translation>
    </message>
    <message>
        <source>%1 names no constant. Write it like g=9.81+-0.01.</source>
        <translation>В %1 не названа константа. Пишите так: g=9.81+-0.01.</translation>
    </message>
    <message>
        <source>The constant %1 needs a range with two ends.</source>
        <translation>Константе %1 нужен диапазон с двумя концами.</translation>
    </message>
    <message>
        <source>%1 is not a relation. Write it like k1 &gt;= k2 or a + b &lt;= 1.</source>
        <translation>%1 — не соотношение. Пишите так: k1 &gt;= k2 или a + b &lt;= 1.</translation>
    </message>
    <message>
        <source>%1 is neither a parameter nor a constant. The parameters are %2.</source>
        <translation>%1 — не параметр и не константа. Параметры: %2.</translation>
    </message>
    <message>
        <source>The shared error of %1 would not reach a column that is computed from it. Write that formula into the model, or add the error to each row&apos;s bound.</source>
        <translation>Общая погрешность %1 не перешла бы в столбец, который по нему вычислен. Впишите эту формулу в модель или прибавьте погрешность к границе каждой строки.</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 вне допустимого диапазона.</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>English</source>
        <extracomment>The name of the language that you are translating into, in that language.</extracomment>
        <translatorcomment>This catalogue is model-made.</translatorcomment>
        <translation>Русский</translation>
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
        <translation>Hullfit обрабатывает измерения с известными границами погрешностей и гарантирует границы результата.

Использование:
  hullfit [ФАЙЛ]              Открыть окно, с таблицей или проектом, если они указаны.
  hullfit --example [ИМЯ]     Открыть окно со встроенным примером.
  hullfit fit ФАЙЛ… [ключи]   Выполнить подгонку и вывести результат. См. hullfit fit --help.
  hullfit table ФАЙЛ          Показать, как читается файл.
  hullfit propagate ФОРМУЛА   Найти неопределённость результата формулы.
  hullfit stats ФАЙЛ          Обработать повторные показания одной величины.
  hullfit plan limit|total    Найти приёмочный порог или требуемую точность.
  hullfit locate ФАЙЛ         Найти положение источника по его сигналу на датчиках.
  hullfit --version

--language %1 выбирает язык для любой из этих команд.
</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Недостаточно памяти.</translation>
    </message>
</context>
<context>
    <name>Measurements</name>
    <message>
        <source>x is the row&apos;s number, which can have no bound.</source>
        <translation>x — это номер строки, у него не может быть границы.</translation>
    </message>
    <message>
        <source>%1: cannot tell which column is %2. Name it with --%2. The columns are %3.</source>
        <translation>%1: не удаётся определить, в каком столбце %2. Укажите его через --%2. Столбцы: %3.</translation>
    </message>
    <message>
        <source>Give both --d%1-minus and --d%1-plus, or --d%1 for the other side.</source>
        <translation>Укажите и --d%1-minus, и --d%1-plus либо --d%1 для другой стороны.</translation>
    </message>
    <message>
        <source>row</source>
        <translation>строка</translation>
    </message>
    <message>
        <source>%1 has no bound, unlike the others in its column. Give it one; ± 0 makes it exact.</source>
        <translation>у значения %1, в отличие от остальных в столбце, нет границы. Задайте её; ± 0 делает значение точным.</translation>
    </message>
    <message>
        <source>Give either a half-width (--d%1) or the ends (--%1-min and --%1-max), not both.</source>
        <translation>Укажите либо полуширину (--d%1), либо концы (--%1-min и --%1-max), но не то и другое сразу.</translation>
    </message>
    <message>
        <source>Give both --%1-min and --%1-max. For readings with one end only, give the other as -inf or inf.</source>
        <translation>Укажите и --%1-min, и --%1-max. Если у показаний только один конец, задайте другой как -inf или inf.</translation>
    </message>
    <message>
        <source>At least one of --%1-min and --%1-max must be a column.</source>
        <translation>Хотя бы один из ключей --%1-min и --%1-max должен задавать столбец.</translation>
    </message>
    <message>
        <source>the lower end %1 is not below the upper end.</source>
        <translation>нижний конец %1 не меньше верхнего.</translation>
    </message>
    <message>
        <source>%1 cannot be an upper end.</source>
        <translation>%1 не может быть верхним концом.</translation>
    </message>
    <message>
        <source>The value would be too large or too small; the limits are about 1e308 and 1e-323.</source>
        <translation>Значение получится слишком большим или слишком малым; пределы — примерно 1e308 и 1e-323.</translation>
    </message>
    <message>
        <source>%1 is computed, so a bound of it is ambiguous. Give the bounds of the columns that it is made from, with --error NAME=BOUND.</source>
        <translation>%1 вычисляется, поэтому его граница неоднозначна. Задайте границы исходных столбцов через --error ИМЯ=ГРАНИЦА.</translation>
    </message>
    <message>
        <source>%1 lies outside its own ends. If those columns are errors and not ends, name them with --dy-minus and --dy-plus.</source>
        <translation>%1 лежит вне собственных концов. Если в этих столбцах погрешности, а не концы, укажите их в --dy-minus и --dy-plus.</translation>
    </message>
    <message>
        <source>%1: the columns %2 and %3 are in different units.</source>
        <translation>%1: у столбцов %2 и %3 разные единицы.</translation>
    </message>
</context>
<context>
    <name>Model</name>
    <message>
        <source>a polynomial needs a degree from 0 to %1, as in poly:2</source>
        <translation>для многочлена нужна степень от 0 до %1, например poly:2</translation>
    </message>
    <message>
        <source>a model takes no percentages; write 0.02 for 2%</source>
        <translation>проценты в модели недопустимы; вместо 2% пишите 0.02</translation>
    </message>
    <message>
        <source>several columns are called %1; choose one by its position, as in @2</source>
        <translation>имя %1 носят несколько столбцов; выберите нужный по номеру, например @2</translation>
    </message>
    <message>
        <source>there is no column %1</source>
        <translation>столбца %1 нет</translation>
    </message>
    <message>
        <source>%1 is the column of y, which the model is to predict and cannot use; if you mean a parameter, give it another name</source>
        <translation>%1 — столбец y, который модель должна предсказывать и не может использовать; если это параметр, назовите его иначе</translation>
    </message>
    <message>
        <source>%1 is neither a shape (%2) nor a background (%3)</source>
        <translation>%1 — не форма (%2) и не фон (%3)</translation>
    </message>
    <message>
        <source>peaks take one shape and one background</source>
        <translation>у пиков одна форма и один фон</translation>
    </message>
    <message>
        <source>the number of peaks, as in peaks:2, can be from 1 to %1 with this shape and background</source>
        <translation>число пиков, как в peaks:2, при такой форме и фоне может быть от 1 до %1</translation>
    </message>
    <message>
        <source>%1 is a column; give this step another name</source>
        <translation>%1 — столбец; дайте этому шагу другое имя</translation>
    </message>
    <message>
        <source>%1 is not the column of y; choose it with --y</source>
        <translation>%1 — не столбец y; выберите его с помощью --y</translation>
    </message>
    <message>
        <source>only y may stand before =, or the name of its column</source>
        <translation>перед = может стоять только y или имя его столбца</translation>
    </message>
    <message>
        <source>the formula has no x; write %1*x for the product</source>
        <translation>в формуле нет x; для произведения пишите %1*x</translation>
    </message>
</context>
<context>
    <name>ModelCommands</name>
    <message>
        <source>Change the model</source>
        <translation>изменение модели</translation>
    </message>
    <message>
        <source>Adopt the assumed limits</source>
        <translation>Принять предполагаемые пределы</translation>
    </message>
    <message>
        <source>Take the errors as standard deviations</source>
        <translation>Считать погрешности стандартными отклонениями</translation>
    </message>
    <message>
        <source>Fit %1 to each data set</source>
        <translation>Подгонять %1 для каждого набора</translation>
    </message>
    <message>
        <source>Fit one %1 to all data sets</source>
        <translation>Подгонять общий %1 для всех наборов</translation>
    </message>
    <message>
        <source>Change the peaks</source>
        <translation>Изменить пики</translation>
    </message>
    <message>
        <source>Remove peak %1</source>
        <translation>Удалить пик %1</translation>
    </message>
</context>
<context>
    <name>ModelLinesText</name>
    <message>
        <source>%1 is defined by itself, directly or through other lines</source>
        <translation>%1 определено через само себя, прямо или через другие строки</translation>
    </message>
    <message>
        <source>only one name may stand before =; give the right side of the equation</source>
        <translation>перед = может стоять только одно имя; задайте правую часть уравнения</translation>
    </message>
    <message>
        <source>%1 has a meaning already; give this line another name</source>
        <translation>%1 уже имеет значение; дайте этой строке другое имя</translation>
    </message>
    <message>
        <source>a model has at most %1 lines</source>
        <translation>строк в модели может быть не более %1</translation>
    </message>
    <message>
        <source>exactly one line must give y; begin it with y =</source>
        <translation>ровно одна строка должна задавать y; начните её с y =</translation>
    </message>
</context>
<context>
    <name>ModelPresets</name>
    <message>
        <source>Straight line</source>
        <translation>Прямая</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Константа</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Квадратичная</translation>
    </message>
    <message>
        <source>Cubic</source>
        <translation>Кубическая</translation>
    </message>
    <message>
        <source>Exponential decay</source>
        <translation>Экспоненциальный спад</translation>
    </message>
    <message>
        <source>Exponential growth</source>
        <translation>Экспоненциальный рост</translation>
    </message>
    <message>
        <source>Exponential with offset</source>
        <translation>Экспонента со смещением</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Насыщение</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>Степенной закон</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Логарифм</translation>
    </message>
    <message>
        <source>Arrhenius (x in K, Ea in J/mol)</source>
        <translation>Закон Аррениуса (x в К, Ea в Дж/моль)</translation>
    </message>
    <message>
        <source>Michaelis–Menten</source>
        <translation>Михаэлис — Ментен</translation>
    </message>
    <message>
        <source>Gaussian peak</source>
        <translation>Гауссов пик</translation>
    </message>
    <message>
        <source>Lorentzian peak</source>
        <translation>Лоренцев пик</translation>
    </message>
    <message>
        <source>Logistic</source>
        <translation>Логистическая кривая</translation>
    </message>
    <message>
        <source>Peaks on a background</source>
        <translation>Пики на фоне</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Гауссиан</translation>
    </message>
    <message>
        <source>Lorentzian</source>
        <translation>Лоренциан</translation>
    </message>
    <message>
        <source>Pseudo-Voigt</source>
        <translation>Псевдо-Фойгт</translation>
    </message>
    <message>
        <source>Two Gaussians</source>
        <translation>Два гауссиана</translation>
    </message>
    <message>
        <source>Oscillations</source>
        <translation>Колебания</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Синусоида</translation>
    </message>
    <message>
        <source>Damped oscillation</source>
        <translation>Затухающие колебания</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Резонанс</translation>
    </message>
    <message>
        <source>Further curves</source>
        <translation>Другие кривые</translation>
    </message>
    <message>
        <source>Two decays</source>
        <translation>Две экспоненты</translation>
    </message>
    <message>
        <source>Stretched exponential</source>
        <translation>Растянутая экспонента</translation>
    </message>
    <message>
        <source>Dose–response</source>
        <translation>Доза–эффект</translation>
    </message>
    <message>
        <source>Broken line</source>
        <translation>Ломаная</translation>
    </message>
</context>
<context>
    <name>NewReadingsText</name>
    <message>
        <source>The readings of %1 are in %2, but those of the fit in %3.</source>
        <translation>Отсчёты в %1 даны в %2, а в подгонке — в %3.</translation>
    </message>
    <message>
        <source>The fit&apos;s y is computed, so %1 needs the columns that it is made from, and takes no other column or bound.</source>
        <translation>y в подгонке вычисляется, поэтому в %1 нужны исходные столбцы; другой столбец или границу задать нельзя.</translation>
    </message>
    <message>
        <source>%1 has several columns of numbers. Call that of the readings as the fit&apos;s y is called. Or name it with --apply-y.</source>
        <translation>В %1 несколько числовых столбцов. Назовите столбец показаний так же, как y в подгонке. Или укажите его в --apply-y.</translation>
    </message>
    <message>
        <source>%1 has no column of readings.</source>
        <translation>В %1 нет столбца с отсчётами.</translation>
    </message>
    <message>
        <source>%1, row %2: the formula of %3 is undefined or too large here.</source>
        <translation>%1, строка %2: формула для %3 здесь не определена или слишком велика.</translation>
    </message>
    <message>
        <source>%1, row %2 has no value of %3, which the model needs. Give it in a column of that name, or for all rows with --at.</source>
        <translation>%1, строка %2: нет значения %3, которое нужно модели. Задайте его в столбце с этим именем или для всех строк через --at.</translation>
    </message>
    <message>
        <source>%1 has readings for several data sets. Apply one column at a time, with --apply-y.</source>
        <translation>В %1 есть показания для нескольких наборов данных. Применяйте по одному столбцу с помощью --apply-y.</translation>
    </message>
    <message>
        <source>The new reading %1 lies beyond the rows, where the error of the computed y is not known. Give its error, as in %1±0.1, or put the readings that it is made from in a table for --apply.</source>
        <translation>Новое показание %1 лежит за пределами строк, где погрешность вычисляемого y неизвестна. Укажите его погрешность, например %1±0.1, или поместите исходные показания в таблицу для --apply.</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, строка %2: %3</translation>
    </message>
    <message>
        <source>The σ of the new reading %1 would be zero or infinite. Give its own, as in %1±0.1.</source>
        <translation>σ нового показания %1 было бы нулевым или бесконечным. Задайте его собственное, например %1±0.1.</translation>
    </message>
    <message>
        <source>The new reading %1 is to be a count like the rows, but is negative or not a whole number. If it has a known σ, write it like %1±0.1.</source>
        <translation>Новое показание %1 должно быть числом отсчётов, как и строки, но оно отрицательное или нецелое. Если его σ известно, запишите его как %1±0.1.</translation>
    </message>
    <message>
        <source>%1, row %2 has a reading, but no value for its error. Fill that in, or give one for all with --apply-dy.</source>
        <translation>%1, строка %2: есть показание, но нет значения его погрешности. Впишите его или задайте одно для всех с помощью --apply-dy.</translation>
    </message>
</context>
<context>
    <name>Noise</name>
    <message>
        <source>The σ of %1 is infinite or undefined at row %2. Exclude that row.</source>
        <translation>σ для %1 в строке %2 бесконечно или не определено. Исключите эту строку.</translation>
    </message>
    <message>
        <source>The bound of y is unknown, so nothing can be guaranteed yet.</source>
        <translation>Граница y неизвестна, поэтому пока ничего нельзя гарантировать.</translation>
    </message>
    <message>
        <source>A coverage in percent and noise would each spend the whole risk. Give all the standard deviations in one of the two ways. For noise, the option is --confidence.</source>
        <translation>Охват в процентах и шум израсходовали бы весь риск каждый. Задайте все стандартные отклонения одним из двух способов. Для шума служит --confidence.</translation>
    </message>
    <message>
        <source>An allowance of outliers and an asymptote count the rows that fit within their bounds, so they need a bound for y. Give one with --dy.</source>
        <translation>Допуск выбросов и асимптота считают строки, укладывающиеся в свои границы, поэтому им нужна граница для y. Задайте её с помощью --dy.</translation>
    </message>
    <message>
        <source>%1 has a σ, which can be weighed only against a known σ of y. Give that with --sigma-y, as a number or a column. Or do without the σ of %1: make it exact with a bound of 0, or give it a limit.</source>
        <translation>У %1 есть σ, которое можно взвесить только относительно известного σ для y. Задайте его с помощью --sigma-y, числом или столбцом. Или обойдитесь без σ для %1: сделайте его точным, задав границу 0, или задайте ему предел.</translation>
    </message>
</context>
<context>
    <name>NoiseFields</name>
    <message>
        <source>y has no ± values yet, so only the scatter can tell its errors. Give them first.</source>
        <translation>У y ещё нет значений ±, поэтому о его погрешностях говорит только разброс. Сначала задайте их.</translation>
    </message>
    <message>
        <source>The table names or writes these as standard deviations, which are no limits. If no error exceeds them all the same, give a coverage of 1 under Settings.</source>
        <translation>В таблице они названы или записаны как стандартные отклонения, а это не пределы. Если их всё же не превышает ни одна погрешность, задайте охват 1 в разделе «Опции».</translation>
    </message>
    <message>
        <source>σ of y</source>
        <translation>σ для y</translation>
    </message>
    <message>
        <source>a number or a column</source>
        <translation>число или столбец</translation>
    </message>
    <message>
        <source>The standard deviation of the noise of y, on top of any limit. If it is unknown but grows with a column or a formula w, write scatter*w.</source>
        <translation>Стандартное отклонение шума y, сверх любого предела. Если оно неизвестно, но растёт вместе со столбцом или формулой w, напишите scatter*w.</translation>
    </message>
    <message>
        <source>σ of x</source>
        <translation>σ для x</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>The standard deviation of the noise of x: a number, a column or a formula.</source>
        <translation>Стандартное отклонение шума x: число, столбец или формула.</translation>
    </message>
    <message>
        <source>σ of others</source>
        <translation>σ остальных</translation>
    </message>
    <message>
        <source>The standard deviations of further variables, and of the columns that others are computed from. Put a semicolon between several.</source>
        <translation>Стандартные отклонения других переменных и столбцов, из которых вычисляются остальные. Разделяйте их точкой с запятой.</translation>
    </message>
    <message>
        <source>Noise (statistical)</source>
        <translation>Шум (статистический)</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Шум</translation>
    </message>
    <message>
        <source>none: ± are limits</source>
        <translation>нет: ± — пределы</translation>
    </message>
    <message>
        <source>from the scatter</source>
        <translation>по разбросу</translation>
    </message>
    <message>
        <source>± are σs</source>
        <translation>± — это σ</translation>
    </message>
    <message>
        <source>known σ</source>
        <translation>известное σ</translation>
    </message>
    <message>
        <source>counts (Poisson)</source>
        <translation>отсчёты (Пуассон)</translation>
    </message>
    <message>
        <source>Limits, which no error exceeds, give guaranteed ranges. Noise gives ranges that hold with a confidence: estimate it from the scatter about the fit, give its standard deviation σ, or say that y is a count.</source>
        <translation>Пределы, которых не превышает ни одна погрешность, дают гарантированные интервалы. Шум даёт интервалы, верные с доверительной вероятностью: оцените его по разбросу вокруг кривой, задайте его стандартное отклонение σ или укажите, что y — число отсчётов.</translation>
    </message>
</context>
<context>
    <name>Option</name>
    <message>
        <source>The model has no parameter %1. Its parameters are %2.</source>
        <translation>У модели нет параметра %1. Её параметры: %2.</translation>
    </message>
    <message>
        <source>The model has no variable %1. Its variables are %2.</source>
        <translation>У модели нет переменной %1. Её переменные: %2.</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>ИМЯ</translation>
    </message>
    <message>
        <source>Such as UTF-16 or windows-1251.</source>
        <translation>Например, UTF-16 или windows-1251.</translation>
    </message>
    <message>
        <source>comma, semicolon, tab, space, or the character itself.</source>
        <translation>comma, semicolon, tab, space или сам символ.</translation>
    </message>
    <message>
        <source>The decimal mark.</source>
        <translation>Десятичный знак.</translation>
    </message>
    <message>
        <source>Pass over the first N lines.</source>
        <translation>Пропустить первые N строк файла.</translation>
    </message>
    <message>
        <source>The sheet of a workbook, by name or number.</source>
        <translation>Лист книги, по имени или номеру.</translation>
    </message>
    <message>
        <source>Whether 01/02/2024 has its day or its month first.</source>
        <translation>Что стоит первым в 01/02/2024: день или месяц.</translation>
    </message>
    <message>
        <source>COLUMN</source>
        <translation>СТОЛБЕЦ</translation>
    </message>
    <message>
        <source>BOUND</source>
        <translation>ГРАНИЦА</translation>
    </message>
    <message>
        <source>How far the true x may lie below the reading.</source>
        <translation>Насколько истинный x может быть меньше показания.</translation>
    </message>
    <message>
        <source>How far the true x may lie above the reading.</source>
        <translation>Насколько истинный x может быть больше показания.</translation>
    </message>
    <message>
        <source>How far the true y may lie below the reading.</source>
        <translation>Насколько истинный y может быть меньше показания.</translation>
    </message>
    <message>
        <source>How far the true y may lie above the reading.</source>
        <translation>Насколько истинный y может быть больше показания.</translation>
    </message>
    <message>
        <source>The lower ends of x, in place of a reading and its bound.</source>
        <translation>Нижние концы x, вместо показания с границей.</translation>
    </message>
    <message>
        <source>The upper ends of x.</source>
        <translation>Верхние концы x.</translation>
    </message>
    <message>
        <source>The lower ends of y. An end may be -inf or inf.</source>
        <translation>Нижние концы y. Конец может быть -inf или inf.</translation>
    </message>
    <message>
        <source>The upper ends of y.</source>
        <translation>Верхние концы y.</translation>
    </message>
    <message>
        <source>P=BOUND</source>
        <translation>P=ГРАНИЦА</translation>
    </message>
    <message>
        <source>MODEL</source>
        <translation>МОДЕЛЬ</translation>
    </message>
    <message>
        <source>Widen or narrow every bound by the factor K, like the window&apos;s slider.</source>
        <translation>Расширить или сузить все границы множителем K, как ползунком в окне.</translation>
    </message>
    <message>
        <source>Scale of bounds</source>
        <translation>Масштаб границ</translation>
    </message>
    <message>
        <source>Widens or narrows every bound: the value of the slider under the plot.</source>
        <translation>Расширяет или сужает все границы: значение ползунка под графиком.</translation>
    </message>
    <message>
        <source>Leave out these rows. Rows count from 1.</source>
        <translation>Исключить эти строки. Нумерация с 1.</translation>
    </message>
    <message>
        <source>Excluded rows</source>
        <translation>Искл. строки</translation>
    </message>
    <message>
        <source>Rows to leave out of the fit.</source>
        <translation>Строки, исключаемые из подгонки.</translation>
    </message>
    <message>
        <source>for example 3,7-9</source>
        <translation>например, 3,7-9</translation>
    </message>
    <message>
        <source>LO:HI</source>
        <translation>ОТ:ДО</translation>
    </message>
    <message>
        <source>Keep only the rows whose x is in this range.</source>
        <translation>Оставить только строки, у которых x лежит в этом диапазоне.</translation>
    </message>
    <message>
        <source>Range of x</source>
        <translation>Диапазон x</translation>
    </message>
    <message>
        <source>Only the rows whose x lies in this range are fitted.</source>
        <translation>В подгонку входят только строки, у которых x лежит в этом диапазоне.</translation>
    </message>
    <message>
        <source>any, or low:high</source>
        <translation>любой или от:до</translation>
    </message>
    <message>
        <source>NAME=LO:HI</source>
        <translation>ИМЯ=ОТ:ДО</translation>
    </message>
    <message>
        <source>For a curve whose solutions are not one bounded piece: local, the default, also solves within limits around the best fit. auto takes those limits as given.</source>
        <translation>Для кривой, решения которой не образуют одной ограниченной части: local (по умолчанию) решает ещё и в пределах вокруг наилучшей подгонки. auto считает эти пределы заданными.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Огранич.</translation>
    </message>
    <message>
        <source>If a curve&apos;s solutions are not one bounded piece, Hullfit solves within limits around the best fit. Adopted limits count as your own, in error budgets too.</source>
        <translation>Если решения для кривой не образуют одной ограниченной части, Hullfit решает в пределах вокруг наилучшей подгонки. Принятые пределы считаются вашими, в том числе в бюджете погрешностей.</translation>
    </message>
    <message>
        <source>Assume where needed</source>
        <translation>Предполагать, если нужно</translation>
    </message>
    <message>
        <source>Adopt where needed</source>
        <translation>Принимать, если нужно</translation>
    </message>
    <message>
        <source>Only my own</source>
        <translation>Только мои</translation>
    </message>
    <message>
        <source>auto (the default), exact or slicing.</source>
        <translation>auto (по умолчанию), exact или slicing.</translation>
    </message>
    <message>
        <source>Stop slicing when each bound is within T of its range&apos;s width (1e-4).</source>
        <translation>Прекратить срезание, когда каждая граница найдена с точностью до доли T от ширины её интервала (1e-4).</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Точность</translation>
    </message>
    <message>
        <source>Box slicing stops when each bound is within this share of its range&apos;s width.</source>
        <translation>Срезание бруса прекращается, когда каждая граница найдена с точностью до этой доли ширины её интервала.</translation>
    </message>
    <message>
        <source>Stop searching after S seconds (60). The bounds still hold.</source>
        <translation>Прекратить поиск через S секунд (60). Границы остаются верными.</translation>
    </message>
    <message>
        <source>Time limit (s)</source>
        <translation>Макс. время, с</translation>
    </message>
    <message>
        <source>A search stops after this time. Its bounds still hold, but may be wider.</source>
        <translation>По истечении этого времени поиск останавливается. Его границы остаются верными, но могут быть шире.</translation>
    </message>
    <message>
        <source>auto, the default, finds the fewest outliers if nothing fits. K gives bounds that hold if up to K rows are wrong.</source>
        <translation>auto (по умолчанию) находит наименьшее число выбросов, если решений нет. K даёт границы, верные, если ошибочных строк не более K.</translation>
    </message>
    <message>
        <source>Work on N threads in all. The default is one a core.</source>
        <translation>Использовать всего N потоков. По умолчанию по одному на ядро.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Потоки</translation>
    </message>
    <message>
        <source>How many of the processor&apos;s cores a search may use.</source>
        <translation>Сколько ядер процессора может занимать поиск.</translation>
    </message>
    <message>
        <source>one for each core</source>
        <translation>по одному на ядро</translation>
    </message>
    <message>
        <source>NAME=VALUE</source>
        <translation>ИМЯ=ЗНАЧЕНИЕ</translation>
    </message>
    <message>
        <source>NAME=FORMULA</source>
        <translation>ИМЯ=ФОРМУЛА</translation>
    </message>
    <message>
        <source>Give the ranges of sums of the parameters, with coefficients from -1 to 1 in M steps.</source>
        <translation>Найти интервалы сумм параметров с коэффициентами от -1 до 1 за M шагов.</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Направления</translation>
    </message>
    <message>
        <source>Bounds on sums of the parameters, whose coefficients run from −1 to 1 in this many steps. With 2 you get every sum and difference.</source>
        <translation>Границы сумм параметров, коэффициенты которых пробегают значения от −1 до 1 за это число шагов. При 2 получаются все суммы и разности.</translation>
    </message>
    <message>
        <source>steps, for example 2</source>
        <translation>шагов, например 2</translation>
    </message>
    <message>
        <source>Find the longest run of rows, from that end of x, that the model fits.</source>
        <translation>Найти с этого конца оси x самую длинную серию строк, с которой согласуется модель.</translation>
    </message>
    <message>
        <source>Asymptote</source>
        <translation>Асимптота</translation>
    </message>
    <message>
        <source>Finds the longest run of rows from one end that the model fits, such as the straight start of a curve.</source>
        <translation>Находит с одного конца самую длинную серию строк, с которой согласуется модель, например прямой начальный участок кривой.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>From the lowest x</source>
        <translation>От наименьшего x</translation>
    </message>
    <message>
        <source>From the highest x</source>
        <translation>От наибольшего x</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Дов. вероятность</translation>
    </message>
    <message>
        <source>How often the statistical region holds the true values, in repeated experiments.</source>
        <translation>Как часто при повторении эксперимента статистическая область содержит истинные значения.</translation>
    </message>
    <message>
        <source>The two parameters to draw. The default is the first two.</source>
        <translation>Два параметра для рисунка. По умолчанию первые два.</translation>
    </message>
    <message>
        <source>With several variables: the one to draw y against, or predicted.</source>
        <translation>При нескольких переменных: та, в зависимости от которой строится y, или predicted.</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>ТЕКСТ</translation>
    </message>
    <message>
        <source>The title of the plot and the report.</source>
        <translation>Заголовок графика и отчёта.</translation>
    </message>
    <message>
        <source>The name of x, with its unit in parentheses if it has one.</source>
        <translation>Название x, с единицей в скобках, если она есть.</translation>
    </message>
    <message>
        <source>The name of y, likewise.</source>
        <translation>Название y, так же.</translation>
    </message>
    <message>
        <source>Draw these axes logarithmically.</source>
        <translation>Сделать эти оси логарифмическими.</translation>
    </message>
    <message>
        <source>%1 names no parameter. Write it like a=0:10 or b=0.</source>
        <translation>В записи %1 не назван параметр. Пример записи: a=0:10 или b=0.</translation>
    </message>
    <message>
        <source>The value is empty.</source>
        <translation>Значение пусто.</translation>
    </message>
    <message>
        <source>%1 is not above zero.</source>
        <translation>Значение %1 должно быть больше нуля.</translation>
    </message>
    <message>
        <source>%1 is not a variable with its bound. Write it like T=0.5.</source>
        <translation>В записи %1 должны быть переменная и её граница, например T=0.5.</translation>
    </message>
    <message>
        <source>%1 is not auto, off or a number of rows.</source>
        <translation>%1 — не auto, не off и не число строк.</translation>
    </message>
    <message>
        <source>%1 is not two different parameters. Write them like a,b.</source>
        <translation>В записи %1 должны быть два разных параметра, например a,b.</translation>
    </message>
    <message>
        <source>The model has one variable, and is always drawn against it.</source>
        <translation>У модели одна переменная, и график всегда строится по ней.</translation>
    </message>
    <message>
        <source>This applies only to a random error. Give one with --sigma-y.</source>
        <translation>Это относится только к случайной погрешности. Задайте её через --sigma-y.</translation>
    </message>
    <message>
        <source>Reading (a FILE of - is standard input; what is not given is detected):</source>
        <translation>Чтение («-» вместо ФАЙЛА — стандартный ввод; что не задано, определяется автоматически):</translation>
    </message>
    <message>
        <source>Columns (a COLUMN is a name, or @3 for the third; a BOUND is a number, a COLUMN,
a formula such as 0.01+2% or sqrt(counts), or digits for half of the last digit typed):</source>
        <translation>Столбцы (СТОЛБЕЦ — имя или @3 для третьего; ГРАНИЦА — число, СТОЛБЕЦ, формула вида
0.01+2% или sqrt(counts) либо digits — половина единицы последнего записанного разряда):</translation>
    </message>
    <message>
        <source>Model:</source>
        <translation>Модель:</translation>
    </message>
    <message>
        <source>Data:</source>
        <translation>Данные:</translation>
    </message>
    <message>
        <source>Fit:</source>
        <translation>Подгонка:</translation>
    </message>
    <message>
        <source>Questions:</source>
        <translation>Вопросы:</translation>
    </message>
    <message>
        <source>Appearance:</source>
        <translation>Оформление:</translation>
    </message>
    <message>
        <source>%1 is not one of: %2.</source>
        <translation>%1 не входит в список: %2.</translation>
    </message>
    <message>
        <source>The column of x, or a formula of columns. Found from the header if not given.</source>
        <translation>Столбец x или формула от столбцов. Если не задан, определяется по заголовку.</translation>
    </message>
    <message>
        <source>The column of y, or a formula of columns. Found from the header if not given.</source>
        <translation>Столбец y или формула от столбцов. Если не задан, определяется по заголовку.</translation>
    </message>
    <message>
        <source>NAME=BOUND</source>
        <translation>ИМЯ=ГРАНИЦА</translation>
    </message>
    <message>
        <source>An error of y that all rows have in common, on top of their own. In 0.005+0.5%, the number bounds an offset and the percentage a gain.</source>
        <translation>Погрешность y, общая для всех строк, сверх их собственной. В 0.005+0.5% число ограничивает смещение, а процент — усиление.</translation>
    </message>
    <message>
        <source>In y</source>
        <translation>По y</translation>
    </message>
    <message>
        <source>An error of the instrument that is the same in every row, on top of each row&apos;s own. In 0.005+0.5%, the number bounds its offset and the percentage its gain.</source>
        <translation>Погрешность прибора, одинаковая во всех строках, сверх собственной погрешности строки. В 0.005+0.5% число ограничивает смещение, а процент — усиление.</translation>
    </message>
    <message>
        <source>offset + gain%</source>
        <translation>смещение + усиление%</translation>
    </message>
    <message>
        <source>The same for x.</source>
        <translation>То же для x.</translation>
    </message>
    <message>
        <source>In x</source>
        <translation>По x</translation>
    </message>
    <message>
        <source>NAME=RANGE</source>
        <translation>ИМЯ=ИНТЕРВАЛ</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Константы</translation>
    </message>
    <message>
        <source>Quantities that are known beforehand, and are not fitted. The model, relations and derived quantities may use them. Put a semicolon between several.</source>
        <translation>Заранее известные величины, которые не подгоняются. Их можно использовать в модели, соотношениях и производных величинах. Несколько разделяйте точкой с запятой.</translation>
    </message>
    <message>
        <source>RELATION</source>
        <translation>СООТНОШЕНИЕ</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Соотношения</translation>
    </message>
    <message>
        <source>What the parameters are known to obey, with &lt;= or &gt;=. Put a semicolon between several.</source>
        <translation>Что заведомо выполнено для параметров, со знаком &lt;= или &gt;=. Несколько разделяйте точкой с запятой.</translation>
    </message>
    <message>
        <source>%1 is a variable of the model. Give the constant another name.</source>
        <translation>%1 — переменная модели. Дайте константе другое имя.</translation>
    </message>
    <message>
        <source>What else is known:</source>
        <translation>Что ещё известно:</translation>
    </message>
    <message>
        <source>Rows with the same text in this column form a data set.</source>
        <translation>Строки с одинаковым текстом в этом столбце образуют набор данных.</translation>
    </message>
    <message>
        <source>Whether each data set has shared errors of its own, which is the default, or all have the same.</source>
        <translation>Свои ли общие погрешности у каждого набора данных (по умолчанию) или одни на все.</translation>
    </message>
    <message>
        <source>Shared by</source>
        <translation>Относится к</translation>
    </message>
    <message>
        <source>Choose all only if one instrument measured them, and its errors did not change in between.</source>
        <translation>Выбирайте «всем», только если их измерял один прибор и его погрешности за это время не менялись.</translation>
    </message>
    <message>
        <source>each data set apart</source>
        <translation>каждому набору отдельно</translation>
    </message>
    <message>
        <source>all data sets</source>
        <translation>всем наборам</translation>
    </message>
    <message>
        <source>NAME,…</source>
        <translation>ИМЯ,…</translation>
    </message>
    <message>
        <source>These parameters have a value for each data set, written like V[treated]. The others are common to all.</source>
        <translation>У этих параметров своё значение в каждом наборе данных; пишется как V[treated]. Остальные общие для всех.</translation>
    </message>
    <message>
        <source>There is only one data set. Give several with --group, --together or --also-y.</source>
        <translation>Набор данных только один. Задайте несколько через --group, --together или --also-y.</translation>
    </message>
    <message>
        <source>Style of figures (text between dollar signs may have Greek letters, _ and ^):</source>
        <translation>Стиль рисунков (между знаками доллара допустимы греческие буквы, _ и ^):</translation>
    </message>
    <message>
        <source>Axes:</source>
        <translation>Оси:</translation>
    </message>
    <message>
        <source>The font family.</source>
        <translation>Семейство шрифта.</translation>
    </message>
    <message>
        <source>Its size in points. The default is 9, or 7.5 in a narrow figure.</source>
        <translation>Его размер в пунктах. По умолчанию 9, а в узком рисунке 7.5.</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>Размер шрифта (пт)</translation>
    </message>
    <message>
        <source>The size of all the lettering, in points.</source>
        <translation>Размер всех надписей в пунктах.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>автоматически</translation>
    </message>
    <message>
        <source>Multiply the width of every line by K.</source>
        <translation>Умножить толщину всех линий на K.</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Толщина линий</translation>
    </message>
    <message>
        <source>A factor on the width of every line.</source>
        <translation>Множитель толщины всех линий.</translation>
    </message>
    <message>
        <source>Draw a faint grid, which is the default, or none.</source>
        <translation>Рисовать бледную сетку (по умолчанию) или нет.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Сетка</translation>
    </message>
    <message>
        <source>Faint lines at the ticks.</source>
        <translation>Бледные линии у делений.</translation>
    </message>
    <message>
        <source>Faint</source>
        <translation>Бледная</translation>
    </message>
    <message>
        <source>How the rows are drawn.</source>
        <translation>Как рисуются строки.</translation>
    </message>
    <message>
        <source>Rows as</source>
        <translation>Вид строк</translation>
    </message>
    <message>
        <source>Rectangles</source>
        <translation>Прямоугольники</translation>
    </message>
    <message>
        <source>Error bars</source>
        <translation>Планки погрешностей</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>Residuals in the unit of y, or in units of each row&apos;s bound.</source>
        <translation>Остатки в единицах y или в долях границы каждой строки.</translation>
    </message>
    <message>
        <source>Residuals in</source>
        <translation>Остатки</translation>
    </message>
    <message>
        <source>The unit of y</source>
        <translation>В единицах y</translation>
    </message>
    <message>
        <source>Units of the bound</source>
        <translation>В долях границы</translation>
    </message>
    <message>
        <source>PLACE</source>
        <translation>МЕСТО</translation>
    </message>
    <message>
        <source>auto, above, off, a corner such as top-left, or shares of the way across and down, such as 0.5,1.</source>
        <translation>auto, above, off, угол вроде top-left или доли пути вправо и вниз, например 0.5,1.</translation>
    </message>
    <message>
        <source>The same for the plot of the parameters.</source>
        <translation>То же для графика параметров.</translation>
    </message>
    <message>
        <source>Add a box with the fitted ranges, for example with auto.</source>
        <translation>Добавить рамку с найденными диапазонами, например со значением auto.</translation>
    </message>
    <message>
        <source>PART=COLOUR</source>
        <translation>ЧАСТЬ=ЦВЕТ</translation>
    </message>
    <message>
        <source>PART=TEXT</source>
        <translation>ЧАСТЬ=ТЕКСТ</translation>
    </message>
    <message>
        <source>The ends of the x axis. Either may be left out.</source>
        <translation>Концы оси x. Любой можно опустить.</translation>
    </message>
    <message>
        <source>x axis</source>
        <translation>Ось x</translation>
    </message>
    <message>
        <source>The ends of the axis, as low:high. An end that is left out follows what is shown.</source>
        <translation>Концы оси в виде от:до. Опущенный конец подбирается по содержимому.</translation>
    </message>
    <message>
        <source>automatic, or low:high</source>
        <translation>автоматически или от:до</translation>
    </message>
    <message>
        <source>The same for y.</source>
        <translation>То же для y.</translation>
    </message>
    <message>
        <source>y axis</source>
        <translation>Ось y</translation>
    </message>
    <message>
        <source>The same for the residuals.</source>
        <translation>То же для остатков.</translation>
    </message>
    <message>
        <source>Residual axis</source>
        <translation>Ось остатков</translation>
    </message>
    <message>
        <source>The same for the first parameter that is plotted.</source>
        <translation>То же для первого параметра на графике.</translation>
    </message>
    <message>
        <source>First parameter</source>
        <translation>Первый параметр</translation>
    </message>
    <message>
        <source>The same for the second.</source>
        <translation>То же для второго.</translation>
    </message>
    <message>
        <source>Second parameter</source>
        <translation>Второй параметр</translation>
    </message>
    <message>
        <source>NAME=TEXT</source>
        <translation>ИМЯ=ТЕКСТ</translation>
    </message>
    <message>
        <source>Parameter names</source>
        <translation>Имена параметров</translation>
    </message>
    <message>
        <source>What figures call each parameter, with its unit in parentheses. Put a semicolon between several.</source>
        <translation>Названия параметров на рисунках, с единицами в скобках. Несколько разделяйте точкой с запятой.</translation>
    </message>
    <message>
        <source>Use these rows although the file sets them aside, as it does hidden rows and sums.</source>
        <translation>Использовать эти строки, хотя файл их откладывает, как скрытые строки и суммы.</translation>
    </message>
    <message>
        <source>Y|LO:HI</source>
        <translation>Y|ОТ:ДО</translation>
    </message>
    <message>
        <source>%1 is too low for a confidence or a number of σs. Write it like 95% or 3. To narrow the bounds, give --scale.</source>
        <translation>%1 слишком мало для доверительной вероятности или числа σ. Пишите, например, 95% или 3. Чтобы сузить границы, задайте --scale.</translation>
    </message>
    <message>
        <source>%1 is a column that another is computed from. Give the constant another name.</source>
        <translation>%1 — столбец, из которого вычисляется другой. Дайте константе другое имя.</translation>
    </message>
    <message>
        <source>--%1 %2 replaces --%1 %3.</source>
        <translation>--%1 %2 заменяет --%1 %3.</translation>
    </message>
    <message>
        <source>The title of the report.</source>
        <translation>Заголовок отчёта.</translation>
    </message>
    <message>
        <source>Draw what each input contributes: .png, .svg or .pdf.</source>
        <translation>Нарисовать вклад каждой входной величины: .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Draw the intervals: .png, .svg or .pdf.</source>
        <translation>Нарисовать интервалы: .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Draw the curve of t(n): .png, .svg or .pdf.</source>
        <translation>Нарисовать кривую t(n): .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Draw the allowed error against the reading: .png, .svg or .pdf.</source>
        <translation>Нарисовать зависимость допускаемой погрешности от показания: .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Draw a map of the sensors and the region: .png, .svg or .pdf.</source>
        <translation>Нарисовать карту датчиков и области: .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ФАЙЛ</translation>
    </message>
    <message>
        <source>Draw the data and the corridor: .png, .svg or .pdf.</source>
        <translation>Нарисовать данные и коридор: .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Draw the sets in the plane of two parameters.</source>
        <translation>Нарисовать множества на плоскости двух параметров.</translation>
    </message>
    <message>
        <source>Draw the status diagram.</source>
        <translation>Нарисовать диаграмму статусов.</translation>
    </message>
    <message>
        <source>Draw every pair of three or more parameters.</source>
        <translation>Нарисовать все пары из трёх и более параметров.</translation>
    </message>
    <message>
        <source>What --plot draws, as lettered panels: any of data, parameters, status and corner.</source>
        <translation>Что рисует --plot в виде панелей с буквами: любые из data, parameters, status и corner.</translation>
    </message>
    <message>
        <source>The size of a figure in millimetres (160x110).</source>
        <translation>Размер рисунка в миллиметрах (160x110).</translation>
    </message>
    <message>
        <source>The resolution of a .png (300).</source>
        <translation>Разрешение файла .png (300).</translation>
    </message>
    <message>
        <source>Write a report: .html, .pdf, .md or .tex.</source>
        <translation>Записать отчёт: .html, .pdf, .md или .tex.</translation>
    </message>
    <message>
        <source>Write the corridor as CSV.</source>
        <translation>Записать коридор в CSV.</translation>
    </message>
    <message>
        <source>Write the rows and their status as CSV.</source>
        <translation>Записать строки и их статусы в CSV.</translation>
    </message>
    <message>
        <source>Write the range of x for each reading of --apply as CSV.</source>
        <translation>Записать в CSV диапазон x для каждого отсчёта из --apply.</translation>
    </message>
    <message>
        <source>A table of new readings of y.</source>
        <translation>Таблица новых отсчётов y.</translation>
    </message>
    <message>
        <source>Their column, if it is not found.</source>
        <translation>Их столбец, если он не найден.</translation>
    </message>
    <message>
        <source>Their bound. By default it is that of their table, or else that of the fit.</source>
        <translation>Их граница. По умолчанию берётся из их таблицы, иначе из подгонки.</translation>
    </message>
    <message>
        <source>Save the data and all settings as a .hullfit project.</source>
        <translation>Сохранить данные и все настройки как проект .hullfit.</translation>
    </message>
    <message>
        <source>Save the style of figures, for --style or the window.</source>
        <translation>Сохранить стиль рисунков для --style или окна.</translation>
    </message>
    <message>
        <source>The largest possible error of x. Without one, x is exact. NAME=BOUND is that of one variable of a formula.</source>
        <translation>Наибольшая возможная погрешность x. Без неё x считается точным. ИМЯ=ГРАНИЦА задаёт её для одной переменной формулы.</translation>
    </message>
    <message>
        <source>A bound of y that you hold with confidence P, for nested results.</source>
        <translation>Граница y, которую вы принимаете с уверенностью P, для вложенных результатов.</translation>
    </message>
    <message>
        <source>A computed column, such as R=U/I, which carries the bounds of those that it is made from.</source>
        <translation>Вычисляемый столбец, например R=U/I, наследующий границы исходных.</translation>
    </message>
    <message>
        <source>The bound of any column, where the table gives none.</source>
        <translation>Граница любого столбца, если её нет в таблице.</translation>
    </message>
    <message>
        <source>A further column of y is a data set too.</source>
        <translation>Ещё один столбец y — тоже набор данных.</translation>
    </message>
    <message>
        <source>The files are the data sets of one fit, each named by its file.</source>
        <translation>Файлы — наборы данных одной подгонки; каждый назван по своему файлу.</translation>
    </message>
    <message>
        <source>A quantity that is known beforehand, such as g=9.81+-0.01, for the model and --derive.</source>
        <translation>Заранее известная величина, например g=9.81+-0.01, для модели и --derive.</translation>
    </message>
    <message>
        <source>A relation between parameters, such as &apos;k1 &gt;= k2&apos; or &apos;a + b &lt;= 1&apos;.</source>
        <translation>Соотношение между параметрами, например &apos;k1 &gt;= k2&apos; или &apos;a + b &lt;= 1&apos;.</translation>
    </message>
    <message>
        <source>What is known of a parameter beforehand. NAME=VALUE fixes it.</source>
        <translation>Что известно о параметре заранее. ИМЯ=ЗНАЧЕНИЕ фиксирует его.</translation>
    </message>
    <message>
        <source>A limit that is assumed and not known, and so stays a condition of the answer.</source>
        <translation>Предел, который предполагается, а не известен, и потому остаётся условием ответа.</translation>
    </message>
    <message>
        <source>Give the range of y at X.</source>
        <translation>Найти интервал y в точке X.</translation>
    </message>
    <message>
        <source>Give the range of x for a new reading of y. It has the errors of the fitted rows, unless it is written like 9+-0.1.</source>
        <translation>Найти интервал x для нового отсчёта y. У него погрешности подогнанных строк, если он не записан как 9+-0.1.</translation>
    </message>
    <message>
        <source>The value of another variable for --predict and --invert.</source>
        <translation>Значение другой переменной для --predict и --invert.</translation>
    </message>
    <message>
        <source>Give the range of a formula of the parameters, such as half_life=log(2)/k.</source>
        <translation>Найти интервал для формулы от параметров, например half_life=log(2)/k.</translation>
    </message>
    <message>
        <source>Also try this model, and say whether the data refute it.</source>
        <translation>Попробовать и эту модель и сообщить, опровергают ли её данные.</translation>
    </message>
    <message>
        <source>Exit with status 1 unless the data are consistent.</source>
        <translation>Завершиться с кодом 1, если совместность данных не установлена.</translation>
    </message>
    <message>
        <source>Take the style of figures from this file or project.</source>
        <translation>Взять стиль рисунков из этого файла или проекта.</translation>
    </message>
    <message>
        <source>Export:</source>
        <translation>Экспорт:</translation>
    </message>
    <message>
        <source>Formula:</source>
        <translation>Формула:</translation>
    </message>
    <message>
        <source>Inputs (a RANGE is like 10+-0.1, 10+-2% or 9.9:10.1):</source>
        <translation>Входные величины (ИНТЕРВАЛ — это, например, 10+-0.1, 10+-2% или 9.9:10.1):</translation>
    </message>
    <message>
        <source>Dependence of the errors:</source>
        <translation>Зависимость погрешностей:</translation>
    </message>
    <message>
        <source>Parameters of a fit as inputs:</source>
        <translation>Параметры подгонки как входные величины:</translation>
    </message>
    <message>
        <source>Search:</source>
        <translation>Поиск:</translation>
    </message>
    <message>
        <source>The test:</source>
        <translation>Испытание:</translation>
    </message>
    <message>
        <source>The total:</source>
        <translation>Сумма:</translation>
    </message>
    <message>
        <source>Sensors:</source>
        <translation>Датчики:</translation>
    </message>
    <message>
        <source>Repeatable.</source>
        <translation>Можно повторять.</translation>
    </message>
    <message>
        <source>Such as united=#d55e00, rows=black or set-2=red.</source>
        <translation>Например, united=#d55e00, rows=black или set-2=red.</translation>
    </message>
    <message>
        <source>Your own words for an entry of the legend. With no text, it is left out.</source>
        <translation>Свой текст для пункта легенды. Без текста пункт убирается.</translation>
    </message>
    <message>
        <source>What figures call a parameter, with its unit in parentheses.</source>
        <translation>Название параметра на рисунках, с единицей в скобках.</translation>
    </message>
    <message>
        <source>Read the formula from this file, where it may take several lines.</source>
        <translation>Прочитать формулу из этого файла, где она может занимать несколько строк.</translation>
    </message>
    <message>
        <source>Where the input surely lies. Write 10+-0 for an exact constant. A bare value needs --sigma.</source>
        <translation>Где заведомо лежит величина. Для точной константы пишите 10+-0. Значение без границы требует --sigma.</translation>
    </message>
    <message>
        <source>Where its mean lies, or the mean itself: what is left of the error if the reading is repeated and averaged.</source>
        <translation>Где лежит её среднее, или само среднее: то, что остаётся от погрешности после повторения измерений и усреднения.</translation>
    </message>
    <message>
        <source>NAME=S</source>
        <translation>ИМЯ=S</translation>
    </message>
    <message>
        <source>Its standard deviation, like 0.02 or 1%.</source>
        <translation>Её стандартное отклонение, например 0.02 или 1%.</translation>
    </message>
    <message>
        <source>P:NAME=RANGE</source>
        <translation>P:ИМЯ=ИНТЕРВАЛ</translation>
    </message>
    <message>
        <source>A narrower range that you hold with confidence P, for nested results.</source>
        <translation>Более узкий интервал, который вы принимаете с уверенностью P, — для вложенных результатов.</translation>
    </message>
    <message>
        <source>A table with the column name; value and bound, or min and max, or range; and perhaps mean, sigma and levels.</source>
        <translation>Таблица со столбцом name; столбцами value и bound, или min и max, или range; при желании также mean, sigma и levels.</translation>
    </message>
    <message>
        <source>KIND</source>
        <translation>ВИД</translation>
    </message>
    <message>
        <source>unknown, the default, or independent: for every pair not named below.</source>
        <translation>unknown (по умолчанию) или independent: для всех пар, не названных ниже.</translation>
    </message>
    <message>
        <source>This pair is of the other of those two kinds.</source>
        <translation>У этой пары другой из этих двух видов зависимости.</translation>
    </message>
    <message>
        <source>These two rise and fall together.</source>
        <translation>Эти две растут и убывают вместе.</translation>
    </message>
    <message>
        <source>One falls as the other rises.</source>
        <translation>Одна убывает, когда другая растёт.</translation>
    </message>
    <message>
        <source>Stop when each end is within T of the range&apos;s width (1e-4).</source>
        <translation>Остановиться, когда каждый конец найден с точностью до доли T от ширины интервала (1e-4).</translation>
    </message>
    <message>
        <source>Fit this table or project, with the options below. The formula may then use its parameters, which range over the solution set.</source>
        <translation>Выполнить подгонку для этой таблицы или проекта с ключами, описанными ниже. Тогда в формуле можно использовать её параметры, которые пробегают множество решений.</translation>
    </message>
    <message>
        <source>The value that must rarely be exceeded.</source>
        <translation>Значение, которое должно превышаться редко.</translation>
    </message>
    <message>
        <source>The greatest acceptable chance of exceeding it, such as 1e-6.</source>
        <translation>Наибольшая приемлемая вероятность его превышения, например 1e-6.</translation>
    </message>
    <message>
        <source>The numbers of readings to plan for.</source>
        <translation>Объёмы выборки, для которых нужен план.</translation>
    </message>
    <message>
        <source>How surely a process with a greater risk fails the test (0.95).</source>
        <translation>С какой вероятностью процесс с более высоким риском не пройдёт испытание (0.95).</translation>
    </message>
    <message>
        <source>The known mean of the process (0).</source>
        <translation>Известное среднее процесса (0).</translation>
    </message>
    <message>
        <source>Judge the y of this table. A reading with a bound counts with its upper end.</source>
        <translation>Проверить значения y из этой таблицы. У показания с границей учитывается верхний конец.</translation>
    </message>
    <message>
        <source>The absolute part of its bound (0).</source>
        <translation>Абсолютная часть её границы погрешности (0).</translation>
    </message>
    <message>
        <source>The relative part, like 0.01 or 1% (0).</source>
        <translation>Относительная часть, например 0.01 или 1% (0).</translation>
    </message>
    <message>
        <source>The number of instruments.</source>
        <translation>Число приборов.</translation>
    </message>
    <message>
        <source>The largest possible error of every signal, such as 0.1 or 2%, in place of the column.</source>
        <translation>Наибольшая возможная погрешность каждого сигнала, например 0.1 или 2%, вместо столбца.</translation>
    </message>
    <message>
        <source>A further start for the search of the best fit. It is seldom needed, and limits nothing.</source>
        <translation>Ещё одна начальная точка для поиска наилучшего приближения. Она нужна редко и ничего не ограничивает.</translation>
    </message>
    <message>
        <source>Also start from</source>
        <translation>Начать также с</translation>
    </message>
    <message>
        <source>not needed</source>
        <translation>не требуется</translation>
    </message>
    <message>
        <source>%1 names no parameter. Write it like k=0.5.</source>
        <translation>В %1 не указан параметр. Запишите так: k=0.5.</translation>
    </message>
    <message>
        <source>The largest possible error of y. With unknown, the scatter gives the ranges, and you also get the least bound that would fit.</source>
        <translation>Наибольшая возможная погрешность y. При unknown интервалы даёт разброс, и вы также получаете наименьшую подходящую границу.</translation>
    </message>
    <message>
        <source>SIGMA</source>
        <translation>СИГМА</translation>
    </message>
    <message>
        <source>The noise of y, on top of any --dy: its standard deviation, written like a BOUND; scatter, or scatter*W, to estimate it from the residuals; or poisson for counts. A table without errors gets scatter. The result is statistical.</source>
        <translation>Шум y, сверх --dy: его стандартное отклонение, записанное как ГРАНИЦА; scatter или scatter*W, чтобы оценить его по остаткам; либо poisson для отсчётов. Таблица без погрешностей получает scatter. Результат статистический.</translation>
    </message>
    <message>
        <source>The standard deviation of the noise of x. It needs a known one of y.</source>
        <translation>Стандартное отклонение шума x. Для него нужно известное отклонение y.</translation>
    </message>
    <message>
        <source>NAME=SIGMA</source>
        <translation>ИМЯ=СИГМА</translation>
    </message>
    <message>
        <source>The same for any column, such as a further variable or the source of a computed one.</source>
        <translation>То же для любого столбца, например другой переменной или источника вычисляемой.</translation>
    </message>
    <message>
        <source>With sigmas, all the bounds are standard deviations. By default only those are that are named or written so.</source>
        <translation>При sigmas все границы — стандартные отклонения. По умолчанию — только те, что так названы или записаны.</translation>
    </message>
    <message>
        <source>Take standard deviations as limits, and not as noise. Multiply every half-width by K, or by as much as makes all of them hold together with the confidence P%, such as 95%.</source>
        <translation>Считать стандартные отклонения пределами, а не шумом. Умножить каждую полуширину на K или настолько, чтобы все они вместе выполнялись с вероятностью P%, например 95%.</translation>
    </message>
    <message>
        <source>σs as limits</source>
        <translation>σ как пределы</translation>
    </message>
    <message>
        <source>Takes the standard deviations as limits, and not as noise. Give the confidence, such as 95%, with which all the readings are to lie within them; or the factor, such as 3, that turns a standard deviation into a bound.</source>
        <translation>Считает стандартные отклонения пределами, а не шумом. Задайте вероятность, например 95%, с которой все показания должны лежать в них; или множитель, например 3, превращающий стандартное отклонение в границу.</translation>
    </message>
    <message>
        <source>a coverage: 95% or 3</source>
        <translation>охват: 95% или 3</translation>
    </message>
    <message>
        <source>With noise: the confidence (0.95).</source>
        <translation>При шуме: доверительная вероятность (0.95).</translation>
    </message>
    <message>
        <source>With noise: one, the default, lets each range hold by itself, and parameters all of them together. rows is exact for any model, and wider; residual does not keep the stated confidence.</source>
        <translation>При шуме: с one (по умолчанию) каждый интервал верен сам по себе, с parameters — все вместе. rows точен для любой модели и шире; residual не выдерживает заявленной вероятности.</translation>
    </message>
    <message>
        <source>Ranges hold</source>
        <translation>Интервалы верны</translation>
    </message>
    <message>
        <source>Each range by itself is what other programs give. All together are wider. One degree of freedom for each row is exact for any model, and wider still. Taking one off for each parameter holds the true values less often than stated.</source>
        <translation>Каждый интервал сам по себе — то, что дают другие программы. Все вместе — шире. Одна степень свободы на строку точна для любой модели и ещё шире. Если вычесть по одной на параметр, истинные значения попадают в интервалы реже заявленного.</translation>
    </message>
    <message>
        <source>As suits the errors</source>
        <translation>По виду погрешностей</translation>
    </message>
    <message>
        <source>Each by itself</source>
        <translation>Каждый отдельно</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Все вместе</translation>
    </message>
    <message>
        <source>By rows</source>
        <translation>По строкам</translation>
    </message>
    <message>
        <source>By rows less parameters</source>
        <translation>Строки минус параметры</translation>
    </message>
    <message>
        <source>With noise: off gives only the ranges of a local search, as other programs do. If --start gives every parameter, that search begins there and nowhere else.</source>
        <translation>При шуме: off даёт только интервалы локального поиска, как другие программы. Если --start задаёт все параметры, поиск начинается только оттуда.</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Доказательство</translation>
    </message>
    <message>
        <source>The proof shows that no other solution hides within the limits. Without it, the ranges are those of a conventional fitter.</source>
        <translation>Доказательство показывает, что в пределах не скрыто другое решение. Без него интервалы такие же, как у обычной программы подгонки.</translation>
    </message>
    <message>
        <source>Try to prove the ranges</source>
        <translation>Пытаться доказать</translation>
    </message>
    <message>
        <source>Local search only</source>
        <translation>Только локальный поиск</translation>
    </message>
    <message>
        <source>A formula such as &apos;A*exp(-k*x)&apos;, in which x and the columns are variables and any other name is a parameter; poly:N; peaks:N, which a shape and a background may follow, as in peaks:2,lorentzian,line; or one of: %1. The default is line.</source>
        <translation>Формула, например &apos;A*exp(-k*x)&apos;, где x и столбцы — переменные, а любое другое имя — параметр; poly:N; peaks:N, за которым могут идти форма и фон, как в peaks:2,lorentzian,line; или одно из: %1. По умолчанию line.</translation>
    </message>
    <message>
        <source>CONDITION</source>
        <translation>УСЛОВИЕ</translation>
    </message>
    <message>
        <source>Keep only the rows for which this holds, such as &apos;Run = 1&apos;, &apos;state = treated&apos; or &apos;T &gt; 300&apos;.</source>
        <translation>Оставить только строки, для которых это верно, например &apos;Run = 1&apos;, &apos;state = treated&apos; или &apos;T &gt; 300&apos;.</translation>
    </message>
    <message>
        <source>Rows where</source>
        <translation>Строки, где</translation>
    </message>
    <message>
        <source>Only the rows for which this holds are fitted, such as Run = 1, state = treated or T &gt; 300. Join several by “and” or “or”.</source>
        <translation>Подгоняются только строки, для которых это верно, например Run = 1, state = treated или T &gt; 300. Несколько условий соединяйте словами «and» или «or».</translation>
    </message>
    <message>
        <source>any, or Run = 1</source>
        <translation>любые, или Run = 1</translation>
    </message>
    <message>
        <source>What suits their number</source>
        <translation>По их числу</translation>
    </message>
    <message>
        <source>A line</source>
        <translation>Линия</translation>
    </message>
    <message>
        <source>Leave out any of united, tolerable, controllable, residuals, legend and components; and in the window, of those that --show takes.</source>
        <translation>Не рисовать любые из united, tolerable, controllable, residuals, legend и components; а в окне — и те, что принимает --show.</translation>
    </message>
    <message>
        <source>Have exported figures show any of left-out, extrapolated, support and least-squares.</source>
        <translation>Показывать на экспортируемых рисунках любые из left-out, extrapolated, support и least-squares.</translation>
    </message>
</context>
<context>
    <name>Peaks</name>
    <message>
        <source>At most %1 peaks of this shape can be fitted.</source>
        <translation>Пиков такой формы можно подогнать не более %1.</translation>
    </message>
    <message>
        <source>There is no peak that could be removed.</source>
        <translation>Нет пика, который можно было бы удалить.</translation>
    </message>
</context>
<context>
    <name>Preamble</name>
    <message>
        <source>Line %1 says that each line packs several points. They are not unpacked, so the columns are not x and y. Export the data with one point to a line.</source>
        <translation>Согласно строке файла %1, в каждой строке упаковано несколько точек. Они не распаковываются, поэтому столбцы — не x и y. Экспортируйте данные по одной точке в строке.</translation>
    </message>
    <message>
        <source>The file gives the number of its points as %1, but the number of rows read is %2.</source>
        <translation>В файле указано число точек %1, а число прочитанных строк — %2.</translation>
    </message>
    <message>
        <source>%1, line %2 states a factor, and it is unclear whether the numbers have it already, and which. Give --skip %3 to read them as they stand.</source>
        <translation>%1, строка файла %2: указан множитель, и неясно, учтён ли он уже и в каких числах. Задайте --skip %3, чтобы прочитать их как есть.</translation>
    </message>
    <message>
        <source>Column %1 is multiplied by the factor on line %2.</source>
        <translation>Столбец %1 умножен на множитель из строки файла %2.</translation>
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
        <translation>Файл %1 повреждён или не является проектом Hullfit: %2 в строке %3. Файл не изменён.</translation>
    </message>
    <message>
        <source>%1 is not a Hullfit project. The file has not been changed.</source>
        <translation>Файл %1 не является проектом Hullfit. Файл не изменён.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Hullfit, in format %2; this one reads up to format %3. Update Hullfit to open it. The file has not been changed.</source>
        <translation>Файл %1 сохранён более новой версией Hullfit в формате %2, а эта читает форматы не выше %3. Чтобы открыть его, обновите Hullfit. Файл не изменён.</translation>
    </message>
    <message>
        <source>%1 is damaged. %2 The file has not been changed.</source>
        <translation>Файл %1 повреждён. %2 Файл не изменён.</translation>
    </message>
</context>
<context>
    <name>Questions</name>
    <message>
        <source>%1 is not a name with a formula. Write it like half_life=log(2)/k.</source>
        <translation>В записи %1 должны быть имя и формула, например half_life=log(2)/k.</translation>
    </message>
    <message>
        <source>Two formulas are called %1. Give each its own name.</source>
        <translation>Две формулы названы %1. Дайте каждой своё имя.</translation>
    </message>
    <message>
        <source>%1 is not a confidence with a bound. Write it like 0.9=0.05.</source>
        <translation>В записи %1 должны быть уверенность и граница, например 0.9=0.05.</translation>
    </message>
    <message>
        <source>%1 is not a confidence from 0 to 1. Write it like 0.9 or 90%.</source>
        <translation>%1 не подходит: уверенность должна быть от 0 до 1, например 0.9 или 90%.</translation>
    </message>
    <message>
        <source>The confidence %1 is given twice.</source>
        <translation>Уверенность %1 задана дважды.</translation>
    </message>
    <message>
        <source>%1 names no variable. Write it like T=300.</source>
        <translation>В записи %1 не названа переменная. Пример записи: T=300.</translation>
    </message>
    <message>
        <source>%1 is not a confidence above 0 and below 1. Write it like 0.95 or 95%.</source>
        <translation>%1 не подходит: доверительная вероятность должна быть больше 0 и меньше 1, например 0.95 или 95%.</translation>
    </message>
</context>
<context>
    <name>ReadOptions</name>
    <message>
        <source>--separator: %1 is not comma, semicolon, tab, space, or a punctuation mark such as | or &amp;.</source>
        <translation>--separator: %1 — не comma, semicolon, tab, space и не знак препинания вроде | или &amp;.</translation>
    </message>
    <message>
        <source>--decimal: %1 is not point or comma.</source>
        <translation>--decimal: %1 — не point и не comma.</translation>
    </message>
    <message>
        <source>--skip: %1 is not a number of lines.</source>
        <translation>--skip: %1 — не число строк.</translation>
    </message>
    <message>
        <source>--date-order: %1 is not dmy, mdy or ymd.</source>
        <translation>--date-order: %1 — не dmy, не mdy и не ymd.</translation>
    </message>
    <message>
        <source>--encoding: %1 is not a known encoding. Try UTF-8, UTF-16, windows-1252 or windows-1251.</source>
        <translation>--encoding: кодировка %1 неизвестна. Попробуйте UTF-8, UTF-16, windows-1252 или windows-1251.</translation>
    </message>
</context>
<context>
    <name>ReadingText</name>
    <message>
        <source>%1 is not a width from 0 up. Write it like 0.1, 2% or 0.01+2%.</source>
        <translation>%1 не подходит: нужна неотрицательная ширина, например 0.1, 2% или 0.01+2%.</translation>
    </message>
    <message>
        <source>%1 is neither a number nor a range. Write it like 10+-0.1, 10+-2% or 9.9:10.1.</source>
        <translation>%1 — не число и не интервал. Пример записи: 10+-0.1, 10+-2% или 9.9:10.1.</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Straight-line fit of %1</source>
        <translation>Подгонка прямой: %1</translation>
    </message>
    <message>
        <source>Fit of %1</source>
        <translation>Подгонка: %1</translation>
    </message>
    <message>
        <source>Made by Hullfit %1 with %2.</source>
        <translation>Рассчитано в Hullfit %1 %2.</translation>
    </message>
    <message>
        <source>the exact solver</source>
        <translation>точным методом</translation>
    </message>
    <message>
        <source>box slicing</source>
        <translation>методом срезания бруса</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Заключение</translation>
    </message>
    <message>
        <source>The model is the straight line y = a·x + b.</source>
        <translation>Модель — прямая y = a·x + b.</translation>
    </message>
    <message>
        <source>The model is y = a·x + b, where x is %1 and y is %2.</source>
        <translation>Модель: y = a·x + b, где x — %1, а y — %2.</translation>
    </message>
    <message>
        <source>The model is %1. What is fitted: %2.</source>
        <translation>Модель: %1. Искомые параметры: %2.</translation>
    </message>
    <message>
        <source>No reading is further from the true value than its bound. No distribution is assumed, and all ranges are rounded outward.</source>
        <translation>Ни одно показание не отклоняется от истинного значения больше, чем на свою границу погрешности. О распределении ничего не предполагается, а все интервалы округлены наружу.</translation>
    </message>
    <message>
        <source>The data were typed in.</source>
        <translation>Данные введены вручную.</translation>
    </message>
    <message>
        <source>The data are from %1: %2.</source>
        <translation>Источник данных — %1: %2.</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Допущения</translation>
    </message>
    <message>
        <source>Figure 1. The measurements with their error bounds, against what the model predicts.</source>
        <translation>Рис. 1. Измерения с границами погрешностей в зависимости от прогноза модели.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements with their error bounds, and what the model predicts at each row.</source>
        <translation>Рис. 1. Измерения с границами погрешностей и прогноз модели для каждой строки.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements, and the confidence corridor, which is statistical.</source>
        <translation>Рис. 1. Измерения и доверительный (статистический) коридор.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements with their error bounds, and the corridor that the fitting lines sweep.</source>
        <translation>Рис. 1. Измерения с границами погрешностей и коридор, который заметают совместные с ними прямые.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements with their error bounds, and the corridor that the fitting curves sweep.</source>
        <translation>Рис. 1. Измерения с границами погрешностей и коридор, который заметают совместные с ними кривые.</translation>
    </message>
    <message>
        <source>Figure 2. The confidence set of the parameters, which is statistical.</source>
        <translation>Рис. 2. Доверительное (статистическое) множество параметров.</translation>
    </message>
    <message>
        <source>Figure 2. The fitting lines as points in the plane of their parameters. The dashed box is their hull.</source>
        <translation>Рис. 2. Совместные с данными прямые как точки на плоскости параметров. Штриховой прямоугольник — их интервальная оболочка.</translation>
    </message>
    <message>
        <source>Figure 2. The values that two of the parameters can take together, whatever the others are.</source>
        <translation>Рис. 2. Значения, которые два параметра могут принимать одновременно, каковы бы ни были остальные.</translation>
    </message>
    <message>
        <source>Figure 2. The values of the parameters at which the model fits.</source>
        <translation>Рис. 2. Значения параметров, при которых модель согласуется с данными.</translation>
    </message>
    <message>
        <source>x = %1, y = %2</source>
        <translation>x = %1, y = %2</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Строка</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>Прочитано</translation>
    </message>
    <message>
        <source>As fitted</source>
        <translation>В подгонке</translation>
    </message>
    <message>
        <source>(added)</source>
        <translation>(добавлена)</translation>
    </message>
    <message>
        <source>(deleted)</source>
        <translation>(удалена)</translation>
    </message>
    <message>
        <source>Edited rows</source>
        <translation>Изменённые строки</translation>
    </message>
    <message>
        <source>The data were changed after they were read.</source>
        <translation>После чтения данные были изменены.</translation>
    </message>
    <message>
        <source>The table is abridged: it shows %1 of the %2 changed rows.</source>
        <translation>Таблица сокращена. Показано изменённых строк: %1 из %2.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Данные</translation>
    </message>
    <message>
        <source>The table is abridged: it shows %1 of the %2 rows, from the start, the end, the support rows and the outliers.</source>
        <translation>Таблица сокращена. Показано строк: %1 из %2; они взяты из начала и конца таблицы, из опорных строк и выбросов.</translation>
    </message>
    <message>
        <source>The half-widths are shown as typed, before the factor %1.</source>
        <translation>Полуширины показаны так, как введены, до умножения на %1.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, изменена</translation>
    </message>
    <message>
        <source>To reproduce</source>
        <translation>Как воспроизвести</translation>
    </message>
    <message>
        <source>No file holds these data as they were fitted. Save them as a project, and run:</source>
        <translation>В том виде, в каком эти данные вошли в подгонку, их нет ни в одном файле. Сохраните их как проект и выполните:</translation>
    </message>
    <message>
        <source>project</source>
        <translation>проект</translation>
    </message>
    <message>
        <source>Calculations</source>
        <translation>Расчёты</translation>
    </message>
    <message>
        <source>Made by Hullfit %1.</source>
        <translation>Рассчитано в Hullfit %1.</translation>
    </message>
    <message>
        <source>There is no result, since an entry is missing or has a mistake.</source>
        <translation>Результата нет: одно из полей не заполнено или содержит ошибку.</translation>
    </message>
    <message>
        <source>The formula is %1.</source>
        <translation>Формула: %1.</translation>
    </message>
    <message>
        <source>%1… (abridged)</source>
        <translation>%1… (сокращено)</translation>
    </message>
    <message>
        <source>Figure %1. What each input contributes to the uncertainty of the result.</source>
        <translation>Рис. %1. Вклад каждой входной величины в неопределённость результата.</translation>
    </message>
    <message>
        <source>Figure %1. The readings as intervals, and where the most of them agree.</source>
        <translation>Рис. %1. Показания в виде интервалов и места, где согласуется наибольшее их число.</translation>
    </message>
    <message>
        <source>Figure %1. The threshold against the number of readings.</source>
        <translation>Рис. %1. Зависимость порога от числа показаний.</translation>
    </message>
    <message>
        <source>Figure %1. The error that is allowed, against the reading.</source>
        <translation>Рис. %1. Зависимость допускаемой погрешности от показания.</translation>
    </message>
    <message>
        <source>Figure %1. The sensors, and the region that holds the source if there is one.</source>
        <translation>Рис. %1. Датчики и область, в которой лежит источник, если она существует.</translation>
    </message>
    <message>
        <source>The table is abridged: it shows the first %1 of the %2 rows.</source>
        <translation>Таблица сокращена. Показаны первые строки: %1 из %2.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Величина</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Интервал</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Среднее</translation>
    </message>
    <message>
        <source>σ</source>
        <translation>σ</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>from the fit</source>
        <translation>из подгонки</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Входные величины</translation>
    </message>
    <message>
        <source>and more</source>
        <translation>и другие</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 и %2</translation>
    </message>
    <message>
        <source>%1: %2. %3</source>
        <translation>%1: %2. %3</translation>
    </message>
    <message>
        <source>Dependence of the errors</source>
        <translation>Зависимость погрешностей</translation>
    </message>
    <message>
        <source>every pair</source>
        <translation>все пары</translation>
    </message>
    <message>
        <source>any other pair</source>
        <translation>все остальные пары</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Номер</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Показания</translation>
    </message>
    <message>
        <source>They are the y of the rows that the fit uses.</source>
        <translation>Это значения y из строк, участвующих в подгонке.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Показание</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Датчик</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Сигнал</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Датчики</translation>
    </message>
    <message>
        <source>Save these entries as a project, and run:</source>
        <translation>Сохраните введённое как проект и выполните:</translation>
    </message>
    <message numerus="yes">
        <source>At most %n row(s) may be further from the true values than the bounds allow. No distribution is assumed, and all ranges are rounded outward.</source>
        <translation>
            <numerusform>Не более чем в %n строке отклонение от истинных значений может превышать границы погрешности. О распределении ничего не предполагается, а все интервалы округлены наружу.</numerusform>
            <numerusform>Не более чем в %n строках отклонение от истинных значений может превышать границы погрешности. О распределении ничего не предполагается, а все интервалы округлены наружу.</numerusform>
            <numerusform>Не более чем в %n строках отклонение от истинных значений может превышать границы погрешности. О распределении ничего не предполагается, а все интервалы округлены наружу.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each reading has an independent Gaussian error with the stated σ. The bounds are multiples of those, and the ranges hold whenever all of them do.</source>
        <translation>У каждого отсчёта независимая гауссова погрешность с указанным σ. Границы кратны им, и диапазоны верны всякий раз, когда выполнены все границы.</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Набор</translation>
    </message>
    <message>
        <source>Conditions: %1.</source>
        <translation>Условия: %1.</translation>
    </message>
    <message>
        <source>the profile likelihood</source>
        <translation>профиль правдоподобия</translation>
    </message>
    <message>
        <source>Each y is a Poisson count, independent from row to row.</source>
        <translation>Каждое y — пуассоновское число отсчётов, независимое от строки к строке.</translation>
    </message>
    <message>
        <source>Each y has Gaussian noise with the stated σ, independent from row to row.</source>
        <translation>У каждого y гауссов шум с заданным σ, независимый от строки к строке.</translation>
    </message>
    <message>
        <source>Each y has Gaussian noise, independent from row to row, whose σ is estimated from the scatter about the model.</source>
        <translation>У каждого y гауссов шум, независимый от строки к строке; его σ оценивается по разбросу вокруг модели.</translation>
    </message>
    <message>
        <source>It is proportional to the stated weights.</source>
        <translation>Оно пропорционально заданным весам.</translation>
    </message>
    <message>
        <source>It is the same for all rows.</source>
        <translation>Оно одинаково для всех строк.</translation>
    </message>
    <message>
        <source>The variables that have a σ have such noise too.</source>
        <translation>У переменных, для которых задано σ, такой же шум.</translation>
    </message>
    <message>
        <source>Errors within the stated bounds, of any distribution, come on top of the noise, and count at their worst.</source>
        <translation>Погрешности в заданных границах, с любым распределением, добавляются к шуму и учитываются в худшем случае.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements, the best curve, and its confidence band, which holds at each x by itself.</source>
        <translation>Рисунок 1. Измерения, наилучшая кривая и её доверительная полоса, верная при каждом x в отдельности.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements against what the best fit predicts.</source>
        <translation>Рисунок 1. Измерения в сравнении с предсказанием наилучшей подгонки.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements, and the confidence range of the model at each row.</source>
        <translation>Рисунок 1. Измерения и доверительный интервал модели в каждой строке.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements.</source>
        <translation>Рисунок 1. Измерения.</translation>
    </message>
    <message>
        <source>Figure 1. The measurements, the best curve, and its confidence band.</source>
        <translation>Рисунок 1. Измерения, наилучшая кривая и её доверительная полоса.</translation>
    </message>
    <message>
        <source>Error bars are the root of the count.</source>
        <translation>Планки погрешностей равны корню из числа отсчётов.</translation>
    </message>
    <message>
        <source>Error bars are one σ.</source>
        <translation>Планки погрешностей равны одному σ.</translation>
    </message>
    <message>
        <source>Figure 2. The best fit, and the region whose extent along each axis is that parameter&apos;s range. The confidence is that of each range by itself.</source>
        <translation>Рисунок 2. Наилучшая подгонка и область, протяжённость которой вдоль каждой оси равна интервалу параметра. Доверительная вероятность относится к каждому интервалу в отдельности.</translation>
    </message>
    <message>
        <source>The table is abridged: it shows %1 of the %2 rows, from the start, the end and the outliers.</source>
        <translation>Таблица сокращена: показано строк: %1 из %2 — начало, конец и выбросы.</translation>
    </message>
    <message>
        <source>For a paper&apos;s methods</source>
        <translation>Для раздела «Методы»</translation>
    </message>
    <message>
        <source>The table shows %1 of the %2 rows, with all that were fitted.</source>
        <translation>В таблице показано строк: %1 из %2, включая все подогнанные.</translation>
    </message>
</context>
<context>
    <name>Roles</name>
    <message>
        <source>The formula uses the column y, so the column that is fitted is %1.</source>
        <translation>В формулу входит столбец y, поэтому подгонка выполняется для столбца %1.</translation>
    </message>
    <message>
        <source>The bound given for %1 replaces those in the cells of %2.</source>
        <translation>Граница, заданная для %1, заменяет границы в ячейках столбца %2.</translation>
    </message>
    <message>
        <source>The column %1 may be a bound of %2, but is not used. To use it, give %3@%4.</source>
        <translation>Столбец %1 может быть границей для %2, но не используется. Чтобы использовать его, укажите %3@%4.</translation>
    </message>
    <message>
        <source>The column %1 may be a bound of %2 in another unit, and is not used. Convert it, as in %3&apos;0.001*@%4&apos;.</source>
        <translation>Столбец %1 может быть границей для %2 в других единицах и не используется. Пересчитайте его, например: %3&apos;0.001*@%4&apos;.</translation>
    </message>
    <message>
        <source>The table has no clear header, so its columns are taken in order: x is %1, y is %2.</source>
        <translation>У таблицы нет явного заголовка, поэтому столбцы взяты по порядку: x — %1, y — %2.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>столбец %1</translation>
    </message>
    <message>
        <source>the row&apos;s number</source>
        <translation>номер строки</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>от %1 до %2</translation>
    </message>
    <message>
        <source>%1 (with the bounds in its cells)</source>
        <translation>%1 (с границами в ячейках)</translation>
    </message>
    <message>
        <source>%1 (no bound found)</source>
        <translation>%1 (граница не найдена)</translation>
    </message>
    <message>
        <source>%1 (exact)</source>
        <translation>%1 (точно)</translation>
    </message>
    <message>
        <source>The column %1 is taken as the bound of %2.</source>
        <translation>Столбец %1 принят за границу погрешности %2.</translation>
    </message>
    <message>
        <source>The column %1 shows percentages, which are read as plain numbers: 45% is 0.45.</source>
        <translation>Столбец %1 показан в процентах и прочитан как обычные числа: 45% — это 0.45.</translation>
    </message>
    <message>
        <source>The column %1 is taken as a percentage of each value of %2.</source>
        <translation>Столбец %1 принят за проценты от каждого значения %2.</translation>
    </message>
    <message>
        <source>Both %1 and %2 are percentages, so the bound is taken in percentage points.</source>
        <translation>И %1, и %2 даны в процентах, поэтому граница принята в процентных пунктах.</translation>
    </message>
    <message>
        <source>The column %1 looks like a relative error, but is taken to be in the unit of %2. For a share of each value, give the bound &apos;@%3*100%&apos;.</source>
        <translation>Столбец %1 похож на относительную погрешность, но принят в единицах %2. Чтобы взять долю каждого значения, задайте границу &apos;@%3*100%&apos;.</translation>
    </message>
    <message>
        <source>Not used, since it is unclear what they are the errors of: %1. To use one, give it to --dx or --dy.</source>
        <translation>Не используются, так как неясно, к чему относятся эти погрешности: %1. Чтобы использовать столбец, укажите его в --dx или --dy.</translation>
    </message>
    <message>
        <source>Going by the names, x is the column %1 and y is %2, although they stand the other way round.</source>
        <translation>Судя по названиям, x — это столбец %1, а y — %2, хотя они стоят в обратном порядке.</translation>
    </message>
    <message>
        <source>Not used, since the other columns give x and y: %1.</source>
        <translation>Не используются, так как x и y взяты из других столбцов: %1.</translation>
    </message>
    <message>
        <source>%1 (its bound is unknown)</source>
        <translation>%1 (граница неизвестна)</translation>
    </message>
    <message>
        <source>%1 (computed)</source>
        <translation>%1 (вычислено)</translation>
    </message>
    <message>
        <source>The column %1 is in %2, and is converted to the unit of %3.</source>
        <translation>Столбец %1 дан в %2 и переведён в единицы %3.</translation>
    </message>
    <message>
        <source>Only the noise of y can be %1. Any other σ must be known: a number, a column or a formula.</source>
        <translation>Значение %1 допустимо только для шума y. Любое другое σ должно быть известно: число, столбец или формула.</translation>
    </message>
    <message>
        <source>The σ of %1 is given twice: as %2, and as %3.</source>
        <translation>σ для %1 задано дважды: как %2 и как %3.</translation>
    </message>
    <message>
        <source>y is computed, and so it is no count. Fit the counts as they were recorded, and put the formula into the model.</source>
        <translation>y вычисляется и потому не является числом отсчётов. Подгоняйте отсчёты в том виде, как они записаны, а формулу внесите в модель.</translation>
    </message>
    <message>
        <source>x is the row&apos;s number, which can have no σ.</source>
        <translation>x — номер строки, у него не может быть σ.</translation>
    </message>
    <message>
        <source>%1 is computed, so a σ of it is ambiguous. Give the σs of the columns that it is made from.</source>
        <translation>%1 вычисляется, поэтому его σ неоднозначно. Задайте σ столбцов, из которых он получен.</translation>
    </message>
    <message>
        <source>The noise that is given for %1 replaces the standard deviations in the table.</source>
        <translation>Шум, заданный для %1, заменяет стандартные отклонения из таблицы.</translation>
    </message>
    <message>
        <source>%1 (noise: %2)</source>
        <translation>%1 (шум: %2)</translation>
    </message>
</context>
<context>
    <name>RowCommands</name>
    <message numerus="yes">
        <source>Exclude %n row(s)</source>
        <translation>
            <numerusform>исключение %n строки</numerusform>
            <numerusform>исключение %n строк</numerusform>
            <numerusform>исключение %n строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Include %n row(s)</source>
        <translation>
            <numerusform>включение %n строки</numerusform>
            <numerusform>включение %n строк</numerusform>
            <numerusform>включение %n строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n row(s)</source>
        <translation>
            <numerusform>удаление %n строки</numerusform>
            <numerusform>удаление %n строк</numerusform>
            <numerusform>удаление %n строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Revert %n row(s)</source>
        <translation>
            <numerusform>восстановление %n строки</numerusform>
            <numerusform>восстановление %n строк</numerusform>
            <numerusform>восстановление %n строк</numerusform>
        </translation>
    </message>
    <message>
        <source>Revert all edits</source>
        <translation>сброс всех правок</translation>
    </message>
    <message>
        <source>Insert a row</source>
        <translation>добавление строки</translation>
    </message>
    <message>
        <source>Add a point</source>
        <translation>добавление точки</translation>
    </message>
    <message numerus="yes">
        <source>Nudge %n row(s)</source>
        <translation>
            <numerusform>сдвиг %n строки</numerusform>
            <numerusform>сдвиг %n строк</numerusform>
            <numerusform>сдвиг %n строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resize %n row(s)</source>
        <translation>
            <numerusform>изменение границ %n строки</numerusform>
            <numerusform>изменение границ %n строк</numerusform>
            <numerusform>изменение границ %n строк</numerusform>
        </translation>
    </message>
    <message>
        <source>Fit only the selected rows</source>
        <translation>Подогнать только выбранные строки</translation>
    </message>
</context>
<context>
    <name>RowConditions</name>
    <message>
        <source>%1 is not a condition. Write it like Run = 1, state = treated or T &gt; 300.</source>
        <translation>%1 — не условие. Пишите, например, Run = 1, state = treated или T &gt; 300.</translation>
    </message>
    <message>
        <source>%1 is not a whole condition. Write it like Run = 1 or Run = 3, and put quotes around a text that has “and” or “or” in it.</source>
        <translation>%1 — неполное условие. Пишите, например, Run = 1 or Run = 3, а текст, содержащий «and» или «or», берите в кавычки.</translation>
    </message>
    <message>
        <source>%1 has several comparisons. Join them by “and” or “or”, or write a range like 300 &lt; T &lt; 400.</source>
        <translation>В %1 несколько сравнений. Соедините их словами «and» или «or» либо запишите диапазон как 300 &lt; T &lt; 400.</translation>
    </message>
    <message>
        <source>No row has %1 in the column %2. It has %3.</source>
        <translation>Ни в одной строке нет %1 в столбце %2. В нём есть: %3.</translation>
    </message>
    <message>
        <source>%1 is a date or a time, but is not compared with a column of those.</source>
        <translation>%1 — дата или время, но сравнивается не со столбцом такого вида.</translation>
    </message>
    <message>
        <source>%1 is a percentage, but is not compared with a column of those.</source>
        <translation>%1 — проценты, но сравниваются не со столбцом такого вида.</translation>
    </message>
    <message>
        <source>There is no column %1. The columns are x and y.</source>
        <translation>Столбца %1 нет. Столбцы: x и y.</translation>
    </message>
    <message>
        <source>%1 holds dates. Write %2 like 2024-03-25 or 2024-03-25 14:30.</source>
        <translation>%1 содержит даты. Запишите %2 как 2024-03-25 или 2024-03-25 14:30.</translation>
    </message>
    <message>
        <source>%1 holds times. Write %2 like 14:30 or 14:30:15.</source>
        <translation>%1 содержит время. Запишите %2 как 14:30 или 14:30:15.</translation>
    </message>
    <message>
        <source>Neither %1 nor %2 names a column.</source>
        <translation>Ни %1, ни %2 не называет столбец.</translation>
    </message>
    <message>
        <source>The column %1 holds text, which can only be compared by = or !=.</source>
        <translation>Столбец %1 содержит текст, который можно сравнивать только через = или !=.</translation>
    </message>
</context>
<context>
    <name>RowLayers</name>
    <message>
        <source>Left out</source>
        <translation>Не учтена</translation>
    </message>
    <message>
        <source>Support row</source>
        <translation>Опорная строка</translation>
    </message>
    <message>
        <source>Row of the asymptote</source>
        <translation>Строка асимптоты</translation>
    </message>
    <message>
        <source>Possible outlier</source>
        <translation>Возможный выброс</translation>
    </message>
    <message>
        <source>Outlier</source>
        <translation>Выброс</translation>
    </message>
</context>
<context>
    <name>RowSet</name>
    <message>
        <source>%1 is not a row or a range of rows. Rows count from 1, as in 3,7-9.</source>
        <translation>%1 — не строка и не диапазон строк. Строки нумеруются с 1, например 3,7-9.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 и ещё %n</numerusform>
            <numerusform>%1 и ещё %n</numerusform>
            <numerusform>%1 и ещё %n</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RowStatusText</name>
    <message>
        <source>in use</source>
        <translation>учтена</translation>
    </message>
    <message>
        <source>support</source>
        <translation>опорная</translation>
    </message>
    <message>
        <source>outlier?</source>
        <translation>выброс?</translation>
    </message>
    <message>
        <source>outlier</source>
        <translation>выброс</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>исключена</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>вне диап.</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>неполная</translation>
    </message>
    <message>
        <source>This row takes part in the fit. Clear the box to leave it out.</source>
        <translation>Эта строка участвует в подгонке. Снимите флажок, чтобы исключить её.</translation>
    </message>
    <message>
        <source>This row touches the edge of the solution set. The support rows alone decide the result.</source>
        <translation>Эта строка касается края множества решений. Результат определяется одними опорными строками.</translation>
    </message>
    <message>
        <source>A possible outlier: some of the best fits miss this row, and others meet it.</source>
        <translation>Возможный выброс: одни из наилучших решений проходят мимо этой строки, другие — через неё.</translation>
    </message>
    <message>
        <source>A certain outlier: every one of the best fits misses this row.</source>
        <translation>Несомненный выброс: все наилучшие решения проходят мимо этой строки.</translation>
    </message>
    <message>
        <source>You have left this row out. Tick the box to bring it back.</source>
        <translation>Вы исключили эту строку. Установите флажок, чтобы вернуть её.</translation>
    </message>
    <message>
        <source>This row is skipped, because it lacks a value or a bound that the fit needs.</source>
        <translation>Эта строка пропущена: в ней нет значения или границы, нужных для подгонки.</translation>
    </message>
    <message>
        <source>You added this row.</source>
        <translation>Вы добавили эту строку.</translation>
    </message>
    <message>
        <source>You edited this row. It was read as x = %1, y = %2.</source>
        <translation>Вы изменили эту строку. Было прочитано: x = %1, y = %2.</translation>
    </message>
    <message>
        <source>This row lies outside the range of x, or fails the condition, under Settings.</source>
        <translation>Эта строка вне диапазона x или не отвечает условию в разделе «Опции».</translation>
    </message>
</context>
<context>
    <name>SampleSheet</name>
    <message>
        <source>%1 was not read to its end: it is too long, or reading was cancelled.</source>
        <translation>%1 прочитан не до конца: он слишком длинный или чтение отменено.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>стандартный ввод</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Проба</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Пробы</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>столбец %1</translation>
    </message>
</context>
<context>
    <name>ShownSets</name>
    <message>
        <source>Bounds at %1</source>
        <translation>Границы при %1</translation>
    </message>
    <message>
        <source>Asymptote</source>
        <translation>Асимптота</translation>
    </message>
    <message>
        <source>Statistical</source>
        <translation>Статистически</translation>
    </message>
    <message>
        <source>Each range by itself</source>
        <translation>Каждый интервал отдельно</translation>
    </message>
    <message>
        <source>Confidence region</source>
        <translation>Доверительная область</translation>
    </message>
    <message>
        <source>%1 confidence band</source>
        <translation>Доверительная полоса %1</translation>
    </message>
    <message>
        <source>%1 band, for all x together</source>
        <translation>Полоса %1, для всех x сразу</translation>
    </message>
</context>
<context>
    <name>SmallDialogs</name>
    <message>
        <source>Titles and units</source>
        <translation>Заголовки и единицы</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Заголовок</translation>
    </message>
    <message>
        <source>Name of &amp;x</source>
        <translation>Название &amp;x</translation>
    </message>
    <message>
        <source>Unit of x</source>
        <translation>Единица x</translation>
    </message>
    <message>
        <source>Name of &amp;y</source>
        <translation>Название &amp;y</translation>
    </message>
    <message>
        <source>Unit of y</source>
        <translation>Единица y</translation>
    </message>
    <message>
        <source>Change the titles</source>
        <translation>изменение заголовков</translation>
    </message>
    <message numerus="yes">
        <source>Bounds of %n row(s)</source>
        <translation>
            <numerusform>Границы %n строки</numerusform>
            <numerusform>Границы %n строк</numerusform>
            <numerusform>Границы %n строк</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Оставить</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Умножить на</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Задать</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>число</translation>
    </message>
    <message>
        <source>Bound of x</source>
        <translation>Граница x</translation>
    </message>
    <message>
        <source>Bound of y</source>
        <translation>Граница y</translation>
    </message>
    <message>
        <source>Widen the bounds</source>
        <translation>расширение границ</translation>
    </message>
    <message>
        <source>How large can the errors really be? Take that from a data sheet, a calibration or repeated readings, and not from this fit.

Nothing fits below %1 times the bounds in the table. Close to that factor the ranges are tiny whatever the truth is, and cannot be quoted.</source>
        <translation>Насколько велики могут быть погрешности на самом деле? Возьмите это из паспорта прибора, калибровки или повторных измерений, а не из этой подгонки.

При множителе меньше %1 к границам из таблицы не подходит ничего. Вблизи него диапазоны крошечные, какова бы ни была истина, и приводить их нельзя.</translation>
    </message>
    <message>
        <source>&amp;Multiply every bound by</source>
        <translation>&amp;Умножить все границы на</translation>
    </message>
    <message>
        <source>Or</source>
        <translation>Или</translation>
    </message>
    <message>
        <source>&amp;Enter other bounds…</source>
        <translation>&amp;Ввести другие границы…</translation>
    </message>
    <message>
        <source>Enter a factor.</source>
        <translation>Введите множитель.</translation>
    </message>
    <message>
        <source>Wider error bounds</source>
        <translation>Более широкие границы погрешностей</translation>
    </message>
    <message>
        <source>Compare models</source>
        <translation>Сравнить модели</translation>
    </message>
    <message>
        <source>Tick the models to try on the same data. The results then show which of them the data refute.</source>
        <translation>Отметьте модели, которые нужно проверить на тех же данных. В результатах будет видно, какие из них данные опровергают.</translation>
    </message>
    <message>
        <source>&amp;Your own</source>
        <translation>&amp;Свои</translation>
    </message>
    <message>
        <source>Between dollar signs you can use Greek letters, _ and ^, as in $\lambda_0$.</source>
        <translation>Между знаками доллара можно писать греческие буквы, _ и ^, например $\lambda_0$.</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>This variable is given by its two ends, and takes no other bound.</source>
        <translation>Эта переменная задана двумя концами, и другую границу ей задать нельзя.</translation>
    </message>
    <message>
        <source>Some rows are edited, and other columns or bounds would not reach them. Revert the edits first.</source>
        <translation>Некоторые строки изменены, и другие столбцы или границы их не затронут. Сначала отмените правки.</translation>
    </message>
    <message>
        <source>The rows that you added would belong to no data set. Put them into the file, or delete them.</source>
        <translation>Добавленные вами строки не попали бы ни в один набор. Внесите их в файл или удалите.</translation>
    </message>
</context>
<context>
    <name>StyleText</name>
    <message>
        <source>%1 is not between %2 and %3.</source>
        <translation>%1 не лежит между %2 и %3.</translation>
    </message>
    <message>
        <source>An axis needs two different ends, as in 0:10.</source>
        <translation>Оси нужны два разных конца, например 0:10.</translation>
    </message>
    <message>
        <source>%1 has no equals sign after the name of a part.</source>
        <translation>В %1 нет знака равенства после имени части.</translation>
    </message>
    <message>
        <source>%1 is not of the form NAME=TEXT.</source>
        <translation>%1 не имеет вида ИМЯ=ТЕКСТ.</translation>
    </message>
    <message>
        <source>%1 is not a style that this Hullfit can read.</source>
        <translation>%1 не является стилем, который может прочитать эта версия Hullfit.</translation>
    </message>
</context>
<context>
    <name>Table</name>
    <message>
        <source>%1 has several columns called %2. Choose one by its position: %3.</source>
        <translation>В %1 несколько столбцов с именем %2. Выберите нужный по номеру: %3.</translation>
    </message>
    <message>
        <source>%1 has no column %2. Its columns are %3.</source>
        <translation>В %1 нет столбца %2. Столбцы: %3.</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>и ещё %n</numerusform>
            <numerusform>и ещё %n</numerusform>
            <numerusform>и ещё %n</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, row %2, column %3</source>
        <translation>%1, строка %2, столбец %3</translation>
    </message>
    <message>
        <source>%1, row %2 (line %3), column %4</source>
        <translation>%1, строка %2 (в файле — %3), столбец %4</translation>
    </message>
</context>
<context>
    <name>TableAssembler</name>
    <message>
        <source>The header is one name short, so the first column is taken as an index without one.</source>
        <translation>В заголовке не хватает одного имени, поэтому первый столбец считается безымянным индексом.</translation>
    </message>
    <message>
        <source>The header has fewer names than the rows have values. They are given to the columns from the left.</source>
        <translation>Имён в заголовке меньше, чем значений в строках. Они присвоены столбцам слева направо.</translation>
    </message>
    <message>
        <source>Line %1 holds numbers, but is taken as the header. See --skip.</source>
        <translation>Строка файла %1 содержит числа, но принята за заголовок. См. --skip.</translation>
    </message>
    <message>
        <source>Line %1 holds numbers, but is taken as part of the preamble. See --skip.</source>
        <translation>Строка файла %1 содержит числа, но отнесена к преамбуле. См. --skip.</translation>
    </message>
    <message>
        <source>%1, row %2 (line %3)</source>
        <translation>%1, строка %2 (в файле — %3)</translation>
    </message>
    <message>
        <source>%1, line %2: there are more than 10,000 columns, which is the limit.</source>
        <translation>%1, строка файла %2: превышен предел в 10 000 столбцов.</translation>
    </message>
    <message>
        <source>Another table begins at line %1, and is not read. To read that one instead, give --skip %2.</source>
        <translation>Со строки файла %1 начинается другая таблица; она не читается. Чтобы прочитать её вместо этой, укажите --skip %2.</translation>
    </message>
    <message>
        <source>%1: the row has %2 values, but the table has %3 columns. If numbers hold commas or spaces, put them in quotes or save the file with semicolons or tabs. If the header is wrong, pass it with --skip.</source>
        <translation>%1: значений в строке — %2, а столбцов в таблице — %3. Если в числах есть запятые или пробелы, заключите их в кавычки или сохраните файл с разделением точкой с запятой или табуляцией. Если неверен заголовок, пропустите его через --skip.</translation>
    </message>
    <message>
        <source>%1: this row is far wider than the many before it, and the table would be almost all gaps.</source>
        <translation>%1: эта строка намного шире многих предыдущих, и таблица состояла бы почти из одних пропусков.</translation>
    </message>
    <message>
        <source>%1 has x and y in rows. Hullfit needs them in columns: transpose the table.</source>
        <translation>В %1 значения x и y расположены по строкам. Hullfit ожидает их в столбцах: транспонируйте таблицу.</translation>
    </message>
    <message>
        <source>The unit in column %1 changes from row to row. The numbers are not converted.</source>
        <translation>Единица в столбце %1 меняется от строки к строке. Числа не пересчитываются.</translation>
    </message>
    <message numerus="yes">
        <source>Text between the rows is passed over, on line(s) %1.</source>
        <translation>
            <numerusform>Текст между строками таблицы пропущен (№ строк файла: %1).</numerusform>
            <numerusform>Текст между строками таблицы пропущен (№ строк файла: %1).</numerusform>
            <numerusform>Текст между строками таблицы пропущен (№ строк файла: %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The numbers on line(s) %1 are taken as a footer, and not as data.</source>
        <translation>
            <numerusform>Числа после таблицы (№ строк файла: %1) приняты за примечание, а не за данные.</numerusform>
            <numerusform>Числа после таблицы (№ строк файла: %1) приняты за примечание, а не за данные.</numerusform>
            <numerusform>Числа после таблицы (№ строк файла: %1) приняты за примечание, а не за данные.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1: a value is missing, and spaces do not show which, so the whole row is left blank. Write n/a in its place.</source>
        <translation>
            <numerusform>№ %1: не хватает значения, и по пробелам не видно, какого, поэтому вся строка оставлена пустой. Напишите на его месте n/a.</numerusform>
            <numerusform>Строки %1: не хватает значения, и по пробелам не видно, какого, поэтому вся строка оставлена пустой. Напишите на его месте n/a.</numerusform>
            <numerusform>Строки %1: не хватает значения, и по пробелам не видно, какого, поэтому вся строка оставлена пустой. Напишите на его месте n/a.</numerusform>
        </translation>
    </message>
    <message>
        <source>If numbers hold commas, they have been split: save the file with semicolons or tabs.</source>
        <translation>Если в числах есть запятые, они разорваны: сохраните файл с точками с запятой или табуляциями.</translation>
    </message>
    <message>
        <source>The header has more names than the rows have values. They are given to the columns from the left.</source>
        <translation>В заголовке больше названий, чем значений в строках. Они присвоены столбцам слева направо.</translation>
    </message>
    <message>
        <source>Line %1 may be the header, but its words do not match the columns in number, so it is not used.</source>
        <translation>Строка файла %1 может быть заголовком, но число слов в ней не совпадает с числом столбцов, поэтому она не используется.</translation>
    </message>
    <message>
        <source>The names of the columns are put together from lines %1 and %2.</source>
        <translation>Названия столбцов составлены из строк файла %1 и %2.</translation>
    </message>
    <message numerus="yes">
        <source>The names are taken from line %1. The text on line(s) %2 is passed over.</source>
        <translation>
            <numerusform>Названия взяты из строки файла %1. Текст пропущен (строка %2).</numerusform>
            <numerusform>Названия взяты из строки файла %1. Текст пропущен (строки %2).</numerusform>
            <numerusform>Названия взяты из строки файла %1. Текст пропущен (строки %2).</numerusform>
        </translation>
    </message>
    <message>
        <source>The numbers beside the header on line %1, perhaps a start and a step, are not applied to any column.</source>
        <translation>Числа рядом с заголовком в строке файла %1 — возможно, начало и шаг — не применяются ни к одному столбцу.</translation>
    </message>
    <message>
        <source>A smaller table above this one is not read. To read that one instead, give --skip %1.</source>
        <translation>Меньшая таблица над этой не прочитана. Чтобы прочитать её, задайте --skip %1.</translation>
    </message>
    <message numerus="yes">
        <source>After a break, the rows from line(s) %1 on are read as part of the same table.</source>
        <translation>
            <numerusform>Строки после разрыва (со строки файла %1) прочитаны как часть той же таблицы.</numerusform>
            <numerusform>Строки после разрывов (со строк файла %1) прочитаны как часть той же таблицы.</numerusform>
            <numerusform>Строки после разрывов (со строк файла %1) прочитаны как часть той же таблицы.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A quoted cell on line(s) %1 runs on over lines with numbers, which are not read as rows.</source>
        <translation>
            <numerusform>Ячейка в кавычках (строка файла %1) захватывает строки с числами; они не прочитаны как данные.</numerusform>
            <numerusform>Ячейки в кавычках (строки файла %1) захватывают строки с числами; они не прочитаны как данные.</numerusform>
            <numerusform>Ячейки в кавычках (строки файла %1) захватывают строки с числами; они не прочитаны как данные.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, line %2: %3 seems to be the error of the column %4, but is no number in its unit.</source>
        <translation>%1, строка файла %2: %3 похоже на погрешность столбца %4, но это не число в его единицах.</translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1: hidden in the workbook, and so left out. See --include.</source>
        <translation>
            <numerusform>Строки %1: скрыты в книге и потому исключены. См. --include.</numerusform>
            <numerusform>Строки %1: скрыты в книге и потому исключены. См. --include.</numerusform>
            <numerusform>Строки %1: скрыты в книге и потому исключены. См. --include.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1: sums or means, it seems, and so left out. See --include.</source>
        <translation>
            <numerusform>Строки %1: по-видимому, суммы или средние, и потому исключены. См. --include.</numerusform>
            <numerusform>Строки %1: по-видимому, суммы или средние, и потому исключены. См. --include.</numerusform>
            <numerusform>Строки %1: по-видимому, суммы или средние, и потому исключены. См. --include.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, line %2: %3 is a second error for the column %4. Keep one, or give each row its error in a column.</source>
        <translation>%1, строка %2: %3 — вторая погрешность для столбца %4. Оставьте одну или задайте погрешность каждой строки в столбце.</translation>
    </message>
</context>
<context>
    <name>TableCommand</name>
    <message>
        <source>column</source>
        <translation>столбец</translation>
    </message>
    <message>
        <source>name</source>
        <translation>имя</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>единица</translation>
    </message>
    <message>
        <source>numbers</source>
        <translation>числа</translation>
    </message>
    <message>
        <source>text</source>
        <translation>текст</translation>
    </message>
    <message>
        <source>from</source>
        <translation>от</translation>
    </message>
    <message>
        <source>to</source>
        <translation>до</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n row(s)</source>
        <translation>
            <numerusform>%1: %n строка</numerusform>
            <numerusform>%1: %n строки</numerusform>
            <numerusform>%1: %n строк</numerusform>
        </translation>
    </message>
    <message>
        <source>not found</source>
        <translation>не найден</translation>
    </message>
    <message>
        <source>x is %1, y is %2</source>
        <translation>x — %1, y — %2</translation>
    </message>
    <message>
        <source>another variable is %1</source>
        <translation>ещё одна переменная — %1</translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message>
        <source>%1 has no rows of data: no numbers were found in it. If there are some, see --separator, --encoding and --skip.</source>
        <translation>В %1 нет строк данных: не найдено ни одного числа. Если они там есть, см. --separator, --encoding и --skip.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and is read as %1. If names look wrong, give --encoding.</source>
        <translation>Файл не в UTF-8 и читается как %1. Если имена выглядят неверно, укажите --encoding.</translation>
    </message>
    <message>
        <source>%1 has no sheet %2. Its sheets are: %3.</source>
        <translation>В %1 нет листа %2. Листы: %3.</translation>
    </message>
    <message>
        <source>The sheet %1 is read. Choose another with --sheet: %2.</source>
        <translation>Читается лист %1. Другой можно выбрать через --sheet: %2.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>стандартный ввод</translation>
    </message>
    <message>
        <source>%1, row %2 (line %3): the row has more cells than the header. If a cell holds the separator, put it in quotes.</source>
        <translation>%1, строка %2 (в файле — %3): в строке больше ячеек, чем в заголовке. Если ячейка содержит разделитель, заключите её в кавычки.</translation>
    </message>
    <message>
        <source>%1 has more than a million cells, which is too many for a list of settings.</source>
        <translation>В %1 более миллиона ячеек — слишком много для списка настроек.</translation>
    </message>
    <message>
        <source>Values are taken to be parted by a comma and a space. A comma between digits is part of a number.</source>
        <translation>Разделителем считается запятая с пробелом. Запятая между цифрами — часть числа.</translation>
    </message>
    <message numerus="yes">
        <source>Column(s) %1: hidden in the workbook, but read like the others.</source>
        <translation>
            <numerusform>Столбец %1: скрыт в книге, но прочитан, как остальные.</numerusform>
            <numerusform>Столбцы %1: скрыты в книге, но прочитаны, как остальные.</numerusform>
            <numerusform>Столбцы %1: скрыты в книге, но прочитаны, как остальные.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every formula of the sheet has the value 0. If they have never been calculated, open the workbook in a spreadsheet program, let it recalculate, and save it.</source>
        <translation>Все формулы листа равны 0. Возможно, они ни разу не вычислялись. Откройте книгу в табличном редакторе, пересчитайте и сохраните её.</translation>
    </message>
    <message>
        <source>Some numbers are stored as text, and raised digits in them would be read as plain ones: 10² as 102. If there are any, save the workbook as .xlsx.</source>
        <translation>Некоторые числа хранятся как текст, и надстрочные цифры в них были бы прочитаны как обычные: 10² как 102. Если такие есть, сохраните книгу как .xlsx.</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (скрыт)</translation>
    </message>
    <message>
        <source>%1 has no rows of data: no numbers were found in it. See --sheet: %2.</source>
        <translation>В %1 нет строк с данными: числа не найдены. См. --sheet: %2.</translation>
    </message>
</context>
<context>
    <name>Tables</name>
    <message>
        <source>%1 has no rows.</source>
        <translation>В %1 нет строк.</translation>
    </message>
    <message>
        <source>%1 is too large: the limits are 10,000 columns and 50 million rows.</source>
        <translation>%1 слишком велика: пределы — 10 000 столбцов и 50 миллионов строк.</translation>
    </message>
    <message>
        <source>%1: the columns differ in length. Column %2 has %3, and column %4 has %5.</source>
        <translation>%1: столбцы разной длины. В столбце %2 — %3, а в столбце %4 — %5.</translation>
    </message>
    <message>
        <source>%1: the cell is too long.</source>
        <translation>%1: ячейка слишком длинная.</translation>
    </message>
    <message>
        <source>%1 is no file, so --encoding, --separator, --skip and --sheet do not apply.</source>
        <translation>%1 — не файл, поэтому --encoding, --separator, --skip и --sheet неприменимы.</translation>
    </message>
</context>
<context>
    <name>TextLines</name>
    <message>
        <source>%1 has more than 50 million rows, which is the limit.</source>
        <translation>В %1 превышен предел в 50 миллионов строк.</translation>
    </message>
    <message>
        <source>%1 is not text or a workbook. If it is compressed, unpack it; if it is text, give its --encoding.</source>
        <translation>%1 — не текст и не книга. Если файл сжат, распакуйте его; если это текст, укажите кодировку через --encoding.</translation>
    </message>
    <message>
        <source>%1 is in the encoding %2, which this system cannot read. Save it as UTF-8.</source>
        <translation>Файл %1 записан в кодировке %2, которую эта система не читает. Сохраните его в UTF-8.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Не удаётся прочитать %1: %2.</translation>
    </message>
    <message>
        <source>Reading %1 was cancelled.</source>
        <translation>Чтение %1 отменено.</translation>
    </message>
    <message>
        <source>%1, line %2: the line is longer than 1 MB, which is the limit.</source>
        <translation>%1, строка файла %2: длина строки превышает предел в 1 МБ.</translation>
    </message>
</context>
<context>
    <name>TextSummary</name>
    <message>
        <source>exact solver</source>
        <translation>точный метод</translation>
    </message>
    <message>
        <source>box slicing</source>
        <translation>срезание бруса</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2 through %n row(s), %3</source>
        <translation>
            <numerusform>%1: %2 по %n строке, %3</numerusform>
            <numerusform>%1: %2 по %n строкам, %3</numerusform>
            <numerusform>%1: %2 по %n строкам, %3</numerusform>
        </translation>
    </message>
    <message>
        <source>profile likelihood</source>
        <translation>профиль правдоподобия</translation>
    </message>
</context>
<context>
    <name>ToolCommand</name>
    <message>
        <source>%1 does not apply, since the project&apos;s readings were typed in.</source>
        <translation>%1 не применяется, так как показания в проекте введены вручную.</translation>
    </message>
    <message>
        <source>%1 applies only to a file given with --fit.</source>
        <translation>%1 относится только к файлу, заданному через --fit.</translation>
    </message>
    <message>
        <source>%1 is too long: a formula has up to %2 characters.</source>
        <translation>Файл %1 слишком велик: число символов в формуле не может превышать %2.</translation>
    </message>
    <message>
        <source>--%1 is needed. See --help.</source>
        <translation>Нужен ключ --%1. См. --help.</translation>
    </message>
    <message>
        <source>%1 applies only to a file given with --readings.</source>
        <translation>%1 относится только к файлу, заданному через --readings.</translation>
    </message>
    <message>
        <source>The noise of the readings is left out: only their bounds count.</source>
        <translation>Шум показаний не учитывается: в счёт идут только их границы.</translation>
    </message>
</context>
<context>
    <name>ToolOutcome</name>
    <message>
        <source>reading</source>
        <translation>показание</translation>
    </message>
    <message>
        <source>The readings are to come from the measurements, but no row is in use.</source>
        <translation>Показания должны браться из измерений, но ни одна строка не используется.</translation>
    </message>
    <message>
        <source>These statistics cannot allow for an error that the rows share.</source>
        <translation>Эти статистики не могут учесть погрешность, общую для строк.</translation>
    </message>
    <message>
        <source>The bound of y is unknown, so nothing can be guaranteed yet.</source>
        <translation>Граница y неизвестна, поэтому пока ничего нельзя гарантировать.</translation>
    </message>
    <message>
        <source>The readings have noise and no bound, and this tool knows only bounds. Give one with --dy, or fit the model &quot;constant&quot; for their mean.</source>
        <translation>У показаний есть шум, но нет границы, а этот инструмент знает только границы. Задайте её с помощью --dy или подгоните модель &quot;constant&quot;, чтобы найти среднее.</translation>
    </message>
</context>
<context>
    <name>ToolTablesText</name>
    <message>
        <source>%1: give a value with its bound, or both ends. An end may be -inf or inf.</source>
        <translation>%1: укажите значение с границей или оба конца. Конец может быть -inf или inf.</translation>
    </message>
    <message>
        <source>%1 lies outside its own ends.</source>
        <translation>%1 лежит вне своего интервала.</translation>
    </message>
    <message>
        <source>%1 needs the columns x, y and signal, and may have dsignal. Its columns are %2.</source>
        <translation>В %1 нужны столбцы x, y и signal; может быть также dsignal. Имеются столбцы: %2.</translation>
    </message>
    <message>
        <source>The column %1 is not used.</source>
        <translation>Столбец %1 не используется.</translation>
    </message>
    <message>
        <source>The table has no header, so its columns are taken in order: x, y, signal, dsignal.</source>
        <translation>У таблицы нет заголовка, поэтому столбцы взяты по порядку: x, y, signal, dsignal.</translation>
    </message>
    <message>
        <source>%1 needs a column name, and the columns value and bound, or min and max, or range. Its columns are %2.</source>
        <translation>В %1 нужен столбец name, а также столбцы value и bound, или min и max, или range. Имеются столбцы: %2.</translation>
    </message>
    <message>
        <source>%1: the input has no name.</source>
        <translation>%1: у входной величины нет имени.</translation>
    </message>
    <message>
        <source>%1: an earlier row has the same name.</source>
        <translation>%1: такое имя уже есть в одной из предыдущих строк.</translation>
    </message>
    <message>
        <source>%1 is no value, and every sensor needs one.</source>
        <translation>%1 — не значение, а оно нужно каждому датчику.</translation>
    </message>
    <message>
        <source>%1 is negative, which a half-width cannot be.</source>
        <translation>%1 меньше нуля, а полуширина не может быть отрицательной.</translation>
    </message>
</context>
<context>
    <name>ToolText</name>
    <message>
        <source>It is missing. Write it like %1.</source>
        <translation>Значение не задано. Пример записи: %1.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from 1 to 1e15.</source>
        <translation>%1 — не целое число от 1 до 1e15.</translation>
    </message>
    <message>
        <source>There are more than %1.</source>
        <translation>Их больше, чем %1.</translation>
    </message>
    <message>
        <source>%1 is not above 0 and below %2.</source>
        <translation>Значение %1 должно быть больше 0 и меньше %2.</translation>
    </message>
    <message>
        <source>%1 is negative, which a bound cannot be.</source>
        <translation>%1 меньше нуля, а граница не может быть отрицательной.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Показание %1</translation>
    </message>
    <message>
        <source>The mean</source>
        <translation>Среднее</translation>
    </message>
    <message>
        <source>The limit</source>
        <translation>Предел</translation>
    </message>
    <message>
        <source>%1 is not above the mean, %2.</source>
        <translation>Значение %1 должно быть больше среднего, равного %2.</translation>
    </message>
    <message>
        <source>The risk</source>
        <translation>Риск</translation>
    </message>
    <message>
        <source>The confidence</source>
        <translation>Доверительная вероятность</translation>
    </message>
    <message>
        <source>The x of sensor %1</source>
        <translation>Координата x датчика %1</translation>
    </message>
    <message>
        <source>The y of sensor %1</source>
        <translation>Координата y датчика %1</translation>
    </message>
    <message>
        <source>The signal of sensor %1</source>
        <translation>Сигнал датчика %1</translation>
    </message>
    <message>
        <source>The bound of sensor %1</source>
        <translation>Граница для датчика %1</translation>
    </message>
    <message>
        <source>The signal has a bound of its own. Give only one.</source>
        <translation>У сигнала уже есть своя граница. Оставьте только одну.</translation>
    </message>
    <message>
        <source>%1 has no bound. Give it one, as in %1+-0.1; write %1+-0 if it is exact.</source>
        <translation>У значения %1 нет границы. Задайте её, например %1+-0.1; если значение точное, пишите %1+-0.</translation>
    </message>
    <message>
        <source>There are no readings yet. Give some, like 10.1+-0.2.</source>
        <translation>Показаний пока нет. Введите их, например 10.1+-0.2.</translation>
    </message>
    <message>
        <source>It has no upper end, so it cannot be held against a threshold.</source>
        <translation>У него нет верхнего конца, поэтому его нельзя сравнить с порогом.</translation>
    </message>
    <message>
        <source>The numbers of readings</source>
        <translation>Объёмы выборки</translation>
    </message>
    <message>
        <source>Give some, like 10, 40, 100, or give the readings themselves.</source>
        <translation>Задайте их, например 10, 40, 100, или введите сами показания.</translation>
    </message>
    <message>
        <source>Give the total&apos;s absolute bound, its relative bound, or both.</source>
        <translation>Задайте абсолютную границу погрешности суммы, относительную или обе.</translation>
    </message>
    <message>
        <source>The absolute bound</source>
        <translation>Абсолютная граница</translation>
    </message>
    <message>
        <source>The relative bound</source>
        <translation>Относительная граница</translation>
    </message>
    <message>
        <source>The number of instruments</source>
        <translation>Число приборов</translation>
    </message>
    <message>
        <source>There are no sensors yet. Give the place and the signal of each.</source>
        <translation>Датчиков пока нет. Укажите положение и сигнал каждого.</translation>
    </message>
    <message>
        <source>There are %1 sensors, and the most is %2.</source>
        <translation>Число датчиков — %1, а допускается не более %2.</translation>
    </message>
</context>
<context>
    <name>ToolWording</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>The formula is undefined for all values that the inputs can take.</source>
        <translation>Формула не определена ни при каких возможных значениях входных величин.</translation>
    </message>
    <message>
        <source>The result is about %1, with a first-order σ of up to %2; its range is unbounded.</source>
        <translation>Результат примерно равен %1, σ в первом порядке — до %2; его интервал не ограничен.</translation>
    </message>
    <message>
        <source>No bound on the result can be guaranteed.</source>
        <translation>Никаких границ результата гарантировать нельзя.</translation>
    </message>
    <message>
        <source>Wherever the formula is defined, the range of the result is %1.</source>
        <translation>Там, где формула определена, интервал результата — %1.</translation>
    </message>
    <message>
        <source>The result is %1.</source>
        <translation>Результат — %1.</translation>
    </message>
    <message>
        <source>The result is guaranteed to lie in %1.</source>
        <translation>Результат гарантированно лежит в %1.</translation>
    </message>
    <message>
        <source>The fit&apos;s parameters vary together over its confidence set, so this range is statistical.</source>
        <translation>Параметры подгонки совместно пробегают её доверительное множество, поэтому этот интервал статистический.</translation>
    </message>
    <message>
        <source>The fit&apos;s parameters vary together over all that fit once outliers are allowed, so this holds if the wrong rows number no more than %1.</source>
        <translation>Параметры подгонки совместно пробегают все значения, подходящие с учётом выбросов, поэтому это верно, если число ошибочных строк не превышает %1.</translation>
    </message>
    <message>
        <source>The fit&apos;s parameters vary together over its solution set, and not each over its own range.</source>
        <translation>Параметры подгонки совместно пробегают её множество решений, а не каждый свой интервал.</translation>
    </message>
    <message>
        <source>Look for a root or a logarithm of a negative range, or a division by exactly zero.</source>
        <translation>Поищите корень или логарифм от отрицательного интервала либо деление на точный ноль.</translation>
    </message>
    <message>
        <source>The range is unbounded. A divisor whose range holds zero does that, and so do a pole, a logarithm near zero, an overflow and an unbounded parameter.</source>
        <translation>Интервал не ограничен. К этому приводят делитель, интервал которого содержит ноль, а также полюс, логарифм вблизи нуля, переполнение и неограниченный параметр.</translation>
    </message>
    <message>
        <source>The range is unbounded, since that of %1 is.</source>
        <translation>Интервал не ограничен, так как не ограничен интервал для %1.</translation>
    </message>
    <message>
        <source>A σ alone rules out no value, so no bound is known for %1. Give one too, as in 10+-0.1.</source>
        <translation>Сама по себе σ не исключает никаких значений, поэтому для %1 граница неизвестна. Задайте и её, например 10+-0.1.</translation>
    </message>
    <message>
        <source>The formula may be undefined for some values of the inputs. The results cover those for which it is defined.</source>
        <translation>При некоторых значениях входных величин формула может быть не определена. Результаты охватывают те значения, при которых она определена.</translation>
    </message>
    <message>
        <source>The search stopped short of the tolerance. The range holds, but may be wider than it need be; a longer time limit may narrow it.</source>
        <translation>Поиск остановлен до достижения заданной точности. Интервал верен, но может быть шире необходимого; увеличение лимита времени может его сузить.</translation>
    </message>
    <message>
        <source>For %1, the range is the one of the highest level, and is no surer than that.</source>
        <translation>Для %1 взят интервал высшего уровня, и уверенность в нём не выше этого уровня.</translation>
    </message>
    <message>
        <source>Guaranteed range</source>
        <translation>Гарантированный интервал</translation>
    </message>
    <message>
        <source>range</source>
        <translation>интервал</translation>
    </message>
    <message>
        <source>The range holds the formula&apos;s value for all values of the inputs within their ranges, however their errors depend on each other.</source>
        <translation>Интервал содержит значение формулы при любых значениях входных величин из их интервалов, как бы ни зависели друг от друга их погрешности.</translation>
    </message>
    <message>
        <source>at the inputs&apos; values</source>
        <translation>при значениях величин</translation>
    </message>
    <message>
        <source>undefined or too large</source>
        <translation>не определено или слишком велико</translation>
    </message>
    <message>
        <source>surely reached</source>
        <translation>заведомо достигается</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>от %1 до %2</translation>
    </message>
    <message>
        <source>The result is exact, so there is nothing to gain by repeating the measurement.</source>
        <translation>Результат точен, поэтому повторение измерений ничего не даст.</translation>
    </message>
    <message>
        <source>No input has a mean that is known better than its range. All of the error may be systematic, so repeating the measurement need not help.</source>
        <translation>Ни у одной входной величины среднее не известно точнее её интервала. Вся погрешность может быть систематической, поэтому повторение измерений может не помочь.</translation>
    </message>
    <message>
        <source>The mean has no bound, so nothing can be promised of repeating the measurement.</source>
        <translation>Среднее не ограничено, поэтому о пользе повторных измерений ничего обещать нельзя.</translation>
    </message>
    <message>
        <source>Single results have no bound, but the average of many tends to a value in this range.</source>
        <translation>Отдельные результаты не ограничены, но среднее многих стремится к значению из этого интервала.</translation>
    </message>
    <message>
        <source>This is about as wide as the range, so repeating the measurement need not help.</source>
        <translation>Он почти так же широк, как интервал результата, поэтому повторение измерений может не помочь.</translation>
    </message>
    <message>
        <source>Repeating the measurement and averaging the results can remove nearly all of their scatter.</source>
        <translation>Повторение измерений с усреднением результатов может устранить почти весь их разброс.</translation>
    </message>
    <message>
        <source>Repeating the measurement and averaging the results can narrow the range to this, which is %1% of its width. The rest may be systematic, and then stays however often you repeat.</source>
        <translation>Повторение измерений с усреднением может сузить интервал результата до этого, то есть до %1% его ширины. Остаток может быть систематическим и тогда сохранится при любом числе повторений.</translation>
    </message>
    <message>
        <source>Range of the mean</source>
        <translation>Интервал среднего</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>среднее</translation>
    </message>
    <message>
        <source>The mean is what the average of many results tends to. Its range holds for all distributions of the inputs that have their ranges, their means and the stated dependence.</source>
        <translation>Среднее — это значение, к которому стремится среднее арифметическое многих результатов. Его интервал верен для всех распределений входных величин с заданными интервалами, средними и зависимостью.</translation>
    </message>
    <message>
        <source>second order, by pairs</source>
        <translation>2-й порядок, по парам</translation>
    </message>
    <message>
        <source>second order, by eigenvalues</source>
        <translation>2-й порядок, по собств. числам</translation>
    </message>
    <message>
        <source>The ranges of second order hold too; the first is the best of all methods.</source>
        <translation>Интервалы второго порядка тоже верны; первый интервал — наилучший по всем методам.</translation>
    </message>
    <message>
        <source>No σ is given for %1, whose scatter is left out.</source>
        <translation>Для %1 не задана σ, и соответствующий разброс не учтён.</translation>
    </message>
    <message>
        <source>The fit&apos;s parameters are unknown constants, and add no scatter.</source>
        <translation>Параметры подгонки — неизвестные константы и разброса не добавляют.</translation>
    </message>
    <message>
        <source>The search stopped early: the worst σ may be as low as about %1.</source>
        <translation>Поиск остановлен досрочно: наихудшая σ может оказаться меньше, вплоть до примерно %1.</translation>
    </message>
    <message>
        <source>Standard deviation (first order)</source>
        <translation>Стандартное отклонение (первый порядок)</translation>
    </message>
    <message>
        <source>The first figure is the largest σ that any correlations can give which agree with the stated dependence.</source>
        <translation>Первое число — наибольшая σ при любых корреляциях, согласующихся с заданной зависимостью.</translation>
    </message>
    <message>
        <source>σ as stated</source>
        <translation>σ при заданных условиях</translation>
    </message>
    <message>
        <source>if all were independent</source>
        <translation>если все независимы</translation>
    </message>
    <message>
        <source>if nothing were known</source>
        <translation>если ничего не известно</translation>
    </message>
    <message>
        <source>There is none, since the formula has no finite derivative at the inputs&apos; values.</source>
        <translation>Его нет, так как при значениях входных величин у формулы нет конечной производной.</translation>
    </message>
    <message>
        <source>The σ of %1 is larger than any distribution with that range and mean can have. Check both.</source>
        <translation>Для %1 задана σ больше, чем возможна у любого распределения с таким интервалом и средним. Проверьте и то и другое.</translation>
    </message>
    <message>
        <source>Nested ranges</source>
        <translation>Вложенные интервалы</translation>
    </message>
    <message>
        <source>Each holds if every input lies in its range of that confidence. An input without one takes its next wider range.</source>
        <translation>Каждый верен, если все входные величины лежат в своих интервалах с этой уверенностью. Если такого интервала у величины нет, берётся следующий по ширине.</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>при %1</translation>
    </message>
    <message>
        <source>Some searches stopped short of the tolerance. The ranges hold, but may be too wide.</source>
        <translation>Часть поисков остановлена до достижения заданной точности. Интервалы верны, но могут быть слишком широки.</translation>
    </message>
    <message>
        <source>What each input contributes</source>
        <translation>Вклады входных величин</translation>
    </message>
    <message>
        <source>How far the result moves while one input crosses its range and the others keep their values, and the σ that it causes alone. These are estimates. The input at the top is the one to improve.</source>
        <translation>Насколько меняется результат, когда одна величина пробегает свой интервал, а остальные сохраняют свои значения, и какую σ она даёт сама по себе. Это оценки. Уточнять стоит верхнюю величину.</translation>
    </message>
    <message>
        <source>These are the largest %1 of %2.</source>
        <translation>Показаны наибольшие: %1 из %2.</translation>
    </message>
    <message>
        <source>σ %1</source>
        <translation>σ %1</translation>
    </message>
    <message>
        <source>cannot be told</source>
        <translation>нельзя определить</translation>
    </message>
    <message>
        <source>The readings share no value: at most %1 of the %2 agree.</source>
        <translation>У показаний нет общего значения: согласуются не более %1 из %2.</translation>
    </message>
    <message>
        <source>All readings agree. If they are of one constant, its range is %1.</source>
        <translation>Все показания согласуются. Если они относятся к одной константе, её интервал — %1.</translation>
    </message>
    <message>
        <source>With n = %1 readings, accept if all stay under %2.</source>
        <translation>При числе показаний n = %1 процесс принимается, если все они ниже %2.</translation>
    </message>
    <message>
        <source>Accepted: the largest reading, %1, is under the threshold of %2.</source>
        <translation>Принято: наибольшее показание, %1, ниже порога %2.</translation>
    </message>
    <message>
        <source>Not accepted: the largest reading, %1, is not under the threshold of %2.</source>
        <translation>Не принято: наибольшее показание, %1, не ниже порога %2.</translation>
    </message>
    <message>
        <source>Each instrument must be accurate to %1.</source>
        <translation>Погрешность каждого прибора не должна превышать %1.</translation>
    </message>
    <message>
        <source>No place agrees with the order of the signals.</source>
        <translation>Ни одна точка не согласуется с порядком сигналов.</translation>
    </message>
    <message>
        <source>The search was stopped before it could tell whether any place agrees with the signals.</source>
        <translation>Поиск остановлен раньше, чем выяснилось, согласуется ли с сигналами хоть одна точка.</translation>
    </message>
    <message>
        <source>No signal is surely stronger than another, so the source may be anywhere.</source>
        <translation>Ни один сигнал не является заведомо более сильным, чем другой, поэтому источник может быть где угодно.</translation>
    </message>
    <message>
        <source>The source lies in a region with x in %1 and y in %2.</source>
        <translation>Источник лежит в области, где x ∈ %1 и y ∈ %2.</translation>
    </message>
    <message>
        <source>The source lies in an unbounded region, with x in %1 and y in %2.</source>
        <translation>Источник лежит в неограниченной области, где x ∈ %1 и y ∈ %2.</translation>
    </message>
    <message>
        <source>Each instrument</source>
        <translation>Каждый прибор</translation>
    </message>
    <message>
        <source>absolute bound</source>
        <translation>абсолютная граница</translation>
    </message>
    <message>
        <source>relative bound</source>
        <translation>относительная граница</translation>
    </message>
    <message>
        <source>instruments</source>
        <translation>приборов</translation>
    </message>
    <message>
        <source>Then the sum is within %1, however the errors depend on each other, provided that no reading is negative.</source>
        <translation>Тогда погрешность суммы не превышает %1 при любой зависимости между погрешностями, если среди показаний нет отрицательных.</translation>
    </message>
    <message>
        <source>%1 + %2% of itself</source>
        <translation>%1 + %2% от самой суммы</translation>
    </message>
    <message>
        <source>The absolute part is shared out among the instruments. The relative part is not, since each takes it only of its own reading. Both are rounded down.</source>
        <translation>Абсолютная часть делится между приборами. Относительная не делится, так как у каждого прибора она берётся лишь от его собственного показания. Обе округлены вниз.</translation>
    </message>
    <message>
        <source>The contradiction</source>
        <translation>Противоречие</translation>
    </message>
    <message>
        <source>The region of the source</source>
        <translation>Область источника</translation>
    </message>
    <message>
        <source>A sensor whose signal is surely stronger than another&apos;s is nearer to the source. That holds for one source whose signal falls with distance alike in all directions, and sensors that respond alike.</source>
        <translation>Датчик, сигнал которого заведомо сильнее, чем у другого, находится ближе к источнику. Это верно, если источник один, его сигнал убывает с расстоянием одинаково во всех направлениях, а чувствительность датчиков одинакова.</translation>
    </message>
    <message>
        <source>A bound may be too narrow or a sensor faulty; or there are several sources, or the signal does not simply fall with distance.</source>
        <translation>Возможно, какая-то граница слишком узка или датчик неисправен; либо источников несколько, либо сигнал не просто убывает с расстоянием.</translation>
    </message>
    <message>
        <source>The signals do not close the region in. More sensors around the strongest one, or narrower bounds, may do so.</source>
        <translation>Сигналы не замыкают область. Могут помочь дополнительные датчики вокруг самого сильного или более узкие границы.</translation>
    </message>
    <message>
        <source>sensors</source>
        <translation>датчиков</translation>
    </message>
    <message>
        <source>cannot all hold</source>
        <translation>несовместны</translation>
    </message>
    <message>
        <source>decided by</source>
        <translation>определяющие пары</translation>
    </message>
    <message>
        <source>%1 &gt; %2 means that sensor %1 is surely stronger than sensor %2.</source>
        <translation>%1 &gt; %2 означает, что сигнал датчика %1 заведомо сильнее, чем датчика %2.</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Согласованность</translation>
    </message>
    <message>
        <source>readings</source>
        <translation>показаний</translation>
    </message>
    <message>
        <source>intersection</source>
        <translation>пересечение</translation>
    </message>
    <message>
        <source>If every reading is of the same constant and keeps its bound, the constant lies in the intersection.</source>
        <translation>Если все показания относятся к одной константе и их погрешности не выходят за границы, константа лежит в пересечении.</translation>
    </message>
    <message>
        <source>shared by %1</source>
        <translation>общее для %1</translation>
    </message>
    <message>
        <source>The quantity varies, or a reading is wrong, or the bounds are too narrow.</source>
        <translation>Либо величина меняется, либо какое-то показание ошибочно, либо границы слишком узки.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 ranges on which the most readings agree.</source>
        <translation>Показаны первые из интервалов, на которых согласуется наибольшее число показаний: %1 из %2.</translation>
    </message>
    <message>
        <source>The random error of the measurements is left out here: only their bounds count.</source>
        <translation>Случайная погрешность измерений здесь не учитывается: в расчёт идут только их границы.</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Статистики</translation>
    </message>
    <message>
        <source>median</source>
        <translation>медиана</translation>
    </message>
    <message>
        <source>variance</source>
        <translation>дисперсия</translation>
    </message>
    <message>
        <source>Each range holds the statistic of the true values, wherever they lie within their bounds. The variance has the divisor n.</source>
        <translation>Каждый интервал содержит статистику истинных значений, где бы они ни лежали в своих границах. Дисперсия вычислена с делителем n.</translation>
    </message>
    <message>
        <source>The upper end of the variance holds, but may be too high: the exact one would take too long to find. The variance can be as high as %1 at least.</source>
        <translation>Верхний конец интервала дисперсии верен, но может быть завышен: искать точный было бы слишком долго. Дисперсия может достигать по меньшей мере %1.</translation>
    </message>
    <message>
        <source>A process that exceeds %1 with a chance above %2 passes this test at most %3 of the time. That assumes independent Gaussian readings with the mean %4.</source>
        <translation>Процесс, превышающий %1 с вероятностью больше %2, проходит это испытание не более чем в %3 случаев. Предполагается, что показания независимые и гауссовы, со средним %4.</translation>
    </message>
    <message>
        <source>none: too few readings</source>
        <translation>нет: слишком мало показаний</translation>
    </message>
    <message>
        <source>The readings (statistical)</source>
        <translation>Показания (статистический вывод)</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>заключение</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>принято</translation>
    </message>
    <message>
        <source>not accepted</source>
        <translation>не принято</translation>
    </message>
    <message>
        <source>largest</source>
        <translation>наибольшее</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>порог</translation>
    </message>
    <message>
        <source>That does not prove the process unsafe. The readings only fail to show that it is safe.</source>
        <translation>Это не доказывает, что процесс опасен. Показания лишь не подтверждают его безопасность.</translation>
    </message>
    <message>
        <source>A reading with a bound counts with its upper end.</source>
        <translation>У показания с границей учитывается верхний конец.</translation>
    </message>
    <message>
        <source>Thresholds (statistical)</source>
        <translation>Пороги (статистические)</translation>
    </message>
    <message>
        <source>Choose n beforehand, take n readings, and accept if the largest is under t(n). The thresholds are rounded down.</source>
        <translation>Выберите n заранее, снимите n показаний и примите процесс, если наибольшее ниже t(n). Пороги округлены вниз.</translation>
    </message>
    <message>
        <source>Uncertainty budget</source>
        <translation>Бюджет неопределённости</translation>
    </message>
    <message>
        <source>Repeated measurements</source>
        <translation>Повторные измерения</translation>
    </message>
    <message>
        <source>Acceptance limit</source>
        <translation>Приёмочный предел</translation>
    </message>
    <message>
        <source>Accuracy of a total</source>
        <translation>Точность суммы</translation>
    </message>
    <message>
        <source>Source location</source>
        <translation>Поиск источника</translation>
    </message>
    <message>
        <source>How uncertain the result of a formula is, given what is known of its inputs, and which input matters most.</source>
        <translation>Какова неопределённость результата формулы при том, что известно о входных величинах, и какая из них важнее всего.</translation>
    </message>
    <message>
        <source>What several readings of one quantity agree on, and the ranges of their mean, median and variance.</source>
        <translation>В чём согласуются несколько показаний одной величины и каковы интервалы их среднего, медианы и дисперсии.</translation>
    </message>
    <message>
        <source>How low the largest of n readings must stay, to show that a process rarely exceeds a limit.</source>
        <translation>Насколько малым должно быть наибольшее из n показаний, чтобы подтвердить, что процесс редко превышает предел.</translation>
    </message>
    <message>
        <source>How accurate each instrument must be, for the sum of their readings to be accurate enough.</source>
        <translation>Насколько точным должен быть каждый прибор, чтобы сумма их показаний была достаточно точной.</translation>
    </message>
    <message>
        <source>Where a source lies, judging only by which sensors receive it more strongly than others.</source>
        <translation>Где находится источник, если судить только по тому, какие датчики принимают его сильнее других.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Неизвестна</translation>
    </message>
    <message>
        <source>Independent</source>
        <translation>Независимы</translation>
    </message>
    <message>
        <source>Rise together</source>
        <translation>Растут вместе</translation>
    </message>
    <message>
        <source>Move oppositely</source>
        <translation>Противоположны</translation>
    </message>
    <message>
        <source>The two errors may depend on each other in any way. This is always safe.</source>
        <translation>Две погрешности могут зависеть друг от друга как угодно. Такой выбор всегда безопасен.</translation>
    </message>
    <message>
        <source>Knowing one error tells nothing of the other, as with separate instruments and no common cause.</source>
        <translation>Знание одной погрешности ничего не говорит о другой, как у разных приборов без общей причины ошибок.</translation>
    </message>
    <message>
        <source>One never falls while the other rises, as when one cause drives both (comonotone).</source>
        <translation>Одна никогда не убывает, когда другая растёт, как при общей для обеих причине (комонотонность).</translation>
    </message>
    <message>
        <source>One never rises while the other does, as when one cause drives them apart (countermonotone).</source>
        <translation>Одна никогда не растёт, когда растёт другая, как при общей причине, действующей на них противоположно (контрмонотонность).</translation>
    </message>
    <message>
        <source>%1% of the reading</source>
        <translation>%1% от показания</translation>
    </message>
    <message>
        <source>%1 + %2% of the reading</source>
        <translation>%1 + %2% от показания</translation>
    </message>
    <message>
        <source>n = %1 is too few readings for a confidence of %2: the fewest is %3.</source>
        <translation>При доверительной вероятности %2 числа показаний n = %1 недостаточно: нужно не менее %3.</translation>
    </message>
    <message>
        <source>The range of the result is %1</source>
        <translation>Интервал результата: %1</translation>
    </message>
    <message>
        <source>The model only just fits within its error bounds, so this range is not to be quoted.</source>
        <translation>Модель едва укладывается в границы погрешностей, поэтому этот интервал приводить нельзя.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Интервал</translation>
    </message>
    <message>
        <source>These treat the formula as linear near the inputs&apos; values, and so are approximate.</source>
        <translation>Здесь формула считается линейной вблизи входных значений, поэтому они приближённые.</translation>
    </message>
    <message>
        <source>The results of the fit list the assumed limits.</source>
        <translation>Предполагаемые пределы перечислены в результатах подгонки.</translation>
    </message>
    <message>
        <source>The fit&apos;s parameters add the σ that the noise of its rows gives them, with their correlations, and independently of the other inputs.</source>
        <translation>Параметры подгонки вносят σ, которое им даёт шум её строк, с учётом их корреляций и независимо от остальных входных величин.</translation>
    </message>
    <message>
        <source>The fit gives its parameters no covariance, so their scatter is left out.</source>
        <translation>Подгонка не даёт ковариации своих параметров, поэтому их разброс не учитывается.</translation>
    </message>
</context>
<context>
    <name>WindowCommand</name>
    <message>
        <source>There is no example %1. The examples are: %2.</source>
        <translation>Примера %1 нет. Есть примеры: %2.</translation>
    </message>
    <message>
        <source>%1 is neither a command nor one file to open. See hullfit --help.</source>
        <translation>Ожидается команда или один открываемый файл, а указано %1. См. hullfit --help.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. To fit without one, run hullfit fit FILE; see hullfit --help.</source>
        <translation>Нет дисплея, на котором можно открыть окно. Для подгонки без окна выполните hullfit fit ФАЙЛ; см. hullfit --help.</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>slope a</source>
        <translation>наклон a</translation>
    </message>
    <message>
        <source>intercept b</source>
        <translation>своб. член b</translation>
    </message>
    <message>
        <source>y at %1 = %2</source>
        <translation>y при %1 = %2</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>не определено</translation>
    </message>
    <message>
        <source>It may be empty; if not, it lies within these bounds.</source>
        <translation>Оно может быть пустым; если нет, то лежит в этих границах.</translation>
    </message>
    <message>
        <source>Two separate pieces: the slope is in %1 or in %2.</source>
        <translation>Две отдельные части: наклон лежит в %1 или в %2.</translation>
    </message>
    <message>
        <source>%1 in piece %2</source>
        <translation>%1 в части %2</translation>
    </message>
    <message>
        <source>The solutions lie in %1 separate pieces, and the full ranges span the gaps between them. To single out one piece, give a parameter limits.</source>
        <translation>Решения распадаются на отдельные части (всего их %1), и полные интервалы охватывают промежутки между ними. Чтобы выделить одну часть, задайте ограничения для параметра.</translation>
    </message>
    <message>
        <source>%1 reaches</source>
        <translation>%1 достигает</translation>
    </message>
    <message>
        <source>The search stopped early. Each parameter is proved to reach the values shown, so its exact limits lie between those and the bounds.</source>
        <translation>Поиск остановлен досрочно. Доказано, что каждый параметр достигает показанных значений, поэтому его точные пределы лежат между ними и границами.</translation>
    </message>
    <message>
        <source>The largest gap is %1% of a range&apos;s width.</source>
        <translation>Наибольший зазор — %1% ширины интервала.</translation>
    </message>
    <message>
        <source>No line misses so few rows.</source>
        <translation>Нет прямой, минующей так мало строк.</translation>
    </message>
    <message>
        <source>The model always misses more rows.</source>
        <translation>Модель всегда минует больше строк.</translation>
    </message>
    <message>
        <source>certain outliers</source>
        <translation>несомненные выбросы</translation>
    </message>
    <message>
        <source>possible outliers</source>
        <translation>возможные выбросы</translation>
    </message>
    <message>
        <source>Bounds if no row is wrong (united set)</source>
        <translation>Границы, если ошибочных строк нет (объединённое множество)</translation>
    </message>
    <message>
        <source>Guaranteed bounds (united set)</source>
        <translation>Гарантированные границы (объед. мн-во)</translation>
    </message>
    <message>
        <source>Empty.</source>
        <translation>Пусто.</translation>
    </message>
    <message>
        <source>The same as the united set, since y is exact.</source>
        <translation>Совпадает с объединённым, так как y известен точно.</translation>
    </message>
    <message>
        <source>The same as the united set, since only y is uncertain.</source>
        <translation>Совпадает с объединённым, так как неточен только y.</translation>
    </message>
    <message>
        <source>The same as the united set, since x is exact.</source>
        <translation>Совпадает с объединённым, так как x известен точно.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Запас</translation>
    </message>
    <message>
        <source>The inflation is the least factor on all error bounds at which a line still fits; below 1 there is room to spare. The estimate is the line that fits at that factor. The support rows touch the edge of the united set, and alone decide it.</source>
        <translation>Расширение — наименьший общий множитель для границ погрешностей, при котором ещё есть совместная с данными прямая; если он меньше 1, есть запас. Оценка — прямая, совместная с данными при этом множителе. Опорные строки касаются края объединённого множества, и только они его определяют.</translation>
    </message>
    <message>
        <source>The inflation is the least factor on all error bounds at which the model still fits; below 1 there is room to spare. The estimates are the values that fit at that factor. The support rows are those that set the ends of the ranges.</source>
        <translation>Расширение — наименьший общий множитель для границ погрешностей, при котором модель ещё согласуется с данными; если он меньше 1, есть запас. Оценки — значения, подходящие при этом множителе. Опорные строки — те, что задают концы интервалов.</translation>
    </message>
    <message>
        <source>inflation</source>
        <translation>расширение</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>не более %1</translation>
    </message>
    <message>
        <source>No widening of the error bounds can make a line fit.</source>
        <translation>Никакое расширение границ погрешностей не даст совместной с данными прямой.</translation>
    </message>
    <message>
        <source>No widening of the error bounds can make the model fit.</source>
        <translation>Никакое расширение границ погрешностей не согласует модель с данными.</translation>
    </message>
    <message>
        <source>The error bounds would have to grow more than %1 times.</source>
        <translation>Границы погрешностей пришлось бы умножить более чем на %1.</translation>
    </message>
    <message>
        <source>Margin and estimate</source>
        <translation>Запас и оценка</translation>
    </message>
    <message>
        <source>estimate of %1</source>
        <translation>оценка: %1</translation>
    </message>
    <message>
        <source>support rows</source>
        <translation>опорные строки</translation>
    </message>
    <message>
        <source>χ² / dof</source>
        <translation>χ² / ст. св.</translation>
    </message>
    <message>
        <source>± is one σ, from the random error and the error bounds together.</source>
        <translation>± — одна σ, с учётом и случайной погрешности, и границ погрешностей.</translation>
    </message>
    <message>
        <source>± is one σ, with each row&apos;s σ taken as its half-width / %1.</source>
        <translation>± — одна σ; за σ каждой строки принята её полуширина / %1.</translation>
    </message>
    <message>
        <source>± is one σ, estimated from the scatter.</source>
        <translation>± — одна σ, оценённая по разбросу.</translation>
    </message>
    <message>
        <source>York&apos;s fit, with the errors of both x and y, over all rows in use, outliers too. It is here for comparison. It always gives an answer, and assumes independent Gaussian errors.</source>
        <translation>Подгонка по Йорку с погрешностями и x, и y по всем используемым строкам, включая выбросы. Приведена для сравнения. Она всегда даёт ответ и предполагает независимые гауссовы погрешности.</translation>
    </message>
    <message>
        <source>The usual fit, over all rows in use, outliers too. It is here for comparison. It assumes independent Gaussian errors, and gives an answer whether or not the model fits.</source>
        <translation>Обычная подгонка по всем используемым строкам, включая выбросы. Приведена для сравнения. Она предполагает независимые гауссовы погрешности и даёт ответ независимо от того, согласуется ли модель с данными.</translation>
    </message>
    <message>
        <source>the formula has no parameter to fit</source>
        <translation>в формуле нет параметров для подгонки</translation>
    </message>
    <message>
        <source>the model has %1 parameters, and the solver that it needs takes at most %2</source>
        <translation>число параметров модели — %1, а нужный ей метод допускает не более %2</translation>
    </message>
    <message>
        <source>the exact solver cannot take errors in x with this model</source>
        <translation>для этой модели точный метод не допускает погрешностей x</translation>
    </message>
    <message>
        <source>the exact solver needs a model that is linear in its parameters</source>
        <translation>точному методу нужна модель, линейная по параметрам</translation>
    </message>
    <message>
        <source>the formula is undefined at row %1, whatever the parameters are</source>
        <translation>формула не определена в строке %1 ни при каких параметрах</translation>
    </message>
    <message>
        <source>the random error σ is zero or infinite at row %1</source>
        <translation>σ случайной погрешности в строке %1 равна нулю или бесконечна</translation>
    </message>
    <message>
        <source>the derived quantity %1 uses %2, which is no parameter of the model</source>
        <translation>в косвенную величину %1 входит имя %2, которое не является параметром модели</translation>
    </message>
    <message>
        <source>a prediction or an inversion needs a value for the variable %1</source>
        <translation>для прогноза или поиска x нужно значение переменной %1</translation>
    </message>
    <message>
        <source>a value is given for %1, which is not one of the model&apos;s variables after x</source>
        <translation>задано значение для %1, но среди переменных модели, помимо x, такой нет</translation>
    </message>
    <message>
        <source>that many steps would give more than %1 sums of the parameters</source>
        <translation>при таком числе шагов число сумм параметров превысит %1</translation>
    </message>
    <message>
        <source>Any name that is neither x nor a column is a parameter, as a and b are in a*x + b.</source>
        <translation>Любое имя, кроме x и имён столбцов, — параметр, как a и b в a*x + b.</translation>
    </message>
    <message>
        <source>Use a simpler model. Check too that no column&apos;s name is misspelt, which makes it a parameter.</source>
        <translation>Возьмите модель попроще. Проверьте также, нет ли опечатки в имени столбца: она превращает его в параметр.</translation>
    </message>
    <message>
        <source>Let the solver be chosen automatically.</source>
        <translation>Оставьте автоматический выбор метода.</translation>
    </message>
    <message>
        <source>Look for a division by zero, or a logarithm, root or power of a value that is zero or negative. Change the formula, or exclude the row.</source>
        <translation>Поищите деление на ноль либо логарифм, корень или степень нулевого или отрицательного значения. Измените формулу или исключите строку.</translation>
    </message>
    <message>
        <source>Give every row a σ above zero, or exclude the row.</source>
        <translation>Задайте каждой строке σ больше нуля или исключите эту строку.</translation>
    </message>
    <message>
        <source>The parameters are %1.</source>
        <translation>Параметры: %1.</translation>
    </message>
    <message>
        <source>With several variables, each one but the first must be held at a value.</source>
        <translation>Если переменных несколько, всем, кроме первой, нужно задать значения.</translation>
    </message>
    <message>
        <source>The variables are %1, and the first of them is x.</source>
        <translation>Переменные: %1; первая из них — x.</translation>
    </message>
    <message>
        <source>Ask for fewer steps, or derive only the sums that you need.</source>
        <translation>Уменьшите число шагов или задайте только нужные суммы как косвенные величины.</translation>
    </message>
    <message>
        <source>No values of the parameters fit at this confidence.</source>
        <translation>При этой доверительной вероятности никакие значения параметров не подходят.</translation>
    </message>
    <message>
        <source>The test failed, so do not quote these ranges: they are narrow because the fit is poor.</source>
        <translation>Проверка не пройдена, поэтому не приводите эти интервалы: они узки из-за плохого согласия с данными.</translation>
    </message>
    <message>
        <source>With the residual degrees of freedom, the ranges hold less often than stated.</source>
        <translation>При остаточном числе степеней свободы интервалы верны реже, чем заявлено.</translation>
    </message>
    <message>
        <source>No answer, since nothing fits.</source>
        <translation>Ответа нет, так как нет решений.</translation>
    </message>
    <message>
        <source>Derived quantities</source>
        <translation>Косвенные величины</translation>
    </message>
    <message>
        <source>Each range is taken over the solutions themselves, so it allows for the way in which the parameters depend on each other.</source>
        <translation>Каждый интервал найден по самим решениям, поэтому учитывает взаимную зависимость параметров.</translation>
    </message>
    <message>
        <source>From y back to %1</source>
        <translation>Поиск %1 по y</translation>
    </message>
    <message>
        <source>Every x at which some solution gives the new reading, within the data or beyond. A curve that turns may give it in several places, and the range then spans them all.</source>
        <translation>Все x, при которых какое-либо решение даёт новое показание, в пределах данных или вне их. Немонотонная кривая может давать его в нескольких местах, и тогда интервал охватывает их все.</translation>
    </message>
    <message>
        <source>none: the model never gives this y</source>
        <translation>нет: модель не даёт такого y</translation>
    </message>
    <message>
        <source>%1 at y = %2</source>
        <translation>%1 при y = %2</translation>
    </message>
    <message>
        <source>%1 at y from %2 to %3</source>
        <translation>%1 при y от %2 до %3</translation>
    </message>
    <message>
        <source>%1, near the data</source>
        <translation>%1, вблизи данных</translation>
    </message>
    <message>
        <source>the same, anywhere</source>
        <translation>то же, всюду</translation>
    </message>
    <message>
        <source>Far from the data, the model may give the same y again. The narrower range holds if you know that x is about where you measured.</source>
        <translation>Вдали от данных модель может снова дать тот же y. Более узкий интервал верен, если известно, что x лежит примерно там, где велись измерения.</translation>
    </message>
    <message>
        <source>Sums of the parameters</source>
        <translation>Суммы параметров</translation>
    </message>
    <message>
        <source>Together these fence the solutions in more closely than the ranges of the single parameters do.</source>
        <translation>Вместе они ограничивают решения теснее, чем интервалы отдельных параметров.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2. The JSON has them all.</source>
        <translation>Показаны первые: %1 из %2. Полный список есть в JSON.</translation>
    </message>
    <message numerus="yes">
        <source>Asymptote at the start: the first %n row(s) by x</source>
        <translation>
            <numerusform>Асимптота в начале: %n первая строка по x</numerusform>
            <numerusform>Асимптота в начале: %n первые строки по x</numerusform>
            <numerusform>Асимптота в начале: %n первых строк по x</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Asymptote at the end: the last %n row(s) by x</source>
        <translation>
            <numerusform>Асимптота в конце: %n последняя строка по x</numerusform>
            <numerusform>Асимптота в конце: %n последние строки по x</numerusform>
            <numerusform>Асимптота в конце: %n последних строк по x</numerusform>
        </translation>
    </message>
    <message>
        <source>The longest run of rows from that end of x that the model fits. The bounds hold if the model is right for the whole run; its last rows may already bend away unnoticed.</source>
        <translation>Самая длинная серия строк с этого конца оси x, с которой согласуется модель. Границы верны, если модель справедлива для всей серии; её последние строки могут уже незаметно отклоняться.</translation>
    </message>
    <message>
        <source>The model does not fit even the first row.</source>
        <translation>Модель не согласуется даже с первой строкой.</translation>
    </message>
    <message>
        <source>rows</source>
        <translation>строки</translation>
    </message>
    <message>
        <source>These bounds hold only if none of these rows bends away already.</source>
        <translation>Эти границы верны, только если ни одна из этих строк ещё не отклоняется от модели.</translation>
    </message>
    <message>
        <source>A longer run was not ruled out.</source>
        <translation>Более длинная серия не исключена.</translation>
    </message>
    <message>
        <source>This leaves the random error out.</source>
        <translation>Случайная погрешность здесь не учтена.</translation>
    </message>
    <message>
        <source>With the bounds of %1 confidence</source>
        <translation>При границах с уверенностью %1</translation>
    </message>
    <message>
        <source>Nothing fits bounds this tight.</source>
        <translation>При столь узких границах решений нет.</translation>
    </message>
    <message>
        <source>These ranges hold if every row is within this level&apos;s bound, so they are as sure as you are of that.</source>
        <translation>Эти интервалы верны, если все строки укладываются в границы этого уровня, и надёжны настолько, насколько вы в этом уверены.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>ровно %1</translation>
    </message>
    <message>
        <source>United</source>
        <translation>Объединённое</translation>
    </message>
    <message>
        <source>Tolerable</source>
        <translation>Допусковое</translation>
    </message>
    <message>
        <source>Controllable</source>
        <translation>Управляемое</translation>
    </message>
    <message>
        <source>All values of the parameters at which the model meets every row within its error bounds. If the model and the error bounds are right, the true values are among them. This is the set to quote.</source>
        <translation>Все значения параметров, при которых модель согласуется с каждой строкой в её границах погрешностей. Если модель и границы верны, истинные значения — среди них. Именно это множество следует приводить как результат.</translation>
    </message>
    <message>
        <source>The values at which the model stays within each y range across the whole of its x range. It is often empty, which is no fault. It need not hold the true values, so do not quote it as the result.</source>
        <translation>Значения, при которых модель остаётся в каждом интервале y на всём соответствующем интервале x. Множество часто пусто, и это не ошибка. Истинных значений оно может не содержать, поэтому не приводите его как результат.</translation>
    </message>
    <message>
        <source>The values at which the model sweeps the whole of each y range within its x range. It is often empty, which is no fault. It need not hold the true values, so do not quote it as the result.</source>
        <translation>Значения, при которых модель пробегает каждый интервал y целиком на соответствующем интервале x. Множество часто пусто, и это не ошибка. Истинных значений оно может не содержать, поэтому не приводите его как результат.</translation>
    </message>
    <message>
        <source>Every line that passes through all the rectangles. If the model and the error bounds are right, the true line is among them. This is the set to quote.</source>
        <translation>Все прямые, проходящие через все прямоугольники. Если модель и границы погрешностей верны, истинная прямая — среди них. Именно это множество следует приводить как результат.</translation>
    </message>
    <message>
        <source>The lines that stay within each y range across the whole of its x range. It is often empty, which is no fault. It need not hold the true line, so do not quote it as the result.</source>
        <translation>Прямые, которые остаются в каждом интервале y на всём соответствующем интервале x. Множество часто пусто, и это не ошибка. Истинной прямой оно может не содержать, поэтому не приводите его как результат.</translation>
    </message>
    <message>
        <source>The lines that sweep the whole of each y range within its x range. It is often empty, which is no fault. It need not hold the true line, so do not quote it as the result.</source>
        <translation>Прямые, которые пробегают каждый интервал y целиком на соответствующем интервале x. Множество часто пусто, и это не ошибка. Истинной прямой оно может не содержать, поэтому не приводите его как результат.</translation>
    </message>
    <message numerus="yes">
        <source>All but %n row(s)</source>
        <translation>
            <numerusform>Кроме %n строки</numerusform>
            <numerusform>Кроме %n строк</numerusform>
            <numerusform>Кроме %n строк</numerusform>
        </translation>
    </message>
    <message>
        <source>All values of the parameters at which the model misses no more rows than stated. The true values are among them if no more rows than that are wrong. A certain outlier is missed at all of these values, and a possible one at some.</source>
        <translation>Все значения параметров, при которых модель минует не больше указанного числа строк. Истинные значения — среди них, если ошибочных строк не больше этого числа. Несомненный выброс модель минует при всех этих значениях, возможный — при некоторых.</translation>
    </message>
    <message>
        <source>Every line that misses no more rectangles than stated. It holds the true line if no more rows than that are wrong. A certain outlier is missed by all of these lines, and a possible one by some.</source>
        <translation>Все прямые, минующие не больше указанного числа прямоугольников. Истинная прямая — среди них, если ошибочных строк не больше этого числа. Несомненный выброс минуют все эти прямые, возможный — некоторые.</translation>
    </message>
    <message>
        <source>Finding the solution sets…</source>
        <translation>Поиск множеств решений…</translation>
    </message>
    <message>
        <source>Searching for outliers…</source>
        <translation>Поиск выбросов…</translation>
    </message>
    <message>
        <source>Finding the margin…</source>
        <translation>Расчёт запаса…</translation>
    </message>
    <message>
        <source>Answering the questions…</source>
        <translation>Ответы на вопросы…</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Построение…</translation>
    </message>
    <message numerus="yes">
        <source>The best line found so far misses %n.</source>
        <translation>
            <numerusform>Лучшая из найденных пока прямых минует %n.</numerusform>
            <numerusform>Лучшая из найденных пока прямых минует %n.</numerusform>
            <numerusform>Лучшая из найденных пока прямых минует %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The best fit found so far misses %n.</source>
        <translation>
            <numerusform>Лучшее из найденных пока решений минует %n.</numerusform>
            <numerusform>Лучшее из найденных пока решений минует %n.</numerusform>
            <numerusform>Лучшее из найденных пока решений минует %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n outlier(s): row(s) %1.</source>
        <translation>
            <numerusform>%n выброс: № %1.</numerusform>
            <numerusform>%n выброса: строки %1.</numerusform>
            <numerusform>%n выбросов: строки %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Every line misses at least %n.</source>
        <translation>
            <numerusform>Любая прямая минует не менее %n.</numerusform>
            <numerusform>Любая прямая минует не менее %n.</numerusform>
            <numerusform>Любая прямая минует не менее %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It always misses at least %n.</source>
        <translation>
            <numerusform>Она всегда минует не менее %n.</numerusform>
            <numerusform>Она всегда минует не менее %n.</numerusform>
            <numerusform>Она всегда минует не менее %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>Consistent at %1 confidence: the stated errors can explain the scatter about the model.</source>
        <translation>Совместны при доверит. вероятности %1: заданные погрешности могут объяснить разброс вокруг модели.</translation>
    </message>
    <message>
        <source>Inconsistent at %1 confidence: the data scatter more about the model than the stated errors explain.</source>
        <translation>Несовместны при доверит. вероятности %1: разброс вокруг модели больше, чем объясняют заданные погрешности.</translation>
    </message>
    <message>
        <source>Undecided at %1 confidence: the search could not tell whether the stated errors explain the scatter.</source>
        <translation>Не установлено при доверит. вероятности %1: поиск не выяснил, объясняют ли заданные погрешности разброс.</translation>
    </message>
    <message>
        <source>Cannot fit: %1.</source>
        <translation>Подгонка невозможна: %1.</translation>
    </message>
    <message>
        <source>Undecided: the search neither found a line through all the rectangles nor ruled one out.</source>
        <translation>Не установлено: поиск не нашёл прямой через все прямоугольники, но и не исключил её.</translation>
    </message>
    <message>
        <source>Undecided: the search neither found parameters that fit all the rows nor ruled them out.</source>
        <translation>Не установлено: поиск не нашёл параметров, подходящих ко всем строкам, но и не исключил их.</translation>
    </message>
    <message numerus="yes">
        <source>Inconsistent: no line passes through all %n rectangle(s).</source>
        <translation>
            <numerusform>Несовместны: нет прямой, проходящей через %n прямоугольник.</numerusform>
            <numerusform>Несовместны: нет прямой, проходящей через все %n прямоугольника.</numerusform>
            <numerusform>Несовместны: нет прямой, проходящей через все %n прямоугольников.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Inconsistent: the model cannot fit all %n row(s) within their error bounds.</source>
        <translation>
            <numerusform>Несовместны: модель не может описать %n строку в границах погрешностей.</numerusform>
            <numerusform>Несовместны: модель не может описать все %n строки в границах погрешностей.</numerusform>
            <numerusform>Несовместны: модель не может описать все %n строк в границах погрешностей.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Consistent: the model fits all %n row(s) within their error bounds.</source>
        <translation>
            <numerusform>Совместны: модель описывает %n строку в границах погрешностей.</numerusform>
            <numerusform>Совместны: модель описывает все %n строки в границах погрешностей.</numerusform>
            <numerusform>Совместны: модель описывает все %n строк в границах погрешностей.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Consistent: exactly one line passes through all %n rectangle(s).</source>
        <translation>
            <numerusform>Совместны: через %n прямоугольник проходит ровно одна прямая.</numerusform>
            <numerusform>Совместны: через все %n прямоугольника проходит ровно одна прямая.</numerusform>
            <numerusform>Совместны: через все %n прямоугольников проходит ровно одна прямая.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Consistent: lines pass through all %n rectangle(s).</source>
        <translation>
            <numerusform>Совместны: есть прямые, проходящие через %n прямоугольник.</numerusform>
            <numerusform>Совместны: есть прямые, проходящие через все %n прямоугольника.</numerusform>
            <numerusform>Совместны: есть прямые, проходящие через все %n прямоугольников.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That is to be expected of a curve that bends. The asymptote takes the %n row(s) at one end that do fit.</source>
        <translation>
            <numerusform>Для кривой с изгибом это ожидаемо. Асимптота строится по %n подходящей строке с одного конца.</numerusform>
            <numerusform>Для кривой с изгибом это ожидаемо. Асимптота строится по %n подходящим строкам с одного конца.</numerusform>
            <numerusform>Для кривой с изгибом это ожидаемо. Асимптота строится по %n подходящим строкам с одного конца.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is half of the rows or more, so the model or the error bounds are the likelier fault.</source>
        <translation>Это половина строк или больше, так что дело скорее в модели или в границах погрешностей.</translation>
    </message>
    <message>
        <source>The data do not say which: the candidates are rows %1.</source>
        <translation>Какие именно, по данным не узнать: под подозрением строки %1.</translation>
    </message>
    <message>
        <source>Either some rows are wrong, or the error bounds are too tight, or the data do not follow a line.</source>
        <translation>Либо часть строк ошибочна, либо границы слишком узки, либо зависимость нелинейна.</translation>
    </message>
    <message>
        <source>Either some rows are wrong, or the error bounds are too tight, or the data do not follow this model.</source>
        <translation>Либо часть строк ошибочна, либо границы слишком узки, либо данные не следуют этой модели.</translation>
    </message>
    <message>
        <source>Only lines within your limits on a and b were considered.</source>
        <translation>Рассмотрены только прямые в ваших ограничениях на a и b.</translation>
    </message>
    <message>
        <source>Only parameters within their limits were considered.</source>
        <translation>Параметры рассмотрены только в заданных ограничениях.</translation>
    </message>
    <message>
        <source>Error bounds %1 times as wide would fit every row.</source>
        <translation>При границах × %1 подошли бы все строки.</translation>
    </message>
    <message>
        <source>The data cannot determine the parameter %1: it has no effect at any row. Fix it at a value, or take it out of the formula.</source>
        <translation>Данные не определяют параметр %1: он не влияет ни на одну строку. Зафиксируйте его или уберите из формулы.</translation>
    </message>
    <message>
        <source>The data cannot tell the parameters %1 apart: a change in one can be undone by the others. Fix one of them at a value, or write the formula with fewer parameters.</source>
        <translation>Данные не различают параметры %1: изменение одного можно скомпенсировать другими. Зафиксируйте один из них или сократите число параметров в формуле.</translation>
    </message>
    <message>
        <source>The parameter %1 needs a bound: the search could not rule out ever larger values. Give it the limits that you know it to have, however wide.</source>
        <translation>Параметр %1 нужно ограничить: поиск не исключил сколь угодно больших значений. Задайте известные вам ограничения, пусть даже широкие.</translation>
    </message>
    <message>
        <source>The parameters %1 need bounds: the search could not rule out ever larger values. Give them the limits that you know them to have, however wide.</source>
        <translation>Параметры %1 нужно ограничить: поиск не исключил сколь угодно больших значений. Задайте известные вам ограничения, пусть даже широкие.</translation>
    </message>
    <message>
        <source>The rectangles all but touch, and their bounds come from a formula that cannot be computed exactly.</source>
        <translation>Прямоугольники на грани касания, а их границы заданы формулой, которую нельзя вычислить точно.</translation>
    </message>
    <message>
        <source>Limits on the parameters or a longer time limit may settle it, unless the model only just touches the error bounds.</source>
        <translation>Могут помочь ограничения параметров или увеличение лимита времени, если только модель не касается границ погрешностей впритык.</translation>
    </message>
    <message>
        <source>Any line that fits lies within the bounds given.</source>
        <translation>Любая подходящая прямая лежит в указанных границах.</translation>
    </message>
    <message>
        <source>Any values that fit lie within the ranges given.</source>
        <translation>Любые подходящие значения лежат в указанных интервалах.</translation>
    </message>
    <message>
        <source>The data do not pin the line down. Measure at x values that lie further apart than their errors, or limit a or b.</source>
        <translation>Данные не определяют прямую. Измерьте при значениях x, отстоящих друг от друга дальше их погрешностей, или ограничьте a или b.</translation>
    </message>
    <message>
        <source>The data do not pin every parameter down. Measure over a wider range, use a simpler model, or give limits to the parameters whose ranges have no end.</source>
        <translation>Данные определяют не все параметры. Расширьте диапазон измерений, упростите модель или ограничьте параметры с бесконечными интервалами.</translation>
    </message>
    <message>
        <source>If the error bounds hold, the true line is among them.</source>
        <translation>Если границы погрешностей верны, истинная прямая — среди них.</translation>
    </message>
    <message>
        <source>If the model and the error bounds are right, the true parameters lie in the ranges given.</source>
        <translation>Если модель и границы погрешностей верны, истинные параметры лежат в указанных интервалах.</translation>
    </message>
    <message>
        <source>They leave almost no room, so the result is narrow and rests wholly on their being right.</source>
        <translation>Запаса почти нет, поэтому результат узок и целиком зависит от верности границ.</translation>
    </message>
    <message>
        <source>The error bounds leave almost no room, so the result is narrow and rests wholly on them.</source>
        <translation>Границы погрешностей почти не оставляют запаса, поэтому результат узок и целиком зависит от них.</translation>
    </message>
    <message>
        <source>Either some rows are wrong, or σ or the error bounds are too small, or the data do not follow this model. This is a statistical test: it also rejects up to %1 of good data sets.</source>
        <translation>Либо часть строк ошибочна, либо σ или границы занижены, либо данные не следуют этой модели. Проверка статистическая: она отвергает и до %1 хороших наборов данных.</translation>
    </message>
    <message>
        <source>The search was cancelled: the bounds hold, but may be wider than they need be.</source>
        <translation>Поиск отменён: границы верны, но могут быть шире необходимого.</translation>
    </message>
    <message>
        <source>The search did not finish: the bounds hold, but may be wider than they need be.</source>
        <translation>Поиск не завершён: границы верны, но могут быть шире необходимого.</translation>
    </message>
    <message>
        <source>The inflation is the least factor on all error bounds at which every row would fit.</source>
        <translation>Расширение — наименьший общий множитель для границ погрешностей, при котором подошли бы все строки.</translation>
    </message>
    <message>
        <source>half-width / %1 in %2</source>
        <translation>полуширина / %1 по %2</translation>
    </message>
    <message>
        <source>± is one σ, with each row&apos;s σ taken as its %1.</source>
        <translation>± — одно σ; за σ каждой строки принята %1.</translation>
    </message>
    <message>
        <source>± is one σ, with each row&apos;s half-width taken as its σ.</source>
        <translation>± — одно σ; за σ каждой строки принята её полуширина.</translation>
    </message>
    <message numerus="yes">
        <source>Row(s) %1 must be among them.</source>
        <translation>
            <numerusform>Среди них наверняка строка %1.</numerusform>
            <numerusform>Среди них наверняка строки %1.</numerusform>
            <numerusform>Среди них наверняка строки %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The candidates for the other %n are rows %1.</source>
        <translation>
            <numerusform>Ещё %n — среди строк %1.</numerusform>
            <numerusform>Ещё %n — среди строк %1.</numerusform>
            <numerusform>Ещё %n — среди строк %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 within ±%2</source>
        <translation>%1 в пределах ±%2</translation>
    </message>
    <message>
        <source>as far as searched</source>
        <translation>дальше поиск не вёлся</translation>
    </message>
    <message>
        <source>the other sign gives the same curves</source>
        <translation>другой знак даёт те же кривые</translation>
    </message>
    <message>
        <source>swapped terms give the same curves</source>
        <translation>перестановка слагаемых даёт те же кривые</translation>
    </message>
    <message>
        <source>the curves repeat after one period</source>
        <translation>кривые повторяются через период</translation>
    </message>
    <message>
        <source>This takes the parameters to lie within the listed limits around the best fit.</source>
        <translation>Предполагается, что параметры лежат в указанных пределах вокруг наилучшей подгонки.</translation>
    </message>
    <message>
        <source>This takes %1, and the parameters to lie within the listed limits around the best fit.</source>
        <translation>Предполагается, что %1 и что параметры лежат в указанных пределах вокруг наилучшей подгонки.</translation>
    </message>
    <message>
        <source>The search could not bound %1 within the assumed limits. Give limits that you know, or more time.</source>
        <translation>Поиск не смог ограничить %1 в предполагаемых пределах. Задайте известные вам пределы или дайте больше времени.</translation>
    </message>
    <message>
        <source>Assumed limits</source>
        <translation>Предполагаемые пределы</translation>
    </message>
    <message>
        <source>%1 to %2: %3</source>
        <translation>от %1 до %2: %3</translation>
    </message>
    <message>
        <source>Within these limits the result is as rigorous as any other. Beyond one that is as far as was searched, other solutions are not ruled out.</source>
        <translation>В этих пределах результат так же строг, как любой другой. За пределом, дальше которого поиск не вёлся, другие решения не исключены.</translation>
    </message>
    <message>
        <source>With no assumed limits</source>
        <translation>Без предполагаемых пределов</translation>
    </message>
    <message>
        <source>No bound is proved.</source>
        <translation>Никакие границы не доказаны.</translation>
    </message>
    <message>
        <source>The solutions lie in %1 separate pieces.</source>
        <translation>Число отдельных частей множества решений: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Inconsistent within the assumed limits: the model cannot fit all %n row(s).</source>
        <translation>
            <numerusform>Несовместны в предполагаемых пределах: модель не может описать %n строку.</numerusform>
            <numerusform>Несовместны в предполагаемых пределах: модель не может описать все %n строки.</numerusform>
            <numerusform>Несовместны в предполагаемых пределах: модель не может описать все %n строк.</numerusform>
        </translation>
    </message>
    <message>
        <source>If that, the model and the error bounds are right, the true parameters lie in the ranges given.</source>
        <translation>Если это, а также модель и границы погрешностей верны, истинные параметры лежат в указанных диапазонах.</translation>
    </message>
    <message>
        <source>higher frequencies agree at the rows, but not between them</source>
        <translation>более высокие частоты совпадают в этих точках, но не между ними</translation>
    </message>
    <message>
        <source>This takes %1.</source>
        <translation>Предполагается, что %1.</translation>
    </message>
    <message>
        <source>%1; searched as far as %2</source>
        <translation>%1; поиск вёлся до %2</translation>
    </message>
    <message>
        <source>The solutions reach the assumed limits of %1, and the data may set no end there. Measure over a wider range or more precisely, fix a parameter, or give limits that you know.</source>
        <translation>Решения доходят до предполагаемых пределов для %1, и данные, возможно, их там не ограничивают. Измеряйте в более широком диапазоне или точнее, зафиксируйте параметр или задайте известные вам пределы.</translation>
    </message>
    <message>
        <source>y at the centre</source>
        <translation>y в центре</translation>
    </message>
    <message>
        <source>This line meets every rectangle.</source>
        <translation>Эта прямая проходит через все прямоугольники.</translation>
    </message>
    <message numerus="yes">
        <source>This line misses %n rectangle(s).</source>
        <translation>
            <numerusform>Эта прямая минует %n прямоугольник.</numerusform>
            <numerusform>Эта прямая минует %n прямоугольника.</numerusform>
            <numerusform>Эта прямая минует %n прямоугольников.</numerusform>
        </translation>
    </message>
    <message>
        <source>These values fit every row.</source>
        <translation>Эти значения согласуются со всеми строками.</translation>
    </message>
    <message numerus="yes">
        <source>These values miss %n row(s).</source>
        <translation>
            <numerusform>Эти значения не согласуются с %n строкой.</numerusform>
            <numerusform>Эти значения не согласуются с %n строками.</numerusform>
            <numerusform>Эти значения не согласуются с %n строками.</numerusform>
        </translation>
    </message>
    <message>
        <source>No line fits.</source>
        <translation>Подходящих прямых нет.</translation>
    </message>
    <message>
        <source>No values fit.</source>
        <translation>Подходящих значений нет.</translation>
    </message>
    <message>
        <source>It leaves out the shared errors and those of the constants.</source>
        <translation>Общие погрешности и погрешности констант здесь не учтены.</translation>
    </message>
    <message>
        <source>The ranges are statistical: with independent Gaussian errors, they hold the true values in at least %1 of experiments.</source>
        <translation>Диапазоны статистические: при независимых гауссовых погрешностях они содержат истинные значения не менее чем в %1 экспериментов.</translation>
    </message>
    <message>
        <source>Given as the σ of a random error (--sigma-y), the same values would make them about %1% narrower.</source>
        <translation>Если задать те же значения как σ случайной погрешности (--sigma-y), диапазоны станут примерно на %1% уже.</translation>
    </message>
    <message>
        <source>The least bound of y that fits</source>
        <translation>Наименьшая подходящая граница y</translation>
    </message>
    <message>
        <source>With one bound for all rows, the model cannot fit below this. It is no estimate of the true bound: few errors reach their limits, and those that the rows share do not show at all.</source>
        <translation>При единой для всех строк границе модель не подходит ниже этого значения. Это не оценка истинной границы: погрешности редко достигают предела, а общие для строк вообще не видны.</translation>
    </message>
    <message>
        <source>None was found.</source>
        <translation>Не найдена.</translation>
    </message>
    <message>
        <source>least bound</source>
        <translation>наименьшая граница</translation>
    </message>
    <message>
        <source>Due to the shared errors</source>
        <translation>Вклад общих погрешностей</translation>
    </message>
    <message>
        <source>More rows will not shrink that part.</source>
        <translation>Дополнительные строки эту часть не уменьшат.</translation>
    </message>
    <message>
        <source>Each range is compared with the one that the rows&apos; own errors alone would leave.</source>
        <translation>Каждый диапазон сравнивается с тем, который дали бы одни собственные погрешности строк.</translation>
    </message>
    <message>
        <source>%1% of the width; without them %2</source>
        <translation>%1% ширины; без них %2</translation>
    </message>
    <message>
        <source>the relations contradict each other or the limits of the parameters, whatever the data are</source>
        <translation>соотношения противоречат друг другу или пределам параметров при любых данных</translation>
    </message>
    <message>
        <source>Each shared error and each uncertain constant counts as one. Use a simpler model, or fewer of those.</source>
        <translation>Каждая общая погрешность и каждая неточная константа считается за один. Упростите модель или сократите их число.</translation>
    </message>
    <message>
        <source>Check their signs and the limits, or take one of them out.</source>
        <translation>Проверьте их знаки и пределы или уберите одно из них.</translation>
    </message>
    <message>
        <source>Only parameters that obey your relations were considered.</source>
        <translation>Рассматривались только параметры, удовлетворяющие вашим соотношениям.</translation>
    </message>
    <message>
        <source>If your ± values are standard deviations and not limits, give a coverage of 95%.</source>
        <translation>Если ваши значения ± — стандартные отклонения, а не пределы, задайте охват 95%.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 в %2</translation>
    </message>
    <message>
        <source>Agreement of the data sets</source>
        <translation>Согласие наборов данных</translation>
    </message>
    <message>
        <source>If no common value fits, each data set is also fitted alone. Two whose ranges of a parameter do not meet are proved to differ in it.</source>
        <translation>Если общее значение не подходит, каждый набор подгоняется и отдельно. Если диапазоны параметра у двух наборов не пересекаются, их различие доказано.</translation>
    </message>
    <message>
        <source>%1 in %2 alone</source>
        <translation>%1 только по %2</translation>
    </message>
    <message>
        <source>%1 and %2 conflict: they allow no common value of %3.</source>
        <translation>%1 и %2 противоречат друг другу: общего значения %3 они не допускают.</translation>
    </message>
    <message>
        <source>The model does not fit these even alone: %1.</source>
        <translation>К этим наборам модель не подходит даже по отдельности: %1.</translation>
    </message>
    <message>
        <source>They agree: all are fitted with the same %1. A difference within the ranges is not ruled out.</source>
        <translation>Они согласуются: всем подходит одно и то же %1. Различие в пределах диапазонов не исключено.</translation>
    </message>
    <message>
        <source>No two ranges lie apart, but the same %1 cannot serve all the data sets.</source>
        <translation>Непересекающихся диапазонов нет, но одно и то же %1 не может подойти всем наборам.</translation>
    </message>
    <message>
        <source>cannot be fitted: %1</source>
        <translation>подгонка невозможна: %1</translation>
    </message>
    <message>
        <source>least bound %1</source>
        <translation>наименьшая граница %1</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>подходит</translation>
    </message>
    <message>
        <source>refuted</source>
        <translation>опровергнута</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>не решено</translation>
    </message>
    <message>
        <source>inflation at most %1</source>
        <translation>расширение не более %1</translation>
    </message>
    <message>
        <source>inflation %1</source>
        <translation>расширение %1</translation>
    </message>
    <message numerus="yes">
        <source>misses %n row(s)</source>
        <translation>
            <numerusform>не проходит через %n строку</numerusform>
            <numerusform>не проходит через %n строки</numerusform>
            <numerusform>не проходит через %n строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>misses at most %n row(s)</source>
        <translation>
            <numerusform>пропускает не более %n строки</numerusform>
            <numerusform>пропускает не более %n строк</numerusform>
            <numerusform>пропускает не более %n строк</numerusform>
        </translation>
    </message>
    <message>
        <source>Models compared</source>
        <translation>Сравнение моделей</translation>
    </message>
    <message>
        <source>this model</source>
        <translation>эта модель</translation>
    </message>
    <message>
        <source>The data can refute a model, but prove none. Of those that fit, a lower inflation is no sign of the true one.</source>
        <translation>Данные могут опровергнуть модель, но не доказать её. Среди подходящих меньшее расширение не указывает на истинную.</translation>
    </message>
    <message>
        <source>The other models are tried on the same rows and bounds, without your limits and relations. A preset has its own limits.</source>
        <translation>Другие модели проверяются на тех же строках и границах, без ваших пределов и соотношений. У готовой модели свои пределы.</translation>
    </message>
    <message>
        <source>%1 in %2 (there no. %3)</source>
        <translation>%1 в %2 (там № %3)</translation>
    </message>
    <message>
        <source>Fits for every x of a row (tolerable set)</source>
        <translation>Годятся при любом x строки (допусковое множество)</translation>
    </message>
    <message>
        <source>Fits that reach every y of a row (controllable set)</source>
        <translation>Достигают любого y строки (управляемое множество)</translation>
    </message>
    <message>
        <source>at %1 confidence</source>
        <translation>с доверием %1</translation>
    </message>
    <message>
        <source>within assumed limits</source>
        <translation>в принятых пределах</translation>
    </message>
    <message>
        <source>not to be quoted</source>
        <translation>не для цитирования</translation>
    </message>
    <message>
        <source>a random error ties all the data sets into one search, and they have too many parameters</source>
        <translation>случайная погрешность связывает все наборы данных в один поиск, а параметров у них слишком много</translation>
    </message>
    <message>
        <source>the relations tie too many data sets to each other</source>
        <translation>соотношения связывают друг с другом слишком много наборов данных</translation>
    </message>
    <message>
        <source>Make more parameters common, or turn the σs into bounds with a coverage.</source>
        <translation>Сделайте больше параметров общими или превратите σ в границы с помощью охвата.</translation>
    </message>
    <message>
        <source>Keep to relations between a few of them.</source>
        <translation>Ограничьтесь соотношениями между немногими из них.</translation>
    </message>
    <message>
        <source>All fits (united)</source>
        <translation>Все годные (объединённое)</translation>
    </message>
    <message>
        <source>Fits for every x of a row (tolerable)</source>
        <translation>Годятся при любом x строки (допусковое)</translation>
    </message>
    <message>
        <source>Fits that reach every y of a row (controllable)</source>
        <translation>Достигают любого y строки (управляемое)</translation>
    </message>
    <message>
        <source>cut off by assumed limits</source>
        <translation>обрезаны предполагаемыми пределами</translation>
    </message>
    <message>
        <source>if no error exceeds %1 σ</source>
        <translation>если ни одна погрешность не больше %1 σ</translation>
    </message>
    <message numerus="yes">
        <source>if at most %n row(s) are wrong</source>
        <translation>
            <numerusform>если ошибочных строк не более %n</numerusform>
            <numerusform>если ошибочных строк не более %n</numerusform>
            <numerusform>если ошибочных строк не более %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Ranges %1</source>
        <translation>Интервалы: %1</translation>
    </message>
    <message>
        <source>%1 (may go on)</source>
        <translation>%1 (может продолжаться)</translation>
    </message>
    <message>
        <source>The bounds are multiples of σ. If the errors are Gaussian and independent, the chance that all of them hold is %1.</source>
        <translation>Границы кратны σ. Если погрешности гауссовы и независимы, вероятность, что все они соблюдены: %1.</translation>
    </message>
    <message>
        <source>below 1%</source>
        <translation>менее 1%</translation>
    </message>
    <message>
        <source>The ranges are as sure as you are that every row is within the bound of its highest level.</source>
        <translation>Интервалы надёжны настолько, насколько вы уверены, что каждая строка лежит в границе высшего уровня.</translation>
    </message>
    <message>
        <source>The same %1 cannot serve all the data sets. The search could not tell which of them differ.</source>
        <translation>Одно и то же %1 не годится для всех наборов данных. Поиск не установил, какие из них различаются.</translation>
    </message>
    <message>
        <source>%1 (cut off by a limit)</source>
        <translation>%1 (обрезан пределом)</translation>
    </message>
    <message>
        <source>Least squares (statistical, for comparison)</source>
        <translation>МНК (статистически, для сравнения)</translation>
    </message>
    <message>
        <source>This takes the parameters to lie within the limits that were adopted.</source>
        <translation>При этом параметры считаются лежащими в принятых пределах.</translation>
    </message>
    <message>
        <source>With no further limits</source>
        <translation>Без дополнительных пределов</translation>
    </message>
    <message>
        <source>Consistent, but only just: with error bounds that barely fit, the ranges are not to be quoted.</source>
        <translation>Совместно, но едва: при границах, которые едва подходят, интервалы приводить нельзя.</translation>
    </message>
    <message>
        <source>%1 lies so far from zero that the parameters would be too large or too small to compute with. Subtract its start: the model fits with (%1 - %2) in place of %1.</source>
        <translation>%1 так далеко от нуля, что параметры были бы слишком велики или малы для вычислений. Вычтите начало: модель подходит с (%1 - %2) вместо %1.</translation>
    </message>
    <message>
        <source>With such bounds the ranges are tiny whatever the truth is. Use the error bounds that you can justify, from a data sheet or from repeated readings.</source>
        <translation>При таких границах интервалы крошечны, какой бы ни была истина. Используйте границы, которые можете обосновать: по паспорту прибора или по повторным измерениям.</translation>
    </message>
    <message>
        <source>A random error has no largest value, so the ranges are statistical.</source>
        <translation>У случайной погрешности нет наибольшего значения, поэтому интервалы статистические.</translation>
    </message>
    <message>
        <source>Most of these rows are missed only narrowly, so the error bounds are far too tight.</source>
        <translation>Большинство этих строк не выполняется лишь немного, так что границы погрешности слишком узки.</translation>
    </message>
    <message>
        <source>unproved</source>
        <translation>не доказано</translation>
    </message>
    <message>
        <source>The lowest AIC is preferred, clearly so by 4 or more. A small p says that the model with more parameters is needed.</source>
        <translation>Предпочтителен наименьший AIC, явно — при разнице от 4. Малое p означает, что нужна модель с большим числом параметров.</translation>
    </message>
    <message>
        <source>Standard errors (linearised, for comparison)</source>
        <translation>Стандартные ошибки (линеаризованные, для сравнения)</translation>
    </message>
    <message>
        <source>± is one σ, from the noise alone.</source>
        <translation>± — одно σ, только от шума.</translation>
    </message>
    <message>
        <source>What most programs print. They take the model to be straight in its parameters near the best fit, which the ranges above do not.</source>
        <translation>То, что печатает большинство программ. Они считают модель линейной по параметрам вблизи наилучшей подгонки, а интервалы выше — нет.</translation>
    </message>
    <message>
        <source>A bound of y would have to be about ±%1 or more. Take a real one from a data sheet or a calibration, and not from this fit.</source>
        <translation>Граница y должна быть около ±%1 или больше. Возьмите настоящую из паспорта прибора или калибровки, а не из этой подгонки.</translation>
    </message>
    <message>
        <source>%1 %2 (stat) %3 (syst)</source>
        <translation>%1 %2 (стат.) %3 (сист.)</translation>
    </message>
    <message>
        <source>The model passes through every row, so the scatter says nothing of the errors.</source>
        <translation>Модель проходит через каждую строку, поэтому разброс ничего не говорит о погрешностях.</translation>
    </message>
    <message>
        <source>The ranges are too narrow: the model misses the repeated readings by more than they scatter.</source>
        <translation>Интервалы слишком узки: модель отклоняется от повторных показаний больше, чем они разбросаны.</translation>
    </message>
    <message>
        <source>The ranges are too narrow: the residuals run in a pattern, and are no independent noise.</source>
        <translation>Интервалы слишком узки: в остатках видна закономерность, это не независимый шум.</translation>
    </message>
    <message>
        <source>Fitted from the scatter: the ranges are statistical, at %1 confidence.</source>
        <translation>Подгонка по разбросу: интервалы статистические, с доверием %1.</translation>
    </message>
    <message>
        <source>The residuals run in a pattern too, so the data may not follow this model. The ranges are too narrow.</source>
        <translation>К тому же в остатках видна закономерность, так что данные могут не следовать этой модели. Интервалы слишком узки.</translation>
    </message>
    <message>
        <source>Do not quote the ranges. Give the errors of y, if only as the rounding of its digits.</source>
        <translation>Не приводите эти интервалы. Задайте погрешности y, хотя бы как округление его цифр.</translation>
    </message>
    <message>
        <source>The model may be wrong, or the repeats may share an error.</source>
        <translation>Возможно, модель неверна или у повторов общая погрешность.</translation>
    </message>
    <message>
        <source>The model may be wrong, or the readings filtered or drifting. The ranges may be %1 times too narrow, or more.</source>
        <translation>Возможно, модель неверна либо показания отфильтрованы или дрейфуют. Интервалы могут быть занижены в %1 раза и более.</translation>
    </message>
    <message>
        <source>They take the errors to be independent Gaussian noise.</source>
        <translation>Погрешности считаются независимым гауссовым шумом.</translation>
    </message>
    <message numerus="yes">
        <source>The noise cannot explain row(s) %1.</source>
        <translation>
            <numerusform>Шум не объясняет строки: %1.</numerusform>
            <numerusform>Шум не объясняет строки %1.</numerusform>
            <numerusform>Шум не объясняет строки %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The data allow %1 separate solutions.</source>
        <translation>Данные допускают отдельных решений: %1.</translation>
    </message>
    <message>
        <source>No end was found to the range of %1.</source>
        <translation>У интервала для %1 не найден конец.</translation>
    </message>
    <message>
        <source>As with other fitters, a local search found the ranges, and further solutions are not ruled out.</source>
        <translation>Как и в других программах, интервалы найдены локальным поиском, и другие решения не исключены.</translation>
    </message>
    <message>
        <source>The ranges of the parameters are proved, but not all the others.</source>
        <translation>Интервалы параметров доказаны, но не все остальные.</translation>
    </message>
    <message>
        <source>No other solution hides there: that is proved.</source>
        <translation>Другого решения там нет: это доказано.</translation>
    </message>
    <message>
        <source>The search was cancelled.</source>
        <translation>Поиск был отменён.</translation>
    </message>
    <message>
        <source>F test %1</source>
        <translation>F-тест %1</translation>
    </message>
    <message>
        <source>likelihood ratio %1</source>
        <translation>отношение правдоподобия %1</translation>
    </message>
    <message>
        <source>leaves a pattern</source>
        <translation>оставляет закономерность</translation>
    </message>
    <message>
        <source>%1 in solution %2</source>
        <translation>%1 в решении %2</translation>
    </message>
    <message>
        <source>The full ranges span the gaps between the solutions, of which the first fits best. To single out one, give a parameter limits.</source>
        <translation>Полные интервалы перекрывают промежутки между решениями, из которых первое подходит лучше всех. Чтобы выделить одно, задайте параметру пределы.</translation>
    </message>
    <message>
        <source>The ranges cover all parameters at which χ², of what the error bounds leave unexplained, is at most %1. That is its quantile with %2 degrees of freedom.</source>
        <translation>Интервалы охватывают все параметры, при которых χ² того, что не объяснено границами погрешностей, не больше %1. Это его квантиль при числе степеней свободы %2.</translation>
    </message>
    <message>
        <source>Each range holds by itself with this confidence.</source>
        <translation>Каждый интервал верен с этой вероятностью сам по себе.</translation>
    </message>
    <message>
        <source>All ranges hold together with this confidence.</source>
        <translation>Все интервалы верны с этой вероятностью одновременно.</translation>
    </message>
    <message>
        <source>They are profile-likelihood ranges, beside the values at the best fit. Their confidence is exact for Gaussian noise and a model that is linear in its parameters, and close to it otherwise.</source>
        <translation>Это интервалы профиля правдоподобия, рядом со значениями наилучшей подгонки. Их вероятность точна для гауссова шума и модели, линейной по параметрам, а иначе близка к заявленной.</translation>
    </message>
    <message>
        <source>Statistical and systematic parts</source>
        <translation>Статистическая и систематическая части</translation>
    </message>
    <message>
        <source>The statistical part is at %1 confidence, and not one σ. The two parts add up plainly, and not in squares.</source>
        <translation>Статистическая часть дана с доверием %1, а не как одно σ. Части складываются линейно, а не в квадратах.</translation>
    </message>
    <message>
        <source>The statistical part is what the noise alone would leave. The systematic part is what the bounded errors add at their worst. More rows will not shrink that.</source>
        <translation>Статистическая часть — то, что оставил бы один шум. Систематическая — то, что в худшем случае добавляют ограниченные погрешности. Новые строки её не уменьшат.</translation>
    </message>
    <message>
        <source>Goodness of fit</source>
        <translation>Качество подгонки</translation>
    </message>
    <message>
        <source>residual σ</source>
        <translation>σ остатков</translation>
    </message>
    <message>
        <source>factor on the σs</source>
        <translation>множитель при σ</translation>
    </message>
    <message>
        <source>%1 (%2 dof)</source>
        <translation>%1 (ст. св.: %2)</translation>
    </message>
    <message>
        <source>deviance</source>
        <translation>девианс</translation>
    </message>
    <message>
        <source>lack of fit</source>
        <translation>неадекватность</translation>
    </message>
    <message>
        <source>neighbours correlate by</source>
        <translation>корреляция соседей</translation>
    </message>
    <message>
        <source>outliers</source>
        <translation>выбросы</translation>
    </message>
    <message>
        <source>p is the chance of so poor a fit if the model and the errors are right. Lack of fit compares the model&apos;s misses with the scatter of repeated readings. A high R² does not show that a model is right.</source>
        <translation>p — вероятность столь плохой подгонки, если модель и погрешности верны. Тест неадекватности сравнивает отклонения модели с разбросом повторных показаний. Высокий R² не доказывает, что модель верна.</translation>
    </message>
    <message>
        <source>Strongest correlations</source>
        <translation>Сильнейшие корреляции</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Корреляции</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 и %2</translation>
    </message>
    <message>
        <source>Near ±1, a change in one parameter can be made up for by the other. Derive what you need from both, rather than from their ranges.</source>
        <translation>Вблизи ±1 изменение одного параметра возмещается другим. Выводите нужную величину из обоих, а не из их интервалов.</translation>
    </message>
    <message>
        <source>y is to be a count, but at row %1 it is negative or not a whole number</source>
        <translation>y должно быть числом отсчётов, но в строке %1 оно отрицательное или нецелое</translation>
    </message>
    <message>
        <source>row %1 is a one-sided reading, which has no value to fit</source>
        <translation>строка %1 — одностороннее показание, у которого нет значения для подгонки</translation>
    </message>
    <message numerus="yes">
        <source>no degrees of freedom are left to estimate σ from, with %n row(s) and %1 parameters</source>
        <translation>
            <numerusform>для оценки σ не остаётся степеней свободы: %n строка, параметров: %1</numerusform>
            <numerusform>для оценки σ не остаётся степеней свободы: %n строки, параметров: %1</numerusform>
            <numerusform>для оценки σ не остаётся степеней свободы: %n строк, параметров: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>one degree of freedom for each row needs a known σ of y, and no σ of x</source>
        <translation>одна степень свободы на строку требует известного σ для y и отсутствия σ для x</translation>
    </message>
    <message>
        <source>an allowance of outliers, levels and an asymptote need limits on the errors of y</source>
        <translation>допуск выбросов, уровни и асимптота требуют пределов погрешностей y</translation>
    </message>
    <message>
        <source>no values of the parameters were found at which the model is a possible count at every row</source>
        <translation>не найдено значений параметров, при которых модель даёт возможное число отсчётов в каждой строке</translation>
    </message>
    <message>
        <source>no allowed values of the parameters were found at which the model is defined at every row</source>
        <translation>не найдено допустимых значений параметров, при которых модель определена в каждой строке</translation>
    </message>
    <message>
        <source>Give the counts as they were recorded, and put a time or a background into the model.</source>
        <translation>Задайте отсчёты в том виде, как они записаны, а время или фон внесите в модель.</translation>
    </message>
    <message>
        <source>Exclude the row, or give the other rows a bound or a known σ.</source>
        <translation>Исключите строку или задайте остальным строкам границу либо известное σ.</translation>
    </message>
    <message>
        <source>Measure more rows, use fewer parameters, or give the errors of y.</source>
        <translation>Измерьте больше строк, возьмите меньше параметров или задайте погрешности y.</translation>
    </message>
    <message>
        <source>Leave the degrees of freedom at their default.</source>
        <translation>Оставьте степени свободы по умолчанию.</translation>
    </message>
    <message>
        <source>Give a bound of y, or do without them.</source>
        <translation>Задайте границу y или обойдитесь без них.</translation>
    </message>
    <message>
        <source>Check the formula and the limits, or give a start.</source>
        <translation>Проверьте формулу и пределы или задайте начальное значение.</translation>
    </message>
    <message>
        <source>%1 lies so far from zero that the parameters are too large or too small to compute with</source>
        <translation>%1 так далеко от нуля, что параметры слишком велики или малы для вычислений</translation>
    </message>
    <message>
        <source>Subtract its start: write (%1 - %2) in place of %1.</source>
        <translation>Вычтите его начало: пишите (%1 - %2) вместо %1.</translation>
    </message>
    <message>
        <source>Nothing is guaranteed yet: the errors of y have no bound.</source>
        <translation>Пока ничего не гарантировано: у погрешностей y нет границы.</translation>
    </message>
    <message>
        <source>by finding all values of the parameters that agree with the error bounds of the readings</source>
        <translation>путём нахождения всех значений параметров, согласующихся с границами погрешностей показаний</translation>
    </message>
    <message>
        <source>by maximum likelihood for Poisson counts</source>
        <translation>методом максимального правдоподобия для пуассоновских отсчётов</translation>
    </message>
    <message>
        <source>by minimising χ² with the stated standard deviations</source>
        <translation>минимизацией χ² с заданными стандартными отклонениями</translation>
    </message>
    <message>
        <source>by minimising χ² with the stated standard deviations of y and of the variables</source>
        <translation>минимизацией χ² с заданными стандартными отклонениями y и переменных</translation>
    </message>
    <message>
        <source>by weighted least squares, with σ estimated from the residuals</source>
        <translation>взвешенным методом наименьших квадратов с оценкой σ по остаткам</translation>
    </message>
    <message>
        <source>by least squares, with σ estimated from the residuals</source>
        <translation>методом наименьших квадратов с оценкой σ по остаткам</translation>
    </message>
    <message>
        <source>the ranges enclose all those values and are rounded outward</source>
        <translation>интервалы охватывают все эти значения и округлены наружу</translation>
    </message>
    <message>
        <source>the ranges enclose all values at which χ² is within its quantile for %1 degrees of freedom</source>
        <translation>интервалы охватывают все значения, при которых χ² не превышает своего квантиля при числе степеней свободы %1</translation>
    </message>
    <message>
        <source>the ranges are profile-likelihood intervals</source>
        <translation>приведены интервалы профиля правдоподобия</translation>
    </message>
    <message>
        <source>the ranges are simultaneous profile-likelihood intervals</source>
        <translation>приведены совместные интервалы профиля правдоподобия</translation>
    </message>
    <message>
        <source>%1, widened by the worst case of the bounded errors</source>
        <translation>%1, расширенные на худший случай ограниченных погрешностей</translation>
    </message>
    <message numerus="yes">
        <source>%n measurement(s)</source>
        <translation>
            <numerusform>%n измерению</numerusform>
            <numerusform>%n измерениям</numerusform>
            <numerusform>%n измерениям</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n measurement(s)</source>
        <translation>
            <numerusform>%1 из %n измерения</numerusform>
            <numerusform>%1 из %n измерений</numerusform>
            <numerusform>%1 из %n измерений</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in %2 data sets</source>
        <translation>%1 (наборов данных: %2)</translation>
    </message>
    <message>
        <source>%1 in %2 data sets (sharing %3)</source>
        <translation>%1 (наборов данных: %2; общие: %3)</translation>
    </message>
    <message>
        <source>If the model, the error bounds and the assumed limits are right, the true parameters lie in the ranges given.</source>
        <translation>Если модель, границы погрешностей и предполагаемые пределы верны, истинные параметры лежат в указанных интервалах.</translation>
    </message>
    <message>
        <source>The model %1 was fitted to %2 with Hullfit %3, %4; %5.</source>
        <translation>Модель %1 подогнана к %2 в программе Hullfit %3 %4; %5.</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Вопросы</translation>
    </message>
    <message>
        <source>No answer until y has a bound.</source>
        <translation>Ответа не будет, пока у y нет границы.</translation>
    </message>
    <message>
        <source>The statistical part is proved, but only a local search found the worst that the bounded errors can do.</source>
        <translation>Статистическая часть доказана, но худший случай ограниченных погрешностей найден лишь локальным поиском.</translation>
    </message>
    <message>
        <source>None was found for this fit. Derive the sum that you need instead.</source>
        <translation>Для этой подгонки ничего не найдено. Вместо этого выведите нужную сумму.</translation>
    </message>
    <message>
        <source>Predictions</source>
        <translation>Прогнозы</translation>
    </message>
    <message>
        <source>Asymptote</source>
        <translation>Асимптота</translation>
    </message>
    <message>
        <source>Nested bounds</source>
        <translation>Вложенные границы</translation>
    </message>
    <message>
        <source>Held fixed: %1.</source>
        <translation>Зафиксировано: %1.</translation>
    </message>
    <message>
        <source>The bounds are multiples of the standard deviations, chosen to hold together with that confidence.</source>
        <translation>Границы кратны стандартным отклонениям и выбраны так, чтобы все вместе выполняться с этой вероятностью.</translation>
    </message>
    <message>
        <source>The errors that all readings share, and those of the constants, count at their worst.</source>
        <translation>Погрешности, общие для всех показаний, и погрешности констант учтены в худшем случае.</translation>
    </message>
</context>
<context>
    <name>Workbook</name>
    <message>
        <source>%1 unpacks to more than 2 GB, which is the limit. Save the sheet as CSV.</source>
        <translation>После распаковки %1 превышает предел в 2 ГБ. Сохраните лист как CSV.</translation>
    </message>
    <message>
        <source>%1 is damaged, or is an archive but not an .xlsx or .ods workbook.</source>
        <translation>Файл %1 повреждён либо является архивом, но не книгой .xlsx или .ods.</translation>
    </message>
    <message>
        <source>%1 has more than 50 million rows, which is the limit.</source>
        <translation>В %1 превышен предел в 50 миллионов строк.</translation>
    </message>
    <message>
        <source>%1, row %2: there are more than 10,000 columns, which is the limit.</source>
        <translation>%1, строка %2: превышен предел в 10 000 столбцов.</translation>
    </message>
    <message>
        <source>%1 repeats its cells to more than 1 MB a row or 2 GB in all, which are the limits.</source>
        <translation>В %1 повторы ячеек превышают предел: 1 МБ на строку или 2 ГБ в целом.</translation>
    </message>
    <message>
        <source>Reading %1 was cancelled.</source>
        <translation>Чтение %1 отменено.</translation>
    </message>
    <message>
        <source>%1 has a cell that is far too long.</source>
        <translation>В %1 есть чрезмерно длинная ячейка.</translation>
    </message>
    <message>
        <source>%1 is damaged: its checksum does not match. Use another copy of the file.</source>
        <translation>Файл %1 повреждён: не совпадает контрольная сумма. Возьмите другую копию файла.</translation>
    </message>
    <message>
        <source>%1 is damaged, is protected by a password, or is no workbook. If a spreadsheet program opens it, save it as .xlsx, .ods or CSV.</source>
        <translation>Файл %1 повреждён, защищён паролем или не является книгой. Если табличный редактор его открывает, сохраните его как .xlsx, .ods или CSV.</translation>
    </message>
    <message>
        <source>Cannot read %1 without a temporary copy: %2.</source>
        <translation>Нельзя прочитать %1 без временной копии: %2.</translation>
    </message>
</context>
<context>
    <name>hullfit::AxisChooser</name>
    <message>
        <source>Horizontal axis</source>
        <translation>Горизонтальная ось</translation>
    </message>
    <message>
        <source>With several variables there is no one curve to draw. Each row gets a coloured box instead: the range of y that the model predicts for it.</source>
        <translation>При нескольких переменных единой кривой нет. Вместо неё у каждой строки рисуется цветной прямоугольник: интервал y, который предсказывает для неё модель.</translation>
    </message>
    <message>
        <source>Plot y against</source>
        <translation>По горизонтали</translation>
    </message>
    <message>
        <source>Change the horizontal axis</source>
        <translation>изменение горизонтальной оси</translation>
    </message>
    <message>
        <source>the model&apos;s prediction</source>
        <translation>прогноз модели</translation>
    </message>
</context>
<context>
    <name>hullfit::BackgroundJob</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Недостаточно памяти.</translation>
    </message>
</context>
<context>
    <name>hullfit::BudgetFormula</name>
    <message>
        <source>Formula of the result</source>
        <translation>Формула результата</translation>
    </message>
    <message>
        <source>for example V^2/R</source>
        <translation>например, V^2/R</translation>
    </message>
    <message>
        <source>Every name is an input, and gets a row in the table. A formula may use + - * / ^, pi, exp, log, log10, sqrt, abs, min, max, and the circular and hyperbolic functions.</source>
        <translation>Каждое имя — входная величина и получает строку в таблице. В формуле можно использовать + - * / ^, pi, exp, log, log10, sqrt, abs, min, max, а также тригонометрические и гиперболические функции.</translation>
    </message>
    <message>
        <source>Change the budget&apos;s formula</source>
        <translation>изменение формулы бюджета</translation>
    </message>
</context>
<context>
    <name>hullfit::DataEditor</name>
    <message>
        <source>Drag up or down to change y. Arrow keys nudge. Escape cancels.</source>
        <translation>Тяните вверх или вниз, чтобы изменить y. Стрелки — сдвиг, Esc — отмена.</translation>
    </message>
    <message>
        <source>Drag to move; with Shift, along one axis. Arrow keys nudge. Escape cancels.</source>
        <translation>Тяните, чтобы переместить; с Shift — вдоль одной оси. Стрелки — сдвиг, Esc — отмена.</translation>
    </message>
    <message>
        <source>Drag to resize; with Shift, one side only. Escape cancels.</source>
        <translation>Тяните, чтобы изменить размер; с Shift — только одну сторону. Esc — отмена.</translation>
    </message>
    <message>
        <source>Drag to read the corridor at another x. Double-click to remove the marker.</source>
        <translation>Тяните, чтобы узнать коридор при другом x. Двойной щелчок удаляет маркер.</translation>
    </message>
    <message>
        <source>Drag to pan, Shift-drag to select, double-click to add a point, scroll to zoom.</source>
        <translation>Перетаскивание — сдвиг, с Shift — выделение, двойной щелчок — новая точка, колесо — масштаб.</translation>
    </message>
    <message>
        <source>Drag to pan, Shift-drag to select, scroll to zoom.</source>
        <translation>Перетаскивание — сдвиг, с Shift — выделение, колесо — масштаб.</translation>
    </message>
    <message numerus="yes">
        <source>Move %n row(s)</source>
        <translation>
            <numerusform>перемещение %n строки</numerusform>
            <numerusform>перемещение %n строк</numerusform>
            <numerusform>перемещение %n строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resize %n row(s)</source>
        <translation>
            <numerusform>изменение границ %n строки</numerusform>
            <numerusform>изменение границ %n строк</numerusform>
            <numerusform>изменение границ %n строк</numerusform>
        </translation>
    </message>
    <message>
        <source>Move a marker</source>
        <translation>перемещение маркера</translation>
    </message>
    <message>
        <source>Add a marker</source>
        <translation>добавление маркера</translation>
    </message>
    <message>
        <source>Remove a marker</source>
        <translation>удаление маркера</translation>
    </message>
    <message>
        <source>Row %1
x = %2
y = %3</source>
        <translation>Строка %1
x = %2
y = %3</translation>
    </message>
    <message>
        <source>Row %1
y = %2</source>
        <translation>Строка %1
y = %2</translation>
    </message>
    <message>
        <source>Drag to move this box.</source>
        <translation>Перетащите, чтобы переместить рамку.</translation>
    </message>
</context>
<context>
    <name>hullfit::DataPlot</name>
    <message>
        <source>Data plot</source>
        <translation>График данных</translation>
    </message>
    <message>
        <source>predicted %1</source>
        <translation>прогноз: %1</translation>
    </message>
    <message>
        <source>residual</source>
        <translation>невязка</translation>
    </message>
    <message>
        <source>%1: predicted range</source>
        <translation>%1: интервал прогноза</translation>
    </message>
    <message>
        <source>Observed = predicted</source>
        <translation>Измерение = прогноз</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Экстраполяция</translation>
    </message>
    <message>
        <source>Least squares, 95%</source>
        <translation>МНК, 95%</translation>
    </message>
    <message>
        <source>Edited row</source>
        <translation>Изменена</translation>
    </message>
    <message>
        <source>%1 = %2, y = %3</source>
        <translation>%1 = %2, y = %3</translation>
    </message>
    <message>
        <source>%1 = %2, residual = %3</source>
        <translation>%1 = %2, невязка = %3</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>The fit gives no prediction to plot against.</source>
        <translation>Подгонка не даёт прогноза, по которому можно строить график.</translation>
    </message>
    <message numerus="yes">
        <source>A log axis cannot show %n row(s).</source>
        <translation>
            <numerusform>На логарифмической оси нельзя показать %n строку.</numerusform>
            <numerusform>На логарифмической оси нельзя показать %n строки.</numerusform>
            <numerusform>На логарифмической оси нельзя показать %n строк.</numerusform>
        </translation>
    </message>
    <message>
        <source>Error bars: one σ</source>
        <translation>Планки погрешностей: одна σ</translation>
    </message>
    <message>
        <source>bounds</source>
        <translation>границы</translation>
    </message>
    <message>
        <source>Best fit</source>
        <translation>Наилучшая подгонка</translation>
    </message>
    <message>
        <source>Error bars: √count</source>
        <translation>Планки: √отсчётов</translation>
    </message>
    <message>
        <source>Fitted curve</source>
        <translation>Подогнанная кривая</translation>
    </message>
    <message>
        <source>Single peaks</source>
        <translation>Отдельные пики</translation>
    </message>
</context>
<context>
    <name>hullfit::DataSetList</name>
    <message>
        <source>Data sets</source>
        <translation>Наборы данных</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Набор</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Учитывать</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Показать</translation>
    </message>
    <message>
        <source>Switch the data set %1</source>
        <translation>Переключить набор %1</translation>
    </message>
    <message>
        <source>None of its rows meets the condition under Settings.</source>
        <translation>Ни одна его строка не отвечает условию в разделе «Опции».</translation>
    </message>
</context>
<context>
    <name>hullfit::DependenceModel</name>
    <message>
        <source>%1 and %2: %3. %4</source>
        <translation>%1 и %2: %3. %4</translation>
    </message>
    <message>
        <source>Change the dependence of %1 and %2</source>
        <translation>изменение зависимости между %1 и %2</translation>
    </message>
</context>
<context>
    <name>hullfit::DependencePanel</name>
    <message>
        <source>This needs two inputs that are not from the fit.</source>
        <translation>Нужны две входные величины не из подгонки.</translation>
    </message>
    <message>
        <source>Dependence of each pair of inputs</source>
        <translation>Зависимость каждой пары входных величин</translation>
    </message>
    <message>
        <source>Click a cell to change what is known of that pair of errors. Or use the arrow keys with Space, or 1 to 4.</source>
        <translation>Щёлкните ячейку, чтобы изменить сведения об этой паре погрешностей. Можно также использовать стрелки с пробелом или клавиши от 1 до 4.</translation>
    </message>
    <message>
        <source>&amp;Usual dependence</source>
        <translation>По &amp;умолчанию</translation>
    </message>
    <message>
        <source>Reset all pairs</source>
        <translation>Сбросить все пары</translation>
    </message>
    <message>
        <source>Gives every pair the usual dependence.</source>
        <translation>Задаёт всем парам зависимость по умолчанию.</translation>
    </message>
    <message>
        <source>Change the usual dependence</source>
        <translation>изменение зависимости по умолчанию</translation>
    </message>
    <message>
        <source>Go to a pair</source>
        <translation>Перейти к паре</translation>
    </message>
    <message>
        <source>Go to a pair: type its two names, and press Enter</source>
        <translation>Переход к паре: введите два имени и нажмите Enter</translation>
    </message>
</context>
<context>
    <name>hullfit::EditActions</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>Revert a&amp;ll edits</source>
        <translation>Сбросить все п&amp;равки</translation>
    </message>
    <message>
        <source>Add &amp;marker</source>
        <translation>&amp;Маркер</translation>
    </message>
    <message>
        <source>&amp;Titles and units…</source>
        <translation>&amp;Заголовки и единицы…</translation>
    </message>
    <message>
        <source>C&amp;olumns and bounds…</source>
        <translation>Стол&amp;бцы и границы…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Повторить</translation>
    </message>
    <message>
        <source>Cannot edit</source>
        <translation>Правка невозможна</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Вырезать</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Вст&amp;авить</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Удалить</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>Вы&amp;делить всё</translation>
    </message>
    <message>
        <source>&amp;Insert a row</source>
        <translation>Вставить &amp;строку</translation>
    </message>
    <message>
        <source>&amp;Exclude from the fit</source>
        <translation>&amp;Исключить из подгонки</translation>
    </message>
    <message>
        <source>I&amp;nclude in the fit</source>
        <translation>Вк&amp;лючить в подгонку</translation>
    </message>
    <message>
        <source>Change the &amp;bounds…</source>
        <translation>Изменить &amp;границы…</translation>
    </message>
    <message>
        <source>Re&amp;vert to what was read</source>
        <translation>Вер&amp;нуть исходные значения</translation>
    </message>
    <message>
        <source>Add a marker</source>
        <translation>добавление маркера</translation>
    </message>
    <message>
        <source>Remove this marker</source>
        <translation>Удалить этот маркер</translation>
    </message>
    <message>
        <source>Read the corridor here</source>
        <translation>Показать интервал коридора здесь</translation>
    </message>
    <message>
        <source>Add a point here</source>
        <translation>Добавить точку здесь</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Отменить %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Повторить %1</translation>
    </message>
    <message>
        <source>Adds a marker that reads the range of y. Drag it to any x, beyond the data too.</source>
        <translation>Добавляет метку, показывающую интервал y. Её можно перетащить к любому x, в том числе за пределы данных.</translation>
    </message>
    <message>
        <source>&amp;Fit only the selected rows</source>
        <translation>Подогнать &amp;только выбранные строки</translation>
    </message>
    <message>
        <source>Add a peak here</source>
        <translation>Добавить пик здесь</translation>
    </message>
    <message>
        <source>Fit a peak here</source>
        <translation>Подогнать пик здесь</translation>
    </message>
</context>
<context>
    <name>hullfit::EntryModel</name>
    <message>
        <source>Change “%1” in row %2</source>
        <translation>изменение поля «%1» в строке %2</translation>
    </message>
    <message>
        <source>The pasted cells have more columns than there is room for. Copy them with their headings, or paste further left.</source>
        <translation>Во вставляемых ячейках больше столбцов, чем здесь помещается. Скопируйте их с заголовками или вставьте левее.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>вставку</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>удаление</translation>
    </message>
</context>
<context>
    <name>hullfit::EntryPanel</name>
    <message>
        <source>Load from a file…</source>
        <translation>Загрузить из файла…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Deletes what is selected in the table.</source>
        <translation>Удаляет выделенное в таблице.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods)</source>
        <translation>Таблицы (*.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods)</translation>
    </message>
</context>
<context>
    <name>hullfit::EntryTable</name>
    <message>
        <source>e.g. %1</source>
        <translation>напр. %1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Вырезать</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Вст&amp;авить</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Удалить</translation>
    </message>
    <message>
        <source>Pasted data</source>
        <translation>Вставленные данные</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>вставку</translation>
    </message>
    <message>
        <source>Load a table</source>
        <translation>загрузку таблицы</translation>
    </message>
</context>
<context>
    <name>hullfit::ErrorsPanel</name>
    <message>
        <source>Errors</source>
        <translation>Ошибки</translation>
    </message>
    <message>
        <source>The same error in all rows</source>
        <translation>Общая погрешность всех строк</translation>
    </message>
    <message>
        <source>Known beforehand</source>
        <translation>Известно заранее</translation>
    </message>
    <message>
        <source>The most by which one reading can be wrong: a column, a number, or a formula such as 0.01+2%. Write digits for half a unit of the last digit typed.</source>
        <translation>Наибольшая ошибка одного отсчёта: столбец, число или формула вида 0.01+2%. Слово digits означает половину единицы последнего записанного разряда.</translation>
    </message>
    <message>
        <source>Each row&apos;s own error</source>
        <translation>Собственная погрешность строки</translation>
    </message>
    <message>
        <source>± y</source>
        <translation>± y</translation>
    </message>
    <message>
        <source>0.1, 0.01+2% or a column</source>
        <translation>0.1, 0.01+2% или столбец</translation>
    </message>
    <message>
        <source>± x</source>
        <translation>± x</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>a column or a formula</source>
        <translation>столбец или формула</translation>
    </message>
    <message>
        <source>A column, or a formula of columns such as T^2 or U/I. Its bounds follow from theirs.</source>
        <translation>Столбец или формула от столбцов, например T^2 или U/I. Её границы следуют из их границ.</translation>
    </message>
    <message>
        <source>Computed columns</source>
        <translation>Вычисляемые столбцы</translation>
    </message>
    <message>
        <source>y is</source>
        <translation>y — это</translation>
    </message>
    <message>
        <source>x is</source>
        <translation>x — это</translation>
    </message>
    <message>
        <source>Named ones</source>
        <translation>Именованные</translation>
    </message>
    <message>
        <source>Columns with names of their own, for use as x, as y or in the model. A name may end in a unit, as in R (ohm)=U/I. Put a semicolon between several.</source>
        <translation>Столбцы с собственными именами для использования как x, как y или в модели. Имя может заканчиваться единицей, например R (Ом)=U/I. Несколько разделяйте точкой с запятой.</translation>
    </message>
    <message>
        <source>± of sources</source>
        <translation>± исходных</translation>
    </message>
    <message>
        <source>The bounds of the columns that others are computed from. Put a semicolon between several.</source>
        <translation>Границы столбцов, по которым вычисляются другие. Несколько разделяйте точкой с запятой.</translation>
    </message>
</context>
<context>
    <name>hullfit::ExportActions</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Экспорт</translation>
    </message>
    <message>
        <source>&amp;Image…</source>
        <translation>&amp;Изображение…</translation>
    </message>
    <message>
        <source>Export an image</source>
        <translation>Экспорт изображения</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>Изображение PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Рисунок SVG (*.svg)</translation>
    </message>
    <message>
        <source>PDF drawing (*.pdf)</source>
        <translation>Рисунок PDF (*.pdf)</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>&amp;Отчёт…</translation>
    </message>
    <message>
        <source>Export a report</source>
        <translation>Экспорт отчёта</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Веб-страница (*.html)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Документ PDF (*.pdf)</translation>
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
        <translation>&amp;Коридор в CSV…</translation>
    </message>
    <message>
        <source>Export the corridor</source>
        <translation>Экспорт коридора</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Таблица CSV (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Table as CSV…</source>
        <translation>&amp;Таблица в CSV…</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Экспорт таблицы</translation>
    </message>
    <message>
        <source>Copy the &amp;data plot</source>
        <translation>Копировать график &amp;данных</translation>
    </message>
    <message>
        <source>Copy the &amp;parameter plot</source>
        <translation>Копировать график &amp;параметров</translation>
    </message>
    <message>
        <source>Copy the results as te&amp;xt</source>
        <translation>Копировать &amp;результаты как текст</translation>
    </message>
    <message>
        <source>Copied the results.</source>
        <translation>Результаты скопированы.</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>Экспорт отменён.</translation>
    </message>
    <message>
        <source>Cannot export</source>
        <translation>Экспорт невозможен</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Записан файл %1</translation>
    </message>
    <message>
        <source>Copied the plot.</source>
        <translation>График скопирован.</translation>
    </message>
    <message>
        <source>Copy the &amp;answer</source>
        <translation>Копировать &amp;ответ</translation>
    </message>
    <message>
        <source>&amp;Unknown samples…</source>
        <translation>&amp;Неизвестные пробы…</translation>
    </message>
    <message>
        <source>Copied the answer, with its conditions.</source>
        <translation>Ответ скопирован вместе с его условиями.</translation>
    </message>
    <message>
        <source>Table for a &amp;spreadsheet</source>
        <translation>Таблица для &amp;электронных таблиц</translation>
    </message>
    <message>
        <source>Table for a &amp;word processor</source>
        <translation>Таблица для &amp;текстового редактора</translation>
    </message>
    <message>
        <source>Table as &amp;LaTeX</source>
        <translation>Таблица в &amp;LaTeX</translation>
    </message>
    <message>
        <source>Sentence for the &amp;methods</source>
        <translation>Предложение для раздела «&amp;Методы»</translation>
    </message>
    <message>
        <source>Export the unknown samples</source>
        <translation>Экспорт неизвестных проб</translation>
    </message>
    <message>
        <source>The export will follow when the search and the plots are finished.</source>
        <translation>Экспорт будет выполнен, когда завершатся поиск и построение графиков.</translation>
    </message>
</context>
<context>
    <name>hullfit::FieldForm</name>
    <message>
        <source>Change “%1”</source>
        <translation>изменение поля «%1»</translation>
    </message>
</context>
<context>
    <name>hullfit::FigureDialog</name>
    <message>
        <source>Export an image as PNG, SVG or PDF</source>
        <translation>Экспорт изображения в PNG, SVG или PDF</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Построение…</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Ширина</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Высота</translation>
    </message>
    <message>
        <source>&amp;Resolution of PNG</source>
        <translation>&amp;Разрешение PNG</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>мм</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>dpi</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Одна колонка</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>Две колонки</translation>
    </message>
    <message>
        <source>Data and corridor</source>
        <translation>Данные и коридор</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Status diagram</source>
        <translation>Диаграмма статусов</translation>
    </message>
    <message>
        <source>All pairs (corner plot)</source>
        <translation>Все пары (угловая диаграмма)</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Панели</translation>
    </message>
    <message>
        <source>The preview has the true size.</source>
        <translation>Предпросмотр в натуральную величину.</translation>
    </message>
    <message>
        <source>The preview is reduced.</source>
        <translation>Предпросмотр уменьшен.</translation>
    </message>
    <message>
        <source>The corner plot is still being drawn.</source>
        <translation>Угловая диаграмма ещё рисуется.</translation>
    </message>
    <message>
        <source>The search is still under way. The file is written when it has ended.</source>
        <translation>Поиск ещё идёт. Файл будет записан по его окончании.</translation>
    </message>
</context>
<context>
    <name>hullfit::FileController</name>
    <message>
        <source>Cannot open the file</source>
        <translation>Не удаётся открыть файл</translation>
    </message>
    <message>
        <source>Cannot save</source>
        <translation>Не удаётся сохранить</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>подгонка</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Change the columns</source>
        <translation>Изменение столбцов</translation>
    </message>
    <message>
        <source>The model %1 does not suit these columns, so the straight line is fitted. Undo brings it back.</source>
        <translation>Модель %1 не подходит к этим столбцам, поэтому подгоняется прямая. Команда «Отменить» вернёт модель.</translation>
    </message>
    <message numerus="yes">
        <source>The row(s) %1, which you edited or left out, would now be read differently.</source>
        <translation>
            <numerusform>То, что вы изменили или исключили (№ строк: %1), теперь будет прочитано иначе.</numerusform>
            <numerusform>Строки %1, которые вы изменили или исключили, теперь будут прочитаны иначе.</numerusform>
            <numerusform>Строки %1, которые вы изменили или исключили, теперь будут прочитаны иначе.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Keep my edits</source>
        <translation>&amp;Оставить мои правки</translation>
    </message>
    <message>
        <source>&amp;Take the new values</source>
        <translation>&amp;Взять новые значения</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Сохранение проекта</translation>
    </message>
    <message>
        <source>Hullfit project (*.hullfit)</source>
        <translation>Проект Hullfit (*.hullfit)</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Несохранённая работа</translation>
    </message>
    <message>
        <source>Save your work on %1?</source>
        <translation>Сохранить изменения в %1?</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Восстановление несохранённой работы</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Восстановить</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Позже</translation>
    </message>
    <message>
        <source>Tables and projects (*.hullfit *.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods *.lvm *.asc *.prn *.log)</source>
        <translation>Таблицы и проекты (*.hullfit *.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods *.lvm *.asc *.prn *.log)</translation>
    </message>
    <message>
        <source>Add a data set</source>
        <translation>Добавить набор данных</translation>
    </message>
    <message>
        <source>Hullfit did not close properly, and kept your unsaved work on %1 from %2.</source>
        <translation>Hullfit завершился некорректно и сохранил вашу несохранённую работу над %1 от %2.</translation>
    </message>
    <message>
        <source>a document</source>
        <translation>документом</translation>
    </message>
</context>
<context>
    <name>hullfit::FileWatcher</name>
    <message>
        <source>Re&amp;load</source>
        <translation>&amp;Перечитать</translation>
    </message>
    <message>
        <source>&amp;Follow the file</source>
        <translation>С&amp;ледить за файлом</translation>
    </message>
    <message>
        <source>Reload the file whenever it changes, while an experiment runs. Your edits are kept.</source>
        <translation>Перечитывать файл при каждом его изменении, пока идёт эксперимент. Ваши правки сохраняются.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>The file could not be reloaded. %1</source>
        <translation>Не удалось перечитать файл. %1</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>Файл %1 изменился на диске.</translation>
    </message>
    <message numerus="yes">
        <source>Following has stopped: row(s) %1, which you edited or left out, changed on disk.</source>
        <translation>
            <numerusform>Слежение остановлено: на диске изменилось то, что вы правили или исключили (№ строк: %1).</numerusform>
            <numerusform>Слежение остановлено: на диске изменились строки %1, которые вы правили или исключили.</numerusform>
            <numerusform>Слежение остановлено: на диске изменились строки %1, которые вы правили или исключили.</numerusform>
        </translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Повторное чтение</translation>
    </message>
</context>
<context>
    <name>hullfit::FindingsView</name>
    <message>
        <source>Details</source>
        <translation>Подробности</translation>
    </message>
</context>
<context>
    <name>hullfit::FormatForm</name>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Разделитель</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Десятичный знак</translation>
    </message>
    <message>
        <source>Lines to skip</source>
        <translation>Пропустить строк</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Лист</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Даты</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Автоматически</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Запятая</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Точка с запятой</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Табуляция</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Пробелы</translation>
    </message>
    <message>
        <source>Bar |</source>
        <translation>Черта |</translation>
    </message>
    <message>
        <source>Ampersand</source>
        <translation>Амперсанд</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Сначала день</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Сначала месяц</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Сначала год</translation>
    </message>
    <message>
        <source>Auto: %1</source>
        <translation>Авто: %1</translation>
    </message>
</context>
<context>
    <name>hullfit::FormulaEditor</name>
    <message>
        <source>Formula of the model</source>
        <translation>Формула модели</translation>
    </message>
    <message>
        <source>for example A*exp(-k*x)</source>
        <translation>например, A*exp(-k*x)</translation>
    </message>
    <message>
        <source>x and the names of columns are variables. Any other name is a parameter to be fitted, and needs no starting guess. Enter fits the formula, and Escape takes it back.</source>
        <translation>x и имена столбцов — переменные. Любое другое имя — искомый параметр; начальное приближение для него не нужно. Enter запускает подгонку, Esc отменяет ввод.</translation>
    </message>
    <message>
        <source>Type a formula of x, with any names for its parameters.</source>
        <translation>Введите формулу от x с любыми именами параметров.</translation>
    </message>
    <message>
        <source>Press Enter to fit it.</source>
        <translation>Для подгонки нажмите Enter.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>Parameters: %1
Columns: %2</source>
        <translation>Параметры: %1
Столбцы: %2</translation>
    </message>
    <message>
        <source>Steps: %1</source>
        <translation>Шаги: %1</translation>
    </message>
</context>
<context>
    <name>hullfit::ImportDialog</name>
    <message>
        <source>Columns and bounds of %1</source>
        <translation>Столбцы и границы: %1</translation>
    </message>
    <message>
        <source>The table as read</source>
        <translation>Прочитанная таблица</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) will be fitted.</source>
        <translation>
            <numerusform>В подгонку войдёт %n строка.</numerusform>
            <numerusform>В подгонку войдут %n строки.</numerusform>
            <numerusform>В подгонку войдут %n строк.</numerusform>
        </translation>
    </message>
    <message>
        <source>Skipped for a missing value: %1</source>
        <translation>Пропущено из-за отсутствия значения: %1</translation>
    </message>
    <message>
        <source>The ± values are</source>
        <translation>Значения ± — это</translation>
    </message>
    <message>
        <source>limits that no error exceeds</source>
        <translation>пределы, которых погрешность не превышает</translation>
    </message>
    <message>
        <source>standard deviations (σ)</source>
        <translation>стандартные отклонения (σ)</translation>
    </message>
    <message>
        <source>Click a column to say what it holds.</source>
        <translation>Щёлкните столбец, чтобы указать, что в нём.</translation>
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
        <translation>Граница x</translation>
    </message>
    <message>
        <source>Bound of y</source>
        <translation>Граница y</translation>
    </message>
    <message>
        <source>A further y, as a data set of its own</source>
        <translation>Ещё один y, как отдельный набор данных</translation>
    </message>
    <message>
        <source>Labels of the data sets</source>
        <translation>Метки наборов данных</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Не используется</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 мин.</translation>
    </message>
    <message>
        <source>%1 max</source>
        <translation>%1 макс.</translation>
    </message>
    <message>
        <source>data set</source>
        <translation>набор данных</translation>
    </message>
    <message>
        <source>further y</source>
        <translation>ещё один y</translation>
    </message>
    <message>
        <source>Click the columns that hold x and y. A formula in the Model panel can use further columns later.</source>
        <translation>Щёлкните столбцы с x и y. Формула на панели «Модель» сможет позже использовать и другие столбцы.</translation>
    </message>
    <message>
        <source>σ of x</source>
        <translation>σ для x</translation>
    </message>
    <message>
        <source>σ of y</source>
        <translation>σ для y</translation>
    </message>
    <message>
        <source>The errors of y will come from the scatter. You can also give them later.</source>
        <translation>Погрешности y будут найдены по разбросу. Их можно задать и позже.</translation>
    </message>
</context>
<context>
    <name>hullfit::InputModel</name>
    <message>
        <source>Range</source>
        <translation>Интервал</translation>
    </message>
    <message>
        <source>Where the input surely lies: 10 ± 0.1, 10 +- 2% or 9.9:10.1. With a σ, a bare value will do.</source>
        <translation>Где заведомо лежит величина: 10 ± 0.1, 10 +- 2% или 9.9:10.1. Если задана σ, достаточно одного значения.</translation>
    </message>
    <message>
        <source>10 +- 0.1</source>
        <translation>10 +- 0.1</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Среднее</translation>
    </message>
    <message>
        <source>Optional. Where the average of very many readings would lie, which is the systematic error: 10 ± 0.02, 9.98:10.02, or one value.</source>
        <translation>Необязательно. Где лежало бы среднее очень многих показаний, то есть систематическая погрешность: 10 ± 0.02, 9.98:10.02 или одно значение.</translation>
    </message>
    <message>
        <source>σ</source>
        <translation>σ</translation>
    </message>
    <message>
        <source>Optional. The standard deviation: a number, or a percentage of the value.</source>
        <translation>Необязательно. Стандартное отклонение: число или процент от значения.</translation>
    </message>
    <message>
        <source>Nested ranges</source>
        <translation>Вложенные</translation>
    </message>
    <message>
        <source>Optional. Narrower ranges that hold with some confidence: 0.9=10±0.05; 0.5=10±0.02.</source>
        <translation>Необязательно. Более узкие интервалы, принимаемые с некоторой уверенностью: 0.9=10±0.05; 0.5=10±0.02.</translation>
    </message>
    <message>
        <source>From fit</source>
        <translation>Подгонка</translation>
    </message>
    <message>
        <source>The input is the fit&apos;s parameter of this name. Such inputs vary together, over just the values that fit the data.</source>
        <translation>Величина — одноимённый параметр подгонки. Такие величины меняются совместно и пробегают только значения, согласующиеся с данными.</translation>
    </message>
    <message>
        <source>as fitted</source>
        <translation>из подгонки</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>изменение поля «%1»</translation>
    </message>
    <message>
        <source>The pasted cells have more rows than there are inputs from here on. The rows follow the names in the formula.</source>
        <translation>Во вставляемых ячейках больше строк, чем осталось входных величин начиная с этой. Строки соответствуют именам в формуле.</translation>
    </message>
    <message>
        <source>This is the constant of the Errors tab. Type a range to use another.</source>
        <translation>Это константа с вкладки «Погрешности». Введите интервал, чтобы использовать другую.</translation>
    </message>
</context>
<context>
    <name>hullfit::JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
</context>
<context>
    <name>hullfit::MainWindow</name>
    <message>
        <source>Cannot edit</source>
        <translation>Правка невозможна</translation>
    </message>
    <message>
        <source>Cannot solve</source>
        <translation>Решение невозможно</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Заключение</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Вопросы</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Опции</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Status diagram</source>
        <translation>Диаграмма статусов</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>Each dot is a row. Leverage is the width of the corridor there, and the residual is the row&apos;s distance from its middle, both in units of the row&apos;s own bound. Click a dot to select its row.</source>
        <translation>Каждая точка — строка. Размах — ширина коридора в этом месте, невязка — расстояние от строки до его середины; обе величины даны в единицах границы самой строки. Щёлкните точку, чтобы выделить её строку.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Сохранено: %1</translation>
    </message>
    <message>
        <source>No copy is being kept for recovery. %1</source>
        <translation>Копия для восстановления не сохраняется. %1</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Решение…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Сохранение…</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Экспорт…</translation>
    </message>
    <message>
        <source>Sorting…</source>
        <translation>Сортировка…</translation>
    </message>
    <message>
        <source>%1[*] — Hullfit</source>
        <translation>%1[*] — Hullfit</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>Созд&amp;ать</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Недавние файлы</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>П&amp;римеры</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Выход</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Очистить список</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Zoom to fit</source>
        <translation>&amp;Вписать</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Панели</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Сбросить расположение</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Оформление</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;Как в системе</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Светлое</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Тёмное</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Язык</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>The language changes when Hullfit is next started.</source>
        <translation>Язык сменится при следующем запуске Hullfit.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Руководство</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Учебник</translation>
    </message>
    <message>
        <source>Choosing &amp;bounds and reading a result</source>
        <translation>Как выбрать &amp;границы и прочитать результат</translation>
    </message>
    <message>
        <source>&amp;About Hullfit</source>
        <translation>&amp;О программе Hullfit</translation>
    </message>
    <message>
        <source>About Hullfit</source>
        <translation>О программе Hullfit</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Инструменты</translation>
    </message>
    <message>
        <source>%1 (in use)</source>
        <translation>%1 (используется)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Панель инструментов</translation>
    </message>
    <message>
        <source>Choose what to fit: a line, a polynomial, an exponential, or any formula.</source>
        <translation>Выберите модель: прямую, многочлен, экспоненту или любую формулу.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Данные</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Ошибки</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Сравнение…</translation>
    </message>
    <message>
        <source>Add a &amp;data set…</source>
        <translation>&amp;Добавить набор данных…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>&amp;Paste as a data set</source>
        <translation>Вставить как на&amp;бор данных</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>вставку</translation>
    </message>
    <message>
        <source>First copy the cells in your spreadsheet, with their headings.</source>
        <translation>Сначала скопируйте ячейки в электронной таблице вместе с заголовками.</translation>
    </message>
    <message>
        <source>Figure style</source>
        <translation>Стиль рисунков</translation>
    </message>
    <message>
        <source>Figure &amp;style…</source>
        <translation>С&amp;тиль рисунков…</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Стиль</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Показать</translation>
    </message>
    <message>
        <source>Choose what the plots show.</source>
        <translation>Выберите, что показывать на графиках.</translation>
    </message>
    <message>
        <source>Hullfit %1 fits measurements that have bounded errors or noise.

It is free software under the GNU GPL, version 3 or later.

Its translations are model-made: a language model wrote them.</source>
        <translation>Hullfit %1 подгоняет модели к измерениям с ограниченными погрешностями или шумом.

Это свободная программа под лицензией GNU GPL версии 3 или новее.

Её переводы машинные: их написала языковая модель.</translation>
    </message>
</context>
<context>
    <name>hullfit::ManualWindow</name>
    <message>
        <source>Hullfit manual</source>
        <translation>Руководство Hullfit</translation>
    </message>
    <message>
        <source>Search the manual, which is in English</source>
        <translation>Поиск в руководстве (оно на английском)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Страницы</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Не найдено</translation>
    </message>
    <message>
        <source>Enter goes to the next</source>
        <translation>Enter — к следующему</translation>
    </message>
</context>
<context>
    <name>hullfit::MeasurementModel</name>
    <message>
        <source>A further variable of the model, as it was read. Set its bound in the Model panel.</source>
        <translation>Дополнительная переменная модели, как она прочитана. Её граница задаётся на панели «Модель».</translation>
    </message>
    <message>
        <source>new row</source>
        <translation>новая</translation>
    </message>
    <message>
        <source>±</source>
        <translation>±</translation>
    </message>
    <message>
        <source>x min</source>
        <translation>x мин</translation>
    </message>
    <message>
        <source>x max</source>
        <translation>x макс</translation>
    </message>
    <message>
        <source>y min</source>
        <translation>y мин</translation>
    </message>
    <message>
        <source>y max</source>
        <translation>y макс</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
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
        <translation>изменение ячейки</translation>
    </message>
    <message>
        <source>column %1: %2</source>
        <translation>столбец %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>The block has %n column(s), which is more than fit from here.</source>
        <translation>
            <numerusform>В блоке %n столбец — больше, чем помещается начиная отсюда.</numerusform>
            <numerusform>В блоке %n столбца — больше, чем помещается начиная отсюда.</numerusform>
            <numerusform>В блоке %n столбцов — больше, чем помещается начиная отсюда.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, %2</source>
        <translation>Строка %1, %2</translation>
    </message>
    <message>
        <source>Others are computed from this column. Type a value, or a value with its bound, as in 1.5 +- 0.1.</source>
        <translation>По этому столбцу вычисляются другие. Введите значение или значение с границей, например 1.5 +- 0.1.</translation>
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
        <translation>Набор</translation>
    </message>
    <message>
        <source>The data set that the row belongs to. For a row that you added, you can type another.</source>
        <translation>Набор данных, к которому относится строка. Для добавленной строки можно ввести другой.</translation>
    </message>
    <message>
        <source>There is no data set %1. The data sets are %2.</source>
        <translation>Набора данных %1 нет. Есть наборы %2.</translation>
    </message>
    <message>
        <source>%1 needs a value that this row does not have yet.</source>
        <translation>Для %1 нужно значение, которого в этой строке ещё нет.</translation>
    </message>
    <message>
        <source>With several variables, new rows can only come from the file.</source>
        <translation>При нескольких переменных новые строки можно взять только из файла.</translation>
    </message>
    <message>
        <source>The standard deviation of the noise, or what that is in proportion to. Set it in the Errors panel.</source>
        <translation>Стандартное отклонение шума или то, чему оно пропорционально. Задаётся на панели «Погрешности».</translation>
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
        <translation>Измерения</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>сортировку</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>вставку</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>очистку ячеек</translation>
    </message>
</context>
<context>
    <name>hullfit::MeasurementsPanel</name>
    <message>
        <source>Type in the last line to add a row, or paste cells from a spreadsheet.</source>
        <translation>Новую строку вводите в конце таблицы или вставьте ячейки из электронной таблицы.</translation>
    </message>
</context>
<context>
    <name>hullfit::ModelMenu</name>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Модель</translation>
    </message>
    <message>
        <source>Your own &amp;formula…</source>
        <translation>Своя &amp;формула…</translation>
    </message>
    <message>
        <source>&amp;Polynomial</source>
        <translation>&amp;Многочлен</translation>
    </message>
    <message>
        <source>Degree &amp;%1</source>
        <translation>Степень &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Another degree…</source>
        <translation>&amp;Другая степень…</translation>
    </message>
    <message>
        <source>Cannot use this model</source>
        <translation>Эту модель нельзя использовать</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Многочлен</translation>
    </message>
    <message>
        <source>Degree</source>
        <translation>Степень</translation>
    </message>
    <message>
        <source>Polynomial of degree %1</source>
        <translation>Многочлен степени %1</translation>
    </message>
    <message>
        <source>Your own formula</source>
        <translation>Своя формула</translation>
    </message>
    <message>
        <source>&amp;Compare models…</source>
        <translation>С&amp;равнить модели…</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Пики</translation>
    </message>
    <message numerus="yes">
        <source>%n peak(s)</source>
        <translation>
            <numerusform>%n пик</numerusform>
            <numerusform>%n пика</numerusform>
            <numerusform>%n пиков</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>hullfit::ModelPanel</name>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>Puts a column or a function into the formula.</source>
        <translation>Вставляет в формулу столбец или функцию.</translation>
    </message>
    <message>
        <source>y =</source>
        <translation>y =</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Функция</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Limits are optional. Click a row to give some, such as 0:10, or one value to fix the parameter.</source>
        <translation>Ограничения необязательны. Щёлкните строку, чтобы задать их, например 0:10, или одно значение, чтобы зафиксировать параметр.</translation>
    </message>
    <message>
        <source>Error bounds of the variables</source>
        <translation>Границы погрешностей переменных</translation>
    </message>
    <message>
        <source>± %1</source>
        <translation>± %1</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>точно</translation>
    </message>
    <message>
        <source>The most by which %1 can be wrong: a column, a number, or a formula such as 0.01+2%.</source>
        <translation>Наибольшая возможная погрешность %1: столбец, число или формула вида 0.01+2%.</translation>
    </message>
    <message>
        <source>Tick a parameter to give each data set its own.</source>
        <translation>Отметьте параметр, чтобы у каждого набора он был свой.</translation>
    </message>
    <message>
        <source>Data sets by</source>
        <translation>Наборы по</translation>
    </message>
    <message>
        <source>a column of labels</source>
        <translation>столбец с метками</translation>
    </message>
    <message>
        <source>Rows with the same text in this column form a data set. All are fitted together.</source>
        <translation>Строки с одинаковым текстом в этом столбце образуют набор данных. Все наборы подгоняются совместно.</translation>
    </message>
</context>
<context>
    <name>hullfit::OutcomePanel</name>
    <message>
        <source>Run again</source>
        <translation>Пересчитать</translation>
    </message>
    <message>
        <source>Fill in the left side, and the result follows as you type. Or try an example:</source>
        <translation>Заполните поля слева — результат обновляется по мере ввода. Или попробуйте пример:</translation>
    </message>
    <message>
        <source>The run was cancelled. Its bounds hold, but may be wider than they need be.</source>
        <translation>Расчёт отменён. Его границы верны, но могут быть шире необходимого.</translation>
    </message>
    <message>
        <source>Picture of the result</source>
        <translation>Рисунок результата</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Выводы</translation>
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
        <translation>нет</translation>
    </message>
    <message>
        <source>= %1</source>
        <translation>= %1</translation>
    </message>
    <message>
        <source>What you know beforehand: limits such as 0:10 or 0:inf, or one value to fix it.</source>
        <translation>Что известно заранее: ограничения вида 0:10 или 0:inf либо одно значение, чтобы зафиксировать параметр.</translation>
    </message>
    <message>
        <source>none fits</source>
        <translation>решений нет</translation>
    </message>
    <message>
        <source>%1 ⚠</source>
        <translation>%1 ⚠</translation>
    </message>
    <message>
        <source>Guaranteed range</source>
        <translation>Гарант. интервал</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Огранич.</translation>
    </message>
    <message>
        <source>Change the limits of %1</source>
        <translation>изменение ограничений для %1</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>предполаг.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Интервал</translation>
    </message>
</context>
<context>
    <name>hullfit::ParameterPanel</name>
    <message>
        <source>Replay peeling</source>
        <translation>Показать срезание</translation>
    </message>
    <message>
        <source>The plot shows which pairs of values of these two parameters the data allow.</source>
        <translation>График показывает, какие пары значений этих двух параметров допускаются данными.</translation>
    </message>
    <message>
        <source>Plot other parameters</source>
        <translation>выбор параметров для графика</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>График</translation>
    </message>
    <message>
        <source>Parameter on the vertical axis</source>
        <translation>Параметр по вертикальной оси</translation>
    </message>
    <message>
        <source>against</source>
        <translation>от</translation>
    </message>
    <message>
        <source>Parameter on the horizontal axis</source>
        <translation>Параметр по горизонтальной оси</translation>
    </message>
</context>
<context>
    <name>hullfit::ParameterPlot</name>
    <message>
        <source>Parameter plot</source>
        <translation>График параметров</translation>
    </message>
    <message>
        <source>y at x = %1</source>
        <translation>y при x = %1</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Оболочка</translation>
    </message>
    <message>
        <source>Least sq., 95%</source>
        <translation>МНК, 95%</translation>
    </message>
    <message>
        <source>Peeled boxes</source>
        <translation>Срезанные брусы</translation>
    </message>
    <message>
        <source>Not yet ruled out</source>
        <translation>Ещё не исключено</translation>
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
        <translation>МНК, 95%</translation>
    </message>
    <message numerus="yes">
        <source>%n separate piece(s)</source>
        <translation>
            <numerusform>%n отдельная часть</numerusform>
            <numerusform>%n отдельные части</numerusform>
            <numerusform>%n отдельных частей</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of each data set alone</source>
        <translation>%1 по каждому набору отдельно</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>Интервалы</translation>
    </message>
    <message>
        <source>Best fit</source>
        <translation>Наилучшая подгонка</translation>
    </message>
</context>
<context>
    <name>hullfit::PeakFields</name>
    <message>
        <source>Shape of the peaks</source>
        <translation>Форма пиков</translation>
    </message>
    <message>
        <source>Background under the peaks</source>
        <translation>Фон под пиками</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Number of peaks</source>
        <translation>Число пиков</translation>
    </message>
    <message>
        <source>How many peaks to fit. Hullfit finds them, and numbers them from the left.</source>
        <translation>Сколько пиков подгонять. Hullfit сам находит их и нумерует слева направо.</translation>
    </message>
    <message>
        <source>Takes one peak out of the model, with its limits.</source>
        <translation>Убирает из модели один пик вместе с его пределами.</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Гаусс</translation>
    </message>
    <message>
        <source>Lorentzian</source>
        <translation>Лоренц</translation>
    </message>
    <message>
        <source>Pseudo-Voigt</source>
        <translation>Псевдо-Фойгт</translation>
    </message>
    <message>
        <source>Voigt</source>
        <translation>Фойгт</translation>
    </message>
    <message>
        <source>No background</source>
        <translation>Без фона</translation>
    </message>
    <message>
        <source>Constant background</source>
        <translation>Постоянный фон</translation>
    </message>
    <message>
        <source>Sloping background</source>
        <translation>Наклонный фон</translation>
    </message>
    <message>
        <source>Curved background</source>
        <translation>Изогнутый фон</translation>
    </message>
    <message>
        <source>Cannot use this model</source>
        <translation>Эту модель нельзя использовать</translation>
    </message>
    <message>
        <source>Peak %1, at %2</source>
        <translation>Пик %1, при %2</translation>
    </message>
    <message>
        <source>Peak %1</source>
        <translation>Пик %1</translation>
    </message>
</context>
<context>
    <name>hullfit::PeakTool</name>
    <message>
        <source>Click where the peak is. Escape cancels.</source>
        <translation>Щёлкните там, где находится пик. Escape отменяет.</translation>
    </message>
    <message>
        <source>Add a pea&amp;k</source>
        <translation>Добавить пи&amp;к</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Пик</translation>
    </message>
    <message>
        <source>Adds a peak to the model where you then click in the plot.</source>
        <translation>Добавляет в модель пик там, где вы затем щёлкнете на графике.</translation>
    </message>
    <message>
        <source>Add a peak</source>
        <translation>Добавить пик</translation>
    </message>
</context>
<context>
    <name>hullfit::PlotLinks</name>
    <message>
        <source>Best fit. The bounds follow.</source>
        <translation>Наилучшая подгонка. Границы вычисляются.</translation>
    </message>
    <message>
        <source>Move the legend</source>
        <translation>Переместить легенду</translation>
    </message>
    <message>
        <source>Move the box of ranges</source>
        <translation>Переместить рамку диапазонов</translation>
    </message>
    <message>
        <source>Best fit. The ranges follow.</source>
        <translation>Наилучшая подгонка. Интервалы будут позже.</translation>
    </message>
</context>
<context>
    <name>hullfit::QuestionsPanel</name>
    <message>
        <source>Questions</source>
        <translation>Вопросы</translation>
    </message>
    <message>
        <source>Read the curve</source>
        <translation>Значения по кривой</translation>
    </message>
    <message>
        <source>Predict y at x</source>
        <translation>Прогноз y при x</translation>
    </message>
    <message>
        <source>for example 5, 20</source>
        <translation>например, 5, 20</translation>
    </message>
    <message>
        <source>Find x for y</source>
        <translation>Найти x по y</translation>
    </message>
    <message>
        <source>with %1 at</source>
        <translation>при %1 =</translation>
    </message>
    <message>
        <source>mid-range</source>
        <translation>середина диапазона</translation>
    </message>
    <message>
        <source>The value of %1 at which to predict y and to find x.</source>
        <translation>Значение %1, при котором прогнозируется y и ищется x.</translation>
    </message>
    <message>
        <source>Combine the parameters</source>
        <translation>Комбинации параметров</translation>
    </message>
    <message>
        <source>Derive</source>
        <translation>Вычислить</translation>
    </message>
    <message>
        <source>half_life=log(2)/k</source>
        <translation>half_life=log(2)/k</translation>
    </message>
    <message>
        <source>%1 is not a parameter. The parameters are: %2.</source>
        <translation>%1 — не параметр. Параметры: %2.</translation>
    </message>
    <message>
        <source>Fit in other ways</source>
        <translation>Другие виды подгонки</translation>
    </message>
    <message>
        <source>Nested bounds</source>
        <translation>Влож. границы</translation>
    </message>
    <message>
        <source>0.5=0.1; 0.9=0.2</source>
        <translation>0.5=0.1; 0.9=0.2</translation>
    </message>
    <message>
        <source>Bounds of y that you hold with more or less confidence, each as confidence=bound. A bound may be a number, a column or a formula. Each level gets its own region and corridor.</source>
        <translation>Границы y, в которых вы уверены в разной степени, каждая в виде уверенность=граница. Границей может быть число, столбец или формула. У каждого уровня своя область и свой коридор.</translation>
    </message>
    <message>
        <source>The range of y at each of these x, within the data or beyond.</source>
        <translation>Интервал y при каждом из этих x, в пределах данных или вне их.</translation>
    </message>
    <message>
        <source>for example 5</source>
        <translation>например, 5</translation>
    </message>
    <message>
        <source>Calibration: the range of x that can give a new reading of y. It has the errors of the fitted rows, unless you write it as 5+-0.1 or as low:high. Put a semicolon between several.</source>
        <translation>Калибровка: интервал x, который может дать новый отсчёт y. У отсчёта погрешности подогнанных строк, если не записать его как 5+-0.1 или от:до. Несколько значений разделяйте точкой с запятой.</translation>
    </message>
    <message>
        <source>The range of a formula of the parameters. It is found over the solution set, so it is narrower than the parameters&apos; own ranges suggest. Put a semicolon between several.</source>
        <translation>Интервал формулы от параметров. Он ищется по множеству решений и потому уже, чем подсказывают интервалы самих параметров. Несколько формул разделяйте точкой с запятой.</translation>
    </message>
    <message>
        <source>Unknown samples…</source>
        <translation>Неизвестные пробы…</translation>
    </message>
</context>
<context>
    <name>hullfit::RangeTool</name>
    <message>
        <source>Drag across the part of the plot that is to be fitted. Escape cancels.</source>
        <translation>Протяните мышью по той части графика, которую нужно подогнать. Escape отменяет.</translation>
    </message>
    <message>
        <source>Fit the &amp;whole range of x</source>
        <translation>Подогнать &amp;весь диапазон x</translation>
    </message>
    <message>
        <source>C&amp;hoose the range of x</source>
        <translation>Выбрать диапа&amp;зон x</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Диапазон</translation>
    </message>
    <message>
        <source>Fits only a range of x: drag across it in the plot.</source>
        <translation>Подгоняет только диапазон x: протяните по нему мышью на графике.</translation>
    </message>
    <message>
        <source>Fit the whole range of x</source>
        <translation>Подогнать весь диапазон x</translation>
    </message>
    <message>
        <source>Drag to move this end of the range. Double-click to remove it.</source>
        <translation>Тяните, чтобы сдвинуть этот конец диапазона. Двойной щелчок убирает его.</translation>
    </message>
    <message>
        <source>No row in use lies in that range of x.</source>
        <translation>В этом диапазоне x нет ни одной используемой строки.</translation>
    </message>
    <message>
        <source>Choose the range of x</source>
        <translation>Выбрать диапазон x</translation>
    </message>
</context>
<context>
    <name>hullfit::ResultsPanel</name>
    <message>
        <source>Results</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rows. A copy has them all.</source>
        <translation>Показаны первые строки: %1 из %2. В копии будут все.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
</context>
<context>
    <name>hullfit::RolesForm</name>
    <message>
        <source>value ± bound</source>
        <translation>значение ± граница</translation>
    </message>
    <message>
        <source>value − below + above</source>
        <translation>значение − вниз + вверх</translation>
    </message>
    <message>
        <source>minimum and maximum</source>
        <translation>минимум и максимум</translation>
    </message>
    <message>
        <source>Given as</source>
        <translation>Задано как</translation>
    </message>
    <message>
        <source>none: x is exact</source>
        <translation>нет: x точен</translation>
    </message>
    <message>
        <source>a column, 0.1, 0.01+2%, or digits</source>
        <translation>столбец, 0.1, 0.01+2% или digits</translation>
    </message>
    <message>
        <source>A column, a number, or a formula such as 0.01+2%, 3*@3 or sqrt(counts). A percentage is of the reading, and digits is half a unit of the last digit typed.</source>
        <translation>Столбец, число или формула вида 0.01+2%, 3*@3 или sqrt(counts). Проценты берутся от показания, а digits — половина единицы последнего записанного разряда.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>choose a column</source>
        <translation>выберите столбец</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Граница</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Вниз</translation>
    </message>
    <message>
        <source>a column, or a number</source>
        <translation>столбец или число</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Вверх</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Минимум</translation>
    </message>
    <message>
        <source>a column, or -inf</source>
        <translation>столбец или -inf</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>a column, or inf</source>
        <translation>столбец или inf</translation>
    </message>
    <message>
        <source>no column: repeated readings of one value</source>
        <translation>без столбца: повторные измерения величины</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>Noise (σ)</source>
        <translation>Шум (σ)</translation>
    </message>
    <message>
        <source>The standard deviation of the noise of x. It needs a known one of y.</source>
        <translation>Стандартное отклонение шума x. Для него нужно известное отклонение y.</translation>
    </message>
    <message>
        <source>The standard deviation of the noise, beside the bound or in place of it. Write scatter to estimate it, or poisson for counts. What follows from it is statistical.</source>
        <translation>Стандартное отклонение шума, наряду с границей или вместо неё. Напишите scatter, чтобы оценить его, или poisson для отсчётов. Всё, что из него следует, — статистическое.</translation>
    </message>
</context>
<context>
    <name>hullfit::SampleModel</name>
    <message>
        <source>The pasted cells have more columns than the table. Copy them with their headings.</source>
        <translation>Во вставленных ячейках больше столбцов, чем в таблице. Скопируйте их вместе с заголовками.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>the model never gives this reading</source>
        <translation>модель никогда не даёт такого показания</translation>
    </message>
    <message>
        <source>extrapolated</source>
        <translation>экстраполяция</translation>
    </message>
    <message>
        <source>unproved</source>
        <translation>не доказано</translation>
    </message>
    <message>
        <source>near the data; anywhere: %1</source>
        <translation>вблизи данных; где угодно: %1</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>нет показания</translation>
    </message>
</context>
<context>
    <name>hullfit::SamplesDialog</name>
    <message>
        <source>Unknown samples</source>
        <translation>Неизвестные пробы</translation>
    </message>
    <message>
        <source>“Readings in”</source>
        <translation>«Показания в»</translation>
    </message>
    <message>
        <source>&amp;Load…</source>
        <translation>&amp;Загрузить…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Вставить</translation>
    </message>
    <message>
        <source>Cl&amp;ear</source>
        <translation>&amp;Очистить</translation>
    </message>
    <message>
        <source>&amp;Readings in</source>
        <translation>&amp;Показания в</translation>
    </message>
    <message>
        <source>Curve &amp;of</source>
        <translation>Кривая &amp;для</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>E&amp;xport as CSV…</source>
        <translation>&amp;Экспорт в CSV…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Решение…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>автоматически</translation>
    </message>
    <message>
        <source>First copy the cells in your spreadsheet, with their headings.</source>
        <translation>Сначала скопируйте ячейки в своей таблице вместе с заголовками.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Пробы</translation>
    </message>
    <message>
        <source>They are read from the curve of %1.</source>
        <translation>Они определяются по кривой %1.</translation>
    </message>
    <message>
        <source>Type the readings of your samples, paste them, or load a file. Each gets the x that the fit gives it.</source>
        <translation>Введите показания своих проб, вставьте их или загрузите файл. Каждая получит x, который даёт ей подгонка.</translation>
    </message>
    <message>
        <source>The samples get their x once there is a finished fit.</source>
        <translation>Пробы получат свои x, когда подгонка будет завершена.</translation>
    </message>
    <message>
        <source>Change the unknown samples</source>
        <translation>Изменить неизвестные пробы</translation>
    </message>
</context>
<context>
    <name>hullfit::ScaleSlider</name>
    <message>
        <source>Multiplies every error bound, without changing the table. Where the track is green, the model fits all the rows.</source>
        <translation>Умножает все границы погрешностей, не меняя таблицу. Там, где шкала зелёная, модель согласуется со всеми строками.</translation>
    </message>
    <message>
        <source>Factor on all error bounds</source>
        <translation>Множитель всех границ погрешностей</translation>
    </message>
    <message>
        <source>Bounds × %1</source>
        <translation>Границы × %1</translation>
    </message>
    <message>
        <source>fits from × %1</source>
        <translation>совместны от × %1</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Сброс</translation>
    </message>
    <message>
        <source>Scale the bounds</source>
        <translation>масштабирование границ</translation>
    </message>
    <message>
        <source>always fits</source>
        <translation>всегда совместны</translation>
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
        <translation>Положение датчика. Задавайте x и y в одних единицах.</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Сигнал</translation>
    </message>
    <message>
        <source>What the sensor reads, in any unit. Only the order of the signals counts.</source>
        <translation>Показание датчика в любых единицах. Важен только порядок сигналов по величине.</translation>
    </message>
    <message>
        <source>± Signal</source>
        <translation>± Сигнал</translation>
    </message>
    <message>
        <source>The most by which the signal can be wrong. Leave it blank if the signal is exact.</source>
        <translation>Наибольшая возможная погрешность сигнала. Оставьте пустым, если сигнал точен.</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>необязат.</translation>
    </message>
</context>
<context>
    <name>hullfit::SettingsPanel</name>
    <message>
        <source>Settings</source>
        <translation>Опции</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Данные</translation>
    </message>
    <message numerus="yes">
        <source>The table has only %n row(s).</source>
        <translation>
            <numerusform>В таблице всего %n строка.</numerusform>
            <numerusform>В таблице всего %n строки.</numerusform>
            <numerusform>В таблице всего %n строк.</numerusform>
        </translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation>Выбросы</translation>
    </message>
    <message>
        <source>Find the fewest</source>
        <translation>Как можно меньше</translation>
    </message>
    <message>
        <source>Do not look</source>
        <translation>Не искать</translation>
    </message>
    <message>
        <source>Allow up to…</source>
        <translation>Допустить до…</translation>
    </message>
    <message>
        <source>If nothing fits, Hullfit looks for the fewest rows to blame. You can also ask for bounds that hold if up to so many rows are wrong.</source>
        <translation>Если решений нет, Hullfit ищет наименьшее число строк, из-за которых их нет. Можно также запросить границы, верные, если ошибочных строк не больше заданного числа.</translation>
    </message>
    <message>
        <source>Wrong rows</source>
        <translation>Ошиб. строк</translation>
    </message>
    <message>
        <source>Change the outlier search</source>
        <translation>изменение поиска выбросов</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Поиск</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Метод решения</translation>
    </message>
    <message>
        <source>Exact solver</source>
        <translation>Точный</translation>
    </message>
    <message>
        <source>Box slicing</source>
        <translation>Срезание</translation>
    </message>
    <message>
        <source>This model has no exact solver. Box slicing guarantees its bounds all the same.</source>
        <translation>Для этой модели нет точного метода. Срезание бруса тоже гарантирует границы.</translation>
    </message>
    <message>
        <source>Both guarantee their bounds. The exact solver is faster and gives them to the last digit. Box slicing peels a box around the set until it is tight.</source>
        <translation>Оба метода гарантируют границы. Точный быстрее и даёт их до последнего знака. При срезании брус вокруг множества сужается, пока не станет прилегать к нему вплотную.</translation>
    </message>
    <message>
        <source>Change the solver</source>
        <translation>изменение метода решения</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Шум</translation>
    </message>
</context>
<context>
    <name>hullfit::StatusPlot</name>
    <message>
        <source>Status diagram</source>
        <translation>Диаграмма статусов</translation>
    </message>
    <message>
        <source>leverage</source>
        <translation>размах</translation>
    </message>
    <message>
        <source>residual / half-width</source>
        <translation>невязка / полуширина</translation>
    </message>
    <message>
        <source>leverage = %1, residual = %2</source>
        <translation>размах = %1, невязка = %2</translation>
    </message>
    <message>
        <source>This diagram is for bounded errors only.</source>
        <translation>Эта диаграмма — только для ограниченных погрешностей.</translation>
    </message>
    <message>
        <source>conflicts</source>
        <translation>противоречит</translation>
    </message>
    <message>
        <source>adds nothing</source>
        <translation>не уточняет</translation>
    </message>
</context>
<context>
    <name>hullfit::StylePanel</name>
    <message>
        <source>Lettering and lines</source>
        <translation>Надписи и линии</translation>
    </message>
    <message>
        <source>Legends and colours</source>
        <translation>Легенды и цвета</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Легенда</translation>
    </message>
    <message>
        <source>Of parameters</source>
        <translation>У параметров</translation>
    </message>
    <message>
        <source>Box of ranges</source>
        <translation>Рамка диапазонов</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Оси</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Шрифт</translation>
    </message>
    <message>
        <source>The usual one</source>
        <translation>Обычный</translation>
    </message>
    <message>
        <source>The font of all the lettering.</source>
        <translation>Шрифт всех надписей.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Where it hides nothing</source>
        <translation>Где ничего не закрывает</translation>
    </message>
    <message>
        <source>Above the plot</source>
        <translation>Над графиком</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Вверху слева</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Вверху справа</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Внизу слева</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Внизу справа</translation>
    </message>
    <message>
        <source>Where I drag it</source>
        <translation>Куда перетащу</translation>
    </message>
    <message>
        <source>You can also drag it in the plot.</source>
        <translation>Можно также перетащить на графике.</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Стиль</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Сохранить…</translation>
    </message>
    <message>
        <source>Save the style</source>
        <translation>Сохранить стиль</translation>
    </message>
    <message>
        <source>style</source>
        <translation>стиль</translation>
    </message>
    <message>
        <source>Style (*.json)</source>
        <translation>Стиль (*.json)</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Загрузить…</translation>
    </message>
    <message>
        <source>Styles and projects (*.json *.hullfit)</source>
        <translation>Стили и проекты (*.json *.hullfit)</translation>
    </message>
    <message>
        <source>Load a style</source>
        <translation>Загрузить стиль</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Сброс</translation>
    </message>
    <message>
        <source>Reset the style</source>
        <translation>Сбросить стиль</translation>
    </message>
    <message>
        <source>Reuse this style</source>
        <translation>Повторное использование стиля</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Измерения</translation>
    </message>
    <message>
        <source>List %1 in the legend</source>
        <translation>Показывать %1 в легенде</translation>
    </message>
    <message>
        <source>Colour of %1</source>
        <translation>Цвет: %1</translation>
    </message>
    <message>
        <source>Change the legend</source>
        <translation>Изменить легенду</translation>
    </message>
    <message>
        <source>Change a colour</source>
        <translation>Изменить цвет</translation>
    </message>
    <message>
        <source>Exported figures also show</source>
        <translation>На экспортируемых рисунках также</translation>
    </message>
    <message>
        <source>Rows that are left out</source>
        <translation>Неиспользуемые строки</translation>
    </message>
    <message>
        <source>The curve beyond the rows</source>
        <translation>Кривая за пределами строк</translation>
    </message>
    <message>
        <source>Support rows</source>
        <translation>Опорные строки</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Наименьшие квадраты</translation>
    </message>
    <message>
        <source>Switch “%1”</source>
        <translation>Переключить «%1»</translation>
    </message>
</context>
<context>
    <name>hullfit::ToolForm</name>
    <message>
        <source>Change “%1”</source>
        <translation>изменение поля «%1»</translation>
    </message>
    <message>
        <source>F&amp;ormula of the result</source>
        <translation>Ф&amp;ормула результата</translation>
    </message>
    <message>
        <source>Reads a table with a row for each input, and the columns name and range, or name, value and bound. It may also have mean, sigma and levels. Rows are matched to the formula by name.</source>
        <translation>Читает таблицу, где каждой входной величине отведена строка, со столбцами name и range либо name, value и bound. Могут быть также mean, sigma и levels. Строки сопоставляются с формулой по имени.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Входные величины</translation>
    </message>
    <message>
        <source>Each name in the formula gets a row here, for what you know of it.</source>
        <translation>Каждое имя из формулы получает здесь строку для сведений о нём.</translation>
    </message>
    <message>
        <source>&amp;Inputs</source>
        <translation>В&amp;еличины</translation>
    </message>
    <message>
        <source>&amp;Dependence</source>
        <translation>&amp;Зависимость</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Точность</translation>
    </message>
    <message>
        <source>The search stops when each end of the range is within this share of its width. The range holds whatever the tolerance.</source>
        <translation>Поиск прекращается, когда каждый конец интервала найден с точностью до этой доли его ширины. Интервал верен при любой точности.</translation>
    </message>
    <message>
        <source>&amp;Use the y of the fit&apos;s measurements</source>
        <translation>&amp;Брать y из измерений для подгонки</translation>
    </message>
    <message>
        <source>Takes y and its bounds from the rows in use in the main window.</source>
        <translation>Берёт y и его границы из строк, используемых в главном окне.</translation>
    </message>
    <message>
        <source>A reading with its bound: 9.81 ± 0.02, 9.81 +- 0.2% or 9.79:9.83.</source>
        <translation>Показание с границей: 9.81 ± 0.02, 9.81 +- 0.2% или 9.79:9.83.</translation>
    </message>
    <message>
        <source>Reading with its bound</source>
        <translation>Показание с границей</translation>
    </message>
    <message>
        <source>9.81 +- 0.02</source>
        <translation>9.81 +- 0.02</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Показания</translation>
    </message>
    <message>
        <source>Reads a table with a column of values and one of their bounds.</source>
        <translation>Читает таблицу со столбцом значений и столбцом их границ.</translation>
    </message>
    <message>
        <source>Type in the last row to add a reading, or paste values and bounds from a spreadsheet.</source>
        <translation>Новое показание вводите в последней строке или вставьте значения и границы из электронной таблицы.</translation>
    </message>
    <message>
        <source>Choose the readings</source>
        <translation>выбор показаний</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Предел</translation>
    </message>
    <message>
        <source>for example 1</source>
        <translation>например, 1</translation>
    </message>
    <message>
        <source>The value that the process must rarely exceed.</source>
        <translation>Значение, которое процесс должен превышать редко.</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Риск</translation>
    </message>
    <message>
        <source>for example 1e-6</source>
        <translation>например, 1e-6</translation>
    </message>
    <message>
        <source>The greatest chance of exceeding the limit that you can accept.</source>
        <translation>Наибольшая приемлемая для вас вероятность превышения предела.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Дов. вероятность</translation>
    </message>
    <message>
        <source>How surely a process with a greater risk is turned down.</source>
        <translation>С какой вероятностью процесс с более высоким риском будет отклонён.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Среднее</translation>
    </message>
    <message>
        <source>The known mean of the process.</source>
        <translation>Известное среднее процесса.</translation>
    </message>
    <message>
        <source>Numbers of readings</source>
        <translation>Объёмы выборки</translation>
    </message>
    <message>
        <source>for example 10, 40, 100</source>
        <translation>например, 10, 40, 100</translation>
    </message>
    <message>
        <source>The threshold is listed for each of these.</source>
        <translation>Для каждого из них приводится порог.</translation>
    </message>
    <message>
        <source>A value, or one with a bound such as 0.21 ± 0.01, of which the upper end counts.</source>
        <translation>Значение или значение с границей, например 0.21 ± 0.01; у последнего учитывается верхний конец.</translation>
    </message>
    <message>
        <source>Readings to judge (optional)</source>
        <translation>Показания для проверки (необязат.)</translation>
    </message>
    <message>
        <source>0.21</source>
        <translation>0.21</translation>
    </message>
    <message>
        <source>Reads a table with a column of values, and perhaps bounds.</source>
        <translation>Читает таблицу со столбцом значений и, возможно, границ.</translation>
    </message>
    <message>
        <source>Absolute error of the total</source>
        <translation>Абс. погрешность суммы</translation>
    </message>
    <message>
        <source>for example 0.5</source>
        <translation>например, 0.5</translation>
    </message>
    <message>
        <source>The part of the allowed error that does not grow with the total, in the unit of the readings.</source>
        <translation>Часть допускаемой погрешности, которая не растёт с суммой, в единицах показаний.</translation>
    </message>
    <message>
        <source>Relative error of the total</source>
        <translation>Отн. погрешность суммы</translation>
    </message>
    <message>
        <source>for example 1%</source>
        <translation>например, 1%</translation>
    </message>
    <message>
        <source>The part of the allowed error that is a share of the total: 0.01 or 1%.</source>
        <translation>Часть допускаемой погрешности, составляющая долю суммы: 0.01 или 1%.</translation>
    </message>
    <message>
        <source>Number of instruments</source>
        <translation>Число приборов</translation>
    </message>
    <message>
        <source>for example 20</source>
        <translation>например, 20</translation>
    </message>
    <message>
        <source>How many readings are added up.</source>
        <translation>Сколько показаний складывается.</translation>
    </message>
    <message>
        <source>The total may be wrong by the absolute error plus the relative one. No reading may be negative.</source>
        <translation>Погрешность суммы не больше абсолютной и относительной вместе. Отрицательных показаний быть не должно.</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Датчики</translation>
    </message>
    <message>
        <source>Reads a table with columns headed x, y, signal and, if the signals have bounds, dsignal.</source>
        <translation>Читает таблицу со столбцами x, y, signal и, если у сигналов есть границы, dsignal.</translation>
    </message>
    <message>
        <source>Type in the last row to add a sensor, or paste cells from a spreadsheet.</source>
        <translation>Новый датчик вводите в последней строке или вставьте ячейки из электронной таблицы.</translation>
    </message>
</context>
<context>
    <name>hullfit::ToolPage</name>
    <message>
        <source>The result will appear here once this is in order:</source>
        <translation>Результат появится здесь, когда будет исправлено следующее:</translation>
    </message>
    <message>
        <source>Waiting for the fit…</source>
        <translation>Ожидание подгонки…</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Расчёт…</translation>
    </message>
</context>
<context>
    <name>hullfit::ToolsWindow</name>
    <message>
        <source>Exporting…</source>
        <translation>Экспорт…</translation>
    </message>
    <message>
        <source>Tools: %1[*] — Hullfit</source>
        <translation>Инструменты: %1[*] — Hullfit</translation>
    </message>
    <message>
        <source>Cannot export</source>
        <translation>Экспорт невозможен</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Расчёт…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>Export the &amp;picture…</source>
        <translation>Экспорт &amp;рисунка…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Закрыть</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>Copy the &amp;findings</source>
        <translation>Копировать &amp;выводы</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>Копировать &amp;рисунок</translation>
    </message>
    <message>
        <source>C&amp;lear this tool</source>
        <translation>О&amp;чистить</translation>
    </message>
    <message>
        <source>Clear the tool</source>
        <translation>очистку инструмента</translation>
    </message>
    <message>
        <source>Empties this page, which then has no part in projects and reports.</source>
        <translation>Очищает эту страницу; после этого она не входит в проекты и отчёты.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Zoom to fit</source>
        <translation>&amp;Вписать</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>П&amp;римеры</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Панель инструментов</translation>
    </message>
    <message>
        <source>Fill in the example</source>
        <translation>подстановку примера</translation>
    </message>
    <message>
        <source>The numbers of this example are synthetic.</source>
        <translation>Числа в этом примере синтетические.</translation>
    </message>
    <message>
        <source>The result is not ready yet.</source>
        <translation>Результат ещё не готов.</translation>
    </message>
    <message>
        <source>Copied the findings.</source>
        <translation>Выводы скопированы.</translation>
    </message>
    <message>
        <source>Copied the picture.</source>
        <translation>Рисунок скопирован.</translation>
    </message>
    <message>
        <source>Export the picture</source>
        <translation>Экспорт рисунка</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>Изображение PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Рисунок SVG (*.svg)</translation>
    </message>
    <message>
        <source>PDF drawing (*.pdf)</source>
        <translation>Рисунок PDF (*.pdf)</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>Экспорт отменён.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Записан файл %1</translation>
    </message>
</context>
<context>
    <name>hullfit::VerdictBanner</name>
    <message>
        <source>Solve again</source>
        <translation>Решить снова</translation>
    </message>
    <message>
        <source>Run the cancelled search again.</source>
        <translation>Запустить отменённый поиск заново.</translation>
    </message>
    <message>
        <source>Show outliers</source>
        <translation>К выбросам</translation>
    </message>
    <message>
        <source>Select the outliers in the table and the plots.</source>
        <translation>Выделить выбросы в таблице и на графиках.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Заключение</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Решение…</translation>
    </message>
    <message>
        <source>You can go on working, or cancel in the status bar.</source>
        <translation>Можно продолжать работу или отменить поиск в строке состояния.</translation>
    </message>
    <message>
        <source>No row is in use.</source>
        <translation>Ни одна строка не используется.</translation>
    </message>
    <message>
        <source>Every row is excluded, out of range or missing a value.</source>
        <translation>Каждая строка исключена, лежит вне диапазона или заполнена не полностью.</translation>
    </message>
    <message>
        <source>No data yet.</source>
        <translation>Данных пока нет.</translation>
    </message>
    <message>
        <source>Open a file or drop one here, pick an example, or type or paste into the table.</source>
        <translation>Откройте или перетащите сюда файл, выберите пример либо введите или вставьте данные в таблицу.</translation>
    </message>
    <message numerus="yes">
        <source>Exclude %n row(s)</source>
        <translation>
            <numerusform>Исключить (%n)</numerusform>
            <numerusform>Исключить (%n)</numerusform>
            <numerusform>Исключить (%n)</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave the certain outliers out of the fit. Do so only if you have a reason to distrust them. They stay in the table and are listed in reports.</source>
        <translation>Исключает из подгонки несомненные выбросы. Делайте это, только если есть причина им не доверять. Они остаются в таблице и перечисляются в отчётах.</translation>
    </message>
    <message>
        <source>The data allow several choices. Pick a row that you have a reason to distrust, and the candidates that go with it remain.</source>
        <translation>Данные допускают несколько вариантов. Выберите строку, которой есть причина не доверять; останутся кандидаты, совместимые с этим выбором.</translation>
    </message>
    <message>
        <source>Widen…</source>
        <translation>Расширить…</translation>
    </message>
    <message>
        <source>If the error bounds were too tight, give those that you can justify.</source>
        <translation>Если границы погрешностей были слишком узкими, задайте те, которые можете обосновать.</translation>
    </message>
    <message>
        <source>Row %1: x = %2, y = %3</source>
        <translation>Строка %1: x = %2, y = %3</translation>
    </message>
    <message>
        <source>Adopt limits</source>
        <translation>Принять пределы</translation>
    </message>
    <message>
        <source>Limits or σ?</source>
        <translation>Пределы или σ?</translation>
    </message>
    <message>
        <source>Standard deviations seldom fit if they are taken as limits.</source>
        <translation>Стандартные отклонения, принятые за пределы, редко дают совместность.</translation>
    </message>
    <message>
        <source>Give a bound…</source>
        <translation>Задать границу…</translation>
    </message>
    <message>
        <source>Say how wrong a reading of y can be, and get guaranteed ranges.</source>
        <translation>Укажите, насколько может ошибаться отсчёт y, и получите гарантированные диапазоны.</translation>
    </message>
    <message>
        <source>Are your ± values limits that no error exceeds, or standard deviations?

About a third of all readings lie more than one standard deviation from the truth, so as limits they seldom fit. Taken for what they are, they give ranges that hold with 95% confidence.</source>
        <translation>Ваши значения ± — это пределы, которых погрешность не превышает, или стандартные отклонения?

Около трети отсчётов отстоит от истины больше чем на одно стандартное отклонение, поэтому как пределы они редко совместны. Если учесть их правильно, получатся диапазоны с доверительной вероятностью 95%.</translation>
    </message>
    <message>
        <source>&amp;Standard deviations</source>
        <translation>&amp;Стандартные отклонения</translation>
    </message>
    <message>
        <source>&amp;Limits</source>
        <translation>&amp;Пределы</translation>
    </message>
    <message>
        <source>Keep the assumed limits. They then stand in the Model panel, and remain a condition until you type your own.</source>
        <translation>Сохранить предполагаемые пределы. Они появятся на панели «Модель» и останутся условием, пока вы не введёте свои.</translation>
    </message>
    <message>
        <source>Give the errors…</source>
        <translation>Задать погрешности…</translation>
    </message>
    <message>
        <source>If you know the σ of y, the fit can be tested against it. If you know limits, the ranges are guaranteed.</source>
        <translation>Если σ для y известно, подгонку можно по нему проверить. Если известны пределы, интервалы гарантированы.</translation>
    </message>
    <message>
        <source>Exclude a row</source>
        <translation>Исключить строку</translation>
    </message>
    <message>
        <source>The ranges are unproved so far, and you can go on working while their proof runs.</source>
        <translation>Интервалы пока не доказаны; можно продолжать работу, пока идёт доказательство.</translation>
    </message>
    <message>
        <source>This is a quick, coarse answer, and the full search follows.</source>
        <translation>Это быстрый грубый ответ, полный поиск будет следом.</translation>
    </message>
    <message>
        <source>Limits on the parameters, in the Model panel, shorten the search.</source>
        <translation>Пределы параметров на панели «Модель» сокращают поиск.</translation>
    </message>
</context>
<context>
    <name>hullfit::ViewActions</name>
    <message>
        <source>Least squares</source>
        <translation>МНК</translation>
    </message>
    <message>
        <source>The ordinary statistical fit with its 95% band, for comparison. It guarantees nothing.</source>
        <translation>Обычная статистическая подгонка методом наименьших квадратов с полосой 95%, для сравнения. Она ничего не гарантирует.</translation>
    </message>
    <message>
        <source>Intercept at the centre</source>
        <translation>Свободный член в центре</translation>
    </message>
    <message>
        <source>Plot the line&apos;s value at the centre of the data instead of at x = 0. This turns a thin sliver into a readable shape.</source>
        <translation>Откладывать значение прямой в центре данных, а не при x = 0. Узкая полоска тогда превращается в наглядную фигуру.</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Невязки</translation>
    </message>
    <message>
        <source>Legends</source>
        <translation>Легенды</translation>
    </message>
    <message>
        <source>The keys in the corners of the plots.</source>
        <translation>Обозначения в углах графиков.</translation>
    </message>
    <message>
        <source>Logarithmic x axis</source>
        <translation>Логарифмическая ось x</translation>
    </message>
    <message>
        <source>Changes only how the data are drawn.</source>
        <translation>Меняет только отображение данных.</translation>
    </message>
    <message>
        <source>Logarithmic y axis</source>
        <translation>Логарифмическая ось y</translation>
    </message>
    <message>
        <source>Table as minimum and maximum</source>
        <translation>Минимум и максимум в таблице</translation>
    </message>
    <message>
        <source>Show and type the ends of each range instead of centre ± half-width.</source>
        <translation>Показывать и вводить концы каждого интервала вместо записи центр ± полуширина.</translation>
    </message>
    <message>
        <source>Switch “%1”</source>
        <translation>переключение «%1»</translation>
    </message>
    <message>
        <source>How far each row lies from the best curve, or from one in the middle of the set.</source>
        <translation>Насколько каждая строка отстоит от наилучшей кривой или от кривой в середине множества.</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>Неиспользуемые строки</translation>
    </message>
    <message>
        <source>Rows that are excluded, or outside the range or the filter.</source>
        <translation>Строки, которые исключены или не входят в диапазон либо фильтр.</translation>
    </message>
    <message>
        <source>Extrapolation</source>
        <translation>Экстраполяция</translation>
    </message>
    <message>
        <source>The curve and its band beyond the rows in use.</source>
        <translation>Кривая и её полоса за пределами используемых строк.</translation>
    </message>
    <message>
        <source>Support rows</source>
        <translation>Опорные строки</translation>
    </message>
    <message>
        <source>Marks the rows that set the edges of the ranges.</source>
        <translation>Отмечает строки, определяющие края интервалов.</translation>
    </message>
    <message>
        <source>Single peaks</source>
        <translation>Отдельные пики</translation>
    </message>
    <message>
        <source>Each peak by itself, on the background.</source>
        <translation>Каждый пик в отдельности, на фоне.</translation>
    </message>
</context>
<context>
    <name>hullfit::WelcomePane</name>
    <message>
        <source>Start with your data</source>
        <translation>Начните со своих данных</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Открыть файл…</translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation>Вставить из таблицы</translation>
    </message>
    <message>
        <source>Type them in</source>
        <translation>Ввести вручную</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Попробовать пример</translation>
    </message>
</context>
</TS>
