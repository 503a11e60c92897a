package org.qrkd.knime;

import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares a declared class with the real one. A declaration may leave things out, but must not differ or add. */
final class Declarations {
    private static final int COMPARED = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;

    private final Class<?> declared;
    private final Class<?> real;
    private final List<String> differences = new ArrayList<>();

    private Declarations(Class<?> declared, Class<?> real) {
        this.declared = declared;
        this.real = real;
    }

    static List<String> differences(Class<?> declared, Class<?> real) throws ReflectiveOperationException {
        Declarations comparison = new Declarations(declared, real);
        comparison.compareType();
        comparison.compareMembers();
        if (declared.isAnnotation()) {
            comparison.compareAnnotation();
        }
        return comparison.differences;
    }

    private void require(boolean holds, Object what) {
        if (!holds) {
            differences.add(declared.getName() + ": " + what);
        }
    }

    private void compareType() {
        int kind = COMPARED | Modifier.INTERFACE | Modifier.FINAL;
        require(
                (declared.getModifiers() & kind) == (real.getModifiers() & kind)
                        && declared.isEnum() == real.isEnum()
                        && declared.isAnnotation() == real.isAnnotation(),
                "is really " + real.toGenericString());
        List<String> realAncestors = ancestors(real).map(Class::getName).toList();
        ancestors(declared)
                .forEach(ancestor -> require(realAncestors.contains(ancestor.getName()), "is no " + ancestor));
    }

    private void compareMembers() throws ReflectiveOperationException {
        Set<String> offered = ancestors(real)
                .flatMap(type -> members(type).filter(member -> type == real || !(member instanceof Constructor)))
                .map(Declarations::signature)
                .collect(Collectors.toSet());
        members(declared)
                .map(Declarations::signature)
                .forEach(member -> require(offered.contains(member), "has no " + member));
        for (Field field : declared.getDeclaredFields()) {
            // The compiler copies such constants into the nodes.
            boolean inlined = field.getType().isPrimitive() || field.getType() == String.class;
            if (inlined && offered.contains(signature(field))) {
                require(
                        Objects.equals(
                                field.get(null), real.getField(field.getName()).get(null)),
                        "differs in " + field.getName());
            }
        }
    }

    private void compareAnnotation() {
        for (Class<? extends Annotation> rule : List.of(Retention.class, Target.class)) {
            require(
                    Objects.equals(declared.getAnnotation(rule), real.getAnnotation(rule)),
                    "differs in " + rule.getSimpleName());
        }
        Map<String, Method> elements =
                Stream.of(declared.getDeclaredMethods()).collect(Collectors.toMap(Method::getName, element -> element));
        for (Method element : real.getDeclaredMethods()) {
            Method ours = elements.get(element.getName());
            if (ours == null) {
                require(element.getDefaultValue() != null, "also needs " + element.getName());
            } else if (ours.getDefaultValue() != null) {
                require(
                        String.valueOf(ours.getDefaultValue()).equals(String.valueOf(element.getDefaultValue())),
                        "differs in the default of " + element.getName());
            }
        }
    }

    private static Stream<Class<?>> ancestors(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(Declarations::ancestors));
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }

    /** What the JVM links by, and the access. */
    private static String signature(Member member) {
        String access = Modifier.toString(member.getModifiers() & COMPARED) + " ";
        if (member instanceof Field field) {
            return access + field.getType().getTypeName() + " " + field.getName();
        }
        String result = member instanceof Method method ? method.getReturnType().getTypeName() + " " : "";
        return access
                + result
                + member.getName()
                + Stream.of(((Executable) member).getParameterTypes())
                        .map(Class::getTypeName)
                        .collect(Collectors.joining(", ", "(", ")"));
    }
}
