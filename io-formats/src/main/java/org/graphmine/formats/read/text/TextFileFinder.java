package org.graphmine.formats.read.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.binary.RefusedFileException;
import org.graphmine.formats.read.parquet.ParquetTable;
import org.graphmine.formats.read.xlsx.Sheet;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.formats.storage.Location;
import org.graphmine.formats.storage.NamedLocation;
import org.graphmine.formats.storage.TemporaryCopy;

/**
 * Finds the graph's text files at a path. It looks into folders and archives, and skips
 * documentation and metadata.
 */
public final class TextFileFinder {
  private static final Pattern DOCUMENTATION =
      Pattern.compile(
          "(readme|license|licence|copying|citation)([._-].*)?|.*\\.(html?|md|pdf|bib|properties)");
  private static final Pattern PART_OF_NAME = Pattern.compile("\\d+|\\.[ev]$");

  /**
   * What applies to the files at a path.
   *
   * @param sheet the only sheet to read of a workbook
   * @param partitions the columns that the names of the folders above give to Parquet files
   */
  private record Context(Optional<String> sheet, Map<String, String> partitions) {
    Context within(String folder) {
      return new Context(sheet, PartitionFolders.columns(partitions, folder));
    }
  }

  private final ReadOptions options;
  private final List<String> notes = new ArrayList<>();

  public TextFileFinder(ReadOptions options) {
    this.options = options;
  }

  /** Notes for the user on skipped files and detected encodings. */
  public List<String> notes() {
    return notes;
  }

  /**
   * The files at a path, sorted by name. In a folder that {@code generate} wrote, only the edge
   * list. A workbook gives each sheet that has values, unless one is named.
   */
  public List<TextFile> find(NamedLocation input, Optional<String> sheet) {
    return find(input, new Context(sheet, Map.of()), false);
  }

  private List<TextFile> find(NamedLocation input, Context context, boolean nested) {
    Location location = input.location();
    try {
      if (!location.exists()) {
        return matching(input, nested ? List.of() : location.globMatches(), context);
      }
      return location.isFolder()
          ? inFolder(input, nested ? context.within(location.name()) : context)
          : inFile(TextFile.at(TemporaryCopy.ifPipe(location), input.label()), context);
    } catch (IOException e) {
      throw IoErrors.unreadable(input.label(), e);
    }
  }

  /** The matches of a glob are read as the entries of one folder are. */
  private List<TextFile> matching(NamedLocation glob, List<Location> matches, Context context) {
    if (matches.isEmpty()) {
      throw new BadInputException(glob.label() + ": no such file or folder. Check the path.");
    }
    PartitionFolders.checkNoLog(glob.label(), matches.stream().map(Location::name).toList());
    Map<String, Location> byPath = new LinkedHashMap<>();
    matches.forEach(match -> byPath.put(match.toString(), match));
    List<TextFile> files = new ArrayList<>();
    for (String path : graphFiles("", List.copyOf(byPath.keySet()))) {
      files.addAll(find(new NamedLocation(requireNonNull(byPath.get(path)), path), context, true));
    }
    return files;
  }

  /** Graphalytics keeps the vertices of {@code name.e} in {@code name.v}. */
  public List<TextFile> verticesBeside(NamedLocation input) {
    String name = input.location().name();
    if (!input.label().endsWith(name) || !name.matches(".*\\.e(\\.(gz|bz2|xz|zst))?")) {
      return List.of();
    }
    String other = name.replaceFirst("\\.e((\\.\\w+)?)$", ".v$1");
    String label = input.label().substring(0, input.label().length() - name.length()) + other;
    Location beside = input.location().sibling(other);
    try {
      return beside.exists() ? find(new NamedLocation(beside, label), Optional.empty()) : List.of();
    } catch (IOException e) {
      throw IoErrors.unreadable(label, e);
    }
  }

  private List<TextFile> inFolder(NamedLocation folder, Context context) throws IOException {
    Location location = folder.location();
    boolean generated =
        location.resolve(PendingResult.EDGES).exists()
            && location.resolve(PendingResult.SUMMARY).exists();
    List<String> names =
        generated
            ? List.of(PendingResult.EDGES)
            : location.list().stream().map(Location::name).toList();
    PartitionFolders.checkNoLog(folder.label(), names);
    String prefix = folder.label() + (folder.label().endsWith("/") ? "" : "/");
    List<TextFile> files = new ArrayList<>();
    for (String name : graphFiles(prefix, names)) {
      files.addAll(find(new NamedLocation(location.resolve(name), prefix + name), context, true));
    }
    return files;
  }

  private List<TextFile> inFile(TextFile file, Context context) {
    String magic = magic(file);
    BinaryFormats.checkNotOtherSpreadsheet(file.label(), magic);
    if (BinaryFormats.isParquet(magic)) {
      return inParquet(file, context.partitions());
    }
    if (BinaryFormats.startsOfficeDocument(magic)) {
      return inWorkbook(file, context.sheet());
    }
    ArchiveFormat archive = ArchiveFormat.of(magic);
    if (archive == ArchiveFormat.NONE) {
      return List.of(withDetectedEncoding(file, magic));
    }
    List<String> members = members(file, archive);
    if (BinaryFormats.hasOfficeParts(members)) {
      return inWorkbook(file, context.sheet());
    }
    if (members.contains("mimetype")) {
      throw BinaryFormats.openDocument(file.label());
    }
    List<TextFile> chosen =
        graphFiles(file.label() + "/", members).stream()
            .map(name -> file.member(archive, name))
            .toList();
    // One kind for the edges, and one for a table of vertices.
    if (kinds(chosen) > 2 || Set.copyOf(chosen).size() < chosen.size()) {
      throw severalFiles(chosen);
    }
    return chosen.stream().map(member -> withDetectedEncoding(member, magic(member))).toList();
  }

