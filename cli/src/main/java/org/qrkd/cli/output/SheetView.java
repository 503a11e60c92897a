package org.qrkd.cli.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qrkd.model.Effect;
import org.qrkd.model.EffectSeries;
import org.qrkd.report.Column;
import org.qrkd.report.Tables;
import org.qrkd.sheet.Sheet;

/**
 * A comparison, or one analysis's effects on shares.
 *
 * @param reference of a comparison: the group that is subtracted
 */
public record SheetView(Sheet sheet, EffectSeries series, Optional<String> reference) implements View {
    @Override
    public String table() {
        return sheet.text();
    }

    @Override
    public String title() {
        return sheet.title();
    }

    @Override
    public Rows<Effect> rows() {
        Stream<Column<Effect>> against = reference.stream()
                .map(name -> new Column<>("reference", Column.Type.TEXT, effect -> Optional.of(name)));
        return new Rows<>(Stream.concat(sheet.columns().stream(), against).toList(), sheet.effects());
    }

    /** Such as "sex = female, less male". */
    public String panelName(String name) {
        return name + reference.map(group -> ", less " + group).orElse("");
    }

    List<Json> estimates() {
        return new Rows<>(sheet.columns(), sheet.effects()).json();
    }

    List<Json> tests() {
        return new Rows<>(Tables.TESTS, sheet.tests()).json();
    }

    @Override
    public Json json() {
        return new Json()
                .put("reference", reference)
                .put("estimates", estimates())
                .put(
                        "mean",
                        sheet.mean()
                                .map(mean -> new Json()
                                        .put("estimate", mean.estimate())
                                        .put("se", mean.se())
                                        .put("lower", mean.interval().lower())
                                        .put("upper", mean.interval().upper())
                                        .put("pValue", mean.pValue())))
                .put("breakdown", sheet.breakdown())
                .put("tests", tests());
    }

    @Override
    public Json settings() {
        return new Json().put("level", sheet.level());
    }

    @Override
    public List<String> warnings() {
        return sheet.allWarnings();
    }
}
