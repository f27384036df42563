package org.graphmine.computations.neighbourhood;

import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gimv.SketchGimv;
import org.graphmine.engine.gimv.SketchMemoryBudget;
import org.graphmine.engine.vertex.Phase;

/** One way to find the neighbourhood function and the radii. It is good for one run. */
interface NeighbourhoodMethod extends SketchGimv.Observer {
  /** How many words for each sketch it would like there to be room for. */
  int wantedWords();

  /** Suits itself to the memory that there is, or refuses it. */
  void fit(SketchMemoryBudget room);

  Step onBlock(Block block, Step then);

  Phase onVertices(Phase then);
}