  private static List<TextFile> inParquet(TextFile file, Map<String, String> partitions) {
    checkNotPacked(file);
    try {
      return ParquetTable.at(file.location(), partitions).stream()
          .map(table -> file.withTable(table, ""))
          .toList();
    } catch (IOException e) {
      throw file.unreadable(e, 1);
    }
  }

  private static List<TextFile> inWorkbook(TextFile file, Optional<String> wanted) {
    checkNotPacked(file);
    try {
      List<Sheet> sheets = Sheet.in(file.location(), wanted);
      return sheets.stream()
          .map(sheet -> file.withTable(sheet, sheets.size() == 1 ? "" : sheet.name()))
          .toList();
    } catch (IOException e) {
      throw file.unreadable(e, 1);
    }
  }

  /** A binary table needs random access. */
  private static void checkNotPacked(TextFile file) {
    if (file.isCompressed()) {
      throw new BadInputException(
          file.label()
              + ": is Parquet or a workbook, which cannot be read while compressed or archived."
              + " Extract it first.");
    }
  }

  /** The number of different files, if numbered parts, or a .v and an .e file, count as one. */
  public static long kinds(List<TextFile> files) {
    return files.stream()
        .map(file -> PART_OF_NAME.matcher(file.label()).replaceAll(""))
        .distinct()
        .count();
  }

  /** Refuses files of several kinds that come from one archive. */
  public static void checkOneGraphPerArchive(List<TextFile> files) {
    Map<String, List<TextFile>> byArchive = new LinkedHashMap<>();
    for (TextFile file : files) {
      if (file.archive() != ArchiveFormat.NONE) {
        byArchive.computeIfAbsent(file.containerLabel(), label -> new ArrayList<>()).add(file);
      }
    }
    for (List<TextFile> members : byArchive.values()) {
      if (kinds(members) > 1) {
        throw severalFiles(members);
      }
    }
  }

  private static BadInputException severalFiles(List<TextFile> members) {
    TextFile first = members.get(0);
    return new BadInputException(
        "%s: contains several files, such as %s and %s. Extract it, and give the files of the graph."
            .formatted(
                first.containerLabel(), first.member(), members.get(members.size() - 1).member()));
  }

  private static List<String> members(TextFile file, ArchiveFormat archive) {
    try (InputStream in = file.openDecompressed()) {
      if (archive == ArchiveFormat.ZIP && !file.isCompressed()) {
        ArchiveFormat.checkZipEnd(file.location(), file.size());
      }
      return archive.members(in);
    } catch (RefusedFileException e) {
      throw file.unreadable(e, 1);
    } catch (IOException e) {
      throw BadInputException.at(file.label(), 1, TextFile.damagedArchiveMessage(e));
    }
  }

  private List<String> graphFiles(String prefix, List<String> paths) {
    boolean konect = paths.stream().anyMatch(path -> baseName(path).startsWith("out."));
    List<String> chosen = new ArrayList<>();
    for (String path : paths.stream().sorted().toList()) {
      String name = baseName(path);
      if (isHidden(name) || path.startsWith("__MACOSX/")) {
        continue;
      }
      if (DOCUMENTATION.matcher(name).matches()
          || (konect && name.matches("(meta|ent|rel)\\..*"))) {
        notes.add(prefix + path + " was skipped");
      } else {
        chosen.add(path);
      }
    }
    return chosen;
  }

  /** Excel names its lock files ~$..., and a partition's column may start with _. */
  private static boolean isHidden(String name) {
    return name.startsWith(".")
        || name.startsWith("~$")
        || (name.startsWith("_") && !name.contains("="));
  }

  private static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }

  private static String magic(TextFile file) {
    try {
      return file.magic();
    } catch (IOException e) {
      throw file.unreadable(e, 1);
    }
  }

  private TextFile withDetectedEncoding(TextFile file, String magic) {
    BinaryFormats.checkNotOtherSpreadsheet(file.label(), magic);
    if (BinaryFormats.isParquet(magic) || BinaryFormats.startsOfficeDocument(magic)) {
      checkNotPacked(file);
    }
    if (Compression.of(magic) != Compression.NONE
        || ArchiveFormat.of(magic) != ArchiveFormat.NONE) {
      throw new BadInputException(
          file.label() + ": is compressed or archived twice. Extract the outer layer first.");
    }
    TextEncoding encoding = TextEncoding.of(magic, options.encoding());
    if (encoding.needsConversion()) {
      notes.add("the text is " + encoding.charset());
    } else if (BinaryFormats.isBinary(magic)) {
      throw BadInputException.at(
          file.label(), 1, "this is binary data. Export the graph as text, such as CSV.");
    }
    return file.withEncoding(encoding);
  }
}
