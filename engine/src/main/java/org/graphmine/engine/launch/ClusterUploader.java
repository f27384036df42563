package org.graphmine.engine.launch;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphmine.engine.job.Progress;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/**
 * Brings to a cluster what a job needs from this machine: its input files, and the code that Hadoop
 * lacks. Both are found by walking the job's serialised form, so no analysis has to list them, and
 * a user's own program ships like any other.
 */
final class ClusterUploader {
  /**
   * A class from each library that tasks need, and that Hadoop has not got or has an older one of.
   */
  private static final List<String> LIBRARIES =
      List.of(
          "org.apache.giraph.graph.GraphMapper",
          "it.unimi.dsi.fastutil.HashCommon",
          "com.google.common.base.Splitter",
          "com.fasterxml.jackson.core.JsonFactory",
          "com.fasterxml.jackson.databind.ObjectMapper",
          "com.fasterxml.jackson.annotation.JsonProperty",
          "com.yammer.metrics.core.Counter",
          "com.esotericsoftware.kryo.Kryo",
          "com.esotericsoftware.minlog.Log",
          "com.esotericsoftware.reflectasm.FieldAccess",
          "de.javakaffee.kryoserializers.ArraysAsListSerializer",
          "io.airlift.compress.zstd.ZstdInputStream",
          "net.iharder.Base64",
          "org.jodah.typetools.TypeResolver",
          "org.apache.commons.compress.compressors.CompressorStreamFactory",
          "org.apache.commons.io.IOUtils",
          "org.apache.commons.lang3.reflect.FieldUtils",
          "org.codehaus.jackson.JsonFactory",
          "org.codehaus.jackson.map.ObjectMapper",
          "org.json.JSONObject",
          "org.objectweb.asm.ClassWriter",
          "org.objenesis.Objenesis",
          "org.tukaani.xz.XZInputStream");

  private static final String OWN_PACKAGE = "org/graphmine";

  private final Location folder;
  private final Consumer<Progress> listener;
  private final Map<LocalFile, Location> uploaded = new HashMap<>();
  private final Map<Path, Location> jars = new LinkedHashMap<>();

  ClusterUploader(Location folder, Consumer<Progress> listener) throws IOException {
    this.folder = folder;
    this.listener = listener;
    folder.createFolder();
    // All of graphmine's own modules, since code may call one of which the job holds no object.
    for (URL root :
        Collections.list(ClusterUploader.class.getClassLoader().getResources(OWN_PACKAGE))) {
      String location =
          root.toString().replaceFirst("^jar:", "").replaceFirst("(!/)?" + OWN_PACKAGE + "/?$", "");
      addCode(URI.create(location));
    }
    for (String name : LIBRARIES) {
      try {
        addCodeOf(Class.forName(name, false, ClusterUploader.class.getClassLoader()));
      } catch (ClassNotFoundException e) {
        throw new RunFailedException(
            "the class path lacks " + name + ", which a cluster job needs.", e);
      }
    }
  }

  /** A copy of a value in which each local file is replaced by an upload of it. */
  <T extends Serializable> T ship(T value, Class<T> type) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new Packer(bytes)) {
      out.writeObject(value);
    }
    return Serialization.fromBytes(bytes.toByteArray(), type);
  }

  /** The uploaded jars, in the form of Hadoop's {@code tmpjars}. */
  String classPath() {
    return jars.values().stream()
        .map(jar -> ((HadoopFile) jar).uri().toString())
        .collect(Collectors.joining(","));
  }

  /** Copies a file, or a folder with all that it holds, between any two file systems. */
  static void copy(Location from, Location to) throws IOException {
    if (from.isFolder()) {
      to.createFolder();
      for (Location child : from.list()) {
        copy(child, to.resolve(child.name()));
      }
    } else {
      try (InputStream in = from.open(0);
          OutputStream out = to.create()) {
        in.transferTo(out);
      }
    }
  }

  private Location upload(LocalFile file) throws IOException {
    Location copy = uploaded.get(file);
    if (copy == null) {
      listener.accept(new Progress("upload", ""));
      copy = folder.resolve("input-" + uploaded.size());
      copy(file, copy);
      uploaded.put(file, copy);
    }
    return copy;
  }

  private void addCodeOf(Class<?> type) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source != null && "file".equals(source.getLocation().getProtocol())) {
      addCode(URI.create(source.getLocation().toString()));
    }
  }

  private void addCode(URI location) throws IOException {
    Path code = Path.of(location).toRealPath();
    if (!jars.containsKey(code)) {
      Location jar = folder.resolve("code-" + jars.size() + ".jar");
      jars.put(code, jar);
      if (Files.isDirectory(code)) {
        pack(code, jar);
      } else {
        copy(LocalFile.of(code), jar);
      }
    }
  }

  /** Classes that are not in a jar, as when a program runs from its build. */
  private static void pack(Path classes, Location jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(jar.create());
        Stream<Path> tree = Files.walk(classes)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(
            new JarEntry(classes.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, out);
      }
    }
  }

  private final class Packer extends ObjectOutputStream {
    Packer(OutputStream out) throws IOException {
      super(out);
      enableReplaceObject(true);
    }

    @Override
    protected void annotateClass(Class<?> type) throws IOException {
      addCodeOf(type);
    }

    @Override
    protected Object replaceObject(Object value) throws IOException {
      return value instanceof LocalFile file ? upload(file) : value;
    }
  }
}
