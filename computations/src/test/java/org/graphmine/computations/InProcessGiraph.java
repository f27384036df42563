package org.graphmine.computations;

import static org.mockito.AdditionalAnswers.answer;
import static org.mockito.AdditionalAnswers.answerVoid;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.giraph.comm.WorkerClientRequestProcessor;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.giraph.graph.Computation;
import org.apache.giraph.graph.GraphState;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.master.AggregatorBroadcast;
import org.apache.giraph.utils.WritableUtils;
import org.apache.giraph.worker.WorkerGlobalCommUsage;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.mockito.ArgumentMatchers;

/**
 * Runs a computation's supersteps in a loop, with Giraph's own vertices and factories, and mocks in
 * place of its transport. Messages and values are serialised. There is no master: all aggregators
 * are sums of doubles.
 */
final class InProcessGiraph<I extends WritableComparable<? super I>> {
  private final ImmutableClassesGiraphConfiguration<I, Writable, NullWritable> conf;
  private final Function<String, I> idOf;
  private final Map<I, Vertex<I, Writable, NullWritable>> vertices = new HashMap<>();
  private final List<Runnable> mutations = new ArrayList<>();
  private Map<I, List<Writable>> sent = new HashMap<>();
  private Map<String, Double> sums = new HashMap<>();

  InProcessGiraph(GiraphConfiguration job, Function<String, I> idOf) {
    this.conf = new ImmutableClassesGiraphConfiguration<>(job);
    this.idOf = idOf;
    conf.createComputationFactory().initialize(conf);
  }

  /** Like an edge input format, this creates the source but not the target. */
  void addArc(String source, String target) {
    vertex(idOf.apply(source)).addEdge(EdgeFactory.create(idOf.apply(target)));
  }

  /** The printed values by id, once all vertices have halted or the supersteps are used up. */
  Map<String, String> run(int maxSupersteps) throws IOException {
    for (int superstep = 0; superstep < maxSupersteps && isActive(); superstep++) {
      runSuperstep(superstep);
    }
    Map<String, String> values = new HashMap<>();
    vertices.forEach((id, vertex) -> values.put(id.toString(), vertex.getValue().toString()));
    return values;
  }

  private boolean isActive() {
    return !sent.isEmpty() || !vertices.values().stream().allMatch(Vertex::isHalted);
  }

  private void runSuperstep(int superstep) throws IOException {
    // Giraph counts the vertices before it creates the missing ones.
    GraphState state = new GraphState(superstep, vertices.size(), 0, null);
    Map<I, List<Writable>> received = sent;
    sent = new HashMap<>();
    received.keySet().forEach(this::vertex);
    mutations.forEach(Runnable::run);
    mutations.clear();

    @SuppressWarnings("unchecked") // It only gets back the messages that it sent.
    Computation<I, Writable, NullWritable, Writable, Writable> computation =
        (Computation<I, Writable, NullWritable, Writable, Writable>) conf.createComputation();
    computation.initialize(state, transport(), null, aggregators());
    computation.preSuperstep();
    for (Vertex<I, Writable, NullWritable> vertex : vertices.values()) {
      if (!vertex.isHalted() || received.containsKey(vertex.getId())) {
        vertex.wakeUp();
        computation.compute(vertex, received.getOrDefault(vertex.getId(), List.of()));
        vertex.setValue(copy(vertex.getValue(), conf.createVertexValue()));
      }
    }
  }

  private Vertex<I, Writable, NullWritable> vertex(I id) {
    return vertices.computeIfAbsent(
        id,
        missing -> {
          Vertex<I, Writable, NullWritable> vertex = conf.createVertex();
          vertex.initialize(id, conf.createVertexValue());
          return vertex;
        });
  }

  private WorkerClientRequestProcessor<I, Writable, NullWritable> transport() throws IOException {
    WorkerClientRequestProcessor<I, Writable, NullWritable> requests =
        mock(withSettings().stubOnly());
    doAnswer(answerVoid(this::send)).when(requests).sendMessageRequest(any(), any());
    doAnswer(answerVoid(this::sendToAll))
        .when(requests)
        .sendMessageToAllRequest(ArgumentMatchers.<Vertex<I, Writable, NullWritable>>any(), any());
    doAnswer(answerVoid(this::requestEdge)).when(requests).addEdgeRequest(any(), any());
    return requests;
  }

  private void requestEdge(I source, Edge<I, NullWritable> edge) {
    mutations.add(() -> vertex(source).addEdge(edge));
  }

  private void sendToAll(Vertex<I, Writable, NullWritable> vertex, Writable message) {
    vertex.getEdges().forEach(edge -> send(edge.getTargetVertexId(), message));
  }

  private void send(I target, Writable message) {
    Writable arrived = copy(message, conf.createOutgoingMessageValueFactory().newInstance());
    List<Writable> inbox =
        sent.computeIfAbsent(copy(target, conf.createVertexId()), id -> new ArrayList<>());
    MessageCombiner<? super I, Writable> combiner = conf.createOutgoingMessageCombiner();
    if (combiner == null) {
      inbox.add(arrived);
      return;
    }
    if (inbox.isEmpty()) {
      inbox.add(combiner.createInitialMessage());
    }
    combiner.combine(target, inbox.get(0), arrived);
  }

  private WorkerGlobalCommUsage aggregators() {
    Map<String, Double> before = sums;
    sums = new HashMap<>();
    WorkerGlobalCommUsage globals = mock(withSettings().stubOnly());
    doAnswer(
            answerVoid(
                (String name, DoubleWritable term) -> sums.merge(name, term.get(), Double::sum)))
        .when(globals)
        .reduce(any(), any());
    doAnswer(
            answer(
                (String name) ->
                    new AggregatorBroadcast<>(
                        null, new DoubleWritable(before.getOrDefault(name, 0.0)))))
        .when(globals)
        .getBroadcast(any());
    return globals;
  }

  private static <T extends Writable> T copy(T from, T to) {
    WritableUtils.copyInto(from, to);
    return to;
  }
}
