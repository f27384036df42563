package org.graphmine.formats.read.table;

import java.util.Set;
import org.graphmine.formats.read.parse.DeclaredDirection;

/** Gephi's column Type, which says whether each edge is directed. */
final class EdgeTypes {
  private static final Set<String> TYPE_NAMES = Set.of("type", "tipo", "typ");
  private static final Set<String> SOURCE_NAMES =
      Set.of("source", "origen", "origem", "fuente", "quelle");

  private EdgeTypes() {}

  static DeclaredDirection directionOf(String type) {
    if (type.equalsIgnoreCase("undirected") || type.equalsIgnoreCase("mutual")) {
      return DeclaredDirection.UNDIRECTED;
    }
    return type.equalsIgnoreCase("directed")
        ? DeclaredDirection.DIRECTED
        : DeclaredDirection.UNDECLARED;
  }

  /** The graph is directed if any of its first edges is. */
  static DeclaredDirection directionOf(SampledColumn types) {
    if (types.cells().stream().anyMatch("directed"::equalsIgnoreCase)) {
      return DeclaredDirection.DIRECTED;
    }
    return types.cells().stream().anyMatch("undirected"::equalsIgnoreCase)
        ? DeclaredDirection.UNDIRECTED
        : DeclaredDirection.UNDECLARED;
  }

  static boolean statesDirection(TableColumns table, int column) {
    return hasTypeName(table, column)
        && directionOf(table.values(column)) != DeclaredDirection.UNDECLARED;
  }

  /** Whether a column states directions, or has Gephi's name for them over other words. */
  static boolean isTypeColumn(TableColumns table, int column, int source) {
    return statesDirection(table, column)
        || (hasTypeName(table, column)
            && SOURCE_NAMES.contains(ColumnNames.normalize(table.name(source)))
            && !table.values(column).isNumeric());
  }

  private static boolean hasTypeName(TableColumns table, int column) {
    return TYPE_NAMES.contains(ColumnNames.normalize(table.name(column)));
  }
}
