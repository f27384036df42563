package org.graphmine.formats.read.table;

import java.util.List;
import java.util.Locale;

/** The ways in which tools write a table of weighted edges. */
enum TableDialect {
  PLAIN("", "%1$d %2$d %3$d", ""),
  NUMPY("", "%1$d.000000e+00 %2$d.000000e+00 %3$d.0e+00", "--numeric-ids"),
  PANDAS(",source,target,weight", "%4$d,%1$d,%2$d,%3$d.0", ""),
  PANDAS_FLOATS("source,target,weight", "%1$d,%2$d.0,%3$d", "--numeric-ids"),
  PANDAS_UNNAMED("0,1,2", "%1$d,%2$d,%3$d", "--header"),
  PANDAS_READ_BACK("Unnamed: 0,u,v,w", "%4$d,%1$d,%2$d,%3$d", ""),
  R_CSV("\"\",\"from\",\"to\",\"weight\"", "\"%5$d\",%1$d,%2$d,%3$d", ""),
  R_CSV2("\"\";\"from\";\"to\";\"weight\"", "\"%5$d\";\"%1$d\";\"%2$d\";%3$d,0", ""),
  R_TABLE("\"from\" \"to\" \"weight\"", "\"%5$d\" %1$d %2$d %3$d", ""),
  EXCEL("\ufeffCalls;;;;\r\n;;;;\r\nFrom;To;Count;;\r", "%1$d;%2$d;%3$d;;\r", ""),
  SPARK_CSV("_c0,_c1,_c2", "%1$d,%2$d,%3$d", ""),
  SPARK_TUPLES("", "(%1$d,%2$d,%3$d)", ""),
  SPARK_PAIRS("", "((%1$d,%2$d),%3$d)", ""),
  GRAPHX("", "Edge(%1$d,%2$d,%3$d)", ""),
  PYSPARK("", "Row(src='%1$d', dst='%2$d', n=%3$d)", ""),
  NETWORKX("", "(%1$d, %2$d, {'weight': %3$d}),", ""),
  NEO4J(":START_ID(User),weight,:END_ID(User),:TYPE", "%1$d,%3$d,%2$d,KNOWS", ""),
  LDBC("creationDate|deleted|Person1.id|Person2.id|weight", "2012-01-01|false|%1$d|%2$d|%3$d", ""),
  BIOGRID("#Interaction ID\tInteractor A\tInteractor B\tScore", "%5$d\t%1$d\t%2$d\t%3$d", ""),
  STRING("protein1 protein2 fusion combined_score", "%1$d %2$d 0 %3$d", "--weight combined_score"),
  MOVIELENS("", "%1$d::%2$d::%3$d::978300760", ""),
  SOCIOPATTERNS("", "14000%4$05d\t%1$d\t%2$d\t%3$d", "--source 2 --target 3"),
  GEPHI("Source,Target,Type,Id,Label,Weight", "%1$d,%2$d,Directed,%4$d,,%3$d", ""),
  GEPHI_SPANISH("Origen;Destino;Tipo;Peso", "%1$d;%2$d;Dirigida;%3$d", "");

  /** An arc with its weight. */
  record Arc(int source, int target, int weight) {}

  private final String header;
  private final String row;
  private final String options;

  /** A row is formatted with the source, the target, the weight, and its number from 0 and 1. */
  TableDialect(String header, String row, String options) {
    this.header = header;
    this.row = row;
    this.options = options;
  }

  String options() {
    return options;
  }

  String write(List<Arc> arcs) {
    StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "\n");
    for (int at = 0; at < arcs.size(); at++) {
      Arc arc = arcs.get(at);
      text.append(String.format(Locale.ROOT, row, arc.source, arc.target, arc.weight, at, at + 1));
      text.append('\n');
    }
    return text.toString();
  }
}
