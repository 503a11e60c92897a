package org.qrkd.nodes.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumberTest {
    @Test
    void readsWhatPeopleAndFlowVariablesWrite() {
        assertThat(new TypedNumber("kink", " -0.5 ").optional()).hasValue(-0.5);
        assertThat(new TypedNumber("kink", "1.0E7").optional()).hasValue(1e7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4,347", "0,5", "NaN", "Infinity", "1d", "5%"})
    void refusesWhatCouldBeMisread(String text) {
        assertThatThrownBy(() -> new TypedNumber("kink", text).optional())
                .hasMessageContainingAll("kink", text, "decimal point");
    }

    @Test
    void blankIsNotZero() {
        assertThat(new TypedNumber("kink", null).optional()).isEmpty();
        assertThatThrownBy(() -> new TypedNumber("kink", " ").required("one"))
                .hasMessage("The kink is not set. Give one.");
    }
}
