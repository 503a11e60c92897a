package org.qrkd.nodes.compare;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qrkd.nodes.settings.FollowingParameters;
import org.qrkd.nodes.view.PictureFormat;

/** What the two models are called, whether they are independent, and the figure's title and format. */
@LoadDefaultsForAbsentFields
final class CompareParameters extends FollowingParameters {
    @Section(title = "Models")
    @Before(LevelSection.class)
    interface ModelsSection {}

    @Section(title = "Figure")
    @After(LevelSection.class)
    interface FigureSection {}

    @Widget(title = "Name of the upper port's model", description = "What the finding and the warnings call it.")
    @TextInputWidget(placeholder = "Optional. For example women")
    @Layout(ModelsSection.class)
    @Nullable
    String name = "";

    @Widget(
            title = "Name of the reference, which is subtracted",
            description = "The same for the model at the lower port.")
    @TextInputWidget(placeholder = "Optional. For example men")
    @Layout(ModelsSection.class)
    @Nullable
    String referenceName = "";

    @Widget(
            title = "No row or cluster is in both models",
            description =
                    "Models hold no rows, so this node cannot see whether two models with clusters share any. It then widens the band so that it holds either way. Tick this if you know that they do not, as when the clusters are people and the groups are women and men.")
    @Layout(ModelsSection.class)
    boolean separate = false;

    @Widget(title = "Title", description = "Stands above the figure. Leave it empty for none.")
    @Layout(FigureSection.class)
    @Nullable
    String title = "";

    @Widget(title = "Format", description = PictureFormat.DESCRIPTION)
    @ValueSwitchWidget
    @Layout(FigureSection.class)
    PictureFormat format = PictureFormat.SVG;

    String name() {
        return name == null || name.isBlank() ? "the first model" : name.strip();
    }

    String referenceName() {
        return referenceName == null || referenceName.isBlank() ? "the reference" : referenceName.strip();
    }
}
