"""The worksheet functions for concrete beams."""

from xlbond.beam.functions import aci, aci_ends, aci_rules, fatigue_tests, jsce, service
from xlbond.framework.functions.declaration import declared_in

FUNCTIONS = declared_in(jsce, service, aci, aci_rules, aci_ends, fatigue_tests)
