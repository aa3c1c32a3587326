"""The worksheet functions for the adhesive."""

from xlbond.bond.functions import both_faces, criteria, girder, one_face
from xlbond.framework.functions.declaration import declared_in

FUNCTIONS = declared_in(both_faces, one_face, girder, criteria)
