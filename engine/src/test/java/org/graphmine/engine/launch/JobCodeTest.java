package org.graphmine.engine.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.formats.storage.LocalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobCodeTest {
  private static final String PROGRAM = Program.class.getName();

  /** Refers to one class only in a method's body, and to another only in a descriptor. */
  static final class Program {
    static long run(InSignature[] unused) {
      return InBody.VALUE + 5_000_000_000L;
    }
  }

  static final class InBody {
    static final long VALUE = System.nanoTime();
  }

  static final class InSignature {}

  /** Defines the test's nested classes itself, as a loader that compiles in memory would. */
  private static class InMemoryLoader extends ClassLoader {
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith(JobCodeTest.class.getName() + "$")) {
        return super.loadClass(name, resolve);
      }
      try (InputStream in = getSystemResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  @Test
  void theSystemClassPathStaysAsItIs() throws IOException {
    JobCode code = new JobCode().addClassesOf(new ArrayList<>(List.of(RunMode.DIRECT)));

    assertThat(code.classPath()).containsExactly(System.getProperty("java.class.path"));
    assertThat(code.hasInMemoryClasses()).isFalse();
  }

  @Test
  void allEntriesOfAUrlLoaderAreOnTheClassPath(@TempDir Path library) throws Exception {
    URL classes = Program.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes, library.toUri().toURL()}, null)) {
      JobCode code = new JobCode();
      code.add(loader.loadClass(PROGRAM));

      assertThat(code.classPath())
          .endsWith(Path.of(classes.toURI()).toString(), library.toString());
    }
  }

  @Test
  void aClassInMemoryIsCopiedWithTheClassesThatItRefersTo(@TempDir Path folder) throws Exception {
    JobCode code = new JobCode();
    code.add(new InMemoryLoader().loadClass(PROGRAM));
    code.writeJar(LocalFile.of(folder.resolve("code.jar")));

    try (URLClassLoader jar =
        new URLClassLoader(new URL[] {folder.resolve("code.jar").toUri().toURL()}, null)) {
      for (Class<?> type : List.of(Program.class, InBody.class, InSignature.class)) {
        assertThat(jar.loadClass(type.getName()).getClassLoader()).isSameAs(jar);
      }
    }
  }

  @Test
  void aClassWithoutAClassFileIsNamed() throws ClassNotFoundException {
    Class<?> program =
        new InMemoryLoader() {
          @Override
          public InputStream getResourceAsStream(String name) {
            return null;
          }
        }.loadClass(PROGRAM);

    assertThatThrownBy(() -> new JobCode().add(program))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll(PROGRAM, "class path");
  }
}
