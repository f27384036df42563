package org.graphmine.formats.read.linebased;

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
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.parse.LineTokenizer;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/** Giraph's JSON lines: {@code [id, value, [[target, weight], ...]]} for each vertex. */
public record GiraphJsonLayout(WeightParser weights) implements FileLayout {
  private static final Pattern START =
      Pattern.compile("\\[\\s*(\"[^\\n]*?\"|[-\\d]+)\\s*,.*?,\\s*\\[\\s*[\\[\\]]");

  public static boolean matches(FileHead head) {
    String first = head.first().text();
    return first.startsWith("[") && START.matcher(Ascii.truncate(first, 1000, "")).lookingAt();
  }

  @Override
  public String format() {
    return "Giraph JSON";
  }

  @Override
  public DeclaredDirection direction() {
    return DeclaredDirection.UNDECLARED;
  }

  /** The format gives every edge a value. */
  @Override
  public boolean hasWeights() {
    return true;
  }

  @Override
  public boolean isVertexByVertex() {
    return true;
  }

  @Override
  public EdgeParser parser(TextFile file, LineReader lines, IdDecoder idDecoder) {
    return new Parser(lines, idDecoder, weights);
  }

  /** Parses a whole line before returning its first arc, so that a bad line yields no arcs. */
  private static final class Parser extends EdgeParser {
    private final JsonFactory factory = new JsonFactory();
    private final LineReader lines;

    private final WeightParser weights;
    private final LineTokenizer tokens;
    private final List<VertexId> targets = new ArrayList<>();
    private final DoubleArrayList arcWeights = new DoubleArrayList();
    private int nextArc;

    Parser(LineReader lines, IdDecoder idDecoder, WeightParser weights) {
      this.lines = lines;

      this.weights = weights;
      this.tokens = new LineTokenizer(idDecoder, RowSplitter.WHITESPACE);
    }

    @Override
    public boolean next() throws IOException {
      if (nextArc == arcWeights.size()) {
        if (!tokens.nextDataLine(lines)) {
          return false;
        }
        discardLine();
        readLine();
      }
      vertexOnly = arcWeights.isEmpty();
      if (!vertexOnly) {
        target.set(targets.get(nextArc));
        weight = arcWeights.getDouble(nextArc++);
      }
      return true;
    }

    @Override
    protected void discardLine() {
      arcWeights.clear();
      nextArc = 0;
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
      if (targets.size() == arcWeights.size()) {
        targets.add(new VertexId());
      }
      readId(json, targets.get(arcWeights.size()));
      boolean hasNoWeight = json.nextToken() == JsonToken.END_ARRAY;
      arcWeights.add(weights.read(hasNoWeight ? "" : json.getText()));
      require(hasNoWeight || json.nextToken() == JsonToken.END_ARRAY);
    }

    private static void readId(JsonParser json, VertexId into) throws IOException {
      JsonToken token = json.nextToken();
      require(
          (token == JsonToken.VALUE_NUMBER_INT || token == JsonToken.VALUE_STRING)
              && json.getTextLength() > 0);
      IdDecoder.setDecoded(into, json.getText());
    }

    private static void require(boolean condition) {
      if (!condition) {
        throw new MalformedLineException(
            "a line of Giraph JSON must have the form [id, value, [[target, weight], ...]]. Correct"
                + " this line.");
      }
    }
  }
}
