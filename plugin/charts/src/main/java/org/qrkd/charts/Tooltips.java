package org.qrkd.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.jfree.data.Range;
import org.qrkd.charts.Curve.Point;
import org.qrkd.charts.figure.Figure;
import org.qrkd.model.Interval;
import org.qrkd.wording.Words;

/** Each quantile's numbers, for the strip of the plot that is nearest to it. */
final class Tooltips {
    private static final int DIGITS = 4;

    private Tooltips() {}

    static List<Figure.Tooltip> of(BandPanel panel, double confidence, Range across) {
        List<Point> points = panel.curve().points();
        return IntStream.range(0, points.size())
                .mapToObj(k -> new Figure.Tooltip(
                        k == 0 ? across.getLowerBound() : between(points, k - 1),
                        k == points.size() - 1 ? across.getUpperBound() : between(points, k),
                        text(points.get(k), panel, confidence)))
                .toList();
    }

    private static double between(List<Point> points, int left) {
        return (points.get(left).tau() + points.get(left + 1).tau()) / 2;
    }

    private static String text(Point point, BandPanel panel, double confidence) {
        String level = "\n" + Words.percent(confidence);
        return panel.placeTitle() + " " + Words.number(point.tau()) + "\n" + panel.measureTitle() + ": "
                + (point.value().isPresent() ? number(point.value().getAsDouble()) : "none")
                + point.pointwise()
                        .map(ends -> level + " pointwise interval: " + span(ends))
                        .orElse("")
                + point.uniform()
                        .map(ends -> level + " uniform band: " + span(ends))
                        .orElse("");
    }

    private static String span(Interval ends) {
        return number(ends.lower()) + " to " + number(ends.upper());
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Words.rounded(value, DIGITS) : value < 0 ? "-∞" : "∞";
    }
}
