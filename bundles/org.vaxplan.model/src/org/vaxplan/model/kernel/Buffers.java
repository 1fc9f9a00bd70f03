package org.vaxplan.model.kernel;

/** One thread's temporary arrays, each at least as long as a state. They hold nothing between two calls. */
final class Buffers {
  private static final ThreadLocal<Buffers> OF_THREAD =
      ThreadLocal.withInitial(() -> new Buffers(0));

  /** For {@link BlockMatrix#addProduct}. */
  final double[] shifted;

  final double[] a;
  final double[] b;
  final double[] c;
  final double[] d;
  final double[] e;

  private Buffers(int length) {
    shifted = new double[length];
    a = new double[length];
    b = new double[length];
    c = new double[length];
    d = new double[length];
    e = new double[length];
  }

  /** The current thread's, of at least this length. */
  static Buffers of(int length) {
    Buffers buffers = OF_THREAD.get();
    if (buffers.shifted.length < length) {
      buffers = new Buffers(length);
      OF_THREAD.set(buffers);
    }
    return buffers;
  }
}
