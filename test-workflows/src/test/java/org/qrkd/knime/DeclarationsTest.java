package org.qrkd.knime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The comparison finds what it is there to find. */
class DeclarationsTest {
    public static class Real {
        public static final int LIMIT = 1;

        public long size(int index) {
            return index;
        }

        public void unused() {}
    }

    public static class Wrong {
        public static final int LIMIT = 2;

        public native int size(int index);

        public static native void unused();
    }

    @Test
    void reportsAReturnTypeAConstantAndAStaticMethod() throws ReflectiveOperationException {
        assertThat(String.join("\n", Declarations.differences(Wrong.class, Real.class)))
                .contains("has no public int size(int)", "differs in LIMIT", "has no public static void unused()");
    }

    @Test
    void findsNothingInTheSameClass() throws ReflectiveOperationException {
        assertThat(Declarations.differences(Real.class, Real.class)).isEmpty();
    }
}
