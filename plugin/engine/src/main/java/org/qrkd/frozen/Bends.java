package org.qrkd.frozen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.qrkd.numeric.Vectors;

/**
 * Polynomials of higher degree than the fit's, with no kink of their own, and how much of each the misfit shows. They
 * are combined so that these amounts are independent, with a noise of 1.
 */
final class Bends {

    /** Under the slowest fading, higher degrees would add next to nothing. */
    private static final int SMOOTH_DEGREES = 14;

    private static final int DEGREES_PER_SIDE = 6;
    /** A polynomial adds nothing on these bins if the earlier ones leave less than this share of its length. */
    private static final double DEPENDENT_BELOW = 1e-6;

    /**
     * One of the polynomials.
     *
     * @param rise how many degrees it lies above the lowest
     * @param shape its value in each bin
     * @param amounts its coefficient in each of the misfit's scores
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never seen outside this package.
    record Bend(int rise, double[] shape, double[] amounts) {}

    private final Misfit misfit;
    private final double[] roots;
    /** An orthonormal basis of all so far, each bin scaled by the root of its precision. */
    private final List<double[]> basis = new ArrayList<>();
    /** The basis before the fit's own terms were taken out of it, which gave it a kink. */
    private final List<double[]> shapes = new ArrayList<>();

    private final List<Bend> bends = new ArrayList<>();

    private Bends(Misfit misfit, int order) {
        this.misfit = misfit;
        roots = misfit.bins().stream()
                .mapToDouble(bin -> Math.sqrt(bin.precision()))
                .toArray();
        for (double[] term : misfit.fitTerms(order)) {
            extendBasis(term, new double[roots.length]);
        }
    }

    /** Curves that run smoothly through the kink. */
    static List<Bend> smooth(Misfit misfit, int order) {
        Bends family = new Bends(misfit, order);
        double left = misfit.reachLeft();
        double right = misfit.reachRight();
        for (int rise = 0; rise < SMOOTH_DEGREES; rise++) {
            int degree = order + 1 + rise;
            family.add(rise, x -> chebyshev(degree, (x + left) / (left + right)));
        }
        return family.bends;
    }

    /** Curves that differ between the sides, as when the policy's effect is not linear. */
    static List<Bend> perSide(Misfit misfit, int order) {
        Bends family = new Bends(misfit, order);
        for (int rise = 0; rise < DEGREES_PER_SIDE; rise++) {
            int degree = rise;
            for (double reach : new double[] {misfit.reachRight(), -misfit.reachLeft()}) {
                family.add(
                        rise, x -> x / reach > 0 ? Math.pow(x / reach, order + 1.0) * chebyshev(degree, x / reach) : 0);
            }
        }
        return family.bends;
    }

    /** On [0, 1]. Unlike powers, these stay far from collinear at high degrees. */
    private static double chebyshev(int degree, double position) {
        double t = 2 * position - 1;
        double before = t;
        double value = 1;
        for (int k = 0; k < degree; k++) {
            double next = 2 * t * value - before;
            before = value;
            value = next;
        }
        return value;
    }

    private void add(int rise, DoubleUnaryOperator polynomial) {
        double[] shape = misfit.at(polynomial);
        if (extendBasis(shape, shape)) {
            double[] direction = basis.get(basis.size() - 1);
            double[] amounts = new double[Misfit.SCORES];
            for (int b = 0; b < roots.length; b++) {
                Vectors.addScaled(
                        amounts, direction[b] * roots[b], misfit.bins().get(b).meanScores());
            }
            bends.add(new Bend(rise, shapes.get(shapes.size() - 1), amounts));
        }
    }

    /** A Gram–Schmidt step, which the shape follows. */
    private boolean extendBasis(double[] values, double[] ownShape) {
        double[] direction = new double[roots.length];
        Vectors.multiply(values, roots, direction, roots.length);
        double[] shape = ownShape.clone();
        double whole = Math.sqrt(Vectors.dot(direction, direction));
        for (int k = 0; k < basis.size(); k++) {
            double overlap = Vectors.dot(direction, basis.get(k));
            Vectors.addScaled(direction, -overlap, basis.get(k));
            Vectors.addScaled(shape, -overlap, shapes.get(k));
        }
        double rest = Math.sqrt(Vectors.dot(direction, direction));
        if (rest <= DEPENDENT_BELOW * whole) {
            return false;
        }
        basis.add(Vectors.scaled(1 / rest, direction));
        shapes.add(Vectors.scaled(1 / rest, shape));
        return true;
    }
}
