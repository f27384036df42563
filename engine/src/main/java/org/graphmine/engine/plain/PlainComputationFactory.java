package org.graphmine.engine.plain;

import static com.google.common.base.Preconditions.checkArgument;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.giraph.conf.DefaultMessageClasses;
import org.apache.giraph.conf.GiraphTypes;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.factories.DefaultComputationFactory;
import org.apache.giraph.io.EdgeInputFormat;
import org.apache.giraph.io.VertexInputFormat;
import org.apache.giraph.utils.ConfigurationUtils;
import org.apache.giraph.utils.ReflectionUtils;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;

/**
 * Completes the job of a {@link PlainComputation} with its types and its combiner, and leaves any
 * other job as it is.
 *
 * <p>Giraph reads a job's types from the computation's class, and of a generic class gets only the
 * bounds. Its own remedy takes four options. It calls this factory before it checks the types on
 * the client, and before it uses them in a task.
 */
public final class PlainComputationFactory<
        I extends WritableComparable<? super I>, V extends Writable, E extends Writable>
    extends DefaultComputationFactory<I, V, E> {

  @Override
  public void checkConfiguration(ImmutableClassesGiraphConfiguration<I, V, E> conf) {
    super.checkConfiguration(conf);
    if (isPlain(conf)) {
      inferTypes(conf);
    }
  }

  @Override
  public void initialize(ImmutableClassesGiraphConfiguration<I, V, E> conf) {
    if (isPlain(conf)) {
      inferTypes(conf);
      setCombiner(conf);
    }
  }

  private boolean isPlain(ImmutableClassesGiraphConfiguration<I, V, E> conf) {
    return PlainComputation.class.isAssignableFrom(conf.getComputationClass());
  }

  private void inferTypes(ImmutableClassesGiraphConfiguration<I, V, E> conf) {
    GiraphTypes<I, V, E> types = conf.getGiraphTypes();
    List<Class<?>> ids = new ArrayList<>(List.of(types.getVertexIdClass()));
    List<Class<?>> edgeValues = new ArrayList<>(List.of(types.getEdgeValueClass()));
    Class<?> readValue = Writable.class;
    if (conf.hasEdgeInputFormat()) {
      Class<?>[] read =
          ReflectionUtils.getTypeArguments(EdgeInputFormat.class, conf.getEdgeInputFormatClass());
      ids.add(read[0]);
      edgeValues.add(read[1]);
    }
    if (conf.hasVertexInputFormat()) {
      Class<?>[] read =
          ReflectionUtils.getTypeArguments(
              VertexInputFormat.class, conf.getVertexInputFormatClass());
      ids.add(read[0]);
      readValue = read[1];
      edgeValues.add(read[2]);
    }

    types.setVertexIdClass(firstConcrete(ids));
    types.setEdgeValueClass(firstConcrete(edgeValues));
    // A computation leaves the type of its value open only where the value is an id.
    types.setVertexValueClass(
        firstConcrete(List.of(types.getVertexValueClass(), types.getVertexIdClass())));
    checkArgument(
        readValue.isAssignableFrom(types.getVertexValueClass()),
        "the vertex values of %s are %s, but the input format reads %s."
            + " Name a format with such values, or an edge input format with -eif.",
        computationName(conf),
        types.getVertexValueClass().getSimpleName(),
        readValue.getSimpleName());
    types.writeTo(conf);

    // These have noted the bounds, when the configuration was made.
    ConfigurationUtils.configureIfPossible(conf.getVertexIdFactory(), conf);
    ConfigurationUtils.configureIfPossible(conf.getVertexValueFactory(), conf);
    ConfigurationUtils.configureIfPossible(conf.getEdgeValueFactory(), conf);
  }

  @SuppressWarnings("unchecked") // Giraph checks the types against each other afterwards.
  private static <T> Class<T> firstConcrete(List<Class<?>> candidates) {
    return (Class<T>)
        candidates.stream()
            .filter(Writable.class::isAssignableFrom)
            .filter(type -> !Modifier.isAbstract(type.getModifiers()))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the input format leaves its types open. Set giraph.vertexIdClass,"
                            + " giraph.vertexValueClass, giraph.edgeValueClass and"
                            + " giraph.outgoingMessageValueClass."));
  }

  /** Only in a task: the client's check refuses a combiner that is not for one type of id. */
  @SuppressWarnings("unchecked") // The master checks it against the type of the messages.
  private <M extends Writable> void setCombiner(ImmutableClassesGiraphConfiguration<I, V, E> conf) {
    if (!conf.useOutgoingMessageCombiner()
        && conf.<M>getOutgoingMessageClasses() instanceof DefaultMessageClasses<I, M> messages
        && (Object) createComputation(conf) instanceof PlainComputation<?, ?, ?, ?> computation) {
      computation
          .combiner()
          .ifPresent(
              type ->
                  messages.setMessageCombinerClass((Class<? extends MessageCombiner<I, M>>) type));
    }
  }
}
