package org.graphmine.it;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.storage.HadoopFile;
import org.graphmine.formats.storage.NamedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Reads every container and format with the class path of a task: first Hadoop's jars, some of them
 * older than graphmine's own, and then the job jar. Each file holds the one arc from 1 to 2.
 */
class JobJarIT {
  private static final Path ROOT = Path.of(System.getProperty("graphmine.root"));
  private static final byte[] EDGE = "1 2\n".getBytes(UTF_8);
  private static final Map<String, String> TEXTS =
      Map.ofEntries(
          Map.entry("g.csv", "source,target\n1,2\n"),
          Map.entry("g.adj", "1 2\n2\n"),
          Map.entry("g.mtx", "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n"),
          Map.entry("g.graph", "2 1\n2\n1\n"),
          Map.entry("g.gr", "p sp 2 1\na 1 2 5\n"),
          Map.entry("giraph.json", "[1,0,[[2,1]]]\n"),
          Map.entry("g.net", "*Vertices 2\n*Arcs\n1 2\n"),
          Map.entry(
              "g.gml",
              "graph [ node [ id 1 label \"1\" ] node [ id 2 label \"&#50;\" ] edge [ source 1"
                  + " target 2 ] ]"),
          Map.entry(
              "g.graphml",
              "<graphml><graph edgedefault='directed'><node id='1'/><node id='2'/><edge source='1'"
                  + " target='2'/></graph></graphml>"));

  /** Runs in the task's class loader. */
  public static final class TaskReader {
    private TaskReader() {}

    /** Reads through Hadoop's file system, as a task does. */
    public static String arcs(String file) throws IOException {
      List<String> arcs = new ArrayList<>();
      NamedLocation input = new NamedLocation(HadoopFile.of(file, new Configuration()), file);
      InputPlan.of(List.of(input), new ReadOptions())
          .forEachRecord(
              record -> {
                if (record.isArc()) {
                  arcs.add(record.source() + ">" + record.target());
                }
              });
      return String.join(" ", arcs);
    }
  }

  @Test
  void everyContainerAndFormatIsReadWithHadoopsJarsFirst(@TempDir Path folder) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    try (URLClassLoader task =
        new URLClassLoader(taskClassPath(folder), ClassLoader.getPlatformClassLoader())) {
      thread.setContextClassLoader(task);
      for (Map.Entry<String, byte[]> file : files().entrySet()) {
        Path path = Files.write(folder.resolve(file.getKey()), file.getValue());
        Object arcs =
            task.loadClass(TaskReader.class.getName())
                .getMethod("arcs", String.class)
                .invoke(null, path.toUri().toString());
        assertThat(arcs).as(file.getKey()).isIn("1>2", "1>2 2>1");
      }
    } finally {
      thread.setContextClassLoader(own);
    }
  }

  private static URL[] taskClassPath(Path folder) throws IOException {
    Path jobJar = ROOT.resolve("deploy/target/graphmine-job.jar");
    List<Path> jars = new ArrayList<>(list(ROOT.resolve("deploy/hadoop/target/lib")));
    jars.add(jobJar);
    try (FileSystem contents = FileSystems.newFileSystem(jobJar)) {
      for (Path library : list(contents.getPath("lib"))) {
        jars.add(Files.copy(library, folder.resolve(library.getFileName().toString())));
      }
    }
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    urls.add(JobJarIT.class.getProtectionDomain().getCodeSource().getLocation());
    return urls.toArray(URL[]::new);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static Map<String, byte[]> files() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    TEXTS.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    for (String codec : List.of("gz", "bzip2", "xz", "zstd")) {
      files.put("g." + codec, compress(codec, EDGE));
    }
    files.put("utf16.txt", "1 2\n".getBytes(UTF_16));
    files.put("g.zip", zip(Map.of("g.txt", "1 2\n")));
    files.put("g.tar", tar());
    files.put("g.parquet", parquet());
    files.put(
        "g.xlsx",
        zip(
            Map.of(
                "xl/workbook.xml", "<workbook><sheet name='S' id='a'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                    "<Relationship Id='a' Type='worksheet' Target='s.xml'/>",
                "xl/s.xml", "<row><c><v>1</v></c><c t='str'><v>2</v></c></row>")));
    return files;
  }

  private static byte[] compress(String codec, byte[] data) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(codec, bytes)) {
      out.write(data);
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(Map<String, String> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> member : members.entrySet()) {
        out.putNextEntry(new ZipEntry(member.getKey()));
        out.write(member.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] tar() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes)) {
      TarArchiveEntry entry = new TarArchiveEntry("g.txt");
      entry.setSize(EDGE.length);
      out.putArchiveEntry(entry);
      out.write(EDGE);
      out.closeArchiveEntry();
    }
    return bytes.toByteArray();
  }

  /** Two columns of one page each, in Snappy: the length 4, and a literal of 4 bytes. */
  private static byte[] parquet() throws IOException {
    byte[] magic = "PAR1".getBytes(UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(magic);
    List<SchemaElement> schema =
        new ArrayList<>(List.of(new SchemaElement("root").setNum_children(2)));
    List<ColumnChunk> chunks = new ArrayList<>();
    for (String name : List.of("src", "dst")) {
      schema.add(
          new SchemaElement(name)
              .setType(Type.INT32)
              .setRepetition_type(FieldRepetitionType.REQUIRED));
      byte[] page = {4, 3 << 2, (byte) (chunks.size() + 1), 0, 0, 0};
      int start = out.size();
      Util.writePageHeader(
          new PageHeader(PageType.DATA_PAGE, Integer.BYTES, page.length)
              .setData_page_header(
                  new DataPageHeader(1, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
          out);
      out.write(page);
      ColumnMetaData chunk =
          new ColumnMetaData(
              Type.INT32,
              List.of(),
              List.of(name),
              CompressionCodec.SNAPPY,
              1,
              0,
              out.size() - start,
              start);
      chunks.add(new ColumnChunk(start).setMeta_data(chunk));
    }
    int footer = out.size();
    Util.writeFileMetaData(
        new FileMetaData(1, schema, 1, List.of(new RowGroup(chunks, 0, 1))), out);
    return Bytes.concat(
        out.toByteArray(), Ints.toByteArray(Integer.reverseBytes(out.size() - footer)), magic);
  }
}
