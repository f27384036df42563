package org.graphmine.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import com.google.common.util.concurrent.AtomicDouble;
import com.google.common.util.concurrent.AtomicDoubleArray;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.File;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

class AllowedClassesTest {
  @Test
  void valuesCollectionsAndOwnLambdasPass() throws IOException {
    ArrayList<Object> values =
        new ArrayList<>(List.of(1L, Map.of("a", 2.0), IntArrayList.of(3), Format.values()[0]));
    int captured = values.size();

    assertThat(sent(values)).isEqualTo(values);
    assertThat(sent(new long[][] {{1}})).isEqualTo(new long[][] {{1}});
    assertThat(((IntSupplier) sent((IntSupplier & Serializable) () -> captured)).getAsInt())
        .isEqualTo(4);
  }

  @Test
  void anotherClassIsRefusedWhereverItStands() {
    File file = new File("name");

    for (Serializable value : List.of(file, new File[0], new ArrayList<>(List.of(file)))) {
      assertThatThrownBy(() -> sent(value))
          .isInstanceOf(InvalidClassException.class)
          .hasMessageContainingAll("java.io.File", "graphmine.allowedPackages=java.io");
    }
  }

  @Test
  void aProxyIsRefused() {
    InvocationHandler handler = (InvocationHandler & Serializable) (self, method, values) -> null;
    Object proxy = Proxy.newProxyInstance(null, new Class<?>[] {Runnable.class}, handler);

    assertThatThrownBy(() -> sent((Serializable) proxy)).isInstanceOf(InvalidClassException.class);
  }

  /** Guava's classes stand for a user's. */
  @Test
  void aPlanAllowsThePackagesOfItsClasses() throws IOException {
    AtomicDoubleArray state = new AtomicDoubleArray(3);
    assertThatThrownBy(() -> sent(state)).isInstanceOf(InvalidClassException.class);

    Serialization.fromText(Serialization.toText(new AtomicDouble()), AtomicDouble.class);

    assertThat(sent(state)).hasToString(state.toString());
  }

  private static Object sent(Serializable value) throws IOException {
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    Serialization.write(value, out);
    return Serialization.read(ByteStreams.newDataInput(out.toByteArray()), Object.class);
  }
}
