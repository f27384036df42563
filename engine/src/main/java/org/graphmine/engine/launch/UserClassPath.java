package org.graphmine.engine.launch;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphmine.formats.BadInputException;

/**
 * The jars and folders that a user adds to a cluster's tasks, such as the connector of a file
 * system. Hadoop loads those by name, so {@link JobCode} cannot find them. The launcher script adds
 * the same variable to its own class path.
 */
public final class UserClassPath {
  private static final String VARIABLE = "GRAPHMINE_CLASSPATH";

  private UserClassPath() {}

  /**
   * The entries of the environment variable.
   *
   * @throws BadInputException if one does not exist
   */
  public static List<Path> entries() throws IOException {
    return entriesOf(Strings.nullToEmpty(System.getenv(VARIABLE)));
  }

  /** As for {@code java -cp}, a last name of {@code *} stands for all jars in its folder. */
  static List<Path> entriesOf(String classPath) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String entry : Splitter.on(File.pathSeparator).omitEmptyStrings().split(classPath)) {
      boolean allJars = entry.equals("*") || entry.endsWith("/*");
      Path path = Path.of(allJars ? entry.substring(0, entry.length() - 1) : entry);
      if (!Files.exists(path)) {
        throw new BadInputException(entry + ": no such file or folder. Correct " + VARIABLE + ".");
      }
      if (allJars) {
        try (Stream<Path> files = Files.list(path)) {
          files.filter(UserClassPath::isJar).sorted().forEach(entries::add);
        }
      } else {
        entries.add(path);
      }
    }
    return entries;
  }

  private static boolean isJar(Path file) {
    return file.toString().endsWith(".jar") || file.toString().endsWith(".JAR");
  }
}
