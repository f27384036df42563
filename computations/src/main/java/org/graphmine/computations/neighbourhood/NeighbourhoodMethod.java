package org.graphmine.computations.neighbourhood;

import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gimv.SketchGimv;
import org.graphmine.engine.gimv.SketchMemoryBudget;
import org.graphmine.engine.vertex.Phase;

/** One way to find the neighbourhood function and the radii. An instance serves one run. */
interface NeighbourhoodMethod extends SketchGimv.Observer {
  /** The words for each sketch that it would use if memory allowed. */
  int wantedWords();

  /** Adapts to the available memory, or throws if that is too little. */
  void fit(SketchMemoryBudget budget);

  Step onBlock(Block block, Step then);

  Phase onVertices(Phase then);
}
