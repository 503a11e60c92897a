package org.qrkd.storage;

import java.util.Arrays;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.Covariate;
import org.qrkd.design.FitSettings;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.Kernel;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Simulation;
import org.qrkd.design.Variables;
import org.qrkd.design.Variance;

/** The order of the fields of stored settings. Changing it needs a new {@link StoredFormat#VERSION}. */
final class SettingFields {
    private SettingFields() {}

    static void writeSpecification(FieldWriter out, Specification specification) {
        writeVariables(out, specification.variables());
        writeDesign(out, specification.design());
        writeFit(out, specification.fit());
    }

    static Specification readSpecification(FieldReader in) {
        return new Specification(readVariables(in), readDesign(in), readFit(in));
    }

    private static void writeVariables(FieldWriter out, Variables variables) {
        out.text(variables.outcome());
        out.text(variables.running());
        out.list(variables.covariates(), covariate -> {
            out.text(covariate.name());
            out.option(covariate.scale());
        });
        out.optional(variables.kinkColumn(), out::text);
        out.optional(variables.treatment(), out::text);
        out.optional(variables.weights(), out::text);
        out.optional(variables.cluster(), out::text);
    }

    private static Variables readVariables(FieldReader in) {
        return new Variables(
                in.text(),
                in.text(),
                in.list(() -> new Covariate(in.text(), in.option(Covariate.Scale.class))),
                in.optional(in::text),
                in.optional(in::text),
                in.optional(in::text),
                in.optional(in::text));
    }

    private static void writeDesign(FieldWriter out, KinkDesign design) {
        out.number(design.kink());
        out.optional(design.slopes(), slopes -> {
            out.number(slopes.left());
            out.number(slopes.right());
        });
        out.optionalNumber(design.policyLevel());
    }

    private static KinkDesign readDesign(FieldReader in) {
        return new KinkDesign(
                in.number(), in.optional(() -> new KinkDesign.Slopes(in.number(), in.number())), in.optionalNumber());
    }

    private static void writeFit(FieldWriter out, FitSettings fit) {
        out.list(Arrays.stream(fit.quantiles().toArray()).boxed().toList(), out::number);
        out.option(fit.bandwidth().kind());
        out.optionalNumber(fit.bandwidth().given());
        out.integer(fit.order());
        out.option(fit.kernel());
    }

    private static FitSettings readFit(FieldReader in) {
        return new FitSettings(
                QuantileGrid.of(in.matrix(1, in.length())[0]),
                new BandwidthRule(in.option(BandwidthRule.Kind.class), in.optionalNumber()),
                in.integer(),
                in.option(Kernel.class));
    }

    static void writeInference(FieldWriter out, InferenceSettings inference) {
        out.option(inference.variance());
        out.option(inference.simulation());
        out.integer(inference.draws());
        out.longInteger(inference.seed());
        out.number(inference.jitter());
    }

    static InferenceSettings readInference(FieldReader in) {
        return new InferenceSettings(
                in.option(Variance.class), in.option(Simulation.class), in.integer(), in.longInteger(), in.number());
    }
}
