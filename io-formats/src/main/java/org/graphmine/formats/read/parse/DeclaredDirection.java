package org.graphmine.formats.read.parse;

import java.util.regex.Pattern;
import org.graphmine.formats.read.text.FileHead;

/** The direction of the edges, as a file declares it. */
public enum DeclaredDirection {
  DIRECTED,
  UNDIRECTED,
  UNDECLARED;

  private static final Pattern UNDIRECTED_COMMENT =
      Pattern.compile("(#\\s*Undirected graph|%\\s*(sym|undirected))\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern DIRECTED_COMMENT =
      Pattern.compile("(#\\s*Directed graph|%\\s*(asym|directed))\\b", Pattern.CASE_INSENSITIVE);

  /** The direction in a comment at the top of a file, as SNAP and KONECT write it. */
  public static DeclaredDirection declaredIn(FileHead head) {
    DeclaredDirection direction = UNDECLARED;
    for (FileHead.Line comment : head.comments()) {
      if (UNDIRECTED_COMMENT.matcher(comment.text()).lookingAt()) {
        direction = UNDIRECTED;
      } else if (DIRECTED_COMMENT.matcher(comment.text()).lookingAt()) {
        direction = DIRECTED;
      }
    }
    return direction;
  }
}
