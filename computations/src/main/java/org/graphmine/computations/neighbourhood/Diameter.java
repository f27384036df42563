package org.graphmine.computations.neighbourhood;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gimv.Flow;
import org.graphmine.engine.gimv.SketchGimv;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.formats.result.Summary;

/**
 * Estimates the neighbourhood function N(h), and from it the effective diameter and the average
 * distance, by HADI (Kang, Tsourakakis, Appel, Faloutsos and Leskovec, 2011).
 *
 * <p>A hop takes time linear in the edges whose far end's sketch has just changed.
 *
 * @param registers the number of Flajolet-Martin bit strings at each vertex: a power of two from 8
 *     to 1024. Four times as many halve the error.
 */
public record Diameter(int registers) implements Analysis {
  public static final int DEFAULT_REGISTERS = 64;
  public static final int MAX_HOPS = 256;

  public Diameter {
    checkArgument(
        registers >= 8 && registers <= 1024 && Integer.bitCount(registers) == 1,
        "the number of registers must be a power of two from 8 to 1024");
  }

  public Diameter() {
    this(DEFAULT_REGISTERS);
  }

  @Override
  public String name() {
    return "diameter";
  }

  @Override
  public List<String> columns() {
    return List.of();
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return gimv(block.graph(), block.seed()).onBlock(block, then);
  }

  @Override
  public Phase onVertices(Phase then) {
    return coordinator ->
        gimv(coordinator.graph(), coordinator.seed()).onVertices(then).plan(coordinator);
  }

  private SketchGimv gimv(GraphFacts graph, long seed) {
    return new SketchGimv(
        new FlajoletMartin(registers, graph.vertices(), seed),
        Flow.BETWEEN_NEIGHBOURS,
        MAX_HOPS,
        this::report);
  }

  private void report(double[] pairs, boolean settled, Summary summary) {
    NeighbourhoodFunction function = NeighbourhoodFunction.of(pairs);
    summary.put("diameter.effective", function.effectiveDiameter());
    summary.put("diameter.average_distance", function.averageDistance());
    summary.put("diameter.neighbourhood_function", function.pairs());
    summary.put("diameter.converged", settled);
    summary.put("diameter.sketch", "fm");
    summary.put("diameter.registers", registers);
  }
}
