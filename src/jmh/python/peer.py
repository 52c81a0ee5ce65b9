"""ASteCA's side of PeerStudy. It calls a copy of ASteCA 0.6.7 through its public interface.

Usage: peer.py COPY GRID TASK CATALOGUE...

  likelihood  prints the seconds of one likelihood without binaries, and then with them
  fit         prints, for each catalogue: seconds, age in Gyr, log Z, modulus
  simulate    overwrites each catalogue with one of the same size and errors that ASteCA draws
"""

import contextlib
import sys
import time

import numpy as np
from scipy.optimize import differential_evolution

copy, grid, task, *catalogues = sys.argv[1:]
sys.path.insert(0, copy)
import asteca  # noqa: E402

# The cluster of PeerStudy. ASteCA is told its share of binaries, which Coeval has to fit.
TRUTH = dict(met=0.0105, loga=np.log10(4e9), Av=0.31, dm=11.0, alpha=0.3, beta=0.0, Rv=3.1, DR=0.0)
FREE = ("met", "loga", "Av", "dm")
GENERATIONS = 350  # of 60 members: 21,000 likelihoods


def synthesiser(seed):
    return asteca.Synthetic(
        isochrones, def_params=TRUTH, IMF_name="kroupa_2001", max_mass=20_000, gamma=0.0,
        ext_law="GAIADR3", seed=seed, verbose=0)


def read(path, synthetic):
    """The columns G, e_G, BP-RP and e_BP-RP, and the cost of a model for them."""
    columns = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(1, 2, 3, 4), unpack=True)
    cluster = asteca.Cluster(
        mag=columns[0], e_mag=columns[1], color=columns[2], e_color=columns[3], verbose=0)
    synthetic.calibrate(cluster)
    with contextlib.redirect_stdout(None):
        likelihood = asteca.Likelihood(cluster)
    return columns, lambda model: likelihood.get(synthetic.generate(model))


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


def fit(paths):
    synthetic = synthesiser(0)
    metals, ages = isochrones.met_age_dict["met"], isochrones.met_age_dict["loga"]
    bounds = [(metals.min(), metals.max()), (ages.min(), ages.max()), (0, 2), (8, 14)]
    for path in paths:
        start = time.perf_counter()
        cost = read(path, synthetic)[1]
        met, loga, _, modulus = differential_evolution(
            lambda values: cost(dict(zip(FREE, values))),
            bounds, maxiter=GENERATIONS - 1, tol=0, polish=False, seed=1,
            strategy="rand1bin").x  # the default strategy often sticks on a wrong peak
        print(time.perf_counter() - start, 10 ** (loga - 9), np.log10(met), modulus)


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
    {"fit": fit, "simulate": simulate}[task](catalogues)
