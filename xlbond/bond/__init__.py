"""The adhesive under a plate that is bonded to steel."""
