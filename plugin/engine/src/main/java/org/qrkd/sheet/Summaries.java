package org.qrkd.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.qrkd.model.Effect;
import org.qrkd.model.Interval;
import org.qrkd.report.Column;
import org.qrkd.wording.Words;

/** The columns of what holds for a whole sheet. A new column goes last. */
public final class Summaries {
    /** Under their keys in JSON. */
    public static final List<Column<Effect>> MEAN = List.of(
            Column.number("estimate", Effect::estimate),
            Column.optional("se", Effect::se),
            Column.optional("elasticity", Effect::elasticity),
            Column.optional("bandwidth", Effect::bandwidth),
            Column.part("lower", Effect::pointwise, Interval::lower),
            Column.part("upper", Effect::pointwise, Interval::upper),
            Column.number("pValue", Effect::pValue),
            Column.part("elasticityLower", Effect::elasticityInterval, Interval::lower),
            Column.part("elasticityUpper", Effect::elasticityInterval, Interval::upper));

    /** What every series has. */
    public static final List<Column<Reading>> SERIES =
            List.of(Column.optional("breakdown", Reading::breakdown), Column.text("bends", Reading::bends));

    public static final List<Column<Reading>> MEAN_DIFFERENCE = ofMean("estimate", "se", "lower", "upper", "pValue");

    public static final List<Column<Reading>> MODEL = withSeries(
            ofMean("estimate", "se", "elasticity", "lower", "upper", "pValue", "elasticityLower", "elasticityUpper"));

    private Summaries() {}

    static List<Column<Reading>> withSeries(List<Column<Reading>> first) {
        return Stream.concat(first.stream(), SERIES.stream()).toList();
    }

    private static List<Column<Reading>> ofMean(String... names) {
        return MEAN.stream()
                .filter(column -> List.of(names).contains(column.name()))
                .map(column -> new Column<Reading>(
                        "mean" + Words.capitalized(column.name()),
                        column.type(),
                        all -> all.mean().flatMap(column.reader())))
                .toList();
    }
}
