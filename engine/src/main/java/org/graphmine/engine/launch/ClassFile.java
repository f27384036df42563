package org.graphmine.engine.launch;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Reads the names of classes from a class file's constant pool (JVM Specification, section 4.4).
 * The version of ASM that Giraph depends on rejects class files newer than Java 8.
 */
final class ClassFile {
  private static final int HEADER_BYTES = 8;

  // The tags of the constants that are not just skipped.
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;

  /** A class in a descriptor or a generic signature, such as {@code Ljava/util/List;}. */
  private static final Pattern IN_DESCRIPTOR =
      Pattern.compile("L([\\p{javaJavaIdentifierPart}/]+)[;<]");

  private ClassFile() {}

  /**
   * The binary names of the classes that a class file refers to. A string constant that looks like
   * a descriptor adds a name too.
   */
  static Set<String> referencedClasses(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    in.skipNBytes(HEADER_BYTES);
    String[] texts = new String[in.readUnsignedShort()];
    BitSet isClassName = new BitSet();
    for (int index = 1; index < texts.length; ) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case UTF8 -> texts[index] = in.readUTF();
        case CLASS -> isClassName.set(in.readUnsignedShort());
        default -> in.skipNBytes(sizeOf(tag));
      }
      index += tag == LONG || tag == DOUBLE ? 2 : 1;
    }
    Set<String> names = new TreeSet<>();
    for (int index = 1; index < texts.length; index++) {
      String text = texts[index];
      if (isClassName.get(index) && !text.startsWith("[")) {
        names.add(text.replace('/', '.'));
      } else if (text != null) {
        IN_DESCRIPTOR
            .matcher(text)
            .results()
            .forEach(match -> names.add(match.group(1).replace('/', '.')));
      }
    }
    return names;
  }

  /** The number of bytes that follow a constant's tag. */
  private static int sizeOf(int tag) throws IOException {
    return switch (tag) {
      case 8, 16, 19, 20 -> 2; // String, MethodType, Module, Package
      case 15 -> 3; // MethodHandle
      case 3, 4, 9, 10, 11, 12, 17, 18 -> 4; // Integer, Float, and pairs of indices
      case LONG, DOUBLE -> 8;
      default -> throw new IOException("a class file has a constant of the unknown kind " + tag);
    };
  }
}
