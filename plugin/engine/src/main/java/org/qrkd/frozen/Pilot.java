package org.qrkd.frozen;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qrkd.design.Kernel;
import org.qrkd.local.CovariateColumn;
import org.qrkd.local.LocalDesign;
import org.qrkd.local.LocalRegression;
import org.qrkd.local.MeanFit;
import org.qrkd.local.Window;
import org.qrkd.numeric.Vectors;
import org.qrkd.parallel.Work;
import org.qrkd.sample.Sample;
import org.qrkd.solver.QuantileSolver;
import org.qrkd.solver.RowBlock;

/** Rough quantile fits for choosing a bandwidth: without a kernel, and on a thinned copy of a large window. */
final class Pilot {

    /** Thinning only saves time, and stops where the curves would get noisy. */
    private static final int LEAST_ROWS_PER_SIDE = 400;

    private static final int LONGEST_STRIDE = 16;

    private final Window window;
    private final int order;
    private final Work work;
    /** The thinned rows, block by block. */
    private final List<int[]> rows;

    Pilot(Window window, int order, Work work) {
        this.window = window;
        this.order = order;
        this.work = work;
        rows = Window.inBlocks(IntStream.concat(
                        thinned(window.from(), window.sides().leftEnd()),
                        thinned(window.sides().rightStart(), window.to()))
                .toArray());
    }

    private IntStream thinned(int from, int to) {
        int stride = Math.max(1, Math.min(LONGEST_STRIDE, (to - from) / LEAST_ROWS_PER_SIDE));
        int[] kept = Strides.every(stride, from, to, window.sample()::running);
        int distinct = 1;
        for (int k = 1; k < kept.length && distinct <= order; k++) {
            distinct += window.sample().running(kept[k]) != window.sample().running(kept[k - 1]) ? 1 : 0;
        }
        return distinct > order ? Arrays.stream(kept) : IntStream.range(from, to);
    }

    /**
     * The outcome less what the covariates explain at its median, and less the treatment's effect in a fuzzy design.
     * What then bends in it is what biases the estimate.
     */
    IntToDoubleFunction netOf(IntToDoubleFunction outcome) {
        return netOf(
                outcome,
                local -> QuantileSolver.solve(local.regression(), new double[] {0.5}, work)
                        .get(0));
    }

    /** The same at its mean. */
    IntToDoubleFunction meanNetOf(IntToDoubleFunction outcome) {
        return netOf(outcome, local -> new MeanFit(local, rows::get, outcome, work).coefficients());
    }

    private IntToDoubleFunction netOf(IntToDoubleFunction outcome, Function<LocalRegression, double[]> fitter) {
        Sample sample = window.sample();
        boolean fuzzy = sample.variables().treatment().isPresent();
        if (!fuzzy && sample.variables().covariates().isEmpty()) {
            return outcome;
        }
        LocalRegression local = regression(outcome, centre(outcome), CovariateColumn.of(window, Kernel.UNIFORM, work));
        LocalDesign design = local.design();
        double[] fit = fitter.apply(local);
        double[] firstStage =
                fuzzy ? new MeanFit(local, rows::get, sample::treatment, work).coefficients() : new double[fit.length];
        double ratio = design.slopeChange(fit) / design.slopeChange(firstStage);
        double effect = Double.isFinite(ratio) ? ratio : 0;
        Vectors.addScaled(fit, -effect, firstStage);
        IntToDoubleFunction explained = design.covariatePart(fit);
        return row -> outcome.applyAsDouble(row)
                - (fuzzy ? effect * sample.treatment(row) : 0)
                - explained.applyAsDouble(row);
    }

    /** Quantile curves of an outcome in x alone. */
    Curves curves(IntToDoubleFunction outcome, double[] taus) {
        double centre = centre(outcome);
        LocalRegression local = regression(outcome, centre, List.of());
        List<double[]> fits = QuantileSolver.solve(local.regression(), taus, work);
        return (from, to) -> {
            RowBlock block = local.design().block(Window.rows(from, to - from), outcome, centre);
            double[] residuals = new double[block.size()];
            int[] halves = new int[block.size()];
            for (double[] fit : fits) {
                block.residuals(fit, residuals);
                addHalves(halves, residuals, local.regression().onFitTolerance(fit));
            }
            return halves;
        };
    }

    private static void addHalves(int[] halves, double[] residuals, double tolerance) {
        for (int i = 0; i < halves.length; i++) {
            halves[i] += 1
                    + Vectors.oneIfNegative(tolerance - residuals[i])
                    - Vectors.oneIfNegative(residuals[i] + tolerance);
        }
    }

    /** Places rows among fitted curves. */
    @FunctionalInterface
    interface Curves {
        /** For each row of a range, twice the number of curves below it, plus the number that pass through it. */
        int[] halfRanks(int from, int to);
    }

    private LocalRegression regression(IntToDoubleFunction outcome, double centre, List<CovariateColumn> covariates) {
        return LocalRegression.keepingIndependent(
                new LocalDesign(window, order, Kernel.UNIFORM, covariates),
                design -> work.map(rows.size(), index -> design.block(rows.get(index), outcome, centre)),
                work);
    }

    private double centre(IntToDoubleFunction column) {
        return LocalDesign.roughMedian(window, column);
    }
}
