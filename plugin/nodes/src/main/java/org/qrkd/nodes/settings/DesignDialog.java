package org.qrkd.nodes.settings;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.qrkd.design.BandwidthRule;
import org.qrkd.nodes.port.KinkDesignSpec;
import org.qrkd.nodes.settings.DesignParameters.KinkSource;
import org.qrkd.nodes.settings.DesignParameters.Policy;
import org.qrkd.nodes.table.InputColumns;

/** The sections of {@link DesignParameters}, their column lists, and when each field shows. */
public final class DesignDialog {
    private DesignDialog() {}

    @Section(title = "Data")
    @Effect(predicate = DesignIsConnected.class, type = EffectType.HIDE)
    interface DataSection {}

    @Section(title = "Kink")
    @After(DataSection.class)
    @Effect(predicate = DesignIsConnected.class, type = EffectType.HIDE)
    interface KinkSection {}

    @Section(title = "Covariates and Sampling")
    @After(KinkSection.class)
    @Effect(predicate = DesignIsConnected.class, type = EffectType.HIDE)
    interface SamplingSection {}

    /** The last of the design's sections. */
    @Section(title = "Quantiles and Bandwidth")
    @After(SamplingSection.class)
    @Effect(predicate = DesignIsConnected.class, type = EffectType.HIDE)
    public interface FitSection {}

    static final class DesignIsConnected implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer initializer) {
            return initializer.getConstant(
                    input -> Arrays.stream(input.getInPortSpecs()).anyMatch(KinkDesignSpec.class::isInstance));
        }
    }

    static final class KinkIsColumn implements EffectPredicateProvider, ParameterReference<KinkSource> {
        @Override
        public EffectPredicate init(PredicateInitializer initializer) {
            return initializer.getEnum(KinkIsColumn.class).isOneOf(KinkSource.COLUMN);
        }
    }

    static final class IsFuzzy implements EffectPredicateProvider, ParameterReference<Policy> {
        @Override
        public EffectPredicate init(PredicateInitializer initializer) {
            return initializer.getEnum(IsFuzzy.class).isOneOf(Policy.FUZZY);
        }
    }

    static final class BandwidthIsGiven implements EffectPredicateProvider, ParameterReference<BandwidthRule.Kind> {
        @Override
        public EffectPredicate init(PredicateInitializer initializer) {
            return initializer.getEnum(BandwidthIsGiven.class).isOneOf(BandwidthRule.Kind.GIVEN);
        }
    }

    static final class NumberColumns implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return columns(input, InputColumns::holdsNumbers);
        }
    }

    static final class LabelColumns implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return columns(input, InputColumns::holdsLabels);
        }
    }

    private static List<DataColumnSpec> columns(NodeParametersInput input, Predicate<DataColumnSpec> fits) {
        return input.getInTableSpec(0).stream()
                .flatMap(DataTableSpec::stream)
                .filter(fits)
                .toList();
    }
}
