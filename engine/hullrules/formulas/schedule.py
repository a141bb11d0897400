"""Runs a plan with slots over any number of rows: in chunks that stay in the cache, on several threads."""

import os
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from threading import Thread
from typing import Any

import numpy as np

from hullrules.formulas.kernels import Kernel, finite, trapping
from hullrules.formulas.plan import Plan, PlanStep
from hullrules.formulas.program import Column

# Smaller chunks would spend their time passing Python's lock from thread to thread.
MOST_ROWS, LEAST_ROWS_A_THREAD = 131_072, 16_384
MOST_THREADS = 4
# A long plan takes shorter chunks, so that its scratch arrays hold about this many numbers.
SCRATCH_CELLS = 2**22
HUGE_PAGE = 2**21


class CompiledPlan:
    """`build` adds to a plan the columns that are wanted of it. Keep this, and run it as often as need be."""

    def __init__(self, build: Callable[[Plan], Sequence[Column]], optimistic: bool = True) -> None:
        self._build = build
        self._first = self._schedule(optimistic)

    def _schedule(self, optimistic: bool) -> "_Schedule":
        with trapping():
            return _Schedule(self._build(Plan(optimistic)), optimistic)

    @cached_property
    def _careful(self) -> "_Schedule":
        return self._schedule(optimistic=False)

    @property
    def step_count(self) -> int:
        """How many NumPy operations a run takes."""
        return len(self._first.instructions)

    def run(self, slots: Mapping[Hashable, Any], size: int) -> list[Any]:
        """A new array for each column wanted."""
        results = [_on_huge_pages(size, column.dtype) for column in self._first.outputs]
        threads = max(1, min(MOST_THREADS, _cores(), size // LEAST_ROWS_A_THREAD))
        rows = min(MOST_ROWS, max(SCRATCH_CELLS // (len(self._first.scratch) + 1), LEAST_ROWS_A_THREAD // 2))
        count = threads * -(-size // (threads * rows))
        chunks = [slice(size * number // count, size * (number + 1) // count) for number in range(count)]
        if left := self._first.run(slots, results, chunks, threads):
            self._careful.run(slots, results, left, threads)
        return results


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _on_huge_pages(size: int, dtype: np.dtype[Any]) -> Any:
    """An empty array. A large one lies on whole huge pages: the small pages at its ends would each cost a fault."""
    if (length := size * dtype.itemsize) < HUGE_PAGE:
        return np.empty(size, dtype)
    memory = np.empty(length + 2 * HUGE_PAGE, np.uint8)
    start = -memory.ctypes.data % HUGE_PAGE
    return memory[start : start + length].view(dtype)


class _Schedule:
    """The steps in order. Each reads and writes registers: constants, slots, results and scratch arrays."""

    def __init__(self, outputs: Sequence[Column], optimistic: bool) -> None:
        self.outputs, self.optimistic = outputs, optimistic
        # The first registers are the results.
        self.registers: list[Any] = [None] * len(outputs)
        self.slots: dict[Hashable, int] = {}
        self.scratch: dict[int, np.dtype[Any]] = {}
        self.instructions: list[tuple[Kernel, list[int], int]] = []
        home = self._assign(list(_in_order(outputs)))
        sources = (home[column] if type(column) is PlanStep else self._register(column) for column in outputs)
        self.copies = [(source, target) for target, source in enumerate(sources) if source != target]

    def _register(self, content: Any = None) -> int:
        self.registers.append(content)
        return len(self.registers) - 1

    def _assign(self, steps: list[PlanStep]) -> dict[PlanStep, int]:
        """Gives each step a register, and takes a scratch array back after the last step that reads it."""
        last_reader = {arg: step for step in steps for arg in step.args if type(arg) is PlanStep}
        home = {one: target for target, one in enumerate(self.outputs) if type(one) is PlanStep and one.kernel}
        free: dict[object, list[int]] = {}
        for step in steps:
            if step.kernel is None:
                home[step] = self.slots[step.op] = self._register()
                continue
            operands = [home[arg] if type(arg) is PlanStep else self._register(arg) for arg in step.args]
            spent = {home[arg] for arg in step.args if type(arg) is PlanStep and last_reader[arg] is step}
            spent &= self.scratch.keys()
            # Only a ufunc can write over its own operand.
            early = spent if isinstance(step.kernel, np.ufunc) else set()
            for register in early:
                free.setdefault(self.scratch[register], []).append(register)
            if step not in home:
                home[step] = free[step.dtype].pop() if free.get(step.dtype) else self._register()
                if step.dtype is not None:
                    self.scratch[home[step]] = step.dtype
            for register in spent - early:
                free.setdefault(self.scratch[register], []).append(register)
            self.instructions.append((step.kernel, operands, home[step]))
        return home

    def run(self, slots: Mapping[Hashable, Any], results: list[Any], chunks: list[slice], threads: int) -> list[slice]:
        """Fills the results, and gives the chunks that an optimistic plan could not do."""
        waiting, left = iter(chunks), list[slice]()
        errors: list[BaseException] = []

        def work(scratch: dict[int, Any]) -> None:
            try:
                with trapping(), np.errstate(invalid="raise" if self.optimistic else "ignore"):
                    for rows in waiting:
                        if left or errors or not self._run_chunk(slots, results, scratch, rows):
                            left.append(rows)
            except BaseException as error:
                errors.append(error)

        longest = max(rows.stop - rows.start for rows in chunks)
        own, *others = (
            {register: np.empty(longest, dtype) for register, dtype in self.scratch.items()}
            for _ in range(min(threads, len(chunks)))
        )
        helpers = [Thread(target=work, args=(scratch,)) for scratch in others]
        for helper in helpers:
            helper.start()
        work(own)
        for helper in helpers:
            helper.join()
        if errors:
            raise errors[0]
        return left

    def _run_chunk(
        self, slots: Mapping[Hashable, Any], results: list[Any], scratch: dict[int, Any], rows: slice
    ) -> bool:
        registers = [result[rows] for result in results] + self.registers[len(results) :]
        for name, register in self.slots.items():
            registers[register] = slots[name][rows]
        for register, array in scratch.items():
            registers[register] = array[: rows.stop - rows.start]
        read = registers.__getitem__
        for kernel, operands, target in self.instructions:
            try:
                registers[target] = kernel(*map(read, operands), out=registers[target])
            except FloatingPointError:
                if self.optimistic:
                    return False
                # A ufunc has written its result before it raises.
                registers[target][:] = finite(registers[target])
        for source, target in self.copies:
            registers[target][:] = registers[source]
        return True


def _in_order(outputs: Sequence[Column]) -> Iterator[PlanStep]:
    """Each step that the outputs need, after its operands."""
    seen: set[PlanStep] = set()
    stack = [(column, False) for column in reversed(outputs) if type(column) is PlanStep]
    while stack:
        step, is_ready = stack.pop()
        if is_ready:
            yield step
        elif step not in seen:
            seen.add(step)
            stack += [(step, True), *((arg, False) for arg in reversed(step.args) if type(arg) is PlanStep)]
