package org.qrkd.benchmarks.accuracy;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.qrkd.benchmarks.Markdown;
import org.qrkd.charts.figure.Figure;
import org.qrkd.charts.figure.Legend;
import org.qrkd.charts.figure.Style;
import org.qrkd.charts.figure.Titles;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.TestForm;
import org.qrkd.wording.Words;

/** The paper's two figures, from one procedure's cells on its three structures. */
final class PaperFigures {
    private static final Stroke DOTTED =
            new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {0.5f, 4}, 0);

    private static final Pen TRUTH = new Pen("True effect", Style.INNER_BAND, new BasicStroke(4));
    private static final Pen MEDIAN = new Pen("Median", Style.DATA, Style.THIN);
    private static final Pen INNER = new Pen("10th and 90th percentiles", Style.DATA, Style.DASHED);
    private static final Pen OUTER = new Pen("5th and 95th percentiles", Style.DATA, DOTTED);
    private static final Pen NOMINAL = new Pen("95%", Style.INNER_BAND, Style.THIN);
    private static final List<Pen> STRUCTURES = List.of(
            new Pen("null", Style.DATA, Style.SOLID),
            new Pen("constant", Style.CONTRAST, Style.DASHED),
            new Pen("rising", Style.INK, DOTTED));

    private record Pen(String label, Color colour, Stroke stroke) {
        void draw(XYPlot plot, double[] across, double[] up) {
            DefaultXYDataset line = new DefaultXYDataset();
            line.addSeries(label, new double[][] {across, up});
            XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
            renderer.setSeriesPaint(0, colour);
            renderer.setSeriesStroke(0, stroke);
            renderer.setDrawSeriesLineAsPath(true);
            int index = plot.getDatasetCount();
            plot.setDataset(index, line);
            plot.setRenderer(index, renderer);
        }

        LegendItem key() {
            return Legend.line(label, colour, stroke);
        }
    }

    private PaperFigures() {}

    static Figure distributions(List<Cell> cells) {
        List<Figure.Cell> panels = new ArrayList<>();
        for (Cell cell : cells) {
            if (!cell.holds(Hypothesis.ZERO)) {
                XYPlot plot = Style.plot(0.05, 0.95, -0.9, 1.7);
                MEDIAN.draw(plot, cell.taus(), percentiles(cell, 50));
                for (int sign : new int[] {-1, 1}) {
                    INNER.draw(plot, cell.taus(), percentiles(cell, 50 + 40 * sign));
                    OUTER.draw(plot, cell.taus(), percentiles(cell, 50 + 45 * sign));
                }
                TRUTH.draw(plot, cell.taus(), cell.truths());
                String heading = cell.scenario().name() + ", n = " + Markdown.fixed(cell.rows(), 0);
                panels.add(new Figure.Cell(new Titles(heading, "", ""), plot));
            }
        }
        return new Figure(
                840,
                560,
                new Titles("Simulated distributions of the estimates", "Quantile", "Effect"),
                3,
                panels,
                List.of(TRUTH.key(), MEDIAN.key(), INNER.key(), OUTER.key()));
    }

    private static double[] percentiles(Cell cell, int percent) {
        double[] values = new double[cell.taus().length];
        Arrays.setAll(values, quantile -> StatUtils.percentile(cell.estimates(quantile), percent));
        return values;
    }

    static Figure acceptance(List<Cell> cells) {
        List<Figure.Cell> panels = new ArrayList<>();
        for (Hypothesis hypothesis : List.of(Hypothesis.ZERO, Hypothesis.CONSTANT)) {
            for (TestForm form : TestForm.values()) {
                String heading = "Test of a " + Words.keyword(hypothesis) + " effect, " + Words.keyword(form);
                panels.add(new Figure.Cell(new Titles(heading, "", ""), acceptance(cells, hypothesis, form)));
            }
        }
        List<LegendItem> legend =
                new ArrayList<>(STRUCTURES.stream().map(Pen::key).toList());
        legend.add(NOMINAL.key());
        return new Figure(
                720, 560, new Titles("How often the 5% tests accept", "Rows", "Share accepted"), 2, panels, legend);
    }

    private static XYPlot acceptance(List<Cell> cells, Hypothesis hypothesis, TestForm form) {
        XYPlot plot = Style.plot(900, 4100, -0.03, 1.03);
        for (Pen pen : STRUCTURES) {
            List<Cell> own = cells.stream()
                    .filter(cell -> cell.scenario().name().equals(pen.label()))
                    .toList();
            pen.draw(
                    plot,
                    own.stream().mapToDouble(Cell::rows).toArray(),
                    own.stream()
                            .mapToDouble(cell ->
                                    1 - cell.rejections(hypothesis, form).value())
                            .toArray());
        }
        NOMINAL.draw(plot, new double[] {900, 4100}, new double[] {0.95, 0.95});
        return plot;
    }
}
