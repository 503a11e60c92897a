package org.qrkd.nodes.resultstable;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qrkd.nodes.settings.FollowingParameters;
import org.qrkd.run.QrkdException;
import org.qrkd.sheet.PaperTable;
import org.qrkd.sheet.Sheet;
import org.qrkd.study.Study;
import org.qrkd.wording.Words;

/** What the table holds, and under which headings. */
@LoadDefaultsForAbsentFields
final class ResultsTableParameters extends FollowingParameters {
    enum Content {
        @Label("The policy's effects")
        EFFECTS,
        @Label("The covariates' coefficients")
        COEFFICIENTS
    }

    @Section(title = "Table")
    @Before(LevelSection.class)
    interface TableSection {}

    @Widget(
            title = "Show",
            description =
                    "The effects with their intervals and tests, or the coefficients that the covariates have in the same fits.")
    @Layout(TableSection.class)
    Content content = Content.EFFECTS;

    @Widget(
            title = "Column headings, between semicolons",
            description = "One for each model, in the order of the ports. Leave it empty for the outcomes' names.")
    @TextInputWidget(placeholder = "For example Men; Women")
    @Layout(TableSection.class)
    @Nullable
    String headings = "";

    /** None, or one for each model. */
    List<String> headingsFor(int models) {
        if (headings == null || headings.isBlank()) {
            return List.of();
        }
        List<String> names =
                Stream.of(headings.split(";", -1)).map(String::strip).toList();
        if (names.size() != models || names.contains("") || Set.copyOf(names).size() != models) {
            throw new QrkdException("The headings " + Words.quoted(headings) + " do not fit "
                    + Words.count(models, "model") + ". Give each its own, between semicolons, or none.");
        }
        return names;
    }

    PaperTable tableOf(List<Sheet> models) {
        Study<Sheet> study = PaperTable.headed(models, headingsFor(models.size()));
        return switch (content) {
            case EFFECTS -> PaperTable.of(study);
            case COEFFICIENTS -> PaperTable.ofCoefficients(study);
        };
    }
}
