package org.graphmine.formats.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of a run, as {@code summary.json} holds them: nested objects, reached by dotted
 * keys such as {@code triangles.count}.
 *
 * <p>A value is a number, a boolean, a string, a nested summary, or a list of these.
 */
public final class Summary implements Serializable {
  private static final long serialVersionUID = 1;

  private static final List<String> NOT_FINITE = List.of("Infinity", "-Infinity", "NaN");

  private enum Literal {
    NULL
  }

  private final LinkedHashMap<String, Object> entries = new LinkedHashMap<>();

  public Summary put(String key, Object value) {
    int dot = key.indexOf('.');
    if (dot < 0) {
      entries.put(key, value);
    } else {
      Object section = entries.computeIfAbsent(key.substring(0, dot), name -> new Summary());
      ((Summary) section).put(key.substring(dot + 1), value);
    }
    return this;
  }

  /** Writes JSON's null, for a key that is always present and may have no value. */
  public Summary putNull(String key) {
    return put(key, Literal.NULL);
  }

  /** Adds all the entries of another summary, merging the sections that both have. */
  public Summary putAll(Summary other) {
    other.entries.forEach(
        (key, value) -> {
          if (value instanceof Summary theirs && entries.get(key) instanceof Summary ours) {
            ours.putAll(theirs);
          } else {
            entries.put(key, value);
          }
        });
    return this;
  }

  /** Takes an entry out, if it is there. */
  public Summary remove(String key) {
    int dot = key.indexOf('.');
    if (dot < 0) {
      entries.remove(key);
    } else if (entries.get(key.substring(0, dot)) instanceof Summary section) {
      section.remove(key.substring(dot + 1));
    }
    return this;
  }

  public boolean has(String key) {
    return find(key) != null;
  }

  /** The keys of the top level, in order. */
  public List<String> keys() {
    return List.copyOf(entries.keySet());
  }

  public long getLong(String key) {
    return get(key, Number.class).longValue();
  }

  /** JSON has no number for infinity and NaN, so a stored summary holds those as text. */
  public double getDouble(String key) {
    if (find(key) instanceof String text && NOT_FINITE.contains(text)) {
      return Double.parseDouble(text);
    }
    return get(key, Number.class).doubleValue();
  }

  public boolean getBoolean(String key) {
    return get(key, Boolean.class);
  }

  public String getString(String key) {
    return get(key, String.class);
  }

  public Summary getSection(String key) {
    return get(key, Summary.class);
  }

  public <T> List<T> getList(String key, Class<T> elementType) {
    List<?> list = get(key, List.class);
    return list.stream().map(elementType::cast).toList();
  }

  private <T> T get(String key, Class<T> type) {
    Object value = find(key);
    if (value == null) {
      throw new NoSuchElementException("the summary has no " + key);
    }
    return type.cast(value);
  }

  /** The value at a key, of whatever type, or null. */
  public @Nullable Object find(String key) {
    int dot = key.indexOf('.');
    if (dot < 0) {
      return entries.get(key);
    }
    return entries.get(key.substring(0, dot)) instanceof Summary section
        ? section.find(key.substring(dot + 1))
        : null;
  }

  /** The text of {@code summary.json}. */
  public String toJson() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("");
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(this, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /** Jackson's streaming half loads in a fraction of the time that its object mapper takes. */
  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Summary section) {
      json.writeStartObject();
      for (Map.Entry<String, Object> entry : section.entries.entrySet()) {
        json.writeFieldName(entry.getKey());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(element, json);
      }
      json.writeEndArray();
    } else if (value instanceof Literal) {
      json.writeNull();
    } else {
      json.writeObject(value);
    }
  }

  @Override
  public String toString() {
    return toJson();
  }
}
