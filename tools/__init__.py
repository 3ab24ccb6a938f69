"""Scripts for working on beltbot. They are not installed with it."""
