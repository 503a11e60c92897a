package org.knime.node.parameters.widget.text;

public interface TextInputWidgetValidation {
    abstract class PatternValidation implements TextInputWidgetValidation {
        protected abstract String getPattern();

        public native String getErrorMessage();
    }
}
