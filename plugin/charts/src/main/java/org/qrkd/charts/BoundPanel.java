package org.qrkd.charts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.qrkd.charts.figure.Figure.Cell;
import org.qrkd.charts.figure.Legend;
import org.qrkd.charts.figure.Style;
import org.qrkd.charts.figure.Titles;
import org.qrkd.diagnostics.Diagnostics;
import org.qrkd.model.Effect;
import org.qrkd.model.Interval;
import org.qrkd.model.QrkdModel;
import org.qrkd.wording.Words;

/** The band against the bound on bends, at the quantile where it excludes zero the longest. */
final class BoundPanel {
    private static final int STEPS = 8;
    /** In multiples of the rule of thumb. */
    private static final double LEAST_REACH = 2;

    private final QrkdModel model;
    private final double level;
    private final OptionalDouble breakdown;
    private final double reach;

    private BoundPanel(QrkdModel model, double level) {
        this.model = model;
        this.level = level;
        breakdown = model.breakdown(level).stream()
                .filter(multiple -> multiple > 0 && Double.isFinite(multiple))
                .findFirst();
        reach = Math.max(
                LEAST_REACH,
                1.25 * Math.max(breakdown.orElse(0), model.bendMultiple().orElse(0)));
    }

    /** Empty where bends were not looked at, or no quantile has a band. */
    static Optional<BoundPanel> of(Diagnostics diagnostics) {
        return diagnostics
                .model()
                .filter(model -> model.bendBound().isPresent())
                .filter(model -> model.series().judged(diagnostics.level()).stream()
                        .anyMatch(effect -> effect.uniform().isPresent()))
                .map(model -> new BoundPanel(model, diagnostics.level()));
    }

    /** The prefix tells this panel's filled mark from those of the others. */
    Cell cell(Consumer<LegendItem> legend, String prefix) {
        int shown = firmest();
        Effect own = model.series().judged(level).get(shown);
        double estimate = own.estimate();
        double[] multiples = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> reach * step / STEPS)
                .toArray();
        Sketch sketch = new Sketch();
        sketch.ribbon(
                multiples,
                Arrays.stream(multiples)
                        .mapToObj(multiple -> interval(multiple, shown))
                        .toList(),
                Style.OUTER_BAND);
        sketch.horizontal(0, Style.REFERENCE, Style.THIN);
        sketch.horizontal(estimate, Style.DATA, Style.SOLID);
        String percent = Words.percent(level);
        legend.accept(Legend.area(
                percent + (model.hasQuantileEffects() ? " uniform band" : " interval of the mean effect"),
                Style.OUTER_BAND));
        model.bendMultiple().ifPresent(multiple -> {
            sketch.interval(multiple, interval(multiple, shown));
            sketch.marks(Style.dot(2.6), Style.DATA, Style.DATA).add(multiple, estimate);
            legend.accept(Legend.mark(prefix + "bound in use", Style.dot(2.6), Style.DATA, Style.DATA));
        });
        breakdown.ifPresent(multiple -> {
            sketch.vertical(multiple, Style.CONTRAST, Style.DASHED);
            legend.accept(Legend.line("Breakdown", Style.CONTRAST, Style.DASHED));
        });
        String heading = "Bounds on bends"
                + (breakdown.isPresent() ? " (breakdown: " + Words.rounded(breakdown.getAsDouble(), 2) + ")" : "");
        String effect = model.hasQuantileEffects() ? "Effect at quantile " + Words.number(own.at()) : "Mean effect";
        return new Cell(new Titles(heading, "Multiple of the rule of thumb", effect), sketch.toPlot());
    }

    private Interval interval(double multiple, int shown) {
        return model.withBendMultiple(multiple)
                .series()
                .judged(level)
                .get(shown)
                .uniform()
                .orElseThrow();
    }

    /** The one whose band is the last to reach zero; where no band excludes it, the one nearest the median. */
    private int firmest() {
        List<Effect> effects =
                model.withBendMultiple(0.999 * breakdown.orElse(0)).series().judged(level);
        return IntStream.range(0, effects.size())
                .filter(k -> effects.get(k).uniform().isPresent())
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(
                                k -> effects.get(k).uniform().orElseThrow().contains(0))
                        .thenComparingDouble(k -> Math.abs(effects.get(k).at() - 0.5)))
                .orElseThrow();
    }
}
