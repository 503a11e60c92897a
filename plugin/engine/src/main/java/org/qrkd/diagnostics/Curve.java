package org.qrkd.diagnostics;

import java.util.List;
import java.util.OptionalDouble;

/** A fitted curve: a polynomial on each side of the kink. */
public record Curve(Branch left, Branch right) {

    /**
     * The polynomial on one side.
     *
     * @param end the value of the running variable at which the fit ends
     * @param coefficients of the rising powers of the share of the way from the kink to the end
     */
    public record Branch(double kink, double end, List<Double> coefficients) {
        public Branch {
            coefficients = List.copyOf(coefficients);
        }

        public double valueAt(double x) {
            double share = (x - kink) / (end - kink);
            double value = 0;
            for (int power = coefficients.size() - 1; power >= 0; power--) {
                value = value * share + coefficients.get(power);
            }
            return value;
        }
    }

    /** Empty outside the window of the fit. */
    public OptionalDouble valueAt(double x) {
        return x < left.end() || x > right.end()
                ? OptionalDouble.empty()
                : OptionalDouble.of((x < left.kink() ? left : right).valueAt(x));
    }
}
