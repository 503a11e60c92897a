package org.qrkd.nodes.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.Level;
import org.qrkd.nodes.port.ModelSpec;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** The settings of a node that takes a model, and follows its confidence level unless told otherwise. */
@LoadDefaultsForAbsentFields
public abstract class FollowingParameters extends VersionedParameters {
    enum LevelSource {
        @Label("As in the model")
        MODEL,
        @Label("Another")
        OWN
    }

    /** The other sections stand before or after this one. */
    @Section(title = "Uncertainty")
    public interface LevelSection {}

    static final class LevelIsOwn implements EffectPredicateProvider, ParameterReference<LevelSource> {
        @Override
        public EffectPredicate init(PredicateInitializer initializer) {
            return initializer.getEnum(LevelIsOwn.class).isOneOf(LevelSource.OWN);
        }
    }

    /** A node saved by release 1.0 keeps its level. */
    static final class OwnIfAbsent implements DefaultProvider<LevelSource> {
        @Override
        public LevelSource getDefault() {
            return LevelSource.OWN;
        }
    }

    @Widget(
            title = "Confidence level",
            description = "The one that was chosen in QRKD Estimate, or another for this node alone.")
    @ValueSwitchWidget
    @ValueReference(LevelIsOwn.class)
    @Migration(OwnIfAbsent.class)
    @Layout(LevelSection.class)
    LevelSource levelSource = LevelSource.MODEL;

    @Widget(title = "Level for this node", description = "0.95 gives 95% bands and tests at 5%.")
    @TextInputWidget(placeholder = "For example 0.95", patternValidation = Limits.LevelShare.class)
    @Persistor(LevelText.class)
    @Effect(predicate = LevelIsOwn.class, type = EffectType.SHOW)
    @Layout(LevelSection.class)
    @Nullable
    String level = LevelText.DEFAULT;

    /** Refuses a level that the model's draws cannot resolve. */
    public final double levelFor(ModelSpec model) {
        double chosen =
                switch (levelSource) {
                    case MODEL -> model.levelToFollow();
                    case OWN -> LevelText.parse(level);
                };
        Level.check(chosen, model.inference().draws());
        return chosen;
    }

    /** Refuses models that differ in the level that the node is to follow. */
    public final double levelFor(List<ModelSpec> models) {
        List<Double> levels = models.stream().map(this::levelFor).distinct().toList();
        if (levels.size() > 1) {
            throw new QrkdException("The models have the confidence levels "
                    + Words.list(levels.stream().map(Words::percent).toList())
                    + ", and this node needs one. Choose it in its dialog.");
        }
        return levels.get(0);
    }

    @Override
    protected void check() {
        if (levelSource == LevelSource.OWN) {
            Level.check(LevelText.parse(level), InferenceSettings.MAX_DRAWS);
        }
    }
}
