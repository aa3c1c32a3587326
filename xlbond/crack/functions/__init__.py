"""The worksheet functions for fatigue cracks."""

from xlbond.crack.functions import constant_range, failure, spectra
from xlbond.framework.functions.declaration import declared_in

FUNCTIONS = declared_in(constant_range, spectra, failure)
