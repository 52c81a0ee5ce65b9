package org.coeval.likelihood.kernel;

/** Picks the fastest kernels that this JVM can run. */
public final class Kernels {
  static final Kernel BEST = load("VectorKernel", Kernel.class, new ScalarKernel());
  static final ReverseKernel REVERSE =
      load("VectorReverseKernel", ReverseKernel.class, new ScalarReverseKernel());

  private Kernels() {}

  /** The density that the segments give each slot of the stars. */
  public static float[] densities(Segments segments, StarBlocks stars) {
    return BEST.densities(segments, stars);
  }

  /** Finds the slopes of the sum of those densities, each times its slot's weight. */
  public static void differentiate(
      Segments segments, StarBlocks stars, float[] weights, SegmentSlopes slopes) {
    slopes.find(BEST, REVERSE, segments, stars, weights);
  }

  /** False when the JVM was started without the module {@code jdk.incubator.vector}. */
  public static boolean vectorised() {
    return !(BEST instanceof ScalarKernel);
  }

  /** By name, because the class cannot even be linked without its module. */
  private static <T> T load(String name, Class<T> kind, T scalar) {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return scalar;
    }
    try {
      return Class.forName(Kernels.class.getPackageName() + "." + name)
          .asSubclass(kind)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the vector kernel is missing from this build", e);
    }
  }
}
