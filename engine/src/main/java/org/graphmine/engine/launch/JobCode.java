package org.graphmine.engine.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.graphmine.formats.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * The code that another JVM needs to run a job: graphmine, its libraries, and the user's classes.
 *
 * <p>It is found through class loaders, because {@code java.class.path} holds only Maven under
 * {@code mvn exec:java}, and lacks the program itself under {@code java Main.java}. A class that is
 * in no jar or folder is copied from its loader, with all such classes that it refers to.
 */
public final class JobCode {
  private final Map<String, Class<?>> classes = new HashMap<>();
  private final Set<Path> locations = new LinkedHashSet<>();
  private final Set<ClassLoader> loaders = new LinkedHashSet<>();
  private final Map<String, byte[]> inMemoryClasses = new TreeMap<>();

  /**
   * Starts with graphmine's own code.
   *
   * @throws RunFailedException unless {@link #isAvailable}
   */
  public JobCode() {
    if (!isAvailable()) {
      throw cannotFind(JobCode.class);
    }
    add(JobCode.class);
  }

  /** Whether graphmine itself is in jars or folders that another JVM can load. */
  public static boolean isAvailable() {
    return locationOf(JobCode.class).isPresent();
  }

  /** Adds the classes of all objects in a value's serialised form. */
  public JobCode addClassesOf(Serializable value) throws IOException {
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          @Override
          protected void annotateClass(Class<?> type) {
            add(type);
          }
        }) {
      out.writeObject(value);
    }
    return this;
  }

  /**
   * Adds a class.
   *
   * @throws RunFailedException if its class file cannot be found
   */
  public void add(Class<?> type) {
    if (classes.putIfAbsent(type.getName(), type) != null) {
      return;
    }
    if (type.isArray()) {
      add(type.getComponentType());
    } else if (!isInJdk(type)) {
      loaders.add(type.getClassLoader());
      locationOf(type).ifPresentOrElse(locations::add, () -> copyFromLoader(type));
    }
  }

  /** A class that was added, by its name. */
  public Optional<Class<?>> findClass(String name) {
    return Optional.ofNullable(classes.get(name));
  }

  /** The jars and folders that hold the added classes. */
  public List<Path> locations() {
    return List.copyOf(locations);
  }

  /**
   * The entries of the added classes' loaders, parents first. If those are all the system class
   * loader, this is {@code java.class.path} unchanged, as a class-data archive requires.
   */
  public List<String> classPath() {
    Set<String> entries = new LinkedHashSet<>();
    loaders.forEach(loader -> addEntries(loader, entries));
    return List.copyOf(entries);
  }

  /** Whether some classes are in no jar or folder, so that {@link #writeJar} is needed. */
  public boolean hasInMemoryClasses() {
    return !inMemoryClasses.isEmpty();
  }

  /** Writes the classes that are in no jar or folder to a jar. */
  public void writeJar(Location jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(jar.create())) {
      for (Map.Entry<String, byte[]> file : inMemoryClasses.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
  }

  private void copyFromLoader(Class<?> type) {
    String file = type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getClassLoader().getResourceAsStream(file)) {
      if (in == null) {
        throw cannotFind(type);
      }
      byte[] bytes = in.readAllBytes();
      inMemoryClasses.put(file, bytes);
      for (String name : ClassFile.referencedClasses(bytes)) {
        load(name, type.getClassLoader()).ifPresent(this::add);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A class that cannot be loaded here is not needed by the other JVM either. */
  private static Optional<Class<?>> load(String name, ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }

  /** Some modules of the JDK, such as the compiler, belong to the system class loader. */
  private static boolean isInJdk(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return type.getClassLoader() == null
        || (source != null && String.valueOf(source.getLocation()).startsWith("jrt:"));
  }

  /**
   * The jar or folder of a class, if its loader's entries are known. The code source alone does not
   * tell: for a class of the source launcher it is the source file.
   */
  private static Optional<Path> locationOf(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    boolean entriesAreKnown =
        loader instanceof URLClassLoader
            || (ClassLoader.getSystemClassLoader().equals(loader) && !type.getModule().isNamed());
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return entriesAreKnown && source != null ? toPath(source.getLocation()) : Optional.empty();
  }

  private static void addEntries(@Nullable ClassLoader loader, Set<String> entries) {
    if (loader == null) {
      return;
    }
    addEntries(loader.getParent(), entries);
    if (loader instanceof URLClassLoader withUrls) {
      for (URL url : withUrls.getURLs()) {
        toPath(url).ifPresent(path -> entries.add(path.toString()));
      }
    } else if (loader.equals(ClassLoader.getSystemClassLoader())) {
      entries.add(System.getProperty("java.class.path"));
    }
  }

  private static Optional<Path> toPath(@Nullable URL url) {
    if (url == null || !url.getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(url.toURI()));
    } catch (URISyntaxException | IllegalArgumentException notEscaped) {
      return Optional.of(new File(url.getPath()).toPath());
    }
  }

  private static RunFailedException cannotFind(Class<?> type) {
    return new RunFailedException(
        "this run needs other JVMs, but the code of "
            + type.getName()
            + " cannot be found for them. Put that class in a jar or a folder on the class path.");
  }
}
