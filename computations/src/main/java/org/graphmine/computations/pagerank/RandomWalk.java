package org.graphmine.computations.pagerank;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Random walk with restart: how close each vertex is to some seeds. It is {@link PageRank} whose
 * walk starts, and restarts, only at the seeds.
 */
public final class RandomWalk implements RandomWalkAnalysis, Task<RandomWalkResult> {
  private static final long serialVersionUID = 1;
  private static final String FOUND = "rwr.found";

  /** Each seed's place in the list. */
  private record Restarting(double damping, Map<VertexId, Integer> seeds)
      implements RandomWalkProgram {
    @Override
    public double initial(VertexId id, GraphFacts graph) {
      return seeds.containsKey(id) ? 1.0 / seeds.size() : 0;
    }

    void find(VertexId id, Totals totals) {
      Integer place = seeds.get(id);
      if (place != null) {
        totals.add(FOUND + place, 1);
      }
    }
  }

  private final List<String> seeds;
  private final Restarting program;
  private final ScalarGimv gimv;

  /** With PageRank's usual damping and convergence. */
  public RandomWalk(List<String> seeds) {
    this(seeds, PageRank.DEFAULT_DAMPING, new PageRank().convergence());
  }

  /** The run refuses a seed that is not in the graph. One that is given twice counts once. */
  public RandomWalk(List<String> seeds, double damping, Convergence convergence) {
    checkArgument(!seeds.isEmpty(), "a walk needs a seed");
    RandomWalkProgram.checkDamping(damping);
    this.seeds = seeds.stream().distinct().toList();
    Map<VertexId, Integer> places = new HashMap<>();
    this.seeds.forEach(seed -> places.put(VertexId.of(seed), places.size()));
    this.program = new Restarting(damping, places);
    this.gimv = new ScalarGimv(RandomWalkResult.NAME, program, convergence);
  }

  /** Internal. */
  @Override
  public ScalarGimv gimv() {
    return gimv;
  }

  @Override
  public Optional<RandomWalkResult> findResult(ResultView result) {
    return RandomWalkResult.find(result);
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep -> {
      VertexId id = new VertexId();
      for (int vertex = 0; vertex < block.size(); vertex++) {
        program.find(block.results().ids().get(vertex, id), superstep.totals());
      }
      return following -> {
        checkSeeds(following.gathered());
        return gimv.onBlock(block, then).run(following);
      };
    };
  }

  @Override
  public Phase onVertices(Phase then) {
    return coordinator -> {
      coordinator.run(FindSeeds.class, Messages.none(), program);
      return following -> {
        checkSeeds(following.gathered());
        return gimv.onVertices(then).plan(following);
      };
    };
  }

  /** The vertex engine's first superstep. Internal. */
  public static final class FindSeeds extends VertexComputation<Writable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
      parameters(Restarting.class).find(vertex.getId(), totals());
    }
  }

  private void checkSeeds(Totals gathered) {
    for (int place = 0; place < seeds.size(); place++) {
      if (!gathered.has(FOUND + place)) {
        throw new BadInputException(
            "the seed '%s' is not a vertex of the graph. Spell it exactly as the file does."
                .formatted(seeds.get(place)));
      }
    }
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    gimv.summarise(totals, graph, summary);
    summary.put(RandomWalkResult.SEEDS, seeds);
  }
}
