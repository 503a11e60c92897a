package org.qrkd.nodes.settings;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.FitSettings;
import org.qrkd.design.Kernel;
import org.qrkd.design.QuantileGrid;
import org.qrkd.nodes.execution.Steps;
import org.qrkd.nodes.settings.DesignDialog.BandwidthIsGiven;
import org.qrkd.nodes.settings.DesignDialog.DataSection;
import org.qrkd.nodes.settings.DesignDialog.FitSection;
import org.qrkd.nodes.settings.DesignDialog.IsFuzzy;
import org.qrkd.nodes.settings.DesignDialog.KinkIsColumn;
import org.qrkd.nodes.settings.DesignDialog.KinkSection;
import org.qrkd.nodes.settings.DesignDialog.LabelColumns;
import org.qrkd.nodes.settings.DesignDialog.NumberColumns;
import org.qrkd.nodes.settings.DesignDialog.SamplingSection;
import org.qrkd.nodes.table.InputColumns;
import org.qrkd.run.QrkdException;

/** The design as a dialog states it: the settings of Bandwidth Selection, and the first part of QRKD Estimate's. */
@LoadDefaultsForAbsentFields
public class DesignParameters extends VersionedParameters {
    enum KinkSource {
        @Label("One value")
        VALUE,
        @Label("From a column")
        COLUMN
    }

    enum Policy {
        @Label("Sharp")
        SHARP,
        @Label("Fuzzy")
        FUZZY
    }

    @Widget(
            title = "Outcome",
            description = "The column on which the policy may have an effect, such as the length of a spell.")
    @ChoicesProvider(NumberColumns.class)
    @Layout(DataSection.class)
    @Nullable
    String outcome = "";

    @Widget(
            title = "Running variable",
            description = "The column that the policy's formula depends on, such as past wages.")
    @ChoicesProvider(NumberColumns.class)
    @Layout(DataSection.class)
    @Nullable
    String running = "";

    @Widget(
            title = "Kink location",
            description =
                    "Whether the formula bends at one value for all rows, or at a value that a column gives for each row, as when a cap changes from year to year.")
    @ValueSwitchWidget
    @ValueReference(KinkIsColumn.class)
    @Layout(KinkSection.class)
    KinkSource kinkSource = KinkSource.VALUE;

    @Widget(
            title = "Kink",
            description =
                    "The value of the running variable at which the formula bends. For a capped benefit it is the wage at which the cap is reached, not the cap itself.")
    @TextInputWidget(patternValidation = Limits.NumberOrBlank.class)
    @Effect(predicate = KinkIsColumn.class, type = EffectType.HIDE)
    @Layout(KinkSection.class)
    @Nullable
    String kink = "";

    @Widget(
            title = "Kink column",
            description =
                    "Each row's own kink, in the units of the running variable. The rows are pooled by their distance from it.")
    @ChoicesProvider(NumberColumns.class)
    @Effect(predicate = KinkIsColumn.class, type = EffectType.SHOW)
    @Layout(KinkSection.class)
    @Nullable
    String kinkColumn = "";

    @Widget(
            title = "Policy",
            description =
                    "<b>Sharp</b>: everyone gets what the formula says, and you give its slopes. <b>Fuzzy</b>: the amounts deviate from it, and the change in slope is estimated from a treatment column. The causal reading of quantile effects is proven for sharp kinks only.")
    @ValueSwitchWidget
    @ValueReference(IsFuzzy.class)
    @Layout(KinkSection.class)
    Policy policy = Policy.SHARP;

    @Widget(
            title = "Slope left of the kink",
            description =
                    "How much the policy rises per unit of the running variable below the kink: 0.04 for a benefit of 4% of the wage.")
    @TextInputWidget(patternValidation = Limits.NumberOrBlank.class)
    @Effect(predicate = IsFuzzy.class, type = EffectType.HIDE)
    @Layout(KinkSection.class)
    @Nullable
    String slopeLeft = "";

    @Widget(title = "Slope right of the kink", description = "The same above the kink: 0 for a capped benefit.")
    @TextInputWidget(patternValidation = Limits.NumberOrBlank.class)
    @Effect(predicate = IsFuzzy.class, type = EffectType.HIDE)
    @Layout(KinkSection.class)
    @Nullable
    String slopeRight = "";

    @Widget(title = "Treatment", description = "The amount of the policy that each row received.")
    @ChoicesProvider(NumberColumns.class)
    @Effect(predicate = IsFuzzy.class, type = EffectType.SHOW)
    @Layout(KinkSection.class)
    @Nullable
    String treatment = "";

