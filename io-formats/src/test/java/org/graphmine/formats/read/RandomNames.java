package org.graphmine.formats.read;

import java.util.List;
import java.util.Random;

/** Names of vertices that a careless conversion to text would change. */
public final class RandomNames {
  private static final List<String> PIECES =
      List.of(
          "#", "%", ",", ";", "\"", "a\nb", "a\r\nb", "a\tb", "a b", "NA", "007", "Zoë", "<&",
          "😀");

  private RandomNames() {}

  public static String next(Random random) {
    StringBuilder name = new StringBuilder();
    for (int pieces = 1 + random.nextInt(3); pieces > 0; pieces--) {
      name.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return name.toString();
  }
}
