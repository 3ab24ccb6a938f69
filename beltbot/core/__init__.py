"""Belt mechanics: SI floats in, frozen dataclasses out. Standard library only."""
