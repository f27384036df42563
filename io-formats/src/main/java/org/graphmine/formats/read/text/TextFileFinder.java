package org.graphmine.formats.read.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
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
  private static final String WORKBOOK_MESSAGE =
      ": is a workbook or another office document. Save the sheet as CSV, and give that.";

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
   * list.
   */
  public List<TextFile> find(NamedLocation input) {
    Location location = input.location();
    try {
      if (!location.exists()) {
        throw new BadInputException(input.label() + ": no such file or folder. Check the path.");
      }
      return location.isFolder()
          ? inFolder(input)
          : inFile(TextFile.at(TemporaryCopy.ifPipe(location), input.label()));
    } catch (IOException e) {
      throw IoErrors.unreadable(input.label(), e);
    }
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
      return beside.exists() ? find(new NamedLocation(beside, label)) : List.of();
    } catch (IOException e) {
      throw IoErrors.unreadable(label, e);
    }
  }

  private List<TextFile> inFolder(NamedLocation folder) throws IOException {
    Location location = folder.location();
    boolean generated =
        location.resolve(PendingResult.EDGES).exists()
            && location.resolve(PendingResult.SUMMARY).exists();
    List<String> names =
        generated
            ? List.of(PendingResult.EDGES)
            : location.list().stream().map(Location::name).toList();
    String prefix = folder.label() + (folder.label().endsWith("/") ? "" : "/");
    List<TextFile> files = new ArrayList<>();
    for (String name : graphFiles(prefix, names)) {
      files.addAll(find(new NamedLocation(location.resolve(name), prefix + name)));
    }
    return files;
  }

  private List<TextFile> inFile(TextFile file) {
    String magic = magic(file);
    ArchiveFormat archive = ArchiveFormat.of(magic);
    if (archive == ArchiveFormat.NONE) {
      return List.of(withDetectedEncoding(file, magic));
    }
    List<String> members = members(file, archive);
    if (members.contains("[Content_Types].xml")
        || members.contains("mimetype")
        || members.contains("xl/workbook.xml")) {
      throw new BadInputException(file.label() + WORKBOOK_MESSAGE);
    }
    List<String> chosen = graphFiles(file.label() + "/", members);
    // Several files count as one graph only if they are numbered parts, or a .v and an .e file.
    if (chosen.stream().map(name -> name.replaceAll("\\d+|\\.[ev]$", "")).distinct().count() > 1
        || Set.copyOf(chosen).size() < chosen.size()) {
      throw new BadInputException(
          "%s: contains several files, such as %s and %s. Extract it, and give the files of the graph."
              .formatted(file.label(), chosen.get(0), chosen.get(chosen.size() - 1)));
    }
    return chosen.stream()
        .map(name -> file.member(archive, name))
        .map(member -> withDetectedEncoding(member, magic(member)))
        .toList();
  }

  private static List<String> members(TextFile file, ArchiveFormat archive) {
    try (InputStream in = file.openDecompressed()) {
      if (archive == ArchiveFormat.ZIP && !file.isCompressed()) {
        ArchiveFormat.checkZipEnd(file.location(), file.size());
      }
      return archive.members(in);
    } catch (IOException e) {
      throw BadInputException.at(file.label(), 1, TextFile.damagedArchiveMessage(e));
    }
  }

  private List<String> graphFiles(String prefix, List<String> paths) {
    boolean konect = paths.stream().anyMatch(path -> baseName(path).startsWith("out."));
    List<String> chosen = new ArrayList<>();
    for (String path : paths.stream().sorted().toList()) {
      String name = baseName(path);
      if (name.startsWith(".") || name.startsWith("_") || path.startsWith("__MACOSX/")) {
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
    if (magic.startsWith("\320\317\021\340")) {
      throw new BadInputException(file.label() + WORKBOOK_MESSAGE);
    }
    if (Compression.of(magic) != Compression.NONE
        || ArchiveFormat.of(magic) != ArchiveFormat.NONE) {
      throw new BadInputException(
          file.label() + ": is compressed or archived twice. Extract the outer layer first.");
    }
    TextEncoding encoding = TextEncoding.of(magic, options.encoding());
    if (encoding.needsConversion()) {
      notes.add("the text is " + encoding.charset());
    } else if (isBinary(magic)) {
      throw BadInputException.at(
          file.label(), 1, "this is binary data. Export the graph as text, such as CSV.");
    }
    return file.withEncoding(encoding);
  }

  /** Needs many control characters: a single one is an error in its line only. */
  private static boolean isBinary(String magic) {
    long controls = magic.chars().filter(c -> c < '\t' || (c > '\r' && c < '\032')).count();
    return (controls > 2 && 50 * controls > magic.length()) || magic.startsWith("%PDF-");
  }
}
