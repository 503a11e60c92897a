package org.qrkd.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Every part of a setting or a result refuses null in its constructor. */
class NullTest {
    private static int check(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().mapToInt(NullTest::check).sum();
        }
        if (value instanceof Optional<?> optional) {
            return check(optional.stream().toList());
        }
        if (!(value instanceof Record)) {
            return 0;
        }
        List<Field> fields = Fields.of(value.getClass());
        int checked = 0;
        for (int k = 0; k < fields.size(); k++) {
            Object[] parts = Fields.values(value).values().toArray();
            if (!fields.get(k).getType().isPrimitive()) {
                checked += 1 + check(parts[k]);
                parts[k] = null;
                assertThatNullPointerException()
                        .as("%s", fields.get(k))
                        .isThrownBy(() -> Fields.create(value.getClass(), parts));
            }
        }
        return checked;
    }

    @Test
    void noFieldTakesNull() {
        assertThat(check(List.of(
                        Fixtures.MODEL,
                        Fixtures.SELECTION,
                        Fixtures.SHARP,
                        Fixtures.MODEL.uniformBand(0.9),
                        Fixtures.MODEL.tests(0.9))))
                .isGreaterThan(50);
    }
}
