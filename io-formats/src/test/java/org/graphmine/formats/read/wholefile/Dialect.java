package org.graphmine.formats.read.wholefile;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** Writes a named, weighted graph in the way that one tool writes one format. */
enum Dialect {
  PAJEK_IGRAPH,
  PAJEK_PROJECT,
  GML_NETWORKX,
  GML_GEPHI,
  GRAPHML_IGRAPH,
  GRAPHML_YED,
  GEXF_GEPHI,
  GEXF_ATTRIBUTES,
  DOT_NAMES,
  DOT_LABELS,
  JSON_NETWORKX,
  JSON_D3,
  JSON_CYTOSCAPE;

  /** Its ends are positions in the list of names. */
  record Arc(int from, int to, double weight) {}

  record Sample(List<String> names, List<Arc> arcs, boolean directed) {
    String vertices(String form, UnaryOperator<String> escape, String separator) {
      return IntStream.range(0, names.size())
          .mapToObj(at -> form.formatted(at, escape.apply(names.get(at)), at + 1))
          .collect(Collectors.joining(separator));
    }

    String edges(String form, IntFunction<Object> end, String separator) {
      return arcs.stream()
          .map(arc -> form.formatted(end.apply(arc.from), end.apply(arc.to), arc.weight))
          .collect(Collectors.joining(separator));
    }

    String edges(String form) {
      return edges(form, at -> at, "\n");
    }

    String choose(String ifDirected, String otherwise) {
      return directed ? ifDirected : otherwise;
    }
  }

  String write(Sample g) {
    return switch (this) {
      case PAJEK_IGRAPH, PAJEK_PROJECT -> pajek(g);
      case GML_NETWORKX, GML_GEPHI -> gml(g);
      case GRAPHML_IGRAPH, GRAPHML_YED -> graphMl(g);
      case GEXF_GEPHI, GEXF_ATTRIBUTES -> gexf(g);
      case DOT_NAMES, DOT_LABELS -> dot(g);
      case JSON_NETWORKX, JSON_D3, JSON_CYTOSCAPE -> json(g);
    };
  }

  private String pajek(Sample g) {
    String count = "*Vertices " + g.names.size();
    if (this == PAJEK_IGRAPH) {
      return lines(
          count,
          g.vertices("%3$d \"%2$s\"", Dialect::backslashed, "\n"),
          g.choose("*Arcs", "*Edges"),
          g.edges("%s %s %s", at -> at + 1, "\n"));
    }
    return lines(
        "*Network n\n*Description \"d\"",
        count,
        g.vertices("%3$d \"%2$s\" 0.1 0.2 ic Red", name -> name.replace("\"", "&#34;"), "\r\n"),
        g.choose("*Edges\n*Arcs", "*Arcs\n*Edges"),
        g.edges("1: %s %s %s c Blue [1-*]", at -> at + 1, "\r\n"),
        "\n*Partition p",
        count,
        "7\n".repeat(g.names.size()));
  }

  private String gml(Sample g) {
    String nodes =
        g.vertices("node [ id %d label \"%s\" Id 9 graphics [ x 1 ] ]", Dialect::xml, "\n");
    return this == GML_NETWORKX
        ? lines(
            "graph [",
            nodes,
            g.edges("edge [ source %s target %s Source \"x\" weight %s value 3 ]"),
            g.choose("directed 1 ]", "]"))
        : lines(
            "Creator \"Gephi\" comment \"two\nlines\"\ngraph\n[",
            nodes,
            g.edges("edge [ id 1 source %s target %s value %s directed " + g.choose("1]", "0]")),
            "]");
  }

