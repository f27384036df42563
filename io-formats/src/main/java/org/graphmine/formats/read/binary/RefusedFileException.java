package org.graphmine.formats.read.binary;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.graphmine.formats.storage.IoErrors;

/** A file that cannot be read. The message gives the cause and the remedy, but not the file. */
public final class RefusedFileException extends IOException {
  private static final long serialVersionUID = 1;

  /** A step of decoding, in which a library may throw anything at damaged data. */
  public interface Decoding<T> {
    T run() throws IOException;
  }

  public RefusedFileException(String problem) {
    super(problem);
  }

  private RefusedFileException(String problem, Throwable cause) {
    super(problem, cause);
  }

  public static RefusedFileException damaged(String reason) {
    return new RefusedFileException(damageMessage(reason));
  }

  /** Runs a step, and reports each of its failures as a refusal of the file. */
  public static <T> T guard(Decoding<T> step) throws IOException {
    try {
      return step.run();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException | StackOverflowError e) {
      throw new RefusedFileException(damageMessage("its data cannot be decoded"), e);
    } catch (OutOfMemoryError e) {
      // Decoders allocate what a count in the data says. A heap that is really full is not the
      // file's fault.
      Runtime jvm = Runtime.getRuntime();
      if (jvm.totalMemory() - jvm.freeMemory() > jvm.maxMemory() / 2) {
        throw e;
      }
      throw new RefusedFileException(damageMessage("a count in it exceeds the memory"), e);
    }
  }

  /** For an error of a library that means damage, unless it is a refusal already. */
  public static RefusedFileException damaged(IOException error) {
    return error instanceof RefusedFileException refused
        ? refused
        : new RefusedFileException(damageMessage(IoErrors.reason(error)), error);
  }

  private static String damageMessage(String reason) {
    return "the file is truncated or damaged (%s). Download or create it again.".formatted(reason);
  }
}
