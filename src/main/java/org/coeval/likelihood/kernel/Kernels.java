package org.coeval.likelihood.kernel;

import java.util.List;

/** Picks the fastest kernel that this JVM can run. */
public final class Kernels {
  static final Kernel BEST = load();

  private Kernels() {}

  /** The density that the segments give each slot of the stars, whose variances are scaled. */
  public static float[] densities(List<Segment> segments, StarBlocks stars, double scale) {
    return BEST.densities(segments, stars, scale);
  }

  /** False when the JVM was started without the module {@code jdk.incubator.vector}. */
  public static boolean vectorised() {
    return !(BEST instanceof ScalarKernel);
  }

  /** By name, because the class cannot even be linked without its module. */
  private static Kernel load() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return new ScalarKernel();
    }
    try {
      return Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
          .asSubclass(Kernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the vector kernel is missing from this build", e);
    }
  }
}
