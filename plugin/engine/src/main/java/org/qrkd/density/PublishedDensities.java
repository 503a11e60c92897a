package org.qrkd.density;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.qrkd.design.Kernel;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.sample.Sample;

/** f_X(x0) with Silverman's width, and f_{Y|X}(y | x0) with Bashtannyk and Hyndman's widths for standardized x. */
public final class PublishedDensities {
    private final Sides sides;
    private final Kernel kernel;
    private final double ofRunning;
    private final double widthX;
    private final double widthY;

    public PublishedDensities(Sides sides, Kernel kernel) {
        this.sides = sides;
        this.kernel = kernel;
        Sample sample = sides.sample();
        double n = sample.size();
        SimpleRegression line = new SimpleRegression();
        for (int row = 0; row < sample.size(); row++) {
            line.addData(sides.offset(row), sample.outcome(row));
        }
        double sdX = Math.sqrt(line.getXSumSquares() / (n - 1));
        double sdY = Math.sqrt(line.getTotalSumSquares() / (n - 1));
        double roughness = 2 * KernelMoments.half(kernel, 0, 2);
        double variance = 2 * KernelMoments.half(kernel, 2, 1);
        double normalReference = Math.pow(8 * Math.sqrt(Math.PI) * roughness / (3 * variance * variance), 0.2);

        double silverman = normalReference * sdX * Math.pow(n, -0.2);
        ofRunning = weightedSum(silverman, row -> 1) / (n * silverman);

        // The paper's formulas with sd(x) = sd(y) = 1, where the slope d is the correlation.
        double d = Math.abs(line.getR());
        double v = 0.95 * Math.sqrt(2 * Math.PI) * (3 * d * d + 8) - 32 * Math.exp(-2);
        double standardX = Math.pow(
                32
                        * roughness
                        * roughness
                        * Math.pow(260 * Math.pow(Math.PI, 9), 0.125)
                        / (n
                                * variance
                                * variance
                                * Math.pow(d, 2.5)
                                * Math.pow(v, 0.75)
                                * (Math.sqrt(v) + d * Math.pow(16.25 * Math.PI, 0.25))),
                1.0 / 6);
        double standardY = Math.pow(d * d * v / (2.85 * Math.sqrt(2 * Math.PI)), 0.25) * standardX;
        // As the line gets flat, the width in x outgrows the data and that in y shrinks to nothing.
        boolean defined = standardX * sdX <= sides.reach();
        double fallback = normalReference * Math.pow(n, -1.0 / 6);
        widthX = sdX * (defined ? standardX : fallback);
        widthY = sdY * (defined ? standardY : fallback);
    }

    public double ofRunning() {
        return ofRunning;
    }

    /** Zero where no row is near. */
    public double ofOutcome(double y) {
        double near = weightedSum(widthX, row -> 1);
        if (near == 0 || widthY == 0) {
            return 0;
        }
        return weightedSum(widthX, row -> kernel.weight((sides.sample().outcome(row) - y) / widthY)) / (near * widthY);
    }

    private double weightedSum(double width, IntToDoubleFunction term) {
        Window window = sides.window(width);
        double sum = 0;
        for (int row = window.from(); row < window.to(); row++) {
            sum += kernel.weight(sides.offset(row) / width) * term.applyAsDouble(row);
        }
        return sum;
    }
}
