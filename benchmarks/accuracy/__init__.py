"""How well velocity change is measured, on wave-equation records with a known answer."""
