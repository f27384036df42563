package org.graphmine.formats.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Ascii;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.graphmine.formats.VertexId;

/** Giraph's JSON lines: {@code [id, value, [[target, weight], ...]]} for each vertex. */
record GiraphJson(Weights weights) implements Layout {
  private static final Pattern START =
      Pattern.compile("\\[\\s*(\"[^\\n]*?\"|[-\\d]+)\\s*,.*?,\\s*\\[\\s*[\\[\\]]");

  static boolean matches(Head head) {
    String first = head.first().text();
    return first.startsWith("[") && START.matcher(Ascii.truncate(first, 1000, "")).lookingAt();
  }

  @Override
  public String format() {
    return "Giraph JSON";
  }

  @Override
  public Direction direction() {
    return Direction.UNSTATED;
  }

  @Override
  public boolean isVertexByVertex() {
    return true;
  }

  @Override
  public EdgeParser parser(TextFile file, Lines lines, Ids ids) {
    return new Parser(lines, ids, weights);
  }

  /** Parses a line to its end before it gives an arc, so that a bad line gives none. */
  private static final class Parser extends EdgeParser {
    private final JsonFactory factory = new JsonFactory();
    private final Lines lines;

    private final Weights weights;
    private final Words words;
    private final List<VertexId> targets = new ArrayList<>();
    private final DoubleArrayList values = new DoubleArrayList();
    private int given;

    Parser(Lines lines, Ids ids, Weights weights) {
      this.lines = lines;

      this.weights = weights;
      this.words = new Words(ids, Cells.BLANKS);
    }

    @Override
    boolean next() throws IOException {
      if (given == values.size()) {
        if (!words.nextDataLine(lines)) {
          return false;
        }
        abandonLine();
        readLine();
      }
      vertexOnly = values.isEmpty();
      if (!vertexOnly) {
        target.set(targets.get(given));
        weight = values.getDouble(given++);
      }
      return true;
    }

    @Override
    void abandonLine() {
      values.clear();
      given = 0;
    }

    private void readLine() {
      try (JsonParser json =
          factory.createParser(lines.bytes(), lines.start(), lines.end() - lines.start())) {
        require(json.nextToken() == JsonToken.START_ARRAY);
        readId(json, source);
        require(json.nextToken() != JsonToken.END_ARRAY);
        json.skipChildren();
        require(json.nextToken() == JsonToken.START_ARRAY);
        while (json.nextToken() == JsonToken.START_ARRAY) {
          readArc(json);
        }
        require(
            json.currentToken() == JsonToken.END_ARRAY
                && json.nextToken() == JsonToken.END_ARRAY
                && json.nextToken() == null);
      } catch (IOException e) {
        require(false);
      }
    }

    private void readArc(JsonParser json) throws IOException {
      if (targets.size() == values.size()) {
        targets.add(new VertexId());
      }
      readId(json, targets.get(values.size()));
      boolean bare = json.nextToken() == JsonToken.END_ARRAY;
      values.add(weights.read(bare ? "" : json.getText()));
      require(bare || json.nextToken() == JsonToken.END_ARRAY);
    }

    private static void readId(JsonParser json, VertexId into) throws IOException {
      JsonToken token = json.nextToken();
      require(
          (token == JsonToken.VALUE_NUMBER_INT || token == JsonToken.VALUE_STRING)
              && json.getTextLength() > 0);
      Ids.setDecoded(into, json.getText());
    }

    private static void require(boolean holds) {
      if (!holds) {
        throw new MalformedLine(
            "a line of Giraph's JSON is [id, value, [[target, weight], ...]], and this is not."
                + " Correct it.");
      }
    }
  }
}