    @Widget(
            title = "Policy level at the kink",
            description = "The amount of the policy at the kink, such as the cap. Only elasticities need it.")
    @TextInputWidget(placeholder = "Optional, for elasticities", patternValidation = Limits.NumberOrBlank.class)
    @Layout(KinkSection.class)
    @Nullable
    String policyLevel = "";

    @Widget(
            title = "Covariates",
            description =
                    "Columns to adjust for. They should be fixed before the policy acts. Numbers enter as linear terms, and text as one dummy per category.")
    @ChoicesProvider(LabelColumns.class)
    @Layout(SamplingSection.class)
    String[] covariates = {};

    @Widget(
            title = "Categorical covariates",
            description =
                    "Covariates whose numbers are codes, such as a year or a region. Each enters as dummies, whether or not it is also listed above.")
    @ChoicesProvider(LabelColumns.class)
    @Layout(SamplingSection.class)
    String[] categorical = {};

    @Widget(
            title = "Sampling weights",
            description = "A column of weights. Rows of weight zero are dropped, and negative weights are refused.")
    @ChoicesProvider(NumberColumns.class)
    @Layout(SamplingSection.class)
    Optional<String> weights = Optional.empty();

    @Widget(
            title = "Cluster",
            description =
                    "A column that names groups whose rows may depend on each other, such as a person or a town. Standard errors, bands and tests then allow for that.")
    @ChoicesProvider(LabelColumns.class)
    @Layout(SamplingSection.class)
    Optional<String> cluster = Optional.empty();

    @Widget(
            title = "Quantiles",
            description =
                    "Where in the outcome's distribution to estimate the effect: a list such as <tt>0.25,0.5,0.75</tt>, or <tt>FROM:TO:STEP</tt> such as <tt>0.1:0.9:0.05</tt>.")
    @Layout(FitSection.class)
    @Nullable
    String quantiles = QuantileGrid.DEFAULT_TEXT;

    @Widget(
            title = "Bandwidth rule",
            description =
                    "How far from the kink rows are used. A wide window is more precise; a narrow one is less misled by curvature. <b>Auto</b> weighs the two so that the band keeps its level. <b>Published</b> is the rule of Chiang and Sasaki, for replications: its bands can miss where the outcome is curved. <b>Given</b> takes your own number.")
    @ValueSwitchWidget
    @ValueReference(BandwidthIsGiven.class)
    @Layout(FitSection.class)
    BandwidthRule.Kind bandwidthRule = FitSettings.DEFAULTS.bandwidth().kind();

    @Widget(
            title = "Bandwidth",
            description = "How far the window reaches on each side of the kink, in the units of the running variable.")
    @TextInputWidget(patternValidation = Limits.NumberOrBlank.class)
    @Effect(predicate = BandwidthIsGiven.class, type = EffectType.SHOW)
    @Layout(FitSection.class)
    @Nullable
    String bandwidth = "";

    @Widget(
            title = "Polynomial order",
            description =
                    "The degree of the curve on each side. 2 keeps curvature from passing for a kink; 1 is more precise but is biased by it; 3 is the most flexible and the least precise.")
    @NumberInputWidget(minValidation = Limits.OrderMin.class, maxValidation = Limits.OrderMax.class)
    @Advanced
    @Layout(FitSection.class)
    int order = FitSettings.DEFAULTS.order();

    @Widget(
            title = "Kernel",
            description =
                    "How a row's weight falls with its distance from the kink. Uniform gives all rows in the window the same weight.")
    @Advanced
    @Layout(FitSection.class)
    Kernel kernel = FitSettings.DEFAULTS.kernel();

    /** Private, and so never saved: once the dialog is applied, the columns are the user's choice. */
    private List<String> firstGuess = List.of();

    protected DesignParameters() {}

    /** The settings of a new node whose input is known. */
    protected DesignParameters(NodeParametersInput input) {
        input.getInTableSpec(0)
                .flatMap(table -> ColumnGuess.complete("", "", InputColumns.numericNames(table)))
                .ifPresent(guess -> {
                    outcome = guess.outcome();
                    running = guess.running();
                    firstGuess = guess.warnings();
                });
    }

    @Override
    protected void check() {
        StatedDesign.check(this);
    }

    /** The design for this table. Refuses settings that are incomplete or that do not fit it. */
    public final StatedDesign designFor(DataTableSpec table) {
        try {
            return StatedDesign.of(this, table);
        } catch (QrkdException e) {
            throw new QrkdException(
                    String.join("\n", Steps.joined(List.of(String.valueOf(e.getMessage())), firstGuess)), e);
        }
    }
}
