package org.coeval.api;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what a type shows to other packages, as one line for each thing that can be added. */
final class Signatures {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int BINDING = VISIBLE | Modifier.ABSTRACT | Modifier.STATIC | Modifier.FINAL;

  private Signatures() {}

  static Stream<String> of(Class<?> type) {
    if ((type.getModifiers() & VISIBLE) == 0) {
      return Stream.empty();
    }
    return Stream.of(
            Stream.of(modifiers(type.getModifiers()) + kind(type) + variables(type, "")),
            Stream.ofNullable(type.getGenericSuperclass()).map(it -> "extends " + it.getTypeName()),
            Stream.of(type.getGenericInterfaces()).map(it -> "implements " + it.getTypeName()),
            visible(type.getDeclaredFields()).map(Signatures::field),
            visible(type.getDeclaredConstructors()).map(it -> call(it, "new")),
            visible(type.getDeclaredMethods()).map(Signatures::method))
        .flatMap(Function.identity())
        .map(line -> (type.getName() + ": " + line).replace("org.coeval.api.", ""));
  }

  /** A record's components are named, since swapping two of one type changes no other line. */
  private static String kind(Class<?> type) {
    if (type.isRecord()) {
      return "record(" + list(Stream.of(type.getRecordComponents()).map(it -> it.getName())) + ")";
    }
    if (type.isEnum() || type.isAnnotation()) {
      return type.isEnum() ? "enum" : "@interface";
    }
    return (type.isSealed() ? "sealed " : "") + (type.isInterface() ? "interface" : "class");
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members).filter(it -> (it.getModifiers() & VISIBLE) != 0 && !it.isSynthetic());
  }

  private static String field(Field field) {
    return modifiers(field.getModifiers())
        + field.getGenericType().getTypeName()
        + " "
        + field.getName();
  }

  private static String method(Method method) {
    return call(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
  }

  private static String call(Executable call, String name) {
    String parameters = list(Stream.of(call.getGenericParameterTypes()).map(Type::getTypeName));
    String checked =
        list(
            Stream.of(call.getGenericExceptionTypes())
                .filter(Signatures::isChecked)
                .map(Type::getTypeName)
                .sorted());
    return modifiers(call.getModifiers())
        + variables(call, " ")
        + name
        + "("
        + (call.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
        + (checked.isEmpty() ? ")" : ") throws " + checked);
  }

  private static boolean isChecked(Type thrown) {
    return !(thrown instanceof Class<?> type
        && (RuntimeException.class.isAssignableFrom(type) || Error.class.isAssignableFrom(type)));
  }

  private static String variables(GenericDeclaration declaration, String after) {
    String variables =
        list(
            Stream.of(declaration.getTypeParameters())
                .map(it -> it.getName() + " extends " + bounds(it.getBounds())));
    return variables.isEmpty() ? "" : "<" + variables + ">" + after;
  }

  private static String bounds(Type[] bounds) {
    return Stream.of(bounds).map(Type::getTypeName).collect(Collectors.joining(" & "));
  }

  private static String modifiers(int modifiers) {
    return Modifier.toString(modifiers & BINDING) + " ";
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", "));
  }
}
