"""What a subject is written with. It knows no subject."""
