package org.qrkd.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qrkd.fields.Internal;

/** What a program can use of some packages, a line for each fact. An addition that breaks no caller changes no line. */
final class JavaSurface {
    private static final Set<Class<?>> ROOTS = Set.of(Object.class, Record.class, Enum.class, Throwable.class);
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private JavaSurface() {}

    static List<String> of(String... packages) {
        return new ClassFileImporter()
                .importPackages(packages).stream()
                        .filter(type -> List.of(packages).contains(type.getPackageName()))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(JavaSurface::isVisible)
                        .flatMap(type -> facts(type).map(fact -> type.getName() + ": " + withoutPackages(fact)))
                        .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return type == null
                || Modifier.isPublic(type.getModifiers()) && isPromised(type) && isVisible(type.getEnclosingClass());
    }

    private static boolean isPromised(AnnotatedElement part) {
        return !part.isAnnotationPresent(Internal.class);
    }

    private static String withoutPackages(String fact) {
        return fact.replaceAll("\\b(java\\.(lang|util|io)(\\.function|\\.stream)?|org\\.qrkd)\\.", "");
    }

    private static Stream<String> facts(Class<?> type) {
        return Stream.of(
                        Stream.of(type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class"),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .filter(parent -> !ROOTS.contains(parent) && !type.isEnum())
                                .map(parent -> "is a " + parent.getTypeName()),
                        extension(type),
                        Stream.of(type.getFields()).map(JavaSurface::describe),
                        Stream.of(type.getConstructors())
                                .filter(JavaSurface::isPromised)
                                .map(constructor -> "new" + parameters(constructor)),
                        Stream.of(type.getMethods())
                                .filter(method -> !method.isSynthetic() && !ROOTS.contains(method.getDeclaringClass()))
                                .filter(method -> !OF_EVERY_OBJECT.contains(method.getName()) && isPromised(method))
                                .map(JavaSurface::describe))
                .flatMap(facts -> facts);
    }

    /** One more abstract method, or a new "final" or "sealed", breaks a user's subclass. */
    private static Stream<String> extension(Class<?> type) {
        if (Modifier.isFinal(type.getModifiers()) || type.isSealed()) {
            return Stream.of();
        }
        return Stream.of("can be extended by writing "
                + Stream.of(type.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(JavaSurface::describe)
                        .sorted()
                        .toList());
    }

    private static String describe(Field field) {
        return name(field, field.getGenericType());
    }

    private static String describe(Method method) {
        return name(method, method.getGenericReturnType()) + parameters(method);
    }

    private static String name(Member member, Type type) {
        return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + type.getTypeName() + " "
                + member.getName();
    }

    private static String parameters(Executable code) {
        String thrown = names(code.getGenericExceptionTypes());
        return "(" + names(code.getGenericParameterTypes()) + (code.isVarArgs() ? " as varargs)" : ")")
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
