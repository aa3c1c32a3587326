"""Design standards, one module each: their factors, limits and clauses, in N, mm and MPa."""
