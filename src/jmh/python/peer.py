"""ASteCA's side of PeerStudy. It calls a copy of ASteCA 0.6.7 through its public interface.

Usage: peer.py COPY GRID TASK CATALOGUE...

  likelihood  prints the seconds of one likelihood without binaries, and then with them
  fit         prints, for each catalogue: seconds, age in Gyr, log Z, modulus
  simulate    overwrites each catalogue with one of the same size and errors that ASteCA draws
  survey      prints, for each cluster of one table of Gaia members: name, seconds, log age, modulus
"""

import contextlib
import sys
import time

import numpy as np
import pandas as pd
from scipy.optimize import differential_evolution

copy, grid, task, *catalogues = sys.argv[1:]
sys.path.insert(0, copy)
import asteca  # noqa: E402

# The cluster of PeerStudy. ASteCA is told its share of binaries, which Coeval has to fit.
TRUTH = dict(met=0.0105, loga=np.log10(4e9), Av=0.31, dm=11.0, alpha=0.3, beta=0.0, Rv=3.1, DR=0.0)
FREE = ("met", "loga", "Av", "dm")
GENERATIONS = 350  # of 60 members: 21,000 likelihoods

# Of real open clusters. Their mean parallax gets the floor that Coeval gives it, in mas.
SURVEY_FREE = ("met", "loga", "Av", "DR", "dm")
SURVEY_GENERATIONS = 160  # of 75 members: 12,000 likelihoods
FLOOR = 0.0103


def synthesiser(seed):
    return asteca.Synthetic(
        isochrones, def_params=TRUTH, IMF_name="kroupa_2001", max_mass=20_000, gamma=0.0,
        ext_law="GAIADR3", seed=seed, verbose=0)


def read(path, synthetic):
    """The columns G, e_G, BP-RP and e_BP-RP, and the cost of a model for them."""
    columns = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(1, 2, 3, 4), unpack=True)
    return columns, cost_of(columns, synthetic)


def cost_of(columns, synthetic):
    cluster = asteca.Cluster(
        mag=columns[0], e_mag=columns[1], color=columns[2], e_color=columns[3], verbose=0)
    synthetic.calibrate(cluster)
    with contextlib.redirect_stdout(None):
        likelihood = asteca.Likelihood(cluster)
    return lambda model: likelihood.get(synthetic.generate(model))


def time_likelihood(path):
    cost = read(path, synthesiser(0))[1]
    for binaries in (0.0, TRUTH["alpha"]):
        rounds = []
        for _ in range(5):
            start = time.perf_counter()
            for step in range(1000):
                cost(TRUTH | dict(alpha=binaries, loga=TRUTH["loga"] + 1e-5 * step, met=0.011))
            rounds.append((time.perf_counter() - start) / 1000)
        print(min(rounds))


def best(cost, names, bounds, generations):
    """The bounds are of the parameters after the metallicity and the age, which span the grid."""
    grid_bounds = [(min(nodes), max(nodes)) for nodes in map(isochrones.met_age_dict.get, FREE[:2])]
    return differential_evolution(
        lambda values: cost(dict(zip(names, values))),
        grid_bounds + bounds, maxiter=generations - 1, tol=0, polish=False, seed=1,
        strategy="rand1bin").x  # the default strategy often sticks on a wrong peak


def fit(paths):
    synthetic = synthesiser(0)
    for path in paths:
        start = time.perf_counter()
        cost = read(path, synthetic)[1]
        met, loga, _, modulus = best(cost, FREE, [(0, 2), (8, 14)], GENERATIONS)
        print(time.perf_counter() - start, 10 ** (loga - 9), np.log10(met), modulus)


def moduli(stars):
    """Within two sigmas of the mean parallax."""
    weights = stars.e_Plx ** -2
    mean = np.average(stars.Plx, weights=weights)
    sigma = np.hypot(weights.sum() ** -0.5, FLOOR)
    return tuple(10 - 5 * np.log10(max(0.02, mean + side * sigma)) for side in (2, -2))


def survey(paths):
    synthetic = asteca.Synthetic(isochrones, ext_law="GAIADR3", seed=0, verbose=0)
    for name, stars in pd.read_csv(paths[0]).dropna().groupby("Cluster"):
        start = time.perf_counter()
        columns = [
            stars.Gmag, stars.e_Gmag, stars.BPmag - stars.RPmag,
            np.hypot(stars.e_BPmag, stars.e_RPmag)]
        cost = cost_of(np.array(columns), synthetic)
        found = best(cost, SURVEY_FREE, [(0, 6), (0, 1), moduli(stars)], SURVEY_GENERATIONS)
        print(name, time.perf_counter() - start, found[1], found[4])


def simulate(paths):
    for seed, path in enumerate(paths, start=1):
        synthetic = synthesiser(seed)
        columns = read(path, synthetic)[0]
        columns = columns[:, np.argsort(columns[0])]
        magnitude, colour = synthetic.generate(TRUTH)[:2]
        errors = [np.interp(magnitude, columns[0], columns[row]) for row in (1, 3)]
        rows = np.column_stack([np.arange(magnitude.size), magnitude, errors[0], colour, errors[1]])
        np.savetxt(path, rows, "%.7g", ",", header="id,G,e_G,BP-RP,e_BP-RP", comments="")


isochrones = asteca.Isochrones(
    model="PARSEC", isochs_path=grid, mag="Gmag", color=("G_BPmag", "G_RPmag"), verbose=0)
if task == "likelihood":
    time_likelihood(catalogues[0])
else:
    {"fit": fit, "simulate": simulate, "survey": survey}[task](catalogues)
