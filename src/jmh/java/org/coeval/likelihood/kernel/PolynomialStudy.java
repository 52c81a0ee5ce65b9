package org.coeval.likelihood.kernel;

import static org.coeval.Bench.print;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * Fits the polynomials of {@link Kernel} again, and prints them beside those in use.
 *
 * <p>Each is a least-squares fit to the eighth root of its function, at the extrema of a Chebyshev
 * polynomial. The residuals are relative, and count for less far out, where the density is slight.
 */
public final class PolynomialStudy {
  private static final int NODES = 4001;
  private static final int CHECKED_POINTS = 100_001;

  /**
   * A function of x from 0 to {@code end}, whose eighth root is a polynomial in z.
   *
   * @param halfWidth z runs from minus this to plus this as x runs from 0 to {@code end}
   * @param tolerance what the relative residual at x is divided by
   */
  private record Approximation(
      String letter,
      DoubleUnaryOperator exact,
      double end,
      double halfWidth,
      DoubleUnaryOperator tolerance) {

    /** In rising powers of z. The fit is made on -1 to 1, where the powers are of one size. */
    float[] fit(int terms) {
      RealMatrix design = new Array2DRowRealMatrix(NODES, terms);
      RealVector wanted = new ArrayRealVector(NODES);
      for (int node = 0; node < NODES; node++) {
        double u = FastMath.cos(Math.PI * node / (NODES - 1));
        double x = end * (u + 1) / 2;
        double root = FastMath.pow(exact.applyAsDouble(x), 1.0 / 8);
        double weight = 1 / (root * tolerance.applyAsDouble(x));
        wanted.setEntry(node, weight * root);
        for (int power = 0; power < terms; power++) {
          design.setEntry(node, power, weight * FastMath.pow(u, power));
        }
      }
      RealVector solution = new QRDecomposition(design).getSolver().solve(wanted);
      float[] coefficients = new float[terms];
      for (int power = 0; power < terms; power++) {
        coefficients[power] = (float) (solution.getEntry(power) / FastMath.pow(halfWidth, power));
      }
      return coefficients;
    }

    /** Relative, of the eighth power, in double precision: without the kernel's own rounding. */
    double largestError(float[] coefficients) {
      PolynomialFunction root =
          new PolynomialFunction(
              IntStream.range(0, coefficients.length).mapToDouble(i -> coefficients[i]).toArray());
      double largest = 0;
      for (int point = 0; point < CHECKED_POINTS; point++) {
        double u = 2.0 * point / (CHECKED_POINTS - 1) - 1;
        double value = FastMath.pow(root.value(u * halfWidth), 8);
        largest = Math.max(largest, Math.abs(value / exact.applyAsDouble(end * (u + 1) / 2) - 1));
      }
      return largest;
    }
  }

  private PolynomialStudy() {}

  public static void main(String[] arguments) {
    compare(
        new Approximation(
            "Q",
            x -> Erf.erfc(x / Math.sqrt(2)) / 2,
            Kernel.REACH,
            Kernel.REACH,
            x -> 1 + FastMath.pow(x / 3.5, 4)),
        Kernel.Q0,
        Kernel.Q1,
        Kernel.Q2,
        Kernel.Q3,
        Kernel.Q4,
        Kernel.Q5,
        Kernel.Q6,
        Kernel.Q7,
        Kernel.Q8,
        Kernel.Q9,
        Kernel.Q10,
        Kernel.Q11);
    compare(
        new Approximation(
            "E",
            y -> FastMath.exp(-y / 2),
            Kernel.REACH_SQUARED,
            Kernel.REACH_SQUARED / 2,
            y -> 1 + FastMath.pow(y / 24, 2)),
        Kernel.E0,
        Kernel.E1,
        Kernel.E2,
        Kernel.E3,
        Kernel.E4,
        Kernel.E5,
        Kernel.E6,
        Kernel.E7,
        Kernel.E8);
  }

  private static void compare(Approximation approximation, float... inUse) {
    float[] fitted = approximation.fit(inUse.length);
    print("| Coefficient | In use | Fitted | Difference, in ulps |%n|---|---|---|---|");
    for (int power = 0; power < inUse.length; power++) {
      print(
          "| %s%d | %s | %s | %.0f |",
          approximation.letter(),
          power,
          inUse[power],
          fitted[power],
          (fitted[power] - inUse[power]) / Math.ulp(inUse[power]));
    }
    print(
        "| Largest relative error | %.2e | %.2e | |%n",
        approximation.largestError(inUse), approximation.largestError(fitted));
  }
}
