package org.graphmine.engine.launch.cluster;

import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.JobCode;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.engine.launch.UserClassPath;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;

/**
 * Uploads to a cluster what a job needs from this machine: its input files, and the code that
 * Hadoop lacks. Both are found by walking the job's serialised form, so no analysis has to list
 * them, and a user's own program is uploaded like any other.
 */
final class ClusterUploader {

  private static final String OWN_PACKAGE = "org/graphmine";

  private final Location folder;
  private final Consumer<Progress> listener;
  private final Map<LocalFile, Location> uploaded = new HashMap<>();
  private final Map<Path, Location> jars = new LinkedHashMap<>();
  private final Set<URI> remoteFiles = new HashSet<>();
  private final JobCode code = new JobCode();
  private int uploadedJars;

  ClusterUploader(Location folder, Consumer<Progress> listener) throws IOException {
    this.folder = folder;
    this.listener = listener;
    folder.createFolder();
    try {
      libraries().forEach(code::add);
    } catch (NoClassDefFoundError e) {
      throw new RunFailedException(
          "the class path lacks " + e.getMessage() + ", which a cluster job needs.", e);
    }
  }

  /**
   * A class from each library that tasks need, and that Hadoop lacks or has in an older version.
   */
  private static List<Class<?>> libraries() {
    return List.of(
        org.apache.giraph.graph.GraphMapper.class,
        it.unimi.dsi.fastutil.HashCommon.class,
        com.google.common.base.Splitter.class,
        com.fasterxml.jackson.core.JsonFactory.class,
        com.fasterxml.jackson.databind.ObjectMapper.class,
        com.fasterxml.jackson.annotation.JsonProperty.class,
        com.yammer.metrics.core.Counter.class,
        com.esotericsoftware.kryo.Kryo.class,
        com.esotericsoftware.minlog.Log.class,
        com.esotericsoftware.reflectasm.FieldAccess.class,
        de.javakaffee.kryoserializers.ArraysAsListSerializer.class,
        io.airlift.compress.zstd.ZstdInputStream.class,
        net.iharder.Base64.class,
        org.jodah.typetools.TypeResolver.class,
        org.apache.commons.compress.compressors.CompressorStreamFactory.class,
        org.apache.commons.io.IOUtils.class,
        org.apache.commons.lang3.reflect.FieldUtils.class,
        org.codehaus.jackson.JsonFactory.class,
        org.codehaus.jackson.map.ObjectMapper.class,
        org.json.JSONObject.class,
        org.objectweb.asm.ClassWriter.class,
        org.objenesis.Objenesis.class,
        org.tukaani.xz.XZInputStream.class);
  }

  /** A copy of a value in which each local file is replaced by an upload of it. */
  <T extends Serializable> T uploadFilesOf(T value, Class<T> type) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new UploadingStream(bytes)) {
      out.writeObject(value);
    }
    try (ObjectInputStream in = new JobClassStream(bytes.toByteArray())) {
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("a class that was just written cannot be read", e);
    }
  }

  /** Uploads the code of all values so far, and returns it with the files that they name. */
  JobResources uploadCode() throws IOException {
    List<Location> classPath = new ArrayList<>();
    if (code.hasInMemoryClasses()) {
      Location jar = newJar();
      code.writeJar(jar);
      classPath.add(jar);
    }
    for (Path location :
        Iterables.concat(ownModules(), code.locations(), UserClassPath.entries())) {
      uploadAsJar(location.toRealPath());
    }
    classPath.addAll(jars.values());
    return new JobResources(
        classPath.stream().map(jar -> ((HadoopFile) jar).uri()).toList(), remoteFiles());
  }

  /** The files on Hadoop's file systems that the values so far name. */
  Set<URI> remoteFiles() {
    return Set.copyOf(remoteFiles);
  }

  /** All of graphmine's modules, since code may call one of which the job holds no object. */
  private static List<Path> ownModules() throws IOException {
    return Collections.list(ClusterUploader.class.getClassLoader().getResources(OWN_PACKAGE))
        .stream()
        .map(url -> url.toString().replaceFirst("^jar:", ""))
        .map(url -> Path.of(URI.create(url.replaceFirst("(!/)?" + OWN_PACKAGE + "/?$", ""))))
        .toList();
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

  private void uploadAsJar(Path location) throws IOException {
    if (!jars.containsKey(location)) {
      Location jar = newJar();
      jars.put(location, jar);
      if (Files.isDirectory(location)) {
        pack(location, jar);
      } else {
        copy(LocalFile.of(location), jar);
      }
    }
  }

  private Location newJar() {
    return folder.resolve("code-" + uploadedJars++ + ".jar");
  }

  /** Writes a jar from a folder of classes, as when a program runs from its build. */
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

  /** Resolves the user's classes too, which graphmine's class loader may not see. */
  private final class JobClassStream extends ObjectInputStream {
    JobClassStream(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      Optional<Class<?>> known = code.findClass(type.getName());
      return known.isPresent() ? known.get() : super.resolveClass(type);
    }
  }

  /**
   * Records each class and remote file that it writes, and replaces each local file by an upload.
   */
  private final class UploadingStream extends ObjectOutputStream {
    UploadingStream(OutputStream out) throws IOException {
      super(out);
      enableReplaceObject(true);
    }

    @Override
    protected void annotateClass(Class<?> type) {
      code.add(type);
    }

    @Override
    protected Object replaceObject(Object value) throws IOException {
      if (value instanceof HadoopFile remote) {
        remoteFiles.add(remote.uri());
      }
      return value instanceof LocalFile file ? upload(file) : value;
    }
  }
}
