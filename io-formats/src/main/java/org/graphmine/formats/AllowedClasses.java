package org.graphmine.formats;

import java.lang.invoke.SerializedLambda;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/**
 * The classes that this JVM deserialises from a connection, a ZooKeeper node or a checkpoint:
 * graphmine's, plain values and collections, and those of the user's program. Internal.
 */
public final class AllowedClasses {
  /** Without their subpackages, which hold proxies, method handles and the like. */
  private static final Set<String> VALUE_PACKAGES =
      Set.of(
          "java.lang",
          "java.math",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "java.util.concurrent.locks",
          "com.google.common.collect");

  /** With their subpackages. */
  private static final Set<String> PACKAGES =
      new CopyOnWriteArraySet<>(List.of("org.graphmine", "it.unimi.dsi.fastutil"));

  /** The class that captured a lambda is checked like any other. A split has a URI. */
  private static final Set<Class<?>> CLASSES =
      new CopyOnWriteArraySet<>(List.of(SerializedLambda.class, URI.class));

  private AllowedClasses() {}

  /** Allows a package and its subpackages. */
  public static void addPackage(String name) {
    PACKAGES.add(name);
  }

  /**
   * Allows a class of the job's plan. Unless it is the JDK's, its package is allowed too, since a
   * program's state can have classes that the plan does not yet hold.
   */
  static void add(Class<?> type) {
    if (type.isArray()) {
      add(type.getComponentType());
    } else if (!contains(type)) {
      ClassLoader loader = type.getClassLoader();
      if (loader == null || loader.equals(ClassLoader.getPlatformClassLoader())) {
        CLASSES.add(type);
      } else {
        addPackage(type.getPackageName());
      }
    }
  }

  static boolean contains(Class<?> type) {
    if (type.isArray()) {
      return contains(type.getComponentType());
    }
    // For a primitive type, this is java.lang.
    String name = type.getPackageName();
    if (VALUE_PACKAGES.contains(name) || CLASSES.contains(type)) {
      return true;
    }
    for (String allowed : PACKAGES) {
      if (name.startsWith(allowed)
          && (name.length() == allowed.length() || name.charAt(allowed.length()) == '.')) {
        return true;
      }
    }
    return false;
  }
}
