package org.qrkd.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.qrkd.local.ClusterSums;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.model.FirstStage;
import org.qrkd.run.QrkdException;
import org.qrkd.run.Words;
import org.qrkd.sample.Sample;

/** The warnings that belong beside a result, as whole sentences. */
public final class Cautions {
    private static final int FEW_VALUES = 10;
    private static final int FEW_CLUSTERS = 40;
    /** The rows beyond a quantile, on each side, below which its standard error is unreliable. */
    private static final int FEW_ROWS_BEYOND = 10;

    private Cautions() {}

    /** What the rows in the narrowest window say against the design. */
    public static List<String> aboutWindow(Window window) {
        List<String> warnings = new ArrayList<>();
        Sides sides = window.sides();
        Sample sample = window.sample();
        String column = Words.quoted(sample.variables().runningLabel());
        int left = window.distinctLeft(Integer.MAX_VALUE);
        int right = window.distinctRight(Integer.MAX_VALUE);
        if (Math.min(left, right) < FEW_VALUES) {
            warnings.add(
                    column + " has few distinct values within the bandwidth: " + left + " left and " + right
                            + " right of the kink. The result rests on the polynomial being right between them; compare orders and bandwidths.");
        }
        int nearestLeft = sides.leftEnd() - 1;
        if (hasHole(window)) {
            warnings.add("The data have a hole at the kink: " + column + " jumps from "
                    + Words.number(sample.running(nearestLeft))
                    + " to " + Words.number(sample.running(sides.rightStart()))
                    + ". The slopes at the kink are extrapolated from afar, and the estimates should not be trusted.");
        }
        sample.variables().cluster().ifPresent(name -> warnings.addAll(aboutClusters(window, name)));
        return warnings;
    }

    /** Whether the rows on a side begin far from the kink. */
    public static boolean hasHole(Window window) {
        Sides sides = window.sides();
        return isHole(-sides.offset(sides.leftEnd() - 1), window.reachLeft(), window.distinctLeft(Integer.MAX_VALUE))
                || isHole(
                        sides.offset(sides.rightStart()), window.reachRight(), window.distinctRight(Integer.MAX_VALUE));
    }

    /** A gap that is a tenth of the side, and far more than the spacing of its values explains. */
    private static boolean isHole(double gap, double reach, int distinct) {
        return gap > 0.1 * reach && gap > 8 * (reach - gap) / (distinct - 1);
    }

    private static List<String> aboutClusters(Window window, String name) {
        int left =
                ClusterSums.count(window.sample(), window.from(), window.sides().leftEnd());
        int right = ClusterSums.count(window.sample(), window.sides().rightStart(), window.to());
        String found = Words.quoted(name) + " has " + Words.count(left, "cluster") + " left and " + right
                + " right of the kink within the bandwidth";
        if (Math.min(left, right) < 3) {
            throw new QrkdException("Too few clusters: " + found + ", from which no standard error follows."
                    + " Widen the bandwidth, or cluster by smaller units.");
        }
        return Math.min(left, right) < FEW_CLUSTERS
                ? List.of("Few clusters: " + found + ". With fewer than " + FEW_CLUSTERS
                        + " on a side, errors and bands tend to be too narrow.")
                : List.of();
    }

    static List<String> aboutCovariates(Set<String> dropped) {
        return dropped.isEmpty()
                ? List.of()
                : List.of("Dropped from the fit, being constant or collinear with other terms within the bandwidth: "
                        + Words.list(List.copyOf(dropped)) + ".");
    }

    static List<String> aboutFirstStage(Optional<FirstStage> firstStage) {
        return firstStage.filter(FirstStage::isWeak).stream()
                .map(stage -> String.format(
                        Locale.ROOT,
                        "The first stage is weak (F = %.1f, below %.0f): the treatment hardly bends at the kink, so the"
                                + " estimates may be biased and the band too narrow.",
                        stage.fStatistic().orElseThrow(),
                        FirstStage.WEAK_BELOW))
                .toList();
    }

    static List<String> aboutQuantiles(List<QuantileFit> fits) {
        String outcome =
                Words.quoted(fits.get(0).design().window().sample().variables().outcome());
        List<String> warnings = new ArrayList<>();
        addIfAny(
                warnings,
                fits,
                fit -> !fit.hasError(),
                where -> "At " + where + " the fit lies on a mass point of " + outcome
                        + massValues(fits, fit -> !fit.hasError())
                        + ". The estimate stands, but has no standard error or band and is left out of the tests."
                        + " For a whole-number outcome, consider jitter.");
        Predicate<QuantileFit> oneSided =
                fit -> fit.hasError() && fit.massPoint().isPresent();
        addIfAny(
                warnings,
                fits,
                oneSided,
                where -> "At " + where + " the fit lies on a mass point of " + outcome + massValues(fits, oneSided)
                        + " on one side of the kink. The standard error there is only a rough guide.");
        addIfAny(
                warnings,
                fits,
                fit -> fit.hasError() && rowsBeyond(fit) < FEW_ROWS_BEYOND,
                where -> "Fewer than " + FEW_ROWS_BEYOND
                        + " rows on a side lie beyond " + where + ", so the band cannot be trusted there."
                        + " Use quantiles nearer the median, or more data.");
        return warnings;
    }

    private static double rowsBeyond(QuantileFit fit) {
        Window window = fit.design().window();
        return Math.min(fit.tau(), 1 - fit.tau()) * Math.min(window.rowsLeft(), window.rowsRight());
    }

    private static String massValues(List<QuantileFit> fits, Predicate<QuantileFit> test) {
        List<String> values = fits.stream()
                .filter(test)
                .flatMap(fit -> fit.massPoint().stream())
                .map(point -> Words.number(point.value()))
                .distinct()
                .toList();
        return values.isEmpty() ? "" : " (many rows are exactly " + String.join(" or ", values) + ")";
    }

    private static void addIfAny(
            List<String> warnings,
            List<QuantileFit> fits,
            Predicate<QuantileFit> test,
            UnaryOperator<String> sentence) {
        List<String> taus =
                fits.stream().filter(test).map(fit -> Words.number(fit.tau())).toList();
        if (!taus.isEmpty()) {
            warnings.add(sentence.apply((taus.size() == 1 ? "the quantile " : "the quantiles ") + Words.list(taus)));
        }
    }
}
