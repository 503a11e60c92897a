package org.qrkd.storage;

import org.qrkd.model.Bandwidth;
import org.qrkd.model.BandwidthSelection;
import org.qrkd.model.FirstStage;
import org.qrkd.model.MeanEffect;
import org.qrkd.model.Provenance;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.QuantileEstimate;
import org.qrkd.model.Uncertainty;
import org.qrkd.sample.RowCounts;

/** The order of the fields of stored results. Changing it needs a new {@link StoredFormat#VERSION}. */
final class ResultFields {
    private ResultFields() {}

    static void writeSelection(FieldWriter out, BandwidthSelection selection) {
        writeProvenance(out, selection.provenance());
        out.list(selection.bandwidths(), bandwidth -> writeBandwidth(out, bandwidth));
        out.list(selection.warnings(), out::text);
    }

    static BandwidthSelection readSelection(FieldReader in) {
        return new BandwidthSelection(readProvenance(in), in.list(() -> readBandwidth(in)), in.list(in::text));
    }

    static void writeModel(FieldWriter out, QrkdModel model) {
        writeProvenance(out, model.provenance());
        SettingFields.writeInference(out, model.inference());
        out.list(model.estimates(), estimate -> writeEstimate(out, estimate));
        writeMean(out, model.mean());
        out.optional(model.firstStage(), stage -> {
            out.number(stage.slopeChange());
            out.number(stage.se());
        });
        writeUncertainty(out, model.uncertainty());
        out.list(model.warnings(), out::text);
    }

    static QrkdModel readModel(FieldReader in) {
        return new QrkdModel(
                readProvenance(in),
                SettingFields.readInference(in),
                in.list(() -> readEstimate(in)),
                readMean(in),
                in.optional(() -> new FirstStage(in.number(), in.number())),
                readUncertainty(in),
                in.list(in::text));
    }

    private static void writeProvenance(FieldWriter out, Provenance provenance) {
        out.text(provenance.version());
        SettingFields.writeSpecification(out, Specification.of(provenance));
        out.longInteger(provenance.rows().read());
        out.longInteger(provenance.rows().used());
    }

    private static Provenance readProvenance(FieldReader in) {
        String version = in.text();
        Specification specification = SettingFields.readSpecification(in);
        return new Provenance(
                version,
                specification.variables(),
                specification.design(),
                specification.fit(),
                new RowCounts(in.longInteger(), in.longInteger()));
    }

    private static void writeBandwidth(FieldWriter out, Bandwidth bandwidth) {
        out.number(bandwidth.tau());
        out.number(bandwidth.width());
        out.integer(bandwidth.rowsLeft());
        out.integer(bandwidth.rowsRight());
    }

    private static Bandwidth readBandwidth(FieldReader in) {
        return new Bandwidth(in.number(), in.number(), in.integer(), in.integer());
    }

    private static void writeEstimate(FieldWriter out, QuantileEstimate estimate) {
        writeBandwidth(out, estimate.bandwidth());
        out.number(estimate.estimate());
        out.optionalNumber(estimate.se());
        out.number(estimate.quantileAtKink());
        out.optionalNumber(estimate.elasticity());
        out.number(estimate.objective());
        out.optionalNumber(estimate.massPoint());
    }

    private static QuantileEstimate readEstimate(FieldReader in) {
        return new QuantileEstimate(
                readBandwidth(in),
                in.number(),
                in.optionalNumber(),
                in.number(),
                in.optionalNumber(),
                in.number(),
                in.optionalNumber());
    }

    private static void writeMean(FieldWriter out, MeanEffect mean) {
        out.number(mean.estimate());
        out.number(mean.se());
        out.number(mean.bandwidth());
        out.number(mean.meanAtKink());
        out.optionalNumber(mean.elasticity());
    }

    private static MeanEffect readMean(FieldReader in) {
        return new MeanEffect(in.number(), in.number(), in.number(), in.number(), in.optionalNumber());
    }

    /** The draws are stored, not their seed alone: pivotal ones need the rows, and a saved band must never move. */
    private static void writeUncertainty(FieldWriter out, Uncertainty uncertainty) {
        int quantiles = uncertainty.quantileCount();
        out.integer(quantiles);
        out.integer(uncertainty.drawCount());
        for (int first = 0; first < quantiles; first++) {
            for (int second = 0; second < quantiles; second++) {
                out.number(uncertainty.covariance(first, second));
            }
        }
        for (int quantile = 0; quantile < quantiles; quantile++) {
            for (int draw = 0; draw < uncertainty.drawCount(); draw++) {
                out.number(uncertainty.draw(quantile, draw));
            }
        }
    }

    private static Uncertainty readUncertainty(FieldReader in) {
        int quantiles = in.length();
        int draws = in.length();
        return new Uncertainty(in.matrix(quantiles, quantiles), in.matrix(quantiles, draws));
    }
}
