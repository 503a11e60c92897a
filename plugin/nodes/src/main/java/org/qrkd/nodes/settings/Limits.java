package org.qrkd.nodes.settings;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation.PatternValidation;
import org.qrkd.design.FitSettings;
import org.qrkd.design.InferenceSettings;

/** What the dialogs check while the user types. The engine checks the same again, also for flow variables. */
public final class Limits {
    private Limits() {}

    /** The lowest confidence level. */
    public static final class LevelMin extends MinValidation {
        @Override
        protected double getMin() {
            return 0.5;
        }
    }

    /** Levels lie below 1. */
    public static final class LevelMax extends MaxValidation {
        @Override
        protected double getMax() {
            return 1;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }
    }

    /** The fewest draws. */
    public static final class DrawsMin extends MinValidation {
        @Override
        protected double getMin() {
            return InferenceSettings.MIN_DRAWS;
        }
    }

    /** The most draws. */
    public static final class DrawsMax extends MaxValidation {
        @Override
        protected double getMax() {
            return InferenceSettings.MAX_DRAWS;
        }
    }

    static final class OrderMin extends MinValidation {
        @Override
        protected double getMin() {
            return FitSettings.MIN_ORDER;
        }
    }

    static final class OrderMax extends MaxValidation {
        @Override
        protected double getMax() {
            return FitSettings.MAX_ORDER;
        }
    }

    static final class NumberOrBlank extends PatternValidation {
        @Override
        protected String getPattern() {
            return "^\\s*([-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)?\\s*$";
        }

        @Override
        public String getErrorMessage() {
            return TypedNumber.ADVICE;
        }
    }
}
