package org.coeval.isochrone.analytic;

import static org.coeval.isochrone.analytic.Formulae.clamp;
import static org.coeval.isochrone.analytic.Formulae.log10;
import static org.coeval.isochrone.analytic.Formulae.mix;
import static org.coeval.isochrone.analytic.Formulae.polyline;
import static org.coeval.isochrone.analytic.Formulae.pow;

/** A star's path along the main sequence: equations 11 to 24 of Hurley, Pols and Tout (2000). */
final class MainSequence {
  private final Track track;
  private final double mass;
  private final double hookMass;
  private final double[] a;

  MainSequence(Track track) {
    this.track = track;
    mass = track.mass;
    hookMass = track.coefficients.hookMass;
    a = track.coefficients.a;
  }

  /** The star at {@code time} Myr. */
  ModelStar at(double time) {
    double tau = time / track.mainSequenceTime();
    double hookTime = track.hookShare() * track.baseTime;
    double toHook = Math.min(1, time / hookTime);
    double inHook = clamp((time - 0.99 * hookTime) / (0.01 * hookTime), 0, 1);
    return new ModelStar(
        mass,
        logL(tau, toHook * toHook - inHook * inHook),
        logR(tau, toHook * toHook * toHook - inHook * inHook * inHook));
  }

  private double logL(double tau, double hook) {
    double start = log10(track.zeroAgeLuminosity());
    double alpha = alphaL();
    double beta = betaL();
    double eta = track.coefficients.metals > 0.0009 ? 10 : clamp(10 + 100 * (mass - 1), 10, 20);
    double rest = log10(track.terminalLuminosity()) - start - alpha - beta;
    return start + alpha * tau + beta * pow(tau, eta) + rest * tau * tau - hookInL() * hook;
  }

  private double logR(double tau, double hook) {
    double start = log10(track.zeroAgeRadius());
    double alpha = alphaR();
    double beta = betaR();
    double gamma = gamma();
    double rest = log10(track.terminalRadius()) - start - alpha - beta - gamma;
    double logR =
        start
            + alpha * tau
            + beta * pow(tau, 10)
            + gamma * pow(tau, 40)
            + rest * tau * tau * tau
            - hookInR() * hook;
    if (mass >= hookMass - 0.3) {
      return logR;
    }
    double hydrogen = 0.76 - 3 * track.coefficients.metals;
    double degenerateRadius = 0.0258 * pow(1 + hydrogen, 5.0 / 3) * track.m(-1.0 / 3);
    return Math.max(logR, log10(degenerateRadius));
  }

  private double hookInL() {
    if (mass <= hookMass) {
      return 0;
    }
    double m = Math.max(mass, a[33]);
    double full = Math.min(a[34] / pow(m, a[35]), a[36] / pow(m, a[37]));
    return mass < a[33] ? full * pow((mass - hookMass) / (a[33] - hookMass), 0.4) : full;
  }

  private double hookInR() {
    if (mass <= hookMass) {
      return 0;
    }
    if (mass <= a[42]) {
      return a[43] * Math.sqrt((mass - hookMass) / (a[42] - hookMass));
    }
    double m = Math.max(mass, 2);
    double full = (a[38] + a[39] * pow(m, 3.5)) / (a[40] * m * m * m + pow(m, a[41])) - 1;
    return mass <= 2 ? mix(a[43], full, pow((mass - a[42]) / (2 - a[42]), a[44])) : full;
  }

  private double alphaL() {
    double m = Math.max(mass, 2);
    double heavy = (a[45] + a[46] * pow(m, a[48])) / (pow(m, 0.4) + a[47] * pow(m, 1.9));
    return polyline(mass, 0.5, a[49], 0.7, 0.3, a[52], a[50], a[53], a[51], 2, heavy);
  }

  private double betaL() {
    double own = a[54] - a[55] * track.m(a[56]);
    if (own <= 0 || mass <= a[57]) {
      return Math.max(0, own);
    }
    return Math.max(0, (a[54] - a[55] * pow(a[57], a[56])) * (1 - 10 * (mass - a[57])));
  }

  private double alphaR() {
    double m = mass <= a[66] ? a[66] : Math.min(mass, a[67]);
    double middle = a[58] * pow(m, a[60]) / (a[59] + pow(m, a[61]));
    return mass <= a[66]
        ? polyline(mass, 0.5, a[62], 0.65, a[63], a[68], a[64], a[66], middle)
        : middle + a[65] * (mass - m);
  }

  private double betaR() {
    double m = Math.max(mass, 2);
    return polyline(mass, 1, 1.06, a[74], a[72], 2, a[69] * pow(m, 3.5) / (a[70] + pow(m, a[71])))
        - 1;
  }

  private double gamma() {
    double light = Math.max(0, a[76] + a[77] * pow(Math.abs(Math.min(mass, 1) - a[78]), a[79]));
    if (mass <= 1) {
      return light;
    }
    if (mass <= a[75]) {
      return mix(light, a[80], pow((mass - 1) / (a[75] - 1), a[81]));
    }
    return (a[75] > 1 ? a[80] : light) * Math.max(0, 1 - 10 * (mass - a[75]));
  }
}
