import pickle
import threading

import pytest
from stochos.engine import parallel, workers
from stochos.engine.blas import lone_blas
from stochos.engine.workers import THREADS, Memo
from threadpoolctl import threadpool_info, threadpool_limits


@pytest.fixture
def four_cores(monkeypatch):
    monkeypatch.setattr(parallel.os, "sched_getaffinity", lambda process: range(4))


@pytest.mark.parametrize(("most", "inner", "ahead"), [(None, 1, 5), (2, 1, 3), (1, 4, 1)])
def test_units_come_in_order_with_few_in_flight(four_cores, monitor, most, inner, ahead):
    taken, items = [], range(20)

    def work(number, own):
        own.warn(f"Unit {number // 10}.")
        return number, workers.thread_count()

    found = THREADS.map(work, (taken.append(one) or one for one in items), monitor, most=most)
    numbers, threads, leads = zip(*((*result, len(taken) - result[0]) for result in found))
    assert (numbers, set(threads), max(leads)) == (tuple(items), {inner}, ahead)
    assert monitor.warnings == ["Unit 0.", "Unit 1."]


def test_a_memo_keeps_the_latest_and_travels_empty():
    memo, made = Memo(2), []
    for key in "abacab":
        memo.get(key, lambda key=key: made.append(key) or threading.Lock())
    assert made == list("abcb")
    assert pickle.loads(pickle.dumps(memo)).get("b", lambda: "anew") == "anew"


def test_linear_algebra_has_one_thread_until_the_last_run_ends():
    def threads():
        return {one["num_threads"] for one in threadpool_info() if one["user_api"] == "blas"}

    first, second = lone_blas(), lone_blas()
    with threadpool_limits(2):
        first.__enter__(), second.__enter__(), first.__exit__(None, None, None)
        assert threads() == {1}
        second.__exit__(None, None, None)
        assert threads() == {2}
