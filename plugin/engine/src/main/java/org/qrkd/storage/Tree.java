package org.qrkd.storage;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qrkd.fields.IfAbsent;
import org.qrkd.wording.Words;

/**
 * Turns settings and results into trees of named fields, and back. A node is a Double, a Long, a String, a double[], a
 * List or a Map. An optional is a list of at most one. The names are those in the source, which therefore stay.
 *
 * <p>A field is left out where it holds what its absence means. So an earlier release opens whatever does not use a
 * later one's additions, and refuses the rest instead of showing it wrongly.
 */
final class Tree {
    /** A field or a keyword that this release does not have. */
    static final class Unknown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unknown(String what) {
            super(what);
        }
    }

    private Tree() {}

    static Object of(Object value) {
        if (value instanceof Double || value instanceof String || value instanceof double[]) {
            return value;
        } else if (value instanceof Number whole) {
            return whole.longValue();
        } else if (value instanceof Enum<?> option) {
            return Words.keyword(option);
        } else if (value instanceof Boolean || value instanceof LocalDate) {
            return value.toString();
        } else if (value instanceof OptionalDouble number) {
            return number.stream().boxed().toList();
        } else if (value instanceof Optional<?> optional) {
            return optional.stream().map(Tree::of).toList();
        } else if (value instanceof List<?> list) {
            return list.stream().map(Tree::of).toList();
        } else if (value instanceof Object[] array) {
            return of(Arrays.asList(array));
        }
        Map<String, Object> fields = Fields.values(value);
        for (Field field : Fields.of(value.getClass())) {
            ifAbsent(field).ifPresent(absent -> fields.remove(field.getName(), absent));
        }
        fields.replaceAll((name, part) -> of(part));
        return fields;
    }

    /** A node of the wrong kind ends in a ClassCastException or an IllegalArgumentException. */
    static Object value(Object node, Type type) {
        if (type instanceof ParameterizedType holder) {
            List<Object> elements = values(node, holder.getActualTypeArguments()[0]);
            return holder.getRawType() == List.class
                    ? elements
                    : elements.stream().findFirst();
        }
        Class<?> kind = (Class<?>) type;
        if (kind == OptionalDouble.class) {
            return values(node, double.class).stream()
                    .mapToDouble(Double.class::cast)
                    .findFirst();
        } else if (kind == double.class || kind == Double.class) {
            if (((Double) node).isNaN()) {
                throw new IllegalArgumentException("NaN is never stored");
            }
            return node;
        } else if (kind == int.class || kind == Integer.class) {
            return Math.toIntExact((Long) node);
        } else if (kind == long.class) {
            return Long.class.cast(node);
        } else if (kind == String.class || kind == double[].class) {
            return kind.cast(node);
        } else if (kind.isEnum() || List.of(boolean.class, LocalDate.class).contains(kind)) {
            return parse((String) node, kind);
        } else if (kind.isArray()) {
            Class<?> part = kind.getComponentType();
            return values(node, part).toArray((Object[]) Array.newInstance(part, 0));
        }
        return whole((Map<?, ?>) node, kind);
    }

    private static List<Object> values(Object node, Type type) {
        return ((List<?>) node).stream().map(element -> value(element, type)).toList();
    }

    private static Object whole(Map<?, ?> node, Class<?> type) {
        Map<?, ?> unknown = new HashMap<>(node);
        List<Field> fields = Fields.of(type);
        fields.forEach(field -> unknown.remove(field.getName()));
        if (!unknown.isEmpty()) {
            throw new Unknown(
                    "field " + Words.quoted(unknown.keySet().iterator().next().toString()));
        }
        List<Object> values = new ArrayList<>();
        for (Field field : fields) {
            Object stored = node.get(field.getName());
            values.add(
                    stored != null
                            ? value(stored, field.getGenericType())
                            : ifAbsent(field).orElseThrow(() -> new IllegalArgumentException("There is no " + field)));
        }
        return Fields.create(type, values.toArray());
    }

    private static Optional<Object> ifAbsent(Field field) {
        if (List.of(Optional.class, OptionalDouble.class, List.class).contains(field.getType())) {
            return Optional.of(value(List.of(), field.getGenericType()));
        }
        return Optional.ofNullable(field.getAnnotation(IfAbsent.class))
                .map(absent -> parse(absent.value(), field.getType()));
    }

    private static Object parse(String text, Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(option -> of(option).equals(text))
                    .findFirst()
                    .orElseThrow(() -> new Unknown("choice " + Words.quoted(text)));
        }
        return switch (type.getSimpleName()) {
            case "String" -> text;
            case "boolean" -> Boolean.valueOf(text);
            case "double" -> Double.valueOf(text);
            case "int" -> Integer.valueOf(text);
            case "long" -> Long.valueOf(text);
            case "LocalDate" -> LocalDate.parse(text);
            default -> Fields.parse(type, text);
        };
    }
}
