package org.graphmine.formats.read.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Recognises headers whose two ends are different kinds of thing, such as users and films. */
final class VertexKinds {
  /** The id columns of neo4j-admin's import files, with their id space. */
  private static final Pattern NEO4J_ID =
      Pattern.compile("[^:]*:(?:START_|END_)?ID(?:\\(([^)]*)\\))?(?:\\{.*)?");

  /** Words that name a role in a relation between things of one kind. */
  private static final Set<String> ROLES =
      Set.of(
          ("source target src dst from to start end head tail node vertex left right ego alter"
                  + " friend follower followee follows neighbor neighbour partner parent child"
                  + " manager contact other winner loser caller callee who whom")
              .split(" ", -1));

  private VertexKinds() {}

  static boolean isNeo4jId(String name) {
    return NEO4J_ID.matcher(name).matches();
  }

  /** The id space of a Neo4j column. It is empty for the global one, and for any other column. */
  static String idSpace(String name) {
    Matcher id = NEO4J_ID.matcher(name);
    return id.matches() && id.group(1) != null ? id.group(1) : "";
  }

  static boolean haveDifferentIdSpaces(String source, String target) {
    return isNeo4jId(source) && isNeo4jId(target) && !idSpace(source).equals(idSpace(target));
  }

  /**
   * A note, if the ends are named as two kinds of thing and share ids. Two columns of integers are
   * taken to share some below the sampled rows.
   */
  static Optional<String> note(TableColumns table, ColumnRoles roles, boolean sampledAll) {
    List<String> names = List.of(table.name(roles.source()), table.name(roles.target()));
    if (table.isPositional() || !nameTwoKinds(names)) {
      return Optional.empty();
    }
    SampledColumn sources = table.values(roles.source());
    SampledColumn targets = table.values(roles.target());
    boolean numbered = sources.isIntegers() && targets.isIntegers();
    boolean namedAsIds =
        names.stream().allMatch(name -> ColumnNames.normalize(name).endsWith("id"));
    if (sources.shared(targets) > 0 ? !(numbered || namedAsIds) : sampledAll || !numbered) {
      return Optional.empty();
    }
    return Optional.of(
        "an id that is in both %s and %s was read as one vertex; if they are different kinds of thing, add --bipartite"
            .formatted(table.label(roles.source()), table.label(roles.target())));
  }

  private static boolean nameTwoKinds(List<String> names) {
    if (ColumnNames.findEndpointWords(names).isPresent()
        || ColumnNames.findSimilarNames(names).isPresent()) {
      return false;
    }
    Set<String> source = kindWords(names.get(0));
    Set<String> target = kindWords(names.get(1));
    return !source.isEmpty()
        && !target.isEmpty()
        && Collections.disjoint(source, target)
        && Collections.disjoint(source, ROLES)
        && Collections.disjoint(target, ROLES);
  }

  private static Set<String> kindWords(String name) {
    return ColumnNames.words(name)
        .filter(word -> !Set.of("", "id", "no", "idx", "index", "key").contains(word))
        .collect(Collectors.toSet());
  }
}
