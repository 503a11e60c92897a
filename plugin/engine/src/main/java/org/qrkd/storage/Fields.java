package org.qrkd.storage;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.qrkd.fields.Stored;

/** Takes apart and puts together a record or a {@link Stored} class, so that its declaration is its only description. */
final class Fields {
    private Fields() {}

    /** In the order of the constructor. */
    static List<Field> of(Class<?> type) {
        Stream<String> names = type.isRecord()
                ? Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName)
                : Arrays.stream(Objects.requireNonNull(type.getAnnotation(Stored.class), type + " has no named fields")
                        .value());
        return names.map(name -> reflect(() -> type.getDeclaredField(name))).toList();
    }

    /** By name, in the order of the constructor. */
    static Map<String, Object> values(Object whole) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : of(whole.getClass())) {
            field.setAccessible(true);
            values.put(field.getName(), reflect(() -> field.get(whole)));
        }
        return values;
    }

    static Object create(Class<?> type, Object[] values) {
        Constructor<?> constructor = reflect(() -> type.getDeclaredConstructor(
                of(type).stream().map(Field::getType).toArray(Class<?>[]::new)));
        constructor.setAccessible(true);
        return reflect(() -> constructor.newInstance(values));
    }

    /** What the type's static {@code parse(String)} makes of a text. */
    static Object parse(Class<?> type, String text) {
        return reflect(() -> type.getMethod("parse", String.class).invoke(null, text));
    }

    private interface Access<T> {
        T get() throws ReflectiveOperationException;
    }

    private static <T> T reflect(Access<T> access) {
        try {
            return access.get();
        } catch (ReflectiveOperationException e) {
            throw e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException refusal
                    ? refusal
                    : new IllegalStateException(e);
        }
    }
}