  private String graphMl(Sample g) {
    String graph = "<graph edgedefault='" + g.choose("directed", "undirected") + "'>";
    String keys =
        "<?xml version='1.0'?>\n<graphml xmlns='urn:g' xmlns:y='urn:y'>"
            + "<key id='w' for='edge' attr.name='weight'><default>1</default></key>"
            + "<key id='n' for='node' attr.name='name'/>"
            + "<key id='g' for='node' yfiles.type='nodegraphics'/>";
    String edges =
        g.edges("<edge source='n%s' target='n%s' sourceport='p'><data key='w'>%s</data></edge>")
            .replace("<data key='w'>1.0</data>", "");
    String nodes =
        this == GRAPHML_IGRAPH
            ? g.vertices("<node id='n%d'><data key='n'>%s</data></node>", Dialect::xml, "\n")
            : g.vertices(
                    "<node id='n%d'><port name='p'><data key='n'>port</data></port><data key='g'>"
                        + "<y:ShapeNode><y:NodeLabel>%s<y:LabelModel/></y:NodeLabel></y:ShapeNode>"
                        + "</data>",
                    Dialect::xml, graph)
                + "</node></graph>".repeat(g.names.size() - 1)
                + "</node>";
    return lines(keys, graph, nodes, edges, "</graph></graphml>");
  }

  private String gexf(Sample g) {
    String nodes = g.vertices("<node id='%d' label=\"%s\"/>", Dialect::xml, "\n");
    return this == GEXF_GEPHI
        ? lines(
            "<gexf xmlns='urn:g' version='1.3'><meta><creator>c</creator></meta>",
            g.choose("<graph defaultedgetype='directed'><nodes>", "<graph><nodes>"),
            nodes,
            "</nodes><edges>",
            g.edges("<edge source='%s' target='%s' weight='%s'/>").replace(" weight='1.0'", ""),
            "</edges></graph></gexf>")
        : lines(
            "<!-- no <graphml> -->\n<gexf version='1.1'><graph defaultedgetype='directed'>",
            "<attributes class='edge'><attribute id='0' title='Weight'/></attributes><edges>",
            g.edges(
                g.choose("<edge", "<edge type='undirected'")
                    + " source='%s' target='%s'><attvalues><attvalue for='0' value='%s'/>"
                    + "</attvalues></edge>"),
            "</edges><nodes>",
            nodes,
            "</nodes></graph></gexf>");
  }

  private String dot(Sample g) {
    String operator = g.choose(" -> ", " -- ");
    return this == DOT_NAMES
        ? lines(
            g.choose("digraph {", "graph {") + " node [label=\"\\N\"]",
            g.vertices("\"%2$s\" [shape=box];", Dialect::backslashed, "\n"),
            g.edges(
                "\"%s\":p:n" + operator + "\"\" + \"%s\" [label=<<b>x</b>>, weight=%s]",
                at -> backslashed(g.names.get(at)),
                "\n"),
            "}")
        : lines(
            "/* a\ncomment */ STRICT " + g.choose("DiGraph", "Graph") + " \"a b\"\n{",
            g.edges("subgraph { edge [weight=%3$s] {%1$s}" + operator + "%2$s } // note"),
            g.vertices("%d [label=\"%s\"]", Dialect::backslashed, " "),
            "}");
  }

  private String json(Sample g) {
    UnaryOperator<String> escape = StringEscapeUtils::escapeJson;
    String link = "{\"source\": %s, \"target\": %s, \"weight\": %s, \"x\": NaN}";
    String lists =
        switch (this) {
          case JSON_NETWORKX ->
              "\"graph\": {\"nodes\": [1]}, \"nodes\": [%s], \"edges\": [%s]"
                  .formatted(
                      g.vertices("{\"id\": \"%2$s\"}", escape, ", "),
                      g.edges(link, at -> '"' + escape.apply(g.names.get(at)) + '"', ", "));
          case JSON_D3 ->
              "\n\"links\": [%s],\n\"nodes\": [%s]"
                  .formatted(
                      g.edges(link.replace("weight", "value"), at -> at, ",\n"),
                      g.vertices("{\"name\": \"%2$s\", \"group\": 1}", escape, ",\n"));
          default ->
              "\"elements\": {\"nodes\": [%s], \"edges\": [%s]}"
                  .formatted(
                      g.vertices("{\"data\": {\"id\": \"%d\", \"name\": \"%s\"}}", escape, ",\n"),
                      g.edges("{\"data\": " + link + "}", at -> at, ",\n"));
        };
    return "{" + lists + ", \"directed\": " + g.directed + "}";
  }

  private static String xml(String name) {
    return StringEscapeUtils.escapeXml10(name);
  }

  private static String backslashed(String name) {
    return name.replace("\"", "\\\"");
  }

  private static String lines(String... lines) {
    return String.join("\n", lines) + "\n";
  }
}
