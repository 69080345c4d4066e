"""The place, the cause and the advice of an InputError."""

import pickle

import pytest

import mfasp


def error_of(call):
    with pytest.raises(mfasp.InputError) as caught:
        call()
    return caught.value


def fields(error):
    return error.place, error.cause, error.advice


def test_an_error_of_the_library_has_its_fields():
    problem = mfasp.Problem(["mine"], lambda source: -2, value=lambda source, solution: -1)
    error = error_of(lambda: mfasp.validate(
        problem, lambda source: [], lambda source, x: 0, back=lambda source, result: None,
        factor=lambda source, f: 2
    ))
    cause = "a factor needs values that are not negative"
    assert fields(error) == ("on the source mine", cause, "")
    assert str(error) == f"on the source mine: {cause}" and isinstance(error, ValueError)


def test_an_error_of_the_package_has_them_too_and_keeps_them_in_a_pickle():
    error = error_of(lambda: mfasp.solve([(1, 2, 3)]))
    for one in (error, pickle.loads(pickle.dumps(error))):
        assert fields(one) == ("", "edge 0 has 3 entries", "give only its two ends")
        assert str(one) == "edge 0 has 3 entries; give only its two ends"


def test_a_path_that_is_not_utf_8_is_still_named(tmp_path):
    error = error_of(lambda: mfasp.read_graph(bytes(tmp_path) + b"/caf\xe9.col"))
    assert "caf\\xe9.col" in str(error)
