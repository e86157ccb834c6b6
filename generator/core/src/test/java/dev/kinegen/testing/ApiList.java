package dev.kinegen.testing;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The public members of some types, one on each line as {@code Type: member}. A type lists what it
 * inherits too, so that a method may move to a supertype.
 */
public record ApiList(List<String> lines) {
  private static final String ABSTRACT = " is abstract";
  private static final String CONSTANT = " is constant number ";

  /** Lists those of the types that are public, and in no type that is not. */
  public static ApiList of(Stream<Class<?>> types) {
    return new ApiList(
        types
            .filter(ApiList::isPublic)
            .flatMap(type -> members(type).stream().map(line -> type.getName() + ": " + line))
            .map(line -> line.replace("java.lang.", ""))
            .sorted()
            .distinct()
            .toList());
  }

  /** Returns the differences that can break a program that was written against an earlier list. */
  public List<String> breaches(ApiList earlier) {
    List<String> breaches = new ArrayList<>();
    for (String line : earlier.lines) {
      // An abstract method may gain a body.
      if (!lines.contains(line) && !lines.contains(line.replace(ABSTRACT, ""))) {
        breaches.add("lost " + line);
      }
    }
    for (String line : lines) {
      String type = line.substring(0, line.indexOf(' '));
      if ((line.endsWith(ABSTRACT) || line.contains(CONSTANT))
          && !earlier.lines.contains(line)
          && earlier.lines.stream().anyMatch(old -> old.startsWith(type))) {
        breaches.add("new " + line);
      }
    }
    return breaches;
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static List<String> members(Class<?> type) {
    List<String> members = new ArrayList<>();
    members.add(
        type.isEnum()
            ? "enum"
            : type.isInterface() ? "interface" : flags(type.getModifiers()) + "class");
    supertypes(type).forEach(parent -> members.add("is a " + parent.getName()));
    for (Constructor<?> constructor : type.getConstructors()) {
      members.add("new" + parameters(constructor));
    }
    for (Method method : type.getMethods()) {
      if (!method.isSynthetic()
          && method.getDeclaringClass().getName().startsWith("dev.kinegen.")) {
        members.add(method(method));
      }
    }
    for (Field field : type.getFields()) {
      members.add(
          field.isEnumConstant()
              ? field.getName() + CONSTANT + ordinal(type, field.getName())
              : flags(field.getModifiers())
                  + field.getGenericType().getTypeName()
                  + " "
                  + field.getName());
    }
    return members;
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.<Class<?>>concat(
            Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> !List.of(Object.class, Enum.class, Record.class).contains(parent))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
  }

  private static String method(Method method) {
    return flags(method.getModifiers() & ~Modifier.ABSTRACT)
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + parameters(method)
        + (Modifier.isAbstract(method.getModifiers()) ? ABSTRACT : "");
  }

  private static String parameters(Executable member) {
    Function<Type[], String> names =
        types -> Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    String list = names.apply(member.getGenericParameterTypes());
    String thrown = names.apply(member.getGenericExceptionTypes());
    return "("
        + (member.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String flags(int modifiers) {
    String words =
        Modifier.toString(modifiers & (Modifier.ABSTRACT | Modifier.STATIC | Modifier.FINAL));
    return words.isEmpty() ? "" : words + " ";
  }

  private static int ordinal(Class<?> type, String constant) {
    return Arrays.stream(type.getEnumConstants())
        .map(value -> ((Enum<?>) value).name())
        .toList()
        .indexOf(constant);
  }
}
