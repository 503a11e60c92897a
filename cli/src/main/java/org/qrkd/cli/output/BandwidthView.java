package org.qrkd.cli.output;

import java.util.List;
import org.qrkd.model.BandwidthSelection;
import org.qrkd.report.Tables;
import org.qrkd.sheet.Facts;
import org.qrkd.sheet.Grid;
import org.qrkd.sheet.Rows;

/** The bandwidths alone. */
public record BandwidthView(BandwidthSelection selection) implements View {
    @Override
    public String table() {
        return Facts.text(Facts.of(selection.provenance())) + "\n"
                + Grid.of(Tables.BANDWIDTHS, selection.bandwidths(), 0).text();
    }

    @Override
    public Rows<?> rows() {
        return new Rows<>(Tables.BANDWIDTHS, selection.bandwidths());
    }

    @Override
    public Json json() {
        return Origin.rows(selection.provenance()).put("bandwidths", rows());
    }

    @Override
    public Json settings() {
        return Origin.settings(selection.provenance());
    }

    @Override
    public List<String> warnings() {
        return selection.warnings();
    }
}
