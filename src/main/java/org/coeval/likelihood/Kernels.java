package org.coeval.likelihood;

/** Picks the fastest kernel that this JVM can run. */
public final class Kernels {
  static final Kernel BEST = load();

  private Kernels() {}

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
