"""Live Excel, and the add-in: building it, installing it, and what its ribbon does."""
