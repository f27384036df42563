package org.graphmine.formats.read.binary;

/**
 * A limit on something that is held in memory whole. It is checked before the memory is taken.
 *
 * @param what the thing, as the subject of a message
 * @param maxBytes the limit in a large heap
 * @param heapDivisor the limit is at most the heap divided by this
 * @param remedy a sentence
 */
public record SizeLimit(String what, long maxBytes, int heapDivisor, String remedy) {
  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

  public void check(long bytes) throws RefusedFileException {
    long limit = Math.min(maxBytes, HEAP_BYTES / heapDivisor);
    if (bytes > limit) {
      throw new RefusedFileException(
          "%s is over the limit of %d MiB%s. %s"
              .formatted(what, limit >> 20, limit < maxBytes ? " for this heap" : "", remedy));
    }
  }
}
