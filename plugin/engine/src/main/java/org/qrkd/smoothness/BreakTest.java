package org.qrkd.smoothness;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qrkd.diagnostics.Curve;
import org.qrkd.numeric.Vectors;
import org.qrkd.run.QrkdException;
import org.qrkd.smoothness.Profile.Side;

/**
 * Tests a profile for a jump or a kink, with a quadratic on each side. A curve that a quadratic cannot follow would
 * pass for a break, so the bias that quartics in a wider window predict is subtracted, and its noise is counted.
 */
public record BreakTest(Profile profile, double width, Contrast contrast, Measurement result) {
    private static final int DEGREE = 2;
    private static final int PILOT_DEGREE = 4;
    private static final double PILOT_WIDTH = 2;

    /** By which a window is narrowed. */
    private static final double STEP = 0.85;

    /**
     * A window is narrowed only where the bias stands this many of its own errors clear of zero. Its estimate moves
     * with the test's, so a rule that heeded weaker evidence would select for small statistics.
     */
    private static final double EVIDENCE_OF_BIAS = 3;

    /** Any of the six tests for curvature finds it below this p-value. */
    private static final double CURVED_BELOW = 0.01;

    /** What is sought. */
    public enum Break {
        /** The level on the right less that on the left. */
        JUMP,
        /** The slope on the right less that on the left. */
        KINK;

        private double[] vector(Side side, double width) {
            return this == JUMP ? new double[] {side.sign(), 0, 0} : new double[] {0, 1 / width, 0};
        }
    }

    /** The corrected test, in the widest window where the correction is not plainly large. */
    public static BreakTest corrected(Profile profile, Break sought, WidthRange range) {
        Optional<BreakTest> passed = Optional.empty();
        for (double tried = range.widest(); ; tried *= STEP) {
            double width = Math.max(tried, range.narrowest());
            Contrast contrast = quadratics(profile, sought, width);
            Contrast bias = new Contrast(
                    profile,
                    PILOT_WIDTH * width,
                    PILOT_DEGREE,
                    side -> biasOf(contrast.fit(side), sought.vector(side, width)));
            boolean biased = isLarge(bias.measure(), contrast.measure(), profile.columns());
            // A bias can pass through zero by accident, so the next narrower window must pass too.
            if (!biased && passed.isPresent()) {
                return passed.get();
            }
            boolean last = width <= range.narrowest();
            passed = biased && !last
                    ? Optional.empty()
                    : Optional.of(new BreakTest(profile, width, contrast, contrast.measureLess(bias)));
            if (last) {
                return passed.orElseThrow();
            }
        }
    }

    /** Spares a profile that is straight on both sides the correction, which more than doubles the error of a kink. */
    public static BreakTest correctedIfCurved(Profile profile, Break sought, WidthRange range) {
        if (isCurved(profile, PILOT_WIDTH * range.forStraight())) {
            return corrected(profile, sought, range);
        }
        Contrast contrast = quadratics(profile, sought, range.forStraight());
        return new BreakTest(profile, range.forStraight(), contrast, contrast.measure());
    }

    private static Contrast quadratics(Profile profile, Break sought, double width) {
        Contrast contrast = new Contrast(profile, width, DEGREE, side -> sought.vector(side, width));
        if (!contrast.fit(Side.LEFT).isDetermined() || !contrast.fit(Side.RIGHT).isDetermined()) {
            throw new QrkdException("The values of the running variable lie too close together to fit a curve;"
                    + " check the column for extreme values, and for a hole at the kink.");
        }
        return contrast;
    }

    private static double[] biasOf(SideFit fit, double[] contrast) {
        double[] vector = new double[PILOT_DEGREE + 1];
        for (int power = DEGREE + 1; power <= PILOT_DEGREE; power++) {
            vector[power] = Vectors.dot(contrast, fit.responseTo(power)) / Math.pow(PILOT_WIDTH, power);
        }
        return vector;
    }

    /** Whether in some column the bias exceeds the test's error, beyond doubt. */
    private static boolean isLarge(Measurement bias, Measurement test, int columns) {
        return IntStream.range(0, columns)
                .filter(k -> test.variance(k) > 0)
                .anyMatch(k -> Math.pow(bias.estimate(k), 2)
                        > test.variance(k) + EVIDENCE_OF_BIAS * EVIDENCE_OF_BIAS * bias.variance(k));
    }

    /** Tests the leading term of each degree, in the sum and in the difference of the sides. */
    private static boolean isCurved(Profile profile, double width) {
        return IntStream.rangeClosed(DEGREE, PILOT_DEGREE).anyMatch(degree -> {
            List<SideFit> fits = Contrast.fits(profile, width, degree);
            return IntStream.of(1, -1).anyMatch(leftSign -> {
                Contrast leading = new Contrast(profile, fits, side -> {
                    double[] vector = new double[degree + 1];
                    vector[degree] = side == Side.LEFT ? leftSign : 1;
                    return vector;
                });
                return leading.measure().pValue() < CURVED_BELOW;
            });
        });
    }

    /** The quadratics of the first column, raised by {@code origin}. */
    public Curve curve(double kink, double origin) {
        return new Curve(branch(Side.LEFT, kink, origin), branch(Side.RIGHT, kink, origin));
    }

    private Curve.Branch branch(Side side, double kink, double origin) {
        double reach = Math.min(width, profile.distance(side, profile.size(side) - 1));
        double[] coefficients = contrast.fit(side).coefficients(0);
        coefficients[0] += origin;
        return new Curve.Branch(
                kink,
                kink + side.sign() * reach,
                IntStream.rangeClosed(0, DEGREE)
                        .mapToObj(k -> coefficients[k] * Math.pow(reach / width, k))
                        .toList());
    }
}
