package org.qrkd.local;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qrkd.design.Kernel;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.run.Words;
import org.qrkd.solver.Regression;
import org.qrkd.solver.RowBlock;

/**
 * A window's rows, ready to be fitted.
 *
 * @param droppedCovariates those that are constant in the window, or follow from the columns before them
 */
public record LocalRegression(LocalDesign design, Regression regression, List<String> droppedCovariates) {
    /** A covariate that varies only on rows of next to no weight is as good as constant. */
    private static final double NEGLIGIBLE_VARIANCE = 1e-13;

    /** With the sample's covariates. */
    public static LocalRegression of(Window window, int order, Kernel kernel, Work work) {
        window.checkFits(order);
        List<CovariateColumn> covariates = CovariateColumn.of(window, kernel, work);
        int coefficients = 1 + 2 * order + covariates.size();
        if (window.size() < 2 * coefficients) {
            throw new QrkdException("Too few rows: the bandwidth " + Words.number(window.width()) + " holds "
                    + Words.count(window.size(), "row") + " for " + coefficients
                    + " coefficients, and needs twice as many."
                    + " Widen the bandwidth, or use fewer covariates.");
        }
        LocalRegression full = build(window, order, kernel, covariates, List.of(), work);
        Regression regression = full.regression();
        List<CovariateColumn> kept = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        for (int index = 0; index < covariates.size(); index++) {
            int j = full.design().polynomialTerms() + index;
            if (regression.factor().isDependent(j)
                    || regression.gram()[j][j] < NEGLIGIBLE_VARIANCE * regression.totalWeight()) {
                dropped.add(covariates.get(index).label());
            } else {
                kept.add(covariates.get(index));
            }
        }
        return dropped.isEmpty() ? full : build(window, order, kernel, kept, dropped, work);
    }

    public static LocalRegression withoutCovariates(Window window, int order, Kernel kernel, Work work) {
        window.checkFits(order);
        return build(window, order, kernel, List.of(), List.of(), work);
    }

    private static LocalRegression build(
            Window window,
            int order,
            Kernel kernel,
            List<CovariateColumn> covariates,
            List<String> dropped,
            Work work) {
        LocalDesign design = new LocalDesign(window, order, kernel, covariates);
        List<RowBlock> blocks = work.map(design.blockCount(), index -> design.block(design.rowsOfBlock(index)));
        Regression regression = new Regression(blocks, design.regressorCount(), work);
        if (IntStream.range(0, design.polynomialTerms()).anyMatch(regression.factor()::isDependent)) {
            throw new QrkdException("Within " + Words.number(window.width()) + " of the kink, the values of "
                    + Words.quoted(window.sample().variables().runningLabel())
                    + " lie too close together to fit a polynomial of order "
                    + order + ". Check the column for extreme values, choose another bandwidth, or lower the order.");
        }
        return new LocalRegression(design, regression, dropped);
    }
}
