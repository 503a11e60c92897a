package org.qrkd.nodes.estimate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.qrkd.model.Hypothesis;
import org.qrkd.nodes.execution.OwnNode;
import org.qrkd.nodes.table.ResultTable;
import org.qrkd.sheet.Estimate;

/** The main results as flow variables. */
final class ResultVariables {
    private static final String PREFIX = "qrkd_";
    private static final List<Result> NUMBERS = List.of(
            new Result("meanEstimate", estimate -> estimate.mean().estimate()),
            new Result("meanSe", estimate -> estimate.mean().se()),
            new Result("pZero", estimate -> pValue(estimate, Hypothesis.ZERO)),
            new Result("pConstant", estimate -> pValue(estimate, Hypothesis.CONSTANT)),
            new Result("level", estimate -> estimate.band().level()),
            new Result("rowsUsed", estimate ->
                    (double) estimate.provenance().rows().used()));

    private record Result(String name, ToDoubleFunction<Estimate> value) {}

    private ResultVariables() {}

    private static double pValue(Estimate estimate, Hypothesis hypothesis) {
        return estimate.standardizedTests().stream()
                .filter(test -> test.hypothesis() == hypothesis)
                .flatMapToDouble(test -> test.pValue().stream())
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Gives the names without values, so that later nodes can be configured before this one runs. */
    static void announce() {
        NUMBERS.forEach(number -> OwnNode.pushFlowVariable(PREFIX + number.name(), Double.NaN));
        OwnNode.pushFlowVariable(PREFIX + "finding", "");
        OwnNode.pushFlowVariable(PREFIX + ResultTable.WARNINGS, "");
    }

    static void offer(Estimate estimate, List<String> warnings) {
        NUMBERS.forEach(number ->
                OwnNode.pushFlowVariable(PREFIX + number.name(), number.value().applyAsDouble(estimate)));
        OwnNode.pushFlowVariable(PREFIX + "finding", estimate.finding());
        OwnNode.pushFlowVariable(PREFIX + ResultTable.WARNINGS, String.join(" ", warnings));
    }
}
