"""A study spread over threads, processes and a cluster gives the numbers of a plain loop."""
import functools
import multiprocessing
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from distributed import Client, LocalCluster

import isenthalp

# Its own constants, which a worker has only if the whole configuration travels.
GAS = isenthalp.Package.from_xml("""
    <package model="srk">
      <compound name="methane" Tc="191 K"/>
      <compound name="propane"/>
      <kij a="methane" b="propane" value="0.05"/>
    </package>""")
CHUNKS = np.split(np.linspace(2e6, 9e6, 400), 4)
let_down = functools.partial(GAS.throttle, [0.8, 0.2], T=300, P=1e7)


def assert_same_as_a_loop(results):
    assert np.array_equal([states["T_out"] for states in results], let_down(P_out=CHUNKS)["T_out"])


def test_threads_share_a_package():
    with ThreadPoolExecutor(4) as pool:
        assert_same_as_a_loop(pool.map(lambda chunk: let_down(P_out=chunk), CHUNKS))


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_multiprocessing_carries_packages_results_and_errors(method):
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert_same_as_a_loop([pool.apply(let_down, kwds={"P_out": chunk}) for chunk in CHUNKS])
        with pytest.raises(isenthalp.InputError, match="raise the pressure"):
            pool.apply(let_down, kwds={"P_out": 2e7})


def test_a_dask_cluster_carries_them_too(tmp_path):
    with LocalCluster(n_workers=2, threads_per_worker=1, processes=True, host="127.0.0.1",
                      dashboard_address="127.0.0.1:0", worker_dashboard_address="127.0.0.1:0",
                      local_directory=tmp_path) as cluster:
        with Client(cluster) as client:
            futures = [client.submit(let_down, P_out=chunk) for chunk in CHUNKS]
            assert_same_as_a_loop(client.gather(futures))
            with pytest.raises(isenthalp.InputError, match="raise the pressure"):
                client.submit(let_down, P_out=2e7).result()
