package org.qrkd.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
            Column.part("pValue", effect -> effect.pointwise().map(ends -> effect), Effect::pValue),
            Column.part("elasticityLower", Effect::elasticityInterval, Interval::lower),
            Column.part("elasticityUpper", Effect::elasticityInterval, Interval::upper),
            Column.optional("detectable", Effect::detectable));

    /** Of the average and of the trend. */
    public static final List<Column<Effect>> OVER_QUANTILES = named("estimate", "lower", "upper", "pValue");

    /** What every series has. */
    public static final List<Column<Reading>> SERIES =
            List.of(Column.optional("breakdown", Reading::breakdown), Column.text("bends", Reading::bends));

    /** What a model and a comparison have besides. */
    private static final List<Column<Reading>> SIZES = Stream.of(
                    within("mean", Reading::mean, named("detectable")),
                    within("average", Reading::average, OVER_QUANTILES),
                    within("trend", Reading::trend, OVER_QUANTILES))
            .flatMap(List::stream)
            .toList();

    public static final List<Column<Reading>> COMPARISON = withMean("estimate", "se", "lower", "upper", "pValue");

    public static final List<Column<Reading>> MODEL =
            withMean("estimate", "se", "elasticity", "lower", "upper", "pValue", "elasticityLower", "elasticityUpper");

    private Summaries() {}

    private static List<Column<Reading>> withMean(String... names) {
        return Stream.of(within("mean", Reading::mean, named(names)), SERIES, SIZES)
                .flatMap(List::stream)
                .toList();
    }

    private static List<Column<Effect>> named(String... names) {
        return MEAN.stream()
                .filter(column -> List.of(names).contains(column.name()))
                .toList();
    }

    private static List<Column<Reading>> within(
            String prefix, Function<Reading, Optional<Effect>> part, List<Column<Effect>> columns) {
        return columns.stream()
                .map(column -> new Column<Reading>(
                        prefix + Words.capitalized(column.name()),
                        column.type(),
                        all -> part.apply(all).flatMap(column.reader())))
                .toList();
    }
}
