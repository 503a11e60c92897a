package org.qrkd.site;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.qrkd.QrkdEstimator;
import org.qrkd.charts.BandPlot;
import org.qrkd.model.QrkdModel;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.storage.StoredFormat;

/** Runs inside Equinox, as a bundle that sees only what ours export. */
public final class Analysis implements Callable<Map<String, Object>> {
    @Override
    public Map<String, Object> call() throws IOException {
        KnownDesign known = KnownDesign.CONSTANT;
        QrkdModel fitted = QrkdEstimator.withDefaults().fit(known.sample(20_000, 1), known.kink());
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        StoredFormat.MODEL.save(fitted, saved);
        QrkdModel model = StoredFormat.MODEL.load(new ByteArrayInputStream(saved.toByteArray()));
        return Map.of(
                "engine", QrkdEstimator.class,
                "median", model.estimates().get(4).estimate(),
                "svg", BandPlot.withDefaults().svg(model),
                "png", BandPlot.withDefaults().png(model));
    }
}
