"""Several float32 values as one value in a compiled kernel, with +, − and ×.

Moveout reads a trace at indices that the compiler cannot predict, so it fetches each sample
alone. But n consecutive times never span more than n samples: one load and one shuffle fetch
them all. numba has no way to say so, hence these few operations in LLVM's portable vector
instructions. They exist only inside kernels, take contiguous float32 arrays, and check no index.
"""

import operator
from typing import Any

from llvmlite import binding, ir
from numba import config, types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

WIDEST = 16  # float32 values in an AVX-512 register


def _reach_of_a_shuffle() -> int:
    """Return how many values one shuffle reaches: sixteen with AVX-512, and else eight."""
    if config.CPU_NAME:  # NUMBA_CPU_NAME: the kernels are for another processor than this
        return 8
    try:
        return WIDEST if binding.get_host_cpu_features().get("avx512f") else 8
    except RuntimeError:  # LLVM cannot tell on this system
        return 8


WIDTH = _reach_of_a_shuffle()
_FLOATS = ir.VectorType(ir.FloatType(), WIDTH)
_INTEGER = ir.IntType(32)


class _LanesType(types.Type):
    """How numba knows such a value."""


_LANES = _LanesType("lanes")
register_model(_LanesType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _FLOATS))


@intrinsic
def filled(_: Any, number: Any) -> Any:
    """Return the number in every lane."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return _vector(builder, [values[0]] * WIDTH)

    return _LANES(types.float32), build


@intrinsic
def counting(_: Any) -> Any:
    """Return 0, 1, 2 and so on."""
    return _LANES(), lambda *_: _FLOATS([float(lane) for lane in range(WIDTH)])


@intrinsic
def first(_: Any, lanes: Any) -> Any:
    """Return the first lane."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.extract_element(values[0], _INTEGER(0))

    return types.float32(_LANES), build


@intrinsic
def take(_: Any, table: Any, row: Any, start: Any, steps: Any) -> Any:
    """Return table[row, start + steps], for whole steps from 0 to WIDTH − 1."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        block = builder.load(_address(context, builder, table, *values[:3]), align=4)
        whole = builder.fptosi(values[3], ir.VectorType(_INTEGER, WIDTH))
        indices = [builder.extract_element(whole, _INTEGER(lane)) for lane in range(WIDTH)]
        return _vector(builder, [builder.extract_element(block, index) for index in indices])

    return _LANES(table, types.intp, types.intp, _LANES), build


@intrinsic
def add_to(_: Any, table: Any, row: Any, start: Any, lanes: Any) -> Any:
    """Add to table[row, start : start + WIDTH]."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address = _address(context, builder, table, *values[:3])
        builder.store(builder.fadd(builder.load(address, align=4), values[3]), address, align=4)

    return types.void(table, types.intp, types.intp, _LANES), build


@intrinsic
def minimum(_: Any, left: Any, right: Any) -> Any:
    """Return the lesser in each lane."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.select(builder.fcmp_ordered("<", *values), *values)

    return _LANES(_LANES, _LANES), build


@intrinsic
def ceil(_: Any, lanes: Any) -> Any:
    """Return each lane rounded up."""
    return _LANES(_LANES), _llvm_function("ceil")


@intrinsic
def sqrt(_: Any, lanes: Any) -> Any:
    """Return each lane's square root."""
    return _LANES(_LANES), _llvm_function("sqrt")


def _llvm_function(name: str) -> Any:
    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        shape, full_name = ir.FunctionType(_FLOATS, [_FLOATS]), f"llvm.{name}.v{WIDTH}f32"
        function = cgutils.get_or_insert_function(builder.module, shape, full_name)
        return builder.call(function, values)

    return build


def _define_operator(symbol: Any, instruction: str) -> None:
    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return getattr(builder, instruction)(*values)

    type_callable(symbol)(lambda _: lambda left, right: _LANES if left == right == _LANES else None)
    lower_builtin(symbol, _LANES, _LANES)(build)


def _address(context: Any, builder: Any, kind: Any, value: Any, *indices: Any) -> Any:
    array = context.make_array(kind)(context, builder, value)
    element = cgutils.get_item_pointer(context, builder, kind, array, indices)
    return builder.bitcast(element, _FLOATS.as_pointer())


def _vector(builder: Any, numbers: list[Any]) -> Any:
    vector = _FLOATS(ir.Undefined)
    for lane, number in enumerate(numbers):
        vector = builder.insert_element(vector, number, _INTEGER(lane))
    return vector


_define_operator(operator.add, "fadd")
_define_operator(operator.sub, "fsub")
_define_operator(operator.mul, "fmul")
