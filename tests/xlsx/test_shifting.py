"""Filling a formula down or across moves its addresses, and nothing else."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.utils import get_column_letter

from xlbond.xlsx.address import LAST_COLUMN, LAST_ROW, column_letters, column_number
from xlbond.xlsx.shifting import shifted

MOVED = {
    "SUM(A1:INDEX($A$1:$A$4,4))": "SUM(B3:INDEX($A$1:$A$4,4))",
    "INDEX(A:A,1):$B2+B$2": "INDEX(B:B,1):$B4+C$2",
    "SUM(1:$2,$A:C)": "SUM(3:$2,$A:D)",
    "'A1 it''s'!A1&\"A1\"\"B2\"&Jan:Mar!Z9": "'A1 it''s'!B3&\"A1\"\"B2\"&Jan:Mar!AA11",
    "LOG10(A1)+1E5+1.E5+A1_b+b.A1+ZZZ1+荷重A1": "LOG10(B3)+1E5+1.E5+A1_b+b.A1+ZZZ1+荷重A1",
    "T_1[[#This Row],[A1 '[m']]]*A1+[1]S!A1": "T_1[[#This Row],[A1 '[m']]]*B3+[1]S!B3",
}


@pytest.mark.parametrize("formula", MOVED)
def test_two_rows_down_and_one_column_across(formula):
    assert shifted(formula, 2, 1) == MOVED[formula]


@given(st.sampled_from(list(MOVED)), st.integers(0, LAST_ROW), st.integers(0, LAST_COLUMN))
def test_a_shift_round_the_edge_of_the_sheet_can_be_undone(formula, down, right):
    assert shifted(shifted(formula, -down, -right), down, right) == formula


@given(st.integers(1, LAST_COLUMN))
def test_columns_are_lettered_as_openpyxl_letters_them(number):
    assert column_letters(number) == get_column_letter(number)
    assert column_number(get_column_letter(number).lower()) == number
